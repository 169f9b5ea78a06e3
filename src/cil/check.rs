//! Follows every path through a method, to find the height of the stack at each line.
//!
//! It also tells integers from references. Which class a reference has is left to the machine.

use std::collections::HashMap;

use super::assembly::{Dispatch, Item, Method, Role};
use super::effect::{Numbers, effect};
use super::instruction::{Op, Type};
use super::limits;
use crate::source::words::{self, count};
use crate::source::{Diagnostic, Fault};

/// The values on the stack that a message lists.
pub const LISTED_VALUES: usize = 8;

pub struct Heights {
    /// The height after each line; `None` for a line that no path reaches.
    pub after: Vec<Option<u32>>,
    /// The least `.maxstack` that will do.
    pub max: u32,
}

pub fn check(method: &Method) -> Result<Heights, Diagnostic> {
    let lines = method.body.len();
    let bottom = Entry { ty: Type::Void, below: EMPTY, height: 0 };
    let mut flow = Flow {
        method,
        numbers: Numbers::of(method),
        labels: HashMap::new(),
        blocks: Vec::with_capacity(lines),
        entries: vec![bottom],
        before: vec![None; lines + 1],
        pending: Vec::new(),
        heights: Heights { after: vec![None; lines], max: 0 },
    };
    if method.dispatch != Dispatch::Abstract || method.ops().next().is_some() {
        flow.survey()?;
        flow.reach(0, EMPTY, 0)?;
    }
    while let Some((line, stack)) = flow.pending.pop() {
        flow.visit(line, stack)?;
    }
    Ok(flow.heights)
}

/// A stack is the index of its top entry, so that paths share what lies below.
type Stack = usize;
const EMPTY: Stack = 0;

struct Entry {
    ty: Type,
    below: Stack,
    height: u32,
}

struct Flow<'a> {
    method: &'a Method,
    numbers: Numbers<'a>,
    labels: HashMap<&'a str, usize>,
    /// For each line, the line that opens the innermost `.try` or `catch` around it.
    blocks: Vec<Option<usize>>,
    entries: Vec<Entry>,
    before: Vec<Option<Stack>>,
    pending: Vec<(usize, Stack)>,
    heights: Heights,
}

