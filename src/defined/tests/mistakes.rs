//! Mistakes that a newcomer makes. The snapshots hold what each is told.

use super::*;

const SOUND: &str = "\
n in integer
x in name
G in map x : T
b ::= true | false
e ::= n | b | x
    | e + e @left 6
    | let x = e1 in e2 @bind x in e2
v <: e ::= n | b
T ::= int | bool
C in context e ::= [] + e | v + [] | let x = [] in e
judgment e --> e' @gives e'
judgment G |- e : T @gives T
semantics small: e gives v if e -->* v
typing simple: e gives T if {} |- e : T

where n = n1 + n2
--- Add
n1 + n2 --> n

--- Let
let x = v in e --> e[x := v]

e --> e'
--- Inside
C[e] --> C[e']

--- T-Num
G |- n : int

--- T-Bool
G |- b : bool

where G(x) = T
--- T-Var
G |- x : T

G |- e1 : int
G |- e2 : int
--- T-Add
G |- e1 + e2 : int

G |- e1 : T1
G, x : T1 |- e2 : T
--- T-Let
G |- let x = e1 in e2 : T
";

struct Slip {
    right: &'static str,
    wrong: &'static str,
}

const fn slip(right: &'static str, wrong: &'static str) -> Slip {
    Slip { right, wrong }
}

const SLIPS: &[Slip] = &[
    slip("n in integer", "n in int"),
    slip("n in integer", "n : integer"),
    slip("n in integer", "# numbers\nn in integer"),
    slip("n in integer\n", ""),
    slip("x in name", "x, n in name"),
    slip("G in map x : T", "G in map x : Ty"),
    slip("G in map x : T", "G in map"),
    slip("T ::= int | bool", "T := int | bool"),
    slip("T ::= int | bool", "T ::= int | bool |"),
    slip("T ::= int | bool", "T ::= int\nT ::= bool"),
    slip("T ::= int | bool", "T ::= ... | int | bool"),
    slip("@left 6", "@left"),
    slip("@left 6", "@lfet 6"),
    slip("    | e + e", "    e + e"),
    slip("@bind x in e2", "@bind y in e2"),
    slip("@bind x in e2", "@bind x e2"),
    slip("e1 in e2 @bind x in e2", "e in e @bind x in e"),
    slip("v <: e ::= n | b", "v <: e ::= n | b | nil"),
    slip("v <: e ::= n | b", "v ::= n | b | unit"),
    slip("[] + e | v + []", "[] | C + e | v + C"),
    slip("[] + e |", "e + e |"),
    slip("judgment e --> e' @gives e'", "judgment e --> e'"),
    slip("judgment e --> e' @gives e'", "judgment e --> e @gives e"),
    slip("semantics small:", "semantic small:"),
    slip("semantics small:", "semantics small"),
    slip("e gives v if e -->* v", "e -->* v"),
    slip("e gives T if {} |-", "e gives T if G |-"),
    slip("e gives T if {} |- e : T", "e gives T1 if {} |- e : T"),
    slip("typing simple:", "typing lax: like simpel\ntyping simple:"),
    slip("typing simple:", "drop T-Ad\ntyping simple:"),
    slip("n in integer", "extends nothing\nn in integer"),
    slip("n in integer", "extends test\nn in integer"),
    slip("where n = n1 + n2", "n = n1 + n2"),
    slip("where n = n1 + n2", "where n = n1 + n3"),
    slip("where n = n1 + n2", "where n = n1 + b"),
    slip("where n = n1 + n2", "where n = n1 < n2"),
    slip("where n = n1 + n2\n--- Add", "where n = n1 + n2\n\n--- Add"),
    slip("--- Add", "-- Add"),
    slip("--- Add", "---"),
    slip("--- Add", "--- Add two numbers"),
    slip("--- Add", "--- Add for smal"),
    slip("--- Let", "--- Add"),
    slip("n1 + n2 --> n\n\n", "n1 + n2 --> n\n"),
    slip("n1 + n2 --> n\n", "n1 + n2 --> n\nwhere n > 0\n"),
    slip("n1 + n2 --> n", "n1 + n2 -> n"),
    slip("n1 + n2 --> n", "n1 * n2 --> n"),
    slip("e[x := v]", "e[v/x]"),
    slip("e[x := v]", "e1[x := v]"),
    slip("let x = v in e -->", "lett x = v in e -->"),
    slip("e --> e'\n--- Inside", "e --> e'[x := v]\n--- Inside"),
    slip("G |- n : int", "G |- n : Int"),
    slip("G |- n : int", "|- n : int"),
    slip("G |- n : int", "G |- m : int"),
    slip("G |- n : int", "G |- n : e"),
    slip("where G(x) = T\n--- T-Var\nG |- x : T", "--- T-Var\nG, x : T |- x : T"),
    slip("where G(x) = T", "where G[x] = T"),
    slip("G |- e1 : int\nG", "G |- e1 : int    G"),
    slip("G |- e1 : int\nG", "where G |- e1 : int\nG"),
    slip("G, x : T1 |- e2", "G, x = T1 |- e2"),
];

fn told(mistakes: &[Mistake]) -> String {
    let each = mistakes.iter().take(2).map(|one| {
        let (source, fault) = (one.source(), &one.diagnostic);
        format!(
            "  {} `{}`: {}\n    {}\n",
            one.line(),
            source.excerpt(fault.span, 30),
            fault.message,
            fault.hint.as_ref().unwrap()
        )
    });
    each.collect()
}

#[test]
fn each_slip_is_told_at_its_line_with_a_remedy() {
    assert_eq!(define(SOUND).warnings(), []);
    let mut all = String::new();
    for Slip { right, wrong } in SLIPS {
        assert!(SOUND.contains(right), "{right}");
        let mistakes = try_define(&SOUND.replacen(right, wrong, 1)).expect_err(wrong);
        all += &format!("{wrong:?} for {right:?}: {}\n{}", mistakes.len(), told(&mistakes));
    }
    insta::assert_snapshot!(all);
}

#[test]
fn mistakes_are_reported_together() {
    let text = SOUND
        .replace("@left 6", "@left six")
        .replace("G |- b : bool", "G |- b : boool")
        .replace("--- T-Let", "--- T-Add");
    let lines: Vec<_> = try_define(&text).unwrap_err().iter().map(Mistake::line).collect();
    assert_eq!(lines, [6, 31, 44]);
}

#[test]
fn doubtful_definitions_draw_warnings() {
    let warned =
        |right: &str, wrong: &str| told(define(&SOUND.replacen(right, wrong, 1)).warnings());
    assert!(
        warned("| e + e", "| e * e @left 7 | e + e")
            .contains("no rule of `small` or `simple` covers `e * e`")
    );
    assert!(warned("n1 + n2 --> n", "n1 + n2 --> n3").contains("18 `n3`: nothing fixes `n3`"));
    for name in ["tally", "church", "loops", "boxes", "records"] {
        assert_eq!(told(language(name).warnings()), String::new(), "{name}");
    }
}

#[test]
fn a_mistyped_input_of_a_premise_draws_a_warning() {
    struct Case {
        rule: &'static str,
        stray: &'static str,
        meant: &'static str,
    }
    let cases = [
        Case {
            rule: "G |- e1 : T\nG |- e3 : T\n--- R\nG |- e1 + e2 : T",
            stray: "e3",
            meant: "e2",
        },
        Case {
            rule: "G1 |- e1 : T\nG |- e2 : T\n--- R\nG |- e1 + e2 : T",
            stray: "G1",
            meant: "G",
        },
        Case {
            rule: "e1 --> n1\ne3 --> n2\nwhere n = n1 + n2\n--- R\ne1 + e2 --> n",
            stray: "e3",
            meant: "e2",
        },
        Case {
            rule: "e1, G ==> G1\ne2, G3 ==> G2\n--- R\ne1 + e2, G ==> G2",
            stray: "G3",
            meant: "G1",
        },
        Case {
            rule: "G |- e1 : T1\nG, x : T3 |- e2 : T\n--- R\nG |- let x = e1 in e2 : T",
            stray: "T3",
            meant: "T1",
        },
        Case { rule: "e1 --> e'\n--- R\nC[e] --> C[e']", stray: "e1", meant: "e" },
    ];
    for Case { rule, stray, meant } in cases {
        let text = format!("{SOUND}\njudgment e, G ==> G' @gives G'\n\n{rule}\n");
        let definition = define(&text);
        let [warning] = definition.warnings() else { panic!("{rule}: not one warning") };
        assert_eq!(&text[warning.diagnostic.span.range()], stray);
        let shown = warning.diagnostic.render(&warning.source(), None, false);
        assert!(shown.contains(&format!("did you mean `{meant}`?")), "{shown}");
    }
}

#[test]
fn an_unknown_type_or_an_unused_result_draws_no_warning() {
    for rule in [
        "G, x : T1 |- e2 : T\n--- R\nG |- let x = e1 in e2 : T",
        "G |- e1 : T1\nG |- e2 : T\n--- R\nG |- e1 + e2 : T",
    ] {
        assert_eq!(define(&format!("{SOUND}\n{rule}\n")).warnings(), [], "{rule}");
    }
}

#[test]
fn a_definition_has_limits() {
    let sorts: String = (0..200).map(|n| format!("s{n}x ::= k{n}\n")).collect();
    let contexts = SOUND.to_owned()
        + "\n--- Many\n"
        + &(0..12).fold("e".to_owned(), |inner, n| format!("C{n}[{inner}]"))
        + " --> e";
    for (text, words) in
        [(" ".repeat(300_000), "256 KiB"), (sorts, "120 sorts"), (contexts, "20,000 rules")]
    {
        assert!(told(&try_define(&text).unwrap_err()).contains(words), "{words}");
    }
}

#[test]
fn a_file_is_read_however_it_was_saved() {
    let saved = format!(
        "\u{feff}{}",
        SOUND.replace('\n', " \r\n").replace("    ", "\t").replace("|-", "⊢").replace("-->", "⟶")
    );
    assert_eq!(outcome(&define(&saved), "small", "let x = 2 in x + x"), "4");
}
