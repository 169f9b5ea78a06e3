//! `program`: a program that passes cases of input and output.

use super::Loaded;
use crate::exercise::answer::{self, Claim};
use crate::exercise::{Case, Context, Marking, Question, Solution};
use crate::expr::{self, Expr, Form};
use crate::locale::Prose;
use crate::program::{Execution, Program, Setup};
use crate::run::{Outcome, Scope, Semantics};
use crate::source::{Diagnostic, Language, Source, words};
use crate::view::diff::Diff;

/// The cases that the statement shows as examples.
const SHOWN_CASES: usize = 2;

/// Once this many cases have met a limit, the rest count as failed without being run.
const MOST_RUNAWAYS: usize = 2;

struct Passing {
    context: Context,
    semantics: Semantics,
    trials: Vec<Trial>,
}

/// A case, understood.
struct Trial {
    setup: Setup,
    /// What an expression, which is then a function, is called with.
    arguments: Option<Vec<Expr>>,
    /// What the case puts in, as the author wrote it.
    stimulus: String,
    output: String,
}

pub(super) fn load(context: &Context) -> Loaded {
    let semantics = context.semantics(
        crate::program::usual_semantics(context.language)
            .pop()
            .unwrap_or(Semantics::new(Scope::Static)),
    )?;
    if context.spec.cases.is_empty() {
        return Err(Diagnostic::option("kind", "a `program` exercise needs cases")
            .hint("add `[[cases]]`, each with an `input` and an `output`"));
    }
    let trials =
        context.spec.cases.iter().map(|case| trial(case, context)).collect::<Result<_, _>>()?;
    Ok(Box::new(Passing { context: context.clone(), semantics, trials }))
}

fn trial(case: &Case, context: &Context) -> Result<Trial, Diagnostic> {
    let output = case.output.as_deref().ok_or_else(|| {
        Diagnostic::option("cases", "a case has no `output`").hint("add what the program must give")
    })?;
    let (mut setup, mut arguments) = (context.setup.clone(), None);
    let own = context.given("cases", case.given.as_deref().unwrap_or(""))?;
    setup.given.0.retain(|(name, _)| own.get(name).is_none());
    setup.given.0.extend(own.0);
    match &case.input {
        Some(input) if context.language.is_expression() => {
            let call = expr::parse(&Source::new(&format!("f({input})")), Language::Calcf)
                .map_err(|fault| fault.in_option("cases"))?;
            if matches!(context.language, Language::Fun | Language::Obj)
                || !matches!(call.main.form, Form::Call)
            {
                return Err(Diagnostic::option(
                    "cases",
                    "this `input` cannot be the arguments of a function",
                )
                .hint("use `given = \"n=3\"`"));
            }
            arguments = Some(call.main.children[1..].to_vec());
        }
        Some(input) => setup.input = Source::new(input).text().to_owned(),
        None => {}
    }
    let stimulus = [&case.given, &case.input]
        .into_iter()
        .flatten()
        .map(|text| text.trim())
        .collect::<Vec<_>>()
        .join("; ");
    Ok(Trial { setup, arguments, stimulus, output: Source::new(output).text().to_owned() })
}

impl Passing {
    fn run(&self, program: &Program, trial: &Trial) -> Execution {
        let (Some(function), Some(arguments)) = (program.expression(), &trial.arguments) else {
            return program.execute(self.semantics, &trial.setup);
        };
        let children = [&function.main].into_iter().chain(arguments).cloned().collect();
        let main = Expr::new(Form::Call, children, function.main.span);
        Program::from(expr::Program { main, ..function.clone() })
            .execute(self.semantics, &trial.setup)
    }

    fn passes(&self, run: &Execution, trial: &Trial) -> bool {
        match &run.output {
            Some(output) if run.run.outcome == Outcome::Finished => output
                .trim_end()
                .lines()
                .map(str::trim_end)
                .eq(trial.output.trim_end().lines().map(str::trim_end)),
            Some(_) if !run.succeeded() => trial.output.trim() == run.result(),
            _ => Claim::read(&trial.output, self.context.language)
                .is_some_and(|claim| claim.holds_of(run)),
        }
    }
}

impl Question for Passing {
    fn task(&self) -> Prose {
        "Write a program that passes every case.".into()
    }

    fn form(&self) -> Prose {
        let what = if self.trials[0].arguments.is_some() { "a function" } else { "a program" };
        format!(
            "Write {what} in {}. It is run on {}.",
            self.context.language,
            words::count(self.trials.len(), "case")
        )
        .into()
    }

    fn facts(&self) -> Vec<(&'static str, String)> {
        let flat = |text: &str| text.trim().replace('\n', " ⏎ ");
        let examples = self.trials.iter().take(SHOWN_CASES).map(|trial| {
            ("example", format!("{}  gives  {}", flat(&trial.stimulus), flat(&trial.output)))
        });
        self.context
            .spec
            .with
            .iter()
            .map(|_| ("semantics", self.semantics.to_string()))
            .chain(examples)
            .collect()
    }

    fn mark(&self, answer: &str) -> Marking {
        let program = match answer::program(answer, self.context.language) {
            Ok(program) => program,
            Err(marking) => return *marking,
        };
        let (total, mut passed, mut runaways, mut first_failure) = (self.trials.len(), 0, 0, None);
        for trial in &self.trials {
            let run = self.run(&program, trial);
            if self.passes(&run, trial) {
                passed += 1;
                continue;
            }
            runaways += usize::from(matches!(run.run.outcome, Outcome::Limit(_)));
            first_failure.get_or_insert((trial, run));
            if runaways == MOST_RUNAWAYS {
                break;
            }
        }
        let Some((trial, run)) = first_failure else {
            return Marking::correct("It passes every case.");
        };
        let mut feedback = Prose::from(format!(
            "It passes {passed} of {}. The first to fail",
            words::count(total, "case")
        ));
        feedback = match &*trial.stimulus {
            "" => feedback.text(" has no input."),
            stimulus => feedback
                .text(" has ")
                .code(words::shorten(&stimulus.replace('\n', " ⏎ "), 200))
                .text("."),
        };
        if let Some(message) = run.run.outcome.message() {
            let place = run
                .run
                .outcome
                .failure()
                .map_or(String::new(), |f| format!(" at {}", program.source.position(f.span)));
            feedback = feedback.text(format!(" The run stops{place}: {message}."));
        }
        let diff =
            Diff::of_texts(["expected".into(), "yours".into()], [&trial.output, &run.transcript()]);
        Marking { diff: Some(diff), ..Marking::wrong(feedback).partly(passed, total) }
    }

    fn solution(&self) -> Solution {
        let (answer, trial) =
            (self.context.spec.solution.as_deref().unwrap_or("").trim_end(), &self.trials[0]);
        let program = match &trial.arguments {
            Some(_) if !answer.is_empty() => format!(
                "({answer}\n)({})",
                self.context.spec.cases[0].input.as_deref().unwrap_or("")
            ),
            _ => answer.to_owned(),
        };
        let options = [
            ("with", &*self.semantics.to_string()),
            ("given", &trial.setup.given.to_string()),
            ("input", &trial.setup.input),
        ];
        self.context.solved(answer, &Source::new(&program), &options)
    }
}
