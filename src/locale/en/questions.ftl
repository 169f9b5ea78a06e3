## `choice`

choice_count = a `choice` exercise has from 2 to { $most } options
choice_count_hint = write `options = ["…", "…"]`
choice_empty = an option is empty
choice_repeated = the option `{ $option }` is given twice
choice_like_a_letter = the option `{ $option }` would be taken for the letter of an option
choice_like_a_letter_hint = put it between backticks, or add a word to it
choice_no_such_option = `{ $right }` is none of the options
choice_no_such_option_hint = give the letter of the right option, as in `right = "B"`, or its text
choice_two_ways = `{ $right }` is the text of one option and the letter of another, `{ $lettered }`
choice_two_ways_hint = copy the right option as it stands in `options`, with its backticks
choice_form = Write the letter of one option.
choice_correct = That is the right option.
choice_wrong = That is not the right option.
choice_unreadable = it does not name one option

## `open`

open_needs_exam = an `open` question needs a person to mark it
open_needs_exam_hint = keep it in the folder `exams`, for an exam to use
open_marked_by_hand = A person marks this question.

## `predict` under several semantics

predict_each_repeated = `{ $semantics }` is named twice
predict_each_task = What is the result of this program under each of { $names }?
predict_each_form = Give each semantics a line, as in `{ $first }: …`.
predict_each_unreadable = it does not give one result for each semantics
predict_each_correct = Every result is right.
predict_each_wrong = `{ $semantics }` does not give that.
# $feedback is one or more whole sentences.
predict_each_feedback = For `{ $semantics }`: { $feedback }

## `compile` with no free names

compile_closed_task = Write the CIL that a compiler would generate for this expression, with no optimisation.
compile_closed_form = Write one instruction to a line, and leave the value on the stack.
compile_closed_correct = It computes the expression, and still does when their constants are changed.
compile_closed_doubtful = It leaves the right value, but does not follow the expression operation by operation, so a person must judge it.
compile_closed_wrong = It does not leave just the expression's value on the stack.
