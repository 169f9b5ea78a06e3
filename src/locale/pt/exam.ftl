## Erros de um exame, num terminal

exam_with_hint =
    { $message }
    {"  "}= ajuda: { $hint }
exam_on_paper = enunciado { $id }, pergunta { $question }: { $message }
exam_in_question = pergunta { $question }: { $message }
exam_upgrade_hint = atualize o mdbook-semantics
exam_format = este programa lê o formato { $format }
exam_question_count = um exame tem de 1 a { $most } perguntas
exam_question_count_hint = comece cada uma com `[[question]]`
exam_no_exercise = não existe o exercício `{ $name }`
exam_no_exercise_hint = não está em { $tried }
exam_unknown_field = não existe o campo `{ $name }`
exam_answer_hint = a resposta certa é calculada; remova este campo
exam_answer_choice_hint = indique a opção certa com `right`
exam_answer_open_hint = dê a resposta-modelo em `solution`
exam_missing_field = falta o campo `{ $name }`
exam_missing_field_hint = acrescente-o, ou indique um `exercise`
exam_remove_it_hint = remova este campo
exam_part_count = uma pergunta tem de 1 a { $most } alíneas
exam_question_field = uma alínea não pode ter o campo `{ $name }`
exam_question_field_hint = passe-o para a `[[question]]`, cujas alíneas o partilham
exam_part_field = uma pergunta com alíneas não pode ter o campo `{ $name }`
exam_part_field_hint = passe-o para uma `[[question.part]]`
exam_points_range = a cotação vai de 0 a { $most }
exam_points_differ = as cotações das alíneas somam { $sum }, e não { $total }
exam_points_differ_hint = corrija-as, ou remova o campo `points` da pergunta
exam_too_many_lines = é demasiado espaço para uma resposta
exam_too_many_lines_hint = use no máximo { $most }
exam_shuffle = só uma pergunta `choice` tem `shuffle`
exam_options_alone = as opções erradas vêm das semânticas indicadas
exam_name_distractors_hint = acrescente `distractors = ["dynamic", "flat"]`
exam_clash = `{ $later }` dá a mesma resposta que `{ $earlier }`
exam_clash_hint = altere o programa, ou retire um distrator
exam_show_nothing = esta pergunta não tem um programa de onde tirar uma figura
exam_show_nothing_hint = acrescente `program`, ou ponha um bloco de código em `explanation`
distractors_kind = só uma pergunta `predict` tem distratores
distractors_several = uma pergunta sobre várias semânticas não tem distratores
distractors_remove_hint = remova-os
distractors_count = uma pergunta tem no máximo { $most } distratores
distractors_repeated = `{ $semantics }` não se distingue de si mesma
distractors_repeated_hint = indique cada semântica uma só vez, contando com `with`
place_in_program = { $message }, em { $at } do programa: `{ $line }`
place_in_field = { $message }, em { $at } de `{ $field }`: `{ $line }`

## As lacunas de um modelo

hole_without_values = a lacuna `{ $name }` não tem valores
hole_without_values_hint = acrescente `{ $name } = "2..9"`, ou uma lista, a `vary`
hole_unused = `{ $name }` varia, mas não aparece em lado nenhum
hole_unused_hint = escreva `{ $hole }` no seu lugar, ou remova a lacuna
hole_empty = `{ $name }` não tem valores por onde escolher
hole_empty_hint = escreva uma lista, como `["x", "y"]`, ou um intervalo de até { GROUPED($most) } números, como `"2..9"`
holes_too_long = as lacunas poderiam ocupar mais de { $mebibytes } MiB de texto
holes_too_long_hint = use valores mais curtos, ou menos lacunas
holes_unsound = nenhum de { $tried } preenchimentos das lacunas serve: { $message }

## Programas gerados

generate_language = não se geram programas de { $language }
generate_language_hint = escreva um `program` com lacunas, e dê-lhes valores em `vary`
generate_kind = uma pergunta `{ $kind }` não pode ser gerada
generate_kind_hint = escreva-a com lacunas, e dê-lhes valores em `vary`
generate_nodes = `nodes` vai de 1 a { $most }
generate_with_holes = um programa gerado não tem lacunas
generate_with_holes_hint = remova `vary`
generate_with_program = esta pergunta já tem um programa
generate_with_program_hint = remova `program`, ou `generate`
generate_no_rivals = uma pergunta gerada tem de distinguir semânticas
generate_untidy = nenhum programa com cerca de { $nodes } nós usa todos os nomes que declara ou recebe
generate_untidy_hint = aumente `nodes`
generate_invalid = nenhum de { $drafts } rascunhos com cerca de { $nodes } nós serve para esta pergunta: { $message }
generate_invalid_hint = corrija isso, ou escreva um `program` com lacunas
generate_clash = nenhum de { $drafts } rascunhos com cerca de { $nodes } nós distingue estas semânticas: { $message }
generate_clash_hint = retire esse distrator, aumente `nodes`, ou escreva um `program` com lacunas; há semânticas que só diferem com um nome em `given`, e outras que nunca diferem
generate_numbers = nenhum de { $drafts } rascunhos com cerca de { $nodes } nós mantém os números entre 0 e { $largest }
generate_numbers_hint = aumente `largest`, ou diminua `nodes`
generate_unsound = nenhum de { $tried } programas gerados serve: { $message }

