paper_question = Questão { $number }
paper_points =
    { $points } { $points ->
        [one] ponto
       *[other] pontos
    }
paper_babel = brazilian
key_title = { $title }: gabarito
key_stamp = Gabarito
