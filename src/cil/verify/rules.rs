//! The types that each instruction takes and gives, where its [`effect`] does not say it all.

use super::blocks::{Blocks, fault_at};
use super::members::{self, Member};
use super::stack::Known;
use crate::cil::assembly::{Item, Method, Role};
use crate::cil::classes::{Classes, Implementation};
use crate::cil::effect::{Effect, Numbers, effect};
use crate::cil::instruction::{Bitwise, Element, Op, Operand, Slot, Test};
use crate::cil::library::{Builtin, ClassId};
use crate::cil::needs::Needed;
use crate::cil::types::{Integer, Type};
use crate::locale::{Message, message};
use crate::run::Comparison;
use crate::source::Diagnostic;

/// A method, and what its instructions may rely on.
pub(super) struct Rules<'a> {
    pub(super) classes: &'a Classes,
    pub(super) method: &'a Method,
    pub(super) blocks: &'a Blocks,
    class: ClassId,
    numbers: Numbers<'a>,
    /// In a constructor, the line that calls another on the same object.
    construction: Option<usize>,
    /// Whether argument 0 is `this` throughout.
    keeps_this: bool,
    /// Whether the classes only serve a bare list, and so may do without the formalities of
    /// access and of calling a parent's constructor.
    is_sketch: bool,
}

/// An instruction whose names are resolved.
pub(super) struct Instruction {
    /// With a number for each declared variable.
    op: Op,
    at: usize,
    member: Option<Member>,
    /// Bottom first.
    pub(super) takes: Vec<Type>,
    gives: Option<Type>,
}

/// Why an instruction cannot take its operands.
pub(super) enum Refusal {
    Mismatch { wanted: Type, found: Known },
    Needs(Needed),
    Forbidden { message: Message, hint: Message },
}

type Ruled<T = ()> = Result<T, Refusal>;

fn forbid<T>(message: Message, hint: Message) -> Ruled<T> {
    Err(Refusal::Forbidden { message, hint })
}

fn require(holds: bool, needed: Needed) -> Ruled {
    if holds { Ok(()) } else { Err(Refusal::Needs(needed)) }
}

const THIS: Slot = Slot::Number(0);

impl<'a> Rules<'a> {
    pub(super) fn new(
        classes: &'a Classes,
        class: ClassId,
        method: &'a Method,
        blocks: &'a Blocks,
        is_sketch: bool,
    ) -> Self {
        let constructs = |op: &Op| matches!(op, Op::Call(callee) if callee.is_constructor());
        let construction = method.body.iter().position(|line| line.op().is_some_and(constructs));
        Rules {
            classes,
            method,
            blocks,
            class,
            is_sketch,
            numbers: Numbers::of(method),
            construction: construction.filter(|_| &*method.name == ".ctor"),
            keeps_this: !method.ops().any(|op| matches!(op, Op::Starg(THIS) | Op::Ldarga(THIS))),
        }
    }

    /// Checks that a constructor calls its parent's.
    pub(super) fn check_construction(
        &self,
        is_reached: impl Fn(usize) -> bool,
    ) -> Result<(), Diagnostic> {
        if self.is_sketch
            || &*self.method.name != ".ctor"
            || self.construction.is_some_and(is_reached)
        {
            return Ok(());
        }
        let fault =
            Diagnostic::syntax(self.method.span.unwrap_or_default(), message!(cil_no_construction));
        Err(fault.hint(message!(cil_construct_first_hint)))
    }

    pub(super) fn instruction(&self, at: usize, op: &Op) -> Result<Instruction, Diagnostic> {
        let span = self.method.body[at].span.unwrap_or_default();
        let op = self.numbers.substitute(op);
        let Effect { mut takes, gives } = effect(&op, self.method);
        if let Operand::Type(ty) = op.operand() {
            self.classes.runtime_type(ty, span)?;
        }
        let member = members::resolve(self.classes, self.class, &op, span, self.is_sketch)?;
        if let Some(receiver) = member.as_ref().and_then(|member| member.receiver.clone()) {
            takes[0] = receiver;
        }
        if self.method.has_this() && op == Op::Starg(THIS) {
            takes[0] = self.classes.ty(self.class);
        }
        if !self.fits_a_thread(at, &op, member.as_ref()) {
            return Err(
                fault_at(self.method, at, message!(cil_thread)).hint(message!(cil_thread_hint))
            );
        }
        Ok(Instruction { op, at, member, takes, gives })
    }

