## Type errors

type_mismatch = expected { $expected }, found { $found }
type_rules_unknown = there are no rules `{ $name }`
type_no_rule = no rule fits this term
type_too_much_work = typing takes more than { GROUPED($limit) } steps
type_too_much_work_hint = make the types smaller
type_no_function_hint = define it with `fun`
type_unbound_hint = declare it, or give it a value with `given`
type_unannotated = `{ $name }` has no type annotation
type_unannotated_hint = annotate each method in full, as in `add(k: Num): Num = …`
type_no_method_hint = call a method that the receiver's type lists
type_infinite_hint = these are equal only if a type contains itself, and none does
type_not_callable_hint = call a function, with one argument for each parameter
type_divisor_hint = a divisor must be `POS` or `NEG`, so that it cannot be zero
type_rule_hint = the rule { $rule } needs that here

## What a rule expected, or found. Each stands where a type would.

type_wanted_subtype = a subtype of { $of }
type_wanted_function =
    { $count ->
        [one] a function of 1 parameter
       *[other] a function of { GROUPED($count) } parameters
    }
type_wanted_in_scope =
    { $function ->
        [yes] a function in scope
       *[no] a name in scope
    }
type_wanted_comparable = integers or booleans to compare
type_wanted_table_entry = operands that the table of `{ $operator }` has a rule for
type_wanted_annotation = an annotation on `{ $name }`
type_found_no_annotation = none
type_wanted_method = an object with the method `{ $name }`

## Words in the printed rules and in derivations

# Follows a premise that stands for several; $index is a letter.
rule_for_each = (each { $index })
# Stands between an object type and one of its methods.
rule_has = has
# A side condition on the type of a receiver.
derivation_has_method = has { $name }: { $method }
derivation_more_entries = { $count } more
rule_remark_bool = `b` is `true` or `false`
rule_remark_arith = `op` is one of `+ - * / %`
rule_remark_order = `op` is one of `< <= > >=`
rule_remark_equal = `op` is `==` or `!=`
rule_remark_logic = `op` is `&&` or `||`
rule_remark_annotation = an annotation on `xᵢ` fixes `Tᵢ`
rule_remark_program = `Γ′` is `Γ` with each `fⱼ : (Usⱼ) -> Rⱼ`
rule_remark_table = `T` is in row `T₁` and column `T₂` of the table of `op`
rule_remark_first_untyped = `e₁` is not typed
rule_remark_second_untyped = `e₂` is not typed
rule_remark_unannotated = where `xᵢ` has no annotation, `Tᵢ` is `Sᵢ`
rule_remark_subtype = each type is below itself, each sign is below `ANY`, and functions are contravariant
rule_remark_object = `Γ′` is `Γ` with each `xᵢ : Tᵢ`, and `self : T`
rule_remark_not = `!e` has this rule too
rule_remark_deref = `*e` has this rule too
rule_remark_def = `def` is a `decl` for each name, or a `declrec` if its `fun` uses it; an annotation on `xᵢ` fixes `Tᵢ`

## The operator `!` of calci

type_wanted_cell_or_boolean = a reference or a boolean
type_bang_hint = `!` reads a cell that `new` made, or negates a boolean
