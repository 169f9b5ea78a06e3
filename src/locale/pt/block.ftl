## As opções de um bloco

option_unknown = não existe a opção `{ $name }`
option_unknown_hint = ponha entre aspas um valor que tenha espaços; as opções são { $names }
option_repeated = a opção `{ $name }` aparece duas vezes
option_repeated_hint = deixe apenas uma
option_open_quote = o valor de `{ $name }` não termina
option_open_quote_hint = feche as aspas
option_needs_value = a opção `{ $name }` precisa de um valor
option_write_hint = escreva `{ $name }={ $example }`
option_takes_no_value = a opção `{ $name }` não leva valor
option_takes_no_value_hint = escreva `{ $name }` ou `{ $name }=false`
option_not_a_count = `{ $value }` não é um número natural
option_many_semantics = há aqui mais de { $limit } semânticas
option_many_semantics_hint = retire algumas

## A escolha de vistas e formatos

block_unknown_view = não existe a vista `{ $name }`
block_view_not_in_language = a linguagem { $language } não tem a vista `{ $name }`
block_view_needs_expressions = esta vista é para as linguagens de expressões, e não para { $language }
block_no_view = a opção `show` está vazia
block_no_view_hint = indique uma vista, como `compare`
block_no_svg = a vista `{ $name }` não existe em SVG
block_no_svg_hint = use `text`, `html` ou `latex`
block_many_pictures = uma imagem só contém uma vista
block_many_pictures_hint = mostre só uma das vistas `env`, `ast`, `type`, `trace` e `rules`

## O que o autor afirma sobre um bloco

block_claim_ignored = não é possível verificar `{ $claim }` num bloco que não é executado
block_claim_ignored_hint = retire essa opção, ou retire `ignore`
block_nothing_fails = este bloco está marcado com `fails`, mas nada falha
block_nothing_fails_hint = retire `fails`, ou reponha o erro
block_does_not_say = este bloco não diz `{ $words }`
block_does_not_say_hint = veja-o em texto com `show` e corrija a prosa que depende dele
expect_other_result = esperava-se que { $semantics } desse `{ $wanted }`, mas dá `{ $found }`
expect_other_type = esperava-se que o verificador de tipos desse `{ $wanted }`, mas dá `{ $found }`
expect_hint = corrija o programa, ou então `expect` e a prosa que dele depende
expect_empty = a opção `expect` está vazia
expect_empty_hint = escreva `expect=5` ou `expect="dynamic=1 static=10"`

## À volta das figuras

block_given = dados
block_input = entrada
block_labelled = { $label }: { $value }
block_fault = erro: { $message }
block_fault_help = ajuda: { $hint }
block_option_fault = opção { $name }
block_run_fault = erro em { $place }
block_limit_fault = limite em { $place }
block_syntax_fault = erro de sintaxe em { $place }
block_type_fault = erro de tipos em { $place }
block_hint = Sugestão: { $hint }
block_fault_summary = Erro: { $message }.
block_view_summary = Segue-se a vista { $name }.

## A parte de uma lista que não é mostrada

gap_lines =
    { $count ->
        [one] ⋯ { $count } linha omitida ⋯
       *[other] ⋯ { GROUPED($count) } linhas omitidas ⋯
    }
gap_steps =
    { $count ->
        [one] ⋯ { $count } passo omitido ⋯
       *[other] ⋯ { GROUPED($count) } passos omitidos ⋯
    }
gap_names =
    { $count ->
        [one] ⋯ { $count } nome omitido ⋯
       *[other] ⋯ { GROUPED($count) } nomes omitidos ⋯
    }
gap_characters =
    { $count ->
        [one] ⋯ { $count } carácter omitido ⋯
       *[other] ⋯ { GROUPED($count) } caracteres omitidos ⋯
    }
gap_arguments =
    { $count ->
        [one] ⋯ { $count } argumento omitido ⋯
       *[other] ⋯ { GROUPED($count) } argumentos omitidos ⋯
    }
gap_errors =
    { $count ->
        [one] ⋯ { $count } erro omitido ⋯
       *[other] ⋯ { GROUPED($count) } erros omitidos ⋯
    }

## O que mostra cada vista

view_about_compare = O resultado de cada semântica e a primeira divergência
view_about_diff = Dois traços de execução ou duas saídas lado a lado, com as diferenças marcadas
view_about_bindings = Cada uso de um nome unido à sua ocorrência ligante, e os nomes livres
view_about_subst = Uma substituição, { -naive } e sem captura
view_about_alpha = Se dois termos são alfa-equivalentes: os nomes a trocar, ou a primeira diferença
view_about_steps = A redução em passos pequenos, com cada redex marcado e o nome de cada regra
view_about_trace = As chamadas de eval em passo grande, umas dentro das outras
view_about_env = O diagrama de ambientes, passo a passo: { -frames }, ligações, { -closures } e células
view_about_ast = A árvore sintática, desenhada ou na notação de construtores
view_about_type = A derivação de tipos em árvore, até à premissa que falha, se alguma falhar
view_about_rules = As regras de inferência de um sistema de tipos; não precisa de programa
view_about_search = O menor contraexemplo de uma afirmação; não precisa de programa
view_about_desugar = Cada classe como a função que abrevia, sobre um { -record } de { -closures }
view_about_cil = A listagem CIL ao lado do código-fonte, com a altura da pilha
view_about_peephole = A listagem CIL antes e depois da remoção dos pares box/unbox
