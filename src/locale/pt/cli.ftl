## O início de uma linha no terminal

cli_error = erro: { $message }
cli_warning = aviso: { $message }
cli_note = nota: { $message }

## Ficheiros

file_cannot_read = não é possível ler { $path }: { $cause }
file_cannot_read_standard_input = não é possível ler a entrada padrão: { $cause }
file_cannot_write = não é possível escrever { $path }: { $cause }
file_cannot_write_temporary = não é possível escrever um { -file } temporário em { $path }: { $cause }
file_cannot_make = não é possível criar { $path }: { $cause }
file_cannot_remove = não é possível apagar { $path }: { $cause }
file_too_large = tem mais de { $mebibytes } MiB

## Qualquer comando

cli_cannot_start = não é possível iniciar: { $cause }
cli_cannot_write_output = não é possível escrever a saída: { $cause }
cli_name_a_command = indique um comando
cli_old_mdbook = o mdbook-semantics precisa do mdBook 0.5, e este é o mdBook { $version }; atualize-o com `cargo install mdbook`, ou use `mdbook-semantics build`
cli_not_a_book = a entrada padrão não é um livro do mdBook 0.5 ({ $cause }); consulte `mdbook-semantics --help`

## Comandos que recebem um programa

cli_no_program = falta o programa; indique um { -file }, ou dê o texto com `-e`
cli_unknown_extension = não é possível saber a linguagem de { $path }; use `--lang calcf`, ou uma das extensões { $extensions }
cli_cannot_compile = `compile` compila { $compiled }, mas não { $language }
cli_output_is_input = `-o` iria substituir { $path }; indique outro { -file }
cli_bare_needs_expression = `--bare` só se aplica a uma expressão; retire a opção
cli_cil_has_no_types = CIL não tem aqui sistema de tipos; indique um programa noutra linguagem
cli_page_title = { $view } de { $path }

## Um programa corrente

cli_run_ended =
    { $outcome ->
        [limit] limite: { $why }
        [stuck] bloqueado: { $why }
        [inapplicable] não aplicável: { $why }
       *[error] erro: { $why }
    }
cli_wrapped = um inteiro saiu do intervalo de 32 bits e deu a volta
cli_called_at =
    { $count ->
        [1] em `{ $routine }`, chamada em { $place }
       *[other] em `{ $routine }`, chamada em { $place } ({ GROUPED($count) } vezes)
    }
cli_calls_left_out =
    { $count ->
        [one] ⋯ { $count } linha omitida ⋯
       *[other] ⋯ { GROUPED($count) } linhas omitidas ⋯
    }
cli_cannot_read_input = não é possível ler a entrada: { $cause }
cli_input_line_too_long = limite: uma linha da entrada tem mais de { $mebibytes } MiB
