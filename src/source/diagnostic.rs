//! What is wrong with a text, where, and what to do about it.

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};

use super::{Source, Span};
use crate::locale::{Message, message};

/// A fault with its place and a hint.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Diagnostic {
    pub fault: Fault,
    pub message: Message,
    pub span: Span,
    pub hint: Option<Message>,
    /// Other places that bear on the fault, each with its label.
    pub related: Vec<(Span, Message)>,
}

/// What kind of thing is wrong.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Fault {
    Syntax,
    Type,
    Limit,
    /// The program ran, and failed.
    Run,
    /// The option with this name. The span is then not in the program.
    Option(Box<str>),
}

impl Fault {
    /// The `kind` in JSON.
    pub(crate) fn name(&self) -> &'static str {
        match self {
            Fault::Syntax => "syntax",
            Fault::Type => "type",
            Fault::Limit => "limit",
            Fault::Run => "run",
            Fault::Option(_) => "option",
        }
    }
}

impl Diagnostic {
    pub(crate) fn new(fault: Fault, span: Span, message: impl Into<Message>) -> Self {
        Self { fault, message: message.into(), span, hint: None, related: Vec::new() }
    }

    pub(crate) fn syntax(span: Span, message: impl Into<Message>) -> Self {
        Self::new(Fault::Syntax, span, message)
    }

    pub(crate) fn option(name: &str, message: impl Into<Message>) -> Self {
        Self::new(Fault::Option(name.into()), Span::default(), message)
    }

    /// This fault, found in the value of an option.
    pub(crate) fn in_option(self, name: &str) -> Self {
        let message = message!(fault_in_option, name, fault = self.message);
        Self { hint: self.hint, ..Self::option(name, message) }
    }

    pub(crate) fn hint(mut self, hint: impl Into<Message>) -> Self {
        self.hint = Some(hint.into());
        self
    }

    pub(crate) fn related(mut self, span: Span, label: impl Into<Message>) -> Self {
        self.related.push((span, label.into()));
        self
    }

    /// The message with an excerpt of `source`, as a terminal shows it.
    pub(crate) fn render(&self, source: &Source, path: Option<&str>, colour: bool) -> String {
        // The renderer indexes all the text that it is given, so it gets only the lines at issue.
        let whole = self.related.iter().fold(self.span, |whole, (span, _)| whole.to(*span));
        let first = source.position(whole).line.saturating_sub(1).max(1);
        let last = source.position(Span { start: whole.end, ..whole }).line + 1;
        let lines = source.line(first).to(source.line(last));
        let text = source.slice(lines);
        let within = |span: Span| {
            text.floor_char_boundary((span.start - lines.start) as usize)
                ..text.ceil_char_boundary(span.end.saturating_sub(lines.start) as usize)
        };
        let related = self.related.iter().map(|(span, label)| {
            AnnotationKind::Context.span(within(*span)).label(label.to_string())
        });
        let excerpt = Snippet::source(text)
            .line_start(first)
            .path(path)
            .annotation(AnnotationKind::Primary.span(within(self.span)))
            .annotations(related);
        let report = Level::ERROR
            .primary_title(self.message.to_string())
            .element(excerpt)
            .elements(self.hint.iter().map(|hint| Level::HELP.message(hint.to_string())));
        let renderer = if colour { Renderer::styled() } else { Renderer::plain() };
        renderer.render(&[report])
    }
}
