## Reading a listing

cil_too_large = the listing is larger than { $limit } MiB
cil_too_many_tokens = the listing has more than { GROUPED($limit) } tokens
cil_shorten_hint = make it shorter
cil_open_comment = this comment never ends
cil_open_string = this string never ends
cil_open_name = this quoted name never ends
cil_close_hint = close it
cil_expected_after =
    { $wanted ->
        [comma] expected `,` or `)` after this
        [handler] expected `catch` or `finally` after this
        [number] expected a number after this
        [byte] expected two hexadecimal digits after this
        [text] expected a string after this
        [label] expected a label after this
        [variable] expected the number or the name of a variable after this
        [type] expected a type after this
        [assembly] expected the name of an assembly after this
        [class] expected the name of the class after this
        [field] expected the name of the field after this
        [method] expected the name of the method after this
        [member] expected the name of a member after this
       *[symbol] expected `{ $symbol }` after this
    }
cil_expected =
    { $wanted ->
        [comma] expected `,` or `)`, found `{ $found }`
        [handler] expected `catch` or `finally`, found `{ $found }`
        [number] expected a number, found `{ $found }`
        [byte] expected two hexadecimal digits, found `{ $found }`
        [text] expected a string, found `{ $found }`
        [label] expected a label, found `{ $found }`
        [variable] expected the number or the name of a variable, found `{ $found }`
        [type] expected a type, found `{ $found }`
        [assembly] expected the name of an assembly, found `{ $found }`
        [class] expected the name of the class, found `{ $found }`
        [field] expected the name of the field, found `{ $found }`
        [method] expected the name of the method, found `{ $found }`
        [member] expected the name of a member, found `{ $found }`
       *[symbol] expected `{ $symbol }`, found `{ $found }`
    }
# A spelling that slides use, in a listing that has `.assembly` and `.entrypoint`.
cil_not_for_ilasm = `ilasm` and Mono do not accept this in a file
cil_write_hint = write `{ $spelling }`
cil_straight_quotes_hint = use straight quotes: `"`
cil_result_type_hint = write the type of the result first, even if it is `void`
cil_instance_hint = write `instance` first
cil_separator_hint = separate instructions with line breaks or spaces
cil_assembly_hint = write `.assembly name {"{"}{"}"}`
cil_outside_subset = `{ $feature }` is part of CIL, but outside the subset that this machine runs
cil_outside_subset_hint = to run this listing, use `ilasm` and Mono
cil_number_hint = write an integer, as in `ldc.i4 42`
cil_not_int32 = `{ $text }` is not a 32-bit integer
cil_not_int32_hint = integers run from -2147483648 to 2147483647
cil_not_one_byte = `ldc.i4.s` takes -128 to 127
cil_string_hint = write it between double quotes
cil_variable_hint = write it as in `ldloc 0`
cil_label_hint = name it, as in `br Done`
cil_field_hint = name a field as in `int32 Frame::x`
cil_out_of_range = this number is out of range
cil_out_of_range_hint = use one from 0 to { GROUPED($limit) }
cil_out_of_order = this number is out of order
cil_out_of_order_hint = number the locals 0, 1, 2, …
cil_too_many_dimensions = an array has at most { GROUPED($limit) } dimensions
cil_too_many_variables = a list has at most { GROUPED($limit) } variables
cil_too_many_locals = a method has at most { GROUPED($limit) } locals
cil_void_value = no value has the type `void`
cil_void_value_hint = use `int32`, or `object` for any reference
cil_no_instruction = this machine has no instruction `{ $word }`
cil_no_instruction_hint = it runs a subset of CIL: `ldc.i4`, `ldloc`, `stloc`, `add`, `br`, `call`, …
cil_no_short_form_hint = there is no such short form; write `{ $long } { $number }`
cil_push_hint = push an integer with `ldc.i4`
cil_goto_hint = jump to a label with `br`
cil_negate_hint = test the opposite, then negate it: `ldc.i4 0; ceq`
cil_expected_instruction = expected an instruction, found `{ $found }`
cil_expected_instruction_hint = write one instruction a line, or put `;` between them
cil_bare_number_hint = to push a number, write `ldc.i4 { $found }`
cil_no_directive = `{ $word }` is not a directive here
cil_expected_member = expected `.field` or `.method`
cil_expected_member_hint = a class holds only these; close it with `{"}"}`
cil_nested_class = a class inside a class is outside the subset that this machine runs
cil_close_class_hint = close the class
cil_close_method_hint = close the method `{ $name }`
cil_attributes_clash = a member cannot be both `{ $first }` and `{ $second }`
cil_attribute_needs = a method that is `{ $attribute }` must also be `{ $needed }`
cil_locals_not_initialised = locals without `init` cannot be verified
cil_blocks_too_deep = blocks nest more than { GROUPED($limit) } deep
cil_try_hint = write `{ $example }`
cil_mixed_handlers = a `.try` with `finally` or `fault` can have no other handler
cil_open_block = this block never ends
cil_open_block_hint = close it with `{"}"}`

