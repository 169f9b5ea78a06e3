## Carregar um exercício

exercise_unknown_kind = não existe o tipo de exercício `{ $name }`
exercise_unknown_field = não existe o campo `{ $field }`
exercise_answer_field_hint = a resposta certa é calculada; retire este campo
exercise_toml_hint = escreva cada campo como `nome = "valor"`, e o texto de várias linhas entre `'''`
exercise_later_format = este { -file } tem o formato { $format }, e este programa lê o formato { $known }
exercise_later_format_hint = atualize o mdbook-semantics
exercise_foreign_field = um exercício `{ $kind }` não tem `{ $field }`
exercise_foreign_field_hint = retire-o; este tipo de exercício lê { $fields }
exercise_needs_field = um exercício `{ $kind }` precisa de `{ $name }`
exercise_needs_field_hint = acrescente `{ $name } = "…"`
exercise_needs_expressions = um exercício `{ $kind }` é para as linguagens de expressões, e não para { $language }
exercise_one_semantics = este exercício trata de uma só semântica
exercise_one_semantics_hint = deixe só uma
exercise_sample_fails = a solução de exemplo não resolve o exercício
exercise_sample_fails_hint = { $feedback }
exercise_warning = { $path }: { $message }
exercise_loop_unproved = a solução diz `loops` para `{ $semantics }`, o que não está provado: { $cause }; se a execução nunca termina, escreva `loops = true`; caso contrário, encurte-a
mistake_is_right = `{ $answer }` consta dos erros esperados, mas é uma resposta certa
mistake_is_right_hint = retire-a, ou altere o programa
mistake_is_unread = `{ $answer }` consta dos erros esperados, mas não seria dada como errada
mistake_no_feedback = o erro esperado `{ $answer }` não tem comentário
mistake_no_feedback_hint = diga em `feedback` o que leva a essa resposta
mistake_tells_the_key = o comentário a `{ $answer }` contém a resposta certa, e os alunos podem lê-lo
exercise_bad_points = esta cotação está fora dos limites
exercise_bad_points_hint = use um valor de 0 a { GROUPED($most) }

## Mostrar um exercício

exercise_heading = Exercício { $number }
exercise_hint_heading = Pista { $number } de { $count }
exercise_save_as = Grave a resposta em `{ $name }.answer`, ao lado do exercício.
exercise_solution = Solução
exercise_no_sample = Serve qualquer resposta que cumpra o pedido.

## Os rótulos dos valores que acompanham o programa

fact_semantics = semântica
fact_rules = regras
fact_type = tipo
fact_replace = substituir
fact_by = por
fact_avoid = sem ocorrências ligantes de
fact_locals = variáveis locais
fact_example = exemplo
fact_form_example = um exemplo do formato
fact_given = nomes dados
fact_input = entrada
fact_using = com
fact_without = sem

## Veredictos sobre uma resposta

marking_verdict_correct = certa
marking_verdict_wrong = errada
marking_verdict_unanswered = sem resposta
marking_verdict_unreadable = ilegível
marking_heading_correct = Resposta certa
marking_heading_wrong = Resposta errada
marking_heading_partly_right = Resposta errada, com { $percent }% da cotação
marking_heading_unreadable = Resposta ilegível, por corrigir
marking_heading_partly_read = Resposta em parte ilegível, com { $percent }% da cotação até aqui

## Comentários de qualquer tipo de exercício

marking_unanswered = Ainda não há resposta.
marking_unreadable = Não é possível ler a resposta: { $cause }.
marking_unreadable_line = Não é possível ler a resposta: na linha { $line }, { $cause }.
marking_unreadable_place = Não é possível ler a resposta: em { $place }, { $cause }.
marking_too_large = tem mais de { $most } MiB
marking_hedged = uma observação desdiz a resposta, ou propõe outra
marking_ill_typed = Há um erro de tipos em { $place }: { $cause }.
marking_must_use = A resposta tem de usar `{ $word }`.
marking_must_do_without = A resposta não pode usar `{ $word }`.
marking_idle_word = A resposta tem de usar `{ $word }`, e só o faz numa parte que pode ser apagada.
marking_name_the_error = Nesta pergunta não basta responder `erro`. Se a execução falhar, diga com que erro.

## A conceção errada que dá uma resposta. $cause é uma frase com ponto final.

