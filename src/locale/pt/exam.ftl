## Erros de um exame, num terminal

exam_with_hint =
    { $message }
    {"  "}= ajuda: { $hint }
exam_on_paper = enunciado { $id }, pergunta { $question }: { $message }
exam_upgrade_hint = atualize o mdbook-semantics

## O registo

record_missing_hint = indique uma pasta escrita por `exam`
record_damaged = { $path } não é o { -record } de um exame: { $cause }
record_format = { $path } tem o formato { $format }, e este programa só lê até ao formato { $latest }
record_repeated_id = há dois enunciados com o identificador `{ $id }`
record_uneven = o enunciado { $id } tem outro número de perguntas
record_stray_part = no enunciado { $id }, uma alínea `{ $part }` não vem a seguir à anterior
record_too_large = o { -record } teria mais de { $mebibytes } MiB; divida a turma
record_correct_hint = corrija essa pergunta em { $file }
