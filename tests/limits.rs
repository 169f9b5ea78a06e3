//! Programs at and beyond the limits end in a result or a message, on a test thread's small stack.

mod common;

use mdbook_semantics::{Format, render};

#[track_caller]
fn holds(info: &str, program: &str) {
    if let Err(fault) = render(info, program, Format::Text) {
        panic!("{}", fault.chars().take(600).collect::<String>());
    }
}

#[test]
fn recursion_goes_a_hundred_thousand_deep() {
    let sum =
        "decl one = 1 in declrec f = fun n -> if n < 1 then 0 else f(n - 1) + one in f(100000)";
    holds("calcf with=cil steps=3000000 expect=\"subst=100000 static=100000 dynamic=100000\"", sum);
}

#[test]
fn endless_recursion_meets_the_call_limit() {
    let text =
        render("calcf with=static steps=100000000", "declrec f = fun -> f() in f()", Format::Text)
            .unwrap();
    assert!(text.contains("more than 110,000 calls"), "{text}");
}

#[test]
fn a_chain_of_closures_is_read_back_printed_and_dropped() {
    let chain = "declrec wrap = fun n, k -> if n < 1 then k else wrap(n - 1, fun -> k) in wrap(20000, fun -> 0)";
    let text = render("calcf with=subst,static", chain, Format::Text).unwrap();
    assert!(text.contains("fun -> fun ->") && !text.contains("divergence"), "{text}");
}

#[test]
fn terms_that_double_stay_shared() {
    let doubling = format!("decl f = fun a -> a in {}", "decl f = fun a -> f(f(a)) in ".repeat(80));
    holds(
        "calcf show=compare,steps,trace with=subst,naive,static expect=1",
        &format!("{doubling} 1"),
    );
    let text = render("calcf with=subst,static", &format!("{doubling} f"), Format::Text).unwrap();
    assert!(text.contains('…') && !text.contains("divergence"), "{text}");
}

#[test]
fn garbage_is_collected_and_live_objects_are_not() {
    let churn = "decl keep = [n = 0, up() = n := n + 1] in
        [go(d) = if d < 1 then decl o = [me = 0, tie() = me := self] in o.tie(); keep.up() end
                 else self.go(d - 1); self.go(d - 1)].go(14)";
    holds("obj with=subst,static,dynamic expect=16384", churn);
}

#[test]
fn every_view_takes_the_deepest_and_the_longest_programs() {
    let deep = format!("{}a{}", "(decl a = 1 in ".repeat(1_000), ")".repeat(1_000));
    let long = format!("1{}", " + 1".repeat(9_999));
    for (program, value) in [(deep, 1), (long, 10_000)] {
        let views = "compare,diff,bindings,subst,alpha,steps,trace,ast,type,cil";
        holds(&format!("calcf show={views} replace=a by=1 other=1 expect={value}"), &program);
    }
}

#[test]
fn a_listing_of_very_many_lines_stays_small_and_keeps_its_marks() {
    let program = format!("{0}lost{0}+ 1", "\n".repeat(100_000));
    let text = render("calcf", &program, Format::Text).unwrap();
    assert!(
        text.len() < 50_000
            && text.contains("100001 | lost")
            && text.contains("99,000 lines left out")
    );
    assert!(
        render("calcf show=compare,env", &program, Format::Html).unwrap().len()
            < 20 * program.len()
    );
}

#[cfg(target_os = "linux")]
fn capped(mib: usize, program: &str, arguments: &[&str]) -> common::Ran {
    let folder = common::Scratch::new();
    folder.write("program", program);
    folder.cli_capped(mib, &[arguments, &["program"]].concat())
}

#[test]
#[cfg(target_os = "linux")]
fn a_string_that_doubles_meets_its_limit_under_a_memory_cap() {
    let program = r#"program p; var s: String; begin s := "x"; while true do s := s + s end."#;
    let run = ["run", "--lang", "blaise", "--json", "--with", "static,cil", "--steps", "999999999"];
    // Under the larger cap, an allocator that reserved 1 GiB ahead would leave too little.
    for mib in [1_024, 1_300] {
        let results = &capped(mib, program, &run).json()["results"];
        assert_eq!(
            [&results[0]["message"], &results[1]["message"]],
            ["more than 256 MiB of data"; 2]
        );
    }
}

#[test]
#[cfg(target_os = "linux")]
fn the_program_with_the_most_nodes_is_typed_under_a_memory_cap() {
    // Each `-` is two nodes, since it stands for `0 -`.
    let program = vec!["-".repeat(998) + "1"; 1_048].join("+");
    assert_eq!(capped(1_024, &program, &["type", "--lang", "calcf"]).ok(), "int\n");
}

#[test]
#[cfg(target_os = "linux")]
fn a_listing_with_a_token_in_every_byte_is_refused_under_a_memory_cap() {
    let ran = capped(1_024, &",".repeat(16 << 20), &["run", "--lang", "cil", "--json"]);
    assert_eq!(ran.json()["error"]["message"], "the listing has more than 4,000,000 tokens");
}

#[test]
#[cfg(target_os = "linux")]
fn a_fault_in_a_file_of_very_many_lines_is_shown_under_a_memory_cap() {
    let ran = capped(1_024, &"\n".repeat(20 << 20), &["run", "--lang", "calcf"]);
    assert!(ran.code == 1 && ran.err.contains("larger than 1 MiB"), "{}", ran.err);
}

#[test]
fn options_have_limits_too() {
    let names: String = (0..10_001).map(|n| format!("x{n}=1,")).collect();
    let fault = render(&format!("calcf given={names}"), "1", Format::Text).unwrap_err();
    assert!(fault.contains("more than 10,000 names are given"), "{fault}");
    let faults = render(&format!("calcf {}", "odd ".repeat(999)), "1", Format::Text).unwrap_err();
    assert_eq!(faults.matches("no option `odd`").count(), 50);
}
