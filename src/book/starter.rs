//! The small book that `init` makes, in the words of the current catalogue.

use crate::locale::{Catalogue, Message, message};

/// Each file's path and text.
pub(super) fn files() -> [(&'static str, String); 6] {
    let quoted = |message: Message| toml_edit::Value::from(message.to_string()).to_string();
    let [scope, playground, progress] =
        [message!(starter_scope), message!(starter_playground), message!(starter_progress)];
    let toml = format!(
        include_str!("template/book.toml"),
        title = quoted(message!(starter_title)),
        language = Catalogue::current().locale(),
        defaults = message!(starter_defaults).to_string().replace('\n', "\n# "),
    );
    let summary = format!(
        include_str!("template/SUMMARY.md"),
        summary = message!(starter_summary),
        scope = scope,
        playground = playground,
        progress = progress,
    );
    let chapter = format!(
        include_str!("template/scope.md"),
        scope = scope,
        puzzle = message!(starter_puzzle),
        program = message!(starter_program),
        options = message!(starter_options),
        exercises = message!(starter_exercises),
        exercise = message!(starter_exercise),
    );
    let exercise = format!(
        include_str!("template/shadowing.toml"),
        prompt = quoted(message!(starter_prompt)),
        hint = quoted(message!(starter_hint)),
    );
    [
        ("book.toml", toml),
        ("src/SUMMARY.md", summary),
        ("src/scope.md", chapter),
        ("src/playground.md", format!("# {playground}\n\n{{{{#playground}}}}\n")),
        ("src/progress.md", format!("# {progress}\n\n{{{{#progress}}}}\n")),
        ("exercises/scope/shadowing.toml", exercise),
    ]
}
