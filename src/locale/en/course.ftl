## `init --course`

setup_course_written =
    { $count ->
        [one] Wrote the course to { $folder }: { $count } file
       *[other] Wrote the course to { $folder }: { GROUPED($count) } files
    }
setup_course_is_english = the course is in English; when you translate it, set `language` in its book.toml, and the figures will follow
setup_course_missing = this program was built without the course; install `mdbook-semantics` itself
