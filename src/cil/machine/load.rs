//! Resolves every name in a listing whose stack heights were checked.

use std::collections::HashMap;
use std::rc::Rc;

use super::classes::{Classes, MethodId};
use super::heap::{Primitive, Value};
use super::image::{Callee, Cast, Code, Image, Region, Routine, Site};
use super::library;
use super::variables::Variables;
use crate::cil::assembly::{Assembly, Class, Dispatch, Item, Method, Role};
use crate::cil::instruction::{MethodRef, Op, Type};
use crate::run::Given;
use crate::source::{Diagnostic, Span, words};

type Loaded<T> = Result<T, Diagnostic>;

pub fn load<'a>(assembly: &'a Assembly, given: &Given) -> Loaded<Image<'a>> {
    let image = Image {
        assembly,
        classes: Classes::of(assembly)?,
        routines: Vec::new(),
        entry: entry(assembly)?,
        code: Vec::new(),
        sites: Vec::new(),
        regions: Vec::new(),
        strings: Vec::new(),
    };
    let mut loader = Loader { image, strings: HashMap::new(), labels: HashMap::new() };
    for (class, method) in assembly.methods() {
        if &*method.name == ".cctor" {
            let message = "this machine runs no static constructor";
            let fault = Diagnostic::syntax(method.span.unwrap_or_default(), message);
            return Err(fault.hint("set the fields at the start of the entry point"));
        }
        loader.method(class, method, &Variables::of(method, given))?;
    }
    Ok(loader.image)
}

fn entry(assembly: &Assembly) -> Loaded<MethodId> {
    let methods = assembly.methods().map(|(_, method)| method);
    let mut entries = (0..).zip(methods).filter(|(_, method)| method.role != Role::Ordinary);
    let span = |method: &Method| method.span.unwrap_or_default();
    let (id, entry) = entries.next().ok_or_else(|| {
        Diagnostic::syntax(Span::default(), "there is nothing to run")
            .hint("write instructions, such as `ldc.i4 1`, or mark a method with `.entrypoint`")
    })?;
    if let Some((_, other)) = entries.next() {
        let fault = Diagnostic::syntax(span(other), "the listing has two places to start");
        let hint = "keep one `.entrypoint`, or else instructions outside every method";
        return Err(fault.related(span(entry), "the first").hint(hint));
    }
    let takes_strings = |ty: &Type| *ty == Type::Array(Type::String.into());
    let parameters_fit = match &*entry.parameters {
        [only] => takes_strings(&only.ty),
        none => none.is_empty(),
    };
    if entry.has_this() || !parameters_fit || !matches!(entry.returns, Type::Void | Type::Int) {
        let fault = Diagnostic::syntax(span(entry), "this method cannot be the entry point");
        return Err(fault.hint("declare it as `.method static void Main()`"));
    }
    Ok(id)
}

struct Loader<'a> {
    image: Image<'a>,
    strings: HashMap<Rc<str>, u32>,
    /// The addresses of the current method's labels.
    labels: HashMap<&'a str, u32>,
}

