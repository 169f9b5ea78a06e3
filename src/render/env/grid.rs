//! Which row and column each frame takes. A frame sits above its children.

/// A row and a column.
pub(super) type Position = (usize, usize);

/// The rows and columns that a subtree takes.
type Extent = (usize, usize);

/// Places a forest in at most `columns` columns. Children go side by side while there is room, and
/// then on a new shelf below their siblings. A parent must come before its children. Cells
/// have one more column to themselves, on the right, each as near as it can be to its parent's children.
pub(super) fn place_forest(
    parents: &[Option<usize>],
    is_cell: impl Fn(usize) -> bool,
    columns: usize,
) -> Vec<Position> {
    let mut children = vec![Vec::new(); parents.len()];
    let mut roots = Vec::new();
    for (frame, parent) in parents.iter().enumerate().filter(|&(at, _)| !is_cell(at)) {
        parent.map_or(&mut roots, |parent| &mut children[parent]).push(frame);
    }
    let mut extents = vec![(1, 1); parents.len()];
    let mut positions = vec![(0, 0); parents.len()];
    for frame in (0..parents.len()).rev() {
        let (rows, width) = shelve(&children[frame], &extents, columns, &mut positions);
        extents[frame] = (rows + 1, width.max(1));
    }
    let (_, cell_column) = shelve(&roots, &extents, columns, &mut positions);
    let mut cell_rows = Vec::new();
    for (frame, parent) in parents.iter().enumerate() {
        if let Some((row, column)) = parent.map(|parent| positions[parent]) {
            positions[frame] = (row + 1 + positions[frame].0, column + positions[frame].1);
            if is_cell(frame) {
                let free = (row + 1..).find(|row| !cell_rows.contains(row)).unwrap_or(row);
                cell_rows.push(free);
                positions[frame] = (free, cell_column);
            }
        }
    }
    positions
}

/// Places subtrees relative to the first, and returns the rows and columns that they take.
fn shelve(
    trees: &[usize],
    extents: &[Extent],
    columns: usize,
    positions: &mut [Position],
) -> Extent {
    let (mut shelf, mut used, mut rows, mut widest) = (0, 0, 0, 0);
    for &tree in trees {
        let (height, width) = extents[tree];
        if used + width > columns {
            (shelf, used) = (rows, 0);
        }
        positions[tree] = (shelf, used);
        used += width;
        (rows, widest) = (rows.max(shelf + height), widest.max(used));
    }
    (rows, widest)
}

/// Cuts a tall arrangement into strips, and sets them side by side like a newspaper's columns.
pub(super) fn fold(positions: &[Position], strips: usize) -> Vec<Position> {
    let height = positions.iter().map(|(row, _)| row + 1).max().unwrap_or(1).div_ceil(strips);
    let width = |strip: usize| {
        let within = positions.iter().filter(|(row, _)| row / height == strip);
        within.map(|(_, column)| column + 1).max().unwrap_or(0)
    };
    let starts: Vec<usize> = (0..strips).map(|strip| (0..strip).map(width).sum()).collect();
    positions.iter().map(|(row, column)| (row % height, starts[row / height] + column)).collect()
}
