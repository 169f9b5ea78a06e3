//! The classes of a listing and of mscorlib, with every member given a number.

use std::collections::HashMap;

use super::heap::Value;
use super::library;
use crate::cil::assembly::{Assembly, Class, Dispatch, Field, Method};
use crate::cil::instruction::{FieldRef, MethodRef, Name, Type};
use crate::cil::limits;
use crate::source::{Diagnostic, Fault, Span, words};

pub type ClassId = u32;
/// A position in [`Assembly::methods`].
pub type MethodId = u32;

pub struct Classes {
    all: Vec<Layout>,
    ids: HashMap<Name, ClassId>,
    methods: HashMap<MethodRef, MethodId>,
    /// Each field by its class and name: its declaration, and its place in an object or in `statics`.
    fields: HashMap<(ClassId, Name), (Field, u32)>,
    /// For each virtual method, the one that it overrides at first or second hand, or itself.
    roots: HashMap<MethodId, MethodId>,
    pub statics: Vec<Value>,
}

#[derive(Default)]
pub struct Layout {
    pub name: Name,
    pub parent: Option<ClassId>,
    pub is_abstract: bool,
    /// What the fields that it declares start as. They follow those of its ancestors.
    fields: Vec<Value>,
    field_names: Vec<Name>,
    /// Its virtual methods, each after the root that it overrides. Sorted.
    overrides: Vec<(MethodId, MethodId)>,
}

impl Classes {
    pub fn of(assembly: &Assembly) -> Result<Self, Diagnostic> {
        let mut classes = Classes {
            all: Vec::new(),
            ids: HashMap::new(),
            methods: HashMap::new(),
            fields: HashMap::new(),
            roots: HashMap::new(),
            statics: Vec::new(),
        };
        for &(name, parent) in library::CLASSES {
            // A library object keeps the one thing that its constructor was given.
            let fields = if parent == Some(library::OBJECT) { vec![Value::Null] } else { vec![] };
            classes.add(Layout { name: name.into(), parent, fields, ..Layout::default() });
        }
        for class in &assembly.classes {
            classes.declare(class)?;
        }
        for class in &assembly.classes {
            let parent = classes.id(&class.parent, class.span.unwrap_or_default())?;
            classes.all[classes.ids[&class.name] as usize].parent = Some(parent);
        }
        let mut eldest_first = Vec::new();
        for class in &assembly.classes {
            eldest_first.push((classes.depth(class)?, class));
        }
        eldest_first.sort_by_key(|&(depth, _)| depth);
        for (_, class) in eldest_first {
            classes.lay_out(class)?;
        }
        Ok(classes)
    }

    fn add(&mut self, layout: Layout) {
        self.ids.insert(layout.name.clone(), self.all.len() as ClassId);
        self.all.push(layout);
    }

    fn declare(&mut self, class: &Class) -> Result<(), Diagnostic> {
        if self.ids.contains_key(&class.name) {
            return Err(twice("class", &class.name, class.span));
        }
        let in_objects = class.fields.iter().filter(|field| !field.is_static);
        self.add(Layout {
            name: class.name.clone(),
            is_abstract: class.is_abstract,
            field_names: in_objects.map(|field| field.name.clone()).collect(),
            ..Layout::default()
        });
        for method in &class.methods {
            let id = self.methods.len() as MethodId;
            if self.methods.insert(method.reference(class.ty()), id).is_some() {
                return Err(twice("method", &method.name, method.span));
            }
        }
        Ok(())
    }

    fn depth(&self, class: &Class) -> Result<usize, Diagnostic> {
        let depth = self.lineage(self.ids[&class.name]).take(limits::TYPE_DEPTH + 2).count() - 1;
        if depth <= limits::TYPE_DEPTH {
            return Ok(depth);
        }
        let most = words::count(limits::TYPE_DEPTH, "ancestor");
        let message = format!("`{}` extends itself, or has more than {most}", class.name);
        Err(Diagnostic::new(Fault::Limit, class.span.unwrap_or_default(), message))
    }

    /// Numbers the fields and virtual methods of a class whose ancestors are done.
    fn lay_out(&mut self, class: &Class) -> Result<(), Diagnostic> {
        let id = self.ids[&class.name];
        let inherited = self.lineage(id).map(|class| self[class].fields.len()).sum::<usize>();
        for field in &class.fields {
            let (values, first) = match field.is_static {
                true => (&mut self.statics, 0),
                false => (&mut self.all[id as usize].fields, inherited),
            };
            let entry = (field.clone(), (first + values.len()) as u32);
            values.push(Value::zero(&field.ty));
            if self.fields.insert((id, field.name.clone()), entry).is_some() {
                return Err(twice("field", &field.name, class.span));
            }
        }
        let is_virtual = |m: &&Method| !matches!(m.dispatch, Dispatch::Static | Dispatch::Instance);
        for method in class.methods.iter().filter(is_virtual) {
            let own = self.methods[&method.reference(class.ty())];
            let inherited = self.method(&method.reference(class.parent.clone()));
            let overridden = inherited.filter(|_| method.dispatch != Dispatch::NewSlot);
            let root = overridden.and_then(|method| self.root(method)).unwrap_or(own);
            self.roots.insert(own, root);
            self.all[id as usize].overrides.push((root, own));
        }
        self.all[id as usize].overrides.sort_unstable();
        Ok(())
    }

