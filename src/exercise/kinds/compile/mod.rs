//! `compile`: CIL by hand for an open expression, compared with it on many values of its free names.

mod closed;
mod steering;
#[cfg(all(test, feature = "cli"))]
mod tests;
mod trials;

use super::Loaded;
use crate::cil::{self, Assembly};
use crate::exercise::context::Context;
use crate::exercise::ending;
use crate::exercise::fact::{Fact, Label};
use crate::exercise::marking::Marking;
use crate::exercise::question::{Question, Solution};
use crate::exercise::variants;
use crate::expr::Name;
use crate::locale::{Message, Prose, message};
use crate::program::{Execution, Program, Setup};
use crate::run::{Constant, ErrorKind, Given, Outcome, Scope, Semantics};
use crate::source::{Diagnostic, Fault, Language, Source, lex, words};
use trials::{Finding, Pair};

/// The values that free names take in turn: both signs and zero, and none a simple multiple of another.
const VALUES: [i32; 13] = [7, 3, -5, 2, 11, 0, 19, -2, 1, 4, -13, 6, 100];

struct Compile {
    context: Context,
    expression: Program,
    /// The expression's own listing.
    model: String,
    /// The settings of the free names that are tried first. All give the same names in one order.
    settings: Vec<Given>,
    /// The first of them on which the expression has a value.
    example: Given,
}

pub(super) fn load(context: &Context) -> Loaded {
    let expression = context.expression()?;
    if context.is_on_paper && expression.main.free().is_empty() {
        return closed::load(context, expression);
    }
    let settings = first_settings(context, expression.main.free(), &expression.source)?;
    let model = cil::compile_bare(&expression, &settings[0])?;
    let (context, example) = (context.clone(), settings[0].clone());
    let mut compile = Compile { context, expression: expression.into(), model, settings, example };

    let runs = compile.settings.iter().map(|given| (given, compile.evaluate(given)));
    let mut values = runs.filter(|(_, run)| run.succeeded());
    let first = values.next();
    let is_varying = first.as_ref().is_some_and(|(_, first)| {
        values.any(|(_, run)| !run.agrees_with(first)) || compile.varies_from(first)
    });
    let Some((example, _)) = first.filter(|_| is_varying) else {
        let fault = Diagnostic::option("program", message!(compile_constant));
        return Err(fault.hint(message!(compile_constant_hint)));
    };
    compile.example = example.clone();
    Ok(Box::new(compile))
}

/// The author's cases, or else [`spread`].
fn first_settings(
    context: &Context,
    free: &[Name],
    source: &Source,
) -> Result<Vec<Given>, Diagnostic> {
    let mut settings = Vec::new();
    for text in context.spec.cases.iter().filter_map(|case| case.given.as_deref()) {
        let given = context.given("cases", text)?;
        let value = |name: &Name| given.get(name).map(|value| (name.clone(), value));
        let ordered = free.iter().map(value).collect::<Option<_>>();
        let incomplete = || Diagnostic::option("cases", message!(compile_incomplete_case));
        settings.push(Given(ordered.ok_or_else(incomplete)?));
    }
    Ok(if settings.is_empty() { spread(free, source) } else { settings })
}

/// Mixed values for the free names, then equal ones at and around each literal.
fn spread(free: &[Name], source: &Source) -> Vec<Given> {
    let given = |value: &dyn Fn(usize) -> i32| {
        let each = free.iter().enumerate();
        Given(each.map(|(index, name)| (name.clone(), Constant::Int(value(index)))).collect())
    };
    let mixed =
        (0..VALUES.len()).map(|shift| given(&|index| VALUES[(shift + index) % VALUES.len()]));
    let literals = literals(source.text()).take(8);
    let edges = literals.chain([0]).flat_map(|n| [n.saturating_sub(1), n, n.saturating_add(1), -n]);
    mixed.chain(edges.map(|n| given(&|_| n))).collect()
}

fn literals(text: &str) -> impl Iterator<Item = i32> {
    lex::scan(text).filter_map(|token| token.text.parse().ok())
}

impl Compile {
    fn setup(&self, given: &Given) -> Setup {
        Setup { given: given.clone(), ..self.context.setup.clone() }
    }

    fn evaluate(&self, given: &Given) -> Execution {
        self.expression.execute(Semantics::new(Scope::Static), &self.setup(given))
    }

    /// Whether the listing that only pushes this value would be caught.
    fn varies_from(&self, run: &Execution) -> bool {
        let value = run.result().replace("true", "1").replace("false", "0");
        let constant = Source::new(&format!("ldc.i4 {value}"));
        let finding = cil::parse(&constant).and_then(|listing| self.compare(&listing, &constant));
        finding.is_ok_and(|finding| match finding {
            Finding::Differs { given, .. } => self.evaluate(&given).succeeded(),
            Finding::Agrees { .. } | Finding::TooSlow => false,
        })
    }

