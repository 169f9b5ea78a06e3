//! Builds the table of a listing's classes, and checks what they inherit.

use super::hierarchy::{Callee, Classes, FIRST_OWN, Implementation, Layout, MethodId, Root};
use crate::cil::assembly::{Assembly, Class, Dispatch, Method};
use crate::cil::library::{ClassId, EXCEPTION, INDEX, OBJECT, STACK_OVERFLOW};
use crate::cil::limits;
use crate::locale::{Message, message};
use crate::source::{Diagnostic, Fault, Span};

impl Classes {
    pub(in crate::cil) fn of(assembly: &Assembly) -> Result<Self, Diagnostic> {
        let mut classes = Classes { takes_short_names: !assembly.is_file, ..Classes::default() };
        for class in &assembly.classes {
            classes.declare(class)?;
        }
        for (at, class) in assembly.classes.iter().enumerate() {
            classes.own[at].parent = classes.extensible_parent(class)?;
        }
        let mut eldest_first = Vec::new();
        for (id, class) in (FIRST_OWN..).zip(&assembly.classes) {
            eldest_first.push((classes.depth(id, class)?, id, class));
        }
        eldest_first.sort_by_key(|&(depth, ..)| depth);
        for (_, id, class) in eldest_first {
            classes.number_fields(id, class)?;
            classes.link_overrides(id, class)?;
        }
        Ok(classes)
    }

    fn declare(&mut self, class: &Class) -> Result<(), Diagnostic> {
        if self.find(&class.name).is_some() {
            return Err(twice(message!(cil_class_twice, name = &*class.name), class.span));
        }
        let id = FIRST_OWN + self.own.len() as ClassId;
        self.ids.insert(class.name.clone(), id);
        self.own.push(Layout {
            name: class.name.clone(),
            is_abstract: class.is_abstract,
            is_sealed: class.is_sealed,
            ..Layout::default()
        });
        for method in &class.methods {
            let callee = Callee {
                implementation: Implementation::Listing(self.methods.len() as MethodId),
                class: id,
                access: method.access,
                root: None,
                is_abstract: method.dispatch == Dispatch::Abstract,
                is_final: method.is_final || class.is_sealed,
            };
            self.is_abstract.push(callee.is_abstract);
            if self.methods.insert(method.reference(class.ty()), callee).is_some() {
                return Err(twice(message!(cil_method_twice, name = &*method.name), method.span));
            }
        }
        Ok(())
    }

    fn extensible_parent(&self, class: &Class) -> Result<ClassId, Diagnostic> {
        let span = class.span.unwrap_or_default();
        let parent = self.id(&class.parent, span)?;
        let is_open = match self.layout(parent) {
            Some(own) => !own.is_sealed,
            None => {
                parent == OBJECT
                    || (parent >= EXCEPTION && !matches!(parent, INDEX | STACK_OVERFLOW))
            }
        };
        if !is_open {
            let fault =
                Diagnostic::syntax(span, message!(cil_cannot_extend, name = self.name(parent)));
            return Err(fault.hint(message!(cil_cannot_extend_hint)));
        }
        Ok(parent)
    }

    fn depth(&self, id: ClassId, class: &Class) -> Result<usize, Diagnostic> {
        let depth = self.lineage(id).take(limits::TYPE_DEPTH + 2).count() - 1;
        if depth <= limits::TYPE_DEPTH {
            return Ok(depth);
        }
        let message =
            message!(cil_too_many_ancestors, name = &*class.name, limit = limits::TYPE_DEPTH);
        Err(Diagnostic::new(Fault::Limit, class.span.unwrap_or_default(), message))
    }

    /// For a class whose ancestors are done.
    fn number_fields(&mut self, id: ClassId, class: &Class) -> Result<(), Diagnostic> {
        let at = (id - FIRST_OWN) as usize;
        let (before_parents, parents) = self.own_fields(self.own[at].parent);
        self.own[at].inherited = before_parents + parents.len();
        let layout = &mut self.own[at];
        for field in &class.fields {
            let position;
            if field.is_static {
                position = self.statics.len();
                self.statics.push(field.ty.clone());
            } else {
                position = layout.inherited + layout.fields.len();
                layout.fields.push(field.clone());
            }
            if self
                .fields
                .insert((id, field.name.clone()), (field.clone(), position as u32))
                .is_some()
            {
                return Err(twice(message!(cil_field_twice, name = &*field.name), class.span));
            }
        }
        Ok(())
    }

    /// For a class whose ancestors are done.
    fn link_overrides(&mut self, id: ClassId, class: &Class) -> Result<(), Diagnostic> {
        let at = (id - FIRST_OWN) as usize;
        let parent = self.own[at].parent;
        let mut unimplemented = self.layout(parent).map_or(0, |parent| parent.unimplemented);
        let is_virtual = |method: &&Method| match method.dispatch {
            Dispatch::Virtual | Dispatch::Abstract => true,
            Dispatch::Static | Dispatch::Instance => false,
        };
        for method in class.methods.iter().filter(is_virtual) {
            let reference = method.reference(class.ty());
            let overridden = if method.is_new_slot {
                None
            } else {
                self.lineage(parent)
                    .filter_map(|ancestor| self.declared_in(ancestor, &reference))
                    .find(|inherited| inherited.root.is_some())
            };
            if overridden.is_some_and(|inherited| inherited.is_final) {
                let message = message!(cil_overrides_final, name = &*method.name);
                return Err(Diagnostic::syntax(method.span.unwrap_or_default(), message));
            }
            unimplemented += usize::from(method.dispatch == Dispatch::Abstract);
            unimplemented -= usize::from(overridden.is_some_and(|inherited| inherited.is_abstract));
            if let Some(callee) = self.methods.get_mut(&reference)
                && let Implementation::Listing(own) = callee.implementation
            {
                let root =
                    overridden.and_then(|inherited| inherited.root).unwrap_or(Root::Listing(own));
                callee.root = Some(root);
                self.own[at].overrides.push((root, own));
            }
        }
        self.own[at].overrides.sort_unstable();
        self.own[at].unimplemented = unimplemented;
        if unimplemented > 0 && !class.is_abstract {
            let message =
                message!(cil_unimplemented, class = &*class.name, method = self.first_abstract(id));
            let fault = Diagnostic::syntax(class.span.unwrap_or_default(), message);
            return Err(fault.hint(message!(cil_unimplemented_hint)));
        }
        Ok(())
    }

    /// The name of a method for which this class has no code.
    fn first_abstract(&self, class: ClassId) -> &str {
        let is_missing = |callee: &Callee| {
            let reached = callee.root.and_then(|root| self.dispatch(class, root));
            reached.is_some_and(|method| self.is_abstract[method as usize])
        };
        let missing = self.methods.iter().filter(|(_, callee)| is_missing(callee));
        missing.map(|(method, _)| &*method.name).min().unwrap_or_default()
    }
}

fn twice(message: Message, span: Option<Span>) -> Diagnostic {
    Diagnostic::syntax(span.unwrap_or_default(), message).hint(message!(cil_rename_hint))
}
