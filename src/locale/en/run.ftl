## The name of a semantics in a sentence, as in "under static scope"

scope_subst = substitution
scope_naive = naive substitution
scope_dynamic = dynamic scope
scope_static = static scope
scope_stack = the stack discipline
scope_flat = one flat table
scope_isolated = isolated scope
scope_snapshot = snapshot scope
scope_cil = compilation to CIL
# $semantics is one of the names above, perhaps with other modifiers already.
modifier_value = { $semantics } by value
modifier_name = { $semantics } by name
modifier_need = { $semantics } by need
modifier_ref = { $semantics } by reference
modifier_rtl = { $semantics } from right to left
modifier_propagate = { $semantics } with exceptions as values
modifier_unchecked = { $semantics } without checks
modifier_lenient = { $semantics } with lenient calls
modifier_seq = { $semantics } with sequential declarations
modifier_eager = { $semantics } with no short circuit
modifier_right = { $semantics } grouping to the right

## What sets a semantics apart, shown under its name

scope_subst_summary = values replace names
scope_naive_summary = substitution with no renaming
scope_dynamic_summary = a body sees its caller's names
scope_static_summary = a body sees where it was written
scope_stack_summary = frames die on return
scope_flat_summary = each binding overwrites the last
scope_isolated_summary = a body sees only its parameters
scope_snapshot_summary = an object copies outer variables
scope_cil_summary = compiled, then executed
modifier_name_summary = arguments run at each use
modifier_need_summary = arguments run once at most
modifier_ref_summary = a variable argument is shared
modifier_rtl_summary = operands run right to left
modifier_propagate_summary = exceptions are values
modifier_unchecked_summary = type errors are undefined
modifier_lenient_summary = any number of arguments will do
modifier_seq_summary = each binding sees those before it
modifier_eager_summary = both sides of && and || always run
modifier_right_summary = 5 - 2 - 1 is 5 - (2 - 1)
semantics_summaries = { $first }; { $second }

## A semantics that is unknown, or does not apply

semantics_none = name a semantics, such as `static`
semantics_unknown = there is no semantics `{ $name }`
semantics_is_modifier = it is a modifier, as in `static:{ $name }`
semantics_unknown_modifier = there is no modifier `{ $name }`
semantics_wrong_language = `{ $name }` applies to { $languages }, not to { $language }
semantics_wrong_scope = `{ $modifier }` modifies { $scopes }, not `{ $scope }`
semantics_name_and_need = an argument is passed by `name` or by `need`, not both

## Given names

given_form = write integers or booleans, as in `y=10, ok=true`
given_not_a_name = `{ $word }` is not a name
given_no_value = `{ $name }` has no 32-bit value
given_twice = `{ $name }` is given twice
given_twice_hint = keep one
given_too_many = more than { GROUPED($limit) } names are given
given_too_many_hint = leave some out

## Why a run has no value

# $kind is the name of the error, which is not translated.
run_failure = { $kind }: { $cause }
run_division_by_zero = division by zero
run_quotient_overflows = the quotient does not fit in 32 bits
run_no_console = an expression has no console
limit_steps = no result after { GROUPED($steps) } steps; the option `steps` raises this limit
limit_call_depth = more than { GROUPED($limit) } calls in progress
limit_memory = more than { $limit } MiB of data
limit_output = more than { $limit } MiB of output
limit_closed_output = the output was closed
limit_recording = the run is too long to record
limit_endless = the run comes back to where it has been, so it never ends

## Run-time errors of the expression languages

name_not_in_scope = `{ $name }` is not in scope
no_such_function = there is no function `{ $name }`
# $left, $right and $found each describe a value, as below.
run_wrong_operands =
    { $equality ->
        [yes] `{ $operator }` takes two integers or two booleans, not { $left } and { $right }
       *[no] `{ $operator }` takes two integers, not { $left } and { $right }
    }
run_not_boolean = `{ $operator }` takes a boolean, not { $found }
run_not_function = only a function can be called, not { $found }
run_not_object = only an object has methods, not { $found }
run_no_method = the object has no method `{ $name }`
run_arity =
    { $wanted ->
        [one] this call needs 1 argument, and has { $passed }
       *[other] this call needs { GROUPED($wanted) } arguments, and has { $passed }
    }
run_dangling = the search for `{ $name }` meets a frame that has been popped
value_integer = the integer { $number }
value_boolean = the boolean { $truth }
value_function = a function
value_object = an object
value_cell = a reference
run_not_cell = `{ $operator }` takes a reference, not { $found }
run_not_cell_or_boolean = `!` takes a reference or a boolean, not { $found }
