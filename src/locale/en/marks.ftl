## The `grade` command

grade_summary =
    { $papers ->
        [one] Marked { $marked } of { $papers } paper
       *[other] Marked { $marked } of { GROUPED($papers) } papers
    }: { $missing } missing, { $repeated } repeated, { $unknown } unknown; { $by_hand ->
        [one] { $by_hand } answer to read by hand.
       *[other] { GROUPED($by_hand) } answers to read by hand.
    }
grade_files =
    Marks:  { $marks }
    Report: { $report }
    By hand:    { $by_hand }
    Feedback:   { $feedback }
    Gradebooks: { $gradebook }
grade_student_note =
    { $status ->
        [repeated] repeated student `{ $id }`: { $note }
        [incomplete] incomplete student `{ $id }`: { $note }
        [missing] missing student `{ $id }`: { $note }
        [unknown] unknown student `{ $id }`: { $note }
       *[marked] marked student `{ $id }`: { $note }
    }
grade_cannot_read = paper { $id }, question { $question }: cannot read `{ $written }`
grade_needs_a_person = paper { $id }, question { $question }: `{ $written }` is for a person to mark. { $why }
grade_incomplete =
    { $count ->
        [one] { $count } total is incomplete; enter the missing points in by-hand.csv, and run `grade` again
       *[other] { GROUPED($count) } totals are incomplete; enter the missing points in by-hand.csv, and run `grade` again
    }
grade_stale_keys = the keys are stale, and these marks follow today's answers; run `key`
grade_would_replace_answers = the marks would replace the answers; give that file another name
grade_hand_is_no_sheet = by-hand.csv is read by itself, and holds only some of the answers; name the answer sheet

## Marks

marks_progress = Marking
marks_number = { $number }
marks_question = Question { $question }
# Stands for the title of an exam that has none.
marks_untitled = Exam
marks_repeated = line { $line } is submission { $number } of { $count }
marks_passed_over =
    { $is_empty ->
        [yes] line { $line } has no answers, so an earlier submission counts
       *[no] line { $line } was never submitted, so an earlier submission counts
    }
marks_no_row = the sheet has no row with this id
marks_awaiting =
    { $count ->
        [one] { $questions } is still to be marked in by-hand.csv
       *[other] { $questions } are still to be marked in by-hand.csv
    }
marks_incomplete_total = { $total } (incomplete)
marks_copy_kept =
    { $is_sure ->
        [yes] { $path } had been edited, so a copy is kept in { $copy }; points that are to count go in by-hand.csv
       *[no] { $path } may have been edited, so a copy is kept in { $copy }; points that are to count go in by-hand.csv
    }
# $points is an amount with its unit, as in `paper_points`.
marks_criterion = { $points }: { $text }
marks_so_far = Points for what could be read: { $points }
marks_right_answer = Answer: { $answer }
marks_right_option = Answer: { $letter } ({ $answer })

## Why an answer goes to a person

marks_void = The right answer is not among the options that were handed out.
marks_formula_error = A spreadsheet took the answer for a formula, and has replaced it.
marks_uncalculated = The cell has a formula whose value was not saved.
marks_dash = A dash could be this answer, or stand for a blank.
marks_letter_or_text = This is the letter of one option and the text of another.
marks_contradiction = What is written beside the letter { $letter } is not that option.
marks_no_option = This is neither the letter nor the text of an option.
marks_no_such_option = There is no option { $letter }.

## The report

report_title = { $title }: marks
report_papers_marked = Papers marked
report_count_of = { $count } of { $all }
report_mean = Mean
report_median = Median
report_out_of = Out of
report_attention = Needs attention
report_id = Id
report_name = Name
report_status = Status
report_status_of =
    { $status ->
        [repeated] repeated
        [incomplete] incomplete
        [missing] missing
        [unknown] unknown
       *[marked] marked
    }
report_note = Note
report_questions = Questions
report_question = Question
report_difficulty = Difficulty
report_discrimination = Discrimination
report_figure = { NUMBER($number, minimumFractionDigits: 2) }
report_analysis_key = **Difficulty** is the share of the points that the class earned: the lower, the harder. **Discrimination** is the correlation of a question's points with the rest of the total. Below about 0.2 the question tells strong students from weak ones poorly, and below 0 its key deserves a second look. It needs three complete papers, and marks that differ.
# $points is an amount with its unit, as in `paper_points`.
report_mean_of = mean { $mean } of { $points }
# What a question asks for.
report_kind =
    { $kind ->
        [predict] predict
        [free] free
        [substitute] substitute
        [rename] rename
        [reduce] reduce
        [type] type
        [derive] derive
        [witness] witness
        [program] program
        [compile] compile
        [define] define
        [choice] choice
       *[open] open
    }
report_right = Right
report_partly_right = Partly right
report_wrong = Wrong
report_wrong_otherwise = Wrong in another way
report_no_points = Given no points by hand
report_awaited = Still to be marked
report_unreadable = Unreadable
report_unanswered = Unanswered
report_by_hand = Answers to read by hand
report_answer = Answer
report_why = Why it needs a person
report_marks = Marks
report_question_column = Q{ $question }
report_total = Total
report_marks_key = A star follows points that were given by hand, and a question mark stands for those still to be given.

## A student's feedback sheet

feedback_progress = Feedback
feedback_title = { $title }: feedback
feedback_paper = Paper
feedback_mark = Mark
feedback_incomplete = **This mark is incomplete.** Some answers are still to be marked.
# $out_of is an amount with its unit, as in `paper_points`.
feedback_points = { $points } of { $out_of }
feedback_awaited = still to be marked, out of { $out_of }
feedback_your_answer = Your answer
feedback_no_answer = You gave no answer.
feedback_on_paper = See your paper.
feedback_comment = Teacher's comment
feedback_right_answer = Answer in the key

## Question banks for Moodle and Canvas

bank_variant_name = Question { $question }, paper { $paper }
bank_right_answer = The right answer.
bank_essays =
    { $count ->
        [one] Moodle and Canvas cannot mark question { $questions }, and get it as an essay
       *[other] Moodle and Canvas cannot mark questions { $questions }, and get them as essays
    }
bank_canvas_essays =
    { $count ->
        [one] Canvas ignores case, so it gets question { $questions } as an essay
       *[other] Canvas ignores case, so it gets questions { $questions } as essays
    }
