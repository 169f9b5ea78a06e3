//! Semantics and type systems: their goals, and which rules each has.

use std::sync::OnceLock;

use rustc_hash::FxHashMap;

use super::compile::Compiler;
use super::fixing::Fixing;
use super::lines::{Declaration, GoalLine, Name};
use super::rules::{Book, refuse_holes};
use super::words::Word;
use super::{Items, Reading};
use crate::defined::rules::{Goal, Purpose, System};
use crate::defined::syntax::{
    Kind, Mode, Place, Sort, Token, Tree, parse_tokens, tokens, variable_name,
};
use crate::locale::{Message, closest, message, suggest};
use crate::source::Span;

struct Declared<'a> {
    purpose: Purpose,
    name: &'a str,
    description: Option<String>,
    line: &'a GoalLine<'a>,
    place: Place,
    goal: Option<Goal>,
}

struct Dropped<'a> {
    place: Place,
    systems: Vec<&'a str>,
}

impl Reading<'_> {
    pub(super) fn read_systems(&mut self, items: &Items, book: &mut Book) -> Vec<System> {
        let declared = self.declare_systems(items, book);
        self.check_rule_names(book);
        let drops = self.read_drops(items, &declared, book);
        let mut systems = Vec::new();
        for one in &declared {
            let Some(goal) = self.goal_of(one, &declared) else { continue };
            let like = if let GoalLine::Like(other) = one.line {
                Some(other.text.to_owned())
            } else {
                None
            };
            systems.push(System {
                name: one.name.to_owned(),
                description: one.description.clone(),
                purpose: one.purpose,
                like,
                written: self.reached(
                    goal.claim.judgment,
                    chosen_rules(one.name, book, &drops),
                    book,
                ),
                goal,
                index: OnceLock::new(),
            });
        }
        systems
    }

    fn declare_systems<'a>(&mut self, items: &'a Items, book: &mut Book) -> Vec<Declared<'a>> {
        let mut declared: Vec<Declared> = Vec::new();
        for &(file, ref item) in items {
            let Declaration::System { purpose, name, goal: line } = &item.declaration else {
                continue;
            };
            let goal = match line {
                GoalLine::Gives { program, result, judgment } => {
                    self.goal(file, program, *result, *judgment, book)
                }
                GoalLine::Like(_) | GoalLine::Faulty => None,
            };
            let (place, description) = (Place { file, span: name.span }, item.description.clone());
            let one =
                Declared { purpose: *purpose, name: name.text, description, line, place, goal };
            match declared.iter_mut().find(|known| known.name == name.text) {
                Some(known) if known.place.file < file => *known = one,
                Some(known) => {
                    self.report_twice(place, known.place, name.text, message!(defined_twice_hint))
                }
                None => declared.push(one),
            }
        }
        declared
    }

    /// Its own goal, or that of the system that it is like.
    fn goal_of(&mut self, one: &Declared, all: &[Declared]) -> Option<Goal> {
        let mut current = one;
        for _ in 0..=all.len() {
            let GoalLine::Like(other) = current.line else { return current.goal.clone() };
            let alike = || all.iter().filter(|known| known.purpose == one.purpose);
            let Some(next) = alike().find(|known| known.name == other.text) else {
                let names: Vec<_> =
                    alike().map(|known| known.name).filter(|name| *name != current.name).collect();
                let message = match one.purpose {
                    Purpose::Semantics => message!(defined_no_semantics, name = other.text),
                    Purpose::Typing => message!(defined_no_typing, name = other.text),
                };
                self.report(
                    Place { span: other.span, ..current.place },
                    message,
                    system_hint(other.text, &names),
                );
                return None;
            };
            current = next;
        }
        self.report(
            one.place,
            message!(defined_like_cycle, name = one.name),
            message!(defined_like_cycle_hint),
        );
        None
    }

    fn goal(
        &mut self,
        file: usize,
        program: &Word,
        result: Span,
        line: Span,
        book: &mut Book,
    ) -> Option<Goal> {
        let sort = self.sort_named(file, program)?;
        let (_, root) = self.grammar.metavariable(program.text)?;
        let name = variable_name(program.text, root);
        let (text, place) = (&self.texts[file], Place { file, span: line });
        let mut tokens = tokens(&self.grammar, text, line, Sort::JUDGMENT, Mode::Pattern);
        let star = tokens.windows(2).position(|pair| self.is_starred(text, &pair[0], &pair[1]));
        if let Some(star) = star {
            tokens.remove(star + 1);
        }
        let judgment = parse_tokens(&self.grammar, text, &tokens, Sort::JUDGMENT, Mode::Pattern)
            .and_then(refuse_holes);
        let (result, judgment) = match (self.line(file, result, Sort::ANY), judgment) {
            (Ok(result), Ok(judgment)) => (result, judgment),
            (result, judgment) => {
                self.faults.extend(
                    [result.err(), judgment.err()].into_iter().flatten().map(|fault| (file, fault)),
                );
                return None;
            }
        };
        let known = self.faults.len();
        self.check_goal(place, &name, &result, &judgment);
        if self.faults.len() > known {
            return None;
        }
        let mut compiler = Compiler::new(&self.grammar, &mut book.texts, Vec::new());
        compiler.slot(&name, sort);
        let claim = compiler.claim(&judgment);
        let result_sort =
            if let Kind::Variable(_, sort) = result.nodes[0].kind { sort } else { Sort::ANY };
        let (result, slots) = (compiler.pattern(&result, 0), compiler.into_slots());
        let feeds = star.map(|_| self.feeds(claim.judgment));
        if feeds.as_ref().is_some_and(|feeds| feeds.iter().all(Option::is_none)) {
            self.report(place, message!(defined_no_step), message!(defined_no_step_hint));
        }
        Some(Goal { slots, claim, result, result_sort, feeds })
    }

    fn is_starred(&self, text: &str, arrow: &Token, star: &Token) -> bool {
        let of_judgment = |id: usize| self.grammar.terminals[id].sorts.has(Sort::JUDGMENT);
        arrow.terminal.is_some_and(of_judgment)
            && arrow.span.end == star.span.start
            && matches!(&text[star.span.range()], "*" | "∗")
    }

    fn check_goal(&mut self, place: Place, program: &str, result: &Tree, judgment: &Tree) {
        let mut fixing = Fixing::new(&self.grammar);
        let [inputs, outputs] = fixing.sides(judgment);
        let is_program = |node: usize| matches!(&judgment.nodes[node].kind, Kind::Variable(name, _) if name == program);
        let takes_program = inputs.iter().any(|&input| judgment.extent(input).any(is_program));
        let unfixed_inputs = |fixing: &Fixing| {
            inputs.iter().flat_map(|&input| fixing.unfixed(judgment, input)).collect()
        };
        fixing.fix(program);
        let loose: Vec<(String, Span)> = unfixed_inputs(&fixing);
        outputs.iter().for_each(|&output| fixing.matched(judgment, output));
        loose.iter().for_each(|(name, _)| fixing.fix(name));
        let ungiven = fixing.unfixed(result, 0);
        self.faults.extend(fixing.faults.into_iter().map(|fault| (place.file, fault)));
        let mut nodes = judgment.nodes.iter().chain(&result.nodes);
        if let Some(context) = nodes.find(|node| matches!(node.kind, Kind::Context(..))) {
            let place = Place { span: context.span, ..place };
            return self.report(
                place,
                message!(defined_context_in_goal),
                message!(defined_context_as_sort_hint),
            );
        }
        if !takes_program {
            return self.report(
                place,
                message!(defined_program_unused, name = program),
                message!(defined_program_unused_hint, name = program),
            );
        }
        for (name, span) in loose {
            self.report(
                Place { span, ..place },
                message!(defined_goal_input, name),
                message!(defined_goal_input_hint),
            );
        }
        for (name, span) in ungiven {
            self.report(
                Place { span, ..place },
                message!(defined_goal_result, name),
                message!(defined_goal_result_hint),
            );
        }
    }

    /// Pairs each output of a step with the input that it becomes, from the right.
    fn feeds(&self, judgment: usize) -> Vec<Option<usize>> {
        let (holes, judgment) =
            (self.grammar.holes_of(judgment), &self.grammar.judgments[judgment]);
        let mut feeds = vec![None; judgment.outputs.len()];
        for exact in [true, false] {
            for (output, &given) in judgment.outputs.iter().enumerate().rev() {
                let fits = |input: &usize| {
                    let (given, taken) = (holes[given], holes[judgment.inputs[*input]]);
                    let sorts = &self.grammar.sorts;
                    let overlap = sorts[given].above.has(taken) || sorts[taken].above.has(given);
                    (given == taken || (!exact && overlap)) && !feeds.contains(&Some(*input))
                };
                feeds[output] = feeds[output].or((0..judgment.inputs.len()).rev().find(fits));
            }
        }
        feeds
    }

    fn check_rule_names(&mut self, book: &Book) {
        let mut seen: FxHashMap<(usize, &str, Option<&String>), Place> = FxHashMap::default();
        for (written, &place) in book.written.iter().zip(&book.names) {
            let plain = written.systems.is_empty().then_some(None);
            for system in written.systems.iter().map(Some).chain(plain) {
                if let Some(first) = seen.insert((place.file, &written.name, system), place) {
                    let hint = message!(defined_rule_twice_hint, name = &written.name);
                    self.report_twice(place, first, &written.name, hint);
                }
            }
        }
    }

    /// Also checks the systems that rules are marked `for`.
    fn read_drops<'a>(
        &mut self,
        items: &'a Items,
        declared: &[Declared],
        book: &Book,
    ) -> FxHashMap<&'a str, Vec<Dropped<'a>>> {
        let known: Vec<&str> = declared.iter().map(|one| one.name).collect();
        let rules: Vec<&str> = book.written.iter().map(|written| written.name.as_str()).collect();
        let mut drops: FxHashMap<_, Vec<_>> = FxHashMap::default();
        for &(file, ref item) in items {
            let systems: &[Name] = match &item.declaration {
                Declaration::Rule(lines) => &lines.systems,
                Declaration::Drop { name, systems } => {
                    let place = Place { file, span: name.span };
                    if !rules.contains(&name.text) {
                        let hint = match closest(name.text, rules.iter().copied()) {
                            Some(choice) => message!(did_you_mean, choice),
                            None => message!(defined_no_rule_hint),
                        };
                        self.report(place, message!(defined_no_rule, name = name.text), hint);
                    }
                    let names = systems.iter().map(|system| system.text).collect();
                    drops.entry(name.text).or_default().push(Dropped { place, systems: names });
                    systems
                }
                _ => continue,
            };
            for system in systems.iter().filter(|system| !known.contains(&system.text)) {
                let message = message!(defined_no_system, name = system.text);
                self.report(
                    Place { file, span: system.span },
                    message,
                    system_hint(system.text, &known),
                );
            }
        }
        drops
    }

    /// The rules of the judgments that a goal leads to.
    fn reached(&self, goal: usize, mut written: Vec<usize>, book: &Book) -> Vec<usize> {
        let first =
            |index: usize| book.rules.get(book.written[index].rules.clone()).and_then(<[_]>::first);
        let mut leads = vec![Vec::new(); self.grammar.judgments.len()];
        for rule in written.iter().filter_map(|&index| first(index)) {
            leads[rule.conclusion.judgment].extend(rule.claims().map(|claim| claim.judgment));
        }
        let (mut reached, mut pending) = (vec![false; leads.len()], vec![goal]);
        while let Some(judgment) = pending.pop() {
            reached[judgment] = true;
            pending.append(&mut leads[judgment]);
        }
        written.retain(|&index| first(index).is_some_and(|rule| reached[rule.conclusion.judgment]));
        written
    }
}

