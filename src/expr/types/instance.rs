//! One use of one rule: it asks for its premises in turn, and checks the types that they get.

use super::context::{ContextId, Contexts, EMPTY, Key};
use super::generalise::{Overload, Start, is_value};
use super::journal::{Entry, Reason};
use super::problem::{Bang, Fact, Problem};
use super::rule::{Clause, Condition, Pattern, Rule, Subterms, Unknown, Within};
use super::rules::System;
use super::store::{Shape, Store, TypeId};
use super::{Subject, signs};
use crate::expr::{Binder, Construct, Expr, Operator};
use crate::run::{Constant, Given};
use crate::source::Span;

/// What all the steps of a derivation share.
pub(crate) struct World {
    pub system: System,
    pub store: Store,
    pub contexts: Contexts,
    /// The operators that generalisation must mind, in the order in which they were met.
    pub overloads: Vec<Overload>,
}

impl World {
    /// Also gives the outermost context.
    pub(crate) fn new(system: System, given: &Given) -> (Self, ContextId) {
        let (store, contexts, overloads) = Default::default();
        let mut world = World { system, store, contexts, overloads };
        let entries = given.0.iter().map(|(name, value)| {
            let shape = match *value {
                Constant::Int(number) if system.has_signs() => Shape::Sign(signs::sign_of(number)),
                Constant::Int(_) => Shape::Int,
                Constant::Bool(_) => Shape::Bool,
            };
            (Key::variable(name), world.store.add(shape))
        });
        let entries = entries.collect();
        let outermost = world.contexts.extend(EMPTY, entries);
        (world, outermost)
    }

    fn annotation(&mut self, binder: &Binder) -> Option<TypeId> {
        Some(self.store.written(binder.annotation.as_ref()?, self.system.has_signs()))
    }

    fn known(&mut self, ty: &mut Option<TypeId>) -> TypeId {
        *ty.get_or_insert_with(|| self.store.add(Shape::Variable))
    }
}

/// A premise to derive: `context ⊢ term : ?`.
#[derive(Clone, Copy)]
pub(crate) struct Goal<'p> {
    pub term: &'p Expr,
    pub context: ContextId,
}

/// A rule being applied to a subject in a context.
pub(crate) struct Instance<'p> {
    pub rule: &'static Rule,
    pub subject: Subject<'p>,
    pub context: ContextId,
    /// The side conditions that hold so far.
    pub facts: Vec<Fact>,
    unknowns: [Option<TypeId>; 4],
    /// `T₁, …, Tₙ`: a type for each binder, or else for each argument.
    pub each: Vec<Option<TypeId>>,
    /// The function type of each method or first-order function.
    pub signatures: Vec<TypeId>,
    /// `S₁, …, Sₙ`: the scheme of each binder, once the rule has generalised their types.
    pub schemes: Vec<TypeId>,
    start: Start,
    extended: Option<ContextId>,
    /// The clause at hand, and which of its subterms.
    clause: usize,
    index: usize,
}

impl<'p> Instance<'p> {
    pub(crate) fn new(
        rule: &'static Rule,
        subject: Subject<'p>,
        at: ContextId,
        world: &mut World,
    ) -> Self {
        let start = world.start();
        let mut each: Vec<_> = subject.binders().iter().map(|b| world.annotation(b)).collect();
        each.extend(subject.arguments().iter().map(|_| None));
        let mut signatures = Vec::new();
        if let Subject::Program(program) = subject {
            for function in &program.functions {
                let mut fresh = || world.store.add(Shape::Variable);
                let parameters = function.code.form.binders().iter().map(|_| fresh()).collect();
                let signature = Shape::Function(parameters, fresh());
                signatures.push(world.store.add(signature));
            }
        }
        let (facts, unknowns, schemes, extended, clause, index) = Default::default();
        Self {
            rule,
            subject,
            context: at,
            facts,
            unknowns,
            each,
            signatures,
            schemes,
            start,
            extended,
            clause,
            index,
        }
    }

