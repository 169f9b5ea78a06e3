//! Exercise files and the answers beside them.

pub(crate) mod languages;

use std::path::{Component, Path, PathBuf};

use self::languages::Unfound;
use crate::exercise::{Exercise, FieldFault, LanguageName, Marking, Spec};
use crate::files::{self, Report};
use crate::locale::message;
use crate::render::markdown::{Audience, Image, Markdown};
use crate::source::{Diagnostic, Source, Span};

/// The largest picture, in bytes.
const IMAGE_BYTES: usize = 8 << 20;

/// Reads the fields of an exercise, which need not make one yet. Faults call its file `shown`.
pub(crate) fn read(path: &Path, shown: &Path) -> Result<(Spec, Source), Report> {
    let file = Source::new(&files::read(path, files::DATA_BYTES)?);
    let mut spec = Spec::from_toml(&file).map_err(|fault| Report::of(&fault, &file, shown))?;
    let folder = path.parent().unwrap_or(Path::new(""));
    spec.languages = languages::of_fences(file.text(), folder)?;
    if let LanguageName::Other(name) = &spec.language {
        let language = languages::named(name, folder).map_err(|unfound| match unfound {
            Unfound::Field(fault) => {
                Report::of(&FieldFault::new(*fault, None).locate(&file, &[]), &file, shown)
            }
            Unfound::Definition(report) => report,
        })?;
        spec.language = language.name().to_owned().into();
        spec.languages.0.insert(0, language);
    }
    Ok((spec, file))
}

/// Reads an exercise with its images, and runs the fences of its Markdown.
pub(crate) fn load(path: &Path, shown: &Path) -> Result<Exercise, Report> {
    load_with(Exercise::new, path, shown)
}

/// The same, where `make` makes an exercise of the fields.
pub(crate) fn load_with(
    make: fn(Spec) -> Result<Exercise, Diagnostic>,
    path: &Path,
    shown: &Path,
) -> Result<Exercise, Report> {
    let (spec, file) = read(path, shown)?;
    let placed = |fault: FieldFault| Report::of(&fault.locate(&file, &[]), &file, shown);
    let mut exercise = make(spec.clone())
        .map_err(|fault| placed(FieldFault::new(fault, spec.program.as_deref())))?;
    let texts = [
        ("prompt", spec.prompt.as_slice(), Audience::Student),
        ("options", &spec.choices, Audience::Student),
        ("hints", &spec.hints, Audience::Student),
        ("explanation", spec.explanation.as_slice(), Audience::Teacher),
    ];
    for (field, texts, audience) in texts {
        for text in texts {
            if let Some(fault) = exercise.markdown(text, audience).fault() {
                return Err(placed(FieldFault::in_text(fault.clone(), field, text)));
            }
            for name in Markdown::image_paths(text).into_iter().filter(|it| !Image::is_remote(it)) {
                let image =
                    image(&name, field, text, &[path.parent().unwrap_or(path)]).map_err(placed)?;
                exercise.images.insert(name, image);
            }
        }
    }
    Ok(exercise)
}

/// The image that the `text` of a field calls `name`, from the first of `folders` that has it.
pub(crate) fn image(
    name: &str,
    field: &str,
    text: &str,
    folders: &[&Path],
) -> Result<Image, FieldFault> {
    let names = [name.to_owned(), name.replace("%20", " ")];
    let mut paths = folders.iter().flat_map(|folder| names.iter().map(|name| folder.join(name)));
    let path = &*paths.find(|path| path.is_file()).unwrap_or_else(|| folders[0].join(name));
    let image = if Image::is_remote(name) {
        Err(message!(markdown_image_remote, path = name))
    } else {
        let image = files::read_bytes(path, IMAGE_BYTES).and_then(Image::new);
        image.map_err(|cause| message!(file_cannot_read, path, cause))
    };
    image.map_err(|message| {
        let span = text.find(name).map_or(Span::default(), |at| Span::from(at..at + name.len()));
        let fault = Diagnostic::option(field, message).hint(message!(markdown_image_hint));
        FieldFault::in_text(Diagnostic { span, ..fault }, field, text)
    })
}

/// The answer file of the exercise at `path`. Some editors add `.txt` to a name without saying so.
pub(crate) fn answer_path(path: &Path) -> PathBuf {
    let (plain, suffixed) = (path.with_extension("answer"), path.with_extension("answer.txt"));
    if !plain.exists() && suffixed.exists() { suffixed } else { plain }
}

/// Marks the answer beside an exercise, whatever state that file is in.
pub(crate) fn mark_saved(exercise: &Exercise, path: &Path) -> Marking {
    let answer = answer_path(path);
    if !answer.exists() {
        return exercise.mark("");
    }
    // The feedback is published, so it must not hold the author's path.
    match files::read_or_cause(&answer, files::DATA_BYTES) {
        Ok(text) => exercise.mark(&text),
        Err(cause) => exercise.mark_unreadable(cause),
    }
}

/// The file of the exercise that a chapter calls `name`, unless the name leads out of the folder.
pub(crate) fn path_of(folder: &Path, name: &str) -> Option<PathBuf> {
    let stays_inside = !name.is_empty()
        && Path::new(name).components().all(|part| matches!(part, Component::Normal(_)));
    stays_inside.then(|| folder.join(format!("{name}.toml")))
}

/// Every exercise under a folder, in order. A folder called `exams` holds exams, not exercises.
pub(crate) fn find_all(folder: &Path) -> Vec<PathBuf> {
    let mut entries: Vec<_> = folder.read_dir().into_iter().flatten().flatten().collect();
    entries.sort_by_key(std::fs::DirEntry::file_name);
    let each = entries.into_iter().flat_map(|entry| {
        let (path, name) = (entry.path(), entry.file_name());
        match entry.file_type() {
            _ if name == "exams"
                || name == "book.toml"
                || name.as_encoded_bytes().starts_with(b".") =>
            {
                Vec::new()
            }
            Ok(kind) if kind.is_dir() => find_all(&path),
            _ => Vec::from_iter((path.extension() == Some("toml".as_ref())).then_some(path)),
        }
    });
    each.collect()
}

/// The name of the exercise at `path`, such as `scope/shadowing`.
pub(crate) fn name_of(folder: &Path, path: &Path) -> String {
    let relative = path.strip_prefix(folder).unwrap_or(path).with_extension("");
    relative.iter().map(|part| part.to_string_lossy()).collect::<Vec<_>>().join("/")
}
