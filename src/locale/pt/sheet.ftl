## Qualquer tabela: lista de alunos, folha de respostas ou pontos dados à mão

sheet_at_line = { $path }, linha { $line }: { $cause }
sheet_empty = o { -file } { $path } está vazio
sheet_no_header = { $path } não tem um cabeçalho com a coluna `{ $column }`; começa por `{ $first }`
sheet_no_header_hint = acrescente uma primeira linha como `id,nome`, ou indique a coluna com `--id-column`
sheet_no_column = { $path } não tem a coluna `{ $column }`
sheet_unclosed_quote = há aspas que abrem e nunca fecham
sheet_wide_row = há mais células do que no cabeçalho, que tem { $width }
sheet_wide_row_hint = ponha entre aspas uma célula que contenha { $delimiter }
sheet_rename_one = mude o nome de uma delas
sheet_keep_one_row = deixe só uma das linhas
sheet_rounded_id = uma { -spreadsheet } arredondou o identificador `{ $id }`
sheet_rounded_id_hint = formate a coluna como texto, volte a introduzir os identificadores e grave
sheet_unknown_encoding = não existe a codificação `{ $name }`; use, por exemplo, `utf-8`, `windows-1250`, `cp850` ou `macintosh`
sheet_garbled_name = { $path } foi lido como Windows-1252, e o nome `{ $name }` parece deturpado; indique a codificação com `--encoding`, por exemplo `cp850` ou `macintosh`, ou grave-o em UTF-8

## Livros de folhas de cálculo

sheet_not_a_workbook = não é uma { -spreadsheet } que se possa abrir; grave-a como `.xlsx`, `.ods` ou CSV, sem senha
sheet_workbook_too_large = tem demasiadas células; grave a folha como CSV
sheet_several_worksheets = { $path } tem várias folhas que podem ser a pretendida
sheet_no_worksheet = { $path } não tem a folha `{ $name }`
sheet_choose_worksheet = indique { $names } com `--worksheet`

## A coluna dos identificadores

sheet_ids_are_under = os identificadores de { $path } foram lidos da coluna `{ $column }`
sheet_two_id_columns = { $path }: há duas colunas que podem conter os identificadores, `{ $first }` e `{ $second }`
sheet_choose_id_column = escolha com `--id-column "{ $first }"` ou `--id-column "{ $second }"`
sheet_no_id_column = { $path } não tem uma coluna cujo título indique os identificadores dos alunos, como `id`
sheet_name_id_column = acrescente uma, ou indique-a com `--id-column`
sheet_ids_may_number_rows = { $path }: a coluna `{ $column }` pode ser só a numeração das linhas, e nenhuma outra contém os identificadores
sheet_ids_contradict_names = a coluna `{ $column }` dá o identificador `{ $id }`, mas `{ $name }` tem outro enunciado
sheet_confirm_id_column = acrescente uma coluna com os identificadores dos alunos; se for mesmo esta, confirme-o com `--id-column "{ $column }"`
sheet_no_name_agrees = nenhum nome de { $path } é o que a lista de alunos dá ao seu identificador; confirme que a turma é esta
sheet_row_has_other_name = a linha { $line } tem este identificador, mas o nome de outro aluno, { $name }
sheet_row_respells_id = a linha { $line } escreve este identificador como { $id }
sheet_row_has_no_id = a linha { $line } não tem identificador
sheet_row_has_no_paper = a linha { $line } tem um identificador que não consta de nenhum enunciado
sheet_row_could_be = a linha { $line } pode ser de { $ids }

## As colunas das respostas

sheet_too_many = { $path } tem mais de { GROUPED($most) } entregas
sheet_too_many_hint = deixe só a última de cada aluno
sheet_no_answers = { $path } não tem nenhuma coluna de respostas
sheet_no_answers_hint = dê-lhes os títulos `P1`, `P2` e assim por diante, ou use as colunas `id`, `pergunta` e `resposta`
sheet_stray_column =
    { $count ->
        [one] { $path } tem uma coluna `{ $column }`, que não corresponde a nenhuma pergunta ou alínea; o exame tem { $count } pergunta
       *[other] { $path } tem uma coluna `{ $column }`, que não corresponde a nenhuma pergunta ou alínea; o exame tem { $count } perguntas
    }
