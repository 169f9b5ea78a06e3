//! Which of a definition's rules the `rules` view shows.

use crate::defined::{Definition, Purpose, System, Written};
use crate::derivation::Schema;
use crate::locale::{Message, Prose, message};
use crate::source::Diagnostic;
use crate::view::Request;

/// A rule, and the name by which `only` picks it.
type Named = (&'static str, Schema);

/// A title and the rules: those of the systems that `with` and `rules` name, or else of all. A
/// variant's rule follows the one that it replaces.
pub(crate) fn chosen(
    request: &Request,
    definition: &'static Definition,
) -> Result<(Message, Vec<Named>), Diagnostic> {
    let mut systems: Vec<&System> =
        request.with.iter().flatten().filter_map(|&one| definition.system_of(one)).collect();
    if request.setup.typing.is_some() {
        systems.push(definition.typing(request.setup.typing)?);
    }
    let language = definition.name();
    let only_changes = request.settings.flag("changes")?;
    if let ([only], true) = (&systems[..], only_changes) {
        let is_first_alike = |other: &&System| other.purpose == only.purpose;
        let base = only.like.as_deref().and_then(|name| definition.system(name));
        systems.splice(..0, base.or(definition.systems().iter().find(is_first_alike)));
    }
    let names = Prose::all_of(systems.iter().map(|system| Prose::plain(&system.name)));
    let title = match systems.first() {
        None => message!(defined_rules_title, language),
        Some(_) if systems.iter().all(|system| system.purpose == Purpose::Typing) => {
            message!(defined_typing_title, language, names)
        }
        Some(_) => message!(defined_semantics_title, language, names),
    };
    if systems.is_empty() {
        systems.extend(definition.systems());
    }
    let mut rules: Vec<&Written> = Vec::new();
    for rule in systems.iter().flat_map(|system| definition.rules_of(system)) {
        if !rules.iter().any(|known| std::ptr::eq(*known, rule)) {
            let namesake = rules.iter().rposition(|known| known.name == rule.name);
            rules.insert(namesake.map_or(rules.len(), |at| at + 1), rule);
        }
    }
    if only_changes {
        let has = |system: &System, rule: &Written| {
            definition.rules_of(system).any(|known| std::ptr::eq(known, rule))
        };
        let differs = |rule: &Written, one: &System, other: &System| {
            one.shares_judgment(other) && has(one, rule) && !has(other, rule)
        };
        rules.retain(|rule| {
            systems.iter().any(|one| systems.iter().any(|other| differs(rule, one, other)))
        });
        if rules.is_empty() {
            return Err(Diagnostic::option("changes", message!(defined_no_changes))
                .hint(message!(defined_no_changes_hint)));
        }
    }
    let schemas =
        rules.into_iter().map(|rule| (rule.name.as_str(), rule.schema(systems.len() > 1)));
    Ok((title, schemas.collect()))
}
