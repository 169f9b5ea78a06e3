//! Looks for values of the free names on which two listings differ.
//!
//! A wrong comparison shows only at its boundary, which arithmetic may put anywhere. So each run
//! reports how its comparisons came out. When two settings that differ in one name come out
//! differently, halving the gap leads to the boundary between them, and tries both its sides.

use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, VecDeque};
use std::rc::Rc;

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::steering::{Gauge, Steering};
use crate::cil::{Assembly, Probe, Probed};
use crate::run::{Constant, ErrorKind, Given};
use crate::source::Diagnostic;

/// The trials of small values in every combination, of each random sweep, and near boundaries.
const GRID_TRIALS: usize = 730;
const SWEEP_TRIALS: usize = 300;
const BOUNDARY_TRIALS: usize = 5_000;

/// The trials spent on steering, and the different paths along which one comparison is steered.
const STEERING_TRIALS: usize = 4_000;
const MOST_APPROACHES: usize = 4;

/// The trials spent on one gap, and on all the gaps of one name from one setting. A remainder has
/// boundaries without end.
const GAP_TRIALS: usize = 48;
const LINE_TRIALS: usize = 250;

/// The literals, of the expression and then of the listing, that values are chosen around.
const MOST_LITERALS: usize = 16;

/// For all the runs of an answer together.
const MOST_INSTRUCTIONS: u64 = 50_000_000;

/// The values between which gaps are halved, with their negations.
const RUNGS: [i32; 12] = [0, 1, 2, 4, 8, 16, 64, 256, 4096, 1 << 15, 1 << 22, i32::MAX];

/// The expression's listing, and an answer.
pub(super) struct Pair<'a> {
    pub model: &'a Assembly,
    pub listing: &'a Assembly,
    /// Whether the answer may print `true` for 1.
    pub is_boolean: bool,
    pub steps: u64,
}

pub(super) enum Finding {
    Agrees { trials: usize },
    Differs { given: Given, left_on_stack: usize },
    TooSlow,
}

/// A value for each free name. A boolean is 0 or 1.
type Point = Vec<i32>;

/// How one comparison came out. The signs tell an unsigned one's result.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Turnout {
    is_model: bool,
    address: usize,
    order: Ordering,
    negative: [bool; 2],
}

/// How all the comparisons of a trial came out.
type Path = Rc<[Turnout]>;

/// A comparison: whether it is the model's, and its address.
type Site = (bool, usize);

impl Turnout {
    fn site(&self) -> Site {
        (self.is_model, self.address)
    }
}

struct Search<'a> {
    pair: &'a Pair<'a>,
    model: Probe<'a>,
    listing: Probe<'a>,
    /// The names and their types, with the values last tried.
    given: Given,
    tried: HashMap<Point, Path>,
    /// For each trial, the left side less the right of each comparison on its path.
    gaps: HashMap<Point, Vec<i64>>,
    /// For each comparison, points that get to it, each by another way and with its place on the path.
    approaches: BTreeMap<Site, Vec<(Point, usize)>>,
    /// The approaches that have not been steered from.
    unsteered: VecDeque<(Point, usize)>,
    moduli: Vec<i32>,
    turnouts: HashSet<Turnout>,
    paths: HashSet<Path>,
    /// The points to move from: first those where a comparison came out in a new way.
    starts: VecDeque<Point>,
    /// The literals, their neighbours and their factors.
    landmarks: Vec<i32>,
    instructions: u64,
    random: ChaCha8Rng,
}

