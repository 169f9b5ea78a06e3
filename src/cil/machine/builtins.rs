//! What the methods of mscorlib do.

use std::rc::Rc;

use super::heap::{self, Object, Primitive, Value};
use super::library::{Builtin, FORMAT, OVERFLOW, TEXT_WRITER};
use super::{Machine, Step, Stop};

impl Machine<'_> {
    /// Calls a library method on the top `count` values.
    pub(super) fn builtin(&mut self, builtin: Builtin, count: usize) -> Step {
        let first = self.stack.len() - count;
        let this = self.stack.get(first).copied().unwrap_or(Value::Null);
        let result = match builtin {
            Builtin::Write { line, as_bool } => {
                let value = match this {
                    Value::Int(truth) if as_bool => Value::Boxed(Primitive::Bool, truth),
                    other => other,
                };
                let text = self.printed(value)?;
                self.spend(text.len());
                self.console.write(&text)?;
                if line {
                    self.console.write("\n")?;
                }
                None
            }
            Builtin::ReadLine => Some(match self.console.read_line() {
                Some(line) => self.allocate(Object::Text(line.into())),
                None => Value::Null,
            }),
            Builtin::ErrorWriter => Some(self.allocate(Object::Instance(TEXT_WRITER, [].into()))),
            Builtin::Ignore => None,
            Builtin::Keep(argument) => {
                let kept = self.stack[first + usize::from(argument)];
                match self.heap.get_mut(this) {
                    Some(Object::Instance(_, fields)) if !fields.is_empty() => fields[0] = kept,
                    _ => return Err(self.wrong(this, "an object of its own class")),
                }
                None
            }
            Builtin::Concat => {
                let [left, right] = [this, self.peek(0)].map(|value| self.text_or_null(value));
                let (left, right) = (left?.unwrap_or_default(), right?.unwrap_or_default());
                heap::fits(2 * (left.len() + right.len()))?;
                Some(self.allocate(Object::Text([&*left, &*right].concat().into())))
            }
            Builtin::Equal(wanted) => {
                let (left, right) = (self.text_or_null(this)?, self.text_or_null(self.peek(0))?);
                self.spend(left.as_ref().map_or(0, |text| text.len()) / 8);
                Some(Value::Int(((left == right) == wanted).into()))
            }
            Builtin::Length => {
                let text = self.text(this)?;
                self.spend(text.len());
                Some(Value::Int(text.encode_utf16().count() as i32))
            }
            Builtin::Split => Some(self.split(this)?),
            Builtin::Parse => Some(self.parse_integer(this)?),
            Builtin::Clone => match self.heap.get(this) {
                Some(array @ (Object::References(_) | Object::Integers(_))) => {
                    Some(self.allocate(array.clone()))
                }
                _ => return Err(self.wrong(this, "an array")),
            },
            Builtin::CopyElements => self.copy_elements().map(|()| None)?,
            Builtin::Min => Some(Value::Int(self.integer(1)?.min(self.integer(0)?))),
            Builtin::StartThread => {
                let kept = |value| self.heap.get(value)?.values().first().copied();
                let Some(Value::Method(method)) = kept(this).and_then(kept) else {
                    return Err(self.wrong(this, "a thread"));
                };
                if let (Value::Reference(thread), true) = (this, self.image.assembly.is_compiled) {
                    self.unnumbered = thread as usize + 1;
                }
                // The thread runs to its end before its starter goes on.
                self.stack.truncate(first);
                return self.call(method);
            }
            Builtin::Exit => return Err(Stop::Exit(self.integer(0)?)),
        };
        self.stack.truncate(first);
        self.stack.extend(result);
        self.collect_if_due()
    }

    /// What `Console::Write` prints.
    fn printed(&mut self, value: Value) -> Step<Rc<str>> {
        Ok(match (value, self.heap.get(value)) {
            (Value::Int(number) | Value::Boxed(Primitive::Int, number), _) => {
                number.to_string().into()
            }
            (Value::Boxed(Primitive::Bool, truth), _) => {
                if truth == 0 { "False" } else { "True" }.into()
            }
            (Value::Null, _) => "".into(),
            (_, Some(Object::Text(text))) => text.clone(),
            _ => return Err(self.wrong(value, "an integer, a boolean or a string")),
        })
    }

    fn text(&mut self, value: Value) -> Step<Rc<str>> {
        match self.heap.get(value) {
            Some(Object::Text(text)) => Ok(text.clone()),
            _ => Err(self.wrong(value, "a string")),
        }
    }

    fn text_or_null(&mut self, value: Value) -> Step<Option<Rc<str>>> {
        if value == Value::Null { Ok(None) } else { self.text(value).map(Some) }
    }

    /// With `null` for its separators, `Split` cuts at every white-space character.
    fn split(&mut self, line: Value) -> Step<Value> {
        let line = self.text(line)?;
        if self.peek(0) != Value::Null {
            return Err(self.wrong(self.peek(0), "`null` for its separators"));
        }
        let mut words = Vec::new();
        for word in line.split(char::is_whitespace) {
            words.push(self.allocate(Object::Text(word.into())));
            heap::fits(self.heap.bytes() / 2)?;
        }
        Ok(self.allocate(Object::References(words.into())))
    }

    fn copy_elements(&mut self) -> Step {
        const WANTED: Stop = Stop::Needs("two arrays of references, and a range that lies in both");
        let [from, to, count] =
            [3, 1, 0].map(|depth| usize::try_from(self.integer(depth)?).or(Err(WANTED)));
        let (from, to, count) = (from?, to?, count?);
        let Some(Object::References(source)) = self.heap.get(self.peek(4)) else {
            return Err(WANTED);
        };
        let copied = source.get(from..from + count).ok_or(WANTED)?.to_vec();
        self.spend(size_of_val(&*copied));
        let Some(Object::References(target)) = self.heap.get_mut(self.peek(2)) else {
            return Err(WANTED);
        };
        target.get_mut(to..to + count).ok_or(WANTED)?.copy_from_slice(&copied);
        Ok(())
    }

    fn parse_integer(&mut self, text: Value) -> Step<Value> {
        use std::num::IntErrorKind::{NegOverflow, PosOverflow};
        let text = self.text(text)?;
        self.spend(text.len());
        text.trim_ascii().parse().map(Value::Int).map_err(|error| match error.kind() {
            NegOverflow | PosOverflow => self.raise(OVERFLOW),
            _ => self.raise(FORMAT),
        })
    }
}
