## Let-polymorphism

type_rules_foreign = { $language } has no rules `{ $name }`
type_rules_foreign_hint = leave `rules` out, or use { $languages }
type_too_long = the type is longer than { GROUPED($limit) } characters
type_needs_polymorphism = the compiler uses simple types, and this program needs polymorphism ({ $cause })
type_needs_polymorphism_hint = declare a copy of the function for each type that it is used at
rules_poly_title = Polymorphic types of { $language }
rule_remark_inst = `inst` puts any types for the variables that `∀` binds
rule_remark_gen = if `eᵢ` is a `fun`, a name or a literal, `gen` binds with `∀` variables of `Tᵢ` that are not free in `Γ`; otherwise `Sᵢ` is `Tᵢ`
rule_remark_gen_def = if `eᵢ` is a `fun`, a name or a literal, `gen` binds with `∀` variables of `Tᵢ` that are not free in `Γ`; otherwise `Sᵢ` is `Tᵢ`. The checker binds none that an undecided `!` mentions. `def` is a `decl` for each name, or a `declrec` if its `fun` uses it
rule_remark_gen_rec = each `xᵢ` has one type inside the functions, and a scheme only in `e`
# A side condition in a derivation.
derivation_restricted = no gen: { $name } is not bound to a value

## Type schemes in answers

scheme_malformed = a scheme is written as in `forall 'a 'b. 'a -> 'b`
typing_scheme_open = That scheme leaves a variable unbound. Bind them all, or write the type with no `forall`.
typing_scheme_restricted = Only the type of a value is generalised, and this program is not a `fun`, a name or a literal.
typing_scheme_unexpected = only a `fun`, a name or a literal is given a scheme, so write the type with no `forall`
derive_form_schemes = A context may give a name a scheme, as in `f : forall 'a. 'a -> int`.
derive_scheme_in_judgment = a scheme belongs in a context, and after `|-` a term has a type with no `forall`
derive_context_overgeneralises = the context gives `{ $name }` too general a scheme
derive_premise_overgeneralises = by the rule { $rule }, the context on line { $line } gives `{ $name }` too general a scheme: only a declaration generalises, for its body, the type of a value, over variables that are not free in its context

## The `equations` view

view_about_equations = The equations of type inference, and unification solving them step by step
# $names is a list such as `f : 'f` and `x : 'x`.
equations_assume = Assume { $names }.
equations_none = The rules ask for no equation that needs solving.
equations_posed_title = Equations
equations_needed = We need
equations_cause = Because of
equations_by_rule = `{ $term }`, in the rule { $rule }
equations_by_operand = `{ $term }`, given its operand
equations_by_default = `{ $term }`, as nothing else decides
equations_generalised = Generalisation, with the equations above solved
equations_instantiated = A fresh instance, for the use at { $place }
equations_solved_title = Unification
equations_so_far = With what is known
equations_step = Step
equations_drop = Equal already
equations_split = Equate the parts
equations_bind = Replace `{ $variable }` by `{ $value }`
equations_clash = **Clash:** no replacement makes these equal
equations_occurs = **Occurs check:** `{ $variable }` is a part of `{ $value }`
equations_has_type = **Well typed.** The solution turns the program’s type `{ $before }` into `{ $ty }`.
equations_solution = In the solution, { $names }.
equations_unsolvable = **Ill typed**, at { $place }: equation { $number } cannot be solved, and inference stops there.