impl Pair<'_> {
    /// Tries `settings` first, then small values before large ones, so that a difference is easy
    /// to follow.
    pub(super) fn compare(
        &self,
        settings: &[Given],
        literals: impl Iterator<Item = i32>,
    ) -> Result<Finding, Diagnostic> {
        let (given, literals) = (settings[0].clone(), Vec::from_iter(literals));
        let moduli: BTreeSet<_> = literals.iter().copied().filter(|&it| it > 1).collect();
        let mut search = Search {
            pair: self,
            model: Probe::new(self.model, &given)?,
            listing: Probe::new(self.listing, &given)?,
            given,
            tried: HashMap::new(),
            gaps: HashMap::new(),
            approaches: BTreeMap::new(),
            unsteered: VecDeque::new(),
            moduli: moduli.into_iter().take(MOST_LITERALS).collect(),
            turnouts: HashSet::new(),
            paths: HashSet::new(),
            starts: VecDeque::new(),
            landmarks: landmarks(literals.into_iter()),
            instructions: 0,
            random: ChaCha8Rng::seed_from_u64(0),
        };
        Ok(search.run(settings).err().unwrap_or(Finding::Agrees { trials: search.tried.len() }))
    }

    fn agrees(&self, model: &Probed, listing: &Probed) -> bool {
        match (&model.result, &listing.result) {
            (Some(wanted), Some(result)) => {
                let printed = if wanted == "1" { "true" } else { "false" };
                let is_same = wanted == result.trim()
                    || (self.is_boolean && printed.eq_ignore_ascii_case(result.trim()));
                is_same && listing.left_on_stack <= 1
            }
            (Some(_), None) => false,
            // Another order of evaluation may meet the overflow of a quotient first.
            (None, _) if model.thrown == Some(ErrorKind::DivisionByZero) => {
                matches!(listing.thrown, Some(ErrorKind::DivisionByZero | ErrorKind::Overflow))
            }
            // Nobody is asked to keep the overflow of one quotient.
            (None, _) => true,
        }
    }
}

