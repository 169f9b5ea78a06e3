## O nome de uma semântica numa frase, sem artigo: «com âmbito estático»

scope_subst = substituição
scope_naive = substituição ingénua
scope_dynamic = { -scope } dinâmico
scope_static = { -scope } estático
scope_stack = disciplina de pilha
scope_flat = tabela única
scope_isolated = { -scope } isolado
scope_snapshot = { -scope } por cópia
scope_cil = compilação para CIL
modifier_value = { $semantics } e passagem por valor
modifier_name = { $semantics } e passagem por nome
modifier_need = { $semantics } e passagem por necessidade
modifier_ref = { $semantics } e passagem por referência
modifier_rtl = { $semantics } e avaliação da direita para a esquerda
modifier_propagate = { $semantics } e exceções como valores
modifier_unchecked = { $semantics } sem verificações
modifier_lenient = { $semantics } e chamadas tolerantes
modifier_seq = { $semantics } e declarações sequenciais
modifier_eager = { $semantics } sem curto-circuito
modifier_right = { $semantics } e associação à direita

## O que distingue uma semântica

scope_subst_summary = os valores substituem os nomes
scope_naive_summary = substituição sem renomear
scope_dynamic_summary = um corpo vê os nomes de quem o chama
scope_static_summary = um corpo vê o local onde foi escrito
scope_stack_summary = os { -frames } morrem no retorno
scope_flat_summary = cada ligação apaga a anterior
scope_isolated_summary = um corpo só vê os seus parâmetros
scope_snapshot_summary = um objeto copia as variáveis exteriores
scope_cil_summary = compilado e depois executado
modifier_name_summary = os argumentos são avaliados a cada uso
modifier_need_summary = os argumentos são avaliados uma vez, no máximo
modifier_ref_summary = a variável passada é partilhada
modifier_rtl_summary = os operandos são avaliados da direita para a esquerda
modifier_propagate_summary = as exceções são valores
modifier_unchecked_summary = os erros de tipo ficam indefinidos
modifier_lenient_summary = serve qualquer número de argumentos
modifier_seq_summary = cada ligação vê as anteriores
modifier_eager_summary = os dois lados de && e || são sempre avaliados
modifier_right_summary = 5 - 2 - 1 é 5 - (2 - 1)
semantics_summaries = { $first }; { $second }

## Uma semântica desconhecida, ou que não se aplica

semantics_none = indique uma semântica, como `static`
semantics_unknown = não existe a semântica `{ $name }`
semantics_is_modifier = é um modificador, como em `static:{ $name }`
semantics_unknown_modifier = não existe o modificador `{ $name }`
semantics_wrong_language = `{ $name }` aplica-se a { $languages }, e não a { $language }
semantics_wrong_scope = `{ $modifier }` modifica { $scopes }, e não `{ $scope }`
semantics_name_and_need = um argumento é passado por `name` ou por `need`, e não pelos dois

## Nomes dados

given_form = escreva inteiros ou booleanos, como em `y=10, ok=true`
given_not_a_name = `{ $word }` não é um nome
given_no_value = `{ $name }` não tem um valor de 32 bits
given_twice = `{ $name }` é dado duas vezes
given_twice_hint = deixe só uma
given_too_many = são dados mais de { GROUPED($limit) } nomes
given_too_many_hint = retire alguns

## Porque não tem valor uma execução

run_failure = { $kind }: { $cause }
run_division_by_zero = divisão por zero
run_quotient_overflows = o quociente não cabe em 32 bits
run_no_console = uma expressão não tem consola
limit_steps = sem resultado ao fim de { GROUPED($steps) } passos; a opção `steps` aumenta este limite
limit_call_depth = mais de { GROUPED($limit) } chamadas em curso
limit_memory = mais de { $limit } MiB de dados
limit_output = mais de { $limit } MiB de saída
limit_closed_output = a saída foi fechada
limit_recording = a execução é demasiado longa para ser gravada
limit_endless = a execução volta a um estado em que já esteve, pelo que nunca termina

## Erros de execução das linguagens de expressões

name_not_in_scope = `{ $name }` não está no { -scope }
no_such_function = não existe a função `{ $name }`
run_wrong_operands =
    { $equality ->
        [yes] `{ $operator }` precisa de dois inteiros ou de dois booleanos, mas recebeu { $left } e { $right }
       *[no] `{ $operator }` precisa de dois inteiros, mas recebeu { $left } e { $right }
    }
run_not_boolean = `{ $operator }` precisa de um booleano, mas recebeu { $found }
run_not_function = só se pode chamar uma função, e não { $found }
run_not_object = só um objeto tem métodos, e não { $found }
run_no_method = o objeto não tem o método `{ $name }`
run_arity =
    { $wanted ->
        [1] esta chamada precisa de 1 argumento, e tem { $passed }
       *[other] esta chamada precisa de { GROUPED($wanted) } argumentos, e tem { $passed }
    }
run_dangling = a procura de `{ $name }` encontra um { -frame } que já saiu da pilha
value_integer = o inteiro { $number }
value_boolean = o booleano { $truth }
value_function = uma função
value_object = um objeto
value_cell = uma referência
run_not_cell = `{ $operator }` precisa de uma referência, mas recebeu { $found }
run_not_cell_or_boolean = `!` precisa de uma referência ou de um booleano, mas recebeu { $found }
