//! Questions with holes, such as `{{x}}`, that each paper fills in its own way.

use serde_json::{Map, Value};

use super::dice::Dice;
use super::record;
use crate::exercise::Spec;
use crate::source::{Diagnostic, limits, words};
use crate::view::settings::spell;

/// The most values in a range.
const MOST_VALUES: i64 = 10_000;

/// Each hole's name, and the values that it may take.
pub struct Holes(Vec<(String, Vec<String>)>);

impl Holes {
    pub fn new(vary: &Map<String, Value>, spec: &Spec) -> Result<Self, Diagnostic> {
        let mut used = Vec::new();
        rewrite(spec, &mut |name| {
            used.push(name.to_owned());
            String::new()
        });
        let fault = |message: String| Diagnostic::option("vary", message);
        if let Some(name) = used.iter().find(|name| !vary.contains_key(*name)) {
            let hint = format!("add `{name} = \"2..9\"`, or a list, to `vary`");
            return Err(fault(format!("the hole `{name}` has no values")).hint(hint));
        }
        let (mut holes, mut most_bytes) = (Vec::new(), 0);
        for (name, choices) in vary {
            if !used.contains(name) {
                let hint = format!("write `{{{{{name}}}}}` where it goes, or remove it");
                return Err(fault(format!("`{name}` varies, but is used nowhere")).hint(hint));
            }
            let values = values(choices).filter(|values| !values.is_empty()).ok_or_else(|| {
                fault(format!("`{name}` has no values to choose from")).hint(format!(
                    "write a list, as in `[\"x\", \"y\"]`, or a range of up to {} numbers, as in `\"2..9\"`",
                    words::thousands(MOST_VALUES as u64)
                ))
            })?;
            let longest = values.iter().map(String::len).max().unwrap_or(0);
            most_bytes += longest.saturating_mul(used.iter().filter(|it| *it == name).count());
            if most_bytes > limits::PROGRAM_BYTES {
                let most = limits::PROGRAM_BYTES >> 20;
                return Err(fault(format!("the holes could take more than {most} MiB of text"))
                    .hint("use shorter values, or fewer holes"));
            }
            holes.push((name.clone(), values));
        }
        holes.sort();
        Ok(Holes(holes))
    }

    /// No two holes take the same value while another is left, so distinct names stay distinct.
    pub fn fill(&self, spec: &Spec, dice: &mut Dice) -> Spec {
        let mut order: Vec<_> = self.0.iter().collect();
        order.sort_by_key(|(_, values)| values.len());
        let mut chosen: Vec<(&str, &str)> = Vec::new();
        for (name, values) in order {
            let is_new = |value: &&String| chosen.iter().all(|(_, taken)| taken != *value);
            let left: Vec<_> = values.iter().filter(is_new).collect();
            let value: &String =
                if left.is_empty() { dice.pick(values) } else { left[dice.below(left.len())] };
            chosen.push((name, value));
        }
        rewrite(spec, &mut |name| {
            chosen.iter().find(|(hole, _)| *hole == name).map_or("", |(_, value)| value).into()
        })
    }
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

/// Replaces the holes in every field.
fn rewrite(spec: &Spec, fill: &mut dyn FnMut(&str) -> String) -> Spec {
    let mut whole = Value::from(record::fields(spec));
    let mut pending = vec![&mut whole];
    while let Some(value) = pending.pop() {
        match value {
            Value::String(text) => *text = rewrite_text(text, fill),
            Value::Array(items) => pending.extend(items),
            Value::Object(fields) => pending.extend(fields.values_mut()),
            _ => {}
        }
    }
    serde_json::from_value(whole).expect("only the contents of strings have changed")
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
