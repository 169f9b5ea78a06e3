//! Resolves every name in a listing that was verified.

use std::collections::HashMap;
use std::rc::Rc;

use super::heap::{Space, Value};
use super::image::{Code, Image, LibraryCall, Region, Routine, SHARED_STRINGS, Site};
use super::variables::Variables;
use crate::cil::assembly::{Assembly, Class, Handler, Item, Line, Method, Role};
use crate::cil::classes::{Classes, Implementation, MethodId, Root};
use crate::cil::instruction::{MethodRef, Op};
use crate::cil::library::{Builtin, Text};
use crate::cil::types::{Integer, Type};
use crate::locale::message;
use crate::run::Given;
use crate::source::{Diagnostic, Span};

type Loaded<T> = Result<T, Diagnostic>;

/// The given names are variables of a bare list.
pub(in crate::cil) fn load<'a>(assembly: &'a Assembly, given: &Given) -> Loaded<Image<'a>> {
    let image = Image {
        assembly,
        classes: Classes::of(assembly)?,
        routines: Vec::new(),
        entry: entry(assembly)?,
        code: Vec::new(),
        sites: Vec::new(),
        regions: Vec::new(),
        switches: Vec::new(),
        strings: Vec::new(),
    };
    let mut loader =
        Loader { image, strings: HashMap::new(), labels: HashMap::new(), open: Vec::new() };
    for text in SHARED_STRINGS {
        loader.string(&text.into());
    }
    for (class, method) in assembly.methods() {
        loader.method(class, method, &Variables::of(method, given))?;
    }
    Ok(loader.image)
}

fn entry(assembly: &Assembly) -> Loaded<MethodId> {
    let methods = assembly.methods().map(|(_, method)| method);
    let mut entries = (0..).zip(methods).filter(|(_, method)| method.role != Role::Ordinary);
    let span = |method: &Method| method.span.unwrap_or_default();
    let (id, entry) = entries.next().ok_or_else(|| {
        Diagnostic::syntax(Span::default(), message!(cil_no_entry))
            .hint(message!(cil_no_entry_hint))
    })?;
    if let Some((_, other)) = entries.next() {
        let fault = Diagnostic::syntax(span(other), message!(cil_two_entries));
        return Err(fault
            .related(span(entry), message!(cil_first_entry))
            .hint(message!(cil_two_entries_hint)));
    }
    let takes_strings = |ty: &Type| *ty == Type::Array(Type::String.into());
    let parameters_fit = match &*entry.parameters {
        [only] => takes_strings(&only.ty),
        none => none.is_empty(),
    };
    if entry.has_this()
        || !parameters_fit
        || !matches!(entry.returns, Type::Void | Type::Integer(Integer::Int32 | Integer::UInt32))
    {
        let fault = Diagnostic::syntax(span(entry), message!(cil_bad_entry));
        return Err(fault.hint(message!(cil_bad_entry_hint)));
    }
    Ok(id)
}

struct Loader<'a> {
    image: Image<'a>,
    strings: HashMap<Rc<str>, u32>,
    /// The addresses of the current method's labels.
    labels: HashMap<&'a str, u32>,
    /// The regions around the current line, and whether it is in a handler of each.
    open: Vec<(usize, bool)>,
}

impl<'a> Loader<'a> {
    fn method(&mut self, class: &Class, method: &'a Method, variables: &Variables) -> Loaded<()> {
        let (routine, start) = (self.image.routines.len() as MethodId, self.address());
        let arguments = variables.names.len() - variables.values.len();
        self.image.routines.push(Routine {
            method,
            is_own: method.span.is_some(),
            class: self.image.classes.id(&class.ty(), Span::default())?,
            start,
            arguments: arguments as u32,
            narrow_arguments: (0..arguments)
                .filter_map(|at| Some((at, variables.narrow(at as u32)?)))
                .collect(),
            locals: variables.values.clone(),
            names: variables.names.clone(),
        });
        self.labels = HashMap::new();
        let mut address = start;
        for line in &method.body {
            match &line.item {
                Item::Label(label) => _ = self.labels.insert(label, address),
                Item::Op(_) => address += 1,
                Item::Comment(_) | Item::Try | Item::Handler(_) | Item::EndTry => {}
            }
        }
        let needs_reasons = method.ops().any(|op| matches!(op, Op::Rethrow | Op::Endfinally));
        for (at, line) in (0..).zip(&method.body) {
            match &line.item {
                Item::Op(op) => {
                    let code = self.code(op, line, method, variables)?;
                    self.push(code, Site { routine, line: at, region: self.protecting() });
                }
                Item::Try => self.open_region(needs_reasons),
                Item::Handler(handler) => {
                    self.add_handler(handler, line.span.unwrap_or_default())?
                }
                Item::EndTry => _ = self.open.pop(),
                Item::Label(_) | Item::Comment(_) => {}
            }
        }
        self.push(Code::Finish, Site { routine, line: method.body.len() as u32, region: None });
        Ok(())
    }

