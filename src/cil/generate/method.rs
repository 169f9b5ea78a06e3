//! A method that is being written: its lines, the types on its stack, and its locals.

use std::collections::{BTreeSet, HashMap};

use crate::cil::assembly::{Item, Line, Method, Variable};
use crate::cil::effect::effect;
use crate::cil::instruction::{Name, Op, Type};

/// The variables that a local is named after, when several take turns in it.
const NAMES_PER_LOCAL: usize = 4;

pub struct Draft {
    method: Method,
    pub stack: Vec<Type>,
    /// The names of the variables that each local has held.
    tenants: Vec<Vec<Name>>,
    free: HashMap<Type, BTreeSet<u32>>,
}

impl Draft {
    pub fn new(method: Method) -> Self {
        Draft { method, stack: Vec::new(), tenants: Vec::new(), free: HashMap::new() }
    }

    pub fn push(&mut self, line: Line) {
        match &line.item {
            Item::Op(Op::Dup) => self.stack.extend(self.stack.last().cloned()),
            Item::Op(op) => {
                let effect = effect(op, &self.method);
                self.stack.truncate(self.stack.len() - effect.takes.len());
                self.stack.extend(effect.gives);
            }
            Item::Catch(class) => self.stack.push(class.clone()),
            _ => {}
        }
        self.method.body.push(line);
    }

    /// The lowest free local of this type, or else a new one.
    pub fn take_local(&mut self, name: &Name, ty: &Type) -> u32 {
        let slot = self.free.get_mut(ty).and_then(BTreeSet::pop_first).unwrap_or_else(|| {
            self.method.locals.push(Variable { name: None, ty: ty.clone() });
            self.tenants.push(Vec::new());
            self.tenants.len() as u32 - 1
        });
        let tenants = &mut self.tenants[slot as usize];
        if tenants.len() < NAMES_PER_LOCAL && !tenants.contains(name) {
            tenants.push(name.clone());
        }
        slot
    }

    pub fn free_local(&mut self, slot: u32) {
        self.free.entry(self.method.locals[slot as usize].ty.clone()).or_default().insert(slot);
    }

    pub fn finish(mut self) -> Method {
        let mut names = super::Names::default();
        for (local, tenants) in self.method.locals.iter_mut().zip(self.tenants) {
            local.name = Some(names.fresh(&tenants.join("/")));
        }
        self.method
    }
}
