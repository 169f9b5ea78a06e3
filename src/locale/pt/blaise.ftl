## O-Blaise: erros de sintaxe

blaise_expected =
    esperava-se { $wanted ->
        [symbol] `{ $symbol }`
        [separator] `,` ou `{ $symbol }`
        [statement-end] `;` ou `end`
        [nothing] o fim do texto
        [procedure-block] o bloco do procedimento
        [class-block] o bloco da classe
        [name] um nome
        [new-name] um nome novo
        [type] um tipo
        [length] o comprimento do vetor
       *[expression] uma expressão
    }, mas { $at_end ->
        [yes] o programa acabou
       *[no] surgiu `{ $found }`
    }
blaise_comment_hint = um comentário é `// …` ou `/* … */`
blaise_is_keyword = `{ $word }` é uma palavra reservada
blaise_name_hint = um nome começa por uma letra ou por `_`
blaise_list_hint = separe os elementos com `,` e feche a lista com `{ $close }`
blaise_too_deep = o programa tem mais de { GROUPED($levels) } níveis de aninhamento
blaise_too_deep_hint = dê um nome próprio a alguma das partes interiores
blaise_string_hint = uma cadeia de caracteres escreve-se entre aspas duplas
blaise_program_hint = comece por `program nome;`
blaise_final_dot_hint = um programa termina em `end.`
blaise_after_end_hint = o programa terminou em `end.`
blaise_routine_end_hint = uma rotina termina em `end;`
blaise_function_result_hint = uma função indica o tipo do seu resultado; um `procedure` não o tem
blaise_procedure_result_hint = um procedimento não tem resultado; queria dizer `function`?
blaise_class_parameters_hint = uma classe não tem parâmetros; dê-lhe um método que atribua as suas variáveis
blaise_type_declaration_hint = declare um tipo como em `Idade = Integer;`
blaise_constant_hint = declare uma constante como em `tamanho = 10;`
blaise_declaration_end_hint = cada declaração termina em `;`
blaise_block_hint = um bloco tem `type`, `const`, `var`, rotinas e `begin … end`, por esta ordem
blaise_index_hint = cada índice tem os seus próprios parênteses retos, como em `a[i][j]`
blaise_open_bracket_hint = há um `(` por fechar
blaise_record_hint = escreva um { -record } como em `{"{"}x = 1, y = 2{"}"}`
blaise_missing_hint = falta alguma coisa antes disto
blaise_number_too_large = este número não cabe em 32 bits
blaise_number_hint = os inteiros vão de -2147483648 a 2147483647
blaise_bad_unicode = este `\u` não representa nenhum carácter
blaise_bad_unicode_hint = escreva quatro dígitos hexadecimais, como em `\u00e9`; os substitutos vêm aos pares
blaise_unknown_escape = não existe a sequência de escape `{ $escape }`
blaise_unknown_escape_hint = as cadeias de caracteres admitem `\n \t \r \b \f \\ \" \'` e `\uXXXX`
blaise_else_hint = não se põe `;` antes de `else`, e vários comandos precisam de `begin … end`
blaise_missing_end_hint = há um `begin` sem o seu `end`
blaise_late_declaration_hint = as declarações vêm antes de `begin`
blaise_separator_hint = os comandos separam-se com `;`
blaise_opened_here = aberto aqui
blaise_compare_hint = compare com `=`; `:=` atribui
blaise_after_condition_hint = a seguir à condição vem `{ $keyword }`
blaise_loop_hint = o único ciclo é `while … do …`
blaise_result_hint = uma função define o seu resultado com `result := …`
blaise_assign_hint = atribua com `:=`; `=` compara
blaise_statement_hint = atribua com `:=` ou chame um procedimento com `(…)`
blaise_not_a_statement = esperava-se um comando, mas surgiu uma expressão
blaise_array_type_hint = escreva o tipo de um vetor como em `Array(10, Integer)`
blaise_fun_type_hint = um `Fun` indica o tipo do seu resultado; um `Proc` não o tem
blaise_built_in_type_hint = um tipo predefinido não pode ser redefinido
blaise_array_length_hint = o comprimento de um vetor é um numeral, como em `Array(10, Integer)`
blaise_member_hint = escreva um membro como em `put(Integer)` ou `get(): Integer`
blaise_var_parameter_hint = os parâmetros passam por valor; devolva um resultado ou passe um objeto
blaise_untyped_name_hint = dê um tipo a cada nome, como em `x, y: Integer`

