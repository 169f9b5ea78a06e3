//! Programs as a teacher would write them: a chain of declarations, then a sum that uses them.

use super::{Dice, MOST_NODES, Recipe};
use crate::run::Constant;
use crate::source::Language::{Aka, Akat, Calci, Fun, Obj};

const VARIABLES: [[&str; 3]; 3] = [["x", "y", "z"], ["a", "b", "c"], ["n", "m", "k"]];
const FUNCTIONS: [&str; 6] = ["f", "g", "h", "p", "q", "r"];
const CELLS: [&str; 3] = ["s", "r", "e"];
const OBJECTS: [&str; 3] = ["o", "p", "q"];
/// The drafts among which the one nearest the wanted size is taken.
const DRAFTS: usize = 12;

pub(crate) fn program(recipe: &Recipe, dice: &mut Dice) -> String {
    let size = recipe.size.min(MOST_NODES);
    let drafts = (0..DRAFTS).map(|_| draft(recipe, size, dice));
    drafts.min_by_key(|(_, nodes)| nodes.abs_diff(size)).map(|(text, _)| text).unwrap_or_default()
}

fn draft(recipe: &Recipe, size: usize, dice: &mut Dice) -> (String, usize) {
    let numbers = recipe.given.0.iter().filter(|(_, value)| matches!(value, Constant::Int(_)));
    let scope: Vec<_> = numbers.map(|(name, _)| Entry::new(name, Kind::Number)).collect();
    let mut variables = dice.pick(&VARIABLES).to_vec();
    variables.extend(recipe.given.0.iter().map(|(name, _)| &**name));
    let mut writer = Writer { recipe, dice, variables, scope, nodes: 0 };
    let mut text = String::new();
    // Leave room for the last line to use what is still unused.
    while text.is_empty() || writer.nodes + 3 * writer.unused().count() + 3 < size {
        text += &writer.declaration();
    }
    let ends_in_call = writer.unused().any(|at| writer.scope[at].kind != Kind::Number);
    let operands = if ends_in_call && writer.dice.chance(70) { 1 } else { 2 };
    (text + &writer.sum(0, operands), writer.nodes)
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Number,
    Function,
    /// A function that returns a function.
    Maker,
    /// A function that takes a function and a number.
    Applier,
    Object,
    /// A reference to a number.
    Cell,
}

#[derive(Clone)]
struct Entry {
    name: String,
    kind: Kind,
    used: bool,
}

impl Entry {
    fn new(name: &str, kind: Kind) -> Self {
        Self { name: name.into(), kind, used: false }
    }
}

struct Writer<'a> {
    recipe: &'a Recipe,
    dice: &'a mut Dice,
    variables: Vec<&'a str>,
    scope: Vec<Entry>,
    nodes: usize,
}

