//! Inputs like the written ones. The prompt may restrict them in words that we cannot read, and an
//! input outside those would fail a right answer. So whatever holds of all the written ones is kept.

use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};

use rand::RngExt;
use rand_chacha::ChaCha8Rng;

use crate::exercise::spec::Case;
use crate::source::{Language, lex};

/// With room for fewer inputs than this, the ranges are widened by [`WIDENING`].
const ENOUGH_INPUTS: i64 = 60;
const WIDENING: i32 = 12;

/// A longer input is taken for a list, even if it always has the same length.
const MOST_COLUMNS: usize = 12;

/// Each is tried in so many inputs, since the other numbers may be unlike the written ones.
const MOST_TURNING_POINTS: usize = 40;
const TURNING_ROUNDS: usize = 3;

/// The written cases, and what they have in common.
pub(in crate::exercise) struct Likeness {
    shapes: Vec<Shape>,
    ranges: BTreeMap<Column, Range>,
    /// The ways in which two columns, or two neighbours in a list, have been seen to compare.
    orders: BTreeMap<(Column, Column), BTreeSet<Ordering>>,
    /// Whether no list has an item twice.
    are_distinct: bool,
    /// The number that ends every list.
    sentinel: Option<i32>,
    /// The numbers at which the sample changes its course, for each column that may hold them.
    turning_points: Vec<(Column, i32)>,
}

/// The place of a number in a case.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Column {
    Given(String),
    Input(usize),
    /// Any item of an input whose length varies.
    List,
}

/// A case's `given` and `input`, each cut into pieces.
type Shape = [Option<Vec<Piece>>; 2];

#[derive(Clone)]
enum Piece {
    Fixed(String),
    Number(Column, i32),
}

struct Range {
    low: i32,
    high: i32,
    has_zero: bool,
    /// The remainder by 2, if it is always the same.
    parity: Option<i32>,
}

impl Likeness {
    pub(super) fn of(cases: &[Case], sample: &str, language: Language) -> Self {
        let inputs: Vec<_> = cases.iter().filter_map(|case| case.input.as_deref()).collect();
        let lengths: BTreeSet<_> = inputs.iter().map(|it| it.split_whitespace().count()).collect();
        let is_list = !language.is_expression()
            && (lengths.len() > 1 || lengths.last().is_some_and(|&length| length > MOST_COLUMNS));
        let lasts: BTreeSet<_> = inputs.iter().map(|it| it.split_whitespace().last()).collect();
        let sentinel = lasts.first().filter(|_| is_list && lasts.len() == 1);
        let sentinel = sentinel.and_then(|last| (*last)?.parse().ok());
        let input = |text: &str| match (language.is_expression(), is_list) {
            (true, _) => columns(arguments(text)),
            (false, false) => columns(text.split_inclusive(char::is_whitespace).collect()),
            (false, true) => list(text, sentinel),
        };
        let shape =
            |case: &Case| [case.given.as_deref().map(given), case.input.as_deref().map(input)];
        let shapes: Vec<Shape> = cases.iter().map(shape).collect();

        let mut orders: BTreeMap<_, BTreeSet<_>> = BTreeMap::new();
        for (pair, order) in shapes.iter().flat_map(comparisons) {
            orders.entry(pair).or_default().insert(order);
        }
        let are_distinct = shapes.iter().all(has_distinct_items);
        let (ranges, mut turning_points) = (ranges(&shapes), Vec::new());
        for (column, range) in ranges.iter().filter(|(_, range)| range.low < range.high) {
            let points = range.turning_points(sample).into_iter();
            turning_points.extend(points.map(|point| (column.clone(), point)));
        }
        turning_points.truncate(MOST_TURNING_POINTS);
        Likeness { ranges, shapes, orders, are_distinct, sentinel, turning_points }
    }

    /// A written case with other numbers, unless those happen to be unlike the written ones.
    pub(super) fn vary(&self, attempt: usize, random: &mut ChaCha8Rng) -> Option<Case> {
        let mut shape = self.shapes.get(attempt.checked_rem(self.shapes.len())?)?.clone();
        let mut turning_point = self.turning_points.get(attempt / TURNING_ROUNDS);
        for piece in shape.iter_mut().flatten().flatten() {
            if let Piece::Number(column, number) = piece {
                *number = match turning_point.take_if(|(own, _)| *own == *column) {
                    Some(&(_, point)) => point,
                    None => self.ranges[column].draw(random)?,
                };
                if *column == Column::List && Some(*number) == self.sentinel {
                    return None;
                }
            }
        }
        self.sort_list(&mut shape);
        let is_seen = |(pair, order)| self.orders.get(&pair).is_none_or(|seen| allows(seen, order));
        if !comparisons(&shape).into_iter().all(is_seen)
            || (self.are_distinct && !has_distinct_items(&shape))
        {
            return None;
        }
        let [given, input] = shape.map(|pieces| Some(pieces?.iter().map(Piece::text).collect()));
        Some(Case { given, input, output: None })
    }

