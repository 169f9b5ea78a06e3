## Diagramas de ambientes

env_title = Diagrama de ambientes
env_label = Diagrama de ambientes com { $semantics }
env_picture_label =
    Diagrama de ambientes com { $semantics }: { $count ->
        [one] { $count } { -frame }
       *[other] { GROUPED($count) } { -frames }
    }
env_position = Passo { $step } de { $steps }
env_position_of_run = passo { $step } de { $steps }
env_first_divergence = Primeira divergência: passo { $step }
env_parts_later = As execuções só divergem depois do último passo desenhado.
env_inapplicable = `{ $semantics }` não tem diagrama: { $reason }.
env_substitutes = `{ $semantics }` não tem diagrama: reescreve o termo e não guarda nenhum ambiente.
env_compiled = `{ $semantics }` não tem diagrama: executa código compilado, no qual não se procuram nomes.
env_surplus = Uma figura só leva { $limit } diagramas, pelo que nenhum mostra { $semantics }.
env_no_divergence = o diagrama não mostra nenhuma divergência
env_no_divergence_hint = indique duas semânticas que divirjam, como em `with=dynamic,static`, ou escolha um passo pelo número
env_no_such_step = não existe o passo { $step }
env_no_such_step_hint = escolha um entre 1 e { $steps }
env_not_a_step = `{ $value }` não é um passo
env_not_a_step_hint = escreva `step=3` ou `step=divergence`

## Palavras dentro da imagem

env_frame_title =
    { $kind ->
        [global] global
        [declaration] decl
        [call] chamada
        [object] objeto
       *[copy] cópia
    }
env_result = resultado
env_popped = † desempilhado
env_cell_object = objeto
env_cell_shared = { -shared-feminine }
env_cell_more = mais { GROUPED($count) }

## A legenda

env_key_sample = exemplo
env_key_current = { -frame } corrente
env_key_link = ligação
env_key_static_link = ligação estática
env_key_dynamic_link = ligação dinâmica
env_key_lookup = percurso de uma procura
env_key_closure = { -frame } de um { -closure }
env_key_delayed = { -frame } de um argumento suspenso
env_key_object = { -frame } de um objeto
env_key_shared = célula { -shared-feminine }

## Os registos por palavras

env_frames_heading = Os { -frames } no passo { $step }:
env_column_frame = { -frame }
env_column_link = ligação
env_column_names = nomes
env_frame_popped = { $frame } (desempilhado)
env_frame_described =
    { $frame }{ $is_linked ->
        [yes] , ligado a { $parent }:
       *[no] :
    } { $count ->
        [0] sem nomes
       *[other] { $names }
    }.
env_holds_closure = { $code } ({ -closure } sobre { $frame })
env_holds_delayed = { $code } (suspenso, em { $frame })
env_holds_shared = a célula de { $name } em { $frame }

## Um valor, tal como é referido na descrição de um passo

env_value_closure = um { -closure } sobre { $frame }
env_value_code = o código `{ $code }`, sem ambiente
env_value_delayed = a expressão `{ $code }`, por avaliar
env_value_object = o objeto { $frame }

## Os elementos das listas de nomes e de registos

env_name_shared = `{ $name }` na mesma célula que `{ $owner }`
env_name_closure = o { -closure } `{ $name }`
env_name_function = a função `{ $name }`
env_name_delayed = `{ $name }` por avaliar
env_more_names =
    { $count ->
        [one] mais { $count } nome
       *[other] mais { GROUPED($count) } nomes
    }
env_many_frames = { $count } { -frames }, de { $first } a { $last }

## A descrição de cada passo

env_starts =
    A execução começa no { -frame } global { $frame }{ $count ->
        [0] .
       *[other] , que contém { $names }.
    }
env_opens =
    { $kind ->
        [call] A chamada `{ $code }` cria
        [method] O método chega às células do seu objeto através de
        [object] Um novo objeto recebe
        [snapshot] O objeto copia as variáveis exteriores que usa para
        [group] As funções do grupo verão apenas
       *[declaration] A declaração cria
    } { $count ->
        [0] { $frame }
       *[other] { $frame } com { $names }
    }{ $link ->
        [none] .
        [alone] , sem ligação a outro { -frame }.
        [fields] , ligado a { $parent }, que contém os campos do objeto.
        [caller] , ligado a { $parent }, o { -frame } de quem chama.
        [object] , ligado a { $parent }, o { -frame } do objeto.
        [group] , ligado a { $parent }, que contém o grupo da própria função.
        [maker] , ligado a { $parent }, onde a função foi criada.
       *[plain] , ligado a { $parent }.
    }
