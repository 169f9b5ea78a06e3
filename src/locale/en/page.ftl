## The editor. The page's script fills in the arguments of every page_ message, so they cannot select a variant.

page_edit = Edit
page_program = Program ({ $language })
page_language = Language
page_input = Input
page_semantics = Semantics
page_views = Views
# The values of a program's free names.
page_given = Given
page_rules = Grammar and rules
page_other_options = Other options
page_run = Run
page_running = Running…
page_reset = Reset
page_link = Link to this program

## Exercises

page_answer = Your answer
page_check = Check
page_still_correct = Your earlier, correct answer still counts.
page_tally = { $solved } of { $total }
page_export = Export answers
page_export_how = One file, which `mdbook-semantics check answers.json` marks.

## The engine

page_engine_missing = The engine could not be loaded.
page_engine_unsupported = The engine could not start in this browser.
page_engine_blocked = This site's Content Security Policy does not let the engine run. It must allow 'wasm-unsafe-eval' in script-src, and blob: in worker-src.
page_engine_failed = This browser could not finish the run ({ $cause }).
page_timed_out = The run was stopped after { $seconds } seconds.
page_unknown_request = The engine does not know this request ({ $cause }).

## Stepping through an environment diagram

page_step_of = Step { $step } of { $count }
page_step_slider = Step
page_first_step = First step
page_previous_step = Previous step
page_next_step = Next step
page_last_step = Last step
page_first_divergence = First divergence
page_the_program = The program

## Stepping through CIL

page_cil_start = Step through the run.
page_cil_before = { $step } of { $count }: before { $instruction }.
page_cil_end = { $step } of { $count }: at the end.
page_cil_stack = Stack, top first: { $values }.
page_cil_stack_empty = Stack, top first: empty.
# In the panel of a stack with nothing on it.
page_cil_no_stack = empty
# In the panel of the variables or of the output, when there is nothing to show.
page_cil_none = none

## A block that hides its results

page_reveal = Show the answer
page_guess = Guess the result
page_check_guess = Check my guess
guess_heading = Your guess
guess_heading_right = Your guess is right
guess_heading_wrong = Your guess is not the answer
# $semantics and $others are lists of phrases such as "static scope".
guess_right = That is the result under { $semantics }.
guess_sided = That is the result under { $semantics }, and not under { $others }.
guess_nobodys = No semantics that is shown here gives that, and nor does a common misconception.
guess_unmarked = This program has no result to check it against. Compare it with what follows.

## Presenting a figure

page_present = Present
page_present_close = Close
page_present_all = Show all
page_present_keys = PageDown and PageUp step

## Writing an answer

page_indent = Indent
page_outdent = Outdent
page_indent_keys = Tab and Shift+Tab indent. To leave the box, press Escape and then Tab.
page_worked_solution = Worked solution
page_other_answer = Another answer of yours
page_use_answer = Use this one
sketch_heading = Your tree so far
sketch_left_out = Line { $line } is not drawn yet: { $reason }.

## Importing answers

page_import = Import answers
page_importing = Importing…
page_imported = Answers read: { $count }.
page_imported_beside = Answers that differ from those here: { $count }. Their exercises show both.
page_imported_unknown = Kept, though this book has no such exercise: { $names }.
page_imported_unsaved = This browser would not store them, so they last only until you leave the page.
page_import_unreadable = Nothing was imported: { $file } is not a file of exported answers.
page_import_later = Nothing was imported: { $file } is in format { $format }, which this book cannot read.

## Edited blocks

# In an environment diagram that was to open at the first divergence.
env_agree = **These semantics agree on this program**, so it has no divergence to show.
