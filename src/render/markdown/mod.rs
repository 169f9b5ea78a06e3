//! An author's Markdown, in which fences run: prompts, hints, instructions and model answers.
//!
//! It is read once into a flat list of pieces, from which each format is written. Raw HTML is text.

mod html;
mod image;
mod latex;
mod read;
mod text;

use pulldown_cmark::Alignment;

use super::block::Block;
use crate::defined::Languages;
use crate::source::Diagnostic;

pub(crate) use html::Styling;
pub(crate) use image::{Image, Images};

/// A text that is ready to be written out.
#[derive(Default)]
pub(crate) struct Markdown {
    pieces: Vec<Piece>,
    /// What is wrong with its fences, with spans in the text. Such a fence prints as plain code.
    faults: Vec<Diagnostic>,
}

/// Whom a text is for, which decides what its fences show.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Audience {
    /// A fence is only a listing, unless its options ask for a figure: a result may be the answer.
    Student,
    /// A fence runs as it would in a chapter.
    Teacher,
}

/// In a fence, stands for the program of the question.
pub(crate) const PROGRAM_HOLE: &str = "{{program}}";

enum Piece {
    Open(Container),
    Close(Container),
    Text(String),
    Code(String),
    LineBreak,
    Rule,
    /// A fence in none of our languages.
    Preformatted(String),
    Block(Box<Block>),
    Image {
        path: String,
        description: String,
    },
}

#[derive(Clone)]
enum Container {
    Paragraph,
    Heading,
    Quote,
    /// With its first number, if it is numbered.
    List(Option<u64>),
    Item,
    Table(Vec<Alignment>),
    Row {
        is_header: bool,
    },
    Cell {
        is_header: bool,
        column: usize,
        alignment: Alignment,
    },
    Emphasis,
    Strong,
    Link(String),
}

impl Markdown {
    /// `program` is what [`PROGRAM_HOLE`] stands for.
    pub(crate) fn new(text: &str, audience: Audience, program: Option<&str>) -> Self {
        Self::among(&Languages::default(), text, audience, program)
    }

    /// The same, where a fence may be in one of these defined languages.
    pub(crate) fn among(
        languages: &Languages,
        text: &str,
        audience: Audience,
        program: Option<&str>,
    ) -> Self {
        read::read(text, audience, program, languages)
    }

    /// A phrase, such as an option, which is not set as a paragraph of its own.
    pub(crate) fn phrase(text: &str) -> Self {
        let mut markdown = Self::new(text, Audience::Student, None);
        let is_paragraph = |piece: &&Piece| matches!(piece, Piece::Open(Container::Paragraph));
        match &markdown.pieces[..] {
            [
                Piece::Open(Container::Paragraph),
                inside @ ..,
                Piece::Close(Container::Paragraph),
            ] if !inside.iter().any(|piece| is_paragraph(&piece)) => {
                markdown.pieces.pop();
                markdown.pieces.remove(0);
            }
            // On one line, `1.`, `-` or `> 0` is no list or quotation.
            _ if !text.trim().contains('\n') => {
                markdown.pieces = vec![Piece::Text(text.trim().to_owned())];
            }
            _ => {}
        }
        markdown
    }

    /// The first fault in a fence, with its span in the text.
    pub(crate) fn fault(&self) -> Option<&Diagnostic> {
        self.faults.first()
    }

    /// The images that a text names, as it writes them. No fence is run.
    pub(crate) fn image_paths(text: &str) -> Vec<String> {
        read::image_paths(text)
    }
}

#[cfg(test)]
mod tests;