    /// A list would hardly ever come out sorted by chance.
    fn sort_list(&self, shape: &mut Shape) {
        let Some(seen) = self.orders.get(&(Column::List, Column::List)) else { return };
        let mut items = list_items(shape);
        match (seen.contains(&Ordering::Less), seen.contains(&Ordering::Greater)) {
            (true, true) => return,
            (_, false) => items.sort_by(|a, b| b.cmp(a)),
            (false, true) => items.sort(),
        }
        for piece in shape.iter_mut().flatten().flatten() {
            if let Piece::Number(Column::List, number) = piece {
                *number = items.pop().unwrap_or(*number);
            }
        }
    }
}

/// Numbers that come in both orders may also be equal.
fn allows(seen: &BTreeSet<Ordering>, order: Ordering) -> bool {
    seen.contains(&order) || (seen.contains(&Ordering::Less) && seen.contains(&Ordering::Greater))
}

impl Piece {
    fn text(&self) -> String {
        match self {
            Piece::Fixed(text) => text.clone(),
            Piece::Number(_, number) => number.to_string(),
        }
    }
}

impl Range {
    fn draw(&self, random: &mut ChaCha8Rng) -> Option<i32> {
        const TRIES: usize = 8;
        (0..TRIES).map(|_| random.random_range(self.low..=self.high)).find(|&it| self.fits(it))
    }

    /// Whether a number has the sign and the parity of written ones.
    fn fits(&self, number: i32) -> bool {
        let has_sign = match number.cmp(&0) {
            Ordering::Less => self.low < 0,
            Ordering::Equal => self.has_zero,
            Ordering::Greater => self.high > 0,
        };
        has_sign && self.parity.is_none_or(|it| number.rem_euclid(2) == it)
    }

    /// Both sides of each constant that the sample compares with, and the multiples of each modulus
    /// that are nearest to the range's ends. The sample provides for these, so they are fair.
    fn turning_points(&self, sample: &str) -> BTreeSet<i32> {
        const COMPARISONS: [&str; 8] = ["<", "<=", ">", ">=", "=", "==", "!=", "<>"];
        let tokens: Vec<_> = lex::scan(sample).map(|token| token.text).collect();
        let mut points = BTreeSet::new();
        for (index, token) in tokens.iter().enumerate() {
            let Ok(constant) = token.parse::<i32>() else { continue };
            let back = |count| index.checked_sub(count).map_or("", |at: usize| tokens[at]);
            let after = tokens.get(index + 1).copied().unwrap_or("");
            if back(1) == "%" && constant > 2 {
                for end in [self.low, self.high] {
                    let below = end.div_euclid(constant);
                    let multiples = (-1..=2).map(|step| below.saturating_add(step));
                    points.extend(multiples.filter_map(|it| it.checked_mul(constant)));
                }
            } else if back(1) == "-" && COMPARISONS.contains(&back(2)) {
                points.extend([-constant - 1, -constant, 1 - constant]);
            } else if COMPARISONS.contains(&back(1)) || COMPARISONS.contains(&after) {
                // `decl k = 9` compares nothing, and `n % 4 == 1` does not compare `n`.
                if !["decl", ",", "%"].contains(&back(3)) && back(1) != "%" {
                    points.extend([constant - 1, constant, constant.saturating_add(1)]);
                }
            }
        }
        points.retain(|&point| self.fits(point));
        points
    }
}

