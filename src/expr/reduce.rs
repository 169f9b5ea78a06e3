//! Small steps: a term is rewritten at one redex at a time, by a named rule.

use std::borrow::Cow;

use super::eval::checks;
use super::eval::value::{Stop, Value};
use super::operands::Operands;
use super::print::negation;
use super::subst::{Replacement, Substitution, group_member, member_code};
use super::{Binder, Construct, Expr, Form, Label, Name, Operator, Program, Reference};
use crate::run::{
    Captured, Console, ErrorKind, Failure, Given, Limit, Modifier, Outcome, Run, Semantics,
};
use crate::source::{Span, limits};

/// A reduction in progress, under `subst` or `naive` with any modifiers that apply.
pub(crate) struct Reducer<'p> {
    program: Cow<'p, Program>,
    semantics: Semantics,
    given: Vec<(Name, Expr)>,
    /// The term around the focus, outermost first. Keeping it makes a step cost no search from the root.
    context: Vec<Hole>,
    focus: Expr,
    /// The value at each location of obj, or in each cell of calci.
    pub store: Vec<Expr>,
    /// What has been printed.
    pub console: Captured<'static>,
    /// Each object's literal, and the location of its first field.
    objects: Vec<(Expr, usize)>,
    wrapped: bool,
    steps: u64,
    work: u64,
    ceiling: usize,
}

/// A term with its child number `index` taken out.
struct Hole {
    parent: Expr,
    index: usize,
}

