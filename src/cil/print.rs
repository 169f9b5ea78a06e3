//! The text form of a listing, as `ilasm` reads it.

use std::fmt::{self, Display, Formatter};

use super::assembly::{
    Access, Assembly, Class, Dispatch, Field, Handler, Item, Line, Method, Remark, Role, Variable,
};
use super::instruction::{Element, FieldRef, MethodRef, Op, Operand, Slot};
use super::spelling::{self, BRANCHES, PLAIN, name};
use super::types::Type;

/// The column, from the start of an instruction, at which its note starts.
const NOTE_COLUMN: usize = 16;

impl Display for Assembly {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        f.write_str(".assembly extern mscorlib {}\n.assembly program {}\n")?;
        self.classes.iter().try_for_each(|class| write!(f, "\n{class}"))
    }
}

impl Display for Class {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        comment(f, "", &self.comment)?;
        writeln!(f, "{} {{", self.header())?;
        self.fields.iter().try_for_each(|field| writeln!(f, "  {field}"))?;
        for (at, method) in self.methods.iter().enumerate() {
            if at > 0 || !self.fields.is_empty() {
                writeln!(f)?;
            }
            method.fmt(f)?;
        }
        writeln!(f, "}}")
    }
}

impl Class {
    pub(crate) fn header(&self) -> String {
        let flag = if self.is_abstract { "abstract " } else { "" };
        match &self.parent {
            Type::Object => format!(".class {flag}{}", name(&self.name)),
            parent => format!(".class {flag}{} extends {}", name(&self.name), owner(parent)),
        }
    }
}

impl Display for Field {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let flag = if self.is_static { "static " } else { "" };
        write!(f, ".field {} {flag}{} {}", self.access, self.ty, name(&self.name))
    }
}

impl Display for Method {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        comment(f, "  ", &self.comment)?;
        if self.dispatch == Dispatch::Abstract {
            return writeln!(f, "  {} {{}}", self.header());
        }
        writeln!(f, "  {} {{", self.header())?;
        self.directives().iter().try_for_each(|directive| writeln!(f, "    {directive}"))?;
        for (line, depth) in self.body.iter().zip(self.indentation()) {
            writeln!(f, "  {:1$}{line}", "", 2 * depth)?;
        }
        writeln!(f, "  }}")
    }
}

impl Method {
    pub(crate) fn header(&self) -> String {
        let flags = match self.dispatch {
            Dispatch::Static => "static",
            Dispatch::Instance => "instance",
            Dispatch::Virtual if self.is_new_slot => "newslot virtual instance",
            Dispatch::Virtual => "virtual instance",
            Dispatch::Abstract => "abstract virtual instance",
        };
        let parameters = commas(&self.parameters);
        format!(
            ".method {} {flags} {} {}({parameters})",
            self.access,
            self.returns,
            name(&self.name)
        )
    }

    /// What stands before the first instruction.
    pub(crate) fn directives(&self) -> Vec<String> {
        let entry = (self.role == Role::EntryPoint).then(|| ".entrypoint".to_owned());
        let max_stack = self.max_stack.map(|height| format!(".maxstack {height}"));
        let locals = || format!(".locals init ({})", commas(&self.locals));
        [entry, max_stack, (!self.locals.is_empty()).then(locals)].into_iter().flatten().collect()
    }

    /// How far each line is indented. A label stands one level out from its instructions.
    pub(crate) fn indentation(&self) -> impl Iterator<Item = usize> {
        const DEEPEST: usize = 12;
        self.body.iter().scan(1, |depth: &mut usize, line| {
            let (own, next) = match line.item {
                Item::Label(_) | Item::Handler(_) => (*depth - 1, *depth),
                Item::Try => (*depth, *depth + 1),
                Item::EndTry => (*depth - 1, *depth - 1),
                Item::Op(_) | Item::Comment(_) => (*depth, *depth),
            };
            *depth = next;
            Some(own.min(DEEPEST))
        })
    }
}

impl Display for Access {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        f.write_str(match self {
            Access::Public => "public",
            Access::Family => "family",
            Access::Private => "private",
        })
    }
}

impl Display for Remark {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match self {
            Remark::Quoted(text) => f.write_str(text),
            Remark::Said(message) => message.fmt(f),
        }
    }
}

impl Display for Variable {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match &self.name {
            Some(known) => write!(f, "{} {}", self.ty, name(known)),
            None => self.ty.fmt(f),
        }
    }
}

impl Display for Line {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match &self.note {
            Some(note) => {
                write!(
                    f,
                    "{:NOTE_COLUMN$} // {}",
                    self.item.to_string(),
                    spelling::comment(&note.to_string())
                )
            }
            None => self.item.fmt(f),
        }
    }
}

impl Display for Item {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match self {
            Item::Op(op) => op.fmt(f),
            Item::Label(label) => write!(f, "{}:", name(label)),
            Item::Comment(text) => write!(f, "// {}", spelling::comment(&text.to_string())),
            Item::Try => f.write_str(".try {"),
            Item::Handler(Handler::Catch(class)) => write!(f, "}} catch {} {{", owner(class)),
            Item::Handler(Handler::Finally) => f.write_str("} finally {"),
            Item::Handler(Handler::Fault) => f.write_str("} fault {"),
            Item::EndTry => f.write_str("}"),
        }
    }
}