## Classes and their members

cil_no_class = this machine knows no class `{ $name }`
cil_small_library_hint = it has only a small part of mscorlib
cil_declare_class_hint = declare it with `.class`
cil_type_not_here = this machine does not take the type `{ $ty }` here
cil_class_twice = the class `{ $name }` is declared twice
cil_method_twice = the method `{ $name }` is declared twice
cil_field_twice = the field `{ $name }` is declared twice
cil_rename_hint = rename one of them
cil_cannot_extend = `{ $name }` cannot be extended here
cil_cannot_extend_hint = extend `System.Object`, `System.Exception`, or a class of your own that is not `sealed`
cil_too_many_ancestors = `{ $name }` extends itself, or has more than { GROUPED($limit) } ancestors
cil_overrides_final = `{ $name }` overrides a method that is `final`
cil_unimplemented = `{ $class }` has no code for the abstract method `{ $method }`
cil_unimplemented_hint = give it a `virtual` method of the same signature, or make the class `abstract`
cil_no_method = this machine knows no method `{ $method }`
cil_declare_method_hint = declare it with `.method`; of mscorlib there is only a small part
cil_signature_hint = the signature must match: { $signatures }
cil_no_field = `{ $class }` has no field `{ $name }`
cil_no_library_field = this machine knows no field `{ $name }` of `{ $class }`
cil_no_field_hint = declare it with `.field`
cil_field_type = `{ $name }` is declared as `{ $ty }`
cil_field_type_hint = give the same type here
cil_field_static =
    { $is_static ->
        [yes] `{ $name }` is static
       *[no] `{ $name }` is not static
    }
