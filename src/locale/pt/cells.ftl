## As células de calci nas figuras

env_cell_title = célula
env_key_reference = referência para uma célula
env_value_reference = uma referência para { $cell }
env_allocates = `{ $code }` cria a célula { $cell }, que contém { $value }.
env_reads_cell = `{ $code }` lê a célula { $cell }, que contém { $value }.
env_writes_cell = `{ $code }` escreve na célula { $cell }, que passa a conter { $value }.
trace_store =
    { $is_new ->
        [yes] a nova célula { $cell } contém { $value }
       *[no] { $cell } passa a conter { $value }
    }
steps_output = **Saída:** `{ $output }`.

## Onde duas execuções divergem numa célula

divergence_reference = uma referência para a célula criada em { $place }
divergence_other_cell = { $at } escreve na célula criada em { $first_place } com **{ $first_semantics }**, mas na que foi criada em { $second_place } com **{ $second_semantics }**.
divergence_read = { $at } lê { $first_value } com **{ $first_semantics }** (valor posto por { $first_source }), mas { $second_value } com **{ $second_semantics }** (valor posto por { $second_source }).
divergence_effect_count =
    { $at } executa-se { $first_count ->
        [1] uma vez
       *[other] { GROUPED($first_count) } vezes
    } com **{ $first_semantics }**, mas { $second_count ->
        [1] uma vez
       *[other] { GROUPED($second_count) } vezes
    } com **{ $second_semantics }**.
divergence_effect_order = { $first } executa-se primeiro com **{ $first_semantics }**, mas com **{ $second_semantics }** é a vez de { $second }.
divergence_effects_why = Os efeitos de um argumento ou de uma ligação dão-se quando é avaliado: por valor, uma vez, antes de ser passado; por necessidade, no primeiro uso; por nome, a cada uso, pelo que `new` cria outra célula de cada vez.

## Exercícios em calci

predict_task_output_and_value = O que escreve este programa, e que resultado dá no fim, com { $semantics }?
predict_form_output_and_value = Escreva cada valor que o programa escreve e, no fim, o seu resultado ou o tipo de erro (como em `erro: transbordo`). Uma referência é `<ref>`, e uma função é `<fun>`.
predict_form_with_cells = Escreva um inteiro, um booleano, `<ref>`, uma função por extenso, o tipo de erro (como em `erro: transbordo`), `bloqueado` ou `não termina`.
predict_function_with_cell = o resultado é uma função que contém uma célula, e nenhuma resposta a pode escrever
predict_function_with_cell_hint = chame a função, e pergunte pelo resultado
reduce_form_cells = Chame às células `l1`, `l2`, etc., pela ordem em que são criadas, e omita a memória.
