//! The colours of a drawing that stands on white, outside any theme.

use super::Tone;

/// What the stylesheet's variables stand for on white.
pub(super) const PALETTE: [(&str, &str); 12] = [
    ("fg", "#16181d"),
    ("bg", "#ffffff"),
    ("muted", "#4f5563"),
    ("blue", "#0b52a8"),
    ("orange", "#8f3c00"),
    ("green", "#0d6135"),
    ("purple", "#6f2fb0"),
    ("teal", "#075c68"),
    ("amber", "#b06f00"),
    ("red", "#ab1425"),
    ("glow", "#ffe98a"),
    ("mono", "'DejaVu Sans Mono', Menlo, Consolas, monospace"),
];

/// Its name in the palette.
pub(crate) fn colour(tone: Tone) -> &'static str {
    match tone {
        Tone::Grey => "muted",
        Tone::Blue => "blue",
        Tone::Orange => "orange",
        Tone::Green => "green",
        Tone::Purple => "purple",
        Tone::Teal => "teal",
        Tone::Amber => "amber",
        Tone::Red => "red",
    }
}

/// Six hexadecimal digits.
pub(crate) fn ink(tone: Tone) -> String {
    let entry = PALETTE.iter().find(|(name, _)| *name == colour(tone));
    entry.map_or("000000", |(_, value)| value.trim_start_matches('#')).to_uppercase()
}
