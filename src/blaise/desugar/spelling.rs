//! Types written with no `Object` and no `Class`, in names that hold throughout the program.

use std::collections::{HashMap, HashSet};

use crate::blaise::Program;
use crate::blaise::syntax::{Routine, TypeKind, TypeRef};
use crate::blaise::tree::{Type, TypeId, Types};
use crate::source::lex::Token;

/// A type that takes more bytes than this gets a name, so that repeating it costs little.
const LONGEST_UNNAMED: usize = 120;

pub(crate) struct Spelling<'a> {
    types: &'a Types,
    written: &'a [TypeId],
    /// The names that any block can use.
    names: HashMap<TypeId, String>,
    /// The written types that such names are declared as.
    definitions: HashSet<TypeRef>,
    /// The types with new names, which are still to be declared.
    undeclared: Vec<TypeId>,
    /// The program's words, and how many names have been made from each stem.
    words: HashSet<&'a str>,
    stems: HashMap<String, usize>,
}

impl<'a> Spelling<'a> {
    /// `routines` are all of the program's, its own block first.
    pub(crate) fn new(program: &'a Program, routines: &[&Routine], tokens: &[Token<'a>]) -> Self {
        let written = &program.checked.written[..];
        let inner = routines[1..].iter().flat_map(|routine| &routine.types);
        let hidden: HashSet<_> = inner.map(|(name, _)| &name.text).collect();
        let (mut names, mut definitions) = (HashMap::new(), HashSet::new());
        for (name, ty) in &routines[0].types {
            let is_compound = !matches!(
                program.syntax.types[*ty].kind,
                TypeKind::Name(_) | TypeKind::Integer | TypeKind::String | TypeKind::Bool
            );
            if is_compound && !hidden.contains(&name.text) && name.text.len() <= LONGEST_UNNAMED {
                names.entry(written[*ty]).or_insert_with(|| name.text.to_string());
                definitions.insert(*ty);
            }
        }
        Self {
            types: &program.checked.tree.types,
            written,
            names,
            definitions,
            undeclared: Vec::new(),
            words: tokens.iter().map(|token| token.text).collect(),
            stems: HashMap::new(),
        }
    }

    /// What stands for a type that the program writes.
    pub(crate) fn written(&mut self, ty: TypeRef) -> String {
        let id = self.written[ty];
        if self.definitions.contains(&ty) { self.structure(id) } else { self.spell(id) }
    }

    /// The name of the record that a class's function returns.
    pub(crate) fn object_of(&mut self, class: &str, object: TypeId) -> String {
        self.name(object, &format!("{class:.40}Record"))
    }

    /// `Name = T;` for each new name.
    pub(crate) fn declarations(&mut self) -> Vec<String> {
        let mut declarations = Vec::new();
        while let Some(&id) = self.undeclared.get(declarations.len()) {
            let structure = self.structure(id);
            declarations.push(format!("{} = {structure};", self.names[&id]));
        }
        declarations
    }

    /// A name that the program does not use.
    pub(crate) fn fresh(&mut self, stem: &str) -> String {
        let made = self.stems.entry(stem.to_owned()).or_default();
        loop {
            *made += 1;
            let name = if *made == 1 { stem.to_owned() } else { format!("{stem}{made}") };
            if !self.words.contains(&*name) {
                return name;
            }
        }
    }

    fn name(&mut self, id: TypeId, stem: &str) -> String {
        if !self.names.contains_key(&id) {
            let name = self.fresh(stem);
            self.names.insert(id, name);
            self.undeclared.push(id);
        }
        self.names[&id].clone()
    }

    /// Every cycle passes through an object or a declared type, and those are spelled by name.
    fn spell(&mut self, id: TypeId) -> String {
        if let Type::Object(_) = self.types[id] {
            return self.name(id, "Methods");
        }
        if self.types.name(id).is_none() && !self.names.contains_key(&id) {
            let structure = self.structure(id);
            if structure.len() <= LONGEST_UNNAMED {
                return structure;
            }
        }
        self.name(id, "Shared")
    }

    fn structure(&mut self, id: TypeId) -> String {
        let mut parts = Vec::new();
        for part in self.types[id].parts() {
            parts.push(self.spell(part));
        }
        write(self.types, id, parts)
    }
}

#[inline(never)]
fn write(types: &Types, id: TypeId, mut parts: Vec<String>) -> String {
    match &types[id] {
        Type::Array { length, .. } => format!("Array({length}, {})", parts[0]),
        Type::Class(_) => format!("Fun(): {}", parts[0]),
        Type::Routine { result, .. } => match (parts.pop(), parts.join(", ")) {
            (Some(yields), takes) if *result != TypeId::NOTHING => {
                format!("Fun({takes}): {yields}")
            }
            (_, takes) => format!("Proc({takes})"),
        },
        Type::Record(members) | Type::Object(members) => {
            let fields = members.iter().zip(parts).map(|(m, ty)| format!("{}: {ty}", m.name));
            format!("Record({})", fields.collect::<Vec<_>>().join(", "))
        }
        _ => types.show(id),
    }
}
