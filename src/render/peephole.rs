//! The `peephole` view.

use super::View;
use crate::source::Diagnostic;

pub const VIEW: View = View {
    name: "peephole",
    summary: "",
    options: &[],
    applies_to: |_| true,
    build: |_| Err(Diagnostic::option("show", "this view is not built yet").into()),
};