env_extends = { $frame } recebe { $names }.
env_overwrites = { $frame } recebe { $names }, e perde-se o que lá estava.
env_closes = `{ $code }` dá origem a um { -closure }, que guarda { $frame }.
env_stays_bare = `{ $code }` é apenas código, e não guarda nenhum { -frame }.
env_found =
    `{ $name }` é encontrado em { $count ->
        [0] { $frame }
       *[other] { $frame }, depois de percorrer { $frames }
    }, e { $assigns ->
        [yes] passa a conter
       *[no] é
    } { $value }.
env_dangling =
    A procura de `{ $name }` chega a { $count ->
        [0] { $frame }
       *[other] { $frame }, depois de percorrer { $frames }
    }, mas esse { -frame } já saiu da pilha.
env_unbound = `{ $name }` não está em { $frames }, e não há mais ligações a seguir.
env_unbound_in_many = `{ $name }` não está em nenhum dos { $count } { -frames } de { $first } a { $last }, e não há mais ligações a seguir.
env_leaves_call =
    A chamada `{ $code }` { $how ->
        [raised] é interrompida pela exceção
        [value] devolve { $value }
       *[plain] termina
    }{ $then ->
        [popped] , e { $frame } sai da pilha.
        [back] , e { $back } volta a ser o { -frame } corrente.
       *[stays] .
    }
env_leaves_declaration =
    O { -scope } de { $frame } { $how ->
        [raised] é interrompido pela exceção
        [value] termina com { $value }
       *[plain] termina
    }{ $then ->
        [popped] , e { $frame } sai da pilha.
        [back] , e { $back } volta a ser o { -frame } corrente.
       *[stays] .
    }
env_leaves_method =
    O método { $how ->
        [raised] é interrompido pela exceção
        [value] termina com { $value }
       *[plain] liberta o seu objeto
    }{ $then ->
        [popped] , e { $frame } sai da pilha.
        [back] , e { $back } volta a ser o { -frame } corrente.
       *[stays] .
    }
env_leaves_class =
    O corpo da classe { $how ->
        [raised] é interrompido pela exceção
        [value] termina e produz { $value }
       *[plain] termina
    }{ $then ->
        [popped] , e { $frame } sai da pilha.
        [back] , e { $back } volta a ser o { -frame } corrente.
       *[stays] .
    }
env_leaves_program =
    O programa { $how ->
        [raised] é interrompido pela exceção
        [value] termina com { $value }
       *[plain] termina
    }{ $then ->
        [popped] , e { $frame } sai da pilha.
        [back] , e { $back } volta a ser o { -frame } corrente.
       *[stays] .
    }
env_forces = A expressão suspensa `{ $code }` é avaliada agora, em { $frame }, de onde veio.
env_forced_raises = A expressão suspensa `{ $code }` lança uma exceção.
env_forced_kept = A expressão suspensa `{ $code }` dá { $value }, que fica na sua célula.
env_forced_dropped = A expressão suspensa `{ $code }` dá { $value }, mas esse valor não é guardado.
env_raises = `{ $code }` divide por zero, o que lança uma exceção.
env_writes = O programa escreve `{ $text }`.
env_writes_nothing = O programa não escreve nada.
env_ends_line = O programa muda de linha.
env_ends_with = A execução termina com { $value }.
env_ends =
    A execução { $ending ->
        [value] termina com `{ $result }`
        [silent] termina
        [output] termina, depois de escrever `{ $result }`
        [error] termina com o erro `{ $result }`: { $cause }
        [stuck] fica bloqueada: { $cause }
       *[stopped] é interrompida: { $cause }
    }.
env_cut =
    O diagrama fica por aqui; { $is_exact ->
        [yes] ao fim de mais
       *[no] ao fim de pelo menos mais
    } { $count ->
        [one] { $count } passo
       *[other] { GROUPED($count) } passos
    }, a execução { $ending ->
        [value] termina com `{ $result }`
        [silent] termina
        [output] termina, depois de escrever `{ $result }`
        [error] termina com o erro `{ $result }`: { $cause }
        [stuck] fica bloqueada: { $cause }
       *[stopped] é interrompida: { $cause }
    }.