/// The name of a rule, and what it makes of the redex.
type Step = Result<(&'static str, Expr), Stop>;

impl<'p> Reducer<'p> {
    /// Starts at the program's first redex.
    pub(crate) fn new(
        program: &'p Program,
        semantics: Semantics,
        given: &Given,
        steps: u64,
    ) -> Self {
        let term = |constant| Value::from(constant).term(Span::default());
        let program = program.as_read_under(semantics);
        let mut reducer = Reducer {
            semantics,
            given: given.0.iter().map(|(name, constant)| (name.clone(), term(*constant))).collect(),
            context: Vec::new(),
            focus: program.main.clone(),
            program,
            console: Captured::new(""),
            store: Vec::new(),
            objects: Vec::new(),
            wrapped: false,
            steps,
            work: 0,
            ceiling: Expr::live_bytes() + limits::RUN_BYTES,
        };
        reducer.seek();
        reducer
    }

    /// Takes a step and names its rule, or tells how the reduction ends.
    pub(crate) fn step(&mut self) -> Result<&'static str, Run> {
        self.work += limits::WORK_PER_STEP;
        let beside =
            size_of_val(&*self.context) + size_of_val(&*self.store) + size_of_val(&*self.objects);
        if let Some(value) = self.value_of(&self.focus) {
            let text = match value {
                Value::Function(_) => {
                    self.focus.print(self.program.language, limits::PRINTED_CHARS)
                }
                Value::Int(_) | Value::Bool(_) | Value::Cell(_) | Value::Object(..) => {
                    value.to_string()
                }
            };
            return Err(self.end(Outcome::Value(text)));
        }
        let step = if is_raise(self.focus.unmarked()) {
            Err(Failure::arithmetic(ErrorKind::DivisionByZero, self.focus.span).into())
        } else if self.work / limits::WORK_PER_STEP > self.steps {
            Err(Limit::Steps(self.steps).into())
        } else if Expr::live_bytes() + beside > self.ceiling {
            Err(Limit::Memory.into())
        } else {
            self.contract(&self.focus.unmarked().clone())
        };
        let (rule, term) = step.map_err(|stop| self.end(stop.outcome(self.semantics)))?;
        self.focus = term;
        self.seek();
        Ok(rule)
    }

    /// The term, out to `depth` levels around the redex, and that redex, which is nowhere else in it.
    pub(crate) fn term(&self, depth: usize) -> (Expr, Expr) {
        let redex = self.focus.with_children(self.focus.subterms().cloned().collect());
        (
            self.context.iter().rev().take(depth).fold(redex.clone(), |term, hole| hole.plug(term)),
            redex,
        )
    }

    /// How many levels of the term surround the redex.
    pub(crate) fn depth(&self) -> usize {
        self.context.len()
    }

    fn end(&self, outcome: Outcome) -> Run {
        Run { outcome, wrapped: self.wrapped, stopped: None, status: 0 }
    }

    /// Moves the focus to the next redex, or to the result.
    fn seek(&mut self) {
        loop {
            if is_raise(&self.focus) && !self.semantics.has(Modifier::Propagate) {
                // The redex is the nearest `try`, with all that stands between.
                if let Some(at) =
                    self.context.iter().rposition(|hole| matches!(hole.parent.form, Form::Try))
                {
                    self.focus = self
                        .context
                        .drain(at..)
                        .rev()
                        .fold(self.focus.clone(), |term, hole| hole.plug(term));
                }
                return;
            }
            if is_value(&self.focus) || is_raise(&self.focus) {
                let Some(hole) = self.context.pop() else { return };
                self.work += hole.parent.subterms().len() as u64;
                self.focus = hole.plug(self.focus.clone());
            }
            let term = self.focus.unmarked().clone();
            let is_pending = |operand: &&Expr| !is_value(operand) && !is_raise(operand);
            let Some(next) = self.strict_operands(&term).into_iter().find(is_pending) else {
                return;
            };
            self.focus = next.clone();
            self.context.push(Hole::around(next, &term));
        }
    }

    /// The subterms that must be values before the term is a redex, in the order of evaluation.
    fn strict_operands<'t>(&self, term: &'t Expr) -> Vec<&'t Expr> {
        if let Construct::Try { body, .. } = term.construct() {
            return vec![body];
        }
        // A loop unfolds before its test runs, since it needs the test again.
        if let Construct::While { .. } = term.construct() {
            return Vec::new();
        }
        if let Construct::Binary { operator, left, right } = term.construct()
            && let Some(decisive) = operator.short_circuit()
            && matches!(left.unmarked().form, Form::Bool(truth) if truth != decisive)
        {
            return vec![left, right];
        }
        let operands = Operands::of(term, self.semantics);
        let in_order = (0..).map_while(|done| operands.after(done));
        let strict = in_order.filter(|operand| !operand.is_passed || !self.semantics.is_lazy());
        strict.map(|operand| operand.term).collect()
    }

    /// The rules.
    fn contract(&mut self, term: &Expr) -> Step {
        let span = term.span;
        let boolean = |truth| Expr::leaf(Form::Bool(truth), span);
        let sequence = |first, second| Expr::new(Form::Sequence, vec![first, second], span);
        let raised = self.strict_operands(term).into_iter().find(|operand| is_raise(operand));
        if let Some(raise) = raised.filter(|_| !matches!(term.form, Form::Try)) {
            return Ok(("Propagate", raise.clone()));
        }
        Ok(match term.construct() {
            Construct::Try { body, .. } if is_value(body) => ("Try", body.clone()),
            Construct::Try { handler, .. } => ("Catch", handler.clone()),
            Construct::Name(name) => ("Given", self.given(name, span)?.clone()),
            Construct::Binary { operator, left, right } => match operator.short_circuit() {
                Some(decisive) => {
                    let truth = |operand| self.truth(operand, operator.symbol(), span);
                    let is_decided = truth(left)? == decisive;
                    if !is_decided || self.semantics.has(Modifier::Eager) {
                        truth(right)?;
                    }
                    ("Logic", boolean(truth(if is_decided { left } else { right })?))
                }
                None => self.operate(operator, [left, right], span)?,
            },
            Construct::Not { operand } => {
                ("Not", boolean(!self.truth(operand, negation(self.program.language), span)?))
            }
            Construct::If { test, yes, .. } if self.truth(test, "if", span)? => {
                ("If-True", yes.clone())
            }
            Construct::If { no, .. } => ("If-False", no.clone()),
            Construct::Sequence { second, .. } => ("Seq", second.clone()),
            Construct::Decl { values, .. } => ("Decl", self.bind(term, values.to_vec())?),
            Construct::DeclRec { body, .. } => match member_code(term) {
                Some(code) => ("Unfold", self.tie(term, code)?),
                None => ("DeclRec", self.tie(term, body)?),
            },
            Construct::Call { callee, arguments } => {
                let code = checks::callee(self.value(callee), span)?.code;
                ("Apply", self.apply(&code, arguments, span)?)
            }
            Construct::Invoke { function, arguments } => {
                let code = &checks::definition(&self.program, function)?.clone();
                self.work += self.program.functions.len() as u64 / 8;
                ("Call", self.apply(code, arguments, span)?)
            }
            Construct::New { contents } => {
                let number = self.store.len() as u32;
                self.store.push(contents.clone());
                ("New", Expr::leaf(Form::Cell(Reference { address: number, number }), span))
            }
            Construct::Bang { operand } if let Value::Bool(truth) = self.value(operand) => {
                ("Not", boolean(!truth))
            }
            Construct::Bang { operand } => ("Deref", self.contents(operand, "!", span)?.clone()),
            Construct::Read { cell } => ("Deref", self.contents(cell, "*", span)?.clone()),
            Construct::Write { cell, value } => {
                *self.contents(cell, ":=", span)? = value.clone();
                ("Assign", value.clone())
            }
            Construct::While { test, body } => {
                let again = sequence(body.clone(), term.clone());
                ("While", Expr::new(Form::If, vec![test.clone(), again, boolean(false)], span))
            }
            Construct::When { test, body } if self.truth(test, "if", span)? => {
                ("If-True", sequence(body.clone(), boolean(false)))
            }
            Construct::When { .. } => ("If-False", boolean(false)),
            Construct::Print { operand } => {
                self.console.write(&format!("{}\n", self.value(operand)))?;
                ("Print", operand.clone())
            }
            Construct::Location(cell) => ("Load", self.store[cell as usize].clone()),
            Construct::Assign { variable, value } => {
                *self.variable(variable)? = value.clone();
                ("Store", value.clone())
            }
            Construct::Object { values, .. } => {
                self.objects.push((term.clone(), self.store.len()));
                self.store.extend_from_slice(values);
                ("New", Expr::leaf(Form::Instance(self.objects.len() - 1), span))
            }
            Construct::Send { receiver, method, arguments } => {
                let code = self.method(receiver, method, span)?;
                ("Send", self.apply(&code, arguments, span)?)
            }
            Construct::Int(_)
            | Construct::Bool(_)
            | Construct::Fun { .. }
            | Construct::Cell(_)
            | Construct::Instance(_)
            | Construct::Raise
            | Construct::Replaced { .. } => unreachable!("a result is no redex"),
        })
    }

    fn operate(&mut self, operator: Operator, operands: [&Expr; 2], span: Span) -> Step {
        let [left, right] = operands.map(|operand| self.value(operand));
        Ok(match checks::binary(operator, [&left, &right], span, &mut self.wrapped)? {
            Ok(value @ Value::Int(_)) => ("Arith", value.term(span)),
            Ok(value) => ("Compare", value.term(span)),
            Err(at) => ("Raise", Expr::leaf(Form::Raise, at)),
        })
    }

    /// Replaces the names of a recursive group in `term` by the group itself.
    fn tie(&mut self, group: &Expr, term: &Expr) -> Result<Expr, Limit> {
        let binders = group.form.binders();
        let used = binders.iter().filter(|binder| term.free().contains(&binder.name));
        let members = used.map(|binder| {
            let term = group_member(group, binder);
            (binder, Replacement::Marked { term, binder: binder.span, delayed: true })
        });
        self.work += binders.len() as u64 * term.free().len() as u64;
        self.substitute(term, members.collect())
    }

    /// What the cell of calci that an operator takes holds.
    fn contents(&mut self, cell: &Expr, needed_by: &str, span: Span) -> Result<&mut Expr, Stop> {
        let cell = checks::cell(&self.value(cell), needed_by, span)?;
        Ok(&mut self.store[cell.address as usize])
    }

    /// Where the value of a variable of obj is kept.
    fn variable(&mut self, variable: &Expr) -> Result<&mut Expr, Stop> {
        if let Form::Location(cell) = variable.form {
            return Ok(&mut self.store[cell as usize]);
        }
        match variable.as_name() {
            Some(name) => self.given(name, variable.span),
            None => Err(checks::unbound(&self.program, variable.span)),
        }
    }

    /// The code of a method, with the receiver's fields and `self` substituted in.
    fn method(&mut self, receiver: &Expr, name: &Label, call: Span) -> Result<Expr, Stop> {
        let value = self.value(receiver);
        let code = checks::method(&value, name)?;
        let Form::Instance(object) = receiver.form else { unreachable!("it has a method") };
        let (literal, first) = self.objects[object].clone();
        self.work += literal.subterms().len() as u64;
        let fields = (first..).map(|cell| location(cell, call)).take(literal.form.scope_start());
        let meanings = fields.chain([receiver.clone()]).map(Replacement::Term);
        Ok(self.substitute(code, literal.form.binders().iter().zip(meanings).collect())?)
    }

    fn apply(&mut self, code: &Expr, arguments: &[Expr], call: Span) -> Result<Expr, Stop> {
        let mut arguments = arguments.to_vec();
        checks::fit_arguments(
            &mut arguments,
            code,
            || Value::Int(0).term(call),
            self.semantics,
            call,
        )?;
        Ok(self.bind(code, arguments)?)
    }

    /// The body of a `decl` or `fun`, with its names replaced: in obj, by new locations.
    fn bind(&mut self, term: &Expr, mut values: Vec<Expr>) -> Result<Expr, Limit> {
        if self.program.language.has_objects() {
            for value in &mut values {
                self.store.push(std::mem::replace(value, location(self.store.len(), term.span)));
            }
        }
        let pairs = term.form.binders().iter().zip(values.into_iter().map(Replacement::Term));
        self.substitute(term.body(), pairs.collect())
    }

    fn substitute(
        &mut self,
        body: &Expr,
        pairs: Vec<(&Binder, Replacement)>,
    ) -> Result<Expr, Limit> {
        self.work += pairs.len() as u64 * limits::WORK_PER_BINDING;
        let pairs =
            pairs.into_iter().map(|(binder, replacement)| (binder.name.clone(), replacement));
        Substitution::new(self.semantics.scope, pairs).apply(body, &mut self.work)
    }

    fn given(&mut self, name: &Name, span: Span) -> Result<&mut Expr, Stop> {
        let found = self.given.iter_mut().find(|(given, _)| given == name);
        found.map(|(_, value)| value).ok_or_else(|| checks::unbound(&self.program, span))
    }

    fn truth(&self, operand: &Expr, needed_by: &str, span: Span) -> Result<bool, Stop> {
        checks::truth(&self.value(operand), needed_by, span)
    }

    fn value(&self, operand: &Expr) -> Value {
        self.value_of(operand).expect("the operands of a redex are values")
    }

    fn value_of(&self, term: &Expr) -> Option<Value> {
        if let Form::Instance(object) = term.unmarked().form {
            return Some(Value::Object(self.objects[object].0.clone(), 0));
        }
        Value::of_term(term.unmarked())
    }
}

impl Hole {
    /// `child` is borrowed from `parent`, which may have equal ones elsewhere.
    fn around(child: &Expr, parent: &Expr) -> Self {
        let index = parent.subterms().position(|other| std::ptr::eq(other, child));
        Hole { parent: parent.clone(), index: index.expect("an operand is a child") }
    }

    fn plug(&self, term: Expr) -> Expr {
        self.parent.with_child(self.index, term)
    }
}

/// Whether a term is a result, other than an exception.
pub(crate) fn is_value(term: &Expr) -> bool {
    let term = term.unmarked();
    matches!(term.form, Form::Instance(_)) || Value::of_term(term).is_some()
}

fn is_raise(term: &Expr) -> bool {
    matches!(term.form, Form::Raise)
}

fn location(cell: usize, span: Span) -> Expr {
    Expr::leaf(Form::Location(cell as u32), span)
}