rival_gives = { $result } é o resultado com { $semantics }.
rival_gives_because = { $result } é o resultado com { $semantics }: { $cause }
rival_prints_nothing = É com { $semantics } que o programa não escreve nada.
rival_prints_nothing_because = É com { $semantics } que o programa não escreve nada: { $cause }

## predict

predict_ends = este programa é dado como não terminando, mas termina
predict_ends_hint = retire `loops`, ou altere o programa
predict_compiled_function = uma função compilada não tem texto que se possa prever
predict_compiled_function_hint = use `static`
predict_task =
    { $prints ->
        [yes] O que escreve este programa, com { $semantics }?
       *[no] Qual é o resultado deste programa, com { $semantics }?
    }
predict_form_output = Escreva a saída, ou `nada`; se a execução falhar, acrescente o erro numa última linha, como em `erro: transbordo`.
predict_form_value = Escreva o valor, o tipo de erro (como em `erro: transbordo`), `bloqueado` ou `não termina`.
predict_form_listing = Escreva o valor que fica na pilha, a saída ou o tipo de erro (como em `erro: transbordo`).
predict_form_with_functions = Escreva um inteiro, um booleano, uma função por extenso, o tipo de erro (como em `erro: transbordo`), `bloqueado` ou `não termina`.
predict_not_one_result = não é um só valor nem um só erro
predict_not_an_output = tem mais do que uma saída e um erro
predict_correct = É esse o resultado com { $semantics }.
predict_correct_listing = É esse o resultado da listagem.
predict_omits_output = A execução falha de facto assim, mas antes imprime algo. Escreva também isso.
predict_undecided = Esta execução é demasiado longa para ser seguida até ao fim, pelo que a resposta terá de ser vista por uma pessoa.
predict_other_error = A execução falha, mas com outro tipo de erro.
predict_other_name = A execução falha dessa forma, mas noutro nome.
predict_wrong_listing = Não é esse o resultado. Escreva a pilha depois de cada instrução.
predict_ends_badly = A saída é essa, mas a execução não acaba bem.
predict_ends_otherwise = A saída é essa, mas a execução não acaba assim.
predict_output_parts =
    { $count ->
        [one] A saída está certa na primeira palavra, mas não depois.
       *[other] A saída está certa nas primeiras { GROUPED($count) } palavras, mas não depois.
    }
predict_wrong = Não é esse o resultado. Siga a execução passo a passo.

## free

free_task = Que nomes ocorrem livres neste programa?
free_form = Escreva os nomes separados por vírgulas, ou `nenhum`.
free_not_a_name = `{ $text }` não é um nome
free_foreign_word = `{ $text }` não é um nome deste programa
free_name_or_conjunction = aqui, `{ $text }` tanto pode ser um nome como uma conjunção
free_no_list = não indica nenhum nome
free_correct = São esses todos os nomes livres.
free_is_bound = `{ $name }` não é livre: cada uso tem uma ocorrência ligante, como a que está em { $place }.
free_no_variable = `{ $name }` não é uma variável deste programa.
free_lacks =
    { $count ->
        [one] Falta 1 nome na lista.
       *[other] Faltam { GROUPED($count) } nomes na lista.
    } Para um nome ser livre, basta que ocorra uma vez fora do { -scope } de todas as suas ocorrências ligantes.

## substitute

substitute_task = Substitua cada ocorrência livre de `{ $name }` neste termo por `{ $by }`, sem captura.
substitute_form = Escreva o termo resultante, sem o avaliar. Servem quaisquer nomes novos.
substitute_correct = É esse o resultado, a menos dos nomes ligados.
substitute_captures = Esse é o resultado da substituição ingénua: o nome `{ $term }`, em { $place }, era livre em `{ $by }` e foi capturado. Renomeie primeiro a ocorrência ligante.
substitute_unchanged = Nada foi substituído.
substitute_is_bound = A ocorrência de `{ $term }` em { $place } está ligada, e aí devia estar um nome livre.
substitute_lost_binder = `{ $term }`, em { $place }, perdeu a sua ocorrência ligante. Renomeie-a juntamente com todas as ocorrências ligadas.
substitute_replaces_bound = `{ $term }`, em { $place }, está no lugar de uma ocorrência ligada de `{ $name }`. Só se substituem as ocorrências livres.
substitute_differs = A primeira diferença é `{ $term }`, em { $place }. A substituição troca cada ocorrência livre de `{ $name }` pelo termo inteiro, e não muda mais nada.

## rename

