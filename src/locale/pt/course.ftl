## `init --course`

setup_course_written =
    { $count ->
        [one] Curso escrito em { $folder }: { $count } { -file }
       *[other] Curso escrito em { $folder }: { GROUPED($count) } { -files }
    }
setup_course_is_english = o curso está em inglês; quando o traduzir, altere `language` no respetivo book.toml, e as figuras mudam de língua
setup_course_missing = este programa foi compilado sem o curso; instale o próprio `mdbook-semantics`
