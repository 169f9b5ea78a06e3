//! Small changes to a program's shape. Most make it useless, and the judge throws those away.

use super::tree::{self, FAMILIES};
use crate::expr::{Binder, Construct, Expr, Form, Operator, Program};
use crate::run::Arithmetic;
use crate::search::Dice;
use crate::source::{Language, Span};

#[derive(Clone, Copy)]
enum Mutation {
    /// `a + b` becomes `b + a`.
    Swap,
    /// A literal or a variable becomes another.
    Leaf,
    /// `a` becomes `a + x`.
    Extend,
    /// `a + b` becomes one of the two, and a declaration its body.
    Drop,
    /// `decl x = 5 in a + b` becomes `(decl x = 5 in a) + b`, or the like.
    Sink,
    /// Two declarations change places.
    Reorder,
    /// `a` becomes `decl x = 5 in a`.
    Declare,
    /// `decl x = 5 in a` becomes `(fun x -> a)(5)`.
    Apply,
    /// A binder takes another name, and its uses do not.
    Rebind,
}

/// Those that more often lead somewhere are listed twice.
const MUTATIONS: [Mutation; 13] = {
    use Mutation::*;
    [Swap, Swap, Leaf, Leaf, Extend, Extend, Drop, Sink, Sink, Reorder, Declare, Apply, Rebind]
};

struct Mutator<'a> {
    language: Language,
    variables: Vec<&'a str>,
    dice: &'a mut Dice,
}

/// The program after one to three changes. Its source and spans are still the original's.
pub(super) fn mutant(original: &Program, dice: &mut Dice) -> Program {
    let mut variables = tree::variables(original.source.text());
    if variables.len() < 2 || (variables.len() < 3 && dice.chance(20)) {
        variables.extend(FAMILIES[0].into_iter().find(|name| !variables.contains(name)));
    }
    let changes = 1 + dice.below(3);
    let mut mutator = Mutator { language: original.language, variables, dice };
    let mut program = original.clone();
    for _ in 0..changes {
        program = mutator.change(&program).unwrap_or(program);
    }
    program
}

impl Mutator<'_> {
    /// Makes one mutation, at a node that it applies to.
    fn change(&mut self, program: &Program) -> Option<Program> {
        let (mutation, nodes) = (self.dice.pick(&MUTATIONS), tree::nodes(program));
        let mut order: Vec<_> = (0..nodes.len()).collect();
        self.dice.shuffle(&mut order);
        let (place, new) =
            order.into_iter().find_map(|at| Some((at, self.mutated(nodes[at], mutation)?)))?;
        let mut count = 0;
        Some(tree::rewrite(program, &mut |term| {
            count += 1;
            if count == place + 1 { new.clone() } else { term }
        }))
    }

    fn mutated(&mut self, term: &Expr, mutation: Mutation) -> Option<Expr> {
        match mutation {
            Mutation::Swap => {
                let (left, right) = operands(term)?;
                Some(term.with_children(vec![right.clone(), left.clone()]))
            }
            Mutation::Leaf => (term.is_leaf() && is_number(term)).then(|| self.leaf()),
            Mutation::Extend => is_number(term).then(|| {
                let mut operands = vec![term.clone(), self.leaf()];
                self.dice.shuffle(&mut operands);
                node(Form::Binary(Operator::Arithmetic(Arithmetic::Add)), operands)
            }),
            Mutation::Drop => match operands(term) {
                Some((left, right)) => Some(self.dice.pick(&[left, right]).clone()),
                None => Some(declaration(term)?.2.clone()),
            },
            Mutation::Sink => {
                let (_, value, body) = declaration(term)?;
                let mut subterms: Vec<_> = body.subterms().cloned().collect();
                // To sink into a declaration's body would be to change places with it.
                let reach = if declaration(body).is_some() { 1 } else { subterms.len() };
                let inner = subterms.get_mut(self.dice.below(reach))?;
                *inner = term.with_children(vec![value.clone(), inner.clone()]);
                Some(body.with_children(subterms))
            }
            Mutation::Reorder => {
                let (_, first, inner) = declaration(term)?;
                let (_, second, body) = declaration(inner)?;
                let moved = term.with_children(vec![first.clone(), body.clone()]);
                Some(inner.with_children(vec![second.clone(), moved]))
            }
            Mutation::Declare => {
                let applies = self.language != Language::Fun && !term.is_leaf() && is_number(term);
                applies.then(|| {
                    node(Form::Decl([self.binder()].into()), vec![self.leaf(), term.clone()])
                })
            }
            Mutation::Apply => {
                let (binder, value, body) = declaration(term)?;
                let applies = [Language::Calcf, Language::Calci, Language::Aka]
                    .contains(&self.language)
                    && declaration(body).is_none()
                    && tree::is_variable(&binder.name);
                let function = node(Form::Fun([binder.clone()].into()), vec![body.clone()]);
                applies.then(|| node(Form::Call, vec![function, value.clone()]))
            }
            Mutation::Rebind => {
                let [old] = term.form.binders() else { return None };
                let renamed = Binder { name: self.binder().name, ..old.clone() };
                let form = term.form.rebind([renamed].into());
                tree::is_variable(&old.name).then(|| node(form, term.subterms().cloned().collect()))
            }
        }
    }

    fn leaf(&mut self) -> Expr {
        let form = if self.dice.chance(45) { Form::Int(2) } else { Form::Name(self.binder().name) };
        node(form, Vec::new())
    }

    fn binder(&mut self) -> Binder {
        let name = self.dice.pick(&self.variables).into();
        Binder { name, span: Span::default(), annotation: None }
    }
}

fn node(form: Form, subterms: Vec<Expr>) -> Expr {
    Expr::new(form, subterms, Span::default())
}

fn operands(term: &Expr) -> Option<(&Expr, &Expr)> {
    let Construct::Binary { left, right, .. } = term.construct() else { return None };
    Some((left, right))
}

/// The binder, value and body of a declaration of one name.
fn declaration(term: &Expr) -> Option<(&Binder, &Expr, &Expr)> {
    let Construct::Decl { binders: [binder], values: [value], body } = term.construct() else {
        return None;
    };
    Some((binder, value, body))
}

/// Whether a term looks as if it gives a number. A wrong guess only wastes a mutation.
fn is_number(term: &Expr) -> bool {
    match (term.as_name(), declaration(term)) {
        (Some(name), _) => tree::is_variable(name),
        (None, Some((.., body))) => is_number(body),
        (None, None) => term.form.binders().is_empty(),
    }
}
