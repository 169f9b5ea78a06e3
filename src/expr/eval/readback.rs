//! A closure as a term: its code with its environment substituted in. Given names stay free.

use std::collections::HashMap;

use super::heap::{GLOBAL, Heap, Stored};
use super::value::{Closure, Value};
use crate::expr::subst::{Replacement, Substitution, group_member};
use crate::expr::{Expr, Name};
use crate::run::{CellId, FrameId, Limit, Scope};
use crate::source::limits;

/// The term that behaves as the closure does.
pub(super) fn close(heap: &Heap, function: &Closure) -> Result<Expr, Limit> {
    let ceiling = Expr::live_bytes() + limits::RUN_BYTES;
    let mut closed: HashMap<Key, Expr> = HashMap::new();
    let mut pending = vec![(None, function.clone())];
    loop {
        let Some((key, closure)) = pending.last().cloned() else {
            unreachable!("the root is last")
        };
        let needs: Vec<_> = closure
            .code
            .free()
            .iter()
            .filter_map(|name| Some((name.clone(), meaning(heap, name, closure.frame)?)))
            .collect();
        let missing = needs.iter().filter(|(_, (key, _))| !closed.contains_key(key));
        let waiting = pending.len();
        pending.extend(missing.map(|(_, (key, closure))| (Some(*key), closure.clone())));
        if pending.len() > waiting {
            continue;
        }
        let pairs = needs
            .into_iter()
            .map(|(name, (key, _))| (name, Replacement::Term(closed[&key].clone())));
        let term = Substitution::new(Scope::Subst, pairs).apply(&closure.code, &mut 0)?;
        if Expr::live_bytes() > ceiling {
            return Err(Limit::Memory);
        }
        match key {
            Some(key) => _ = closed.entry(key).or_insert(term),
            None => return Ok(term),
        }
        pending.pop();
    }
}

/// A slot: two frames may share a cell, and only one of them be a recursive group.
type Key = (FrameId, CellId);

/// The code that a name stands for. A recursive name stands for its whole group, so no cycle arises.
fn meaning(heap: &Heap, name: &Name, from: Option<FrameId>) -> Option<(Key, Closure)> {
    let outward = std::iter::successors(from, |&id| heap.frames[id].parent);
    let (id, slot) =
        outward.take_while(|&id| id != GLOBAL).find_map(|id| Some((id, heap.slot(id, name)?)))?;
    let frame = &heap.frames[id];
    let closure = match (&frame.group, &heap.cells[slot.cell]) {
        (Some(group), _) => {
            let binder = group.form.binders().iter().find(|binder| binder.name == *name)?;
            Closure { code: group_member(group, binder), frame: frame.parent }
        }
        (_, Stored::Delayed(closure, _) | Stored::Value(Value::Function(closure))) => {
            closure.clone()
        }
        (_, Stored::Value(value)) => Closure { code: value.term(frame.span), frame: None },
    };
    Some(((id, slot.cell), closure))
}
