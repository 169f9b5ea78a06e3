## A whole book

book_faults =
    { $count ->
        [one] the book has { $count } fault
       *[other] the book has { GROUPED($count) } faults
    }
book_table_unknown = no table in book.toml is known to be this preprocessor's, so its settings are not read; call it `[preprocessor.semantics]`
book_asset_not_listed = `{ $key }` in book.toml lacks { $path }; run `mdbook-semantics install`
book_asset_set_aside = each build writes { $path }, so your file of that name was renamed to { $copy }
book_assets_stale = blocks and exercises will not run in the page; run `mdbook-semantics install` where the book can be written to, or use `mdbook-semantics build`
book_catalogue_misplaced = { $path } is published with the book, and its messages are not used; move it to the folder `locale`, beside book.toml
book_catalogue_published = { $path } is in the book's source folder, where mdBook would publish it; keep the chapters in a folder of their own, and name it in `src`

## book.toml

config_no_setting = there is no setting `{ $key }`
config_bad_value = `{ $key }` cannot be { $value }
config_write_folder = write a folder's name in quotes
config_write_boolean = write `true` or `false`
config_write_locale = write a language tag in quotes, such as "pt" or "pt-BR"

## A chapter

chapter_no_exercise = there is no exercise `{ $name }`
chapter_no_exercise_hint = name a file under { $folder }, without `.toml`
chapter_exercise_published = this exercise is in the book's source folder, where mdBook would publish it with its answer
chapter_exercise_published_hint = keep exercises outside the folder that `src` names
chapter_fence_cut = this block is cut short: its quote or list item ends before its closing fence
chapter_fence_cut_hint = start each of its lines with the same `>` or indentation; to include a program there, write the fence around the include
chapter_stray_directive = { $place }: `{ $directive }` is published as text; give it a line of its own, or put it between backticks
chapter_stray_fence = { $place }: this block is inside HTML, and does not run; put a blank line before it
include_unreadable = cannot include { $path }: { $cause }
# $part is an anchor's name, or a range of lines.
include_no_such_part = { $path } has no anchor or line `{ $part }`
include_too_deep = including { $path } nests more than { $limit } files deep, as when a file includes itself
include_hint = name a UTF-8 file, from the folder of this one; to show the directive itself, put a backslash before it
include_not_expanded = mdBook has not expanded this include
include_not_expanded_hint = turn the `links` preprocessor on, and write `after = ["links"]` in this one's table in book.toml
playground_needs_script = The playground runs in the HTML edition of this book, with JavaScript on.
progress_whole_book = The whole book
# The accessible name of a chapter's bar.
progress_bar = Solved: { $title }
# The headings of a table's columns.
progress_chapter = chapter
progress_solved = solved

## The command `build`

build_done = Built { $folder }
build_no_book = there is no { $path }; name the book's folder, or make one with `init`
build_over_source = { $folder } holds the book's own sources; choose another folder to build into
build_over_students = { $folder } holds the student edition, and the solutions would be published in its place; choose another folder with `-d`, or use `--overwrite`
build_replaced_students = book.toml has `solutions = true`, so the teacher's edition has replaced the student edition in { $folder }; publishing that folder gives the solutions away
build_solutions_left = { $folder } still holds the teacher's edition; remove it before you publish the folder around it
build_solutions_in_source = { $folder } is in the book's source folder, so the student edition would publish the solutions; choose another folder with `-d`
build_solutions_in_usual_folder = this is the teacher's edition, in the book's `build-dir`; publishing that folder gives the solutions away
# $files lists them all, unless $is_cut.
build_would_overwrite =
    { $count ->
        [one] building would overwrite { $files } in { $folder }, which was written or edited by hand; move it, or use `--overwrite`
       *[other]
            { $is_cut ->
                [yes] building would overwrite { GROUPED($count) } files in { $folder } that were written or edited by hand, among them { $files }; move them, or use `--overwrite`
               *[no] building would overwrite { $files } in { $folder }, which were written or edited by hand; move them, or use `--overwrite`
            }
    }
build_folder_in_the_way = { $path } is a folder, and the book has a file of that name; move it
build_kept_edited = { $path } is not part of the book, but was edited after a build wrote it, and so it stays

## The commands `init` and `install`

setup_wrote = Wrote { $path }
setup_next = Next: mdbook-semantics build { $folder }
setup_nothing_to_do = The book is already set up.
setup_exists = { $path } already exists; choose a new folder, or use `install` to set up that book
setup_no_book = there is no { $path }; use `init` to make a new book
setup_cannot = cannot set up { $path }: { $cause }
setup_not_a_table = `{ $key }` is not a table
setup_not_a_list = `{ $key }` is not a list

## The book that `init` makes

starter_title = Notes on semantics
starter_defaults = Defaults for every block go here, for instance:
starter_summary = Summary
starter_scope = Scope
starter_playground = Playground
starter_progress = Progress
starter_puzzle =
    A fenced block in one of the teaching languages runs when the book is built. This one has two
    declarations of `rate`. Which of them does `charge` use?
# Translate the names alone.
starter_program =
    decl rate = 3 in
    decl charge = fun hours -> hours * rate in
    decl rate = 5 in
    charge(10)
starter_options = Options after the language choose the semantics and the views. Here are the two environments.
starter_exercises = Exercises
starter_exercise = An exercise is a file under `exercises/`. Its answer is computed.
starter_prompt = What is the value?
starter_hint = Two declarations are called `k`. Which one encloses the text of `f`?
