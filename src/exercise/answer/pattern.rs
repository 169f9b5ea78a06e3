//! How a catalogue lists phrases: `(it)? (loops|never ends), diverges`.

/// The phrases that are kept of one pattern, however many it stands for.
const MOST_PHRASES: usize = 2_000;

/// Every phrase of a list. A comma, `|` or a new line parts alternatives, brackets group them, and
/// `?` after a group makes it optional. A bracket that has no partner is passed over.
pub(super) fn phrases(list: &str) -> Vec<String> {
    let (mut outer, mut group) = (Vec::new(), Group::new());
    let mut characters = list.chars().peekable();
    while let Some(character) = characters.next() {
        match character {
            '(' => outer.push(std::mem::replace(&mut group, Group::new())),
            ')' => {
                let Some(enclosing) = outer.pop() else { continue };
                let mut choices = std::mem::replace(&mut group, enclosing).finish();
                if characters.next_if_eq(&'?').is_some() {
                    choices.insert(0, String::new());
                }
                group.continue_with(&choices);
            }
            ',' | '|' | '\n' => group.start_alternative(),
            _ => group.current.iter_mut().for_each(|phrase| phrase.push(character)),
        }
    }
    let all = outer.into_iter().chain([group]).flat_map(Group::finish);
    let spaced = all.map(|phrase| crate::source::words::squeeze(&phrase));
    spaced.filter(|phrase| !phrase.is_empty()).collect()
}

/// The alternatives between one pair of brackets.
struct Group {
    finished: Vec<String>,
    /// The ways to start the alternative that is being read.
    current: Vec<String>,
}

impl Group {
    fn new() -> Self {
        Group { finished: Vec::new(), current: vec![String::new()] }
    }

    fn continue_with(&mut self, choices: &[String]) {
        let longer = |start| choices.iter().map(move |choice| format!("{start}{choice}"));
        self.current = self.current.iter().flat_map(longer).take(MOST_PHRASES).collect();
    }

    fn start_alternative(&mut self) {
        self.finished.extend(std::mem::replace(&mut self.current, vec![String::new()]));
        self.finished.truncate(MOST_PHRASES);
    }

    fn finish(mut self) -> Vec<String> {
        self.start_alternative();
        self.finished
    }
}

#[cfg(test)]
mod tests {
    use super::phrases;

    #[test]
    fn groups_and_options_multiply_out() {
        assert_eq!(
            phrases("(it)? (loops|never ends),\ndiverge(s)?"),
            ["loops", "never ends", "it loops", "it never ends", "diverge", "diverges"]
        );
    }

    #[test]
    fn a_huge_pattern_is_cut_short() {
        assert_eq!(phrases(&"(a|b)".repeat(60)).len(), super::MOST_PHRASES);
    }
}
