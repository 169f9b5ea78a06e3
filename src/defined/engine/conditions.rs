//! Side conditions.

use super::store::Term;
use super::unify::Unifier;
use crate::defined::rules::{Calculation, Condition, Head, Op};
use crate::run::{Arithmetic, Comparison};
use crate::source::limits::RUN_BYTES;

#[derive(Clone, Copy)]
enum Value {
    Integer(i32),
    Truth(bool),
    Term(Term),
}

impl Unifier<'_> {
    /// Whether a condition holds of the metavariables in `frame`. It may fix some of them.
    pub(crate) fn holds(&mut self, condition: &Condition, frame: usize) -> bool {
        self.check(condition, frame).unwrap_or(false)
    }

    fn check(&mut self, condition: &Condition, frame: usize) -> Option<bool> {
        Some(match condition {
            Condition::Unify(left, right) => {
                let is_open = |op: &Op| matches!(op, Op::Slot(slot, _) if self.cells[frame + *slot as usize] == Term::NONE);
                let (matched, built) =
                    if right.iter().any(is_open) { (right, left) } else { (left, right) };
                let built = self.build(built, frame, None)?;
                self.matches(matched, frame, built)
            }
            Condition::Differ(left, right) => {
                let (left, right) =
                    (self.build(left, frame, None)?, self.build(right, frame, None)?);
                self.differ(left, right)
            }
            Condition::Lookup { map, key, value } => {
                let (map, key) = (self.build(map, frame, None)?, self.known(key, frame)?);
                let found = self.store.lookup(map, key)?;
                value.as_ref().is_none_or(|value| self.matches(value, frame, found))
            }
            Condition::Absent { key, map } => {
                let map =
                    self.build(map, frame, None).filter(|&map| self.store.head(map).is_map())?;
                if let Some(key) = self.known(key, frame) {
                    return Some(self.store.lookup(map, key).is_none());
                }
                let location = self.store.unused_location(map);
                self.matches(key, frame, location)
            }
            Condition::Compute { target, formula } => {
                let result = match (self.calculate(formula, frame)?, target) {
                    (Value::Truth(truth), None) => return Some(truth),
                    (Value::Truth(truth), Some(_)) => self
                        .store
                        .leaf(Head::Construct(self.store.definition.truths?[usize::from(truth)])),
                    (Value::Integer(number), _) => self.store.leaf(Head::Integer(number)),
                    (Value::Term(term), _) => term,
                };
                self.matches(target.as_ref()?, frame, result)
            }
        })
    }

    /// The term of a pattern, if it has no unknowns.
    fn known(&mut self, pattern: &[Op], frame: usize) -> Option<Term> {
        if matches!(*pattern, [Op::Slot(slot, _)] if self.cells[frame + slot as usize] == Term::NONE)
        {
            return None;
        }
        let built = self.build(pattern, frame, None)?;
        Some(self.resolve(built)).filter(|&term| !self.store.node(term).has_unknowns)
    }

    /// Whether no solution of their unknowns makes two terms equal.
    fn differ(&mut self, one: Term, other: Term) -> bool {
        let mark = self.mark();
        let unify = self.unify(one, other);
        self.undo(mark);
        !unify
    }

    fn calculate(&mut self, formula: &[Calculation], frame: usize) -> Option<Value> {
        let mut values = Vec::with_capacity(formula.len());
        for step in formula {
            let value = match *step {
                Calculation::Operand(ref pattern) => {
                    let term = self.known(pattern, frame)?;
                    if let Head::Integer(number) = self.store.head(term) {
                        Value::Integer(number)
                    } else {
                        Value::Term(term)
                    }
                }
                Calculation::Negate => {
                    self.arithmetic(Arithmetic::Subtract, Value::Integer(0), values.pop()?)?
                }
                Calculation::Arithmetic(operator) => {
                    let right = values.pop()?;
                    self.arithmetic(operator, values.pop()?, right)?
                }
                Calculation::Compare(operator) => {
                    let right = values.pop()?;
                    Value::Truth(self.comparison(operator, values.pop()?, right)?)
                }
            };
            values.push(value);
        }
        values.pop()
    }

    fn arithmetic(&mut self, operator: Arithmetic, left: Value, right: Value) -> Option<Value> {
        if let (Value::Integer(left), Value::Integer(right)) = (left, right) {
            let (result, wrapped) = operator.apply(left, right).ok()?;
            self.wrapped |= wrapped;
            return Some(Value::Integer(result));
        }
        let texts = [self.as_text(left)?, self.as_text(right)?];
        if operator != Arithmetic::Add {
            return None;
        }
        // Counting the string that there is no room for ends the run at its memory limit.
        let length = texts[0].len() + texts[1].len();
        if self.store.bytes() + 2 * length > RUN_BYTES {
            self.store.other_bytes += 2 * length;
            return None;
        }
        let joined = texts.concat();
        self.store.work += length as u64 / 16;
        Some(Value::Term(self.store.text(&joined)))
    }

    fn comparison(&mut self, operator: Comparison, left: Value, right: Value) -> Option<bool> {
        let equal = match (left, right) {
            (Value::Integer(left), Value::Integer(right)) => {
                return Some(operator.apply(left, right));
            }
            _ if !operator.is_equality() => {
                return Some(operator.apply(self.as_text(left)?, self.as_text(right)?));
            }
            (Value::Term(left), Value::Term(right)) => self.store.equivalent(left, right),
            _ => false,
        };
        Some(operator.apply(equal, true))
    }

    fn as_text(&self, value: Value) -> Option<&str> {
        let Value::Term(term) = value else { return None };
        let Head::Text(text) = self.store.head(term) else { return None };
        Some(self.store.texts.text(text))
    }
}
