## compare
##
## A semantics is its keyword or a name such as "static scope". A place is a line and a column.

compare_divergence = First divergence
compare_divergence_of = First divergence of { $semantics }
compare_outputs = The outputs, aligned
compare_failure = at { $place }: { $cause }
compare_no_output = no output
compare_wrapped = an integer wrapped around
compare_counts = How often each argument was evaluated
compare_times_evaluated = times evaluated
compare_argument = { $code } at { $place }
# How a run ends, in a word. $kind is the name of an error, which is not translated.
outcome_shown_finished = finished
outcome_shown_error = error: { $kind }
outcome_shown_stuck = stuck
outcome_shown_limit = limit
outcome_shown_inapplicable = inapplicable

## diff

diff_needs_two = a diff needs two semantics
diff_same = The two sides are the same.

## bindings

bindings_label = The program, with a line from each name to its binder
bindings_closed = No name is free: the program is closed.
bindings_free = Free: { $names }.
bindings_given = Free, with a given value: { $names }.
# The last item of a long list of names.
bindings_others =
    { $count ->
        [one] { $count } other
       *[other] { GROUPED($count) } others
    }
# Labels before a list of names.
bindings_key_free = free
bindings_key_given = free, and given
# A table, and its rows as a screen reader says them.
bindings_column_name = name
bindings_column_binder = binder
bindings_column_uses = uses
bindings_binder_free = free
bindings_binder_given = free, given
bindings_no_uses = none
bindings_more_uses = ⋯ { GROUPED($count) } more ⋯
bindings_row = { $name }: binder { $binder }, uses { $uses }.

## subst

subst_needs_options = the `subst` view needs a name and a term to put in its place
subst_needs_options_hint = add the options `replace=x by="y + 1"`
subst_not_a_name = `{ $text }` is not a name
subst_assigned = `{ $name }` is assigned, so only a variable can replace it
subst_captures_self = an object would capture this `self`, which cannot be renamed
subst_impossible_hint = choose another term
subst_heading = `subst({ $name }, { $term }, F)`, where F is the program above:
subst_naive = naive
subst_careful = capture-avoiding
subst_tag_captured = captured
subst_tag_renamed = renamed
subst_no_occurrence = `{ $name }` does not occur free, so nothing changes.
subst_no_capture =
    Both replace { $count ->
        [one] { $count } free occurrence
       *[other] { GROUPED($count) } free occurrences
    } of `{ $name }`, and no name is captured.
subst_capture = `{ $name }` is free in `{ $term }`. Naive substitution carries it under the `{ $name }` declared at { $place }, which captures it. Renaming that binder first keeps it free.

## alpha

alpha_needs_other = the `alpha` view needs a second term
alpha_needs_other_hint = add the option `other="fun y -> y"`
alpha_first = first
alpha_second = second
alpha_equivalent = Alpha-equivalent
alpha_different = Not alpha-equivalent
alpha_tag_binder = binder
alpha_same = They are the same term; no binder needs renaming.
alpha_rename =
    Rename { $pairs }{ $more ->
        [0] .
        [one] , and { $more } more binder.
       *[other] , and { GROUPED($more) } more binders.
    }
# $is_answer is "yes" if the second term is a student's answer.
alpha_clash =
    { $is_answer ->
        [yes] Where the original has
       *[no] Where the first has
    } { $first_kind ->
        [bound] `{ $first_code }` bound at { $first_place }
        [free] `{ $first_code }` free
       *[term] `{ $first_code }`
    }, { $is_answer ->
        [yes] yours has
       *[no] the second has
    } { $second_kind ->
        [bound] `{ $second_code }` bound at { $second_place }
        [free] `{ $second_code }` free
       *[term] `{ $second_code }`
    }.
alpha_free_why = A free name cannot be renamed.
alpha_binder_why = Renaming must keep each occurrence with its binder.
alpha_label_why = The names of methods and of first-order functions are not renamed.
alpha_shape_why = No renaming changes a term's shape.

## steps

