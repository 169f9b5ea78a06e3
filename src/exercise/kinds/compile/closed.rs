//! `compile` for an expression with no free names, on paper. Any listing that pushes its value
//! computes it, so full marks go only to one that follows the expression when the literals of both
//! are changed alike. Another listing with the right value goes to a person.

use std::collections::{BTreeMap, BTreeSet};

use super::Compile;
use crate::cil;
use crate::exercise::context::Context;
use crate::exercise::kinds::Loaded;
use crate::exercise::marking::{Marking, Verdict};
use crate::exercise::question::{Question, Solution};
use crate::expr;
use crate::locale::{Prose, message};
use crate::run::Given;
use crate::search::Dice;
use crate::source::{Diagnostic, Source, lex};

/// The changes of the literals that a listing must follow.
const CHANGES: usize = 60;

struct Closed(Compile);

pub(super) fn load(context: &Context, expression: expr::Program) -> Loaded {
    Ok(Box::new(Closed(compile(context, expression)?)))
}

fn compile(context: &Context, expression: expr::Program) -> Result<Compile, Diagnostic> {
    let (example, settings) = (Given::default(), vec![Given::default()]);
    let model = cil::compile_bare(&expression, &example)?;
    Ok(Compile {
        context: context.clone(),
        expression: expression.into(),
        model,
        settings,
        example,
    })
}

/// An expression with each literal replaced.
fn change_expression(text: &str, change: &mut dyn FnMut(u32) -> u32) -> String {
    let (mut out, mut end) = (String::new(), 0);
    for token in lex::scan(text) {
        if let Ok(literal) = token.text.parse() {
            out += &format!("{}{}", &text[end..token.span.start as usize], change(literal));
            end = token.span.end as usize;
        }
    }
    out + &text[end..]
}

/// A listing with each constant that it pushes replaced, but for the sign. Instructions that
/// share a line with a constant, or that have `;` between them, get lines of their own.
fn change_listing(text: &str, change: &mut dyn FnMut(u32) -> u32) -> String {
    let mut out = String::new();
    let lines = text.lines().map(|line| line.split("//").next().unwrap_or(line));
    for mut code in lines.flat_map(|line| line.split(';')) {
        while let Some((before, constant, after)) = first_constant(code) {
            let sign = if constant < 0 { "-" } else { "" };
            let gap = if before.trim_end().ends_with(':') { "" } else { "\n" };
            out += &format!("{before}{gap}ldc.i4 {sign}{}\n", change(constant.unsigned_abs()));
            code = after;
        }
        out += &format!("{code}\n");
    }
    out
}

/// The first constant that some code pushes, between the code before and after that instruction.
fn first_constant(code: &str) -> Option<(&str, i32, &str)> {
    let at = code.to_ascii_lowercase().find("ldc.i4")?;
    let rest = code[at + "ldc.i4".len()..].trim_start_matches(['.', 's', 'S']).trim_start();
    let (operand, after) = rest.split_once(char::is_whitespace).unwrap_or((rest, ""));
    Some((&code[..at], operand.replace(['m', 'M'], "-").parse().ok()?, after))
}

impl Closed {
    fn follows_the_expression(&self, listing: &str) -> bool {
        let Compile { context, expression, model, .. } = &self.0;
        let (mut literals, mut pushed) = (BTreeSet::new(), BTreeSet::new());
        change_expression(expression.source.text(), &mut |it| u32::from(literals.insert(it)));
        let plain = change_listing(listing, &mut |it| u32::from(pushed.insert(it)));
        let length = |text: &str| text.lines().filter(|line| !line.trim().is_empty()).count();
        if !literals.is_subset(&pushed) || (length(&plain) < 3 && length(&plain) < length(model)) {
            return false;
        }
        let mut dice = Dice::new(0);
        (0..CHANGES).all(|round| {
            // Every other round has few values, so that comparisons meet their boundaries.
            let range = if round % 2 == 0 { 3 } else { 40 };
            // 0 and 1 stay, since they are also `false` and `true`.
            let changed = literals.iter().filter(|&&literal| literal > 1);
            let new: BTreeMap<_, _> =
                changed.map(|&it| (it, 2 + dice.below(range) as u32)).collect();
            let mut change = |old| new.get(&old).copied().unwrap_or(old);
            let text = Source::new(&change_expression(expression.source.text(), &mut change));
            let other = expr::parse(&text, context.language).and_then(|it| compile(context, it));
            let listing = change_listing(listing, &mut change);
            other.is_ok_and(|other| other.mark(&listing).verdict == Verdict::Correct)
        })
    }
}

impl Question for Closed {
    fn task(&self) -> Prose {
        message!(compile_closed_task).into()
    }

    fn form(&self) -> Prose {
        message!(compile_closed_form).into()
    }

    fn mark(&self, answer: &str) -> Marking {
        let (answer, marking) = (answer.trim_end().trim_matches('`'), self.0.mark(answer));
        match marking.verdict {
            Verdict::Correct if self.follows_the_expression(answer) => {
                Marking::correct(message!(compile_closed_correct))
            }
            Verdict::Correct => {
                Marking::for_a_person(message!(compile_closed_doubtful)).though_read()
            }
            Verdict::Wrong if cil::parse(&Source::new(answer)).is_ok() => {
                Marking::wrong(message!(compile_closed_wrong))
            }
            Verdict::Wrong | Verdict::Unanswered | Verdict::Unreadable => marking,
        }
    }

    fn solution(&self) -> Solution {
        self.0.solution()
    }
}
