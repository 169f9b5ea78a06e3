//! What the marks say of the class, and of each question.

use super::grade::Entry;
use super::mark::Marker;

/// A correlation of fewer students is always 1 or -1.
const FEWEST_TO_CORRELATE: usize = 3;

pub(super) fn mean(values: &[f64]) -> Option<f64> {
    (!values.is_empty()).then(|| values.iter().sum::<f64>() / values.len() as f64)
}

pub(super) fn median(values: &[f64]) -> Option<f64> {
    let mut sorted = values.to_vec();
    sorted.sort_by(f64::total_cmp);
    let last = sorted.len().checked_sub(1)?;
    Some((sorted[last / 2] + sorted[sorted.len() / 2]) / 2.0)
}

/// The mean points of a question, over the answers that have been marked.
pub(super) fn mean_points(entries: &[&Entry], question: usize) -> Option<f64> {
    let marks = entries.iter().map(|entry| &entry.marks[question]);
    let marked = marks.filter(|mark| mark.marker != Marker::Awaited);
    mean(&marked.map(|mark| mark.points).collect::<Vec<_>>())
}

/// The correlation of a question's points with the rest of the total, over the complete papers.
pub(super) fn discrimination(entries: &[&Entry], question: usize) -> Option<f64> {
    let each = entries.iter().filter_map(|entry| {
        let points = entry.marks[question].points;
        Some((points, entry.final_total()? - points))
    });
    let (own, rest): (Vec<_>, Vec<_>) = each.unzip();
    correlation(&own, &rest).filter(|_| own.len() >= FEWEST_TO_CORRELATE)
}

/// Pearson's. There is none if either side does not vary.
fn correlation(xs: &[f64], ys: &[f64]) -> Option<f64> {
    let (x_mean, y_mean) = (mean(xs)?, mean(ys)?);
    let (mut both, mut x_spread, mut y_spread) = (0.0, 0.0, 0.0);
    for (x, y) in xs.iter().zip(ys) {
        both += (x - x_mean) * (y - y_mean);
        x_spread += (x - x_mean).powi(2);
        y_spread += (y - y_mean).powi(2);
    }
    (x_spread > 1e-12 && y_spread > 1e-12).then(|| both / (x_spread * y_spread).sqrt())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_correlation_needs_both_sides_to_vary() {
        assert_eq!(correlation(&[1.0, 2.0, 3.0], &[1.0, 3.0, 2.0]), Some(0.5));
        assert_eq!(correlation(&[0.1, 0.1, 0.1], &[1.0, 3.0, 2.0]), None);
    }

    #[test]
    fn the_median_of_an_even_class_lies_between_two_marks() {
        assert_eq!(median(&[9.0, 1.0, 2.0, 3.0]), Some(2.5));
        assert_eq!(median(&[]), None);
    }
}
