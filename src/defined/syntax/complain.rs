//! Reading text, and saying why it has no one reading.

use super::chart::{self, Expectations, Failure};
use super::grammar::{Action, Form, Grammar, Symbol};
use super::lex::{Class, Mode, Token, is_word_start, tokens};
use super::print::print;
use super::sorts::{Sort, SortId};
use super::tree::{Kind, Tree};
use crate::defined::limits;
use crate::locale::{Message, Prose, closest, message};
use crate::source::words::shorten;
use crate::source::{Diagnostic, Fault, Span};

/// The characters shown of a reading.
const READING_CHARS: usize = 120;
/// The names before a fault that are tried as misspelt keywords.
const MOST_SLIPS: usize = 6;
const MOST_EXPECTED: usize = 6;

/// Reads a stretch of `text` as a term of a sort.
pub(crate) fn parse(
    grammar: &Grammar,
    text: &str,
    within: Span,
    sort: SortId,
    mode: Mode,
) -> Result<Tree, Diagnostic> {
    parse_tokens(grammar, text, &tokens(grammar, text, within, sort, mode), sort, mode)
}

pub(crate) fn parse_tokens(
    grammar: &Grammar,
    text: &str,
    tokens: &[Token],
    sort: SortId,
    mode: Mode,
) -> Result<Tree, Diagnostic> {
    for token in tokens {
        if let Class::Faulty(flaw) = token.class {
            return Err(flaw.diagnostic(grammar, text, token.span));
        }
    }
    chart::read(grammar, tokens, sort, mode).map_err(|failure| match failure {
        Failure::At(at) => Stop { grammar, text, tokens, sort, mode, at }.diagnostic(),
        Failure::Ambiguous(readings, sort) => ambiguity(grammar, &readings, sort),
        Failure::TooDeep(span) => {
            Diagnostic::new(Fault::Limit, span, message!(defined_too_deep, limit = limits::NESTING))
                .hint(message!(defined_too_deep_hint))
        }
        Failure::TooHard => {
            Diagnostic::new(Fault::Limit, tokens[0].span, message!(defined_too_hard))
                .hint(message!(defined_too_hard_hint))
        }
    })
}

fn ambiguity(grammar: &Grammar, readings: &[Tree; 2], sort: SortId) -> Diagnostic {
    let span = readings[0].nodes[0].span.to(readings[1].nodes[0].span);
    let mut texts = readings.each_ref().map(|tree| print(grammar, tree, sort).text);
    texts.sort();
    let mut forms: Vec<&Form> =
        readings.iter().filter_map(|tree| Some(&grammar.forms[tree.nodes[0].form()?])).collect();
    forms.sort_by_key(|form| form.place);
    forms.dedup_by_key(|form| form.written());
    let listed =
        |forms: &[&Form]| Prose::all_of(forms.iter().map(|form| Prose::code_of(form.written())));
    if texts[0] == texts[1] {
        let message = message!(defined_two_forms, forms = listed(&forms));
        return Diagnostic::syntax(span, message).hint(message!(defined_two_forms_hint));
    }
    let is_operator = |form: &&Form| form.constructor().is_some() && grammar.is_infix(form);
    let unlevelled: Vec<&Form> =
        forms.iter().copied().filter(|form| form.level.is_none()).filter(is_operator).collect();
    let hint = match unlevelled.first() {
        Some(first) => message!(
            defined_missing_level_hint,
            count = unlevelled.len(),
            forms = listed(&unlevelled),
            example = first.written()
        ),
        None if forms.len() == 2 && forms.iter().all(|form| form.level.is_some()) => {
            message!(defined_same_level_hint, forms = listed(&forms))
        }
        None => message!(defined_parentheses_hint),
    };
    let [first, second] = texts.map(|text| shorten(&text, READING_CHARS));
    Diagnostic::syntax(span, message!(defined_two_readings, first, second)).hint(hint)
}

/// A token with which no reading goes on.
struct Stop<'a> {
    grammar: &'a Grammar,
    text: &'a str,
    tokens: &'a [Token],
    sort: SortId,
    mode: Mode,
    at: usize,
}

