//! What each construct does once it has its operands.

use super::heap::{GLOBAL, Slot, Stored};
use super::machine::{Control, Machine, Operand, Task};
use super::operators;
use super::value::{Closure, Stop, Value};
use crate::expr::subst::{Replacement, Substitution, group_member, member_code};
use crate::expr::{Binder, Expr, Form, Operator};
use crate::run::{Event, FrameId, FrameKind, Limit, Modifier, Scope};
use crate::source::{Language, Span, limits};

type Next = Result<Control, Stop>;

impl Machine<'_> {
    pub fn act(&mut self, term: &Expr, frame: FrameId, mut operands: Vec<Operand>) -> Next {
        let answer = |value| Ok(Control::Answer(Ok(value)));
        let child = |index: usize| Ok(Control::Eval(term.children[index].clone(), frame));
        match &term.form {
            Form::Binary(operator @ (Operator::And | Operator::Or)) => {
                let left = operators::truth(&first(&mut operands), term)?;
                if left == (*operator == Operator::Or) {
                    return answer(Value::Bool(left));
                }
                self.tasks.push(Task::Truth(term.clone()));
                child(1)
            }
            Form::Binary(operator) => {
                let values = [&first(&mut operands), &first(&mut operands)];
                let answer = operators::binary(*operator, values, term.span, &mut self.wrapped)?;
                if answer.is_err() {
                    self.record(|_| Event::Raise { at: term.span });
                }
                Ok(Control::Answer(answer))
            }
            Form::Not => answer(Value::Bool(!operators::truth(&first(&mut operands), term)?)),
            Form::If => child(if operators::truth(&first(&mut operands), term)? { 1 } else { 2 }),
            Form::Sequence => child(1),
            Form::Assign => {
                let value = first(&mut operands);
                self.assign(&term.children[0], frame, value.clone())?;
                answer(value)
            }
            Form::Decl(_) => self.enter(term, operands, Some(frame), None),
            Form::Call => {
                let function = operators::callee(first(&mut operands), term.span)?;
                self.call(&function, operands, frame, term.span, term.children[0].span)
            }
            Form::Invoke(label) => {
                let function = self.function(operators::definition(self.program, label)?, GLOBAL);
                self.work += self.program.functions.len() as u64 / 8;
                self.call(&function, operands, frame, term.span, label.span)
            }
            Form::Send(label) => {
                let receiver = first(&mut operands);
                let method = self.method(&receiver, operators::method(&receiver, label)?, frame)?;
                self.call(&method, operands, method.frame.unwrap_or(frame), term.span, label.span)
            }
            _ => answer(self.make_object(term, frame, operands)),
        }
    }

    /// Evaluates a name, or what substitution put in its place.
    pub fn read(&mut self, term: &Expr, frame: FrameId) -> Next {
        let (stored, cell) = match (&term.form, term.children.first()) {
            (&Form::Replaced { binder, delayed }, Some(inner))
                if delayed || !matches!(inner.form, Form::Location(_)) =>
            {
                let stored = match inner.form {
                    _ if delayed => {
                        Stored::Delayed(Closure { code: inner.clone(), frame: None }, None)
                    }
                    Form::Int(number) => Stored::Value(Value::Int(number)),
                    Form::Bool(truth) => Stored::Value(Value::Bool(truth)),
                    _ => Stored::Value(Value::Function(Closure {
                        code: self.unroll(inner)?,
                        frame: None,
                    })),
                };
                self.record_replaced(term.span, binder, &stored);
                (stored, None)
            }
            _ => {
                let cell = self.look_up(term, frame)?;
                (self.heap.cells[cell].clone(), Some(cell))
            }
        };
        Ok(match stored {
            Stored::Value(value) => Control::Answer(Ok(value)),
            Stored::Delayed(_, Some(answer)) => Control::Answer(answer),
            Stored::Delayed(Closure { code, frame }, None) => {
                self.record(|_| Event::Force { argument: code.span, by: Some(term.span) });
                self.tasks.push(Task::Forced(cell.filter(|_| self.semantics.has(Modifier::Need))));
                Control::Eval(code, frame.unwrap_or(GLOBAL))
            }
        })
    }

    fn call(
        &mut self,
        function: &Closure,
        mut arguments: Vec<Operand>,
        caller: FrameId,
        call: Span,
        name: Span,
    ) -> Next {
        let zero = || Value::Int(0).into();
        operators::fit_arguments(&mut arguments, &function.code, zero, self.semantics, call)?;
        self.calls += 1;
        if self.calls > limits::CALL_DEPTH {
            return Err(Limit::CallDepth.into());
        }
        self.tasks.push(Task::EndCall);
        let outer = self.outer_frame(function, caller);
        self.enter(&function.code, arguments, outer, Some((call, name)))
    }

    /// Binds the names of a `decl`, or of a `fun` at a call, and goes on with its body.
    fn enter(
        &mut self,
        term: &Expr,
        operands: Vec<Operand>,
        outer: Option<FrameId>,
        call: Option<(Span, Span)>,
    ) -> Next {
        let bindings = term.form.binders().iter().zip(operands);
        self.work += bindings.len() as u64 * limits::WORK_PER_BINDING;
        if self.semantics.scope.substitutes() {
            let pairs: Vec<_> =
                bindings.map(|(b, operand)| (b, self.as_term(b, operand))).collect();
            return Ok(Control::Eval(self.substitute(term.body(), pairs)?, GLOBAL));
        }
        let frame = match call {
            Some((span, name)) => self.open_scope(outer, FrameKind::Call, span, name),
            None => self.open_scope(outer, FrameKind::Declaration, term.span, Span::default()),
        };
        bindings.for_each(|(binder, operand)| self.bind_operand(frame, binder, operand));
        Ok(Control::Eval(term.body().clone(), frame))
    }

    pub fn declare_recursively(&mut self, term: &Expr, outer: FrameId) -> Next {
        self.work += term.children.len() as u64;
        if self.semantics.scope.substitutes() {
            return Ok(Control::Eval(self.tie(term, term.body())?, GLOBAL));
        }
        let frame =
            self.open_scope(Some(outer), FrameKind::Declaration, term.span, Span::default());
        let home = match self.semantics.scope {
            Scope::Isolated => self.open_frame(None, FrameKind::Copy, term.span, Span::default()),
            _ => frame,
        };
        self.heap.frames[home].group = Some(term.clone()).filter(|_| home != GLOBAL);
        for (binder, code) in term.form.binders().iter().zip(&term.children) {
            let remembered = self.function(code, home).frame.or((home != frame).then_some(home));
            let function = Value::Function(Closure { code: code.clone(), frame: remembered });
            let cell = self.heap.add_cell(Stored::Value(function));
            self.bind_operand(frame, binder, Operand::Shared(cell));
            if home != frame {
                self.bind_operand(home, binder, Operand::Shared(cell));
            }
        }
        Ok(Control::Eval(term.body().clone(), frame))
    }

    /// Replaces the names of a recursive group in `term` by the group itself.
    fn tie(&mut self, group: &Expr, term: &Expr) -> Result<Expr, Limit> {
        let binders = group.form.binders();
        let used = binders.iter().filter(|b| binders.len() == 1 || term.free().contains(&b.name));
        let members: Vec<_> = used.map(|b| (b, (group_member(group, b), false))).collect();
        self.work += (binders.len() * (1 + members.len())) as u64;
        self.substitute(term, members)
    }

    /// A function value as it stands, or the one that a member of a recursive group stands for.
    fn unroll(&mut self, term: &Expr) -> Result<Expr, Limit> {
        member_code(term).map_or_else(|| Ok(term.clone()), |code| self.tie(term, code))
    }

    fn make_object(&mut self, literal: &Expr, frame: FrameId, fields: Vec<Operand>) -> Value {
        let outer = match self.semantics.scope {
            Scope::Snapshot => Some(self.snapshot(literal, frame)),
            _ => self.function(literal, frame).frame,
        };
        let home = self.open_frame(outer, FrameKind::Object, literal.span, Span::default());
        let object = Value::Object(literal.clone(), home);
        let contents = fields.into_iter().chain([object.clone().into()]);
        for (binder, operand) in literal.form.binders().iter().zip(contents) {
            self.bind_operand(home, binder, operand);
        }
        object
    }

    /// A method as a function whose frame has the receiver's fields and `self`.
    fn method(&mut self, receiver: &Value, code: &Expr, caller: FrameId) -> Result<Closure, Limit> {
        let &Value::Object(ref literal, home) = receiver else {
            return Ok(Closure { code: code.clone(), frame: None });
        };
        let slots = |this: &Self| -> Vec<Slot> { this.heap.frames[home].slots.clone() };
        self.work += literal.children.len() as u64
            + literal.form.scope_start() as u64 * limits::WORK_PER_BINDING;
        let frame = match self.semantics.scope {
            Scope::Subst | Scope::Naive => {
                let location =
                    |slot: Slot| (Expr::leaf(Form::Location(slot.cell), code.span), false);
                let pairs =
                    literal.form.binders().iter().zip(slots(self).into_iter().map(location));
                return Ok(Closure { code: self.substitute(code, pairs.collect())?, frame: None });
            }
            Scope::Dynamic => {
                let frame =
                    self.open_scope(Some(caller), FrameKind::Object, literal.span, Span::default());
                slots(self).into_iter().for_each(|slot| self.bind(frame, slot));
                frame
            }
            _ => home,
        };
        Ok(Closure { code: code.clone(), frame: Some(frame) })
    }

    /// What substitution puts in a name's place, and whether that is still to be evaluated.
    fn as_term(&mut self, binder: &Binder, operand: Operand) -> (Expr, bool) {
        match operand {
            Operand::Fresh(Stored::Delayed(closure, _)) => (closure.code, true),
            Operand::Fresh(Stored::Value(value)) if self.program.language != Language::Obj => {
                (value.term(binder.span), false)
            }
            _ => (Expr::leaf(Form::Location(self.cell_of(operand)), binder.span), false),
        }
    }

    fn substitute(
        &mut self,
        body: &Expr,
        pairs: Vec<(&Binder, (Expr, bool))>,
    ) -> Result<Expr, Limit> {
        let marked = pairs.into_iter().map(|(binder, (term, delayed))| {
            (binder.name.clone(), Replacement::Marked { term, binder: binder.span, delayed })
        });
        Substitution::new(self.semantics.scope, marked).apply(body, &mut self.work)
    }
}

/// Takes the first operand, which is no argument and so has been evaluated.
fn first(operands: &mut Vec<Operand>) -> Value {
    match operands.remove(0) {
        Operand::Fresh(Stored::Value(value)) => value,
        _ => unreachable!("only arguments and bindings are passed unevaluated"),
    }
}
