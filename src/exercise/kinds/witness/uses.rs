//! Uses a program as its type allows. One that never returns has every type, and shows nothing.
//!
//! Written types are bounded in depth by their parser, so these walks recurse.

use std::collections::BTreeSet;

use crate::expr::{self, Name, Sign, Type};
use crate::program::{Program, Setup};
use crate::run::Semantics;
use crate::source::{Language, Source, limits};

/// Each use is tried with arguments that start at each of these. A function may fail on some.
const NUMBERS: [i32; 6] = [3, 2, 1, 0, -1, 10];

const MOST_USES: usize = 32;

/// A type with more variables is not searched for a proof.
const MOST_VARIABLES: usize = 10;

/// A way to use the program, such as `(1)(true)` or `.get()`, that returns on no arguments tried.
pub(super) fn never_returning(
    program: &expr::Program,
    ty: &Type,
    semantics: Semantics,
    setup: &Setup,
) -> Option<String> {
    let language = program.language;
    let returns = |suffix: &String| {
        let text = format!("({}){suffix}", program.main.print(language, limits::PROGRAM_BYTES));
        let main = match expr::parse(&Source::new(&text), language) {
            _ if suffix.is_empty() => program.main.clone(),
            Ok(used) => used.main,
            // It is at the limit of size or of nesting, which is not the answer's fault.
            Err(_) => return true,
        };
        Program::from(expr::Program { main, ..program.clone() })
            .execute(semantics, setup)
            .succeeded()
    };
    let rounds: Vec<_> = (0..NUMBERS.len()).map(|next| Maker { language, next }.uses(ty)).collect();
    let is_useless = |&index: &usize| !rounds.iter().any(|uses| returns(&uses[index]));
    (0..rounds[0].len()).find(is_useless).map(|index| rounds[0][index].clone())
}

/// Makes arguments.
struct Maker {
    language: Language,
    next: usize,
}

impl Maker {
    /// What may follow a program of this type, to get a plain value from it.
    fn uses(&mut self, ty: &Type) -> Vec<String> {
        let mut uses = Vec::new();
        match ty {
            Type::Int | Type::Bool | Type::Sign(_) | Type::Variable(_) | Type::Ref(_) => {}
            Type::Function(parameters, result) => {
                let arguments: Vec<_> = parameters.iter().map(|ty| self.value(ty)).collect();
                let call = format!("({})", arguments.join(", "));
                uses.extend(self.uses(result).iter().map(|rest| format!("{call}{rest}")));
            }
            Type::Object(methods) => {
                for (name, method) in methods.iter() {
                    uses.extend(self.uses(method).iter().map(|rest| format!(".{name}{rest}")));
                }
            }
        }
        uses.truncate(MOST_USES);
        if uses.is_empty() { vec![String::new()] } else { uses }
    }

    fn value(&mut self, ty: &Type) -> String {
        let number = NUMBERS[self.next % NUMBERS.len()];
        self.next += 1;
        match ty {
            Type::Int | Type::Variable(_) | Type::Sign(Sign::Any) => number.to_string(),
            Type::Sign(Sign::Zero) => "0".into(),
            Type::Sign(Sign::Pos) => (number.abs() + 1).to_string(),
            Type::Sign(Sign::Neg) => (-number.abs() - 1).to_string(),
            Type::Ref(contents) => format!("(new {})", self.value(contents)),
            Type::Bool => (number % 2 != 0).to_string(),
            Type::Function(parameters, result) => {
                format!("(fun {} -> {})", self.parameters(parameters), self.value(result))
            }
            Type::Object(methods) => {
                let mut members = Vec::new();
                for (name, method) in methods.iter() {
                    if let Type::Function(parameters, result) = method {
                        let (parameters, body) = (self.parameters(parameters), self.value(result));
                        members.push(format!("{name}({parameters}) = {body}"));
                    }
                }
                format!("[{}]", members.join(", "))
            }
        }
    }

    fn parameters(&self, types: &[Type]) -> String {
        let parameter = |(index, ty): (usize, &Type)| {
            if self.language == Language::Akat {
                format!("p{index} : ({})", ty.print(self.language))
            } else {
                format!("p{index}")
            }
        };
        types.iter().enumerate().map(parameter).collect::<Vec<_>>().join(", ")
    }
}

/// Whether a program that returns may have this type, as none has `'a -> 'b`. Read as a formula,
/// the type must then be true whatever its variables are.
pub(super) fn may_return(ty: &Type) -> bool {
    let mut variables = BTreeSet::new();
    collect_variables(ty, &mut variables);
    let variables: Vec<_> = variables.into_iter().collect();
    let holds_if = |truths: u32| {
        let position = |name: &Name| variables.iter().position(|it| *it == name);
        holds(ty, &|name| position(name).is_some_and(|bit| truths >> bit & 1 == 1))
    };
    variables.len() <= MOST_VARIABLES && (0..1 << variables.len()).all(holds_if)
}

fn collect_variables<'t>(ty: &'t Type, variables: &mut BTreeSet<&'t Name>) {
    match ty {
        Type::Int | Type::Bool | Type::Sign(_) => {}
        Type::Ref(contents) => collect_variables(contents, variables),
        Type::Variable(name) => _ = variables.insert(name),
        Type::Function(parameters, result) => {
            for part in parameters.iter().chain([&**result]) {
                collect_variables(part, variables);
            }
        }
        Type::Object(methods) => {
            for (_, method) in methods.iter() {
                collect_variables(method, variables);
            }
        }
    }
}

fn holds(ty: &Type, is_true: &dyn Fn(&Name) -> bool) -> bool {
    match ty {
        Type::Int | Type::Bool | Type::Sign(_) => true,
        Type::Ref(contents) => holds(contents, is_true),
        Type::Variable(name) => is_true(name),
        Type::Function(parameters, result) => {
            !parameters.iter().all(|it| holds(it, is_true)) || holds(result, is_true)
        }
        Type::Object(methods) => methods.iter().all(|(_, method)| holds(method, is_true)),
    }
}