rename_no_binder = não há ocorrências ligantes de `{ $name }`, pelo que não há nada a renomear
rename_no_binder_hint = indique um nome que o programa declare
rename_task = Escreva um termo alfa-equivalente que não tenha ocorrências ligantes de `{ $name }`.
rename_form = Escreva o termo completo.
rename_correct = Cada ocorrência mantém a sua ligação, e os nomes livres são os mesmos.
rename_other_term = Esse é outro termo.
rename_still_called = A ocorrência ligante em { $place } ainda se chama `{ $name }`.

## reduce

reduce_needs_substitution = os passos de redução reescrevem o termo
reduce_needs_substitution_hint = use `subst` ou `naive`, com quaisquer dos seus modificadores
reduce_has_store = um passo de obj altera a memória, que uma resposta não pode representar
reduce_too_long = esta redução é demasiado longa para ser escrita
reduce_term_too_long = um termo desta redução é demasiado longo
reduce_no_steps = este programa não tem uma redução que se possa escrever
reduce_unfit_hint = use um programa que dê de 1 a { $most } passos curtos
reduce_task = Reduza este termo passo a passo, com { $semantics }.
reduce_form = Escreva numa linha o termo que resulta de cada passo. Se a redução falhar, termine com `bloqueado` ou com o erro, como em `erro: transbordo`.
reduce_form_raise = Uma exceção em propagação escreve-se `raise`.
reduce_no_terms = não tem nenhum termo
reduce_foreign_word = `{ $word }` não é um nome deste programa
reduce_too_many_terms = há termos a mais
reduce_correct = Todos os passos estão certos.
reduce_rival_step = O passo { $step } está errado: é o que se dá com { $semantics }.
reduce_skips = O passo { $step } está errado: junta vários passos. Reduza um redex de cada vez.
reduce_no_rule = O passo { $step } está errado: nenhuma regra transforma o termo anterior noutro termo.
reduce_wrong_step = O passo { $step } está errado. Encontre o próximo redex do termo anterior, e reescreva só esse.
reduce_wrong_ending = O passo { $step } está errado: a redução não acaba aí dessa forma.
reduce_after_the_end = Nada se segue ao passo { $step }, que termina a redução.
reduce_unfinished =
    { $count ->
        [one] A redução não está terminada ao fim de 1 passo, embora até aí esteja certa.
       *[other] A redução não está terminada ao fim de { $count } passos, embora até aí esteja certa.
    }

## type

typing_task = Qual é o tipo deste programa, se o tiver?
typing_form = Escreva um tipo, como em `{ $example }`, ou `não tem tipo`.
typing_set_name = `{ $name }` tanto pode ser um conjunto de valores como uma variável; escreva o nome de um tipo, ou uma variável com a sua plica
typing_correct = O verificador de tipos concorda.
typing_other_rules = Isso é o que dizem as regras `{ $other }`. Esta pergunta é sobre as regras `{ $asked }`.
typing_instance = O programa pode ser usado com esse tipo, mas tem outro mais geral. Escreva `'a` onde nada restringe o tipo.
typing_wrong = As regras não dão esse tipo. Comece pelas folhas, e verifique todas as premissas de cada regra.
typing_has_type = Reveja a premissa que lhe parece falhar: o verificador de tipos não para nela.

## derive

derive_too_long = a derivação tem mais de { GROUPED($lines) } linhas ou de { $size } KiB
derive_too_long_hint = use um programa mais pequeno
derive_task = Escreva uma derivação de { -typing } para este programa.
derive_form = Escreva um juízo por linha, com a conclusão primeiro e as premissas indentadas por baixo. Os nomes das regras são opcionais, e `G` representa o contexto da linha sob a qual a premissa está. Um juízo escreve-se `x : T |- e : T`.
derive_correct = Todos os juízos decorrem das suas premissas.
derive_bad_step = O primeiro passo errado está na linha { $line }: { $reason }.

## Porque não se pode ler uma linha de uma derivação

derive_text_too_long = o texto tem mais de { $size } KiB
derive_too_many = há mais de { GROUPED($most) } juízos
derive_no_judgment = não há nenhum juízo
derive_no_turnstile = falta `|-`
derive_not_indented = o juízo não está indentado sob a conclusão, que vem primeiro
derive_no_type = o juízo não termina em `: tipo`
derive_bad_expression = a expressão é ilegível: { $cause }
derive_bad_type = o tipo é ilegível: { $cause }
derive_bad_context_type = um tipo do contexto é ilegível: { $cause }
derive_bad_entry = `{ $entry }`, no contexto, não tem a forma `x : tipo`
derive_open_bracket = há um parêntese por fechar no contexto
derive_misspelt_rule = não existe a regra `{ $name }`; talvez seja `{ $choice }`
derive_unknown_rule = não existe a regra `{ $name }`; use { $choices }