impl Writer<'_> {
    fn declaration(&mut self) -> String {
        let language = self.recipe.language;
        if language == Calci
            && let Some(line) = self.state()
        {
            return line;
        }
        let is_data = |entry: &&Entry| matches!(entry.kind, Kind::Number | Kind::Cell);
        let routines = self.scope.len() - self.scope.iter().filter(is_data).count();
        let has_number = self.scope.len() > routines;
        let percent = if !has_number {
            0
        } else if routines == 0 {
            75
        } else {
            30
        };
        if language == Fun {
            let name = FUNCTIONS.get(routines).map_or(format!("f{routines}"), |&name| name.into());
            let (parameter, body) = self.routine();
            self.scope.push(Entry::new(&name, Kind::Function));
            return format!("fun {name}({parameter}) {body} end\n");
        }
        self.nodes += 1;
        let pool: &[&str] = if language == Obj { &OBJECTS } else { &FUNCTIONS };
        let fresh = pool.iter().find(|name| self.scope.iter().all(|entry| entry.name != **name));
        if let Some(name) = fresh.filter(|_| self.dice.chance(percent)) {
            let (kind, value) = if language == Obj { self.object() } else { self.function() };
            self.scope.push(Entry::new(name, kind));
            return format!("decl {name} = ({value}) in ");
        }
        let old = self.choose(|entry| entry.kind == Kind::Number && entry.used);
        if let Some(old) = old.filter(|_| language == Obj && self.dice.chance(40)) {
            self.nodes += 2;
            let value = self.number();
            return format!("{} := {value}; ", self.scope[old].name);
        }
        let computed = has_number && self.dice.chance(25);
        let value = if computed { self.sum(self.scope.len(), 2) } else { self.number() };
        let name = old.map(|old| self.scope[old].name.clone()).filter(|_| self.dice.chance(80));
        let name = name.unwrap_or_else(|| self.variable());
        self.scope.push(Entry::new(&name, Kind::Number));
        format!("decl {name} = {value} in ")
    }

    /// Often a cell, a second name for one, or an assignment.
    fn state(&mut self) -> Option<String> {
        let old = self.choose(|entry| entry.kind == Kind::Cell);
        if old.is_some() && self.dice.chance(55) {
            return None;
        }
        let fresh = CELLS.into_iter().find(|name| self.scope.iter().all(|it| it.name != *name));
        if let Some(old) = old.filter(|_| fresh.is_none() || self.dice.chance(50)) {
            self.nodes += 6;
            self.scope[old].used = true;
            let (name, step) = (self.scope[old].name.clone(), self.argument());
            return Some(format!("{name} := !{name} + {step}; "));
        }
        let value = match old.filter(|_| self.dice.chance(60)) {
            Some(old) => {
                self.scope[old].used = true;
                self.scope[old].name.clone()
            }
            None => format!("new {}", self.argument()),
        };
        self.nodes += 2;
        self.scope.push(Entry::new(fresh?, Kind::Cell));
        Some(format!("decl {} = {value} in ", fresh?))
    }

    fn function(&mut self) -> (Kind, String) {
        let has_function = self.choose(|entry| entry.kind == Kind::Function).is_some();
        let (kind, outer) = (self.dice.below(10), self.scope.len());
        let annotation = if self.recipe.language == Akat { " : ANY" } else { "" };
        if kind < 2 {
            let first = self.variable();
            self.scope.push(Entry::new(&first, Kind::Number));
            let second = self.variable();
            self.scope.push(Entry::new(&second, Kind::Number));
            self.nodes += 2;
            let body = self.sum(outer, 2);
            self.scope.truncate(outer);
            return (
                Kind::Maker,
                format!("fun {first}{annotation} -> fun {second}{annotation} -> {body}"),
            );
        }
        if kind < 4 && has_function && self.recipe.language != Akat {
            self.scope.push(Entry::new("t", Kind::Function));
            let (parameter, body) = self.routine_from(outer);
            return (Kind::Applier, format!("fun t, {parameter} -> {body}"));
        }
        let (parameter, mut body) = self.routine();
        if self.recipe.language == Calci
            && let Some(cell) = self.choose(|entry| entry.kind == Kind::Cell)
            && self.dice.chance(50)
        {
            self.nodes += 2;
            body = format!("{} := {body}", self.scope[cell].name);
        }
        (Kind::Function, format!("fun {parameter}{annotation} -> {body}"))
    }

    fn object(&mut self) -> (Kind, String) {
        if self.dice.chance(40) {
            let (parameter, body) = self.routine();
            self.nodes += 1;
            let assigns = self.dice.chance(40);
            self.nodes += 2 * usize::from(assigns);
            let target = if assigns { format!("{parameter} := ") } else { String::new() };
            return (Kind::Object, format!("[add({parameter} : Num) : Num = {target}{body}]"));
        }
        let (start, (parameter, body)) = (self.number(), self.routine());
        self.nodes += 5;
        let method = format!("add({parameter} : Num) : Num = total := total + {body}");
        (Kind::Object, format!("[total = {start}, {method}]"))
    }

    /// A parameter, and a body that uses it.
    fn routine(&mut self) -> (String, String) {
        self.routine_from(self.scope.len())
    }

    fn routine_from(&mut self, outer: usize) -> (String, String) {
        let parameter = self.variable();
        self.scope.push(Entry::new(&parameter, Kind::Number));
        self.nodes += 1;
        let body = self.sum(outer, 2);
        self.scope.truncate(outer);
        (parameter, body)
    }

    /// At least `least` operands, which between them use each entry of the scope from `first` on.
    fn sum(&mut self, first: usize, least: usize) -> String {
        let (mut operands, mut last) = (Vec::new(), None);
        while operands.len() < least || self.unused().any(|at| at >= first) {
            let due = self.unused().last();
            let other = self.choose(|_| true).filter(|&at| Some(at) != last);
            last = due.or(other);
            operands.push(if let Some(at) = last { self.operand(at) } else { self.number() });
        }
        self.nodes += operands.len() - 1;
        let mut text = operands.remove(self.dice.below(operands.len()));
        for (index, operand) in operands.iter().enumerate() {
            // One product at most keeps the numbers small.
            let symbol = self.dice.pick(&["*", "+", "+", "+", "-"][usize::from(index > 0)..]);
            text += &format!(" {symbol} {operand}");
        }
        if self.recipe.language == Aka && first == 0 && self.dice.chance(50) {
            self.nodes += 3;
            let variable = self.choose(|entry| entry.kind == Kind::Number);
            let divisor = if let Some(at) = variable { self.operand(at) } else { self.number() };
            let (offset, handler) = (self.argument(), self.argument());
            return format!("try ({text}) / ({divisor} - {offset}) catch {handler}");
        }
        text
    }

    fn operand(&mut self, at: usize) -> String {
        self.scope[at].used = true;
        let Entry { name, kind, .. } = self.scope[at].clone();
        let (nodes, text) = match kind {
            Kind::Number => (1, name),
            // A write among the operands makes their order matter.
            Kind::Cell if self.dice.chance(25) => {
                (5, format!("({name} := {}) + !{name}", self.number()))
            }
            Kind::Cell => (2, format!("!{name}")),
            Kind::Function if self.recipe.language == Fun => {
                (1, format!("{name}({})", self.argument()))
            }
            Kind::Function => (2, format!("{name}({})", self.argument())),
            Kind::Maker => (3, format!("{name}({})({})", self.argument(), self.argument())),
            Kind::Object => (2, format!("{name}.add({})", self.argument())),
            Kind::Applier => {
                let function = self.choose(|entry| entry.kind == Kind::Function).unwrap_or(at);
                self.scope[function].used = true;
                let function = self.scope[function].name.clone();
                (3, format!("{name}({function}, {})", self.argument()))
            }
        };
        self.nodes += nodes;
        text
    }

    fn argument(&mut self) -> String {
        let due = self.unused().filter(|&at| self.scope[at].kind == Kind::Number).last();
        match due.or_else(|| self.choose(|entry| entry.kind == Kind::Number)) {
            Some(at) if self.dice.chance(40) => self.operand(at),
            _ => self.number(),
        }
    }

    fn number(&mut self) -> String {
        self.nodes += 1;
        (1 + self.dice.below(9)).to_string()
    }

    /// A name to bind. It hides no binding that is still unused.
    fn variable(&mut self) -> String {
        let is_free = |name: &str| self.unused().all(|at| self.scope[at].name != name);
        let free: Vec<_> = self.variables.iter().filter(|name| is_free(name)).collect();
        match free.get(self.dice.below(free.len())) {
            Some(name) => name.to_string(),
            None => format!("v{}", self.scope.len()),
        }
    }

    fn unused(&self) -> impl Iterator<Item = usize> {
        (0..self.scope.len()).filter(|&at| !self.scope[at].used)
    }

    /// Any entry that is wanted and not hidden.
    fn choose(&mut self, wanted: impl Fn(&Entry) -> bool) -> Option<usize> {
        let scope = &self.scope;
        let hidden = |at: usize| scope[at + 1..].iter().any(|later| later.name == scope[at].name);
        let choices: Vec<_> =
            (0..scope.len()).filter(|&at| wanted(&scope[at]) && !hidden(at)).collect();
        choices.get(self.dice.below(choices.len())).copied()
    }
}
