//! The machine's state in words: for a fault, and for a reader who steps through a run.

use super::heap::{Object, Primitive, Value};
use super::{Machine, library};
use crate::cil::check::describe_stack;
use crate::cil::spelling;
use crate::run::{ErrorKind, Failure};
use crate::source::words::{self, shorten};

/// The characters of a string, and the parts of an object, that are shown.
const SHOWN_CHARS: usize = 24;
const SHOWN_PARTS: usize = 4;

/// The operands, and the variables, that a snapshot holds.
const SHOWN_VALUES: usize = 24;

/// The state before an instruction.
pub struct Snapshot {
    /// A position in [`Assembly::methods`](crate::cil::Assembly::methods), and one in that body.
    pub method: usize,
    pub line: usize,
    /// Bottom first.
    pub stack: Vec<String>,
    /// Each argument and local, with its value.
    pub variables: Vec<(String, String)>,
}

impl Machine<'_> {
    /// The state before the next instruction, unless that belongs to the runtime.
    pub fn snapshot(&self) -> Option<Snapshot> {
        let (site, routine) = (self.image.sites[self.next], self.image.routine_at(self.next));
        routine.method.span?;
        let (variables, operands) = self.stack[self.base..].split_at(routine.variables());
        let hidden = operands.len().saturating_sub(SHOWN_VALUES);
        let stack = operands[hidden..].iter().map(|&value| self.show(value, false));
        let named = routine.names.iter().zip(variables).take(SHOWN_VALUES);
        Some(Snapshot {
            method: site.routine as usize,
            line: site.line as usize,
            stack: (hidden > 0).then(|| "…".into()).into_iter().chain(stack).collect(),
            variables: named.map(|(name, &v)| (name.to_string(), self.show(v, true))).collect(),
        })
    }

    /// A value in a few words. Objects of one class are told apart by a number.
    pub(super) fn show(&self, value: Value, with_parts: bool) -> String {
        match value {
            Value::Int(number) => number.to_string(),
            Value::Null => "null".into(),
            Value::Boxed(Primitive::Int, number) => format!("box {number}"),
            Value::Boxed(Primitive::Bool, truth) => format!("box {}", truth != 0),
            Value::Address(number) => format!("address of {number}"),
            Value::Method(_) => "method".into(),
            Value::Unset => "unset".into(),
            Value::Reference(at) => self.show_object(value, at, with_parts),
        }
    }

    fn show_object(&self, value: Value, at: u32, with_parts: bool) -> String {
        let object = self.heap.get(value).unwrap_or(&Object::Free);
        let number = (at as usize + 1).saturating_sub(self.unnumbered);
        let (name, labels) = match object {
            Object::Text(text) => return spelling::string(&shorten(text, SHOWN_CHARS)),
            Object::Instance(class, _) => {
                let classes = &self.image.classes;
                (library::short(&classes[*class].name), Some(classes.field_names(*class)))
            }
            _ => ("array", None),
        };
        let values = object.values().iter().take(SHOWN_PARTS).map(|&part| self.show(part, false));
        let mut parts: Vec<String> = match &labels {
            _ if !with_parts => Vec::new(),
            Some(labels) => {
                labels.iter().zip(values).map(|(name, v)| format!("{name}: {v}")).collect()
            }
            None => values.collect(),
        };
        if parts.is_empty() {
            return format!("{name}#{number}");
        }
        parts.extend((object.values().len() > SHOWN_PARTS).then(|| "…".to_owned()));
        format!("{name}#{number} {{{}}}", parts.join(", "))
    }

    /// The fault of an instruction that found the wrong kind of value.
    pub(super) fn needs(&self, wanted: &str) -> Failure {
        let op = self.image.line_at(self.next - 1).and_then(|line| line.op());
        let operands = &self.stack[self.operands_start()..];
        let shown = operands.iter().rev().map(|&value| self.show(value, false));
        let (mnemonic, state) =
            (op.map_or("", |op| op.mnemonic()), describe_stack(shown, operands.len()));
        let message = format!("`{mnemonic}` needs {wanted}, but {state}");
        Failure::new(ErrorKind::Type, self.span().unwrap_or_default(), message)
    }

    /// The fault of reading an undeclared variable that has no value.
    pub(super) fn unset(&self, at: usize) -> Failure {
        let routine = self.image.routine_at(self.next - 1);
        let variables = routine.names.iter().zip(&self.stack[self.base..]);
        let set = variables.filter(|(_, value)| **value != Value::Unset).take(SHOWN_VALUES);
        let mut set: Vec<_> = set.map(|(name, _)| format!("`{name}`")).collect();
        set.sort();
        set.dedup();
        let others = match set.is_empty() {
            true => String::new(),
            false => format!("; there is a value in {}", words::list(set, "and")),
        };
        let message =
            format!("`{}` is not given, and nothing was stored in it{others}", routine.names[at]);
        Failure::new(ErrorKind::Unbound, self.span().unwrap_or_default(), message)
    }
}
