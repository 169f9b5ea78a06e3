## The command `check`

check_one_exercise_only = `--answer` and `--hint` are for one exercise; name its file
check_no_such_exercise = there is no exercise or folder { $path }
check_no_exercises = there are no exercises in { $path }; run this in a book, or name their folder
# $cause is the JSON reader's own account, in English.
check_not_answers = { $path } is not a file of exported answers: { $cause }
check_answers_later_format = { $path } is not a file of exported answers: it has format { $format }, and this program reads format { $known }; upgrade mdbook-semantics
check_answers_no_format = { $path } is not a file of exported answers: it has no `format`; export the answers again from the progress page
check_stray_answer = the answer to `{ $name }` was not marked, as that exercise is not here
check_nothing_marked = No answer was marked: { $cause }. Export your answers from the book's progress page, and submit that file as it is.
check_verdict = { $verdict }: { $feedback }
check_verdict_with_credit = { $verdict } ({ $percent }% credit): { $feedback }
check_write_it_in = Write it in { $path }.
check_hint = Hint { $number } of { $count }: { $hint }
check_no_hints = This exercise has no hints.
check_solved = { $solved } of { $total } solved
check_watch_correct = correct: { $name }
check_watch_position = {"["}{ $number } of { $total }]
# The letters h, s and q are the same in every language.
check_watch_keys = Save the answer to mark it. Or type h (hint), s (skip) or q (quit), then Enter.
