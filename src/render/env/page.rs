//! The diagram in a web page. `assets/env.js` adds the controls, and steps it.

use std::fmt::Write;

use serde_json::json;

use super::{paper, scene};
use crate::locale::{Inline, Role, message};
use crate::render::drawing::{
    Drawing, Group, Look, NARROW, Rect, Shape, Stroke, Tone, WIDE, arrow, svg,
};
use crate::render::html::{self, escape};
use crate::render::listing;

use crate::source::{Language, Source};
use crate::view::env::{Diagram, Holding, Step, Timeline};

/// A run with more frames has one layout for all screens, to keep the page small.
const FRAMES_DRAWN_TWICE: usize = 40;

pub(super) fn html(diagram: &Diagram, source: &Source, language: Language) -> String {
    let Diagram { runs, roles, moments, shown, divergence, notes } = diagram;
    let listing = listing::html(source, language, &paper::marks(diagram));
    let notes: String = notes.iter().map(html::note).collect();
    let Some(at) = moments.get(*shown) else {
        return format!(r#"<div class="sem-env-code">{listing}</div>{notes}"#);
    };
    let mut out = format!(r#"<div class="sem-env" tabindex="-1" data-step="{shown}""#);
    if runs.len() > 1 {
        let _ = write!(out, r#" data-moments="{}""#, json!(moments));
    }
    out.extend(divergence.map(|moment| format!(r#" data-divergence="{moment}""#)));
    let _ = write!(
        out,
        r#"><div class="sem-env-code">{listing}</div><div class="sem-env-bar"><span class="sem-env-count">{}</span>{}</div><div class="sem-env-runs">"#,
        html::plain(message!(env_position, step = shown + 1, steps = moments.len())),
        paper::divergence(diagram).map_or(String::new(), |words| format!(
            r#" <span class="sem-env-parting">{}</span>"#,
            html::plain(words)
        )),
    );
    for (side, (run, &step)) in runs.iter().zip(at).enumerate() {
        out += &panel(run, step, roles.get(side).copied());
    }
    format!("{out}</div>{}</div>{notes}", legend(runs))
}

/// One run: its name, the caption of its step, and its picture.
fn panel(run: &Timeline, step: usize, role: Option<Role>) -> String {
    let draw = |room| scene::draw(run, 0..run.steps.len(), room);
    let narrow = draw(NARROW);
    let wide = match role {
        None if run.frames.len() <= FRAMES_DRAWN_TWICE => draw(WIDE),
        _ => narrow.clone(),
    };
    let semantics = run.semantics.phrase();
    let label = message!(env_label, semantics = &semantics);
    let frames = run.frames_at(step);
    let picture = svg::responsive(
        &wide,
        &narrow,
        step,
        &message!(env_picture_label, semantics, count = run.frames.len()).to_string(),
    );
    let described: Vec<_> =
        frames.iter().map(|frame| paper::sentence(run, frame, step).to_string()).collect();
    format!(
        r#"<div class="sem-env-run {}" data-steps="{}"><div class="sem-env-name"><strong class="sem-mono">{}</strong> <span>{}</span></div><div class="sem-env-captions"><p class="sem-note">{}</p></div>{}<p class="sem-hidden">{}</p></div>"#,
        role.map_or("sem-env-alone", html::role_class),
        escape(&json!(run.steps.iter().map(script_step).collect::<Vec<_>>()).to_string()),
        run.semantics,
        html::plain(run.semantics.summary()),
        html::prose(&run.steps[step].caption),
        html::scroller(&label, &picture),
        escape(&described.join(" ")),
    )
}

/// A step as the script reads it: its span, whether it fails, and its caption, in which every
/// second piece between tabs is code.
fn script_step(step: &Step) -> serde_json::Value {
    let inlines = step.caption.inlines();
    let pieces = inlines.iter().map(|inline| match inline {
        Inline::Code(code) => format!("\t{}\t", code.replace('\t', " ")),
        Inline::Text(text) | Inline::Strong(text) | Inline::Keyed(_, text) => {
            text.replace('\t', " ")
        }
    });
    let span = step.span.unwrap_or_default();
    json!([span.start, span.end, u8::from(step.failed), pieces.collect::<String>()])
}

/// A sample of each kind of line that the pictures use.
fn legend(runs: &[Timeline]) -> String {
    let frames = || runs.iter().flat_map(|run| &run.frames);
    let contents = || frames().flat_map(|frame| &frame.slots).flat_map(|slot| &slot.history);
    let line = |stroke| arrow(vec![(4, 7), (28, 7)], stroke);
    let ring = Shape::Box(Rect { x: 8, y: 2, width: 18, height: 10 }, Look::Ring);
    let mut keys = vec![(message!(env_key_current), Tone::Amber, vec![ring])];
    if frames().any(|frame| frame.parent.is_some()) {
        let dynamic = runs.iter().filter(|run| run.semantics.scope.extends_caller()).count();
        let link = match dynamic {
            0 => message!(env_key_static_link),
            _ if dynamic == runs.len() => message!(env_key_dynamic_link),
            _ => message!(env_key_link),
        };
        keys.push((link, Tone::Grey, line(Stroke::Thin)));
        keys.push((message!(env_key_lookup), Tone::Amber, line(Stroke::Thick)));
    }
    for (holding, meaning) in [
        (Holding::Function, message!(env_key_closure)),
        (Holding::Delayed, message!(env_key_delayed)),
        (Holding::Object, message!(env_key_object)),
        (Holding::Reference, message!(env_key_reference)),
        (Holding::Shared, message!(env_key_shared)),
    ] {
        if contents().any(|(_, content)| content.holding == holding && content.target.is_some()) {
            let (tone, _, stroke) = scene::style(holding);
            keys.push((meaning, tone, [vec![Shape::Dot((4, 7))], line(stroke)].concat()));
        }
    }
    let keys = keys.into_iter().map(|(meaning, tone, shapes)| {
        let sample = Drawing { width: 30, height: 14, groups: vec![Group::new(tone, shapes)] };
        let sample = svg::responsive(&sample, &sample, 0, &message!(env_key_sample).to_string());
        format!("<span>{sample}{}</span>", html::plain(meaning))
    });
    format!(r#"<div class="sem-legend" aria-hidden="true">{}</div>"#, keys.collect::<String>())
}
