//! The answer and the distractors of a question, as the exercises compute them.

use super::record::{Distractor, Question};
use crate::exercise::{Exercise, Spec, Verdict, explain_rival};
use crate::locale::Prose;
use crate::program::{Execution, Program, Setup};
use crate::run::{Outcome, Semantics};
use crate::source::{Diagnostic, Source};
use crate::view::Request;

/// The question with its answer, its distractors' answers and its right letter computed afresh.
pub fn solve(question: &Question) -> Result<Question, Diagnostic> {
    let exercise = Exercise::new(question.spec.clone())?;
    let distractors = question.distractors.iter().map(|Distractor { semantics, .. }| {
        let rival = Exercise::new(Spec { with: Some(semantics.clone()), ..question.spec.clone() });
        let answer = rival.map_err(|fault| fault.in_option("distractors"))?.solution().answer;
        Ok(Distractor { answer, semantics: semantics.clone() })
    });
    let distractors = distractors.collect::<Result<_, Diagnostic>>()?;
    let answer = exercise.solution().answer;
    let letter = right_letter(question, &exercise, &answer);
    Ok(Question { answer, letter, distractors, ..question.clone() })
}

pub fn right_letter(question: &Question, exercise: &Exercise, answer: &str) -> Option<char> {
    let accepted = |(_, option): &(char, &str)| exercise.mark(option).verdict == Verdict::Correct;
    let same = question.lettered().find(|&(_, option)| option == answer);
    same.or_else(|| question.lettered().find(accepted)).map(|(letter, _)| letter)
}

/// A program's runs: under the semantics asked about, then under each distractor's.
pub struct Runs {
    pub program: Program,
    pub setup: Setup,
    pub all: Vec<Execution>,
}

/// Two semantics that a program does not tell apart.
pub struct Clash {
    /// How many distractors were told apart before.
    pub after: usize,
    pub message: String,
}

impl Runs {
    pub fn new(question: &Question) -> Result<Self, Diagnostic> {
        let spec = &question.spec;
        let language = spec.language.built_in()?;
        let source = Source::new(spec.program.as_deref().unwrap_or(""));
        let program = Program::parse(language, &source)?;
        let request = Request::new(language, Source::new(""), spec.run_settings());
        let setup = request.map_err(|mut faults| faults.0.swap_remove(0))?.setup;
        let asked = spec.with.as_deref().unwrap_or("static");
        let names = [asked].into_iter().chain(question.distractors.iter().map(|d| &*d.semantics));
        let run = |name| {
            let list =
                Semantics::parse_list(name).map_err(|why| Diagnostic::option("with", why))?;
            Ok(program.execute(list[0], &setup))
        };
        let all = names.map(run).collect::<Result<_, Diagnostic>>()?;
        Ok(Runs { program, setup, all })
    }

    /// The first two runs whose answers a student could not tell apart.
    pub fn clash(&self) -> Option<Clash> {
        // Outputs are marked word by word, and a failed run may be answered by its error alone.
        let alike = |a: &Execution, b: &Execution| {
            a.agrees_with(b) || a.result().split_whitespace().eq(b.result().split_whitespace())
        };
        self.all.iter().enumerate().find_map(|(index, run)| {
            let earlier = self.all[..index].iter().find(|earlier| alike(earlier, run))?;
            let message =
                format!("`{}` gives the same answer as `{}`", run.semantics, earlier.semantics);
            Some(Clash { after: index - 1, message })
        })
    }

    pub fn meets_a_limit(&self) -> bool {
        self.all.iter().any(|run| matches!(run.run.outcome, Outcome::Limit(_)))
    }

    /// What choosing a distractor reveals.
    pub fn reveals(&self, distractor: usize) -> Prose {
        let (right, rival) = (&self.all[0], &self.all[distractor + 1]);
        if right.agrees_with(rival) {
            return format!("Under {} the answer is the same.", rival.semantics.phrase()).into();
        }
        explain_rival(&self.program, &self.setup, right, rival)
    }
}
