## Where two runs first part
##
## A semantics is a name such as "static scope", and a place is a line and a column such as 2:21.
## $at, $user and $argument are quotations, as `divergence_quote` makes them.

divergence_quote = `{ $code }` at { $place }
divergence_several_ways = `{ $first }` and `{ $second }` differ in several ways; here is one that matters.
# Tags beside a place in the program.
divergence_tag_popped = popped
divergence_tag_both = both

## A name that means something else

# Values.
divergence_argument = the argument `{ $code }`
divergence_object = the object made at { $place }
divergence_lookup =
    { $at } is { $first_finding ->
        [unbound] unbound under **{ $first_semantics }**
        [dangling] dangling under **{ $first_semantics }** (the search meets the frame made at { $first_place }, which has been popped)
        [given] { $first_value } under **{ $first_semantics }** (given)
        [captured] { $first_value } under **{ $first_semantics }** (captured by the `{ $name }` declared at { $first_place })
       *[declared] { $first_value } under **{ $first_semantics }** (declared at { $first_place })
    } but { $second_finding ->
        [unbound] unbound under **{ $second_semantics }**
        [dangling] dangling under **{ $second_semantics }** (the search meets the frame made at { $second_place }, which has been popped)
        [given] { $second_value } under **{ $second_semantics }** (given)
        [captured] { $second_value } under **{ $second_semantics }** (captured by the `{ $name }` declared at { $second_place })
       *[declared] { $second_value } under **{ $second_semantics }** (declared at { $second_place })
    }.
divergence_lookup_one_given = { $at } is { $first_value } under **{ $first_semantics }** but { $second_value } under **{ $second_semantics }**.
divergence_lookup_one_binder = { $at } is { $first_value } under **{ $first_semantics }** but { $second_value } under **{ $second_semantics }** (both declared at { $place }).
divergence_assignment =
    The assignment to { $at } changes the variable { $first_origin ->
        [given] given
       *[declared] declared at { $first_place }
    } under **{ $first_semantics }** but the one { $second_origin ->
        [given] given
       *[declared] declared at { $second_place }
    } under **{ $second_semantics }**.

## What a mistaken semantics does with a name. Each follows "38 is what dynamic scope gives:".

divergence_finds_nothing = it finds no live binding for { $at }.
divergence_takes_given = it takes { $at } from outside the program (given).
divergence_takes =
    it takes { $at } from { $source ->
        [caller] a caller
        [capture] a binder that captures it
        [table] the latest binding made anywhere
        [copy] the object's copy
       *[text] the text around it
    } (declared at { $place }).

## How each scope rule gives a name its meaning

divergence_rule_subst = Substitution renames a binder before it can capture a name.
divergence_rule_naive = Naive substitution renames nothing, so a free name that it carries under a binder is captured.
divergence_rule_enclosed = Substitution replaces a name only in the text that its binder encloses.
divergence_rule_dynamic = Dynamic scope looks where the code was called from.
divergence_rule_latest_live = Dynamic scope takes the latest binding that is still live.
divergence_rule_static = Static scope looks where the code was written.
divergence_rule_stack = An ordinary stack pops a frame when its declaration or call ends, even if a closure still needs it.
divergence_rule_flat = One flat table keeps the latest value of each name, and restores nothing.
divergence_rule_isolated = An isolated body sees nothing that was declared outside it.
divergence_rule_snapshot = A snapshot is copied when the object is made, so the copy and the variable go their own ways.
divergence_rule_shared = An object shares the variables around it.

## How arguments are passed

divergence_eager =
    { $argument } is evaluated before it is passed under **{ $eager }**, and { $fate ->
        [raises] raises a division by zero
        [value] there the run gives `{ $result }`
        [finished] there the run finishes
        [error] there the run fails with `{ $result }`
        [stuck] there the run gets stuck
        [steps] there the run uses up its steps
        [depth] there the run recurses too deeply
        [memory] there the run outgrows its memory
        [endless] there the run never ends
       *[inapplicable] there the run does not start
    }; under **{ $lazy }** { $is_used ->
        [yes] it waits until it is needed, by { $user }.
       *[no] it is never evaluated.
    }
divergence_eager_why = By value, every argument and binding is evaluated, needed or not. By name or by need, only a use evaluates it.
divergence_repeated =
    { $argument } is evaluated { $seldom ->
        [one] { $seldom } time
       *[other] { GROUPED($seldom) } times
    } under **{ $other }** but at least { $often ->
        [one] { $often } time
       *[other] { GROUPED($often) } times
    } under **{ $lazy }**, where the run { $fate ->
        [steps] uses up its steps
        [depth] recurses too deeply
        [memory] outgrows its memory
       *[endless] never ends
    }.
divergence_repeated_why = By name, an argument is evaluated again at each use.
divergence_captured_why = By name, an argument is substituted unevaluated, free names and all, and naive substitution lets a binder capture them.
divergence_sharing_why = By reference, a parameter and its argument share one cell, so the assignment to { $at } changed both. By value, the parameter is a copy.

