## Erros de sintaxe nas linguagens de expressões

parse_unexpected =
    esperava-se { $wanted ->
        [expression] uma expressão
        [operator] um operador ou o fim
        [function] o nome da função
        [name] um nome a declarar
        [parameter] um parâmetro
        [method] um método
        [member] um campo ou um método
        [type] um tipo
        [variable] uma variável de tipo
       *[token] `{ $token }`
    }, mas { $ended ->
        [yes] o texto acabou
       *[no] encontrou-se `{ $found }`
    }
parse_opened_here = para este `{ $opener }`
parse_write = escreva `{ $code }`
parse_definition_hint = escreva `fun f(x, y) … end`, com um `end` para cada `if` lá dentro
parse_object_hint = escreva `[campo = …, método(x) = …]`
parse_private_field_hint = os campos são privados; chame um método, como em `o.get()`
parse_brackets_hint = feche cada `(` com `)`, e separe os elementos com `,`
parse_keyword_as_name_hint = uma palavra reservada não pode ser um nome; escolha outro
parse_name_hint = um nome começa por uma letra ou por `_`
parse_unopened_hint = não há aqui nada por fechar; retire-o
parse_juxtaposed_hint = ponha um operador entre duas expressões, e os argumentos de uma chamada entre parênteses
parse_string_hint = as cadeias de caracteres pertencem a blaise
parse_operand_hint = escreva um número, um nome ou uma expressão entre parênteses
parse_parenthesised_parameters_hint = omita os parênteses, como em `fun x, y -> …`
parse_result_type_hint = uma lista de tipos de parâmetros precisa de um resultado
parse_large_number = este número não cabe em 32 bits
parse_large_number_hint = os inteiros vão de { $least } a { $most }
parse_decimal = os números são inteiros, sem parte decimal
parse_decimal_hint = escreva um número inteiro
parse_unassignable = não se pode atribuir um valor a isto
parse_unassignable_hint = antes de `:=`, ponha um nome que não seja `self`
parse_recursive_value = uma ligação recursiva tem de ser uma `fun`
parse_recursive_value_hint = declare os outros valores com `decl`
parse_twice = `{ $name }` é declarado duas vezes na mesma lista
parse_twice_first = primeira declaração
parse_twice_hint = mude o nome de um deles
parse_too_deep = há aqui mais de { GROUPED($limit) } níveis de aninhamento
parse_too_long = esta cadeia ou lista tem mais de { GROUPED($limit) } elementos
parse_split_hint = divida em partes menores

## O que pertence a outra linguagem

parse_foreign =
    { $language } não tem { $feature ->
        [booleans] booleanos, comparações nem `if`
        [remainder] `%`
        [decl] `decl`
        [declrec] `declrec`
        [functions] funções como valores
        [definitions] definições da forma `fun f(x) … end`
        [parameters] funções que não tenham exatamente um parâmetro anotado
        [annotations] anotações de tipo
        [try] `try`
        [objects] objetos
        [assignment] atribuição
        [def] `def`
        [cells] referências
        [loops] `while`
        [printing] `print`
        [tilde] `~`
       *[sequence] `;`
    }; isso pertence a { $others }
parse_foreign_hint = escreva o programa sem isso
parse_unknown_type = { $language } não tem o tipo `{ $name }`
parse_foreign_type = { $language } não tem o tipo `{ $name }`; esse pertence a { $other }
parse_miscased = `{ $word }` não é uma palavra reservada; queria dizer `{ $keyword }`?
parse_miscased_hint = as palavras reservadas escrevem-se em minúsculas
parse_word_operator = `{ $word }` não é um operador de { $language }
parse_foreign_word = { $language } não tem `{ $word }`; isso pertence a { $others }

## Hábitos de outras linguagens

parse_habit =
    { $construct ->
        [declaration] `{ $typed }` não é a forma de declarar um nome em { $language }
        [recursion] `{ $typed }` não é a forma de declarar uma função recursiva em { $language }
       *[function] `{ $typed }` não é a forma de escrever uma função em { $language }
    }
parse_habit_define_hint = defina-a no início do programa, como `{ $code }`
parse_habit_method_hint = { $language } tem métodos em vez de funções; escreva `{ $code }`
parse_habit_pass_hint = em { $language } só um parâmetro dá nome a um valor; escreva `{ $code }`
parse_misspelt_noticed = por isso não é possível ler isto
parse_note = Nota: { $note }.
parse_floor_division = `{ $comment }` em { $place } é um comentário; para dividir inteiros, escreva `/`

## No comentário a uma resposta, que não tem opções para alterar

answer_fault_with_hint = { $cause }; { $hint }
answer_out_of_steps = sem resultado ao fim de { GROUPED($steps) } passos
