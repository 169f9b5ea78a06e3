## Exercícios e exames numa linguagem definida

fact_start = início
fact_missing = regras em falta
ruled_language_hint = escreva o caminho da definição a partir da pasta deste { -file }
ruled_foreign_field = `{ $field }` não tem significado em { $language }, que é uma linguagem definida
ruled_needs_built_in = um exercício `{ $kind }` precisa de uma linguagem predefinida
ruled_two_semantics_hint = indique em `with` duas das semânticas da definição
ruled_result_unwritable = a resposta é demasiado grande para se escrever, ou não se consegue voltar a ler
ruled_not_a_result = é um termo, mas não da categoria que as regras dão
ruled_no_errors = uma execução nesta linguagem não tem erros próprios, e só pode ficar bloqueada
ruled_predict_form = Escreva o resultado tal como as regras o dão, ou `stuck` se não derem nenhum, ou `loops`.
ruled_predict_wrong = As regras não dão isso. Siga-as uma a uma, e verifique cada premissa.
ruled_typing_form = Escreva um tipo, com `'a` para o que nada restringe, ou `no type`.
ruled_typing_loose = As regras admitem esse tipo, mas dão primeiro outro, que diz mais. Escreva `'a` para o que nada restringe.
ruled_witness_loses_type = Está bem tipificado, e um dos seus passos perde o tipo.
ruled_reduce_needs_steps = este exercício não tem uma semântica que dê passos
ruled_reduce_needs_steps_hint = indique uma cujo objetivo tenha uma estrela, como em `e -->* v`
ruled_reduce_form = Escreva o termo após cada passo numa linha própria. Se nenhuma regra se aplicar a um termo que não é um resultado, termine com `stuck`.
ruled_reduce_rule = O passo { $step } dá o termo certo, mas { $rule } não é a regra que reescreve o seu redex.
ruled_case_unreadable = não é possível ler o programa deste caso: { $cause }
ruled_case_hint = escreva o que se segue à resposta, ou um programa com `ANSWER` no lugar dela
ruled_generate_clash = não se encontrou nenhum programa de cerca de { $nodes } nós em que todas estas semânticas difiram
ruled_two_definitions = o exame tem duas definições diferentes chamadas `{ $name }`
ruled_two_definitions_hint = mude o nome de uma delas
ruled_record_lacks = o exame não guarda nenhuma definição chamada `{ $name }`

## derive

ruled_derive_task =
    { $what ->
        [step] Escreva uma derivação do primeiro passo que este programa dá com { $semantics }.
       *[result] Escreva uma derivação do resultado deste programa com { $semantics }.
    }
ruled_derive_form = Escreva um juízo por linha, primeiro a conclusão e, indentadas por baixo, as suas premissas. Escreva cada um por extenso, com `{"{}"}` para um mapa vazio, e omita as condições laterais. Uma linha pode terminar com o nome da sua regra, entre parênteses retos.
ruled_derive_rival = É uma derivação pelas regras de `{ $other }`.
ruled_derivation_unwritable = este programa não tem uma derivação suficientemente curta para se escrever
ruled_derivation_unwritable_hint = use um programa pequeno a que as regras se apliquem
ruled_side_condition = uma condição lateral não tem linha própria
ruled_no_derivation = as regras não derivam nada para este programa
ruled_wrong_goal = a conclusão tem de ser sobre o programa inteiro, `{ $program }`, tal como uma execução o começa
ruled_not_first = todos os passos seguem uma regra, mas as regras são tentadas por ordem, e dão primeiro outro resultado
ruled_no_rule = nenhuma regra tem uma conclusão desta forma
ruled_other_rule = a regra { $rule } não tem uma conclusão desta forma
ruled_premise_count =
    { $count ->
        [0] a regra { $rule } não tem nenhum juízo entre as suas premissas
        [one] a regra { $rule } precisa de 1 premissa, indentada por baixo desta linha
       *[other] a regra { $rule } precisa de { $count } premissas, indentadas por baixo desta linha
    }
ruled_premise_missing =
    { $count ->
        [one] a regra { $rule } precisa da premissa { $premise }, e a linha { $lines } não o é
       *[other] a regra { $rule } precisa da premissa { $premise }, e as linhas { $lines } não a fornecem
    }
ruled_condition_fails = a condição { $premise } da regra { $rule } não se verifica
ruled_wrong_result = a regra { $rule } dá outro resultado a partir destas premissas

## define

define_needs_defined = um exercício `define` precisa de uma linguagem definida
define_needs_defined_hint = indique em `language` o nome ou o caminho de um { -file } `.sem`
define_needs_rules = um exercício `define` precisa das regras que pede
define_needs_rules_hint = indique regras da linguagem em `missing`, ou escreva em `solution` regras que lhe faltem
define_one_system = um exercício `define` trata de uma só semântica ou de um só sistema de tipos
define_one_system_hint = mantenha `with` ou `rules`, e não ambos
define_unused = não se encontrou nenhum programa em que estas regras façam diferença
define_unused_hint = indique em `with` a semântica que as usa, ou em `rules` o sistema de tipos
define_faulty_sample = linha { $line } da solução: { $cause }
define_only_rules = só é possível acrescentar regras
define_name_taken = a linguagem já tem uma regra chamada `{ $name }`
define_too_many = há mais de { $most } regras
define_rules_hint = escreva apenas as regras em falta, cada uma com um nome novo depois da barra
define_hint = Sugestão: { $hint }.
define_task = Escreva as regras que faltam a `{ $system }`.
define_form = Escreva cada regra com as premissas, uma por linha, depois `--- Nome`, e depois a conclusão, com uma linha em branco entre regras. São experimentadas em { GROUPED($count) } programas.
define_correct = Em todos os programas, estas regras dão tudo o que devem e nada mais.
define_other_result = O menor programa em que falham é `{ $program }`: dão `{ $found }`, e têm de dar `{ $due }`.
define_too_little = O menor programa em que falham é `{ $program }`: têm de dar `{ $due }`, e não dão.
define_too_much =
    { $typing ->
        [yes] O menor programa em que falham é `{ $program }`: dão-lhe o tipo `{ $found }`, e não pode ter nenhum.
       *[no] O menor programa em que falham é `{ $program }`: dão `{ $found }`, e tem de ficar bloqueado.
    }
define_also_gives = O menor programa em que falham é `{ $program }`: além do resultado certo, admitem `{ $found }`.
define_also_stuck = O menor programa em que falham é `{ $program }`: também o deixam chegar a um termo bloqueado.
define_never_stuck = O menor programa em que falham é `{ $program }`: alguma ordem dos seus passos tem de bloquear, e nenhuma bloqueia.
define_endless = O menor programa em que falham é `{ $program }`: com elas, a sua execução não termina.
define_rule_in_page = a página do exercício { $exercise } contém a regra `{ $rule }` que ele pede, pois outro bloco ou exercício dela usa a linguagem inteira; mude o exercício de página, ou tire a regra da definição e dê-a em `solution`
