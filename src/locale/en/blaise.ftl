## O-Blaise: syntax errors

blaise_expected =
    expected { $wanted ->
        [symbol] `{ $symbol }`
        [separator] `,` or `{ $symbol }`
        [statement-end] `;` or `end`
        [nothing] nothing more
        [procedure-block] the procedure's block
        [class-block] the class's block
        [name] a name
        [new-name] a new name
        [type] a type
        [length] the array's length
       *[expression] an expression
    }, found { $at_end ->
        [yes] the end of the program
       *[no] `{ $found }`
    }
blaise_comment_hint = a comment is `// …` or `/* … */`
blaise_is_keyword = `{ $word }` is a keyword
blaise_name_hint = a name starts with a letter or `_`
blaise_list_hint = separate the items with `,`, and close the list with `{ $close }`
blaise_too_deep = the program nests more than { GROUPED($levels) } levels deep
blaise_too_deep_hint = give some inner part a name of its own
blaise_string_hint = a string stands between double quotes
blaise_program_hint = start with `program name;`
blaise_final_dot_hint = a program ends in `end.`
blaise_after_end_hint = the program ended at `end.`
blaise_routine_end_hint = a routine ends in `end;`
blaise_function_result_hint = a function names its result's type; a `procedure` has none
blaise_procedure_result_hint = a procedure has no result; did you mean `function`?
blaise_class_parameters_hint = a class takes no parameters; give it a method that sets its variables
blaise_type_declaration_hint = declare a type as in `Age = Integer;`
blaise_constant_hint = declare a constant as in `size = 10;`
blaise_declaration_end_hint = each declaration ends in `;`
blaise_block_hint = a block has `type`, `const`, `var`, routines and `begin … end`, in that order
blaise_index_hint = each index has brackets of its own, as in `a[i][j]`
blaise_open_bracket_hint = a `(` is still open
blaise_record_hint = write a record as in `{"{"}x = 1, y = 2{"}"}`
blaise_missing_hint = something is missing before this
blaise_number_too_large = this number does not fit in 32 bits
blaise_number_hint = integers go from -2147483648 to 2147483647
blaise_bad_unicode = this `\u` stands for no character
blaise_bad_unicode_hint = write four hexadecimal digits, as in `\u00e9`; surrogates come in pairs
blaise_unknown_escape = there is no escape `{ $escape }`
blaise_unknown_escape_hint = strings know `\n \t \r \b \f \\ \" \'` and `\uXXXX`
blaise_else_hint = no `;` goes before `else`, and several statements need `begin … end`
blaise_missing_end_hint = a `begin` lacks its `end`
blaise_late_declaration_hint = declarations go before `begin`
blaise_separator_hint = statements are separated by `;`
blaise_opened_here = opened here
blaise_compare_hint = compare with `=`; `:=` assigns
blaise_after_condition_hint = `{ $keyword }` follows the condition
blaise_loop_hint = the one loop is `while … do …`
blaise_result_hint = a function sets its result with `result := …`
blaise_assign_hint = assign with `:=`; `=` compares
blaise_statement_hint = assign with `:=`, or call a procedure with `(…)`
blaise_not_a_statement = expected a statement, found an expression
blaise_array_type_hint = write an array type as in `Array(10, Integer)`
blaise_fun_type_hint = a `Fun` names its result's type; a `Proc` has none
blaise_built_in_type_hint = a built-in type cannot be redefined
blaise_array_length_hint = an array's length is a numeral, as in `Array(10, Integer)`
blaise_member_hint = write a member as in `put(Integer)` or `get(): Integer`
blaise_var_parameter_hint = parameters are passed by value; return a result, or pass an object
blaise_untyped_name_hint = give each name a type, as in `x, y: Integer`

## O-Blaise: type errors. A `_wanted` or `_found` message labels a failed judgment

blaise_declared_twice =
    { $kind ->
        [parameter] the parameter `{ $name }` is declared twice
        [name] the name `{ $name }` is declared twice
        [type] the type `{ $name }` is declared twice
        [field] the field `{ $name }` is declared twice
       *[member] the member `{ $name }` is declared twice
    }
blaise_first_declared = first declared here
blaise_declared_twice_hint = rename one of them
blaise_twice_found = `{ $name }` twice
blaise_once_wanted =
    { $kind ->
        [parameter] each parameter once
        [name] each name once
        [type] each type once
        [field] each field once
       *[member] each member once
    }