steps_title = Steps under { $semantics }
steps_in_place_of = Small steps rewrite the term, so `{ $shown }` is shown in place of `{ $asked }`.
steps_inapplicable = { $reason }.
steps_group = `[f]` is short for `declrec f = … in f`, the function with its recursive group.
# After a term: the cells and their values.
steps_store = with { $store }
steps_stuck = **Stuck:** this is not a value, and no rule applies.
steps_error = **Error:** { $cause }.
steps_limit = **Limit:** { $cause }.
steps_wrapped = An integer wrapped around.

## trace

trace_title = Trace under { $semantics }
trace_cut = The run is too long to trace further. It ends in `{ $outcome }`.
trace_ending = { $outcome }: { $cause }
trace_compiled = Compiled code makes no calls of `eval`; the `cil` view shows what it does.
trace_raises = raises { $error }
trace_frame_gets = { $frame } gets { $bindings }

## ast

ast_unknown_notation = there is no notation `{ $name }`
ast_no_constructors = constructor notation is for the expression languages, not { $language }
ast_title = Syntax tree
ast_label =
    Syntax tree of { $count ->
        [one] { $count } node
       *[other] { GROUPED($count) } nodes
    }
ast_gap =
    … { $count ->
        [one] { $count } node
       *[other] { GROUPED($count) } nodes
    }
ast_left_out = Of the tree's { GROUPED($count) } nodes, { GROUPED($hidden) } are left out.

## type
##
## $rules is the keyword `sound` or `exam`.

proof_not_for_cil = CIL has no typing derivations
proof_well_typed = **Well typed**.
proof_has_type = **Well typed**, with the type `{ $ty }`.
proof_has_type_by = **Well typed** by the { $rules } rules, with the type `{ $ty }`.
proof_ill_typed = **Ill typed**, at { $place }: { $cause }.
proof_ill_typed_by = **Ill typed** by the { $rules } rules, at { $place }: { $cause }.
proof_fails = The rule marked ✗ fails.
proof_fails_with = The rule marked ✗ fails: { $mismatch }.
proof_label = Typing derivation
proof_part_label = Sub-derivation D{ $number }
# Above the meanings of a tree's abbreviations.
proof_where = where
proof_more = ⋮ { GROUPED($count) } more
proof_by_rule =
    { $count ->
        [0] by the rule { $rule }
        [one] by the rule { $rule }, from { $count } premise
       *[other] by the rule { $rule }, from { GROUPED($count) } premises
    }
# The verdict beside the runs: four headings, and the sentences under them.
proof_typed_fails = Well typed, yet it fails
proof_typed_runs = Well typed, and it runs
proof_rejected_runs = Rejected, yet it runs
proof_rejected_fails = Rejected, and it fails
proof_run_finishes = Under { $semantics } it runs to its end.
proof_run_gives = Under { $semantics } its value is `{ $value }`.
proof_run_fails = Under { $semantics } it ends in `{ $outcome }`.
proof_no_promise = These types do not rule this error out.
proof_wrapped = The run wrapped around, and the rules promise nothing then.
proof_unsound = The rules are meant to prevent that, so they are unsound.
proof_other_semantics = The rules describe static scope, and promise nothing about this semantics.
proof_incomplete = The rules refuse a program whose run is safe, so they are incomplete.

## rules

rules_simple_title = Simple types of { $language }
rules_signs_title = Sign types of { $language }: the { $rules } rules
rules_objects_title = Object types of { $language }
rules_unknown = there is no rule `{ $name }`
rules_table_note = The row is the left operand, and the column the right. A dot means that there is no rule.
rules_table_label = The table of { $operator }
rules_no_rule = no rule

## search

finding_title = Counterexample search
finding_needs_expressions = the search is for the expression languages, not { $language }
finding_other_semantics_hint = name another semantics
finding_needs_two = one semantics cannot differ from itself
finding_needs_two_hint = name two, as in `dynamic,static`
finding_bad_budget = this budget is out of range
finding_bad_budget_hint = use 1 to { GROUPED($limit) } programs
finding_unknown_goal = there is no search `{ $name }`
finding_unknown_error = there is no error `{ $name }`
finding_unknown_token = `{ $token }` is no operator, number or keyword of { $language }
finding_unknown_token_hint = list some with commas, as in `*,fun`
# $conditions has any of the four conditions below, each after a comma.
finding_claim =
    { $is_found ->
        [yes] This is a program
       *[no] The search looked for a program
    } of { $language } { $goal ->
        [differ] on which { $semantics } differ
        [unsound] that is well typed and fails under { $semantics }
        [unsound_by] that is well typed by the { $rules } rules and fails under { $semantics }
        [incomplete_by] that is rejected by the { $rules } rules and runs under { $semantics }
       *[incomplete] that is rejected and runs under { $semantics }
    }{ $conditions }.
