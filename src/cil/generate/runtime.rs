//! The runtime, of which a listing gets the parts that it uses, and the calls into it.

use crate::cil::assembly::{Class, Item, Line, Method, Role};
use crate::cil::instruction::{MethodRef, Op, Type};
use crate::cil::{machine, parse};
use crate::run::ErrorKind;

thread_local! {
    static RUNTIME: Vec<Class> =
        parse::assembly(include_str!("runtime.il")).expect("the runtime parses").classes;
}

/// The names of the classes that are not made up for one program.
pub const CLASS_NAMES: [&str; 4] = ["Program", "Runtime", "Reader", "Defaults"];

/// What a program needs around it.
#[derive(Default)]
pub struct Needs {
    /// The errors that it can end in.
    pub errors: Vec<ErrorKind>,
    /// Whether its calls can nest deeply.
    pub large_stack: bool,
    /// Whether it reads, or writes more than ASCII.
    pub utf8: bool,
}

/// Adds what the classes call, and marks the entry point. The first method is the program's `Main`.
pub fn complete(classes: &mut Vec<Class>, needs: &Needs) {
    let mut runtime = RUNTIME.with(Vec::clone);
    let has_thread = needs.large_stack || needs.utf8;
    let mut handled: Vec<_> =
        needs.errors.iter().map(|&error| machine::exception_for(error)).collect();
    handled.extend(has_thread.then(|| Type::class("System.StackOverflowException")));
    let entry = match () {
        () if has_thread => "Start",
        () if !handled.is_empty() => "Run",
        () => {
            classes[0].methods[0].role = Role::EntryPoint;
            ""
        }
    };
    for method in runtime.iter_mut().flat_map(|class| &mut class.methods) {
        method.span = None;
        method.body.iter_mut().for_each(|line| line.span = None);
        match &*method.name {
            "Start" if !needs.utf8 => _ = method.body.remove(0),
            "Run" => keep_handlers(method, &handled),
            _ => {}
        }
        if *method.name == *entry {
            method.role = Role::EntryPoint;
        }
    }
    let used = reachable(classes, &runtime, entry);
    for mut class in runtime {
        class.span = None;
        class.methods.retain(|method| used.contains(&method.name.to_string()));
        classes.extend((!class.methods.is_empty()).then_some(class));
    }
}

fn keep_handlers(method: &mut Method, handled: &[Type]) {
    let mut keeping = true;
    method.body.retain(|line: &Line| {
        match &line.item {
            Item::Catch(class) => keeping = handled.contains(class),
            Item::EndTry => keeping = true,
            _ => {}
        }
        keeping
    });
}

/// The names of the runtime's methods that are called, at first or second hand.
fn reachable(classes: &[Class], runtime: &[Class], entry: &str) -> Vec<String> {
    let mut used = vec![entry.to_owned()];
    let named = |name: &str| runtime.iter().flat_map(|c| &c.methods).find(|m| *m.name == *name);
    let mut pending: Vec<_> = classes.iter().flat_map(|c| &c.methods).chain(named(entry)).collect();
    while let Some(method) = pending.pop() {
        for callee in method.ops().filter_map(Op::method) {
            let is_runtime = runtime.iter().any(|class| *class.name == *callee.owner.class_name());
            if is_runtime && !used.iter().any(|name| **name == *callee.name) {
                used.push(callee.name.to_string());
                pending.extend(named(&callee.name));
            }
        }
    }
    used
}

/// A call of a static method.
pub fn call<const N: usize>(returns: Type, class: &str, name: &str, parameters: [Type; N]) -> Op {
    let owner = if class == "System.String" { Type::String } else { Type::class(class) };
    Op::Call(MethodRef::new(returns, owner, name, parameters.into()).into())
}

/// Prints the integer, boolean or string on top of the stack.
pub fn write(ty: Type, line: bool) -> Vec<Op> {
    let print =
        |ty| call(Type::Void, "System.Console", if line { "WriteLine" } else { "Write" }, [ty]);
    match ty {
        Type::Bool => {
            vec![call(Type::String, "Runtime", "Text", [Type::Bool]), print(Type::String)]
        }
        ty => vec![print(ty)],
    }
}