fn system_hint(name: &str, known: &[&str]) -> Message {
    match closest(name, known.iter().copied()) {
        Some(_) => suggest(name, known),
        None => message!(defined_no_system_hint, name),
    }
}

/// The written rules of a system. One that replaces another takes its place in the order.
fn chosen_rules(system: &str, book: &Book, drops: &FxHashMap<&str, Vec<Dropped>>) -> Vec<usize> {
    let mut chosen: FxHashMap<&str, (usize, usize)> = FxHashMap::default();
    let mut first_files: FxHashMap<&str, usize> = FxHashMap::default();
    for variants in [false, true] {
        for (index, written) in book.written.iter().enumerate() {
            let first_file = *first_files.entry(&written.name).or_insert(written.place.file);
            let applies = match variants {
                true => written.systems.iter().any(|name| name == system),
                false => written.systems.is_empty(),
            };
            let drops_it = |drop: &Dropped| {
                let is_general = drop.systems.is_empty();
                // A file may drop an inherited rule, and then use its name again.
                let is_anew = if is_general { first_file < drop.place.file } else { variants };
                (is_general || drop.systems.contains(&system))
                    && (written.place.file < drop.place.file
                        || (written.place.file == drop.place.file && !is_anew))
            };
            if applies && !drops.get(&*written.name).is_some_and(|drops| drops.iter().any(drops_it))
            {
                chosen.entry(&written.name).or_insert((index, index)).1 = index;
            }
        }
    }
    let mut chosen: Vec<_> = chosen.into_values().collect();
    chosen.sort_unstable();
    chosen.into_iter().map(|(_, index)| index).collect()
}
