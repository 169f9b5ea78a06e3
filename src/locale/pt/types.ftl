## Erros de tipo

type_mismatch = esperava-se { $expected }, mas encontrou-se { $found }
type_rules_unknown = não existem as regras `{ $name }`
type_no_rule = nenhuma regra se aplica a este termo
type_too_much_work = a { -typing } leva mais de { GROUPED($limit) } passos
type_too_much_work_hint = use tipos menores
type_no_function_hint = defina-a com `fun`
type_unbound_hint = declare-o, ou dê-lhe um valor com `given`
type_unannotated = `{ $name }` não tem anotação de tipo
type_unannotated_hint = anote cada método por inteiro, como em `add(k: Num): Num = …`
type_no_method_hint = chame um método que conste do tipo do objeto
type_infinite_hint = só seriam iguais se um tipo se contivesse a si próprio, o que nunca acontece
type_not_callable_hint = chame uma função, com um argumento para cada parâmetro
type_divisor_hint = um divisor tem de ser `POS` ou `NEG`, para que não possa ser zero
type_rule_hint = é o que a regra { $rule } exige aqui

## O que uma regra esperava, ou encontrou

type_wanted_subtype = um subtipo de { $of }
type_wanted_function =
    { $count ->
        [1] uma função de 1 parâmetro
       *[other] uma função de { GROUPED($count) } parâmetros
    }
type_wanted_in_scope =
    { $function ->
        [yes] uma função visível
       *[no] um nome visível
    }
type_wanted_comparable = um inteiro ou um booleano para comparar
type_wanted_table_entry = um par de operandos com regra na tabela de `{ $operator }`
type_wanted_annotation = uma anotação em `{ $name }`
type_found_no_annotation = o nome sem ela
type_wanted_method = um objeto com o método `{ $name }`

## Palavras das regras impressas e das derivações

rule_for_each = (cada { $index })
rule_has = tem
derivation_has_method = tem { $name }: { $method }
derivation_more_entries = mais { $count }
rule_remark_bool = `b` é `true` ou `false`
rule_remark_arith = `op` é um de `+ - * / %`
rule_remark_order = `op` é um de `< <= > >=`
rule_remark_equal = `op` é `==` ou `!=`
rule_remark_logic = `op` é `&&` ou `||`
rule_remark_annotation = uma anotação em `xᵢ` fixa `Tᵢ`
rule_remark_program = `Γ′` é `Γ` com cada `fⱼ : (Usⱼ) -> Rⱼ`
rule_remark_table = `T` está na linha `T₁` e na coluna `T₂` da tabela de `op`
rule_remark_first_untyped = `e₁` não é { -typed-feminine }
rule_remark_second_untyped = `e₂` não é { -typed-feminine }
rule_remark_unannotated = se `xᵢ` não tiver anotação, `Tᵢ` é `Sᵢ`
rule_remark_subtype = cada tipo é subtipo de si próprio, cada sinal é subtipo de `ANY`, e as funções são contravariantes
rule_remark_object = `Γ′` é `Γ` com cada `xᵢ : Tᵢ`, e `self : T`
rule_remark_not = `!e` também tem esta regra
rule_remark_deref = `*e` também tem esta regra
rule_remark_def = `def` é um `decl` para cada nome, ou um `declrec` se a sua `fun` o usar; uma anotação em `xᵢ` fixa `Tᵢ`

## O operador `!` de calci

type_wanted_cell_or_boolean = uma referência ou um booleano
type_bang_hint = `!` lê uma célula criada por `new`, ou nega um booleano
