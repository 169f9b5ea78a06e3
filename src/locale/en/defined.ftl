## Tokens

defined_stray = unexpected character `{ $found }`
defined_stray_hint = the grammar has no such symbol here; remove it, or add it to a production
defined_unknown_word = unknown word `{ $word }`
defined_unknown_word_hint = a word in a rule is a keyword of the grammar, or a metavariable: one of `{ $roots }`, with any digits and primes
defined_undeclared_sort_hint = no sort is called `{ $sort }`; declare it, as in `{ $sort } ::= …` or `{ $sort } in integer`
defined_out_of_range = this number does not fit in 32 bits
defined_out_of_range_hint = integers go from -2147483648 to 2147483647
defined_open_text = this string never ends
defined_open_text_hint = close it with `"` on the same line
defined_open_comment = this comment never ends
defined_open_comment_hint = close it with `*/`
defined_location = a program cannot contain a location
defined_location_hint = only a run makes locations; bind a name to a new cell

## Text that has no reading, or two

defined_too_deep = this nests more than { GROUPED($limit) } deep
defined_too_deep_hint = write it with less nesting
defined_too_hard = this text has too many partial readings to go through
defined_too_hard_hint = add parentheses, or give the grammar's operators levels
defined_two_readings = this has two readings: `{ $first }` and `{ $second }`
defined_missing_level_hint =
    { $count ->
        [one] { $forms } has no level
       *[other] { $forms } have no level
    }; write parentheses, or give one in the grammar, as in `{ $example } @left 6`
defined_same_level_hint = the levels of { $forms } do not settle it; write parentheses, or give them different levels
defined_parentheses_hint = write parentheses round the part that goes first
defined_two_forms = this can be read in two ways that look alike, by { $forms }
defined_two_forms_hint = make the two forms differ in a terminal
defined_misspelt = `{ $word }` is not a keyword
defined_no_chain = `{ $form }` cannot take what stands before it as an operand
defined_starts_here = it starts here
defined_keyword_hint = `{ $word }` is a keyword; choose another name
defined_condition_hint = a condition is one of `n = n1 + n2`, `n1 < n2`, `T = T1`, `x != y`, `G(x) = T` and `x not in G`
defined_form_hint = the form is `{ $form }`
defined_close_hint = close the bracket
defined_unopened_hint = nothing is open for it to close; remove it
defined_surplus_hint = what stands before it is complete; remove it, or join the two with an operator
defined_wrong_sort = `{ $found }` cannot stand where a term of `{ $sort }` is due
defined_a_name = a name
defined_an_integer = an integer
defined_a_judgment = a judgment
defined_any_term = a term
defined_a_term = a term of `{ $sort }`
defined_ends_early = the text ends too soon
defined_unexpected = unexpected `{ $found }`
defined_expected = expected { $expected }, found `{ $found }`
defined_expected_at_end = expected { $expected }, but the text ends
defined_judgments_hint =
    { $count ->
        [0] declare a judgment first, as in `judgment e => v @gives v`
        [one] the judgment is { $forms }
       *[other] the judgments are { $forms }
    }
defined_missing_term_hint = write a term here
defined_alternatives_hint = the grammar has `{ $sort } ::= { $alternatives }`
defined_outside_sort = this reads by the grammar, but is not a term of `{ $sort }`
defined_outside_sort_hint = some part of it does not match the patterns of a `<:` line
defined_program_too_large = the program is larger than { $limit } KiB

## The lines of a definition

