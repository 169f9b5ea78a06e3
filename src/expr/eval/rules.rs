//! The rules of evaluation: what each construct does once it has its operands.

use super::checks;
use super::heap::{GLOBAL, Stored};
use super::machine::{Control, Machine, Passed, Task};
use super::value::{Closure, Stop, Value};
use crate::expr::print::negation;
use crate::expr::{Construct, Expr, Operator};
use crate::run::{CellId, Event, FrameId, Modifier};
use crate::source::Span;

/// What a rule leaves the machine to do.
type Next = Result<Control, Stop>;

impl Machine<'_> {
    /// `operands` has the values of the term's [operands](crate::expr::operands), in written order.
    pub(super) fn apply_rule(
        &mut self,
        term: &Expr,
        frame: FrameId,
        mut operands: Vec<Passed>,
    ) -> Next {
        let give = |value| Ok(Control::Answer(Ok(value)));
        let evaluate = |part: &Expr| Ok(Control::Eval(part.clone(), frame));
        let span = term.span;
        match term.construct() {
            Construct::Int(number) => give(Value::Int(number)),
            Construct::Bool(truth) => give(Value::Bool(truth)),
            Construct::Cell(cell) => give(Value::Cell(cell)),
            Construct::Name(_) => self.read_variable(term, frame),
            Construct::Replaced { by, binder, delayed } => {
                if !delayed && matches!(by.construct(), Construct::Location(_)) {
                    return self.read_variable(term, frame);
                }
                self.read_replacement(span, by, binder, delayed)
            }
            Construct::Binary { operator, right, .. } => {
                let left = take_value(&mut operands);
                let Some(decisive) = operator.short_circuit() else {
                    return self.operate(operator, [&left, &take_value(&mut operands)], span);
                };
                let is_decided = checks::truth(&left, operator.symbol(), span)? == decisive;
                if self.semantics.has(Modifier::Eager) {
                    let right = take_value(&mut operands);
                    checks::truth(&right, operator.symbol(), span)?;
                    return give(if is_decided { left } else { right });
                }
                if is_decided {
                    return give(left);
                }
                self.tasks.push(Task::Truth(operator, span));
                evaluate(right)
            }
            Construct::Not { .. } => {
                let symbol = negation(self.program.language);
                give(Value::Bool(!checks::truth(&take_value(&mut operands), symbol, span)?))
            }
            Construct::If { yes, no, .. } => {
                let holds = checks::truth(&take_value(&mut operands), "if", span)?;
                evaluate(if holds { yes } else { no })
            }
            Construct::Sequence { second, .. } => evaluate(second),
            Construct::Try { body, handler } => {
                self.tasks.push(Task::Handler(handler.clone(), frame));
                evaluate(body)
            }
            Construct::Decl { .. } => self.declare(term, operands, frame),
            Construct::DeclRec { functions, body, .. } => {
                self.declare_recursively(term, functions, body, frame)
            }
            Construct::Fun { .. } => give(Value::Function(self.function(term, frame))),
            Construct::Call { callee, .. } => {
                let function = checks::callee(take_value(&mut operands), span)?;
                self.call(&function, operands, frame, span, callee.span)
            }
            Construct::Invoke { function: name, .. } => {
                let function = self.function(checks::definition(self.program, name)?, GLOBAL);
                self.work += self.program.functions.len() as u64 / 8;
                self.call(&function, operands, frame, span, name.span)
            }
            Construct::Assign { variable, .. } => {
                let value = take_value(&mut operands);
                self.assign(variable, frame, value.clone())?;
                give(value)
            }
            Construct::New { .. } => {
                give(Value::Cell(self.allocate(take_value(&mut operands), span)))
            }
            Construct::Read { .. } => {
                give(self.read(checks::cell(&take_value(&mut operands), "*", span)?, span))
            }
            Construct::Bang { .. } => {
                let operand = take_value(&mut operands);
                if let Value::Bool(truth) = operand {
                    return give(Value::Bool(!truth));
                }
                give(self.read(checks::cell(&operand, "!", span)?, span))
            }
            Construct::Write { .. } => {
                let cell = checks::cell(&take_value(&mut operands), ":=", span)?;
                let value = take_value(&mut operands);
                self.write(cell, value.clone(), span);
                give(value)
            }
            Construct::While { body, .. } => {
                if !checks::truth(&take_value(&mut operands), "while", span)? {
                    return give(Value::Bool(false));
                }
                self.tasks.push(Task::Repeat(term.clone(), frame));
                evaluate(body)
            }
            Construct::When { body, .. } => {
                if !checks::truth(&take_value(&mut operands), "if", span)? {
                    return give(Value::Bool(false));
                }
                self.tasks.push(Task::Discard);
                evaluate(body)
            }
            Construct::Print { .. } => {
                let value = take_value(&mut operands);
                self.print(&value, span)?;
                give(value)
            }
            Construct::Object { .. } => give(self.make_object(term, frame, operands)),
            Construct::Send { method: name, .. } => {
                let receiver = take_value(&mut operands);
                let method = self.method(&receiver, checks::method(&receiver, name)?, frame)?;
                self.call(&method, operands, method.frame.unwrap_or(frame), span, name.span)
            }
            Construct::Location(_) | Construct::Instance(_) | Construct::Raise => {
                unreachable!("only small steps leave these bare in a term")
            }
        }
    }

    fn operate(&mut self, operator: Operator, values: [&Value; 2], span: Span) -> Next {
        if let Some(lookout) = &mut self.lookout {
            lookout.note_operator(operator);
        }
        let answer = checks::binary(operator, values, span, &mut self.wrapped)?;
        if answer.is_err() {
            self.record(|_| Event::Raise { at: span });
        }
        Ok(Control::Answer(answer))
    }

    fn read_variable(&mut self, variable: &Expr, frame: FrameId) -> Next {
        let cell = self.look_up(variable, frame)?;
        Ok(self.force(self.heap.cells[cell].clone(), Some(cell), variable.span))
    }

    /// Evaluates `term`, which substitution put at `at` for a use of `binder`.
    fn read_replacement(&mut self, at: Span, term: &Expr, binder: Span, delayed: bool) -> Next {
        let stored = if delayed {
            Stored::Delayed(Closure { code: term.clone(), frame: None }, None)
        } else if let Some(value) = Value::of_term(term) {
            Stored::Value(value)
        } else {
            Stored::Value(Value::Function(Closure { code: self.unroll(term)?, frame: None }))
        };
        self.record_replaced(at, binder, &stored);
        Ok(self.force(stored, None, at))
    }

    /// Gives what is stored to the use at `by`, once it is evaluated.
    fn force(&mut self, stored: Stored, cell: Option<CellId>, by: Span) -> Control {
        match stored {
            Stored::Value(value) => Control::Answer(Ok(value)),
            Stored::Delayed(_, Some(answer)) => Control::Answer(answer),
            Stored::Delayed(Closure { code, frame }, None) => {
                self.record(|_| Event::Force { argument: code.span, by: Some(by) });
                self.tasks.push(Task::Forced(cell.filter(|_| self.semantics.has(Modifier::Need))));
                Control::Eval(code, frame.unwrap_or(GLOBAL))
            }
        }
    }
}

/// Takes the first operand, which is no argument and so has been evaluated.
fn take_value(operands: &mut Vec<Passed>) -> Value {
    match operands.remove(0) {
        Passed::Fresh(Stored::Value(value)) => value,
        Passed::Fresh(Stored::Delayed(..)) | Passed::Shared(_) => {
            unreachable!("only arguments and bindings are passed unevaluated")
        }
    }
}
