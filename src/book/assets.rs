//! Keeps a book's copies of our styles, scripts and engine as new as the program, and in the words
//! of the current catalogue.

use std::fs;
use std::io::Read;
use std::path::{Path, PathBuf};

use base64::prelude::{BASE64_STANDARD, Engine};
use serde_json::{Map, Value, json};
use sha2::{Digest, Sha256};

use super::config::BookToml;
use crate::exercise::{Verdict, present};
use crate::files;
use crate::locale::{Catalogue, Message, message};
use crate::render::assets::{self, script_words};
use crate::source::words;

/// Made by scripts/build-engine.
const ENGINE: &[u8] = include_bytes!("engine.wasm.gz");

/// In the source folder, since a page would load anything in `additional-js` at once.
pub(super) const ENGINE_FILE: &str = "semantics-engine.js";

const NOTICE: &str = "/* Written by mdbook-semantics at each build; changes here are lost. */";

/// Starts the second line, by which an edit is told from an asset of another release.
const CHECKSUM: &str = "/* Checksum: ";

/// A page gives a run up after this long. None within the limits takes it.
const PATIENCE_SECONDS: u32 = 30;

/// A file that `[output.html]` lists.
pub(super) struct Asset {
    pub(super) key: &'static str,
    /// Where `install` puts it. A book may move the folder, as long as it keeps its name.
    pub(super) path: &'static str,
    contents: fn() -> String,
}

pub(super) const STYLESHEET: Asset =
    Asset { key: "additional-css", path: "semantics/semantics.css", contents: stylesheet };
pub(super) const SCRIPT: Asset =
    Asset { key: "additional-js", path: "semantics/semantics.js", contents: script };

/// What came of writing the assets.
#[derive(Default)]
pub(super) struct Refreshed {
    pub(super) changed: Vec<PathBuf>,
    pub(super) notes: Vec<Message>,
    pub(super) failures: Vec<Message>,
}

impl Asset {
    pub(super) fn is(&self, listed: impl AsRef<Path>) -> bool {
        listed.as_ref().ends_with(self.path)
    }

    /// All the files that a configuration lists beside this one.
    pub(super) fn neighbours(&self, toml: &BookToml) -> Vec<String> {
        toml.get(&format!("output.html.{}", self.key)).ok().flatten().unwrap_or_default()
    }
}

/// Writes each asset that the book lists, and the engine if its pages need it.
pub(super) fn refresh(root: &Path, toml: &BookToml, is_editable: bool) -> Refreshed {
    let mut refreshed = Refreshed::default();
    for asset in [STYLESHEET, SCRIPT] {
        for path in asset.neighbours(toml).iter().filter(|path| asset.is(path)) {
            refreshed.write(&root.join(path), &(asset.contents)());
        }
    }
    let source = root.join(&toml.book.src);
    if is_editable && source.is_dir() {
        refreshed.write(&source.join(ENGINE_FILE), &engine());
    }
    refreshed
}

/// Whether a file is one of our assets, of any release.
pub(super) fn is_generated(path: &Path) -> bool {
    let mut start = [0; NOTICE.len()];
    let read = fs::File::open(path).and_then(|mut file| file.read_exact(&mut start));
    read.is_ok() && start == NOTICE.as_bytes()
}

/// Line endings do not count, since git may change them.
fn checksum(contents: &str) -> String {
    words::hex(&Sha256::digest(contents.replace('\r', "").trim_end())[..8])
}

/// Whether one of our assets has been changed by hand. Those of release 0.1 cannot tell.
fn is_edited(path: &Path) -> bool {
    let bytes = fs::read(path).unwrap_or_default();
    let text = String::from_utf8_lossy(&bytes);
    let Some((before, rest)) = text.split_once(CHECKSUM) else { return false };
    let (stated, contents) = rest.split_once('\n').unwrap_or((rest, ""));
    before.trim_end() != NOTICE || stated.trim_end() != format!("{} */", checksum(contents))
}

