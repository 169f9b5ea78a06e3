//! The search for a smallest counterexample: enumeration first, then generation and shrinking.

use super::enumerate::Enumeration;
use super::shrink::weight;
use super::{Recipe, Style, generate, read, reprint, shrink, size};
use crate::defined::{self, Definition};
use crate::expr::types::{Rules, System, check};
use crate::expr::{self, Operator};
use crate::locale::{Message, message};
use crate::program::{Body, Execution, Program, Setup, all_agree};
use crate::run::{Constant, ErrorKind, Given, Outcome, Semantics};
use crate::source::{Declared, Language, spelling};

pub(crate) use crate::defined::search::Goal;

/// The programs that a search tries, unless told otherwise.
pub(crate) const DEFAULT_BUDGET: usize = 12_000;
pub(crate) const MOST_BUDGET: usize = 200_000;

/// A program that needs more steps than this is passed over.
const STEPS: u64 = 500;
/// How many random counterexamples are shrunk before the smallest is taken.
const SHRUNK: usize = 16;

impl Goal {
    /// As the option `find` spells them.
    pub(crate) const NAMES: [&str; 3] = ["differ", "unsound", "incomplete"];

    pub(crate) fn named(name: &str) -> Option<Self> {
        let at = Self::NAMES.iter().position(|known| *known == name)?;
        Some([Self::Differ, Self::Unsound, Self::Incomplete][at])
    }
}

/// What to look for, and how hard.
#[derive(Clone, Debug)]
pub(crate) struct Query {
    pub language: Language,
    pub goal: Goal,
    pub semantics: Vec<Semantics>,
    pub rules: Rules,
    /// In a defined language, the type system, if it is not the first.
    pub typing: Option<&'static Declared>,
    /// The names that may be free.
    pub given: Given,
    /// Every run must end in a value.
    pub values: bool,
    /// Some run must end in this error.
    pub error: Option<ErrorKind>,
    /// Tokens that the program must have, and must not have.
    pub using: Vec<String>,
    pub without: Vec<String>,
    pub budget: usize,
}

/// What a search found, and how much it tried.
pub(crate) struct Report {
    pub witness: Option<Witness>,
    pub tried: usize,
    /// Every program of the vocabulary with at most this many nodes was tried, and is no witness.
    pub exhausted: usize,
}

/// A counterexample.
pub(crate) struct Witness {
    pub program: Program,
    /// Its `given` has just the names that are free in the program.
    pub setup: Setup,
    pub size: usize,
    /// Set if it is not stuck, and is a witness because a step loses its type.
    pub loss: Option<Message>,
}

/// Looks for a smallest program that meets the query.
pub(crate) fn search(query: &Query) -> Report {
    if let Some(definition) = query.language.definition() {
        return in_definition(query, definition);
    }
    let setup =
        Setup { given: query.free_names(), steps: STEPS, rules: query.rules, ..Setup::default() };
    let refutes = |program: &expr::Program| query.is_met_by(program, &setup);
    let mut report = Report { witness: None, tried: 0, exhausted: 0 };
    let found = enumerated(query, &setup.given, refutes, &mut report)
        .or_else(|| generated(query, &setup.given, refutes, &mut report));
    report.witness = found.map(|program| {
        let uses = program.names().uses;
        let free = uses.iter().filter(|(_, binder)| binder.is_none());
        let free: Vec<_> = free.map(|(span, _)| program.source.slice(*span)).collect();
        let mut given = setup.given.clone();
        given.0.retain(|(name, _)| free.contains(&&**name));
        Witness {
            size: size(&program),
            program: program.into(),
            setup: Setup { given, ..setup },
            loss: None,
        }
    });
    report
}

fn in_definition(query: &Query, definition: &'static Definition) -> Report {
    let defined::search::Report { witness, loss, tried, exhausted } = defined::search::Query {
        definition,
        goal: query.goal,
        semantics: query.semantics.iter().filter_map(|&one| definition.system_of(one)).collect(),
        typing: definition.typing(query.typing).ok(),
        values: query.values,
        using: query.using.clone(),
        without: query.without.clone(),
        budget: query.budget,
    }
    .search();
    let witness = witness.map(|program| Witness {
        size: program.size(),
        program: Program {
            language: query.language,
            source: program.source.clone(),
            body: Body::Defined(program),
        },
        setup: Setup { typing: query.typing, ..Setup::default() },
        loss: loss.map(|defined::search::LostType { semantics, terms: [before, after] }| {
            message!(defined_loses_type, semantics = &semantics.name, before, after)
        }),
    });
    Report { witness, tried, exhausted }
}

