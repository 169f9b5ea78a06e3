//! Reads the text form: declarations, method bodies, and instructions outside every method.

mod instruction;
mod operand;
mod tokens;

use self::tokens::{
    Input, Kind, Parsed, Token, accept, accept_any, expect, expected, next, peek, previous, second,
};
use super::assembly::{Assembly, Class, Dispatch, Field, Item, Line, Method, Role};
use super::instruction::Type;
use super::limits;
use crate::source::{self, Diagnostic, Fault, Span, words};

/// The attributes of classes, fields and methods. Most make no difference to a run.
const ATTRIBUTES: &[&str] = &[
    "public",
    "private",
    "family",
    "assembly",
    "auto",
    "ansi",
    "sealed",
    "beforefieldinit",
    "initonly",
    "hidebysig",
    "specialname",
    "rtspecialname",
    "final",
    "default",
    "instance",
    "static",
    "virtual",
    "newslot",
    "abstract",
];

/// The directives that make no difference to a run, and take one line.
const IGNORED: &[&str] =
    &[".module", ".imagebase", ".file", ".stackreserve", ".subsystem", ".corflags", ".line"];

/// The syntax alone: names are not resolved, and stack heights are not checked.
pub fn assembly(text: &str) -> Parsed<Assembly> {
    let tokens = tokens::tokens(text)?;
    let input = &mut Input::new(&tokens);
    let mut classes = Vec::new();
    let mut outside = Class::new("".into(), Type::Object);
    let mut bare = Body::new(Method::new("", Dispatch::Static, Type::Void, Vec::new()));
    loop {
        match peek(input).text {
            "" => break,
            ".assembly" => skip_block(input)?,
            ".class" => classes.push(class(input)?),
            ".field" => outside.fields.push(field(input)?),
            ".method" => outside.methods.push(method(input)?),
            _ => bare.statement(input)?,
        }
    }
    let bare = bare.finish(input)?;
    if let Some(span) = bare.body.iter().find(|line| line.op().is_some()).map(|line| line.span) {
        outside.methods.push(Method { role: Role::BareList, span, ..bare });
    }
    if !(outside.methods.is_empty() && outside.fields.is_empty()) {
        classes.insert(0, outside);
    }
    Ok(Assembly { classes, is_compiled: false })
}

fn skip_block(input: &mut Input) -> Parsed<()> {
    while !accept(input, "}") {
        if next(input).kind == Kind::End {
            return Err(expected(input, "`{ }`").hint("write `.assembly name {}`"));
        }
    }
    Ok(())
}

fn attributes<'a>(input: &mut Input<'a>) -> Vec<&'a str> {
    std::iter::from_fn(|| accept_any(input, ATTRIBUTES)).collect()
}

fn leading_comment(token: Token) -> Option<String> {
    Some(token.comments().1.collect::<Vec<_>>().join("\n")).filter(|text| !text.is_empty())
}

fn class(input: &mut Input) -> Parsed<Class> {
    let comment = leading_comment(next(input));
    let is_abstract = attributes(input).contains(&"abstract");
    let name = operand::name(input, "the name of the class")?;
    let span = Some(previous(input));
    let parent = if accept(input, "extends") { operand::ty(input)? } else { Type::Object };
    let mut class = Class { is_abstract, comment, span, ..Class::new(name, parent) };
    expect(input, "{")?;
    while !accept(input, "}") {
        match peek(input).text {
            ".field" => class.fields.push(field(input)?),
            ".method" => class.methods.push(method(input)?),
            "" => return Err(expected(input, "`}`").hint("close the class")),
            _ => {
                let fault = Diagnostic::syntax(peek(input).span, "expected `.field` or `.method`");
                return Err(fault.hint("a class holds only these; close it with `}`"));
            }
        }
    }
    Ok(class)
}

fn field(input: &mut Input) -> Parsed<Field> {
    next(input);
    let is_static = attributes(input).contains(&"static");
    let ty = operand::value_type(input)?;
    Ok(Field { is_static, ty, name: operand::name(input, "the name of the field")? })
}

fn method(input: &mut Input) -> Parsed<Method> {
    let comment = leading_comment(next(input));
    let attributes = attributes(input);
    let has = |attribute| attributes.contains(&attribute);
    let dispatch = match () {
        () if has("static") => Dispatch::Static,
        () if has("abstract") => Dispatch::Abstract,
        () if has("virtual") && has("newslot") => Dispatch::NewSlot,
        () if has("virtual") => Dispatch::Virtual,
        () => Dispatch::Instance,
    };
    let returns = operand::ty(input)?;
    let name = operand::name(input, "the name of the method")?;
    let span = Some(previous(input));
    let header = Method::new(&name, dispatch, returns, operand::variables(input)?);
    while accept_any(input, &["cil", "il", "managed", "noinlining"]).is_some() {}
    expect(input, "{")?;
    let mut body = Body::new(Method { comment, span, ..header });
    while !(body.open.is_empty() && peek(input).text == "}") {
        if matches!(peek(input).text, "" | ".method" | ".class") {
            return Err(expected(input, "`}`").hint(format!("close the method `{name}`")));
        }
        body.statement(input)?;
    }
    let method = body.finish(input);
    next(input);
    method
}

