//! One instruction, in its long or short form.

use super::operand::{field, method, name_beside, number, slot, string, value_type};
use super::tokens::{Input, Parsed, Token, next, previous};
use crate::cil::instruction::{Op, Slot, Type};
use crate::cil::spelling::{BRANCHES, PLAIN};
use crate::source::{Diagnostic, words};

/// The instructions with an operand, for suggestions.
const WITH_OPERAND: &str = "ldc.i4 ldstr ldloc stloc ldarg starg br brtrue brfalse leave call \
    callvirt newobj ldftn ldfld stfld ldsfld stsfld newarr box unbox.any unbox ldobj castclass isinst";

pub fn instruction(input: &mut Input) -> Parsed<Op> {
    let token = next(input);
    if let Some((_, op)) = PLAIN.iter().find(|(mnemonic, _)| *mnemonic == token.text) {
        return Ok(op.clone());
    }
    if let Some(op) = with_built_in_operand(token.text) {
        return Ok(op);
    }
    let label = |input: &mut Input| {
        name_beside(input, "a label").map_err(|fault| fault.hint("name it, as in `br Done`"))
    };
    let long = token.text.strip_suffix(".s").unwrap_or(token.text);
    Ok(match (long, token.text) {
        (_, "ldc.i4.s") => Op::LdcI4(one_byte(input)?),
        ("ldc.i4", _) => Op::LdcI4(number(input)?),
        ("ldloc", _) => Op::Ldloc(slot(input)?),
        ("stloc", _) => Op::Stloc(slot(input)?),
        ("ldarg", _) => Op::Ldarg(slot(input)?),
        ("starg", _) => Op::Starg(slot(input)?),
        ("br", _) => Op::Br(label(input)?),
        ("brtrue" | "brinst", _) => Op::Brtrue(label(input)?),
        ("brfalse" | "brzero" | "brnull", _) => Op::Brfalse(label(input)?),
        ("leave", _) => Op::Leave(label(input)?),
        (_, "ldstr") => Op::Ldstr(string(input)?),
        (_, "call") => Op::Call(method(input)?),
        (_, "callvirt") => Op::Callvirt(method(input)?),
        (_, "newobj") => Op::Newobj(method(input)?),
        (_, "ldftn") => Op::Ldftn(method(input)?),
        (_, "ldfld") => Op::Ldfld(field(input)?),
        (_, "stfld") => Op::Stfld(field(input)?),
        (_, "ldsfld") => Op::Ldsfld(field(input)?),
        (_, "stsfld") => Op::Stsfld(field(input)?),
        (_, "newarr") => Op::Newarr(value_type(input)?),
        (_, "box") => Op::Box(value_type(input)?),
        (_, "unbox.any") => Op::UnboxAny(value_type(input)?),
        (_, "unbox") => Op::Unbox(value_type(input)?),
        (_, "ldobj") => Op::Ldobj(value_type(input)?),
        (_, "castclass") => Op::Castclass(value_type(input)?),
        (_, "isinst") => Op::Isinst(value_type(input)?),
        _ => match BRANCHES.iter().find(|(mnemonic, _)| *mnemonic == long) {
            Some(&(_, test)) => Op::Branch(test, label(input)?),
            None => return Err(unknown(token)),
        },
    })
}

/// `ldc.i4.1`, `ldloc.0` and the like.
fn with_built_in_operand(mnemonic: &str) -> Option<Op> {
    let (long, suffix) = mnemonic.rsplit_once('.')?;
    match (long, suffix.as_bytes()) {
        ("ldc.i4", b"m1" | b"M1") => Some(Op::LdcI4(-1)),
        ("ldc.i4", [digit @ b'0'..=b'8']) => Some(Op::LdcI4((digit - b'0').into())),
        ("ldind", b"i4") => Some(Op::Ldobj(Type::Int)),
        (_, [digit @ b'0'..=b'3']) => {
            let slot = Slot::Number((digit - b'0').into());
            match long {
                "ldloc" => Some(Op::Ldloc(slot)),
                "stloc" => Some(Op::Stloc(slot)),
                "ldarg" => Some(Op::Ldarg(slot)),
                _ => None,
            }
        }
        _ => None,
    }
}

fn one_byte(input: &mut Input) -> Parsed<i32> {
    match number(input)? {
        small @ -128..=127 => Ok(small),
        large => Err(Diagnostic::syntax(previous(input), "`ldc.i4.s` takes -128 to 127")
            .hint(format!("write `ldc.i4 {large}`"))),
    }
}

fn unknown(token: Token) -> Diagnostic {
    let word = words::shorten(token.text, 40);
    let known = || {
        let plain = PLAIN.iter().map(|(mnemonic, _)| *mnemonic);
        WITH_OPERAND.split(' ').chain(plain).chain(BRANCHES.iter().map(|(mnemonic, _)| *mnemonic))
    };
    let numbered = word.rsplit_once('.').filter(|(long, suffix)| {
        suffix.parse::<u32>().is_ok() && known().any(|mnemonic| mnemonic == *long)
    });
    let hint = match (word.as_str(), numbered) {
        (_, Some((long, number))) => {
            format!("there is no such short form; write `{long} {number}`")
        }
        ("ldc" | "push" | "sipush" | "bipush", _) => "push an integer with `ldc.i4`".into(),
        ("bne", _) => "did you mean `bne.un`?".into(),
        ("mod", _) => "did you mean `rem`?".into(),
        ("jmp" | "goto", _) => "jump to a label with `br`".into(),
        ("cle" | "cge" | "cne", _) => "test the opposite, then negate it: `ldc.i4 0; ceq`".into(),
        ("calli", _) => "it cannot be verified; call a virtual method with `callvirt`".into(),
        _ => match words::closest(&word, known()) {
            Some(mnemonic) => format!("did you mean `{mnemonic}`?"),
            None => {
                "it runs a subset of CIL: `ldc.i4`, `ldloc`, `stloc`, `add`, `br`, `call`, …".into()
            }
        },
    };
    Diagnostic::syntax(token.span, format!("this machine has no instruction `{word}`")).hint(hint)
}
