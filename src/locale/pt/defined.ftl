## Tokens

defined_stray = carácter inesperado: `{ $found }`
defined_stray_hint = a gramática não tem este símbolo aqui; retire-o, ou acrescente-o a uma produção
defined_unknown_word = palavra desconhecida: `{ $word }`
defined_unknown_word_hint = numa regra, uma palavra é uma palavra-chave da gramática ou uma metavariável: uma de `{ $roots }`, com algarismos e plicas à vontade
defined_undeclared_sort_hint = nenhuma categoria se chama `{ $sort }`; declare-a, como em `{ $sort } ::= …` ou `{ $sort } in integer`
defined_out_of_range = este número não cabe em 32 bits
defined_out_of_range_hint = os inteiros vão de -2147483648 a 2147483647
defined_open_text = esta cadeia de caracteres não termina
defined_open_text_hint = feche-a com `"` na mesma linha
defined_open_comment = este comentário não termina
defined_open_comment_hint = feche-o com `*/`
defined_location = um programa não pode conter uma localização
defined_location_hint = só a execução cria localizações; ligue um nome a uma célula nova

## Text that has no reading, or two

defined_too_deep = isto tem mais de { GROUPED($limit) } níveis de encaixe
defined_too_deep_hint = escreva-o com menos níveis
defined_too_hard = este texto tem demasiadas leituras parciais para percorrer
defined_too_hard_hint = acrescente parênteses, ou dê níveis aos operadores da gramática
defined_two_readings = isto tem duas leituras: `{ $first }` e `{ $second }`
defined_missing_level_hint =
    { $count ->
        [one] { $forms } não tem nível
       *[other] { $forms } não têm nível
    }; escreva parênteses, ou indique um na gramática, como em `{ $example } @left 6`
defined_same_level_hint = os níveis de { $forms } não decidem; escreva parênteses, ou dê-lhes níveis diferentes
defined_parentheses_hint = ponha entre parênteses a parte que vem primeiro
defined_two_forms = isto lê-se de duas maneiras com o mesmo aspeto, por { $forms }
defined_two_forms_hint = distinga as duas formas por um terminal
defined_misspelt = `{ $word }` não é uma palavra-chave
defined_no_chain = `{ $form }` não pode tomar como operando o que está antes
defined_starts_here = começa aqui
defined_keyword_hint = `{ $word }` é uma palavra-chave; escolha outro nome
defined_condition_hint = uma condição tem uma das formas `n = n1 + n2`, `n1 < n2`, `T = T1`, `x != y`, `G(x) = T` e `x not in G`
defined_form_hint = a forma é `{ $form }`
defined_close_hint = feche o parêntese
defined_unopened_hint = não há nada aberto para fechar; retire-o
defined_surplus_hint = o que está antes já está completo; retire-o, ou ligue as duas partes com um operador
defined_wrong_sort = `{ $found }` não pode estar onde se espera um termo de `{ $sort }`
defined_a_name = um nome
defined_an_integer = um inteiro
defined_a_judgment = um juízo
defined_any_term = um termo
defined_a_term = um termo de `{ $sort }`
defined_ends_early = o texto termina antes de tempo
defined_unexpected = não se esperava `{ $found }`
defined_expected = esperava-se { $expected }, mas encontrou-se `{ $found }`
defined_expected_at_end = esperava-se { $expected }, mas o texto termina
defined_judgments_hint =
    { $count ->
        [0] declare primeiro um juízo, como em `judgment e => v @gives v`
        [one] o juízo é { $forms }
       *[other] os juízos são { $forms }
    }
defined_missing_term_hint = escreva aqui um termo
defined_alternatives_hint = a gramática tem `{ $sort } ::= { $alternatives }`
defined_outside_sort = isto lê-se pela gramática, mas não é um termo de `{ $sort }`
defined_outside_sort_hint = uma das suas partes não corresponde aos padrões de uma linha `<:`
defined_program_too_large = o programa tem mais de { $limit } KiB

## The lines of a definition

