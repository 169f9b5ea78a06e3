//! The arguments and locals of a method. A bare list has those that it mentions, and the given names.

use std::collections::HashMap;

use super::heap::Value;
use crate::cil::assembly::{Method, Role};
use crate::cil::instruction::{Name, Op, Slot};
use crate::run::{Constant, Given};
use crate::source::{Diagnostic, Span, words};

pub struct Variables {
    /// What the locals start as, and then a bare list's arguments.
    pub values: Vec<Value>,
    /// The names of a method's arguments, and then of `values`.
    pub names: Vec<Name>,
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
    pub fn of(method: &Method, given: &Given) -> Self {
        let (locals, arguments) = Default::default();
        let mut all = Variables { values: Vec::new(), names: Vec::new(), locals, arguments };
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
            let slots = method.ops().filter_map(move |op| match op {
                Op::Ldloc(slot) | Op::Stloc(slot) if is_local => Some(slot),
                Op::Ldarg(slot) | Op::Starg(slot) if !is_local => Some(slot),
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

    pub fn local(&self, slot: &Slot, span: Span) -> Result<u32, Diagnostic> {
        self.locals
            .find(slot, "local", span)
            .map_err(|f| f.hint("declare it in `.locals init (…)`"))
    }

    pub fn argument(&self, slot: &Slot, span: Span) -> Result<u32, Diagnostic> {
        let hint = "arguments count from 0, which is `this` unless the method is static";
        self.arguments.find(slot, "argument", span).map_err(|fault| fault.hint(hint))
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

    fn find(&self, slot: &Slot, noun: &str, span: Span) -> Result<u32, Diagnostic> {
        self.get(slot).ok_or_else(|| {
            let has = words::count(self.numbered.len(), noun);
            Diagnostic::syntax(span, format!("there is no {noun} `{slot}`: the method has {has}"))
        })
    }
}
