//! A program with its digits and operators left open, and the ways to fill them that suit a paper.

use super::formula::{self, Formula};
use super::judge::{self, Judge, Miss, Profile};
use super::tree::{self, FAMILIES, Lines};
use crate::expr::{self, Construct, Expr, Form, Operator};
use crate::program::Program;
use crate::run::{Arithmetic, Detail};
use crate::search::Dice;
use crate::source::lex;

const DIGITS: [i32; 8] = [2, 3, 4, 5, 6, 7, 8, 9];
/// The operators that stand in for one another.
const OPERATORS: [Arithmetic; 3] = [Arithmetic::Add, Arithmetic::Subtract, Arithmetic::Multiply];

/// The fillings that are tried by formula, and after how many a shape must have shown every rank.
const TRIES: usize = 1_200;
const TRIAL: usize = 400;
/// The fillings that are tried by running them.
const RUN_TRIES: usize = 16;
/// The fillings that are kept for each rank.
const KEPT: usize = 40;

pub(super) struct Shape {
    /// With a filling that has passed every check.
    pub(super) text: String,
    pub(super) profile: Profile,
    /// Whether an exception steers its run, so that it has few fillings.
    pub(super) has_handler: bool,
    pub(super) fillings: Vec<Filling>,
}

pub(super) struct Filling {
    /// In written order.
    pub(super) digits: Vec<i32>,
    pub(super) operators: Vec<Arithmetic>,
    /// The number that each semantics gives, the right one first.
    pub(super) results: Vec<Option<i32>>,
}

impl Filling {
    /// How many options are smaller numbers than the right one.
    pub(super) fn rank(&self) -> usize {
        rank(&self.results)
    }
}

fn rank(results: &[Option<i32>]) -> usize {
    results.iter().filter(|&&result| result.is_some() && result < results[0]).count()
}

impl Profile {
    /// How many ranks the right answer could have.
    pub(super) fn ranks(&self) -> usize {
        if self.numeric[0] {
            self.numeric.iter().filter(|&&is_number| is_number).count()
        } else {
            1
        }
    }
}

impl Shape {
    /// `suits` may turn it down by its profile, before most of the work is done.
    pub(super) fn new(
        program: &expr::Program,
        judge: &Judge,
        suits: &dyn Fn(&Profile) -> bool,
        dice: &mut Dice,
    ) -> Result<Self, Miss> {
        let has_handler = judge::has_handler(program);
        let fillings = if has_handler {
            fillings_by_running(program, judge, dice)?
        } else {
            fillings_by_formula(program, judge, suits, dice)?
        };
        let first = fillings.first().ok_or(Miss::Numbers)?;
        let text = Lines::of(&filled(program, &first.digits, &first.operators)).text();
        let (profile, results) = judge.examine(&text)?;
        if results != first.results || !suits(&profile) {
            return Err(Miss::Untidy);
        }
        judge.can_ask(&text)?;
        Ok(Shape { text, profile, has_handler, fillings })
    }

    /// Whether its right answer can have every rank.
    pub(super) fn is_fair(&self) -> bool {
        (0..self.profile.ranks()).all(|rank| self.fillings.iter().any(|it| it.rank() == rank))
    }

    /// The program with one of its fillings and fresh variables, if a real run bears the filling out.
    pub(super) fn program(&self, filling: usize, judge: &Judge, dice: &mut Dice) -> Option<String> {
        let Filling { digits, operators, results } = &self.fillings[filling];
        let text = Lines::of(&filled(&judge.parse(&self.text).ok()?, digits, operators)).text();
        let text = renamed(&text, judge, dice).unwrap_or(text);
        let (profile, found) = judge.examine(&text).ok()?;
        (profile == self.profile && found == *results).then_some(text)
    }
}

fn open_operator(term: &Expr) -> Option<Arithmetic> {
    let Construct::Binary { operator: Operator::Arithmetic(operator), .. } = term.construct()
    else {
        return None;
    };
    OPERATORS.contains(&operator).then_some(operator)
}

fn filled(program: &expr::Program, digits: &[i32], operators: &[Arithmetic]) -> expr::Program {
    let (mut digits, mut operators) = (digits.iter(), operators.iter());
    tree::rewrite(program, &mut |term| {
        if term.as_int().is_some()
            && let Some(&digit) = digits.next()
        {
            Expr::leaf(Form::Int(digit), term.span)
        } else if open_operator(&term).is_some()
            && let Some(&operator) = operators.next()
        {
            let form = Form::Binary(Operator::Arithmetic(operator));
            Expr::new(form, term.subterms().cloned().collect(), term.span)
        } else {
            term
        }
    })
}

