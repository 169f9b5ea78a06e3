exercise_unknown_kind = there is no kind `{ $name }`
