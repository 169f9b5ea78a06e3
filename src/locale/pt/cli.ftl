## O início de uma linha no terminal

cli_error = erro: { $message }
cli_warning = aviso: { $message }
cli_note = nota: { $message }

## Ficheiros

file_cannot_read = não é possível ler { $path }: { $cause }
file_cannot_read_standard_input = não é possível ler a entrada padrão: { $cause }
file_cannot_write = não é possível escrever { $path }: { $cause }
file_cannot_write_temporary = não é possível escrever um { -file } temporário em { $path }: { $cause }
file_too_large = tem mais de { $mebibytes } MiB

## Qualquer comando

cli_cannot_start = não é possível iniciar: { $cause }
cli_cannot_write_output = não é possível escrever a saída: { $cause }
