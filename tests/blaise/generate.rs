//! Random well-typed programs that end, and in which no two declarations share a name.
//!
//! They mix side effects into operands, indices and arguments, to try the order of evaluation and
//! the copying of values. No routine outlives its block, so static and dynamic scope agree on them.

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

#[derive(Clone, Copy, PartialEq)]
enum Type {
    Integer,
    Bool,
    String,
    Row,
    Pair,
    Grid,
}

const TYPES: [(Type, &str); 6] = [
    (Type::Integer, "Integer"),
    (Type::Bool, "Bool"),
    (Type::String, "String"),
    (Type::Row, "Row"),
    (Type::Pair, "Pair"),
    (Type::Grid, "Grid"),
];

const PRELUDE: &str = "program generated;
type Row = Array(3, Integer); Pair = Record(flag: Bool, row: Row, text: String); Grid = Array(3, Pair);";

pub fn program(seed: u64) -> String {
    let random = ChaCha8Rng::seed_from_u64(seed);
    let mut maker = Maker { random, names: 0, values: Vec::new(), routines: Vec::new() };
    format!("{PRELUDE}\n{}.", maker.block(2, None))
}

struct Maker {
    random: ChaCha8Rng,
    names: usize,
    /// What is in scope: each value with whether it is assignable, and each routine's signature.
    values: Vec<(String, Type, bool)>,
    routines: Vec<(String, Vec<Type>, Type)>,
}

impl Maker {
    fn below(&mut self, bound: usize) -> usize {
        self.random.random_range(0..bound)
    }

    fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())].clone()
    }

    fn name(&mut self, stem: &str) -> String {
        self.names += 1;
        format!("{stem}{}", self.names)
    }

    fn block(&mut self, depth: usize, result: Option<Type>) -> String {
        let (values, routines) = (self.values.len(), self.routines.len());
        let (constant, ty) = (self.name("c"), self.pick(&TYPES).0);
        let mut text = format!("const {constant} = {};\nvar", self.expression(ty, 1));
        self.values.push((constant, ty, false));
        for (ty, written) in TYPES {
            let name = self.name("v");
            text += &format!(" {name}: {written};");
            self.values.push((name, ty, true));
        }
        let counter = self.name("i");
        text += &format!(" {counter}: Integer;\n");
        for _ in 0..depth {
            text += &self.function(depth - 1);
        }
        self.values.extend(result.map(|ty| ("result".into(), ty, true)));
        let turn = self.statement(1);
        text +=
            &format!("begin while {counter} < 2 do begin {turn}; {counter} := {counter} + 1 end");
        for _ in 0..2 + 4 * depth {
            text += &format!(";\n{}", self.statement(1));
        }
        if let Some(ty) = result.filter(|_| self.below(2) == 0) {
            text += &format!(";\nresult := {}", self.expression(ty, 1));
        }
        self.values.truncate(values);
        self.routines.truncate(routines);
        text + "\nend"
    }

    /// A function, alone or as the method of a class.
    fn function(&mut self, depth: usize) -> String {
        let (name, (result, written), values) =
            (self.name("f"), self.pick(&TYPES), self.values.len());
        let class = (self.below(3) == 0).then(|| (self.name("C"), self.name("field")));
        self.values.extend(class.iter().map(|(_, field)| (field.clone(), Type::Row, true)));
        let (mut header, mut parameters) = (Vec::new(), Vec::new());
        for _ in 0..self.below(3) {
            let (parameter, (ty, written)) = (self.name("p"), self.pick(&TYPES));
            header.push(format!("{parameter}: {written}"));
            parameters.push(ty);
            self.values.push((parameter, ty, false));
        }
        let block = self.block(depth, Some(result));
        let mut text = format!("function {name}({}): {written}\n{block};\n", header.join(", "));
        let mut callee = name;
        if let Some((class, field)) = class {
            text = format!("class {class} var {field}: Row;\n{text}begin {field}[1] := 5 end;\n");
            callee = format!("new {class}.{callee}");
        }
        self.values.truncate(values);
        self.routines.push((callee, parameters, result));
        text
    }

    fn statement(&mut self, depth: usize) -> String {
        match self.below(5) {
            0 if depth > 0 => {
                let condition = self.expression(Type::Bool, 2);
                format!("if {condition} then {} else {}", self.statement(0), self.statement(0))
            }
            0..=1 => {
                let ty = self.pick(&TYPES[..3]).0;
                format!("writeln({})", self.expression(ty, 3))
            }
            _ => {
                let ty = self.pick(&TYPES).0;
                format!("{} := {}", self.place(ty), self.expression(ty, 2))
            }
        }
    }

    fn place(&mut self, ty: Type) -> String {
        if self.below(2) == 0
            && let Some(part) = self.part(ty, 1, |maker, whole| maker.place(whole))
        {
            return part;
        }
        let fitting = self.values.iter().filter(|value| value.1 == ty && value.2);
        let names: Vec<_> = fitting.map(|value| value.0.clone()).collect();
        self.pick(&names)
    }

    fn part(
        &mut self,
        ty: Type,
        depth: usize,
        whole: impl Fn(&mut Self, Type) -> String,
    ) -> Option<String> {
        let index = match self.below(2) {
            0 => self.below(3).to_string(),
            _ => format!("({} % 3 + 3) % 3", self.expression(Type::Integer, depth)),
        };
        Some(match ty {
            Type::Integer => format!("{}[{index}]", whole(self, Type::Row)),
            Type::Pair => format!("{}[{index}]", whole(self, Type::Grid)),
            Type::Bool => whole(self, Type::Pair) + ".flag",
            Type::Row => whole(self, Type::Pair) + ".row",
            Type::String => whole(self, Type::Pair) + ".text",
            Type::Grid => return None,
        })
    }

    fn expression(&mut self, ty: Type, depth: usize) -> String {
        let names: Vec<_> = self.values.iter().filter(|v| v.1 == ty).map(|v| v.0.clone()).collect();
        let calls: Vec<_> =
            self.routines.iter().filter(|routine| routine.2 == ty).cloned().collect();
        let inner = depth.saturating_sub(1);
        match if depth == 0 { self.below(3) } else { self.below(10) } {
            0..=1 if !names.is_empty() => self.pick(&names),
            3..=4 if !calls.is_empty() => {
                let (callee, parameters, _) = self.pick(&calls);
                let arguments: Vec<_> =
                    parameters.iter().map(|&p| self.expression(p, inner)).collect();
                format!("{callee}({})", arguments.join(", "))
            }
            3..=6 => self
                .part(ty, inner, |maker, whole| maker.expression(whole, inner))
                .unwrap_or_else(|| self.literal(ty, inner)),
            7.. => self.operation(ty, inner),
            _ => self.literal(ty, inner),
        }
    }

    fn operation(&mut self, ty: Type, depth: usize) -> String {
        let (operands, operators): (_, &[_]) = match (ty, self.below(4)) {
            (Type::Integer, 0) => return format!("(-({}))", self.expression(ty, depth)),
            (Type::Integer, _) => (ty, &["+", "-", "*", "/ 3 +", "% 7 -"]),
            (Type::Bool, 0) => (ty, &["and", "or", "and not"]),
            (Type::Bool, 1) => (Type::String, &["=", "<>"]),
            (Type::Bool, _) => (Type::Integer, &["=", "<>", "<", "<=", ">", ">="]),
            (Type::String, _) => return format!("({} + \"+\")", self.expression(ty, depth)),
            _ => return self.literal(ty, depth),
        };
        let (left, operator) = (self.expression(operands, depth), self.pick(operators));
        format!("({left} {operator} {})", self.expression(operands, depth))
    }

    fn literal(&mut self, ty: Type, depth: usize) -> String {
        let mut three = |element| [(); 3].map(|()| self.expression(element, depth)).join(", ");
        match ty {
            Type::Row => format!("[{}]", three(Type::Integer)),
            Type::Grid => format!("[{}]", three(Type::Pair)),
            Type::Pair => {
                let fields = [Type::Bool, Type::Row, Type::String];
                let [flag, row, text] = fields.map(|field| self.expression(field, depth));
                format!("{{flag = {flag}, row = {row}, text = {text}}}")
            }
            Type::Integer => self.below(20).to_string(),
            Type::Bool => self.pick(&["true", "false"]).into(),
            Type::String => self.pick(&["\"\"", "\"a\"", "\"b\""]).into(),
        }
    }
}
