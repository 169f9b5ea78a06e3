## What starts a line in a terminal

cli_error = error: { $message }
cli_warning = warning: { $message }
cli_note = note: { $message }

## Files. $cause is the system's own account, or a message of ours.

file_cannot_read = cannot read { $path }: { $cause }
file_cannot_read_standard_input = cannot read standard input: { $cause }
file_cannot_write = cannot write { $path }: { $cause }
file_cannot_write_temporary = cannot write a temporary file in { $path }: { $cause }
file_cannot_make = cannot make { $path }: { $cause }
file_cannot_remove = cannot remove { $path }: { $cause }
file_too_large = it is larger than { $mebibytes } MiB

## Any command

cli_cannot_start = cannot start: { $cause }
cli_cannot_write_output = cannot write the output: { $cause }
cli_name_a_command = name a command
cli_old_mdbook = mdbook-semantics needs mdBook 0.5, and this is mdBook { $version }; upgrade with `cargo install mdbook`, or use `mdbook-semantics build`
cli_not_a_book = standard input is not a book from mdBook 0.5 ({ $cause }); see `mdbook-semantics --help`

## Commands that take a program

cli_no_program = there is no program; name a FILE, or give its text with `-e`
cli_unknown_extension = cannot tell the language of { $path }; use `--lang calcf`, or one of the extensions { $extensions }
cli_cannot_compile = `compile` compiles { $compiled }, not { $language }
cli_output_is_input = `-o` would overwrite { $path }; name another file
cli_bare_needs_expression = `--bare` is for an expression; leave it out
cli_cil_has_no_types = CIL has no type system here; name a program in another language
# The title of a page that shows one view, such as `env`, of a file.
cli_page_title = { $view } of { $path }

## A plain program

cli_run_ended =
    { $outcome ->
        [limit] limit: { $why }
        [stuck] stuck: { $why }
        [inapplicable] inapplicable: { $why }
       *[error] error: { $why }
    }
cli_wrapped = an integer left the range of 32 bits, and wrapped around
cli_called_at =
    { $count ->
        [1] in `{ $routine }`, called at { $place }
       *[other] in `{ $routine }`, called at { $place } ({ GROUPED($count) } times)
    }
cli_calls_left_out =
    { $count ->
        [one] ⋯ { $count } line left out ⋯
       *[other] ⋯ { GROUPED($count) } lines left out ⋯
    }
cli_cannot_read_input = cannot read the input: { $cause }
cli_input_line_too_long = limit: a line of input is over { $mebibytes } MiB
