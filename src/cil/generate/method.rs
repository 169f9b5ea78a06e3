//! A method that is being written: its lines, the types on its stack, and its locals.

use std::collections::{BTreeSet, HashMap};

use super::names::Names;
use crate::cil::assembly::{Handler, Item, Line, Method, Variable};
use crate::cil::effect::effect;
use crate::cil::instruction::Op;
use crate::cil::types::{Name, Type};

/// The variables that a local is named after, when several take turns in it.
const NAMES_PER_LOCAL: usize = 4;

pub(super) struct Draft {
    method: Method,
    pub(super) stack: Vec<Type>,
    /// The names of the variables that each local has held.
    occupants: Vec<Vec<Name>>,
    free: HashMap<Type, BTreeSet<u32>>,
}

impl Draft {
    pub(super) fn new(method: Method) -> Self {
        Draft { method, stack: Vec::new(), occupants: Vec::new(), free: HashMap::new() }
    }

    pub(super) fn push(&mut self, line: Line) {
        match &line.item {
            Item::Op(Op::Dup) => self.stack.extend(self.stack.last().cloned()),
            Item::Op(op) => {
                let effect = effect(op, &self.method);
                self.stack.truncate(self.stack.len() - effect.takes.len());
                self.stack.extend(effect.gives);
            }
            Item::Handler(Handler::Catch(class)) => self.stack.push(class.clone()),
            Item::Handler(Handler::Finally | Handler::Fault)
            | Item::Label(_)
            | Item::Comment(_)
            | Item::Try
            | Item::EndTry => {}
        }
        self.method.body.push(line);
    }

    /// The lowest free local of this type, or else a new one.
    pub(super) fn take_local(&mut self, name: &Name, ty: &Type) -> u32 {
        let slot = self.free.get_mut(ty).and_then(BTreeSet::pop_first).unwrap_or_else(|| {
            self.method.locals.push(Variable { name: None, ty: ty.clone() });
            self.occupants.push(Vec::new());
            self.occupants.len() as u32 - 1
        });
        let occupants = &mut self.occupants[slot as usize];
        if occupants.len() < NAMES_PER_LOCAL && !occupants.contains(name) {
            occupants.push(name.clone());
        }
        slot
    }

    pub(super) fn free_local(&mut self, slot: u32) {
        self.free.entry(self.method.locals[slot as usize].ty.clone()).or_default().insert(slot);
    }

    pub(super) fn finish(mut self) -> Method {
        let mut names = Names::default();
        for (local, occupants) in self.method.locals.iter_mut().zip(self.occupants) {
            local.name = Some(names.fresh(&occupants.join("/")));
        }
        self.method
    }
}