cil_field_static_hint = `ldsfld` and `stsfld` are for static fields, `ldfld` and `stfld` for the others
cil_global_not_static = `{ $name }` is outside every class, so it must be `static`
cil_static_constructor = this machine runs no static constructor
cil_static_constructor_hint = set the fields at the start of the entry point
cil_bad_constructor = a constructor is neither static nor virtual, and has no result
cil_abstract_with_body = `{ $name }` is abstract, so it can have no instructions
cil_inaccessible = `{ $name }` is `{ $access }`, and cannot be used from here
cil_protected_receiver = a `family` member can be used only on an object of this class
cil_access_hint = declare it `public`
cil_init_only = `{ $name }` is `initonly`, and cannot be changed from here
cil_init_only_hint = remove `initonly`
cil_newobj = `newobj` calls a constructor
cil_newobj_hint = write it as in `newobj instance void Frame::.ctor()`
cil_callvirt_of_static = `callvirt` needs an instance method
cil_use_call_hint = use `call` for a static method
cil_abstract_class = `{ $name }` is abstract
cil_abstract_class_hint = make an object of a class that extends it
cil_abstract_method = `{ $name }` is abstract, and has no code to call
cil_call_of_virtual = `call` may skip the overrides of a virtual method only on `this`
cil_use_callvirt_hint = use `callvirt`
cil_callvirt_of_integer = `callvirt` cannot call a method of `{ $ty }`
cil_callvirt_of_integer_hint = use `ldloca` and `call`, or call the method of `System.Object` on a box
cil_no_construction = this constructor never calls that of its parent
cil_construct_first_hint = start the constructor with `ldarg.0` and a `call` of the parent's `.ctor`
cil_stray_construction = only a constructor may call a `.ctor`: once, on `this`, and of its parent or its own class
cil_stray_construction_hint = make a new object with `newobj`
cil_thread = this machine has `ldftn` and threads only for an entry point that starts one thread and returns
cil_thread_hint = make a closure an object with a virtual method
cil_box_cannot_hold = a box cannot hold `{ $ty }`
cil_box_cannot_hold_hint = use `int32` or `bool`
cil_no_entry = there is nothing to run
cil_no_entry_hint = write instructions, such as `ldc.i4 1`, or mark a method with `.entrypoint`
cil_two_entries = the listing has two places to start
cil_first_entry = the first
cil_two_entries_hint = keep one `.entrypoint`, or else instructions outside every method
cil_bad_entry = this method cannot be the entry point
cil_bad_entry_hint = declare it as `.method static void Main()`
cil_no_local =
    { $count ->
        [one] there is no local `{ $slot }`: the method has 1 local
       *[other] there is no local `{ $slot }`: the method has { GROUPED($count) } locals
    }
cil_no_local_hint = declare it in `.locals init (…)`
cil_no_argument =
    { $count ->
        [one] there is no argument `{ $slot }`: the method has 1 argument
       *[other] there is no argument `{ $slot }`: the method has { GROUPED($count) } arguments
    }
cil_no_argument_hint = arguments count from 0, which is `this` unless the method is static

## Labels and blocks

cil_label_twice = the label `{ $label }` is defined twice
cil_no_label = there is no label `{ $label }`
cil_no_label_hint = write `{ $label }:` before the instruction to jump to
cil_empty_block = this block has no instructions
cil_ret_in_block = `ret` cannot leave a `.try` or `catch` block
cil_ret_in_block_hint = `leave` the block first
cil_stray_endfinally = `endfinally` is not directly in a `finally` or `fault` block
cil_stray_endfinally_hint = get out of a `.try` or `catch` with `leave`
cil_stray_rethrow = `rethrow` is not in a `catch` block
cil_stray_rethrow_hint = throw an exception with `throw`
cil_jump_crosses = this jump crosses the edge of a `.try` or `catch`
cil_jump_crosses_hint = enter a `.try` at its top, and get out with `leave`
cil_leave_finally = `leave` cannot get out of a `finally` or `fault` block
cil_end_finally_hint = end it with `endfinally`
cil_short_jump = `{ $label }` is { GROUPED($distance) } bytes away, and `{ $mnemonic }.s` reaches only 127 forward and 128 back
cil_short_variable = `{ $mnemonic }.s` reaches only variables 0 to 255, and this is number { $number }

## The stack. $height counts its values, and $values lists them with the top last

cil_method_past_end =
    the method runs past its end, but { $height ->
        [0] the stack is empty
        [one] the stack holds 1 value: [{ $values }]
       *[other] the stack holds { GROUPED($height) } values: [{ $values }]
    }
cil_method_past_end_hint = add `ret`
cil_block_past_end =
    a `.try` or `catch` block runs past its end, but { $height ->
        [0] the stack is empty
        [one] the stack holds 1 value: [{ $values }]
       *[other] the stack holds { GROUPED($height) } values: [{ $values }]
    }
cil_block_past_end_hint = end it with `leave` and a label after the last handler
cil_try_not_empty =
    the stack must be empty on entering `.try`, but { $height ->
        [0] the stack is empty
        [one] the stack holds 1 value: [{ $values }]
       *[other] the stack holds { GROUPED($height) } values: [{ $values }]
    }
