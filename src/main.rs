/// The files of the course. They are here so that editing a chapter does not compile the library.
static COURSE: &[(&str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/course.rs"));

fn main() -> std::process::ExitCode {
    mdbook_semantics::main_with_course(COURSE)
}
