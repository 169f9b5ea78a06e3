//! The students of an exam, to be found by id or by name.

use std::collections::{BTreeSet, HashMap, HashSet};

use super::cell::{integer, plain};
use crate::exam::record::Student;

/// The columns of a Canvas roster that also tell students apart.
const OTHER_IDS: [&str; 3] = ["ID", "SIS User ID", "SIS Login ID"];

/// Students are counted as the papers of the record are.
pub(super) struct Class {
    /// The ids of the papers, and then any others that the roster gave.
    pub ids: Vec<Ids>,
    names: Vec<Name>,
    distinct_names: HashSet<Name>,
}

/// One id for each student.
pub(super) struct Ids {
    exact: Vec<String>,
    by_loose: HashMap<String, Vec<usize>>,
}

/// The words of a name, in any order, without accents and particles.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Name(BTreeSet<String>);

impl Class {
    pub(crate) fn new<'a>(students: impl Iterator<Item = &'a Student> + Clone) -> Self {
        let mut ids = vec![Ids::new(students.clone().map(|student| student.id.clone()))];
        for column in OTHER_IDS {
            let each =
                students.clone().map(|it| it.roster.get(column).cloned().unwrap_or_default());
            ids.push(Ids::new(each));
        }
        let names: Vec<_> = students.map(|student| Name::new(&student.name)).collect();
        Class { ids, distinct_names: names.iter().cloned().collect(), names }
    }

    pub(crate) fn is_called(&self, student: usize, name: &Name) -> bool {
        self.names[student].fits(name)
    }

    /// Whether some student is called this. A first name alone is too little to go by.
    pub(crate) fn has(&self, name: &Name) -> bool {
        let fits = |known: &Name| known.0.len() > 1 && known.fits(name);
        (!name.0.is_empty() && self.distinct_names.contains(name))
            || (name.0.len() > 1 && self.distinct_names.iter().any(fits))
    }

    /// Whether the roster gave this student a name.
    pub(crate) fn has_name(&self, student: usize) -> bool {
        !self.names[student].0.is_empty()
    }
}

impl Ids {
    pub(crate) fn new(ids: impl Iterator<Item = String>) -> Self {
        let exact: Vec<_> = ids.collect();
        let mut by_loose: HashMap<String, Vec<usize>> = HashMap::new();
        for (student, id) in exact.iter().enumerate().filter(|(_, id)| !id.is_empty()) {
            by_loose.entry(loose(id)).or_default().push(student);
        }
        Ids { exact, by_loose }
    }

    pub(crate) fn of(&self, student: usize) -> &str {
        &self.exact[student]
    }

    /// The students whose id a spreadsheet or a typist could have turned into this.
    pub(crate) fn near(&self, id: &str) -> &[usize] {
        self.by_loose.get(&loose(id)).filter(|_| !id.is_empty()).map_or(&[], Vec::as_slice)
    }

    /// The student with just this id, or else the only one who is near.
    pub(crate) fn find(&self, id: &str) -> Option<usize> {
        match self.near(id) {
            &[only] => Some(only),
            near => near.iter().copied().find(|&student| self.exact[student] == id),
        }
    }
}

/// An id without case, and without leading or decimal zeros.
fn loose(id: &str) -> String {
    integer(id).as_deref().unwrap_or(id).trim_start_matches('0').to_lowercase()
}

impl Name {
    pub(crate) fn new(name: &str) -> Self {
        let words = name.split([' ', ',', '-', '.']).map(plain);
        let is_particle = |word: &str| ["", "de", "da", "do", "das", "dos"].contains(&word);
        Name(words.filter(|word| !is_particle(word)).collect())
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// People leave out some of their names.
    fn fits(&self, other: &Name) -> bool {
        let (ours, theirs) = (&self.0, &other.0);
        !ours.is_empty() && !theirs.is_empty() && (ours.is_subset(theirs) || theirs.is_subset(ours))
    }
}
