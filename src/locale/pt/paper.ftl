## Enunciados

paper_default_title = Exame
paper_name = Nome
paper_id = Enunciado
paper_mark = Nota
paper_out_of = / { $points }
paper_footer = { $title }, enunciado { $id }
paper_number = enunciado { $id }
paper_question = Pergunta { $number }
paper_part = { $number } { $part })
paper_points =
    { $points } { $points ->
        [one] valor
       *[other] valores
    }
paper_circle = Assinale uma letra.
paper_loops = não termina
paper_error_kind =
    { $kind ->
        [unbound] nome não ligado
        [arity] aridade errada
        [division-by-zero] divisão por zero
        [overflow] transbordo
        [dangling] referência pendente
        [method] método inexistente
        [index] índice fora dos limites
        [nil] referência nula
        [input] entrada inválida
       *[type] tipos incompatíveis
    }
paper_no_output = nada
paper_no_type = não tem tipo
paper_no_names = nenhum
paper_blank_page = Página em branco.
paper_babel = portuguese

## Soluções

key_title = { $title }: soluções
key_stamp = Soluções
key_answer = Resposta
key_sample = Uma resposta
key_model = Resposta-modelo
key_no_model = Não há resposta-modelo.
key_rubric = Critérios de correção
key_explanation = Explicação
key_void = A resposta certa não está entre as opções distribuídas.
key_wrong = Errada
key_from = Origem
key_reveals = O que revela
key_right = A resposta certa.
key_unexplained = Nenhuma das semânticas desta pergunta dá isto.
key_same_answer = Com { $semantics }, a resposta é a mesma.
key_see_figure = Veja a figura seguinte.