cil_try_not_empty_hint = store the values in locals, and load them afterwards
cil_backward_jump =
    only a backward jump leads here, so the stack must be empty, but { $height ->
        [0] the stack is empty
        [one] the stack holds 1 value: [{ $values }]
       *[other] the stack holds { GROUPED($height) } values: [{ $values }]
    }
cil_too_few_values =
    `{ $mnemonic }` needs { $count ->
        [one] 1 value
       *[other] { GROUPED($count) } values
    }, but { $height ->
        [0] the stack is empty
        [one] the stack holds 1 value: [{ $values }]
       *[other] the stack holds { GROUPED($height) } values: [{ $values }]
    }
cil_too_few_values_hint = the operands are pushed first, and the instruction comes after them
cil_left_over =
    `ret` takes { $count ->
        [one] 1 value
       *[other] { GROUPED($count) } values
    } here, but { $height ->
        [0] the stack is empty
        [one] the stack holds 1 value: [{ $values }]
       *[other] the stack holds { GROUPED($height) } values: [{ $values }]
    }
cil_left_over_hint = use up what is left over, or `pop` it
cil_list_leaves_many =
    a list of instructions must end with one value at most, but { $height ->
        [0] the stack is empty
        [one] the stack holds 1 value: [{ $values }]
       *[other] the stack holds { GROUPED($height) } values: [{ $values }]
    }
cil_list_leaves_many_hint = an operation is missing, or a value was pushed twice
cil_max_stack =
    `.maxstack` is { $declared }, but { $height ->
        [0] the stack is empty
        [one] the stack holds 1 value: [{ $values }]
       *[other] the stack holds { GROUPED($height) } values: [{ $values }]
    }
cil_max_stack_hint = raise it to { $height } or more
cil_default_max_stack =
    a method without `.maxstack` has room for { $room } values, but { $height ->
        [0] the stack is empty
        [one] the stack holds 1 value: [{ $values }]
       *[other] the stack holds { GROUPED($height) } values: [{ $values }]
    }
cil_default_max_stack_hint = declare `.maxstack { $height }` or more
cil_stack_too_high = CIL's stack holds at most { GROUPED($limit) } values
cil_mismatch =
    `{ $mnemonic }` needs `{ $wanted }` where it finds `{ $found }`, but { $height ->
        [0] the stack is empty
        [one] the stack holds 1 value: [{ $values }]
       *[other] the stack holds { GROUPED($height) } values: [{ $values }]
    }
cil_box_hint = `box int32` makes an object of an integer
cil_unbox_hint = `unbox.any int32` takes the integer out of a box
cil_read_address_hint = read what an address leads to with `ldobj`; in place of `unbox`, use `unbox.any`
cil_address_hint = push the address of a variable of that type, with `ldloca`
cil_to_string_hint = a box is no string: call its `ToString`, or a method that takes an `object`
cil_cast_hint = if it is known to be one, say so with `castclass { $ty }`
cil_order_hint = check the order in which the operands are pushed
cil_needs =
    `{ $mnemonic }` needs { $needed ->
        [integers] two integers
        [comparable] two integers or two references
        [condition] an integer or a reference
        [unboxed] integers out of their boxes, since this machine cannot tell so many equal boxes apart
        [box] a box
        [reference] a reference
        [throwable] an exception
        [field_owner] an object of the field's class
        [receiver] an object of the method's class below its arguments
        [array] an array
        [array_of_its_type] an array of the type that it names
        [address] the address of a value of the type that it names
        [writable_address] the address of a variable
        [string] a string
        [thread] a thread
        [array_range] two arrays of one type, and a range that lies in both
        [small_native] a result that fits in 32 bits, since this machine has no more for a `native int`
        [plain_text] strings, since this machine calls no method of the listing to make this text
        [known_format] a format whose styles are `D` or `X`, the only ones that this machine has
       *[integer] an `int32`
    }, but { $height ->
        [0] the stack is empty
        [one] the stack holds 1 value: [{ $values }]
       *[other] the stack holds { GROUPED($height) } values: [{ $values }]
    }