impl Refreshed {
    fn write(&mut self, path: &Path, contents: &str) {
        let text = format!("{NOTICE}\n{CHECKSUM}{} */\n{contents}", checksum(contents));
        let written = self.set_aside(path).and_then(|()| files::write(path, text));
        match written {
            Ok(true) => self.changed.push(path.to_owned()),
            Ok(false) => {}
            Err(failure) => self.failures.push(failure),
        }
    }

    /// Renames a file of the author's that has the name of an asset, or an asset that was edited.
    fn set_aside(&mut self, path: &Path) -> Result<(), Message> {
        let has_contents = fs::metadata(path).is_ok_and(|file| file.is_file() && file.len() > 0);
        if !has_contents || (is_generated(path) && !is_edited(path)) {
            return Ok(());
        }
        let mut copy = path.with_added_extension("orig");
        while copy.symlink_metadata().is_ok() {
            copy.add_extension("orig");
        }
        fs::rename(path, &copy).map_err(|cause| message!(file_cannot_write, path, cause))?;
        self.notes.push(message!(book_asset_set_aside, path, copy = &*copy));
        Ok(())
    }
}

fn stylesheet() -> String {
    [assets::stylesheet(), include_str!("page/page.css"), include_str!("page/present.css")].concat()
}

fn script() -> String {
    let verdicts = [Verdict::Unanswered, Verdict::Unreadable, Verdict::Wrong, Verdict::Correct];
    let badges = verdicts.map(|verdict| (verdict.name().into(), present::badge(verdict).into()));
    // A gzip file ends in a checksum.
    let version = Sha256::new().chain_update(&ENGINE[ENGINE.len() - 8..]);
    let version = version.chain_update(catalogue().to_string()).finalize();
    let settings = json!({
        // The version keeps an old engine, or old words, from being cached.
        "engine": format!("{ENGINE_FILE}?{}", words::hex(&version[..8])),
        "patience": PATIENCE_SECONDS,
        "badges": Map::from_iter(badges),
    });
    let words = script_words! {
        page_answer, page_check, page_edit, page_engine_blocked, page_engine_failed(cause),
        page_engine_missing, page_engine_unsupported, page_export, page_export_how, page_given,
        page_input, page_language, page_link, page_other_options, page_program(language), page_rules,
        page_reset, page_run, page_running, page_semantics, page_still_correct,
        page_tally(solved, total), page_timed_out(seconds), page_views,
        page_check_guess, page_guess, page_indent, page_indent_keys, page_outdent, page_other_answer,
        page_use_answer, page_worked_solution, page_present, page_present_all, page_present_close,
        page_present_keys, page_import, page_import_later(file, format), page_import_unreadable(file),
        page_imported(count), page_imported_beside(count), page_imported_unknown(names),
        page_imported_unsaved, page_importing,
    };
    assets::script_with(
        words,
        &[
            &format!("const BOOK = {settings};\n"),
            include_str!("page/engine.js"),
            include_str!("page/controls.js"),
            include_str!("page/codebox.js"),
            include_str!("page/editor.js"),
            include_str!("page/guess.js"),
            include_str!("page/storage.js"),
            include_str!("page/answers.js"),
            include_str!("page/present.js"),
        ],
    )
}

/// The engine holds English alone, so any other words of the book travel with it.
fn engine() -> String {
    let engine = BASE64_STANDARD.encode(ENGINE);
    format!("self.semanticsEngine = \"{engine}\";\nself.semanticsCatalogue = {};\n", catalogue())
}

/// The current catalogue as the engine takes it. Its comments may be a teacher's private notes.
fn catalogue() -> Value {
    let catalogue = Catalogue::current();
    let without_comments = |source: &String| -> String {
        source.split_inclusive('\n').filter(|line| !line.starts_with('#')).collect()
    };
    let sources: Vec<_> = catalogue.sources().iter().map(without_comments).collect();
    json!({"locale": catalogue.locale().to_string(), "sources": sources})
}
