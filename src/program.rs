//! A program in any language: the one door through which views, exercises and commands run things.

use crate::expr::types::Rules;
use crate::expr::{self, Expr, alpha};
use crate::locale::message;
use crate::run::{Captured, Console, Detail, Given, Outcome, Recording, Run, Scope, Semantics};
use crate::source::{Branch, Diagnostic, Language, Names, Source, limits};
use crate::{blaise, cil};

pub struct Program {
    pub language: Language,
    pub source: Source,
    pub body: Body,
}

pub enum Body {
    Expr(expr::Program),
    Blaise(Box<blaise::Program>),
    Cil(Box<cil::Assembly>),
}

/// What a run is given besides its program.
#[derive(Clone, Debug)]
pub struct Setup {
    pub given: Given,
    pub input: String,
    pub steps: u64,
    pub rules: Rules,
}

impl Default for Setup {
    fn default() -> Self {
        let (given, input, rules) = Default::default();
        Self { given, input, steps: limits::DEFAULT_STEPS, rules }
    }
}

/// One run of a program, with all that a comparison needs.
#[derive(Clone, Debug)]
pub struct Execution {
    pub semantics: Semantics,
    pub run: Run,
    /// What it wrote, in the languages that can write.
    pub output: Option<String>,
    /// A function result, with its environment substituted in.
    pub function: Option<Expr>,
}

impl Program {
    /// Fails on a syntax error or a limit. An ill-typed program parses; see [`Self::faults`].
    pub fn parse(language: Language, source: &Source) -> Result<Self, Diagnostic> {
        let body = match language {
            Language::Blaise => Body::Blaise(Box::new(blaise::parse(source)?)),
            Language::Cil => Body::Cil(Box::new(cil::parse(source)?)),
            _ => Body::Expr(expr::parse(source, language)?),
        };
        Ok(Self { language, source: source.clone(), body })
    }

    /// The type errors that keep it from running. Only O-Blaise is checked first.
    pub fn faults(&self) -> &[Diagnostic] {
        if let Body::Blaise(program) = &self.body { program.faults() } else { &[] }
    }

    pub fn expression(&self) -> Option<&expr::Program> {
        if let Body::Expr(program) = &self.body { Some(program) } else { None }
    }

    /// The program's type as it prints, or the first reason why it has none.
    pub fn type_of(&self, setup: &Setup) -> Result<String, Diagnostic> {
        match &self.body {
            Body::Expr(program) => expr::types::type_of(program, setup.rules, &setup.given),
            _ => self.faults().first().cloned().map_or_else(|| Ok("ok".into()), Err),
        }
    }

    pub fn execute(&self, semantics: Semantics, setup: &Setup) -> Execution {
        self.run(semantics, setup, None)
    }

    /// Runs it until it ends or the recording is full.
    pub fn record(
        &self,
        semantics: Semantics,
        setup: &Setup,
        detail: Detail,
    ) -> (Execution, Recording) {
        let mut recording = Recording::new(detail);
        (self.run(semantics, setup, Some(&mut recording)), recording)
    }

    fn run(
        &self,
        semantics: Semantics,
        setup: &Setup,
        recording: Option<&mut Recording>,
    ) -> Execution {
        let Some(program) = self.expression() else {
            let mut console = Captured::new(&setup.input);
            let run =
                self.run_on(&mut console, semantics, &setup.given, Some(setup.steps), recording);
            return Execution { semantics, run, output: Some(console.output), function: None };
        };
        let (run, function) = match semantics.applies_to(self.language) {
            Err(reason) => (Outcome::Inapplicable(reason).into(), None),
            Ok(()) if semantics.scope == Scope::Cil => {
                (cil::run_expr(program, &setup.given, setup.steps), None)
            }
            Ok(()) => {
                let done =
                    expr::eval::evaluate(program, semantics, &setup.given, setup.steps, recording);
                (done.run, done.function)
            }
        };
        Execution { semantics, run, output: None, function }
    }