impl Stop<'_> {
    fn diagnostic(&self) -> Diagnostic {
        let Self { grammar, tokens, sort, mode, at, .. } = *self;
        let (token, found) = (&tokens[at], self.written(at));
        if let Some((slip, keyword)) = self.misspelt_keyword() {
            let message = message!(defined_misspelt, word = self.written(slip));
            return Diagnostic::syntax(tokens[slip].span, message)
                .hint(message!(did_you_mean, choice = keyword));
        }
        let Expectations { mut open, blocked } =
            chart::expectations(grammar, tokens, sort, mode, at);
        if let Some(form) = blocked {
            let message = message!(defined_no_chain, form = grammar.forms[form].written());
            return Diagnostic::syntax(token.span, message)
                .hint(message!(defined_parentheses_hint));
        }
        // An operator could always go on, so only what has been begun says what is missing.
        open.retain(|&(form, dot, _)| {
            let form = &grammar.forms[form];
            let is_optional = grammar.is_infix(form) || form.action == Action::SingleEntry;
            dot != 1 || !is_optional || form.parts[dot].symbol == Symbol::End
        });
        open.sort_by_key(|&(form, dot, start)| {
            (std::cmp::Reverse(start), std::cmp::Reverse(dot), form)
        });
        let due: Vec<Symbol> =
            open.iter().map(|&(form, dot, _)| grammar.forms[form].parts[dot].symbol).collect();
        let message = self.message(&due);
        let mut fault = Diagnostic::syntax(token.span, message);
        let innermost = open.first().map(|&(form, _, start)| (&grammar.forms[form], start));
        if let Some((form, start)) = innermost.filter(|(form, _)| form.left().is_none())
            && start < at
            && form.sort != Sort::JUDGMENT
        {
            fault = fault.related(tokens[start].span, message!(defined_starts_here));
        }
        let wants_name = due.contains(&Symbol::Hole(Sort::NAME));
        let is_keyword = token.class == Class::Terminal && found.starts_with(is_word_start);
        fault.hint(match innermost {
            _ if wants_name && is_keyword && mode != Mode::Pattern => {
                message!(defined_keyword_hint, word = found)
            }
            _ if sort == Sort::CONDITION && innermost.is_none_or(|(form, _)| form.sort == sort) => {
                message!(defined_condition_hint)
            }
            Some((form, _)) if form.action == Action::Substitute => {
                if sort == Sort::CONDITION {
                    message!(defined_condition_hint)
                } else {
                    message!(defined_substitution_hint)
                }
            }
            _ if let Some(hint) = self.subset_hint(&due) => hint,
            Some((form, _)) if form.sort == Sort::JUDGMENT => self.judgments_hint(),
            Some((form, _)) if form.action != Action::Group => {
                message!(defined_form_hint, form = form.written())
            }
            Some((form, _)) if form.left().is_none() && due[0] != Symbol::Hole(form.sort) => {
                message!(defined_close_hint)
            }
            _ if due == [Symbol::End] && matches!(found, ")" | "]" | "}") => {
                message!(defined_unopened_hint)
            }
            _ if sort == Sort::JUDGMENT => self.judgments_hint(),
            _ if due.contains(&Symbol::End) => message!(defined_surplus_hint),
            _ => self.alternatives_hint(innermost.map_or(sort, |(form, _)| form.sort)),
        })
    }

    fn written(&self, token: usize) -> &str {
        &self.text[self.tokens[token].span.range()]
    }

    fn message(&self, due: &[Symbol]) -> Message {
        let (grammar, token) = (self.grammar, &self.tokens[self.at]);
        let found = shorten(self.written(self.at), 40);
        let mut holes = due.iter().filter_map(|symbol| match symbol {
            Symbol::Hole(sort) if grammar.sorts[*sort].roots.is_empty() => None,
            Symbol::Hole(sort) => Some(*sort),
            Symbol::Terminal(_) | Symbol::Context(_) | Symbol::End => None,
        });
        if let (Class::Leaf(Kind::Variable(..)), Some(sort)) = (&token.class, holes.next()) {
            return message!(defined_wrong_sort, found, sort = grammar.sorts[sort].name());
        }
        let mut expected: Vec<Prose> = Vec::new();
        for &symbol in due {
            let one: Prose = match symbol {
                Symbol::Terminal(terminal) => Prose::code_of(&grammar.terminals[terminal].text),
                Symbol::Hole(Sort::NAME) if self.mode != Mode::Pattern => {
                    message!(defined_a_name).into()
                }
                Symbol::Hole(Sort::INTEGER) => message!(defined_an_integer).into(),
                Symbol::Hole(Sort::JUDGMENT) => message!(defined_a_judgment).into(),
                Symbol::Hole(Sort::ANY | Sort::CONDITION) => message!(defined_any_term).into(),
                Symbol::Hole(sort) => {
                    message!(defined_a_term, sort = grammar.sorts[sort].name()).into()
                }
                Symbol::Context(_) | Symbol::End => continue,
            };
            if !expected.contains(&one) && expected.len() < MOST_EXPECTED {
                expected.push(one);
            }
        }
        match (expected.is_empty(), &token.class) {
            (true, Class::End) => message!(defined_ends_early),
            (true, _) => message!(defined_unexpected, found),
            (false, Class::End) => {
                message!(defined_expected_at_end, expected = Prose::any_of(expected))
            }
            (false, _) => message!(defined_expected, expected = Prose::any_of(expected), found),
        }
    }

    /// For a metavariable whose sort shares terms with the one that is due, but has others too.
    fn subset_hint(&self, due: &[Symbol]) -> Option<Message> {
        let Class::Leaf(Kind::Variable(_, found)) = self.tokens[self.at].class else { return None };
        let sorts = &self.grammar.sorts;
        let is_near = |sort: &SortId| {
            !sorts[*sort].roots.is_empty()
                && sorts[*sort].overlaps.has(found)
                && !sorts[*sort].above.has(found)
        };
        let mut holes = due
            .iter()
            .filter_map(|symbol| if let Symbol::Hole(sort) = symbol { Some(*sort) } else { None });
        Some(message!(
            defined_subset_hint,
            found = sorts[found].name(),
            sort = sorts[holes.find(is_near)?].name()
        ))
    }

    fn judgments_hint(&self) -> Message {
        let judgments = &self.grammar.judgments;
        let forms = judgments.iter().take(MOST_EXPECTED);
        let forms =
            forms.map(|judgment| Prose::code_of(self.grammar.forms[judgment.form].written()));
        message!(defined_judgments_hint, count = judgments.len(), forms = Prose::all_of(forms))
    }

    fn alternatives_hint(&self, sort: SortId) -> Message {
        let sort = &self.grammar.sorts[sort];
        if sort.written.is_empty() {
            return message!(defined_missing_term_hint);
        }
        let alternatives = shorten(&sort.written.join(" | "), 2 * READING_CHARS);
        message!(defined_alternatives_hint, sort = sort.name(), alternatives)
    }

    /// A name up to the fault that is close to a keyword with which the text reads further.
    fn misspelt_keyword(&self) -> Option<(usize, &str)> {
        let Self { grammar, tokens, sort, mode, at, .. } = *self;
        let names =
            (0..=at).rev().filter(|&i| matches!(tokens[i].class, Class::Leaf(Kind::Name(_))));
        let slips = names.take(200).filter_map(|index| {
            let word = self.written(index);
            let one_edit =
                |keyword: &&str| word.len() > 1 && strsim::osa_distance(word, keyword) == 1;
            let close = closest(word, grammar.keywords());
            Some((index, close.or_else(|| grammar.keywords().find(one_edit))?))
        });
        slips.take(MOST_SLIPS).find(|&(index, keyword)| {
            let mut mended = tokens.to_vec();
            (mended[index].class, mended[index].terminal) =
                (Class::Terminal, grammar.terminal(keyword));
            match chart::read(grammar, &mended, sort, mode) {
                Ok(_) | Err(Failure::Ambiguous(..)) => true,
                Err(Failure::At(further)) => further > at + 1,
                Err(Failure::TooDeep(_) | Failure::TooHard) => false,
            }
        })
    }
}
