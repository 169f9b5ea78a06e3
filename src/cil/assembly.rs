//! A whole listing: classes, their fields and methods, and the lines of a method.

use std::rc::Rc;

use super::instruction::{FieldRef, MethodRef, Op};
use super::types::{Name, Type};
use crate::locale::Message;
use crate::source::Span;

/// A whole listing, compiled or written by hand.
#[derive(Clone, Debug, Default)]
pub(crate) struct Assembly {
    pub(crate) classes: Vec<Class>,
    /// Whether its spans are in a program that it was compiled from, and not in its own text.
    pub(crate) is_compiled: bool,
    /// Whether it was written as a file for `ilasm`, and so may take none of the liberties of slides.
    pub(crate) is_file: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Class {
    /// Empty for the class of what stands outside every class.
    pub(crate) name: Name,
    pub(crate) parent: Type,
    pub(crate) is_abstract: bool,
    pub(crate) is_sealed: bool,
    pub(crate) fields: Vec<Field>,
    pub(crate) methods: Vec<Method>,
    pub(crate) comment: Option<Remark>,
    pub(crate) span: Option<Span>,
}

#[derive(Clone, Debug)]
pub(crate) struct Field {
    pub(crate) name: Name,
    pub(crate) ty: Type,
    pub(crate) is_static: bool,
    pub(crate) is_init_only: bool,
    pub(crate) access: Access,
}

/// Who may name a member.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Access {
    /// The whole listing.
    Public,
    /// Its class, and those that extend it.
    Family,
    Private,
}

/// The text of a comment.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Remark {
    /// An author's words, or a piece of source.
    Quoted(Rc<str>),
    /// The compiler's own words.
    Said(Message),
}

#[derive(Clone, Debug)]
pub(crate) struct Method {
    pub(crate) name: Name,
    pub(crate) dispatch: Dispatch,
    /// Whether it overrides nothing, though it may inherit a method of the same signature.
    pub(crate) is_new_slot: bool,
    pub(crate) is_final: bool,
    pub(crate) access: Access,
    pub(crate) role: Role,
    pub(crate) returns: Type,
    pub(crate) parameters: Vec<Variable>,
    pub(crate) locals: Vec<Variable>,
    pub(crate) max_stack: Option<u32>,
    pub(crate) body: Vec<Line>,
    pub(crate) comment: Option<Remark>,
    /// The text that it comes from. The runtime and constructors come from none.
    pub(crate) span: Option<Span>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Dispatch {
    Static,
    Instance,
    Virtual,
    Abstract,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Role {
    Ordinary,
    EntryPoint,
    /// Instructions outside every method. They need no declarations, and no `ret`.
    BareList,
}

#[derive(Clone, Debug)]
pub(crate) struct Variable {
    pub(crate) name: Option<Name>,
    pub(crate) ty: Type,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Line {
    pub(crate) item: Item,
    /// Its place in the program that was compiled, or in a listing that was read.
    pub(crate) span: Option<Span>,
    /// A comment at the end of the line.
    pub(crate) note: Option<Remark>,
    pub(crate) encoding: Encoding,
    /// The height of the stack after it, once it is verified, if a path reaches it.
    pub(crate) height: Option<u32>,
    /// Whether the verifier found that it computes a `native int`.
    pub(crate) is_native: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Item {
    Op(Op),
    Label(Name),
    Comment(Remark),
    /// `.try {`
    Try,
    /// `} catch T {`, `} finally {` or `} fault {`
    Handler(Handler),
    /// The `}` after the last handler.
    EndTry,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Handler {
    Catch(Type),
    /// Runs however the `.try` is left.
    Finally,
    /// Runs only when an exception leaves the `.try`.
    Fault,
}

/// Which of its forms an instruction is written in. `ilasm` keeps the form.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Encoding {
    Long,
    /// With an operand of one byte, as in `br.s`.
    Short,
    /// With the operand in the mnemonic, as in `ldloc.0`.
    Implied,
}

impl Field {
    /// A public field of each object.
    pub(crate) fn new(name: Name, ty: Type) -> Self {
        Field { name, ty, is_static: false, is_init_only: false, access: Access::Public }
    }
}

impl Assembly {
    pub(crate) fn methods(&self) -> impl Iterator<Item = (&Class, &Method)> {
        self.classes.iter().flat_map(|class| class.methods.iter().map(move |m| (class, m)))
    }

    pub(crate) fn methods_mut(&mut self) -> impl Iterator<Item = &mut Method> {
        self.classes.iter_mut().flat_map(|class| &mut class.methods)
    }
}

impl Class {
    pub(crate) fn new(name: Name, parent: Type) -> Self {
        let (fields, methods) = (Vec::new(), Vec::new());
        Class {
            name,
            parent,
            is_abstract: false,
            is_sealed: false,
            fields,
            methods,
            comment: None,
            span: None,
        }
    }

    pub(crate) fn ty(&self) -> Type {
        Type::Class(self.name.clone())
    }

    /// How an instruction names the field at this position.
    pub(crate) fn field(&self, at: usize) -> FieldRef {
        let Field { name, ty, .. } = self.fields[at].clone();
        FieldRef { ty, owner: self.ty(), name }
    }
}

impl Method {
    pub(crate) fn new(
        name: &str,
        dispatch: Dispatch,
        returns: Type,
        parameters: Vec<Variable>,
    ) -> Self {
        Method {
            name: name.into(),
            dispatch,
            is_new_slot: false,
            is_final: false,
            access: Access::Public,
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

    pub(crate) fn has_this(&self) -> bool {
        self.dispatch != Dispatch::Static
    }

    /// How an instruction names it.
    pub(crate) fn reference(&self, owner: Type) -> MethodRef {
        MethodRef {
            instance: self.has_this(),
            returns: self.returns.clone(),
            owner,
            name: self.name.clone(),
            parameters: self.parameters.iter().map(|parameter| parameter.ty.clone()).collect(),
        }
    }

    pub(crate) fn ops(&self) -> impl Iterator<Item = &Op> {
        self.body.iter().filter_map(Line::op)
    }
}

impl Line {
    pub(crate) fn op(&self) -> Option<&Op> {
        if let Item::Op(op) = &self.item { Some(op) } else { None }
    }
}

impl From<Item> for Line {
    fn from(item: Item) -> Self {
        Line {
            item,
            span: None,
            note: None,
            encoding: Encoding::Long,
            height: None,
            is_native: false,
        }
    }
}

impl From<Op> for Line {
    fn from(op: Op) -> Self {
        Item::Op(op).into()
    }
}

impl From<&str> for Remark {
    fn from(text: &str) -> Self {
        Remark::Quoted(text.into())
    }
}

impl From<Message> for Remark {
    fn from(message: Message) -> Self {
        Remark::Said(message)
    }
}