fn ranges(shapes: &[Shape]) -> BTreeMap<Column, Range> {
    // Fewer values than this may well share their parity by chance.
    const TELLING: usize = 3;
    let mut seen: BTreeMap<Column, BTreeSet<i32>> = BTreeMap::new();
    for (column, number) in shapes.iter().flat_map(numbers) {
        seen.entry(column.clone()).or_default().insert(number);
    }
    let mut ranges = BTreeMap::new();
    for (column, values) in seen {
        let (Some(&low), Some(&high)) = (values.first(), values.last()) else { continue };
        let is_even = values.len() >= TELLING && values.iter().all(|value| value % 2 == 0);
        let is_odd = values.len() > TELLING && values.iter().all(|value| value % 2 != 0);
        let parity = (is_even || is_odd).then_some(low.rem_euclid(2));
        ranges.insert(column, Range { low, high, has_zero: values.contains(&0), parity });
    }
    let width = |range: &Range| i64::from(range.high) - i64::from(range.low) + 1;
    let room = ranges.values().map(width).fold(1, i64::saturating_mul);
    if room < ENOUGH_INPUTS && !ranges.contains_key(&Column::List) {
        // Away from zero only. A number that all the cases share is part of the question.
        for range in ranges.values_mut().filter(|it| it.low < it.high || shapes.len() == 1) {
            if range.high > 0 {
                range.high = range.high.saturating_add(WIDENING);
            }
            if range.low < 0 {
                range.low = range.low.saturating_sub(WIDENING);
            }
        }
    }
    ranges
}

fn numbers(shape: &Shape) -> impl Iterator<Item = (&Column, i32)> {
    shape.iter().flatten().flatten().filter_map(|piece| match piece {
        Piece::Fixed(_) => None,
        Piece::Number(column, number) => Some((column, *number)),
    })
}

fn list_items(shape: &Shape) -> Vec<i32> {
    numbers(shape).filter(|(column, _)| **column == Column::List).map(|(_, item)| item).collect()
}

fn has_distinct_items(shape: &Shape) -> bool {
    let mut seen = BTreeSet::new();
    list_items(shape).into_iter().all(|item| seen.insert(item))
}

fn comparisons(shape: &Shape) -> Vec<((Column, Column), Ordering)> {
    let items = list_items(shape);
    let neighbours =
        items.windows(2).map(|two| ((Column::List, Column::List), two[0].cmp(&two[1])));
    let mut comparisons: Vec<_> = neighbours.collect();
    let columns = numbers(shape).filter(|(column, _)| **column != Column::List);
    let columns: BTreeMap<_, _> = columns.take(MOST_COLUMNS).collect();
    for (index, (&left, left_number)) in columns.iter().enumerate() {
        for (&right, right_number) in columns.iter().skip(index + 1) {
            comparisons.push(((left.clone(), right.clone()), left_number.cmp(right_number)));
        }
    }
    comparisons
}

/// An item with what follows it: a number that may vary, or else fixed text.
fn push_item(pieces: &mut Vec<Piece>, item: &str, column: Column) {
    let bare = item.trim().trim_end_matches([',', ';']).trim_end();
    match (bare.parse(), item.split_once(bare)) {
        (Ok(number), Some((before, after))) => pieces.extend([
            Piece::Fixed(before.into()),
            Piece::Number(column, number),
            Piece::Fixed(after.into()),
        ]),
        _ => pieces.push(Piece::Fixed(item.into())),
    }
}

fn given(text: &str) -> Vec<Piece> {
    let mut pieces = Vec::new();
    for item in text.split_inclusive([',', ';']) {
        let (name, value) = item.split_at(item.find('=').map_or(item.len(), |at| at + 1));
        pieces.push(Piece::Fixed(name.into()));
        push_item(&mut pieces, value, Column::Given(name.replace(' ', "")));
    }
    pieces
}

fn columns(items: Vec<&str>) -> Vec<Piece> {
    let (mut pieces, mut index) = (Vec::new(), 0);
    for item in items {
        push_item(&mut pieces, item, Column::Input(index));
        index += usize::from(!item.trim().is_empty());
    }
    pieces
}

/// The arguments of a call, each with its comma.
fn arguments(text: &str) -> Vec<&str> {
    let mut depth = 0;
    let ends_argument = |character: char| {
        depth += i32::from(character == '(') - i32::from(character == ')');
        character == ',' && depth == 0
    };
    text.split_inclusive(ends_argument).collect()
}

/// A first number that may count the others is kept, and so is a sentinel.
fn list(text: &str, sentinel: Option<i32>) -> Vec<Piece> {
    let length = text.split_whitespace().count();
    let mut pieces = Vec::new();
    for (index, item) in text.trim_start().split_inclusive(char::is_whitespace).enumerate() {
        let may_count = index == 0 && item.trim().parse().is_ok_and(|count: usize| count < length);
        if may_count || item.trim().parse().ok().is_some_and(|number| Some(number) == sentinel) {
            pieces.push(Piece::Fixed(item.into()));
        } else {
            push_item(&mut pieces, item, Column::List);
        }
    }
    pieces
}
