//! Throwing, catching, and the `finally` blocks on the way out of a `.try`.

use super::heap::{Object, Value};
use super::image::{Code, Image, Region};
use super::state::{Exception, Machine, Step, Stop, Trail};
use crate::cil::library::{self, CLASSES, ClassId, EXCEPTION, INDEX, NULL_REFERENCE};
use crate::cil::needs::Needed;
use crate::run::Arithmetic;

/// The fields of an exception.
pub(super) const MESSAGE: usize = 0;
pub(super) const INNER_EXCEPTION: usize = 1;

/// In the field [`MESSAGE`], stands for the class's own message.
pub(super) const DEFAULT_MESSAGE: Value = Value::Unset;

/// The regions that protect an address, innermost first.
fn regions<'a>(image: &'a Image, address: usize) -> impl Iterator<Item = &'a Region> {
    let innermost = image.sites[address].region;
    std::iter::successors(innermost, |&at| image.regions[at as usize].outer)
        .map(|at| &image.regions[at as usize])
}

impl Machine<'_> {
    /// What happens to an instruction that finds `found` where it needs something else.
    #[cold]
    pub(super) fn wrong(&mut self, found: Value, needed: Needed) -> Stop {
        if found != Value::Null {
            return Stop::Needs(needed);
        }
        let message = CLASSES[NULL_REFERENCE as usize].message.unwrap_or_default();
        // Mono leaves out the full stop here.
        self.raise_saying(NULL_REFERENCE, message.trim_end_matches('.'))
    }

    /// Throws a new exception of a class of mscorlib.
    #[cold]
    pub(super) fn raise(&mut self, class: ClassId) -> Stop {
        let exception =
            self.allocate(Object::Instance(class, [DEFAULT_MESSAGE, Value::Null].into()));
        self.throw(exception)
    }

    /// The same, with the `Message` that Mono gives it.
    pub(super) fn raise_saying(&mut self, class: ClassId, message: &str) -> Stop {
        let stop = self.raise(class);
        if let Stop::Throw(exception, _) = stop {
            self.parts_mut(exception)[MESSAGE] = self.allocate(Object::Text(message.into()));
        }
        stop
    }

    /// The same, for a class whose `Message` names a parameter.
    pub(super) fn raise_about(
        &mut self,
        class: ClassId,
        message: Option<&str>,
        parameter: &str,
    ) -> Stop {
        self.raise_saying(class, &about_parameter(class, message, parameter))
    }

    pub(super) fn raise_index(&mut self, index: i32, length: usize) -> Stop {
        let stop = self.raise(INDEX);
        if let Some(exception) = &mut self.exception {
            exception.index = Some((index, length));
        }
        stop
    }

    pub(super) fn throw(&mut self, exception: Value) -> Stop {
        let Ok(class) = self.class_of(exception) else {
            return self.wrong(exception, Needed::Throwable);
        };
        let classes = &self.image.classes;
        let message =
            self.parts(exception).get(MESSAGE).filter(|_| classes.extends(class, EXCEPTION));
        let error = library::ERRORS.iter().find(|&&(_, known)| classes.extends(class, known));
        let by_division = matches!(
            self.image.code[self.next - 1],
            Code::Arithmetic(_)
                | Code::NativeArithmetic(_)
                | Code::Exact(Arithmetic::Divide | Arithmetic::Remainder, _)
        );
        self.exception = Some(Exception {
            class: classes.name(class).into(),
            kind: error.map(|&(kind, _)| kind),
            text: message.and_then(|&message| self.as_text(message)),
            by_division,
            index: None,
            trail: Trail { span: self.span(), calls: Vec::new() },
        });
        Stop::Throw(exception, class)
    }

    /// Goes on in the nearest handler for this exception, or ends the run if there is none.
    pub(super) fn unwind(&mut self, exception: Value, class: ClassId) -> Step {
        let image = self.image;
        loop {
            for region in regions(image, self.next - 1) {
                for &(caught, handler) in &region.handlers {
                    self.budget.instructions = self.budget.instructions.saturating_sub(1);
                    if caught.is_some_and(|caught| !image.classes.extends(class, caught)) {
                        continue;
                    }
                    self.stack.truncate(self.operands_start());
                    if caught.is_some() {
                        self.stack.push(exception);
                    }
                    if let Some(reason) = region.reason {
                        self.suspend(self.base + reason as usize, exception);
                    }
                    self.next = handler as usize;
                    return self.collect_if_due();
                }
            }
            let callee = image.routine_at(self.next - 1).method.span;
            let call = self.calls.pop().ok_or(Stop::Uncaught)?;
            (self.next, self.base) = (call.next as usize, call.base as usize);
            if let (site, Some(record)) = (self.span(), &mut self.exception) {
                record.trail.extend(callee, site);
            }
        }
    }

    /// Sets an exception aside at this place of the stack, since its handler may throw others.
    fn suspend(&mut self, place: usize, exception: Value) {
        self.stack[place] = exception;
        while self.suspended.pop_if(|(other, _)| *other >= place).is_some() {}
        self.suspended.extend(self.exception.take().map(|record| (place, record)));
    }

    /// Runs the first `finally` block between here and `target`, or else goes there.
    pub(super) fn leave(&mut self, target: u32) -> Step {
        self.stack.truncate(self.operands_start());
        let left = regions(self.image, self.next - 1)
            .take_while(|region| !region.protected.contains(&target));
        for region in left {
            let Some(finally) = region.finally else { continue };
            if let Some(reason) = region.reason {
                self.stack[self.base + reason as usize] = Value::Resume(target);
            }
            self.next = finally as usize;
            return Ok(());
        }
        self.jump(target)
    }

    /// Goes on with what a handler interrupted: a `leave`, or an exception.
    pub(super) fn resume(&mut self, reason: u32) -> Step {
        let place = self.base + reason as usize;
        let exception = self.stack[place];
        if let Value::Resume(target) = exception {
            return self.leave(target);
        }
        let stop = self.throw(exception);
        while self.suspended.pop_if(|(other, _)| *other > place).is_some() {}
        if let Some((_, record)) = self.suspended.pop_if(|(other, _)| *other == place) {
            self.exception = Some(record);
        }
        Err(stop)
    }
}

/// The `Message` of an exception about a parameter: the given one, or else its class's.
pub(super) fn about_parameter(class: ClassId, message: Option<&str>, parameter: &str) -> String {
    let message = message.or(CLASSES[class as usize].message).unwrap_or_default();
    if parameter.is_empty() {
        message.into()
    } else {
        format!("{message}\nParameter name: {parameter}")
    }
}
