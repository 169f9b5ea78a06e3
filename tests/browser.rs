//! Runs the tests in tests/browser, which drive built books in Chromium.

mod common;

#[test]
#[ignore = "needs Chromium, Node and `npm ci`"]
fn books_work_in_a_browser() {
    let scripts = common::files_under(&common::repository().join("tests/browser"), "mjs");
    let tests: Vec<_> =
        scripts.iter().filter(|path| path.to_string_lossy().ends_with(".test.mjs")).collect();
    assert!(!tests.is_empty());
    let mut node = common::outside("node");
    node.args(["--test", "--test-concurrency=1"])
        .args(tests)
        .env("MDBOOK_SEMANTICS_BINARY", common::BINARY);
    assert!(node.status().expect("node").success());
}