## Avisos

exam_never_right = a opção `{ $option }`, de `{ $semantics }`, está em todos os enunciados e nunca é a certa, pelo que os alunos podem aprender a excluí-la; retire esse distrator, ou ponha `options = false`
exam_rubric_differs = os critérios de correção somam { $most }, e a cotação da pergunta é { $points }
exam_image_not_in_latex = o pdflatex não mostra { $path }, pelo que o LaTeX leva a sua descrição; grave a imagem em PNG ou JPEG, ou imprima o HTML
exam_void = a resposta certa, `{ $answer }`, não está entre as opções distribuídas; corrija a pergunta à mão

## O registo

record_missing_hint = indique uma pasta escrita por `exam`
record_damaged = { $path } não é o { -record } de um exame: { $cause }
record_format = { $path } tem o formato { $format }, e este programa só lê até ao formato { $latest }
record_repeated_id = há dois enunciados com o identificador `{ $id }`
record_uneven = o enunciado { $id } tem outro número de perguntas
record_stray_part = no enunciado { $id }, uma alínea `{ $part }` não vem a seguir à anterior
record_too_large = o { -record } teria mais de { $mebibytes } MiB; divida a turma
record_correct_hint = corrija essa pergunta em { $file }

## As legendas das barras de progresso

exam_preparing = A preparar
exam_setting = A compor
exam_solving = A resolver
exam_writing = A escrever

## O que diz `exam`

exam_wrote =
    { $papers ->
        [one] Foi escrito { $papers } enunciado
       *[other] Foram escritos { $papers } enunciados
    } de { $questions } { $questions ->
        [one] pergunta
       *[other] perguntas
    }.
    {"  "}Para imprimir: { $print }
    {"  "}Soluções:      { $keys }
    {"  "}Dados:         { $record }
exam_unchanged =
    { $folder } já contém este exame: { $papers } { $papers ->
        [one] enunciado
       *[other] enunciados
    }.
exam_would_replace =
    { $path } descreve outro exame: esta execução acrescentaria { $added } { $added ->
        [one] enunciado
       *[other] enunciados
    }, alteraria { $changed } e removeria { $removed }
exam_would_replace_unreadable = { $path } descreve outro exame: não é possível lê-lo
exam_would_replace_hint = use outro `--out`, ou `--force` para o substituir; `key` atualiza as suas soluções
exam_late_uncorrected =
    { $count ->
        [one] a pergunta { $question } do enunciado { $id } foi alterada em exam.json, mas o novo enunciado { $late } segue o { -file } do exame; altere-o também em exam.json e execute `key`
       *[other] a pergunta { $question } do enunciado { $id } foi alterada em exam.json, mas os { $count } novos enunciados, a começar por { $late }, seguem o { -file } do exame; altere-os também em exam.json e execute `key`
    }
exam_cannot_remove = não é possível remover { $path }: { $cause }

## O que diz `key`

key_diff_place = enunciado { $id }, pergunta { $question }
key_diff_answer = resposta: { $answer }
key_diff_option = opção: { $letter }
key_diff_no_option = opção: nenhuma
key_diff_distractor = distrator { $semantics }: { $answer }
key_up_to_date =
    Todas as soluções estão em dia: { $papers } { $papers ->
        [one] enunciado
       *[other] enunciados
    }.
key_file_stale = desatualizado: { $name }
key_file_written = escrito: { $name }
key_more_files = e mais { $count }
key_updated =
    Atualização de { $answers } { $answers ->
        [one] resposta
       *[other] respostas
    } e de { $files } { $files ->
        [one] { -file }
       *[other] { -files }
    } de soluções.
key_stale =
    falta atualizar { $answers } { $answers ->
        [one] resposta
       *[other] respostas
    } e { $files } { $files ->
        [one] { -file }
       *[other] { -files }
    } de soluções
key_stale_hint = execute `mdbook-semantics key { $folder }`

## PDF

pdf_wrote = { $path } foi impresso com { $program }.
pdf_no_program = não foi criado nenhum PDF, porque não se encontrou o pdflatex nem o Chromium
pdf_program_missing = não foi criado nenhum PDF, porque não se encontrou o { $program }
pdf_missing_hint = instale-o e ponha-o no PATH, ou imprima `all.html` num navegador
pdf_failed = o { $program } não conseguiu imprimir { $path }: { $cause }
pdf_silent_failure = não indicou a razão
pdf_too_slow = foi interrompido ao fim de { $seconds } s
pdf_no_page_numbers = não indica em que página começa cada enunciado
pdf_stale = { $path } está desatualizado; repita este comando com `--pdf`
