//! Values as a recording keeps them. However large a value is, showing it takes little time.

use crate::locale::message;
use std::fmt::Write;
use std::rc::Rc;

use super::heap::Heap;
use super::layout::FRAME_ID;
use super::value::Value;
use crate::blaise::tree::{Routine, RoutineKind, Tree, Type, TypeId};
use crate::run::{Scope, Shown};
use crate::source::words;

/// The characters of a value that are kept.
const WIDTH: usize = 48;

pub(crate) struct Showing<'a> {
    tree: &'a Tree,
    scope: Scope,
    /// Each routine's header, without types.
    headers: Vec<Rc<str>>,
}

impl<'a> Showing<'a> {
    pub(crate) fn new(tree: &'a Tree, scope: Scope) -> Self {
        Self { tree, scope, headers: tree.routines.iter().map(|r| header(tree, r)).collect() }
    }

    /// `value` is what a register or slot holds: for an array or record, its address.
    pub(crate) fn value(&self, value: Value, ty: TypeId, heap: &Heap) -> Shown {
        let frame = || heap.words[value.address() + FRAME_ID as usize].0 as u32;
        match (&self.tree[ty], value.routine()) {
            (Type::Integer, _) => Shown::Int(value.int()),
            (Type::Bool, _) => Shown::Bool(value != Value::ZERO),
            (Type::Object(_), Some(class)) => {
                Shown::Object { span: self.tree[class].span, frame: frame() }
            }
            (Type::Routine { .. } | Type::Class(_), Some(routine)) => Shown::Function {
                span: self.tree[routine].span,
                frame: self.scope.makes_closures().then(frame),
                text: self.headers[routine.0].clone(),
            },
            (kind, _) => {
                let mut text = String::new();
                if kind.is_aggregate() {
                    self.stored(value.address(), ty, heap, &mut text);
                } else {
                    self.simple(value, ty, heap, &mut text);
                }
                Shown::Data(words::shorten(&text, WIDTH).into())
            }
        }
    }

    /// Writes the value that starts at an address, or as much as is shown.
    fn stored(&self, mut address: usize, ty: TypeId, heap: &Heap, text: &mut String) {
        let (brackets, count) = match &self.tree[ty] {
            Type::Array { length, .. } => (['[', ']'], *length as usize),
            Type::Record(fields) => (['{', '}'], fields.len()),
            _ => return self.simple(heap.words[address], ty, heap, text),
        };
        text.push(brackets[0]);
        for position in 0..count {
            if text.len() > WIDTH && text.chars().count() > WIDTH {
                return;
            }
            text.push_str(if position == 0 { "" } else { ", " });
            let part = match &self.tree[ty] {
                Type::Array { element, .. } => *element,
                record => {
                    let field = &record.members()[position];
                    text.extend(field.name.chars().take(WIDTH).chain(" = ".chars()));
                    field.ty
                }
            };
            self.stored(address, part, heap, text);
            address += self.tree.types.size(part) as usize;
        }
        text.push(brackets[1]);
    }

    fn simple(&self, value: Value, ty: TypeId, heap: &Heap, text: &mut String) {
        // Writing to a string cannot fail.
        _ = match (&self.tree[ty], value.routine()) {
            (Type::Integer, _) => write!(text, "{}", value.int()),
            (Type::Bool, _) => write!(text, "{}", value != Value::ZERO),
            (Type::String, _) => write!(text, "{:?}", words::shorten(heap.text(value), WIDTH)),
            (_, None) => write!(text, "{}", message!(blaise_unset_value)),
            (Type::Object(_), Some(class)) => {
                write!(text, "<{:.WIDTH$}>", self.tree[class].name.text)
            }
            (_, Some(routine)) => write!(text, "{:.WIDTH$}", self.tree[routine].name.text),
        };
    }
}

fn header(tree: &Tree, routine: &Routine) -> Rc<str> {
    let mut header = format!("{} {}", routine.kind.keyword(), routine.name.text);
    if routine.kind != RoutineKind::Class {
        let names: Vec<&str> = routine.parameters.iter().map(|&p| &*tree[p].name.text).collect();
        header += &format!("({})", names.join(", "));
    }
    words::shorten(&header, WIDTH).into()
}
