## compare

compare_divergence = Primeira divergência
compare_divergence_of = Primeira divergência de { $semantics }
compare_outputs = As saídas, alinhadas
compare_failure = em { $place }: { $cause }
compare_no_output = não escreve nada
compare_wrapped = houve transbordo de um inteiro
compare_counts = Quantas vezes foi avaliado cada argumento
compare_times_evaluated = avaliações
compare_argument = { $code } em { $place }
outcome_shown_finished = terminou
outcome_shown_error = erro: { $kind }
outcome_shown_stuck = bloqueado
outcome_shown_limit = limite
outcome_shown_inapplicable = não se aplica

## diff

diff_needs_two = a vista `diff` precisa de duas semânticas
diff_same = Os dois lados são iguais.

## bindings

bindings_label = O programa, com uma linha de cada nome para a sua ocorrência ligante
bindings_closed = Não há nomes livres: o programa é fechado.
bindings_free = Nomes livres: { $names }.
bindings_given = Nomes livres com valor dado: { $names }.
bindings_others =
    { $count ->
        [one] mais { $count }
       *[other] mais { GROUPED($count) }
    }
bindings_key_free = livres
bindings_key_given = livres, com valor dado
bindings_column_name = nome
bindings_column_binder = ocorrência ligante
bindings_column_uses = usos
bindings_binder_free = livre
bindings_binder_given = livre, com valor dado
bindings_no_uses = nenhum
bindings_more_uses = ⋯ mais { GROUPED($count) } ⋯
bindings_row = { $name }: ocorrência ligante: { $binder }; usos: { $uses }.

## subst

subst_needs_options = a vista `subst` precisa de um nome e de um termo para pôr no seu lugar
subst_needs_options_hint = acrescente as opções `replace=x by="y + 1"`
subst_not_a_name = `{ $text }` não é um nome
subst_assigned = há uma atribuição a `{ $name }`, pelo que só uma variável o pode substituir
subst_captures_self = um objeto capturaria este `self`, que não pode ser renomeado
subst_impossible_hint = escolha outro termo
subst_heading = `subst({ $name }, { $term }, F)`, em que F é o programa acima:
subst_naive = { -naive }
subst_careful = sem captura
subst_tag_captured = capturado
subst_tag_renamed = renomeado
subst_no_occurrence = `{ $name }` não ocorre livre, pelo que nada muda.
subst_no_capture =
    Ambas substituem { $count ->
        [one] { $count } ocorrência livre
       *[other] { GROUPED($count) } ocorrências livres
    } de `{ $name }`, e nenhum nome é capturado.
subst_capture = `{ $name }` é livre em `{ $term }`. A substituição { -naive } leva esse nome para o { -scope } do `{ $name }` declarado em { $place }, que o captura. Se essa ocorrência ligante for renomeada primeiro, o nome continua livre.

## alpha

alpha_needs_other = a vista `alpha` precisa de um segundo termo
alpha_needs_other_hint = acrescente a opção `other="fun y -> y"`
alpha_first = primeiro
alpha_second = segundo
alpha_equivalent = Alfa-equivalentes
alpha_different = Não são alfa-equivalentes
alpha_tag_binder = ligante
alpha_same = São o mesmo termo; não é preciso renomear nada.
alpha_rename =
    Basta renomear { $pairs }{ $more ->
        [0] .
        [one]  e mais { $more } ocorrência ligante.
       *[other]  e mais { GROUPED($more) } ocorrências ligantes.
    }
alpha_clash =
    { $is_answer ->
        [yes] Onde o original tem
       *[no] Onde o primeiro tem
    } { $first_kind ->
        [bound] `{ $first_code }`, ligado em { $first_place }
        [free] `{ $first_code }` livre
       *[term] `{ $first_code }`
    }, { $is_answer ->
        [yes] a resposta tem
       *[no] o segundo tem
    } { $second_kind ->
        [bound] `{ $second_code }`, ligado em { $second_place }
        [free] `{ $second_code }` livre
       *[term] `{ $second_code }`
    }.
alpha_free_why = Um nome livre não pode ser renomeado.
alpha_binder_why = Ao renomear, cada ocorrência tem de continuar ligada à mesma ocorrência ligante.
alpha_label_why = Os nomes dos métodos e das funções de primeira ordem não se renomeiam.
alpha_shape_why = Renomear nunca altera a forma de um termo.

## steps