    /// The machine has one thread, so a second must be the last thing that the first does.
    fn fits_a_thread(&self, at: usize, op: &Op, member: Option<&Member>) -> bool {
        let body = &self.method.body;
        let is_code = |item: &&Item| !matches!(item, Item::Comment(_));
        let before = || body[..at].iter().rev().map(|line| &line.item).find(is_code);
        let after = || body[at + 1..].iter().map(|line| &line.item).find(is_code);
        if let Op::Ldftn(target) = op {
            return !target.instance
                && target.parameters.is_empty()
                && target.returns == Type::Void
                && before() == Some(&Item::Op(Op::Ldnull))
                && matches!(after(), Some(Item::Op(Op::Newobj(_))));
        }
        let implementation =
            member.and_then(|member| member.callee).map(|callee| callee.implementation);
        implementation != Some(Implementation::Library(Builtin::StartThread))
            || (self.method.role != Role::Ordinary
                && self.method.returns == Type::Void
                && after() == Some(&Item::Op(Op::Ret)))
    }

    /// What an instruction leaves on the stack, if it can take these operands.
    pub(super) fn result(
        &self,
        instruction: &Instruction,
        operands: &[Known],
    ) -> Ruled<Option<Known>> {
        let Instruction { op, takes, gives, member, .. } = instruction;
        let has_receiver = member.as_ref().is_some_and(|member| member.receiver.is_some());
        for (at, (wanted, found)) in takes.iter().zip(operands).enumerate().rev() {
            match member {
                Some(member) if at == 0 && has_receiver => {
                    self.receiver(instruction, member, found)?
                }
                _ => self.expect(wanted, found)?,
            }
        }
        let is_native = operands.contains(&Known::NativeInt);
        let refuse_native = || {
            forbid(
                message!(cil_native_operand, mnemonic = op.mnemonic()),
                message!(cil_native_operand_hint),
            )
        };
        Ok(Some(match (op, operands) {
            (Op::Dup, [top]) => top.clone(),
            (Op::Ldnull, _) => Known::Null,
            (Op::Ldftn(_), _) => Known::Method,
            (Op::Ldarg(THIS), _) if self.method.has_this() => self.this(instruction.at),
            (Op::Ldarga(THIS), _) if self.method.has_this() => {
                Known::Address(self.classes.ty(self.class))
            }
            (Op::Exact(..) | Op::Bitwise(Bitwise::Shl | Bitwise::Shr | Bitwise::ShrUn), _)
                if is_native =>
            {
                return refuse_native();
            }
            (Op::Conv(conversion), _)
                if is_native
                    && conversion.to == Integer::UInt32
                    && conversion.checked_from.is_some() =>
            {
                return refuse_native();
            }
            (Op::Arithmetic(_) | Op::Bitwise(_) | Op::Neg | Op::Not, _) if is_native => {
                Known::NativeInt
            }
            (Op::Box(ty) | Op::Castclass(ty) | Op::Isinst(ty), _) if ty.is_integer() => {
                Known::Boxed
            }
            (Op::Box(ty), _) => Known::of(ty.clone()),
            (Op::Unbox(ty), _) => Known::AddressInBox(ty.clone()),
            (Op::Ldlen, [array]) => {
                require(*array != Known::Null, Needed::Array)?;
                elements(array).map(|_| Known::NativeInt)?
            }
            (Op::Ldelem(element), [array, _]) => {
                self.read(element, elements(array)?, Needed::ArrayOfItsType)?
            }
            (Op::Ldind(element), [address]) => {
                self.read(element, target(address)?, Needed::Address)?
            }
            _ => {
                self.further_conditions(op, operands)?;
                return Ok(gives.clone().map(Known::of));
            }
        }))
    }

    /// For the instructions that give just what their effect says.
    fn further_conditions(&self, op: &Op, operands: &[Known]) -> Ruled {
        match (op, operands) {
            (Op::Compare(test), [left, right]) => comparable(*test, true, left, right),
            (Op::Branch(test, _), [left, right]) => comparable(*test, false, left, right),
            (Op::Brtrue(_) | Op::Brfalse(_), [value]) => require(
                !matches!(value, Known::Unconstructed(_) | Known::Method),
                Needed::Condition,
            ),
            (Op::Throw, [value]) => require(*value != Known::Boxed, Needed::Throwable),
            (Op::Ldelema(ty), [array, _]) => {
                require(elements(array)?.is_none_or(|held| held == ty), Needed::ArrayOfItsType)
            }
            // The machine checks the class of what `stelem.ref` stores.
            (Op::Stelem(Element::Reference), [array, ..]) => {
                require(elements(array)?.is_none_or(Type::is_reference), Needed::ArrayOfItsType)
            }
            (Op::Stelem(element), [array, ..]) => require(
                elements(array)?.is_none_or(|held| self.passes(&element.ty(), held)),
                Needed::ArrayOfItsType,
            ),
            (Op::Stind(element), [address, value]) => {
                require(!matches!(address, Known::AddressInBox(_)), Needed::WritableAddress)?;
                let Some(held) = target(address)? else { return Ok(()) };
                let is_any_reference = *element == Element::Reference && held.is_reference();
                require(is_any_reference || self.passes(&element.ty(), held), Needed::Address)?;
                self.expect(held, value)
            }
            _ => Ok(()),
        }
    }