impl<'a> Loader<'a> {
    fn method(&mut self, class: &Class, method: &'a Method, variables: &Variables) -> Loaded<()> {
        let (routine, start) = (self.image.routines.len() as MethodId, self.address());
        self.image.routines.push(Routine {
            method,
            is_own: method.span.is_some(),
            is_abstract: method.dispatch == Dispatch::Abstract,
            class: self.image.classes.id(&class.ty(), Span::default())?,
            start,
            arguments: (variables.names.len() - variables.values.len()) as u32,
            locals: variables.values.clone(),
            names: variables.names.clone(),
        });
        self.labels = HashMap::new();
        let mut address = start;
        for line in &method.body {
            match &line.item {
                Item::Label(label) => _ = self.labels.insert(label, address),
                Item::Op(_) => address += 1,
                _ => {}
            }
        }
        // A handler is outside its own region, so `region` is not always the last of `open`.
        let (mut open, mut region) = (Vec::new(), None);
        for (at, line) in (0..).zip(&method.body) {
            let span = line.span.unwrap_or_default();
            match (&line.item, open.last()) {
                (Item::Op(op), _) => {
                    let code = self.code(op, method, variables, span)?;
                    self.push(code, Site { routine, line: at, region });
                }
                (Item::Try, _) => {
                    open.push(self.image.regions.len());
                    self.image.regions.push(Region { handlers: Vec::new(), outer: region });
                    region = Some(self.image.regions.len() as u32 - 1);
                }
                (Item::Catch(class), Some(&own)) => {
                    let handler = (self.image.classes.id(class, span)?, self.address());
                    self.image.regions[own].handlers.push(handler);
                    region = self.image.regions[own].outer;
                }
                (Item::EndTry, _) => _ = open.pop(),
                _ => {}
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

    fn code(
        &mut self,
        op: &Op,
        method: &Method,
        variables: &Variables,
        span: Span,
    ) -> Loaded<Code> {
        let classes = &self.image.classes;
        let target = op.target().map_or(0, |label| self.labels[&**label]);
        Ok(match op {
            Op::Nop | Op::ConvI4 => Code::Nop,
            Op::Dup => Code::Dup,
            Op::Pop => Code::Pop,
            Op::LdcI4(number) => Code::Push(Value::Int(*number)),
            Op::Ldstr(text) => Code::Push(self.string(text)),
            Op::Ldnull => Code::Push(Value::Null),
            Op::Ldloc(slot) => Code::Load(variables.local(slot, span)?),
            Op::Stloc(slot) => Code::Store(variables.local(slot, span)?),
            Op::Ldarg(slot) => Code::Load(variables.argument(slot, span)?),
            Op::Starg(slot) => Code::Store(variables.argument(slot, span)?),
            Op::Arithmetic(operator) => Code::Arithmetic(*operator),
            Op::Bitwise(operator) => Code::Bitwise(*operator),
            Op::Neg => Code::Neg,
            Op::Not => Code::Not,
            Op::Compare(test) => Code::Compare(*test),
            Op::Br(_) => Code::Jump(target),
            Op::Brtrue(_) => Code::JumpIf(true, target),
            Op::Brfalse(_) => Code::JumpIf(false, target),
            Op::Branch(test, _) => Code::Branch(*test, target),
            Op::Leave(_) => Code::Leave(target),
            Op::Throw => Code::Throw,
            Op::Ret if method.role == Role::BareList => Code::Finish,
            Op::Ret => Code::Return { with_value: method.returns != Type::Void },
            Op::Call(callee) => Code::Call(self.callee(callee, span)?),
            Op::Callvirt(callee) if !callee.instance => {
                let fault = Diagnostic::syntax(span, "`callvirt` needs an instance method");
                return Err(fault.hint("add `instance`, or use `call` if the method is static"));
            }
            Op::Callvirt(callee) => match self.callee(callee, span)? {
                Callee::Method(method) => Code::CallOn { method, root: classes.root(method) },
                library => Code::Call(library),
            },
            Op::Newobj(callee) => self.construction(callee, span)?,
            Op::Ldftn(callee) => match self.callee(callee, span)? {
                Callee::Method(id) if can_start_thread(callee) => Code::Push(Value::Method(id)),
                _ => {
                    let fault =
                        Diagnostic::syntax(span, "`ldftn` here serves only to start a thread");
                    return Err(fault.hint("make a closure an object with a virtual method"));
                }
            },
            Op::Ldfld(field) => {
                classes.field(field, false, span).map(|(c, at)| Code::LoadField(c, at))?
            }
            Op::Stfld(field) => {
                classes.field(field, false, span).map(|(c, at)| Code::StoreField(c, at))?
            }
            Op::Ldsfld(field) => Code::LoadStatic(classes.field(field, true, span)?.1),
            Op::Stsfld(field) => Code::StoreStatic(classes.field(field, true, span)?.1),
            Op::Newarr(element) => Code::NewArray { of_integers: element.is_integer() },
            Op::Ldlen => Code::Length,
            Op::LdelemRef | Op::LdelemI4 => Code::LoadElement { of_integers: *op == Op::LdelemI4 },
            Op::StelemRef | Op::StelemI4 => Code::StoreElement { of_integers: *op == Op::StelemI4 },
            Op::Box(ty) if ty.is_reference() => Code::Nop,
            Op::Box(ty) => Code::Box(primitive(ty, span)?),
            Op::UnboxAny(ty) if ty.is_reference() => Code::Cast(self.cast(ty, span)?),
            Op::UnboxAny(ty) => Code::Unbox { primitive: primitive(ty, span)?, to_address: false },
            Op::Unbox(ty) => Code::Unbox { primitive: primitive(ty, span)?, to_address: true },
            Op::Ldobj(ty) => primitive(ty, span).map(|_| Code::LoadIndirect)?,
            Op::Castclass(ty) => Code::Cast(self.cast(ty, span)?),
            Op::Isinst(ty) => Code::IsInstance(self.cast(ty, span)?),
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

    fn callee(&self, callee: &MethodRef, span: Span) -> Loaded<Callee> {
        if let Some(method) = self.image.classes.method(callee) {
            return Ok(Callee::Method(method));
        }
        let arguments = callee.parameters.len() + usize::from(callee.instance);
        if let Some(builtin) = library::find(callee) {
            return Ok(Callee::Library(builtin, arguments as u8));
        }
        let own = self.image.assembly.methods().map(|(class, m)| m.reference(class.ty()));
        let alike = own.filter(|known| known.name.eq_ignore_ascii_case(&callee.name));
        let alike = alike.map(|known| known.to_string()).chain(library::namesakes(callee));
        let hint = match alike.take(6).map(|known| format!("`{known}`")).collect::<Vec<_>>() {
            alike if alike.is_empty() => {
                "declare it with `.method`; of mscorlib there is only a small part".into()
            }
            alike => format!("the signature must match: {}", words::list(alike, "or")),
        };
        Err(Diagnostic::syntax(span, format!("this machine knows no method `{callee}`")).hint(hint))
    }

    fn construction(&self, callee: &MethodRef, span: Span) -> Loaded<Code> {
        let class = self.image.classes.id(&callee.owner, span)?;
        if &*callee.name != ".ctor" || callee.returns != Type::Void {
            let fault = Diagnostic::syntax(span, "`newobj` calls a constructor");
            return Err(fault.hint("write it as in `newobj instance void Frame::.ctor()`"));
        }
        if self.image.classes[class].is_abstract {
            let message = format!("`{}` is abstract", callee.owner.class_name());
            return Err(
                Diagnostic::syntax(span, message).hint("make an object of a class that extends it")
            );
        }
        Ok(Code::New(class, self.callee(callee, span)?))
    }

    fn cast(&self, ty: &Type, span: Span) -> Loaded<Cast> {
        match ty {
            Type::Array(element) if matches!(**element, Type::Int | Type::Object) => {
                Ok(Cast::Array { of_integers: **element == Type::Int })
            }
            Type::Array(_) => {
                Err(Diagnostic::syntax(span, format!("this machine cannot cast to `{ty}`"))
                    .hint("use `object[]` or `int32[]`"))
            }
            _ => self.image.classes.id(ty, span).map(Cast::Class),
        }
    }
}

fn can_start_thread(method: &MethodRef) -> bool {
    !method.instance && method.parameters.is_empty() && method.returns == Type::Void
}

fn primitive(ty: &Type, span: Span) -> Loaded<Primitive> {
    match ty {
        Type::Int => Ok(Primitive::Int),
        Type::Bool => Ok(Primitive::Bool),
        _ => Err(Diagnostic::syntax(span, format!("a box cannot hold `{ty}`"))
            .hint("use `int32` or `bool`")),
    }
}
