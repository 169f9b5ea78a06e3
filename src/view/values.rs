//! Recorded values and frames in words.

use crate::run::{FrameId, Shown};
use crate::source::{Source, words};

/// `env0`, `env1`, …
pub fn frame_name(frame: FrameId) -> String {
    format!("env{frame}")
}

/// A value with at most `width` characters of code. A closure is `⟨code, frame⟩`.
pub fn value_text(value: &Shown, source: &Source, width: usize) -> String {
    match value {
        Shown::Int(number) => number.to_string(),
        Shown::Bool(truth) => truth.to_string(),
        Shown::Data(text) => text.to_string(),
        Shown::Object { frame, .. } => format!("⟨object, {}⟩", frame_name(*frame)),
        Shown::Function { span, frame, text } | Shown::Delayed { span, frame, text } => {
            let code = if text.is_empty() {
                source.excerpt(*span, width)
            } else {
                words::shorten(text, width)
            };
            frame.map_or_else(|| code.clone(), |frame| format!("⟨{code}, {}⟩", frame_name(frame)))
        }
    }
}
