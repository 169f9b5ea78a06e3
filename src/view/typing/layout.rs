//! Lays a proof tree out in columns of a monospaced font, and splits it where it is too wide.

use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use super::abbreviate::{Definition, Short, abbreviate};
use super::failure::{failing_step, rule_label};
use super::line::{Kind, Line};
use super::room::Room;
use crate::derivation::{Derivation, Judgment};
use crate::locale::message;
use crate::source::Span;

/// The rows of one part, so that it fits on a page.
const MOST_ROWS: usize = 12;
/// The columns between two premises.
const GAP: usize = 3;
/// The columns kept for the name of a sub-derivation.
const NAME_WIDTH: usize = 3;

/// A derivation that fits a page: its conclusion's part first.
#[derive(PartialEq)]
pub(crate) struct Sheet {
    pub(crate) parts: Vec<Part>,
    pub(crate) legend: Vec<Definition>,
}

/// The whole tree, or the sub-derivation `Dₙ`, where n is its index in the sheet.
#[derive(PartialEq)]
pub(crate) struct Part {
    pub(crate) root: Cell,
}

/// Something in a proof tree, with all that stands above it. It is at most [`MOST_ROWS`] deep.
#[derive(Clone, PartialEq)]
pub(crate) struct Cell {
    pub(crate) content: Content,
    pub(crate) above: Vec<Cell>,
    /// Where its box starts within the box of the cell below it.
    pub(crate) left: usize,
    pub(crate) width: usize,
    pub(crate) rows: usize,
    /// The columns of its own text, and of the bar over that, within its box.
    pub(crate) text: Range<usize>,
    pub(crate) bar: Range<usize>,
    /// The columns that it takes up in each row, from the bottom.
    outline: Vec<Range<usize>>,
    /// The judgments in it whose derivations are parts of their own, from left to right.
    cited: Vec<usize>,
}

#[derive(Clone, PartialEq)]
pub(crate) enum Content {
    /// With no rule it has no bar: its derivation is elsewhere.
    Judgment { line: Line, span: Span, rule: Option<String>, fails: bool, derived: bool },
    /// A side condition, or a count of what is left out.
    Note(Line),
    /// The name of the part with this index.
    Part(usize),
}

impl Sheet {
    pub(crate) fn new(derivation: &Derivation, room: &Room) -> Self {
        let (shorts, legend) = abbreviate(derivation, room);
        let failing = failing_step(derivation);
        let mut trees: Vec<Option<Cell>> = vec![None; shorts.len()];
        for (index, short) in shorts.into_iter().enumerate().rev() {
            let fails = failing == Some(index);
            trees[index] =
                Some(tree(&derivation.judgments[index], short, fails, &trees, room.page));
        }
        let (mut parts, mut order) = (Vec::new(), vec![0]);
        while let Some(mut root) =
            order.get(parts.len()).and_then(|&index| trees.get_mut(index)?.take())
        {
            order.extend(&root.cited);
            root.number_parts(&order);
            parts.push(Part { root });
        }
        Sheet { parts, legend }
    }
}

impl Part {
    /// `D₁`.
    pub(crate) fn name(index: usize) -> Line {
        Line::name('D', index)
    }

    /// Each cell, conclusions first, with the column of its box and its row from the bottom.
    pub(crate) fn cells(&self) -> impl Iterator<Item = (&Cell, usize, usize)> {
        let mut pending = vec![(&self.root, 0, 0)];
        std::iter::from_fn(move || {
            let (cell, left, row) = pending.pop()?;
            pending
                .extend(cell.above.iter().rev().map(|above| (above, left + above.left, row + 1)));
            Some((cell, left, row))
        })
    }
}

/// A judgment under its premises. While that is too wide, a premise gives way to a name: at first
/// over its conclusion, and alone if that spares another premise.
fn tree(
    judgment: &Judgment,
    short: Short,
    fails: bool,
    trees: &[Option<Cell>],
    page: usize,
) -> Cell {
    let has_bar =
        !judgment.rule.is_empty() && (judgment.omitted == 0 || !judgment.premises.is_empty());
    let content = Content::Judgment {
        // With no bar, there is no rule to carry the mark.
        line: short.judgment.and(Kind::Plain, if fails && !has_bar { " ✗" } else { "" }),
        span: judgment.span,
        rule: has_bar.then(|| rule_label(&judgment.rule, fails)),
        fails,
        derived: judgment.ty.is_some(),
    };
    let omitted =
        (judgment.omitted > 0).then(|| message!(proof_more, count = judgment.omitted).to_string());
    let notes =
        short.conditions.into_iter().chain(omitted.map(|text| Line::of(Kind::Plain, &text)));
    let notes: Vec<_> = notes.map(|line| Cell::new(Content::Note(line), Vec::new())).collect();
    let indices = &judgment.premises;
    let mut premises: Vec<_> = indices.iter().filter_map(|&index| trees[index].clone()).collect();
    if indices.len() * (NAME_WIDTH + GAP) > page {
        let ends = [indices[0], indices[indices.len() - 1]].map(Cell::name);
        let dots = Cell::new(Content::Note(Line::of(Kind::Plain, "⋯")), Vec::new());
        let above = [vec![ends[0].clone(), dots, ends[1].clone()], notes].concat();
        return Cell { cited: indices.clone(), ..Cell::new(content, above) };
    }
    for (premise, &index) in
        premises.iter_mut().zip(indices).filter(|(premise, _)| premise.rows >= MOST_ROWS)
    {
        *premise = premise.citation(index);
    }
    let with = |premises: &[Cell]| Cell::new(content.clone(), [premises, &notes].concat());
    let page = page.max(with(&[]).width);
    while with(&premises).width > page {
        let is_cited = |at: usize| premises[at].cited == [indices[at]];
        let name = |at: usize| Cell::name(indices[at]);
        let bare = (0..premises.len())
            .map(|at| if is_cited(at) { name(at) } else { premises[at].clone() });
        let bare = with(&bare.collect::<Vec<_>>());
        if bare.width <= page {
            return bare;
        }
        let citable = (0..premises.len()).filter(|&at| premises[at].rows > 2);
        let citations = citable.map(|at| (at, premises[at].citation(indices[at])));
        let names = (0..premises.len()).map(|at| (at, name(at)));
        let gain = |(at, cut): &(usize, Cell)| premises[*at].width.saturating_sub(cut.width);
        let best = citations.filter(|cut| gain(cut) > 0).max_by_key(gain);
        match best.or_else(|| names.filter(|cut| gain(cut) > 0).max_by_key(gain)) {
            Some((at, cut)) => premises[at] = cut,
            None => break,
        }
    }
    with(&premises)
}

