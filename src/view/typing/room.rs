//! How much room a proof tree has, in columns of a monospaced font.

/// The width of a page, and the widest context, term, type and side condition left unabbreviated.
pub(crate) struct Room {
    pub(crate) page: usize,
    pub(crate) context: usize,
    pub(crate) term: usize,
    pub(crate) ty: usize,
    pub(crate) condition: usize,
}

/// For a book's page, a terminal and A4.
pub(crate) const WIDE: Room = Room { page: 88, context: 14, term: 34, ty: 24, condition: 40 };
/// For a telephone.
pub(crate) const NARROW: Room = Room { page: 46, context: 7, term: 18, ty: 10, condition: 22 };
