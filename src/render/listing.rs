//! Program text, highlighted and marked.

use std::fmt::Write;

use unicode_width::UnicodeWidthStr;

use super::html::{self, escape, role_class};
use super::latex;
use crate::defined::Highlight;
use crate::locale::{Role, message};
use crate::source::lex::{self, Kind};
use crate::source::{Language, Source, Span, words};
use crate::view::Mark;

/// A longer program is shown without colours, which would multiply its size.
const HIGHLIGHTED_BYTES: usize = 100_000;

/// So would line numbers, beyond this. The text form then keeps only its ends and its marked lines.
const NUMBERED_LINES: usize = 2_000;

/// The width to which a line is cut, around its marks, in the text form.
const TEXT_WIDTH: usize = 220;

/// A block's program. Its text content is exactly the source, so that scripts can mark spans in it.
pub(crate) fn html(source: &Source, language: Language, marks: &[Mark]) -> String {
    let text = source.text().trim_end();
    let is_numbered = (2..=NUMBERED_LINES).contains(&text.lines().count());
    let (class, line_break) = if is_numbered {
        (" sem-numbered", "\n</span><span class=\"sem-line\">")
    } else {
        ("", "\n")
    };
    let mut out = format!(r#"<pre class="sem-source{class}"><span class="sem-line">"#);
    write_marked(&mut out, text, &colours(text, language), marks, line_break);
    out + "</span></pre>"
}

/// A term or a line, for use inside an element with the class `sem-mono`.
pub(crate) fn inline(text: &str, language: Language, marks: &[Mark]) -> String {
    let mut out = String::new();
    write_marked(&mut out, text, &colours(text, language), marks, "\n");
    out
}

/// Marked text that is not a program.
pub(crate) fn plain(text: &str, marks: &[Mark]) -> String {
    let mut out = String::new();
    write_marked(&mut out, text, &[], marks, "\n");
    out
}

/// The stretches of `text` that have a colour, each with its class.
pub(crate) fn colours(text: &str, language: Language) -> Vec<(Span, &'static str)> {
    if let Some(definition) = language.definition() {
        let tokens = definition.highlights(if text.len() <= HIGHLIGHTED_BYTES { text } else { "" });
        let class = |span: Span, highlight| match highlight {
            Highlight::Keyword => Some("sem-k"),
            Highlight::Number => Some("sem-n"),
            Highlight::Text => Some("sem-s"),
            Highlight::Comment => Some("sem-c"),
            // A line may otherwise break after a hyphen.
            Highlight::Symbol => {
                (span.range().len() > 1 && text[span.range()].contains('-')).then_some("sem-w")
            }
            Highlight::Name => None,
        };
        return tokens
            .into_iter()
            .filter_map(|(span, highlight)| Some((span, class(span, highlight)?)))
            .collect();
    }
    let class = |token: lex::Token| {
        let is_word = token.kind == Kind::Word;
        if token.kind == Kind::Number || (is_word && matches!(token.text, "true" | "false")) {
            Some("sem-n")
        } else if token.kind == Kind::Text {
            Some("sem-s")
        } else if token.kind == Kind::Comment {
            Some("sem-c")
        } else if is_word && language.keywords().contains(&token.text) {
            Some("sem-k")
        } else if is_word && language.type_names().contains(&token.text) {
            Some("sem-t")
        } else {
            // A line may otherwise break after the hyphen.
            (token.text == "->").then_some("sem-w")
        }
    };
    let tokens = lex::scan(if text.len() <= HIGHLIGHTED_BYTES { text } else { "" });
    tokens.filter_map(|token| Some((token.span, class(token)?))).collect()
}

/// Cuts the text wherever a colour, a mark or a line starts or ends, so that tags always balance.
fn write_marked(
    out: &mut String,
    text: &str,
    colours: &[(Span, &str)],
    marks: &[Mark],
    line_break: &str,
) {
    let marks = visible(marks, text);
    let edges = colours.iter().map(|(span, _)| *span).chain(marks.iter().map(|mark| mark.span));
    let mut cuts: Vec<usize> =
        edges.flat_map(|span| [span.start as usize, span.end as usize]).collect();
    cuts.extend(text.match_indices('\n').flat_map(|(at, _)| [at, at + 1]).chain([0, text.len()]));
    cuts.sort_unstable();
    cuts.dedup();
    let mut colours = colours.iter().peekable();
    let mut open: Vec<&Mark> = Vec::new();
    for cut in cuts.windows(2) {
        let (piece, span) = (&text[cut[0]..cut[1]], Span::from(cut[0]..cut[1]));
        let wanted: Vec<_> =
            marks.iter().filter(|m| piece != "\n" && m.span.contains(span)).collect();
        let shared = open.iter().zip(&wanted).take_while(|(a, b)| a == b).count();
        close_marks(out, open.drain(shared..), span.start);
        for mark in &wanted[shared..] {
            let _ = write!(out, r#"<mark class="sem-mark {}">"#, role_class(mark.role));
        }
        open = wanted;
        while colours.next_if(|(coloured, _)| coloured.end <= span.start).is_some() {}
        match colours.peek().filter(|(coloured, _)| coloured.contains(span)) {
            _ if piece == "\n" => out.push_str(line_break),
            Some((_, class)) => {
                _ = write!(out, r#"<span class="{class}">{}</span>"#, escape(piece))
            }
            None => out.push_str(&escape(piece)),
        }
    }
    close_marks(out, open.drain(..), text.len() as u32);
}

fn close_marks<'a>(out: &mut String, marks: impl DoubleEndedIterator<Item = &'a Mark>, at: u32) {
    for mark in marks.rev() {
        out.push_str("</mark>");
        if let Some(label) = mark.label.as_ref().filter(|_| mark.span.end == at) {
            let _ = write!(
                out,
                r#"<span class="sem-tag {}" data-label="{}"></span>"#,
                role_class(mark.role),
                html::plain(label)
            );
        }
    }
}

/// Each mark once, outermost first. An empty one, at the end of the text, takes the last character.
fn visible(marks: &[Mark], text: &str) -> Vec<Mark> {
    let mut kept: Vec<Mark> = Vec::new();
    for mark in marks {
        let end = text.ceil_char_boundary(mark.span.end as usize);
        let start = text.floor_char_boundary((mark.span.start as usize).min(end.saturating_sub(1)));
        let mark = Mark { span: Span::from(start..end), ..mark.clone() };
        if start < end && !kept.contains(&mark) {
            kept.push(mark);
        }
    }
    kept.sort_by_key(|mark| (mark.span.start, std::cmp::Reverse(mark.span.end)));
    kept
}

/// The program with line numbers, and each mark underlined on a line of its own.
pub(crate) fn text(source: &Source, marks: &[Mark]) -> String {
    let text = source.text().trim_end();
    let marks = visible(marks, text);
    let count = text.lines().count();
    let digits = count.to_string().len();
    let mut out = String::new();
    let marked: Vec<_> = marks.iter().map(|mark| source.position(mark.span).line).collect();
    let is_kept = |number: &usize| {
        *number <= NUMBERED_LINES / 2
            || number + NUMBERED_LINES / 2 > count
            || marked.contains(number)
    };
    let mut previous = 0;
    for number in (1..=count).filter(is_kept) {
        let skipped = number - std::mem::replace(&mut previous, number) - 1;
        if skipped > 0 {
            let _ = writeln!(out, "{}", message!(gap_lines, count = skipped));
        }
        let span = source.line(number);
        let here = marks.iter().filter(|mark| (span.start..=span.end).contains(&mark.span.start));
        let line = source.slice(span).replace('\t', " ");
        let _ = writeln!(
            out,
            "{}",
            format!("{number:>digits$} | {}", words::shorten(&line, TEXT_WIDTH)).trim_end()
        );
        for mark in here {
            let within = Span {
                start: mark.span.start - span.start,
                end: mark.span.end.min(span.end) - span.start,
            };
            if let Some(underline) = underline(&line, &Mark { span: within, ..mark.clone() }) {
                let _ = writeln!(out, "{:digits$} | {underline}", "");
            }
        }
    }
    out
}

/// The line that goes under `line` to point at a mark in it, unless the mark is too far right.
pub(super) fn underline(line: &str, mark: &Mark) -> Option<String> {
    let indent = line.get(..mark.span.start as usize)?.width();
    let width =
        line.get(mark.span.range())?.width().clamp(1, TEXT_WIDTH.checked_sub(indent + 1)? + 1);
    let stroke = if matches!(mark.role, Role::Side(_)) { "-" } else { "^" };
    let label = mark.label.as_ref().map(ToString::to_string).unwrap_or_default();
    Some(format!("{:indent$}{} {label}", "", stroke.repeat(width)).trim_end().to_owned())
}

/// The program in LaTeX. With marks it has line numbers too, since the words that go with marks
/// name their places.
pub(crate) fn latex(source: &Source, marks: &[Mark]) -> String {
    let text = source.text().trim_end();
    let marks = visible(marks, text);
    if marks.is_empty() {
        return latex::verbatim(text);
    }
    let count = text.lines().count();
    let mut out =
        String::from("\\par{\\small\\ttfamily\\raggedright\\setlength{\\parskip}{0pt}\\medskip\n");
    for number in 1..=count {
        out.push_str("\\mbox{}");
        if count > 1 {
            let _ = write!(
                out,
                "\\hangindent3em\\makebox[2em][l]{{\\scriptsize\\color{{gray}}{number}}}"
            );
        }
        let line = source.line(number);
        write_latex(&mut out, text, Span { end: line.end.min(text.len() as u32), ..line }, &marks);
        out.push_str("\\par\n");
    }
    out + "}\n"
}

/// One line of marked code in LaTeX, which may break at its spaces.
pub(super) fn latex_inline(text: &str, marks: &[Mark]) -> String {
    let mut out = String::from("\\texttt{");
    write_latex(&mut out, text, Span::from(0..text.len()), &visible(marks, text));
    out + "}"
}

/// Where marks nest, the innermost shows.
fn write_latex(out: &mut String, text: &str, line: Span, marks: &[Mark]) {
    let edges = marks.iter().flat_map(|mark| [mark.span.start, mark.span.end]);
    let mut cuts: Vec<_> = edges
        .filter(|at| (line.start..line.end).contains(at))
        .chain([line.start, line.end])
        .collect();
    cuts.sort_unstable();
    cuts.dedup();
    for &[start, end] in cuts.array_windows() {
        let span = Span { start, end };
        let role = marks.iter().rfind(|mark| mark.span.contains(span)).map(|mark| mark.role);
        let characters: Vec<char> = text[span.range()].replace('\t', "    ").chars().collect();
        // A marked piece cannot break, and TeX reads a line of its input into a buffer of fixed size.
        for piece in characters.split_inclusive(|&c| c == ' ').flat_map(|word| word.chunks(40)) {
            let piece = latex::escape(&String::from_iter(piece)).replace(' ', r"\ ");
            match role {
                None => *out += &piece,
                Some(Role::Focus) => {
                    *out += &format!(
                        "{{\\fboxsep0pt\\colorbox{{yellow!45}}{{\\strut\\bfseries {piece}}}}}"
                    )
                }
                Some(role @ (Role::Side(_) | Role::Fault)) => {
                    *out += &latex::coloured(
                        role,
                        &format!("\\underline{{\\bfseries\\smash{{{piece}}}}}"),
                    )
                }
            }
            out.push_str("\\penalty100{}%\n");
        }
        for mark in marks.iter().filter(|mark| mark.span.end == end) {
            if let Some(label) = &mark.label {
                let label = latex::coloured(mark.role, &latex::escape(&label.to_string()));
                let _ = write!(out, "\\textsuperscript{{\\,\\sffamily{label}}}");
            }
        }
    }
}