defined_too_large = the definition is larger than { $limit } KiB
defined_too_many_files = a definition is made of at most { $limit } files
defined_too_many_sorts = the definition has more than { $limit } sorts and nested patterns
defined_too_many_rules = with a rule for each frame, the definition is larger than { GROUPED($limit) } rules
defined_smaller_hint = make it smaller
defined_cycle = this definition extends itself: { $cycle }
defined_cycle_hint = remove one of the `extends` lines
defined_no_parent = there is no definition `{ $name }` to extend
defined_no_parent_hint = put `{ $name }.sem` in the same folder as this file
defined_twice = `{ $name }` is declared twice
defined_first_here = first here
defined_twice_hint = give one of them another name
defined_sort_twice_hint = to add alternatives, write `{ $example }`
defined_alternative_twice_hint = remove one of them
defined_rule_twice_hint = rename one of them, or mark one as a variant, as in `--- { $name } for dynamic`
defined_faulty_line = this line cannot be read
defined_faulty_line_hint = write it as in `{ $example }`
defined_stray_line = this line is neither a declaration nor part of a rule
defined_stray_line_hint = a rule is its premises, a bar such as `--- Name`, and its conclusion, with no blank line between them; a line that continues a production starts with `|`
defined_comment_hint = a comment starts with `//`
defined_after_conclusion_hint = a rule has one conclusion, on one line; its conditions go above the bar
defined_rules_touch = this rule starts right after the one before
defined_rules_touch_hint = leave a blank line between two rules
defined_unnamed_rule = this rule has no name
defined_faulty_label = what follows this bar is not the name of a rule
defined_faulty_bar = this is not the bar of a rule
defined_label_hint = write three or more `-` and a name of one word, as in `--- If-True` or `--- Call for dynamic, flat`
defined_no_conclusion = the rule `{ $rule }` has no conclusion
defined_no_conclusion_hint = write it on the line right under the bar

## Sorts and their alternatives

defined_unknown_builtin = there is no built-in sort `{ $word }`
defined_unknown_sort = there is no sort `{ $word }`
defined_other_kind = `{ $name }` was declared by another kind of line
defined_nothing_to_continue = `...` stands for the earlier alternatives of `{ $name }`, and it has none
defined_nothing_to_continue_hint = remove it, or start the file with `extends` and the name of a definition that has them
defined_empty_alternative = this alternative is empty
defined_empty_alternative_hint = a bar separates alternatives; write a bar that is a terminal in quotes, `"|"`
defined_bar_in_brackets = a bar splits these brackets between two alternatives
defined_annotation_hint = annotations end their alternative, and the next starts with a bar, as in `e + e @left 6 | e * e @left 7`
defined_after_annotation = this stands after a level
defined_faulty_annotation = this annotation cannot be read
defined_no_level = this annotation needs a level
defined_no_level_hint = write a whole number, as in `{ $example }`; a higher one binds tighter
defined_two_levels = this alternative has two levels
defined_idle_level = a level has no effect on `{ $form }`
defined_idle_level_hint = only an alternative that starts or ends with an operand needs one; remove it
defined_no_such_part = `{ $form }` has no part `{ $name }`
defined_part_twice = `{ $name }` stands more than once in `{ $form }`
defined_part_twice_hint = tell them apart, as `{ $name }1` and `{ $name }2`
defined_context_as_sort = `{ $name }` is a context, not a sort
defined_context_as_sort_hint = a context stands only in a rule, with its hole filled, as in `C[e]`
defined_bare_judgment = a judgment needs a symbol or a word of its own
defined_annotated_pattern = a pattern takes no annotation
defined_annotated_pattern_hint = it adds no syntax; levels and binders belong in the `::=` line of its sort
defined_no_pattern = this cannot stand in a pattern of a `<:` line
defined_no_pattern_hint = use alternatives of the grammar, metavariables and literals
defined_deep_frame = a context lists frames of one level
defined_deep_frame_hint = write each as a term with one hole, as in `[] + e | v + []`; the rule that has `C[e]` does the nesting
defined_one_hole = a frame is a term with exactly one hole, `[]`

## Rules

