### As palavras com que as respostas são lidas. Nenhum leitor vê estas listas.
###
### Uma resposta é lida com estas listas e com as inglesas, sem distinguir maiúsculas, acentos, hífenes
### ou aspas. As vírgulas e as mudanças de linha separam as expressões de uma lista. `(a|b)` é uma
### escolha e `(a)?` é opcional. `NAME` representa um nome do programa.
###
### Uma resposta com uma palavra que não conste das listas é ilegível. Por isso, uma negação só pode
### aparecer dentro de uma expressão completa, como `não termina`, e em `answer_words_doubt`.
### As listas incluem as formas de Portugal e as do Brasil.

## À volta de uma resposta

answer_words_lead =
    (a)? (resposta|saída|solução) (final)? (é)?, (o)? (resultado|valor) (final)? (é)?, resp, r:
    (o programa|a listagem)? (dá|devolve|retorna|produz|imprime|escreve|mostra|resulta em|avalia para|reduz para|deixa)
answer_words_filler =
    um, uma, o, a, há, ocorre, gera, lança, causa, provoca, (termina|acaba) (com|em), é, está
    o (programa|termo), a (execução|avaliação|redução|expressão)
answer_words_link = de, por, por causa de, porque, pois, devido a, com, do tipo, (e)? depois
answer_words_and = e, (e)? depois, seguido de
answer_words_doubt =
    não, nunca, nem, sem, nenhum, nenhuma, jamais, ou, talvez, provavelmente, mas, afinal, errado
    aliás, alternativamente, alternativa, possivelmente, se calhar
answer_words_step = passo
answer_words_rule = regra, axioma, linha

## Valores

answer_words_true = verdadeiro, verdadeira, verdade
answer_words_false = falso, falsa
answer_words_object = (um)? (objeto|objecto)
answer_words_reference = (uma)? (referência|célula)
answer_words_no_output =
    nada, vazi(o|a), (sem|nenhuma) saída, não (imprime|escreve|mostra) nada

## Execuções sem valor

answer_words_error =
    erro, erro (de|em tempo de|na) execução, (exceção|excepção) (não tratada|não apanhada)?, falha
answer_words_stuck = (fica)? (bloquead|encravad|pres|travad)(o|a), bloqueia, encrava
answer_words_loops =
    (não|nunca) (termina|acaba|para), não terminação, diverge, divergência, divergente
    (entra em|fica em)? (ciclo|laço|loop) (infinito)?, (recursão|recursividade) infinita
    (corre|executa|roda) para sempre, (erro:)? (estouro|transbordo) (de|da) pilha

## Os tipos de erro

answer_words_unbound =
    (variável|função) (NAME)? não (está)? (ligada|declarada|definida)
    (nome|identificador) (NAME)? não (está)? (ligado|declarado|definido)
    (NAME)? não (está|foi)? (ligad|declarad|definid)(o|a)
    variável (NAME)? (livre|indefinida|desconhecida), (nome|identificador) (NAME)? (livre|indefinido|desconhecido)
    NAME (é|está|ocorre)? (livre|indefinido|indefinida)
    (variável)? (NAME)? (está)? fora (de|do) (âmbito|escopo), NAME não está no (âmbito|escopo)
answer_words_type_error =
    erro de (tipo|tipos|tipificação|tipagem), tipo errado, tipos incompatíveis, conversão inválida
answer_words_arity =
    aridade (errada)?, número (errado)? de (argumentos|parâmetros), número de argumentos errado
    argumentos a (mais|menos)
answer_words_division_by_zero = (divisão|divide|dividir|resto) por (zero|0), divisão
answer_words_overflow = (transbordo|estouro) (aritmético|de inteiro|de inteiros)?
answer_words_dangling =
    (referência|apontador|ponteiro|ligação)? pendente, (registo|registro) (morto|desempilhado|pendente)
answer_words_method =
    método, método (NAME)? (inexistente|desconhecido|em falta|não existe|não encontrado|não definido)
answer_words_index =
    índice (inválido)?, (índice)? fora (dos limites|de limites|do intervalo)
answer_words_nil = nulo, referência nula, (apontador|ponteiro) nulo, (variável|NAME)? não inicializad(o|a)
answer_words_input = entrada (inválida)?, fim (de|da) entrada

## Nomes livres

answer_words_no_names =
    nenhum (nome (livre)?)?, nenhuma (variável (livre)?)?, nada, (o)? (conjunto)? vazio
    (o termo é|é|termo)? fechado, (a expressão é|é)? fechada
    não (há|tem|existem) (nomes livres|variáveis livres|ocorrências livres|nenhum|nenhuma)?
    sem (nomes|variáveis) livres
answer_words_free_names =
    (os)? nomes livres (são)?, (as)? variáveis livres (são)?, (o)? (único)? nome livre (é)?
    (a)? (única)? variável livre (é)?, (são|ocorrem)? livres, (é|ocorre)? livre, só, apenas

## Tipos

answer_words_no_type =
    nenhum (tipo)?, (não tem|não há|não existe|sem) tipo, não tem, (mal|não) (tipad|tipificad)(o|a)
    não (é|está) bem (tipad|tipificad)(o|a), não (é)? (tipável|tipificável), não (tipa|tipifica)
    rejeitad(o|a)
answer_words_type_is = (o|o seu)? tipo (mais geral|principal)? (é)?, tem (o)? tipo, (é)? do tipo
answer_words_integer_type = inteiro
answer_words_boolean_type = booleano

## Derivações. São listas simples, sem escolhas nem opções.

answer_words_by_rule = pela regra, por
answer_words_empty_context = vazio

## O que pode identificar a linha de uma regra de âmbito, além do nome. Listas simples, numa só linha.

answer_label_subst = substituição
answer_label_naive = ingénua, ingénuo
answer_label_dynamic = dinâmico, dinâmica, âmbito dinâmico, escopo dinâmico
answer_label_static = estático, estática, âmbito estático, escopo estático, léxico, âmbito léxico, escopo léxico
answer_label_stack = pilha
answer_label_flat = tabela
answer_label_isolated = isolado, isolada, âmbito isolado, escopo isolado
answer_label_snapshot = cópia, por cópia
answer_label_cil = compilação, compilado
