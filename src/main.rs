fn main() -> std::process::ExitCode {
    mdbook_semantics::main()
}
