## Loading an exercise

exercise_unknown_kind = there is no kind `{ $name }`
exercise_unknown_field = there is no field `{ $field }`
exercise_answer_field_hint = the right answer is computed; remove this
exercise_toml_hint = write each field as `name = "value"`, and text of several lines between `'''`
exercise_later_format = this file has format { $format }, and this program reads format { $known }
exercise_later_format_hint = upgrade mdbook-semantics
exercise_foreign_field = a `{ $kind }` exercise has no `{ $field }`
exercise_foreign_field_hint = remove it; this kind reads { $fields }
exercise_needs_field = a `{ $kind }` exercise needs `{ $name }`
exercise_needs_field_hint = add `{ $name } = "…"`
exercise_needs_expressions = a `{ $kind }` exercise is for the expression languages, not { $language }
exercise_one_semantics = this exercise is about one semantics
exercise_one_semantics_hint = keep one
exercise_sample_fails = the sample solution does not solve the exercise
# $feedback is what a student would be told of that answer.
exercise_sample_fails_hint = { $feedback }
exercise_warning = { $path }: { $message }
exercise_loop_unproved = the key says `loops` for `{ $semantics }`, which is not proved: { $cause }; if the run never ends, set `loops = true`, and otherwise make it shorter
mistake_is_right = `{ $answer }` is listed as a mistake, and it is right
mistake_is_right_hint = remove it, or change the program
mistake_is_unread = `{ $answer }` is listed as a mistake, and would not be marked wrong
mistake_no_feedback = the mistake `{ $answer }` has no feedback
mistake_no_feedback_hint = say in `feedback` what leads to that answer
mistake_tells_the_key = the feedback on `{ $answer }` holds the right answer, and students can read it
exercise_bad_points = these points are out of range
exercise_bad_points_hint = use 0 to { GROUPED($most) }

## Showing an exercise

exercise_heading = Exercise { $number }
exercise_hint_heading = Hint { $number } of { $count }
exercise_save_as = Save it as `{ $name }.answer` beside the exercise.
exercise_solution = Solution
exercise_no_sample = Any answer that passes will do.

## The labels of values that stand beside the program

fact_semantics = semantics
fact_rules = rules
fact_type = type
fact_replace = replace
fact_by = by
fact_avoid = no binder called
fact_locals = locals
fact_example = example
fact_form_example = an example of the form
fact_given = given
fact_input = input
fact_using = using
fact_without = without

## Verdicts on an answer

marking_verdict_correct = correct
marking_verdict_wrong = wrong
marking_verdict_unanswered = unanswered
marking_verdict_unreadable = unreadable
marking_heading_correct = Correct
marking_heading_wrong = Wrong
marking_heading_partly_right = Wrong, with { $percent }% credit
marking_heading_unreadable = Unreadable, so not marked
marking_heading_partly_read = Partly unreadable, with { $percent }% credit so far

## Feedback of any kind of exercise

marking_unanswered = There is no answer yet.
marking_unreadable = This cannot be read: { $cause }.
marking_unreadable_line = This cannot be read: on line { $line }, { $cause }.
marking_unreadable_place = This cannot be read: at { $place }, { $cause }.
marking_too_large = it is larger than { $most } MiB
marking_hedged = a remark takes the answer back, or offers another
marking_ill_typed = There is a type error at { $place }: { $cause }.
marking_must_use = The answer must use `{ $word }`.
marking_must_do_without = The answer must do without `{ $word }`.
marking_idle_word = The answer must use `{ $word }`, and has it only in a part that can be struck out.
marking_name_the_error = In this question `error` is not enough. If the run fails, say with which error.

## The misconception that gives a wrong answer. $cause is a sentence with its full stop.

rival_gives = { $result } is what { $semantics } gives.
rival_gives_because = { $result } is what { $semantics } gives: { $cause }
rival_prints_nothing = No output is what { $semantics } gives.
rival_prints_nothing_because = No output is what { $semantics } gives: { $cause }

## predict

predict_ends = this program is said to loop, and it ends
predict_ends_hint = remove `loops`, or change the program
predict_compiled_function = a compiled function has no text to predict
predict_compiled_function_hint = use `static`
predict_task =
    { $prints ->
        [yes] What does this program print under { $semantics }?
       *[no] What does this program give under { $semantics }?
    }
