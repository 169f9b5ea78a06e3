use super::{Audience, Markdown, Styling};

fn bare(text: &str) -> String {
    Markdown::new(text, Audience::Student, None).html(Styling::Bare, &|_| None)
}

#[test]
fn raw_html_and_scripted_links_stay_text() {
    assert_eq!(bare("a <b>c</b>"), "<p>a &lt;b&gt;c&lt;/b&gt;</p>");
    assert_eq!(bare("<script>x</script>"), "<p>&lt;script&gt;x&lt;/script&gt;</p>");
    assert_eq!(bare("[a](JavaScript:x)"), "<p>a</p>");
}

#[test]
fn asterisks_that_multiply_are_printed() {
    assert_eq!(bare("2*3*4, *so* (a)*b*c"), "<p>2*3*4, <em>so</em> (a)*b*c</p>");
}

#[test]
fn an_indented_text_is_no_code() {
    assert_eq!(bare("    One\n    two.\n\n    - a\n"), "<p>One two.</p><ul><li>a</li></ul>");
}

#[test]
fn a_phrase_is_never_a_list() {
    let phrase = |text| Markdown::phrase(text).html(Styling::Bare, &|_| None);
    assert_eq!(
        ["- 1", "> 0", "`x` *y*"].map(phrase),
        ["- 1", "&gt; 0", "<code>x</code> <em>y</em>"]
    );
}

#[test]
fn a_student_sees_a_result_only_if_the_fence_asks_for_one() {
    let shows_result = |options: &str, audience| {
        let text = format!("```calcf {options}\n{{{{program}}}}\n```");
        let markdown = Markdown::new(&text, audience, Some("1000 + 234"));
        assert_eq!(markdown.fault(), None);
        let html = markdown.html(Styling::Ours { id: "a" }, &|_| None);
        [markdown.text(), markdown.latex(&|_| None), html].map(|form| form.contains("1234"))
    };
    assert_eq!(shows_result("", Audience::Student), [false; 3]);
    assert_eq!(shows_result("expect=static=1234", Audience::Student), [false; 3]);
    assert_eq!(shows_result("show=steps", Audience::Student), [true; 3]);
    assert_eq!(shows_result("", Audience::Teacher), [true; 3]);
}

#[test]
fn a_fault_in_a_fence_is_at_its_place_in_the_text() {
    for (text, place) in [
        ("See:\n\n```calcf show=steps\n1 + ) + 2\n```", ")"),
        ("See:\n\n```calcf shw=steps\n1\n```", "calcf shw=steps"),
    ] {
        let markdown = Markdown::new(text, Audience::Student, None);
        assert_eq!(&text[markdown.fault().unwrap().span.range()], place);
    }
}

#[test]
fn latex_lists_nest_no_deeper_than_it_allows() {
    let text = format!("{}a", "> - ".repeat(20));
    let latex = Markdown::new(&text, Audience::Student, None).latex(&|_| None);
    assert_eq!([r"\begin{list}", r"\end{list}"].map(|it| latex.matches(it).count()), [4, 4]);
}
