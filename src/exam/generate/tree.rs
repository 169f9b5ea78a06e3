//! Rebuilding and printing the small programs of a question. Their size is bounded, so these walks
//! may recurse.

use crate::expr::{Construct, Expr, Function, Program};
use crate::source::lex;

/// The variables of one paper come from one of these.
pub(super) const FAMILIES: [[&str; 4]; 5] = [
    ["x", "y", "z", "w"],
    ["a", "b", "c", "d"],
    ["n", "m", "k", "j"],
    ["u", "v", "w", "z"],
    ["k", "n", "i", "j"],
];

/// Whether a generated name holds a number, and not a function or an object.
pub(super) fn is_variable(name: &str) -> bool {
    FAMILIES.iter().any(|family| family.contains(&name))
}

/// The variables of a text, each once.
pub(super) fn variables(text: &str) -> Vec<&str> {
    let mut found = Vec::new();
    for token in lex::scan(text) {
        if is_variable(token.text) && !found.contains(&token.text) {
            found.push(token.text);
        }
    }
    found
}

/// Every node, in the order in which [`rewrite`] meets them: literals come in written order.
pub(super) fn nodes(program: &Program) -> Vec<&Expr> {
    fn gather<'a>(term: &'a Expr, found: &mut Vec<&'a Expr>) {
        for subterm in term.subterms() {
            gather(subterm, found);
        }
        found.push(term);
    }
    let mut found = Vec::new();
    for function in &program.functions {
        gather(&function.code, &mut found);
    }
    gather(&program.main, &mut found);
    found
}

/// Puts what `change` gives in place of each node, after its subterms. The source stays as it was.
pub(super) fn rewrite(program: &Program, change: &mut dyn FnMut(Expr) -> Expr) -> Program {
    fn rebuilt(term: &Expr, change: &mut dyn FnMut(Expr) -> Expr) -> Expr {
        let subterms = term.subterms().map(|subterm| rebuilt(subterm, change)).collect();
        change(term.with_children(subterms))
    }
    let mut functions = Vec::new();
    for Function { label, code } in &program.functions {
        functions.push(Function { label: label.clone(), code: rebuilt(code, change) });
    }
    let main = rebuilt(&program.main, change);
    Program { language: program.language, source: program.source.clone(), functions, main }
}

/// A program as lines: those that it starts with, and the last.
pub(super) struct Lines {
    /// The definitions of the `fun` language.
    pub(super) definitions: Vec<String>,
    /// Each declares a name, or else is an assignment.
    pub(super) steps: Vec<(Option<String>, String)>,
    pub(super) last: String,
    /// How the language declares one name.
    keyword: &'static str,
}

impl Lines {
    pub(super) fn of(program: &Program) -> Self {
        let print = |term: &Expr| term.print(program.language, usize::MAX);
        let (mut steps, mut rest) = (Vec::new(), &program.main);
        loop {
            if let Construct::Decl { binders: [binder], values: [value], body } = rest.construct() {
                let declares = matches!(value.construct(), Construct::Decl { .. });
                let value = if declares { format!("({})", print(value)) } else { print(value) };
                steps.push((Some(binder.name.to_string()), value));
                rest = body;
            } else if let Construct::Sequence { first, second } = rest.construct() {
                let declares = matches!(first.construct(), Construct::Decl { .. });
                let first = if declares { format!("({})", print(first)) } else { print(first) };
                steps.push((None, first));
                rest = second;
            } else {
                break;
            }
        }
        let mut definitions = Vec::new();
        if !program.functions.is_empty() {
            let whole = program.print();
            definitions.extend(whole.lines().take(program.functions.len()).map(String::from));
        }
        let keyword = if program.language.has_cells() { "def" } else { "decl" };
        Lines { definitions, steps, last: print(rest), keyword }
    }

    pub(super) fn text(self) -> String {
        let mut lines = self.definitions;
        for (name, value) in self.steps {
            lines.push(match name {
                Some(name) => format!("{} {name} = {value} in", self.keyword),
                None => format!("{value};"),
            });
        }
        lines.push(self.last);
        lines.join("\n")
    }
}
