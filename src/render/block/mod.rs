//! A whole block: its program's listing, and a figure for each view that it shows.

mod write;

use super::{Figure, Format, VIEWS, View};
use crate::locale::{Catalogue, Prose, message, suggest};
use crate::source::{Diagnostic, Fault, Language, Refusal, Source};
use crate::view::settings::{Settings, Spec, split_tag};
use crate::view::{Faults, Request, expect};

/// Renders a code block as the preprocessor would. `info` is the fence's tag and options, such as
/// `calcf show=env with=dynamic,static`.
///
/// # Errors
///
/// The diagnostics, as plain text, if the options or the program are faulty.
pub fn render(info: &str, program: &str, format: Format) -> Result<String, String> {
    let (tag, options) = split_tag(info);
    let source = Source::new(program);
    let written = Block::from_fence(tag.parse()?, options, source.clone(), &Settings::default())
        .and_then(|block| Ok(block.write(format, "sem")?));
    written.map_err(|faults| describe(&faults, &source, None, false))
}

/// Faults as a terminal shows them.
pub(crate) fn describe(
    faults: &Faults,
    source: &Source,
    path: Option<&str>,
    colour: bool,
) -> String {
    let each = faults.0.iter().map(|fault| {
        if !matches!(fault.fault, Fault::Option(_)) {
            return fault.render(source, path, colour);
        }
        let line = message!(block_fault, message = &fault.message);
        match &fault.hint {
            Some(hint) => format!("{line}\n  = {}", message!(block_fault_help, hint)),
            None => line.to_string(),
        }
    });
    each.collect::<Vec<_>>().join("\n\n")
}

/// A program with its options, and the figures that they ask for.
pub(crate) struct Block {
    pub(crate) language: Language,
    source: Source,
    pub(crate) settings: Settings,
    figures: Vec<(&'static str, Box<dyn Figure>)>,
    /// The faults that a block marked `fails` exists to show.
    lesson: Vec<Diagnostic>,
    /// Whether the program and what it is given are printed elsewhere.
    is_stated: bool,
}

const OPTIONS: &[Spec] = &[
    Spec { name: "show", value: Some("VIEW,…"), help: "The views" },
    Spec { name: "expect", value: Some("S=RESULT"), help: "Results that must hold" },
    Spec { name: "says", value: Some("TEXT"), help: "Words that the block's text form must hold" },
    Spec { name: "hide", value: None, help: "In a page, hide the results until the reader asks" },
    Spec { name: "ignore", value: None, help: "Only highlight the program" },
    Spec { name: "fails", value: None, help: "Show the program's diagnostic in place of failing" },
];

/// The options that are an author's claims about a block, and fail a build when they are false.
pub(crate) const CLAIMS: [&str; 3] = ["expect", "says", "fails"];

/// Every option of a block, each once.
pub(crate) fn options() -> Vec<Spec> {
    let mut specs = [OPTIONS, Request::OPTIONS].concat();
    for spec in VIEWS.iter().flat_map(|view| view.options) {
        if !specs.iter().any(|known| known.name == spec.name) {
            specs.push(*spec);
        }
    }
    specs
}

/// The view with this name, in any case.
pub(crate) fn view(name: &str) -> Result<&'static View, Refusal> {
    VIEWS.iter().find(|view| view.name.eq_ignore_ascii_case(name)).ok_or_else(|| {
        let names: Vec<_> = VIEWS.iter().map(|view| view.name).collect();
        Refusal::new(message!(block_unknown_view, name), suggest(name, &names))
    })
}

/// The view of a block that names none.
pub(crate) fn usual_view(language: Language) -> &'static View {
    if language == Language::Cil { &super::cil::VIEW } else { &super::compare::VIEW }
}

fn views(list: &str, language: Language) -> Result<Vec<&'static View>, Refusal> {
    let mut chosen: Vec<&View> = Vec::new();
    for name in list.split([',', ' ']).filter(|name| !name.is_empty()) {
        let view = view(name)?;
        if !(view.applies_to)(language) {
            let others = VIEWS.iter().filter(|other| (other.applies_to)(language));
            let choices = Prose::any_of(others.map(|other| Prose::code_of(other.name)));
            let message = match language.authored() {
                Some(_) => message!(defined_needs_built_in, name = view.name, language),
                None => message!(block_view_not_in_language, language, name),
            };
            return Err(Refusal::new(message, message!(use_one_of, choices)));
        }
        if !chosen.iter().any(|known| known.name == view.name) {
            chosen.push(view);
        }
    }
    if chosen.is_empty() {
        Err(Refusal::new(message!(block_no_view), message!(block_no_view_hint)))
    } else {
        Ok(chosen)
    }
}

impl Block {
    /// Builds the block of a fence. A fault in an option has its span in `options`.
    pub(crate) fn from_fence(
        language: Language,
        options: &str,
        source: Source,
        defaults: &Settings,
    ) -> Result<Self, Faults> {
        let (mut settings, mut faults) = Settings::parse(options, &self::options());
        for default in defaults.iter() {
            if settings.get(&default.name).is_none() {
                settings.set(&default.name, &default.value);
            }
        }
        match Self::new(language, source, settings.clone()) {
            Ok(block) if faults.is_empty() => return Ok(block),
            Ok(_) => {}
            Err(Faults(more)) => faults.extend(more.into_iter().map(|mut fault| {
                if let Fault::Option(name) = &fault.fault {
                    fault.span =
                        settings.find(name).map(|setting| setting.span).unwrap_or_default();
                }
                fault
            })),
        }
        Err(Faults(faults))
    }

