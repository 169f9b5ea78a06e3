//! The runtime, of which a listing gets the parts that it uses, and the calls into it.

use crate::cil::assembly::{Class, Handler, Item, Line, Method, Remark, Role};
use crate::cil::instruction::{MethodRef, Op};
use crate::cil::types::Type;
use crate::cil::{library, parse};
use crate::locale::message;
use crate::run::ErrorKind;

thread_local! {
    static RUNTIME: Vec<Class> = read();
}

/// The runtime's classes. They have no place in any source.
fn read() -> Vec<Class> {
    let mut classes =
        parse::assembly(include_str!("runtime.il")).expect("the runtime parses").classes;
    for class in &mut classes {
        class.span = None;
        put_into_message(&mut class.comment);
        for method in &mut class.methods {
            method.span = None;
            put_into_message(&mut method.comment);
            for line in &mut method.body {
                line.span = None;
                put_into_message(&mut line.note);
            }
        }
    }
    classes
}

fn put_into_message(comment: &mut Option<Remark>) {
    let Some(Remark::Quoted(key)) = comment else { return };
    let message = match &**key {
        "@class" => message!(cil_runtime_class),
        "@start" => message!(cil_runtime_start),
        "@run" => message!(cil_runtime_run),
        "@text" => message!(cil_runtime_text),
        "@copy" => message!(cil_runtime_copy),
        "@assign" => message!(cil_runtime_assign),
        "@assign_flat" => message!(cil_runtime_assign_flat),
        "@fill_flat" => message!(cil_runtime_fill_flat),
        "@fill" => message!(cil_runtime_fill),
        "@reader" => message!(cil_runtime_reader),
        "@split" => message!(cil_runtime_split),
        "@drop_line" => message!(cil_runtime_drop_line),
        _ => return,
    };
    *comment = Some(message.into());
}

/// The names of the classes that are not made up for one program.
pub(super) const CLASS_NAMES: [&str; 4] = ["Program", "Runtime", "Reader", "Defaults"];

/// What a program needs around it.
#[derive(Default)]
pub(super) struct Needs {
    /// The errors that it can end in.
    pub(super) errors: Vec<ErrorKind>,
    /// Whether its calls can nest deeply.
    pub(super) large_stack: bool,
    /// Whether it reads, or writes more than ASCII.
    pub utf8: bool,
}

/// Adds what the classes call, and marks the entry point. The first method is the program's `Main`.
pub(super) fn complete(classes: &mut Vec<Class>, needs: &Needs) {
    let mut runtime = RUNTIME.with(Vec::clone);
    let has_thread = needs.large_stack || needs.utf8;
    let mut handled: Vec<_> =
        needs.errors.iter().map(|&error| library::exception_for(error)).collect();
    if has_thread {
        handled.push(Type::class("System.StackOverflowException"));
    }
    let entry = if has_thread {
        "Start"
    } else if !handled.is_empty() {
        "Run"
    } else {
        classes[0].methods[0].role = Role::EntryPoint;
        ""
    };
    for method in runtime.iter_mut().flat_map(|class| &mut class.methods) {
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
        class.methods.retain(|method| used.contains(&method.name.to_string()));
        if !class.methods.is_empty() {
            classes.push(class);
        }
    }
}

fn keep_handlers(method: &mut Method, handled: &[Type]) {
    let mut keeping = true;
    method.body.retain(|line: &Line| {
        match &line.item {
            Item::Handler(Handler::Catch(class)) => keeping = handled.contains(class),
            Item::EndTry | Item::Handler(Handler::Finally | Handler::Fault) => keeping = true,
            Item::Op(_) | Item::Label(_) | Item::Comment(_) | Item::Try => {}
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
pub(super) fn call<const N: usize>(
    returns: Type,
    class: &str,
    name: &str,
    parameters: [Type; N],
) -> Op {
    let owner = Type::of_class(class);
    Op::Call(MethodRef::new(returns, owner, name, parameters.into()).into())
}

/// Prints the integer, boolean or string on top of the stack.
pub(super) fn write(ty: Type, line: bool) -> Vec<Op> {
    let print =
        |ty| call(Type::Void, "System.Console", if line { "WriteLine" } else { "Write" }, [ty]);
    if ty == Type::BOOL {
        vec![call(Type::String, "Runtime", "Text", [Type::BOOL]), print(Type::String)]
    } else {
        vec![print(ty)]
    }
}
