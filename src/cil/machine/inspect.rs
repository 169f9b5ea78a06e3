//! The machine's state in words: for a fault, and for a reader who steps through a run.

use super::heap::{Object, Value};
use super::state::Machine;
use crate::cil::needs::{Listed, Needed};
use crate::cil::types::Integer;
use crate::cil::{library, spelling};
use crate::locale::{Prose, message};
use crate::run::{ErrorKind, Failure};
use crate::source::words::shorten;

/// The characters of a string, and the parts of an object, that are shown.
const SHOWN_CHARS: usize = 24;
const SHOWN_PARTS: usize = 4;

/// The operands, and the variables, that a snapshot holds.
const SHOWN_VALUES: usize = 24;

/// The state before an instruction.
pub(crate) struct Snapshot {
    /// A position in [`Assembly::methods`](crate::cil::Assembly::methods), and one in that body.
    pub(crate) method: usize,
    pub(crate) line: usize,
    /// Bottom first.
    pub(crate) stack: Vec<String>,
    /// Each argument and local, with its value.
    pub(crate) variables: Vec<(String, String)>,
}

impl Machine<'_> {
    /// The state before the next instruction, unless that belongs to the runtime.
    pub(in crate::cil) fn snapshot(&self) -> Option<Snapshot> {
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
            Value::Boxed(Integer::Bool, _, truth) => format!("box {}", truth != 0),
            Value::Boxed(integer, _, bits) => format!("box {}", integer.meaning(bits)),
            Value::AddressInBox(_) | Value::Address(..) => {
                // No variable whose address is shown holds an address, unless it is undeclared.
                let target =
                    self.read_through(value).filter(|held| !matches!(held, Value::Address(..)));
                let target = target.map_or("…".into(), |held| self.show(held, false));
                message!(cil_shown_address, target).to_string()
            }
            Value::Method(_) => message!(cil_shown_method).to_string(),
            Value::Unset | Value::Resume(_) => message!(cil_shown_unset).to_string(),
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
                // The fields of an object that inherits some are not shown.
                let (inherited, fields) = classes.own_fields(*class);
                (
                    library::short(classes.name(*class)),
                    Some(if inherited == 0 { fields } else { &[] }),
                )
            }
            Object::Array(..) | Object::Part(..) | Object::Free => ("array", None),
        };
        let values = object.values().iter().take(SHOWN_PARTS).map(|&part| self.show(part, false));
        let mut parts: Vec<String> = match &labels {
            _ if !with_parts => Vec::new(),
            Some(labels) => {
                labels.iter().zip(values).map(|(field, v)| format!("{}: {v}", field.name)).collect()
            }
            None => values.collect(),
        };
        if parts.is_empty() {
            return format!("{name}#{number}");
        }
        if object.values().len() > SHOWN_PARTS {
            parts.push("…".into());
        }
        format!("{name}#{number} {{{}}}", parts.join(", "))
    }

    /// The fault of an instruction that found the wrong kind of value.
    pub(super) fn needs(&self, needed: Needed) -> Failure {
        let op = self.image.line_at(self.next - 1).and_then(|line| line.op());
        let operands = &self.stack[self.operands_start()..];
        let shown = operands.iter().rev().map(|&value| self.show(value, false));
        let message =
            needed.message(op.map_or("", |op| op.mnemonic()), Listed::new(shown, operands.len()));
        Failure::new(ErrorKind::Type, self.span().unwrap_or_default(), message)
    }

    /// The fault of reading an undeclared variable that has no value.
    pub(super) fn unset(&self, at: usize) -> Failure {
        let routine = self.image.routine_at(self.next - 1);
        let variables = routine.names.iter().zip(&self.stack[self.base..]);
        let set = variables.filter(|(_, value)| **value != Value::Unset).take(SHOWN_VALUES);
        let mut set: Vec<_> = set.map(|(name, _)| name).collect();
        set.sort();
        set.dedup();
        let name = &*routine.names[at];
        let message = if set.is_empty() {
            message!(cil_unset, name)
        } else {
            message!(
                cil_unset_among,
                name,
                others = Prose::all_of(set.into_iter().map(Prose::code_of))
            )
        };
        Failure::new(ErrorKind::Unbound, self.span().unwrap_or_default(), message)
    }
}
