//! Papers and keys for pdflatex.

use std::fmt::{Display, Write};
use std::slice;
use std::sync::Arc;

use super::content::{
    self, IMAGES, Key, Printed, Prompt, Side, Statement, is_prose, points, worded,
};
use crate::exam::record::{Heading, Record, Variant};
use crate::locale::message;
use crate::render::latex::{PREAMBLE, code, escape, prose, verbatim};
use crate::render::markdown::Markdown;
use crate::source::{Source, words};

const MACROS: &str = include_str!("exam.tex");

/// Options that are no longer than this share a line.
const SHORT_OPTION: usize = 40;
/// The lines of room that stay on the page of their question. The others may run on.
const KEPT_LINES: usize = 12;

fn plain(text: impl Display) -> String {
    escape(&text.to_string())
}

pub(super) fn ends(signature: &str, two_sided: bool) -> [String; 2] {
    let mut head = format!("% {signature}\n{PREAMBLE}");
    let babel = message!(paper_babel).to_string();
    if babel != "none" && babel.chars().all(|c| c.is_ascii_alphabetic()) {
        // Its shorthands would give `"` and the like another meaning in programs.
        let _ = writeln!(
            head,
            r"\IfFileExists{{{babel}.ldf}}{{\usepackage[{babel},shorthands=off]{{babel}}}}{{}}"
        );
    }
    let labels = [
        ("namelabel", message!(paper_name)),
        ("paperlabel", message!(paper_id)),
        ("marklabel", message!(paper_mark)),
        ("blanklabel", message!(paper_blank_page)),
    ];
    for (name, label) in labels {
        let _ = writeln!(head, r"\newcommand{{\{name}}}{{{}}}", plain(label));
    }
    let sheets = if two_sided { "\\freshsheetstrue\n" } else { "" };
    [format!("{head}{MACROS}{sheets}\\begin{{document}}\n"), "\\end{document}\n".into()]
}

/// `printed` has an entry for each of the variant's questions.
pub(super) fn paper(
    heading: &Heading,
    instructions: &str,
    variant: &Variant,
    side: Side,
    printed: &[Arc<Printed>],
) -> String {
    let (title, id) = (side.title(&heading.title), &variant.student.id);
    // An id has no spaces to break at.
    let letters: Vec<_> = id.chars().map(plain).collect();
    let breakable: Vec<_> = letters.chunks(10).map(|chunk| chunk.concat()).collect();
    let mut out = format!(
        "\\paper{{{}}}{{{}}}{{{}}}{{{}}}{{{}}}{{{}}}\n",
        plain(message!(
            paper_footer,
            title = words::shorten(&title, 70),
            id = words::shorten(id, 60)
        )),
        escape(&title),
        escape(&heading.subtitle),
        escape(&variant.student.name),
        breakable.join(r"\allowbreak{}"),
        plain(message!(paper_out_of, points = content::rounded(variant.points())))
    );
    if side == Side::Paper {
        out += instructions;
    }
    let mut printed = printed.iter();
    for parts in variant.by_number() {
        // Each part ends the environment itself, since its room or its figures may run over pages.
        let _ = writeln!(
            out,
            "\\begin{{together}}\\question{{{}}}{{{}}}{{{}{}}}",
            plain(message!(paper_question, number = parts[0].label.number)),
            escape(content::title(parts)),
            content::language(parts).map_or(String::new(), |it| escape(it) + ", "),
            plain(points(parts))
        );
        for (question, printed) in parts.iter().zip(printed.by_ref()) {
            out += &printed.stem.latex;
            if let Some(part) = question.label.part {
                if part != 'a' || !printed.stem.latex.is_empty() {
                    out += "\\begin{together}";
                }
                let _ = writeln!(
                    out,
                    "\\questionpart{{{}}}{{{}}}{{{}}}",
                    plain(message!(paper_part, number = question.label.number, part)),
                    escape(question.spec.title.as_deref().unwrap_or("")),
                    plain(points(slice::from_ref(question)))
                );
            }
            let _ = writeln!(out, "{}", printed.on(side).latex);
        }
    }
    out
}

pub(super) fn markdown(record: &Record, text: &Markdown) -> String {
    text.latex(&|path| {
        let image = record.materials.images.get(path).filter(|image| image.suits_latex())?;
        Some(format!("{IMAGES}/{}", image.file_name()))
    })
}

/// Markdown inside `together`. A figure's table may break across pages, and in a box it would lose
/// rows and upset the height of the page, so a text with one stands outside.
fn prompt(record: &Record, text: &Markdown) -> String {
    let latex = markdown(record, text);
    if latex.contains(r"\begin{longtable}") {
        format!("\\end{{together}}\\nobreak\n{latex}\\begin{{together}}\n")
    } else {
        latex
    }
}

/// If there is one, it ends the environment that the heading of its question began.
pub(super) fn stem(statement: &Statement) -> String {
    if !statement.is_first_part() {
        return String::new();
    }
    let mut out = statement.stem.as_ref().map_or(String::new(), |it| prompt(statement.record, it));
    out.extend(statement.shared_program().map(listing));
    if out.is_empty() { out } else { out + "\\end{together}\n" }
}

