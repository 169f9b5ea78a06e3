//! `program`: a program that passes the author's cases, and further ones made from the sample.

use std::cell::OnceCell;
use std::collections::{HashMap, HashSet};

use super::{Loaded, defined};
use crate::exercise::answer::{self, Reader};
use crate::exercise::cases::{self, Inputs};
use crate::exercise::context::Context;
use crate::exercise::ending;
use crate::exercise::fact::{Fact, Label};
use crate::exercise::marking::Marking;
use crate::exercise::question::{Question, Solution};
use crate::exercise::spec::{Case, Spec};
use crate::exercise::variants;
use crate::expr::{self, Construct, Expr, Form};
use crate::locale::{Message, Prose, message};
use crate::program::{Execution, Program, Setup, usual_semantics};
use crate::run::{Limit, Outcome, Scope, Semantics};
use crate::source::{Diagnostic, Language, Source, words};
use crate::view::diff::Diff;

/// The cases that the statement shows as examples.
const SHOWN_CASES: usize = 2;

/// Once this many cases have met a limit, the rest count as failed without being run.
const MOST_RUNAWAYS: usize = 2;

/// The further cases that are wanted, the inputs that are drawn to find them, and the runs of the
/// sample that may come to nothing.
const FURTHER_CASES: usize = 200;
const MOST_ATTEMPTS: usize = 5_000;
const MOST_DISCARDED: usize = 200;

/// On a further case, an answer may take this many times the steps of the sample.
const LEEWAY: u64 = 20;

/// Of a further case. A page holds them all.
const MOST_OUTPUT_BYTES: usize = 2_000;

struct Passing {
    context: Context,
    semantics: Semantics,
    written: Vec<Trial>,
    inputs: Inputs,
    /// Smallest first. They are made only when an answer, a page or a paper needs them.
    further: OnceCell<Vec<Trial>>,
}

/// A case, understood.
struct Trial {
    case: Case,
    setup: Setup,
    /// What an expression, which is then a function, is called with.
    arguments: Option<Vec<Expr>>,
    output: String,
}

/// How an answer did on some cases.
struct Tally<'t> {
    passed: usize,
    total: usize,
    first_failure: Option<(&'t Trial, Execution)>,
}

pub(super) fn load(context: &Context) -> Loaded {
    let spec = &context.spec;
    let mut usual = usual_semantics(context.language);
    if context.language.authored().is_some() {
        usual.truncate(1);
    }
    let usual = usual.pop().unwrap_or(Semantics::new(Scope::Static));
    let semantics = context.semantics(usual)?;
    if spec.cases.is_empty() {
        let fault = Diagnostic::option("kind", message!(program_no_cases));
        return Err(fault.hint(message!(program_no_cases_hint)));
    }
    let trials = |field, cases: &[Case]| -> Result<Vec<_>, _> {
        cases.iter().map(|case| Trial::new(case.clone(), field, context)).collect()
    };
    let passing = Passing {
        context: context.clone(),
        semantics,
        written: trials("cases", &spec.cases)?,
        inputs: Inputs::new(spec, context.language)?,
        further: match spec.solution {
            Some(_) => OnceCell::new(),
            None => trials("further", &spec.further)?.into(),
        },
    };
    if let Some(sample) = passing.sample() {
        for trial in &passing.written {
            defined::in_case(&sample, trial.case.input.as_deref()).transpose()?;
        }
    }
    passing.check_draw()?;
    Ok(Box::new(passing))
}