impl Flow<'_> {
    /// Finds the labels and the blocks. A handler is entered with the exception on the stack.
    fn survey(&mut self) -> Result<(), Diagnostic> {
        let mut open = Vec::new();
        for (at, line) in self.method.body.iter().enumerate() {
            if matches!(line.item, Item::Catch(_) | Item::EndTry) {
                open.pop();
            }
            self.blocks.push(open.last().copied());
            match &line.item {
                Item::Label(label) if self.labels.insert(label, at).is_some() => {
                    let message = format!("the label `{label}` is defined twice");
                    return Err(self.syntax(at, message).hint("rename one of them"));
                }
                Item::Try => open.push(at),
                Item::Catch(class) => {
                    open.push(at);
                    let stack = self.push(EMPTY, class.clone(), at)?;
                    self.heights.after[at] = Some(1);
                    self.reach(at + 1, stack, at)?;
                }
                _ => {}
            }
        }
        for (at, line) in self.method.body.iter().enumerate() {
            let target = line.op().and_then(Op::target);
            if let Some(label) = target.filter(|label| !self.labels.contains_key(&***label)) {
                let mut known: Vec<&str> = self.labels.keys().copied().collect();
                known.sort_unstable();
                let hint = match words::closest(label, known) {
                    Some(known) => format!("did you mean `{known}`?"),
                    None => format!("write `{label}:` before the instruction to jump to"),
                };
                return Err(self.syntax(at, format!("there is no label `{label}`")).hint(hint));
            }
        }
        Ok(())
    }

    fn visit(&mut self, at: usize, stack: Stack) -> Result<(), Diagnostic> {
        let Some(line) = self.method.body.get(at) else {
            let last = self.method.body.iter().rposition(|line| line.op().is_some()).unwrap_or(at);
            return match self.method.role {
                Role::BareList => self.finish(last, stack),
                _ => Err(self.fault(last, stack, "the method runs past its end").hint("add `ret`")),
            };
        };
        let after = match &line.item {
            Item::Op(op) => self.apply(at, op, stack)?,
            Item::Try if stack != EMPTY => {
                let fault = self.fault(at, stack, "the stack must be empty on entering `.try`");
                return Err(fault.hint("store the values in locals, and load them afterwards"));
            }
            Item::Catch(_) | Item::EndTry => {
                let fault = self.fault(at, stack, "a `.try` or `catch` block runs past its end");
                return Err(fault.hint("end it with `leave` and a label after the last handler"));
            }
            _ => stack,
        };
        self.heights.after[at] = Some(self.entries[after].height);
        if let Some(op) = line.op()
            && let Some(label) = op.target()
        {
            let target = self.labels[&**label];
            self.permit_jump(at, target, matches!(op, Op::Leave(_)))?;
            self.reach(target, after, at)?;
        }
        match line.op().is_none_or(Op::falls_through) {
            true => self.reach(at + 1, after, at),
            false => Ok(()),
        }
    }

    /// The stack after an instruction.
    fn apply(&mut self, at: usize, op: &Op, stack: Stack) -> Result<Stack, Diagnostic> {
        let effect = effect(&self.numbers.substitute(op), self.method);
        let (mnemonic, needed) = (op.mnemonic(), effect.takes.len().max((*op == Op::Dup).into()));
        if (self.entries[stack].height as usize) < needed {
            let message = format!("`{mnemonic}` needs {}", count(needed, "value"));
            let hint = "the operands are pushed first, and the instruction comes after them";
            return Err(self.fault(at, stack, &message).hint(hint));
        }
        let mut rest = stack;
        for wanted in effect.takes.iter().rev() {
            let found = &self.entries[rest].ty;
            if let Some(hint) = mismatch(wanted, found) {
                let message = format!("`{mnemonic}` needs `{wanted}` where it finds `{found}`");
                return Err(self.fault(at, stack, &message).hint(hint));
            }
            rest = self.entries[rest].below;
        }
        match (op, effect.gives) {
            (Op::Ret, _) if self.blocks[at].is_some() => {
                let fault = self.syntax(at, "`ret` cannot leave a `.try` or `catch` block".into());
                Err(fault.hint("`leave` the block first"))
            }
            (Op::Ret, _) if self.method.role == Role::BareList => {
                self.finish(at, stack).map(|()| EMPTY)
            }
            (Op::Ret, _) if rest != EMPTY => {
                let message = format!("`ret` takes {} here", count(needed, "value"));
                Err(self.fault(at, stack, &message).hint("use up what is left over, or `pop` it"))
            }
            (Op::Leave(_) | Op::Throw, _) => Ok(EMPTY),
            (Op::Dup, _) => self.push(stack, self.entries[stack].ty.clone(), at),
            (_, Some(result)) => self.push(rest, result, at),
            (_, None) => Ok(rest),
        }
    }

    /// The end of a bare list.
    fn finish(&self, at: usize, stack: Stack) -> Result<(), Diagnostic> {
        if self.entries[stack].height <= 1 {
            return Ok(());
        }
        let fault = self.fault(at, stack, "a list of instructions must end with one value at most");
        Err(fault.hint("an operation is missing, or a value was pushed twice"))
    }

    fn push(&mut self, below: Stack, ty: Type, at: usize) -> Result<Stack, Diagnostic> {
        let height = self.entries[below].height + 1;
        self.entries.push(Entry { ty, below, height });
        self.heights.max = self.heights.max.max(height);
        let top = self.entries.len() - 1;
        if let Some(declared) = self.method.max_stack.filter(|&declared| declared < height) {
            let fault = self.fault(at, top, &format!("`.maxstack` is {declared}"));
            return Err(fault.hint(format!("raise it to {height} or more")));
        }
        if height as usize > limits::SLOTS {
            let message = format!("CIL's stack holds at most {}", count(limits::SLOTS, "value"));
            return Err(Diagnostic { fault: Fault::Limit, ..self.syntax(at, message) });
        }
        Ok(top)
    }

    /// Notes that line `from` leads to line `to` with this stack.
    fn reach(&mut self, to: usize, stack: Stack, from: usize) -> Result<(), Diagnostic> {
        let Some(known) = self.before[to] else {
            self.before[to] = Some(stack);
            self.pending.push((to, stack));
            return Ok(());
        };
        let (known, found) = (&self.entries[known], &self.entries[stack]);
        let message = if known.height != found.height {
            let (known, found) = (count(known.height as usize, "value"), found.height);
            format!(
                "one path reaches this label with {known} on the stack, and another with {found}"
            )
        } else if mismatch(&known.ty, &found.ty).is_some() {
            let (known, found) = (&known.ty, &found.ty);
            format!("one path reaches this label with `{known}` on top, and another with `{found}`")
        } else {
            return Ok(());
        };
        let mut fault = Diagnostic { fault: Fault::Type, ..self.syntax(to, message) };
        let other = self.method.body[from].span;
        fault.related.extend(other.map(|span| (span, "the other path comes from here".into())));
        Err(fault.hint("every path to a label must leave the stack the same"))
    }

    fn permit_jump(&self, from: usize, to: usize, leaves: bool) -> Result<(), Diagnostic> {
        let mut around = std::iter::successors(Some(self.blocks[from]), |block| {
            block.filter(|_| leaves).map(|opening| self.blocks[opening])
        });
        if around.any(|block| block == self.blocks[to]) {
            return Ok(());
        }
        let fault = self.syntax(from, "this jump crosses the edge of a `.try` or `catch`".into());
        Err(fault.hint("enter a `.try` at its top, and get out with `leave`"))
    }

    fn syntax(&self, at: usize, message: String) -> Diagnostic {
        let span = self.method.body.get(at).and_then(|line| line.span).or(self.method.span);
        Diagnostic::syntax(span.unwrap_or_default(), message)
    }

    fn fault(&self, at: usize, stack: Stack, message: &str) -> Diagnostic {
        let entries = std::iter::successors(Some(&self.entries[stack]), |entry| {
            Some(&self.entries[entry.below])
        });
        let types = entries.map(|entry| entry.ty.to_string());
        let state = describe_stack(types, self.entries[stack].height as usize);
        Diagnostic { fault: Fault::Type, ..self.syntax(at, format!("{message}, but {state}")) }
    }
}

