exercise_unknown_kind = não existe o tipo de exercício `{ $name }`
