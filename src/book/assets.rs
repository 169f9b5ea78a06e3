//! Keeps a book's copies of our styles, scripts and engine as new as the program.

use std::io::Write;
use std::path::Path;

use base64::prelude::{BASE64_STANDARD, Engine};
use mdbook_preprocessor::PreprocessorContext;

use crate::files;
use crate::render::assets;
use crate::source::words;

/// Made by scripts/build-engine.
const ENGINE: &[u8] = include_bytes!("engine.wasm.gz");

/// In the source folder, since a page would load anything in `additional-js` at once.
const ENGINE_FILE: &str = "semantics-engine.js";

const NOTICE: &str = "/* Written by mdbook-semantics at each build; changes here are lost. */";

/// A file that `[output.html]` lists.
pub struct Asset {
    pub key: &'static str,
    /// Where `install` puts it. A book may move the folder, as long as it keeps its name.
    pub path: &'static str,
    contents: fn() -> String,
}

pub const STYLESHEET: Asset =
    Asset { key: "additional-css", path: "semantics/semantics.css", contents: stylesheet };
pub const SCRIPT: Asset =
    Asset { key: "additional-js", path: "semantics/semantics.js", contents: script };

fn stylesheet() -> String {
    [assets::stylesheet(), include_str!("page/page.css")].concat()
}

fn script() -> String {
    let page = concat!(
        include_str!("page/engine.js"),
        include_str!("page/controls.js"),
        include_str!("page/editor.js"),
        include_str!("page/answers.js"),
    );
    // A gzip file ends in a checksum. In the engine's address, it keeps an old one from being cached.
    let version = words::hex(&ENGINE[ENGINE.len() - 8..]);
    format!("{}(() => {{\n{}}})();\n", assets::script(), page.replace("ENGINE_VERSION", &version))
}

impl Asset {
    pub fn is(&self, listed: &str) -> bool {
        Path::new(listed).ends_with(self.path)
    }

    /// All the files that a configuration lists beside this one.
    pub fn neighbours(&self, config: &mdbook_preprocessor::config::Config) -> Vec<String> {
        config.get(&format!("output.html.{}", self.key)).ok().flatten().unwrap_or_default()
    }

    pub fn write(&self, path: &Path) -> Result<bool, String> {
        Ok(files::write(path, format!("{NOTICE}\n{}", (self.contents)()))?)
    }
}

pub fn refresh(context: &PreprocessorContext, editable: bool) -> Result<(), String> {
    for asset in [STYLESHEET, SCRIPT] {
        let listed = asset.neighbours(&context.config);
        if !listed.iter().any(|path| asset.is(path)) {
            let (key, path) = (asset.key, asset.path);
            let warning =
                format!("`{key}` in book.toml lacks {path}; run `mdbook-semantics install`");
            let _ = writeln!(std::io::stderr(), "warning: {warning}");
        }
        for path in listed.iter().filter(|path| asset.is(path)) {
            asset.write(&context.root.join(path))?;
        }
    }
    if editable {
        let engine =
            format!("{NOTICE}\nself.semanticsEngine = \"{}\";\n", BASE64_STANDARD.encode(ENGINE));
        files::write(&context.root.join(&context.config.book.src).join(ENGINE_FILE), engine)?;
    }
    Ok(())
}