steps_title = Passos com { $semantics }
steps_in_place_of = Os passos pequenos reescrevem o termo, pelo que se mostra `{ $shown }` em vez de `{ $asked }`.
steps_inapplicable = { $reason }.
steps_group = `[f]` abrevia `declrec f = … in f`, a função com o seu grupo recursivo.
steps_store = com { $store }
steps_stuck = **Termo bloqueado:** não é um valor, e nenhuma regra se aplica.
steps_error = **Erro:** { $cause }.
steps_limit = **Limite:** { $cause }.
steps_wrapped = Houve transbordo de um inteiro.

## trace

trace_title = Traço de execução com { $semantics }
trace_cut = A execução é demasiado longa para continuar a ser mostrada. Termina em `{ $outcome }`.
trace_ending = { $outcome }: { $cause }
trace_compiled = O código compilado não chama `eval`; a vista `cil` mostra o que ele faz.
trace_raises = lança { $error }
trace_frame_gets = { $frame } recebe { $bindings }

## ast

ast_unknown_notation = não existe a notação `{ $name }`
ast_no_constructors = a notação de construtores é para as linguagens de expressões, e não para { $language }
ast_title = Árvore sintática
ast_label =
    Árvore sintática com { $count ->
        [one] { $count } nó
       *[other] { GROUPED($count) } nós
    }
ast_gap =
    … { $count ->
        [one] { $count } nó
       *[other] { GROUPED($count) } nós
    }
ast_left_out =
    { $hidden ->
        [one] Dos { GROUPED($count) } nós da árvore, { $hidden } foi omitido.
       *[other] Dos { GROUPED($count) } nós da árvore, { GROUPED($hidden) } foram omitidos.
    }

## type

proof_not_for_cil = o CIL não tem derivações de tipos
proof_well_typed = **Bem { -typed }**.
proof_has_type = **Bem { -typed }**, com o tipo `{ $ty }`.
proof_has_type_by = **Bem { -typed }** pelas regras { $rules }, com o tipo `{ $ty }`.
proof_ill_typed = **Mal { -typed }**, em { $place }: { $cause }.
proof_ill_typed_by = **Mal { -typed }** pelas regras { $rules }, em { $place }: { $cause }.
proof_fails = A regra marcada com ✗ falha.
proof_fails_with = A regra marcada com ✗ falha: { $mismatch }.
proof_label = Derivação de tipos
proof_part_label = Subderivação D{ $number }
proof_where = onde
proof_more = ⋮ mais { GROUPED($count) }
proof_by_rule =
    { $count ->
        [0] pela regra { $rule }
        [one] pela regra { $rule }, a partir de { $count } premissa
       *[other] pela regra { $rule }, a partir de { GROUPED($count) } premissas
    }
proof_typed_fails = Bem { -typed }, mas falha
proof_typed_runs = Bem { -typed }, e executa sem erros
proof_rejected_runs = Rejeitado, mas executa sem erros
proof_rejected_fails = Rejeitado, e falha
proof_run_finishes = Com { $semantics }, executa até ao fim.
proof_run_gives = Com { $semantics }, o seu valor é `{ $value }`.
proof_run_fails = Com { $semantics }, termina em `{ $outcome }`.
proof_no_promise = Estes tipos não excluem este erro.
proof_wrapped = Houve transbordo de um inteiro, e nesse caso as regras nada garantem.
proof_unsound = As regras deviam impedir este erro, pelo que não são corretas.
proof_other_semantics = As regras descrevem o { -scope } estático e nada garantem sobre esta semântica.
proof_incomplete = As regras rejeitam um programa cuja execução é segura, pelo que são incompletas.

## rules

rules_simple_title = Tipos simples de { $language }
rules_signs_title = Tipos de sinal de { $language }: as regras { $rules }
rules_objects_title = Tipos de objetos de { $language }
rules_unknown = não existe a regra `{ $name }`
rules_table_note = A linha dá o operando esquerdo e a coluna dá o direito. Um ponto indica que não há regra.
rules_table_label = A tabela de { $operator }
rules_no_rule = sem regra

## search

finding_title = Procura de contraexemplos
finding_needs_expressions = a procura é para as linguagens de expressões, e não para { $language }
finding_other_semantics_hint = indique outra semântica
finding_needs_two = uma semântica não pode diferir de si própria
finding_needs_two_hint = indique duas, como em `dynamic,static`
finding_bad_budget = este orçamento está fora dos limites
finding_bad_budget_hint = use entre 1 e { GROUPED($limit) } programas
finding_unknown_goal = não existe a procura `{ $name }`
finding_unknown_error = não existe o erro `{ $name }`
finding_unknown_token = `{ $token }` não é um operador, um número nem uma palavra reservada de { $language }
finding_unknown_token_hint = separe-os por vírgulas, como em `*,fun`
finding_claim =
    { $is_found ->
        [yes] Este é um programa
       *[no] Procurou-se um programa
    } de { $language } { $goal ->
        [differ] em que { $semantics } diferem
        [unsound] que é bem { -typed } e falha com { $semantics }
        [unsound_by] que é bem { -typed } pelas regras { $rules } e falha com { $semantics }
        [incomplete_by] que é rejeitado pelas regras { $rules } e executa sem erros com { $semantics }
       *[incomplete] que é rejeitado e executa sem erros com { $semantics }
    }{ $conditions }.