## Porque está errado um passo de uma derivação

derive_wrong_conclusion = a conclusão tem de ser sobre o programa inteiro, `{ $program }`
derive_wrong_rule = a regra para esta expressão é { $rules }, e não { $named }
derive_missing_premise = a regra { $rule } precisa de uma premissa sobre `{ $subject }`, indentada sob esta linha
derive_extra_premise = a regra { $rule } não usa a premissa da linha { $line }
derive_wrong_type = a regra { $rule } dá aqui o tipo `{ $concluded }`, e não `{ $claimed }`
derive_unbound = { $name } não está no contexto desta linha
derive_mismatch = a regra { $rule } espera { $expected }, e encontra { $found }
derive_premise_mismatch = a regra { $rule } espera { $expected } na linha { $line }, e encontra { $found }
derive_context_lacks = o contexto tem de conter `{ $name }`
derive_context_mistypes = o contexto tem de dar a `{ $name }` o tipo `{ $due }`, e não `{ $found }`
derive_context_has = o contexto não pode conter `{ $name }`, que aí não está no { -scope }
derive_premise_lacks = pela regra { $rule }, o contexto da linha { $line } tem de conter `{ $name }`
derive_premise_mistypes = pela regra { $rule }, o contexto da linha { $line } tem de dar a `{ $name }` o tipo `{ $due }`, e não `{ $found }`
derive_premise_has = pela regra { $rule }, o contexto da linha { $line } não pode conter `{ $name }`, que aí não está no { -scope }

## witness

witness_unknown_goal = um exercício `witness` não pode procurar `{ $name }`
witness_one_semantics = são precisas duas semânticas para haver diferença
witness_one_semantics_hint = escreva `with = "static,dynamic"`
witness_task_differ = Escreva um programa que distinga { $semantics }.
witness_task_unsound = Escreva um programa que seja bem { -typed } e que falhe ao ser executado.
witness_task_incomplete = Escreva um programa que o verificador de tipos rejeite e cuja execução dê um valor.
witness_task_type = Escreva um programa do tipo `{ $wanted }`.
witness_form = Escreva um programa em { $language }.
witness_form_values = Todas as execuções têm de dar um valor.
witness_form_returns = Tem de dar um valor quando for usado.
witness_compared = { $semantics }
witness_does_not_run = Este programa não pode ser executado: { $reason }.
witness_agree = As semânticas concordam neste programa: o resultado é sempre `{ $result }`.
witness_no_value = As semânticas diferem, mas com { $semantics } o resultado é `{ $result }`, e todas têm de dar um valor.
witness_gives_function = As semânticas diferem, mas aqui uma função não conta como resultado. Chame-a, e veja se continuam a diferir.
witness_not_by_arguments = Diferem, mas não por causa da ordem dos argumentos de uma chamada.
witness_undecided = Uma das execuções atinge um limite e pode ser apenas lenta, pelo que a resposta terá de ser vista por uma pessoa. Use um programa que termine mais cedo, ou que claramente se repita.
witness_sample_undecided = não está provado que a solução de exemplo resolve o exercício, pois uma das execuções pode ser apenas lenta; use uma que termine, ou que volte a um estado anterior
witness_differ = As semânticas diferem neste programa.
witness_accepted = O verificador de tipos aceita este programa, com o tipo `{ $found }`.
witness_checker_gives_up = O verificador de tipos não aceita nem rejeita este programa: { $cause }.
witness_rightly_rejected = O verificador de tipos tem razão em rejeitar este programa: acaba em `{ $result }`.
witness_incomplete = O verificador de tipos rejeita-o, e a execução dá um valor.
witness_rejected = O verificador de tipos rejeita este programa: { $cause }.
witness_wraps = Nesta execução um inteiro dá a volta, e os tipos nada garantem sobre execuções assim.
witness_unsound = É bem { -typed }, e falha.
witness_allowed = É bem { -typed }, mas acaba em `{ $result }`, o que os tipos não excluem.
witness_has_type = Tem esse tipo.
witness_other_type = Este programa tem o tipo `{ $found }`.
witness_no_type = Este programa não tem tipo: { $cause }.
witness_never_returns = Tem esse tipo, mas não dá nenhum valor. Um programa que nunca retorna pode ter qualquer tipo.
witness_never_returns_when_used = Tem esse tipo, mas não dá nenhum valor quando é usado, como em `{ $example }`. Um programa que nunca retorna pode ter qualquer tipo.

