## Audit: mistakes in an assignment or a call

audit_no_expressions = an interpreter of { $language } cannot be audited
audit_language_hint = name an expression language, or a file that ends in `.sem`
audit_unknown_word = { $language } has no `{ $word }`
audit_wrap_lacks_program = `wrap` does not say where the program goes
audit_wrap_hint = write `{"{{program}}"}` in it, as in `{"{{program}}"};;`
audit_extension = an extension is letters and digits, such as `txt`
audit_bad_pattern = this is not a regular expression ({ $cause })
audit_empty_pattern = this pattern matches even where there is no text
audit_pattern_hint = write a pattern between single quotes, as in `'OK! (\S+)'`
audit_out_of_range = this number is out of range
audit_range_hint = use { $least } to { GROUPED($most) }
audit_no_programs = the assignment leaves no program to try; shorten `without`
audit_no_command = there is no interpreter to audit; give its command after `--`, as in `-- java Main`
audit_no_starter = there is no file `run` to start it with; add one, or give the assignment a `command`
audit_no_submissions = there are no submissions in { $path }
audit_cannot_run = cannot run `{ $program }`: { $cause }; no shell reads the command, so give the program and each argument as a word of its own
audit_interrupted = the audit was interrupted
audit_would_overwrite = { $path } holds something else, and nothing was written; name an empty folder
audit_emitted =
    { $count ->
        [one] Wrote { $count } program and its result to { $path }.
       *[other] Wrote { $count } programs and their results to { $path }.
    }

## Audit: the verdict

audit_title = Audit of an interpreter
audit_summary =
    { $count ->
        [0] No fault was found. Programs tried: { GROUPED($tried) }.
        [one] Found { $count } fault. Programs tried: { GROUPED($tried) }.
       *[other] Found { $count } distinct faults. Programs tried: { GROUPED($tried) }.
    }
audit_stopped_early = The audit stopped there: mend these, and run it again.
audit_behaves_in_all = In all, it behaves as { $semantics } does.
audit_fault_heading = Fault { $number }: { $title }
audit_kind =
    { $kind ->
        [error] an error in place of a value
        [syntax] a valid program refused
        [crash] a crash
        [timeout] a time-out
        [no-result] no result
       *[value] a wrong result
    }
audit_wrong_value = On this program yours gives `{ $found }` and should give `{ $expected }`.
audit_wrong_output = On this program yours writes `{ $found }` and should write `{ $expected }`, of which the last is the result.
audit_missed_error = On this program yours gives `{ $found }` and should report an error.
audit_hangs_on_error = On this program yours does not answer in time, and should report an error.
audit_no_value =
    { $kind ->
        [syntax] This program is valid, but yours reports a syntax error. It should give `{ $expected }`.
        [crash] On this program yours crashes, and should give `{ $expected }`.
        [timeout] On this program yours does not answer in time, and should give `{ $expected }`.
        [no-result] On this program yours prints no result, and should give `{ $expected }`.
       *[error] On this program yours reports an error, and should give `{ $expected }`.
    }
audit_it_said = Its message was: `{ $said }`
audit_behaves_as = It behaves as { $semantics } does.
audit_resembles = On this program that resembles { $semantics }, but it was not confirmed on others.

## Audit: when even the first program fails

audit_false_start = Even the first program failed, so no other was tried.
audit_sent =
    { $in_file ->
        [yes] Sent in a file:
       *[no] Sent on standard input:
    }
audit_standard_output = Came back on standard output:
audit_standard_error = Came back on standard error:
audit_nothing = (nothing)
audit_exited = It ended with status { $status }.
audit_signalled = It was ended by a signal.
audit_was_stopped = It did not end, and was stopped.
audit_change_wrap = If a program must end in a mark, or stand inside other text, change `wrap` in the assignment, as in `wrap = "{"{{program}}"};;"`.
audit_change_error = The assignment's `error` matches this reply. If the reply is right, narrow that pattern.
audit_change_result = If the right result is in there, change `result` in the assignment so that it is found, as in `result = 'OK! (\S+)'`.
audit_change_timeout = If it waits for a mark after the program, change `wrap` in the assignment, as in `wrap = "{"{{program}}"};;"`. If it is slow to start, raise `timeout`. It must also flush what it prints.
audit_change_command =
    { $in_file ->
        [yes] If it reads standard input, take `{"{}"}` out of the command. If a program must end in a mark, change `wrap` in the assignment, as in `wrap = "{"{{program}}"};;"`. It runs in a scratch folder, so name in the command each file that it needs.
       *[no] If it reads a file, put `{"{}"}` in the command for that file. If a program must end in a mark, change `wrap` in the assignment, as in `wrap = "{"{{program}}"};;"`. It runs in a scratch folder, so name in the command each file that it needs.
    }

## Audit: a class

audit_class_summary =
    { $passed ->
        [one] { $passed } of { $count } passes.
       *[other] { $passed } of { $count } pass.
    }
audit_passes = passes
audit_does_not_run = does not run
audit_column_submission = Submission
audit_column_tried = Programs
audit_column_faults = Faults
audit_column_findings = Findings
audit_column_fault = Fault
audit_column_submissions = Submissions
audit_chart_caption = How many submissions have each fault