fn fillings_by_formula(
    program: &expr::Program,
    judge: &Judge,
    suits: &dyn Fn(&Profile) -> bool,
    dice: &mut Dice,
) -> Result<Vec<Filling>, Miss> {
    let nodes = tree::nodes(program);
    let literals = nodes.iter().filter_map(|term| term.as_int());
    let mut digits: Vec<_> = literals.map(|_| 1_000 + dice.below(1 << 20) as i32).collect();
    let open = nodes.iter().filter(|term| open_operator(term).is_some());
    let spans: Vec<_> = open.map(|term| term.span).collect();
    let mut operators = vec![Arithmetic::Add; spans.len()];

    let runs = judge.runner.run(Program::from(filled(program, &digits, &operators)));
    if let Some(clash) = runs.clash() {
        return Err(Miss::Clash(clash));
    }
    let numeric = runs.all.iter().map(|it| formula::number(&it.run.outcome).is_some()).collect();
    let (mut profile, mut formulas) = (Profile { numeric, work: 0 }, Vec::new());
    for run in &runs.all {
        let events = runs.program.record(run.semantics, &runs.setup, Detail::Everything).1.events;
        if formulas.is_empty() {
            profile.work = judge::evaluations(&events);
            if !suits(&profile) {
                return Err(Miss::Untidy);
            }
        }
        formulas.push(Formula::trace(&events, &run.run.outcome, &digits, &spans));
    }

    let (mut fillings, mut counts) = (Vec::new(), vec![0; profile.ranks()]);
    let (mut results, mut values, mut unused) = (Vec::new(), Vec::new(), DIGITS);
    'tries: for attempt in 0..TRIES {
        if (attempt == TRIAL && counts.contains(&0)) || counts.iter().all(|&count| count == KEPT) {
            break;
        }
        // No digit stands twice while another is left.
        for (index, digit) in digits.iter_mut().enumerate() {
            let at = index % DIGITS.len();
            unused.swap(at, at + dice.below(DIGITS.len() - at));
            *digit = unused[at];
        }
        // About one product, which keeps the numbers small.
        for operator in &mut operators {
            let multiplies = dice.below(spans.len().max(3)) == 0;
            *operator = if multiplies { Arithmetic::Multiply } else { OPERATORS[dice.below(2)] };
        }
        results.clear();
        for formula in &formulas {
            match formula.apply(&digits, &operators, judge.wanted.largest, &mut values) {
                Some(result) if result.is_none() || !results.contains(&result) => {
                    results.push(result)
                }
                Some(_) | None => continue 'tries,
            }
        }
        if counts[rank(&results)] < KEPT {
            counts[rank(&results)] += 1;
            let (digits, operators, results) = (digits.clone(), operators.clone(), results.clone());
            fillings.push(Filling { digits, operators, results });
        }
    }
    Ok(fillings)
}

/// A divisor such as `x - 3` is zero only if it keeps its sign, and digits repeat.
fn fillings_by_running(
    program: &expr::Program,
    judge: &Judge,
    dice: &mut Dice,
) -> Result<Vec<Filling>, Miss> {
    let nodes = tree::nodes(program);
    let operators: Vec<_> = nodes.iter().filter_map(|term| open_operator(term)).collect();
    let (mut fillings, mut few) = (Vec::new(), DIGITS);
    for attempt in 0..RUN_TRIES {
        dice.shuffle(&mut few);
        let literals = nodes.iter().filter_map(|term| term.as_int());
        let digits: Vec<_> = literals.map(|_| few[dice.below(3)]).collect();
        match judge.examine(&Lines::of(&filled(program, &digits, &operators)).text()) {
            Ok((_, results)) => {
                fillings.push(Filling { digits, operators: operators.clone(), results })
            }
            Err(miss) if attempt == RUN_TRIES / 2 && fillings.is_empty() => return Err(miss),
            Err(_) => {}
        }
    }
    Ok(fillings)
}

/// The same program over the variables of another family, if that has enough of them.
fn renamed(text: &str, judge: &Judge, dice: &mut Dice) -> Option<String> {
    let is_ours = |name: &&str| judge.runner.setup.given.get(name).is_none();
    let old: Vec<_> = tree::variables(text).into_iter().filter(is_ours).collect();
    let mut new: Vec<_> = dice.pick(&FAMILIES).into_iter().filter(is_ours).collect();
    new.truncate(old.len().max(3));
    dice.shuffle(&mut new);
    let (mut out, mut end) = (String::new(), 0);
    for token in lex::scan(text) {
        if let Some(index) = old.iter().position(|name| *name == token.text) {
            out.extend([&text[end..token.span.start as usize], new.get(index)?]);
            end = token.span.end as usize;
        }
    }
    Some(out + &text[end..])
}