impl Trial {
    /// A fault is put in `field`.
    fn new(case: Case, field: &str, context: &Context) -> Result<Self, Diagnostic> {
        let output = case.output.as_deref().ok_or_else(|| {
            Diagnostic::option(field, message!(program_no_output))
                .hint(message!(program_no_output_hint))
        })?;
        let (mut setup, mut arguments) = (context.setup.clone(), None);
        let own = context.given(field, case.given.as_deref().unwrap_or(""))?;
        setup.given.0.retain(|(name, _)| own.get(name).is_none());
        setup.given.0.extend(own.0);
        match &case.input {
            Some(input) if context.language.is_expression() => {
                let language =
                    if context.language.has_cells() { context.language } else { Language::Calcf };
                let call = expr::parse(&Source::new(&format!("f({input})")), language)
                    .map_err(|fault| fault.in_option(field))?;
                let has_functions = ![Language::Fun, Language::Obj].contains(&context.language);
                let (Construct::Call { arguments: written, .. }, true) =
                    (call.main.construct(), has_functions)
                else {
                    let fault = Diagnostic::option(field, message!(program_bad_arguments));
                    return Err(fault.hint(message!(program_bad_arguments_hint)));
                };
                arguments = Some(written.to_vec());
            }
            Some(input) => setup.input = Source::new(input).text().to_owned(),
            None => {}
        }
        Ok(Trial { output: Source::new(output).text().to_owned(), case, setup, arguments })
    }

    /// What the case puts in, on one line.
    fn stimulus(&self) -> String {
        let parts = [&self.case.given, &self.case.input].into_iter().flatten();
        one_line(&parts.map(|text| text.trim()).collect::<Vec<_>>().join("; "))
    }
}

fn one_line(text: &str) -> String {
    text.trim().replace('\n', " ⏎ ")
}

impl Passing {
    fn sample(&self) -> Option<Program> {
        let sample = answer::tidy_program(self.context.spec.solution.as_deref()?);
        answer::program(answer::unfenced(&sample), self.context.language).ok()
    }

    /// An author who writes `draw` must not be left believing that it is used.
    fn check_draw(&self) -> Result<(), Diagnostic> {
        let spec = &self.context.spec;
        let patterns = spec.draw.as_ref().map_or(0, Vec::len);
        if patterns == 0 || !spec.further.is_empty() {
            return Ok(());
        }
        if spec.solution.is_none() {
            let fault = Diagnostic::option("draw", message!(draw_needs_sample));
            return Err(fault.hint(message!(draw_needs_sample_hint)));
        }
        for case in self.inputs.cases(patterns) {
            Trial::new(Case { output: Some(String::new()), ..case }, "draw", &self.context)?;
        }
        // A sample that is at fault itself is reported as such.
        let is_sound = |sample: Program| self.tally(&sample, &self.written).first_failure.is_none();
        if self.make_further(1).is_empty() && self.sample().is_some_and(is_sound) {
            let fault = Diagnostic::option("draw", message!(draw_gives_nothing));
            return Err(fault.hint(message!(draw_gives_nothing_hint)));
        }
        Ok(())
    }

    fn further(&self) -> &[Trial] {
        self.further.get_or_init(|| self.make_further(FURTHER_CASES))
    }

    /// New inputs on which the sample ends well and soon, with what it gives.
    fn make_further(&self, wanted: usize) -> Vec<Trial> {
        let Some(sample) = self.sample() else { return Vec::new() };
        let mut seen: HashSet<_> = self.written.iter().map(Trial::stimulus).collect();
        let (mut further, mut discarded) = (Vec::new(), 0);
        for case in self.inputs.cases(MOST_ATTEMPTS) {
            let case = Case { output: Some(String::new()), ..case };
            let Ok(mut trial) = Trial::new(case, "draw", &self.context) else { continue };
            if !seen.insert(trial.stimulus()) {
                continue;
            }
            let brief = Setup { steps: trial.setup.steps / LEEWAY, ..trial.setup.clone() };
            let run = self.run(&sample, &trial, &brief);
            trial.output = run.transcript().trim_end().to_owned();
            // Right programs may wrap in different ways, so only an author may choose such inputs.
            let may_wrap = self.context.spec.draw.is_some();
            let is_plain = (may_wrap || !run.run.wrapped)
                && !run.is_function()
                && run
                    .term
                    .as_ref()
                    .is_none_or(|(definition, value)| !definition.holds_code(value));
            if run.succeeded() && is_plain && trial.output.len() <= MOST_OUTPUT_BYTES {
                trial.case.output = Some(trial.output.clone());
                further.push(trial);
            } else {
                discarded += 1;
            }
            if further.len() == wanted || discarded == MOST_DISCARDED {
                break;
            }
        }
        further.sort_by_cached_key(|trial| cases::size(&trial.case));
        further
    }

