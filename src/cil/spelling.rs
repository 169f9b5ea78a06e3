//! How instructions, names and strings are spelt. The printer and the parser share these tables.

use std::borrow::Cow;
use std::fmt::Write;

use super::instruction::{Bitwise, Op, Test};
use crate::run::Arithmetic;
use crate::run::Comparison::{self, *};

/// The instructions that take no operand.
pub const PLAIN: &[(&str, Op)] = &[
    ("nop", Op::Nop),
    ("dup", Op::Dup),
    ("pop", Op::Pop),
    ("ldnull", Op::Ldnull),
    ("add", Op::Arithmetic(Arithmetic::Add)),
    ("sub", Op::Arithmetic(Arithmetic::Subtract)),
    ("mul", Op::Arithmetic(Arithmetic::Multiply)),
    ("div", Op::Arithmetic(Arithmetic::Divide)),
    ("rem", Op::Arithmetic(Arithmetic::Remainder)),
    ("and", Op::Bitwise(Bitwise::And)),
    ("or", Op::Bitwise(Bitwise::Or)),
    ("xor", Op::Bitwise(Bitwise::Xor)),
    ("shl", Op::Bitwise(Bitwise::Shl)),
    ("shr", Op::Bitwise(Bitwise::Shr)),
    ("shr.un", Op::Bitwise(Bitwise::ShrUn)),
    ("neg", Op::Neg),
    ("not", Op::Not),
    ("ceq", Op::Compare(signed(Equal))),
    ("clt", Op::Compare(signed(Less))),
    ("cgt", Op::Compare(signed(Greater))),
    ("clt.un", Op::Compare(unsigned(Less))),
    ("cgt.un", Op::Compare(unsigned(Greater))),
    ("throw", Op::Throw),
    ("ret", Op::Ret),
    ("ldlen", Op::Ldlen),
    ("conv.i4", Op::ConvI4),
    ("ldelem.ref", Op::LdelemRef),
    ("stelem.ref", Op::StelemRef),
    ("ldelem.i4", Op::LdelemI4),
    ("stelem.i4", Op::StelemI4),
];

/// The instructions that compare two values and jump.
pub const BRANCHES: &[(&str, Test)] = &[
    ("beq", signed(Equal)),
    ("bne.un", unsigned(NotEqual)),
    ("blt", signed(Less)),
    ("ble", signed(LessOrEqual)),
    ("bgt", signed(Greater)),
    ("bge", signed(GreaterOrEqual)),
    ("blt.un", unsigned(Less)),
    ("ble.un", unsigned(LessOrEqual)),
    ("bgt.un", unsigned(Greater)),
    ("bge.un", unsigned(GreaterOrEqual)),
];

const fn signed(comparison: Comparison) -> Test {
    Test { comparison, unsigned: false }
}

const fn unsigned(comparison: Comparison) -> Test {
    Test { comparison, unsigned: true }
}

/// The words that `ilasm` reads as names only between quotes.
const KEYWORDS: &str = "abstract add aggressiveinlining algorithm alignment and ansi any arglist \
    array as assembly assert at auto autochar beforefieldinit beq bestfit bge bgt ble blob \
    blob_object blt bool box br break brfalse brinst brnull brtrue brzero bstr bytearray byvalstr \
    call calli callmostderived callvirt carray castclass catch cdecl ceq cf cgt char charmaperror \
    cil ckfinite class clsid clt compilercontrolled cpblk cpobj currency custom date decimal \
    default demand deny disablejitoptimizer div dup enablejittracking endfault endfilter \
    endfinally enum error explicit extends extern false famandassem family famorassem fastcall \
    fault field filetime filter final finally fixed flags float float32 float64 forwarder \
    forwardref fromunmanaged fullorigin handler hidebysig hresult idispatch il implements \
    implicitcom implicitres import in inheritcheck init initblk initobj initonly instance int \
    int16 int32 int64 int8 interface internalcall is isinst iunknown jmp lasterr lateinit ldarg \
    ldarga ldelem ldelema ldfld ldflda ldftn ldlen ldloc ldloca ldnull ldobj ldsfld ldsflda ldstr \
    ldtoken ldvirtftn leave legacy library linkcheck literal localloc lpstr lpstruct lptstr lpvoid \
    lpwstr managed marshal method mkrefany modopt modreq mul native neg nested newarr newobj \
    newslot noappdomain noinlining nomachine nomangle nometadata noncasdemand noncasinheritance \
    noncaslinkdemand nooptimization nop noprocess not not_in_gc_heap notserialized null nullref \
    object objectref off ole on opt optil or out permitonly pinned pinvokeimpl pop prejitdeny \
    prejitgrant preservesig private privatescope property public readonly record refany \
    refanytype refanyval rem reqmin reqopt reqrefuse reqsecobj request ret retargetable rethrow \
    rtspecialname runtime safearray sealed sequential serializable shl shr sizeof specialname \
    starg static stdcall stelem stfld stloc stobj storage stored_object stream streamed_object \
    strict string struct stsfld sub switch synchronized syschar sysstring tbstr thiscall throw tls \
    to true type typedref uint uint16 uint32 uint64 uint8 unbox unicode unmanaged unmanagedexp \
    unsigned userdefined value valuetype vararg variant vbbyrefstr vector virtual void wchar \
    winapi with xor";

/// A name as a listing holds it: between single quotes, unless it is a plain word.
pub fn name(name: &str) -> Cow<'_, str> {
    let is_word = name.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_')
        && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
    let is_keyword = || {
        let whole_word = |(at, _)| {
            let before = KEYWORDS[..at].bytes().next_back();
            let after = KEYWORDS[at + name.len()..].bytes().next();
            [before, after].iter().all(|edge| matches!(edge, None | Some(b' ')))
        };
        name.len() > 1 && KEYWORDS.match_indices(name).any(whole_word)
    };
    match name == ".ctor" || (is_word && !is_keyword()) {
        true => name.into(),
        false => quote(name, '\'').into(),
    }
}

/// The operand of `ldstr`. Characters that have no escape and cannot be seen need `bytearray`.
pub fn string(text: &str) -> String {
    if !text
        .contains(|c| matches!(c, '\u{2028}' | '\u{2029}' | '\u{feff}' | '\u{fffd}'..='\u{ffff}'))
    {
        return quote(text, '"');
    }
    let bytes = text.encode_utf16().flat_map(u16::to_le_bytes);
    format!("bytearray ({})", bytes.map(|b| format!("{b:02X}")).collect::<Vec<_>>().join(" "))
}

fn quote(text: &str, mark: char) -> String {
    let mut quoted = String::from(mark);
    for c in text.chars() {
        match c {
            '\n' => quoted.push_str("\\n"),
            '\t' => quoted.push_str("\\t"),
            '\r' => quoted.push_str("\\r"),
            _ if c == mark || c == '\\' => quoted.extend(['\\', c]),
            _ if c.is_control() => _ = write!(quoted, "\\{:03o}", c as u32),
            _ => quoted.push(c),
        }
    }
    quoted.push(mark);
    quoted
}

/// Text that cannot end the comment that holds it.
pub fn comment(text: &str) -> String {
    text.replace(|c: char| c.is_control() || matches!(c, '\u{2028}' | '\u{2029}' | '\u{ffff}'), " ")
}