blaise_last_reported = { $fault } (no more than { $limit } errors are reported)
blaise_wrong_type =
    { $place ->
        [condition] the condition must be `{ $wanted }`, but is `{ $found }`
        [value] the value for `{ $code }` must be `{ $wanted }`, but is `{ $found }`
        [operand] the operand of `{ $code }` must be `{ $wanted }`, but is `{ $found }`
        [left] the left operand of `{ $code }` must be `{ $wanted }`, but is `{ $found }`
        [right] the right operand of `{ $code }` must be `{ $wanted }`, but is `{ $found }`
        [element] like the first, this element must be `{ $wanted }`, but is `{ $found }`
        [argument] argument { $number } of `{ $code }` must be `{ $wanted }`, but is `{ $found }`
       *[index] an index must be `{ $wanted }`, but is `{ $found }`
    }
blaise_wrong_part = { $fault }: { $difference }
blaise_parts_hint = types are equal only when all their parts are, in the same order
blaise_class_for_object_hint = make an object of the class with `new`
blaise_record_for_object_hint = a record is never an object; only `new` makes objects
blaise_uncalled_hint = call it with `(…)`
blaise_integer_for_bool_hint = compare it, as in `n <> 0`
blaise_no_conversion_hint = no value is converted to another type
blaise_procedure_call_found = a call of a procedure
blaise_value_wanted = a value
blaise_misused =
    { $needed ->
        [class] `{ $code }` is `{ $found }`, not a class
        [routine] `{ $code }` is `{ $found }`, not a routine
        [array] `{ $code }` is `{ $found }`, not an array
       *[owner] `{ $code }` is `{ $found }`, not a record or an object
    }
blaise_kind_wanted =
    { $needed ->
        [class] a class
        [routine] a routine
        [array] an array
       *[owner] a record or an object
    }
blaise_no_value = `{ $call }` calls a procedure, so it has no value
blaise_no_value_hint = call it as a statement, or make it a function
blaise_undeclared = `{ $name }` is not declared here
blaise_name_wanted = a name in the context
blaise_foreign_result_hint = only a function's own statements see its `result`
blaise_later_method_hint = a method reaches a later one through `self`: write `self.{ $name }`
blaise_later_declaration_hint = a declaration sees only earlier ones; declare it sooner
blaise_foreign_self_hint = only the methods and the body of a class see `self`
blaise_built_in_statement_hint = `{ $name }(…)` is a statement, and has no value
blaise_undeclared_hint = declare it with `const` or `var`, or as a routine
blaise_new_hint = `new` takes a class, or an expression that gives one
blaise_element_wanted = an element
blaise_no_element_found = none
blaise_empty_array = an empty array has no type
blaise_empty_array_hint = give it an element
blaise_unlike_operands = `{ $symbol }` takes two integers or two strings, not `{ $left }` and `{ $right }`
blaise_booleans_hint = combine booleans with `and`, `or` and `not`
blaise_mixed_operands_hint = no value is converted to another type; `write` takes items of several types
blaise_compound_operand_hint = work on its parts, one by one
blaise_called_class_hint = an object is made by `new C`, with no `(…)`
blaise_called_array_hint = index an array with `[…]`
blaise_not_callable_hint = only functions and procedures are called
blaise_arity =
    { $count ->
        [one] `{ $callee }` takes { $count } argument, not { $given }
       *[other] `{ $callee }` takes { GROUPED($count) } arguments, not { $given }
    }
blaise_arity_hint = it is `{ $ty }`
blaise_arguments_wanted =
    { $count ->
        [one] { $count } argument
       *[other] { GROUPED($count) } arguments
    }
blaise_not_indexable_hint = only arrays take `[…]`
blaise_not_selectable_hint = only records and the objects that `new` makes take `.`
blaise_no_field_hint = its type is `{ $ty }`
blaise_no_member_hint = an object exposes only its routines; its type is `{ $ty }`
blaise_no_member =
    { $kind ->
        [field] `{ $owner }` has no field `{ $name }`
       *[member] `{ $owner }` has no member `{ $name }`
    }
blaise_member_wanted =
    { $kind ->
        [field] a field `{ $name }`
       *[member] a member `{ $name }`
    }
blaise_fixed_name =
    { $role ->
        [parameter] `{ $target }` cannot be assigned: it is a parameter
        [constant] `{ $target }` cannot be assigned: it is a constant
        [self] `{ $target }` cannot be assigned: it is the object itself
       *[routine] `{ $target }` cannot be assigned: it is a routine
    }
blaise_fixed_part =
    { $role ->
        [parameter] `{ $target }` cannot be assigned: `{ $name }` is a parameter
        [constant] `{ $target }` cannot be assigned: `{ $name }` is a constant
        [self] `{ $target }` cannot be assigned: `{ $name }` is the object itself
       *[routine] `{ $target }` cannot be assigned: `{ $name }` is a routine
    }
