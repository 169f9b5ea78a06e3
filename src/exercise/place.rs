//! Puts a fault in an exercise or a question at its place in the TOML file.

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use crate::locale::message;
use crate::source::{Diagnostic, Fault, Source, Span};

/// A fault in a field.
pub(crate) struct FieldFault {
    pub(crate) diagnostic: Box<Diagnostic>,
    field: String,
    /// The field's text, if the fault has its span there.
    text: Option<String>,
}

/// The other name that a file may give to a field.
const ALIASES: [(&str, &str); 4] =
    [("cases", "case"), ("options", "choices"), ("question", "questions"), ("part", "parts")];

impl FieldFault {
    /// A fault of [`Exercise::new`](super::Exercise::new) either names a field, or has its span in
    /// the program.
    pub(crate) fn new(fault: Diagnostic, program: Option<&str>) -> Self {
        if let Fault::Option(name) = &fault.fault {
            return FieldFault { field: name.to_string(), text: None, diagnostic: fault.into() };
        }
        let (field, text) = ("program".to_owned(), program.map(String::from));
        FieldFault { diagnostic: fault.into(), field, text }
    }

    /// A fault that has its span in the text of a field.
    pub(crate) fn in_text(fault: Diagnostic, field: &str, text: &str) -> Self {
        FieldFault {
            diagnostic: fault.into(),
            field: field.to_owned(),
            text: Some(text.to_owned()),
        }
    }

    /// `tables` lead from the top of the file to the one at fault, each by the name of an array of
    /// tables and an index. A field is sought there and then outward; one that is not written is
    /// blamed on that table's header.
    pub(crate) fn locate(self, file: &Source, tables: &[(&str, usize)]) -> Diagnostic {
        let mut fault = *self.diagnostic;
        let whole = span(file, tables, &self.field).unwrap_or_default();
        let Some(text) = self.text else {
            return Diagnostic { span: whole, related: Vec::new(), ..fault };
        };
        let source = Source::new(&text);
        // Unless it has escapes, or holes that are filled, a text stands in the file just as it is.
        let Some(at) = file.slice(whole).find(source.text()) else {
            let position = source.position(fault.span);
            let line = source.excerpt(source.line(position.line), 80);
            let (at, line, message) = (position.to_string(), line.trim(), fault.message);
            fault.message = match &*self.field {
                "program" => message!(place_in_program, message, at, line),
                field => message!(place_in_field, message, at, line, field),
            };
            return Diagnostic { span: whole, related: Vec::new(), ..fault };
        };
        let start = whole.start + at as u32;
        for span in
            [&mut fault.span].into_iter().chain(fault.related.iter_mut().map(|it| &mut it.0))
        {
            *span = Span { start: start + span.start, end: start + span.end };
        }
        fault
    }
}

fn span(file: &Source, tables: &[(&str, usize)], field: &str) -> Option<Span> {
    let top = DeTable::parse(file.text()).ok()?;
    let mut table = top.get_ref();
    // The top of an exam file has a `title` of its own, which no question inherits.
    let mut value = get(table, field).filter(|_| tables.is_empty());
    let mut header = None;
    for &(name, index) in tables {
        let entry = get(table, name)?.get_ref().as_array()?.get(index)?;
        (table, header) = (entry.get_ref().as_table()?, Some(entry));
        value = get(table, field).or(value);
    }
    Some(value.or(header)?.span().into())
}

fn get<'a, 'i>(table: &'a DeTable<'i>, name: &str) -> Option<&'a Spanned<DeValue<'i>>> {
    let is_named = |key: &str| key == name || ALIASES.contains(&(name, key));
    table.iter().find(|(key, _)| is_named(key.get_ref())).map(|(_, value)| value)
}
