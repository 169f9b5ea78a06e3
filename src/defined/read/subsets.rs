//! The lines that are written in the author's own syntax: `<:` patterns and frames.

use super::Reading;
use super::lines::Body;
use super::words::{Word, WordClass, extent};
use crate::defined::syntax::{
    Action, Class, Kind, Literal, Mode, Place, Sort, SortId, SortKind, Token, Transition, Tree,
    parse, parse_tokens, tokens,
};
use crate::locale::message;
use crate::source::Span;
use crate::source::words::squeeze;

/// The `[]`s of one frame that are tried as its hole.
const MOST_HOLES: usize = 8;

impl Reading<'_> {
    /// Gives whether there was room for their sorts.
    pub(super) fn read_subsets(&mut self, lines: &[(usize, SortId, &Body)]) -> bool {
        // All are read before any is added, since adding leaves the grammar unsettled.
        let mut patterns = Vec::new();
        for &(file, sort, body) in lines {
            let Some(of) = self.grammar.sorts[sort].parent().filter(|&of| of != Sort::ANY) else {
                continue;
            };
            for words in &body.alternatives {
                let Some(place) = self.unannotated(file, words) else { continue };
                match parse(&self.grammar, &self.texts[file], place.span, of, Mode::Pattern) {
                    Ok(tree) => patterns.push((place, sort, tree)),
                    Err(fault) => self.faults.push((file, fault)),
                }
            }
        }
        patterns.into_iter().all(|(place, sort, tree)| self.add_pattern(place, sort, &tree))
    }

    fn unannotated(&mut self, file: usize, words: &[Word]) -> Option<Place> {
        let Some(annotation) = words.iter().find(|word| word.class == WordClass::Annotation) else {
            return Some(Place { file, span: extent(words) });
        };
        let place = Place { file, span: annotation.span };
        self.report(
            place,
            message!(defined_annotated_pattern),
            message!(defined_annotated_pattern_hint),
        );
        None
    }

    /// Each nested pattern becomes a sort of its own.
    fn add_pattern(&mut self, place: Place, subset: SortId, tree: &Tree) -> bool {
        let written = squeeze(&self.texts[place.file][place.span.range()]);
        let mut sorts = vec![subset; tree.nodes.len()];
        for (index, node) in tree.nodes.iter().enumerate() {
            let sort = sorts[index];
            let form = node.form().map(|form| self.grammar.forms[form].clone());
            let mut parts = Vec::new();
            for (&child, hole) in
                node.children.iter().zip(form.iter().flat_map(|form| form.holes()))
            {
                if let Kind::Variable(_, known) = tree.nodes[child].kind {
                    sorts[child] = known;
                } else if self.is_full(place) {
                    return false;
                } else {
                    let mut nested = Sort::new(SortKind::Subset { of: hole }, place);
                    nested.written.push(written.clone());
                    sorts[child] = self.grammar.sorts.len();
                    self.grammar.sorts.push(nested);
                }
                parts.push(sorts[child]);
            }
            match (&node.kind, form.map(|form| form.action)) {
                (_, Some(Action::Construct(constructor))) => {
                    self.grammar.constructors[constructor as usize]
                        .transitions
                        .push(Transition { sort, parts });
                }
                (Kind::Variable(_, included), _) if index == 0 => {
                    self.grammar.sorts[sort].includes.push(*included)
                }
                (Kind::Variable(..), _) => {}
                (Kind::Integer(number), _) => {
                    self.grammar.literals.push((Literal::Integer(*number), sort))
                }
                (Kind::Text(text), _) => {
                    self.grammar.literals.push((Literal::Text(text.clone()), sort))
                }
                _ => {
                    let place = Place { span: node.span, ..place };
                    self.report(
                        place,
                        message!(defined_no_pattern),
                        message!(defined_no_pattern_hint),
                    );
                    break;
                }
            }
        }
        self.grammar.sorts[subset].written.push(written);
        true
    }

    pub(super) fn read_frames(&mut self, file: usize, context: usize, body: &Body) {
        let (sort, text) = (self.grammar.contexts[context].sort, &self.texts[file]);
        for words in &body.alternatives {
            let Some(place) = self.unannotated(file, words) else { continue };
            let tokens = tokens(&self.grammar, text, place.span, sort, Mode::Pattern);
            let is_context = |token: &Token| matches!(token.class, Class::Leaf(Kind::Context(..)));
            let holed = with_a_hole(text, &tokens);
            if tokens.iter().any(is_context) || holed.iter().any(|tokens| tokens.len() == 2) {
                self.report(place, message!(defined_deep_frame), message!(defined_deep_frame_hint));
                continue;
            }
            let mut read: Vec<_> = holed
                .iter()
                .map(|tokens| parse_tokens(&self.grammar, text, tokens, sort, Mode::Pattern))
                .collect();
            read.sort_by_key(Result::is_err);
            match read.into_iter().next() {
                Some(Ok(frame)) if self.is_frame(&frame) => {
                    self.grammar.contexts[context]
                        .frames
                        .push((squeeze(&text[place.span.range()]), frame));
                }
                Some(Err(fault)) if holed.len() == 1 => self.faults.push((file, fault)),
                _ => self.report(
                    place,
                    message!(defined_one_hole),
                    message!(defined_deep_frame_hint),
                ),
            }
        }
    }

    fn is_frame(&self, frame: &Tree) -> bool {
        let constructs = |form: usize| self.grammar.forms[form].constructor().is_some();
        frame.nodes.iter().filter(|node| node.kind == Kind::Hole).count() == 1
            && frame.nodes.iter().filter_map(|node| node.form()).all(constructs)
    }
}

/// The tokens with each `[]` in turn as the hole: the others may be the author's empty list.
fn with_a_hole(text: &str, tokens: &[Token]) -> Vec<Vec<Token>> {
    if tokens.iter().any(|token| token.class == Class::Leaf(Kind::Hole)) {
        return vec![tokens.to_vec()];
    }
    let mut versions = Vec::new();
    for at in 0..tokens.len() {
        let start = tokens[at].span.start;
        if text[start as usize..].starts_with("[]") && versions.len() < MOST_HOLES {
            let span = Span { start, end: start + 2 };
            let hole = Token { class: Class::Leaf(Kind::Hole), terminal: None, span };
            let after = tokens[at..].iter().skip_while(|token| token.span.start < span.end);
            versions
                .push(tokens[..at].iter().cloned().chain([hole]).chain(after.cloned()).collect());
        }
    }
    versions
}