blaise_fixed_name_found =
    { $role ->
        [parameter] a parameter
        [constant] a constant
        [self] the object itself
       *[routine] a routine
    }
blaise_unused_result = `{ $call }` calls a function, so it is no statement
blaise_function_call_found = a call of a function
blaise_unused_result_hint = assign its result to a variable
blaise_unwritable = `{ $ty }` cannot be written
blaise_unreadable = `{ $ty }` cannot be read
blaise_simple_types_hint = only { $types } can
blaise_fixed_parameter_hint = copy it to a variable, and change that
blaise_fixed_constant_hint = declare it with `var`
blaise_fixed_self_hint = assign to the class's variables
blaise_declared_here = declared here
blaise_fixed_member = `{ $target }` cannot be assigned: an object's members are fixed
blaise_fixed_member_hint = call a method that changes the object's variables
blaise_member_found = a member of an object
blaise_fixed_value = `{ $target }` cannot be assigned: it is a value, not a variable
blaise_fixed_value_hint = assign to a variable, or to an element or field of one
blaise_variable_wanted = a variable, or a part of one
blaise_class_as_type_hint = a class's name is not a type; write `Object(…)` with its methods
blaise_unknown_type_hint = declare it, as in `type { $name } = Integer;`
blaise_type_wanted = a declared type
blaise_unknown_type = there is no type `{ $name }`
blaise_infinite_type = the type `{ $name }` contains itself, so its values would be infinite
blaise_infinite_found = `{ $name }`, which contains itself
blaise_finite_wanted = a type with finite values
blaise_infinite_type_hint = let the recursion pass through an `Object`, a `Fun` or a `Proc`

## O-Blaise: where two types differ

blaise_extra_member =
    { $kind ->
        [field] the field `{ $name }` is one too many
       *[member] the member `{ $name }` is one too many
    }
blaise_other_length = the array's length is { $found }, not { $wanted }
blaise_other_arity =
    { $count ->
        [one] it takes { $count } parameter, not { $wanted }
       *[other] it takes { GROUPED($count) } parameters, not { $wanted }
    }
# The steps of a way into a type, innermost first. `blaise_way_of` joins them.
blaise_way_elements = the elements
blaise_way_field = the field `{ $name }`
blaise_way_member = the member `{ $name }`
blaise_way_parameter = parameter { $number }
blaise_way_result = the result
blaise_way_of = { $inner } of { $outer }
blaise_other_type = there is `{ $found }` in place of `{ $wanted }`
blaise_difference_within = in { $way }, { $difference }
blaise_other_member =
    { $kind ->
        [field] there is a field `{ $found }` in place of `{ $wanted }`
       *[member] there is a member `{ $found }` in place of `{ $wanted }`
    }
blaise_member_order =
    { $kind ->
        [field] the field `{ $first }` must come before `{ $second }`
       *[member] the member `{ $first }` must come before `{ $second }`
    }
blaise_missing_member =
    { $kind ->
        [field] the field `{ $name }` is missing
       *[member] the member `{ $name }` is missing
    }

## O-Blaise: run-time errors

blaise_out_of_bounds = there is no element { $index }; the array goes from 0 to { $last }
blaise_no_elements = there is no element { $index }; the array has no elements
blaise_unset_routine = this routine is unset; assign to it before using it
blaise_unset_class = this class is unset; assign to it before using it
blaise_unset_object = this object is unset; assign to it before using it
blaise_bad_input =
    { $wanted ->
        [integer] expected a 32-bit integer, but the input has `{ $found }`
        [bool] expected `true` or `false`, but the input has `{ $found }`
       *[word] expected a word, but the input has `{ $found }`
    }
blaise_input_ended =
    { $wanted ->
        [integer] expected a 32-bit integer, but the input has ended
        [bool] expected `true` or `false`, but the input has ended
       *[word] expected a word, but the input has ended
    }
blaise_too_many_registers = `{ $name }` holds more than { GROUPED($most) } arguments and operands at once
blaise_no_live_binding = `{ $name }` has no live binding
blaise_latest_has_other_type = the latest `{ $name }`, that of `{ $owner }`, is `{ $found }`, where `{ $needed }` is needed
blaise_latest_is_fixed = the latest `{ $name }`, that of `{ $owner }`, cannot be assigned

## O-Blaise: values and trees in figures

blaise_unset_value = unset
blaise_node_array = array
blaise_node_record = record
blaise_node_index = index