    fn run(&self, program: &Program, trial: &Trial, setup: &Setup) -> Execution {
        match defined::in_case(program, trial.case.input.as_deref()) {
            Some(Ok(whole)) => return whole.execute(self.semantics, setup),
            Some(Err(fault)) => {
                let (semantics, run) =
                    (self.semantics, Outcome::Inapplicable(fault.message).into());
                return Execution { semantics, run, output: None, function: None, term: None };
            }
            None => {}
        }
        let (Some(function), Some(arguments)) = (program.expression(), &trial.arguments) else {
            return program.execute(self.semantics, setup);
        };
        let parts = [&function.main].into_iter().chain(arguments).cloned().collect();
        let main = Expr::new(Form::Call, parts, function.main.span);
        Program::from(expr::Program { main, ..function.clone() }).execute(self.semantics, setup)
    }

    fn passes(&self, program: &Program, run: &Execution, trial: &Trial) -> bool {
        let language = self.context.language;
        if language.authored().is_some() {
            return defined::gives(run, &trial.output);
        }
        match &run.output {
            Some(output) if run.run.outcome == Outcome::Finished => output
                .trim_end()
                .lines()
                .map(str::trim_end)
                .eq(trial.output.trim_end().lines().map(str::trim_end)),
            // A calci program that prints is told by its output, then its value or error.
            Some(output) if language.is_expression() && !output.is_empty() => {
                run.transcript().split_whitespace().eq(trial.output.split_whitespace())
            }
            _ if trial.output.trim() == run.result() => true,
            Some(_) if !run.succeeded() && !language.is_expression() => false,
            _ => Reader::new(language, program.source.text())
                .claim(&answer::tidy(&trial.output), &run.run.outcome)
                .is_some_and(|claim| claim.holds_of(run, &program.source)),
        }
    }

    fn tally<'t>(&self, program: &Program, trials: &'t [Trial]) -> Tally<'t> {
        let mut tally = Tally { passed: 0, total: trials.len(), first_failure: None };
        let mut runaways = 0;
        for (index, trial) in trials.iter().enumerate() {
            let run = self.run(program, trial, &trial.setup);
            if self.passes(program, &run, trial) {
                tally.passed += 1;
                continue;
            }
            if index * 2 >= trials.len() && self.may_be_only_slow(trial, &run) {
                tally.total = index;
                break;
            }
            runaways += usize::from(matches!(run.run.outcome, Outcome::Limit(_)));
            tally.first_failure.get_or_insert((trial, run));
            if runaways == MOST_RUNAWAYS {
                break;
            }
        }
        tally
    }

    /// Nobody asked for speed on an input that is larger than any that the author chose.
    fn may_be_only_slow(&self, trial: &Trial, run: &Execution) -> bool {
        let size = cases::size(&trial.case);
        matches!(run.run.outcome, Outcome::Limit(Limit::Steps(_)))
            && self.context.spec.draw.is_none()
            && self.written.iter().all(|written| cases::size(&written.case) < size)
    }
}

impl Tally<'_> {
    /// The share passed, beyond the `free` cases that any answer might pass.
    fn share(&self, free: usize) -> f64 {
        match self.total - free {
            0 if self.total == 0 => 1.0,
            0 => self.share(0),
            others => self.passed.saturating_sub(free) as f64 / others as f64,
        }
    }
}

/// How many of the cases a constant passes.
fn most_alike(trials: &[Trial]) -> usize {
    let mut counts: HashMap<&str, usize> = HashMap::new();
    for trial in trials {
        *counts.entry(&trial.output).or_default() += 1;
    }
    counts.into_values().max().unwrap_or(0)
}

impl Question for Passing {
    fn task(&self) -> Prose {
        message!(program_task).into()
    }

    fn form(&self) -> Prose {
        let (function, language) = (self.written[0].arguments.is_some(), self.context.language);
        let count = self.written.len() + self.further().len();
        message!(program_form, function, language, count).into()
    }

