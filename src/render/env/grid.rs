//! Which row and column each frame takes. A frame sits above its children.

/// A row and a column.
pub type Seat = (usize, usize);

/// Seats a forest in at most `columns` columns. Children go side by side while there is room, and
/// then on a new shelf below their siblings. A parent must come before its children.
pub fn seat(parents: &[Option<usize>], columns: usize) -> Vec<Seat> {
    let mut children = vec![Vec::new(); parents.len()];
    let mut roots = Vec::new();
    for (frame, parent) in parents.iter().enumerate() {
        parent.map_or(&mut roots, |parent| &mut children[parent]).push(frame);
    }
    let mut extents = vec![(1, 1); parents.len()];
    let mut seats = vec![(0, 0); parents.len()];
    for frame in (0..parents.len()).rev() {
        let (rows, width) = shelve(&children[frame], &extents, columns, &mut seats);
        extents[frame] = (rows + 1, width.max(1));
    }
    shelve(&roots, &extents, columns, &mut seats);
    for (frame, parent) in parents.iter().enumerate() {
        if let Some((row, column)) = parent.map(|parent| seats[parent]) {
            seats[frame] = (row + 1 + seats[frame].0, column + seats[frame].1);
        }
    }
    seats
}

/// Seats subtrees relative to the first, and returns the rows and columns that they take.
fn shelve(trees: &[usize], extents: &[Seat], columns: usize, seats: &mut [Seat]) -> Seat {
    let (mut shelf, mut used, mut rows, mut widest) = (0, 0, 0, 0);
    for &tree in trees {
        let (height, width) = extents[tree];
        if used + width > columns {
            (shelf, used) = (rows, 0);
        }
        seats[tree] = (shelf, used);
        used += width;
        (rows, widest) = (rows.max(shelf + height), widest.max(used));
    }
    (rows, widest)
}

/// Cuts a tall arrangement into strips, and sets them side by side like a newspaper's columns.
pub fn fold(seats: &[Seat], strips: usize) -> Vec<Seat> {
    let height = seats.iter().map(|(row, _)| row + 1).max().unwrap_or(1).div_ceil(strips);
    let width = |strip: usize| {
        let within = seats.iter().filter(|(row, _)| row / height == strip);
        within.map(|(_, column)| column + 1).max().unwrap_or(0)
    };
    let starts: Vec<usize> = (0..strips).map(|strip| (0..strip).map(width).sum()).collect();
    seats.iter().map(|(row, column)| (row % height, starts[row / height] + column)).collect()
}
