//! Expressions, by operator precedence over an explicit stack of the constructs still open.

use std::rc::Rc;

use super::annotation::{annotation, binder, parameters};
use super::chain::{Chain, Operand, Waiting, node};
use super::cursor::{self, Cursor, Parsed, Wanted};
use super::declaration::Declaration;
use super::dialect::{self, Feature};
use crate::expr::syntax::Precedence;
use crate::expr::{Binder, Binders, Expr, Form, Members, Operator};
use crate::locale::message;
use crate::run::{Arithmetic, Comparison};
use crate::source::lex::{Kind, Token};
use crate::source::{Diagnostic, Language, Span, limits};

/// Reads as long an expression as it can.
pub(crate) fn expression(cursor: &mut Cursor) -> Parsed<Expr> {
    let mut parser = Parser { cursor, open: Vec::new(), chain: Chain::default(), depth: [0; 2] };
    let mut operand = None;
    loop {
        operand = match operand {
            None => parser.begin()?,
            Some(term) => match parser.extend(term)? {
                Extended::By(next) => next,
                Extended::No(term) => {
                    let term = parser.chain.reduce(term, Precedence::Open).expr;
                    match parser.pop() {
                        Some(open) => parser.resume(open, term)?,
                        None => return Ok(term),
                    }
                }
            },
        };
    }
}

/// Each step gives a finished operand, or `None` when another must be read first.
type Step = Parsed<Option<Operand>>;

enum Extended {
    By(Option<Operand>),
    No(Operand),
}

struct Parser<'c, 'a> {
    cursor: &'c mut Cursor<'a>,
    /// Each open construct, with the chain that it is an operand of.
    open: Vec<(Open<'a>, Chain)>,
    chain: Chain,
    /// Keywords and brackets are counted apart, so that `(fun x -> …)` is one level.
    depth: [usize; 2],
}

/// A construct that waits for its next child.
struct Open<'a> {
    opener: Token<'a>,
    start: Span,
    children: Vec<Expr>,
    awaits: Awaits,
}

enum Awaits {
    Group,
    /// What `var(` holds.
    Contents,
    Argument(Form),
    Binding(Vec<Binder>),
    /// The body of a declaration.
    Scope(Binders),
    /// A child of an `if`, `while` or `try` that a keyword ends.
    Clause,
    Body(Form),
    Member(Box<Literal>),
}

/// The members of an object so far. The fields' values are the open construct's children.
#[derive(Default)]
struct Literal {
    fields: Vec<Binder>,
    methods: Vec<Binder>,
    codes: Vec<Expr>,
    /// Set while a method's body is read, with the place of its name.
    parameters: Option<(Binders, Span)>,
}

