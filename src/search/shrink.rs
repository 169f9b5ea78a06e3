//! Makes a small program smaller while it keeps some property.

use std::rc::Rc;

use super::{reprint, size};
use crate::expr::subst::{Replacement, Substitution};
use crate::expr::{Binder, Expr, Form, Members, Program};
use crate::run::Scope;

/// Takes the first simplification that `keeps` the property, again and again, until none does.
/// It recurses over the program, so it is for programs of a few hundred nodes.
pub fn shrink(mut program: Program, mut keeps: impl FnMut(&Program) -> bool) -> Program {
    loop {
        let mut candidates = simplifications(&program);
        candidates.sort_by_cached_key(size);
        let mut valid = candidates.iter().filter_map(reprint);
        match valid.find(|candidate| weight(candidate) < weight(&program) && keeps(candidate)) {
            Some(smaller) => program = smaller,
            None => return program,
        }
    }
}

/// Fewer nodes come first, then shorter text, then smaller numbers.
pub(super) fn weight(program: &Program) -> (usize, usize, u64) {
    let roots = program.functions.iter().map(|function| &function.code).chain([&program.main]);
    let numbers = roots.flat_map(Expr::preorder).map(|(term, _)| match term.form {
        Form::Int(number) => u64::from(number.unsigned_abs()),
        _ => 0,
    });
    (size(program), program.source.text().len(), numbers.sum())
}

fn simplifications(program: &Program) -> Vec<Program> {
    let with_main = |main| Program { main, ..program.clone() };
    let mut all: Vec<_> = variants(&program.main).into_iter().map(with_main).collect();
    all.push(with_main(without_first_parameters(&program.main)));
    for (index, function) in program.functions.iter().enumerate() {
        all.push(without_first_parameter(program, index));
        let mut fewer = program.clone();
        fewer.functions.remove(index);
        all.push(fewer);
        for code in variants(&function.code) {
            let mut changed = program.clone();
            let is_definition = matches!(code.form, Form::Fun(_));
            changed.functions[index].code = code;
            all.extend(is_definition.then_some(changed));
        }
    }
    all
}

/// The term with one simplification somewhere in it.
fn variants(term: &Expr) -> Vec<Expr> {
    let mut all = replacements(term);
    for (index, child) in term.children.iter().enumerate() {
        let is_method = matches!(term.form, Form::Object(_)) && index >= term.form.scope_start();
        for variant in variants(child) {
            if !is_method || matches!(variant.form, Form::Fun(_)) {
                let mut children = term.children.clone();
                children[index] = variant;
                all.push(term.with_children(children));
            }
        }
    }
    all
}

/// Simpler terms to put in the place of this one.
fn replacements(term: &Expr) -> Vec<Expr> {
    let literals = [Form::Int(0), Form::Int(1), Form::Int(2), Form::Bool(true)];
    let mut all = Vec::from(literals.map(|literal| Expr::leaf(literal, term.span)));
    all.extend(
        term.children.iter().flat_map(|child| child.children.iter().chain([child])).cloned(),
    );
    let node = |form, children| Expr::new(form, children, term.span);
    let binders = term.form.binders();
    for (index, binder) in binders.iter().enumerate() {
        let mut bare = binders.to_vec();
        if binder.annotation.is_some() {
            bare[index] = Binder { annotation: None, ..binder.clone() };
            all.push(node(term.form.rebind(bare.into()), term.children.clone()));
        }
        let fewer = term.form.rebind(without(binders, index).into());
        match term.form {
            Form::Fun(_) => all.push(node(fewer, term.children.clone())),
            _ if &*binder.name != "self" => all.push(node(fewer, without(&term.children, index))),
            _ => {}
        }
    }
    match (&term.form, term.children.first()) {
        (Form::Object(members), _) => all.extend((0..members.methods.len()).map(|index| {
            let methods = without(&members.methods, index).into();
            let form = Form::Object(Rc::new(Members { scope: members.scope.clone(), methods }));
            node(form, without(&term.children, members.fields().len() + index))
        })),
        (Form::Decl(binders), _) => {
            let values = term.children.iter().cloned().map(Replacement::Term);
            let pairs = binders.iter().map(|binder| binder.name.clone()).zip(values);
            all.extend(Substitution::new(Scope::Subst, pairs).apply(term.body(), &mut 0));
        }
        // `(fun x -> b)(a)` becomes `decl x = a in b`.
        (Form::Call, Some(callee)) if let Form::Fun(parameters) = &callee.form => {
            let children = term.children[1..].iter().chain([callee.body()]).cloned().collect();
            let fits = parameters.len() + 1 == term.children.len();
            all.extend(fits.then(|| node(Form::Decl(parameters.clone()), children)));
        }
        _ => {}
    }
    all
}

/// Functions and their calls must lose a parameter together.
fn without_first_parameters(term: &Expr) -> Expr {
    let children: Vec<_> = term.children.iter().map(without_first_parameters).collect();
    match &term.form {
        Form::Fun(all) => Expr::new(Form::Fun(without(all, 0).into()), children, term.span),
        Form::Call | Form::Send(_) => term.with_children(without(&children, 1)),
        _ => term.with_children(children),
    }
}

/// The same for one first-order function.
fn without_first_parameter(program: &Program, index: usize) -> Program {
    fn calls(term: &Expr, name: &str) -> Expr {
        let children: Vec<_> = term.children.iter().map(|child| calls(child, name)).collect();
        let is_call = matches!(&term.form, Form::Invoke(label) if &*label.name == name);
        term.with_children(if is_call { without(&children, 0) } else { children })
    }
    let (name, mut changed) = (&program.functions[index].label.name, program.clone());
    changed.functions[index].code = without_first_parameters(&program.functions[index].code);
    changed.functions.iter_mut().for_each(|function| function.code = calls(&function.code, name));
    Program { main: calls(&program.main, name), ..changed }
}

fn without<T: Clone>(items: &[T], index: usize) -> Vec<T> {
    items.iter().enumerate().filter(|(at, _)| *at != index).map(|(_, item)| item.clone()).collect()
}
