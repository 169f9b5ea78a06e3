//! The part of mscorlib that the machine has: its classes, and the signatures of its methods.

use std::rc::Rc;

use super::instruction::MethodRef;
use super::parse;
use super::types::{Integer, Type};
use crate::run::ErrorKind;

/// A position in [`CLASSES`] or, beyond those, among the classes of a listing.
pub(super) type ClassId = u32;

pub(super) struct LibraryClass {
    pub(super) name: &'static str,
    pub(super) parent: Option<ClassId>,
    /// The `Message` of an exception that was given none.
    pub(super) message: Option<&'static str>,
}

macro_rules! classes {
    ($($id:ident = $name:literal $(: $parent:ident)? $(, $message:literal)?;)*) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Position { $($id),* }
        $(#[allow(dead_code)] pub(super) const $id: ClassId = Position::$id as ClassId;)*
        pub(super) const CLASSES: &[LibraryClass] = &[$(LibraryClass {
            name: $name,
            parent: classes!(@option $($parent)?),
            message: classes!(@option $($message)?),
        }),*];
    };
    (@option) => { None };
    (@option $value:expr) => { Some($value) };
}

// The integers come first, in the order of `Integer::ALL`. A program can print the messages, so
// they are Mono's own in every locale.
classes! {
    INT32 = "System.Int32": OBJECT;
    UINT32 = "System.UInt32": OBJECT;
    INT16 = "System.Int16": OBJECT;
    UINT16 = "System.UInt16": OBJECT;
    INT8 = "System.SByte": OBJECT;
    UINT8 = "System.Byte": OBJECT;
    BOOLEAN = "System.Boolean": OBJECT;
    CHAR = "System.Char": OBJECT;
    OBJECT = "System.Object";
    STRING = "System.String": OBJECT;
    ARRAY = "System.Array": OBJECT;
    CONSOLE = "System.Console": OBJECT;
    MATH = "System.Math": OBJECT;
    CONVERT = "System.Convert": OBJECT;
    ENVIRONMENT = "System.Environment": OBJECT;
    TEXT_WRITER = "System.IO.TextWriter": OBJECT;
    ENCODING = "System.Text.Encoding": OBJECT;
    UTF8_ENCODING = "System.Text.UTF8Encoding": ENCODING;
    THREAD_START = "System.Threading.ThreadStart": OBJECT;
    THREAD = "System.Threading.Thread": OBJECT;
    EXCEPTION = "System.Exception": OBJECT;
    APPLICATION = "System.ApplicationException": EXCEPTION, "Error in the application.";
    SYSTEM = "System.SystemException": EXCEPTION, "System error.";
    ARITHMETIC = "System.ArithmeticException": SYSTEM,
        "Overflow or underflow in the arithmetic operation.";
    DIVIDE_BY_ZERO = "System.DivideByZeroException": ARITHMETIC, "Attempted to divide by zero.";
    OVERFLOW = "System.OverflowException": ARITHMETIC,
        "Arithmetic operation resulted in an overflow.";
    INDEX = "System.IndexOutOfRangeException": SYSTEM, "Index was outside the bounds of the array.";
    NULL_REFERENCE = "System.NullReferenceException": SYSTEM,
        "Object reference not set to an instance of an object.";
    FORMAT = "System.FormatException": SYSTEM,
        "One of the identified items was in an invalid format.";
    INVALID_CAST = "System.InvalidCastException": SYSTEM, "Specified cast is not valid.";
    STACK_OVERFLOW = "System.StackOverflowException": SYSTEM, "Operation caused a stack overflow.";
    ARRAY_TYPE_MISMATCH = "System.ArrayTypeMismatchException": SYSTEM,
        "Attempted to access an element as a type incompatible with the array.";
    INVALID_OPERATION = "System.InvalidOperationException": SYSTEM,
        "Operation is not valid due to the current state of the object.";
    NOT_IMPLEMENTED = "System.NotImplementedException": SYSTEM,
        "The method or operation is not implemented.";
    NOT_SUPPORTED = "System.NotSupportedException": SYSTEM, "Specified method is not supported.";
    ARGUMENT = "System.ArgumentException": SYSTEM, "Value does not fall within the expected range.";
    ARGUMENT_NULL = "System.ArgumentNullException": ARGUMENT, "Value cannot be null.";
    ARGUMENT_RANGE = "System.ArgumentOutOfRangeException": ARGUMENT,
        "Specified argument was out of the range of valid values.";
}

