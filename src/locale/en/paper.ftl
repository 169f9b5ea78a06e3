## Papers

paper_default_title = Exam
paper_name = Name
# Over the paper's id.
paper_id = Paper
# Over the space for the total.
paper_mark = Mark
paper_out_of = / { $points }
paper_footer = { $title }, paper { $id }
paper_number = paper { $id }
paper_question = Question { $number }
paper_part = { $number } { $part })
paper_points =
    { $points } { $points ->
        [one] point
       *[other] points
    }
paper_circle = Circle one letter.
# Answers that are words. Each must be one that is accepted from students.
paper_loops = loops
# Follows `error:` in a key. Each must be among the `answer_words_` of its kind.
paper_error_kind =
    { $kind ->
        [unbound] unbound
        [arity] arity
        [division-by-zero] division-by-zero
        [overflow] overflow
        [dangling] dangling
        [method] method
        [index] index
        [nil] nil
        [input] input
       *[type] type
    }
paper_no_output = nothing
paper_no_type = none
paper_no_names = none
paper_blank_page = This page is left blank.
# The name by which LaTeX's babel knows this language. With `none`, babel is not loaded.
paper_babel = none

## Keys

key_title = { $title }: key
key_stamp = Key
key_answer = Answer
key_sample = One answer
key_model = Model answer
key_no_model = There is no model answer.
key_rubric = Rubric
key_explanation = Explanation
key_void = The right answer is not among the options that were handed out.
# The headings of the table of wrong answers.
key_wrong = Wrong
key_from = From
key_reveals = What it reveals
key_right = The right answer.
key_unexplained = None of the semantics of this question gives this.
key_same_answer = Under { $semantics } the answer is the same.
key_see_figure = See the figure below.
