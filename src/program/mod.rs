//! A program in any language: the one door through which views, exercises and commands run things.

#![deny(clippy::wildcard_enum_match_arm)]

mod endless;
mod execution;

pub(crate) use execution::{Execution, all_agree};

use crate::expr::types::Rules;
use crate::locale::message;
use crate::run::{Captured, Console, Detail, Given, Outcome, Recording, Run, Scope, Semantics};
use crate::source::{Branch, Declared, Diagnostic, Language, Names, Source, limits};
use crate::{blaise, cil, defined, expr};

/// A parsed program, with its text.
pub(crate) struct Program {
    pub language: Language,
    pub source: Source,
    pub body: Body,
}

/// The tree of a program, in the form that its language has.
pub(crate) enum Body {
    Expr(expr::Program),
    Blaise(Box<blaise::Program>),
    Cil(Box<cil::Assembly>),
    Defined(defined::Program<'static>),
}

/// What a run is given besides its program.
#[derive(Clone, Debug)]
pub(crate) struct Setup {
    pub given: Given,
    pub input: String,
    pub steps: u64,
    pub rules: Rules,
    /// In a defined language, the type system, if it is not the first.
    pub typing: Option<&'static Declared>,
}

impl Default for Setup {
    fn default() -> Self {
        let (given, input, rules) = Default::default();
        Self { given, input, steps: limits::DEFAULT_STEPS, rules, typing: None }
    }
}

impl Program {
    /// Fails on a syntax error or a limit. An ill-typed program parses; see [`Self::faults`].
    pub(crate) fn parse(language: Language, source: &Source) -> Result<Self, Diagnostic> {
        let body = match language {
            Language::Blaise => Body::Blaise(Box::new(blaise::parse(source)?)),
            Language::Cil => Body::Cil(Box::new(cil::parse(source)?)),
            Language::Defined(authored) => {
                Body::Defined(defined::Definition::of(authored).parse(source)?)
            }
            Language::Calcf
            | Language::Calci
            | Language::Fun
            | Language::Aka
            | Language::Akat
            | Language::Obj => Body::Expr(expr::parse(source, language)?),
        };
        Ok(Self { language, source: source.clone(), body })
    }

    /// The type errors that keep it from running. Only O-Blaise is checked first.
    pub(crate) fn faults(&self) -> &[Diagnostic] {
        if let Body::Blaise(program) = &self.body { program.faults() } else { &[] }
    }

    pub(crate) fn expression(&self) -> Option<&expr::Program> {
        if let Body::Expr(program) = &self.body { Some(program) } else { None }
    }

    /// The program, if its language is a defined one.
    pub(crate) fn defined(&self) -> Option<&defined::Program<'static>> {
        if let Body::Defined(program) = &self.body { Some(program) } else { None }
    }

    /// The program's type as it prints, or the first reason why it has none.
    pub(crate) fn type_of(&self, setup: &Setup) -> Result<String, Diagnostic> {
        match &self.body {
            Body::Expr(program) => expr::types::type_of(program, setup.rules, &setup.given),
            Body::Defined(program) => {
                let typing = program.definition.typing(setup.typing)?;
                Ok(program.type_of(typing, setup.steps)?.text)
            }
            Body::Blaise(_) | Body::Cil(_) => {
                self.faults().first().cloned().map_or_else(|| Ok("ok".into()), Err)
            }
        }
    }

    /// Runs it until it ends or meets a limit.
    pub(crate) fn execute(&self, semantics: Semantics, setup: &Setup) -> Execution {
        self.run(semantics, setup, None)
    }

    /// Runs it until it ends or the recording is full.
    pub(crate) fn record(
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
        if let Some(program) = self.defined() {
            let (run, value) = match program.definition.system_of(semantics) {
                Some(system) => {
                    let evaluation = program.run(system, setup.steps);
                    (evaluation.run, evaluation.value)
                }
                None => {
                    let reason = message!(
                        defined_foreign_semantics,
                        name = semantics,
                        language = self.language
                    );
                    (Outcome::Inapplicable(reason).into(), None)
                }
            };
            let term = value.map(|value| (program.definition, value));
            return Execution { semantics, run, output: None, function: None, term };
        }
        let Some(program) = self.expression() else {
            let mut console = Captured::new(&setup.input);
            let run =
                self.run_on(&mut console, semantics, &setup.given, Some(setup.steps), recording);
            return Execution {
                semantics,
                run,
                output: Some(console.output),
                function: None,
                term: None,
            };
        };
        let mut console = Captured::new("");
        let (run, function) = match semantics.applies_to(self.language) {
            Err(reason) => (Outcome::Inapplicable(reason).into(), None),
            Ok(()) if semantics.scope.is_compiled() => {
                (cil::run_expr(program, &setup.given, setup.steps, &mut console), None)
            }
            Ok(()) => {
                let (given, steps) = (&setup.given, setup.steps);
                let done =
                    expr::eval::evaluate(program, semantics, given, steps, &mut console, recording);
                (done.run, done.function)
            }
        };
        let output = self.language.has_cells().then_some(console.output);
        Execution { semantics, run, output, function, term: None }
    }

    /// Runs O-Blaise or CIL on a console. With no `steps` there is no step limit.
    pub(crate) fn run_on(
        &self,
        console: &mut dyn Console,
        semantics: Semantics,
        given: &Given,
        steps: Option<u64>,
        recording: Option<&mut Recording>,
    ) -> Run {
        match (&self.body, semantics.applies_to(self.language), semantics.scope) {
            (_, Err(reason), _) => Outcome::Inapplicable(reason).into(),
            (Body::Blaise(program), _, scope) if scope.is_compiled() => {
                cil::run_blaise(program, steps, console)
            }
            (Body::Blaise(program), _, scope) => program.run(scope, steps, console, recording),
            (Body::Cil(assembly), ..) => cil::run_listing(assembly, given, steps, console),
            (Body::Expr(_) | Body::Defined(_), ..) => {
                Outcome::Inapplicable(message!(run_no_console)).into()
            }
        }
    }

    /// The syntax tree, in preorder.
    pub(crate) fn outline(&self) -> Vec<Branch> {
        match &self.body {
            Body::Expr(program) => program.outline(),
            Body::Blaise(program) => program.outline(),
            Body::Defined(program) => program.outline(),
            Body::Cil(_) => Vec::new(),
        }
    }

    /// The binder of each name under static scope.
    pub(crate) fn names(&self) -> Names {
        match &self.body {
            Body::Expr(program) => program.names(),
            Body::Blaise(program) => program.names(),
            Body::Defined(program) => program.names(),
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
pub(crate) fn usual_semantics(language: Language) -> Vec<Semantics> {
    let scopes: &[Scope] = match language {
        Language::Defined(authored) => {
            return authored.semantics.iter().map(Semantics::of).collect();
        }
        Language::Blaise => &[Scope::Static],
        Language::Cil => &[Scope::Cil],
        Language::Calcf
        | Language::Calci
        | Language::Fun
        | Language::Aka
        | Language::Akat
        | Language::Obj => &[Scope::Subst, Scope::Dynamic, Scope::Static],
    };
    scopes.iter().copied().map(Semantics::new).collect()
}
