//! The forms of the diagram that stand still, at the chosen step: text, SVG and LaTeX.

use std::fmt::Write;

use super::scene;
use crate::locale::{Message, Prose, Role, message};
use crate::render::drawing::picture::picture;
use crate::render::drawing::{Drawing, Face, NARROW, WIDE, svg};
use crate::render::{latex, listing, text};
use crate::source::{Source, words};
use crate::view::env::{Diagram, Frame, Timeline};
use crate::view::{Elided, Mark, elide};

/// The text form lists this many steps of a run.
const LISTED_STEPS: usize = 90;

/// The characters of a name or a value in the text form.
const VALUE_WIDTH: usize = 72;

pub(super) fn text(diagram: &Diagram, source: &Source) -> String {
    let mut out = listing::text(source, &marks(diagram));
    for (side, (run, step)) in panels(diagram).enumerate() {
        let _ = writeln!(out, "\n{}: {}\n", run.semantics, run.semantics.summary());
        out += &captions(diagram, side);
        let _ = writeln!(
            out,
            "\n{}\n{}",
            message!(env_frames_heading, step = diagram.shown + 1),
            table(run, step)
        );
        out.pop();
    }
    out.extend(divergence(diagram).map(|words| format!("\n{words}.\n")));
    out.extend(diagram.notes.iter().map(|note| format!("\n{note}\n")));
    out
}

/// The steps of one run up to the chosen one, numbered as the page numbers them.
fn captions(diagram: &Diagram, side: usize) -> String {
    let moments = &diagram.moments[..=diagram.shown];
    let moved = |&at: &usize| at == 0 || moments[at][side] != moments[at - 1][side];
    let digits = moments.len().to_string().len();
    let lines =
        elide((0..moments.len()).filter(moved), LISTED_STEPS).into_iter().map(|line| match line {
            Elided::Item(at) => {
                let caption = &diagram.runs[side].steps[moments[at][side]].caption;
                let sign = if diagram.divergence == Some(at) { '≠' } else { ' ' };
                let caption = text::wrap(&caption.to_string(), 94)
                    .replace('\n', &format!("\n{:digits$}    ", ""));
                format!("{sign} {:>digits$}. {caption}\n", at + 1)
            }
            Elided::Gap(count) => format!("  {}\n", message!(gap_steps, count)),
        });
    lines.collect()
}

fn table(run: &Timeline, step: usize) -> String {
    let mut header = header();
    header[0].insert_str(0, "  ");
    text::table([header].into_iter().chain(rows(run, step)))
}

fn latex_table(run: &Timeline, step: usize) -> String {
    let header: Vec<_> = header().iter().map(|title| latex::escape(title)).collect();
    let cell =
        |text: &String| text.lines().map(latex::code).collect::<Vec<_>>().join("\\newline\n");
    let rows = rows(run, step).map(|row| row.iter().map(cell).collect());
    latex::table(&[0.3, 0.12, 0.58], &header, rows)
}

fn header() -> Vec<String> {
    let titles =
        [message!(env_column_frame), message!(env_column_link), message!(env_column_names)];
    titles.iter().map(Message::to_string).collect()
}

/// Each frame, its link and its names.
fn rows(run: &Timeline, step: usize) -> impl Iterator<Item = Vec<String>> {
    run.frames_at(step).iter().enumerate().map(move |(at, frame)| {
        let current = if run.steps[step].frame == at { "▶" } else { " " };
        let link = frame.parent.map_or(String::new(), |parent| run.frames[parent].name.to_string());
        let bindings = bindings(run, frame, step).join("\n");
        vec![format!("{current} {}", title(frame, step)), link, bindings]
    })
}

/// A frame in words, for a screen reader.
pub(super) fn sentence(run: &Timeline, frame: &Frame, step: usize) -> Message {
    let names = bindings(run, frame, step);
    message!(
        env_frame_described,
        frame = title(frame, step),
        is_linked = frame.parent.is_some(),
        parent =
            frame.parent.map_or(Prose::default(), |parent| Prose::from(&run.frames[parent].name)),
        count = names.len(),
        names = names.join("; "),
    )
}

fn title(frame: &Frame, step: usize) -> String {
    let title = format!("{} {}", frame.name, words::shorten(&frame.title.to_string(), VALUE_WIDTH));
    if frame.died.is_some_and(|died| died <= step) {
        message!(env_frame_popped, frame = title).to_string()
    } else {
        title.trim_end().into()
    }
}