## program

program_no_cases = um exercício `program` precisa de casos de teste
program_no_cases_hint = acrescente `[[cases]]`, cada um com `input` e `output`
program_no_output = há um caso sem `output`
program_no_output_hint = acrescente o que o programa tem de dar
program_bad_arguments = este `input` não serve como argumentos de uma função
program_bad_arguments_hint = use `given = "n=3"`
draw_malformed = `{ $pattern }` não é um padrão
draw_malformed_hint = escreva `{"{"}1..9{"}"}` para um número, `{"{"}a|b{"}"}` para uma escolha e `*2..5` a seguir para repetir
draw_too_long = `{ $pattern }` pode dar mais de { GROUPED($most) } bytes
draw_too_long_hint = repita menos vezes
draw_needs_sample = as saídas dos casos adicionais vêm da solução de exemplo
draw_needs_sample_hint = acrescente `solution`, ou retire `draw`
draw_gives_nothing = estes padrões não dão nenhum caso adicional
draw_gives_nothing_hint = escolha entradas novas em que a solução de exemplo termine depressa e sem erro
program_branch_untried = nenhum caso segue o ramo `{ $branch }` da solução de exemplo, pelo que passa uma resposta que erre aí; acrescente um caso que o siga
program_task = Escreva um programa que passe em todos os casos.
program_form =
    { $function ->
        [yes] Escreva uma função em { $language }.
       *[no] Escreva um programa em { $language }.
    } { $count ->
        [one] A resposta é testada com 1 caso.
       *[other] A resposta é testada com { GROUPED($count) } casos.
    }
program_example = { $input }  dá  { $output }
program_correct = Passa em todos os casos.
program_fails =
    { $total ->
        [one] Passa em { $passed } de 1 caso.
       *[other] Passa em { $passed } de { GROUPED($total) } casos.
    } O primeiro a falhar tem `{ $input }`.
program_fails_without_input =
    { $total ->
        [one] Passa em { $passed } de 1 caso.
       *[other] Passa em { $passed } de { GROUPED($total) } casos.
    } O primeiro a falhar não tem entrada.
program_stops = A execução para: { $cause }.
program_stops_at = A execução para em { $place }: { $cause }.
program_expected = esperado
program_yours = obtido

## compile. $given são os valores dos nomes livres.

compile_incomplete_case = há um caso que não dá valor a todos os nomes livres
compile_constant = o valor não depende de nenhum nome livre, pelo que bastaria uma constante
compile_constant_hint = use um nome livre, ou acrescente `[[cases]]` com um `given` que mude o valor
compile_branch_untried = nenhum ensaio segue o ramo `{ $branch }`, pelo que passa uma listagem que erre aí; acrescente `[[cases]]` com um `given` que o siga
compile_task = Escreva código CIL que calcule esta expressão, quaisquer que sejam os valores dos seus nomes livres.
compile_form = Escreva uma instrução por linha, e deixe o valor na pilha. Carregue um nome livre pelo nome ou pelo número.
compile_correct =
    { $trials ->
        [one] Concorda com a expressão no único ensaio.
       *[other] Concorda com a expressão em todos os { GROUPED($trials) } ensaios.
    }
compile_invalid = Na linha { $line }, { $cause }.
compile_too_slow = demora demasiado a comparar com a expressão
compile_stops = Com `{ $given }`, para na linha { $line }: { $cause }.
compile_does_not_finish = Com `{ $given }`, não termina: { $cause }.
compile_leaves_nothing = Com `{ $given }`, não deixa nada na pilha.
compile_leaves_more = Com `{ $given }`, deixa { $count } valores na pilha, e a expressão só tem um.
compile_fails_otherwise = Com `{ $given }` a expressão divide por zero, e a listagem falha de outra maneira, na linha { $line }: { $cause }.
compile_must_fail = Com `{ $given }`, dá { $result }, e a expressão divide por zero.
compile_differs = Com `{ $given }`, dá { $result }, e a expressão vale { $wanted }.
compile_wraps = Neste ensaio, um inteiro dá a volta.
