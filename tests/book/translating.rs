//! A book in another language, and in a teacher's own words.

use crate::common::{self, Scratch};
use crate::{EXERCISE, Route, by_both_routes};

by_both_routes!(
    a_book_follows_its_language_and_carries_no_other,
    a_teacher_overrides_messages_and_adds_a_language,
    a_faulty_catalogue_is_a_fault_at_its_line,
    a_catalogue_is_not_published_quietly,
    says_holds_in_english_and_in_portuguese,
);

fn book_in(language: &str) -> Scratch {
    let book = Scratch::book("{{#progress}}\n\n{{#exercise one}}\n");
    book.write("exercises/one.toml", EXERCISE);
    book.configure(Some("[book]"), &format!("language = \"{language}\""));
    book
}

/// All that the built book's scripts hold.
fn scripts(book: &Scratch) -> String {
    let paths = common::files_under(&book.path().join("book"), "js");
    paths.iter().map(|path| std::fs::read_to_string(path).unwrap()).collect()
}

fn a_book_follows_its_language_and_carries_no_other(route: Route) {
    for (language, heading, has_portuguese, has_brazilian) in [
        ("pt", "O livro inteiro", true, false),
        ("pt-BR", "O livro inteiro", true, true),
        ("en", "The whole book", false, false),
        ("he", "The whole book", false, false),
        ("not a tag", "The whole book", false, false),
    ] {
        let book = book_in(language);
        route.build(&book).ok();
        assert!(book.read("book/page.html").contains(heading), "{language}");
        let scripts = scripts(&book);
        assert_eq!(scripts.contains("queria dizer"), has_portuguese, "{language}");
        assert_eq!(scripts.contains("-scope = escopo"), has_brazilian, "{language}");
    }
}

fn a_teacher_overrides_messages_and_adds_a_language(route: Route) {
    let own = "\u{feff}# A private note\r\nprogress_whole_book = <b>Tout</b>\r\npage_check = Vérifier\r\n";
    for (language, file, bar) in [
        ("fr", "locale/fr.ftl", "Solved:"),
        ("pt-BR", "locale/pt.ftl", "Resolvidos:"),
        ("en", "en.ftl", "Solved:"),
    ] {
        let book = book_in(language);
        book.write(file, own);
        book.write("locale/de.ftl", "page_check = Prüfen\n");
        route.build(&book).ok();
        let (page, scripts) = (book.read("book/page.html"), scripts(&book));
        assert!(page.contains("&lt;b&gt;Tout") && page.contains(bar), "{language}");
        assert!(scripts.contains("Vérifier"));
        assert!(!scripts.contains("A private note") && !scripts.contains("Prüfen"));
        assert!(common::files_under(&book.path().join("book"), "ftl").is_empty());
    }
}

fn a_faulty_catalogue_is_a_fault_at_its_line(route: Route) {
    let book = book_in("pt");
    book.write("locale/pt.ftl", "page_run = Correr\npage_chek = Ver\n\npage_edit = { $x\n");
    let ran = route.build(&book);
    assert!(ran.code != 0 && ran.err.contains("queria dizer `page_check`?"), "{}", ran.err);
    assert!(ran.err.contains("pt.ftl:2:1") && ran.err.contains("pt.ftl:4:1"), "{}", ran.err);
}

fn a_catalogue_is_not_published_quietly(route: Route) {
    let book = book_in("pt");
    book.write("src/pt.ftl", "page_run = Correr\n");
    route.build(&book).fails(0, "pt.ftl é publicado");
}

fn says_holds_in_english_and_in_portuguese(route: Route) {
    let book = book_in("pt");
    let block = |says: &str| format!("```calcf fails says=\"{says}\"\nDecl a = 1 in a\n```\n\n");
    book.write("src/page.md", block("did you mean decl") + &block("queria dizer decl"));
    route.build(&book).ok();
    book.write("src/page.md", block("queria dizer outra coisa"));
    assert_ne!(route.build(&book).code, 0);
}

#[test]
fn the_flag_overrides_the_books_language() {
    let book = book_in("pt");
    assert_eq!(book.cli(&["build", "--locale", "en"]).ok(), "Built book\n");
    assert!(book.read("book/page.html").contains("The whole book"));
}

#[test]
fn check_follows_the_book_that_it_is_run_in() {
    let book = book_in("fr");
    book.write("locale/fr.ftl", "cli_error = erreur : { $message }\n");
    let inside = book.path().join("exercises");
    common::cli_in(&inside, &["check", "absent"], "").fails(2, "erreur : ");
    common::cli_in(&inside, &["check", "absent", "--locale", "pt"], "").fails(2, "erro: ");
}

#[test]
fn the_printed_catalogue_can_be_used_as_it_is() {
    for (language, printed, entry) in [
        ("fr", "en", "\npage_check = Check\n"),
        ("pt", "pt", "\npage_check = Verificar\n"),
        ("pt-BR", "pt-BR", "-file = arquivo\n"),
    ] {
        let book = book_in(language);
        book.cli(&["build"]).ok();
        let main = || book.read("book/page.html").split("main>").nth(1).unwrap().to_owned();
        let before = main();
        let catalogue = book.cli(&["catalogue", "--locale", printed]).ok();
        assert!(catalogue.contains(entry), "{language}");
        book.write(&format!("locale/{language}.ftl"), catalogue);
        book.cli(&["build"]).ok();
        assert_eq!(main(), before);
    }
}

#[test]
fn init_makes_a_book_in_the_language_asked_for() {
    for (locale, heading) in [("pt", "# Âmbito\n"), ("pt-BR", "# Escopo\n")] {
        let book = Scratch::new();
        book.cli(&["init", ".", "--locale", locale]).ok();
        assert!(book.read("src/scope.md").starts_with(heading));
        book.cli(&["build"]).ok();
        assert!(book.read("book/progress.html").contains("O livro inteiro"));
    }
}