/// The prompt, the program and the facts.
pub(super) fn statement(statement: &Statement) -> String {
    let mut out = match &statement.prompt {
        Prompt::Authored(text) => prompt(statement.record, text),
        Prompt::Usual(task) => prose(task) + "\\par\n",
    };
    out.extend(statement.own_program().map(listing));
    for (name, value) in &statement.facts {
        let name = plain(name);
        let _ = if value.contains('\n') {
            write!(out, r"\textit{{{name}:}}{}", verbatim(value))
        } else {
            writeln!(out, "\\textit{{{name}:}}~{}\\qquad", code(&words::shorten(value, 2_000)))
        };
    }
    out + "\\par\n"
}

/// A key points at lines by their numbers.
fn listing(program: &str) -> String {
    let source = Source::new(program);
    let lines: Vec<_> = source.text().trim_end().lines().collect();
    let numbered = (1..).zip(&lines).map(|(number, line)| match lines.len() {
        1 => format!("    {line}\n"),
        _ => format!("{number:>2}  {line}\n"),
    });
    verbatim(&numbered.collect::<String>())
}

fn options(statement: &Statement) -> String {
    let question = statement.question;
    let is_short = |option: &str| option.len() <= SHORT_OPTION && !option.trim_end().contains('\n');
    let share_a_line =
        !is_prose(question) && question.options.iter().all(|option| is_short(option));
    let mut out = String::new();
    for (letter, option) in question.lettered() {
        let worded = worded(question, option);
        let _ = if share_a_line {
            writeln!(
                out,
                r"\mbox{{\textbf{{{letter}}}\quad {}}}\hspace{{3em plus 9em}}",
                code(&worded)
            )
        } else if is_prose(question) {
            writeln!(
                out,
                r"\option{{{letter}}}{{{}}}",
                markdown(statement.record, &Markdown::phrase(option))
            )
        } else {
            let lines: Vec<_> =
                worded.lines().map(|line| format!(r"\mbox{{}}{}", code(line))).collect();
            writeln!(out, r"\option{{{letter}}}{{{}}}", lines.join("\\\\\n"))
        };
    }
    out
}

/// `stated` is what [`statement`] gives.
pub(super) fn asked(statement: &Statement, stated: &str) -> String {
    let (question, mut out) = (statement.question, stated.to_owned());
    if let Some(directions) = &statement.directions {
        let _ = writeln!(out, "{{\\small {}\\par}}", prose(directions));
    }
    let line = if question.is_blank { "\\blankline\n" } else { "\\writingline\n" };
    let kept = question.lines.min(KEPT_LINES);
    out + &options(statement)
        + &line.repeat(kept)
        + "\\end{together}\n"
        + &line.repeat(question.lines - kept)
}

pub(super) fn answered(statement: &Statement, stated: &str, key: &Key) -> String {
    let (record, question) = (statement.record, statement.question);
    let mut out = stated.to_owned();
    if is_prose(question) {
        out += &options(statement);
    }
    let _ = write!(out, "\\keylabel{{{}}}", plain(content::answer_label(question)));
    if let Some(model) = &key.model {
        // It may be long, and so may run over pages.
        out += "\\end{together}\\nobreak\n";
        out += &markdown(record, model);
    } else {
        out += &answer(statement, key);
        out += "\\end{together}\n";
    }
    if let Some(explanation) = &key.explanation {
        let _ = write!(
            out,
            "\\keyheading{{{}}}{}",
            plain(message!(key_explanation)),
            markdown(record, explanation)
        );
    }
    if !question.rubric.is_empty() {
        let _ = writeln!(out, "\\begin{{together}}\\keyheading{{{}}}", plain(message!(key_rubric)));
        for criterion in &question.rubric {
            let points = plain(message!(paper_points, points = content::rounded(criterion.points)));
            let text = markdown(record, &Markdown::phrase(&criterion.text));
            let _ = writeln!(out, r"\criterion{{{points}}}{{{text}}}");
        }
        out += "\\end{together}\n";
    }
    for figure in &key.figures {
        out += &figure.latex();
        out += "\\par\n";
    }
    out
}

/// The right answer, and what the wrong ones reveal.
fn answer(statement: &Statement, key: &Key) -> String {
    let question = statement.question;
    let mut out = question.letter.map_or(String::new(), |it| format!(r"\textbf{{{it}}}\quad "));
    out += &match &*worded(question, &question.answer) {
        "" => plain(key.in_place_of_answer(question)),
        answer if is_prose(question) => markdown(statement.record, &Markdown::phrase(answer)),
        answer if answer.contains('\n') || answer.len() > 80 => verbatim(answer),
        answer => code(answer),
    };
    out += "\\par\n";
    if question.is_void() {
        let _ = writeln!(out, "\\textbf{{{}}}\\par", plain(message!(key_void)));
    }
    for remark in key.wrong_answers() {
        let _ = writeln!(
            out,
            r"{{\small\leftskip2em\hspace*{{-2em}}\makebox[2em][l]{{\textbf{{{}}}}}\textit{{{}}}: {}\par}}",
            remark.letter.map_or("--".into(), String::from),
            escape(&remark.semantics),
            prose(&remark.reveals)
        );
    }
    out
}
