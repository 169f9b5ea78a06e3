## Exercises and exams in a defined language

fact_start = start
fact_missing = missing rules
ruled_language_hint = write the path of the definition from the folder of this file
ruled_foreign_field = `{ $field }` means nothing in { $language }, which is a defined language
ruled_needs_built_in = a `{ $kind }` exercise needs a built-in language
ruled_two_semantics_hint = name two of the definition’s semantics in `with`
ruled_result_unwritable = the answer is too large to write down, or does not read back
ruled_not_a_result = it is a term, but not of the sort that the rules give
ruled_no_errors = a run in this language has no errors of its own, and can only be stuck
ruled_predict_form = Write the result as the rules give it, or `stuck` if they give none, or `loops`.
ruled_predict_wrong = The rules do not give that. Follow them one at a time, and check every premise.
ruled_typing_form = Write a type, with `'a` for what nothing constrains, or `no type`.
ruled_typing_loose = The rules allow that type, but they give another first, which says more. Write `'a` for what nothing constrains.
ruled_witness_loses_type = It is well typed, and one of its steps loses its type.
ruled_reduce_needs_steps = this exercise has no semantics that takes steps
ruled_reduce_needs_steps_hint = name one whose goal has a star, as in `e -->* v`
ruled_reduce_form = Write the term after each step on a line of its own. If no rule applies to a term that is not a result, end with `stuck`.
ruled_reduce_rule = Step { $step } gives the right term, but { $rule } is not the rule that rewrites its redex.
ruled_case_unreadable = the program of this case cannot be read: { $cause }
ruled_case_hint = write what follows the answer, or a program with `ANSWER` in its place
ruled_generate_clash = no program of about { $nodes } nodes was found on which all these semantics differ
ruled_two_definitions = the exam has two different definitions called `{ $name }`
ruled_two_definitions_hint = rename one of the files
ruled_record_lacks = the record has no definition called `{ $name }`

## derive

ruled_derive_task =
    { $what ->
        [step] Write a derivation of the first step that this program takes under { $semantics }.
       *[result] Write a derivation of the result of this program under { $semantics }.
    }
ruled_derive_form = Write one judgment to a line, the conclusion first and its premises indented under it. Write each in full, with `{"{}"}` for an empty map, and leave side conditions out. A line may end with the name of its rule, in square brackets.
ruled_derive_rival = It is a derivation by the rules of `{ $other }`.
ruled_derivation_unwritable = this program has no derivation that is short enough to write down
ruled_derivation_unwritable_hint = use a small program to which the rules apply
ruled_side_condition = a side condition has no line of its own
ruled_no_derivation = the rules derive nothing for this program
ruled_wrong_goal = the conclusion must be about the whole program, `{ $program }`, as a run starts it
ruled_not_first = every step follows a rule, but the rules are tried in order, and give another result first
ruled_no_rule = no rule has a conclusion of this form
ruled_other_rule = the rule { $rule } has no conclusion of this form
ruled_premise_count =
    { $count ->
        [0] the rule { $rule } has no judgment among its premises
        [one] the rule { $rule } needs 1 premise, indented under this line
       *[other] the rule { $rule } needs { $count } premises, indented under this line
    }
ruled_premise_missing =
    { $count ->
        [one] the rule { $rule } needs the premise { $premise }, and line { $lines } is not that
       *[other] the rule { $rule } needs the premise { $premise }, and lines { $lines } do not supply it
    }
ruled_condition_fails = the condition { $premise } of the rule { $rule } does not hold
ruled_wrong_result = the rule { $rule } gives another result from these premises

## define

define_needs_defined = a `define` exercise needs a defined language
define_needs_defined_hint = set `language` to the name or the path of a `.sem` file
define_needs_rules = a `define` exercise needs the rules that it asks for
define_needs_rules_hint = name rules of the language in `missing`, or write rules that it lacks in `solution`
define_one_system = a `define` exercise is about one semantics or one type system
define_one_system_hint = keep either `with` or `rules`
define_unused = no program was found on which these rules make a difference
define_unused_hint = name the semantics that uses them in `with`, or the type system in `rules`
define_faulty_sample = line { $line } of the sample: { $cause }
define_only_rules = only rules can be added
define_name_taken = the language already has a rule called `{ $name }`
define_too_many = there are more than { $most } rules
define_rules_hint = write only the missing rules, each with a new name after its bar
define_hint = Hint: { $hint }.
define_task = Write the rules that `{ $system }` lacks.
define_form = Write each rule as its premises, one to a line, then `--- Name`, then its conclusion, with a blank line between rules. They are tried on { GROUPED($count) } programs.
define_correct = On every program, these rules give all that they must and nothing else.
define_other_result = The smallest program on which they fail is `{ $program }`: they give `{ $found }`, and must give `{ $due }`.
define_too_little = The smallest program on which they fail is `{ $program }`: they must give `{ $due }`, and do not.
define_too_much =
    { $typing ->
        [yes] The smallest program on which they fail is `{ $program }`: they give it the type `{ $found }`, and it must have none.
       *[no] The smallest program on which they fail is `{ $program }`: they give `{ $found }`, and it must be stuck.
    }
define_also_gives = The smallest program on which they fail is `{ $program }`: besides the right result, they allow `{ $found }`.
define_also_stuck = The smallest program on which they fail is `{ $program }`: they also let it step to a term that is stuck.
define_never_stuck = The smallest program on which they fail is `{ $program }`: some order of its steps must get stuck, and none does.
define_endless = The smallest program on which they fail is `{ $program }`: with them, its run does not end.
define_rule_in_page = the page of the exercise { $exercise } holds the rule `{ $rule }` that it asks for, since another block or exercise there is in the whole language; move the exercise, or take the rule out of the definition and give it as `solution`
