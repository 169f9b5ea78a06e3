//! Carries out the steps of a generator.

use super::builder::Builder;
use super::step::{Rule, Step};
use crate::cil::assembly::Item;
use crate::cil::instruction::{Op, Slot};
use crate::cil::limits;
use crate::cil::types::Type;
use crate::locale::message;
use crate::source::{Diagnostic, Fault};

impl Builder<'_> {
    /// Compiles `root`, asking `rule` for the steps of each node.
    pub(super) fn perform<Node>(
        &mut self,
        root: Node,
        mut rule: impl FnMut(&mut Self, Node) -> Rule<Node>,
    ) -> Result<(), Diagnostic> {
        let mut pending = vec![(None, Step::Node(root))];
        while let Some((span, step)) = pending.pop() {
            self.span = span;
            if let Some(node) = self.step(step)? {
                let (span, steps) = rule(self, node);
                pending.extend(steps.into_iter().rev().map(|step| (span, step)));
            }
            if self.lines > limits::LINES {
                let message = message!(cil_too_many_lines, limit = limits::LINES);
                let fault = Diagnostic::new(Fault::Limit, span.unwrap_or_default(), message);
                return Err(fault.hint(message!(cil_too_many_lines_hint)));
            }
        }
        Ok(())
    }

    /// Performs a step, unless it is a node.
    fn step<Node>(&mut self, step: Step<Node>) -> Result<Option<Node>, Diagnostic> {
        match step {
            Step::Node(node) => return Ok(Some(node)),
            Step::Line(item) => self.line(item, None),
            Step::Noted(op, note) => self.line(Item::Op(op), Some(note)),
            Step::Box(ty) => {
                if self.draft().stack.last().is_some_and(Type::is_integer) {
                    self.emit(Op::Box(ty));
                }
            }
            Step::Unbox(ty) => self.unbox(ty),
            Step::Open(variables) => self.open_scope(variables),
            Step::Enter => self.scopes.enter(),
            Step::Close => self.close_scope(),
            Step::Reserve(variable) => self.reserve(variable),
            Step::Load(variable) => self.load(variable),
            Step::Target(variable) => self.target(variable),
            Step::Store(variable) => self.store(variable),
            Step::Begin(function) => self.begin(function),
            Step::End => self.end(),
            Step::Spill => self.spill(),
            Step::Reload => {
                for slot in self.spills.pop().into_iter().flatten().rev() {
                    self.noted(Op::Ldloc(Slot::Number(slot)), message!(cil_note_reload));
                    self.draft().free_local(slot);
                }
            }
            Step::OtherArm => _ = self.draft().stack.pop(),
            Step::Refuse => {
                return Err(Diagnostic::new(
                    Fault::Type,
                    self.span.unwrap_or_default(),
                    message!(cil_no_code),
                ));
            }
        }
        Ok(None)
    }

    fn spill(&mut self) {
        let mut slots = Vec::new();
        while let Some(ty) = self.draft().stack.last().cloned() {
            let slot = self.draft().take_local(&"spill".into(), &ty);
            self.noted(Op::Stloc(Slot::Number(slot)), message!(cil_note_spill));
            slots.push(slot);
        }
        self.spills.push(slots);
    }
}
