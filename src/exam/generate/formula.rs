//! The arithmetic of a run, read off its recording. Where no number steers a run, the same steps
//! give its result for any other digits and operators, hundreds of times faster than running it.

use std::collections::HashMap;

use crate::run::{Arithmetic, Event, Outcome, Shown};
use crate::source::Span;

pub(super) struct Formula {
    steps: Vec<Step>,
    /// Nothing, if the run fails.
    result: Option<Operand>,
}

struct Step {
    /// Which of the program's operators it applies.
    operator: usize,
    left: Operand,
    right: Operand,
}

#[derive(Clone, Copy)]
enum Operand {
    Literal(usize),
    Step(usize),
    Given(i32),
}

impl Formula {
    /// From a run in which every operator adds, and the `literals` are so unlike each other that a
    /// number tells where it came from.
    pub(super) fn trace(
        events: &[Event],
        end: &Outcome,
        literals: &[i32],
        operators: &[Span],
    ) -> Self {
        let mut origins: HashMap<i32, Operand> =
            literals.iter().enumerate().map(|(at, &value)| (value, Operand::Literal(at))).collect();
        let origin = |origins: &HashMap<i32, Operand>, value| {
            origins.get(&value).copied().unwrap_or(Operand::Given(value))
        };
        // Each term that is being evaluated, with the numbers that its subterms have given.
        let (mut open, mut steps) = (Vec::<(Span, Vec<Operand>)>::new(), Vec::new());
        for event in events {
            if let Event::Eval { span, .. } = event {
                open.push((*span, Vec::new()));
            } else if let Event::Return { value } = event
                && let Some((span, operands)) = open.pop()
                && let &Some(Shown::Int(value)) = value
            {
                let operator = operators.iter().position(|&it| it == span);
                if let (Some(operator), &[left, right]) = (operator, &operands[..]) {
                    origins.insert(value, Operand::Step(steps.len()));
                    steps.push(Step { operator, left, right });
                }
                if let Some((_, operands)) = open.last_mut() {
                    operands.push(origin(&origins, value));
                }
            }
        }
        Formula { steps, result: number(end).map(|value| origin(&origins, value)) }
    }

    /// The run's number, or `Some(None)` if it fails. Nothing, if it meets a number that is
    /// negative or above `largest`, or ends in 0. `values` is room to work in.
    pub(super) fn apply(
        &self,
        digits: &[i32],
        operators: &[Arithmetic],
        largest: u32,
        values: &mut Vec<i32>,
    ) -> Option<Option<i32>> {
        let value = |operand, values: &[i32]| match operand {
            Operand::Literal(at) => digits[at],
            Operand::Step(at) => values[at],
            Operand::Given(value) => value,
        };
        values.clear();
        for step in &self.steps {
            let (left, right) = (value(step.left, values), value(step.right, values));
            let result = match operators[step.operator] {
                Arithmetic::Add => left.checked_add(right)?,
                Arithmetic::Subtract => left.checked_sub(right)?,
                Arithmetic::Multiply => left.checked_mul(right)?,
                Arithmetic::Divide | Arithmetic::Remainder => return None,
            };
            if u32::try_from(result).ok()? > largest {
                return None;
            }
            values.push(result);
        }
        let result = self.result.map(|operand| value(operand, values));
        (result != Some(0)).then_some(result)
    }
}

/// The integer that a run ends in.
pub(super) fn number(end: &Outcome) -> Option<i32> {
    if let Outcome::Value(value) = end { value.parse().ok() } else { None }
}