    fn address(&self) -> u32 {
        self.image.code.len() as u32
    }

    fn push(&mut self, code: Code, site: Site) {
        self.image.code.push(code);
        self.image.sites.push(site);
    }

    /// The innermost region whose handlers protect the current line. A handler is outside its own.
    fn protecting(&self) -> Option<u32> {
        let &(region, is_handler) = self.open.last()?;
        if is_handler { self.image.regions[region].outer } else { Some(region as u32) }
    }

    fn open_region(&mut self, needs_reason: bool) {
        let mut reason = None;
        if needs_reason && let Some(routine) = self.image.routines.last_mut() {
            reason = Some(routine.variables() as u32);
            routine.locals.push(Value::Null);
        }
        let (protected, outer) = (self.address()..self.address(), self.protecting());
        self.open.push((self.image.regions.len(), false));
        self.image.regions.push(Region {
            protected,
            handlers: Vec::new(),
            finally: None,
            reason,
            outer,
        });
    }

    fn add_handler(&mut self, handler: &Handler, span: Span) -> Loaded<()> {
        let address = self.address();
        let Some((region, is_handler)) = self.open.last_mut() else { return Ok(()) };
        let region = &mut self.image.regions[*region];
        if !std::mem::replace(is_handler, true) {
            region.protected.end = address;
        }
        let caught = match handler {
            Handler::Catch(class) => Some(self.image.classes.id(class, span)?),
            Handler::Finally => {
                region.finally = Some(address);
                None
            }
            Handler::Fault => None,
        };
        region.handlers.push((caught, address));
        Ok(())
    }

    /// The `reason` of the innermost handler. Only code that never runs is in none.
    fn reason(&self) -> u32 {
        let handler = self.open.iter().rfind(|&&(_, is_handler)| is_handler);
        handler.and_then(|&(region, _)| self.image.regions[region].reason).unwrap_or(0)
    }

