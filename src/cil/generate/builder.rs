//! Collects the classes, the methods and the lines that a generator makes.

use std::collections::HashMap;

use super::method::Draft;
use super::names::{Names, short_name};
use super::runtime::{self, Needs};
use super::scopes::{Activation, Scopes};
use super::step::{Variable, VariableId};
use crate::cil::assembly::{self, Assembly, Class, Dispatch, Item, Line, Method, Remark};
use crate::cil::instruction::{MethodRef, Op, Slot};
use crate::cil::limits;
use crate::cil::types::{Name, Type};
use crate::locale::message;
use crate::run::{Arithmetic, ErrorKind};
use crate::source::{Diagnostic, Fault, Source, Span};

pub(super) struct Builder<'a> {
    pub(super) source: &'a Source,
    pub(super) variables: Vec<Variable>,
    pub(super) needs: Needs,
    /// `Program` first.
    pub(super) classes: Vec<Class>,
    pub(super) class_names: Names,
    pub(super) scopes: Scopes,
    /// The methods being written, innermost last.
    pub(super) open: Vec<(Draft, Activation)>,
    /// The source of the step being performed.
    pub(super) span: Option<Span>,
    /// The abstract class of the closures with this many parameters and this result.
    closure_classes: HashMap<(usize, Type), Type>,
    /// Set once the program needs cells.
    pub(super) cells: Option<Cells>,
    /// For each `.try` in progress, the locals that hold the stack, top first.
    pub(super) spills: Vec<Vec<u32>>,
    labels: usize,
    pub(super) lines: usize,
}

/// The class of calci's cells, and the instructions that use it.
#[derive(Clone)]
pub(super) struct Cells {
    pub(super) class: Type,
    /// Takes the first contents, and leaves a cell.
    pub(super) make: Op,
    /// Takes a cell, and leaves its contents.
    pub(super) read: Op,
    /// Takes a cell and its new contents, and leaves those.
    pub(super) write: Op,
}

impl<'a> Builder<'a> {
    pub(super) fn new(source: &'a Source) -> Self {
        let mut class_names = Names::default();
        for name in runtime::CLASS_NAMES {
            class_names.fresh(name);
        }
        Builder {
            source,
            variables: Vec::new(),
            needs: Needs::default(),
            classes: vec![Class::new("Program".into(), Type::Object)],
            class_names,
            scopes: Scopes::default(),
            open: Vec::new(),
            span: None,
            closure_classes: HashMap::new(),
            cells: None,
            spills: Vec::new(),
            labels: 0,
            lines: 0,
        }
    }

    pub(super) fn unbox(&mut self, ty: Type) {
        if self.draft().stack.last() == Some(&Type::Object) {
            self.emit(if ty.is_integer() { Op::UnboxAny(ty) } else { Op::Castclass(ty) });
        }
    }

    /// The method being written.
    pub(super) fn draft(&mut self) -> &mut Draft {
        &mut self.open.last_mut().expect("a generator begins a method first").0
    }

    pub(super) fn emit(&mut self, op: Op) {
        self.line(Item::Op(op), None);
    }

    pub(super) fn noted(&mut self, op: Op, note: impl Into<Remark>) {
        self.line(Item::Op(op), Some(note.into()));
    }

    pub(super) fn line(&mut self, item: Item, note: Option<Remark>) {
        if let Item::Op(Op::Arithmetic(Arithmetic::Divide | Arithmetic::Remainder)) = &item {
            self.may_fail(ErrorKind::DivisionByZero);
            self.may_fail(ErrorKind::Overflow);
        }
        if let Item::Op(Op::Ldstr(text)) = &item {
            self.needs.utf8 |= !text.is_ascii();
        }
        self.lines += 1;
        let span = self.span;
        self.draft().push(Line { span, note, ..item.into() });
    }