fn enumerated(
    query: &Query,
    given: &Given,
    refutes: impl Fn(&expr::Program) -> bool,
    report: &mut Report,
) -> Option<expr::Program> {
    let share = query.budget - query.budget / 3;
    let mut enumeration = Enumeration::new(query.language, given, share);
    // Parsing is most of the work, and an operator's spelling does not need it.
    let is_operator = |token: &&String| Operator::all().any(|o| o.symbol() == *token);
    let needed: Vec<_> = query.using.iter().filter(is_operator).collect();
    let banned: Vec<_> =
        query.without.iter().filter(is_operator).map(|o| format!(" {o} ")).collect();
    loop {
        for text in enumeration.programs(report.exhausted + 1) {
            report.tried += 1;
            let is_hopeless = needed.iter().any(|symbol| !text.contains(*symbol))
                || banned.iter().any(|symbol| text.contains(symbol));
            let parsed = if is_hopeless { None } else { read(&text, query.language) };
            if let Some(program) = parsed.filter(&refutes) {
                return reprint(&program);
            }
            if report.tried >= share {
                return None;
            }
        }
        report.exhausted += 1;
    }
}

fn generated(
    query: &Query,
    given: &Given,
    refutes: impl Fn(&expr::Program) -> bool,
    report: &mut Report,
) -> Option<expr::Program> {
    let styles: &[Style] = match query.goal {
        Goal::Differ => &[Style::Lesson, Style::Typed, Style::Typed, Style::Arbitrary],
        Goal::Unsound => &[Style::Typed, Style::Typed, Style::Lesson],
        Goal::Incomplete => &[Style::Arbitrary],
    };
    let mut found = Vec::new();
    while report.tried < query.budget && found.len() < SHRUNK {
        let (style, size) = (styles[report.tried % styles.len()], 8 + report.tried % 17);
        let recipe = Recipe {
            given: given.clone(),
            rules: query.rules,
            ..Recipe::new(query.language, style, size)
        };
        let program = generate(&recipe, report.tried as u64);
        if refutes(&program) {
            found.push(shrink(program, &refutes));
        }
        report.tried += 1;
    }
    found.into_iter().min_by_key(weight)
}

impl Query {
    /// Capture needs a free name. So does a first-order function that is to see its caller's.
    fn free_names(&self) -> Given {
        let captures = self.semantics.iter().any(|semantics| semantics.scope.captures());
        if self.given.is_empty() && (captures || self.language == Language::Fun) {
            return Given(vec![("y".into(), Constant::Int(10))]);
        }
        self.given.clone()
    }

    fn is_met_by(&self, program: &expr::Program, setup: &Setup) -> bool {
        let typed =
            || check(program, System::of(self.language, self.rules), &setup.given).is_well_typed();
        if self.goal != Goal::Differ && typed() != (self.goal == Goal::Unsound) {
            return false;
        }
        let runnable = Program::from(program.clone());
        let mut runs = Vec::new();
        for &semantics in &self.semantics {
            let run = runnable.execute(semantics, setup);
            if !self.is_telling(&run) {
                return false;
            }
            runs.push(run);
        }
        let mut errors = runs.iter().filter_map(|run| Some(run.run.outcome.failure()?.kind));
        let refutes = match self.goal {
            Goal::Differ => !all_agree(&runs),
            Goal::Unsound => errors
                .clone()
                .any(|kind| self.error.is_some() || promises_against(self.language, kind)),
            Goal::Incomplete => runs.iter().all(Execution::succeeded),
        };
        refutes
            && self.error.is_none_or(|wanted| errors.any(|kind| kind == wanted))
            && self.is_spelt_as_asked(program)
    }

    /// A function as a result shows nothing yet, and a run that wraps is outside every promise.
    fn is_telling(&self, run: &Execution) -> bool {
        match run.run.outcome {
            _ if run.run.wrapped => false,
            Outcome::Value(_) => !run.is_function(),
            Outcome::Error(_) | Outcome::Stuck(_) => !self.values,
            Outcome::Finished | Outcome::Limit(_) | Outcome::Inapplicable(_) => false,
        }
    }

    fn is_spelt_as_asked(&self, program: &expr::Program) -> bool {
        let text = program.print();
        let has = |wanted: &String| spelling::has(&text, wanted, || Some(program.outline()));
        self.using.iter().all(has) && !self.without.iter().any(has)
    }
}

/// Whether the language's types are meant to rule an error out. Only signs speak of division.
pub(crate) fn promises_against(language: Language, kind: ErrorKind) -> bool {
    match kind {
        ErrorKind::DivisionByZero => language == Language::Akat,
        ErrorKind::Overflow | ErrorKind::Index | ErrorKind::Nil | ErrorKind::Input => false,
        ErrorKind::Unbound
        | ErrorKind::Type
        | ErrorKind::Arity
        | ErrorKind::Dangling
        | ErrorKind::Method => true,
    }
}