defined_too_large = a definição tem mais de { $limit } KiB
defined_too_many_files = uma definição é feita de { $limit } { -files }, no máximo
defined_too_many_sorts = a definição tem mais de { $limit } categorias e padrões encaixados
defined_too_many_rules = com uma regra por moldura, a definição excede { GROUPED($limit) } regras
defined_smaller_hint = reduza o seu tamanho
defined_cycle = esta definição estende-se a si própria: { $cycle }
defined_cycle_hint = retire uma das linhas `extends`
defined_no_parent = não existe a definição `{ $name }` para estender
defined_no_parent_hint = ponha `{ $name }.sem` na mesma pasta que este { -file }
defined_twice = `{ $name }` tem duas declarações
defined_first_here = a primeira está aqui
defined_twice_hint = dê outro nome a uma delas
defined_sort_twice_hint = para acrescentar alternativas, escreva `{ $example }`
defined_alternative_twice_hint = retire uma delas
defined_rule_twice_hint = mude o nome de uma delas, ou marque uma como variante, como em `--- { $name } for dynamic`
defined_faulty_line = não é possível ler esta linha
defined_faulty_line_hint = escreva como em `{ $example }`
defined_stray_line = esta linha não é uma declaração nem parte de uma regra
defined_stray_line_hint = uma regra são as premissas, um traço como `--- Nome` e a conclusão, sem linhas em branco pelo meio; uma linha que continua uma produção começa por `|`
defined_comment_hint = um comentário começa por `//`
defined_after_conclusion_hint = uma regra tem uma só conclusão, numa só linha; as condições ficam por cima do traço
defined_rules_touch = esta regra começa logo a seguir à anterior
defined_rules_touch_hint = deixe uma linha em branco entre duas regras
defined_unnamed_rule = esta regra não tem nome
defined_faulty_label = o que se segue a este traço não é o nome de uma regra
defined_faulty_bar = isto não é o traço de uma regra
defined_label_hint = escreva três ou mais `-` e um nome de uma só palavra, como em `--- If-True` ou `--- Call for dynamic, flat`
defined_no_conclusion = a regra `{ $rule }` não tem conclusão
defined_no_conclusion_hint = escreva-a na linha logo abaixo do traço

## Sorts and their alternatives

defined_unknown_builtin = não existe a categoria predefinida `{ $word }`
defined_unknown_sort = não existe a categoria `{ $word }`
defined_other_kind = `{ $name }` foi declarada por outro tipo de linha
defined_nothing_to_continue = `...` representa as alternativas anteriores de `{ $name }`, que não tem nenhuma
defined_nothing_to_continue_hint = retire-o, ou comece o { -file } por `extends` e o nome de uma definição que as tenha
defined_empty_alternative = esta alternativa está vazia
defined_empty_alternative_hint = a barra separa alternativas; escreva entre aspas uma barra que seja um terminal, `"|"`
defined_bar_in_brackets = uma barra reparte estes parênteses por duas alternativas
defined_annotation_hint = as anotações terminam a alternativa, e a seguinte começa por uma barra, como em `e + e @left 6 | e * e @left 7`
defined_after_annotation = isto está depois de um nível
defined_faulty_annotation = não é possível ler esta anotação
defined_no_level = esta anotação precisa de um nível
defined_no_level_hint = escreva um número inteiro, como em `{ $example }`; um nível mais alto liga com mais força
defined_two_levels = esta alternativa tem duas anotações de nível
defined_idle_level = um nível não tem efeito em `{ $form }`
defined_idle_level_hint = só precisa de nível uma alternativa que comece ou acabe num operando; retire-o
defined_no_such_part = `{ $form }` não tem a parte `{ $name }`
defined_part_twice = `{ $name }` aparece mais de uma vez em `{ $form }`
defined_part_twice_hint = distinga-as, como `{ $name }1` e `{ $name }2`
defined_context_as_sort = `{ $name }` é um contexto, e não uma categoria
defined_context_as_sort_hint = um contexto só aparece numa regra, com o buraco preenchido, como em `C[e]`
defined_bare_judgment = um juízo precisa de um símbolo ou de uma palavra próprios
defined_annotated_pattern = um padrão não leva anotações
defined_annotated_pattern_hint = não acrescenta sintaxe; os níveis e as ligações ficam na linha `::=` da sua categoria
defined_no_pattern = isto não pode estar num padrão de uma linha `<:`
defined_no_pattern_hint = use alternativas da gramática, metavariáveis e literais
defined_deep_frame = um contexto enumera molduras de um só nível
defined_deep_frame_hint = escreva cada uma como um termo com um buraco, como em `[] + e | v + []`; é a regra com `C[e]` que faz o encaixe
defined_one_hole = uma moldura é um termo com exatamente um buraco, `[]`

## Rules

