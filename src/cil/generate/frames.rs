//! The code that opens and closes scopes and functions, and that reaches variables.

use std::rc::Rc;

use super::builder::{Builder, constructor};
use super::method::Draft;
use super::names::Names;
use super::scopes::{Activation, Frame, FrameId, Home, Link, OpenScope};
use super::step::{Function, FunctionKind, VariableId};
use crate::cil::assembly::{self, Class, Dispatch, Field, Method};
use crate::cil::instruction::{FieldRef, MethodRef, Op, Slot};
use crate::cil::types::Type;
use crate::locale::{Message, message};

/// The characters of source text that a class's comment quotes.
const QUOTED_CHARS: usize = 48;

impl Builder<'_> {
    pub(super) fn open_scope(&mut self, variables: Vec<VariableId>) {
        let captured = variables.iter().copied().filter(|&id| self.variables[id].captured);
        let captured: Vec<_> = captured.collect();
        let frame = (!captured.is_empty()).then(|| self.make_frame(&captured));
        self.scopes.open.push(OpenScope { variables, frame, outer: self.scopes.current });
    }

    fn make_frame(&mut self, captured: &[VariableId]) -> FrameId {
        let name = self.class_names.numbered("Frame");
        let (mut class, link) =
            self.linked_class(&name, Type::Object, |source| message!(cil_frame_of, source));
        let (id, mut names) = (self.scopes.frames.len(), Names::default());
        for link in &class.fields {
            names.fresh(&link.name);
        }
        let mut arguments = Vec::new();
        for &variable in captured {
            let name = names.fresh(&self.variables[variable].name);
            class.fields.push(Field::new(name, self.variables[variable].ty.clone()));
            let field = class.field(class.fields.len() - 1).into();
            if let Some(Home::Argument(at)) =
                self.scopes.homes.insert(variable, Home::Field(id, field))
            {
                arguments.push((variable, at));
            }
        }
        let class = self.add_class(class);
        self.instantiate(&class, &link);
        let local = self.draft().take_local(&name.to_lowercase().into(), &class);
        self.noted(Op::Stloc(Slot::Number(local)), &*name.to_lowercase());
        self.scopes.frames.push(Frame { class, link, method: self.open.len(), local });
        for (variable, at) in arguments {
            self.target(variable);
            self.noted(Op::Ldarg(Slot::Number(at)), &*self.variables[variable].name.clone());
            self.unbox(self.variables[variable].ty.clone());
            self.store(variable);
        }
        id
    }

    /// A class whose constructor takes the current frame, if there is one.
    fn linked_class(
        &mut self,
        name: &str,
        parent: Type,
        about: fn(String) -> Message,
    ) -> (Class, Link) {
        let mut class = Class::new(name.into(), parent);
        let excerpt = self.source.excerpt(self.span.unwrap_or_default(), QUOTED_CHARS);
        (class.span, class.comment) = (self.span, Some(about(excerpt).into()));
        let link = self.scopes.current.map(|frame| {
            let ty = self.scopes.frames[frame].class.clone();
            class.fields.push(Field::new("link".into(), ty));
            (frame, Rc::new(class.field(0)))
        });
        class.methods.push(constructor(&class, link.as_ref().map(|(_, field)| field.ty.clone())));
        (class, link)
    }

    fn instantiate(&mut self, class: &Type, link: &Link) {
        if let Some((frame, _)) = link {
            self.load_frame(*frame);
        }
        let parameters = link.iter().map(|(_, field)| field.ty.clone()).collect();
        self.emit(Op::Newobj(MethodRef::constructor(class.clone(), parameters).into()));
    }

    pub(super) fn close_scope(&mut self) {
        let Some(OpenScope { variables, frame, outer }) = self.scopes.open.pop() else { return };
        for variable in variables {
            if let Some(Home::Local(slot)) = self.scopes.homes.remove(&variable) {
                self.draft().free_local(slot);
            }
        }
        if let Some(local) = frame.map(|frame| self.scopes.frames[frame].local) {
            self.draft().free_local(local);
        }
        self.scopes.current = outer;
    }

    /// A method keeps its own frames in locals, and follows static links to the others.
    fn load_frame(&mut self, wanted: FrameId) {
        let Frame { method, local, ref class, .. } = self.scopes.frames[wanted];
        if method == self.open.len() {
            return self.noted(Op::Ldloc(Slot::Number(local)), &*class.class_name().to_lowercase());
        }
        self.noted(Op::Ldarg(Slot::Number(0)), message!(cil_note_this_closure));
        let mut link = self.open.last().and_then(|(_, activation)| activation.link.clone());
        while let Some((frame, field)) = link {
            self.emit(Op::Ldfld(field));
            link = self.scopes.frames[frame].link.clone().filter(|_| frame != wanted);
        }
    }

    pub(super) fn reserve(&mut self, id: VariableId) {
        if !self.scopes.homes.contains_key(&id) {
            let (name, ty) = (self.variables[id].name.clone(), self.variables[id].ty.clone());
            let slot = self.draft().take_local(&name, &ty);
            self.scopes.homes.insert(id, Home::Local(slot));
        }
    }

    pub(super) fn target(&mut self, variable: VariableId) {
        if let Some(&Home::Field(frame, _)) = self.scopes.homes.get(&variable) {
            self.load_frame(frame);
        }
    }

    pub(super) fn load(&mut self, variable: VariableId) {
        self.target(variable);
        self.access(variable, Op::Ldloc, Op::Ldarg, Op::Ldfld);
    }

    pub(super) fn store(&mut self, variable: VariableId) {
        self.reserve(variable);
        self.access(variable, Op::Stloc, Op::Starg, Op::Stfld);
    }

    fn access(
        &mut self,
        variable: VariableId,
        local: fn(Slot) -> Op,
        argument: fn(Slot) -> Op,
        field: fn(Rc<FieldRef>) -> Op,
    ) {
        let name = self.variables[variable].name.clone();
        match self.scopes.homes[&variable].clone() {
            Home::Local(slot) => self.noted(local(Slot::Number(slot)), &*name),
            Home::Argument(at) => self.noted(argument(Slot::Number(at)), &*name),
            Home::Field(_, home) => self.emit(field(home)),
        }
    }

    pub(super) fn begin(&mut self, Function { name, parameters, kind }: Function) {
        let is_closure = matches!(kind, FunctionKind::Closure(_));
        let mut declared = Vec::new();
        for (at, &id) in (u32::from(is_closure)..).zip(&parameters) {
            let ty = if is_closure { Type::Object } else { self.variables[id].ty.clone() };
            declared.push(assembly::Variable { name: Some(self.variables[id].name.clone()), ty });
            self.scopes.homes.insert(id, Home::Argument(at));
        }
        let (method, class, link) = match kind {
            FunctionKind::Static(owner, returns) => {
                let class = self.classes.iter().position(|class| *class.name == *owner);
                let class = class.unwrap_or_else(|| {
                    self.add_class(Class::new(owner.into(), Type::Object));
                    self.classes.len() - 1
                });
                (Method::new(&name, Dispatch::Static, returns, declared), class, None)
            }
            FunctionKind::Closure(returns) => {
                let parent = self.closure_class(parameters.len(), returns.clone());
                let name = self.class_names.fresh(&name);
                let (class, link) =
                    self.linked_class(&name, parent, |source| message!(cil_code_of, source));
                self.add_class(class);
                self.needs.large_stack = true;
                (
                    Method::new("Invoke", Dispatch::Virtual, returns, declared),
                    self.classes.len() - 1,
                    link,
                )
            }
        };
        let method = Method { span: self.span, ..method };
        self.open.push((Draft::new(method), Activation { class, link, is_closure }));
    }

    pub(super) fn end(&mut self) {
        self.emit(Op::Ret);
        let Some((draft, Activation { class, link, is_closure })) = self.open.pop() else { return };
        self.classes[class].methods.push(draft.finish());
        if is_closure {
            self.instantiate(&self.classes[class].ty(), &link);
            // Both arms of a conditional must leave one type, whichever closure each makes.
            let parent = self.classes[class].parent.clone();
            self.draft().stack.pop();
            self.draft().stack.push(parent);
        }
    }
}
