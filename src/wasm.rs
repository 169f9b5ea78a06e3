//! What a page asks of the engine: a request in JSON, and a response in JSON.

use serde::Deserialize;
use serde_json::{Value, json};

use crate::defined::{File, Languages, Mistake};
use crate::exercise::{Exercise, Guess, Spec, present, rivals};
use crate::locale::{Catalogue, Message, message};
use crate::program::usual_semantics;
use crate::render::VIEWS;
use crate::render::block::{self, Block};
use crate::run::{Scope, Semantics};
use crate::source::{Language, Source};
use crate::view::settings::Settings;

/// The options that the editor has controls for. It shows the others as text.
const CONTROLLED: [&str; 4] = ["with", "show", "given", "input"];

#[derive(Deserialize)]
struct Request {
    #[serde(flatten)]
    action: Action,
    /// The words of the page's book, if they are not the English that the engine holds.
    catalogue: Option<Words>,
    /// The files of the defined language that the request names, if it names one.
    #[serde(default)]
    definition: Vec<File>,
}

#[derive(Deserialize)]
#[serde(tag = "action", rename_all = "lowercase")]
enum Action {
    /// What the editor offers for a block.
    Choices {
        language: String,
        #[serde(default)]
        options: String,
    },
    Run(Edited),
    /// The verdict on the answer `text`.
    Mark {
        spec: Box<Spec>,
        text: String,
    },
    /// Whose answer `guess` is, for a block that hides its results.
    Guess {
        #[serde(flatten)]
        block: Edited,
        guess: String,
    },
    /// The unfinished answer `text`, drawn. The ids of the HTML start with `id`.
    Sketch {
        spec: Box<Spec>,
        text: String,
        id: String,
    },
    /// The worked solution.
    Solve {
        spec: Box<Spec>,
        id: String,
    },
}

/// A block as a reader has edited it.
#[derive(Deserialize)]
struct Edited {
    language: String,
    #[serde(default)]
    options: String,
    /// Options that replace those in `options`. An empty one removes it.
    #[serde(default)]
    chosen: serde_json::Map<String, Value>,
    text: String,
    /// The id of the block's HTML.
    #[serde(default)]
    id: String,
}

#[derive(Deserialize)]
struct Words {
    locale: String,
    sources: Vec<String>,
}

/// Answers a page's request. It is public so that the built engine can be compared with this one.
#[doc(hidden)]
pub fn respond(request: &str) -> String {
    let refuse = |error: Message| json!({"error": error});
    let Request { action, catalogue, definition } = match serde_json::from_str(request) {
        Ok(request) => request,
        Err(error) => {
            return refuse(message!(page_unknown_request, cause = error.to_string())).to_string();
        }
    };
    let catalogue = catalogue.map_or_else(Catalogue::english, |Words { locale, sources }| {
        Catalogue::new(locale.parse().unwrap_or_default(), sources)
    });
    catalogue.enter(|| act(action, &definition).unwrap_or_else(refuse)).to_string()
}

fn act(action: Action, definition: &[File]) -> Result<Value, Message> {
    let mut languages = Languages::default();
    if !definition.is_empty() {
        let first = |mistakes: Vec<Mistake>| mistakes[0].summary();
        languages.0.push(Language::of_files(definition).map_err(first)?);
    }
    match action {
        Action::Choices { language, options } => Ok(choices(languages.named(&language)?, &options)),
        Action::Run(edited) => Ok(run(languages.named(&edited.language)?, &edited)),
        Action::Guess { block, guess } => judge(languages.named(&block.language)?, &block, &guess),
        Action::Mark { spec, text } => Ok(mark(&exercise(*spec)?, &text)),
        Action::Sketch { spec, text, id } => {
            Ok(json!({"html": present::sketch_html(&exercise(*spec)?, &text, &id)}))
        }
        Action::Solve { spec, id } => {
            Ok(json!({"html": present::worked_html(&exercise(*spec)?, &id)}))
        }
    }
}