sheet_id_is_numbered = { $path } numera `{ $column }` como pergunta, pelo que os outros números podem não ser os do exame
sheet_head_columns = dê às respostas os títulos { $columns }, e não numere mais nenhuma coluna
sheet_two_answer_columns = { $path }: há duas colunas que podem conter as respostas à pergunta { $question }, `{ $first }` e `{ $second }`
sheet_two_answers = uma pergunta tem duas respostas, `{ $first }` e `{ $second }`
sheet_two_answers_hint = deixe só uma delas
sheet_foreign_question = a pergunta `{ $text }` não consta de nenhum enunciado deste exame
sheet_foreign_question_hint = indique a pasta de onde o teste foi importado
sheet_no_question = não existe a pergunta `{ $label }`
sheet_no_question_hint = o exame tem { $labels }
sheet_no_column_for_question = não existe a coluna `{ $column }`, pelo que a pergunta { $question } não recebe pontos
sheet_taken_in_order = considerou-se que as respostas de { $path } seguem a ordem do enunciado
sheet_variant_unknown = a exportação não mostra que variante da pergunta { $question } foi feita, pelo que é corrigida pelo enunciado de cada aluno; se o teste a sorteou, exporte as respostas com o texto das perguntas
sheet_order_in_doubt = as entregas de `{ $id }` diferem, e a folha não mostra qual é a mais recente; a da linha { $line } só conta por estar mais abaixo, pelo que deve apagar as que não são para contar

## Listas de alunos

roster_size =
    { $count ->
        [one] { $path } tem { $count } aluno; um exame tem de 1 a { GROUPED($most) }
       *[other] { $path } tem { GROUPED($count) } alunos; um exame tem de 1 a { GROUPED($most) }
    }
roster_uncalculated = o identificador ou o nome é uma fórmula cujo valor não foi gravado
roster_uncalculated_hint = abra o { -file } numa { -spreadsheet } e volte a gravá-lo
roster_no_id = esta linha não tem identificador
roster_no_id_hint = acrescente-o, ou retire a linha
roster_too_long = este identificador ou nome é demasiado longo
roster_too_long_hint = um identificador tem no máximo { $id } caracteres, e um nome { $name }
roster_misread = `{ $text }` é UTF-8 lido como Windows-1252
roster_misread_hint = o { -file } mistura codificações; corrija o nome e grave-o em UTF-8
roster_not_an_id = `{ $id }` não parece um identificador
roster_not_an_id_hint = separe as células como no cabeçalho, ou retire a linha
roster_total = `{ $id }` parece um total, e não um aluno
roster_total_hint = retire a linha
roster_repeated_id = o identificador `{ $id }` também está na linha { $first }
roster_test_student = a linha { $line } de { $path } é o aluno de teste do Canvas, que não recebe enunciado

## Pontos dados à mão

hand_header_hint = mantenha as colunas `id`, `question`, `answer`, `points` e `comment`
hand_two_points_columns = { $path } tem duas colunas de pontos
hand_unknown_id = nenhum enunciado tem exatamente o identificador `{ $id }`
hand_unknown_id_hint = escreva o identificador como está no enunciado, ou `*` para todos
hand_bad_points = a pergunta { $question } não pode receber `{ $text }`
hand_bad_points_hint = escreva um número de 0 a { $most }, ou deixe a célula vazia
hand_split_number = `{ $whole },{ $fraction }` pode ser um só número, ou pontos e um comentário
hand_split_number_hint = escreva `{ $whole }.{ $fraction }`, ou acrescente uma palavra ao comentário
hand_conflict = a linha { $line } de { $path } dá outros pontos a esta resposta
hand_conflict_hint = apague os pontos de uma das duas
hand_below_everyone = { $path }, linha { $line }: estes pontos contam, embora sejam menos do que `*` dá a todos
hand_answer_changed = { $path }, linha { $line }: estes pontos contam, mas foram dados a `{ $was }`, e a folha tem `{ $is }`
hand_set_aside = { $path } pode dizer respeito a outras perguntas, pelo que fica guardado como { $kept } e deixa de contar; apague as linhas que já não se aplicam e indique-o a `grade` com `--by-hand`
hand_is_workbook = não é possível acrescentar linhas a { $path }, que não é texto; grave-o como CSV, ou chame-lhe by-hand.xlsx
hand_changed_meanwhile = { $path } foi gravado durante a correção; volte a executar `grade`
