//! How instructions, names and strings are spelt. The printer and the parser share these tables.

use std::borrow::Cow;
use std::fmt::Write;

use super::instruction::{Bitwise, Conversion, Element, Op, Test};
use super::types::Integer::{self, Int8, Int16, Int32, UInt8, UInt16, UInt32};
use crate::run::Arithmetic;
use crate::run::Comparison::{self, *};

/// The instructions that take no operand.
pub(super) const PLAIN: &[(&str, Op)] = &[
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
    ("rethrow", Op::Rethrow),
    ("endfinally", Op::Endfinally),
    ("endfault", Op::Endfinally),
    ("add.ovf", Op::Exact(Arithmetic::Add, Int32)),
    ("add.ovf.un", Op::Exact(Arithmetic::Add, UInt32)),
    ("sub.ovf", Op::Exact(Arithmetic::Subtract, Int32)),
    ("sub.ovf.un", Op::Exact(Arithmetic::Subtract, UInt32)),
    ("mul.ovf", Op::Exact(Arithmetic::Multiply, Int32)),
    ("mul.ovf.un", Op::Exact(Arithmetic::Multiply, UInt32)),
    ("div.un", Op::Exact(Arithmetic::Divide, UInt32)),
    ("rem.un", Op::Exact(Arithmetic::Remainder, UInt32)),
    ("conv.i1", conv(Int8, None)),
    ("conv.u1", conv(UInt8, None)),
    ("conv.i2", conv(Int16, None)),
    ("conv.u2", conv(UInt16, None)),
    ("conv.i4", conv(Int32, None)),
    ("conv.u4", conv(UInt32, None)),
    ("conv.ovf.i1", conv(Int8, Some(Int32))),
    ("conv.ovf.u1", conv(UInt8, Some(Int32))),
    ("conv.ovf.i2", conv(Int16, Some(Int32))),
    ("conv.ovf.u2", conv(UInt16, Some(Int32))),
    ("conv.ovf.i4", conv(Int32, Some(Int32))),
    ("conv.ovf.u4", conv(UInt32, Some(Int32))),
    ("conv.ovf.i1.un", conv(Int8, Some(UInt32))),
    ("conv.ovf.u1.un", conv(UInt8, Some(UInt32))),
    ("conv.ovf.i2.un", conv(Int16, Some(UInt32))),
    ("conv.ovf.u2.un", conv(UInt16, Some(UInt32))),
    ("conv.ovf.i4.un", conv(Int32, Some(UInt32))),
    ("conv.ovf.u4.un", conv(UInt32, Some(UInt32))),
    ("ldelem.ref", Op::Ldelem(Element::Reference)),
    ("ldelem.i1", Op::Ldelem(Element::Integer(Int8))),
    ("ldelem.u1", Op::Ldelem(Element::Integer(UInt8))),
    ("ldelem.i2", Op::Ldelem(Element::Integer(Int16))),
    ("ldelem.u2", Op::Ldelem(Element::Integer(UInt16))),
    ("ldelem.i4", Op::Ldelem(Element::Integer(Int32))),
    ("ldelem.u4", Op::Ldelem(Element::Integer(UInt32))),
    ("stelem.ref", Op::Stelem(Element::Reference)),
    ("stelem.i1", Op::Stelem(Element::Integer(Int8))),
    ("stelem.i2", Op::Stelem(Element::Integer(Int16))),
    ("stelem.i4", Op::Stelem(Element::Integer(Int32))),
    ("ldind.ref", Op::Ldind(Element::Reference)),
    ("ldind.i1", Op::Ldind(Element::Integer(Int8))),
    ("ldind.u1", Op::Ldind(Element::Integer(UInt8))),
    ("ldind.i2", Op::Ldind(Element::Integer(Int16))),
    ("ldind.u2", Op::Ldind(Element::Integer(UInt16))),
    ("ldind.i4", Op::Ldind(Element::Integer(Int32))),
    ("ldind.u4", Op::Ldind(Element::Integer(UInt32))),
    ("stind.ref", Op::Stind(Element::Reference)),
    ("stind.i1", Op::Stind(Element::Integer(Int8))),
    ("stind.i2", Op::Stind(Element::Integer(Int16))),
    ("stind.i4", Op::Stind(Element::Integer(Int32))),
];

/// The instructions that compare two values and jump.
pub(super) const BRANCHES: &[(&str, Test)] = &[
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

/// The instructions of CIL that the machine lacks.
pub(super) const OUTSIDE_THE_SUBSET: &str = "arglist break calli ckfinite constrained. conv.i conv.i8 \
    conv.ovf.i conv.ovf.i.un conv.ovf.i8 conv.ovf.i8.un conv.ovf.u conv.ovf.u.un conv.ovf.u8 \
    conv.ovf.u8.un conv.r.un conv.r4 conv.r8 conv.u conv.u8 cpblk cpobj endfilter initblk initobj \
    jmp ldc.i8 ldc.r4 ldc.r8 ldelem.i ldelem.i8 ldelem.r4 ldelem.r8 ldelem.u8 ldind.i ldind.i8 \
    ldind.r4 ldind.r8 ldind.u8 ldtoken ldvirtftn localloc mkrefany no. readonly. refanytype \
    refanyval sizeof stelem.i stelem.i8 stelem.r4 stelem.r8 stind.i stind.i8 stind.r4 stind.r8 \
    tail. unaligned. volatile.";

const fn conv(to: Integer, checked_from: Option<Integer>) -> Op {
    Op::Conv(Conversion { to, checked_from })
}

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
pub(super) fn name(name: &str) -> Cow<'_, str> {
    let is_word = name.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_')
        && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
    if name == ".ctor" || (is_word && !is_keyword(name)) {
        name.into()
    } else {
        quote(name, '\'').into()
    }
}

/// Whether `ilasm` reads this word as a name only between quotes.
pub(super) fn is_keyword(word: &str) -> bool {
    let is_whole = |(at, _)| {
        let before = KEYWORDS[..at].bytes().next_back();
        let after = KEYWORDS[at + word.len()..].bytes().next();
        [before, after].iter().all(|edge| matches!(edge, None | Some(b' ')))
    };
    word.len() > 1 && KEYWORDS.match_indices(word).any(is_whole)
}

/// The operand of `ldstr`. Characters that have no escape and cannot be seen need `bytearray`.
pub(super) fn string(text: &str) -> String {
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
pub(super) fn comment(text: &str) -> String {
    text.replace(|c: char| c.is_control() || matches!(c, '\u{2028}' | '\u{2029}' | '\u{ffff}'), " ")
}
