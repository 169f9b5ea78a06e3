//! Markdown, its fences and its images, and the figures that a teacher picks for a key.

use super::*;

const EXAM: &str = r#"
instructions = """
A grammar (**in full**), <b>raw</b>:

```
E ::= Id
    | Num
```
"""

[[question]]
kind = "predict"
language = "calcf"
program = "decl k = 1000 in k + 234"
prompt = """
- first
- second

| Left | Right |
|---|--:|
| `a_b` | 50% |

```akat show=rules rules=exam
```

```calcf
{{program}}
```

![A diagram](shown.png)
"""
explanation = """
```calcf
{{program}}
```

![The answer](secret.jpg)
"""
show = "env step=2"
"#;

fn set_with_images(toml: &str) -> Scratch {
    let folder = Scratch::new();
    folder.write("shown.png", fs::read(repository().join("exercises/exams/pilhas.png")).unwrap());
    folder.write("secret.jpg", b"\xff\xd8\xff secret");
    folder.write("quiz.toml", toml);
    exam(&folder, "out", &["--variants", "1"]).ok();
    folder
}

#[test]
fn markdown_is_printed_in_every_form_and_gives_no_answer_away() {
    let folder = set_with_images(EXAM);
    let html = body(&folder, "out/papers/1.html");
    for expected in [
        "<strong>in full</strong>",
        "&lt;b&gt;raw",
        "E ::= Id\n    | Num",
        "<li>second</li>",
        "<th>Left</th>",
        "ZeroLeft",
        r#"alt="A diagram""#,
    ] {
        assert!(html.contains(expected), "{expected}");
    }
    let latex = body(&folder, "out/papers/1.tex");
    for expected in
        [r"\textbf{in full}", r"\item", r"\texttt{a\_b}", r"50\%", r"\infer", r"\includegraphics"]
    {
        assert!(latex.contains(expected), "{expected}");
    }
    assert!(!html.contains("1234") && !latex.contains("1234"));
    let moodle = folder.read("out/keys/moodle.xml");
    assert!(moodle.contains("li&gt;second") && moodle.contains("data:image/png;base64,"));

    let count =
        |side: &str| folder.path().join(format!("out/{side}/images")).read_dir().unwrap().count();
    assert_eq!([count("papers"), count("keys")], [1, 2]);
}

#[test]
fn key_regenerates_figures_and_images_from_the_record() {
    let folder = set_with_images(EXAM);
    let key = body(&folder, "out/keys/1.html");
    assert!(key.contains("sem-view-env") && !key.contains("sem-view-trace"));
    assert!(key.contains("sem-view-compare") && !key.contains("1555"));

    for name in ["quiz.toml", "shown.png", "secret.jpg"] {
        fs::remove_file(folder.path().join(name)).unwrap();
    }
    fs::remove_dir_all(folder.path().join("out/keys")).unwrap();
    folder.write("out/exam.json", folder.read("out/exam.json").replace("k + 234", "k + 555"));
    folder.cli(&["key", "out"]).ok();
    let key = body(&folder, "out/keys/1.html");
    assert!(key.split_once("sem-view-compare").unwrap().1.contains("1555"));
    assert_eq!(folder.path().join("out/keys/images").read_dir().unwrap().count(), 2);
}

#[test]
fn a_fault_in_markdown_is_named_at_its_line() {
    let without_images = EXAM.replace("![", "[");
    for (old, new, line, message) in [
        ("show=rules", "show=rulez", 23, "did you mean `rules`?"),
        ("```\nE ::= Id", "```calcf show=ast\nE ::= Id", 7, "unexpected character"),
        ("[A diagram]", "![A diagram]", 30, "cannot read"),
        ("[A diagram](shown.png)", "![A](quiz.toml)", 30, "not a PNG"),
        ("[A diagram](shown.png)", "![A](https://example.org/a.png)", 30, "not a file here"),
    ] {
        let said = refusal(&without_images.replace(old, new));
        assert!(said.contains(message) && said.contains(&format!("quiz.toml:{line}:")), "{said}");
    }
}

#[test]
fn an_exercise_in_a_book_has_the_same_markdown() {
    let book = Scratch::book("{{#exercise one}}\n");
    book.write(
        "exercises/a.png",
        fs::read(repository().join("exercises/exams/pilhas.png")).unwrap(),
    );
    let fields = "kind = 'predict'\nlanguage = 'calcf'\nprogram = '1000 + 234'\n\
        prompt = '''\n1. *one* ![a](a.png)\n\n```calcf\n{{program}}\n```\n'''\n";
    book.write(
        "exercises/one.toml",
        format!("{fields}hints = ['''\n```calcf show=ast\n1\n```''']"),
    );
    book.cli(&["build"]).ok();
    let page = book.read("book/page.html");
    for expected in ["<em>one</em>", "data:image/png;base64,", "sem-view-ast"] {
        assert!(page.contains(expected), "{expected}");
    }
    assert!(!page.contains(">1234<"));
    book.write(
        "exercises/one.toml",
        format!("{fields}hints = ['''\n```calcf show=ast\n1 +\n```''']"),
    );
    let ran = book.cli(&["build"]);
    assert!(ran.code == 1 && ran.err.contains("one.toml:13:"), "{}", ran.err);
}
