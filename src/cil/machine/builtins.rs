//! What the methods of mscorlib do. The texts of exceptions are Mono's, since a program can print them.

use super::exceptions::{DEFAULT_MESSAGE, INNER_EXCEPTION, MESSAGE, about_parameter};
use super::heap::{Object, Value};
use super::image::LibraryCall;
use super::state::{Machine, Step, Stop};
use crate::cil::classes::{MethodId, Root};
use crate::cil::library::{
    ARGUMENT_NULL, ARGUMENT_RANGE, Builtin, ClassId, EXCEPTION, FORMAT, OVERFLOW, TEXT_WRITER,
    Text, Virtual,
};
use crate::cil::needs::Needed;

impl Machine<'_> {
    pub(super) fn call_library(&mut self, call: LibraryCall) -> Step {
        let first = self.stack.len() - usize::from(call.arguments);
        if call.has_this {
            let this = self.stack[first];
            if this == Value::Null {
                return Err(self.wrong(this, Needed::Receiver));
            }
            if let Some(method) = call.overridable.and_then(|method| self.override_of(this, method))
            {
                return self.call(method);
            }
        } else if let Builtin::Write { text, .. } | Builtin::Text(text) = call.builtin
            && matches!(text, Text::Joined | Text::Format)
            && self.call_to_string(first)?
        {
            return Ok(());
        }
        if call.builtin == Builtin::StartThread {
            return self.start_thread();
        }
        let result = self.builtin(call.builtin, first)?;
        self.stack.truncate(first);
        self.stack.extend(result);
        self.collect_if_due()
    }

    /// The method of the listing that stands for this one of mscorlib on an object.
    pub(super) fn override_of(&self, object: Value, method: Virtual) -> Option<MethodId> {
        let &Object::Instance(class, _) = self.heap.get(object)? else { return None };
        self.image.classes.dispatch(class, Root::Library(method))
    }

    /// Starts the `ToString` of the first argument that has its own, and tells if one has.
    fn call_to_string(&mut self, first: usize) -> Step<bool> {
        for depth in (0..self.stack.len() - first).rev() {
            let Some(method) = self.override_of(self.peek(depth), Virtual::ToString) else {
                continue;
            };
            self.stack.push(self.peek(depth));
            self.call(method)?;
            if let Some(call) = self.calls.last_mut() {
                call.replaces = Some(depth as u8);
            }
            return Ok(true);
        }
        Ok(false)
    }

    /// The result of a method whose arguments start at this place of the stack.
    fn builtin(&mut self, builtin: Builtin, first: usize) -> Step<Option<Value>> {
        let this = self.stack.get(first).copied().unwrap_or(Value::Null);
        Ok(Some(match builtin {
            Builtin::Write { text, line } => {
                // Mono reads a missing array in a way of its own.
                if text == Text::FormatArray && self.peek(0) == Value::Null {
                    return Err(Stop::Needs(Needed::Array));
                }
                let text = self.compose(text, first)?;
                self.spend(text.len());
                self.console.write(&text)?;
                if line {
                    self.console.write("\n")?;
                }
                return Ok(None);
            }
            Builtin::Text(text @ (Text::Format | Text::FormatArray)) => {
                let text = self.compose(text, first)?;
                self.new_string(&text)
            }
            Builtin::Text(text) => {
                let text = self.compose(text, first)?;
                self.string_result(&text, first)
            }
            Builtin::String(method) => self.string_method(method, first)?,
            Builtin::ReadLine => match self.console.read_line() {
                Some(line) => self.new_string(&line),
                None => Value::Null,
            },
            Builtin::ErrorWriter => self.allocate(Object::Instance(TEXT_WRITER, [].into())),
            Builtin::WriteError => {
                self.complaint = self.as_text(self.peek(0));
                return Ok(None);
            }
            Builtin::Ignore | Builtin::StartThread => return Ok(None),
            Builtin::Keep(argument) => {
                let kept = self.stack[first + usize::from(argument)];
                *self.parts_mut(this).first_mut().ok_or(Stop::Needs(Needed::Thread))? = kept;
                return Ok(None);
            }
            Builtin::NewException => return self.initialise_exception(first).map(|()| None),
            Builtin::Message => match self.fields(0, EXCEPTION)?[MESSAGE] {
                given @ Value::Reference(_) => given,
                _ => self.new_string(&self.message_of(this)?),
            },
            Builtin::InnerException => self.fields(0, EXCEPTION)?[INNER_EXCEPTION],
            Builtin::ClassName => self.new_string(&self.type_name(this)?),
            Builtin::Equals => Value::Int(self.equals(this, self.peek(0)).into()),
            Builtin::ParseInteger { null_is_zero: true } if this == Value::Null => Value::Int(0),
            Builtin::ParseInteger { .. } => {
                let text = self.text_argument(this, "s")?;
                Value::Int(
                    parse_integer(&text)
                        .map_err(|(class, message)| self.raise_saying(class, message))?,
                )
            }
            Builtin::TryParseInteger => {
                let number = self.text_or_null(this)?.and_then(|text| parse_integer(&text).ok());
                self.write_through(self.peek(0), Value::Int(number.unwrap_or(0)))?;
                Value::Int(number.is_some().into())
            }
            Builtin::ParseBool => {
                match &*self.text_argument(this, "value")?.trim().to_ascii_lowercase() {
                    "true" => Value::Int(1),
                    "false" => Value::Int(0),
                    _ => {
                        return Err(self.raise_saying(
                            FORMAT,
                            "String was not recognized as a valid Boolean.",
                        ));
                    }
                }
            }
            Builtin::Abs => Value::Int(self.integer(0)?.checked_abs().ok_or_else(|| {
                self.raise_saying(
                    OVERFLOW,
                    "Negating the minimum value of a twos complement number is invalid.",
                )
            })?),
            Builtin::Sign => Value::Int(self.integer(0)?.signum()),
            Builtin::Min => Value::Int(self.integer(1)?.min(self.integer(0)?)),
            Builtin::Max => Value::Int(self.integer(1)?.max(self.integer(0)?)),
            Builtin::ArrayLength => self.length(this)?,
            Builtin::Clone => {
                let Some(array @ Object::Array(..)) = self.heap.get(this) else {
                    return Err(Stop::Needs(Needed::Array));
                };
                self.allocate(array.clone())
            }
            Builtin::CopyElements => return self.copy_elements().map(|()| None),
            Builtin::Exit => return Err(Stop::Exit(self.integer(0)?)),
        }))
    }

    /// The verifier has seen to it that the starter has nothing left to do.
    fn start_thread(&mut self) -> Step {
        let thread = self.peek(0);
        let kept = |value| self.parts(value).first().copied();
        let Some(Value::Method(method)) = kept(thread).and_then(kept) else {
            return Err(Stop::Needs(Needed::Thread));
        };
        if let (Value::Reference(thread), true) = (thread, self.image.assembly.is_compiled) {
            self.unnumbered = thread as usize + 1;
        }
        self.discard(1);
        self.call(method)
    }

    fn initialise_exception(&mut self, first: usize) -> Step {
        let (this, arguments) = (self.stack[first], &self.stack[first + 1..]);
        let (mut message, inner) = (arguments.first().copied(), arguments.get(1).copied());
        let (class, classes) = (self.class_of(this)?, &self.image.classes);
        let names_a_parameter = [ARGUMENT_NULL, ARGUMENT_RANGE]
            .into_iter()
            .find(|&known| classes.extends(class, known));
        if let (Some(class), Some(parameter), None) = (names_a_parameter, message, inner) {
            let parameter = self.text_or_null(parameter)?.unwrap_or_default();
            message = Some(self.new_string(&about_parameter(class, None, &parameter)));
        }
        let fields = self.fields(self.stack.len() - 1 - first, EXCEPTION)?;
        fields[MESSAGE] = message.unwrap_or(DEFAULT_MESSAGE);
        fields[INNER_EXCEPTION] = inner.unwrap_or(Value::Null);
        Ok(())
    }

    fn equals(&mut self, left: Value, right: Value) -> bool {
        if let (Value::Boxed(left_type, _, left), Value::Boxed(right_type, _, right)) =
            (left, right)
        {
            return (left_type, left) == (right_type, right);
        }
        let Some(text) = self.as_text(left) else { return left == right };
        self.spend(text.len() / 8);
        Some(text) == self.as_text(right)
    }

    fn copy_elements(&mut self) -> Step {
        const REFUSED: Stop = Stop::Needs(Needed::ArrayRange);
        let [from, to, count] =
            [3, 1, 0].map(|depth| usize::try_from(self.integer(depth)?).or(Err(REFUSED)));
        let (from, to, count) = (from?, to?, count?);
        let (source, target) = (self.peek(4), self.peek(2));
        let (source_type, target_type) =
            (self.type_of(source).or(Err(REFUSED))?, self.type_of(target).or(Err(REFUSED))?);
        if target_type.dimensions == 0 || !self.image.classes.is_instance(source_type, target_type)
        {
            return Err(REFUSED);
        }
        let copied = self.parts(source).get(from..from + count).ok_or(REFUSED)?.to_vec();
        self.spend(size_of_val(&*copied));
        self.parts_mut(target).get_mut(to..to + count).ok_or(REFUSED)?.copy_from_slice(&copied);
        Ok(())
    }
}

/// The number, or the class and the message of an exception.
fn parse_integer(text: &str) -> Result<i32, (ClassId, &'static str)> {
    let text = text.trim_end_matches('\0').trim_matches(|c| matches!(c, ' ' | '\t'..='\r'));
    let digits = text.strip_prefix(['+', '-']).unwrap_or(text);
    if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err((FORMAT, "Input string was not in a correct format."));
    }
    text.parse().or(Err((OVERFLOW, "Value was either too large or too small for an Int32.")))
}