defined_hole_in_rule = um buraco só pode estar numa moldura
defined_no_judgment = esta linha é uma condição, e não um juízo
defined_missing_where_hint = comece-a por `where`
defined_needless_where_hint = isto é um juízo; retire o `where`
defined_one_premise_hint = escreva cada premissa na sua linha
defined_concluded_condition = uma regra não pode concluir uma condição
defined_concluded_condition_hint = passe-a para cima do traço
defined_no_integer = `{ $name }` nunca é um inteiro
defined_no_integer_hint = a aritmética recebe e dá metavariáveis declaradas com `in integer`
defined_no_truth = `{ $name }` não pode ser o resultado de uma comparação
defined_no_truth_hint = uma comparação dá `true` ou `false`; declare uma categoria como `b ::= true | false`
defined_matched_substitution = uma substituição não pode estar onde um termo é emparelhado
defined_matched_substitution_hint = as entradas da conclusão e as saídas das premissas são emparelhadas; escreva aqui uma metavariável, e compare-a numa linha `where`
defined_matched_map = a extensão de um mapa não pode estar onde um termo é emparelhado
defined_matched_map_hint = escreva uma metavariável para o mapa, e consulte a chave, como em `where G(x) = T`
defined_unfixed_condition = esta condição precisa de `{ $name }`, que ainda nada fixou
defined_unfixed_substitution = esta substituição precisa de `{ $name }`, que ainda nada fixou
defined_unfixed_map = este mapa precisa de `{ $name }`, que ainda nada fixou
defined_unfixed_hint = as premissas correm de cima para baixo: `{ $name }` tem de estar no que a conclusão recebe, ou numa premissa acima desta linha
defined_unfixed_result = nada fixa `{ $name }`, que esta conclusão dá
defined_unfixed_result_hint = o resultado terá uma incógnita; verifique a grafia de `{ $name }`, ou acrescente a premissa que o dá
defined_lone_input = esta premissa recebe `{ $name }`, que não ocorre em mais nenhum ponto da regra
defined_lone_input_hint = aqui, `{ $name }` é uma incógnita, que pode ser qualquer termo; verifique a grafia
defined_lone_input_slip_hint = aqui, `{ $name }` é uma incógnita, que pode ser qualquer termo; queria escrever { $meant }?
defined_uncovered = nenhuma regra de { $systems } cobre `{ $form }`
defined_uncovered_hint = um programa que precise de uma fica sem derivação; acrescente uma regra, se não for essa a intenção

## Semantics and type systems

defined_no_semantics = não existe a semântica `{ $name }`
defined_no_typing = não existe o sistema de tipos `{ $name }`
defined_no_system = não existe a semântica nem o sistema de tipos `{ $name }`
defined_no_system_hint = declare o nome, como em `semantics { $name }: like static`
defined_no_rule = não existe a regra `{ $name }`
defined_no_rule_hint = escreva o nome que se segue ao traço da regra
defined_like_cycle = `{ $name }` remete para si com `like`, e por isso não tem objetivo
defined_like_cycle_hint = indique um objetivo numa das linhas, como em `e gives v if e => v`
defined_no_step = este juízo não dá nada que possa voltar a receber
defined_no_step_hint = a estrela precisa de um juízo como `judgment e --> e' @gives e'`
defined_context_in_goal = um objetivo não pode ter um contexto
defined_program_unused = este juízo não recebe o programa, `{ $name }`
defined_program_unused_hint = escreva `{ $name }` num lugar que o `@gives` do juízo não enumere
defined_goal_input = o objetivo recebe `{ $name }`, que nada fixa
defined_goal_input_hint = escreva aquilo com que a execução começa, como `{"{}"}`; ou, se for um resultado, indique o seu lugar no `@gives` do juízo
defined_goal_result = o juízo não dá `{ $name }`
defined_goal_result_hint = use a mesma metavariável dos dois lados do `if`

## Runs

defined_authored = { $text }
defined_other_sort = `{ $system }` recebe um termo de `{ $sort }`, o que este programa não é
defined_no_result = não há derivação
defined_unwanted_result = as regras dão `{ $found }`, que não é um resultado que o objetivo aceite
defined_no_rule_fits = nenhuma regra se aplica a `{ $term }`
defined_no_step_for = nenhuma regra dá um passo a `{ $term }`
defined_premise_underivable = a regra { $rule } precisa de `{ $term }`, que não tem derivação
defined_premise_no_step = a regra { $rule } precisa que `{ $term }` dê um passo
defined_premise_no_result = a regra { $rule } precisa de uma derivação para `{ $term }`, que não a tem
defined_condition_fails = a regra { $rule } precisa de `{ $condition }`, que não se verifica
defined_cannot_build = a regra { $rule } calcula com um mapa ou um nome ainda desconhecido

## Defined languages among the others

defined_built_in_name = `{ $name }` é uma linguagem predefinida, que não pode ser redefinida
defined_faulty_name = `{ $name }` não pode ser o nome de uma linguagem
defined_file_name_hint = o nome do { -file } é o da linguagem; mude-o, usando letras, algarismos e hífenes
defined_without_typing = { $language } não tem sistema de tipos
defined_without_typing_hint = declare um na sua definição, como em `typing simple: e gives T if {"{}"} |- e : T`
defined_without_semantics = { $language } não tem semântica
defined_without_semantics_hint = declare uma na sua definição, como em `semantics big: e gives v if e => v`
defined_foreign_semantics = `{ $name }` não é uma semântica de { $language }
defined_no_given = a um programa de uma linguagem definida não se dão nomes
defined_no_given_hint = ligue-os no programa
defined_needs_built_in = `{ $name }` precisa de uma linguagem predefinida, e { $language } é definida por regras
defined_limit_depth = a derivação tem mais de { GROUPED($limit) } níveis
defined_limit_circular = um objetivo precisa de si próprio, pelo que a procura de uma derivação nunca terminaria

