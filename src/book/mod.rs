//! The mdBook preprocessor, and making, setting up and building a book.

mod assets;
pub(crate) mod build;
mod chapter;
pub(crate) mod config;
pub(crate) mod exercises;
mod includes;
mod markdown;
mod memory;
mod origin;
mod playground;
pub(crate) mod preprocessor;
mod progress;
pub(crate) mod serve;
pub(crate) mod setup;
mod starter;

use std::path::Path;

use config::BookToml;
use markdown::{Directive, What};

/// The names of a book's exercises as its chapters place them; none if the book cannot be read.
pub(crate) fn exercise_order(root: &Path, mut toml: BookToml) -> Vec<String> {
    toml.build.create_missing = false;
    let Ok(loaded) = mdbook_driver::MDBook::load_with_config(root, toml) else {
        return Vec::new();
    };
    let mut names = Vec::new();
    for chapter in loaded.book.chapters() {
        for found in markdown::find(&chapter.content, &loaded.config, &Default::default()) {
            if let What::Directive(Directive::Exercise(name)) = found.what {
                names.push(name.to_owned());
            }
        }
    }
    names
}