/// Sets cells side by side, each as far left as the outlines of those before it allow. Gives the
/// outline of them all.
fn pack(cells: &mut [Cell]) -> Vec<Range<usize>> {
    // A cell may reach left of those before it, over their heads.
    let margin = cells.iter().map(|cell| cell.width).sum::<usize>();
    let mut outline: Vec<Range<usize>> = Vec::new();
    for cell in cells.iter_mut() {
        let rows = outline.iter().zip(&cell.outline);
        cell.left = rows.map(|(before, own)| before.end + GAP - own.start).max().unwrap_or(margin);
        for (row, own) in cell.outline.iter().map(|own| moved(own, cell.left, 0)).enumerate() {
            match outline.get_mut(row) {
                Some(before) => before.end = own.end,
                None => outline.push(own),
            }
        }
    }
    let spare = cells.iter().map(|cell| cell.left).min().unwrap_or(0);
    for cell in cells {
        cell.left -= spare;
    }
    outline.iter().map(|row| moved(row, 0, spare)).collect()
}

fn moved(columns: &Range<usize>, right: usize, left: usize) -> Range<usize> {
    columns.start + right - left..columns.end + right - left
}

impl Cell {
    /// Sets the cells above side by side, and centres the content under their texts.
    fn new(content: Content, mut above: Vec<Cell>) -> Self {
        let (own, label) = match &content {
            Content::Judgment { line, rule, .. } => {
                (line.width(), rule.as_ref().map_or(0, |rule| rule.width() + 1))
            }
            Content::Note(line) => (line.width(), 0),
            Content::Part(_) => (NAME_WIDTH, 0),
        };
        let upper = pack(&mut above);
        let start = above.first().map_or(0, |first| first.left + first.text.start);
        let end = above.last().map_or(own, |last| last.left + last.text.end);
        let shift = own.saturating_sub(start + end).div_ceil(2);
        for cell in &mut above {
            cell.left += shift;
        }
        let at = (start + end + 2 * shift - own) / 2;
        let (text, bar) = (at..at + own, at.min(start + shift)..(at + own).max(end + shift));
        // The rule's name reaches into the rows on both sides of the bar.
        let labelled = bar.start..bar.end + label.saturating_sub(1);
        let upper = upper.iter().map(|row| moved(row, shift, 0));
        let mut outline: Vec<_> = [labelled.clone()].into_iter().chain(upper).collect();
        for row in outline.iter_mut().take(2) {
            row.end = row.end.max(labelled.end);
        }
        Cell {
            content,
            left: 0,
            width: above
                .iter()
                .map(|cell| cell.left + cell.width)
                .fold(bar.end + label, usize::max),
            rows: outline.len(),
            outline,
            text,
            bar,
            cited: above.iter().flat_map(|cell| cell.cited.iter().copied()).collect(),
            above,
        }
    }

    /// The name of a judgment's derivation. It gets its number in [`Self::number_parts`].
    fn name(judgment: usize) -> Self {
        Cell { cited: vec![judgment], ..Cell::new(Content::Part(judgment), Vec::new()) }
    }

    /// Its conclusion, under the name of its derivation.
    fn citation(&self, judgment: usize) -> Self {
        let mut content = self.content.clone();
        if let Content::Judgment { rule, .. } = &mut content {
            *rule = None;
        }
        Cell::new(content, vec![Cell::name(judgment)])
    }

    fn number_parts(&mut self, order: &[usize]) {
        if let Content::Part(index) = &mut self.content {
            *index = order.iter().position(|judgment| judgment == index).unwrap_or(0);
        }
        for cell in &mut self.above {
            cell.number_parts(order);
        }
    }

    /// Its own text.
    pub(crate) fn line(&self) -> Line {
        match &self.content {
            Content::Judgment { line, .. } | Content::Note(line) => line.clone(),
            Content::Part(index) => Part::name(*index),
        }
    }

    /// The name beside its bar, if it has one.
    pub(crate) fn rule(&self) -> Option<&str> {
        if let Content::Judgment { rule, .. } = &self.content { rule.as_deref() } else { None }
    }
}