fn bindings(run: &Timeline, frame: &Frame, step: usize) -> Vec<String> {
    let each = frame.slots.iter().filter_map(|slot| {
        let value = run.describe(slot.at(step)?, VALUE_WIDTH);
        Some(match &*slot.name {
            "" => value.to_string(),
            "…" => format!("… {value}"),
            name => format!("{} = {value}", words::shorten(name, VALUE_WIDTH)),
        })
    });
    each.collect()
}

/// Each run under its name and caption, two to a row.
pub(super) fn svg(diagram: &Diagram) -> String {
    let room = if diagram.runs.len() > 1 { NARROW } else { WIDE };
    let mut sheet = Drawing::default();
    let panels: Vec<_> = panels(diagram).collect();
    for row in panels.chunks(2) {
        let pictures = row.iter().map(|&(run, step)| scene::draw(run, step..step + 1, room));
        let pictures: Vec<_> = pictures.collect();
        let (top, mut lefts, mut left) = (sheet.height, Vec::new(), 0);
        for (&(run, step), picture) in row.iter().zip(&pictures) {
            let width = picture.width.max(NARROW);
            let heading = Prose::plain(format!("{} · {}", run.semantics, position(diagram)));
            let below = sheet.write_paragraph((left + 4, top), width, &heading, Face::Strong);
            sheet.write_paragraph((left + 4, below), width, &run.steps[step].caption, Face::Plain);
            lefts.push(left);
            left += width + 32;
        }
        let top = sheet.height + 10;
        for (left, picture) in lefts.into_iter().zip(pictures) {
            sheet.paste(picture, (left, top));
        }
        sheet.height += 10;
    }
    for note in &diagram.notes {
        let (top, width) = (sheet.height, sheet.width.max(WIDE));
        sheet.write_paragraph((4, top), width, note, Face::Muted);
    }
    svg::standalone(&sheet, &message!(env_title).to_string())
}

/// Pictures side by side where they fit. A run too large for a page is a table of its frames.
pub(super) fn latex(diagram: &Diagram, source: &Source) -> String {
    let mut out = listing::latex(source, &marks(diagram));
    out += "\\medskip\n";
    let paired = diagram.runs.len() > 1;
    for (run, step) in panels(diagram) {
        let heading = format!(
            "\\textbf{{{}}}, {}. {}\n",
            latex::code(&run.semantics.to_string()),
            latex::prose(&position(diagram).into()),
            latex::prose(&run.steps[step].caption)
        );
        let draw = |room| scene::draw(run, step..step + 1, room);
        let half = paired
            .then(|| draw(NARROW))
            .filter(|half| half.width <= NARROW && half.height <= 2 * NARROW);
        let (share, drawing) = half.map_or_else(|| (1.0, draw(WIDE)), |half| (0.49, half));
        out += &match picture(&drawing) {
            Some(picture) => format!(
                "\\begin{{minipage}}[t]{{{share}\\linewidth}}\\raggedright\\setlength{{\\parskip}}{{0.6em}}\n\
                 {heading}{picture}\\medskip\\end{{minipage}}\\hfill\n"
            ),
            None => format!("\\par {heading}{}", latex_table(run, step)),
        };
    }
    out.push_str("\\par\n");
    out.extend(diagram.notes.iter().map(|note| latex::prose(note) + "\\par\n"));
    out
}

/// Each run with its step at the chosen moment.
fn panels(diagram: &Diagram) -> impl Iterator<Item = (&Timeline, usize)> {
    diagram.runs.iter().zip(diagram.moments.get(diagram.shown).into_iter().flatten().copied())
}

/// The current expression, or each run's own where they differ.
pub(super) fn marks(diagram: &Diagram) -> Vec<Mark> {
    let steps: Vec<_> = panels(diagram).map(|(run, step)| &run.steps[step]).collect();
    let same = steps.iter().all(|step| step.span == steps[0].span);
    let marks = steps.iter().enumerate().filter_map(|(side, step)| {
        let role = match (same, steps.iter().all(|step| step.failed)) {
            (true, true) => Role::Fault,
            (true, false) => Role::Focus,
            (false, _) => diagram.roles[side],
        };
        Some(Mark::new(step.span?, role))
    });
    marks.collect()
}

fn position(diagram: &Diagram) -> Message {
    message!(env_position_of_run, step = diagram.shown + 1, steps = diagram.moments.len())
}

/// The step at which the runs part, if they do.
pub(super) fn divergence(diagram: &Diagram) -> Option<Message> {
    diagram.divergence.map(|moment| message!(env_first_divergence, step = moment + 1))
}
