## Environment diagrams
##
## A frame is named env0, env1 and so on.

env_title = Environment diagram
env_label = Environment diagram under { $semantics }
env_picture_label =
    Environment diagram under { $semantics }, with { $count ->
        [one] { $count } frame
       *[other] { GROUPED($count) } frames
    }
env_position = Step { $step } of { $steps }
# The same, after the name of a semantics.
env_position_of_run = step { $step } of { $steps }
env_first_divergence = First divergence: step { $step }
env_parts_later = The runs part only after the last step that is drawn.
env_inapplicable = `{ $semantics }` has no diagram: { $reason }.
env_substitutes = `{ $semantics }` has no diagram: it rewrites the term, and keeps no environment.
env_compiled = `{ $semantics }` has no diagram: it runs compiled code, in which no name is looked up.
env_surplus = A figure holds { $limit } diagrams, so none shows { $semantics }.
env_no_divergence = the diagram shows no divergence
env_no_divergence_hint = name two semantics that part, as in `with=dynamic,static`, or choose a step by its number
env_no_such_step = there is no step { $step }
env_no_such_step_hint = choose one from 1 to { $steps }
env_not_a_step = `{ $value }` is not a step
env_not_a_step_hint = write `step=3` or `step=divergence`

## Words inside the picture. The boxes grow to hold them.

# The title of a frame. The name of a function or a class may follow it.
env_frame_title =
    { $kind ->
        [global] global
        [declaration] decl
        [call] call
        [object] object
       *[copy] copy
    }
env_result = result
env_popped = † popped
env_cell_object = object
env_cell_shared = shared
env_cell_more = { GROUPED($count) } more

## The legend

env_key_sample = sample
env_key_current = current frame
env_key_link = link
env_key_static_link = static link
env_key_dynamic_link = dynamic link
env_key_lookup = path of a lookup
env_key_closure = a closure's frame
env_key_delayed = a delayed argument's frame
env_key_object = an object's frame
env_key_shared = a shared cell

## The frames in words, in a terminal and for a screen reader

env_frames_heading = The frames at step { $step }:
env_column_frame = frame
env_column_link = link
env_column_names = names
env_frame_popped = { $frame } (popped)
env_frame_described =
    { $frame }{ $is_linked ->
        [yes] , linked to { $parent }:
       *[no] :
    } { $count ->
        [0] no names
       *[other] { $names }
    }.
env_holds_closure = { $code } (closure over { $frame })
env_holds_delayed = { $code } (delayed, in { $frame })
env_holds_shared = the cell of { $name } in { $frame }

## A value, as a caption names it

env_value_closure = a closure over { $frame }
env_value_code = the bare code `{ $code }`
env_value_delayed = the unevaluated `{ $code }`
env_value_object = the object { $frame }

## The items of $names and of $frames in a caption

env_name_shared = `{ $name }` sharing the cell of `{ $owner }`
env_name_closure = the closure `{ $name }`
env_name_function = the function `{ $name }`
env_name_delayed = `{ $name }` unevaluated
env_more_names =
    { $count ->
        [one] { $count } more name
       *[other] { GROUPED($count) } more names
    }
env_many_frames = the { $count } frames from { $first } to { $last }

## The caption of each step

env_starts =
    The run starts in the global frame { $frame }{ $count ->
        [0] .
       *[other] , which has { $names }.
    }
# $link says why the new frame has the parent that it has.
env_opens =
    { $kind ->
        [call] The call `{ $code }` opens
        [method] The method reaches its object's cells through
        [object] A new object gets
        [snapshot] The object copies the outer variables that it uses into
        [group] The group's functions will see nothing but
       *[declaration] The declaration opens
    } { $count ->
        [0] { $frame }
       *[other] { $frame } with { $names }
    }{ $link ->
        [none] .
        [alone] , linked to no other frame.
        [fields] , linked to { $parent }, which has the object's fields.
        [caller] , linked to { $parent }, the caller's frame.
        [object] , linked to { $parent }, the object's frame.
        [group] , linked to { $parent }, which has the function's own group.
        [maker] , linked to { $parent }, where the function was made.
       *[plain] , linked to { $parent }.
    }
