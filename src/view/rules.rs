//! The `rules` view: a type system's rules and tables, from the data that the checker runs.

use crate::derivation::Schema;
use crate::expr::Sign;
use crate::expr::types::{Rules, System, signs};
use crate::locale::{Message, message, suggest};
use crate::run::Arithmetic;
use crate::source::{Diagnostic, Language, Refusal};

use super::{Request, defined};

pub(crate) struct RuleBook {
    pub(crate) language: Language,
    pub(crate) title: Message,
    pub(crate) rules: Vec<Schema>,
    /// For each operator of akat: a header, then a row for each left operand.
    pub(crate) tables: Vec<Vec<Vec<&'static str>>>,
}

/// What a table has where there is no rule.
pub(crate) const NO_RULE: &str = "·";

impl RuleBook {
    pub(crate) fn new(request: &Request) -> Result<Self, Diagnostic> {
        let (language, rules) = (request.language, request.setup.rules);
        if let Some(definition) = language.definition() {
            let (title, mut named) = defined::rules::chosen(request, definition)?;
            let mut names: Vec<&str> = named.iter().map(|(name, _)| *name).collect();
            names.dedup();
            if let Some(only) = request.settings.read("only", |list| chosen(list, &names))? {
                named.retain(|(name, _)| only.contains(name));
            }
            return Ok(Self {
                language,
                title,
                rules: named.into_iter().map(|(_, schema)| schema).collect(),
                tables: Vec::new(),
            });
        }
        let system = System::of(language, rules);
        let mut schemas: Vec<_> = system.rules().map(|rule| rule.schema(language)).collect();
        let names: Vec<_> = system.rules().map(|rule| rule.name).collect();
        if let Some(only) = request.settings.read("only", |list| chosen(list, &names))? {
            schemas.retain(|schema| only.contains(&&*schema.name));
        }
        let has_tables =
            language == Language::Akat && schemas.iter().any(|schema| schema.name == "Arith");
        let title = match system {
            System::Simple(_) => message!(rules_simple_title, language),
            System::Poly(_) => message!(rules_poly_title, language),
            System::Signs(_) => message!(rules_signs_title, language, rules = rules.name()),
            System::Objects => message!(rules_objects_title, language),
        };
        Ok(Self {
            language,
            title,
            rules: schemas,
            tables: if has_tables { tables(rules) } else { Vec::new() },
        })
    }
}

fn chosen(list: &str, names: &[&'static str]) -> Result<Vec<&'static str>, Refusal> {
    let each = list.split(',').map(str::trim).map(|name| {
        let known = names.iter().copied().find(|known| known.eq_ignore_ascii_case(name));
        known.ok_or_else(|| Refusal::new(message!(rules_unknown, name), suggest(name, names)))
    });
    each.collect()
}

fn tables(rules: Rules) -> Vec<Vec<Vec<&'static str>>> {
    let table = |operator: Arithmetic| {
        let row = |left: Sign| {
            let entry =
                |right| signs::table(rules, operator, left, right).map_or(NO_RULE, Sign::name);
            [left.name()].into_iter().chain(Sign::ALL.map(entry)).collect()
        };
        let header = [operator.symbol()].into_iter().chain(Sign::ALL.map(Sign::name)).collect();
        [header].into_iter().chain(Sign::ALL.map(row)).collect()
    };
    signs::OPERATORS.map(table).into()
}
