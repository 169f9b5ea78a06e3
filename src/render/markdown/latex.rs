//! Markdown as a fragment of LaTeX.

use std::fmt::Write;

use pulldown_cmark::Alignment;

use super::{Container, Markdown, Piece};
use crate::render::latex::{code, escape, verbatim};

/// LaTeX refuses lists that nest deeper, so theirs are set at this depth.
const DEEPEST_LIST: usize = 4;
/// The characters that fit across a page. The cells of a wider table wrap.
const LINE_CHARS: usize = 90;

#[derive(Default)]
struct Writer {
    out: String,
    /// For each open list or quotation, the next item's number, if they are numbered.
    lists: Vec<Option<u64>>,
}

impl Markdown {
    /// `file` says which file holds the image with a path. One that it does not know is described.
    pub(crate) fn latex(&self, file: &dyn Fn(&str) -> Option<String>) -> String {
        let mut writer = Writer::default();
        for (index, piece) in self.pieces.iter().enumerate() {
            let written = match piece {
                Piece::Open(container) => writer.opening(container, &self.pieces[index..]),
                Piece::Close(container) => writer.closing(container),
                Piece::Text(text) => escape(text),
                Piece::Code(text) => code(text),
                Piece::LineBreak => "\\leavevmode\\newline\n".to_owned(),
                Piece::Rule => "\\par\\hrulefill\\par\n".to_owned(),
                Piece::Preformatted(text) => verbatim(text),
                Piece::Block(block) => format!("\\par\n{}\\par\n", block.latex()),
                Piece::Image { path, description } => match file(path) {
                    Some(file) => picture(&file),
                    None => escape(&format!("[{description}]")),
                },
            };
            writer.out += &written;
        }
        writer.out
    }
}

/// At the size that a browser gives it, unless it is then too wide or too tall.
fn picture(file: &str) -> String {
    let natural = format!("\\includegraphics[scale=.75]{{{file}}}");
    let narrowed = format!(
        "\\resizebox{{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}}{{!}}{{{natural}}}"
    );
    format!(
        "\\resizebox{{!}}{{\\ifdim\\height>.5\\textheight.5\\textheight\\else\\height\\fi}}{{{narrowed}}}"
    )
}

impl Writer {
    /// `rest` starts at the container.
    fn opening(&mut self, container: &Container, rest: &[Piece]) -> String {
        match container {
            Container::Paragraph | Container::Row { .. } => String::new(),
            Container::Heading | Container::Strong => "\\textbf{".to_owned(),
            Container::Emphasis => "\\emph{".to_owned(),
            Container::Link(_) => "{".to_owned(),
            Container::Quote => self.open_list(None) + "\\item[] ",
            Container::List(first) => self.open_list(*first),
            Container::Item => match self.lists.last_mut() {
                Some(Some(number)) => {
                    *number += 1;
                    format!("\\item[{}.] ", *number - 1)
                }
                _ => "\\item[\\textbullet] ".to_owned(),
            },
            Container::Table(alignments) => {
                let columns = columns(alignments, rest);
                format!("\\par\\begin{{tabular}}{{{columns}}}\\toprule\n")
            }
            Container::Cell { is_header, column, .. } => {
                let separator = if *column > 0 { " & " } else { "" };
                format!("{separator}{}{{", if *is_header { "\\textbf" } else { "" })
            }
        }
    }

    fn closing(&mut self, container: &Container) -> String {
        match container {
            Container::Paragraph => "\\par\n".to_owned(),
            Container::Heading => "}\\par\\nobreak\n".to_owned(),
            Container::Strong | Container::Emphasis | Container::Cell { .. } => "}".to_owned(),
            // Paper cannot be clicked.
            Container::Link(address) if self.out.ends_with(&escape(address)) => "}".to_owned(),
            Container::Link(address) => format!("}} ({})", code(address)),
            Container::Quote | Container::List(_) => {
                self.lists.pop();
                let is_real = self.lists.len() < DEEPEST_LIST;
                if is_real { "\\end{list}\n" } else { "" }.to_owned()
            }
            Container::Item => "\n".to_owned(),
            Container::Table(_) => "\\bottomrule\\end{tabular}\\par\n".to_owned(),
            Container::Row { is_header: true } => " \\tabularnewline\\midrule\n".to_owned(),
            Container::Row { is_header: false } => " \\tabularnewline\n".to_owned(),
        }
    }

    fn open_list(&mut self, first: Option<u64>) -> String {
        self.lists.push(first);
        if self.lists.len() > DEEPEST_LIST {
            return String::new();
        }
        "\\begin{list}{}{\\topsep0pt\\partopsep0pt\\itemsep0pt\\parsep2pt\\leftmargin2em}\n"
            .to_owned()
    }
}

/// The column specification of the table with which `pieces` start.
fn columns(alignments: &[Alignment], pieces: &[Piece]) -> String {
    let (mut widths, mut at, mut width) = (vec![4; alignments.len()], 0, 0);
    for piece in pieces {
        if let Piece::Close(Container::Table(_)) = piece {
            break;
        } else if let Piece::Open(Container::Cell { column, .. }) = piece {
            (at, width) = (*column, 0);
        } else if let Piece::Text(text) | Piece::Code(text) = piece
            && let Some(widest) = widths.get_mut(at)
        {
            width += text.chars().count();
            *widest = width.max(*widest);
        }
    }
    let wraps = widths.iter().map(|width| width + 3).sum::<usize>() > LINE_CHARS;
    // A square root keeps short columns readable beside a long one.
    let share = |width: usize| (width as f64).sqrt();
    let whole: f64 = widths.iter().map(|&width| share(width)).sum();
    let mut columns = String::new();
    for (alignment, width) in alignments.iter().zip(widths) {
        let (letter, ragged) = match alignment {
            Alignment::None | Alignment::Left => ('l', "raggedright"),
            Alignment::Center => ('c', "centering"),
            Alignment::Right => ('r', "raggedleft"),
        };
        if wraps {
            let part = 0.99 * share(width) / whole;
            let _ = write!(columns, r">{{\{ragged}}}p{{\dimexpr{part:.3}\linewidth-2\tabcolsep}}");
        } else {
            columns.push(letter);
        }
    }
    columns
}