    /// Notes that the program can end in this error, so that the runtime reports it.
    pub(super) fn may_fail(&mut self, error: ErrorKind) {
        if !self.needs.errors.contains(&error) {
            self.needs.errors.push(error);
        }
    }

    /// Adds a variable, which has no home until a scope opens with it.
    pub(super) fn declare(&mut self, name: &str, ty: Type, captured: bool) -> VariableId {
        self.variables.push(Variable { name: short_name(name), ty, captured });
        self.variables.len() - 1
    }

    /// Labels that share a number: `Else3`, `EndIf3`.
    pub(super) fn labels<const N: usize>(&mut self, stems: [&str; N]) -> [Name; N] {
        self.labels += 1;
        stems.map(|stem| format!("{stem}{}", self.labels).into())
    }

    /// The abstract class of all closures with this many parameters. They return `object` or `void`.
    pub(super) fn closure_class(&mut self, arity: usize, returns: Type) -> Type {
        let key = (arity, returns.clone());
        if let Some(class) = self.closure_classes.get(&key) {
            return class.clone();
        }
        let (stem, comment) = if returns == Type::Void {
            ("Procedure", message!(cil_any_procedure, count = arity))
        } else {
            ("Closure", message!(cil_any_function, count = arity))
        };
        let mut class = Class::new(self.class_names.fresh(&format!("{stem}{arity}")), Type::Object);
        let parameters = vec![assembly::Variable { name: None, ty: Type::Object }; arity];
        class.is_abstract = true;
        class.comment = Some(comment.into());
        class.methods.push(constructor(&class, None));
        class.methods.push(Method::new("Invoke", Dispatch::Abstract, returns, parameters));
        self.closure_classes.insert(key, class.ty());
        self.add_class(class)
    }

    /// Calls the closure that lies under its arguments.
    pub(super) fn invoke(&mut self, arity: usize, returns: Type) -> Op {
        let class = self.closure_class(arity, returns.clone());
        let parameters = vec![Type::Object; arity];
        Op::Callvirt(MethodRef::new(returns, class, "Invoke", parameters).on_instance().into())
    }

    pub(super) fn add_class(&mut self, class: Class) -> Type {
        let ty = class.ty();
        self.classes.push(class);
        ty
    }

    /// The listing, with the parts of the runtime that it calls.
    pub(super) fn finish(mut self) -> Result<Assembly, Diagnostic> {
        // The program's own classes come first, in the order in which they were begun.
        self.classes[1..].sort_by_key(|class| class.span.is_none());
        runtime::complete(&mut self.classes, &self.needs);
        let assembly = Assembly { classes: self.classes, is_compiled: true, is_file: false };
        let crowded =
            |method: &Method| method.locals.len().max(method.parameters.len()) >= limits::SLOTS;
        if let Some((_, method)) = assembly.methods().find(|(_, method)| crowded(method)) {
            let message = message!(cil_too_many_slots, limit = limits::SLOTS);
            let fault = Diagnostic::new(Fault::Limit, method.span.unwrap_or_default(), message);
            return Err(fault.hint(message!(cil_split_hint)));
        }
        Ok(assembly)
    }
}

/// A constructor that calls its parent's, and stores its argument, if it has one, in the first field.
pub(super) fn constructor(class: &Class, link: Option<Type>) -> Method {
    let parameters = link.map(|ty| assembly::Variable { name: Some("link".into()), ty });
    let mut method =
        Method::new(".ctor", Dispatch::Instance, Type::Void, parameters.into_iter().collect());
    let [this, argument] = [0, 1].map(|position| Op::Ldarg(Slot::Number(position)));
    let mut ops =
        vec![this.clone(), Op::Call(MethodRef::constructor(class.parent.clone(), vec![]).into())];
    if !method.parameters.is_empty() {
        ops.extend([this, argument, Op::Stfld(class.field(0).into())]);
    }
    method.body = ops.into_iter().chain([Op::Ret]).map(Line::from).collect();
    method
}
