//! Divergences in how a construct is understood: bindings in sequence, `&&` and `||` with no short
//! circuit, and operators that group to the right.

use std::collections::HashMap;

use super::first::same_value;
use super::pair::{Divergence, Pair, QUOTED_CHARS, Side};
use super::{ending, names};
use crate::expr::{Construct, Expr, OperatorChain};
use crate::locale::{Argument, Role, message};
use crate::run::{Event, Modifier, Shown};
use crate::source::{Language, Span, words};
use crate::view::Mark;

/// The characters of a chain of operators that a sentence spells out.
const GROUPED_CHARS: usize = 2 * QUOTED_CHARS;

/// A binding that sees an earlier one of its `decl`.
pub(super) fn sequence(pair: &Pair) -> Option<Divergence> {
    let divergence = names::binder(pair).or_else(|| ending::functions(pair))?;
    Some(Divergence { why: message!(divergence_sequence_why).into(), ..divergence })
}

/// A right operand that is evaluated although the left one has decided the result.
#[derive(Clone, Copy)]
struct Needless {
    left: Span,
    right: Span,
    decisive: bool,
}

/// What evaluating such an operand does, from the least to the most telling.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Harm {
    Allocates,
    Writes,
    Prints,
    Raises,
    Ends,
}

/// The needless operand that does most harm.
pub(super) fn short_circuit(pair: &Pair) -> Option<Divergence> {
    let [eager, short] = pair.having(Modifier::Eager);
    let mut operands = HashMap::new();
    for (term, _) in pair.program.expression()?.roots().flat_map(Expr::preorder) {
        if let Construct::Binary { operator, left, right } = term.construct()
            && let Some(decisive) = operator.short_circuit()
        {
            operands.insert(right.span, Needless { left: left.span, right: right.span, decisive });
        }
    }
    // Of equal ones, the first.
    let (harm, needless) =
        harms(eager, &operands).into_iter().rev().max_by_key(|(harm, _)| *harm)?;
    let failure = eager.execution.run.outcome.failure();
    let harm = match harm {
        Harm::Allocates | Harm::Writes => "writes",
        Harm::Prints => "prints",
        Harm::Raises => "raises",
        Harm::Ends if failure.is_some() => "fails",
        Harm::Ends => "stopped",
    };
    let what = message!(
        divergence_short_circuit,
        left = pair.quote(needless.left, short.role),
        decisive = needless.decisive.to_string(),
        right = pair.quote(needless.right, eager.role),
        short = &short.phrase,
        eager = &eager.phrase,
        harm = Argument::Variant(harm),
        error = failure.map_or("", |failure| failure.kind.name()),
    );
    let marks = vec![short.mark(needless.left), eager.mark(needless.right)];
    Some(Divergence::new(what, message!(divergence_short_circuit_why), marks))
}

/// What each outermost needless operand does. `operands` has those that may be, by their places.
fn harms(side: &Side, operands: &HashMap<Span, Needless>) -> Vec<(Harm, Needless)> {
    let mut harms = Vec::new();
    // The one under evaluation, and how many evaluations are open inside it.
    let mut inside: Option<(Needless, usize)> = None;
    for (before, event) in side.events.iter().zip(side.events.iter().skip(1)) {
        let Some((needless, depth)) = &mut inside else {
            if let (Event::Return { value: Some(Shown::Bool(left)) }, Event::Eval { span, .. }) =
                (before, event)
            {
                inside = operands.get(span).filter(|it| it.decisive == *left).map(|it| (*it, 0));
            }
            continue;
        };
        let (needless, mut harm) = (*needless, None);
        match event {
            Event::Eval { .. } => *depth += 1,
            Event::Return { .. } | Event::Abort { .. } if *depth > 0 => *depth -= 1,
            Event::Return { value: Some(Shown::Bool(_)) } => inside = None,
            Event::Return { .. } => (inside, harm) = (None, Some(Harm::Ends)),
            Event::Abort { .. } => (inside, harm) = (None, Some(Harm::Raises)),
            Event::Output { .. } => harm = Some(Harm::Prints),
            Event::Write { .. } | Event::Assign { .. } => harm = Some(Harm::Writes),
            // Under `flat`, a binding outlives its scope.
            Event::Bind { .. } if side.semantics().scope.has_one_table() => {
                harm = Some(Harm::Writes)
            }
            Event::Allocate { .. } => harm = Some(Harm::Allocates),
            Event::Frame { .. }
            | Event::Bind { .. }
            | Event::Leave { .. }
            | Event::Lookup { .. }
            | Event::Read { .. }
            | Event::Delay { .. }
            | Event::Force { .. }
            | Event::Forced { .. }
            | Event::Raise { .. } => {}
        }
        harms.extend(harm.map(|harm| (harm, needless)));
    }
    if let Some((needless, _)) = inside.filter(|_| !side.execution.succeeded()) {
        harms.push((Harm::Ends, needless));
    }
    harms
}

