//! The styles and scripts that figures need.

use std::sync::LazyLock;

use serde_json::Value;

use super::measure;
use crate::locale::Message;

pub(crate) fn stylesheet() -> &'static str {
    static WHOLE: LazyLock<String> = LazyLock::new(|| STYLES.to_owned() + &measure::rules());
    &WHOLE
}

const STYLES: &str = concat!(
    include_str!("assets/base.css"),
    include_str!("assets/reveal.css"),
    include_str!("assets/compare.css"),
    include_str!("assets/steps.css"),
    include_str!("assets/figures.css"),
    include_str!("assets/typing.css"),
    include_str!("assets/cil.css"),
    include_str!("assets/exercise.css"),
);

/// Messages for a script, by their ids. Each argument stands as `{name}`, for the script to fill in.
macro_rules! script_words {
    ($($id:ident $(($($name:ident),*))?),* $(,)?) => {
        vec![$((
            stringify!($id),
            $crate::locale::message!($id $($(, $name = concat!("{", stringify!($name), "}"))*)?),
        )),*]
    };
}
pub(crate) use script_words;

/// The figures' script, in the words of the current catalogue. Each part listens on the document, so
/// it also serves figures that arrive later. A `sem-rendered` event announces those.
pub(crate) fn script() -> String {
    script_with(Vec::new(), &[])
}

/// The figures' script with further parts, and the words that those use.
pub(crate) fn script_with(mut words: Vec<(&'static str, Message)>, parts: &[&str]) -> String {
    words.extend(script_words! {
        page_cil_before(step, count, instruction), page_cil_end(step, count), page_cil_no_stack,
        page_cil_none, page_cil_stack(values), page_cil_stack_empty, page_cil_start,
        page_first_divergence, page_first_step, page_last_step, page_next_step, page_previous_step,
        page_step_of(step, count), page_step_slider, page_the_program,
    });
    let words = words.into_iter().map(|(id, message)| (id.to_owned(), message.to_string().into()));
    // The script may stand inside a page, which `</script>` would end.
    let words = Value::Object(words.collect()).to_string().replace('<', "\\u003c");
    let figures = concat!(
        include_str!("assets/base.js"),
        include_str!("assets/env.js"),
        include_str!("assets/typing.js"),
        include_str!("assets/cil.js"),
        include_str!("assets/places.js"),
    );
    format!("(() => {{\nconst WORDS = {words};\n{figures}{}}})();\n", parts.concat())
}