impl<'a> Parser<'_, 'a> {
    /// Reads where an operand is due.
    fn begin(&mut self) -> Step {
        let token = self.cursor.peek();
        let leaf = |form, span| Ok(Some(node(form, Vec::new(), span)));
        if self.cursor.is_name(&token) || token.text == "self" {
            self.cursor.advance();
            if self.cursor.language == Language::Fun && self.cursor.at("(") {
                let label = crate::expr::Label { name: token.text.into(), span: token.span };
                return self.arguments(Form::Invoke(label), Vec::new(), token.span);
            }
            return leaf(Form::Name(token.text.into()), token.span);
        }
        let next = self.cursor.peek_second();
        let signed =
            token.text == "-" && next.kind == Kind::Number && next.span.start == token.span.end;
        if token.kind == Kind::Number || signed {
            let sign = if signed { self.cursor.advance().text } else { "" };
            let digits = self.cursor.advance();
            let span = token.span.to(digits.span);
            return match format!("{sign}{}", digits.text).parse() {
                Ok(number) => leaf(Form::Int(number), span),
                Err(_) => Err(Diagnostic::syntax(span, message!(parse_large_number))
                    .hint(message!(parse_large_number_hint, least = i32::MIN, most = i32::MAX))
                    .into()),
            };
        }
        let has_cells = self.cursor.language.has_cells();
        let feature = match token.text {
            "(" | "-" => None,
            "*" if has_cells => None,
            "def" | "new" | "var" | "while" | "print" | "println" if has_cells => None,
            "~" => Some(Feature::Tilde),
            "true" | "false" | "!" | "if" => Some(Feature::Booleans),
            "decl" | "let" => Some(Feature::Decl),
            "declrec" | "letrec" => Some(Feature::DeclRec),
            "fun" => Some(Feature::FunctionValues),
            "try" => Some(Feature::Try),
            "[" => Some(Feature::Objects),
            _ => {
                let hint = if token.kind == Kind::Text {
                    message!(parse_string_hint)
                } else {
                    message!(parse_operand_hint)
                };
                return Err(self.cursor.unexpected(Wanted::Expression, hint));
            }
        };
        if let Some(feature) = feature {
            self.cursor.require(feature, token.span)?;
        }
        self.cursor.advance();
        let open = |awaits| Open { opener: token, start: token.span, children: Vec::new(), awaits };
        match token.text {
            "true" | "false" => leaf(Form::Bool(token.text == "true"), token.span),
            "-" => {
                let subtract = Form::Binary(Operator::Arithmetic(Arithmetic::Subtract));
                let zero = Expr::leaf(Form::Int(0), token.span);
                let waiting = Waiting::prefix(Form::Not, token.span);
                self.chain.waiting.push(Waiting { form: subtract, left: Some(zero), ..waiting });
                Ok(None)
            }
            "!" if has_cells => self.prefix(Form::Bang, token),
            "!" | "~" => self.prefix(Form::Not, token),
            "*" => self.prefix(Form::Read, token),
            "new" => self.prefix(Form::New, token),
            "print" | "println" => self.prefix(Form::Print, token),
            "var" => {
                self.cursor.expect("(", token)?;
                self.push(open(Awaits::Contents))
            }
            "(" => self.push(open(Awaits::Group)),
            "if" | "while" | "try" => self.push(open(Awaits::Clause)),
            "fun" => {
                let form = Form::Fun(self.parameters(token)?);
                self.push(open(Awaits::Body(form)))
            }
            "[" => self.member(open(Awaits::Group), Box::default()),
            _ => self.binding(open(Awaits::Group), Vec::new()),
        }
    }

    fn prefix(&mut self, form: Form, token: Token) -> Step {
        self.chain.waiting.push(Waiting::prefix(form, token.span));
        Ok(None)
    }

    /// Reads a call, a message or an operator after an operand.
    fn extend(&mut self, left: Operand) -> Parsed<Extended> {
        let token = self.cursor.peek();
        if token.kind != Kind::Symbol || token.text == ")" {
            return Ok(Extended::No(left));
        }
        let (has_cells, next) = (self.cursor.language.has_cells(), self.cursor.peek_second());
        if has_cells && token.text == ";" && (next.text == "end" || next.kind == Kind::End) {
            self.cursor.advance();
            return Ok(Extended::No(left));
        }
        let binary = |symbol| Operator::all().find(|known| known.symbol() == symbol);
        let (form, feature) = match (token.text, binary(token.text)) {
            ("(", _) => {
                self.cursor.require(Feature::FunctionValues, token.span)?;
                return self.arguments(Form::Call, vec![left.expr], left.extent).map(Extended::By);
            }
            (".", _) if next.kind == Kind::Number => {
                let fault = Diagnostic::syntax(token.span, message!(parse_decimal));
                return Err(fault.hint(message!(parse_decimal_hint)).into());
            }
            (".", _) => {
                self.cursor.require(Feature::Objects, token.span)?;
                self.cursor.advance();
                let form = Form::Send(self.cursor.label(Wanted::Method)?);
                if !self.cursor.at("(") {
                    self.cursor.expect("(", token)?;
                }
                return self.arguments(form, vec![left.expr], left.extent).map(Extended::By);
            }
            (";", _) => (Form::Sequence, Some(Feature::Sequence)),
            (":=", _) if has_cells => (Form::Write, None),
            ("~=", _) => {
                (Form::Binary(Operator::Comparison(Comparison::NotEqual)), Some(Feature::Tilde))
            }
            (":=", _) => (Form::Assign, Some(Feature::Assignment)),
            ("=", _) => {
                (Form::Binary(Operator::Comparison(Comparison::Equal)), Some(Feature::Booleans))
            }
            ("%", Some(operator)) => (Form::Binary(operator), Some(Feature::Remainder)),
            (_, Some(operator @ Operator::Arithmetic(_))) => (Form::Binary(operator), None),
            (_, Some(operator)) => (Form::Binary(operator), Some(Feature::Booleans)),
            _ => return Ok(Extended::No(left)),
        };
        if let Some(feature) = feature {
            self.cursor.require(feature, token.span)?;
        }
        self.infix(form, left).map(Extended::By)
    }

    fn infix(&mut self, form: Form, left: Operand) -> Step {
        let token = self.cursor.advance();
        let precedence = form.precedence();
        let assigns = precedence == Precedence::Assignment;
        // `:=` groups to the right.
        let left = self.chain.reduce(left, if assigns { precedence.tighter() } else { precedence });
        if matches!(form, Form::Assign) && left.expr.as_name().is_none_or(|name| &**name == "self")
        {
            let fault = Diagnostic::syntax(left.extent, message!(parse_unassignable));
            return Err(fault.hint(message!(parse_unassignable_hint)).into());
        }
        let number = match left.chain {
            Some((level, length)) if level == precedence => length + 1,
            Some(_) | None => 1,
        };
        if number > limits::CHAIN {
            return Err(cursor::too_long(token.span));
        }
        let waiting =
            Waiting { form, precedence, left: Some(left.expr), start: left.extent, number };
        self.chain.waiting.push(waiting);
        Ok(None)
    }

    /// Hands a finished child to the construct that waited for it.
    fn resume(&mut self, mut open: Open<'a>, child: Expr) -> Step {
        let (opener, language) = (open.opener, self.cursor.language);
        match std::mem::replace(&mut open.awaits, Awaits::Group) {
            Awaits::Group => {
                let extent = open.start.to(self.cursor.expect(")", opener)?.span);
                Ok(Some(Operand { expr: child, extent, chain: None }))
            }
            Awaits::Contents => {
                let span = open.start.to(self.cursor.expect(")", opener)?.span);
                Ok(Some(node(Form::New, vec![child], span)))
            }
            Awaits::Argument(form) => {
                open.children.push(child);
                if open.children.len() > limits::CHAIN + 1 {
                    return Err(cursor::too_long(self.cursor.previous()));
                }
                if self.cursor.eat(",").is_some() {
                    return self.push(Open { awaits: Awaits::Argument(form), ..open });
                }
                let span = open.start.to(self.cursor.expect(")", opener)?.span);
                Ok(Some(node(form, open.children, span)))
            }
            Awaits::Binding(binders) => {
                if Declaration::opened_by(opener.text, language) == Declaration::Recursive
                    && !child.is_fun()
                {
                    let fault = Diagnostic::syntax(child.span, message!(parse_recursive_value));
                    return Err(fault.hint(message!(parse_recursive_value_hint)).into());
                }
                open.children.push(child);
                let comma = self.cursor.eat(",").is_some();
                let another = self.cursor.is_name(&self.cursor.peek())
                    && (comma || matches!(self.cursor.peek_second().text, "=" | ":"));
                if another {
                    return self.binding(open, binders);
                }
                self.cursor.expect("in", opener)?;
                self.push(Open { awaits: Awaits::Scope(cursor::distinct(binders)?), ..open })
            }
            Awaits::Scope(binders) => {
                let (kind, extent) =
                    (Declaration::opened_by(opener.text, language), self.close(opener)?);
                let expr = kind.build(binders, open.children, child, extent);
                Ok(Some(Operand { expr, extent, chain: None }))
            }
            Awaits::Clause => {
                open.children.push(child);
                let (keyword, awaits) = match (opener.text, open.children.len()) {
                    ("try", _) => ("catch", Awaits::Body(Form::Try)),
                    ("while", _) => ("do", Awaits::Body(Form::While)),
                    (_, 1) => ("then", Awaits::Clause),
                    _ if language.has_cells() && !self.cursor.at("else") => {
                        return Ok(Some(node(Form::When, open.children, self.close(opener)?)));
                    }
                    _ => ("else", Awaits::Body(Form::If)),
                };
                self.cursor.expect(keyword, opener)?;
                self.push(Open { awaits, ..open })
            }
            Awaits::Body(form) => {
                open.children.push(child);
                Ok(Some(node(form, open.children, self.close(opener)?)))
            }
            Awaits::Member(mut literal) => {
                match literal.parameters.take() {
                    Some((binders, name)) => {
                        let span = name.to(self.cursor.previous());
                        literal.codes.push(Expr::new(Form::Fun(binders), vec![child], span));
                    }
                    None => open.children.push(child),
                }
                if self.cursor.eat(",").is_none() && !self.cursor.at("]") {
                    self.cursor.expect("]", opener)?;
                }
                self.member(open, literal)
            }
        }
    }

    /// Takes the `end` of the construct that `opener` began, if it has one, and gives its span.
    fn close(&mut self, opener: Token) -> Parsed<Span> {
        if self.cursor.language == Language::Fun {
            self.cursor.expect("end", opener)?;
        } else {
            self.cursor.eat("end");
        }
        Ok(opener.span.to(self.cursor.previous()))
    }

    fn arguments(&mut self, form: Form, children: Vec<Expr>, start: Span) -> Step {
        let opener = self.cursor.advance();
        match self.cursor.eat(")") {
            Some(close) => Ok(Some(node(form, children, start.to(close.span)))),
            None => self.push(Open { opener, start, children, awaits: Awaits::Argument(form) }),
        }
    }

    fn parameters(&mut self, keyword: Token) -> Parsed<Binders> {
        if self.cursor.is_name(&self.cursor.peek()) && self.cursor.peek_second().text == "(" {
            self.cursor.require(Feature::Definitions, keyword.span)?;
        }
        if self.cursor.at("(") {
            return Err(self
                .cursor
                .unexpected(Wanted::Parameter, message!(parse_parenthesised_parameters_hint)));
        }
        let binders = parameters(self.cursor, "->", keyword)?;
        if !matches!(&*binders, [only] if only.annotation.is_some()) {
            let head = keyword.span.to(self.cursor.previous());
            let allowed = Feature::OpenParameters.check(self.cursor.language, head);
            allowed.map_err(|fault| fault.hint(dialect::shape("fun", Language::Akat)))?;
        }
        Ok(binders)
    }

    fn binding(&mut self, open: Open<'a>, mut binders: Vec<Binder>) -> Step {
        binders.push(binder(self.cursor, Wanted::NameToDeclare)?);
        self.cursor.expect("=", open.opener)?;
        self.push(Open { awaits: Awaits::Binding(binders), ..open })
    }

    /// Reads the head of the next member, or the closing bracket.
    fn member(&mut self, mut open: Open<'a>, mut literal: Box<Literal>) -> Step {
        if let Some(close) = self.cursor.eat("]") {
            literal.fields.push(Binder { name: "self".into(), span: open.start, annotation: None });
            let scope = cursor::distinct(literal.fields)?;
            let members = Members { scope, methods: cursor::distinct(literal.methods)? };
            open.children.append(&mut literal.codes);
            let span = open.start.to(close.span);
            return Ok(Some(node(Form::Object(Rc::new(members)), open.children, span)));
        }
        let label = self.cursor.label(Wanted::Member)?;
        if let Some(opener) = self.cursor.eat("(") {
            literal.parameters = Some((parameters(self.cursor, ")", opener)?, label.span));
        }
        let head =
            Binder { name: label.name, span: label.span, annotation: annotation(self.cursor)? };
        match literal.parameters {
            Some(_) => literal.methods.push(head),
            None => literal.fields.push(head),
        }
        self.cursor.expect("=", open.opener)?;
        self.push(Open { awaits: Awaits::Member(literal), ..open })
    }

    fn push(&mut self, open: Open<'a>) -> Step {
        let depth = &mut self.depth[usize::from(open.opener.kind == Kind::Symbol)];
        *depth += 1;
        if *depth > limits::NESTING {
            return Err(cursor::too_deep(open.opener.span));
        }
        self.open.push((open, std::mem::take(&mut self.chain)));
        Ok(None)
    }

    fn pop(&mut self) -> Option<Open<'a>> {
        let (open, chain) = self.open.pop()?;
        self.depth[usize::from(open.opener.kind == Kind::Symbol)] -= 1;
        self.chain = chain;
        Some(open)
    }
}
