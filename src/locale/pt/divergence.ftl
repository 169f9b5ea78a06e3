## Onde duas execuções começam a divergir

divergence_quote = `{ $code }` em { $place }
divergence_several_ways = `{ $first }` e `{ $second }` diferem em vários aspetos; eis um que conta.
divergence_tag_popped = desempilhado
divergence_tag_both = ambas

## Um nome com outro significado

divergence_argument = o argumento `{ $code }`
divergence_object = o objeto criado em { $place }
divergence_lookup =
    { $at } { $first_finding ->
        [unbound] não tem ligação com **{ $first_semantics }**
        [dangling] é uma referência pendente com **{ $first_semantics }** (a procura chega ao { -frame } criado em { $first_place }, que já saiu da pilha)
        [given] é { $first_value } com **{ $first_semantics }** (valor dado)
        [captured] é { $first_value } com **{ $first_semantics }** (capturado pelo `{ $name }` declarado em { $first_place })
       *[declared] é { $first_value } com **{ $first_semantics }** (declaração em { $first_place })
    }, mas { $second_finding ->
        [unbound] não tem ligação com **{ $second_semantics }**
        [dangling] é uma referência pendente com **{ $second_semantics }** (a procura chega ao { -frame } criado em { $second_place }, que já saiu da pilha)
        [given] é { $second_value } com **{ $second_semantics }** (valor dado)
        [captured] é { $second_value } com **{ $second_semantics }** (capturado pelo `{ $name }` declarado em { $second_place })
       *[declared] é { $second_value } com **{ $second_semantics }** (declaração em { $second_place })
    }.
divergence_lookup_one_given = { $at } é { $first_value } com **{ $first_semantics }**, mas é { $second_value } com **{ $second_semantics }**.
divergence_lookup_one_binder = { $at } é { $first_value } com **{ $first_semantics }**, mas é { $second_value } com **{ $second_semantics }** (em ambos os casos, a declaração está em { $place }).
divergence_assignment =
    A atribuição a { $at } altera a variável { $first_origin ->
        [given] dada
       *[declared] declarada em { $first_place }
    } com **{ $first_semantics }**, mas altera a variável { $second_origin ->
        [given] dada
       *[declared] declarada em { $second_place }
    } com **{ $second_semantics }**.

## O que uma semântica errada faz com um nome

divergence_finds_nothing = não encontra nenhuma ligação viva para { $at }.
divergence_takes_given = vai buscar { $at } ao exterior do programa (valor dado).
divergence_takes =
    vai buscar { $at } { $source ->
        [caller] a quem fez a chamada
        [capture] a uma ocorrência ligante que o captura
        [table] à ligação mais recente, onde quer que tenha sido feita
        [copy] à cópia que o objeto guarda
       *[text] ao texto que o rodeia
    } (declaração em { $place }).

## Como cada regra dá significado a um nome

divergence_rule_subst = A substituição renomeia uma ocorrência ligante antes que esta capture um nome.
divergence_rule_naive = A substituição { -naive } não renomeia nada, pelo que captura um nome livre que leve para o { -scope } de uma ocorrência ligante.
divergence_rule_enclosed = A substituição só troca um nome no texto abrangido pela sua ocorrência ligante.
divergence_rule_dynamic = O { -scope } dinâmico procura no local de onde o código foi chamado.
divergence_rule_latest_live = O { -scope } dinâmico usa a ligação mais recente que ainda está viva.
divergence_rule_static = O { -scope } estático procura no local onde o código foi escrito.
divergence_rule_stack = Uma pilha comum descarta um { -frame } quando a sua declaração ou chamada termina, mesmo que um { -closure } ainda precise dele.
divergence_rule_flat = Uma tabela única guarda o último valor de cada nome e não repõe nada.
divergence_rule_isolated = Um corpo isolado não vê nada que tenha sido declarado fora dele.
divergence_rule_snapshot = A cópia é feita quando o objeto é criado, e a partir daí a cópia e a variável evoluem em separado.
divergence_rule_shared = Um objeto { -shares } as variáveis que o rodeiam.

## A passagem de argumentos

divergence_eager =
    Com **{ $eager }**, { $argument } é avaliado antes de ser passado, e { $fate ->
        [raises] lança uma divisão por zero
        [value] aí a execução dá `{ $result }`
        [finished] aí a execução termina
        [error] aí a execução falha com `{ $result }`
        [stuck] aí a execução fica bloqueada
        [steps] aí a execução esgota os passos
        [depth] aí a execução excede a profundidade de recursão
        [memory] aí a execução esgota a memória
        [endless] aí a execução nunca termina
       *[inapplicable] aí a execução não chega a começar
    }; com **{ $lazy }**, { $is_used ->
        [yes] só é avaliado quando { $user } precisa do seu valor.
       *[no] nunca é avaliado.
    }
divergence_eager_why = Por valor, todos os argumentos e inicializadores são avaliados, sejam ou não necessários. Por nome ou por necessidade, só são avaliados quando são usados.
divergence_repeated =
    { $argument } é avaliado { $seldom ->
        [one] { $seldom } vez
       *[other] { GROUPED($seldom) } vezes
    } com **{ $other }**, mas pelo menos { $often ->
        [one] { $often } vez
       *[other] { GROUPED($often) } vezes
    } com **{ $lazy }**, caso em que a execução { $fate ->
        [steps] esgota os passos
        [depth] excede a profundidade de recursão
        [memory] esgota a memória
       *[endless] nunca termina
    }.
