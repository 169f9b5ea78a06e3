//! Tells a run that never ends from one that is only slow, as far as that can be told.

use std::collections::VecDeque;
use std::sync::{Mutex, PoisonError};

use super::{Body, Execution, Program, Setup};
use crate::expr;
use crate::run::{Captured, Limit, Outcome, Run, Scope, Semantics};
use crate::source::limits;

/// The long runs that are remembered, and the most text that one may have with its output.
const REMEMBERED_RUNS: usize = 256;
const REMEMBERED_BYTES: usize = 64 << 10;

/// A long run takes seconds, and an exam asks for the same one again for each file that it writes.
static LONG_RUNS: Mutex<VecDeque<LongRun>> = Mutex::new(VecDeque::new());

struct LongRun {
    /// All that the result depends on.
    key: String,
    run: Run,
    output: Option<String>,
}

impl Program {
    /// As [`Self::execute`], but a run that meets a limit [loops](Execution::loops) if it is seen to
    /// come back to a state that it has been in.
    pub(crate) fn execute_proving(&self, semantics: Semantics, setup: &Setup) -> Execution {
        let mut execution = self.execute(semantics, setup);
        if execution.undecided().is_some() && self.repeats(semantics, setup) {
            execution.run.outcome = Outcome::Limit(Limit::Endless);
        }
        execution
    }

    /// The run for an answer key: as [`Self::execute_proving`], but one that has only used up its
    /// steps gets far more. It may still be [undecided](Execution::undecided).
    pub(crate) fn settle(&self, semantics: Semantics, setup: &Setup) -> Execution {
        let execution = self.execute_proving(semantics, setup);
        match execution.undecided() {
            Some(Limit::Steps(steps)) if steps < limits::PATIENT_STEPS => self
                .execute_long(semantics, &Setup { steps: limits::PATIENT_STEPS, ..setup.clone() }),
            Some(_) | None => execution,
        }
    }

    fn repeats(&self, semantics: Semantics, setup: &Setup) -> bool {
        // Compiled code implements static scope.
        let semantics =
            if semantics.scope.is_compiled() { semantics.under(Scope::Static) } else { semantics };
        let steps = setup.steps.clamp(limits::DEFAULT_STEPS / 10, limits::DEFAULT_STEPS);
        match &self.body {
            Body::Expr(program) => expr::eval::repeats(program, semantics, &setup.given, steps),
            Body::Blaise(program) => {
                semantics.scope.makes_closures()
                    && program.repeats(steps, &mut Captured::new(&setup.input))
            }
            Body::Cil(_) | Body::Defined(_) => false,
        }
    }

