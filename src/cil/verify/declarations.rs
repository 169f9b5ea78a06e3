//! What a class may declare.

use crate::cil::assembly::{Class, Dispatch, Method};
use crate::cil::classes::Classes;
use crate::cil::types::Type;
use crate::locale::message;
use crate::source::Diagnostic;

pub(super) fn check(class: &Class, classes: &Classes) -> Result<(), Diagnostic> {
    let span = class.span.unwrap_or_default();
    for field in &class.fields {
        classes.runtime_type(&field.ty, span)?;
        if class.name.is_empty() && !field.is_static {
            return Err(Diagnostic::syntax(
                span,
                message!(cil_global_not_static, name = &*field.name),
            ));
        }
    }
    class.methods.iter().try_for_each(|method| check_method(class, method, classes))
}

fn check_method(class: &Class, method: &Method, classes: &Classes) -> Result<(), Diagnostic> {
    let (span, name) = (method.span.unwrap_or_default(), &*method.name);
    let fault = |message| Diagnostic::syntax(span, message);
    // No field and no result is an address, so none outlives its variable.
    if method.returns != Type::Void {
        classes.runtime_type(&method.returns, span)?;
    }
    for variable in method.parameters.iter().chain(&method.locals) {
        let ty = if let Type::Address(target) = &variable.ty { target } else { &variable.ty };
        classes.runtime_type(ty, span)?;
    }
    if name == ".cctor" {
        return Err(
            fault(message!(cil_static_constructor)).hint(message!(cil_static_constructor_hint))
        );
    }
    if name == ".ctor" && (method.dispatch != Dispatch::Instance || method.returns != Type::Void) {
        let hint = message!(cil_write_hint, spelling = ".method public instance void .ctor(…)");
        return Err(fault(message!(cil_bad_constructor)).hint(hint));
    }
    if class.name.is_empty() && method.has_this() {
        return Err(fault(message!(cil_global_not_static, name)));
    }
    if method.dispatch == Dispatch::Abstract && method.ops().next().is_some() {
        return Err(fault(message!(cil_abstract_with_body, name)));
    }
    Ok(())
}
