use super::catalogue::ENGLISH;
use super::check::signatures;
use super::*;

fn catalogue(locale: &str, overrides: &str) -> Catalogue {
    Catalogue::shipped(locale.parse().unwrap(), vec![overrides.to_owned()])
}

fn shipped(locale: &str) -> Vec<&'static str> {
    locale.parse::<Locale>().unwrap().shipped()
}

#[test]
fn every_message_is_in_every_catalogue_with_the_same_arguments() {
    let english = signatures(ENGLISH);
    let [portuguese, brazilian] = shipped("pt-BR")[..] else { panic!("two catalogues") };
    let portuguese = signatures(portuguese);
    let untranslated: Vec<_> =
        english.iter().filter(|(id, names)| portuguese.get(*id) != Some(names)).collect();
    assert!(untranslated.is_empty(), "{untranslated:#?}");
    for (id, names) in signatures(brazilian) {
        assert_eq!(english.get(id), Some(&names), "{id}");
    }
}

#[test]
fn the_shipped_catalogues_have_no_flaws() {
    let [portuguese, brazilian] = shipped("pt-BR")[..] else { panic!("two catalogues") };
    for flaws in [check(ENGLISH, &[]), check(portuguese, &[]), check(brazilian, &[portuguese])] {
        let said: Vec<_> = flaws.iter().map(|flaw| flaw.message.to_string()).collect();
        assert!(said.is_empty(), "{said:#?}");
    }
}

#[test]
fn a_message_is_put_into_words_last() {
    let hint = suggest("q", &["add", "sub", "mul"]);
    assert_eq!(catalogue("pt", "").enter(|| hint.to_string()), "use `add`, `sub` ou `mul`");
    assert_eq!(hint.to_string(), "use `add`, `sub` or `mul`");
}

#[test]
fn what_is_missing_or_faulty_falls_back_to_english() {
    let french = catalogue("fr", "list_or = { $others } ou { $last }\ndid_you_mean = { $other }");
    assert_eq!(french.enter(|| suggest("q", &["a", "b"]).to_string()), "use `a` ou `b`");
    assert_eq!(french.enter(|| suggest("adx", &["add"]).to_string()), "did you mean `add`?");
}

#[test]
fn markup_is_read_in_the_catalogue_and_never_in_arguments() {
    let marked = catalogue("en", "list_and = **a** `{ $last }` { $others }[b] { $last }");
    let message = message!(list_and, others = Role::Focus, last = "`**]");
    assert_eq!(
        marked.enter(|| message.inlines()),
        [
            Inline::Strong("a".into()),
            Inline::Text(" ".into()),
            Inline::Code("`**]".into()),
            Inline::Text(" ".into()),
            Inline::Keyed(Role::Focus, "b".into()),
            Inline::Text(" `**]".into()),
        ]
    );
}

#[test]
fn numbers_and_plurals_follow_the_locale() {
    let text = "did_you_mean = { GROUPED($choice) } { $choice ->\n [one] one\n *[other] many\n}";
    let say = |locale, choice: f64| {
        catalogue(locale, text).enter(|| message!(did_you_mean, choice).to_string())
    };
    assert_eq!(say("en", 1234567.0), "1,234,567 many");
    assert_eq!(say("en", 1e20), "100000000000000000000 many");
    assert_eq!(say("pt", 1000.0), "1\u{a0}000 many");
    assert_eq!(say("pt-BR", 1000.0), "1.000 many");
    assert_eq!(say("pt", 1.5), "1,5 many");
    assert_eq!(say("pt", 0.0), "0 many");
    assert_eq!(say("pt", 1.0), "1 one");
}

#[test]
fn a_flaw_is_found_at_its_place() {
    let found = |text: &str| {
        let flaws = check(text, &[]);
        assert_eq!(flaws.len(), 1, "{flaws:?}");
        text[flaws[0].range.clone()].to_owned()
    };
    assert_eq!(found("list_or = x\ndid_you_men = y"), "did_you_men");
    assert_eq!(found("did_you_mean = { $chose }"), "chose");
    assert_eq!(found("did_you_mean = { -missing }"), "missing");
    assert_eq!(found("did_you_mean = { ROUND($choice) }"), "ROUND");
    assert_eq!(found("list_or = { $last\n\nlist_and = x\n"), "list_or = { $last");
    assert_eq!(found(&format!("list_or = {}", "{".repeat(100_000))), "{");
}

#[test]
fn faulty_phrases_and_circles_are_found() {
    for (text, says) in [
        ("answer_words_loops = (boucle|diverge", "never closed"),
        ("answer_words_loops = boucle)", "closes nothing"),
        ("answer_words_loops = boucles?", "does not follow a bracket"),
        ("-a = { -a }", "refers to itself"),
        ("-a = { key_model }\nkey_model = { -a }", "refers to itself"),
    ] {
        let flaws = check(text, &[]);
        assert!(flaws.iter().any(|flaw| flaw.message.to_string().contains(says)), "{text}");
    }
}