defined_hole_in_rule = a hole stands only in a frame
defined_no_judgment = this line is a condition, not a judgment
defined_missing_where_hint = start it with `where`
defined_needless_where_hint = this is a judgment; remove the `where`
defined_one_premise_hint = write each premise on a line of its own
defined_concluded_condition = a rule cannot conclude a condition
defined_concluded_condition_hint = move it above the bar
defined_no_integer = `{ $name }` is never an integer
defined_no_integer_hint = arithmetic takes and gives metavariables that are declared `in integer`
defined_no_truth = `{ $name }` cannot be the result of a comparison
defined_no_truth_hint = a comparison gives `true` or `false`; declare a sort such as `b ::= true | false`
defined_matched_substitution = a substitution cannot stand where a term is matched
defined_matched_substitution_hint = a conclusion's inputs and a premise's outputs are matched; write a metavariable here, and compare it in a `where` line
defined_matched_map = a map's extension cannot stand where a term is matched
defined_matched_map_hint = write a metavariable for the map, and look the key up, as in `where G(x) = T`
defined_unfixed_condition = this condition needs `{ $name }`, which nothing has fixed yet
defined_unfixed_substitution = this substitution needs `{ $name }`, which nothing has fixed yet
defined_unfixed_map = this map needs `{ $name }`, which nothing has fixed yet
defined_unfixed_hint = premises run from the top: `{ $name }` must be in what the conclusion takes, or in a premise above this line
defined_unfixed_result = nothing fixes `{ $name }`, which this conclusion gives
defined_unfixed_result_hint = the result will hold an unknown; check the spelling of `{ $name }`, or add the premise that gives it
defined_lone_input = this premise takes `{ $name }`, which occurs nowhere else in its rule
defined_lone_input_hint = `{ $name }` is an unknown here, and fits anything; check its spelling
defined_lone_input_slip_hint = `{ $name }` is an unknown here, and fits anything; did you mean { $meant }?
defined_uncovered = no rule of { $systems } covers `{ $form }`
defined_uncovered_hint = a program that needs one has no derivation; add a rule, if that is not meant

## Semantics and type systems

defined_no_semantics = there is no semantics `{ $name }`
defined_no_typing = there is no type system `{ $name }`
defined_no_system = there is no semantics or type system `{ $name }`
defined_no_system_hint = declare it, as in `semantics { $name }: like static`
defined_no_rule = there is no rule `{ $name }`
defined_no_rule_hint = write the name that follows the rule's bar
defined_like_cycle = `{ $name }` is like itself, and so has no goal
defined_like_cycle_hint = give one of them a goal, as in `e gives v if e => v`
defined_no_step = this judgment gives nothing that it can take again
defined_no_step_hint = a star needs a judgment such as `judgment e --> e' @gives e'`
defined_context_in_goal = a goal cannot have a context
defined_program_unused = this judgment does not take the program, `{ $name }`
defined_program_unused_hint = write `{ $name }` in a place that the judgment's `@gives` does not list
defined_goal_input = the goal takes `{ $name }`, which nothing fixes
defined_goal_input_hint = write what a run starts with, such as `{"{}"}`; or, if it is a result, list its place in the judgment's `@gives`
defined_goal_result = the judgment does not give `{ $name }`
defined_goal_result_hint = use the same metavariable on both sides of `if`

## Runs

# An author's own words.
defined_authored = { $text }
defined_other_sort = `{ $system }` takes a term of `{ $sort }`, and this program is not one
defined_no_result = there is no derivation
defined_unwanted_result = the rules give `{ $found }`, which is not a result that the goal accepts
defined_no_rule_fits = no rule fits `{ $term }`
defined_no_step_for = no rule gives `{ $term }` a step
defined_premise_underivable = the rule { $rule } needs `{ $term }`, which has no derivation
defined_premise_no_step = the rule { $rule } needs `{ $term }` to take a step
defined_premise_no_result = the rule { $rule } needs a derivation for `{ $term }`, which has none
defined_condition_fails = the rule { $rule } needs `{ $condition }`, which does not hold
defined_cannot_build = the rule { $rule } computes with a map or a name that is still unknown

## Defined languages among the others

defined_built_in_name = `{ $name }` is a built-in language, and cannot be redefined
defined_faulty_name = `{ $name }` cannot be the name of a language
defined_file_name_hint = the file's name is the language's; rename it, with letters, digits and hyphens
defined_without_typing = { $language } has no type system
defined_without_typing_hint = declare one in its definition, as in `typing simple: e gives T if {"{}"} |- e : T`
defined_without_semantics = { $language } has no semantics
defined_without_semantics_hint = declare one in its definition, as in `semantics big: e gives v if e => v`
defined_foreign_semantics = `{ $name }` is not a semantics of { $language }
defined_no_given = a program of a defined language is given no names
defined_no_given_hint = bind them in the program
defined_needs_built_in = `{ $name }` needs a built-in language, and { $language } is a defined one
defined_limit_depth = the derivation is more than { GROUPED($limit) } deep
defined_limit_circular = a goal needs itself, so the search for a derivation would never end