    fn code(
        &mut self,
        op: &Op,
        line: &Line,
        method: &Method,
        variables: &Variables,
    ) -> Loaded<Code> {
        let (classes, span) = (&self.image.classes, line.span.unwrap_or_default());
        let target = |label: &str| self.labels[label];
        let store = |at| {
            variables.narrow(at).map_or(Code::Store(at), |narrow| Code::StoreNarrow(at, narrow))
        };
        let address = |at| Code::VariableAddress(at, variables.narrow(at));
        let integer = |ty: &Type| {
            ty.as_integer().ok_or_else(|| {
                Diagnostic::syntax(span, message!(cil_box_cannot_hold, ty = ty.to_string()))
                    .hint(message!(cil_box_cannot_hold_hint))
            })
        };
        Ok(match op {
            Op::Nop => Code::Nop,
            Op::Dup => Code::Dup,
            Op::Pop => Code::Pop,
            Op::LdcI4(number) => Code::Push(Value::Int(*number)),
            Op::Ldstr(text) => Code::Push(self.string(text)),
            Op::Ldnull => Code::Push(Value::Null),
            Op::Ldloc(slot) => Code::Load(variables.local(slot, span)?),
            Op::Stloc(slot) => store(variables.local(slot, span)?),
            Op::Ldloca(slot) => address(variables.local(slot, span)?),
            Op::Ldarg(slot) => Code::Load(variables.argument(slot, span)?),
            Op::Starg(slot) => store(variables.argument(slot, span)?),
            Op::Ldarga(slot) => address(variables.argument(slot, span)?),
            Op::Arithmetic(operator) if line.is_native => Code::NativeArithmetic(*operator),
            Op::Arithmetic(operator) => Code::Arithmetic(*operator),
            Op::Exact(operator, operands) => Code::Exact(*operator, *operands),
            Op::Conv(conversion) => Code::Convert(*conversion),
            Op::Bitwise(operator) => Code::Bitwise(*operator),
            Op::Neg if line.is_native => Code::NativeNeg,
            Op::Neg => Code::Neg,
            Op::Not => Code::Not,
            Op::Compare(test) => Code::Compare(*test),
            Op::Br(label) => Code::Jump(target(label)),
            Op::Brtrue(label) => Code::JumpIf(true, target(label)),
            Op::Brfalse(label) => Code::JumpIf(false, target(label)),
            Op::Branch(test, label) => Code::Branch(*test, target(label)),
            Op::Switch(labels) => {
                self.image.switches.push(labels.iter().map(|label| target(label)).collect());
                Code::Switch(self.image.switches.len() as u32 - 1)
            }
            Op::Leave(label) => Code::Leave(target(label)),
            Op::Throw => Code::Throw,
            Op::Rethrow => Code::Rethrow(self.reason()),
            Op::Endfinally => Code::EndFinally(self.reason()),
            Op::Ret if method.role == Role::BareList => Code::Finish,
            Op::Ret => Code::Return { with_value: method.returns != Type::Void },
            Op::Call(callee) => self.call(callee, Invocation::Direct, span)?,
            Op::Callvirt(callee) => self.call(callee, Invocation::Virtual, span)?,
            Op::Newobj(callee) => self.call(callee, Invocation::New, span)?,
            Op::Ldftn(callee) => match classes.method(callee, span)?.implementation {
                Implementation::Listing(id) => Code::Push(Value::Method(id)),
                Implementation::Library(_) => {
                    return Err(Diagnostic::syntax(span, message!(cil_thread))
                        .hint(message!(cil_thread_hint)));
                }
            },
            Op::Ldfld(field) => {
                let (class, _, at) = classes.field(field, false, span)?;
                Code::LoadField(class, at)
            }
            Op::Stfld(field) => {
                let (class, _, at) = classes.field(field, false, span)?;
                Code::StoreField(class, at, field.ty.as_narrow())
            }
            Op::Ldflda(field) => {
                let (class, _, at) = classes.field(field, false, span)?;
                Code::FieldAddress(class, at, field.ty.as_narrow())
            }
            Op::Ldsfld(field) => Code::LoadStatic(classes.field(field, true, span)?.2),
            Op::Stsfld(field) => {
                Code::StoreStatic(classes.field(field, true, span)?.2, field.ty.as_narrow())
            }
            Op::Ldsflda(field) => {
                let (_, _, at) = classes.field(field, true, span)?;
                Code::Push(Value::Address(Space::Statics, field.ty.as_narrow(), at))
            }
            Op::Newarr(element) => Code::NewArray(classes.runtime_type(element, span)?),
            Op::Ldlen => Code::Length,
            Op::Ldelem(element) => Code::LoadElement(element.ty().as_integer()),
            Op::Stelem(element) => Code::StoreElement(element.ty().as_integer()),
            Op::Ldelema(element) => Code::ElementAddress(classes.runtime_type(element, span)?),
            Op::Ldind(element) => Code::LoadIndirect(element.ty().as_integer()),
            Op::Stind(_) => Code::StoreIndirect,
            Op::Box(ty) if ty.is_reference() => Code::Nop,
            Op::Box(ty) => Code::Box(integer(ty)?),
            Op::UnboxAny(ty) if ty.is_reference() => Code::Cast(classes.runtime_type(ty, span)?),
            Op::UnboxAny(ty) => Code::Unbox { integer: integer(ty)?, to_address: false },
            Op::Unbox(ty) => Code::Unbox { integer: integer(ty)?, to_address: true },
            Op::Castclass(ty) => Code::Cast(classes.runtime_type(ty, span)?),
            Op::Isinst(ty) => Code::IsInstance(classes.runtime_type(ty, span)?),
        })
    }

    /// The machine puts the strings first on its heap, in this order.
    fn string(&mut self, text: &Rc<str>) -> Value {
        let strings = &mut self.image.strings;
        Value::Reference(*self.strings.entry(text.clone()).or_insert_with(|| {
            strings.push(text.clone());
            strings.len() as u32 - 1
        }))
    }

    fn call(&self, named: &MethodRef, invocation: Invocation, span: Span) -> Loaded<Code> {
        let callee = self.image.classes.method(named, span)?;
        let builtin = match (callee.implementation, invocation) {
            (Implementation::Listing(method), Invocation::Direct) => return Ok(Code::Call(method)),
            (Implementation::Listing(method), Invocation::Virtual) => {
                return Ok(Code::CallOn { method, root: callee.root });
            }
            (Implementation::Listing(method), Invocation::New) => {
                return Ok(Code::New(callee.class, method));
            }
            // Strings, boxes and exceptions override `Object::ToString`.
            (Implementation::Library(Builtin::ClassName), Invocation::Virtual) => {
                Builtin::Text(Text::Joined)
            }
            (Implementation::Library(builtin), _) => builtin,
        };
        let arguments = named.parameters.len() as u8 + u8::from(named.instance);
        let call = LibraryCall { builtin, arguments, has_this: named.instance, overridable: None };
        Ok(match (invocation, callee.root) {
            (Invocation::New, _) => Code::NewOfLibrary(callee.class, call),
            (Invocation::Virtual, Some(Root::Library(method))) => {
                Code::CallLibrary(LibraryCall { overridable: Some(method), ..call })
            }
            (Invocation::Direct | Invocation::Virtual, _) => Code::CallLibrary(call),
        })
    }
}

/// Which instruction names a method.
#[derive(Clone, Copy)]
enum Invocation {
    Direct,
    Virtual,
    New,
}
