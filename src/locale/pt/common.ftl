## Números e listas

number_group_separator = {"\u00A0"}
number_decimal_separator = ,
list_separator = {", "}
list_and = { $others } e { $last }
list_or = { $others } ou { $last }

## Sugestões para uma palavra desconhecida

did_you_mean = queria dizer `{ $choice }`?
use_one_of = use { $choices }

## Erros num catálogo

locale_malformed = `{ $tag }` não é um código de idioma, como `pt` ou `pt-BR`
catalogue_syntax = esta entrada não é Fluent válido ({ $cause })
catalogue_syntax_hint = escreva `id = texto`, indente as linhas de continuação e feche cada `{"{"}`
catalogue_too_deep = há aqui mais de { $limit } níveis de aninhamento
catalogue_unknown_message = não existe a mensagem `{ $id }`
catalogue_unknown_message_hint = copie o identificador do catálogo impresso; o nome de um termo começa por `-`
catalogue_repeated = `{ $id }` aparece duas vezes
catalogue_repeated_hint = retire uma das duas
catalogue_unknown_argument = `{ $id }` não tem o argumento `${ $name }`
catalogue_unknown_argument_hint =
    { $count ->
        [0] não tem argumentos
        [one] o seu argumento é { $names }
       *[other] os seus argumentos são { $names }
    }
catalogue_circle = `{ $name }` remete para si mesmo, diretamente ou através de outros
catalogue_circle_hint = escreva as palavras por extenso num deles
catalogue_unclosed_bracket = um `(` desta lista de expressões nunca é fechado
catalogue_unopened_bracket = um `)` desta lista de expressões não fecha nada
catalogue_stray_option = um `?` desta lista de expressões não vem a seguir a um parêntese
catalogue_phrases_hint = escreva `(a|b)` para uma escolha, e `(a)?` para o que é opcional
catalogue_undefined = `{ $name }` não tem definição neste idioma
catalogue_undefined_hint = escreva a definição neste { -file }; um argumento leva `$`
catalogue_unknown_function = não existe a função `{ $name }`

## Nós de uma árvore sintática

node_program = programa
node_call = chamada
node_named_call = chamada { $name }