## What runs next

divergence_order =
    The run { $first_fate ->
        [fails] reaches { $first_at } and fails with `{ $first_result }`
        [sticks] reaches { $first_at } and gets stuck
        [handled] reaches { $first_at } and leaves for a handler
        [value] gives `{ $first_result }`
        [finished] finishes
        [steps] uses up its steps
        [depth] recurses too deeply
        [memory] outgrows its memory
        [endless] never ends
       *[inapplicable] does not start
    } under **{ $first_semantics }**, but { $second_fate ->
        [fails] reaches { $second_at } and fails with `{ $second_result }`
        [sticks] reaches { $second_at } and gets stuck
        [handled] reaches { $second_at } and leaves for a handler
        [value] gives `{ $second_result }`
        [finished] finishes
        [steps] uses up its steps
        [depth] recurses too deeply
        [memory] outgrows its memory
        [endless] never ends
       *[inapplicable] does not start
    } under **{ $second_semantics }**.
divergence_order_why = Operands and arguments are evaluated in the opposite order, and here the order shows.
divergence_divides_by_zero = { $at } divides by zero.
divergence_propagation =
    What stands beside it is skipped under **{ $jumping }** but still evaluated under **{ $valued }**, where the run { $fate ->
        [fails] reaches { $at } and fails with `{ $result }`
        [sticks] reaches { $at } and gets stuck
        [value] gives `{ $result }`
        [finished] finishes
        [steps] uses up its steps
        [depth] recurses too deeply
        [memory] outgrows its memory
        [endless] never ends
       *[inapplicable] does not start
    }.
divergence_propagation_why = An exception that is control jumps to its handler. One that is a value is passed on only after the other operands have been evaluated.
divergence_lenient = { $at } is the error `{ $error }` under **{ $strict }** but goes ahead under **{ $lax }**.
divergence_lenient_why = A lenient call drops extra arguments and takes 0 for missing ones.
divergence_unchecked = { $at } is the error `{ $error }` under **{ $strict }** but has no meaning at all under **{ $lax }**.
divergence_unchecked_why = No rule applies to it. A checked semantics adds a rule that reports this; without one the run is stuck.

## How the runs end

# A detail is a quotation or code.
divergence_functions =
    Both results are functions. In them, { $at } { $first_state ->
        [captured] is captured by { $first_detail }
        [bound] is bound by { $first_detail }
        [free] stays free
        [same] stays { $first_detail }
       *[changed] has become { $first_detail }
    } under **{ $first_semantics }** but { $second_state ->
        [captured] is captured by { $second_detail }
        [bound] is bound by { $second_detail }
        [free] stays free
        [same] stays { $second_detail }
       *[changed] has become { $second_detail }
    } under **{ $second_semantics }**.
divergence_functions_passed_why = A function keeps its arguments as they were passed: evaluated by value, unevaluated otherwise.
divergence_functions_bare_why = A function is bare code under **{ $semantics }**: it keeps no environment.
divergence_outcomes =
    The run { $first_fate ->
        [value] gives `{ $first_result }`
        [finished] finishes
        [error] fails with `{ $first_result }`
        [stuck] gets stuck
        [steps] uses up its steps
        [depth] recurses too deeply
        [memory] outgrows its memory
        [endless] never ends
       *[inapplicable] does not start
    } under **{ $first_semantics }** but { $second_fate ->
        [value] gives `{ $second_result }`
        [finished] finishes
        [error] fails with `{ $second_result }`
        [stuck] gets stuck
        [steps] uses up its steps
        [depth] recurses too deeply
        [memory] outgrows its memory
        [endless] never ends
       *[inapplicable] does not start
    } under **{ $second_semantics }**.
divergence_too_long_why = The runs are too long to follow to the end, and no name differs in the part that was followed.
divergence_blameless_why = No one use of a name is to blame.

## How a program is read

divergence_sequence_why = The bindings of one `decl` are simultaneous: none sees another. Taken in sequence, each sees those before it.
divergence_grouping = { $at } is read as `{ $leftward }` under **{ $left }** but as `{ $rightward }` under **{ $right }**.
# Follows "4 is what static scope grouping to the right gives:".
divergence_groups = it reads { $at } as `{ $grouped }`.
divergence_grouping_why = Operators of one level group to the left. A parser that takes the whole rest of a chain as its right operand groups them to the right.
divergence_short_circuit =
    { $left } is `{ $decisive }`, so { $right } is skipped under **{ $short }**. Under **{ $eager }** it is evaluated anyway, and { $harm ->
        [raises] raises a division by zero
        [writes] changes the store
        [prints] prints
        [fails] the run fails with `{ $error }`
       *[stopped] the run meets a limit
    }.
divergence_short_circuit_why = `&&` and `||` evaluate their right operand only if the left one leaves the result open.
