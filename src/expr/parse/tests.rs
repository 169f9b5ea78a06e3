use crate::expr::parse;
use crate::source::{Fault, Language, Source};

fn read(language: &str, text: &str) -> String {
    let source = Source::new(text);
    match parse(&source, language.parse().unwrap()) {
        Ok(program) => program.print(),
        Err(fault) => format!("{}: {}", source.position(fault.span), fault.message),
    }
}

#[test]
fn programs_group_as_specified() {
    for (language, text, printed) in [
        ("calcf", "1-2-(3-4)*5", "1 - 2 - (3 - 4) * 5"),
        ("calcf", "-x*y - -5 - - 5", "(0 - x) * y - -5 - (0 - 5)"),
        ("calcf", "a||b&&!c=d<>e", "a || b && !c == d != e"),
        ("calcf", "fun n -> n+7 end (1)", "(fun n -> n + 7)(1)"),
        ("calcf", "1 + let a = 1 b = a, in a + b", "1 + (decl a = 1, b = a in a + b)"),
        ("calcf", "decl a = 1 in decl b = 2 in b end * a", "decl a = 1 in (decl b = 2 in b) * a"),
        ("calcf", "fun f: int -> int -> (f(1))", "fun f : (int -> int) -> f(1)"),
        (
            "calcf",
            "fun f: () -> (int, bool) -> int -> f",
            "fun f : (() -> (int, bool) -> int) -> f",
        ),
        (
            "fun",
            "fun f(a) if a then 1 else 2 end + 1 end (f(true))",
            "fun f(a) if a then 1 else 2 end + 1 end\nf(true)",
        ),
        ("aka", "try try 1 catch 2 catch 3 end + 4", "(try try 1 catch 2 catch 3) + 4"),
        ("calci", "let a = 1 b = a, in a end;;", "def a = 1 in def b = a in a end end"),
        (
            "calci",
            "decl f = fun -> f in def g = fun -> g in 1",
            "decl f = fun -> f end in def g = fun -> g end in 1 end end",
        ),
        ("calci", "a := new 1 + 2; print *a * 2 := 3;", "a := new 1 + 2; println *a * 2 := 3"),
        ("calci", "var(1) + ~a ~= !b(2)", "(new 1) + ~a != !b(2)"),
        (
            "calci",
            "if a then if b then c; end else while d do e; f",
            "if a then if b then c end else while d do e; f end end",
        ),
        (
            "calci",
            "fun a : ref(boolean), b : (int, ref int)()int, c : funt(int, ref (int)int) -> (a)",
            "fun a : ref bool, b : ((int, ref int) -> () -> int), c : (int -> ref (int -> int)) -> a end",
        ),
        ("obj", "a := b := 1; if a then b else c; d", "a := b := 1; (if a then b else c; d)"),
        (
            "obj",
            "[m(o: Obj(k(x): Num -> Num)): Bool = 1; 2, n = 0].m(3)",
            "[n = 0, m(o : Obj(k: Num -> Num)) : Bool = 1; 2].m(3)",
        ),
    ] {
        assert_eq!(read(language, text), printed);
        assert_eq!(read(language, printed), printed);
    }
}

#[test]
fn faults_are_named_at_their_place() {
    for (language, text, fault) in [
        ("calcf", "", "1:1: expected an expression, found the end of the text"),
        ("calcf", "decl a = 1\n a + 1", "2:2: expected `in`, found `a`"),
        ("calcf", "Decl a = 1 in a", "1:1: `Decl` is not a keyword; did you mean `decl`?"),
        ("calcf", "decl a = 1 IN a", "1:12: `IN` is not a keyword; did you mean `in`?"),
        ("calcf", "try (1) catch 2", "1:1: calcf has no `try`; that belongs to aka or akat"),
        ("calcf", "a := 1", "1:3: calcf has no assignment; that belongs to calci or obj"),
        ("calcf", "fun a, a -> 1", "1:8: `a` is declared twice in one list"),
        ("calcf", "declrec a = 1 in a", "1:13: a recursive binding must be a `fun`"),
        ("calcf", "1 - 2147483648", "1:5: this number does not fit in 32 bits"),
        ("calcf", "fun a : POS -> a", "1:9: calcf has no type `POS`; that belongs to akat"),
        (
            "fun",
            "decl a = 1 in a",
            "1:1: fun has no `decl`; that belongs to calcf, calci, aka, akat or obj",
        ),
        ("akat", "1 % 2", "1:3: akat has no `%`; that belongs to calcf, calci, fun, aka or obj"),
        ("calcf", "1.5", "1:2: numbers are integers, with no decimal point"),
        ("calcf", "true and false", "1:6: `and` is not an operator of calcf"),
        (
            "calcf",
            "decl ç = 1 in c\u{327}",
            "1:15: this name has an accent typed as a separate character, and another name has not",
        ),
        ("calcf", "while a do b", "1:1: calcf has no `while`; that belongs to calci"),
        ("calcf", "~true", "1:1: calcf has no `~`; that belongs to calci"),
        ("calci", "def a = 1 a = 2 in a", "1:11: `a` is declared twice in one list"),
        ("calci", "while a b end", "1:9: expected `do`, found `b`"),
        ("calci", "fun a : funt() -> a", "1:9: a list of parameter types needs a result"),
        ("obj", "self := 1", "1:1: this cannot be assigned"),
        ("obj", "o.n + 1", "1:5: expected `(`, found `+`"),
    ] {
        assert_eq!(read(language, text), fault);
    }
}

#[test]
fn nesting_and_chains_work_up_to_their_limits() {
    let fault = |text: String| parse(&Source::new(&text), Language::Calcf).err().map(|d| d.fault);
    let nested = |depth| format!("{}1{}", "(fun a -> ".repeat(depth), ")".repeat(depth));
    let typed = |depth| format!("fun a : {}int{} -> a", "(".repeat(depth), ")".repeat(depth));
    assert_eq!(fault(nested(1_000)), None);
    assert_eq!(fault(typed(1_000)), None);
    assert_eq!(fault("f(1) * 2 + ".repeat(9_999) + "1"), None);
    assert_eq!(fault("!".repeat(200_000) + "true"), None);
    for text in [
        nested(1_001),
        typed(50_000),
        "1+".repeat(20_000) + "1",
        " ".repeat(2 << 20),
        "a".repeat(2_000),
        format!("f({}1)", "1,".repeat(20_000)),
    ] {
        assert_eq!(fault(text), Some(Fault::Limit));
    }
}
