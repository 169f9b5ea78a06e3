//! Sets an exam: from a plan and a seed, each student's questions.

use super::dice::Dice;
use super::generate::Pool;
use super::plan::{Item, Origin, Plan};
use super::record::{Question, Record, Student, Variant};
use super::solve::{Runs, solve};
use super::template::Holes;
use super::{Trouble, parallel};
use crate::exercise::Spec;
use crate::source::{Diagnostic, Fault, words};

/// The fillings of a template that are tried for one paper.
const FILLINGS: usize = 400;
/// A filling that runs for more steps than this counts as [`SLOW_COST`] tries.
const QUICK_STEPS: u64 = 2_000;
const SLOW_COST: usize = 80;

/// A question, with the work that all papers share already done.
enum Ready<'a> {
    Fixed(Box<Question>),
    Template(&'a Holes),
    Generated(Box<Pool>),
}

/// A fault, and the program in which it has its span.
type Faulty = (Box<Diagnostic>, Option<String>);

pub fn set(plan: &Plan, seed: u64, students: &[Student]) -> Result<Record, Trouble> {
    let placed =
        |index, (fault, program): Faulty| plan.file.trouble_in(index, *fault, program.as_deref());
    let ready = parallel::map("Preparing", &plan.items, |index, _| {
        let Item { blank, origin, .. } = &plan.items[index];
        let _turn = parallel::turn(&blank.spec, "");
        let ready = match origin {
            Origin::Fixed => settle(blank).map(|question| Ready::Fixed(question.into())),
            Origin::Template(holes) => Ok(Ready::Template(holes)),
            Origin::Generated(wanted) => Pool::new(blank, *wanted, &mut Dice::new(seed, "", index))
                .map(|pool| Ready::Generated(pool.into()))
                .map_err(|fault| (fault.into(), None)),
        };
        ready.map_err(|faulty| placed(index, faulty))
    })?;
    let paper = |student: &Student| -> Result<Variant, Trouble> {
        let each = plan.items.iter().zip(&ready).enumerate().map(|(index, (item, ready))| {
            draw(item, ready, &mut Dice::new(seed, &student.id, index))
                .map_err(|faulty| placed(index, faulty))
        });
        Ok(Variant { student: student.clone(), questions: each.collect::<Result<_, Trouble>>()? })
    };
    let mut variants = Vec::new();
    if let [first, others @ ..] = students {
        variants.push(paper(first)?);
        Record::check_room(&variants[0], students.len())?;
        variants.extend(parallel::map("Setting", others, |_, student| paper(student))?);
    }
    let record = Record { heading: plan.heading.clone(), seed, variants, ..Record::default() };
    Ok(Record { format: record.needed_format(), ..record })
}

fn draw(item: &Item, ready: &Ready, dice: &mut Dice) -> Result<Question, Faulty> {
    let _turn = parallel::turn(&item.blank.spec, "");
    let mut question = match ready {
        Ready::Fixed(question) => (**question).clone(),
        Ready::Template(holes) => fill(&item.blank, holes, dice)?,
        Ready::Generated(pool) => settle(&pool.draw(dice))?,
    };
    if item.has_options {
        let wrong = question.distractors.iter().map(|distractor| &distractor.answer);
        question.options = wrong.chain([&question.answer]).cloned().collect();
        dice.shuffle(&mut question.options);
        let right = question.lettered().find(|&(_, option)| option == question.answer);
        question.letter = right.map(|(letter, _)| letter);
    }
    Ok(question)
}

/// The first filling that is a valid exercise and tells its semantics apart.
fn fill(blank: &Question, holes: &Holes, dice: &mut Dice) -> Result<Question, Faulty> {
    let (mut spent, mut tried) = (0, 0);
    loop {
        let filled = Question { spec: holes.fill(&blank.spec, dice), ..blank.clone() };
        let (mut fault, program) = match settle(&filled) {
            Ok(question) => return Ok(question),
            // No teacher means to leave a syntax error to chance.
            Err(faulty) if faulty.0.fault == Fault::Syntax => return Err(faulty),
            Err(faulty) => faulty,
        };
        let brief = Question { spec: Spec { steps: Some(QUICK_STEPS), ..filled.spec }, ..filled };
        let is_slow = Runs::new(&brief).is_ok_and(|runs| runs.meets_a_limit());
        (spent, tried) = (spent + if is_slow { SLOW_COST } else { 1 }, tried + 1);
        if spent >= FILLINGS {
            let tried = words::count(tried, "filling");
            fault.message =
                format!("none of {tried} of the holes will do: {}", fault.message).into();
            return Err((fault, program));
        }
    }
}

/// Solves a question, and insists that all its answers differ.
fn settle(blank: &Question) -> Result<Question, Faulty> {
    let faulty = |fault| (Box::new(fault), blank.spec.program.clone());
    let question = solve(blank).map_err(faulty)?;
    if !question.distractors.is_empty()
        && let Some(clash) = Runs::new(&question).map_err(faulty)?.clash()
    {
        let fault = Diagnostic::option("distractors", clash.message);
        return Err(faulty(fault.hint("change the program, or drop a distractor")));
    }
    Ok(question)
}