## The first divergence

defined_parting_goal = The derivations part at `{ $term }`, at { $place }.
defined_parting_step = The runs part at step { GROUPED($step) }, on `{ $term }`, from { $place }.
defined_parting_side =
    { $kind ->
        [gives] Under { $semantics }, the rule { $rule } gives `{ $result }`.
        [fails] Under { $semantics }, the rule { $rule } leads to no derivation.
        [limit] Under { $semantics }, whose rule is { $rule }, the run meets a limit.
        [limit_alone] Under { $semantics }, the run meets a limit.
       *[none] Under { $semantics }, no rule applies.
    }
# $account is the author's description of a rule or of the semantics.
defined_parting_account = { $semantics }: { $account }
defined_parting_see_rules = The rules of `{ $first }` and of `{ $second }` differ there.
defined_parting_results = Under { $first } the result is `{ $one }`, and under { $second } it is `{ $other }`.
defined_parting_no_goal = The two start from different goals, or ask different results of one, so there is no goal on which their rules part.
defined_parting_limit = A run met a limit before any rule told the two apart.

## Figures

defined_trace_gives = Under `{ $semantics }` the result is `{ $value }`.
defined_trace_stuck = **Stuck** under `{ $semantics }`, at { $place }: { $cause }.
defined_trace_ends = Under `{ $semantics }` there is no derivation to show: { $cause }.
defined_attempt = This is the attempt that got furthest; its last goal is marked ✗.
defined_other_reason = Also, { $reason }.
defined_derivation_label = Derivation
defined_rules_title = The rules of { $language }
defined_semantics_title = The rules of { $language }: { $names }
defined_typing_title = The typing rules of { $language }: { $names }
defined_no_changes = these systems have no rule in which they differ
defined_no_changes_hint = name a variant with `with` or `rules`, or remove `changes`
defined_grammar_summary = The sorts, contexts and judgments of a defined language; needs no program
defined_grammar_title = The grammar of { $language }
defined_builtin_sort =
    { $kind ->
        [integer] integers
        [name] names
        [location] locations
       *[string] strings
    }
defined_map_note = a finite map
defined_level_note =
    { $grouping ->
        [left] level { $level }, groups to the left
        [right] level { $level }, groups to the right
        [none] level { $level }, does not chain
       *[unary] level { $level }
    }
defined_bind_note = binds { $binders } in { $scopes }
defined_judgment_note =
    { $count ->
        [0] a judgment
       *[other] a judgment that gives { $given }
    }
defined_loses_type = Under `{ $semantics }` it is not stuck, but the step from `{ $before }` to `{ $after }` loses that type.
defined_no_errors = a run of a defined language is stuck, and has no kind of error
defined_no_errors_hint = remove `error`
defined_variant_stuck = Only a variant of the semantics is stuck, and the rules promise nothing of it.
defined_label_why = A label is not renamed.
defined_mistake = { $path }:{ $place }: { $message }; { $hint }
defined_folder_hint = write the name of a folder of `.sem` files, inside the source folder
defined_no_sample = no program of that size and style was found; try another `--size`, or `--style arbitrary`
defined_substitution_hint = a substitution is written `e[x := v]`
defined_subset_hint = not every `{ $found }` is in `{ $sort }`; add `{ $found }` to its alternatives, or declare `{ $found } <: { $sort } ::= …`
# $needed is code, or `defined_term_of`. $is_itself says that the term is what was found.
defined_premise_mismatch =
    { $is_itself ->
        [yes] the rule { $rule } needs { $needed }, and finds `{ $found }`
       *[no] the rule { $rule } needs { $needed } for `{ $term }`, and finds `{ $found }`
    }
defined_term_of =
    { $kind ->
        [integer] an integer
        [name] a name
        [location] a location
        [string] a string
       *[other] a term of `{ $sort }`
    }