impl Op {
    pub(crate) fn mnemonic(&self) -> &'static str {
        match self {
            Op::LdcI4(_) => "ldc.i4",
            Op::Ldstr(_) => "ldstr",
            Op::Ldloc(_) => "ldloc",
            Op::Stloc(_) => "stloc",
            Op::Ldarg(_) => "ldarg",
            Op::Starg(_) => "starg",
            Op::Br(_) => "br",
            Op::Brtrue(_) => "brtrue",
            Op::Brfalse(_) => "brfalse",
            Op::Leave(_) => "leave",
            Op::Call(_) => "call",
            Op::Callvirt(_) => "callvirt",
            Op::Newobj(_) => "newobj",
            Op::Ldftn(_) => "ldftn",
            Op::Ldfld(_) => "ldfld",
            Op::Stfld(_) => "stfld",
            Op::Ldsfld(_) => "ldsfld",
            Op::Stsfld(_) => "stsfld",
            Op::Newarr(_) => "newarr",
            Op::Box(_) => "box",
            Op::UnboxAny(_) => "unbox.any",
            Op::Unbox(_) => "unbox",
            Op::Ldloca(_) => "ldloca",
            Op::Ldarga(_) => "ldarga",
            Op::Ldflda(_) => "ldflda",
            Op::Ldsflda(_) => "ldsflda",
            Op::Ldelema(_) => "ldelema",
            Op::Switch(_) => "switch",
            Op::Ldelem(Element::Named(_)) => "ldelem",
            Op::Stelem(Element::Named(_)) => "stelem",
            Op::Ldind(Element::Named(_)) => "ldobj",
            Op::Stind(Element::Named(_)) => "stobj",
            Op::Castclass(_) => "castclass",
            Op::Isinst(_) => "isinst",
            Op::Branch(test, _) => spelt(BRANCHES, test),
            Op::Nop
            | Op::Dup
            | Op::Pop
            | Op::Ldnull
            | Op::Arithmetic(_)
            | Op::Exact(..)
            | Op::Conv(_)
            | Op::Bitwise(_)
            | Op::Neg
            | Op::Not
            | Op::Compare(_)
            | Op::Throw
            | Op::Rethrow
            | Op::Endfinally
            | Op::Ret
            | Op::Ldlen
            | Op::Ldelem(_)
            | Op::Stelem(_)
            | Op::Ldind(_)
            | Op::Stind(_) => spelt(PLAIN, self),
        }
    }
}

fn spelt<T: PartialEq>(table: &[(&'static str, T)], item: &T) -> &'static str {
    table.iter().find(|(_, known)| known == item).expect("every instruction has a spelling").0
}

impl Display for Op {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        f.write_str(self.mnemonic())?;
        match self.operand() {
            Operand::None => Ok(()),
            Operand::Number(number) => write!(f, " {number}"),
            Operand::Text(text) => write!(f, " {}", spelling::string(text)),
            Operand::Local(slot) | Operand::Argument(slot) => write!(f, " {slot}"),
            Operand::Label(label) => write!(f, " {}", name(label)),
            Operand::Labels(labels) => {
                let labels: Vec<_> = labels.iter().map(|label| name(label)).collect();
                write!(f, " ({})", commas(&labels))
            }
            Operand::Method(method) => write!(f, " {method}"),
            Operand::Field(field) => write!(f, " {field}"),
            Operand::Type(class @ Type::Class(_)) => write!(f, " {}", owner(class)),
            Operand::Type(ty) => write!(f, " {ty}"),
        }
    }
}

impl Display for Slot {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match self {
            Slot::Number(number) => number.fmt(f),
            Slot::Named(known) => name(known).fmt(f),
        }
    }
}

impl Display for MethodRef {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let instance = if self.instance { "instance " } else { "" };
        let (method, parameters) = (member(&self.owner, &self.name), commas(&self.parameters));
        write!(f, "{instance}{} {method}({parameters})", self.returns)
    }
}

impl Display for FieldRef {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        write!(f, "{} {}", self.ty, member(&self.owner, &self.name))
    }
}

impl Display for Type {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        f.write_str(match self {
            Type::Void => "void",
            Type::Integer(integer) => integer.names().0,
            Type::NativeInt => "native int",
            Type::String => "string",
            Type::Object => "object",
            Type::Address(target) => return write!(f, "{target}&"),
            Type::Any => "?",
            Type::Class(_) => return write!(f, "class {}", owner(self)),
            Type::Array(element) => return write!(f, "{element}[]"),
        })
    }
}

/// A type where a class is due: before `::`, and after `extends` and `catch`.
fn owner(ty: &Type) -> String {
    match ty.class_name() {
        library if library.starts_with("System.") => format!("[mscorlib]{library}"),
        class => name(class).into_owned(),
    }
}

fn member(class: &Type, member: &str) -> String {
    match class.class_name() {
        "" => name(member).into_owned(),
        _ => format!("{}::{}", owner(class), name(member)),
    }
}

pub(crate) fn commas(items: &[impl Display]) -> String {
    items.iter().map(ToString::to_string).collect::<Vec<_>>().join(", ")
}

fn comment(f: &mut Formatter, indent: &str, remark: &Option<Remark>) -> fmt::Result {
    let Some(remark) = remark else { return Ok(()) };
    for line in remark.to_string().lines() {
        writeln!(f, "{indent}// {}", spelling::comment(line))?;
    }
    Ok(())
}