    fn compare(&self, listing: &Assembly, source: &Source) -> Result<Finding, Diagnostic> {
        let model = cil::parse(&Source::new(&self.model))?;
        let is_boolean = self.evaluate(&self.example).result().parse::<bool>().is_ok();
        let literals = literals(self.expression.source.text()).chain(literals(source.text()));
        let pair = Pair { model: &model, listing, is_boolean, steps: self.context.setup.steps };
        pair.compare(&self.settings, literals)
    }

    /// What goes wrong on a setting where the two differ.
    fn difference(
        &self,
        source: &Source,
        given: &Given,
        left_on_stack: usize,
    ) -> Result<Prose, Diagnostic> {
        let listing = Program::parse(Language::Cil, source)?;
        let run = listing.execute(Semantics::new(Scope::Cil), &self.setup(given));
        let (right, given) = (self.evaluate(given), given.to_string());
        let (result, wanted) = (run.result().trim().to_lowercase(), right.result());
        let outcome = &run.run.outcome;
        let what = match (outcome.failure(), ending::cause(outcome)) {
            (Some(failure), _)
                if !right.succeeded() && failure.kind != ErrorKind::DivisionByZero =>
            {
                let line = source.position(failure.span).line;
                message!(compile_fails_otherwise, given, line, cause = &failure.message)
            }
            (Some(failure), _) => {
                let line = source.position(failure.span).line;
                message!(compile_stops, given, line, cause = &failure.message)
            }
            (None, Some(cause)) => message!(compile_does_not_finish, given, cause),
            _ if *outcome == Outcome::Finished && result.is_empty() => {
                message!(compile_leaves_nothing, given)
            }
            _ if left_on_stack > 1 => message!(compile_leaves_more, given, count = left_on_stack),
            _ if !right.succeeded() => {
                message!(compile_must_fail, given, result = words::shorten(&result, 40))
            }
            _ => message!(compile_differs, given, result = words::shorten(&result, 40), wanted),
        };
        let wraps = (run.run.wrapped || right.run.wrapped).then(|| message!(compile_wraps));
        Ok(Prose::from(what).sentence(wraps.map(Prose::from).unwrap_or_default()))
    }

    fn mark_listing(&self, source: &Source) -> Result<Marking, Diagnostic> {
        Ok(match self.compare(&cil::parse(source)?, source)? {
            Finding::Agrees { trials } => Marking::correct(message!(compile_correct, trials)),
            Finding::Differs { given, left_on_stack } => {
                Marking::wrong(self.difference(source, &given, left_on_stack)?)
            }
            Finding::TooSlow => Marking::unreadable(message!(compile_too_slow)).though_read(),
        })
    }
}

impl Question for Compile {
    fn task(&self) -> Prose {
        message!(compile_task).into()
    }

    fn form(&self) -> Prose {
        message!(compile_form).into()
    }

    fn facts(&self) -> Vec<Fact> {
        let each = self.example.0.iter().enumerate();
        let locals: Vec<_> = each.map(|(index, (name, _))| format!("{index}: {name}")).collect();
        vec![Fact::new(Label::Locals, locals.join(", "))]
    }

    fn mark(&self, answer: &str) -> Marking {
        let source = Source::new(answer.trim_end().trim_matches('`'));
        self.mark_listing(&source).unwrap_or_else(|fault| {
            if fault.fault == Fault::Syntax {
                return Marking::unparsed(&fault, &source);
            }
            let line = source.position(fault.span).line;
            Marking::wrong(message!(compile_invalid, line, cause = fault.message))
        })
    }

    /// A listing may do anything in place of a branch that no trial takes.
    fn warnings(&self) -> Vec<Message> {
        let trapped = self.expression.expression().map(variants::with_a_branch_trapped);
        for (branch, trapped) in trapped.into_iter().flatten() {
            let finding = cil::compile_bare(&trapped, &self.example).and_then(|listing| {
                self.compare(&cil::parse(&Source::new(&listing))?, &self.expression.source)
            });
            if matches!(finding, Ok(Finding::Agrees { .. })) {
                let branch = words::squeeze(self.expression.source.slice(branch));
                return vec![message!(
                    compile_branch_untried,
                    branch = words::shorten(&branch, 40)
                )];
            }
        }
        Vec::new()
    }

    fn solution(&self) -> Solution {
        let given = self.example.to_string();
        let solved = self.context.solved(
            self.model.trim_end(),
            &Source::new(&self.model),
            &[("show", "cil"), ("with", "cil"), ("given", &given)],
        );
        Solution { language: Language::Cil, ..solved }
    }
}
