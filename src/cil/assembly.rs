//! A whole listing: classes, their fields and methods, and the lines of a method.

use std::rc::Rc;

use super::instruction::{FieldRef, MethodRef, Name, Op, Type};
use crate::source::Span;

/// A whole listing, compiled or written by hand.
#[derive(Clone, Debug, Default)]
pub struct Assembly {
    pub classes: Vec<Class>,
    /// Whether its spans are in a program that it was compiled from, and not in its own text.
    pub is_compiled: bool,
}

#[derive(Clone, Debug)]
pub struct Class {
    /// Empty for the class of what stands outside every class.
    pub name: Name,
    pub parent: Type,
    pub is_abstract: bool,
    pub fields: Vec<Field>,
    pub methods: Vec<Method>,
    pub comment: Option<String>,
    pub span: Option<Span>,
}

#[derive(Clone, Debug)]
pub struct Field {
    pub name: Name,
    pub ty: Type,
    pub is_static: bool,
}

#[derive(Clone, Debug)]
pub struct Method {
    pub name: Name,
    pub dispatch: Dispatch,
    pub role: Role,
    pub returns: Type,
    pub parameters: Vec<Variable>,
    pub locals: Vec<Variable>,
    pub max_stack: Option<u32>,
    pub body: Vec<Line>,
    pub comment: Option<String>,
    /// The text that it comes from. The runtime and constructors come from none.
    pub span: Option<Span>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dispatch {
    Static,
    Instance,
    Virtual,
    /// Virtual, and not an override of an inherited method of the same signature.
    NewSlot,
    Abstract,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Ordinary,
    EntryPoint,
    /// Instructions outside every method. They need no declarations, and no `ret`.
    BareList,
}

#[derive(Clone, Debug)]
pub struct Variable {
    pub name: Option<Name>,
    pub ty: Type,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Line {
    pub item: Item,
    /// Its place in the program that was compiled, or in a listing that was read.
    pub span: Option<Span>,
    /// A comment at the end of the line.
    pub note: Option<Rc<str>>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Item {
    Op(Op),
    Label(Name),
    Comment(Rc<str>),
    /// `.try {`
    Try,
    /// `} catch T {`
    Catch(Type),
    /// The `}` after the last handler.
    EndTry,
}

impl Assembly {
    pub fn methods(&self) -> impl Iterator<Item = (&Class, &Method)> {
        self.classes.iter().flat_map(|class| class.methods.iter().map(move |m| (class, m)))
    }

    pub fn methods_mut(&mut self) -> impl Iterator<Item = &mut Method> {
        self.classes.iter_mut().flat_map(|class| &mut class.methods)
    }
}

impl Class {
    pub fn new(name: Name, parent: Type) -> Self {
        let (fields, methods) = (Vec::new(), Vec::new());
        Class { name, parent, is_abstract: false, fields, methods, comment: None, span: None }
    }

    pub fn ty(&self) -> Type {
        Type::Class(self.name.clone())
    }

    /// How an instruction names the field at this position.
    pub fn field(&self, at: usize) -> FieldRef {
        let Field { name, ty, .. } = self.fields[at].clone();
        FieldRef { ty, owner: self.ty(), name }
    }
}

impl Method {
    pub fn new(name: &str, dispatch: Dispatch, returns: Type, parameters: Vec<Variable>) -> Self {
        Method {
            name: name.into(),
            dispatch,
            role: Role::Ordinary,
            returns,
            parameters,
            locals: Vec::new(),
            max_stack: None,
            body: Vec::new(),
            comment: None,
            span: None,
        }
    }

    pub fn has_this(&self) -> bool {
        self.dispatch != Dispatch::Static
    }

    /// How an instruction names it.
    pub fn reference(&self, owner: Type) -> MethodRef {
        MethodRef {
            instance: self.has_this(),
            returns: self.returns.clone(),
            owner,
            name: self.name.clone(),
            parameters: self.parameters.iter().map(|parameter| parameter.ty.clone()).collect(),
        }
    }

    pub fn ops(&self) -> impl Iterator<Item = &Op> {
        self.body.iter().filter_map(Line::op)
    }
}

impl Line {
    pub fn op(&self) -> Option<&Op> {
        match &self.item {
            Item::Op(op) => Some(op),
            _ => None,
        }
    }
}

impl From<Item> for Line {
    fn from(item: Item) -> Self {
        Line { item, span: None, note: None }
    }
}

impl From<Op> for Line {
    fn from(op: Op) -> Self {
        Item::Op(op).into()
    }
}
