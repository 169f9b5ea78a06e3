//! Keeps a book's copies of our styles and scripts as new as the program.

use std::path::Path;

use mdbook_preprocessor::PreprocessorContext;

use crate::files;
use crate::render::assets;

/// A file that `[output.html]` lists.
pub struct Asset {
    pub key: &'static str,
    /// Where `install` puts it. A book may move the folder, as long as it keeps its name.
    pub path: &'static str,
    pub contents: fn() -> &'static str,
}

pub const STYLESHEET: Asset =
    Asset { key: "additional-css", path: "semantics/semantics.css", contents: assets::stylesheet };
pub const SCRIPT: Asset =
    Asset { key: "additional-js", path: "semantics/semantics.js", contents: assets::script };

impl Asset {
    pub fn is(&self, listed: &str) -> bool {
        Path::new(listed).ends_with(self.path)
    }

    /// All the files that a configuration lists beside this one.
    pub fn neighbours(&self, config: &mdbook_preprocessor::config::Config) -> Vec<String> {
        config.get(&format!("output.html.{}", self.key)).ok().flatten().unwrap_or_default()
    }

    pub fn write(&self, path: &Path) -> Result<bool, String> {
        const MARK: &str =
            "/* Written by mdbook-semantics at each build; changes here are lost. */";
        files::write(path, format!("{MARK}\n{}", (self.contents)()))
    }
}

pub fn refresh(context: &PreprocessorContext) -> Result<(), String> {
    for asset in [STYLESHEET, SCRIPT] {
        let listed = asset.neighbours(&context.config);
        if !listed.iter().any(|path| asset.is(path)) {
            let (key, path) = (asset.key, asset.path);
            eprintln!("warning: `{key}` in book.toml lacks {path}; run `mdbook-semantics install`");
        }
        for path in listed.iter().filter(|path| asset.is(path)) {
            asset.write(&context.root.join(path)).map_err(|message| format!("error: {message}"))?;
        }
    }
    Ok(())
}
