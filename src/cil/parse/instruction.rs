//! One instruction, in its long or short form.

use std::rc::Rc;

use super::operand::{field, method, name, name_beside, number, slot, string, value_type};
use super::tokens::{
    Input, Parsed, Token, Wanted, accept, expect, expected, next, outside_the_subset, previous,
};
use crate::cil::assembly::Encoding;
use crate::cil::instruction::{Element, Op, Slot};
use crate::cil::spelling::{BRANCHES, OUTSIDE_THE_SUBSET, PLAIN};
use crate::cil::types::Name;
use crate::locale::{closest, message};
use crate::source::{Diagnostic, words};

/// The instructions with an operand, for suggestions.
const WITH_OPERAND: &str = "ldc.i4 ldstr ldloc stloc ldarg starg br brtrue brfalse leave call \
    callvirt newobj ldftn ldfld stfld ldsfld stsfld newarr box unbox.any unbox ldobj castclass \
    isinst switch ldloca ldarga ldflda ldsflda ldelem stelem ldelema stobj";

pub(super) fn instruction(input: &mut Input) -> Parsed<(Op, Encoding)> {
    let token = next(input);
    if let Some((_, op)) = PLAIN.iter().find(|(mnemonic, _)| *mnemonic == token.text) {
        return Ok((op.clone(), Encoding::Long));
    }
    if let Some(op) = with_built_in_operand(token.text) {
        return Ok((op, Encoding::Implied));
    }
    let (long, encoding) = match token.text.strip_suffix(".s") {
        Some(long) => (long, Encoding::Short),
        None => (token.text, Encoding::Long),
    };
    let label = |input: &mut Input| {
        name_beside(input, Wanted::Label).map_err(|fault| {
            if fault.hint.is_some() { fault } else { fault.hint(message!(cil_label_hint)) }
        })
    };
    let op = match (long, token.text) {
        (_, "ldc.i4.s") => Op::LdcI4(one_byte(input)?),
        ("ldc.i4", _) => Op::LdcI4(number(input)?),
        ("ldloc", _) => Op::Ldloc(slot(input)?),
        ("stloc", _) => Op::Stloc(slot(input)?),
        ("ldloca", _) => Op::Ldloca(slot(input)?),
        ("ldarg", _) => Op::Ldarg(slot(input)?),
        ("starg", _) => Op::Starg(slot(input)?),
        ("ldarga", _) => Op::Ldarga(slot(input)?),
        ("br", _) => Op::Br(label(input)?),
        ("brtrue" | "brinst", _) => Op::Brtrue(label(input)?),
        ("brfalse" | "brzero" | "brnull", _) => Op::Brfalse(label(input)?),
        ("leave", _) => Op::Leave(label(input)?),
        (_, "switch") => Op::Switch(labels(input)?),
        (_, "ldstr") => Op::Ldstr(string(input)?),
        (_, "call") => Op::Call(method(input, false)?),
        (_, "callvirt") => Op::Callvirt(method(input, true)?),
        (_, "newobj") => Op::Newobj(method(input, true)?),
        (_, "ldftn") => Op::Ldftn(method(input, false)?),
        (_, "ldfld") => Op::Ldfld(field(input)?),
        (_, "stfld") => Op::Stfld(field(input)?),
        (_, "ldflda") => Op::Ldflda(field(input)?),
        (_, "ldsfld") => Op::Ldsfld(field(input)?),
        (_, "stsfld") => Op::Stsfld(field(input)?),
        (_, "ldsflda") => Op::Ldsflda(field(input)?),
        (_, "newarr") => Op::Newarr(value_type(input)?),
        (_, "ldelema") => Op::Ldelema(value_type(input)?),
        (_, "box") => Op::Box(value_type(input)?),
        (_, "unbox.any") => Op::UnboxAny(value_type(input)?),
        (_, "unbox") => Op::Unbox(value_type(input)?),
        (_, "castclass") => Op::Castclass(value_type(input)?),
        (_, "isinst") => Op::Isinst(value_type(input)?),
        (_, "ldelem") => Op::Ldelem(Element::Named(value_type(input)?)),
        (_, "stelem") => Op::Stelem(Element::Named(value_type(input)?)),
        (_, "ldobj") => Op::Ldind(Element::Named(value_type(input)?)),
        (_, "stobj") => Op::Stind(Element::Named(value_type(input)?)),
        (_, "ldelem.any") => Op::Ldelem(Element::Named(value_type(input)?)),
        (_, "stelem.any") => Op::Stelem(Element::Named(value_type(input)?)),
        _ => match BRANCHES.iter().find(|(mnemonic, _)| *mnemonic == long) {
            Some(&(_, test)) => Op::Branch(test, label(input)?),
            None => return Err(unknown(token)),
        },
    };
    Ok((op, encoding))
}

/// `(A, B, C)`
fn labels(input: &mut Input) -> Parsed<Rc<[Name]>> {
    expect(input, "(")?;
    let mut labels = Vec::new();
    while !accept(input, ")") {
        if !labels.is_empty() && !accept(input, ",") {
            return Err(expected(input, Wanted::CommaOrBracket));
        }
        labels.push(name(input, Wanted::Label)?);
    }
    Ok(labels.into())
}

/// `ldc.i4.1`, `ldloc.0` and the like.
fn with_built_in_operand(mnemonic: &str) -> Option<Op> {
    let (long, suffix) = mnemonic.rsplit_once('.')?;
    match (long, suffix.as_bytes()) {
        ("ldc.i4", b"m1" | b"M1") => Some(Op::LdcI4(-1)),
        ("ldc.i4", [digit @ b'0'..=b'8']) => Some(Op::LdcI4((digit - b'0').into())),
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
        large => Err(Diagnostic::syntax(previous(input), message!(cil_not_one_byte))
            .hint(message!(cil_write_hint, spelling = format!("ldc.i4 {large}")))),
    }
}

fn unknown(token: Token) -> Diagnostic {
    if OUTSIDE_THE_SUBSET.split_whitespace().any(|mnemonic| mnemonic == token.text) {
        return outside_the_subset(token.span, token.text);
    }
    let word = words::shorten(token.text, 40);
    let known = || {
        let plain = PLAIN.iter().map(|(mnemonic, _)| *mnemonic);
        WITH_OPERAND.split(' ').chain(plain).chain(BRANCHES.iter().map(|(mnemonic, _)| *mnemonic))
    };
    let numbered = word.rsplit_once('.').filter(|(long, suffix)| {
        suffix.parse::<u32>().is_ok() && known().any(|mnemonic| mnemonic == *long)
    });
    let hint = match (word.as_str(), numbered) {
        (_, Some((long, number))) => message!(cil_no_short_form_hint, long, number),
        ("ldc" | "push" | "sipush" | "bipush", _) => message!(cil_push_hint),
        ("bne", _) => message!(did_you_mean, choice = "bne.un"),
        ("mod", _) => message!(did_you_mean, choice = "rem"),
        ("goto", _) => message!(cil_goto_hint),
        ("cle" | "cge" | "cne", _) => message!(cil_negate_hint),
        _ => match closest(&word, known()) {
            Some(choice) => message!(did_you_mean, choice),
            None => message!(cil_no_instruction_hint),
        },
    };
    Diagnostic::syntax(token.span, message!(cil_no_instruction, word)).hint(hint)
}
