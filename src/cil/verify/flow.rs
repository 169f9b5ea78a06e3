//! Follows the paths through a method until what is known at each line stops changing.

use std::collections::BTreeSet;

use super::blocks::fault_at;
use super::encoding::Room;
use super::rules::{Refusal, Rules};
use super::stack::{EMPTY, Known, Stack, Stacks};
use crate::cil::assembly::{Dispatch, Handler, Item, Role};
use crate::cil::instruction::Op;
use crate::cil::limits;
use crate::cil::needs::Listed;
use crate::cil::types::Type;
use crate::locale::{Message, message};
use crate::source::{Diagnostic, Fault};

pub(super) struct Findings {
    pub(super) lines: Vec<Finding>,
    /// The least `.maxstack` that will do.
    pub(super) max_stack: u32,
}

/// See the fields of [`Line`](crate::cil::Line).
#[derive(Clone, Copy, Default)]
pub(super) struct Finding {
    pub(super) height: Option<u32>,
    pub(super) is_native: bool,
}

type Checked<T = ()> = Result<T, Diagnostic>;

pub(super) fn follow(rules: &Rules, room: Option<Room>) -> Checked<Findings> {
    let lines = rules.method.body.len();
    let mut flow = Flow {
        rules,
        room,
        stacks: Stacks::new(),
        before: vec![None; lines + 1],
        pending: BTreeSet::new(),
        steps_left: limits::VERIFIER_STEPS + lines,
        findings: Findings { lines: vec![Finding::default(); lines], max_stack: 0 },
    };
    if rules.method.dispatch != Dispatch::Abstract {
        flow.enter()?;
        while let Some(line) = flow.pending.pop_first() {
            flow.visit(line)?;
        }
        flow.check_backward_jumps()?;
        rules.check_construction(|line| flow.before[line].is_some())?;
    }
    Ok(flow.findings)
}

struct Flow<'a> {
    rules: &'a Rules<'a>,
    room: Option<Room>,
    stacks: Stacks,
    /// The stack before each line that a path has reached.
    before: Vec<Option<Stack>>,
    /// The lines to visit. Taking the first lets paths meet before they go on.
    pending: BTreeSet<usize>,
    steps_left: usize,
    findings: Findings,
}

