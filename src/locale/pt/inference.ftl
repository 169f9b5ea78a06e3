## Polimorfismo das declarações

type_rules_foreign = { $language } não tem as regras `{ $name }`
type_rules_foreign_hint = omita `rules`, ou use { $languages }
type_too_long = o tipo tem mais de { GROUPED($limit) } caracteres
type_needs_polymorphism = o compilador usa tipos simples, e este programa precisa de polimorfismo ({ $cause })
type_needs_polymorphism_hint = declare uma cópia da função para cada tipo com que é usada
rules_poly_title = Tipos polimórficos de { $language }
rule_remark_inst = `inst` põe quaisquer tipos no lugar das variáveis que `∀` liga
rule_remark_gen = se `eᵢ` for uma `fun`, um nome ou um literal, `gen` liga com `∀` variáveis de `Tᵢ` que não estejam livres em `Γ`; caso contrário, `Sᵢ` é `Tᵢ`
rule_remark_gen_def = se `eᵢ` for uma `fun`, um nome ou um literal, `gen` liga com `∀` variáveis de `Tᵢ` que não estejam livres em `Γ`; caso contrário, `Sᵢ` é `Tᵢ`. O verificador não liga as que um `!` ainda indeciso mencione. `def` é um `decl` para cada nome, ou um `declrec` se a sua `fun` o usar
rule_remark_gen_rec = cada `xᵢ` tem um só tipo dentro das funções, e um esquema apenas em `e`
derivation_restricted = sem gen: { $name } não está ligado a um valor

## Esquemas de tipos nas respostas

scheme_malformed = um esquema escreve-se como em `forall 'a 'b. 'a -> 'b`
typing_scheme_open = Esse esquema deixa uma variável por ligar. Ligue-as todas, ou escreva o tipo sem `forall`.
typing_scheme_restricted = Só se generaliza o tipo de um valor, e este programa não é uma `fun`, um nome nem um literal.
typing_scheme_unexpected = só uma `fun`, um nome ou um literal recebe um esquema, pelo que deve escrever o tipo sem `forall`
derive_form_schemes = Um contexto pode dar um esquema a um nome, como em `f : forall 'a. 'a -> int`.
derive_scheme_in_judgment = o lugar de um esquema é no contexto, e depois de `|-` um termo tem um tipo sem `forall`
derive_context_overgeneralises = o contexto dá a `{ $name }` um esquema demasiado geral
derive_premise_overgeneralises = pela regra { $rule }, o contexto da linha { $line } dá a `{ $name }` um esquema demasiado geral: só uma declaração generaliza, para o seu corpo, o tipo de um valor, nas variáveis que não estão livres no seu contexto

## A vista `equations`

view_about_equations = As equações da inferência de tipos, e a unificação que as resolve passo a passo
equations_assume = Suponha-se { $names }.
equations_none = As regras não pedem nenhuma equação que seja preciso resolver.
equations_posed_title = Equações
equations_needed = É preciso
equations_cause = Por causa de
equations_by_rule = `{ $term }`, na regra { $rule }
equations_by_operand = `{ $term }`, dado o seu operando
equations_by_default = `{ $term }`, já que nada mais decide
equations_generalised = Generalização, com as equações acima resolvidas
equations_instantiated = Uma instância nova, para o uso em { $place }
equations_solved_title = Unificação
equations_so_far = Com o que já se sabe
equations_step = Passo
equations_drop = Já são iguais
equations_split = Igualar as partes
equations_bind = Substituir `{ $variable }` por `{ $value }`
equations_clash = **Conflito:** nenhuma substituição os torna iguais
equations_occurs = **Teste de ocorrência:** `{ $variable }` faz parte de `{ $value }`
equations_has_type = **Bem { -typed }.** A solução transforma o tipo do programa, `{ $before }`, em `{ $ty }`.
equations_solution = Na solução, { $names }.
equations_unsolvable = **Mal { -typed }**, em { $place }: a equação { $number } não tem solução, e a inferência termina aí.