    /// Runs O-Blaise or CIL on a console. With no `steps` there is no step limit.
    pub fn run_on(
        &self,
        console: &mut dyn Console,
        semantics: Semantics,
        given: &Given,
        steps: Option<u64>,
        recording: Option<&mut Recording>,
    ) -> Run {
        match (&self.body, semantics.applies_to(self.language), semantics.scope) {
            (_, Err(reason), _) => Outcome::Inapplicable(reason).into(),
            (Body::Blaise(program), _, Scope::Cil) => cil::run_blaise(program, steps, console),
            (Body::Blaise(program), _, scope) => program.run(scope, steps, console, recording),
            (Body::Cil(assembly), ..) => cil::run_listing(assembly, given, steps, console),
            (Body::Expr(_), ..) => Outcome::Inapplicable(message!(run_no_console)).into(),
        }
    }

    pub fn outline(&self) -> Vec<Branch> {
        match &self.body {
            Body::Expr(program) => program.outline(),
            Body::Blaise(program) => program.outline(),
            Body::Cil(_) => Vec::new(),
        }
    }

    pub fn names(&self) -> Names {
        match &self.body {
            Body::Expr(program) => program.names(),
            Body::Blaise(program) => program.names(),
            Body::Cil(_) => Names::default(),
        }
    }
}

impl From<expr::Program> for Program {
    fn from(program: expr::Program) -> Self {
        Self {
            language: program.language,
            source: program.source.clone(),
            body: Body::Expr(program),
        }
    }
}

/// The semantics that a language runs under unless told otherwise.
pub fn usual_semantics(language: Language) -> Vec<Semantics> {
    let scopes: &[Scope] = match language {
        Language::Blaise => &[Scope::Static],
        Language::Cil => &[Scope::Cil],
        _ => &[Scope::Subst, Scope::Dynamic, Scope::Static],
    };
    scopes.iter().copied().map(Semantics::new).collect()
}

impl Execution {
    pub fn applies(&self) -> bool {
        !matches!(self.run.outcome, Outcome::Inapplicable(_))
    }

    /// Whether it ended well.
    pub fn succeeded(&self) -> bool {
        matches!(self.run.outcome, Outcome::Value(_) | Outcome::Finished)
    }

    /// Compiled code has no text, and its value is `<fun>`.
    pub fn is_function(&self) -> bool {
        self.function.is_some()
            || matches!(&self.run.outcome, Outcome::Value(text) if text == "<fun>")
    }

    /// The same value, up to renaming; or the same kind of error; after the same output.
    pub fn agrees_with(&self, other: &Execution) -> bool {
        let (ours, theirs) =
            (self.output.as_deref().unwrap_or(""), other.output.as_deref().unwrap_or(""));
        match (&self.run.outcome, &other.run.outcome) {
            // Each was cut off at a point of its own.
            (Outcome::Limit(_), Outcome::Limit(_)) => {
                ours.starts_with(theirs) || theirs.starts_with(ours)
            }
            _ if ours != theirs => false,
            _ if self.is_function() && other.is_function() => {
                match (&self.function, &other.function) {
                    (Some(ours), Some(theirs)) => alpha::equivalent(ours, theirs),
                    _ => true,
                }
            }
            (ours, theirs) => {
                ours.name() == theirs.name() && ours.to_string() == theirs.to_string()
            }
        }
    }

    /// What it wrote, and then how it ended if it did not just finish.
    pub fn transcript(&self) -> String {
        let (output, outcome) = (self.output.as_deref().unwrap_or(""), &self.run.outcome);
        let line_break = if output.is_empty() || output.ends_with('\n') { "" } else { "\n" };
        if *outcome == Outcome::Finished {
            output.into()
        } else {
            format!("{output}{line_break}{outcome}")
        }
    }

    /// The result in one string: the output of a program that finished, or else its outcome.
    pub fn result(&self) -> String {
        match (&self.run.outcome, &self.output) {
            (Outcome::Finished, Some(output)) => output.clone(),
            (outcome, _) => outcome.to_string(),
        }
    }
}

/// Whether all the runs that apply agree.
pub fn all_agree(executions: &[Execution]) -> bool {
    let applying: Vec<_> = executions.iter().filter(|execution| execution.applies()).collect();
    applying.iter().enumerate().all(|(i, a)| applying[..i].iter().all(|b| a.agrees_with(b)))
}
