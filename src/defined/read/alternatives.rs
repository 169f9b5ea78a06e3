//! The alternatives of sorts and the forms of judgments, with their annotations.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Reading;
use super::lines::Body;
use super::words::{Word, WordClass, extent};
use crate::defined::syntax::{
    Action, Constructor, Form, Grouping, Judgment, Level, Meaning, Part, Place, Sort, SortId,
    Sorts, Symbol, Transition, variable_name,
};
use crate::locale::{message, suggest};

/// An alternative that has yet to be given its constructor.
pub(super) struct Alternative {
    form: Form,
    /// For each hole, the holes whose names are bound in it.
    bound_by: Vec<Vec<usize>>,
}

/// The words before the first annotation, and each annotation with the words after it.
fn annotated<'a, 'w>(words: &'w [Word<'a>]) -> (&'w [Word<'a>], Vec<&'w [Word<'a>]>) {
    let first = words.iter().position(|word| word.class == WordClass::Annotation);
    let (form, annotations) = words.split_at(first.unwrap_or(words.len()));
    (form, annotations.chunk_by(|_, next| next.class != WordClass::Annotation).collect())
}

fn bracket_balance(words: &[Word]) -> isize {
    let count = |brackets: [&str; 3]| {
        words.iter().filter(|word| brackets.iter().any(|b| word.is(b))).count()
    };
    count(["(", "[", "{"]) as isize - count([")", "]", "}"]) as isize
}

