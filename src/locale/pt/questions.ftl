## `choice`

choice_count = um exercício `choice` tem de 2 a { $most } opções
choice_count_hint = escreva `options = ["…", "…"]`
choice_empty = há uma opção vazia
choice_repeated = a opção `{ $option }` aparece duas vezes
choice_like_a_letter = a opção `{ $option }` confunde-se com a letra de uma opção
choice_like_a_letter_hint = ponha-a entre acentos graves, ou junte-lhe uma palavra
choice_no_such_option = `{ $right }` não é nenhuma das opções
choice_no_such_option_hint = indique a letra da opção certa, como em `right = "B"`, ou o seu texto
choice_two_ways = `{ $right }` é o texto de uma opção e a letra de outra, `{ $lettered }`
choice_two_ways_hint = copie a opção certa tal como está em `options`, com os acentos graves
choice_form = Escreva a letra de uma opção.
choice_correct = É essa a opção certa.
choice_wrong = Não é essa a opção certa.
choice_unreadable = não indica uma só opção

## `open`

open_needs_exam = uma pergunta `open` tem de ser corrigida por uma pessoa
open_needs_exam_hint = guarde-a na pasta `exams`, para ser usada num exame
open_marked_by_hand = Esta pergunta é corrigida à mão.

## `predict` com várias semânticas

predict_each_repeated = `{ $semantics }` aparece duas vezes
predict_each_task = Qual é o resultado deste programa com cada uma das semânticas { $names }?
predict_each_form = Use uma linha para cada semântica, como em `{ $first }: …`.
predict_each_unreadable = não dá um resultado para cada semântica
predict_each_correct = Todos os resultados estão certos.
predict_each_wrong = `{ $semantics }` não dá isso.
predict_each_feedback = Para `{ $semantics }`: { $feedback }

## `compile` sem nomes livres

compile_closed_task = Escreva o CIL que um compilador geraria para esta expressão, sem otimizações.
compile_closed_form = Escreva uma instrução por linha, e deixe o valor na pilha.
compile_closed_correct = Calcula a expressão, e continua a calculá-la quando se alteram as constantes.
compile_closed_doubtful = Deixa o valor certo, mas não segue a expressão operação a operação, pelo que tem de ser avaliada por uma pessoa.
compile_closed_wrong = Não deixa na pilha apenas o valor da expressão.
