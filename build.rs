//! Gathers the catalogues, and turns each English message into a type, so that the compiler checks
//! the ids and arguments that `message!` is given and reports a message that nothing uses. It also lists
//! the files of the course.

#[path = "src/book/gather_course.rs"]
mod gather_course;
#[path = "src/locale/references.rs"]
#[allow(dead_code)]
mod references;

use std::path::{Path, PathBuf};
use std::{env, fs};

use fluent_syntax::ast::Entry;
use references::References;

const CATALOGUES: &str = "src/locale";

fn main() {
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    for locale in ["en", "pt", "pt-BR"] {
        let catalogue = gather(&Path::new(CATALOGUES).join(locale));
        if locale == "en" {
            write_if_changed(&out.join("signatures.rs"), &signatures(&catalogue));
        }
        write_if_changed(&out.join(format!("{locale}.ftl")), &catalogue);
    }
    if env::var_os("CARGO_FEATURE_CLI").is_some() {
        write_if_changed(&out.join("course.rs"), &gather_course::code());
    }
}

/// The files of one locale as one text, in the order of their names.
fn gather(folder: &Path) -> String {
    println!("cargo::rerun-if-changed={}", folder.display());
    let entries = fs::read_dir(folder).expect("each shipped locale has a folder");
    let mut paths: Vec<_> = entries.map(|entry| entry.expect("a listed file").path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "ftl"));
    paths.sort();

    let mut texts = Vec::new();
    for path in paths {
        let text = fs::read_to_string(&path).expect("catalogues are UTF-8").replace("\r\n", "\n");
        if let Err((_, errors)) = fluent_syntax::parser::parse(text.as_str()) {
            for error in errors {
                let line = text[..text.floor_char_boundary(error.pos.start)].split('\n').count();
                println!("cargo::error={}:{line}: {error}", path.display());
            }
        }
        texts.push(text);
    }
    texts.join("\n")
}

/// A struct for each message, with a field for each of its arguments.
fn signatures(catalogue: &str) -> String {
    let resource = fluent_syntax::parser::parse(catalogue).unwrap_or_else(|(partial, _)| partial);
    let mut code = String::new();
    for entry in &resource.body {
        let Entry::Message(message) = entry else { continue };
        let arguments = message.value.as_ref().map(References::of).unwrap_or_default().arguments;
        let fields: String = arguments.iter().map(|name| format!("pub r#{name}: (), ")).collect();
        code += &format!("pub(crate) struct {} {{ {fields}}}\n", message.id.name);
    }
    code
}

fn write_if_changed(path: &Path, text: &str) {
    if fs::read_to_string(path).ok().as_deref() != Some(text) {
        fs::write(path, text).expect("OUT_DIR is writable");
    }
}
