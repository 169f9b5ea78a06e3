//! Programs made from others, by putting something else in place of one part.

use super::Generator;
use super::grammatical::Dice;
use crate::defined::definition::Definition;
use crate::defined::program::Program;
use crate::defined::rules::System;
use crate::defined::syntax::Kind;
use crate::source::{Source, Span};

/// Leaves that the generator has few of. One that is not of the language makes no program.
const LEAVES: [&str; 8] = ["0", "1", "2", "7", "-3", "x", "y", "\"a\""];
/// The largest program that is put in place of a part, or round it.
const PIECE_NODES: usize = 7;

pub(crate) struct Breeder<'d> {
    definition: &'d Definition,
    dice: Dice,
    /// Smallest first.
    stock: Vec<Program<'d>>,
    /// Leaves, and for each construct a small program that runs and one that does not.
    pieces: Vec<String>,
}

impl<'d> Breeder<'d> {
    /// It starts from about `count` programs of the sort that `system` takes.
    pub(crate) fn new(
        definition: &'d Definition,
        system: &'d System,
        seed: u64,
        count: usize,
    ) -> Self {
        let mut generator = Generator::new(definition, system, seed);
        let mut stock = generator.enumerate(count / 3);
        let others = definition.typings().take(1).chain(definition.semantics().take(1));
        let guides = [system, system].into_iter().chain(others).filter(|guide| !guide.steps());
        let guides: Vec<_> = guides.map(Some).chain([None]).collect();
        for round in 0..count {
            let size = 2 + round / guides.len() % 11;
            stock.extend(generator.generate(guides[round % guides.len()], size));
        }
        stock.sort_by_key(Program::size);
        let (mut pieces, mut known) = (LEAVES.map(String::from).to_vec(), Vec::new());
        for program in stock.iter().take_while(|program| program.size() <= 4) {
            let runs = || program.run(system, 100).value.is_some();
            let Some(form) = program.tree.nodes[0].form() else { continue };
            if !known.contains(&(form, true)) || !known.contains(&(form, false)) {
                let class = (form, runs());
                if !known.contains(&class) {
                    known.push(class);
                    pieces.push(program.print());
                }
            }
        }
        Self { definition, dice: Dice::new(seed), stock, pieces }
    }

    pub(crate) fn stock(&self) -> &[Program<'d>] {
        &self.stock
    }

    /// `bound` is not 0.
    pub(crate) fn below(&mut self, bound: usize) -> usize {
        self.dice.below(bound)
    }

    /// The program with each small piece in place of each of its parts.
    pub(crate) fn neighbours(&self, program: &Program) -> Vec<Program<'d>> {
        let mut found = Vec::new();
        for node in program.tree.nodes.iter().skip(1) {
            let each = self.pieces.iter().map(|piece| replaced(program, node.span, piece));
            found.extend(each.filter_map(|text| self.read(&text)));
        }
        found
    }

    /// One try at a program that differs from this one in one part.
    pub(crate) fn mutant(&mut self, program: &Program) -> Option<Program<'d>> {
        let span = self.part_of(program);
        let small = self.stock.partition_point(|it| it.size() <= PIECE_NODES);
        let donor = self.stock.get(self.dice.below(small.max(1)))?.clone();
        let text = match self.dice.below(8) {
            0 | 1 => replaced(program, span, &self.pieces[self.dice.below(self.pieces.len())]),
            2 => replaced(program, span, donor.source.text()),
            3 => replaced(program, span, program.source.slice(self.part_of(program))),
            4 => replaced(program, span, &self.name_in(program)?),
            5 => replaced(&donor, self.part_of(&donor), program.source.text()),
            _ => {
                let around = replaced(&donor, self.part_of(&donor), program.source.slice(span));
                replaced(program, span, &around)
            }
        };
        self.read(&text)
    }

    fn part_of(&mut self, program: &Program) -> Span {
        program.tree.nodes[self.dice.below(program.size())].span
    }

    fn name_in(&mut self, program: &Program) -> Option<String> {
        let nodes = program.tree.nodes.iter();
        let names: Vec<_> = nodes.filter(|node| matches!(node.kind, Kind::Name(_))).collect();
        let name = names.get(self.dice.below(names.len().max(1)))?;
        Some(program.source.slice(name.span).to_owned())
    }

    /// It is printed afresh once spare parentheses have piled up.
    fn read(&self, text: &str) -> Option<Program<'d>> {
        const MOST_BYTES_PER_NODE: usize = 10;
        let program = self.definition.parse(&Source::new(text)).ok()?;
        if text.len() <= MOST_BYTES_PER_NODE * program.size() {
            return Some(program);
        }
        self.definition.parse(&Source::new(&program.print())).ok()
    }
}

fn replaced(program: &Program, span: Span, by: &str) -> String {
    let mut text = program.source.text().to_owned();
    let is_word = by.chars().all(char::is_alphanumeric);
    text.replace_range(span.range(), &if is_word { format!(" {by} ") } else { format!("({by})") });
    text
}

impl Program<'_> {
    /// Its text, with what `draw` gives in place of each numeral.
    pub(crate) fn renumbered(&self, mut draw: impl FnMut() -> usize) -> String {
        let numerals = self.tree.nodes.iter().filter(|it| matches!(it.kind, Kind::Integer(_)));
        let mut spans: Vec<Span> = numerals.map(|node| node.span).collect();
        spans.sort_unstable();
        let mut text = self.source.text().to_owned();
        for span in spans.into_iter().rev() {
            text.replace_range(span.range(), &format!("({})", draw()));
        }
        self.definition.parse(&Source::new(&text)).map_or(text, |program| program.print())
    }
}