finding_with_values = with a value from each
finding_with_error = with the error `{ $error }`
finding_using = using { $tokens }
finding_without = without { $tokens }
finding_none = **No counterexample found.**
finding_tried =
    { $tried ->
        [one] It tried { $tried } program
       *[other] It tried { GROUPED($tried) } programs
    }{ $size ->
        [0] .
        [one] , among them all of up to { $size } node in its vocabulary.
       *[other] , among them all of up to { $size } nodes in its vocabulary.
    }
finding_no_proof = That is evidence, not proof.
finding_smallest =
    It has { $count ->
        [one] { $count } node
       *[other] { GROUPED($count) } nodes
    }, and none in the search’s vocabulary is smaller.
finding_shrunk =
    It has { $count ->
        [one] { $count } node
       *[other] { GROUPED($count) } nodes
    }, the fewest that shrinking reached; none of up to { $size ->
        [one] { $size } node
       *[other] { GROUPED($size) } nodes
    } in the search’s vocabulary will do.
finding_typed = The checker gives it the type `{ $ty }`.
finding_rejected = The checker rejects it: { $cause }.

## desugar

desugar_only_blaise = only O-Blaise has classes to desugar
desugar_title = Without classes
desugar_unchanged = The program has no classes and no objects, so it stays as it is.
desugar_explanation = The { $before }[sugar] gives way to { $after }[plain code]: a class is a function, and `new` calls it. The function puts its routines in a record, names that `self`, runs the class's body and returns the record. The routines close over the call's variables, which are the object's state.

## cil and peephole

listing_label = The listing; the up and down arrows move through it
listing_column_line = line
listing_column_source = source
listing_column_instruction = instruction
listing_column_height = stack after
listing_column_change = change
listing_removed = removed
listing_fields_left_out =
    { $count ->
        [one] { $count } field left out
       *[other] { GROUPED($count) } fields left out
    }
listing_runtime = The runtime
listing_runtime_heading =
    The runtime and the constructors, { $count ->
        [one] { $count } line
       *[other] { GROUPED($count) } lines
    }
listing_runtime_note =
    The runtime and the constructors take { $count ->
        [one] { $count } line
       *[other] { GROUPED($count) } lines
    } more.
listing_output_heading = Output
listing_leaves = It leaves `{ $value }` on the stack.
listing_prints = It prints `{ $text }`.
listing_finishes = It runs to its end.
listing_finishes_silently = It runs to its end, and prints nothing.
listing_fails = It stops with the error `{ $error }` at line { $line }, column { $column }: { $cause }.
listing_stopped = It is stopped: { $cause }.
listing_wrapped = An integer wrapped around on the way.
# The stepper: its panels, and each button's face and accessible name.
listing_stack = stack
listing_variables = variables
listing_output = output
listing_stepper_label = Step through the run
listing_stepper_prompt = Step through the run.
listing_next = Step
listing_next_label = Step to the next instruction
listing_back = Back
listing_back_label = Back one instruction
listing_end = Finish
listing_end_label = Finish the run
listing_reset = Reset
listing_reset_label = Reset the run
peephole_unchanged = The pass finds no `box` and `unbox` that cancel, so the code is unchanged.
peephole_removes =
    The pass removes { $pairs ->
        [one] { $pairs } pair
       *[other] { GROUPED($pairs) } pairs
    } of `box` and `unbox`: { GROUPED($before) } instructions become { GROUPED($after) }.
peephole_boxes_left =
    { $count ->
        [0] No box is left.
        [one] One box stays.
       *[other] { GROUPED($count) } boxes stay.
    }
