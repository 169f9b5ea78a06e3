//! Carries out the steps of a generator, and collects the classes that they make.

use std::collections::HashMap;
use std::rc::Rc;

use super::method::Draft;
use super::runtime::{self, Needs};
use super::scopes::{Activation, Scopes};
use super::{Names, Rule, Step, Variable, VariableId, short_name};
use crate::cil::assembly::{self, Assembly, Class, Dispatch, Item, Line, Method};
use crate::cil::instruction::{MethodRef, Name, Op, Slot, Type};
use crate::cil::limits;
use crate::run::{Arithmetic, ErrorKind};
use crate::source::words::{count, thousands};
use crate::source::{Diagnostic, Fault, Source, Span};

pub struct Builder<'a> {
    pub source: &'a Source,
    pub variables: Vec<Variable>,
    pub needs: Needs,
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
    /// For each `.try` in progress, the locals that hold the stack, top first.
    spills: Vec<Vec<u32>>,
    labels: usize,
    lines: usize,
}

impl<'a> Builder<'a> {
    pub fn new(source: &'a Source) -> Self {
        let mut class_names = Names::default();
        runtime::CLASS_NAMES.iter().for_each(|name| _ = class_names.fresh(name));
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
            spills: Vec::new(),
            labels: 0,
            lines: 0,
        }
    }

    /// Compiles `root`, asking `rule` for the steps of each node.
    pub fn perform<Node>(
        &mut self,
        root: Node,
        mut rule: impl FnMut(&mut Self, Node) -> Rule<Node>,
    ) -> Result<(), Diagnostic> {
        let mut pending = vec![(None, Step::Node(root))];
        while let Some((span, step)) = pending.pop() {
            self.span = span;
            if let Some(node) = self.step(step) {
                let (span, steps) = rule(self, node);
                pending.extend(steps.into_iter().rev().map(|step| (span, step)));
            }
            if self.lines > limits::LINES {
                let message = format!("the listing has more than {}", count(limits::LINES, "line"));
                let fault = Diagnostic::new(Fault::Limit, span.unwrap_or_default(), message);
                return Err(fault.hint("make the program shorter, or nest it less deeply"));
            }
        }
        Ok(())
    }

    /// Performs a step, unless it is a node.
    fn step<Node>(&mut self, step: Step<Node>) -> Option<Node> {
        match step {
            Step::Node(node) => return Some(node),
            Step::Line(item) => self.line(item, None),
            Step::Noted(op, note) => self.line(Item::Op(op), Some(note)),
            Step::Box(ty) => {
                if self.draft().stack.last().is_some_and(Type::is_integer) {
                    self.emit(Op::Box(ty));
                }
            }
            Step::Unbox(ty) => self.unbox(ty),
            Step::Open(variables) => self.open_scope(variables),
            Step::Enter => self.scopes.enter(),
            Step::Close => self.close_scope(),
            Step::Reserve(variable) => self.reserve(variable),
            Step::Load(variable) => self.load(variable),
            Step::Target(variable) => self.target(variable),
            Step::Store(variable) => self.store(variable),
            Step::Begin(function) => self.begin(function),
            Step::End => self.end(),
            Step::Spill => self.spill(),
            Step::Reload => {
                for slot in self.spills.pop().into_iter().flatten().rev() {
                    self.noted(Op::Ldloc(Slot::Number(slot)), "reload");
                    self.draft().free_local(slot);
                }
            }
            Step::OtherArm => _ = self.draft().stack.pop(),
        }
        None
    }

    pub(super) fn unbox(&mut self, ty: Type) {
        if self.draft().stack.last() == Some(&Type::Object) {
            self.emit(if ty.is_integer() { Op::UnboxAny(ty) } else { Op::Castclass(ty) });
        }
    }

    fn spill(&mut self) {
        let mut slots = Vec::new();
        while let Some(ty) = self.draft().stack.last().cloned() {
            let slot = self.draft().take_local(&"spill".into(), &ty);
            self.noted(Op::Stloc(Slot::Number(slot)), "spill");
            slots.push(slot);
        }
        self.spills.push(slots);
    }

    pub(super) fn draft(&mut self) -> &mut Draft {
        &mut self.open.last_mut().expect("a generator begins a method first").0
    }

    pub(super) fn emit(&mut self, op: Op) {
        self.line(Item::Op(op), None);
    }

    pub(super) fn noted(&mut self, op: Op, note: &str) {
        self.line(Item::Op(op), Some(note.into()));
    }

    fn line(&mut self, item: Item, note: Option<Rc<str>>) {
        match &item {
            Item::Op(Op::Arithmetic(Arithmetic::Divide | Arithmetic::Remainder)) => {
                self.may_fail(ErrorKind::DivisionByZero);
                self.may_fail(ErrorKind::Overflow);
            }
            Item::Op(Op::Ldstr(text)) => self.needs.utf8 |= !text.is_ascii(),
            _ => {}
        }
        self.lines += 1;
        let span = self.span;
        self.draft().push(Line { item, span, note });
    }

    pub fn may_fail(&mut self, error: ErrorKind) {
        if !self.needs.errors.contains(&error) {
            self.needs.errors.push(error);
        }
    }

    pub fn declare(&mut self, name: &str, ty: Type, captured: bool) -> VariableId {
        self.variables.push(Variable { name: short_name(name), ty, captured });
        self.variables.len() - 1
    }

    /// Labels that share a number: `Else3`, `EndIf3`.
    pub fn labels<const N: usize>(&mut self, stems: [&str; N]) -> [Name; N] {
        self.labels += 1;
        stems.map(|stem| format!("{stem}{}", self.labels).into())
    }

    /// The abstract class of all closures with this many parameters. They return `object` or `void`.
    pub fn closure_class(&mut self, arity: usize, returns: Type) -> Type {
        let key = (arity, returns.clone());
        if let Some(class) = self.closure_classes.get(&key) {
            return class.clone();
        }
        let (stem, noun) = match returns {
            Type::Void => ("Procedure", "procedure"),
            _ => ("Closure", "function"),
        };
        let mut class = Class::new(self.class_names.fresh(&format!("{stem}{arity}")), Type::Object);
        let parameters = vec![assembly::Variable { name: None, ty: Type::Object }; arity];
        class.is_abstract = true;
        class.comment = Some(format!("Any {noun} of {}.", count(arity, "parameter")));
        class.methods.push(constructor(&class, None));
        class.methods.push(Method::new("Invoke", Dispatch::Abstract, returns, parameters));
        self.closure_classes.insert(key, class.ty());
        self.add_class(class)
    }

    /// Calls the closure that lies under its arguments.
    pub fn invoke(&mut self, arity: usize, returns: Type) -> Op {
        let class = self.closure_class(arity, returns.clone());
        let parameters = vec![Type::Object; arity];
        Op::Callvirt(MethodRef::new(returns, class, "Invoke", parameters).on_instance().into())
    }

    pub fn add_class(&mut self, class: Class) -> Type {
        let ty = class.ty();
        self.classes.push(class);
        ty
    }

    pub fn finish(mut self) -> Result<Assembly, Diagnostic> {
        // The program's own classes come first, in the order in which they were begun.
        self.classes[1..].sort_by_key(|class| class.span.is_none());
        runtime::complete(&mut self.classes, &self.needs);
        let assembly = Assembly { classes: self.classes, is_compiled: true };
        let crowded =
            |method: &Method| method.locals.len().max(method.parameters.len()) >= limits::SLOTS;
        if let Some((_, method)) = assembly.methods().find(|(_, method)| crowded(method)) {
            let most = thousands(limits::SLOTS as u64);
            let message =
                format!("this needs {most} or more locals or parameters, too many for CIL");
            let fault = Diagnostic::new(Fault::Limit, method.span.unwrap_or_default(), message);
            return Err(fault.hint("split it into several functions"));
        }
        Ok(assembly)
    }
}

/// A constructor that calls its parent's, and stores its argument, if it has one, in the first field.
pub fn constructor(class: &Class, link: Option<Type>) -> Method {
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
