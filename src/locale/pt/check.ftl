## O comando `check`

check_one_exercise_only = `--answer` e `--hint` são para um só exercício; indique o seu { -file }
check_no_such_exercise = não existe o exercício nem a pasta { $path }
check_no_exercises = não há exercícios em { $path }; execute o comando num livro, ou indique a pasta dos exercícios
check_not_answers = { $path } não é um { -file } de respostas exportadas: { $cause }
check_answers_later_format = { $path } não é um { -file } de respostas exportadas: tem o formato { $format }, e este programa lê o formato { $known }; atualize o mdbook-semantics
check_answers_no_format = { $path } não é um { -file } de respostas exportadas: não tem `format`; volte a exportar as respostas na página de progresso
check_stray_answer = a resposta a `{ $name }` não foi corrigida, porque esse exercício não está aqui
check_nothing_marked = Nenhuma resposta foi corrigida: { $cause }. Exporte as respostas na página de progresso do livro, e submeta esse { -file } sem o alterar.
check_verdict = { $verdict }: { $feedback }
check_verdict_with_credit = { $verdict } ({ $percent }% da cotação): { $feedback }
check_write_it_in = Escreva-a em { $path }.
check_hint = Pista { $number } de { $count }: { $hint }
check_no_hints = Este exercício não tem pistas.
check_solved = Resolvidos: { $solved } de { $total }
check_watch_correct = certa: { $name }
check_watch_position = {"["}{ $number } de { $total }]
check_watch_keys = Grave a resposta para a corrigir. Ou escreva h (pista), s (saltar) ou q (sair), e depois Enter.