    /// Builds a block, and checks its author's claims.
    pub(crate) fn new(
        language: Language,
        source: Source,
        settings: Settings,
    ) -> Result<Self, Faults> {
        let (ignore, fails) = (settings.flag("ignore")?, settings.flag("fails")?);
        settings.flag("hide")?;
        let mut block = Block {
            language,
            source,
            settings,
            figures: Vec::new(),
            lesson: Vec::new(),
            is_stated: false,
        };
        if ignore {
            if let Some(claim) = CLAIMS
                .into_iter()
                .find(|name| block.settings.find(name).is_some_and(|set| !set.span.is_empty()))
            {
                let fault = Diagnostic::option(claim, message!(block_claim_ignored, claim));
                return Err(fault.hint(message!(block_claim_ignored_hint)).into());
            }
            return Ok(block);
        }
        let (request, mut faults) = block.draw(false)?;
        add_new(&mut faults, expect::check(&request).err().map_or(Vec::new(), |faults| faults.0));
        if fails {
            (faults, block.lesson) =
                faults.into_iter().partition(|f| matches!(f.fault, Fault::Option(_)));
            if block.lesson.is_empty() && !goes_wrong(&request, &block) {
                let fault = Diagnostic::option("fails", message!(block_nothing_fails));
                faults.push(fault.hint(message!(block_nothing_fails_hint)));
            }
        }
        if let Some(words) = block.settings.get("says")
            && faults.is_empty()
            && !block.says(words)
        {
            let fault = Diagnostic::option("says", message!(block_does_not_say, words));
            faults.push(fault.hint(message!(block_does_not_say_hint)));
        }
        if faults.is_empty() { Ok(block) } else { Err(Faults(faults)) }
    }

    /// Whether its text form has these words, in the book's own wording or in any that ships: a
    /// claim stays true when the book changes its language.
    fn says(&self, words: &str) -> bool {
        let redrawn = || {
            Self::attempt(self.language, self.source.clone(), self.settings.clone(), Vec::new())
                .text()
        };
        expect::says(&self.text(), words)
            || shipped_catalogues().any(|catalogue| expect::says(&catalogue.enter(redrawn), words))
    }

    /// A block as a reader has edited it: nothing is expected of it, and it shows any fault.
    pub(crate) fn attempt(
        language: Language,
        source: Source,
        settings: Settings,
        lesson: Vec<Diagnostic>,
    ) -> Self {
        let mut block =
            Block { language, source, settings, figures: Vec::new(), lesson, is_stated: false };
        let faults = block.draw(true).map_or_else(|faults| faults.0, |(_, faults)| faults);
        block.lesson.extend(faults);
        block
    }

    /// The block for a page that has printed the program and what it is given already. It repeats
    /// the program only to mark it.
    pub(crate) fn under_statement(self) -> Self {
        Block { is_stated: true, ..self }
    }

    /// Adds the figure of each view that can be built, and gives the faults of the others.
    fn draw(&mut self, is_edited: bool) -> Result<(Request, Vec<Diagnostic>), Faults> {
        let chosen = self.settings.read("show", |list| views(list, self.language));
        let (chosen, mut request) =
            match (chosen, Request::new(self.language, self.source.clone(), self.settings.clone()))
            {
                (Ok(chosen), Ok(request)) => (chosen, request),
                (chosen, request) => {
                    let others = request.err().into_iter().flat_map(|faults| faults.0);
                    return Err(Faults(chosen.err().into_iter().chain(others).collect()));
                }
            };
        request.is_edited = is_edited;
        let mut faults = Vec::new();
        for view in chosen.unwrap_or_else(|| vec![usual_view(self.language)]) {
            match (view.build)(&request) {
                Ok(figure) => self.figures.push((view.name, figure)),
                Err(Faults(more)) => add_new(&mut faults, more),
            }
        }
        Ok((request, faults))
    }
}

#[cfg(feature = "cli")]
fn shipped_catalogues() -> impl Iterator<Item = Catalogue> {
    let locales = ["en", "pt", "pt-BR"].into_iter().filter_map(|tag| tag.parse().ok());
    locales.map(|locale| Catalogue::shipped(locale, Vec::new()))
}

#[cfg(not(feature = "cli"))]
fn shipped_catalogues() -> impl Iterator<Item = Catalogue> {
    std::iter::once(Catalogue::english())
}

/// Several views report the same syntax error.
fn add_new(faults: &mut Vec<Diagnostic>, more: Vec<Diagnostic>) {
    let known = faults.len();
    for fault in more {
        if !faults[..known].contains(&fault) {
            faults.push(fault);
        }
    }
}

/// Whether a program that parses still has something to show for `fails`.
fn goes_wrong(request: &Request, block: &Block) -> bool {
    let Ok(program) = request.program() else { return true };
    let typed = block.figures.iter().any(|(name, _)| *name == super::typing::VIEW.name);
    (typed && program.type_of(&request.setup).is_err())
        || request.executions().iter().any(|execution| !execution.succeeded())
}