## O-Blaise: erros de tipos

blaise_declared_twice =
    { $kind ->
        [parameter] o parâmetro `{ $name }` é declarado duas vezes
        [name] o nome `{ $name }` é declarado duas vezes
        [type] o tipo `{ $name }` é declarado duas vezes
        [field] o campo `{ $name }` é declarado duas vezes
       *[member] o membro `{ $name }` é declarado duas vezes
    }
blaise_first_declared = declarado primeiro aqui
blaise_declared_twice_hint = mude o nome de um deles
blaise_twice_found = `{ $name }` duas vezes
blaise_once_wanted =
    { $kind ->
        [parameter] cada parâmetro uma só vez
        [name] cada nome uma só vez
        [type] cada tipo uma só vez
        [field] cada campo uma só vez
       *[member] cada membro uma só vez
    }
blaise_last_reported = { $fault } (não se indicam mais de { $limit } erros)
blaise_wrong_type =
    { $place ->
        [condition] a condição tem de ser `{ $wanted }`, mas é `{ $found }`
        [value] o valor para `{ $code }` tem de ser `{ $wanted }`, mas é `{ $found }`
        [operand] o operando de `{ $code }` tem de ser `{ $wanted }`, mas é `{ $found }`
        [left] o operando esquerdo de `{ $code }` tem de ser `{ $wanted }`, mas é `{ $found }`
        [right] o operando direito de `{ $code }` tem de ser `{ $wanted }`, mas é `{ $found }`
        [element] tal como o primeiro, este elemento tem de ser `{ $wanted }`, mas é `{ $found }`
        [argument] o argumento { $number } de `{ $code }` tem de ser `{ $wanted }`, mas é `{ $found }`
       *[index] um índice tem de ser `{ $wanted }`, mas é `{ $found }`
    }
blaise_wrong_part = { $fault }: { $difference }
blaise_parts_hint = dois tipos só são iguais se todas as suas partes o forem, pela mesma ordem
blaise_class_for_object_hint = crie um objeto da classe com `new`
blaise_record_for_object_hint = um { -record } nunca é um objeto; só `new` cria objetos
blaise_uncalled_hint = faça a chamada com `(…)`
blaise_integer_for_bool_hint = compare-o, como em `n <> 0`
blaise_no_conversion_hint = nenhum valor é convertido noutro tipo
blaise_procedure_call_found = uma chamada de um procedimento
blaise_value_wanted = um valor
blaise_misused =
    { $needed ->
        [class] `{ $code }` é `{ $found }`, e não uma classe
        [routine] `{ $code }` é `{ $found }`, e não uma rotina
        [array] `{ $code }` é `{ $found }`, e não um vetor
       *[owner] `{ $code }` é `{ $found }`, e não um { -record } ou um objeto
    }
blaise_kind_wanted =
    { $needed ->
        [class] uma classe
        [routine] uma rotina
        [array] um vetor
       *[owner] um { -record } ou um objeto
    }
