## Auditoria: erros num enunciado ou numa chamada

audit_no_expressions = não é possível auditar um interpretador de { $language }
audit_language_hint = indique uma linguagem de expressões ou um { -file } terminado em `.sem`
audit_unknown_word = { $language } não tem `{ $word }`
audit_wrap_lacks_program = `wrap` não diz onde fica o programa
audit_wrap_hint = inclua `{"{{program}}"}`, como em `{"{{program}}"};;`
audit_extension = uma extensão tem apenas letras e dígitos, como `txt`
audit_bad_pattern = isto não é uma expressão regular ({ $cause })
audit_empty_pattern = este padrão é satisfeito mesmo sem texto nenhum
audit_pattern_hint = escreva um padrão entre aspas simples, como em `'OK! (\S+)'`
audit_out_of_range = este número está fora dos limites
audit_range_hint = use de { $least } a { GROUPED($most) }
audit_no_programs = o enunciado não deixa nenhum programa para testar; encurte `without`
audit_no_command = não há interpretador para auditar; indique o comando depois de `--`, como em `-- java Main`
audit_no_starter = não há um { -file } `run` para o arrancar; acrescente um ou dê um `command` ao enunciado
audit_no_submissions = não há trabalhos em { $path }
audit_cannot_run = não é possível executar `{ $program }`: { $cause }; o comando não passa por nenhuma shell, por isso indique o programa e cada argumento em separado
audit_interrupted = a auditoria foi interrompida
audit_would_overwrite = { $path } tem outro conteúdo, e nada foi escrito; indique uma pasta vazia
audit_emitted =
    { $count ->
        [one] Foi escrito { $count } programa, com o seu resultado, em { $path }.
       *[other] Foram escritos { $count } programas, com os seus resultados, em { $path }.
    }

## Auditoria: o veredicto

audit_title = Auditoria de um interpretador
audit_summary =
    { $count ->
        [0] Não foi encontrada nenhuma falha. Programas testados: { GROUPED($tried) }.
        [one] Foi encontrada { $count } falha. Programas testados: { GROUPED($tried) }.
       *[other] Foram encontradas { $count } falhas distintas. Programas testados: { GROUPED($tried) }.
    }
audit_stopped_early = A auditoria parou aqui: corrija estas e repita-a.
audit_behaves_in_all = No conjunto, comporta-se como um interpretador com { $semantics }.
audit_fault_heading = Falha { $number }: { $title }
audit_kind =
    { $kind ->
        [error] um erro em vez de um valor
        [syntax] um programa válido recusado
        [crash] uma terminação abrupta
        [timeout] tempo esgotado
        [no-result] sem resultado
       *[value] um resultado errado
    }
audit_wrong_value = Neste programa, o seu interpretador dá `{ $found }` e devia dar `{ $expected }`.
audit_wrong_output = Neste programa, o seu interpretador escreve `{ $found }` e devia escrever `{ $expected }`, sendo o último valor o resultado.
audit_missed_error = Neste programa, o seu interpretador dá `{ $found }` e devia assinalar um erro.
audit_hangs_on_error = Neste programa, o seu interpretador não responde a tempo e devia assinalar um erro.
audit_no_value =
    { $kind ->
        [syntax] Este programa é válido, mas o seu interpretador assinala um erro de sintaxe. Devia dar `{ $expected }`.
        [crash] Neste programa, o seu interpretador termina abruptamente e devia dar `{ $expected }`.
        [timeout] Neste programa, o seu interpretador não responde a tempo e devia dar `{ $expected }`.
        [no-result] Neste programa, o seu interpretador não escreve nenhum resultado e devia dar `{ $expected }`.
       *[error] Neste programa, o seu interpretador assinala um erro e devia dar `{ $expected }`.
    }
audit_it_said = A mensagem foi: `{ $said }`
audit_behaves_as = Comporta-se como um interpretador com { $semantics }.
audit_resembles = Neste programa, isso lembra um interpretador com { $semantics }, mas não se confirmou noutros.

## Auditoria: quando até o primeiro programa falha

audit_false_start = Até o primeiro programa falhou, pelo que não foi testado mais nenhum.
audit_sent =
    { $in_file ->
        [yes] Enviado num { -file }:
       *[no] Enviado pela entrada padrão:
    }
audit_standard_output = Recebido na saída padrão:
audit_standard_error = Recebido na saída de erros:
audit_nothing = (nada)
audit_exited = Terminou com o código { $status }.
audit_signalled = Foi terminado por um sinal.
audit_was_stopped = Não terminou, e foi parado.
audit_change_wrap = Se um programa tem de acabar numa marca, ou de estar dentro de outro texto, altere `wrap` no enunciado, como em `wrap = "{"{{program}}"};;"`.
audit_change_error = O padrão `error` do enunciado abrange esta resposta. Se ela está certa, restrinja-o.
audit_change_result = Se o resultado certo está ali, altere `result` no enunciado para que seja encontrado, como em `result = 'OK! (\S+)'`.
audit_change_timeout = Se ele espera uma marca depois do programa, altere `wrap` no enunciado, como em `wrap = "{"{{program}}"};;"`. Se demora a arrancar, aumente `timeout`. Também tem de descarregar (flush) o que escreve.
audit_change_command =
    { $in_file ->
        [yes] Se ele lê da entrada padrão, retire `{"{}"}` do comando. Se um programa tem de acabar numa marca, altere `wrap` no enunciado, como em `wrap = "{"{{program}}"};;"`. Ele corre numa pasta temporária, por isso indique no comando cada { -file } de que precise.
       *[no] Se ele lê um { -file }, ponha `{"{}"}` no comando no lugar desse { -file }. Se um programa tem de acabar numa marca, altere `wrap` no enunciado, como em `wrap = "{"{{program}}"};;"`. Ele corre numa pasta temporária, por isso indique no comando cada { -file } de que precise.
    }

## Auditoria: uma turma

audit_class_summary =
    { $passed ->
        [one] Passa { $passed } de { $count }.
       *[other] Passam { $passed } de { $count }.
    }
audit_passes = passa
audit_does_not_run = não corre
audit_column_submission = Trabalho
audit_column_tried = Programas
audit_column_faults = Falhas
audit_column_findings = Diagnóstico
audit_column_fault = Falha
audit_column_submissions = Trabalhos
audit_chart_caption = Quantos trabalhos têm cada falha
