//! Types as text, for messages and figures.

use super::{Type, TypeId, Types};
use crate::source::words;

/// The characters of a type that are shown; the rest becomes `…`.
const WIDTH: usize = 160;

impl Types {
    /// The type as one would write it, with the program's own names for types where it has them.
    pub(crate) fn show(&self, id: TypeId) -> String {
        let mut printer = Printer { types: self, text: String::new(), open: Vec::new() };
        printer.ty(id);
        words::shorten(&printer.text, WIDTH)
    }
}

struct Printer<'a> {
    types: &'a Types,
    text: String,
    /// The object types being written, each with whether something inside refers to it.
    open: Vec<(TypeId, bool)>,
}

impl Printer<'_> {
    fn is_full(&self) -> bool {
        self.text.len() > 4 * WIDTH
    }

    fn ty(&mut self, id: TypeId) {
        if self.is_full() {
            return;
        }
        if let Some(name) = self.types.name(id) {
            return self.text.push_str(&words::shorten(name, WIDTH));
        }
        if let Some(depth) = self.open.iter().position(|&(open, _)| open == id) {
            self.open[depth].1 = true;
            return self.text.push_str(&own_name(depth));
        }
        match &self.types[id] {
            Type::Integer => self.text.push_str("Integer"),
            Type::String => self.text.push_str("String"),
            Type::Bool => self.text.push_str("Bool"),
            Type::Nothing => self.text.push_str("ok"),
            Type::Unknown => self.text.push('?'),
            Type::Array { length, element } => {
                self.text.push_str(&format!("Array({length}, "));
                self.ty(*element);
                self.text.push(')');
            }
            Type::Record(fields) => {
                self.text.push_str("Record");
                self.list(fields, |printer, field| {
                    printer.text.push_str(&format!("{:.WIDTH$}: ", field.name));
                    printer.ty(field.ty);
                });
            }
            Type::Routine { parameters, result } => {
                self.text.push_str(if *result == TypeId::NOTHING { "Proc" } else { "Fun" });
                self.signature(parameters, *result);
            }
            Type::Object(_) => self.object("Object", id),
            Type::Class(object) => self.object("Class", *object),
        }
    }

    fn object(&mut self, keyword: &str, id: TypeId) {
        self.text.push_str(keyword);
        let start = self.text.len();
        self.open.push((id, false));
        self.list(self.types[id].members(), |printer, member| {
            printer.text.push_str(&format!("{:.WIDTH$}", member.name));
            if let Type::Routine { parameters, result } = &printer.types[member.ty] {
                return printer.signature(parameters, *result);
            }
            printer.text.push_str(": ");
            printer.ty(member.ty);
        });
        if let Some((_, true)) = self.open.pop() {
            self.text.insert_str(start, &format!("({})", own_name(self.open.len())));
        }
    }

    fn signature(&mut self, parameters: &[TypeId], result: TypeId) {
        self.list(parameters, |printer, &parameter| printer.ty(parameter));
        if result != TypeId::NOTHING {
            self.text.push_str(": ");
            self.ty(result);
        }
    }

    fn list<T>(&mut self, items: &[T], write: impl Fn(&mut Self, &T)) {
        self.text.push('(');
        for (position, item) in items.iter().enumerate() {
            if self.is_full() {
                return;
            }
            self.text.push_str(if position == 0 { "" } else { ", " });
            write(self, item);
        }
        self.text.push(')');
    }
}

fn own_name(depth: usize) -> String {
    if depth == 0 { "X".into() } else { format!("X{}", depth + 1) }
}
