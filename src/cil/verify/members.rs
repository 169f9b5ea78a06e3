//! Whether an instruction may use the method or the field that it names.

use crate::cil::assembly::Access;
use crate::cil::classes::{Callee, Classes};
use crate::cil::instruction::{FieldRef, MethodRef, Op, Operand};
use crate::cil::library::ClassId;
use crate::cil::types::Type;
use crate::locale::message;
use crate::source::{Diagnostic, Span};

pub(super) struct Member {
    /// The class that declares it.
    pub(super) class: ClassId,
    /// The type of the object that the instruction takes, if it takes one.
    pub(super) receiver: Option<Type>,
    /// Whether another class declares it as `family`, so that the object must be of the user's class.
    pub(super) is_protected: bool,
    pub(super) callee: Option<Callee>,
}

/// The member that an instruction of the class `user` names.
pub(super) fn resolve(
    classes: &Classes,
    user: ClassId,
    op: &Op,
    span: Span,
    ignores_access: bool,
) -> Result<Option<Member>, Diagnostic> {
    let (mut member, access, name) = if let Operand::Field(named) = op.operand() {
        let (member, access) = field(classes, user, op, named, span)?;
        (member, access, &named.name)
    } else if let Some(named) = op.method() {
        let (member, access) = method(classes, op, named, span)?;
        (member, access, &named.name)
    } else {
        return Ok(None);
    };
    if ignores_access {
        return Ok(Some(member));
    }
    let is_own = member.class == user;
    let is_visible = match access {
        Access::Public => true,
        Access::Family => {
            is_own || (classes.extends(user, member.class) && !matches!(op, Op::Newobj(_)))
        }
        Access::Private => is_own,
    };
    if !is_visible {
        let message = message!(cil_inaccessible, name = &**name, access = access.to_string());
        return Err(Diagnostic::syntax(span, message).hint(message!(cil_access_hint)));
    }
    member.is_protected = access == Access::Family && !is_own;
    Ok(Some(member))
}

fn field(
    classes: &Classes,
    user: ClassId,
    op: &Op,
    named: &FieldRef,
    span: Span,
) -> Result<(Member, Access), Diagnostic> {
    let is_static = matches!(op, Op::Ldsfld(_) | Op::Stsfld(_) | Op::Ldsflda(_));
    let (class, field, _) = classes.field(named, is_static, span)?;
    let is_allowed =
        matches!(op, Op::Ldfld(_) | Op::Ldsfld(_)) || (matches!(op, Op::Stfld(_)) && class == user);
    if field.is_init_only && !is_allowed {
        let fault = Diagnostic::syntax(span, message!(cil_init_only, name = &*field.name));
        return Err(fault.hint(message!(cil_init_only_hint)));
    }
    let receiver = (!is_static).then(|| classes.ty(class));
    Ok((Member { class, receiver, is_protected: false, callee: None }, field.access))
}

fn method(
    classes: &Classes,
    op: &Op,
    named: &MethodRef,
    span: Span,
) -> Result<(Member, Access), Diagnostic> {
    let refuse = |message, hint| Err(Diagnostic::syntax(span, message).hint(hint));
    let (is_virtual_call, is_new) = (matches!(op, Op::Callvirt(_)), matches!(op, Op::Newobj(_)));
    if is_new && !named.is_constructor() {
        return refuse(message!(cil_newobj), message!(cil_newobj_hint));
    }
    let callee = match classes.method(named, span) {
        Err(_)
            if is_virtual_call
                && classes
                    .method(&MethodRef { instance: false, ..named.clone() }, span)
                    .is_ok() =>
        {
            return refuse(message!(cil_callvirt_of_static), message!(cil_use_call_hint));
        }
        found => found?,
    };
    let owner = classes.ty(callee.class);
    if is_new && classes.is_abstract(callee.class) {
        return refuse(
            message!(cil_abstract_class, name = owner.class_name()),
            message!(cil_abstract_class_hint),
        );
    }
    if callee.is_abstract && !is_virtual_call {
        return refuse(
            message!(cil_abstract_method, name = &*named.name),
            message!(cil_use_callvirt_hint),
        );
    }
    if is_virtual_call && owner.is_integer() {
        return refuse(
            message!(cil_callvirt_of_integer, ty = owner.to_string()),
            message!(cil_callvirt_of_integer_hint),
        );
    }
    let takes_object = named.instance && matches!(op, Op::Call(_) | Op::Callvirt(_));
    let receiver = takes_object.then(|| if owner.is_integer() { owner.address() } else { owner });
    Ok((
        Member { class: callee.class, receiver, is_protected: false, callee: Some(callee) },
        callee.access,
    ))
}