cil_native_operand = this machine has no `{ $mnemonic }` for the `native int` that `ldlen` gives
cil_native_operand_hint = write `conv.i4` after `ldlen`
cil_heights_differ =
    { $first ->
        [one] one path reaches this label with 1 value on the stack, and another with { $second }
       *[other] one path reaches this label with { GROUPED($first) } values on the stack, and another with { $second }
    }
# $depth counts the values above the two that differ.
cil_types_differ =
    { $depth ->
        [0] one path reaches this label with `{ $first }` on top, and another with `{ $second }`
        [one] one path reaches this label with `{ $first }` under the top value, and another with `{ $second }`
       *[other] one path reaches this label with `{ $first }` under the top { GROUPED($depth) } values, and another with `{ $second }`
    }
cil_other_path = the other path comes from here
cil_paths_differ_hint = every path to a label must leave the stack the same
cil_too_intricate = this method has too many paths to verify
cil_split_hint = split it into several functions

## A run

cil_unset = `{ $name }` is not given, and nothing was stored in it
cil_unset_among = `{ $name }` is not given, and nothing was stored in it; there is a value in { $others }
cil_thrown = `{ $class }` was thrown
cil_thrown_with = `{ $class }` was thrown ({ $text })
# Values in the stepper.
cil_shown_address = address of { $target }
cil_shown_method = method
cil_shown_unset = unset

## Compiling

cil_ill_typed = only a well-typed program is compiled: { $cause }
cil_not_compiled = it cannot be compiled: { $cause }
cil_no_code = the compiler has no code for this construct
cil_too_many_lines = the listing has more than { GROUPED($limit) } lines
cil_too_many_lines_hint = make the program shorter, or nest it less deeply
cil_too_many_slots = this needs { GROUPED($limit) } or more locals or parameters, too many for CIL
cil_bare_function = a bare list has no room for a function
cil_bare_effect = a bare list has no room for cells or output
cil_bare_function_hint = compile the program to a whole file

## Comments in a compiled listing

cil_frame_of = The frame of `{ $source }`
cil_code_of = The code of `{ $source }`
cil_cell_class = A cell, which `new` makes.
cil_any_function =
    { $count ->
        [one] Any function of 1 parameter.
       *[other] Any function of { GROUPED($count) } parameters.
    }
cil_any_procedure =
    { $count ->
        [one] Any procedure of 1 parameter.
       *[other] Any procedure of { GROUPED($count) } parameters.
    }
cil_an_object = An object: a closure for each method.
# Beside an instruction that moves a waiting operand into a local, and one that moves it back.
cil_note_spill = spill
cil_note_reload = reload
cil_note_this_closure = this closure
cil_note_exception = the exception
cil_note_checks_index = checks the index
cil_runtime_class = Starts the program, reports its errors, and does what has no instruction.
cil_runtime_start = Runs the program on a thread whose stack has room for deep recursion.
cil_runtime_run = Turns an exception into the name of a run-time error.
cil_runtime_text = Console::Write would print True and False.
cil_runtime_copy = An array or a record is an object[], and is copied deeply. Anything else is shared.
cil_runtime_assign = Overwrites an array or a record where it stands, part by part.
cil_runtime_assign_flat = The same, where no part is an array or a record.
cil_runtime_fill_flat = An array that holds one value throughout. Each round doubles the part that is filled.
cil_runtime_fill = An array of one or more elements: this one, then copies of it.
cil_runtime_reader = Takes words from the input, asking for a line only when it needs one.
cil_runtime_split = split at white space
cil_runtime_drop_line = Drops the rest of the line, or a whole line if none has been started.
