//! The rules for expressions.

use super::{Checker, Extent, Position};
use crate::blaise::faults::{Declared, mismatch};
use crate::blaise::syntax;
use crate::blaise::tree::{Action, Expr, ExprKind, Link, Member, Name, Operator, Type, TypeId};
use crate::locale::{Argument, Message, Prose, closest, message};
use crate::run::Arithmetic;
use crate::source::{Language, Span};

impl Checker<'_> {
    /// An expression that must have a value.
    pub(super) fn value(&mut self, expr: &syntax::Expr) -> Expr {
        let mut expr = self.expression(expr);
        expr.ty = self.valued(expr.ty, expr.span);
        expr
    }

    fn valued(&mut self, ty: TypeId, span: Span) -> TypeId {
        if ty != TypeId::NOTHING {
            return ty;
        }
        let message = message!(blaise_no_value, call = self.quote(span));
        let hint = message!(blaise_no_value_hint);
        self.faults.report(
            span,
            message,
            hint,
            mismatch(message!(blaise_value_wanted), message!(blaise_procedure_call_found)),
        );
        TypeId::UNKNOWN
    }

    /// Types each part after its operands, in a loop: expressions nest deeper than a browser's stack.
    pub(super) fn expression(&mut self, whole: &syntax::Expr) -> Expr {
        let (mut parts, mut waiting) = (Vec::new(), whole.operands());
        while let Some(part) = waiting.pop() {
            let operands = part.operands();
            parts.push((part, operands.len()));
            waiting.extend(operands);
        }
        let mut typed = Vec::new();
        for (part, operands) in parts.into_iter().rev() {
            let operands = typed.split_off(typed.len() - operands);
            let mut part = self.rule(part, operands);
            part.ty = self.valued(part.ty, part.span);
            typed.push(part);
        }
        self.rule(whole, typed)
    }

    fn rule(&mut self, expr: &syntax::Expr, mut operands: Vec<Expr>) -> Expr {
        let (kind, ty) = match &expr.kind {
            &syntax::ExprKind::Int(number) => (ExprKind::Int(number), TypeId::INTEGER),
            &syntax::ExprKind::Bool(truth) => (ExprKind::Bool(truth), TypeId::BOOL),
            syntax::ExprKind::Text(text) => (ExprKind::Text(text.clone()), TypeId::STRING),
            syntax::ExprKind::Name(name) => self.name(name, expr.span),
            syntax::ExprKind::New(new) => return self.new_object(new, operands),
            syntax::ExprKind::Negate(_) => {
                let operand = self.prefixed("-", operands.remove(0), TypeId::INTEGER);
                (ExprKind::Negate(operand), TypeId::INTEGER)
            }
            syntax::ExprKind::Not(_) => {
                let operand = self.prefixed("not", operands.remove(0), TypeId::BOOL);
                (ExprKind::Not(operand), TypeId::BOOL)
            }
            syntax::ExprKind::Array(_) => {
                let ty = self.array(&operands, expr.span);
                (ExprKind::Array(operands), ty)
            }
            syntax::ExprKind::Record(fields) => {
                let ty = self.record(fields, &operands);
                (ExprKind::Record(operands), ty)
            }
            syntax::ExprKind::Chain(_, links) => {
                let mut operands = operands.into_iter();
                let mut chain = next(&mut operands);
                for link in links {
                    chain = self.link(chain, &link.action, link.span, &mut operands);
                }
                (chain.kind, chain.ty)
            }
        };
        Expr { kind, ty, span: expr.span }
    }

    /// Adds an operator or a postfix to what stands on its left.
    fn link(
        &mut self,
        chain: Expr,
        action: &syntax::Action,
        span: Span,
        operands: &mut impl Iterator<Item = Expr>,
    ) -> Expr {
        let left = (self.valued(chain.ty, chain.span), chain.span);
        let (ty, action) = match action {
            syntax::Action::Binary(operator, _) => {
                let right = next(operands);
                (self.binary(*operator, left, &right), Action::Binary(*operator, right))
            }
            syntax::Action::Call(arguments) => {
                let arguments: Vec<_> = operands.take(arguments.len()).collect();
                (self.call(left, &arguments, span), Action::Call(arguments))
            }
            syntax::Action::Index(_) => {
                let index = next(operands);
                (self.index(left, &index), Action::Index(index))
            }
            syntax::Action::Select(name) => self.select(left, name),
        };
        let (first, mut links) = if let ExprKind::Chain(first, links) = chain.kind {
            (first, links)
        } else {
            (Box::new(chain), Vec::new())
        };
        links.push(Link { action, ty, span });
        Expr { kind: ExprKind::Chain(first, links), ty, span }
    }

    fn name(&mut self, name: &str, span: Span) -> (ExprKind, TypeId) {
        let found = self.scopes.get(name);
        self.names.uses.push((span, found.map(|id| self.tree[id].name.span)));
        let Some(id) = found else {
            if !self.faults.is_full() {
                let message = message!(blaise_undeclared, name);
                let mismatch = mismatch(message!(blaise_name_wanted), Prose::code_of(name));
                self.faults.report(span, message, self.unbound_hint(name), mismatch);
            }
            return (ExprKind::Unbound, TypeId::UNKNOWN);
        };
        let is_foreign = self.tree[id].owner != self.current();
        self.tree.variables[id.0].captured |= is_foreign;
        (ExprKind::Name(id), self.tree[id].ty)
    }

    fn unbound_hint(&self, name: &str) -> Message {
        let declares =
            |routine: &syntax::Routine| routine.locals().any(|local| &*local.text == name);
        let is_method = |routine: &syntax::Routine| {
            routine.kind == syntax::RoutineKind::Class
                && routine.routines.iter().any(|method| &*method.name.text == name)
        };
        let known = self.scopes.names().chain(Language::Blaise.keywords().iter().copied());
        match (name, self.open.iter().rfind(|(_, routine)| declares(routine))) {
            ("result", _) => message!(blaise_foreign_result_hint),
            (_, Some((_, class))) if is_method(class) => {
                message!(blaise_later_method_hint, name)
            }
            (_, Some(_)) => message!(blaise_later_declaration_hint),
            ("self", _) => message!(blaise_foreign_self_hint),
            ("read" | "readln" | "write" | "writeln", _) => {
                message!(blaise_built_in_statement_hint, name)
            }
            _ => match closest(name, known) {
                Some(slip) => message!(did_you_mean, choice = slip),
                None => message!(blaise_undeclared_hint),
            },
        }
    }

    fn new_object(&mut self, new: &syntax::New, operands: Vec<Expr>) -> Expr {
        let mut operands = operands.into_iter();
        let mut class = next(&mut operands);
        let mut postfixes = 0;
        for link in &new.postfixes {
            if matches!(self.tree[class.ty], Type::Class(_) | Type::Unknown) {
                break;
            }
            class = self.link(class, &link.action, link.span, &mut operands);
            postfixes += 1;
        }
        let span = new.span_through(postfixes);
        self.news.insert(new.head, Extent { postfixes, span });

        let found = self.valued(class.ty, class.span);
        let ty = if let Type::Class(object) = self.tree[found] {
            object
        } else {
            self.misuse((found, class.span), Needed::Class, message!(blaise_new_hint))
        };
        let mut chain = Expr { kind: ExprKind::New(Box::new(class)), ty, span };
        for link in &new.postfixes[postfixes..] {
            chain = self.link(chain, &link.action, new.head.to(link.span), &mut operands);
        }
        chain
    }

    fn prefixed(&mut self, prefix: &'static str, operand: Expr, ty: TypeId) -> Box<Expr> {
        self.require(ty, operand.ty, operand.span, Position::Operand(prefix));
        Box::new(operand)
    }

    fn array(&mut self, elements: &[Expr], span: Span) -> TypeId {
        let Some(first) = elements.first() else {
            let premise =
                mismatch(message!(blaise_element_wanted), message!(blaise_no_element_found));
            self.faults.report(
                span,
                message!(blaise_empty_array),
                message!(blaise_empty_array_hint),
                premise,
            );
            return TypeId::UNKNOWN;
        };
        for element in elements {
            self.require(first.ty, element.ty, element.span, Position::Element);
        }
        self.tree.types.intern(Type::Array { length: elements.len() as u32, element: first.ty })
    }

    fn record(&mut self, fields: &[(Name, syntax::Expr)], values: &[Expr]) -> TypeId {
        let names = || fields.iter().map(|(name, _)| name);
        self.faults.distinct(names(), Declared::Field);
        let fields =
            names().zip(values).map(|(name, v)| Member { name: name.text.clone(), ty: v.ty });
        self.tree.types.intern(Type::Record(fields.collect()))
    }

    fn binary(&mut self, operator: Operator, left: Operand, right: &Expr) -> TypeId {
        let takes_strings = match operator {
            Operator::Arithmetic(operator) => operator == Arithmetic::Add,
            Operator::Comparison(operator) => operator.is_equality(),
            Operator::And | Operator::Or => false,
        };
        let symbol = operator.symbol();
        let sides =
            [(Position::Left(symbol), left), (Position::Right(symbol), (right.ty, right.span))];
        let mut fitting = [left.0, right.ty].into_iter();
        let operands = match operator {
            Operator::And | Operator::Or => Some(TypeId::BOOL),
            _ if takes_strings => {
                fitting.find(|&ty| matches!(ty, TypeId::INTEGER | TypeId::STRING))
            }
            _ => Some(TypeId::INTEGER),
        };
        let wrong = sides.into_iter().filter(|(_, (ty, _))| Some(*ty) != operands);
        let mut wrong = wrong.filter(|(_, (ty, _))| *ty != TypeId::UNKNOWN);
        let mut result = operands.unwrap_or(TypeId::UNKNOWN);
        if !takes_strings {
            // Two like operands, such as strings that are ordered, are one mistake.
            for (side, (ty, span)) in wrong.take(if left.0 == right.ty { 1 } else { 2 }) {
                self.require(result, ty, span, side);
            }
        } else if let Some((_, (ty, span))) = wrong.next() {
            let [a, b] = [left.0, right.ty].map(|ty| self.tree.types.show(ty));
            let message = message!(blaise_unlike_operands, symbol, left = a, right = b);
            let hint = match ty {
                TypeId::BOOL if operands.is_none() => message!(blaise_booleans_hint),
                TypeId::INTEGER | TypeId::STRING | TypeId::BOOL => {
                    message!(blaise_mixed_operands_hint)
                }
                _ => message!(blaise_compound_operand_hint),
            };
            let expected = match operands {
                Some(ty) => Prose::code_of(self.tree.types.show(ty)),
                None => Prose::any_of(["Integer", "String"].map(Prose::code_of)),
            };
            let found = Prose::code_of(self.tree.types.show(ty));
            self.faults.report(span, message, hint, mismatch(expected, found));
            result = TypeId::UNKNOWN;
        }
        if let Operator::Comparison(_) = operator { TypeId::BOOL } else { result }
    }

    fn call(&mut self, callee: Operand, arguments: &[Expr], span: Span) -> TypeId {
        let Type::Routine { parameters, result } = self.tree[callee.0].clone() else {
            let hint = match self.tree[callee.0] {
                Type::Class(_) | Type::Object(_) => message!(blaise_called_class_hint),
                Type::Array { .. } => message!(blaise_called_array_hint),
                _ => message!(blaise_not_callable_hint),
            };
            return self.misuse(callee, Needed::Routine, hint);
        };
        if parameters.len() != arguments.len() {
            let (count, given) = (parameters.len(), arguments.len());
            let message = message!(blaise_arity, callee = self.quote(callee.1), count, given);
            let hint = message!(blaise_arity_hint, ty = self.tree.types.show(callee.0));
            let premise = mismatch(message!(blaise_arguments_wanted, count), Prose::plain(given));
            self.faults.report(span, message, hint, premise);
            return result;
        }
        for (index, (&parameter, argument)) in parameters.iter().zip(arguments).enumerate() {
            self.require(
                parameter,
                argument.ty,
                argument.span,
                Position::Argument(index + 1, callee.1),
            );
        }
        result
    }

    fn index(&mut self, array: Operand, index: &Expr) -> TypeId {
        self.require(TypeId::INTEGER, index.ty, index.span, Position::Index);
        match self.tree[array.0] {
            Type::Array { element, .. } => element,
            _ => self.misuse(array, Needed::Array, message!(blaise_not_indexable_hint)),
        }
    }

    fn select(&mut self, owner: Operand, name: &Name) -> (TypeId, Action) {
        let (action, kind): (fn(usize) -> Action, _) = match self.tree[owner.0] {
            Type::Record(_) => (Action::Field, Declared::Field),
            Type::Object(_) => (Action::Member, Declared::Member),
            _ => {
                let hint = message!(blaise_not_selectable_hint);
                return (self.misuse(owner, Needed::Owner, hint), Action::Field(0));
            }
        };
        let members = self.tree[owner.0].members();
        let positions = self.positions.entry(owner.0).or_insert_with(|| {
            members.iter().enumerate().rev().map(|(at, member)| (member.name.clone(), at)).collect()
        });
        if let Some(&position) = positions.get(&name.text) {
            return (members[position].ty, action(position));
        }
        if !self.faults.is_full() {
            let known = members.iter().take(1_000).map(|member| &*member.name);
            let shown = self.tree.types.show(owner.0);
            let hint = match (closest(&name.text, known), kind) {
                (Some(slip), _) => message!(did_you_mean, choice = slip),
                (None, Declared::Field) => message!(blaise_no_field_hint, ty = &shown),
                (None, _) => message!(blaise_no_member_hint, ty = &shown),
            };
            let message =
                message!(blaise_no_member, kind, owner = self.quote(owner.1), name = &*name.text);
            let premise = mismatch(
                message!(blaise_member_wanted, kind, name = &*name.text),
                Prose::code_of(shown),
            );
            self.faults.report(name.span, message, hint, premise);
        }
        (TypeId::UNKNOWN, action(0))
    }

    /// Reports that an operand is not the kind of thing that its place needs.
    fn misuse(&mut self, (ty, span): Operand, needed: Needed, hint: Message) -> TypeId {
        if ty != TypeId::UNKNOWN && !self.faults.is_full() {
            let found = self.tree.types.show(ty);
            let message = message!(blaise_misused, needed, code = self.quote(span), found = &found);
            let premise = mismatch(message!(blaise_kind_wanted, needed), Prose::code_of(found));
            self.faults.report(span, message, hint, premise);
        }
        TypeId::UNKNOWN
    }
}

/// The kind of thing that a postfix or `new` works on.
#[derive(Clone, Copy)]
enum Needed {
    Class,
    Routine,
    Array,
    /// A record or an object.
    Owner,
}

impl From<Needed> for Argument {
    fn from(needed: Needed) -> Self {
        Argument::Variant(match needed {
            Needed::Class => "class",
            Needed::Routine => "routine",
            Needed::Array => "array",
            Needed::Owner => "owner",
        })
    }
}

fn next(operands: &mut impl Iterator<Item = Expr>) -> Expr {
    operands.next().expect("each operand has been typed")
}

/// The type and the place of the chain so far.
type Operand = (TypeId, Span);