    fn facts(&self) -> Vec<Fact> {
        let mut facts = Vec::new();
        if self.context.spec.with.is_some() {
            facts.push(Fact::new(Label::Semantics, self.semantics));
        }
        for trial in self.written.iter().take(SHOWN_CASES) {
            let (input, output) = (trial.stimulus(), one_line(&trial.output));
            facts.push(Fact {
                label: Label::Example,
                value: message!(program_example, input, output),
            });
        }
        facts
    }

    fn mark(&self, answer: &str) -> Marking {
        let program = match answer::program(answer, self.context.language) {
            Ok(program) => program,
            Err(marking) => return *marking,
        };
        // The further cases are the sample's own results, so loading need not make them.
        let is_sample = self.context.spec.solution.as_deref() == Some(answer);
        let written = self.tally(&program, &self.written);
        let generated = if is_sample { &[] } else { self.further() };
        let further = self.tally(&program, generated);
        let (passed, total) = (written.passed + further.passed, written.total + further.total);
        // Many easy further cases must not outweigh a written one.
        let score = written.share(0).min(further.share(most_alike(&generated[..further.total])));
        let Some((trial, run)) = written.first_failure.or(further.first_failure) else {
            return Marking::correct(message!(program_correct));
        };
        let mut feedback = Prose::from(match &*trial.stimulus() {
            "" => message!(program_fails_without_input, passed, total),
            input => message!(program_fails, passed, total, input = words::shorten(input, 200)),
        });
        if let Some(cause) = ending::cause(&run.run.outcome) {
            feedback = feedback.sentence(match run.run.outcome.failure() {
                // The place is one in the program of the case.
                Some(_) if program.defined().is_some() => message!(program_stops, cause),
                Some(failure) => {
                    message!(program_stops_at, place = program.source.position(failure.span), cause)
                }
                None => message!(program_stops, cause),
            });
        }
        if let Some(note) = expr::floor_division(&program.source, self.context.language) {
            feedback = feedback.sentence(message!(parse_note, note));
        }
        let titles = [message!(program_expected), message!(program_yours)];
        let diff = Diff::of_texts(titles, [&trial.output, &run.transcript()]);
        Marking { diff: Some(diff), score, ..Marking::wrong(feedback) }
    }

    fn solution(&self) -> Solution {
        let answer = self.context.spec.solution.as_deref().unwrap_or("").trim_end();
        let trial = &self.written[0];
        if let Some(sample) = self.sample()
            && let Some(Ok(whole)) = defined::in_case(&sample, trial.case.input.as_deref())
        {
            let options = [("with", &*self.semantics.to_string())];
            return self.context.solved(answer, &whole.source, &options);
        }
        let program = match (&trial.arguments, &trial.case.input) {
            (Some(_), Some(input)) if !answer.is_empty() => format!("({answer}\n)({input})"),
            _ => answer.to_owned(),
        };
        let options = [
            ("with", &*self.semantics.to_string()),
            ("given", &trial.setup.given.to_string()),
            ("input", &trial.setup.input),
        ];
        self.context.solved(answer, &Source::new(&program), &options)
    }

    /// An answer may do anything in place of a branch of the sample that no case takes.
    fn warnings(&self) -> Vec<Message> {
        let Some(sample) = self.sample() else { return Vec::new() };
        let trapped = sample.expression().map(variants::with_a_branch_trapped);
        let mut warnings = Vec::new();
        for (branch, trapped) in trapped.into_iter().flatten() {
            let trapped = Program::from(trapped);
            let passes = |it: &Trial| self.passes(&trapped, &self.run(&trapped, it, &it.setup), it);
            if self.written.iter().all(passes) && self.further().iter().all(passes) {
                let branch = words::shorten(&words::squeeze(sample.source.slice(branch)), 40);
                warnings.push(message!(program_branch_untried, branch));
                break;
            }
        }
        warnings
    }

    fn publish(&self, spec: &mut Spec) {
        spec.further = self.further().iter().map(|trial| trial.case.clone()).collect();
    }
}
