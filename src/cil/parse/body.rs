//! The body of a method, or a bare list: instructions, labels, directives and protected blocks.

use super::instruction::instruction;
use super::operand;
use super::tokens::{
    Input, Kind, Parsed, Token, Wanted, accept, expect, expected, next, outside_the_subset, peek,
    previous, second,
};
use crate::cil::assembly::{Encoding, Handler, Item, Line, Method, Role};
use crate::cil::limits;
use crate::locale::{message, suggest};
use crate::source::{self, Diagnostic, Fault, Span, words};

/// The directives that make no difference to a run, and take one line.
const IGNORED: &[&str] =
    &[".module", ".imagebase", ".file", ".stackreserve", ".subsystem", ".corflags", ".line"];

/// The directives of `ilasm` that the machine lacks.
const OUTSIDE_THE_SUBSET: &[&str] = &[
    ".namespace",
    ".custom",
    ".data",
    ".param",
    ".override",
    ".emitbyte",
    ".zeroinit",
    ".language",
    ".mresource",
    ".permission",
    ".permissionset",
    ".vtfixup",
];

/// A method that is being read.
pub(super) struct Body {
    method: Method,
    /// The blocks still open: where each starts and, if it is a handler, which.
    open: Vec<(Span, Option<Handler>)>,
    /// Whether the last line of the body is the last thing read, so that a comment next is its note.
    awaits_note: bool,
}

impl Body {
    pub(super) fn new(method: Method) -> Self {
        Body { method, open: Vec::new(), awaits_note: false }
    }

    pub(super) fn is_in_block(&self) -> bool {
        !self.open.is_empty()
    }

    pub(super) fn statement(&mut self, input: &mut Input) -> Parsed<()> {
        let token = peek(input);
        self.keep_comments(token);
        let is_name = matches!(token.kind, Kind::Word | Kind::QuotedName);
        let mut encoding = Encoding::Long;
        let item = match token.text {
            ";" | "," => {
                next(input);
                return input.liberty(token.span, || message!(cil_separator_hint));
            }
            ".try" => self.open_try(input)?,
            "}" if self.is_in_block() => self.close_block(input)?,
            _ if is_name && second(input) == ":" => {
                let label = operand::name(input, Wanted::Label)?;
                next(input);
                Item::Label(label)
            }
            _ if token.text.starts_with('.') => return self.directive(input),
            _ if token.kind == Kind::Word => {
                let (op, written_as) = instruction(input)?;
                encoding = written_as;
                Item::Op(op)
            }
            _ => return Err(no_instruction(token)),
        };
        let span = Some(token.span.to(previous(input)));
        self.method.body.push(Line { span, encoding, ..item.into() });
        self.awaits_note = true;
        Ok(())
    }

    fn keep_comments(&mut self, token: Token) {
        let (trailing, own_lines) = token.comments();
        if let (true, Some(note), Some(last)) =
            (self.awaits_note, trailing, self.method.body.last_mut())
        {
            last.note = Some(note.into());
        }
        self.method.body.extend(own_lines.map(|text| Line::from(Item::Comment(text.into()))));
    }

    fn directive(&mut self, input: &mut Input) -> Parsed<()> {
        let token = next(input);
        self.awaits_note = false;
        match token.text {
            ".entrypoint" if self.method.role == Role::EntryPoint => {
                return Err(Diagnostic::syntax(token.span, message!(cil_two_entries))
                    .hint(message!(cil_two_entries_hint)));
            }
            ".entrypoint" => self.method.role = Role::EntryPoint,
            ".maxstack" => self.method.max_stack = Some(operand::position(input)?),
            ".locals" => self.locals(input)?,
            ignored if IGNORED.contains(&ignored) => {
                while !peek(input).starts_line() && !peek(input).text.starts_with('.') {
                    next(input);
                }
            }
            real if OUTSIDE_THE_SUBSET.contains(&real) => {
                return Err(outside_the_subset(token.span, real));
            }
            unknown => {
                let known = [".class", ".method", ".entrypoint", ".maxstack", ".locals", ".try"];
                let message = message!(cil_no_directive, word = words::shorten(unknown, 40));
                return Err(Diagnostic::syntax(token.span, message).hint(suggest(unknown, &known)));
            }
        }
        Ok(())
    }

    fn locals(&mut self, input: &mut Input) -> Parsed<()> {
        let span = previous(input);
        // One `init` serves all the locals of a method.
        let is_initialised = accept(input, "init") || !self.method.locals.is_empty();
        self.method.locals.extend(operand::locals(input)?);
        if input.is_file && !is_initialised && !self.method.locals.is_empty() {
            let fault = Diagnostic::syntax(span, message!(cil_locals_not_initialised));
            return Err(fault.hint(message!(cil_write_hint, spelling = ".locals init")));
        }
        if self.method.locals.len() > limits::SLOTS {
            return Err(Diagnostic::new(
                Fault::Limit,
                span,
                message!(cil_too_many_locals, limit = limits::SLOTS),
            ));
        }
        Ok(())
    }

    fn open_try(&mut self, input: &mut Input) -> Parsed<Item> {
        let span = next(input).span;
        if self.open.len() > source::limits::NESTING {
            let message = message!(cil_blocks_too_deep, limit = source::limits::NESTING);
            return Err(Diagnostic::new(Fault::Limit, span, message));
        }
        let hint = message!(cil_try_hint, example = ".try { … } catch Class { … }");
        if second(input) == "to" {
            return Err(outside_the_subset(span, ".try … to …").hint(hint));
        }
        expect(input, "{").map_err(|fault| fault.hint(hint))?;
        self.open.push((span, None));
        Ok(Item::Try)
    }

    fn close_block(&mut self, input: &mut Input) -> Parsed<Item> {
        let span = next(input).span;
        let before = self.open.pop().and_then(|(_, handler)| handler);
        let keyword = peek(input);
        let handler = if accept(input, "catch") {
            Handler::Catch(operand::class_type(input)?)
        } else if accept(input, "finally") {
            Handler::Finally
        } else if accept(input, "fault") {
            Handler::Fault
        } else if keyword.text == "filter" {
            return Err(outside_the_subset(keyword.span, keyword.text));
        } else if before.is_some() {
            return Ok(Item::EndTry);
        } else {
            return Err(expected(input, Wanted::Handler));
        };
        let is_catch = |handler: &Handler| matches!(handler, Handler::Catch(_));
        if before.is_some_and(|before| !is_catch(&before) || !is_catch(&handler)) {
            let fault = Diagnostic::syntax(keyword.span, message!(cil_mixed_handlers));
            let example = ".try { .try { … } catch Class { … } } finally { … }";
            return Err(fault.hint(message!(cil_try_hint, example)));
        }
        expect(input, "{")?;
        self.open.push((span, Some(handler.clone())));
        Ok(Item::Handler(handler))
    }

    pub(super) fn finish(mut self, input: &Input) -> Parsed<Method> {
        self.keep_comments(peek(input));
        match self.open.last() {
            Some(&(span, _)) => Err(Diagnostic::syntax(span, message!(cil_open_block))
                .hint(message!(cil_open_block_hint))),
            None => Ok(self.method),
        }
    }
}

fn no_instruction(token: Token) -> Diagnostic {
    let found = words::shorten(token.text, 40);
    let hint = if token.kind == Kind::Number {
        message!(cil_bare_number_hint, found = &found)
    } else {
        message!(cil_expected_instruction_hint)
    };
    let found = found.escape_debug().to_string();
    Diagnostic::syntax(token.span, message!(cil_expected_instruction, found)).hint(hint)
}
