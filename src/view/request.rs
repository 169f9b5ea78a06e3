//! A block, understood: its program, and the options that every view shares.

use std::cell::OnceCell;

use super::settings::{Settings, Spec};
use super::sides;
use crate::expr;
use crate::expr::types::Rules;
use crate::locale::{Role, message};
use crate::program::{Execution, Program, Setup, usual_semantics};
use crate::run::{Given, Scope, Semantics};
use crate::source::{Diagnostic, Language, Refusal, Source};

/// Everything that a view is built from.
pub(crate) struct Request {
    pub(crate) language: Language,
    pub(crate) source: Source,
    pub(crate) settings: Settings,
    pub(crate) setup: Setup,
    /// The semantics that the block asks for, if it does.
    pub(crate) with: Option<Vec<Semantics>>,
    /// Whether a reader has changed the program, so that its author's options may not suit it.
    pub(crate) is_edited: bool,
    parsed: Result<Program, Diagnostic>,
    executions: OnceCell<Vec<Execution>>,
}

/// One or more faults. `?` makes it of a single [`Diagnostic`].
#[derive(Debug)]
pub(crate) struct Faults(pub Vec<Diagnostic>);

impl From<Diagnostic> for Faults {
    fn from(fault: Diagnostic) -> Self {
        Faults(vec![fault])
    }
}

/// More than this cannot be read side by side.
const MOST_SEMANTICS: usize = 32;

impl Request {
    /// The options that say how a program runs.
    pub(crate) const OPTIONS: &[Spec] = &[
        Spec {
            name: "with",
            value: Some("S,…"),
            help: "The semantics, such as dynamic,static:name",
        },
        Spec { name: "given", value: Some("y=10,…"), help: "Values for free names" },
        Spec { name: "input", value: Some("TEXT"), help: "What the program reads" },
        Spec { name: "steps", value: Some("N"), help: "The step limit of each run" },
        Spec {
            name: "rules",
            value: Some("simple|poly|sound|exam"),
            help: "The typing rules: simple or poly for calcf, aka and calci; sound or exam for akat; or a typing of a defined language",
        },
    ];

    /// Fails on faulty options only: some views need no program.
    pub(crate) fn new(
        language: Language,
        source: Source,
        settings: Settings,
    ) -> Result<Self, Faults> {
        let mut faults = Vec::new();
        let with = kept(settings.read("with", |text| semantics_list(language, text)), &mut faults);
        let usual = Setup::default();
        let (mut rules, mut typing) = (usual.rules, None);
        match language.authored() {
            Some(authored) => {
                typing = kept(settings.read("rules", |name| authored.typing(name)), &mut faults)
            }
            None => {
                rules =
                    kept(settings.read("rules", |name| Rules::read(name, language)), &mut faults)
                        .unwrap_or(rules)
            }
        }
        if language.authored().is_some()
            && settings.get("given").is_some_and(|given| !given.trim().is_empty())
        {
            faults.push(
                Diagnostic::option("given", message!(defined_no_given))
                    .hint(message!(defined_no_given_hint)),
            );
        }
        let setup = Setup {
            given: kept(settings.read("given", |text| Given::parse(text, language)), &mut faults)
                .unwrap_or(usual.given),
            input: Source::new(settings.get("input").unwrap_or("")).text().to_owned(),
            steps: kept(settings.number("steps"), &mut faults).unwrap_or(usual.steps),
            rules,
            typing,
        };
        if !faults.is_empty() {
            return Err(Faults(faults));
        }
        let parsed = Program::parse(language, &source);
        Ok(Self {
            language,
            source,
            settings,
            setup,
            with,
            is_edited: false,
            parsed,
            executions: OnceCell::new(),
        })
    }

    /// The program, well typed or not.
    pub(crate) fn parsed(&self) -> Result<&Program, Diagnostic> {
        self.parsed.as_ref().map_err(Clone::clone)
    }

    /// The program, if it can run.
    pub(crate) fn program(&self) -> Result<&Program, Faults> {
        let program = self.parsed()?;
        if program.faults().is_empty() {
            Ok(program)
        } else {
            Err(Faults(program.faults().to_vec()))
        }
    }

    /// The program, for a view that only the expression languages have.
    pub(crate) fn expression(&self) -> Result<&expr::Program, Diagnostic> {
        let message = || message!(block_view_needs_expressions, language = self.language);
        self.parsed()?.expression().ok_or_else(|| Diagnostic::option("show", message()))
    }

    /// The semantics asked for, or else the language's usual ones.
    pub(crate) fn semantics(&self) -> Vec<Semantics> {
        self.with.clone().unwrap_or_else(|| usual_semantics(self.language))
    }

    /// A run under each of [`Self::semantics`], made once for all the views. There are none if the
    /// program cannot run.
    pub(crate) fn executions(&self) -> &[Execution] {
        self.executions.get_or_init(|| {
            let Ok(program) = self.program() else { return Vec::new() };
            self.semantics().into_iter().map(|one| program.execute(one, &self.setup)).collect()
        })
    }

    /// The colour of a semantics in this block.
    pub(crate) fn role_of(&self, semantics: Semantics) -> Role {
        let usual = match self.language.authored() {
            Some(_) => usual_semantics(self.language),
            None => [Scope::Static, Scope::Dynamic].map(Semantics::new).into(),
        };
        sides::role(semantics, self.executions(), self.with.as_deref().unwrap_or(&usual))
    }
}

/// An option's value. Its fault is set aside, so that all can be reported together.
fn kept<T>(read: Result<Option<T>, Diagnostic>, faults: &mut Vec<Diagnostic>) -> Option<T> {
    read.map_err(|fault| faults.push(fault)).ok().flatten()
}

fn semantics_list(language: Language, text: &str) -> Result<Vec<Semantics>, Refusal> {
    let list = Semantics::list_in(language, text)?;
    if list.len() > MOST_SEMANTICS {
        let message = message!(option_many_semantics, limit = MOST_SEMANTICS);
        return Err(Refusal::new(message, message!(option_many_semantics_hint)));
    }
    Ok(list)
}
