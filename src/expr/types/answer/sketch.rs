//! A derivation as far as it has been written, for drawing. Nothing in it is checked.

use super::mark::contexts_and_types;
use super::read::{self, Written};
use crate::derivation::{Context, Derivation, JUDGMENT_CHARS, Judgment, MOST_JUDGMENTS};
use crate::expr::Program;
use crate::expr::types::context::ContextId;
use crate::expr::types::instance::World;
use crate::expr::types::print::Printer;
use crate::expr::types::{Rules, Subject, System};
use crate::locale::Message;
use crate::run::Given;
use crate::source::limits;

pub(crate) struct Sketch {
    pub derivation: Derivation,
    /// The number of the first line that cannot be read, and why.
    pub unread: Option<(usize, Message)>,
}

/// The conclusion of a program's derivation, up to its type.
pub(crate) fn first_line(program: &Program, rules: Rules, given: &Given) -> String {
    let (world, outermost) = World::new(System::of(program.language, rules), given);
    let entries = entries(&world, outermost, &mut Printer::new(&world.store, program.language));
    let context: Vec<_> = entries.iter().map(|(name, ty)| format!("{name} : {ty}")).collect();
    let subject = Subject::of(program).print(program.language, limits::PROGRAM_BYTES);
    format!("{} |- {subject} : ", context.join(", ")).trim_start().to_owned()
}

/// Reads `text` as the marker does.
pub(crate) fn sketch(program: &Program, rules: Rules, given: &Given, text: &str) -> Sketch {
    let (language, system) = (program.language, System::of(program.language, rules));
    let Written { lines, garbled } = read::derivation(text, language, system);
    let lines = &lines[..lines.len().min(MOST_JUDGMENTS)];
    let (world, claims) = contexts_and_types(lines, language, system, given);
    let mut printer = Printer::new(&world.store, language);
    let mut derivation = Derivation::default();
    for (line, (context, ty)) in lines.iter().zip(claims) {
        let context = Context { outer: None, entries: entries(&world, context, &mut printer) };
        if !context.entries.is_empty() && !derivation.contexts.contains(&context) {
            derivation.contexts.push(context.clone());
        }
        derivation.judgments.push(Judgment {
            context: derivation.contexts.iter().position(|known| *known == context),
            subject: Subject::of(&line.subject).print(language, JUDGMENT_CHARS),
            ty: Some(printer.print(ty, JUDGMENT_CHARS)),
            // A bar is drawn only beside a name.
            rule: line.rule.unwrap_or(" ").to_owned(),
            premises: line.premises.iter().copied().filter(|&at| at < lines.len()).collect(),
            ..Judgment::default()
        });
    }
    Sketch { derivation, unread: garbled }
}

/// Each name in a context, with its type.
fn entries(world: &World, context: ContextId, printer: &mut Printer) -> Vec<(String, String)> {
    let visible = world.contexts.visible(context).into_iter();
    visible.map(|(key, ty)| (key.name.to_string(), printer.print(ty, JUDGMENT_CHARS))).collect()
}
