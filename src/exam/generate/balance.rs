//! Weights for a question's fillings, under which a guess does no better than chance.
//!
//! A clue is something that a student can see without running the program, such as which of two
//! digits is larger. It sorts the fillings into cells. In each cell, every rank of the right answer
//! among the options should weigh the same. The weights are scaled to make that so for one clue
//! after another, until they settle: iterative proportional fitting.

use super::shape::{Filling, Shape};
use crate::run::Arithmetic;

const ROUNDS: usize = 14;
/// The first rounds also even out the weights of the shapes.
const EVENING_ROUNDS: usize = 8;
/// The pairs among this many of a program's digits are clues.
const COMPARED_DIGITS: usize = 6;
/// With this many fair shapes, a question can do without the cells that rule out a rank.
const PLENTY: usize = 45;
/// What such a cell keeps of its weight, each time that its clue comes round.
const FADING: f64 = 0.4;

struct Entry {
    shape: usize,
    rank: usize,
    can_fade: bool,
    /// Its cell under each clue.
    cells: Vec<usize>,
}

/// A weight for each filling of each shape, in order.
pub(super) fn weights(shapes: &[Shape]) -> Vec<f64> {
    let ranks = shapes[0].profile.ranks();
    let has_plenty = shapes.iter().filter(|shape| shape.is_fair()).count() >= PLENTY;
    let digits = shapes.iter().map(|shape| shape.fillings[0].digits.len()).max().unwrap_or(0);
    let (mut entries, mut weights) = (Vec::new(), Vec::new());
    for (index, shape) in shapes.iter().enumerate() {
        // A program with a handler has too few fillings to show every rank, and is worth keeping.
        let can_fade = has_plenty && !shape.has_handler;
        for filling in &shape.fillings {
            let cells = cells(index, filling, digits.min(COMPARED_DIGITS));
            entries.push(Entry { shape: index, rank: filling.rank(), can_fade, cells });
            weights.push(1.0 / shape.fillings.len() as f64);
        }
    }
    for round in 0..if ranks > 1 { ROUNDS } else { 0 } {
        if round < EVENING_ROUNDS {
            even_out_shapes(shapes, &entries, &mut weights, has_plenty);
        }
        for clue in 0..entries[0].cells.len() {
            even_out_ranks(clue, ranks, &entries, &mut weights);
        }
    }
    weights
}

/// The cell of a filling under each clue. The later a clue, the more exactly it is evened out.
fn cells(shape: usize, filling: &Filling, compared: usize) -> Vec<usize> {
    let Filling { digits, operators, results } = filling;
    let mut options: Vec<i32> = results.iter().flatten().copied().collect();
    options.sort_unstable();
    let which = |holds: &dyn Fn(i32) -> bool| {
        options.iter().fold(0, |bits, &option| 2 * bits + usize::from(holds(option)))
    };
    let count = |operator| operators.iter().filter(|&&it| it == operator).count().min(3);
    let gaps = || options.windows(2).map(|pair| pair[1] - pair[0]);
    let narrowest = gaps().min().unwrap_or(0);

    let mut cells = vec![
        4 * count(Arithmetic::Subtract) + count(Arithmetic::Multiply),
        which(&|option| option % 2 == 0),
        which(&|option| option < 10),
        which(&|option| digits.contains(&option)),
    ];
    for second in 1..compared {
        for first in 0..second {
            let rises = digits.get(second).is_some_and(|&later| digits[first] < later);
            cells.push(2 * shape + usize::from(rises));
        }
    }
    // Which options are close together, and so which is the odd one out.
    cells.push(gaps().fold(0, |bits, gap| 2 * bits + usize::from(gap == narrowest)));
    cells.push(0);
    cells
}

fn even_out_ranks(clue: usize, ranks: usize, entries: &[Entry], weights: &mut [f64]) {
    let cells = entries.iter().map(|entry| entry.cells[clue] + 1).max().unwrap_or(0);
    let mut sums = vec![0.0; cells * ranks];
    for (entry, weight) in entries.iter().zip(&*weights) {
        sums[entry.cells[clue] * ranks + entry.rank] += weight;
    }
    // For each cell, what each of its ranks should weigh, and whether it has them all.
    let mut targets = Vec::new();
    for cell in sums.chunks(ranks) {
        let present = || cell.iter().filter(|&&sum| sum > 0.0);
        // The harmonic mean, so that a rank with a few light fillings is not blown up.
        let mean = present().count() as f64 / present().map(|sum| 1.0 / sum).sum::<f64>();
        targets.push((mean, present().count() == ranks));
    }
    let mut total = 0.0;
    for (entry, weight) in entries.iter().zip(&mut *weights) {
        let (mean, is_whole) = targets[entry.cells[clue]];
        let fading = if is_whole || !entry.can_fade { 1.0 } else { FADING };
        // The floor keeps every sum above zero.
        *weight =
            (*weight * fading * mean / sums[entry.cells[clue] * ranks + entry.rank]).max(1e-30);
        total += *weight;
    }
    for weight in weights {
        *weight /= total;
    }
}

fn even_out_shapes(shapes: &[Shape], entries: &[Entry], weights: &mut [f64], has_plenty: bool) {
    let mut sums = vec![0.0; shapes.len()];
    for (entry, weight) in entries.iter().zip(&*weights) {
        sums[entry.shape] += weight;
    }
    let is_wanted = |shape: &Shape| !has_plenty || shape.has_handler || shape.is_fair();
    let wanted: Vec<_> = shapes.iter().map(is_wanted).collect();
    for (entry, weight) in entries.iter().zip(weights) {
        // Only half way, since a shape that has faded did so for a reason.
        *weight *= if wanted[entry.shape] { 1.0 / f64::sqrt(sums[entry.shape]) } else { FADING };
    }
}