env_extends = { $frame } gets { $names }.
env_overwrites = { $frame } gets { $names }, and what it overwrites is lost.
env_closes = `{ $code }` becomes a closure, which remembers { $frame }.
env_stays_bare = `{ $code }` is bare code, which remembers no frame.
env_found =
    `{ $name }` is found in { $count ->
        [0] { $frame }
       *[other] { $frame }, past { $frames }
    }, and { $assigns ->
        [yes] now holds
       *[no] is
    } { $value }.
env_dangling =
    The search for `{ $name }` reaches { $count ->
        [0] { $frame }
       *[other] { $frame }, past { $frames }
    }, but that frame has been popped.
env_unbound = `{ $name }` is not in { $frames }, and no link leads further.
env_unbound_in_many = `{ $name }` is not in the { $count } frames from { $first } to { $last }, and no link leads further.
env_leaves_call =
    The call `{ $code }` { $how ->
        [raised] is cut short by the exception
        [value] returns { $value }
       *[plain] returns
    }{ $then ->
        [popped] , and { $frame } is popped off the stack.
        [back] , and { $back } is current again.
       *[stays] .
    }
env_leaves_declaration =
    The scope of { $frame } { $how ->
        [raised] is cut short by the exception
        [value] ends with { $value }
       *[plain] ends
    }{ $then ->
        [popped] , and { $frame } is popped off the stack.
        [back] , and { $back } is current again.
       *[stays] .
    }
env_leaves_method =
    The method { $how ->
        [raised] is cut short by the exception
        [value] is done, with { $value }
       *[plain] lets go of its object
    }{ $then ->
        [popped] , and { $frame } is popped off the stack.
        [back] , and { $back } is current again.
       *[stays] .
    }
env_leaves_class =
    The body of the class { $how ->
        [raised] is cut short by the exception
        [value] ends, giving { $value }
       *[plain] ends
    }{ $then ->
        [popped] , and { $frame } is popped off the stack.
        [back] , and { $back } is current again.
       *[stays] .
    }
env_leaves_program =
    The program { $how ->
        [raised] is cut short by the exception
        [value] ends with { $value }
       *[plain] ends
    }{ $then ->
        [popped] , and { $frame } is popped off the stack.
        [back] , and { $back } is current again.
       *[stays] .
    }
env_forces = The delayed `{ $code }` is evaluated now, in { $frame }, where it came from.
env_forced_raises = The delayed `{ $code }` raises an exception.
env_forced_kept = The delayed `{ $code }` gives { $value }, which its cell keeps.
env_forced_dropped = The delayed `{ $code }` gives { $value }, which is not kept.
env_raises = `{ $code }` divides by zero, which raises an exception.
env_writes = The program writes `{ $text }`.
env_writes_nothing = The program writes nothing.
env_ends_line = The program ends a line of output.
env_ends_with = The run ends with { $value }.
env_ends =
    The run { $ending ->
        [value] ends with `{ $result }`
        [silent] ends
        [output] ends, having written `{ $result }`
        [error] ends in the error `{ $result }`: { $cause }
        [stuck] is stuck: { $cause }
       *[stopped] is stopped: { $cause }
    }.
# $is_exact is "no" if there are at least so many steps.
env_cut =
    The diagram stops here; { $is_exact ->
        [yes] after
       *[no] after at least
    } { $count ->
        [one] { $count } more step
       *[other] { GROUPED($count) } more steps
    } the run { $ending ->
        [value] ends with `{ $result }`
        [silent] ends
        [output] ends, having written `{ $result }`
        [error] ends in the error `{ $result }`: { $cause }
        [stuck] is stuck: { $cause }
       *[stopped] is stopped: { $cause }
    }.