/// A method that is being read.
struct Body {
    method: Method,
    /// The blocks still open: where each starts, and whether it is a handler.
    open: Vec<(Span, bool)>,
    /// Whether the last line of the body is the last thing read, so that a comment next is its note.
    awaits_note: bool,
}

impl Body {
    fn new(method: Method) -> Self {
        Body { method, open: Vec::new(), awaits_note: false }
    }

    fn statement(&mut self, input: &mut Input) -> Parsed<()> {
        let token = peek(input);
        self.keep_comments(token);
        let is_name = matches!(token.kind, Kind::Word | Kind::QuotedName);
        let item = match token.text {
            ";" | "," => {
                next(input);
                return Ok(());
            }
            ".try" => self.open_try(input)?,
            "}" if !self.open.is_empty() => self.close_block(input)?,
            _ if is_name && second(input) == ":" => {
                let label = operand::name(input, "a label")?;
                next(input);
                Item::Label(label)
            }
            _ if token.text.starts_with('.') => return self.directive(input),
            _ if token.kind == Kind::Word => Item::Op(instruction::instruction(input)?),
            _ => {
                let found = words::shorten(token.text, 40);
                let hint = match token.kind {
                    Kind::Number => format!("to push a number, write `ldc.i4 {found}`"),
                    _ => "write one instruction a line, or put `;` between them".into(),
                };
                let message = format!("expected an instruction, found `{}`", found.escape_debug());
                return Err(Diagnostic::syntax(token.span, message).hint(hint));
            }
        };
        self.method.body.push(Line {
            item,
            span: Some(token.span.to(previous(input))),
            note: None,
        });
        self.awaits_note = true;
        Ok(())
    }

    fn keep_comments(&mut self, token: Token) {
        let (trailing, own_lines) = token.comments();
        if let Some(last) =
            self.method.body.last_mut().filter(|_| self.awaits_note && trailing.is_some())
        {
            last.note = trailing.map(Into::into);
        }
        self.method.body.extend(own_lines.map(|text| Line::from(Item::Comment(text.into()))));
    }

    fn directive(&mut self, input: &mut Input) -> Parsed<()> {
        let token = next(input);
        self.awaits_note = false;
        match token.text {
            ".entrypoint" => self.method.role = Role::EntryPoint,
            ".maxstack" => self.method.max_stack = Some(operand::position(input)?),
            ".locals" => {
                accept(input, "init");
                self.method.locals.extend(operand::variables(input)?);
                if self.method.locals.len() > limits::SLOTS {
                    let most = words::count(limits::SLOTS, "local");
                    let message = format!("a method has at most {most}");
                    return Err(Diagnostic::new(Fault::Limit, token.span, message));
                }
            }
            ignored if IGNORED.contains(&ignored) => {
                while !peek(input).starts_line() && !peek(input).text.starts_with('.') {
                    next(input);
                }
            }
            unknown => {
                let known = [".class", ".method", ".entrypoint", ".maxstack", ".locals", ".try"];
                let message = format!("`{}` is not a directive here", words::shorten(unknown, 40));
                return Err(
                    Diagnostic::syntax(token.span, message).hint(words::suggest(unknown, &known))
                );
            }
        }
        Ok(())
    }

    fn open_try(&mut self, input: &mut Input) -> Parsed<Item> {
        let span = next(input).span;
        if self.open.len() > source::limits::NESTING {
            let most = words::thousands(source::limits::NESTING as u64);
            return Err(Diagnostic::new(
                Fault::Limit,
                span,
                format!("blocks nest more than {most} deep"),
            ));
        }
        expect(input, "{").map_err(|fault| fault.hint("write `.try { … } catch Class { … }`"))?;
        self.open.push((span, false));
        Ok(Item::Try)
    }

    fn close_block(&mut self, input: &mut Input) -> Parsed<Item> {
        let span = next(input).span;
        let was_handler = self.open.pop().is_some_and(|(_, is_handler)| is_handler);
        if accept(input, "catch") {
            let class = operand::ty(input)?;
            expect(input, "{")?;
            self.open.push((span, true));
            return Ok(Item::Catch(class));
        }
        if was_handler && !matches!(peek(input).text, "finally" | "fault" | "filter") {
            return Ok(Item::EndTry);
        }
        Err(expected(input, "`catch`").hint("`catch` is the only handler that this machine has"))
    }

    fn finish(mut self, input: &Input) -> Parsed<Method> {
        self.keep_comments(peek(input));
        match self.open.last() {
            Some(&(span, _)) => {
                Err(Diagnostic::syntax(span, "this block never ends").hint("close it with `}`"))
            }
            None => Ok(self.method),
        }
    }
}