/// What the editor offers for a block, and what the block has chosen.
fn choices(language: Language, options: &str) -> Value {
    let (mut settings, _) = Settings::parse(options, &block::options());
    let with = settings
        .read("with", |text| Semantics::list_in(language, text))
        .ok()
        .flatten()
        .unwrap_or(usual_semantics(language));
    let standard = Semantics::new(Scope::Static);
    let scopes =
        Scope::ALL.into_iter().map(Semantics::new).filter(|s| s.applies_to(language).is_ok());
    let mut offered = with.clone();
    let others = if language.authored().is_some() {
        usual_semantics(language)
    } else {
        scopes.chain(rivals(standard, language)).collect()
    };
    for semantics in others {
        if !offered.contains(&semantics) {
            offered.push(semantics);
        }
    }
    let show = settings.get("show").unwrap_or(block::usual_view(language).name).to_lowercase();
    let mut views: Vec<_> = VIEWS.iter().filter(|view| (view.applies_to)(language)).collect();
    let place = |name: &str| show.split([',', ' ']).position(|shown| shown == name);
    views.sort_by_key(|view| place(view.name).unwrap_or(usize::MAX));
    let choice =
        |name: String, about: String, on: bool| json!({"name": name, "about": about, "on": on});
    let mut choices = json!({
        "with": offered.iter().map(|s| choice(s.to_string(), s.summary().to_string(), with.contains(s))).collect::<Vec<_>>(),
        "show": views.iter().map(|v| choice(v.name.into(), (v.summary)().to_string(), place(v.name).is_some())).collect::<Vec<_>>(),
        "given": (language != Language::Blaise && language.authored().is_none()).then(|| settings.get("given").unwrap_or("")),
        "input": (!language.is_expression() && language.authored().is_none()).then(|| settings.get("input").unwrap_or("")),
    });
    for name in CONTROLLED {
        settings.remove(name);
    }
    choices["others"] = json!(settings.to_string());
    choices
}

fn run(language: Language, edited: &Edited) -> Value {
    let (mut settings, faults) = Settings::parse(&edited.options, &block::options());
    for (name, value) in &edited.chosen {
        match value.as_str() {
            Some("") | None => settings.remove(name),
            Some(value) => settings.set(name, value),
        }
    }
    let options = settings.to_string();
    let block = Block::attempt(language, Source::new(&edited.text), settings, faults);
    json!({"html": block.html(&edited.id), "summary": block.summary(), "options": options})
}

fn judge(language: Language, block: &Edited, guess: &str) -> Result<Value, Message> {
    let (settings, _) = Settings::parse(&block.options, &block::options());
    let request = crate::view::Request::new(language, Source::new(&block.text), settings);
    let request = request.map_err(|mut faults| faults.0.swap_remove(0).message)?;
    Ok(json!({"html": present::guess_html(&Guess::new(&request, guess))}))
}

fn exercise(spec: Spec) -> Result<Exercise, Message> {
    Exercise::new(spec).map_err(|fault| fault.message)
}

fn mark(exercise: &Exercise, answer: &str) -> Value {
    let marking = exercise.mark(answer);
    let (verdict, feedback) = (marking.verdict.name(), marking.feedback.to_string());
    json!({"verdict": verdict, "feedback": feedback, "html": present::marking_html(&marking)})
}

/// The page writes its request where `reserve` says, calls `answer`, and reads the response from
/// where `reserve(0)` then says.
#[cfg(target_arch = "wasm32")]
mod boundary {
    use std::cell::RefCell;

    thread_local! {
        static MESSAGE: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
    }

    #[unsafe(no_mangle)]
    extern "C" fn reserve(length: usize) -> *const u8 {
        MESSAGE.with_borrow_mut(|message| {
            if length > 0 {
                *message = vec![0; length];
            }
            message.as_mut_ptr().cast_const()
        })
    }

    #[unsafe(no_mangle)]
    extern "C" fn answer() -> usize {
        MESSAGE.with_borrow_mut(|message| {
            *message = super::respond(&String::from_utf8_lossy(message)).into_bytes();
            message.len()
        })
    }
}
