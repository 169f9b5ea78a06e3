## O comando `grade`

grade_summary =
    Provas corrigidas: { GROUPED($marked) } de { GROUPED($papers) }. Em falta: { $missing }; repetidas: { $repeated }; de desconhecidos: { $unknown }. { $by_hand ->
        [0] Não há respostas por corrigir à mão.
        [one] Há { $by_hand } resposta por corrigir à mão.
       *[other] Há { GROUPED($by_hand) } respostas por corrigir à mão.
    }
grade_files =
    Notas:       { $marks }
    Relatório:   { $report }
    À mão:       { $by_hand }
    Comentários: { $feedback }
    Pautas:      { $gradebook }
grade_student_note =
    { $status ->
        [repeated] aluno repetido `{ $id }`: { $note }
        [incomplete] aluno `{ $id }`, com nota incompleta: { $note }
        [missing] aluno em falta `{ $id }`: { $note }
        [unknown] aluno desconhecido `{ $id }`: { $note }
       *[marked] aluno `{ $id }`, com prova corrigida: { $note }
    }
grade_cannot_read = enunciado { $id }, pergunta { $question }: não é possível ler `{ $written }`
grade_needs_a_person = enunciado { $id }, pergunta { $question }: `{ $written }` fica para correção à mão. { $why }
grade_incomplete =
    { $count ->
        [one] há { $count } total incompleto; introduza os pontos em falta em by-hand.csv e volte a executar `grade`
       *[other] há { GROUPED($count) } totais incompletos; introduza os pontos em falta em by-hand.csv e volte a executar `grade`
    }
grade_stale_keys = as soluções estão desatualizadas, e estas notas seguem as respostas de hoje; execute `key`
grade_would_replace_answers = as notas iriam substituir as respostas; dê outro nome a esse { -file }
grade_hand_is_no_sheet = by-hand.csv é lido automaticamente, e só contém algumas das respostas; indique a folha de respostas

## Notas

marks_progress = Correção
marks_number = { $number }
marks_question = Pergunta { $question }
marks_untitled = Exame
marks_repeated = a linha { $line } é a entrega { $number } de { $count }
marks_passed_over =
    { $is_empty ->
        [yes] a linha { $line } não tem respostas, pelo que conta uma entrega anterior
       *[no] a linha { $line } nunca foi submetida, pelo que conta uma entrega anterior
    }
marks_no_row = a folha não tem nenhuma linha com este identificador
marks_awaiting =
    { $count ->
        [one] { $questions } está por corrigir em by-hand.csv
       *[other] { $questions } estão por corrigir em by-hand.csv
    }
marks_incomplete_total = { $total } (incompleto)
marks_copy_kept =
    { $is_sure ->
        [yes] { $path } tinha sido editado, pelo que fica uma cópia em { $copy }; para contarem, os pontos têm de estar em by-hand.csv
       *[no] { $path } pode ter sido editado, pelo que fica uma cópia em { $copy }; para contarem, os pontos têm de estar em by-hand.csv
    }
marks_criterion = { $points }: { $text }
marks_so_far = Pontos pelo que foi possível ler: { $points }
marks_right_answer = Resposta: { $answer }
marks_right_option = Resposta: { $letter } ({ $answer })

## Porque é que uma resposta vai para correção à mão

marks_void = A resposta certa não está entre as opções que foram distribuídas.
marks_formula_error = Uma { -spreadsheet } tomou a resposta por uma fórmula e substituiu-a.
marks_uncalculated = A célula tem uma fórmula cujo valor não foi gravado.
marks_dash = Um traço pode ser esta resposta, ou indicar que ficou em branco.
marks_letter_or_text = Isto é a letra de uma opção e o texto de outra.
marks_contradiction = O que está escrito junto à letra { $letter } não é essa opção.
marks_no_option = Isto não é a letra nem o texto de uma opção.
marks_no_such_option = Não existe a opção { $letter }.

## O relatório

report_title = { $title }: notas
report_papers_marked = Provas corrigidas
report_count_of = { $count } de { $all }
report_mean = Média
report_median = Mediana
report_out_of = Cotação
report_attention = Requer atenção
report_id = Número
report_name = Nome
report_status = Estado
report_status_of =
    { $status ->
        [repeated] repetida
        [incomplete] incompleta
        [missing] em falta
        [unknown] aluno desconhecido
       *[marked] corrigida
    }
report_note = Observação
report_questions = Perguntas
report_question = Pergunta
report_difficulty = Dificuldade
report_discrimination = Discriminação
report_figure = { NUMBER($number, minimumFractionDigits: 2) }
report_analysis_key = O índice de **dificuldade** é a fração da cotação que a turma obteve: quanto mais baixo, mais difícil é a pergunta. A **discriminação** é a correlação entre os pontos de uma pergunta e o resto do total. Abaixo de cerca de 0,2, a pergunta distingue mal os alunos fortes dos fracos, e abaixo de 0 convém rever a solução. Requer três provas completas e notas que difiram.
report_mean_of = média de { $mean } em { $points }
report_kind =
    { $kind ->
        [predict] previsão
        [free] nomes livres
        [substitute] substituição
        [rename] renomeação
        [reduce] redução
        [type] tipificação
        [derive] derivação
        [witness] exemplo
        [program] programa
        [compile] compilação
        [define] definição
        [choice] escolha múltipla
       *[open] resposta aberta
    }
report_right = Certa
report_partly_right = Parcialmente certa
report_wrong = Errada
report_wrong_otherwise = Errada de outra forma
report_no_points = Sem pontos na correção à mão
report_awaited = Por corrigir
report_unreadable = Ilegível
report_unanswered = Sem resposta
report_by_hand = Respostas a corrigir à mão
report_answer = Resposta
report_why = Motivo
report_marks = Notas
report_question_column = P{ $question }
report_total = Total
report_marks_key = Um asterisco assinala os pontos dados à mão, e um ponto de interrogação os que falta dar.

## A folha de comentários de um aluno

feedback_progress = Comentários
feedback_title = { $title }: correção
feedback_paper = Enunciado
feedback_mark = Nota
feedback_incomplete = **Esta nota está incompleta.** Há respostas por corrigir.
feedback_points = { $points } em { $out_of }
feedback_awaited = por corrigir, com cotação { $out_of }
feedback_your_answer = A sua resposta
feedback_no_answer = Não respondeu.
feedback_on_paper = Consulte a sua prova.
feedback_comment = Comentário do docente
feedback_right_answer = Solução

## Bancos de perguntas para o Moodle e o Canvas

bank_variant_name = Pergunta { $question }, enunciado { $paper }
bank_right_answer = É a resposta certa.
bank_essays =
    { $count ->
        [one] o Moodle e o Canvas não conseguem corrigir a pergunta { $questions }, e recebem-na como pergunta de desenvolvimento
       *[other] o Moodle e o Canvas não conseguem corrigir as perguntas { $questions }, e recebem-nas como perguntas de desenvolvimento
    }
bank_canvas_essays =
    { $count ->
        [one] o Canvas não distingue maiúsculas de minúsculas, pelo que recebe a pergunta { $questions } como pergunta de desenvolvimento
       *[other] o Canvas não distingue maiúsculas de minúsculas, pelo que recebe as perguntas { $questions } como perguntas de desenvolvimento
    }
