//! The CIL type of each O-Blaise type, and the value that its variables start with.
//!
//! An array or a record is an `object[]`. A routine or a class is a closure. An object is an
//! instance of a class that has a field for each method's closure.

use std::collections::HashMap;
use std::rc::Rc;

use crate::blaise::tree::{self, Tree, TypeId};
use crate::cil::assembly::{Class, Field};
use crate::cil::generate::builder::{Builder, constructor};
use crate::cil::generate::names::{Names, short_name};
use crate::cil::generate::runtime::call;
use crate::cil::generate::step::{Function, FunctionKind, Step, boolean, steps};
use crate::cil::instruction::{Element, FieldRef, Op};
use crate::cil::types::{Name, Type};
use crate::locale::message;
use crate::source::Span;

pub(super) struct Representations<'a> {
    tree: &'a Tree,
    /// The class of each object type, and its fields.
    objects: HashMap<TypeId, (Type, Vec<Rc<FieldRef>>)>,
    /// The method of `Defaults` that makes each array or record type's first value.
    defaults: HashMap<TypeId, Name>,
    default_names: Names,
    /// The types whose method is called, and not yet written.
    wanted: Vec<TypeId>,
}

impl<'a> Representations<'a> {
    pub(super) fn new(tree: &'a Tree) -> Self {
        let (objects, defaults, default_names, wanted) = Default::default();
        Representations { tree, objects, defaults, default_names, wanted }
    }

    pub(super) fn of(&mut self, builder: &mut Builder, ty: TypeId) -> Type {
        match &self.tree[ty] {
            tree::Type::Integer => Type::INT32,
            tree::Type::Bool => Type::BOOL,
            tree::Type::String => Type::String,
            tree::Type::Nothing | tree::Type::Unknown => Type::Void,
            tree::Type::Array { .. } | tree::Type::Record(_) => Type::objects(),
            tree::Type::Routine { parameters, result } => {
                builder.closure_class(parameters.len(), returned(*result))
            }
            tree::Type::Class(_) => builder.closure_class(0, Type::Object),
            tree::Type::Object(_) => self.object(builder, ty).0.clone(),
        }
    }

    pub(super) fn member(
        &mut self,
        builder: &mut Builder,
        object: TypeId,
        position: usize,
    ) -> Rc<FieldRef> {
        self.object(builder, object).1[position].clone()
    }

    fn object(&mut self, builder: &mut Builder, ty: TypeId) -> &(Type, Vec<Rc<FieldRef>>) {
        if !self.objects.contains_key(&ty) {
            let name = match self.tree.types.name(ty) {
                Some(name) => builder.class_names.fresh(name),
                None => builder.class_names.numbered("Object"),
            };
            let (mut class, mut names) = (Class::new(name, Type::Object), Names::default());
            for member in self.tree[ty].members() {
                let ty = self.of(builder, member.ty);
                class.fields.push(Field::new(names.fresh(&member.name), ty));
            }
            class.span = Some(Span::default());
            class.comment = Some(message!(cil_an_object).into());
            class.methods.push(constructor(&class, None));
            let fields = (0..class.fields.len()).map(|at| class.field(at).into()).collect();
            self.objects.insert(ty, (builder.add_class(class), fields));
        }
        &self.objects[&ty]
    }

    /// Whether an array or record has none within it, so that mscorlib can copy it in one go.
    pub(super) fn is_flat(&self, ty: TypeId) -> bool {
        !self.tree[ty].parts().into_iter().any(|part| self.tree[part].is_aggregate())
    }

    /// Pushes the value that a variable of this type starts with, as an object.
    pub(super) fn default<Node>(&mut self, ty: TypeId) -> Vec<Step<Node>> {
        match &self.tree[ty] {
            tree::Type::Integer => steps![Op::LdcI4(0), Op::Box(Type::INT32)],
            tree::Type::Bool => steps![boolean(false), Op::Box(Type::BOOL)],
            tree::Type::String => steps![Op::Ldstr("".into())],
            // A method for each type, since a type written out may be exponentially large.
            aggregate @ (tree::Type::Array { .. } | tree::Type::Record(_)) => {
                let name = self.defaults.entry(ty).or_insert_with(|| {
                    self.wanted.push(ty);
                    let stem =
                        if matches!(aggregate, tree::Type::Record(_)) { "Record" } else { "Array" };
                    match self.tree.types.name(ty) {
                        Some(name) => self.default_names.fresh(name),
                        None => self.default_names.numbered(stem),
                    }
                });
                steps![call(Type::objects(), "Defaults", name, [])]
            }
            tree::Type::Routine { .. }
            | tree::Type::Class(_)
            | tree::Type::Object(_)
            | tree::Type::Nothing
            | tree::Type::Unknown => steps![Op::Ldnull],
        }
    }

    pub(super) fn next_wanted_default(&mut self) -> Option<TypeId> {
        self.wanted.pop()
    }

    pub(super) fn default_method<Node>(
        &mut self,
        builder: &mut Builder,
        ty: TypeId,
    ) -> Vec<Step<Node>> {
        let kind = FunctionKind::Static("Defaults", Type::objects());
        let name = self.defaults[&ty].clone();
        let mut steps = vec![Step::Begin(Function { name, parameters: Vec::new(), kind })];
        builder.needs.large_stack = true;
        match &self.tree[ty] {
            &tree::Type::Array { length: length @ 1.., element } => {
                steps.push(Op::LdcI4(length.try_into().unwrap_or(i32::MAX)).into());
                steps.extend(self.default(element));
                let fill = if self.is_flat(ty) { "FillFlat" } else { "Fill" };
                steps.push(
                    call(Type::objects(), "Runtime", fill, [Type::INT32, Type::Object]).into(),
                );
            }
            other => {
                let fields = other.members();
                steps.extend(aggregate(
                    fields.iter().map(|field| (Some(&*field.name), self.default(field.ty))),
                ));
            }
        }
        steps.push(Step::End);
        steps
    }
}

/// What `Invoke` returns, for a routine with this result.
pub(super) fn returned(result: TypeId) -> Type {
    if result == TypeId::NOTHING { Type::Void } else { Type::Object }
}

/// Makes an array or a record. Each part has its name, if it is a field, and steps that push it.
pub(super) fn aggregate<'a, Node>(
    parts: impl ExactSizeIterator<Item = (Option<&'a str>, Vec<Step<Node>>)>,
) -> Vec<Step<Node>> {
    let mut steps = steps![Op::LdcI4(parts.len() as i32), Op::Newarr(Type::Object)];
    for (at, (name, part)) in parts.enumerate() {
        steps.extend(steps![Op::Dup, position(at, name)]);
        steps.extend(part);
        steps.push(Op::Stelem(Element::Reference).into());
    }
    steps
}

/// Pushes the position of an element, or of the field with this name.
pub(super) fn position<Node>(at: usize, field: Option<&str>) -> Step<Node> {
    match field {
        Some(name) => {
            Step::Noted(Op::LdcI4(at as i32), format!(".{}", short_name(name)).as_str().into())
        }
        None => Op::LdcI4(at as i32).into(),
    }
}