blaise_no_value = `{ $call }` chama um procedimento, pelo que não tem valor
blaise_no_value_hint = chame-o como um comando ou faça dele uma função
blaise_undeclared = `{ $name }` não está declarado aqui
blaise_name_wanted = um nome do contexto
blaise_foreign_result_hint = só os comandos da própria função veem o seu `result`
blaise_later_method_hint = um método chega a outro posterior através de `self`: escreva `self.{ $name }`
blaise_later_declaration_hint = uma declaração só vê as anteriores; declare-o mais cedo
blaise_foreign_self_hint = só os métodos e o corpo de uma classe veem `self`
blaise_built_in_statement_hint = `{ $name }(…)` é um comando e não tem valor
blaise_undeclared_hint = declare-o com `const` ou `var`, ou como rotina
blaise_new_hint = `new` recebe uma classe, ou uma expressão cujo valor seja uma classe
blaise_element_wanted = um elemento
blaise_no_element_found = nenhum
blaise_empty_array = um vetor vazio não tem tipo
blaise_empty_array_hint = dê-lhe um elemento
blaise_unlike_operands = `{ $symbol }` recebe dois inteiros ou duas cadeias de caracteres, e não `{ $left }` e `{ $right }`
blaise_booleans_hint = combine booleanos com `and`, `or` e `not`
blaise_mixed_operands_hint = nenhum valor é convertido noutro tipo; `write` aceita elementos de vários tipos
blaise_compound_operand_hint = trate as suas partes, uma a uma
blaise_called_class_hint = um objeto cria-se com `new C`, sem `(…)`
blaise_called_array_hint = indexe um vetor com `[…]`
blaise_not_callable_hint = só se chamam funções e procedimentos
blaise_arity =
    { $count ->
        [one] `{ $callee }` recebe { $count } argumento, e não { $given }
       *[other] `{ $callee }` recebe { GROUPED($count) } argumentos, e não { $given }
    }
blaise_arity_hint = o seu tipo é `{ $ty }`
blaise_arguments_wanted =
    { $count ->
        [one] { $count } argumento
       *[other] { GROUPED($count) } argumentos
    }
blaise_not_indexable_hint = só os vetores admitem `[…]`
blaise_not_selectable_hint = só os { -records } e os objetos que `new` cria admitem `.`
blaise_no_field_hint = o seu tipo é `{ $ty }`
blaise_no_member_hint = um objeto só expõe as suas rotinas; o seu tipo é `{ $ty }`
blaise_no_member =
    { $kind ->
        [field] `{ $owner }` não tem o campo `{ $name }`
       *[member] `{ $owner }` não tem o membro `{ $name }`
    }
blaise_member_wanted =
    { $kind ->
        [field] um campo `{ $name }`
       *[member] um membro `{ $name }`
    }
blaise_fixed_name =
    { $role ->
        [parameter] não se pode atribuir a `{ $target }`: é um parâmetro
        [constant] não se pode atribuir a `{ $target }`: é uma constante
        [self] não se pode atribuir a `{ $target }`: é o próprio objeto
       *[routine] não se pode atribuir a `{ $target }`: é uma rotina
    }
blaise_fixed_part =
    { $role ->
        [parameter] não se pode atribuir a `{ $target }`: `{ $name }` é um parâmetro
        [constant] não se pode atribuir a `{ $target }`: `{ $name }` é uma constante
        [self] não se pode atribuir a `{ $target }`: `{ $name }` é o próprio objeto
       *[routine] não se pode atribuir a `{ $target }`: `{ $name }` é uma rotina
    }
blaise_fixed_name_found =
    { $role ->
        [parameter] um parâmetro
        [constant] uma constante
        [self] o próprio objeto
       *[routine] uma rotina
    }
blaise_unused_result = `{ $call }` chama uma função, pelo que não é um comando
blaise_function_call_found = uma chamada de uma função
blaise_unused_result_hint = atribua o seu resultado a uma variável
blaise_unwritable = não se pode escrever um `{ $ty }`
blaise_unreadable = não se pode ler um `{ $ty }`
blaise_simple_types_hint = só é possível com { $types }
blaise_fixed_parameter_hint = copie-o para uma variável e altere essa
blaise_fixed_constant_hint = declare-a com `var`
blaise_fixed_self_hint = atribua às variáveis da classe
blaise_declared_here = declarado aqui
blaise_fixed_member = não se pode atribuir a `{ $target }`: os membros de um objeto são fixos
blaise_fixed_member_hint = chame um método que altere as variáveis do objeto
blaise_member_found = um membro de um objeto
blaise_fixed_value = não se pode atribuir a `{ $target }`: é um valor, e não uma variável
blaise_fixed_value_hint = atribua a uma variável, ou a um elemento ou campo de uma
blaise_variable_wanted = uma variável, ou parte de uma
blaise_class_as_type_hint = o nome de uma classe não é um tipo; escreva `Object(…)` com os seus métodos
blaise_unknown_type_hint = declare-o, como em `type { $name } = Integer;`
blaise_type_wanted = um tipo declarado
blaise_unknown_type = não existe o tipo `{ $name }`
blaise_infinite_type = o tipo `{ $name }` contém-se a si próprio, pelo que os seus valores seriam infinitos
blaise_infinite_found = `{ $name }`, que se contém a si próprio
blaise_finite_wanted = um tipo de valores finitos
blaise_infinite_type_hint = faça a recursão passar por um `Object`, um `Fun` ou um `Proc`

