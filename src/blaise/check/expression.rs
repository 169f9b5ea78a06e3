//! The rules for expressions.

use super::{Checker, Extent};
use crate::blaise::syntax;
use crate::blaise::tree::{Action, Expr, ExprKind, Link, Member, Name, Operator, Type, TypeId};
use crate::run::Arithmetic;
use crate::source::{Language, Span, words};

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
        let message = format!("{} calls a procedure, so it has no value", self.quote(span));
        let hint = "call it as a statement, or make it a function";
        self.faults.report(span, message, hint, ["a value", "a call of a procedure"]);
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
                let message = format!("`{name}` is not declared here");
                let (hint, found) = (self.unbound_hint(name), format!("`{name}`"));
                self.faults.report(span, message, &hint, ["a name in the context", &found]);
            }
            return (ExprKind::Unbound, TypeId::UNKNOWN);
        };
        let is_foreign = self.tree[id].owner != self.current();
        self.tree.variables[id.0].captured |= is_foreign;
        (ExprKind::Name(id), self.tree[id].ty)
    }

    fn unbound_hint(&self, name: &str) -> String {
        let declares =
            |routine: &syntax::Routine| routine.locals().any(|local| &*local.text == name);
        let is_method = |routine: &syntax::Routine| {
            routine.kind == syntax::RoutineKind::Class
                && routine.routines.iter().any(|method| &*method.name.text == name)
        };
        let known = self.scopes.names().chain(Language::Blaise.keywords().iter().copied());
        match (name, self.open.iter().rfind(|(_, routine)| declares(routine))) {
            ("result", _) => "only a function's own statements see its `result`".into(),
            (_, Some((_, class))) if is_method(class) => {
                format!("a method reaches a later one through `self`: write `self.{name}`")
            }
            (_, Some(_)) => "a declaration sees only earlier ones; declare it sooner".into(),
            ("self", _) => "only the methods and the body of a class see `self`".into(),
            ("read" | "readln" | "write" | "writeln", _) => {
                format!("`{name}(…)` is a statement, and has no value")
            }
            _ => match words::closest(name, known) {
                Some(slip) => format!("did you mean `{slip}`?"),
                None => "declare it with `const` or `var`, or as a routine".into(),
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
            self.misuse(
                (found, class.span),
                "a class",
                "`new` takes a class, or an expression that gives one",
            )
        };
        let mut chain = Expr { kind: ExprKind::New(Box::new(class)), ty, span };
        for link in &new.postfixes[postfixes..] {
            chain = self.link(chain, &link.action, new.head.to(link.span), &mut operands);
        }
        chain
    }

    fn prefixed(&mut self, prefix: &str, operand: Expr, ty: TypeId) -> Box<Expr> {
        self.require(ty, operand.ty, operand.span, &|| format!("the operand of `{prefix}`"));
        Box::new(operand)
    }

    fn array(&mut self, elements: &[Expr], span: Span) -> TypeId {
        let Some(first) = elements.first() else {
            let premise = ["an element", "none"];
            self.faults.report(span, "an empty array has no type", "give it an element", premise);
            return TypeId::UNKNOWN;
        };
        for element in elements {
            self.require(first.ty, element.ty, element.span, &|| {
                "like the first, this element".into()
            });
        }
        self.tree.types.intern(Type::Array { length: elements.len() as u32, element: first.ty })
    }

    fn record(&mut self, fields: &[(Name, syntax::Expr)], values: &[Expr]) -> TypeId {
        let names = || fields.iter().map(|(name, _)| name);
        self.faults.distinct(names(), "field");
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
        let sides = [("left", left), ("right", (right.ty, right.span))];
        let mut fitting = [left.0, right.ty].into_iter();
        let operands = match operator {
            Operator::And | Operator::Or => Some(TypeId::BOOL),
            _ if takes_strings => {
                fitting.find(|&ty| matches!(ty, TypeId::INTEGER | TypeId::STRING))
            }
            _ => Some(TypeId::INTEGER),
        };
        let symbol = operator.symbol();
        let wrong = sides.into_iter().filter(|(_, (ty, _))| Some(*ty) != operands);
        let mut wrong = wrong.filter(|(_, (ty, _))| *ty != TypeId::UNKNOWN);
        let mut result = operands.unwrap_or(TypeId::UNKNOWN);
        if !takes_strings {
            // Two like operands, such as strings that are ordered, are one mistake.
            for (side, (ty, span)) in wrong.take(if left.0 == right.ty { 1 } else { 2 }) {
                self.require(result, ty, span, &|| format!("the {side} operand of `{symbol}`"));
            }
        } else if let Some((_, (ty, span))) = wrong.next() {
            let [a, b] = [left.0, right.ty].map(|ty| self.tree.types.show(ty));
            let message =
                format!("`{symbol}` takes two integers or two strings, not `{a}` and `{b}`");
            let hint = match ty {
                TypeId::BOOL if operands.is_none() => "combine booleans with `and`, `or` and `not`",
                TypeId::INTEGER | TypeId::STRING | TypeId::BOOL => {
                    "no value is converted to another type; `write` takes items of several types"
                }
                _ => "work on its parts, one by one",
            };
            let expected = match operands {
                Some(ty) => format!("`{}`", self.tree.types.show(ty)),
                None => "`Integer` or `String`".into(),
            };
            let found = format!("`{}`", self.tree.types.show(ty));
            self.faults.report(span, message, hint, [&expected, &found]);
            result = TypeId::UNKNOWN;
        }
        if let Operator::Comparison(_) = operator { TypeId::BOOL } else { result }
    }

    fn call(&mut self, callee: Operand, arguments: &[Expr], span: Span) -> TypeId {
        let Type::Routine { parameters, result } = self.tree[callee.0].clone() else {
            let hint = match self.tree[callee.0] {
                Type::Class(_) | Type::Object(_) => "an object is made by `new C`, with no `(…)`",
                Type::Array { .. } => "index an array with `[…]`",
                _ => "only functions and procedures are called",
            };
            return self.misuse(callee, "a routine", hint);
        };
        if parameters.len() != arguments.len() {
            let takes = words::count(parameters.len(), "argument");
            let message =
                format!("{} takes {takes}, not {}", self.quote(callee.1), arguments.len());
            let hint = format!("it is `{}`", self.tree.types.show(callee.0));
            self.faults.report(span, message, &hint, [&takes, &arguments.len().to_string()]);
            return result;
        }
        let source = self.source;
        for (position, (&parameter, argument)) in parameters.iter().zip(arguments).enumerate() {
            let what =
                || format!("argument {} of `{}`", position + 1, source.excerpt(callee.1, 40));
            self.require(parameter, argument.ty, argument.span, &what);
        }
        result
    }

    fn index(&mut self, array: Operand, index: &Expr) -> TypeId {
        self.require(TypeId::INTEGER, index.ty, index.span, &|| "an index".into());
        match self.tree[array.0] {
            Type::Array { element, .. } => element,
            _ => self.misuse(array, "an array", "only arrays take `[…]`"),
        }
    }

    fn select(&mut self, owner: Operand, name: &Name) -> (TypeId, Action) {
        let (action, noun): (fn(usize) -> Action, _) = match self.tree[owner.0] {
            Type::Record(_) => (Action::Field, "field"),
            Type::Object(_) => (Action::Member, "member"),
            _ => {
                let hint = "only records and the objects that `new` makes take `.`";
                return (self.misuse(owner, "a record or an object", hint), Action::Field(0));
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
            let hint = match (words::closest(&name.text, known), noun) {
                (Some(slip), _) => format!("did you mean `{slip}`?"),
                (None, "field") => format!("its type is `{shown}`"),
                (None, _) => format!("an object exposes only its routines; its type is `{shown}`"),
            };
            let message = format!("{} has no {noun} `{}`", self.quote(owner.1), name.text);
            let premise = [&*format!("a {noun} `{}`", name.text), &format!("`{shown}`")];
            self.faults.report(name.span, message, &hint, premise);
        }
        (TypeId::UNKNOWN, action(0))
    }

    /// Reports that an operand is not the kind of thing that its place needs.
    fn misuse(&mut self, (ty, span): Operand, needed: &str, hint: &str) -> TypeId {
        if ty != TypeId::UNKNOWN && !self.faults.is_full() {
            let found = format!("`{}`", self.tree.types.show(ty));
            let message = format!("{} is {found}, not {needed}", self.quote(span));
            self.faults.report(span, message, hint, [needed, &found]);
        }
        TypeId::UNKNOWN
    }
}

fn next(operands: &mut impl Iterator<Item = Expr>) -> Expr {
    operands.next().expect("each operand has been typed")
}

/// The type and the place of the chain so far.
type Operand = (TypeId, Span);
