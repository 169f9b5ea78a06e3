## Why a file cannot be read as text. Each follows the file's name and a colon.

decode_utf_32 = it is saved as UTF-32; save it as UTF-8
decode_binary = it holds binary data, not text; save it as plain text in UTF-8
decode_invalid = it is not valid { $encoding }; save it as UTF-8

## Options and languages

fault_with_hint = { $fault }; { $hint }
fault_in_option = in `{ $name }`: { $fault }
language_unknown = there is no language `{ $name }`

## Faults in the characters of a program

lex_long_name = this name is longer than { GROUPED($limit) } characters
lex_long_name_hint = choose a shorter one
lex_split_accent = this name has an accent typed as a separate character, and another name has not
lex_split_accent_other = the other name
lex_split_accent_hint = retype this name
lex_large_program = the program is larger than { $limit } MiB
lex_large_program_hint = make it shorter
lex_open_comment = this comment never ends
lex_open_comment_hint = close it with `*/`
lex_open_string = this string never ends
lex_open_string_hint = close it with `"` on the same line; write `\n` for a line break
lex_stray = unexpected character `{ $character }`
lex_stray_hint = remove it, or put it in a comment
lex_stray_lambda = write a function as `fun x -> …`
lex_stray_hash = a comment starts with `//`
lex_stray_prime = write a prime as `'`
