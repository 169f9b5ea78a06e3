//! Types, as a graph in which each type stands once: equal types have equal ids.

mod difference;
mod minimise;
mod print;
mod resolve;

use std::collections::HashMap;
use std::ops::Index;
use std::rc::Rc;

pub(crate) use difference::Difference;
pub(crate) use resolve::{Resolved, resolve};

/// The types of one program. The graph has cycles, but each passes through a routine, an object or
/// a class. It also shares: written out, a type may be exponentially larger than its program.
pub(crate) struct Types {
    types: Vec<Type>,
    ids: HashMap<Type, TypeId>,
    sizes: Vec<u64>,
    /// The first name that the program gives to a compound type.
    names: HashMap<TypeId, Rc<str>>,
}

/// Two ids are equal exactly when their types are, structurally and equi-recursively.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct TypeId(pub u32);

impl TypeId {
    pub(crate) const INTEGER: Self = Self(0);
    pub(crate) const STRING: Self = Self(1);
    pub(crate) const BOOL: Self = Self(2);
    pub(crate) const NOTHING: Self = Self(3);
    pub(crate) const UNKNOWN: Self = Self(4);
}

/// The types that [`TypeId`] has constants for, in that order.
const BUILT_IN: [Type; 5] = [Type::Integer, Type::String, Type::Bool, Type::Nothing, Type::Unknown];

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Type {
    Integer,
    String,
    Bool,
    /// What a procedure returns. No variable has this type.
    Nothing,
    /// Only in a program with faults: the type of something already reported.
    Unknown,
    Array {
        length: u32,
        element: TypeId,
    },
    Record(Rc<[Member]>),
    /// A `Fun`, or a `Proc` if the result is [`TypeId::NOTHING`].
    Routine {
        parameters: Rc<[TypeId]>,
        result: TypeId,
    },
    /// A method `m(T): U` is a member of type `Fun(T): U`.
    Object(Rc<[Member]>),
    /// A class whose objects have this type.
    Class(TypeId),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Member {
    pub name: Rc<str>,
    pub ty: TypeId,
}

impl Types {
    /// The id of a type made of types that are here already.
    pub(crate) fn intern(&mut self, ty: Type) -> TypeId {
        if let Some(&id) = self.ids.get(&ty) {
            return id;
        }
        let id = TypeId(self.types.len() as u32);
        self.sizes.push(ty.size(|part| self.size(part)));
        self.types.push(ty.clone());
        self.ids.insert(ty, id);
        id
    }

    /// How many values other than arrays and records a value of the type holds. It saturates.
    pub(crate) fn size(&self, id: TypeId) -> u64 {
        self.sizes[id.0 as usize]
    }

    /// The name that a `type` declaration gives to a compound type, if one does.
    pub(crate) fn name(&self, id: TypeId) -> Option<&str> {
        self.names.get(&id).map(|name| &**name)
    }
}

impl Index<TypeId> for Types {
    type Output = Type;

    fn index(&self, id: TypeId) -> &Type {
        &self.types[id.0 as usize]
    }
}

impl Type {
    /// Whether it is an array or a record, whose values are copied.
    pub(crate) fn is_aggregate(&self) -> bool {
        matches!(self, Type::Array { .. } | Type::Record(_))
    }

    /// A record's fields or an object's members. Other types have none.
    pub(crate) fn members(&self) -> &[Member] {
        match self {
            Type::Record(members) | Type::Object(members) => members,
            _ => &[],
        }
    }

    /// The types that it is made of, in order.
    pub(crate) fn parts(&self) -> Vec<TypeId> {
        match self {
            Type::Array { element: part, .. } | Type::Class(part) => vec![*part],
            Type::Routine { parameters, result } => [parameters, &[*result][..]].concat(),
            _ => self.members().iter().map(|member| member.ty).collect(),
        }
    }

    /// The same type over other parts.
    fn map(&self, change: impl Fn(TypeId) -> TypeId) -> Type {
        let members =
            || self.members().iter().map(|m| Member { name: m.name.clone(), ty: change(m.ty) });
        match self {
            &Type::Array { length, element } => Type::Array { length, element: change(element) },
            Type::Record(_) => Type::Record(members().collect()),
            Type::Object(_) => Type::Object(members().collect()),
            Type::Routine { parameters, result } => Type::Routine {
                parameters: parameters.iter().map(|&parameter| change(parameter)).collect(),
                result: change(*result),
            },
            Type::Class(object) => Type::Class(change(*object)),
            simple => simple.clone(),
        }
    }

    fn size(&self, size_of: impl Fn(TypeId) -> u64) -> u64 {
        match self {
            Type::Array { length, element } => size_of(*element).saturating_mul(u64::from(*length)),
            Type::Record(fields) => {
                fields.iter().map(|field| size_of(field.ty)).fold(0, u64::saturating_add)
            }
            _ => 1,
        }
    }
}