# The answers in these four must be words that answers.ftl lists.
predict_form_output = Write the output, or `nothing`; if the run fails, add the error on a last line, as in `error: overflow`.
predict_form_value = Write the value, the kind of an error (as in `error: overflow`), `stuck`, or `loops`.
predict_form_listing = Write the value left on the stack, the output, or the kind of an error (as in `error: overflow`).
predict_form_with_functions = Write an integer, a boolean, a function in full, the kind of an error (as in `error: overflow`), `stuck`, or `loops`.
predict_not_one_result = it is not one value or one error
predict_not_an_output = it has more than an output and an error
predict_correct = That is what { $semantics } gives.
predict_correct_listing = That is what the listing gives.
predict_omits_output = The run does fail like that, but it prints something first. Write that too.
predict_undecided = This run is too long to follow to its end, so this answer is left for a person.
predict_other_error = The run does fail, but with another kind of error.
predict_other_name = The run does fail in that way, but at another name.
predict_wrong_listing = That is not the result. Write down the stack after each instruction.
predict_ends_badly = That is the output, but the run does not end well.
predict_ends_otherwise = That is the output, but the run does not end like that.
predict_output_parts =
    { $count ->
        [one] The output is right for 1 word, and not after that.
       *[other] The output is right for { GROUPED($count) } words, and not after that.
    }
predict_wrong = That is not the result. Go through the run one step at a time.

## free

free_task = Which names occur free in this program?
free_form = Write the names with commas between them, or `none`.
free_not_a_name = `{ $text }` is not a name
free_foreign_word = `{ $text }` is not a name of this program
free_name_or_conjunction = `{ $text }` may be a name here, or may join two names
free_no_list = it lists no names
free_correct = Those are all the free names.
free_is_bound = `{ $name }` is not free: wherever it is used it has a binder, such as the one at { $place }.
free_no_variable = `{ $name }` is not a variable of this program.
free_lacks =
    { $count ->
        [one] The list lacks 1 name.
       *[other] The list lacks { GROUPED($count) } names.
    } A name is free if even one occurrence of it lies outside the scope of all its binders.

## substitute

substitute_task = Replace each free `{ $name }` in this term by `{ $by }`, without capture.
substitute_form = Write the resulting term, without evaluating it. Any fresh names will do.
substitute_correct = That is the result, up to the names of its binders.
substitute_captures = That is what naive substitution gives: `{ $term }` at { $place } was free in `{ $by }`, and is now captured. Rename the binder first.
substitute_unchanged = Nothing has been replaced.
substitute_is_bound = `{ $term }` at { $place } is bound, and a free name belongs there.
substitute_lost_binder = `{ $term }` at { $place } has lost its binder. Rename a binder together with all its occurrences.
substitute_replaces_bound = `{ $term }` at { $place } stands where a bound `{ $name }` was. Only free occurrences are replaced.
substitute_differs = The first difference is `{ $term }` at { $place }. Substitution replaces every free `{ $name }`, as a whole, and changes nothing else.

## rename

rename_no_binder = no binder is called `{ $name }`, so there is nothing to rename
rename_no_binder_hint = name a binder of the program
rename_task = Write an alpha-equivalent term in which no binder is called `{ $name }`.
rename_form = Write the whole term.
rename_correct = Each occurrence keeps its binder, and the free names are the same.
rename_other_term = That is another term.
rename_still_called = The binder at { $place } is still called `{ $name }`.

## reduce

reduce_needs_substitution = small steps rewrite the term
reduce_needs_substitution_hint = use `subst` or `naive`, with any of their modifiers
reduce_has_store = a step of obj changes a store, which an answer cannot write down
reduce_too_long = this reduction is too long to write down
reduce_term_too_long = a term of this reduction is too long
reduce_no_steps = this program has no reduction to write down
reduce_unfit_hint = use a program that takes from 1 to { $most } short steps
reduce_task = Reduce this term one step at a time, under { $semantics }.
reduce_form = Write the term after each step on a line of its own. If the reduction fails, end with `stuck` or the error, as in `error: overflow`.
reduce_form_raise = An exception on its way is `raise`.
reduce_no_terms = it has no term
reduce_foreign_word = `{ $word }` is not a name of this program
reduce_too_many_terms = there are too many terms
reduce_correct = Every step is right.
reduce_rival_step = Step { $step } is wrong: it is the step that { $semantics } takes.
reduce_skips = Step { $step } is wrong: it does more than one step. Reduce one redex at a time.
reduce_no_rule = Step { $step } is wrong: no rule turns the term before it into another term.
reduce_wrong_step = Step { $step } is wrong. Find the next redex of the term before it, and rewrite only that.
reduce_wrong_ending = Step { $step } is wrong: the reduction does not end like that there.
reduce_after_the_end = Nothing follows step { $step }, which ends the reduction.
reduce_unfinished =
    { $count ->
        [one] The reduction is not finished after 1 step, though nothing is wrong so far.
       *[other] The reduction is not finished after { $count } steps, though nothing is wrong so far.
    }

