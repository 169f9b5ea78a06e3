## Faults of an exam, in a terminal

exam_with_hint =
    { $message }
    {"  "}= help: { $hint }
# $question is a number, or a number and a letter, such as 3b.
exam_on_paper = paper { $id }, question { $question }: { $message }
exam_in_question = question { $question }: { $message }
exam_upgrade_hint = upgrade mdbook-semantics
exam_format = this program reads format { $format }
exam_question_count = an exam has from 1 to { $most } questions
exam_question_count_hint = start each with `[[question]]`
exam_no_exercise = there is no exercise `{ $name }`
exam_no_exercise_hint = it is not at { $tried }
exam_unknown_field = there is no field `{ $name }`
exam_answer_hint = the right answer is computed; remove this
exam_answer_choice_hint = name the right option with `right`
exam_answer_open_hint = give the model answer as `solution`
exam_missing_field = missing field `{ $name }`
exam_missing_field_hint = add it, or name an `exercise`
exam_remove_it_hint = remove it
exam_part_count = a question has from 1 to { $most } parts
exam_question_field = a part has no `{ $name }` of its own
exam_question_field_hint = move it up to the `[[question]]`, whose parts share it
exam_part_field = a question with parts has no `{ $name }` of its own
exam_part_field_hint = move it under a `[[question.part]]`
exam_points_range = points go from 0 to { $most }
exam_points_differ = the points of the parts add up to { $sum }, and not to { $total }
exam_points_differ_hint = correct them, or remove the question's `points`
exam_too_many_lines = this is too much room for one answer
exam_too_many_lines_hint = use { $most } at most
exam_shuffle = only a `choice` question has `shuffle`
exam_options_alone = the wrong options come from named semantics
exam_name_distractors_hint = add `distractors = ["dynamic", "flat"]`
exam_clash = `{ $later }` gives the same answer as `{ $earlier }`
exam_clash_hint = change the program, or drop a distractor
exam_show_nothing = this question has no program to draw a figure from
exam_show_nothing_hint = add `program`, or put a fence in its `explanation`
distractors_kind = only a `predict` question has distractors
distractors_several = a question about several semantics has no distractors
distractors_remove_hint = remove them
distractors_count = a question has { $most } distractors at most
distractors_repeated = `{ $semantics }` cannot be told from itself
distractors_repeated_hint = name each semantics once, counting `with`
# $at is a line and a column, and $line is the text of that line.
place_in_program = { $message }, at { $at } of the program: `{ $line }`
place_in_field = { $message }, at { $at } of `{ $field }`: `{ $line }`

## The holes of a template

hole_without_values = the hole `{ $name }` has no values
hole_without_values_hint = add `{ $name } = "2..9"`, or a list, to `vary`
hole_unused = `{ $name }` varies, but is used nowhere
hole_unused_hint = write `{ $hole }` where it goes, or remove it
hole_empty = `{ $name }` has no values to choose from
hole_empty_hint = write a list, as in `["x", "y"]`, or a range of up to { GROUPED($most) } numbers, as in `"2..9"`
holes_too_long = the holes could take more than { $mebibytes } MiB of text
holes_too_long_hint = use shorter values, or fewer holes
holes_unsound = none of { $tried } fillings of the holes will do: { $message }

## Generated programs

generate_language = { $language } programs are not generated
generate_language_hint = write a `program` with holes, and `vary` them
generate_kind = a `{ $kind }` question cannot be generated
generate_kind_hint = write it with holes to `vary`
generate_nodes = `nodes` goes from 1 to { $most }
generate_with_holes = a generated program has no holes to vary
generate_with_holes_hint = remove `vary`
generate_with_program = this question already has a program
generate_with_program_hint = remove `program`, or `generate`
generate_no_rivals = a generated question must tell semantics apart
generate_untidy = no program of about { $nodes } nodes uses every name that it declares or is given
generate_untidy_hint = raise `nodes`
generate_invalid = none of { $drafts } drafts of about { $nodes } nodes makes this question: { $message }
generate_invalid_hint = correct that, or write a `program` with holes
generate_clash = none of { $drafts } drafts of about { $nodes } nodes tells these semantics apart: { $message }
generate_clash_hint = drop that distractor, raise `nodes`, or write a `program` with holes; some semantics differ only with a name in `given`, and some never do
generate_numbers = none of { $drafts } drafts of about { $nodes } nodes keeps its numbers from 0 to { $largest }
generate_numbers_hint = raise `largest`, or lower `nodes`
generate_unsound = none of { $tried } generated programs will do: { $message }

