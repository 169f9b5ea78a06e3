//! Small steps: a term is rewritten at one redex at a time, by a named rule.

use super::eval::operators::{self, Operands};
use super::eval::value::{Closure, Stop, Value};
use super::subst::{Replacement, Substitution, group_member, member_code};
use super::{Binder, Expr, Form, Name, Operator, Program};
use crate::run::{ErrorKind, Failure, Given, Limit, Modifier, Outcome, Run, Semantics};
use crate::source::{Language, Span, limits};

/// A reduction in progress, under `subst` or `naive` with any modifiers that apply.
pub struct Reducer<'p> {
    program: &'p Program,
    semantics: Semantics,
    given: Vec<(Name, Expr)>,
    /// The term around the focus, outermost first. Keeping it makes a step cost no search from the root.
    context: Vec<Hole>,
    focus: Expr,
    /// The value at each location of obj.
    pub store: Vec<Expr>,
    /// Each object's literal, and the location of its first field.
    objects: Vec<(Expr, usize)>,
    wrapped: bool,
    steps: u64,
    work: u64,
    ceiling: usize,
}

struct Hole {
    parent: Expr,
    index: usize,
}

type Step = Result<(&'static str, Expr), Stop>;

impl<'p> Reducer<'p> {
    pub fn new(program: &'p Program, semantics: Semantics, given: &Given, steps: u64) -> Self {
        let term = |constant| Value::from(constant).term(Span::default());
        let mut reducer = Reducer {
            program,
            semantics,
            given: given.0.iter().map(|(name, constant)| (name.clone(), term(*constant))).collect(),
            context: Vec::new(),
            focus: program.main.clone(),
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
    pub fn step(&mut self) -> Result<&'static str, Run> {
        self.work += limits::WORK_PER_STEP;
        let beside =
            size_of_val(&*self.context) + size_of_val(&*self.store) + size_of_val(&*self.objects);
        let step = match self.focus.unmarked().form {
            Form::Raise => {
                Err(Failure::arithmetic(ErrorKind::DivisionByZero, self.focus.span).into())
            }
            Form::Instance(_) => {
                return Err(self.end(Outcome::Value(self.value(&self.focus).to_string())));
            }
            _ if is_value(&self.focus) => {
                let text = self.focus.print(self.program.language, limits::PRINTED_CHARS);
                return Err(self.end(Outcome::Value(text)));
            }
            _ if self.work / limits::WORK_PER_STEP > self.steps => {
                Err(Limit::Steps(self.steps).into())
            }
            _ if Expr::live_bytes() + beside > self.ceiling => Err(Limit::Memory.into()),
            _ => self.contract(&self.focus.unmarked().clone()),
        };
        let (rule, term) = step.map_err(|stop| self.end(stop.outcome(self.semantics)))?;
        self.focus = term;
        self.seek();
        Ok(rule)
    }

    /// The term, out to `depth` levels around the redex, and that redex, which is nowhere else in it.
    pub fn term(&self, depth: usize) -> (Expr, Expr) {
        let redex = self.focus.with_children(self.focus.children.clone());
        (
            self.context.iter().rev().take(depth).fold(redex.clone(), |term, hole| hole.plug(term)),
            redex,
        )
    }

    /// How many levels of the term surround the redex.
    pub fn depth(&self) -> usize {
        self.context.len()
    }

    fn end(&self, outcome: Outcome) -> Run {
        Run { outcome, wrapped: self.wrapped, stopped: None }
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
                self.work += hole.parent.children.len() as u64;
                self.focus = hole.plug(self.focus.clone());
            }
            let term = self.focus.unmarked().clone();
            let pending = |&index: &usize| {
                !is_value(&term.children[index]) && !is_raise(&term.children[index])
            };
            let Some(index) = self.strict_children(&term).into_iter().find(pending) else { return };
            self.focus = term.children[index].clone();
            self.context.push(Hole { parent: term, index });
        }
    }

    /// The children that must be values before the term is a redex, in the order of evaluation.
    fn strict_children(&self, term: &Expr) -> Vec<usize> {
        match (&term.form, term.children.first().map(|left| &left.unmarked().form)) {
            (Form::Try, _) => vec![0],
            (Form::Binary(Operator::And), Some(Form::Bool(true)))
            | (Form::Binary(Operator::Or), Some(Form::Bool(false))) => vec![0, 1],
            _ => {
                let plan = Operands::of(term, self.semantics);
                let order = (0..).map_while(|done| plan.next(done));
                order
                    .filter(|&index| index < plan.passed_from || !self.semantics.is_lazy())
                    .collect()
            }
        }
    }

    fn contract(&mut self, term: &Expr) -> Step {
        let child = |index: usize| term.children[index].clone();
        let raised = self.strict_children(term).into_iter().map(child).find(is_raise);
        match &term.form {
            Form::Try if is_value(&child(0)) => Ok(("Try", child(0))),
            Form::Try => Ok(("Catch", child(1))),
            _ if let Some(raise) = raised => Ok(("Propagate", raise)),
            Form::Name(name) => Ok(("Given", self.given(name, term.span)?.clone())),
            Form::Binary(operator @ (Operator::And | Operator::Or)) => {
                let left = self.truth(term, 0)?;
                let result =
                    if left == (*operator == Operator::Or) { left } else { self.truth(term, 1)? };
                Ok(("Logic", Expr::leaf(Form::Bool(result), term.span)))
            }
            Form::Binary(operator) => {
                let values = [&self.value(&child(0)), &self.value(&child(1))];
                Ok(match operators::binary(*operator, values, term.span, &mut self.wrapped)? {
                    Ok(value @ Value::Int(_)) => ("Arith", value.term(term.span)),
                    Ok(value) => ("Compare", value.term(term.span)),
                    Err(at) => ("Raise", Expr::leaf(Form::Raise, at)),
                })
            }
            Form::Not => Ok(("Not", Expr::leaf(Form::Bool(!self.truth(term, 0)?), term.span))),
            Form::If if self.truth(term, 0)? => Ok(("If-True", child(1))),
            Form::If => Ok(("If-False", child(2))),
            Form::Decl(binders) => {
                Ok(("Decl", self.bind(term, term.children[..binders.len()].to_vec())?))
            }
            Form::DeclRec(binders) => {
                let (rule, body) =
                    member_code(term).map_or(("DeclRec", term.body()), |code| ("Unfold", code));
                let used = binders.iter().filter(|binder| body.free().contains(&binder.name));
                let members = used.map(|binder| {
                    let member = group_member(term, binder);
                    (
                        binder,
                        Replacement::Marked { term: member, binder: binder.span, delayed: true },
                    )
                });
                self.work += binders.len() as u64 * body.free().len() as u64;
                Ok((rule, self.substitute(body, members.collect())?))
            }
            Form::Call => {
                let code = operators::callee(self.value(&child(0)), term.span)?.code;
                Ok(("Apply", self.apply(&code, &term.children[1..], term.span)?))
            }
            Form::Invoke(label) => {
                let code = operators::definition(self.program, label)?;
                self.work += self.program.functions.len() as u64 / 8;
                Ok(("Call", self.apply(code, &term.children, term.span)?))
            }
            _ => self.contract_with_store(term),
        }
    }

    fn contract_with_store(&mut self, term: &Expr) -> Step {
        match &term.form {
            Form::Location(cell) => Ok(("Load", self.store[*cell as usize].clone())),
            Form::Assign => {
                let (target, value) = (&term.children[0], term.children[1].clone());
                match &target.form {
                    Form::Location(cell) => self.store[*cell as usize] = value.clone(),
                    Form::Name(name) => *self.given(name, target.span)? = value.clone(),
                    _ => return Err(operators::unbound(self.program, target.span)),
                }
                Ok(("Store", value))
            }
            Form::Object(members) => {
                self.objects.push((term.clone(), self.store.len()));
                self.store.extend_from_slice(&term.children[..members.fields().len()]);
                Ok(("New", Expr::leaf(Form::Instance(self.objects.len() - 1), term.span)))
            }
            Form::Send(label) => {
                let (receiver, value) = (&term.children[0], self.value(&term.children[0]));
                let code = operators::method(&value, label)?;
                let Form::Instance(object) = receiver.form else { unreachable!("it has a method") };
                let (literal, first) = self.objects[object].clone();
                self.work += literal.children.len() as u64;
                let fields = (first..)
                    .map(|cell| location(cell, term.span))
                    .take(literal.form.scope_start());
                let meanings = fields.chain([receiver.clone()]).map(Replacement::Term);
                let code =
                    self.substitute(code, literal.form.binders().iter().zip(meanings).collect())?;
                Ok(("Send", self.apply(&code, &term.children[1..], term.span)?))
            }
            _ => Ok(("Seq", term.body().clone())),
        }
    }

    fn apply(&mut self, code: &Expr, arguments: &[Expr], call: Span) -> Result<Expr, Stop> {
        let mut arguments = arguments.to_vec();
        operators::fit_arguments(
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
        if self.program.language == Language::Obj {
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
        found.map(|(_, value)| value).ok_or_else(|| operators::unbound(self.program, span))
    }

    fn truth(&self, term: &Expr, index: usize) -> Result<bool, Stop> {
        operators::truth(&self.value(&term.children[index]), term)
    }

    fn value(&self, term: &Expr) -> Value {
        match term.unmarked().form {
            Form::Int(number) => Value::Int(number),
            Form::Bool(truth) => Value::Bool(truth),
            Form::Instance(object) => Value::Object(self.objects[object].0.clone(), 0),
            _ => Value::Function(Closure { code: term.unmarked().clone(), frame: None }),
        }
    }
}

impl Hole {
    fn plug(&self, term: Expr) -> Expr {
        let mut children = self.parent.children.clone();
        children[self.index] = term;
        self.parent.with_children(children)
    }
}

pub fn is_value(term: &Expr) -> bool {
    matches!(term.unmarked().form, Form::Int(_) | Form::Bool(_) | Form::Fun(_) | Form::Instance(_))
}

fn is_raise(term: &Expr) -> bool {
    matches!(term.form, Form::Raise)
}

fn location(cell: usize, span: Span) -> Expr {
    Expr::leaf(Form::Location(cell as u32), span)
}
