//! The table of classes, and which type is a kind of which.

use std::collections::HashMap;

use crate::cil::assembly::{Access, Field};
use crate::cil::instruction::MethodRef;
use crate::cil::library::{self, ARRAY, Builtin, CLASSES, ClassId, OBJECT, Virtual};
use crate::cil::types::{Integer, Name, Type};
use crate::locale::{closest, message};
use crate::source::{Diagnostic, Span};

/// A position in [`Assembly::methods`](crate::cil::Assembly::methods).
pub(in crate::cil) type MethodId = u32;

/// The id of a listing's first class.
pub(super) const FIRST_OWN: ClassId = CLASSES.len() as ClassId;

#[derive(Default)]
pub(in crate::cil) struct Classes {
    /// The listing's classes.
    pub(super) own: Vec<Layout>,
    pub(super) ids: HashMap<Name, ClassId>,
    pub(super) methods: HashMap<MethodRef, Callee>,
    /// Each field by its class and name: its declaration, and its place in an object or in `statics`.
    pub(super) fields: HashMap<(ClassId, Name), (Field, u32)>,
    /// Whether each method of the listing is abstract.
    pub(super) is_abstract: Vec<bool>,
    /// Whether a call may say `Console` for `[mscorlib]System.Console`.
    pub(super) takes_short_names: bool,
    pub(in crate::cil) statics: Vec<Type>,
}

#[derive(Default)]
pub(super) struct Layout {
    pub(super) name: Name,
    pub(super) parent: ClassId,
    pub(super) is_abstract: bool,
    pub(super) is_sealed: bool,
    /// How many fields its objects inherit. Its own come after those.
    pub(super) inherited: usize,
    pub(super) fields: Vec<Field>,
    /// Its virtual methods, each after the root that it overrides. Sorted.
    pub(super) overrides: Vec<(Root, MethodId)>,
    /// How many of its virtual methods, inherited or not, are abstract.
    pub(super) unimplemented: usize,
}

/// What a virtual call looks for: the method that others override at first or second hand.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::cil) enum Root {
    Listing(MethodId),
    Library(Virtual),
}

/// The method that an instruction names.
#[derive(Clone, Copy)]
pub(in crate::cil) struct Callee {
    pub(in crate::cil) implementation: Implementation,
    /// The class that declares it.
    pub(in crate::cil) class: ClassId,
    pub(in crate::cil) access: Access,
    /// `None` if it is not virtual.
    pub(in crate::cil) root: Option<Root>,
    pub(in crate::cil) is_abstract: bool,
    /// Whether nothing may override it.
    pub(in crate::cil) is_final: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(in crate::cil) enum Implementation {
    Listing(MethodId),
    Library(Builtin),
}

/// A class, or an array of them, by number.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::cil) struct RuntimeType {
    pub(in crate::cil) class: ClassId,
    /// How many `[]` follow the class.
    pub(in crate::cil) dimensions: u8,
}

impl RuntimeType {
    pub(in crate::cil) const fn of(class: ClassId) -> Self {
        RuntimeType { class, dimensions: 0 }
    }

    pub(in crate::cil) fn array(self) -> Self {
        RuntimeType { dimensions: self.dimensions + 1, ..self }
    }

    pub(in crate::cil) fn as_integer(self) -> Option<Integer> {
        library::integer_of_class(self.class).filter(|_| self.dimensions == 0)
    }
}

impl Classes {
    pub(super) fn layout(&self, class: ClassId) -> Option<&Layout> {
        self.own.get(class.checked_sub(FIRST_OWN)? as usize)
    }

    pub(in crate::cil) fn name(&self, class: ClassId) -> &str {
        self.layout(class).map_or_else(|| CLASSES[class as usize].name, |own| &own.name)
    }

    pub(in crate::cil) fn ty(&self, class: ClassId) -> Type {
        match self.layout(class) {
            Some(own) => Type::Class(own.name.clone()),
            None => Type::of_class(self.name(class)),
        }
    }

    pub(in crate::cil) fn is_abstract(&self, class: ClassId) -> bool {
        self.layout(class).is_some_and(|own| own.is_abstract)
    }

    pub(in crate::cil) fn parent(&self, class: ClassId) -> Option<ClassId> {
        self.layout(class).map_or_else(|| CLASSES[class as usize].parent, |own| Some(own.parent))
    }

    /// A class, then its ancestors.
    pub(in crate::cil) fn lineage(&self, class: ClassId) -> impl Iterator<Item = ClassId> {
        std::iter::successors(Some(class), |&class| self.parent(class))
    }

    #[inline]
    pub(in crate::cil) fn extends(&self, class: ClassId, ancestor: ClassId) -> bool {
        class == ancestor || self.lineage(class).any(|class| class == ancestor)
    }

