//! What each instruction takes from the stack, and what it leaves there.

use std::collections::HashMap;

use super::assembly::{Method, Role, Variable};
use super::instruction::{Op, Slot};
use super::types::Type;
use crate::run::Comparison;

pub(super) struct Effect {
    /// Bottom first.
    pub(super) takes: Vec<Type>,
    pub(super) gives: Option<Type>,
}

/// The effect of `op` in `method`, where a variable counts as declared only if it goes by number.
/// An operand that may have several types is `Any`, and the verifier has a rule for it.
/// `dup` is taken to leave only its copy, and to take nothing.
pub(super) fn effect(op: &Op, method: &Method) -> Effect {
    use Type::{Any, Object};
    const INT: Type = Type::INT32;
    let (takes, gives) = match op {
        Op::Nop | Op::Br(_) | Op::Leave(_) | Op::Rethrow | Op::Endfinally => (vec![], None),
        Op::Dup => (vec![], Some(Any)),
        Op::Pop | Op::Brtrue(_) | Op::Brfalse(_) => (vec![Any], None),
        Op::LdcI4(_) => (vec![], Some(INT)),
        Op::Ldstr(_) => (vec![], Some(Type::String)),
        Op::Ldnull => (vec![], Some(Object)),
        Op::Ldloc(slot) => (vec![], Some(local(method, slot))),
        Op::Stloc(slot) => (vec![local(method, slot)], None),
        Op::Ldarg(slot) => (vec![], Some(argument(method, slot))),
        Op::Starg(slot) => (vec![argument(method, slot)], None),
        Op::Ldloca(slot) => (vec![], Some(address_of(local(method, slot)))),
        Op::Ldarga(slot) => (vec![], Some(address_of(argument(method, slot)))),
        Op::Switch(_) => (vec![INT], None),
        Op::Arithmetic(_) | Op::Exact(..) | Op::Bitwise(_) => (vec![INT, INT], Some(INT)),
        Op::Neg | Op::Not | Op::Conv(_) => (vec![INT], Some(INT)),
        Op::Compare(test) | Op::Branch(test, _) => {
            let on_references = test.unsigned || test.comparison == Comparison::Equal;
            let operand = if on_references { Any } else { INT };
            (vec![operand; 2], matches!(op, Op::Compare(_)).then_some(INT))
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
        Op::Ldflda(field) => (vec![field.owner.clone()], Some(field.ty.clone().address())),
        Op::Ldsflda(field) => (vec![], Some(field.ty.clone().address())),
        Op::Ldsfld(field) => (vec![], Some(field.ty.clone())),
        Op::Stsfld(field) => (vec![field.ty.clone()], None),
        Op::Newarr(element) => (vec![INT], Some(element.clone().array())),
        Op::Ldlen => (vec![Any], Some(INT)),
        Op::Ldelem(element) => (vec![Any, INT], Some(element.ty())),
        Op::Stelem(element) => (vec![Any, INT, element.ty()], None),
        Op::Ldelema(ty) => (vec![Any, INT], Some(ty.clone().address())),
        Op::Ldind(element) => (vec![Any], Some(element.ty())),
        Op::Stind(element) => (vec![Any, element.ty()], None),
        Op::Box(ty) => (vec![ty.clone()], Some(Object)),
        Op::Unbox(ty) => (vec![Object], Some(ty.clone().address())),
        Op::Isinst(ty) | Op::Castclass(ty) if ty.is_integer() => (vec![Object], Some(Object)),
        Op::UnboxAny(ty) | Op::Castclass(ty) | Op::Isinst(ty) => (vec![Object], Some(ty.clone())),
    };
    Effect { takes, gives }
}

/// An undeclared local whose address is taken is an `int32`.
fn address_of(variable: Type) -> Type {
    if variable == Type::Any { Type::INT32.address() } else { variable.address() }
}

fn local(method: &Method, slot: &Slot) -> Type {
    let declared = slot.number().and_then(|at| method.locals.get(at));
    declared.map_or(Type::Any, |local| local.ty.clone())
}

fn argument(method: &Method, slot: &Slot) -> Type {
    let first = usize::from(method.has_this());
    let declared = slot.number().filter(|&at| at < first + method.parameters.len());
    match declared.map(|at| at.checked_sub(first)) {
        Some(Some(at)) => method.parameters[at].ty.clone(),
        Some(None) => Type::Object,
        None if method.role == Role::BareList => Type::INT32,
        None => Type::Any,
    }
}

/// The number of each local and argument that has a name.
pub(super) struct Numbers<'a> {
    locals: HashMap<&'a str, u32>,
    arguments: HashMap<&'a str, u32>,
}

impl<'a> Numbers<'a> {
    pub(super) fn of(method: &'a Method) -> Self {
        // Backwards, so that the first of two namesakes wins.
        let by_name = |variables: &'a [Variable], first: u32| {
            let numbered = variables.iter().enumerate().rev();
            numbered.filter_map(|(at, v)| Some((v.name.as_deref()?, first + at as u32))).collect()
        };
        let arguments = by_name(&method.parameters, method.has_this().into());
        Numbers { locals: by_name(&method.locals, 0), arguments }
    }

    /// The instruction with a number in place of a declared name.
    pub(super) fn substitute(&self, op: &Op) -> Op {
        let numbered = |known: &HashMap<&str, u32>, slot: &Slot| {
            let number = slot.name().and_then(|name| known.get(&**name));
            number.map_or_else(|| slot.clone(), |&number| Slot::Number(number))
        };
        match op {
            Op::Ldloc(slot) => Op::Ldloc(numbered(&self.locals, slot)),
            Op::Stloc(slot) => Op::Stloc(numbered(&self.locals, slot)),
            Op::Ldloca(slot) => Op::Ldloca(numbered(&self.locals, slot)),
            Op::Ldarga(slot) => Op::Ldarga(numbered(&self.arguments, slot)),
            Op::Ldarg(slot) => Op::Ldarg(numbered(&self.arguments, slot)),
            Op::Starg(slot) => Op::Starg(numbered(&self.arguments, slot)),
            other => other.clone(),
        }
    }
}