divergence_repeated_why = Por nome, um argumento volta a ser avaliado em cada uso.
divergence_captured_why = Por nome, um argumento é substituído sem ser avaliado, com os seus nomes livres, e a substituição { -naive } deixa que uma ocorrência ligante os capture.
divergence_sharing_why = Por referência, o parâmetro e o argumento usam a mesma célula, pelo que a atribuição a { $at } alterou ambos. Por valor, o parâmetro é uma cópia.

## O que é executado a seguir

divergence_order =
    Com **{ $first_semantics }**, a execução { $first_fate ->
        [fails] chega a { $first_at } e falha com `{ $first_result }`
        [sticks] chega a { $first_at } e fica bloqueada
        [handled] chega a { $first_at } e salta para um tratador
        [value] dá `{ $first_result }`
        [finished] termina
        [steps] esgota os passos
        [depth] excede a profundidade de recursão
        [memory] esgota a memória
        [endless] nunca termina
       *[inapplicable] não chega a começar
    }; com **{ $second_semantics }**, { $second_fate ->
        [fails] chega a { $second_at } e falha com `{ $second_result }`
        [sticks] chega a { $second_at } e fica bloqueada
        [handled] chega a { $second_at } e salta para um tratador
        [value] dá `{ $second_result }`
        [finished] termina
        [steps] esgota os passos
        [depth] excede a profundidade de recursão
        [memory] esgota a memória
        [endless] nunca termina
       *[inapplicable] não chega a começar
    }.
divergence_order_why = Os operandos e os argumentos são avaliados pela ordem inversa, e aqui a ordem faz diferença.
divergence_divides_by_zero = { $at } divide por zero.
divergence_propagation =
    O que está ao seu lado fica por avaliar com **{ $jumping }**, mas ainda é avaliado com **{ $valued }**, caso em que a execução { $fate ->
        [fails] chega a { $at } e falha com `{ $result }`
        [sticks] chega a { $at } e fica bloqueada
        [value] dá `{ $result }`
        [finished] termina
        [steps] esgota os passos
        [depth] excede a profundidade de recursão
        [memory] esgota a memória
        [endless] nunca termina
       *[inapplicable] não chega a começar
    }.
divergence_propagation_why = Uma exceção que transfere o { -control } salta para o seu tratador. Uma que seja um valor só é propagada depois de avaliados os outros operandos.
divergence_lenient = { $at } dá o erro `{ $error }` com **{ $strict }**, mas prossegue com **{ $lax }**.
divergence_lenient_why = Uma chamada tolerante ignora os argumentos a mais e usa 0 para os que faltam.
divergence_unchecked = { $at } dá o erro `{ $error }` com **{ $strict }**, mas não tem qualquer significado com **{ $lax }**.
divergence_unchecked_why = Nenhuma regra se aplica. Uma semântica com verificações acrescenta uma regra que assinala o erro; sem ela, a execução fica bloqueada.

## O fim das execuções

divergence_functions =
    Ambos os resultados são funções. Nelas, { $at } { $first_state ->
        [captured] é capturado por { $first_detail }
        [bound] está ligado a { $first_detail }
        [free] continua livre
        [same] continua a ser { $first_detail }
       *[changed] passou a ser { $first_detail }
    } com **{ $first_semantics }**, mas { $second_state ->
        [captured] é capturado por { $second_detail }
        [bound] está ligado a { $second_detail }
        [free] continua livre
        [same] continua a ser { $second_detail }
       *[changed] passou a ser { $second_detail }
    } com **{ $second_semantics }**.
divergence_functions_passed_why = Uma função guarda os argumentos tal como foram passados: avaliados, na passagem por valor, e por avaliar, nas outras.
divergence_functions_bare_why = Com **{ $semantics }**, uma função é apenas código: não guarda nenhum ambiente.
divergence_outcomes =
    Com **{ $first_semantics }**, a execução { $first_fate ->
        [value] dá `{ $first_result }`
        [finished] termina
        [error] falha com `{ $first_result }`
        [stuck] fica bloqueada
        [steps] esgota os passos
        [depth] excede a profundidade de recursão
        [memory] esgota a memória
        [endless] nunca termina
       *[inapplicable] não chega a começar
    }; com **{ $second_semantics }**, { $second_fate ->
        [value] dá `{ $second_result }`
        [finished] termina
        [error] falha com `{ $second_result }`
        [stuck] fica bloqueada
        [steps] esgota os passos
        [depth] excede a profundidade de recursão
        [memory] esgota a memória
        [endless] nunca termina
       *[inapplicable] não chega a começar
    }.
divergence_too_long_why = As execuções são demasiado longas para serem seguidas até ao fim, e nenhum nome difere na parte que foi seguida.
divergence_blameless_why = A diferença não se deve a nenhum uso de um nome em particular.

## Como se lê um programa

divergence_sequence_why = As ligações de um `decl` são simultâneas: nenhuma vê as outras. Tomadas em sequência, cada uma vê as anteriores.
divergence_grouping = { $at } lê-se `{ $leftward }` com **{ $left }**, mas `{ $rightward }` com **{ $right }**.
divergence_groups = lê { $at } como `{ $grouped }`.
divergence_grouping_why = Os operadores do mesmo nível associam à esquerda. Um analisador que toma todo o resto da cadeia como operando direito associa-os à direita.
divergence_short_circuit =
    { $left } é `{ $decisive }`, pelo que { $right } não se avalia com **{ $short }**. Com **{ $eager }** avalia-se na mesma, e { $harm ->
        [raises] lança uma divisão por zero
        [writes] altera a memória
        [prints] escreve
        [fails] a execução falha com `{ $error }`
       *[stopped] a execução atinge um limite
    }.
divergence_short_circuit_why = `&&` e `||` só avaliam o operando direito se o esquerdo não decidir o resultado.
