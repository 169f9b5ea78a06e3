## The editor. The page's script fills in the arguments of every page_ message, so they cannot select a variant.

page_edit = Edit
page_program = Program ({ $language })
page_language = Language
page_input = Input
page_semantics = Semantics
page_views = Views
# The values of a program's free names.
page_given = Given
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
