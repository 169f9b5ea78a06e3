//! `compile`: CIL by hand for an open expression, run on several values of its free names.

use super::Loaded;
use crate::cil;
use crate::exercise::{Context, Marking, Question, Solution};
use crate::locale::Prose;
use crate::program::{Execution, Program, Setup};
use crate::run::{Constant, Given, Outcome, Scope, Semantics};
use crate::source::{Diagnostic, Language, Source, lex, words};

/// The values that free names take in turn: both signs and zero, and none a simple multiple of another.
const VALUES: [i32; 13] = [7, 3, -5, 2, 11, 0, 19, -2, 1, 4, -13, 6, 100];

struct Compile {
    context: Context,
    model: String,
    /// Each setting of the free names, with the expression's result there.
    trials: Vec<(Setup, Execution)>,
}

pub(super) fn load(context: &Context) -> Loaded {
    let expression = context.expression()?;
    let free: Vec<_> = expression.main.free().to_vec();
    let cases = context.spec.cases.iter().filter_map(|case| case.given.as_deref());
    let mut settings =
        cases.map(|text| context.given("cases", text)).collect::<Result<Vec<_>, _>>()?;
    if settings.is_empty() {
        settings = spread(&free, &expression.source);
    }
    for given in &mut settings {
        let value = |name: &crate::expr::Name| given.get(name).map(|value| (name.clone(), value));
        let ordered = free.iter().map(value).collect::<Option<_>>();
        *given = Given(ordered.ok_or_else(|| {
            Diagnostic::option("cases", "a case does not give every free name a value")
        })?);
    }
    let model = cil::compile_bare(&expression, &settings[0])?;
    let program = Program::from(expression);
    let trial = |given| {
        let setup = Setup { given, ..context.setup.clone() };
        let run = program.execute(Semantics::new(Scope::Static), &setup);
        (setup, run)
    };
    let trials: Vec<_> =
        settings.into_iter().map(trial).filter(|(_, run)| run.succeeded()).collect();
    if trials.iter().all(|(_, run)| run.agrees_with(&trials[0].1)) {
        let fault = Diagnostic::option(
            "program",
            "the value does not depend on a free name, so a constant would pass",
        );
        return Err(
            fault.hint("use a free name, or add `[[cases]]` with a `given` that changes the value")
        );
    }
    Ok(Box::new(Compile { context: context.clone(), model, trials }))
}

/// Values for the free names: mixed ones, then equal ones at and around each literal, where a
/// wrong comparison shows.
fn spread(free: &[crate::expr::Name], source: &Source) -> Vec<Given> {
    let given = |value: &dyn Fn(usize) -> i32| {
        Given(
            free.iter()
                .enumerate()
                .map(|(i, name)| (name.clone(), Constant::Int(value(i))))
                .collect(),
        )
    };
    let mixed = (0..VALUES.len()).map(|turn| given(&|index| VALUES[(turn + index) % VALUES.len()]));
    let literals =
        lex::scan(source.text()).filter_map(|token| token.text.parse::<i32>().ok()).take(8);
    let edges = literals.chain([0]).flat_map(|n| [n.saturating_sub(1), n, n.saturating_add(1), -n]);
    mixed.chain(edges.map(|n| given(&|_| n))).collect()
}

impl Question for Compile {
    fn task(&self) -> Prose {
        "Write CIL that computes this expression, whatever the values of its free names.".into()
    }

    fn form(&self) -> Prose {
        "Write one instruction to a line, and leave the value on the stack. Load a free name by its name or by its number.".into()
    }

    fn facts(&self) -> Vec<(&'static str, String)> {
        let locals = self.trials[0]
            .0
            .given
            .0
            .iter()
            .enumerate()
            .map(|(index, (name, _))| format!("{index}: {name}"));
        vec![("locals", locals.collect::<Vec<_>>().join(", "))]
    }

    fn mark(&self, answer: &str) -> Marking {
        let source = Source::new(answer);
        let listing = match Program::parse(Language::Cil, &source) {
            Ok(listing) => listing,
            Err(fault) if fault.fault == crate::source::Fault::Syntax => {
                return Marking::unparsed(&fault, &source);
            }
            Err(fault) => {
                return Marking::wrong(format!(
                    "On line {}, {}.",
                    source.position(fault.span).line,
                    fault.message
                ));
            }
        };
        for (setup, right) in &self.trials {
            let run = listing.execute(Semantics::new(Scope::Cil), setup);
            let (result, wanted) = (run.result().trim().to_lowercase(), right.result());
            // On the stack a boolean is 1 or 0.
            if result == wanted || matches!((&*result, &*wanted), ("1", "true") | ("0", "false")) {
                continue;
            }
            let what = match &run.run.outcome {
                Outcome::Finished if result.is_empty() => "it leaves nothing on the stack".into(),
                outcome => match (outcome.failure(), outcome.message()) {
                    (Some(failure), _) => format!(
                        "it stops on line {}: {}",
                        source.position(failure.span).line,
                        failure.message
                    ),
                    (_, Some(message)) => format!("it does not finish: {message}"),
                    _ => format!(
                        "it gives {}, where the expression is {wanted}",
                        words::shorten(&result, 40)
                    ),
                },
            };
            return Marking::wrong(format!("With `{}` {what}.", setup.given));
        }
        Marking::correct(format!(
            "It agrees with the expression on all {}.",
            words::count(self.trials.len(), "trial")
        ))
    }

    fn solution(&self) -> Solution {
        let given = self.trials[0].0.given.to_string();
        let solved = self.context.solved(
            self.model.trim_end(),
            &Source::new(&self.model),
            &[("show", "cil"), ("with", "cil"), ("given", &given)],
        );
        Solution { language: Language::Cil, ..solved }
    }
}
