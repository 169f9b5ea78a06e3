//! `predict`: a value, an error or an output.

use super::Loaded;
use crate::exercise::answer::{Claim, bare, plain_words, same_words};
use crate::exercise::{Context, Marking, Question, Solution, explain_rival, rivals};
use crate::locale::Prose;
use crate::program::{Execution, Program};
use crate::run::{Limit, Outcome, Scope, Semantics};
use crate::source::{Diagnostic, Language, words};

struct Predict {
    context: Context,
    program: Program,
    right: Execution,
}

pub(super) fn load(context: &Context) -> Loaded {
    let program = context.program()?;
    program.faults().first().cloned().map_or(Ok(()), Err)?;
    let usual = if context.language == Language::Cil { Scope::Cil } else { Scope::Static };
    let right = program.execute(context.semantics(Semantics::new(usual))?, &context.setup);
    match &right.run.outcome {
        Outcome::Inapplicable(reason) => Err(Diagnostic::option("with", reason)),
        Outcome::Limit(Limit::Steps(steps)) if ends(&program, &right, context) => {
            let steps = words::thousands(*steps);
            let message = format!(
                "this program ends, but not within {steps} steps, so its answer would be `loops`"
            );
            let hint =
                format!("make it shorter, or set `steps = {}`", context.patient_setup().steps);
            Err(Diagnostic::option("program", message).hint(hint))
        }
        _ if right.is_function() && right.function.is_none() => {
            Err(Diagnostic::option("with", "a compiled function has no text to predict")
                .hint("use `static`"))
        }
        _ => Ok(Box::new(Predict { context: context.clone(), program, right })),
    }
}

/// Whether a run that was cut off is only slow.
fn ends(program: &Program, cut: &Execution, context: &Context) -> bool {
    let longer = program.execute(cut.semantics, &context.patient_setup());
    !matches!(longer.run.outcome, Outcome::Limit(_))
}

impl Predict {
    /// For a wrong answer that no misconception explains.
    fn advice(&self, answer: &str) -> String {
        let output = self.right.output.as_deref().unwrap_or("").split_whitespace();
        let right = answer
            .split_whitespace()
            .zip(output)
            .take_while(|(ours, theirs)| same_words(ours, theirs))
            .count();
        match self.context.language {
            Language::Cil => "That is not the result. Write down the stack after each instruction.".into(),
            _ if right > 0 && same_words(answer, self.right.output.as_deref().unwrap_or("")) => "That is the output, but the run does not end well.".into(),
            _ if right > 0 => format!("The output is right for {}, and not after that.", words::count(right, "word")),
            _ => "That is not the result, under this semantics or any other. Go through the run one step at a time.".into(),
        }
    }
}

impl Question for Predict {
    fn task(&self) -> Prose {
        let verb = if self.right.output.is_some() { "print" } else { "give" };
        format!("What does this program {verb} under {}?", self.right.semantics.phrase()).into()
    }

    fn form(&self) -> Prose {
        match self.context.language {
            Language::Blaise => "Write the output, or `nothing`; if the run fails, add the error on a last line, as in `error: overflow`.",
            Language::Fun | Language::Obj => "Write the value, the kind of an error (as in `error: overflow`), `stuck`, or `loops`.",
            Language::Cil => "Write the value left on the stack, the output, or the kind of an error (as in `error: overflow`).",
            _ => "Write an integer, a boolean, a function in full, the kind of an error (as in `error: overflow`), `stuck`, or `loops`.",
        }
        .into()
    }

    fn facts(&self) -> Vec<(&'static str, String)> {
        vec![("semantics", self.right.semantics.to_string())]
    }

    fn mark(&self, answer: &str) -> Marking {
        let language = self.context.language;
        let claim = Claim::read(answer, language);
        if claim.is_none() && language.is_expression() {
            return Marking::unreadable("it is not one value or one error");
        }
        let gives = |run: &Execution| match &run.output {
            Some(output) if !matches!(run.run.outcome, Outcome::Value(_)) => {
                prints(answer, output, run)
            }
            _ => claim.as_ref().is_some_and(|claim| claim.holds_of(run)),
        };
        if gives(&self.right) && language == Language::Cil {
            return Marking::correct("That is what the listing gives.");
        }
        if gives(&self.right) {
            return Marking::correct(format!(
                "That is what {} gives.",
                self.right.semantics.phrase()
            ));
        }
        let runs = rivals(self.right.semantics, language)
            .into_iter()
            .map(|rival| self.program.execute(rival, &self.context.setup));
        let matching: Vec<_> = runs.filter(gives).collect();
        let feedback = match (matching.first(), &claim, &self.right.run.outcome) {
            (Some(rival), ..) => {
                explain_rival(&self.program, &self.context.setup, &self.right, rival)
            }
            (_, Some(Claim::Error(_)), Outcome::Error(_)) => {
                "The run does fail, but with another kind of error.".into()
            }
            _ => self.advice(answer).into(),
        };
        Marking::wrong(feedback).matching(matching.iter().map(|run| run.semantics).collect())
    }

    fn solution(&self) -> Solution {
        let (semantics, language) = (self.right.semantics, self.context.language);
        let show = match semantics.scope {
            Scope::Cil => "cil",
            Scope::Subst | Scope::Naive => "steps",
            _ if language == Language::Blaise => "env",
            _ => "trace",
        };
        let answer =
            match (self.right.result(), self.right.output.as_deref().unwrap_or("").trim_end()) {
                (result, _) if result.trim().is_empty() => "nothing".into(),
                (result, output)
                    if self.right.run.outcome.failure().is_some() && !output.is_empty() =>
                {
                    format!("{output}\n{result}")
                }
                (result, _) => result,
            };
        self.context.solved(
            answer,
            &self.program.source,
            &[("show", show), ("with", &semantics.to_string())],
        )
    }
}

/// Whether an answer tells what a program wrote. Of a run that fails it may tell just the error.
fn prints(answer: &str, output: &str, run: &Execution) -> bool {
    if run.succeeded() {
        let says_nothing = output.trim().is_empty()
            && ["nothing", "no output", "none"].contains(&&*plain_words(answer));
        return same_words(answer, output) || same_words(bare(answer), output) || says_nothing;
    }
    let words: Vec<_> = answer.split_whitespace().collect();
    let (before, after) = words.split_at(output.split_whitespace().count().min(words.len()));
    let tells = |ending: &str| Claim::ending(ending).is_some_and(|claim| claim.holds_of(run));
    let is_only_the_error = || {
        words.len() <= 5
            && !answer.trim().contains('\n')
            && answer.trim().starts_with(char::is_alphabetic)
    };
    (same_words(&before.join(" "), output) && tells(&after.join(" ")))
        || (is_only_the_error() && tells(answer))
}
