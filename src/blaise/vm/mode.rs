//! What a run needs of its code. What it does not need costs it nothing.

#[derive(Clone, Copy)]
pub(crate) struct Mode {
    pub by_name: bool,
    pub counts_steps: bool,
    /// Whether the start and end of each statement and call are recorded.
    pub traces: bool,
}
