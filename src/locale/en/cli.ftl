## What starts a line in a terminal

cli_error = error: { $message }
cli_warning = warning: { $message }
cli_note = note: { $message }

## Files. $cause is the system's own account, or a message of ours.

file_cannot_read = cannot read { $path }: { $cause }
file_cannot_read_standard_input = cannot read standard input: { $cause }
file_cannot_write = cannot write { $path }: { $cause }
file_cannot_write_temporary = cannot write a temporary file in { $path }: { $cause }
file_too_large = it is larger than { $mebibytes } MiB

## Any command

cli_cannot_start = cannot start: { $cause }
cli_cannot_write_output = cannot write the output: { $cause }