## Warnings

exam_never_right = the option `{ $option }`, from `{ $semantics }`, is on every paper and is never right, so students can learn to rule it out; drop that distractor, or set `options = false`
exam_rubric_differs = the points of its rubric add up to { $most }, and the question is worth { $points }
exam_image_not_in_latex = pdflatex cannot show { $path }, so the LaTeX has its description; save it as PNG or JPEG, or print the HTML
exam_void = the right answer, `{ $answer }`, is not among the options that were handed out; mark it by hand

## The record

record_missing_hint = name a folder that `exam` wrote
record_damaged = { $path } is not an exam's record: { $cause }
record_format = { $path } has format { $format }, and this program reads up to format { $latest }
record_repeated_id = two papers have the id `{ $id }`
record_uneven = paper { $id } has another number of questions
record_stray_part = on paper { $id }, a part `{ $part }` does not follow the part before it
record_too_large = the record would be larger than { $mebibytes } MiB; split the class
record_correct_hint = correct that question in { $file }

## The labels of progress bars

exam_preparing = Preparing
exam_setting = Setting
exam_solving = Solving
exam_writing = Writing

## What `exam` says

exam_wrote =
    Wrote { $papers } { $papers ->
        [one] paper
       *[other] papers
    } of { $questions } { $questions ->
        [one] question
       *[other] questions
    }.
    {"  "}To print: { $print }
    {"  "}Keys:     { $keys }
    {"  "}Record:   { $record }
exam_unchanged =
    { $folder } already holds this exam: { $papers } { $papers ->
        [one] paper
       *[other] papers
    }.
exam_would_replace =
    { $path } records a different exam: this run would add { $added } { $added ->
        [one] paper
       *[other] papers
    }, change { $changed } and remove { $removed }
exam_would_replace_unreadable = { $path } records a different exam: it cannot be read
exam_would_replace_hint = use another `--out`, or `--force` to replace it; `key` brings its keys up to date
exam_late_uncorrected =
    { $count ->
        [one] question { $question } of paper { $id } has been corrected in exam.json, but the new paper { $late } follows the exam file; correct that paper in exam.json too, and run `key`
       *[other] question { $question } of paper { $id } has been corrected in exam.json, but the { $count } new papers, from { $late } on, follow the exam file; correct those in exam.json too, and run `key`
    }
exam_cannot_remove = cannot remove { $path }: { $cause }

## What `key` says

key_diff_place = paper { $id }, question { $question }
key_diff_answer = answer: { $answer }
key_diff_option = option: { $letter }
key_diff_no_option = option: none
key_diff_distractor = distractor { $semantics }: { $answer }
key_up_to_date =
    Every key is up to date: { $papers } { $papers ->
        [one] paper
       *[other] papers
    }.
key_file_stale = stale { $name }
key_file_written = wrote { $name }
key_more_files = and { $count } more
key_updated =
    Updated { $answers } { $answers ->
        [one] answer
       *[other] answers
    } and { $files } { $files ->
        [one] key file
       *[other] key files
    }.
key_stale =
    { $answers } { $answers ->
        [one] answer
       *[other] answers
    } and { $files } { $files ->
        [one] key file
       *[other] key files
    } are stale
key_stale_hint = run `mdbook-semantics key { $folder }`

## PDFs

pdf_wrote = Printed { $path } with { $program }.
pdf_no_program = no PDF was made, since neither pdflatex nor Chromium was found
pdf_program_missing = no PDF was made, since { $program } was not found
pdf_missing_hint = install it and put it on the PATH, or print `all.html` from a browser
# $cause is the program's own account, or a message of ours.
pdf_failed = { $program } could not print { $path }: { $cause }
pdf_silent_failure = it gave no reason
pdf_too_slow = it was stopped after { $seconds } s
pdf_no_page_numbers = it does not tell on which page each paper starts
pdf_stale = { $path } is older than what it was printed from; run this again with `--pdf`