    /// Checks side conditions up to the next premise, if there is one.
    pub(crate) fn next(&mut self, world: &mut World) -> Result<Option<Goal<'p>>, Problem> {
        while let Some(&clause) = self.rule.clauses.get(self.clause) {
            match clause {
                Clause::Condition(condition) => self.check(condition, world)?,
                Clause::Premise(within, subterms, _) => {
                    if let Some(term) = self.subject.subterm(subterms, self.index) {
                        return Ok(Some(self.goal(term, within, subterms, world)));
                    }
                }
            }
            (self.clause, self.index) = (self.clause + 1, 0);
        }
        Ok(None)
    }

    /// Takes the type of the premise that [`Self::next`] asked for.
    pub(crate) fn accept(&mut self, found: TypeId, world: &mut World) -> Result<(), Problem> {
        if let Some(&Clause::Premise(_, _, pattern)) = self.rule.clauses.get(self.clause) {
            self.fit(pattern, found, world)?;
        }
        self.index += 1;
        Ok(())
    }

    /// The type that the rule concludes, once it asks for no more.
    pub(crate) fn conclusion(&mut self, world: &mut World) -> TypeId {
        self.build(self.rule.conclusion, world)
    }

    fn goal(
        &mut self,
        term: &'p Expr,
        within: Within,
        of: Subterms,
        world: &mut World,
    ) -> Goal<'p> {
        let context = match within {
            Within::Same => self.context,
            Within::Extended => self.extended(world),
            Within::Generalised => {
                let names = self.subject.binders().iter().map(|b| Key::variable(&b.name));
                let entries = names.zip(self.schemes.iter().copied()).collect();
                world.contexts.extend(self.context, entries)
            }
        };
        if of != Subterms::Codes {
            return Goal { term, context };
        }
        let (parameters, _) = self.signature(world);
        let names = term.form.binders().iter().map(|binder| Key::variable(&binder.name));
        let context = world.contexts.extend(context, names.zip(parameters).collect());
        Goal { term: term.body(), context }
    }

    fn extended(&mut self, world: &mut World) -> ContextId {
        *self.extended.get_or_insert_with(|| {
            let entries = match self.subject {
                Subject::Program(program) => {
                    let names = program.functions.iter().map(|f| Key::function(&f.label.name));
                    names.zip(self.signatures.iter().copied()).collect()
                }
                Subject::Term(term) => {
                    let pairs = term.form.binders().iter().zip(&mut self.each);
                    pairs.map(|(b, ty)| (Key::variable(&b.name), world.known(ty))).collect()
                }
            };
            world.contexts.extend(self.context, entries)
        })
    }

    /// The parameters and result of the method or function at hand.
    fn signature(&self, world: &World) -> (Vec<TypeId>, TypeId) {
        let signature = self.signatures[self.index];
        let Shape::Function(parameters, result) = world.store.shape(signature) else {
            return (Vec::new(), signature);
        };
        (parameters.to_vec(), *result)
    }

    fn build(&mut self, pattern: Pattern, world: &mut World) -> TypeId {
        let shape = match pattern {
            Pattern::Int => Shape::Int,
            Pattern::Bool => Shape::Bool,
            Pattern::Zero => Shape::Sign(crate::expr::Sign::Zero),
            Pattern::Is(unknown) => return world.known(&mut self.unknowns[unknown as usize]),
            Pattern::Each | Pattern::Below => return world.known(&mut self.each[self.index]),
            Pattern::Result => return self.signature(world).1,
            Pattern::Ref => Shape::Ref(self.build(Pattern::Is(Unknown::T), world)),
            Pattern::Arrow => {
                let parameters = self.each.iter_mut().map(|ty| world.known(ty)).collect();
                Shape::Function(parameters, self.build(Pattern::Is(Unknown::T), world))
            }
        };
        world.store.add(shape)
    }

    /// Sets the unknowns of `pattern` from `found`, and unifies what is set already.
    fn fit(&mut self, pattern: Pattern, found: TypeId, world: &mut World) -> Result<(), Problem> {
        // A journal wants the equation that taking an arrow apart would solve on the spot.
        let is_plain = !(world.store.journal.is_open() && world.store.was_variable(found));
        match (pattern, world.store.shape(found)) {
            (Pattern::Is(unknown), _) if self.unknowns[unknown as usize].is_none() => {
                self.unknowns[unknown as usize] = Some(found);
            }
            (Pattern::Each | Pattern::Below, _) if self.each[self.index].is_none() => {
                self.each[self.index] = Some(found);
            }
            (Pattern::Arrow, Shape::Function(takes, gives))
                if is_plain && takes.len() == self.each.len() =>
            {
                self.each = takes.iter().copied().map(Some).collect();
                self.unknowns[Unknown::T as usize] = Some(*gives);
            }
            (Pattern::Arrow, shape)
                if !matches!(shape, Shape::Variable) && !world.store.journal.is_open() =>
            {
                return Err(Problem::NotCallable { found, arguments: self.each.len() });
            }
            _ => {
                let (expected, below) = (self.build(pattern, world), pattern == Pattern::Below);
                let fits = if below {
                    world.store.check_subtype(found, expected)
                } else {
                    world.store.unify(expected, found)
                };
                fits.map_err(|clash| Problem::Mismatch { expected, found, clash, below })?;
                if below {
                    self.facts.push(Fact::Below(found, expected));
                }
            }
        }
        Ok(())
    }

    /// Each condition belongs to the rules of certain constructs, and holds of any other.
    fn check(&mut self, condition: Condition, world: &mut World) -> Result<(), Problem> {
        let Subject::Term(term) = self.subject else { return Ok(()) };
        let (t, construct) = (Pattern::Is(Unknown::T), term.construct());
        let fact = match condition {
            Condition::Generalise => return self.generalise(world),
            Condition::Variable | Condition::Instantiate => {
                let variable = if let Construct::Assign { variable, .. } = construct {
                    variable
                } else {
                    term
                };
                let Some(name) = variable.as_name() else { return Ok(()) };
                return self.look_up(Key::variable(name), variable.span, t, world);
            }
            Condition::Function => {
                let Construct::Invoke { function, .. } = construct else { return Ok(()) };
                let key = Key::function(&function.name);
                return self.look_up(key, function.span, Pattern::Arrow, world);
            }
            Condition::Comparable => {
                let operands = self.build(t, world);
                Problem::unless_comparable(operands, &world.store)?;
                world.defer(Overload::Comparison(operands));
                Fact::Comparable(operands)
            }
            Condition::ReadOrNegate => {
                let [operand, result] =
                    [Unknown::T1, Unknown::T].map(|u| self.build(Pattern::Is(u), world));
                let bang = Bang { operand, result, span: term.span };
                if !bang.decide(&mut world.store)? {
                    world.defer(Overload::Bang(bang));
                }
                Fact::Bang(bang)
            }
            Condition::SignOfLiteral => {
                let Construct::Int(number) = construct else { return Ok(()) };
                let sign = world.store.add(Shape::Sign(signs::sign_of(number)));
                self.fit(t, sign, world)?;
                Fact::Literal(number)
            }
            Condition::Table => {
                let Construct::Binary { operator: Operator::Arithmetic(operator), .. } = construct
                else {
                    return Ok(());
                };
                let operands =
                    [Unknown::T1, Unknown::T2].map(|u| self.build(Pattern::Is(u), world));
                let sign = match (world.system, operands.map(|ty| world.store.shape(ty))) {
                    (System::Signs(rules), [&Shape::Sign(left), &Shape::Sign(right)]) => {
                        signs::table(rules, operator, left, right)
                    }
                    _ => None,
                };
                let sign = sign.ok_or(Problem::NoEntry(operator, operands))?;
                let result = world.store.add(Shape::Sign(sign));
                self.fit(t, result, world)?;
                Fact::Table(operator, operands, sign)
            }
            Condition::Interface => {
                let Construct::Object { fields, methods, .. } = construct else { return Ok(()) };
                let object = self.interface(methods, world)?;
                // `self` is the binder after the fields.
                self.each[fields.len()] = Some(object);
                return self.fit(t, object, world);
            }
            Condition::HasMethod => {
                let Construct::Send { method: label, .. } = construct else { return Ok(()) };
                let object = self.build(Pattern::Is(Unknown::T0), world);
                let method = world.store.method(object, &label.name);
                let method = method.ok_or_else(|| Problem::NoMethod(object, label.clone()))?;
                self.fit(Pattern::Arrow, method, world)?;
                Fact::Method(label.name.clone(), method)
            }
        };
        self.facts.push(fact);
        Ok(())
    }

    fn look_up(
        &mut self,
        key: Key,
        at: Span,
        pattern: Pattern,
        world: &mut World,
    ) -> Result<(), Problem> {
        let found = world.contexts.lookup(self.context, &key);
        let found = found.ok_or_else(|| Problem::Unbound(key.clone(), at))?;
        let (ty, fresh) = world.store.instantiate(found).map_err(|_| Problem::spent(found))?;
        self.fit(pattern, ty, world)?;
        self.facts.push(Fact::Lookup(key.name.clone(), found));
        if !fresh.is_empty() {
            world.store.journal.note(Entry::Instantiated(key.name, ty));
            self.facts.push(Fact::Instantiated(found, fresh.into()));
        }
        Ok(())
    }

    /// Gives each binder its scheme, once all their values have types.
    fn generalise(&mut self, world: &mut World) -> Result<(), Problem> {
        let types: Vec<_> = self.each.iter_mut().map(|ty| world.known(ty)).collect();
        let undecided = world.undecided(self.start);
        for (index, (binder, ty)) in self.subject.binders().iter().zip(types).enumerate() {
            let undecided = undecided.as_ref().map_err(|_| Problem::spent(ty))?;
            let local = world.local_variables(ty, self.context, self.start);
            let mut variables = local.map_err(|_| Problem::spent(ty))?;
            variables.retain(|variable| !undecided.contains(variable));
            let name = binder.name.clone();
            if variables.is_empty() {
                self.schemes.push(ty);
            } else if self.subject.subterm(Subterms::Values, index).is_some_and(is_value) {
                let scheme = world.store.scheme(variables, ty);
                world.store.journal.because(binder.span, Reason::Rule(self.rule.name));
                world.store.journal.note(Entry::Generalised(name, scheme));
                self.facts.push(Fact::Generalised(scheme));
                self.schemes.push(scheme);
            } else {
                self.facts.push(Fact::Restricted(name));
                self.schemes.push(ty);
            }
        }
        Ok(())
    }

    fn interface(&mut self, methods: &[Binder], world: &mut World) -> Result<TypeId, Problem> {
        for (method, code) in methods.iter().zip(self.subject.codes()) {
            let mut annotated =
                |b: &Binder| world.annotation(b).ok_or_else(|| Problem::Unannotated(b.clone()));
            let parameters = code.form.binders().iter().map(&mut annotated);
            let parameters = parameters.collect::<Result<_, _>>()?;
            let signature = Shape::Function(parameters, annotated(method)?);
            self.signatures.push(world.store.add(signature));
        }
        let names = methods.iter().map(|method| method.name.clone());
        Ok(world.store.object(names.zip(self.signatures.iter().copied()).collect()))
    }
}