## type

typing_task = What is the type of this program, if it has one?
typing_form = Write a type, as in `{ $example }`, or `none`.
typing_set_name = `{ $name }` may be a set of values or a variable; write a type’s name, or a variable with its prime
typing_correct = The checker agrees.
typing_other_rules = That is what the `{ $other }` rules say. This question is about the `{ $asked }` rules.
typing_instance = The program can be used at that type, but it has a more general one. Write `'a` for what nothing constrains.
typing_wrong = The rules do not give that type. Start from the leaves, and check every premise of each rule.
typing_has_type = Look again at the premise that you think fails: the checker is not stopped by it.

## derive

derive_too_long = the derivation is longer than { GROUPED($lines) } lines or { $size } KiB
derive_too_long_hint = use a smaller program
derive_task = Write a typing derivation for this program.
derive_form = Write one judgment to a line, the conclusion first and its premises indented under it. Rule names are optional, and `G` stands for the context of the line that a premise is under. A judgment reads `x : T |- e : T`.
derive_correct = Every judgment follows from its premises.
derive_bad_step = The first bad step is on line { $line }: { $reason }.

## Why a line of a derivation cannot be read

derive_text_too_long = the text is longer than { $size } KiB
derive_too_many = there are more than { GROUPED($most) } judgments
derive_no_judgment = there is no judgment
derive_no_turnstile = this line has no `|-`
derive_not_indented = this line is not indented under the conclusion, which comes first
derive_no_type = this judgment has no `: type` at its end
derive_bad_expression = the expression cannot be read: { $cause }
derive_bad_type = the type cannot be read: { $cause }
derive_bad_context_type = a type in the context cannot be read: { $cause }
derive_bad_entry = `{ $entry }` in the context is not of the form `x : type`
derive_open_bracket = a bracket in the context is left open
derive_misspelt_rule = there is no rule `{ $name }`; did you mean `{ $choice }`
derive_unknown_rule = there is no rule `{ $name }`; use { $choices }

## Why a step of a derivation is bad

derive_wrong_conclusion = the conclusion must be about the whole program, `{ $program }`
derive_wrong_rule = the rule for this expression is { $rules }, not { $named }
derive_missing_premise = the rule { $rule } needs a premise about `{ $subject }`, indented under this line
derive_extra_premise = the rule { $rule } has no use for the premise on line { $line }
derive_wrong_type = the rule { $rule } gives the type `{ $concluded }` here, not `{ $claimed }`
derive_unbound = { $name } is not in this line’s context
derive_mismatch = the rule { $rule } expects { $expected }, and finds { $found }
derive_premise_mismatch = the rule { $rule } expects { $expected } on line { $line }, and finds { $found }
derive_context_lacks = the context must have `{ $name }`
derive_context_mistypes = the context must give `{ $name }` the type `{ $due }`, not `{ $found }`
derive_context_has = the context must not have `{ $name }`, which is not in scope there
derive_premise_lacks = by the rule { $rule }, the context on line { $line } must have `{ $name }`
derive_premise_mistypes = by the rule { $rule }, the context on line { $line } must give `{ $name }` the type `{ $due }`, not `{ $found }`
derive_premise_has = by the rule { $rule }, the context on line { $line } must not have `{ $name }`, which is not in scope there

## witness

witness_unknown_goal = a witness cannot find `{ $name }`
witness_one_semantics = it takes two semantics to differ
witness_one_semantics_hint = write `with = "static,dynamic"`
witness_task_differ = Write a program on which { $semantics } differ.
witness_task_unsound = Write a program that is well typed, and fails when it runs.
witness_task_incomplete = Write a program that the type checker rejects, and that runs to a value.
witness_task_type = Write a program of the type `{ $wanted }`.
witness_form = Write a program in { $language }.
witness_form_values = Every run must end in a value.
witness_form_returns = It must give a value when it is used.
# The list of semantics that stands beside the task.
witness_compared = { $semantics }
witness_does_not_run = This does not run: { $reason }.
witness_agree = They agree on this program: each gives `{ $result }`.
witness_no_value = They differ, but { $semantics } gives `{ $result }`, and each must give a value.
witness_gives_function = They differ, but a function does not count as a result here. Call it, and see whether they still differ.
witness_not_by_arguments = They differ, but not because of the order of a call’s arguments.
witness_undecided = One run meets a limit, and may be only slow, so this is left for a person. Use a program that ends sooner, or that plainly repeats itself.
witness_sample_undecided = the sample is not proved to solve the exercise, since one of its runs may be only slow; use one that ends, or that comes back to a state
witness_differ = They differ on this program.
witness_accepted = The checker accepts this program, with the type `{ $found }`.
witness_checker_gives_up = The checker neither accepts nor rejects this program: { $cause }.
witness_rightly_rejected = The checker is right to reject this program: it ends in `{ $result }`.
witness_incomplete = The checker rejects it, and it runs to a value.
witness_rejected = The checker rejects this program: { $cause }.
witness_wraps = An integer wraps around in this run, and the types promise nothing about such runs.
witness_unsound = It is well typed, and it fails.
witness_allowed = It is well typed, but it ends in `{ $result }`, which the types do not rule out.
witness_has_type = It has that type.
witness_other_type = This program has the type `{ $found }`.
witness_no_type = This program has no type: { $cause }.
witness_never_returns = It has that type, but it gives no value. A program that never returns can have any type.
witness_never_returns_when_used = It has that type, but it gives no value when it is used, as in `{ $example }`. A program that never returns can have any type.

