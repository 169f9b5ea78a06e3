## Syntax errors in the expression languages

parse_unexpected =
    expected { $wanted ->
        [expression] an expression
        [operator] an operator or the end
        [function] the function's name
        [name] a name to declare
        [parameter] a parameter
        [method] a method
        [member] a field or a method
        [type] a type
        [variable] a type variable
       *[token] `{ $token }`
    }, found { $ended ->
        [yes] the end of the text
       *[no] `{ $found }`
    }
# Labels the keyword or bracket that began the construct.
parse_opened_here = for this `{ $opener }`
parse_write = write `{ $code }`
parse_definition_hint = write `fun f(x, y) … end`, with an `end` for each `if` inside
parse_object_hint = write `[field = …, method(x) = …]`
parse_private_field_hint = fields are private; call a method, as in `o.get()`
parse_brackets_hint = close each `(` with `)`, and put `,` between items
parse_keyword_as_name_hint = a keyword cannot be a name; choose another
parse_name_hint = a name starts with a letter or `_`
parse_unopened_hint = nothing is open here; remove it
parse_juxtaposed_hint = put an operator between two expressions, and a call's arguments in parentheses
parse_string_hint = strings belong to blaise
parse_operand_hint = write a number, a name, or an expression in parentheses
parse_parenthesised_parameters_hint = leave out the parentheses, as in `fun x, y -> …`
parse_result_type_hint = a list of parameter types needs a result
parse_large_number = this number does not fit in 32 bits
parse_large_number_hint = integers go from { $least } to { $most }
parse_decimal = numbers are integers, with no decimal point
parse_decimal_hint = write a whole number
parse_unassignable = this cannot be assigned
parse_unassignable_hint = put a name other than `self` before `:=`
parse_recursive_value = a recursive binding must be a `fun`
parse_recursive_value_hint = declare other values with `decl`
parse_twice = `{ $name }` is declared twice in one list
parse_twice_first = first declared here
parse_twice_hint = rename one of them
parse_too_deep = this nests more than { GROUPED($limit) } deep
parse_too_long = this chain or list has more than { GROUPED($limit) } items
parse_split_hint = split it into smaller parts

## What belongs to another language

parse_foreign =
    { $language } has no { $feature ->
        [booleans] booleans, comparisons or `if`
        [remainder] `%`
        [decl] `decl`
        [declrec] `declrec`
        [functions] functions as values
        [definitions] definitions of the form `fun f(x) … end`
        [parameters] function without exactly one annotated parameter
        [annotations] type annotations
        [try] `try`
        [objects] objects
        [assignment] assignment
        [def] `def`
        [cells] references
        [loops] `while`
        [printing] `print`
        [tilde] `~`
       *[sequence] `;`
    }; that belongs to { $others }
parse_foreign_hint = write the program without it
parse_unknown_type = { $language } has no type `{ $name }`
parse_foreign_type = { $language } has no type `{ $name }`; that belongs to { $other }
parse_miscased = `{ $word }` is not a keyword; did you mean `{ $keyword }`?
parse_miscased_hint = keywords are in lower case
parse_word_operator = `{ $word }` is not an operator of { $language }
parse_foreign_word = { $language } has no `{ $word }`; that belongs to { $others }

## Habits from other languages. $typed is what was written, and $code is how to write it here.

parse_habit =
    { $construct ->
        [declaration] `{ $typed }` is not how { $language } declares a name
        [recursion] `{ $typed }` is not how { $language } declares a recursive function
       *[function] `{ $typed }` is not how { $language } writes a function
    }
parse_habit_define_hint = define it at the top of the program, as `{ $code }`
parse_habit_method_hint = { $language } has methods in place of functions; write `{ $code }`
parse_habit_pass_hint = in { $language } only a parameter names a value; write `{ $code }`
# Labels the later place at which a misspelt keyword made the program unreadable.
parse_misspelt_noticed = so this cannot be read
parse_note = Note: { $note }.
parse_floor_division = `{ $comment }` at { $place } is a comment; to divide integers, write `/`

## In the feedback on an answer, which has no options to change

# A syntax error and its hint, inside one sentence.
answer_fault_with_hint = { $cause }; { $hint }
answer_out_of_steps = no result after { GROUPED($steps) } steps
