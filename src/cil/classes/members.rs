//! Finds the method or the field that an instruction names.

use super::hierarchy::{Callee, Classes, Implementation, Root};
use crate::cil::assembly::{Access, Field};
use crate::cil::instruction::{FieldRef, MethodRef};
use crate::cil::library::{self, CLASSES, ClassId, EXCEPTION};
use crate::cil::types::Type;
use crate::locale::{Prose, message};
use crate::source::{Diagnostic, Span};

/// The signatures that a hint lists.
const LISTED_SIGNATURES: usize = 6;

impl Classes {
    /// The method with this signature, which its class may inherit.
    pub(in crate::cil) fn method(
        &self,
        method: &MethodRef,
        span: Span,
    ) -> Result<Callee, Diagnostic> {
        if let Some(&callee) = self.methods.get(method) {
            return Ok(callee);
        }
        let Some(class) = self.owner(method) else {
            if !method.owner.class_name().is_empty() {
                self.id(&method.owner, span)?;
            }
            return Err(self.unknown(method, span));
        };
        // An integer's own methods take its address, unlike those of `Object`.
        let inherits = !method.is_constructor() && library::integer_of_class(class).is_none();
        let mut searched = self.lineage(class).take(if inherits { usize::MAX } else { 1 });
        searched
            .find_map(|class| self.declared_in(class, method))
            .ok_or_else(|| self.unknown(method, span))
    }

    fn owner(&self, method: &MethodRef) -> Option<ClassId> {
        let name = method.owner.class_name();
        self.find(name).or_else(|| {
            let at = CLASSES.iter().position(|class| library::short(class.name) == name)?;
            self.takes_short_names.then_some(at as ClassId)
        })
    }

    /// The method that this class itself declares with the signature of `method`.
    pub(super) fn declared_in(&self, class: ClassId, method: &MethodRef) -> Option<Callee> {
        if let Some(own) = self.layout(class) {
            let owner = Type::Class(own.name.clone());
            return self.methods.get(&MethodRef { owner, ..method.clone() }).copied();
        }
        // Every exception has the constructors of `Exception`.
        let listed_as = if method.is_constructor() { class.min(EXCEPTION) } else { class };
        let methods = library::methods();
        let found = methods.iter().find(|known| {
            let signature = &known.signature;
            known.class == listed_as
                && signature.name == method.name
                && signature.instance == method.instance
                && signature.returns == method.returns
                && signature.parameters == method.parameters
        })?;
        Some(Callee {
            implementation: Implementation::Library(found.builtin),
            class,
            access: Access::Public,
            root: found.as_virtual().map(Root::Library),
            is_abstract: false,
            is_final: false,
        })
    }

    fn unknown(&self, method: &MethodRef, span: Span) -> Diagnostic {
        let is_namesake = |known: &&MethodRef| known.name.eq_ignore_ascii_case(&method.name);
        let mut alike: Vec<_> =
            self.methods.keys().filter(is_namesake).map(MethodRef::to_string).collect();
        alike.sort();
        let class = library::short(method.owner.class_name());
        for known in library::methods().iter().map(|known| &*known.signature).filter(is_namesake) {
            if library::short(known.owner.class_name()).eq_ignore_ascii_case(class) {
                alike.push(known.to_string());
            }
        }
        let hint = if alike.is_empty() {
            message!(cil_declare_method_hint)
        } else {
            let signatures = alike.iter().take(LISTED_SIGNATURES).map(Prose::code_of);
            message!(cil_signature_hint, signatures = Prose::any_of(signatures))
        };
        Diagnostic::syntax(span, message!(cil_no_method, method = method.to_string())).hint(hint)
    }

    /// The class that declares a field, its declaration, and its position.
    pub(in crate::cil) fn field(
        &self,
        field: &FieldRef,
        is_static: bool,
        span: Span,
    ) -> Result<(ClassId, &Field, u32), Diagnostic> {
        let FieldRef { ty, owner, name } = field;
        let declared = self.lineage(self.id(owner, span)?).find_map(|class| {
            self.fields.get(&(class, name.clone())).map(|(field, at)| (class, field, *at))
        });
        let name = &**name;
        let (message, hint) = match declared {
            None if owner.class_name().starts_with("System.") => (
                message!(cil_no_library_field, class = owner.class_name(), name),
                message!(cil_small_library_hint),
            ),
            None => (
                message!(cil_no_field, class = owner.class_name(), name),
                message!(cil_no_field_hint),
            ),
            Some((_, field, _)) if field.ty != *ty => (
                message!(cil_field_type, name, ty = field.ty.to_string()),
                message!(cil_field_type_hint),
            ),
            Some((_, field, _)) if field.is_static != is_static => (
                message!(cil_field_static, name, is_static = field.is_static),
                message!(cil_field_static_hint),
            ),
            Some(found) => return Ok(found),
        };
        Err(Diagnostic::syntax(span, message).hint(hint))
    }
}