    pub fn id(&self, ty: &Type, span: Span) -> Result<ClassId, Diagnostic> {
        let name = ty.class_name();
        self.ids.get(name).copied().ok_or_else(|| {
            let known = || self.all.iter().map(|class| &*class.name);
            let in_library = known().find(|known| library::short(known) == name);
            let hint = match in_library.or_else(|| words::closest(name, known())) {
                Some(known) => format!("did you mean `{known}`?"),
                None if name.starts_with("System.") => {
                    "it has only a small part of mscorlib".into()
                }
                None => "declare it with `.class`".into(),
            };
            Diagnostic::syntax(span, format!("this machine knows no class `{name}`")).hint(hint)
        })
    }

    /// A class, then its ancestors.
    fn lineage(&self, class: ClassId) -> impl Iterator<Item = ClassId> {
        std::iter::successors(Some(class), |&class| self[class].parent)
    }

    #[inline]
    pub fn extends(&self, class: ClassId, ancestor: ClassId) -> bool {
        class == ancestor || self.lineage(class).any(|class| class == ancestor)
    }

    /// The method of the listing with this signature, which its class may inherit.
    pub fn method(&self, method: &MethodRef) -> Option<MethodId> {
        let class = *self.ids.get(method.owner.class_name())?;
        let searched = if &*method.name == ".ctor" { 1 } else { usize::MAX };
        self.lineage(class).take(searched).find_map(|class| {
            let owner = Type::Class(self[class].name.clone());
            self.methods.get(&MethodRef { owner, ..method.clone() }).copied()
        })
    }

    /// What a virtual call of `method` looks for; `None` if it is not virtual.
    pub fn root(&self, method: MethodId) -> Option<MethodId> {
        self.roots.get(&method).copied()
    }

    pub fn dispatch(&self, class: ClassId, root: MethodId) -> Option<MethodId> {
        self.lineage(class).find_map(|class| {
            let overrides = &self[class].overrides;
            overrides.binary_search_by_key(&root, |&(root, _)| root).ok().map(|at| overrides[at].1)
        })
    }

    /// The class that declares a field, and the field's position.
    pub fn field(
        &self,
        field: &FieldRef,
        is_static: bool,
        span: Span,
    ) -> Result<(ClassId, u32), Diagnostic> {
        let FieldRef { ty, owner, name } = field;
        let declared = self.lineage(self.id(owner, span)?).find_map(|class| {
            self.fields.get(&(class, name.clone())).map(|(field, at)| (class, field, *at))
        });
        let (message, hint) = match declared {
            None => (
                format!("`{}` has no field `{name}`", owner.class_name()),
                "declare it with `.field`",
            ),
            Some((_, field, _)) if field.ty != *ty => {
                (format!("`{name}` is declared as `{}`", field.ty), "give the same type here")
            }
            Some((_, field, _)) if field.is_static != is_static => (
                format!("`{name}` is {}static", if is_static { "not " } else { "" }),
                "`ldsfld` and `stsfld` are for static fields, `ldfld` and `stfld` for the others",
            ),
            Some((class, _, at)) => return Ok((class, at)),
        };
        Err(Diagnostic::syntax(span, message).hint(hint))
    }

    /// The names of an object's fields; none if it inherits some.
    pub fn field_names(&self, class: ClassId) -> &[Name] {
        let inherits = self.lineage(class).skip(1).any(|class| !self[class].fields.is_empty());
        if inherits { &[] } else { &self[class].field_names }
    }

    /// The fields of a new object.
    pub fn fresh_fields(&self, class: ClassId) -> Box<[Value]> {
        let mut fields = self[class].fields.clone();
        for ancestor in self.lineage(class).skip(1).filter(|&class| !self[class].fields.is_empty())
        {
            fields.splice(..0, self[ancestor].fields.iter().copied());
        }
        fields.into()
    }
}

impl std::ops::Index<ClassId> for Classes {
    type Output = Layout;

    fn index(&self, class: ClassId) -> &Layout {
        &self.all[class as usize]
    }
}

fn twice(noun: &str, name: &str, span: Option<Span>) -> Diagnostic {
    Diagnostic::syntax(span.unwrap_or_default(), format!("the {noun} `{name}` is declared twice"))
        .hint("rename one of them")
}
