//! Declarations, calls and objects: how names get their meanings, in a frame or by substitution.

use super::checks;
use super::heap::{GLOBAL, Stored};
use super::machine::{Control, Machine, Passed, Task};
use super::value::{Closure, Stop, Value};
use crate::expr::subst::{Replacement, Substitution, group_member, member_code};
use crate::expr::{Binder, Expr, Form, Name};
use crate::run::{FrameId, FrameKind, Limit};
use crate::source::{Span, limits};

impl Machine<'_> {
    /// Binds the names of a `decl`, and goes on with its body.
    pub(super) fn declare(
        &mut self,
        term: &Expr,
        values: Vec<Passed>,
        outer: FrameId,
    ) -> Result<Control, Stop> {
        let open = |this: &mut Self| {
            this.open_scope(Some(outer), FrameKind::Declaration, term.span, Span::default())
        };
        let (body, frame) = self.enter(term, values, open)?;
        Ok(Control::Eval(body, frame))
    }

    /// Binds a function's parameters, and goes on with its body. `name` is the callee in the `call`.
    pub(super) fn call(
        &mut self,
        function: &Closure,
        mut arguments: Vec<Passed>,
        caller: FrameId,
        call: Span,
        name: Span,
    ) -> Result<Control, Stop> {
        let zero = || Value::Int(0).into();
        checks::fit_arguments(&mut arguments, &function.code, zero, self.semantics, call)?;
        self.calls += 1;
        if self.calls > limits::CALL_DEPTH {
            return Err(Limit::CallDepth.into());
        }
        self.tasks.push(Task::EndCall);
        let outer = self.outer_frame(function, caller);
        let open = |this: &mut Self| this.open_scope(outer, FrameKind::Call, call, name);
        let (body, frame) = self.enter(&function.code, arguments, open)?;
        self.look_for_repetition(&body, frame)?;
        Ok(Control::Eval(body, frame))
    }

    /// The body of a `decl` or `fun`, and the frame in which its binders stand for `values`.
    fn enter(
        &mut self,
        term: &Expr,
        values: Vec<Passed>,
        open: impl FnOnce(&mut Self) -> FrameId,
    ) -> Result<(Expr, FrameId), Limit> {
        let bindings = term.form.binders().iter().zip(values);
        self.work += bindings.len() as u64 * limits::WORK_PER_BINDING;
        if self.semantics.scope.substitutes() {
            let pairs = bindings.map(|(binder, value)| self.replacement(binder, value)).collect();
            return Ok((self.substitute(term.body(), pairs)?, GLOBAL));
        }
        let frame = open(self);
        for (binder, value) in bindings {
            self.bind_passed(frame, binder, value);
        }
        Ok((term.body().clone(), frame))
    }

    /// Binds the functions of a `declrec`, so that each sees them all, and goes on with its body.
    pub(super) fn declare_recursively(
        &mut self,
        group: &Expr,
        functions: &[Expr],
        body: &Expr,
        outer: FrameId,
    ) -> Result<Control, Stop> {
        self.work += group.subterms().len() as u64;
        if self.semantics.scope.substitutes() {
            return Ok(Control::Eval(self.tie(group, body)?, GLOBAL));
        }
        let frame =
            self.open_scope(Some(outer), FrameKind::Declaration, group.span, Span::default());
        // The frame that the functions see.
        let home = if self.semantics.scope.isolates_bodies() {
            self.open_frame(None, FrameKind::Copy, group.span, Span::default())
        } else {
            frame
        };
        self.heap.frames[home].group = Some(group.clone()).filter(|_| home != GLOBAL);
        for (binder, code) in group.form.binders().iter().zip(functions) {
            let remembered = self.function(code, home).frame.or((home != frame).then_some(home));
            let function = Value::Function(Closure { code: code.clone(), frame: remembered });
            let cell = self.heap.add_cell(Stored::Value(function));
            self.bind_passed(frame, binder, Passed::Shared(cell));
            if home != frame {
                self.bind_passed(home, binder, Passed::Shared(cell));
            }
        }
        Ok(Control::Eval(body.clone(), frame))
    }

    /// Replaces the names of a recursive group in `term` by the group itself.
    fn tie(&mut self, group: &Expr, term: &Expr) -> Result<Expr, Limit> {
        let binders = group.form.binders();
        let used = binders.iter().filter(|b| binders.len() == 1 || term.free().contains(&b.name));
        let members: Vec<_> =
            used.map(|binder| marked(binder, group_member(group, binder))).collect();
        self.work += (binders.len() * (1 + members.len())) as u64;
        self.substitute(term, members)
    }

    /// The function that a member of a recursive group stands for.
    pub(super) fn unroll(&mut self, member: &Expr) -> Result<Expr, Limit> {
        member_code(member).map_or_else(|| Ok(member.clone()), |code| self.tie(member, code))
    }

    /// The object of a literal in `frame`, whose fields start with these values.
    pub(super) fn make_object(
        &mut self,
        literal: &Expr,
        frame: FrameId,
        fields: Vec<Passed>,
    ) -> Value {
        let outer = if self.semantics.scope.copies_variables() {
            Some(self.snapshot(literal, frame))
        } else {
            self.function(literal, frame).frame
        };
        let home = self.open_frame(outer, FrameKind::Object, literal.span, Span::default());
        let object = Value::Object(literal.clone(), home);
        let contents = fields.into_iter().chain([object.clone().into()]);
        for (binder, value) in literal.form.binders().iter().zip(contents) {
            self.bind_passed(home, binder, value);
        }
        object
    }

    /// A method as a function whose frame has the receiver's fields and `self`.
    pub(super) fn method(
        &mut self,
        receiver: &Value,
        code: &Expr,
        caller: FrameId,
    ) -> Result<Closure, Limit> {
        let &Value::Object(ref literal, home) = receiver else {
            return Ok(Closure { code: code.clone(), frame: None });
        };
        self.work += literal.subterms().len() as u64
            + literal.form.scope_start() as u64 * limits::WORK_PER_BINDING;
        if self.semantics.scope.substitutes() {
            let members = literal.form.binders().iter().zip(&self.heap.frames[home].slots);
            let locations = members.map(|(binder, slot)| {
                marked(binder, Expr::leaf(Form::Location(slot.cell), code.span))
            });
            return Ok(Closure { code: self.substitute(code, locations.collect())?, frame: None });
        }
        let mut frame = home;
        if self.semantics.scope.extends_caller() {
            frame = self.open_scope(Some(caller), FrameKind::Object, literal.span, Span::default());
            for slot in self.heap.frames[home].slots.clone() {
                self.bind(frame, slot);
            }
        }
        Ok(Closure { code: code.clone(), frame: Some(frame) })
    }

    /// What substitution puts in a name's place: in obj, a location.
    fn replacement(&mut self, binder: &Binder, value: Passed) -> (Name, Replacement) {
        match value {
            Passed::Fresh(Stored::Delayed(Closure { code: term, .. }, _)) => (
                binder.name.clone(),
                Replacement::Marked { term, binder: binder.span, delayed: true },
            ),
            Passed::Fresh(Stored::Value(value)) if !self.program.language.has_objects() => {
                marked(binder, value.term(binder.span))
            }
            Passed::Fresh(Stored::Value(_)) | Passed::Shared(_) => {
                marked(binder, Expr::leaf(Form::Location(self.cell_of(value)), binder.span))
            }
        }
    }

    fn substitute(&mut self, body: &Expr, pairs: Vec<(Name, Replacement)>) -> Result<Expr, Limit> {
        Substitution::new(self.semantics.scope, pairs).apply(body, &mut self.work)
    }
}

/// Replaces a binder's name by a term that needs no more evaluation.
fn marked(binder: &Binder, term: Expr) -> (Name, Replacement) {
    (binder.name.clone(), Replacement::Marked { term, binder: binder.span, delayed: false })
}
