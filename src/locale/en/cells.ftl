## The cells of calci in figures. A cell is named ℓ1, ℓ2 and so on.

env_cell_title = cell
env_key_reference = a reference to a cell
env_value_reference = a reference to { $cell }
env_allocates = `{ $code }` makes the cell { $cell }, which holds { $value }.
env_reads_cell = `{ $code }` reads the cell { $cell }, which holds { $value }.
env_writes_cell = `{ $code }` writes to the cell { $cell }, which now holds { $value }.
trace_store =
    { $is_new ->
        [yes] a new cell { $cell } holds { $value }
       *[no] { $cell } now holds { $value }
    }
steps_output = **Output:** `{ $output }`.

## Where two runs part over a cell. $at and $source are quotations with their places.

# A value.
divergence_reference = a reference to the cell made at { $place }
divergence_other_cell = { $at } writes to the cell made at { $first_place } under **{ $first_semantics }** but to the one made at { $second_place } under **{ $second_semantics }**.
divergence_read = { $at } reads { $first_value } under **{ $first_semantics }** (put there by { $first_source }) but { $second_value } under **{ $second_semantics }** (put there by { $second_source }).
divergence_effect_count =
    { $at } runs { $first_count ->
        [one] once
       *[other] { GROUPED($first_count) } times
    } under **{ $first_semantics }** but { $second_count ->
        [one] once
       *[other] { GROUPED($second_count) } times
    } under **{ $second_semantics }**.
divergence_effect_order = { $first } comes first under **{ $first_semantics }** but { $second } does under **{ $second_semantics }**.
divergence_effects_why = The effects of an argument or binding happen when it is evaluated: by value, once, before it is passed; by need, at its first use; by name, at each use, so that `new` makes another cell each time.

## Exercises in calci

predict_task_output_and_value = What does this program print, and what does it then give, under { $semantics }?
predict_form_output_and_value = Write each value that it prints, and last its own value or the kind of its error (as in `error: overflow`). A reference is `<ref>`, and a function `<fun>`.
predict_form_with_cells = Write an integer, a boolean, `<ref>`, a function in full, the kind of an error (as in `error: overflow`), `stuck`, or `loops`.
predict_function_with_cell = the result is a function that holds a cell, which no answer can write
predict_function_with_cell_hint = call the function, and ask for what it gives
reduce_form_cells = Call the cells `l1`, `l2` and so on, in the order they are made, and leave out the store.