## program

program_no_cases = a `program` exercise needs cases
program_no_cases_hint = add `[[cases]]`, each with an `input` and an `output`
program_no_output = a case has no `output`
program_no_output_hint = add what the program must give
program_bad_arguments = this `input` cannot be the arguments of a function
program_bad_arguments_hint = use `given = "n=3"`
draw_malformed = `{ $pattern }` is not a pattern
draw_malformed_hint = write `{"{"}1..9{"}"}` for a number, `{"{"}a|b{"}"}` for a choice, and `*2..5` after either to repeat it
draw_too_long = `{ $pattern }` could give more than { GROUPED($most) } bytes
draw_too_long_hint = repeat less
draw_needs_sample = the outputs of further cases come from the sample solution
draw_needs_sample_hint = add `solution`, or remove `draw`
draw_gives_nothing = these patterns give no further case
draw_gives_nothing_hint = draw new inputs on which the sample ends soon, and with no error
program_branch_untried = no case takes the sample’s branch `{ $branch }`, so an answer that is wrong there passes; add a case that takes it
program_task = Write a program that passes every case.
program_form =
    { $function ->
        [yes] Write a function in { $language }.
       *[no] Write a program in { $language }.
    } { $count ->
        [one] It is run on 1 case.
       *[other] It is run on { GROUPED($count) } cases.
    }
program_example = { $input }  gives  { $output }
program_correct = It passes every case.
program_fails =
    { $total ->
        [one] It passes { $passed } of 1 case.
       *[other] It passes { $passed } of { GROUPED($total) } cases.
    } The first to fail has `{ $input }`.
program_fails_without_input =
    { $total ->
        [one] It passes { $passed } of 1 case.
       *[other] It passes { $passed } of { GROUPED($total) } cases.
    } The first to fail has no input.
program_stops = The run stops: { $cause }.
program_stops_at = The run stops at { $place }: { $cause }.
# The headings of the two outputs that are compared.
program_expected = expected
program_yours = yours

## compile. $given is a setting of the free names.

compile_incomplete_case = a case does not give every free name a value
compile_constant = the value does not depend on a free name, so a constant would pass
compile_constant_hint = use a free name, or add `[[cases]]` with a `given` that changes the value
compile_branch_untried = no trial takes the branch `{ $branch }`, so a listing that is wrong there passes; add `[[cases]]` with a `given` that takes it
compile_task = Write CIL that computes this expression, whatever the values of its free names.
compile_form = Write one instruction to a line, and leave the value on the stack. Load a free name by its name or by its number.
compile_correct =
    { $trials ->
        [one] It agrees with the expression on all 1 trial.
       *[other] It agrees with the expression on all { GROUPED($trials) } trials.
    }
compile_invalid = On line { $line }, { $cause }.
compile_too_slow = it takes too long to compare with the expression
compile_stops = With `{ $given }` it stops on line { $line }: { $cause }.
compile_does_not_finish = With `{ $given }` it does not finish: { $cause }.
compile_leaves_nothing = With `{ $given }` it leaves nothing on the stack.
# $count is at least 2.
compile_leaves_more = With `{ $given }` it leaves { $count } values on the stack, where the expression has one.
compile_fails_otherwise = With `{ $given }` the expression divides by zero, and the listing fails in another way, on line { $line }: { $cause }.
compile_must_fail = With `{ $given }` it gives { $result }, where the expression divides by zero.
compile_differs = With `{ $given }` it gives { $result }, where the expression is { $wanted }.
compile_wraps = An integer wraps around in this trial.
