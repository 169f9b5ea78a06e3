//! Subscript characters, which HTML and LaTeX set in their own ways.

/// The plain character that `c` is a subscript of.
pub(crate) fn subscript(c: char) -> Option<char> {
    "₀₁₂₃₄₅₆₇₈₉ᵢⱼₙ"
        .chars()
        .zip("0123456789ijn".chars())
        .find(|&(low, _)| low == c)
        .map(|(_, plain)| plain)
}
