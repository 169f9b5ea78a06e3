## Any table: a roster, an answer sheet or marks given by hand

sheet_at_line = { $path }, line { $line }: { $cause }
sheet_empty = { $path } is empty
sheet_no_header = { $path } has no header with a column `{ $column }`; it starts with `{ $first }`
sheet_no_header_hint = add a first row such as `id,name`, or name the column with `--id-column`
sheet_no_column = { $path } has no column `{ $column }`
sheet_unclosed_quote = a quote opens and is never closed
sheet_wide_row = there are more cells than the header's { $width }
sheet_wide_row_hint = put quotes around a cell that holds { $delimiter }
sheet_rename_one = rename one of them
sheet_keep_one_row = keep one of the rows
sheet_rounded_id = a spreadsheet has rounded the id `{ $id }`
sheet_rounded_id_hint = format the column as text, enter the ids again, and save
sheet_unknown_encoding = there is no encoding `{ $name }`; use one such as `utf-8`, `windows-1250`, `cp850` or `macintosh`
sheet_garbled_name = { $path } was read as Windows-1252, and the name `{ $name }` looks garbled; give its encoding with `--encoding`, such as `cp850` or `macintosh`, or save it as UTF-8

## Workbooks

sheet_not_a_workbook = it is not a workbook that can be opened; save it as `.xlsx`, `.ods` or CSV, with no password
sheet_workbook_too_large = it has too many cells; save the worksheet as CSV
sheet_several_worksheets = { $path } has several worksheets that could be meant
sheet_no_worksheet = { $path } has no worksheet `{ $name }`
sheet_choose_worksheet = name { $names } with `--worksheet`

## The column of ids

sheet_ids_are_under = the ids in { $path } were taken from the column `{ $column }`
sheet_two_id_columns = { $path }: two columns could hold the ids, `{ $first }` and `{ $second }`
sheet_choose_id_column = choose with `--id-column "{ $first }"` or `--id-column "{ $second }"`
sheet_no_id_column = { $path } has no column that is headed as the students' ids, such as `id`
sheet_name_id_column = add one, or name it with `--id-column`
sheet_ids_may_number_rows = { $path }: the column `{ $column }` may only number the rows, and no other holds the ids
sheet_ids_contradict_names = the column `{ $column }` gives the id `{ $id }`, but `{ $name }` has another paper
sheet_confirm_id_column = add a column with the students' ids; if this one does hold them, say so with `--id-column "{ $column }"`
sheet_no_name_agrees = no name in { $path } is the one that the roster has for its id; make sure that this is the right class
sheet_row_has_other_name = line { $line } has this id, but the name of another student, { $name }
sheet_row_respells_id = line { $line } writes this id as { $id }
sheet_row_has_no_id = line { $line } has no id
sheet_row_has_no_paper = line { $line } has an id that is on no paper
sheet_row_could_be = line { $line } could be { $ids }

## The columns of answers

sheet_too_many = { $path } has more than { GROUPED($most) } submissions
sheet_too_many_hint = keep the last of each student
sheet_no_answers = { $path } has no column of answers
sheet_no_answers_hint = head them `q1`, `q2` and so on, or use the columns `id`, `question` and `answer`
sheet_stray_column =
    { $count ->
        [one] { $path } has a column `{ $column }`, which fits no question or part; the exam has { $count } question
       *[other] { $path } has a column `{ $column }`, which fits no question or part; the exam has { $count } questions
    }
sheet_id_is_numbered = { $path } numbers `{ $column }` as a question, so its other numbers may not be the exam's
sheet_head_columns = head the answers { $columns }, and give no other column a number
sheet_two_answer_columns = { $path }: two columns could hold the answers to question { $question }, `{ $first }` and `{ $second }`
sheet_two_answers = one question has two answers, `{ $first }` and `{ $second }`
sheet_two_answers_hint = keep one of them
sheet_foreign_question = the question `{ $text }` is on no paper of this exam
sheet_foreign_question_hint = name the folder from which the quiz was imported
sheet_no_question = there is no question `{ $label }`
sheet_no_question_hint = the exam has { $labels }
sheet_no_column_for_question = there is no column `{ $column }`, so question { $question } earns nothing
sheet_taken_in_order = the answers in { $path } were taken to be in the order of the paper
sheet_variant_unknown = the export does not show which variant of question { $question } was asked, so it is marked against each student's own paper; if the quiz drew it at random, export the responses with the text of the questions
sheet_order_in_doubt = the submissions of `{ $id }` differ, and the sheet does not show which is the latest; that of line { $line } counts only because it is the lowest, so delete those that are not to count

## Rosters

roster_size =
    { $count ->
        [one] { $path } lists { $count } student; an exam has from 1 to { GROUPED($most) }
       *[other] { $path } lists { GROUPED($count) } students; an exam has from 1 to { GROUPED($most) }
    }
roster_uncalculated = the id or the name is a formula whose value was not saved
roster_uncalculated_hint = open the file in a spreadsheet, and save it again
roster_no_id = this row has no id
roster_no_id_hint = add it, or remove the row
roster_too_long = this id or name is too long
roster_too_long_hint = an id has { $id } characters at most, a name { $name }
roster_misread = `{ $text }` is UTF-8 read as Windows-1252
roster_misread_hint = the file mixes encodings; correct the name, and save it as UTF-8
roster_not_an_id = `{ $id }` does not look like an id
roster_not_an_id_hint = separate its cells as in the header, or remove the row
roster_total = `{ $id }` looks like a total, not a student
roster_total_hint = remove the row
roster_repeated_id = the id `{ $id }` is also on line { $first }
roster_test_student = line { $line } of { $path } is Canvas's test student, who gets no paper

## Marks given by hand

hand_header_hint = keep the columns `id`, `question`, `answer`, `points` and `comment`
hand_two_points_columns = { $path } has two columns of points
hand_unknown_id = no paper has just the id `{ $id }`
hand_unknown_id_hint = write the id as it is on the paper, or `*` for everyone
hand_bad_points = question { $question } cannot earn `{ $text }`
hand_bad_points_hint = write a number from 0 to { $most }, or leave the cell empty
hand_split_number = `{ $whole },{ $fraction }` could be one number, or points and a comment
hand_split_number_hint = write `{ $whole }.{ $fraction }`, or add a word to the comment
hand_conflict = line { $line } of { $path } gives this answer other points
hand_conflict_hint = empty the points of one of the two
hand_below_everyone = { $path }, line { $line }: these points count, though they are fewer than `*` gives everyone
hand_answer_changed = { $path }, line { $line }: these points count, but they were given for `{ $was }`, and the sheet has `{ $is }`
hand_set_aside = { $path } may be about other questions than these, so it is kept as { $kept } and does not count; delete the rows that do not hold, and name it to `grade` with `--by-hand`
hand_is_workbook = no rows can be added to { $path }, which is a workbook; save it as CSV, or name it by-hand.xlsx
hand_changed_meanwhile = { $path } was saved while the class was being marked; run `grade` again