/// The exception that stands for each run-time error.
pub(super) const ERRORS: [(ErrorKind, ClassId); 5] = [
    (ErrorKind::DivisionByZero, DIVIDE_BY_ZERO),
    (ErrorKind::Overflow, OVERFLOW),
    (ErrorKind::Index, INDEX),
    (ErrorKind::Nil, NULL_REFERENCE),
    (ErrorKind::Input, FORMAT),
];

/// The class of the exception that stands for a run-time error.
pub(super) fn exception_for(kind: ErrorKind) -> Type {
    let known = ERRORS.iter().find(|(known, _)| *known == kind);
    Type::class(CLASSES[known.map_or(EXCEPTION, |&(_, class)| class) as usize].name)
}

pub(super) fn class_of_integer(integer: Integer) -> ClassId {
    integer as ClassId
}

pub(super) fn integer_of_class(class: ClassId) -> Option<Integer> {
    Integer::ALL.get(class as usize).copied()
}

/// The fields that an object of this class has: an exception's message and inner exception, or
/// what a thread or its delegate was made from.
pub(super) fn fields(class: ClassId) -> usize {
    match class {
        EXCEPTION.. => 2,
        THREAD | THREAD_START => 1,
        _ => 0,
    }
}

/// `Thread` for `System.Threading.Thread`.
pub(super) fn short(class: &str) -> &str {
    class.rsplit('.').next().unwrap_or(class)
}

/// What a method of mscorlib does.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Builtin {
    /// Writes the text of its arguments, and ends the line if `line`.
    Write {
        text: Text,
        line: bool,
    },
    /// Gives the text of its arguments.
    Text(Text),
    String(StringMethod),
    ReadLine,
    ErrorWriter,
    WriteError,
    Ignore,
    /// A constructor that keeps this argument.
    Keep(u8),
    NewException,
    Message,
    InnerException,
    /// `Object::ToString`, as a class that overrides it may call it.
    ClassName,
    Equals,
    ParseInteger {
        null_is_zero: bool,
    },
    TryParseInteger,
    ParseBool,
    Abs,
    Sign,
    Min,
    Max,
    ArrayLength,
    Clone,
    CopyElements,
    StartThread,
    Exit,
}

/// How arguments become one text.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Text {
    /// An integer of this type, or its address.
    Integer(Integer),
    /// Each argument's `ToString`, one after another.
    Joined,
    /// The same for the elements of an array.
    JoinedArray,
    /// A format, and its items.
    Format,
    /// A format, and an array of its items.
    FormatArray,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum StringMethod {
    Equal,
    Unequal,
    IsNullOrEmpty,
    Length,
    Chars,
    Substring,
    Contains,
    IndexOfChar,
    Replace,
    ToUpper,
    ToLower,
    Trim,
    Split,
}

/// The virtual methods of mscorlib that a listing may override.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Virtual {
    ToString,
    Equals,
    Message,
}

pub(super) struct LibraryMethod {
    pub(super) class: ClassId,
    pub(super) signature: Rc<MethodRef>,
    pub(super) builtin: Builtin,
}

impl LibraryMethod {
    pub(super) fn as_virtual(&self) -> Option<Virtual> {
        match (self.class, &*self.signature.name) {
            (OBJECT | EXCEPTION, "ToString") => Some(Virtual::ToString),
            (OBJECT, "Equals") => Some(Virtual::Equals),
            (EXCEPTION, "get_Message") => Some(Virtual::Message),
            _ => None,
        }
    }
}