    pub(super) fn find(&self, name: &str) -> Option<ClassId> {
        let in_library = || CLASSES.iter().position(|class| class.name == name);
        self.ids.get(name).copied().or_else(|| in_library().map(|at| at as ClassId))
    }

    /// The class of a type. That of an array is `System.Array`.
    pub(in crate::cil) fn id(&self, ty: &Type, span: Span) -> Result<ClassId, Diagnostic> {
        let name = ty.class_name();
        self.find(name).ok_or_else(|| {
            let known = || (0..FIRST_OWN + self.own.len() as ClassId).map(|class| self.name(class));
            let in_library = CLASSES.iter().find(|known| library::short(known.name) == name);
            // A name in mscorlib that is close to one of ours is most likely another real class.
            let hint = if name.starts_with("System.") {
                message!(cil_small_library_hint)
            } else if let Some(class) = in_library {
                message!(did_you_mean, choice = format!("[mscorlib]{}", class.name))
            } else if let Some(choice) = closest(name, known()) {
                message!(did_you_mean, choice)
            } else {
                message!(cil_declare_class_hint)
            };
            Diagnostic::syntax(span, message!(cil_no_class, name)).hint(hint)
        })
    }

    /// The type of something that an array, a box or a field can hold.
    pub(in crate::cil) fn runtime_type(
        &self,
        ty: &Type,
        span: Span,
    ) -> Result<RuntimeType, Diagnostic> {
        match ty {
            Type::Array(element) => Ok(self.runtime_type(element, span)?.array()),
            Type::Integer(_) | Type::String | Type::Object | Type::Class(_) => {
                self.id(ty, span).map(RuntimeType::of)
            }
            Type::Void | Type::NativeInt | Type::Address(_) | Type::Any => {
                Err(Diagnostic::syntax(span, message!(cil_type_not_here, ty = ty.to_string())))
            }
        }
    }

    /// Whether an object of type `found` passes a cast to `wanted`.
    pub(in crate::cil) fn is_instance(&self, found: RuntimeType, wanted: RuntimeType) -> bool {
        if found.dimensions != wanted.dimensions {
            return found.dimensions > wanted.dimensions && matches!(wanted.class, OBJECT | ARRAY);
        }
        if found.dimensions > 0 && library::integer_of_class(found.class).is_some() {
            // Arrays of signed and of unsigned integers pass for each other.
            let signed = |class| match class {
                library::UINT32 => library::INT32,
                library::UINT16 => library::INT16,
                library::UINT8 => library::INT8,
                other => other,
            };
            return signed(found.class) == signed(wanted.class);
        }
        self.extends(found.class, wanted.class)
    }

    /// Whether every reference of type `found` is also a `wanted`.
    pub(in crate::cil) fn is_subtype(&self, found: &Type, wanted: &Type) -> bool {
        if found == wanted {
            return true;
        }
        if !found.is_reference() || !wanted.is_reference() {
            return false;
        }
        match (found, wanted) {
            (_, Type::Object) => true,
            (Type::Array(found), Type::Array(wanted)) => self.is_subtype(found, wanted),
            (_, Type::Array(_)) => false,
            _ => match (self.find(found.class_name()), self.find(wanted.class_name())) {
                (Some(found), Some(wanted)) => self.extends(found, wanted),
                _ => false,
            },
        }
    }

    /// The type of a reference that is a `first` on one path and a `second` on another.
    pub(in crate::cil) fn common_supertype(&self, first: &Type, second: &Type) -> Type {
        if self.is_subtype(second, first) {
            return first.clone();
        }
        if self.is_subtype(first, second) {
            return second.clone();
        }
        let (Type::Class(first), Type::Class(second)) = (first, second) else {
            return Type::Object;
        };
        let common = self.find(first).zip(self.find(second)).and_then(|(first, second)| {
            self.lineage(first).find(|&ancestor| self.extends(second, ancestor))
        });
        self.ty(common.unwrap_or(OBJECT))
    }

    /// The method of the listing that a virtual call reaches on an object of this class.
    pub(in crate::cil) fn dispatch(&self, class: ClassId, root: Root) -> Option<MethodId> {
        self.lineage(class).find_map(|class| {
            let overrides = &self.layout(class)?.overrides;
            overrides.binary_search_by_key(&root, |&(root, _)| root).ok().map(|at| overrides[at].1)
        })
    }

    /// The fields that a class declares itself, and how many come before them in its objects.
    pub(in crate::cil) fn own_fields(&self, class: ClassId) -> (usize, &[Field]) {
        match self.layout(class) {
            Some(own) => (own.inherited, &own.fields),
            None => (library::fields(class), &[]),
        }
    }
}
