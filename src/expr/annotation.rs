//! Types as they are written.

use std::rc::Rc;

use super::Name;
use crate::source::{Language, listed};

/// A written type. The parser bounds its depth, so walks over it may recurse.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Type {
    /// `int`, or `Num` in obj.
    Int,
    Bool,
    Sign(Sign),
    /// `'a`, without the prime. Programs cannot hold one; answers can.
    Variable(Name),
    Function(Rc<[Type]>, Rc<Type>),
    /// `ref T`.
    Ref(Rc<Type>),
    /// Each method with its `Function` type, in written order.
    Object(Rc<[(Name, Type)]>),
}

listed! {
    /// The type of an integer in akat.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub(crate) enum Sign {
        Zero,
        Pos,
        Neg,
        Any,
    }
}

impl Sign {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Sign::Zero => "ZERO",
            Sign::Pos => "POS",
            Sign::Neg => "NEG",
            Sign::Any => "ANY",
        }
    }
}

impl Type {
    /// As a program in `language` would write it.
    pub(crate) fn print(&self, language: Language) -> String {
        let mut text = String::new();
        self.write(language, &mut text);
        text
    }

    fn write(&self, language: Language, out: &mut String) {
        match self {
            Type::Int => out.push_str(if language == Language::Obj { "Num" } else { "int" }),
            Type::Bool => out.push_str(if language == Language::Obj { "Bool" } else { "bool" }),
            Type::Sign(sign) => out.push_str(sign.name()),
            Type::Variable(name) => out.extend(["'", name]),
            Type::Function(parameters, result) => {
                let bare = matches!(&**parameters, [one] if !matches!(one, Type::Function(..)));
                out.push_str(if bare { "" } else { "(" });
                for (index, parameter) in parameters.iter().enumerate() {
                    out.push_str(if index == 0 { "" } else { ", " });
                    parameter.write(language, out);
                }
                out.push_str(if bare { " -> " } else { ") -> " });
                result.write(language, out);
            }
            Type::Ref(contents) => {
                let is_arrow = matches!(**contents, Type::Function(..));
                out.push_str(if is_arrow { "ref (" } else { "ref " });
                contents.write(language, out);
                out.push_str(if is_arrow { ")" } else { "" });
            }
            Type::Object(methods) => {
                out.push_str("Obj(");
                for (index, (name, method)) in methods.iter().enumerate() {
                    out.extend([if index == 0 { "" } else { ", " }, name, ": "]);
                    method.write(language, out);
                }
                out.push(')');
            }
        }
    }
}