    fn execute_long(&self, semantics: Semantics, setup: &Setup) -> Execution {
        let Setup { given, input, .. } = setup;
        let key =
            format!("{:?} {semantics} {given} {input:?} {}", self.language, self.source.text());
        let remembered = || LONG_RUNS.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(LongRun { run, output, .. }) = remembered().iter().find(|it| it.key == key) {
            return Execution {
                semantics,
                run: run.clone(),
                output: output.clone(),
                function: None,
                term: None,
            };
        }
        let execution = self.execute(semantics, setup);
        let bytes = key.len() + execution.output.as_ref().map_or(0, String::len);
        // A term belongs to its thread.
        if execution.function.is_none() && execution.term.is_none() && bytes <= REMEMBERED_BYTES {
            let mut runs = remembered();
            runs.truncate(REMEMBERED_RUNS - 1);
            // The calls in progress could be 100,000, and no key tells them.
            let run = Run { stopped: None, ..execution.run.clone() };
            runs.push_front(LongRun { key, run, output: execution.output.clone() });
        }
        execution
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::source::Source;

    fn program(language: &str, text: &str) -> Program {
        Program::parse(language.parse().unwrap(), &Source::new(text)).unwrap()
    }

    fn loops(language: &str, with: &str, text: &str) -> bool {
        let setup = Setup { steps: 200, input: "1 1 1 1 1 1 1 1 0".into(), ..Setup::default() };
        program(language, text).repeats(with.parse().unwrap(), &setup)
    }

    #[test]
    fn a_run_that_comes_back_loops_under_every_semantics() {
        let every =
            "subst naive dynamic static stack flat subst:name static:name static:need dynamic:name";
        for (language, semantics, text) in [
            ("calcf", every, "(fun x -> x(x))(fun x -> x(x))"),
            ("calcf", every, "declrec f = fun n -> 1 + f(n) in f(0)"),
            ("calcf", every, "declrec id = fun a -> a, f = fun n -> id(1) + id(2) + f(n) in f(0)"),
            (
                "calcf",
                "subst static dynamic isolated cil",
                "declrec f = fun n -> n * f(n - 1) in f(5)",
            ),
            (
                "calcf",
                "subst static",
                "declrec f = fun n -> if n < 9 then f((n + 1) % 7) else 0 in f(0)",
            ),
            (
                "aka",
                "subst static static:propagate",
                "declrec f = fun -> try 1 / 0 catch f() in f()",
            ),
            ("fun", "subst static dynamic flat cil", "fun f() g() end fun g() f() end f()"),
            (
                "obj",
                "subst static dynamic snapshot static:ref",
                "[n = 0, m(k) = n := 1 - n; self.m(k)].m(1)",
            ),
            (
                "calci",
                "subst static dynamic cil",
                "def n = new 0 in while true do n := !n + 1 end end",
            ),
            (
                "calci",
                "subst static",
                "def n = new 0 in while !n < 5 do def m = new 1 in n := (!n + !m) % 3",
            ),
            (
                "blaise",
                "static cil",
                "program P; var n: Integer; begin while n < 5 do n := (n + 1) % 3 end.",
            ),
            (
                "blaise",
                "static",
                "program P; function f(n: Integer): Integer begin result := f(n) + 1 end; begin write(f(1)) end.",
            ),
        ] {
            for with in semantics.split(' ') {
                assert!(loops(language, with, text), "{with}: {text}");
            }
        }
    }

    #[test]
    fn a_run_that_ends_never_loops() {
        for (language, semantics, text) in [
            (
                "calcf",
                "subst static dynamic static:name",
                "decl f = fun n -> 1 in f(0) + f(0) + f(0) + f(0)",
            ),
            (
                "calcf",
                "subst static flat static:need",
                "declrec f = fun n -> if n < 50 then f(n + 1) else 0 in f(0)",
            ),
            ("aka", "subst static", "declrec f = fun n -> 1 / n + f(n - 1) in try f(50) catch 0"),
            (
                "calci",
                "subst static static:need",
                "def n = new new 0 in while !!n < 50 do n := new !!n + 1",
            ),
            (
                "calci",
                "subst static",
                "def a = new true b = new true in while !a do a := !b; b := false",
            ),
            // Only a callee reads the name that changes.
            (
                "calcf",
                "dynamic flat",
                "declrec g = fun -> if n < 50 then (decl n = n + 1 in f()) else 0, f = fun -> g() in decl n = 0 in f()",
            ),
            (
                "fun",
                "dynamic",
                "fun f() g() end fun g() if n < 50 then h(n + 1) else 0 end end fun h(n) f() end h(0)",
            ),
            (
                "obj",
                "subst static dynamic",
                "[n = 0, m() = n := n + 1; if n < 50 then self.m() else 0].m()",
            ),
            (
                "blaise",
                "static",
                "program P; function f(): Integer begin result := 1 end; begin write(f() + f() + f() + f()) end.",
            ),
            (
                "blaise",
                "static",
                "program P; var n: Integer; begin n := 1; while n = 1 do read(n) end.",
            ),
            (
                "blaise",
                "static",
                "program P; var s: String; begin while s <> \"aaaaaaaa\" do s := s + \"a\" end.",
            ),
        ] {
            for with in semantics.split(' ') {
                assert!(!loops(language, with, text), "{with}: {text}");
            }
        }
    }

    #[test]
    fn a_slow_run_gets_its_value() {
        let fib = "declrec fib = fun n -> if n < 2 then n else fib(n - 1) + fib(n - 2) in fib(15)";
        let setup = Setup { steps: 10, ..Setup::default() };
        for _ in 0..2 {
            let settled = program("calcf", fib).settle(Semantics::new(Scope::Static), &setup);
            assert_eq!(settled.result(), "610");
        }
    }
}