## O-Blaise: onde diferem dois tipos

blaise_extra_member =
    { $kind ->
        [field] o campo `{ $name }` está a mais
       *[member] o membro `{ $name }` está a mais
    }
blaise_other_length = o comprimento do vetor é { $found }, e não { $wanted }
blaise_other_arity =
    { $count ->
        [one] recebe { $count } parâmetro, e não { $wanted }
       *[other] recebe { GROUPED($count) } parâmetros, e não { $wanted }
    }
blaise_way_elements = elementos
blaise_way_field = campo `{ $name }`
blaise_way_member = membro `{ $name }`
blaise_way_parameter = parâmetro { $number }
blaise_way_result = resultado
blaise_way_of = { $outer } › { $inner }
blaise_other_type = há `{ $found }` em vez de `{ $wanted }`
blaise_difference_within = em «{ $way }», { $difference }
blaise_other_member =
    { $kind ->
        [field] há um campo `{ $found }` em vez de `{ $wanted }`
       *[member] há um membro `{ $found }` em vez de `{ $wanted }`
    }
blaise_member_order =
    { $kind ->
        [field] o campo `{ $first }` tem de vir antes de `{ $second }`
       *[member] o membro `{ $first }` tem de vir antes de `{ $second }`
    }
blaise_missing_member =
    { $kind ->
        [field] falta o campo `{ $name }`
       *[member] falta o membro `{ $name }`
    }

## O-Blaise: erros de execução

blaise_out_of_bounds = não existe o elemento { $index }; o vetor vai de 0 a { $last }
blaise_no_elements = não existe o elemento { $index }; o vetor não tem elementos
blaise_unset_routine = esta rotina não está definida; atribua-lhe um valor antes de a usar
blaise_unset_class = esta classe não está definida; atribua-lhe um valor antes de a usar
blaise_unset_object = este objeto não está definido; atribua-lhe um valor antes de o usar
blaise_bad_input =
    { $wanted ->
        [integer] esperava-se um inteiro de 32 bits, mas a entrada tem `{ $found }`
        [bool] esperava-se `true` ou `false`, mas a entrada tem `{ $found }`
       *[word] esperava-se uma palavra, mas a entrada tem `{ $found }`
    }
blaise_input_ended =
    { $wanted ->
        [integer] esperava-se um inteiro de 32 bits, mas a entrada acabou
        [bool] esperava-se `true` ou `false`, mas a entrada acabou
       *[word] esperava-se uma palavra, mas a entrada acabou
    }
blaise_too_many_registers = `{ $name }` guarda mais de { GROUPED($most) } argumentos e operandos ao mesmo tempo
blaise_no_live_binding = `{ $name }` não tem nenhuma ligação ativa
blaise_latest_has_other_type = o `{ $name }` mais recente, o de `{ $owner }`, é `{ $found }`, e aqui é preciso `{ $needed }`
blaise_latest_is_fixed = não se pode atribuir ao `{ $name }` mais recente, o de `{ $owner }`

## O-Blaise: valores e árvores nas figuras

blaise_unset_value = indefinido
blaise_node_array = vetor
blaise_node_record = { -record }
blaise_node_index = indexação
