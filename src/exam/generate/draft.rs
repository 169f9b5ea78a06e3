//! The programs that a search starts from: a lesson's, with a twist that makes scope matter.

use super::tree::{self, Lines};
use crate::search::{self, Dice, Recipe};
use crate::source::{Language, lex};

/// Ways to end a binding's scope before the program ends, which a chain of declarations never does.
#[derive(Clone, Copy)]
enum Twist {
    None,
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

/// Each twist, with the nodes that it adds.
const TWISTS: [(Twist, usize); 6] = [
    (Twist::None, 0),
    (Twist::Block, 2),
    (Twist::Call, 5),
    (Twist::Outer, 4),
    (Twist::Tail, 2),
    (Twist::Local, 0),
];

/// A program of about the recipe's size, unless the twist that is drawn does not fit it.
pub(super) fn draft(recipe: &Recipe, dice: &mut Dice) -> Option<String> {
    let (twist, added) = dice.pick(&TWISTS);
    let size = (recipe.size + dice.below(3)).saturating_sub(added + 1);
    let program = search::generate(&Recipe { size, ..recipe.clone() }, dice.seed());
    let (whole, mut lines) = (program.source.text(), Lines::of(&program));
    let variables = tree::variables(whole);
    let variable = *variables.get(dice.below(variables.len()))?;
    match twist {
        Twist::None => {}
        Twist::Block => {
            let (name, value) = last_variable(&mut lines)?;
            lines.last = format!("(decl {name} = {value} in {}) + {name}", lines.last);
        }
        Twist::Call => {
            let (name, value) = last_variable(&mut lines)?;
            let is_new = |new: &&str| lex::scan(whole).all(|token| token.text != *new);
            let function = ["f", "g", "h"].into_iter().find(is_new)?;
            let annotation = if recipe.language == Language::Akat { " : ANY" } else { "" };
            let code = format!("fun {name}{annotation} -> {}", lines.last);
            lines.steps.push((Some(function.into()), code));
            lines.last = format!("{function}({value}) + {name}");
        }
        Twist::Outer => {
            lines.steps.insert(0, (Some(variable.into()), "2".into()));
            lines.last = format!("{} + {variable}", lines.last);
        }
        Twist::Tail => lines.last = format!("{} + {variable}", lines.last),
        Twist::Local => {
            let [(Some(name), value), (Some(routine), code), ..] = &mut lines.steps[..] else {
                return None;
            };
            if tree::is_variable(routine) {
                return None;
            }
            *code = format!("(decl {name} = {value} in {code})");
            lines.steps.remove(0);
        }
    }
    Some(lines.text())
}

/// Takes away the last declaration, which must be a variable's.
fn last_variable(lines: &mut Lines) -> Option<(String, String)> {
    let (name, value) = lines.steps.pop()?;
    Some((name.filter(|name| tree::is_variable(name))?, value))
}
