//! Ways to guess a generated question, tried on 600 papers.

use std::collections::{HashMap, HashSet};
use std::path::Path;

use crate::exam::{ExamFile, Plan, Student};
use crate::source::lex;

const PAPERS: usize = 600;
/// Chance is a third. A rule that is fitted to the very papers it is tried on gains a little more.
const BEST_GUESS: f64 = 0.44;

/// What a student can see without running the program, and what they would like to know.
struct Paper {
    program: String,
    digits: Vec<i32>,
    /// In order of size.
    options: Vec<i32>,
    rank: usize,
    letter: char,
}

impl Paper {
    /// Names, numbers and operators aside.
    fn skeleton(&self) -> Vec<&str> {
        let each = lex::scan(&self.program).map(|token| match token.text {
            "+" | "-" | "*" => "op",
            number if number.parse::<i32>().is_ok() => "number",
            name if name.len() == 1 && name.starts_with(char::is_alphabetic) => "name",
            other => other,
        });
        // Brackets come and go with the operators.
        each.filter(|text| !["(", ")"].contains(text)).collect()
    }

    /// Whether the first name to be declared as a digit twice gets the larger one the second time.
    fn redeclaration_rises(&self) -> Option<bool> {
        let tokens: Vec<_> = lex::scan(&self.program).map(|token| token.text).collect();
        let mut first = HashMap::new();
        tokens.windows(4).find_map(|window| {
            let &["decl", name, "=", digit] = window else { return None };
            let digit: i32 = digit.parse().ok()?;
            first.insert(name, digit).map(|earlier| digit > earlier)
        })
    }

    fn count(&self, operator: &str) -> usize {
        lex::scan(&self.program).filter(|token| token.text == operator).count()
    }
}

/// The papers of each generated question of the midterm.
fn midterm() -> Vec<Vec<Paper>> {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("exercises/exams/midterm.toml");
    let mut plan = Plan::new(ExamFile::read(&path).unwrap(), Default::default()).unwrap();
    plan.items.truncate(2);
    let student = |number: usize| Student { id: number.to_string(), ..Student::default() };
    let students: Vec<_> = (1..=PAPERS).map(student).collect();
    let (record, warnings) = super::set(&plan, 7, &students, None).unwrap();
    assert_eq!(warnings, []);
    let mut questions = vec![Vec::new(), Vec::new()];
    for variant in &record.variants {
        for (papers, question) in questions.iter_mut().zip(&variant.questions) {
            let program = question.spec.program.clone().unwrap();
            let digits = lex::scan(&program).filter_map(|token| token.text.parse().ok()).collect();
            let mut options: Vec<i32> =
                question.options.iter().map(|it| it.parse().unwrap()).collect();
            options.sort_unstable();
            let rank = options.binary_search(&question.answer.parse().unwrap()).unwrap();
            papers.push(Paper { program, digits, options, rank, letter: question.letter.unwrap() });
        }
    }
    questions
}

/// The share of papers on which the best rule from a clue to a rank is right.
fn success<C: Eq + std::hash::Hash>(papers: &[Paper], clue: impl Fn(&Paper) -> C) -> f64 {
    let mut ranks: HashMap<C, [usize; 3]> = HashMap::new();
    for paper in papers {
        ranks.entry(clue(paper)).or_default()[paper.rank] += 1;
    }
    let right: usize = ranks.values().filter_map(|counts| counts.iter().max()).sum();
    right as f64 / papers.len() as f64
}

#[test]
fn the_midterm_cannot_be_guessed() {
    for (number, papers) in (1..).zip(midterm()) {
        let skeletons: HashSet<_> = papers[..300].iter().map(Paper::skeleton).collect();
        assert!(skeletons.len() >= 40, "question {number}: {} skeletons", skeletons.len());
        for letter in ['A', 'B', 'C'] {
            let count = papers.iter().filter(|paper| paper.letter == letter).count();
            assert!((160..240).contains(&count), "question {number}: {letter} {count} times");
        }

        let mut rules = vec![
            ("the same rank always".to_owned(), success(&papers, |_| ())),
            ("the redeclared digit".to_owned(), success(&papers, Paper::redeclaration_rises)),
            (
                "the operators".to_owned(),
                success(&papers, |it| (it.count("-") > 0, it.count("*") > 0)),
            ),
            (
                "the even options".to_owned(),
                success(&papers, |it| Vec::from_iter(it.options.iter().map(|n| n % 2))),
            ),
            (
                "the odd one out".to_owned(),
                success(&papers, |it| (2 * it.options[1]).cmp(&(it.options[0] + it.options[2]))),
            ),
        ];
        // Digits are counted from the start, or from the end if the place is negative.
        let digit = |paper: &Paper, place: isize| {
            paper.digits[place.rem_euclid(paper.digits.len() as isize) as usize]
        };
        for first in -2..4 {
            for second in first + 1..4 {
                let share = success(&papers, |it| digit(it, first) < digit(it, second));
                rules.push((format!("digits {first} and {second}"), share));
            }
        }
        for (rule, share) in &rules {
            assert!(*share < BEST_GUESS, "question {number}: {rule} is right on {share}");
        }
        let best = rules.iter().map(|(_, share)| *share).fold(0.0, f64::max);
        println!(
            "question {number}: {} skeletons; the best rule is right on {best:.2}",
            skeletons.len()
        );
    }
}
