//! The answer and the distractors of a question, as the exercises compute them.

use super::record::{Distractor, Question};
use crate::exercise::{Exercise, Spec, Verdict, ending, explain_rival};
use crate::locale::{Message, Prose, message};
use crate::program::{Execution, Program, Setup};
use crate::run::{Outcome, Semantics};
use crate::source::{Diagnostic, Language, Source};
use crate::view::Request;

/// The question with its answer, its distractors' answers and its right letter computed afresh.
pub(super) fn solve(question: &Question) -> Result<Question, Diagnostic> {
    let exercise = question.exercise()?;
    let mut distractors = Vec::new();
    for Distractor { semantics, .. } in &question.distractors {
        let (with, mistakes) = (Some(semantics.clone()), Vec::new());
        let rival = Exercise::on_paper(Spec { with, mistakes, ..question.spec.clone() });
        let answer = rival.map_err(|fault| fault.in_option("distractors"))?.solution().answer;
        let answer = question.as_recorded(answer);
        distractors.push(Distractor { answer, semantics: semantics.clone() });
    }
    let answer = question.as_recorded(exercise.solution().answer);
    let letter = right_letter(question, &exercise, &answer);
    Ok(Question { answer, letter, distractors, ..question.clone() })
}

fn right_letter(question: &Question, exercise: &Exercise, answer: &str) -> Option<char> {
    let accepted = |(_, option): &(char, &str)| exercise.mark(option).verdict == Verdict::Correct;
    let same = question.lettered().find(|&(_, option)| option == answer);
    same.or_else(|| question.lettered().find(accepted)).map(|(letter, _)| letter)
}

/// How a question runs a program: under the semantics asked about, then under each distractor's.
pub(super) struct Runner {
    pub(super) language: Language,
    pub(super) setup: Setup,
    pub(super) semantics: Vec<Semantics>,
}

/// What a [`Runner`] makes of one program.
pub(super) struct Runs {
    pub(super) program: Program,
    pub(super) setup: Setup,
    pub(super) all: Vec<Execution>,
}

/// Two semantics that a program does not tell apart.
#[derive(Debug)]
pub(super) struct Clash {
    /// How many distractors were told apart before.
    pub(super) after: usize,
    earlier: Semantics,
    later: Semantics,
}

impl Clash {
    pub(super) fn message(&self) -> Message {
        message!(exam_clash, earlier = self.earlier.to_string(), later = self.later.to_string())
    }
}

impl Runner {
    pub(super) fn new(question: &Question) -> Result<Self, Diagnostic> {
        let (spec, mut semantics) = (&question.spec, Vec::new());
        let language = spec.whole_language()?;
        let request = Request::new(language, Source::new(""), spec.run_settings());
        let mut setup = request.map_err(|mut faults| faults.0.swap_remove(0))?.setup;
        let mut usual = Some("static");
        if let Some(authored) = language.authored() {
            usual = authored.semantics.first().map(|first| first.name);
            setup.typing = spec.rules.as_deref().and_then(|name| authored.typing(name).ok());
        }
        for name in spec
            .with
            .as_deref()
            .or(usual)
            .into_iter()
            .chain(question.distractors.iter().map(|d| &*d.semantics))
        {
            let list = Semantics::list_in(language, name);
            semantics.extend(list.map_err(|why| why.in_option("with"))?);
        }
        Ok(Runner { language, setup, semantics })
    }

    pub(super) fn run(&self, program: Program) -> Runs {
        let all = self.semantics.iter().map(|&it| program.execute(it, &self.setup)).collect();
        Runs { program, setup: self.setup.clone(), all }
    }
}

impl Runs {
    /// Those of a question's own program.
    pub(super) fn new(question: &Question) -> Result<Self, Diagnostic> {
        let mut runs = Self::within_limits(question)?;
        let is_declared = question.spec.loops == Some(true);
        for run in runs.all.iter_mut().filter(|run| run.undecided().is_some()) {
            *run = ending::settled(&runs.program, run.semantics, &runs.setup, is_declared);
        }
        Ok(runs)
    }

    /// The same, but a run that meets a limit is left at that.
    pub(super) fn within_limits(question: &Question) -> Result<Self, Diagnostic> {
        let runner = Runner::new(question)?;
        let source = Source::new(question.spec.program.as_deref().unwrap_or(""));
        Ok(runner.run(Program::parse(runner.language, &source)?))
    }

    /// The first two runs whose answers a student could not tell apart.
    pub(super) fn clash(&self) -> Option<Clash> {
        // Outputs are marked word by word, and a failed run earns marks by its error alone.
        let alike = |a: &Execution, b: &Execution| {
            a.agrees_with(b) || a.result().split_whitespace().eq(b.result().split_whitespace())
        };
        self.all.iter().enumerate().find_map(|(index, run)| {
            let earlier = self.all[..index].iter().find(|earlier| alike(earlier, run))?;
            Some(Clash { after: index - 1, earlier: earlier.semantics, later: run.semantics })
        })
    }

    pub(super) fn meets_a_limit(&self) -> bool {
        self.all.iter().any(|run| matches!(run.run.outcome, Outcome::Limit(_)))
    }

    /// What choosing a distractor reveals.
    pub(super) fn reveals(&self, distractor: usize) -> Prose {
        let (right, rival) = (&self.all[0], &self.all[distractor + 1]);
        if right.agrees_with(rival) {
            return message!(key_same_answer, semantics = rival.semantics.phrase()).into();
        }
        explain_rival(&self.program, &self.setup, right, rival)
    }
}
