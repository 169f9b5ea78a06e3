//! The part of mscorlib that the machine has.

use super::classes::ClassId;
use crate::cil::instruction::MethodRef;
use crate::cil::print::commas;
use crate::run::ErrorKind;

pub const OBJECT: ClassId = 0;
pub const STRING: ClassId = 1;
pub const INT32: ClassId = 2;
pub const BOOLEAN: ClassId = 3;
pub const ARRAY: ClassId = 4;
pub const EXCEPTION: ClassId = 5;
const SYSTEM_EXCEPTION: ClassId = 6;
const ARITHMETIC: ClassId = 7;
pub const DIVIDE_BY_ZERO: ClassId = 8;
pub const OVERFLOW: ClassId = 9;
pub const INDEX: ClassId = 10;
pub const NULL_REFERENCE: ClassId = 11;
pub const FORMAT: ClassId = 12;
pub const INVALID_CAST: ClassId = 13;
pub const TEXT_WRITER: ClassId = 14;

/// Each class with its parent, in the order of the constants above.
pub const CLASSES: &[(&str, Option<ClassId>)] = &[
    ("System.Object", None),
    ("System.String", Some(OBJECT)),
    ("System.Int32", Some(OBJECT)),
    ("System.Boolean", Some(OBJECT)),
    ("System.Array", Some(OBJECT)),
    ("System.Exception", Some(OBJECT)),
    ("System.SystemException", Some(EXCEPTION)),
    ("System.ArithmeticException", Some(SYSTEM_EXCEPTION)),
    ("System.DivideByZeroException", Some(ARITHMETIC)),
    ("System.OverflowException", Some(ARITHMETIC)),
    ("System.IndexOutOfRangeException", Some(SYSTEM_EXCEPTION)),
    ("System.NullReferenceException", Some(SYSTEM_EXCEPTION)),
    ("System.FormatException", Some(SYSTEM_EXCEPTION)),
    ("System.InvalidCastException", Some(SYSTEM_EXCEPTION)),
    ("System.IO.TextWriter", Some(OBJECT)),
    ("System.StackOverflowException", Some(SYSTEM_EXCEPTION)),
    ("System.Text.UTF8Encoding", Some(OBJECT)),
    ("System.Threading.ThreadStart", Some(OBJECT)),
    ("System.Threading.Thread", Some(OBJECT)),
];

/// The exception that stands for each run-time error.
pub const ERRORS: [(ErrorKind, ClassId); 5] = [
    (ErrorKind::DivisionByZero, DIVIDE_BY_ZERO),
    (ErrorKind::Overflow, OVERFLOW),
    (ErrorKind::Index, INDEX),
    (ErrorKind::Nil, NULL_REFERENCE),
    (ErrorKind::Input, FORMAT),
];

#[derive(Clone, Copy, PartialEq)]
pub enum Builtin {
    Write {
        line: bool,
        as_bool: bool,
    },
    ReadLine,
    ErrorWriter,
    Ignore,
    /// A constructor that keeps this argument.
    Keep(u8),
    Concat,
    Equal(bool),
    Length,
    Split,
    Parse,
    Clone,
    CopyElements,
    Min,
    StartThread,
    Exit,
}

const fn write(line: bool, as_bool: bool) -> Builtin {
    Builtin::Write { line, as_bool }
}

/// Each method by its signature, without namespaces.
const METHODS: &[(&str, Builtin)] = &[
    ("void Console::WriteLine(int32)", write(true, false)),
    ("void Console::WriteLine(string)", write(true, false)),
    ("void Console::WriteLine(object)", write(true, false)),
    ("void Console::WriteLine(bool)", write(true, true)),
    ("void Console::WriteLine()", write(true, false)),
    ("void Console::Write(int32)", write(false, false)),
    ("void Console::Write(string)", write(false, false)),
    ("void Console::Write(object)", write(false, false)),
    ("void Console::Write(bool)", write(false, true)),
    ("string Console::ReadLine()", Builtin::ReadLine),
    ("class TextWriter Console::get_Error()", Builtin::ErrorWriter),
    ("instance void TextWriter::WriteLine(string)", Builtin::Ignore),
    ("void Console::set_InputEncoding(class Encoding)", Builtin::Ignore),
    ("void Console::set_OutputEncoding(class Encoding)", Builtin::Ignore),
    ("instance void UTF8Encoding::.ctor()", Builtin::Ignore),
    ("instance void Object::.ctor()", Builtin::Ignore),
    ("instance void Exception::.ctor()", Builtin::Ignore),
    ("instance void Exception::.ctor(string)", Builtin::Keep(1)),
    ("string String::Concat(string, string)", Builtin::Concat),
    ("bool String::op_Equality(string, string)", Builtin::Equal(true)),
    ("bool String::op_Inequality(string, string)", Builtin::Equal(false)),
    ("bool String::Equals(string, string)", Builtin::Equal(true)),
    ("instance int32 String::get_Length()", Builtin::Length),
    ("instance string[] String::Split(char[])", Builtin::Split),
    ("int32 Int32::Parse(string)", Builtin::Parse),
    ("instance object Array::Clone()", Builtin::Clone),
    ("void Array::Copy(class Array, int32, class Array, int32, int32)", Builtin::CopyElements),
    ("int32 Math::Min(int32, int32)", Builtin::Min),
    ("instance void ThreadStart::.ctor(object, native int)", Builtin::Keep(2)),
    ("instance void Thread::.ctor(class ThreadStart, int32)", Builtin::Keep(1)),
    ("instance void Thread::Start()", Builtin::StartThread),
    ("void Environment::Exit(int32)", Builtin::Exit),
];

/// `Thread` for `System.Threading.Thread`.
pub fn short(class: &str) -> &str {
    class.rsplit('.').next().unwrap_or(class)
}

pub fn find(method: &MethodRef) -> Option<Builtin> {
    let class = method.owner.class_name();
    if class.contains('.') && !class.starts_with("System.") {
        return None;
    }
    let is_exception = class.ends_with("Exception") && CLASSES.iter().any(|known| known.0 == class);
    let class = if is_exception { "Exception" } else { short(class) };
    let instance = if method.instance { "instance " } else { "" };
    let MethodRef { returns, name, parameters, .. } = method;
    let signature = format!("{instance}{returns} {class}::{name}({})", commas(parameters));
    let namespaces = ["[mscorlib]System.", "IO.", "Text.", "Threading."];
    let signature = namespaces.iter().fold(signature, |text, prefix| text.replace(prefix, ""));
    METHODS.iter().find(|(known, _)| *known == signature).map(|&(_, builtin)| builtin)
}

/// The signatures that `method` may be a slip for.
pub fn namesakes(method: &MethodRef) -> impl Iterator<Item = String> {
    let name = format!("{}::{}(", short(method.owner.class_name()), method.name).to_lowercase();
    let signatures = METHODS.iter().map(|(signature, _)| signature.to_string());
    signatures.filter(move |signature| signature.to_lowercase().contains(&name))
}
