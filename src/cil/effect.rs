//! What each instruction takes from the stack, and what it leaves there.

use super::assembly::{Method, Role};
use super::instruction::{Op, Slot, Type};
use crate::run::Comparison;

pub struct Effect {
    /// Bottom first.
    pub takes: Vec<Type>,
    pub gives: Option<Type>,
}

/// The effect of `op` in `method`. `dup` is taken to leave only its copy, and to take nothing.
pub fn effect(op: &Op, method: &Method) -> Effect {
    use Type::{Any, Int, Object};
    let (takes, gives) = match op {
        Op::Nop | Op::Br(_) | Op::Leave(_) => (vec![], None),
        Op::Dup => (vec![], Some(Any)),
        Op::Pop | Op::Brtrue(_) | Op::Brfalse(_) => (vec![Any], None),
        Op::LdcI4(_) => (vec![], Some(Int)),
        Op::Ldstr(_) => (vec![], Some(Type::String)),
        Op::Ldnull => (vec![], Some(Object)),
        Op::Ldloc(slot) => (vec![], Some(local(method, slot))),
        Op::Stloc(slot) => (vec![local(method, slot)], None),
        Op::Ldarg(slot) => (vec![], Some(argument(method, slot))),
        Op::Starg(slot) => (vec![argument(method, slot)], None),
        Op::Arithmetic(_) | Op::Bitwise(_) => (vec![Int, Int], Some(Int)),
        Op::Neg | Op::Not | Op::ConvI4 => (vec![Int], Some(Int)),
        Op::Compare(test) | Op::Branch(test, _) => {
            let on_references = test.unsigned || test.comparison == Comparison::Equal;
            let operand = if on_references { Any } else { Int };
            (vec![operand; 2], matches!(op, Op::Compare(_)).then_some(Int))
        }
        Op::Throw => (vec![Object], None),
        Op::Ret if method.returns == Type::Void => (vec![], None),
        Op::Ret => (vec![method.returns.clone()], None),
        Op::Call(callee) | Op::Callvirt(callee) => {
            let this = callee.instance.then(|| callee.owner.clone());
            let takes = this.into_iter().chain(callee.parameters.iter().cloned()).collect();
            (takes, Some(callee.returns.clone()).filter(|returns| *returns != Type::Void))
        }
        Op::Newobj(callee) => (callee.parameters.clone(), Some(callee.owner.clone())),
        Op::Ldftn(_) => (vec![], Some(Type::NativeInt)),
        Op::Ldfld(field) => (vec![field.owner.clone()], Some(field.ty.clone())),
        Op::Stfld(field) => (vec![field.owner.clone(), field.ty.clone()], None),
        Op::Ldsfld(field) => (vec![], Some(field.ty.clone())),
        Op::Stsfld(field) => (vec![field.ty.clone()], None),
        Op::Newarr(element) => (vec![Int], Some(Type::Array(element.clone().into()))),
        Op::Ldlen => (vec![Type::objects()], Some(Int)),
        Op::LdelemRef => (vec![Type::objects(), Int], Some(Object)),
        Op::StelemRef => (vec![Type::objects(), Int, Object], None),
        Op::LdelemI4 => (vec![Type::Array(Int.into()), Int], Some(Int)),
        Op::StelemI4 => (vec![Type::Array(Int.into()), Int, Int], None),
        Op::Box(ty) => (vec![ty.clone()], Some(Object)),
        Op::Unbox(_) => (vec![Object], Some(Type::Address)),
        Op::Ldobj(ty) => (vec![Type::Address], Some(ty.clone())),
        Op::Isinst(ty) | Op::Castclass(ty) if ty.is_integer() => (vec![Object], Some(Object)),
        Op::UnboxAny(ty) | Op::Castclass(ty) | Op::Isinst(ty) => (vec![Object], Some(ty.clone())),
    };
    Effect { takes, gives }
}

fn local(method: &Method, slot: &Slot) -> Type {
    method.local(slot).map_or(Type::Any, |at| method.locals[at].ty.clone())
}

fn argument(method: &Method, slot: &Slot) -> Type {
    match method.argument(slot).map(|at| at.checked_sub(method.has_this().into())) {
        Some(Some(at)) => method.parameters[at].ty.clone(),
        Some(None) => Type::Object,
        None if method.role == Role::BareList => Type::Int,
        None => Type::Any,
    }
}