finding_with_values = com um valor em cada execução
finding_with_error = com o erro `{ $error }`
finding_using = usando { $tokens }
finding_without = sem { $tokens }
finding_none = **Não foi encontrado nenhum contraexemplo.**
finding_tried =
    { $tried ->
        [one] Foi testado { $tried } programa
       *[other] Foram testados { GROUPED($tried) } programas
    }{ $size ->
        [0] .
        [one] , incluindo todos os de { $size } nó no vocabulário da procura.
       *[other] , incluindo todos os que têm até { $size } nós no vocabulário da procura.
    }
finding_no_proof = É um indício, não uma prova.
finding_smallest =
    Tem { $count ->
        [one] { $count } nó
       *[other] { GROUPED($count) } nós
    }, e não há nenhum menor no vocabulário da procura.
finding_shrunk =
    Tem { $count ->
        [one] { $count } nó
       *[other] { GROUPED($count) } nós
    }, o mínimo a que foi possível reduzi-lo; no vocabulário da procura, não serve nenhum com até { $size ->
        [one] { $size } nó
       *[other] { GROUPED($size) } nós
    }.
finding_typed = O verificador atribui-lhe o tipo `{ $ty }`.
finding_rejected = O verificador rejeita-o: { $cause }.

## desugar

desugar_only_blaise = só o O-Blaise tem classes para traduzir
desugar_title = Sem classes
desugar_unchanged = O programa não tem classes nem objetos, pelo que fica como está.
desugar_explanation = O { $before }[açúcar sintático] dá lugar a { $after }[código simples]: uma classe é uma função, e `new` chama-a. A função põe as suas rotinas num { -record }, dá-lhe o nome `self`, executa o corpo da classe e devolve o { -record }. As rotinas são { -closures } sobre as variáveis da chamada, que constituem o estado do objeto.

## cil e peephole

listing_label = A listagem; use as setas para cima e para baixo para a percorrer
listing_column_line = linha
listing_column_source = fonte
listing_column_instruction = instrução
listing_column_height = pilha depois
listing_column_change = alteração
listing_removed = removida
listing_fields_left_out =
    { $count ->
        [one] { $count } campo omitido
       *[other] { GROUPED($count) } campos omitidos
    }
listing_runtime = O suporte à execução
listing_runtime_heading =
    O suporte à execução e os construtores, { $count ->
        [one] { $count } linha
       *[other] { GROUPED($count) } linhas
    }
listing_runtime_note =
    O suporte à execução e os construtores ocupam mais { $count ->
        [one] { $count } linha
       *[other] { GROUPED($count) } linhas
    }.
listing_output_heading = Saída
listing_leaves = Deixa `{ $value }` na pilha.
listing_prints = Escreve `{ $text }`.
listing_finishes = Executa até ao fim.
listing_finishes_silently = Executa até ao fim sem escrever nada.
listing_fails = Termina com o erro `{ $error }` na linha { $line }, coluna { $column }: { $cause }.
listing_stopped = A execução é interrompida: { $cause }.
listing_wrapped = Pelo caminho, houve transbordo de um inteiro.
listing_stack = pilha
listing_variables = variáveis
listing_output = saída
listing_stepper_label = Execução passo a passo
listing_stepper_prompt = Siga a execução passo a passo.
listing_next = Avançar
listing_next_label = Avançar para a instrução seguinte
listing_back = Recuar
listing_back_label = Recuar uma instrução
listing_end = Terminar
listing_end_label = Terminar a execução
listing_reset = Reiniciar
listing_reset_label = Reiniciar a execução
peephole_unchanged = O otimizador não encontra nenhum par de `box` e `unbox` que se anulem, pelo que o código não muda.
peephole_removes =
    O otimizador remove { $pairs ->
        [one] { $pairs } par
       *[other] { GROUPED($pairs) } pares
    } de `box` e `unbox`: as { GROUPED($before) } instruções passam a { GROUPED($after) }.
peephole_boxes_left =
    { $count ->
        [0] Não resta nenhum `box`.
        [one] Resta um `box`.
       *[other] Restam { GROUPED($count) } instruções `box`.
    }