    fn expect(&self, wanted: &Type, found: &Known) -> Ruled {
        if found.fits(wanted, self.classes) {
            return Ok(());
        }
        Err(Refusal::Mismatch { wanted: wanted.clone(), found: found.clone() })
    }

    fn this(&self, at: usize) -> Known {
        let class = self.classes.ty(self.class);
        if self.construction.is_some_and(|construction| at < construction) {
            Known::Unconstructed(class)
        } else if self.keeps_this {
            Known::This(class)
        } else {
            Known::Reference(class)
        }
    }

    /// Whether a `from` can be moved to a `to`: a reference of a subtype, or an integer of its size.
    fn passes(&self, from: &Type, to: &Type) -> bool {
        match (from.as_integer(), to.as_integer()) {
            (Some(from), Some(to)) => from.bytes() == to.bytes(),
            _ => self.classes.is_subtype(from, to),
        }
    }

    /// What `element` reads from a place of the type `held`, if that is known.
    fn read(&self, element: &Element, held: Option<&Type>, needed: Needed) -> Ruled<Known> {
        require(held.is_none_or(|held| self.passes(held, &element.ty())), needed)?;
        Ok(match (element, held) {
            (Element::Reference, Some(held)) => Known::of(held.clone()),
            (Element::Reference, None) if self.method.role == Role::BareList => Known::Nothing,
            _ => Known::of(element.ty()),
        })
    }

    /// Checks the object whose member an instruction uses.
    fn receiver(&self, instruction: &Instruction, member: &Member, found: &Known) -> Ruled {
        let (op, wanted) = (&instruction.op, &instruction.takes[0]);
        if op.method().is_some_and(|method| method.is_constructor()) {
            let is_parents = Some(member.class) == self.classes.parent(self.class);
            let is_first = self.construction == Some(instruction.at)
                && matches!(found, Known::Unconstructed(_));
            if !is_first || !(is_parents || member.class == self.class) {
                return forbid(
                    message!(cil_stray_construction),
                    message!(cil_stray_construction_hint),
                );
            }
            return Ok(());
        }
        let found = &match (found, op) {
            (Known::Unconstructed(class), Op::Ldfld(_) | Op::Stfld(_)) => {
                Known::This(class.clone())
            }
            (Known::AddressInBox(ty), _) => Known::Address(ty.clone()),
            _ => found.clone(),
        };
        self.expect(wanted, found)?;
        if member.is_protected && !found.fits(&self.classes.ty(self.class), self.classes) {
            return forbid(message!(cil_protected_receiver), message!(cil_access_hint));
        }
        let may_be_overridden =
            member.callee.is_some_and(|callee| callee.root.is_some() && !callee.is_final);
        if matches!(op, Op::Call(_)) && may_be_overridden && !matches!(found, Known::This(_)) {
            return forbid(message!(cil_call_of_virtual), message!(cil_use_callvirt_hint));
        }
        Ok(())
    }
}

/// The type of an array's elements, if that is known.
fn elements(array: &Known) -> Ruled<Option<&Type>> {
    match array {
        Known::Reference(Type::Array(element)) => Ok(Some(element)),
        Known::Null | Known::Nothing => Ok(None),
        _ => Err(Refusal::Needs(Needed::Array)),
    }
}

/// The type that an address leads to, if that is known.
fn target(address: &Known) -> Ruled<Option<&Type>> {
    match address {
        Known::Address(ty) | Known::AddressInBox(ty) => Ok(Some(ty)),
        Known::Nothing => Ok(None),
        _ => Err(Refusal::Needs(Needed::Address)),
    }
}

/// References are only equal or not, except that `cgt.un` tells one from `null`.
fn comparable(test: Test, gives_value: bool, left: &Known, right: &Known) -> Ruled {
    let operands = [left, right];
    if operands.contains(&&Known::Nothing) || operands.iter().all(|operand| operand.is_integer()) {
        return Ok(());
    }
    require(left.is_reference() && right.is_reference(), Needed::Comparable)?;
    let tests_for_null =
        gives_value && test.comparison == Comparison::Greater && operands.contains(&&Known::Null);
    require(test.comparison.is_equality() || tests_for_null, Needed::Integers)
}