/// The parameters of each `Console::Write`, and of each `Console::WriteLine`.
const WRITTEN: &[(&str, Text)] = &[
    ("int32", Text::Integer(Integer::Int32)),
    ("string", Text::Joined),
    ("object", Text::Joined),
    ("bool", Text::Integer(Integer::Bool)),
    ("char", Text::Integer(Integer::Char)),
    ("uint32", Text::Integer(Integer::UInt32)),
    ("string, object", Text::Format),
    ("string, object, object", Text::Format),
    ("string, object, object, object", Text::Format),
    ("string, object[]", Text::FormatArray),
];

const JOINED: Builtin = Builtin::Text(Text::Joined);

const fn text_of(integer: Integer) -> Builtin {
    Builtin::Text(Text::Integer(integer))
}

/// The other methods, by their class.
#[rustfmt::skip]
const METHODS: &[(ClassId, &str, Builtin)] = &[
    (CONSOLE, "void WriteLine()", Builtin::Write { text: Text::Joined, line: true }),
    (CONSOLE, "string ReadLine()", Builtin::ReadLine),
    (CONSOLE, "System.IO.TextWriter get_Error()", Builtin::ErrorWriter),
    (CONSOLE, "void set_InputEncoding(System.Text.Encoding)", Builtin::Ignore),
    (CONSOLE, "void set_OutputEncoding(System.Text.Encoding)", Builtin::Ignore),
    (TEXT_WRITER, "instance void WriteLine(string)", Builtin::WriteError),
    (UTF8_ENCODING, "instance void .ctor()", Builtin::Ignore),
    (OBJECT, "instance void .ctor()", Builtin::Ignore),
    (OBJECT, "instance string ToString()", Builtin::ClassName),
    (OBJECT, "instance bool Equals(object)", Builtin::Equals),
    (EXCEPTION, "instance void .ctor()", Builtin::NewException),
    (EXCEPTION, "instance void .ctor(string)", Builtin::NewException),
    (EXCEPTION, "instance void .ctor(string, System.Exception)", Builtin::NewException),
    (EXCEPTION, "instance string get_Message()", Builtin::Message),
    (EXCEPTION, "instance System.Exception get_InnerException()", Builtin::InnerException),
    (EXCEPTION, "instance string ToString()", JOINED),
    (STRING, "string Concat(string, string)", JOINED),
    (STRING, "string Concat(string, string, string)", JOINED),
    (STRING, "string Concat(string, string, string, string)", JOINED),
    (STRING, "string Concat(object)", JOINED),
    (STRING, "string Concat(object, object)", JOINED),
    (STRING, "string Concat(object, object, object)", JOINED),
    (STRING, "string Concat(string[])", Builtin::Text(Text::JoinedArray)),
    (STRING, "string Concat(object[])", Builtin::Text(Text::JoinedArray)),
    (STRING, "string Format(string, object)", Builtin::Text(Text::Format)),
    (STRING, "string Format(string, object, object)", Builtin::Text(Text::Format)),
    (STRING, "string Format(string, object, object, object)", Builtin::Text(Text::Format)),
    (STRING, "string Format(string, object[])", Builtin::Text(Text::FormatArray)),
    (STRING, "instance string ToString()", JOINED),
    (STRING, "instance bool Equals(object)", Builtin::Equals),
    (STRING, "instance bool Equals(string)", Builtin::Equals),
    (STRING, "bool Equals(string, string)", Builtin::String(StringMethod::Equal)),
    (STRING, "bool op_Equality(string, string)", Builtin::String(StringMethod::Equal)),
    (STRING, "bool op_Inequality(string, string)", Builtin::String(StringMethod::Unequal)),
    (STRING, "bool IsNullOrEmpty(string)", Builtin::String(StringMethod::IsNullOrEmpty)),
    (STRING, "instance int32 get_Length()", Builtin::String(StringMethod::Length)),
    (STRING, "instance char get_Chars(int32)", Builtin::String(StringMethod::Chars)),
    (STRING, "instance string Substring(int32)", Builtin::String(StringMethod::Substring)),
    (STRING, "instance string Substring(int32, int32)", Builtin::String(StringMethod::Substring)),
    (STRING, "instance bool Contains(string)", Builtin::String(StringMethod::Contains)),
    (STRING, "instance int32 IndexOf(char)", Builtin::String(StringMethod::IndexOfChar)),
    (STRING, "instance string Replace(string, string)", Builtin::String(StringMethod::Replace)),
    (STRING, "instance string ToUpper()", Builtin::String(StringMethod::ToUpper)),
    (STRING, "instance string ToLower()", Builtin::String(StringMethod::ToLower)),
    (STRING, "instance string Trim()", Builtin::String(StringMethod::Trim)),
    (STRING, "instance string[] Split(char[])", Builtin::String(StringMethod::Split)),
    (INT32, "int32 Parse(string)", Builtin::ParseInteger { null_is_zero: false }),
    (INT32, "bool TryParse(string, int32&)", Builtin::TryParseInteger),
    (INT32, "instance string ToString()", text_of(Integer::Int32)),
    (UINT32, "instance string ToString()", text_of(Integer::UInt32)),
    (BOOLEAN, "bool Parse(string)", Builtin::ParseBool),
    (BOOLEAN, "instance string ToString()", text_of(Integer::Bool)),
    (CHAR, "instance string ToString()", text_of(Integer::Char)),
    (CONVERT, "int32 ToInt32(string)", Builtin::ParseInteger { null_is_zero: true }),
    (CONVERT, "string ToString(int32)", text_of(Integer::Int32)),
    (CONVERT, "string ToString(bool)", text_of(Integer::Bool)),
    (CONVERT, "string ToString(char)", text_of(Integer::Char)),
    (MATH, "int32 Abs(int32)", Builtin::Abs),
    (MATH, "int32 Sign(int32)", Builtin::Sign),
    (MATH, "int32 Min(int32, int32)", Builtin::Min),
    (MATH, "int32 Max(int32, int32)", Builtin::Max),
    (ARRAY, "instance int32 get_Length()", Builtin::ArrayLength),
    (ARRAY, "instance object Clone()", Builtin::Clone),
    (ARRAY, "void Copy(System.Array, int32, System.Array, int32, int32)", Builtin::CopyElements),
    (THREAD_START, "instance void .ctor(object, native int)", Builtin::Keep(2)),
    (THREAD, "instance void .ctor(System.Threading.ThreadStart, int32)", Builtin::Keep(1)),
    (THREAD, "instance void Start()", Builtin::StartThread),
    (ENVIRONMENT, "void Exit(int32)", Builtin::Exit),
];