/// `the stack is empty`, or `the stack holds 2 values: [1, 2]` with the top last.
pub fn describe_stack(top_first: impl Iterator<Item = String>, height: usize) -> String {
    let mut values: Vec<String> = top_first.take(height.min(LISTED_VALUES)).collect();
    values.extend((height > LISTED_VALUES).then(|| "…".to_owned()));
    values.reverse();
    match height {
        0 => "the stack is empty".into(),
        _ => format!("the stack holds {}: [{}]", count(height, "value"), values.join(", ")),
    }
}

/// A hint, if a `found` cannot stand for a `wanted`.
fn mismatch(wanted: &Type, found: &Type) -> Option<&'static str> {
    let alike = (wanted.is_integer() && found.is_integer())
        || (wanted.is_reference() && found.is_reference());
    match (wanted, found) {
        _ if alike || wanted == found => None,
        (Type::Any, _) | (_, Type::Any) => None,
        (Type::Object, _) if found.is_integer() => {
            Some("`box int32` makes an object of an integer")
        }
        (_, Type::Object) if wanted.is_integer() => {
            Some("`unbox.any int32` takes the integer out of a box")
        }
        (_, Type::Address) => Some("follow `unbox` with `ldobj int32`, or use `unbox.any`"),
        _ => Some("check the order in which the operands are pushed"),
    }
}
