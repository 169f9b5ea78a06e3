//! Typing derivations.

use super::{parse, programs, read};
use crate::derivation::{Derivation, MOST_JUDGMENTS};
use crate::source::Source;

fn derive(text: &str) -> Derivation {
    parse(&Source::new(text)).unwrap().derivation()
}

/// A judgment to a line, above its premises, with the names in its context.
fn lines(derivation: &Derivation) -> String {
    let (mut text, mut waiting) = (String::new(), vec![(0, 0)]);
    while let Some((at, depth)) = waiting.pop() {
        let judgment = &derivation.judgments[at];
        let contexts = std::iter::successors(judgment.context, |&at| derivation.contexts[at].outer);
        let entries = contexts.flat_map(|at| derivation.contexts[at].entries.iter().rev());
        let mut names: Vec<_> = entries.map(|(name, _)| &**name).collect();
        names.reverse();
        let verdict = match &judgment.mismatch {
            Some(why) => format!("expected {}, found {}", why.expected, why.found),
            None => judgment.ty.clone().unwrap_or("-".into()),
        };
        let (rule, subject, names) = (&judgment.rule, &judgment.subject, names.join(","));
        text += &format!("{:depth$}{rule} [{names}] {subject:.16} : {verdict}\n", "");
        waiting.extend(judgment.premises.iter().rev().map(|&premise| (premise, depth + 1)));
    }
    text
}

#[test]
fn each_premise_has_the_context_in_which_it_is_written() {
    let derivation = derive(
        "program p; const k = 2;
         function f(x: Integer): Bool begin result := x /* c */ < k end;
         begin write(f(1)) end.",
    );
    insta::assert_snapshot!(lines(&derivation), @r"
    Program [] program p; const : ok
     Int [] 2 : Integer
     Function [k,f] function f(x: In : Fun(Integer): Bool
      Assign [k,f,x,result] result := x < k : ok
       Var [k,f,x,result] result : Bool
       Order [k,f,x,result] x < k : Bool
        Var [k,f,x,result] x : Integer
        Var [k,f,x,result] k : Integer
     Write [k,f] write(f(1)) : ok
      Call [k,f] f(1) : Bool
       Var [k,f] f : Fun(Integer): Bool
       Int [k,f] 1 : Integer
    ");
}

#[test]
fn a_derivation_stops_at_the_failing_premise() {
    let derivation = derive("program p; begin write(1); write(2 * true, 3); write(4) end.");
    insta::assert_snapshot!(lines(&derivation), @r"
    Program [] program p; begin : -
     Seq [] write(1); write( : -
      Write [] write(1) : ok
       Int [] 1 : Integer
      Write [] write(2 * true,  : -
       Arith [] 2 * true : -
        Int [] 2 : Integer
        Bool [] true : expected `Integer`, found `Bool`
    ");
}

#[test]
fn every_type_error_shows_in_one_judgment() {
    let long = format!("program p; begin write(true{}) end.", " + 1".repeat(10_000));
    for text in programs("rejected").iter().map(|path| read(path)).chain([long]) {
        let Ok(program) = parse(&Source::new(&text)) else { continue };
        let judgments = program.derivation().judgments;
        assert_eq!(judgments.iter().filter(|j| j.mismatch.is_some()).count(), 1, "{text:.200}");
        assert!(judgments.len() <= MOST_JUDGMENTS && judgments[0].ty.is_none());
    }
}
