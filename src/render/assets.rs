//! The styles and scripts that figures need.

use std::sync::LazyLock;

use super::measure;

pub fn stylesheet() -> &'static str {
    static WHOLE: LazyLock<String> = LazyLock::new(|| STYLES.to_owned() + &measure::rules());
    &WHOLE
}

const STYLES: &str = concat!(
    include_str!("assets/base.css"),
    include_str!("assets/compare.css"),
    include_str!("assets/steps.css"),
    include_str!("assets/figures.css"),
    include_str!("assets/typing.css"),
    include_str!("assets/cil.css"),
    include_str!("assets/exercise.css"),
);

/// Each part listens on the document, so it also serves figures that
/// arrive later. A `sem-rendered` event announces those.
pub fn script() -> &'static str {
    concat!(
        "(() => {\n",
        include_str!("assets/base.js"),
        include_str!("assets/env.js"),
        include_str!("assets/typing.js"),
        include_str!("assets/cil.js"),
        "})();\n",
    )
}
