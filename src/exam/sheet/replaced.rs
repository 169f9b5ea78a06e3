//! Hand marks of an exam whose questions are replaced. A row names its question by number alone, so
//! it would count for whatever took that number.

use std::collections::HashMap;
use std::fs;
use std::path::Path;

use super::hand;
use crate::exam::record::{Question, Record, Variant, fields};
use crate::locale::{Message, message};

/// Renames the hand marks in a folder, unless `new` asks what `old` did. Tells `warn` of each file.
pub(crate) fn set_hand_marks_aside(
    folder: &Path,
    old: Option<&Record>,
    new: &Record,
    warn: &dyn Fn(Message),
) -> Result<(), Message> {
    let files: Vec<_> = hand::files_in(folder).collect();
    if files.is_empty() || old.is_some_and(|old| asks_the_same(old, new)) {
        return Ok(());
    }
    for file in files {
        let extension = file.extension().unwrap_or_default().display();
        let mut number = 1;
        let named = |number: usize| file.with_extension(format!("replaced-{number}.{extension}"));
        while named(number).exists() {
            number += 1;
        }
        let (path, kept) = (&*file, &*named(number));
        fs::rename(path, kept).map_err(|cause| message!(file_cannot_write, path = kept, cause))?;
        warn(message!(hand_set_aside, path, kept));
    }
    Ok(())
}

/// Whether some students are in both, and each of them has the same questions.
fn asks_the_same(old: &Record, new: &Record) -> bool {
    let asked = |paper: &Variant| {
        let each =
            |it: &Question| (it.label, fields(&it.spec), it.stem.clone(), it.options.clone());
        paper.questions.iter().map(each).collect::<Vec<_>>()
    };
    let before: HashMap<_, _> = old.variants.iter().map(|it| (&it.student.id, it)).collect();
    let pairs = new.variants.iter().filter_map(|it| Some((*before.get(&it.student.id)?, it)));
    pairs.clone().next().is_some() && pairs.into_iter().all(|(was, is)| asked(was) == asked(is))
}
