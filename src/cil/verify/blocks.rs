//! The labels and the protected blocks of a method, and the jumps that they allow.

use std::collections::HashMap;

use crate::cil::assembly::{Handler, Item, Method};
use crate::cil::instruction::Op;
use crate::cil::types::Name;
use crate::locale::{Message, closest, message};
use crate::source::Diagnostic;

pub(super) struct Blocks {
    labels: HashMap<Name, usize>,
    all: Vec<Block>,
    /// For each line, the innermost block around it.
    around: Vec<Option<usize>>,
    /// For each line, the first instruction from there on. It is what a jump to a label reaches.
    instructions: Vec<usize>,
}

struct Block {
    kind: Kind,
    /// The line that opens it.
    opening: usize,
    outer: Option<usize>,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Try,
    Catch,
    /// `finally` or `fault`.
    Cleanup,
}

/// A fault at a line of a method.
pub(super) fn fault_at(method: &Method, at: usize, message: Message) -> Diagnostic {
    let span = method.body.get(at).and_then(|line| line.span).or(method.span);
    Diagnostic::syntax(span.unwrap_or_default(), message)
}

impl Blocks {
    pub(super) fn of(method: &Method) -> Result<Self, Diagnostic> {
        let lines = method.body.len();
        let mut blocks = Blocks {
            labels: HashMap::new(),
            all: Vec::new(),
            around: Vec::with_capacity(lines + 1),
            instructions: vec![lines; lines + 1],
        };
        for (at, line) in method.body.iter().enumerate().rev() {
            blocks.instructions[at] =
                if line.op().is_some() { at } else { blocks.instructions[at + 1] };
        }
        blocks.survey(method)?;
        blocks.check_labels(method)?;
        Ok(blocks)
    }

    fn survey(&mut self, method: &Method) -> Result<(), Diagnostic> {
        let mut open: Option<usize> = None;
        for (at, line) in method.body.iter().enumerate() {
            if let (Item::Handler(_) | Item::EndTry, Some(closed)) = (&line.item, open) {
                let Block { opening, outer, .. } = self.all[closed];
                if self.instructions[opening] > at {
                    return Err(fault_at(method, opening, message!(cil_empty_block)));
                }
                open = outer;
            }
            self.around.push(open);
            let kind = match &line.item {
                Item::Label(label) if self.labels.insert(label.clone(), at).is_some() => {
                    let fault = fault_at(method, at, message!(cil_label_twice, label = &**label));
                    return Err(fault.hint(message!(cil_rename_hint)));
                }
                Item::Try => Kind::Try,
                Item::Handler(Handler::Catch(_)) => Kind::Catch,
                Item::Handler(Handler::Finally | Handler::Fault) => Kind::Cleanup,
                Item::Op(_) | Item::Label(_) | Item::Comment(_) | Item::EndTry => continue,
            };
            self.all.push(Block { kind, opening: at, outer: open });
            open = Some(self.all.len() - 1);
        }
        self.around.push(None);
        Ok(())
    }

    fn check_labels(&self, method: &Method) -> Result<(), Diagnostic> {
        for (at, line) in method.body.iter().enumerate() {
            let targets = line.op().map_or(&[][..], Op::targets);
            let Some(label) = targets.iter().find(|label| !self.labels.contains_key(*label)) else {
                continue;
            };
            let mut known: Vec<&str> = self.labels.keys().map(|known| &**known).collect();
            known.sort_unstable();
            let hint = match closest(label, known) {
                Some(choice) => message!(did_you_mean, choice),
                None => message!(cil_no_label_hint, label = &**label),
            };
            return Err(fault_at(method, at, message!(cil_no_label, label = &**label)).hint(hint));
        }
        Ok(())
    }

    /// The line of a label.
    pub(super) fn line(&self, label: &str) -> usize {
        self.labels[label]
    }

    /// The line of the first instruction at or after this line.
    pub(super) fn instruction_from(&self, at: usize) -> usize {
        self.instructions[at]
    }

    /// The blocks around a line, innermost first.
    fn enclosing(&self, at: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(self.around[at], |&block| self.all[block].outer)
    }

    /// Whether a line is in a block, and is to be entered with an empty stack as the top of a `.try`.
    pub(super) fn starts_try(&self, at: usize) -> bool {
        self.around[at].is_some_and(|block| self.is_top_of_try(block, at))
    }

    fn is_top_of_try(&self, block: usize, instruction: usize) -> bool {
        let Block { kind, opening, .. } = self.all[block];
        kind == Kind::Try && self.instructions[opening] == instruction
    }

    /// Checks that an instruction passes control only where its block lets it.
    pub(super) fn permit(&self, method: &Method, at: usize, op: &Op) -> Result<(), Diagnostic> {
        let refuse = |message, hint| Err(fault_at(method, at, message).hint(hint));
        let mut kinds = self.enclosing(at).map(|block| self.all[block].kind);
        if *op == Op::Ret && kinds.next().is_some() {
            return refuse(message!(cil_ret_in_block), message!(cil_ret_in_block_hint));
        }
        if *op == Op::Endfinally && kinds.next() != Some(Kind::Cleanup) {
            return refuse(message!(cil_stray_endfinally), message!(cil_stray_endfinally_hint));
        }
        if *op == Op::Rethrow && kinds.find(|&kind| kind != Kind::Try) != Some(Kind::Catch) {
            return refuse(message!(cil_stray_rethrow), message!(cil_stray_rethrow_hint));
        }
        for label in op.targets() {
            let to = self.instructions[self.line(label)];
            let is_inside = |block| self.enclosing(at).any(|around| around == block);
            let entered = |&block: &usize| !is_inside(block) && self.is_top_of_try(block, to);
            let common = self.enclosing(to).find(|block| !entered(block));
            let mut left = self.enclosing(at).take_while(|&block| Some(block) != common).peekable();
            let may_leave = matches!(op, Op::Leave(_));
            if !common.is_none_or(is_inside) || (left.peek().is_some() && !may_leave) {
                return refuse(message!(cil_jump_crosses), message!(cil_jump_crosses_hint));
            }
            if left.any(|block| self.all[block].kind == Kind::Cleanup) {
                return refuse(message!(cil_leave_finally), message!(cil_end_finally_hint));
            }
        }
        Ok(())
    }

    /// How to end the block that the line before this one is in.
    pub(super) fn ending_hint(&self, at: usize) -> Message {
        let block = at.checked_sub(1).and_then(|before| self.around[before]);
        match block.map(|block| self.all[block].kind) {
            Some(Kind::Cleanup) => message!(cil_end_finally_hint),
            Some(Kind::Try | Kind::Catch) | None => message!(cil_block_past_end_hint),
        }
    }
}
