## Porque não se consegue ler um ficheiro como texto

decode_utf_32 = está em UTF-32; grave-o em UTF-8
decode_binary = contém dados binários, e não texto; grave-o como texto simples em UTF-8
decode_invalid = não é { $encoding } válido; grave-o em UTF-8

## Opções e linguagens

fault_with_hint = { $fault }; { $hint }
fault_in_option = em `{ $name }`: { $fault }
language_unknown = não existe a linguagem `{ $name }`

## Erros nos caracteres de um programa

lex_long_name = este nome tem mais de { GROUPED($limit) } caracteres
lex_long_name_hint = escolha um mais curto
lex_split_accent = este nome tem um acento escrito como carácter à parte, e outro nome não
lex_split_accent_other = o outro nome
lex_split_accent_hint = volte a escrever este nome
lex_large_program = o programa tem mais de { $limit } MiB
lex_large_program_hint = torne-o mais curto
lex_open_comment = este comentário nunca termina
lex_open_comment_hint = feche-o com `*/`
lex_open_string = esta cadeia de caracteres nunca termina
lex_open_string_hint = feche-a com `"` na mesma linha; para mudar de linha, escreva `\n`
lex_stray = carácter inesperado `{ $character }`
lex_stray_hint = retire-o, ou ponha-o num comentário
lex_stray_lambda = uma função escreve-se `fun x -> …`
lex_stray_hash = um comentário começa por `//`
lex_stray_prime = uma plica escreve-se `'`
