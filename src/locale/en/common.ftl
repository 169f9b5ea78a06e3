## Numbers and lists

number_group_separator = ,
number_decimal_separator = .
list_separator = {", "}
list_and = { $others } and { $last }
list_or = { $others } or { $last }

## Hints for an unknown word

did_you_mean = did you mean `{ $choice }`?
use_one_of = use { $choices }

## Mistakes in a catalogue

locale_malformed = `{ $tag }` is not a language tag, such as `pt` or `pt-BR`
# $cause is Fluent's own account, in English.
catalogue_syntax = this entry is not valid Fluent ({ $cause })
catalogue_syntax_hint = write `id = text`, indent the lines that continue it, and close each `{"{"}`
catalogue_too_deep = this nests more than { $limit } deep
catalogue_unknown_message = there is no message `{ $id }`
catalogue_unknown_message_hint = take the id from the printed catalogue; the name of a term starts with `-`
catalogue_repeated = `{ $id }` is given twice
catalogue_repeated_hint = remove one of the two
catalogue_unknown_argument = `{ $id }` has no argument `${ $name }`
catalogue_unknown_argument_hint =
    { $count ->
        [0] it has no arguments
        [one] its argument is { $names }
       *[other] its arguments are { $names }
    }
catalogue_circle = `{ $name }` refers to itself, directly or through others
catalogue_circle_hint = write the words out in one of them
catalogue_unclosed_bracket = a `(` in this list of phrases is never closed
catalogue_unopened_bracket = a `)` in this list of phrases closes nothing
catalogue_stray_option = a `?` in this list of phrases does not follow a bracket
catalogue_phrases_hint = write `(a|b)` for a choice, and `(a)?` for what is optional
catalogue_undefined = `{ $name }` is not defined in this language
catalogue_undefined_hint = define it in this file; an argument is written with `$`
catalogue_unknown_function = there is no function `{ $name }`

## Nodes of a syntax tree

node_program = program
node_call = call
node_named_call = call { $name }