## The first divergence

defined_parting_goal = As derivações separam-se em `{ $term }`, em { $place }.
defined_parting_step = As execuções separam-se no passo { GROUPED($step) }, em `{ $term }`, vindo de { $place }.
defined_parting_side =
    { $kind ->
        [gives] Com { $semantics }, a regra { $rule } dá `{ $result }`.
        [fails] Com { $semantics }, a regra { $rule } não conduz a nenhuma derivação.
        [limit] Com { $semantics }, cuja regra é { $rule }, a execução atinge um limite.
        [limit_alone] Com { $semantics }, a execução atinge um limite.
       *[none] Com { $semantics }, nenhuma regra se aplica.
    }
defined_parting_account = { $semantics }: { $account }
defined_parting_see_rules = As regras de `{ $first }` e de `{ $second }` diferem nesse ponto.
defined_parting_results = Com { $first } o resultado é `{ $one }`, e com { $second } é `{ $other }`.
defined_parting_no_goal = As duas partem de objetivos diferentes, ou pedem resultados diferentes do mesmo, pelo que não há um objetivo em que as suas regras se separem.
defined_parting_limit = Uma execução atingiu um limite antes de alguma regra as distinguir.

## Figures

defined_trace_gives = Com `{ $semantics }`, o resultado é `{ $value }`.
defined_trace_stuck = **Bloqueado** com `{ $semantics }`, em { $place }: { $cause }.
defined_trace_ends = Com `{ $semantics }` não há derivação para mostrar: { $cause }.
defined_attempt = Esta é a tentativa que chegou mais longe; o seu último objetivo está marcado com ✗.
defined_other_reason = Além disso, { $reason }.
defined_derivation_label = Derivação
defined_rules_title = As regras de { $language }
defined_semantics_title = As regras de { $language }: { $names }
defined_typing_title = As regras de { -typing } de { $language }: { $names }
defined_no_changes = estes sistemas não diferem em nenhuma regra
defined_no_changes_hint = indique uma variante com `with` ou `rules`, ou retire `changes`
defined_grammar_summary = As categorias, os contextos e os juízos de uma linguagem definida; dispensa programa
defined_grammar_title = A gramática de { $language }
defined_builtin_sort =
    { $kind ->
        [integer] inteiros
        [name] nomes
        [location] localizações
       *[string] cadeias de caracteres
    }
defined_map_note = mapa finito
defined_level_note =
    { $grouping ->
        [left] nível { $level }, associa à esquerda
        [right] nível { $level }, associa à direita
        [none] nível { $level }, não associa
       *[unary] nível { $level }
    }
defined_bind_note = liga { $binders } em { $scopes }
defined_judgment_note =
    { $count ->
        [0] juízo
       *[other] juízo que dá { $given }
    }
defined_loses_type = Com `{ $semantics }` não bloqueia, mas o passo de `{ $before }` para `{ $after }` perde esse tipo.
defined_no_errors = uma execução de uma linguagem definida bloqueia, e não tem tipos de erro
defined_no_errors_hint = retire `error`
defined_variant_stuck = Só uma variante da semântica bloqueia, e as regras nada prometem sobre ela.
defined_label_why = Uma etiqueta não muda de nome.
defined_mistake = { $path }:{ $place }: { $message }; { $hint }
defined_folder_hint = escreva o nome de uma pasta de { -files } `.sem`, dentro da pasta das fontes
defined_no_sample = não se encontrou nenhum programa desse tamanho e estilo; experimente outro `--size`, ou `--style arbitrary`
defined_substitution_hint = uma substituição escreve-se `e[x := v]`
defined_subset_hint = nem todo o `{ $found }` está em `{ $sort }`; acrescente `{ $found }` às suas alternativas, ou declare `{ $found } <: { $sort } ::= …`
defined_premise_mismatch =
    { $is_itself ->
        [yes] a regra { $rule } exige { $needed }, e encontra `{ $found }`
       *[no] a regra { $rule } exige { $needed } para `{ $term }`, e encontra `{ $found }`
    }
defined_term_of =
    { $kind ->
        [integer] um inteiro
        [name] um nome
        [location] uma localização
        [string] uma cadeia de caracteres
       *[other] um termo de `{ $sort }`
    }