impl Flow<'_> {
    /// A method is entered at its top and at each handler. A `catch` finds the exception on the stack.
    fn enter(&mut self) -> Checked {
        self.reach(0, EMPTY, 0)?;
        for (at, line) in self.rules.method.body.iter().enumerate() {
            let Item::Handler(handler) = &line.item else { continue };
            let stack = match handler {
                Handler::Catch(class) => {
                    self.rules.classes.id(class, line.span.unwrap_or_default())?;
                    self.push(EMPTY, Known::of(class.clone()), at)?
                }
                Handler::Finally | Handler::Fault => EMPTY,
            };
            self.reach(at + 1, stack, at)?;
        }
        Ok(())
    }

    fn visit(&mut self, at: usize) -> Checked {
        let (method, blocks) = (self.rules.method, self.rules.blocks);
        let stack = self.before[at].unwrap_or(EMPTY);
        self.spend(at)?;
        let Some(line) = method.body.get(at) else {
            let last = method.body.iter().rposition(|line| line.op().is_some()).unwrap_or(at);
            if method.role == Role::BareList {
                return self.finish(last, stack);
            }
            let Listed { height, values } = self.stacks.listed(stack);
            let fault = self.fault(last, message!(cil_method_past_end, height, values));
            return Err(fault.hint(message!(cil_method_past_end_hint)));
        };
        if stack != EMPTY && (line.item == Item::Try || blocks.starts_try(at)) {
            let Listed { height, values } = self.stacks.listed(stack);
            let fault = self.fault(at, message!(cil_try_not_empty, height, values));
            return Err(fault.hint(message!(cil_try_not_empty_hint)));
        }
        let op = match &line.item {
            Item::Op(op) => op,
            Item::Label(_) | Item::Comment(_) | Item::Try => return self.reach(at + 1, stack, at),
            Item::Handler(_) | Item::EndTry => {
                let Listed { height, values } = self.stacks.listed(stack);
                let fault = self.fault(at, message!(cil_block_past_end, height, values));
                return Err(fault.hint(blocks.ending_hint(at)));
            }
        };
        let after = self.apply(at, op, stack)?;
        self.findings.lines[at].height = Some(self.stacks.height(after));
        for label in op.targets() {
            self.reach(blocks.line(label), after, at)?;
        }
        if op.falls_through() { self.reach(at + 1, after, at) } else { Ok(()) }
    }

    /// The stack after an instruction.
    fn apply(&mut self, at: usize, op: &Op, stack: Stack) -> Checked<Stack> {
        let method = self.rules.method;
        let instruction = self.rules.instruction(at, op)?;
        let count = instruction.takes.len().max((*op == Op::Dup).into());
        if (self.stacks.height(stack) as usize) < count {
            let Listed { height, values } = self.stacks.listed(stack);
            let message =
                message!(cil_too_few_values, mnemonic = op.mnemonic(), count, height, values);
            return Err(self.fault(at, message).hint(message!(cil_too_few_values_hint)));
        }
        let (mut operands, mut rest) = (vec![Known::Nothing; count], stack);
        for operand in operands.iter_mut().rev() {
            self.spend(at)?;
            let (top, below) = self.stacks.pop(rest);
            (*operand, rest) = (top.clone(), below);
        }
        let result = self
            .rules
            .result(&instruction, &operands)
            .map_err(|refusal| self.explain(refusal, at, op, stack))?;
        self.rules.blocks.permit(method, at, op)?;
        self.findings.lines[at].is_native = result == Some(Known::NativeInt);
        match (op, result) {
            (Op::Ret, _) if method.role == Role::BareList => self.finish(at, stack).map(|()| EMPTY),
            (Op::Ret, _) if rest != EMPTY => {
                let Listed { height, values } = self.stacks.listed(stack);
                let fault = self.fault(at, message!(cil_left_over, count, height, values));
                Err(fault.hint(message!(cil_left_over_hint)))
            }
            (Op::Leave(_) | Op::Throw | Op::Rethrow | Op::Endfinally, _) => Ok(EMPTY),
            (Op::Dup, Some(copy)) => self.push(stack, copy, at),
            (_, Some(result)) => self.push(rest, result, at),
            (_, None) => Ok(rest),
        }
    }

    fn explain(&self, refusal: Refusal, at: usize, op: &Op, stack: Stack) -> Diagnostic {
        let (mnemonic, listed) = (op.mnemonic(), self.stacks.listed(stack));
        match refusal {
            Refusal::Mismatch { wanted, found } => {
                let (hint, Listed { height, values }) = (mismatch_hint(&wanted, &found), listed);
                let (wanted, found) = (wanted.to_string(), found.to_string());
                self.fault(at, message!(cil_mismatch, mnemonic, wanted, found, height, values))
                    .hint(hint)
            }
            Refusal::Needs(needed) => self.fault(at, needed.message(mnemonic, listed)),
            Refusal::Forbidden { message, hint } => self.fault(at, message).hint(hint),
        }
    }

    /// The end of a bare list.
    fn finish(&self, at: usize, stack: Stack) -> Checked {
        if self.stacks.height(stack) <= 1 {
            return Ok(());
        }
        let Listed { height, values } = self.stacks.listed(stack);
        let fault = self.fault(at, message!(cil_list_leaves_many, height, values));
        Err(fault.hint(message!(cil_list_leaves_many_hint)))
    }

    fn push(&mut self, below: Stack, value: Known, at: usize) -> Checked<Stack> {
        let top = self.stacks.push(below, value);
        let height = self.stacks.height(top);
        self.findings.max_stack = self.findings.max_stack.max(height);
        if let Some(room) = self.room.filter(|room| room.height < height) {
            let values = self.stacks.listed(top).values;
            let declared = self.rules.method.max_stack.unwrap_or(room.height);
            return Err(if room.is_declared || declared != room.height {
                let fault = self.fault(at, message!(cil_max_stack, declared, height, values));
                fault.hint(message!(cil_max_stack_hint, height))
            } else {
                let fault = self
                    .fault(at, message!(cil_default_max_stack, room = room.height, height, values));
                fault.hint(message!(cil_default_max_stack_hint, height))
            });
        }
        if height as usize > limits::SLOTS {
            let fault = self.fault(at, message!(cil_stack_too_high, limit = limits::SLOTS));
            return Err(Diagnostic { fault: Fault::Limit, ..fault });
        }
        Ok(top)
    }

    /// Notes that line `from` leads to line `to` with this stack.
    fn reach(&mut self, to: usize, stack: Stack, from: usize) -> Checked {
        let merged = match self.before[to] {
            Some(known) => self.merge(known, stack, to, from)?,
            None => stack,
        };
        if self.before[to].replace(merged) != Some(merged) {
            self.pending.insert(to);
        }
        Ok(())
    }

    /// A stack that covers both. It is `known` itself, if that does.
    fn merge(&mut self, known: Stack, found: Stack, to: usize, from: usize) -> Checked<Stack> {
        let (first, second) = (self.stacks.height(known), self.stacks.height(found));
        if first != second {
            return Err(self.clash(to, from, message!(cil_heights_differ, first, second)));
        }
        let (mut left, mut right, mut merged, mut is_wider) = (known, found, Vec::new(), false);
        while left != right {
            self.spend(to)?;
            let ((first, below_left), (second, below_right)) =
                (self.stacks.pop(left), self.stacks.pop(right));
            let Some(value) = first.merge(second, self.rules.classes) else {
                let (first, second, depth) = (first.to_string(), second.to_string(), merged.len());
                return Err(self.clash(to, from, message!(cil_types_differ, first, second, depth)));
            };
            is_wider |= value != *first;
            merged.push(value);
            (left, right) = (below_left, below_right);
        }
        if !is_wider {
            return Ok(known);
        }
        Ok(merged.into_iter().rev().fold(left, |below, value| self.stacks.push(below, value)))
    }

    fn clash(&self, to: usize, from: usize, message: Message) -> Diagnostic {
        let fault = self.fault(to, message).hint(message!(cil_paths_differ_hint));
        match self.rules.method.body[from].span {
            Some(span) => fault.related(span, message!(cil_other_path)),
            None => fault,
        }
    }

    /// CIL is verified in one pass from the top, which takes the stack to be empty wherever nothing
    /// above leads.
    fn check_backward_jumps(&self) -> Checked {
        let (body, blocks) = (&self.rules.method.body, self.rules.blocks);
        let mut is_led_to = vec![false; body.len() + 1];
        for (at, line) in body.iter().enumerate() {
            if let Item::Handler(_) = line.item {
                is_led_to[blocks.instruction_from(at)] = true;
            }
            let (Some(op), Some(stack)) = (line.op(), self.before[at]) else { continue };
            if stack != EMPTY && !is_led_to[at] {
                let Listed { height, values } = self.stacks.listed(stack);
                let fault = self.fault(at, message!(cil_backward_jump, height, values));
                return Err(fault.hint(message!(cil_try_not_empty_hint)));
            }
            for label in op.targets() {
                is_led_to[blocks.instruction_from(blocks.line(label))] = true;
            }
            is_led_to[blocks.instruction_from(at + 1)] |= op.falls_through();
        }
        Ok(())
    }

    fn spend(&mut self, at: usize) -> Checked {
        self.steps_left = self.steps_left.checked_sub(1).ok_or_else(|| {
            let fault = self.fault(at, message!(cil_too_intricate)).hint(message!(cil_split_hint));
            Diagnostic { fault: Fault::Limit, ..fault }
        })?;
        Ok(())
    }

    fn fault(&self, at: usize, message: Message) -> Diagnostic {
        Diagnostic { fault: Fault::Type, ..fault_at(self.rules.method, at, message) }
    }
}

fn mismatch_hint(wanted: &Type, found: &Known) -> Message {
    let is_object = found.class() == Some(&Type::Object);
    match found {
        Known::Unconstructed(_) => message!(cil_construct_first_hint),
        Known::Address(_) | Known::AddressInBox(_) if !matches!(wanted, Type::Address(_)) => {
            message!(cil_read_address_hint)
        }
        _ if found.is_integer() && *wanted == Type::Object => message!(cil_box_hint),
        _ if matches!(wanted, Type::Address(_)) => message!(cil_address_hint),
        _ if is_object && wanted.is_integer() => message!(cil_unbox_hint),
        Known::Boxed if *wanted == Type::String => message!(cil_to_string_hint),
        Known::Reference(_) if is_object && wanted.is_reference() => {
            message!(cil_cast_hint, ty = wanted.to_string())
        }
        _ => message!(cil_order_hint),
    }
}
