//! What `compile` writes.

use crate::common::{Scratch, cli};

fn compile(language: &str, program: &str, options: &[&str]) -> String {
    cli(&[&["compile", "--lang", language, "-e", program], options].concat()).ok()
}

/// The first method's lines after its declarations, without comments.
fn main_code(listing: &str) -> String {
    let body = listing.lines().skip_while(|line| !line.contains("Main()")).skip(1);
    let lines =
        body.take_while(|line| *line != "  }").map(|line| line.split("//").next().unwrap().trim());
    let is_code =
        |line: &&str| !line.is_empty() && (!line.starts_with('.') || line.starts_with(".try"));
    lines.filter(is_code).collect::<Vec<_>>().join("; ")
}

#[test]
fn declarations_share_int32_locals() {
    let listing = compile(
        "calcf",
        "decl a = 4 in decl b = (decl c = 5 in c*a) - (decl a = 6 in a) in b",
        &[],
    );
    insta::assert_snapshot!(listing, @r#"
    .assembly extern mscorlib {}
    .assembly program {}

    .class Program {
      .method public static void Main() {
        .entrypoint
        .maxstack 2
        .locals init (int32 a, int32 'c/a/b')
        ldc.i4 4
        stloc 0          // a
        ldc.i4 5
        stloc 1          // c
        ldloc 1          // c
        ldloc 0          // a
        mul
        ldc.i4 6
        stloc 1          // a
        ldloc 1          // a
        sub
        stloc 1          // b
        ldloc 1          // b
        call void [mscorlib]System.Console::WriteLine(int32)
        ret
      }
    }
    "#);
}

#[test]
fn a_try_under_an_operand_spills() {
    assert_eq!(
        main_code(&compile("aka", "1 + try y / 0 catch 2", &["--given", "y=9"])),
        "ldc.i4 1; stloc 0; .try {; ldc.i4 9; ldc.i4 0; div; stloc 1; leave EndTry1; \
         } catch [mscorlib]System.DivideByZeroException {; pop; ldc.i4 2; stloc 1; leave EndTry1; }; \
         EndTry1:; ldloc 0; ldloc 1; add; call void [mscorlib]System.Console::WriteLine(int32); ret"
    );
}

#[test]
fn a_bare_list_reads_the_given_names_when_it_runs() {
    let list =
        compile("aka", "decl t = z - y in try 12 / t catch y", &["--bare", "--given", "y=0, z=0"]);
    assert!(list.starts_with("ldloc 1") && !list.contains("WriteLine"), "{list}");
    for (given, value) in [("y=1, z=5", "3\n"), ("y=8, z=8", "8\n")] {
        assert_eq!(cli(&["run", "--lang", "cil", "-e", &list, "--given", given]).ok(), value);
    }
    assert_eq!(cli(&["compile", "--lang", "calcf", "-e", "(fun a -> a)(1)", "--bare"]).code, 1);
}

#[test]
fn only_captured_names_go_in_frames() {
    let listing = compile("calcf", "decl k = 1, m = 2 in (fun a -> fun b -> k + a + b)(m)(m)", &[]);
    let fields: Vec<_> =
        listing.lines().filter_map(|line| line.trim().strip_prefix(".field public ")).collect();
    assert_eq!(
        fields,
        ["int32 k", "class Frame1 link", "class Frame1 link", "int32 a", "class Frame2 link"]
    );
}

#[test]
fn the_peephole_pass_is_optional() {
    let program = "program p; var n: Integer; begin n := n + 1 end.";
    assert_eq!(main_code(&compile("blaise", program, &[])), "ldloc 0; ldc.i4 1; add; stloc 0; ret");
    assert_eq!(
        compile("blaise", program, &["--no-optimize"]).matches("unbox.any int32").count(),
        3
    );
}

#[test]
fn a_listing_holds_only_the_runtime_that_it_uses() {
    let runtime = |program: &str| {
        let listing =
            compile("blaise", &format!("program p; var n: Integer; begin {program} end."), &[]);
        let headers = listing.lines().filter(|line| line.contains(".method"));
        let names = headers
            .map(|line| line.split('(').next().unwrap().rsplit(' ').next().unwrap().to_owned());
        names.collect::<Vec<_>>().join(" ")
    };
    assert_eq!(runtime("write(n)"), "Main");
    assert_eq!(runtime("write(1 / n > 0)"), "Main Run Fail Text");
    assert_eq!(runtime("read(n)"), "Main Start UseUtf8 Run Fail ReadString ReadInteger");
}

#[test]
fn the_file_that_it_writes_runs() {
    let folder = Scratch::new();
    folder.write("p.aka", "try 7 / y catch 1 / 0");
    assert_eq!(folder.cli(&["compile", "p.aka", "-o", "p.il", "--given", "y=2"]).ok(), "");
    assert_eq!(folder.cli(&["run", "p.il"]).ok(), "3\n");
    folder.cli(&["compile", "p.aka", "-o", "p.il", "--given", "y=0"]).ok();
    let failed = folder.cli(&["run", "p.il"]);
    assert!(failed.code == 1 && failed.err.contains("division-by-zero"), "{}", failed.err);
}

#[test]
fn it_refuses_with_the_right_status_and_writes_nothing() {
    let folder = Scratch::new();
    folder.write("open.calcf", "y + 1");
    folder.write("p.calcf", "1");
    folder.write("p.obj", "1");
    let cases: [(&[&str], _, _); 4] = [
        (&["open.calcf", "-o", "out.il"], 1, "`y`"),
        (&["p.obj", "-o", "out.il"], 2, "not obj"),
        (&["p.calcf", "-o", "./p.calcf"], 2, "overwrite"),
        (&["p.calcf", "-o", "nowhere/out.il"], 2, "cannot write"),
    ];
    for (arguments, status, words) in cases {
        let ran = folder.cli(&[&["compile"], arguments].concat());
        assert!(ran.code == status && ran.err.contains(words), "{arguments:?}: {}", ran.err);
    }
    assert!(!folder.path().join("out.il").exists() && folder.read("p.calcf") == "1");
}

#[test]
fn long_and_deep_programs_compile_on_a_small_stack() {
    let programs =
        [vec!["1"; 10_000].join(" + "), "1 + try ".repeat(50) + "1" + &" catch 1 end".repeat(50)];
    let show = move || {
        programs.map(|text| {
            mdbook_semantics::render("aka show=cil", &text, mdbook_semantics::Format::Text)
        })
    };
    let [long, deep] =
        std::thread::Builder::new().stack_size(400 << 10).spawn(show).unwrap().join().unwrap();
    let long = long.unwrap();
    assert!(long.contains("It prints `10000`") && long.contains("lines left out"));
    assert!(deep.unwrap().contains("It prints `51`"));
}
