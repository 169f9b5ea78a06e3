//! The cases of a `program` exercise. A defined language has no input, so each is a larger program.

use crate::exercise::ending;
use crate::locale::message;
use crate::program::{Execution, Program};
use crate::source::{Diagnostic, Source};

/// In the `input` of a case, stands for the answer.
const HOLE: &str = "ANSWER";

/// The program that a case makes of an answer, if that is in a defined language.
pub(in crate::exercise::kinds) fn in_case(
    answer: &Program,
    input: Option<&str>,
) -> Option<Result<Program, Diagnostic>> {
    let (own, input) = (format!("({})", answer.defined()?.print()), input.unwrap_or("").trim());
    let text =
        if input.contains(HOLE) { input.replace(HOLE, &own) } else { format!("{own} {input}") };
    Some(Program::parse(answer.language, &Source::new(&text)).map_err(|fault| {
        Diagnostic::option("cases", message!(ruled_case_unreadable, cause = fault.message))
            .hint(message!(ruled_case_hint))
    }))
}

/// Whether a run ends as the `output` of a case says.
pub(in crate::exercise::kinds) fn gives(run: &Execution, output: &str) -> bool {
    let output = output.trim();
    let Some((definition, value)) = &run.term else {
        let is_stuck = run.run.outcome.failure().is_some();
        return (is_stuck && output == "stuck") || (run.loops() && output == ending::LOOPS);
    };
    let system = definition.system_of(run.semantics);
    let due = system.and_then(|system| definition.parse_result(system, &Source::new(output)).ok());
    due.is_some_and(|due| definition.equivalent(value, &due))
}