impl Search<'_> {
    fn run(&mut self, settings: &[Given]) -> Result<(), Finding> {
        for given in settings {
            self.try_point(given.0.iter().map(|&(_, value)| number(value)).collect())?;
        }
        for point in grid(self.given.0.len()) {
            self.try_point(point)?;
        }
        self.sweep(|search| search.random.random_range(-30..=30))?;
        self.sweep(Self::landmark)?;
        self.sweep(|search| search.random.random_range(-1_000..=1_000))?;
        self.steer()?;
        self.cross_boundaries()?;
        self.steer()?;
        self.sweep(|search| search.random.random::<i32>() >> search.random.random_range(0..24))?;
        self.sweep(|search| {
            let extremes = [i32::MIN, i32::MIN + 1, -1, 0, 1, i32::MAX - 1, i32::MAX];
            extremes[search.random.random_range(0..extremes.len() as u32) as usize]
        })
    }

    fn landmark(&mut self) -> i32 {
        self.landmarks[self.random.random_range(0..self.landmarks.len() as u32) as usize]
    }

    fn sweep(&mut self, value: fn(&mut Self) -> i32) -> Result<(), Finding> {
        for _ in 0..SWEEP_TRIALS {
            let point = (0..self.given.0.len()).map(|_| value(self)).collect();
            self.try_point(point)?;
        }
        Ok(())
    }

    /// Takes each comparison that has not come out in every way to its boundary.
    fn steer(&mut self) -> Result<(), Finding> {
        let (enough, moduli) = (self.tried.len() + STEERING_TRIALS, self.moduli.clone());
        while self.tried.len() < enough
            && let Some((start, place)) = self.unsteered.pop_front()
        {
            let path = self.try_point(start.clone())?;
            let has = |order| {
                self.turnouts.iter().any(|it| it.site() == path[place].site() && it.order == order)
            };
            // The jump on a condition is steered by the comparison that it follows.
            let is_condition = place > 0
                && path[place - 1].site()
                    == (path[place].is_model, path[place].address.wrapping_sub(1));
            let is_known = has(Ordering::Less) && has(Ordering::Equal) && has(Ordering::Greater);
            if !is_condition && !is_known {
                let gauge = &mut Following { search: self, path };
                Steering { gauge, start: &start, moduli: &moduli }.close(place)?;
            }
        }
        Ok(())
    }

    /// Notes the comparisons that a new path gets to in a new way.
    fn note_approaches(&mut self, point: &Point, path: &Path) {
        for (place, turnout) in path.iter().enumerate() {
            let known = self.approaches.entry(turnout.site()).or_default();
            let is_same = |(other, at): &(Point, usize)| self.tried[other][..*at] == path[..place];
            let is_this = |(other, _): &(Point, usize)| other == point;
            if known.len() < MOST_APPROACHES && !known.iter().any(|it| is_this(it) || is_same(it)) {
                known.push((point.clone(), place));
                self.unsteered.push_back((point.clone(), place));
            }
        }
    }

    fn cross_boundaries(&mut self) -> Result<(), Finding> {
        // An equation in two names may have no solution on most lines, so more are tried.
        const FRESH_STARTS: usize = 40;
        let (names, enough) = (self.given.0.len(), self.tried.len() + BOUNDARY_TRIALS);
        let mut fresh = if self.turnouts.is_empty() { 0..0 } else { 0..FRESH_STARTS };
        let mut lines = HashSet::new();
        while self.tried.len() < enough {
            let mut start = match self.starts.pop_front() {
                Some(start) => start,
                None if fresh.next().is_some() => (0..names).map(|_| self.landmark()).collect(),
                None => break,
            };
            self.make_distinct(&mut start)?;
            for name in 0..names {
                if self.tried.len() < enough && lines.insert((name, moved(&start, name, 0))) {
                    self.follow_line(&start, name)?;
                }
            }
        }
        Ok(())
    }

    /// Where two names are equal, loading the wrong one does not show. Each is moved aside, if the
    /// comparisons then come out as before.
    fn make_distinct(&mut self, point: &mut Point) -> Result<(), Finding> {
        let path = self.try_point(point.clone())?;
        for name in 0..point.len().min(MOST_LITERALS) {
            let value = point[name];
            if value.unsigned_abs() > 1
                && point.iter().filter(|&&other| other == value).count() == 1
            {
                continue;
            }
            for _ in 0..3 {
                let aside =
                    moved(point, name, value.wrapping_add(self.random.random_range(-40..=40)));
                if self.try_point(aside.clone())? == path {
                    *point = aside;
                    break;
                }
            }
        }
        Ok(())
    }

    /// Moves one name through its whole range.
    fn follow_line(&mut self, start: &Point, name: usize) -> Result<(), Finding> {
        let mut rungs: BTreeSet<_> = RUNGS.iter().flat_map(|&rung| [rung, -rung]).collect();
        rungs.extend(start.iter().chain(&self.landmarks));
        let rungs: Vec<_> = rungs.into_iter().collect();
        let mut gaps: Vec<_> = rungs.windows(2).map(|gap| (gap[0], gap[1])).collect();
        gaps.sort_by_key(|&(low, high)| low.unsigned_abs().max(high.unsigned_abs()));
        let enough = self.tried.len() + rungs.len() + LINE_TRIALS;
        for gap in gaps {
            let (mut pending, enough) = (vec![gap], enough.min(self.tried.len() + GAP_TRIALS));
            while let Some((low, high)) = pending.pop().filter(|_| self.tried.len() < enough) {
                let below = self.try_point(moved(start, name, low))?;
                let above = self.try_point(moved(start, name, high))?;
                if below != above && low.abs_diff(high) > 1 {
                    let middle = low.midpoint(high);
                    let (lower, upper) = ((low, middle), (middle, high));
                    // The half nearer to zero is taken first.
                    pending.extend(if middle < 0 { [lower, upper] } else { [upper, lower] });
                }
            }
        }
        Ok(())
    }

    fn try_point(&mut self, mut point: Point) -> Result<Path, Finding> {
        for ((_, constant), value) in self.given.0.iter_mut().zip(&mut point) {
            *constant = match constant {
                Constant::Int(_) => Constant::Int(*value),
                Constant::Bool(_) => Constant::Bool(*value > 0),
            };
            *value = number(*constant);
        }
        if let Some(path) = self.tried.get(&point) {
            return Ok(path.clone());
        }
        let model = self.model.run(&self.given, u64::MAX);
        let listing = self.listing.run(&self.given, self.pair.steps);
        if !self.pair.agrees(&model, &listing) {
            let left_on_stack = listing.left_on_stack;
            return Err(Finding::Differs { given: self.given.clone(), left_on_stack });
        }
        self.instructions += listing.instructions;
        if self.instructions > MOST_INSTRUCTIONS {
            return Err(Finding::TooSlow);
        }
        let path: Path = turnouts(&model, true).chain(turnouts(&listing, false)).collect();
        let compared = model.compared.iter().chain(&listing.compared);
        let gaps = compared.map(|it| i64::from(it.left) - i64::from(it.right));
        self.gaps.insert(point.clone(), gaps.collect());
        if self.paths.insert(path.clone()) {
            self.note_approaches(&point, &path);
            let known = self.turnouts.len();
            self.turnouts.extend(path.iter());
            if self.turnouts.len() > known {
                self.starts.push_front(point.clone());
            } else {
                self.starts.push_back(point.clone());
            }
        }
        self.tried.insert(point, path.clone());
        Ok(path)
    }
}

