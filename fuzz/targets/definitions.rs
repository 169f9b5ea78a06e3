#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| mdbook_semantics_fuzz::definitions(text));