impl Reading<'_> {
    pub(super) fn read_alternatives(
        &mut self,
        file: usize,
        sort: SortId,
        body: &Body,
        all: &mut Vec<Alternative>,
    ) {
        for pair in body.alternatives.windows(2) {
            if bracket_balance(&pair[0]) > 0 && bracket_balance(&pair[1]) < 0 {
                let place = Place { file, span: extent(&pair[0]).to(extent(&pair[1])) };
                self.report(
                    place,
                    message!(defined_bar_in_brackets),
                    message!(defined_empty_alternative_hint),
                );
            }
        }
        for words in &body.alternatives {
            let (plain, annotations) = annotated(words);
            let place = Place { file, span: extent(words) };
            if plain.is_empty() {
                self.report(
                    place,
                    message!(defined_empty_alternative),
                    message!(defined_annotation_hint),
                );
                continue;
            }
            let form = Form::new(sort, self.parts(file, sort, plain), Action::Group, place);
            let mut alternative =
                Alternative { bound_by: vec![Vec::new(); form.holes().count()], form };
            for annotation in annotations {
                self.annotate(&mut alternative, annotation);
            }
            self.add_alternative(alternative, all);
        }
    }

    fn add_alternative(&mut self, alternative: Alternative, all: &mut Vec<Alternative>) {
        let form = &alternative.form;
        let (sort, written) = (form.sort, form.written());
        let same = |known: &&mut Alternative| {
            known.form.sort == sort && known.form.symbols().eq(form.symbols())
        };
        match (&form.parts[..], all.iter_mut().find(same)) {
            ([only], _) if only.hole().is_some() => {
                self.grammar.sorts[sort].includes.extend(only.hole())
            }
            // Parentheses group in every sort as it is.
            ([open, inner, close], _)
                if open.text == "("
                    && close.text == ")"
                    && inner.hole().is_some_and(|inner| inner == sort) => {}
            (_, Some(inherited)) if inherited.form.place.file < form.place.file => {
                *inherited = alternative;
                return;
            }
            (_, Some(first)) => {
                return self.report_twice(
                    form.place,
                    first.form.place,
                    &written,
                    message!(defined_alternative_twice_hint),
                );
            }
            (_, None) => all.push(alternative),
        }
        self.grammar.sorts[sort].written.push(written);
    }

    /// The holes and terminals of a form of `sort`.
    pub(super) fn parts(&mut self, file: usize, sort: SortId, words: &[Word]) -> Vec<Part> {
        let mut parts = Vec::new();
        for word in words {
            let (mut text, mut spaced) = (word.text, word.spaced);
            let is_name = word.class == WordClass::Name;
            if is_name && let Some((letter, rest)) = self.split_letter(text) {
                let symbol = Symbol::Terminal(self.grammar.add_terminal(letter, sort));
                parts.push(Part { symbol, text: letter.to_owned(), spaced });
                (text, spaced) = (rest, false);
            }
            let symbol = match self.grammar.metavariable(text).filter(|_| is_name) {
                Some((Meaning::Sort(hole), _)) => Symbol::Hole(hole),
                Some((Meaning::Context(_), _)) => {
                    let place = Place { file, span: word.span };
                    self.report(
                        place,
                        message!(defined_context_as_sort, name = text),
                        message!(defined_context_as_sort_hint),
                    );
                    Symbol::Hole(Sort::ANY)
                }
                None => {
                    let terminal = self.grammar.add_terminal(text, sort);
                    self.grammar.terminals[terminal].quoted |= word.class == WordClass::Quoted;
                    Symbol::Terminal(terminal)
                }
            };
            parts.push(Part { symbol, text: text.to_owned(), spaced });
        }
        parts
    }

    /// `λx` as a terminal and a metavariable.
    pub(super) fn split_letter<'t>(&self, word: &'t str) -> Option<(&'t str, &'t str)> {
        let rest = word.strip_prefix(|c| matches!(c, 'Α'..='ω'))?;
        let splits =
            self.grammar.metavariable(word).is_none() && self.grammar.metavariable(rest).is_some();
        splits.then(|| word.split_at(word.len() - rest.len()))
    }

    fn annotate(&mut self, alternative: &mut Alternative, words: &[Word]) {
        let form = &mut alternative.form;
        let place = Place { span: extent(words), ..form.place };
        let grouping = match words[0].text {
            "@left" => Grouping::Left,
            "@right" => Grouping::Right,
            "@none" => Grouping::None,
            "@bind" => return self.bind(alternative, &words[1..], place),
            unknown => {
                let hint = suggest(unknown, &["@left", "@right", "@none", "@bind"]);
                return self.report(
                    Place { span: words[0].span, ..place },
                    message!(defined_unknown_word, word = unknown),
                    hint,
                );
            }
        };
        let number: String = words[1..].iter().take(2).map(|word| word.text).collect();
        match number
            .parse()
            .ok()
            .filter(|_| words.len() == 2 || (words.len() == 3 && words[1].is("-")))
        {
            None if words.len() > 2 && words[1].class == WordClass::Number => {
                let rest = Place { span: extent(&words[2..]), ..place };
                self.report(
                    rest,
                    message!(defined_after_annotation),
                    message!(defined_annotation_hint),
                );
            }
            None => {
                let example = format!("{} 6", words[0].text);
                self.report(
                    place,
                    message!(defined_no_level),
                    message!(defined_no_level_hint, example),
                );
            }
            Some(_) if form.level.is_some() => {
                self.report(
                    place,
                    message!(defined_two_levels),
                    message!(defined_alternative_twice_hint),
                );
            }
            Some(_) if form.parts.len() < 2 || form.left().or(form.right()).is_none() => {
                self.warn(
                    place,
                    message!(defined_idle_level, form = form.written()),
                    message!(defined_idle_level_hint),
                );
            }
            Some(height) => form.level = Some(Level { height, grouping }),
        }
    }

    fn bind(&mut self, alternative: &mut Alternative, words: &[Word], place: Place) {
        let halves: Vec<_> = words.split(|word| word.is("in")).collect();
        let [binders @ [_, ..], scopes @ [_, ..]] = halves[..] else {
            let example = "@bind x in e1, e2";
            return self.report(
                place,
                message!(defined_faulty_annotation),
                message!(defined_faulty_line_hint, example),
            );
        };
        let binders = self.holes_named(&alternative.form, binders);
        for scope in self.holes_named(&alternative.form, scopes) {
            alternative.bound_by[scope].extend(binders.iter().filter(|&&binder| binder != scope));
        }
    }

    /// The holes of a form that a list of metavariables names.
    fn holes_named(&mut self, form: &Form, words: &[Word]) -> Vec<usize> {
        let usual =
            |word: &str| self.grammar.metavariable(word).map(|(_, root)| variable_name(word, root));
        let holes = form.parts.iter().filter(|part| part.hole().is_some());
        let names: Vec<String> = holes.filter_map(|part| usual(&part.text)).collect();
        let words: Vec<_> = words
            .iter()
            .filter(|word| !word.is(","))
            .map(|word| (word, usual(word.text)))
            .collect();
        let mut found = Vec::new();
        for (word, name) in words {
            let matching: Vec<_> =
                (0..names.len()).filter(|&hole| Some(&names[hole]) == name.as_ref()).collect();
            let (place, name) = (Place { span: word.span, ..form.place }, word.text);
            match matching[..] {
                [hole] => found.push(hole),
                [] => {
                    let hint = match names.is_empty() {
                        true => message!(defined_undeclared_sort_hint, sort = name),
                        false => {
                            suggest(name, &names.iter().map(String::as_str).collect::<Vec<_>>())
                        }
                    };
                    self.report(
                        place,
                        message!(defined_no_such_part, name, form = form.written()),
                        hint,
                    );
                }
                _ => {
                    let message = message!(defined_part_twice, name, form = form.written());
                    self.report(place, message, message!(defined_part_twice_hint, name));
                }
            }
        }
        found
    }

    /// Alternatives of one shape share a constructor, unless they bind differently.
    pub(super) fn declare_constructors(&mut self, mut alternatives: Vec<Alternative>) {
        let mut by_shape: FxHashMap<Vec<Option<usize>>, Vec<usize>> = FxHashMap::default();
        let mut continuations: FxHashMap<(SortId, Vec<Symbol>), Vec<usize>> = FxHashMap::default();
        for form in alternatives.iter().map(|alternative| &alternative.form) {
            for (at, part) in form.parts.iter().enumerate().skip(2).take(LONGEST_PREFIX) {
                let prefix = (form.sort, form.symbols().take(at).collect());
                continuations.entry(prefix).or_default().extend(part.terminal());
            }
        }
        let first = self.grammar.forms.len();
        let mut order: Vec<usize> = (0..alternatives.len()).collect();
        order.sort_by_key(|&index| alternatives[index].bound_by.iter().all(Vec::is_empty));
        for index in order {
            let Alternative { form, bound_by } = &mut alternatives[index];
            let parts: Vec<SortId> = form.holes().collect();
            let binds = bound_by.iter().any(|binders| !binders.is_empty());
            let constructors = &mut self.grammar.constructors;
            let alike =
                by_shape.entry(form.parts.iter().map(Part::terminal).collect()).or_default();
            let shared = alike.iter().copied().find(|&known| {
                let known = &constructors[known];
                known.bound_by == *bound_by || (!binds && known.transitions[0].parts == parts)
            });
            let id = shared.unwrap_or_else(|| {
                constructors
                    .push(Constructor { bound_by: bound_by.clone(), ..Constructor::default() });
                alike.push(constructors.len() - 1);
                constructors.len() - 1
            });
            constructors[id].forms.push(first + index);
            constructors[id].transitions.push(Transition { sort: form.sort, parts });
            form.action = Action::Construct(id as u32);
            form.continuations =
                continuations.remove(&(form.sort, form.symbols().collect())).unwrap_or_default();
        }
        self.grammar.forms.extend(alternatives.into_iter().map(|alternative| alternative.form));
    }

    /// Says of each hole what may stand in it, and whether a name there is only a label.
    pub(super) fn describe_holes(&mut self) {
        let grammar = &self.grammar;
        let root =
            |text: &str| grammar.metavariable(text).map(|(_, length)| text[..length].to_owned());
        let holes =
            |form: usize| grammar.forms[form].parts.iter().filter(|part| part.hole().is_some());
        // A root names variables if it is an alternative by itself, or if something binds it.
        let lone = grammar
            .sorts
            .iter()
            .filter(|sort| sort.as_map().is_none())
            .flat_map(|sort| &sort.written);
        let mut variables: FxHashSet<String> = lone.filter_map(|written| root(written)).collect();
        let mut patterns = Sorts::default();
        for constructor in &grammar.constructors {
            for (at, part) in constructor.forms.iter().flat_map(|&form| holes(form).enumerate()) {
                if let Some(sort) = part.hole().filter(|_| constructor.is_binder(at)) {
                    variables.extend(root(&part.text));
                    patterns |= Sorts::of(sort);
                }
            }
        }
        for pattern in patterns.iter().map(|sort| grammar.sorts[sort].reaches) {
            let forms = (0..grammar.forms.len()).filter(|&id| {
                grammar.forms[id].constructor().is_some() && pattern.has(grammar.forms[id].sort)
            });
            let names = forms.flat_map(holes).filter(|part| part.hole() == Some(Sort::NAME));
            let names: Vec<String> = names.filter_map(|part| root(&part.text)).collect();
            let has_lone_name =
                pattern.iter().any(|sort| grammar.sorts[sort].includes.contains(&Sort::NAME));
            if !has_lone_name && !names.iter().any(|name| variables.contains(name)) {
                variables.extend(names);
            }
        }
        let mut described = Vec::new();
        for constructor in &grammar.constructors {
            let arity = constructor.bound_by.len();
            let (mut labels, mut holds) = (vec![false; arity], vec![Sorts::default(); arity]);
            for (at, part) in constructor.forms.iter().flat_map(|&form| holes(form).enumerate()) {
                let is_name = part.hole() == Some(Sort::NAME);
                labels[at] |=
                    is_name && root(&part.text).is_some_and(|root| !variables.contains(&root));
                holds[at] |= part.hole().into_iter().collect();
            }
            described.push((labels, holds));
        }
        for (constructor, (labels, holds)) in self.grammar.constructors.iter_mut().zip(described) {
            (constructor.labels, constructor.holds) = (labels, holds);
        }
    }

    pub(super) fn declare_judgment(&mut self, file: usize, words: &[Word]) {
        let (plain, annotations) = annotated(words);
        let place = Place { file, span: extent(words) };
        let index = self.grammar.judgments.len();
        let form = Form::new(
            Sort::JUDGMENT,
            self.parts(file, Sort::JUDGMENT, plain),
            Action::Judge(index),
            place,
        );
        if form.parts.iter().all(|part| part.hole().is_some()) {
            let example = "judgment G |- e : T @gives T";
            return self.report(
                place,
                message!(defined_bare_judgment),
                message!(defined_faulty_line_hint, example),
            );
        }
        let mut outputs = Vec::new();
        for annotation in annotations {
            match annotation[0] {
                word if word.is("@gives") && annotation.len() > 1 => {
                    outputs.extend(self.holes_named(&form, &annotation[1..]))
                }
                word => {
                    let hint = message!(defined_faulty_line_hint, example = "@gives T");
                    self.report(
                        Place { file, span: word.span },
                        message!(defined_faulty_annotation),
                        hint,
                    );
                }
            }
        }
        let (outputs, inputs): (Vec<_>, _) =
            (0..form.holes().count()).partition(|hole| outputs.contains(hole));
        let same = |known: &&Judgment| self.grammar.forms[known.form].symbols().eq(form.symbols());
        if let Some(known) = self.grammar.judgments.iter().find(same) {
            let first = self.grammar.forms[known.form].place;
            if first.file == file || known.outputs != outputs {
                self.report_twice(
                    place,
                    first,
                    &form.written(),
                    message!(defined_alternative_twice_hint),
                );
            }
            return;
        }
        self.grammar.judgments.push(Judgment {
            form: self.grammar.forms.len(),
            inputs,
            outputs,
            subject: None,
        });
        self.grammar.forms.push(form);
    }

    /// Of two judgments that differ only in their sorts, the narrower wins where both would do.
    pub(super) fn rank_judgments(&mut self) {
        let grammar = &mut self.grammar;
        let forms: Vec<usize> = grammar.judgments.iter().map(|judgment| judgment.form).collect();
        for &wide in &forms {
            let covers = |&&narrow: &&usize| {
                let (wide, narrow) = (&grammar.forms[wide], &grammar.forms[narrow]);
                wide.parts.iter().map(Part::terminal).eq(narrow.parts.iter().map(Part::terminal))
                    && narrow
                        .holes()
                        .zip(wide.holes())
                        .all(|(narrow, wide)| grammar.fits(narrow, wide))
            };
            grammar.forms[wide].penalty = forms.iter().filter(covers).count() as u32;
        }
    }
}

/// The parts of an alternative that another is compared with, to see whether it goes on from it.
const LONGEST_PREFIX: usize = 32;
