//! The arguments and locals of a method. A bare list has those that it mentions, and the given names.

use std::collections::HashMap;

use super::heap::Value;
use crate::cil::assembly::{Method, Role};
use crate::cil::instruction::{Operand, Slot};
use crate::cil::types::{Integer, Name};
use crate::locale::message;
use crate::run::{Constant, Given};
use crate::source::{Diagnostic, Span};

pub(super) struct Variables {
    /// What the locals start as, and then a bare list's arguments.
    pub(super) values: Vec<Value>,
    /// The names of a method's arguments, and then of `values`.
    pub(super) names: Vec<Name>,
    /// The type of each declared variable, if it is a narrow one.
    narrow: Vec<Option<Integer>>,
    locals: Group,
    arguments: Group,
}

/// Variables that are numbered together.
#[derive(Default)]
struct Group {
    /// The position of each in the call's part of the stack.
    numbered: Vec<u32>,
    named: HashMap<Name, u32>,
}

impl Variables {
    pub(super) fn of(method: &Method, given: &Given) -> Self {
        let (locals, arguments) = Default::default();
        let declared = method.parameters.iter().chain(&method.locals).map(|v| v.ty.as_narrow());
        let narrow = std::iter::repeat_n(None, method.has_this().into()).chain(declared).collect();
        let mut all =
            Variables { values: Vec::new(), names: Vec::new(), narrow, locals, arguments };
        let this = method.has_this().then(|| Some("this".into()));
        for name in this.into_iter().chain(method.parameters.iter().map(|p| p.name.clone())) {
            all.arguments.add(name, "arg", &mut all.names);
        }
        for local in &method.locals {
            all.add_local(local.name.clone(), Value::zero(&local.ty));
        }
        if method.role == Role::BareList {
            all.add_undeclared(method, given);
        }
        all
    }

    fn add_local(&mut self, name: Option<Name>, value: Value) {
        self.locals.add(name, "loc", &mut self.names);
        self.values.push(value);
    }

    /// After the declared locals come the given names, the other numbers, and the other names.
    fn add_undeclared(&mut self, method: &Method, given: &Given) {
        let given = given.0.iter().map(|(name, constant)| match *constant {
            Constant::Int(number) => (name, Value::Int(number)),
            Constant::Bool(truth) => (name, Value::Int(truth.into())),
        });
        for (name, value) in given.clone() {
            match self.locals.named.get(name) {
                Some(&declared) => self.values[declared as usize] = value,
                None => self.add_local(Some(name.clone()), value),
            }
        }
        let mentioned = |is_local: bool| {
            let slots = method.ops().filter_map(move |op| match op.operand() {
                Operand::Local(slot) if is_local => Some(slot),
                Operand::Argument(slot) if !is_local => Some(slot),
                _ => None,
            });
            let mut slots: Vec<_> = slots.collect();
            slots.sort_by_key(|slot| matches!(slot, Slot::Named(_)));
            slots
        };
        for slot in mentioned(true) {
            while self.locals.get(slot).is_none() {
                self.add_local(slot.name().cloned(), Value::Unset);
            }
        }
        let arguments = mentioned(false);
        for (name, value) in given.filter(|_| !arguments.is_empty()) {
            self.arguments.add(Some(name.clone()), "arg", &mut self.names);
            self.values.push(value);
        }
        for slot in arguments {
            while self.arguments.get(slot).is_none() {
                self.arguments.add(slot.name().cloned(), "arg", &mut self.names);
                self.values.push(Value::Unset);
            }
        }
    }

    /// The position of a local in the call's part of the stack.
    pub(super) fn local(&self, slot: &Slot, span: Span) -> Result<u32, Diagnostic> {
        self.locals.get(slot).ok_or_else(|| {
            let message =
                message!(cil_no_local, slot = slot.to_string(), count = self.locals.numbered.len());
            Diagnostic::syntax(span, message).hint(message!(cil_no_local_hint))
        })
    }

    pub(super) fn argument(&self, slot: &Slot, span: Span) -> Result<u32, Diagnostic> {
        self.arguments.get(slot).ok_or_else(|| {
            let message = message!(
                cil_no_argument,
                slot = slot.to_string(),
                count = self.arguments.numbered.len()
            );
            Diagnostic::syntax(span, message).hint(message!(cil_no_argument_hint))
        })
    }

    /// The type of the variable at this position, if it is a narrow one.
    pub(super) fn narrow(&self, at: u32) -> Option<Integer> {
        self.narrow.get(at as usize).copied().flatten()
    }
}

impl Group {
    fn add(&mut self, name: Option<Name>, prefix: &str, names: &mut Vec<Name>) {
        let position = names.len() as u32;
        let numbered = || format!("{prefix} {}", self.numbered.len()).into();
        names.push(name.clone().unwrap_or_else(numbered));
        self.numbered.push(position);
        if let Some(name) = name {
            self.named.entry(name).or_insert(position);
        }
    }

    fn get(&self, slot: &Slot) -> Option<u32> {
        match slot {
            Slot::Number(number) => self.numbered.get(*number as usize).copied(),
            Slot::Named(name) => self.named.get(name).copied(),
        }
    }
}