thread_local! {
    static PARSED: Rc<[LibraryMethod]> = parse_methods();
}

/// Every method. They are parsed once, when a listing first calls one.
pub(super) fn methods() -> Rc<[LibraryMethod]> {
    PARSED.with(Rc::clone)
}

fn parse_methods() -> Rc<[LibraryMethod]> {
    let mut methods = Vec::new();
    let mut add = |class: ClassId, text: &str, builtin| {
        let parsed = parse::signature(text).expect("the library's signatures parse");
        let owner = Type::of_class(CLASSES[class as usize].name);
        let signature = MethodRef { owner, ..Rc::unwrap_or_clone(parsed) }.into();
        methods.push(LibraryMethod { class, signature, builtin });
    };
    for (name, line) in [("WriteLine", true), ("Write", false)] {
        for &(parameters, text) in WRITTEN {
            add(CONSOLE, &format!("void {name}({parameters})"), Builtin::Write { text, line });
        }
    }
    for &(class, text, builtin) in METHODS {
        add(class, text, builtin);
    }
    methods.into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_integer_has_the_class_at_its_position() {
        for integer in Integer::ALL {
            let class = class_of_integer(integer);
            assert_eq!(CLASSES[class as usize].name, integer.names().1);
            assert_eq!(integer_of_class(class), Some(integer));
        }
    }
}