/// A search that measures the comparisons of one path.
struct Following<'s, 'a> {
    search: &'s mut Search<'a>,
    path: Path,
}

impl Gauge for Following<'_, '_> {
    type Stop = Finding;

    fn gap(&mut self, point: &[i32], place: usize) -> Result<Option<i64>, Finding> {
        let path = self.search.try_point(point.to_vec())?;
        let index = path.iter().position(|turnout| turnout.site() == self.path[place].site());
        // A boolean that is moved beyond 0 or 1 has no entry.
        Ok(index.zip(self.search.gaps.get(point)).map(|(index, gaps)| gaps[index]))
    }
}

fn turnouts(run: &Probed, is_model: bool) -> impl Iterator<Item = Turnout> {
    run.compared.iter().map(move |compared| Turnout {
        is_model,
        address: compared.address,
        order: compared.left.cmp(&compared.right),
        negative: [compared.left < 0, compared.right < 0],
    })
}

fn number(constant: Constant) -> i32 {
    match constant {
        Constant::Int(number) => number,
        Constant::Bool(truth) => truth.into(),
    }
}

fn moved(point: &Point, name: usize, value: i32) -> Point {
    let mut moved = point.clone();
    moved[name] = value;
    moved
}

/// Every combination of the values nearest to zero, smallest first.
fn grid(names: usize) -> Vec<Point> {
    const WIDEST: usize = 201;
    let fits =
        |width: &usize| width.checked_pow(names as u32).is_some_and(|all| all <= GRID_TRIALS);
    let width = (1..=WIDEST).take_while(fits).last().unwrap_or(1);
    let mut points = vec![Point::new()];
    for _ in 0..names {
        let values = || (0..width as i32).map(|index| index - (width as i32 - 1) / 2);
        let longer =
            |point: &Point| values().map(|it| [&point[..], &[it]].concat()).collect::<Vec<_>>();
        points = points.iter().flat_map(longer).collect();
    }
    points.sort_by_key(|point| point.iter().map(|value| value.abs()).sum::<i32>());
    points
}

fn landmarks(literals: impl Iterator<Item = i32>) -> Vec<i32> {
    const LARGEST_FACTOR: i32 = 1_000;
    const MOST_FACTORS: usize = 4;
    let mut seen = HashSet::new();
    let mut landmarks = BTreeSet::from([-1, 0, 1, 2]);
    for literal in literals.filter(|&literal| seen.insert(literal)).take(MOST_LITERALS) {
        landmarks.extend([literal.saturating_sub(1), literal, literal.saturating_add(1), -literal]);
        let factors = (2..=LARGEST_FACTOR.min(literal)).filter(|factor| literal % factor == 0);
        landmarks.extend(factors.take(MOST_FACTORS).flat_map(|factor| [factor, literal / factor]));
    }
    landmarks.into_iter().collect()
}
