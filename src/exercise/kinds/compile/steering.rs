//! Drives a comparison to its boundary while those before it on the path stay as they are.
//!
//! A run reports the gap between the two sides of each comparison. The moves that keep every earlier
//! equation true form a lattice: a sum is kept by moving two names against each other, and a
//! remainder by moving in strides of its modulus. The wanted gap is then closed along those moves.

/// A value for each free name, or a change to each.
type Vector = Vec<i32>;

/// With more names than this, only the first are moved.
const MOST_NAMES: usize = 6;

/// The largest modulus for which a congruence is solved.
const LARGEST_MODULUS: i64 = 1 << 20;

/// Runs the listings.
pub(super) trait Gauge {
    /// What ends the search.
    type Stop;

    /// The gap of the comparison at this place in the path, if a run still gets to it.
    fn gap(&mut self, point: &[i32], place: usize) -> Result<Option<i64>, Self::Stop>;
}

pub(super) struct Steering<'a, G> {
    pub gauge: &'a mut G,
    pub start: &'a [i32],
    /// The literals that may be moduli, smallest first.
    pub moduli: &'a [i32],
}

impl<G: Gauge> Steering<'_, G> {
    pub(super) fn close(&mut self, place: usize) -> Result<(), G::Stop> {
        let names = self.start.len();
        let unit = |name| (0..names).map(|other| i32::from(other == name)).collect::<Vector>();
        let units: Vec<_> = (0..names.min(MOST_NAMES)).map(unit).collect();
        let mut moves = units.clone();
        for earlier in 0..place {
            if self.gauge.gap(self.start, earlier)? == Some(0) {
                moves = self.keeping(earlier, moves)?;
            }
        }
        let mut slopes = Vec::new();
        for direction in &moves {
            slopes.extend(self.slope(direction, place)?.map(|slope| (direction.clone(), slope)));
        }
        // `3 * x + 5 * y` takes every value only if both names move.
        let (finest, _) = eliminate(slopes);
        let mut directions = Vec::from_iter(finest);
        for direction in moves.into_iter().chain(units) {
            if !directions.contains(&direction) {
                directions.push(direction);
            }
        }
        for direction in &directions {
            self.solve_along(direction, place)?;
            self.bisect_along(direction, place)?;
        }
        Ok(())
    }

    /// The combinations of these moves that leave the gap at `place` closed.
    fn keeping(&mut self, place: usize, moves: Vec<Vector>) -> Result<Vec<Vector>, G::Stop> {
        let (mut kept, mut slopes) = (Vec::new(), Vec::new());
        for direction in moves {
            if self.gap_at(&direction, 1, place)? == Some(0)
                || self.gap_at(&direction, -1, place)? == Some(0)
            {
                kept.push(direction);
            } else if let Some(slope) = self.slope(&direction, place)? {
                slopes.push((direction, slope));
            }
        }
        let (finest, level) = eliminate(slopes);
        kept.extend(level);
        let Some(finest) = finest else { return Ok(kept) };
        for &modulus in self.moduli {
            if self.gap_at(&finest, modulus.into(), place)? == Some(0) {
                kept.extend(shifted(&vec![0; finest.len()], &finest, modulus.into()));
                break;
            }
        }
        Ok(kept)
    }

    /// Closes a gap that changes steadily, or steadily but for a modulus.
    fn solve_along(&mut self, direction: &[i32], place: usize) -> Result<(), G::Stop> {
        let (Some(gap), Some(slope)) =
            (self.gauge.gap(self.start, place)?, self.slope(direction, place)?)
        else {
            return Ok(());
        };
        if slope == 0 {
            return Ok(());
        }
        let mut solutions = vec![-gap / slope];
        for modulus in self.moduli.iter().map(|&it| i64::from(it)) {
            if modulus <= LARGEST_MODULUS
                && let Some(steps) = (0..modulus).find(|steps| (gap + slope * steps) % modulus == 0)
            {
                solutions.extend([steps, steps - modulus]);
            }
        }
        for (index, steps) in solutions.into_iter().enumerate() {
            if self.gap_at(direction, steps, place)? == Some(0) || index == 0 {
                self.gap_at(direction, steps - 1, place)?;
                self.gap_at(direction, steps + 1, place)?;
            }
        }
        Ok(())
    }

    /// Doubles the distance each way until the gap changes its sign or is out of reach, and then
    /// halves it.
    fn bisect_along(&mut self, direction: &[i32], place: usize) -> Result<(), G::Stop> {
        let Some(sign) = self.gauge.gap(self.start, place)?.map(i64::signum) else { return Ok(()) };
        for way in [1_i64, -1] {
            let mut is_before = |steps: i64| -> Result<bool, G::Stop> {
                Ok(self.gap_at(direction, steps, place)?.map(i64::signum) == Some(sign))
            };
            let (mut near, mut far) = (0, way);
            while is_before(far)? {
                (near, far) = (far, far * 2);
            }
            while near.abs_diff(far) > 1 {
                let middle = near.midpoint(far);
                if is_before(middle)? { near = middle } else { far = middle }
            }
        }
        Ok(())
    }

    /// What one move adds to a gap. Of the two sides, the gentler is the one with no jump in it.
    fn slope(&mut self, direction: &[i32], place: usize) -> Result<Option<i64>, G::Stop> {
        let Some(here) = self.gauge.gap(self.start, place)? else { return Ok(None) };
        let ahead = self.gap_at(direction, 1, place)?.map(|gap| gap - here);
        let behind = self.gap_at(direction, -1, place)?.map(|gap| here - gap);
        Ok(ahead.into_iter().chain(behind).min_by_key(|slope| slope.abs()))
    }

    fn gap_at(
        &mut self,
        direction: &[i32],
        steps: i64,
        place: usize,
    ) -> Result<Option<i64>, G::Stop> {
        // A move of nothing would never leave the integers.
        let is_near = steps.unsigned_abs() <= u64::from(u32::MAX);
        match shifted(self.start, direction, steps).filter(|_| is_near) {
            Some(point) => self.gauge.gap(&point, place),
            None => Ok(None),
        }
    }
}

/// Nothing, if that leaves the integers.
fn shifted(point: &[i32], direction: &[i32], steps: i64) -> Option<Vector> {
    let moved = |(&value, &change): (&i32, &i32)| {
        i32::try_from(i64::from(change).checked_mul(steps)?.checked_add(value.into())?).ok()
    };
    point.iter().zip(direction).map(moved).collect()
}

/// Euclid's algorithm on moves with their slopes: the combination with the gentlest slope, and those
/// that are level.
fn eliminate(slopes: Vec<(Vector, i64)>) -> (Option<Vector>, Vec<Vector>) {
    let (mut finest, mut level): (Option<(Vector, i64)>, _) = (None, Vec::new());
    'moves: for (mut direction, mut slope) in slopes {
        while slope != 0 {
            let Some((pivot, pivot_slope)) = finest.replace((direction.clone(), slope)) else {
                continue 'moves;
            };
            let Some(reduced) = shifted(&pivot, &direction, -(pivot_slope / slope)) else {
                continue 'moves;
            };
            (direction, slope) = (reduced, pivot_slope % slope);
        }
        level.push(direction);
    }
    (finest.map(|(direction, _)| direction), level)
}
