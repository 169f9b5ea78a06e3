//! Shapes the generator's programs for a paper: a declaration to a line, a turn that makes scope
//! matter, and fresh names and numbers.

use crate::exam::dice::Dice;
use crate::expr::{Expr, Form};
use crate::search::{self, Recipe};
use crate::source::{Language, lex};

/// Ways to end a binding's scope before the program ends, which a chain of declarations never does.
#[derive(Clone, Copy, PartialEq)]
enum Turn {
    Plain,
    /// `decl x = 5 in E` becomes `(decl x = 5 in E) + x`.
    Block,
    /// `decl x = 5 in E` becomes `decl g = fun x -> E in g(5) + x`.
    Call,
    /// A parameter's name is also declared first, and used last.
    Outer,
    /// A name is used once more at the end.
    Tail,
    /// The first declaration moves inside the second.
    Local,
}

/// Each turn, with the nodes that it adds.
const TURNS: [(Turn, usize); 6] = [
    (Turn::Plain, 0),
    (Turn::Block, 2),
    (Turn::Call, 5),
    (Turn::Outer, 4),
    (Turn::Tail, 2),
    (Turn::Local, 0),
];

const FAMILIES: [[&str; 4]; 5] = [
    ["x", "y", "z", "w"],
    ["a", "b", "c", "d"],
    ["n", "m", "k", "j"],
    ["u", "v", "w", "z"],
    ["k", "n", "i", "j"],
];

fn is_variable(name: &str) -> bool {
    FAMILIES.iter().any(|family| family.contains(&name))
}

/// A program of about the recipe's size, unless the turn that is drawn does not fit it.
pub fn draft(recipe: &Recipe, dice: &mut Dice) -> Option<String> {
    let (language, &(turn, added)) = (recipe.language, dice.pick(&TURNS));
    let size = (recipe.size + dice.below(3)).saturating_sub(added + 1);
    let program = search::generate(&Recipe { size, ..recipe.clone() }, dice.seed());
    let print = |term: &Expr| term.print(language, usize::MAX);
    // A line declares a name, or is an assignment.
    let (mut lines, mut rest) = (Vec::new(), &program.main);
    while let Form::Decl(_) | Form::Sequence = rest.form {
        let name = rest.form.binders().first().map(|binder| binder.name.to_string());
        lines.push((name, print(&rest.children[0])));
        rest = rest.body();
    }
    let (whole, mut last) = (program.print(), print(rest));
    let variables: Vec<_> = lex::scan(&whole).map(|t| t.text).filter(|t| is_variable(t)).collect();
    let operator = dice.pick(&["+", "+", "*"]);
    match turn {
        Turn::Plain => {}
        Turn::Block | Turn::Call => {
            let (name, value) = lines.pop()?;
            let name = name.filter(|name| is_variable(name))?;
            if turn == Turn::Block {
                last = format!("(decl {name} = {value} in {last}) {operator} {name}");
            } else {
                let is_new = |new: &&str| lex::scan(&whole).all(|token| token.text != *new);
                let function = ["f", "g", "h"].into_iter().find(is_new)?;
                let annotation = if language == Language::Akat { " : ANY" } else { "" };
                lines.push((Some(function.into()), format!("fun {name}{annotation} -> {last}")));
                last = format!("{function}({value}) {operator} {name}");
            }
        }
        Turn::Outer | Turn::Tail => {
            let name = variables.get(dice.below(variables.len()))?;
            last = format!("{last} + {name}");
            if turn == Turn::Outer {
                lines.insert(0, (Some(name.to_string()), "2".into()));
            }
        }
        Turn::Local => {
            let (name, value) = (lines.len() > 1).then(|| lines.remove(0))?;
            let second = &mut lines[0].1;
            second.starts_with(['f', '[']).then_some(())?;
            *second = format!("(decl {} = {value} in {second})", name?);
        }
    }
    let definitions = whole.lines().take(program.functions.len()).map(String::from);
    let lines = lines.into_iter().map(|(name, value)| match name {
        Some(name) => format!("decl {name} = {value} in"),
        None => format!("{value};"),
    });
    Some(definitions.chain(lines).chain([last]).collect::<Vec<_>>().join("\n"))
}

/// The same program over other variables and other digits, with `+` and `-` drawn again.
pub fn vary(program: &str, given: &[String], dice: &mut Dice) -> String {
    let is_given = |name: &str| given.iter().any(|given| given == name);
    let family = dice.pick(&FAMILIES).iter().copied().filter(|name| !is_given(name));
    let (family, mut renamed): (Vec<&str>, Vec<&str>) = (family.collect(), Vec::new());
    let (mut digits, mut numbers) = (["2", "3", "4", "5", "6", "7", "8", "9"], 0);
    dice.shuffle(&mut digits);
    // A divisor such as `x - 3` is zero only if it keeps its sign and digits may repeat.
    let must_raise = program.contains("try");
    let (mut out, mut end) = (String::new(), 0);
    for token in lex::scan(program) {
        let text: &str = match token.text {
            "+" | "-" if !must_raise => ["+", "+", "+", "-"][dice.below(4)],
            name if is_variable(name) && !is_given(name) => {
                if !renamed.contains(&name) {
                    renamed.push(name);
                }
                let place = renamed.iter().position(|old| *old == name);
                match place.and_then(|place| family.get(place)) {
                    Some(&new) => new,
                    None => return program.into(),
                }
            }
            number if number.parse::<i32>().is_ok() => {
                numbers += 1;
                digits[if must_raise { dice.below(3) } else { numbers % digits.len() }]
            }
            other => other,
        };
        out.extend([&program[end..token.span.start as usize], text]);
        end = token.span.end as usize;
    }
    out
}
