## The options of a block

option_unknown = there is no option `{ $name }`
option_unknown_hint = put a value with spaces in quotes; the options are { $names }
option_repeated = `{ $name }` is set twice
option_repeated_hint = keep one of them
option_open_quote = the value of `{ $name }` never ends
option_open_quote_hint = close its quotation marks
option_needs_value = `{ $name }` needs a value
option_write_hint = write `{ $name }={ $example }`
option_takes_no_value = `{ $name }` takes no value
option_takes_no_value_hint = write `{ $name }` or `{ $name }=false`
option_not_a_count = `{ $value }` is not a count
option_many_semantics = this names more than { $limit } semantics
option_many_semantics_hint = leave some out

## Choosing views and formats

block_unknown_view = there is no view `{ $name }`
block_view_not_in_language = { $language } has no view `{ $name }`
block_view_needs_expressions = this view is for the expression languages, not { $language }
block_no_view = `show` is empty
block_no_view_hint = name a view, such as `compare`
block_no_svg = the view `{ $name }` has no SVG form
block_no_svg_hint = use `text`, `html` or `latex`
block_many_pictures = a picture holds one view
block_many_pictures_hint = show just one of `env`, `ast`, `type`, `trace` and `rules`

## What an author claims of a block

block_claim_ignored = `{ $claim }` cannot be checked in a block that does not run
block_claim_ignored_hint = remove it, or remove `ignore`
block_nothing_fails = this block is marked `fails`, but nothing fails
block_nothing_fails_hint = remove `fails`, or restore the fault
block_does_not_say = this block does not say `{ $words }`
block_does_not_say_hint = see its text form with `show`, and correct the prose that relies on it
expect_other_result = expected { $semantics } to give `{ $wanted }`, but it gives `{ $found }`
expect_other_type = expected the type checker to give `{ $wanted }`, but it gives `{ $found }`
expect_hint = correct the program, or `expect` and the prose that relies on it
expect_empty = `expect` is empty
expect_empty_hint = write `expect=5` or `expect="dynamic=1 static=10"`

## Around the figures

# Labels of what a program is given, and of what it reads.
block_given = given
block_input = input
block_labelled = { $label }: { $value }
# An option's fault in a terminal.
block_fault = error: { $message }
block_fault_help = help: { $hint }
# Headings of a fault in a page. $place is a line and a column, such as 2:21.
block_option_fault = option { $name }
block_run_fault = error at { $place }
block_limit_fault = limit at { $place }
block_syntax_fault = syntax error at { $place }
block_type_fault = type error at { $place }
block_hint = Hint: { $hint }
# What a screen reader announces after an edit.
block_fault_summary = Error: { $message }.
block_view_summary = The { $name } view is below.

## What stands for the part of a list that is not shown

gap_lines =
    { $count ->
        [one] ⋯ { $count } line left out ⋯
       *[other] ⋯ { GROUPED($count) } lines left out ⋯
    }
gap_steps =
    { $count ->
        [one] ⋯ { $count } step left out ⋯
       *[other] ⋯ { GROUPED($count) } steps left out ⋯
    }
gap_names =
    { $count ->
        [one] ⋯ { $count } name left out ⋯
       *[other] ⋯ { GROUPED($count) } names left out ⋯
    }
gap_characters =
    { $count ->
        [one] ⋯ { $count } character left out ⋯
       *[other] ⋯ { GROUPED($count) } characters left out ⋯
    }
gap_arguments =
    { $count ->
        [one] ⋯ { $count } argument left out ⋯
       *[other] ⋯ { GROUPED($count) } arguments left out ⋯
    }
gap_errors =
    { $count ->
        [one] ⋯ { $count } error left out ⋯
       *[other] ⋯ { GROUPED($count) } errors left out ⋯
    }

## What each view shows, in one line

view_about_compare = A result for each semantics, and the first divergence
view_about_diff = Two traces or outputs aligned, with the changes marked
view_about_bindings = Each occurrence of a name joined to its binder, and the free names
view_about_subst = One substitution, naive beside capture-avoiding
view_about_alpha = Whether two terms are alpha-equivalent: the renaming, or the first clash
view_about_steps = Small-step reduction, with each redex marked and each rule named
view_about_trace = The big-step calls of eval, nested
view_about_env = The environment diagram: frames, links, closures and cells, step by step
view_about_ast = The syntax tree, drawn or in constructor notation
view_about_type = The typing derivation as a proof tree, up to the failing premise if there is one
view_about_rules = The inference rules of a type system; needs no program
view_about_search = The smallest counterexample to a claim; needs no program
view_about_desugar = Each class as the function over a record of closures that it stands for
view_about_cil = The CIL listing beside its source, with the height of the stack
view_about_peephole = The CIL listing before and after the box/unbox pass, as a diff
