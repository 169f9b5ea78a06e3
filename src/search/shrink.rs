//! Makes a small program smaller while it keeps some property.

use std::rc::Rc;

use super::{reprint, size};
use crate::expr::subst::{Replacement, Substitution};
use crate::expr::{Binder, Construct, Expr, Form, Members, Program};
use crate::run::Scope;

/// Takes the first simplification that `keeps` the property, again and again, until none does.
/// It recurses over the program, so it is for programs of a few hundred nodes.
pub(crate) fn shrink(mut program: Program, mut keeps: impl FnMut(&Program) -> bool) -> Program {
    loop {
        let mut candidates = changes(&program);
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
    let terms = program.roots().flat_map(Expr::preorder);
    let numbers = terms.filter_map(|(term, _)| term.as_int()).map(|n| u64::from(n.unsigned_abs()));
    (size(program), program.source.text().len(), numbers.sum())
}

/// The programs of its language that are one simplification away.
pub(crate) fn simplifications(program: &Program) -> Vec<Program> {
    changes(program).iter().filter_map(reprint).collect()
}

fn changes(program: &Program) -> Vec<Program> {
    let with_main = |main| Program { main, ..program.clone() };
    let mut all: Vec<_> = variants(&program.main).into_iter().map(with_main).collect();
    all.push(with_main(without_first_parameters(&program.main)));
    for (index, function) in program.functions.iter().enumerate() {
        all.push(without_first_parameter(program, index));
        let mut fewer = program.clone();
        fewer.functions.remove(index);
        all.push(fewer);
        for code in variants(&function.code).into_iter().filter(Expr::is_fun) {
            let mut changed = program.clone();
            changed.functions[index].code = code;
            all.push(changed);
        }
    }
    all
}

/// The term with one simplification somewhere in it.
fn variants(term: &Expr) -> Vec<Expr> {
    let mut all = replacements(term);
    for (index, child) in term.subterms().enumerate() {
        let is_method = matches!(term.form, Form::Object(_)) && index >= term.form.scope_start();
        for variant in variants(child) {
            if !is_method || variant.is_fun() {
                all.push(term.with_child(index, variant));
            }
        }
    }
    all
}

/// Simpler terms to put in the place of this one.
fn replacements(term: &Expr) -> Vec<Expr> {
    let literals = [Form::Int(0), Form::Int(1), Form::Int(2), Form::Bool(true)];
    let mut all = Vec::from(literals.map(|literal| Expr::leaf(literal, term.span)));
    all.extend(term.subterms().flat_map(|child| child.subterms().chain([child])).cloned());
    let node = |form, children| Expr::new(form, children, term.span);
    let (binders, children) = (term.form.binders(), Vec::from_iter(term.subterms().cloned()));
    for (index, binder) in binders.iter().enumerate() {
        if binder.annotation.is_some() {
            let mut bare = binders.to_vec();
            bare[index] = Binder { annotation: None, ..binder.clone() };
            all.push(node(term.form.rebind(bare.into()), children.clone()));
        }
        let fewer = term.form.rebind(without(binders, index).into());
        if term.is_fun() {
            all.push(node(fewer, children.clone()));
        } else if &*binder.name != "self" {
            all.push(node(fewer, without(&children, index)));
        }
    }
    if let Form::Object(members) = &term.form {
        for index in 0..members.methods.len() {
            let methods = without(&members.methods, index).into();
            let form = Form::Object(Rc::new(Members { scope: members.scope.clone(), methods }));
            all.push(node(form, without(&children, members.fields().len() + index)));
        }
    }
    if let Construct::Decl { binders, values, body } = term.construct() {
        let names = binders.iter().map(|binder| binder.name.clone());
        let pairs = names.zip(values.iter().cloned().map(Replacement::Term));
        all.extend(Substitution::new(Scope::Subst, pairs).apply(body, &mut 0));
    }
    // `(fun x -> b)(a)` becomes `decl x = a in b`.
    if let Construct::Call { callee, arguments } = term.construct()
        && let Construct::Fun { parameters, body } = callee.construct()
        && parameters.len() == arguments.len()
    {
        let children = arguments.iter().chain([body]).cloned().collect();
        all.push(node(Form::Decl(parameters.into()), children));
    }
    all
}

/// Functions and their calls must lose a parameter together.
fn without_first_parameters(term: &Expr) -> Expr {
    let children: Vec<_> = term.subterms().map(without_first_parameters).collect();
    if let Form::Fun(parameters) = &term.form {
        return Expr::new(Form::Fun(without(parameters, 0).into()), children, term.span);
    }
    let is_call = matches!(term.form, Form::Call | Form::Send(_));
    term.with_children(if is_call { without(&children, 1) } else { children })
}

/// The same for one first-order function.
fn without_first_parameter(program: &Program, index: usize) -> Program {
    fn calls(term: &Expr, name: &str) -> Expr {
        let children: Vec<_> = term.subterms().map(|child| calls(child, name)).collect();
        let is_call = matches!(&term.form, Form::Invoke(label) if &*label.name == name);
        term.with_children(if is_call { without(&children, 0) } else { children })
    }
    let (name, mut changed) = (&program.functions[index].label.name, program.clone());
    changed.functions[index].code = without_first_parameters(&program.functions[index].code);
    for function in &mut changed.functions {
        function.code = calls(&function.code, name);
    }
    Program { main: calls(&program.main, name), ..changed }
}

fn without<T: Clone>(items: &[T], index: usize) -> Vec<T> {
    items.iter().enumerate().filter(|(at, _)| *at != index).map(|(_, item)| item.clone()).collect()
}