/// The first chain of operators that gives something else when it groups to the right.
pub(super) fn grouping(pair: &Pair) -> Option<Divergence> {
    let program = pair.program.expression()?;
    let (mut chains, mut pending) = (HashMap::new(), Vec::from_iter(program.roots()));
    while let Some(term) = pending.pop() {
        match OperatorChain::of(term, &program.source) {
            Some(chain) => {
                pending.extend(&chain.operands);
                chains.insert(term.span, chain);
            }
            None => pending.extend(term.subterms()),
        }
    }
    let [ours, theirs] = pair.sides.each_ref().map(|side| results(side, &chains));
    let differing = ours.iter().zip(&theirs).find_map(|pair| match pair {
        ((at, Some(ours)), (there, Some(theirs))) => {
            (at != there || !same_value(ours, theirs)).then_some(*at)
        }
        ((at, None), _) | (_, (at, None)) => Some(*at),
    });
    // If the results are functions, the chain is in their code.
    let in_function = || {
        let place = ending::functions(pair)?.marks.first()?.span;
        chains
            .keys()
            .copied()
            .filter(|chain| chain.contains(place))
            .min_by_key(|at| at.end - at.start)
    };
    let at = differing.or_else(in_function)?;
    let [right, left] = pair.having(Modifier::Right);
    let [leftward, rightward] = groupings(&chains[&at], program.language);
    let quoted = pair.quote(at, Role::Focus);
    let grouped =
        if pair.sides[1].semantics().has(Modifier::Right) { &rightward } else { &leftward };
    let second = Some(message!(divergence_groups, at = &quoted, grouped).into());
    let (left, right) = (&left.phrase, &right.phrase);
    let what = message!(divergence_grouping, at = quoted, leftward, left, rightward, right);
    let (why, marks) = (message!(divergence_grouping_why), vec![Mark::new(at, Role::Focus)]);
    Some(Divergence { second, ..Divergence::new(what, why, marks) })
}

/// Each evaluation of a chain, as it ends, with its value if it has one.
fn results<'s>(
    side: &'s Side,
    chains: &HashMap<Span, OperatorChain>,
) -> Vec<(Span, Option<&'s Shown>)> {
    let (mut open, mut results) = (Vec::new(), Vec::new());
    for event in &side.events {
        if let Event::Eval { span, .. } = event {
            open.push(*span);
        } else if let Event::Return { value } = event {
            results.extend(open.pop().map(|span| (span, value.as_ref())));
        } else if let Event::Abort { .. } = event {
            results.extend(open.pop().map(|span| (span, None)));
        }
    }
    if !side.is_cut {
        results.extend(open.into_iter().rev().map(|span| (span, None)));
    }
    results.retain(|(span, _)| chains.contains_key(span));
    results
}

/// The chain with every parenthesis, grouped to the left and to the right.
fn groupings(chain: &OperatorChain, language: Language) -> [String; 2] {
    let last = chain.operators.len();
    let (mut leftward, mut rightward) = ("(".repeat(last - 1), String::new());
    for (index, operand) in chain.operands.iter().enumerate() {
        let text = operand.print(language, GROUPED_CHARS);
        let is_atom = operand.is_leaf()
            || matches!(operand.construct(), Construct::Call { .. } | Construct::Invoke { .. });
        let text = if is_atom { text } else { format!("({text})") };
        let symbol =
            chain.operators.get(index).map_or(String::new(), |it| format!(" {} ", it.symbol()));
        let (open, close) = if 0 < index && index < last { ("(", ")") } else { ("", "") };
        leftward.extend([&text, close, &symbol]);
        rightward.extend([open, &text, &symbol]);
    }
    rightward += &")".repeat(last - 1);
    [leftward, rightward].map(|text| words::shorten(&text, GROUPED_CHARS))
}
