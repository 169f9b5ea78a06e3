//! Generated questions. One search finds a pool of programs that take about the same work; each
//! paper then gets one of them, with names, numbers and signs of its own.

mod judge;
mod shape;

use serde::Deserialize;

use super::dice::Dice;
use super::record::Question;
use crate::exercise::{Kind, Spec};
use crate::run::Given;
use crate::search::{Recipe, Style};
use crate::source::{Diagnostic, Language, words};
use judge::{Miss, Profile, judge};

/// The `generate` table of a question.
#[derive(Clone, Copy, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Wanted {
    /// About how many nodes the program has.
    nodes: usize,
    /// No number that arises in a run is larger.
    largest: u32,
}

impl Default for Wanted {
    fn default() -> Self {
        Wanted { nodes: 15, largest: 99 }
    }
}

const MOST_NODES: usize = 60;
/// The search ends with this many programs, or after drafts of this many nodes in all.
const POOL: usize = 40;
const DRAFTED_NODES: usize = 45_000;
/// Fewer programs than this that end alike give too little variety.
const RARE: usize = 3;
/// How far a program's work may be from the pool's median, in percent.
const WORK_SPREAD: usize = 15;
/// The sets of names and numbers that are tried on a draft, and for a paper.
const DRAFT_TRIES: usize = 3;
const PAPER_TRIES: usize = 200;

pub struct Pool {
    blank: Question,
    wanted: Wanted,
    /// The names that are given, and so never changed.
    given: Vec<String>,
    programs: Vec<(String, Profile)>,
}

impl Pool {
    pub fn new(blank: &Question, wanted: Wanted, dice: &mut Dice) -> Result<Self, Diagnostic> {
        let recipe = recipe(&blank.spec, wanted)?;
        let given = recipe.given.0.iter().map(|(name, _)| name.to_string()).collect();
        let mut pool = Pool { blank: blank.clone(), wanted, given, programs: Vec::new() };
        let (drafts, mut nearest) = (DRAFTED_NODES / wanted.nodes.max(15), Miss::Size);
        for _ in 0..drafts {
            let Some(draft) = shape::draft(&recipe, dice) else { continue };
            for _ in 0..DRAFT_TRIES {
                let program = shape::vary(&draft, &pool.given, dice);
                match judge(&pool.question(&program), wanted) {
                    Ok(profile) => pool.programs.push((program, profile)),
                    Err(miss) => {
                        let other_numbers_may_do = miss == Miss::Numbers;
                        nearest = nearest.max(miss);
                        if other_numbers_may_do {
                            continue;
                        }
                    }
                }
                break;
            }
            if pool.programs.len() == POOL {
                break;
            }
        }
        if pool.programs.is_empty() {
            return Err(unmet(nearest, wanted, drafts));
        }
        pool.level();
        Ok(pool)
    }

    /// Keeps the programs that end alike and take about the median work. A number is a likelier
    /// distractor than an error, so the way of ending with the most values wins, if it is not rare.
    fn level(&mut self) {
        let all = || self.programs.iter().map(|(_, profile)| &profile.endings);
        let merit = |endings: &&Vec<&str>| {
            let count = all().filter(|other| other == endings).count();
            (count >= RARE, endings.iter().filter(|&&ending| ending == "value").count(), count)
        };
        let endings = all().max_by_key(merit).cloned();
        self.programs.retain(|(_, profile)| Some(&profile.endings) == endings.as_ref());
        self.programs.sort_by_key(|(_, profile)| profile.work);
        let median = self.programs[self.programs.len() / 2].1.work;
        self.programs.retain(|(_, it)| it.work.abs_diff(median) * 100 <= median * WORK_SPREAD);
    }

    /// It cannot fail: at worst a paper gets a program of the pool as it is.
    pub fn draw(&self, dice: &mut Dice) -> Question {
        for _ in 0..PAPER_TRIES {
            let (program, profile) = dice.pick(&self.programs);
            let question = self.question(&shape::vary(program, &self.given, dice));
            if judge(&question, self.wanted).as_ref() == Ok(profile) {
                return question;
            }
        }
        self.question(&dice.pick(&self.programs).0)
    }

    fn question(&self, program: &str) -> Question {
        let mut question = self.blank.clone();
        question.spec.program = Some(program.into());
        question
    }
}

fn recipe(spec: &Spec, wanted: Wanted) -> Result<Recipe, Diagnostic> {
    let language = spec.language.built_in()?;
    if !language.is_expression() {
        let fault =
            Diagnostic::option("generate", format!("{language} programs are not generated"));
        return Err(fault.hint("write a `program` with holes, and `vary` them"));
    }
    // These ask for a program, or would print their answer as what is given.
    if [Kind::Witness, Kind::Program, Kind::Free].contains(&spec.kind) {
        let message = format!("a `{}` question cannot be generated", spec.kind);
        return Err(Diagnostic::option("generate", message).hint("write it with holes to `vary`"));
    }
    if !(1..=MOST_NODES).contains(&wanted.nodes) {
        return Err(Diagnostic::option("generate", format!("`nodes` goes from 1 to {MOST_NODES}")));
    }
    let given = Given::parse(spec.given.as_deref().unwrap_or(""), language)
        .map_err(|why| Diagnostic::option("given", why))?;
    Ok(Recipe { given, ..Recipe::new(language, Style::Lesson, wanted.nodes) })
}

/// Names the constraint that stopped the drafts which came nearest.
fn unmet(nearest: Miss, Wanted { nodes, largest }: Wanted, drafts: usize) -> Diagnostic {
    let none = format!("none of {} of about {nodes} nodes", words::count(drafts, "draft"));
    let (field, message, hint) = match nearest {
        Miss::Size | Miss::Untidy => (
            "generate".into(),
            format!(
                "no program of about {nodes} nodes uses every name that it declares or is given"
            ),
            "raise `nodes`",
        ),
        Miss::Invalid { field, message } => (
            field,
            format!("{none} makes this question: {message}"),
            "correct that, or write a `program` with holes",
        ),
        Miss::Clash { message, .. } => (
            "distractors".into(),
            format!("{none} tells these semantics apart: {message}"),
            "drop that distractor, raise `nodes`, or write a `program` with holes; some semantics differ only with a name in `given`, and some never do",
        ),
        Miss::Numbers => (
            "generate".into(),
            format!("{none} keeps its numbers from 0 to {largest}"),
            "raise `largest`, or lower `nodes`",
        ),
    };
    Diagnostic::option(&field, message).hint(hint)
}
