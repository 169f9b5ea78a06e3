//! Questions with holes, such as `{{x}}`, that each paper fills in its own way.

use serde_json::{Map, Value};

use super::record::{self, Question};
use crate::exercise::Spec;
use crate::locale::message;
use crate::search::Dice;
use crate::source::{Diagnostic, limits};
use crate::view::settings::spell;

/// The most values in a range.
const MOST_VALUES: i64 = 10_000;

/// The hole that Markdown fills with the question's program, unless `vary` gives it values.
const PROGRAM: &str = "program";

/// Each hole's name, and the values that it may take.
pub(super) struct Holes(Vec<(String, Vec<String>)>);

impl Holes {
    /// `parts` share one filling.
    pub(super) fn new(vary: &Map<String, Value>, parts: &[Question]) -> Result<Self, Diagnostic> {
        let mut used = Vec::new();
        for part in parts {
            rewrite(part, &mut |name| {
                used.push(name.to_owned());
                String::new()
            });
        }
        let fault = |message| Diagnostic::option("vary", message);
        if let Some(name) = used.iter().find(|name| !vary.contains_key(*name) && *name != PROGRAM) {
            let hint = message!(hole_without_values_hint, name);
            return Err(fault(message!(hole_without_values, name)).hint(hint));
        }
        let (mut holes, mut most_bytes) = (Vec::new(), 0);
        for (name, choices) in vary {
            if !used.contains(name) {
                let hint = message!(hole_unused_hint, hole = hole(name));
                return Err(fault(message!(hole_unused, name)).hint(hint));
            }
            let Some(values) = values(choices).filter(|values| !values.is_empty()) else {
                let hint = message!(hole_empty_hint, most = MOST_VALUES);
                return Err(fault(message!(hole_empty, name)).hint(hint));
            };
            let longest = values.iter().map(String::len).max().unwrap_or(0);
            most_bytes += longest.saturating_mul(used.iter().filter(|it| *it == name).count());
            if most_bytes > limits::PROGRAM_BYTES {
                let message = message!(holes_too_long, mebibytes = limits::PROGRAM_BYTES >> 20);
                return Err(fault(message).hint(message!(holes_too_long_hint)));
            }
            holes.push((name.clone(), values));
        }
        holes.sort();
        Ok(Holes(holes))
    }

    /// No two holes take the same value while another is left, so distinct names stay distinct.
    pub(super) fn fill(&self, parts: &[Question], dice: &mut Dice) -> Vec<Question> {
        let mut order: Vec<_> = self.0.iter().collect();
        order.sort_by_key(|(_, values)| values.len());
        let mut chosen: Vec<(&str, &str)> = Vec::new();
        for (name, values) in order {
            let is_new = |value: &&String| chosen.iter().all(|(_, taken)| taken != *value);
            let left: Vec<_> = values.iter().filter(is_new).collect();
            let value = if left.is_empty() { dice.choose(values) } else { dice.pick(&left) };
            chosen.push((name, value));
        }
        let mut fill = |name: &str| match chosen.iter().find(|(hole, _)| *hole == name) {
            Some((_, value)) => (*value).to_owned(),
            None => hole(name),
        };
        parts.iter().map(|part| rewrite(part, &mut fill)).collect()
    }
}

fn hole(name: &str) -> String {
    format!("{{{{{name}}}}}")
}

fn values(choices: &Value) -> Option<Vec<String>> {
    if let Value::Array(list) = choices {
        return Some(list.iter().map(spell).collect());
    }
    let (low, high) = choices.as_str()?.split_once("..")?;
    let bound = |text: &str| text.trim().parse::<i32>().ok().map(i64::from);
    let (low, high) = (bound(low)?, bound(high.trim_start_matches('='))?);
    (high - low < MOST_VALUES).then(|| (low..=high).map(|number| number.to_string()).collect())
}

/// Replaces the holes in every text of a question.
fn rewrite(question: &Question, fill: &mut dyn FnMut(&str) -> String) -> Question {
    let mut question = Question { spec: rewrite_spec(&question.spec, fill), ..question.clone() };
    let stem =
        question.stem.iter_mut().flat_map(|it| [&mut it.title, &mut it.prompt, &mut it.program]);
    let rubric = question.rubric.iter_mut().map(|criterion| &mut criterion.text);
    for text in stem.flatten().chain(rubric).chain(question.show.iter_mut().flatten()) {
        *text = rewrite_text(text, fill);
    }
    question
}

fn rewrite_spec(spec: &Spec, fill: &mut dyn FnMut(&str) -> String) -> Spec {
    let mut whole = Value::from(record::fields(spec));
    let mut pending = vec![&mut whole];
    while let Some(value) = pending.pop() {
        match value {
            Value::String(text) => *text = rewrite_text(text, fill),
            Value::Array(items) => pending.extend(items),
            Value::Object(fields) => pending.extend(fields.values_mut()),
            Value::Null | Value::Bool(_) | Value::Number(_) => {}
        }
    }
    let filled = serde_json::from_value(whole).expect("only the contents of strings have changed");
    Spec { languages: spec.languages.clone(), ..filled }
}

fn rewrite_text(mut text: &str, fill: &mut dyn FnMut(&str) -> String) -> String {
    let mut out = String::new();
    while let Some(at) = text.find("{{") {
        let inside = text[at + 2..].trim_start_matches(' ');
        let after = inside.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_');
        let name = &inside[..inside.len() - after.len()];
        match after.trim_start_matches(' ').strip_prefix("}}").filter(|_| !name.is_empty()) {
            Some(rest) => {
                out.extend([&text[..at], &fill(name)]);
                text = rest;
            }
            None => {
                out += &text[..=at];
                text = &text[at + 1..];
            }
        }
    }
    out + text
}

#[cfg(test)]
mod tests {
    #[test]
    fn braces_that_are_no_hole_stay() {
        let filled = super::rewrite_text("{{{ a }} = {b = {{n}}}} {{}} {{", &mut str::to_uppercase);
        assert_eq!(filled, "{A = {b = N}} {{}} {{");
    }
}
