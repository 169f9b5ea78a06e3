## Ler uma listagem

cil_too_large = a listagem tem mais de { $limit } MiB
cil_too_many_tokens = a listagem tem mais de { GROUPED($limit) } símbolos
cil_shorten_hint = encurte-a
cil_open_comment = este comentário nunca termina
cil_open_string = esta cadeia de caracteres nunca termina
cil_open_name = este nome entre plicas nunca termina
cil_close_hint = acrescente o delimitador final
cil_expected_after =
    { $wanted ->
        [comma] esperava-se `,` ou `)` depois disto
        [handler] esperava-se `catch` ou `finally` depois disto
        [number] esperava-se um número depois disto
        [byte] esperava-se um par de algarismos hexadecimais depois disto
        [text] esperava-se uma cadeia de caracteres depois disto
        [label] esperava-se { -a-label } depois disto
        [variable] esperava-se o número ou o nome de uma variável depois disto
        [type] esperava-se um tipo depois disto
        [assembly] esperava-se o nome de um assembly depois disto
        [class] esperava-se o nome da classe depois disto
        [field] esperava-se o nome do campo depois disto
        [method] esperava-se o nome do método depois disto
        [member] esperava-se o nome de um membro depois disto
       *[symbol] esperava-se `{ $symbol }` depois disto
    }
cil_expected =
    { $wanted ->
        [comma] esperava-se `,` ou `)`, mas encontrou-se `{ $found }`
        [handler] esperava-se `catch` ou `finally`, mas encontrou-se `{ $found }`
        [number] esperava-se um número, mas encontrou-se `{ $found }`
        [byte] esperava-se um par de algarismos hexadecimais, mas encontrou-se `{ $found }`
        [text] esperava-se uma cadeia de caracteres, mas encontrou-se `{ $found }`
        [label] esperava-se { -a-label }, mas encontrou-se `{ $found }`
        [variable] esperava-se o número ou o nome de uma variável, mas encontrou-se `{ $found }`
        [type] esperava-se um tipo, mas encontrou-se `{ $found }`
        [assembly] esperava-se o nome de um assembly, mas encontrou-se `{ $found }`
        [class] esperava-se o nome da classe, mas encontrou-se `{ $found }`
        [field] esperava-se o nome do campo, mas encontrou-se `{ $found }`
        [method] esperava-se o nome do método, mas encontrou-se `{ $found }`
        [member] esperava-se o nome de um membro, mas encontrou-se `{ $found }`
       *[symbol] esperava-se `{ $symbol }`, mas encontrou-se `{ $found }`
    }
cil_not_for_ilasm = o `ilasm` e o Mono não aceitam isto num { -file }
cil_write_hint = escreva `{ $spelling }`
cil_straight_quotes_hint = use aspas direitas: `"`
cil_result_type_hint = escreva primeiro o tipo do resultado, mesmo que seja `void`
cil_instance_hint = escreva primeiro `instance`
cil_separator_hint = separe as instruções com mudanças de linha ou espaços
cil_assembly_hint = escreva `.assembly nome {"{"}{"}"}`
cil_outside_subset = `{ $feature }` faz parte da CIL, mas não do subconjunto que esta máquina executa
cil_outside_subset_hint = para executar esta listagem, use o `ilasm` e o Mono
cil_number_hint = escreva um inteiro, como em `ldc.i4 42`
cil_not_int32 = `{ $text }` não é um inteiro de 32 bits
cil_not_int32_hint = os inteiros vão de -2147483648 a 2147483647
cil_not_one_byte = `ldc.i4.s` aceita de -128 a 127
cil_string_hint = escreva-a entre aspas
cil_variable_hint = escreva como em `ldloc 0`
cil_label_hint = indique o destino, como em `br Fim`
cil_field_hint = indique um campo como em `int32 Frame::x`
cil_out_of_range = este número está fora dos limites
cil_out_of_range_hint = use um de 0 a { GROUPED($limit) }
cil_out_of_order = este número está fora de ordem
cil_out_of_order_hint = numere as variáveis locais 0, 1, 2, …
cil_too_many_dimensions = um vetor tem no máximo { GROUPED($limit) } dimensões
cil_too_many_variables = uma lista tem no máximo { GROUPED($limit) } variáveis
cil_too_many_locals = um método tem no máximo { GROUPED($limit) } variáveis locais
cil_void_value = nenhum valor tem o tipo `void`
cil_void_value_hint = use `int32`, ou `object` para qualquer referência
cil_no_instruction = esta máquina não tem a instrução `{ $word }`
cil_no_instruction_hint = executa um subconjunto da CIL: `ldc.i4`, `ldloc`, `stloc`, `add`, `br`, `call`, …
cil_no_short_form_hint = essa forma abreviada não existe; escreva `{ $long } { $number }`
cil_push_hint = empilhe um inteiro com `ldc.i4`
cil_goto_hint = salte para { -a-label } com `br`
cil_negate_hint = teste o contrário e depois negue-o: `ldc.i4 0; ceq`
cil_expected_instruction = esperava-se uma instrução, mas encontrou-se `{ $found }`
cil_expected_instruction_hint = escreva uma instrução por linha, ou separe-as com `;`
cil_bare_number_hint = para empilhar um número, escreva `ldc.i4 { $found }`
cil_no_directive = `{ $word }` não é uma diretiva válida aqui
cil_expected_member = esperava-se `.field` ou `.method`
cil_expected_member_hint = uma classe só contém estas declarações; feche-a com `{"}"}`
cil_nested_class = uma classe dentro de outra não faz parte do subconjunto que esta máquina executa
cil_close_class_hint = feche a classe
cil_close_method_hint = feche o método `{ $name }`
cil_attributes_clash = um membro não pode ser `{ $first }` e `{ $second }` ao mesmo tempo
cil_attribute_needs = um método `{ $attribute }` tem de ser também `{ $needed }`
cil_locals_not_initialised = sem `init`, as variáveis locais não são verificáveis
cil_blocks_too_deep = os blocos estão aninhados em mais de { GROUPED($limit) } níveis
cil_try_hint = escreva `{ $example }`
cil_mixed_handlers = um `.try` com `finally` ou `fault` não pode ter outro tratador
cil_open_block = este bloco nunca termina
cil_open_block_hint = feche-o com `{"}"}`

## Classes e os seus membros

cil_no_class = esta máquina não conhece a classe `{ $name }`
cil_small_library_hint = só tem uma pequena parte da mscorlib
cil_declare_class_hint = declare-a com `.class`
cil_type_not_here = esta máquina não aceita aqui o tipo `{ $ty }`
cil_class_twice = a classe `{ $name }` é declarada duas vezes
cil_method_twice = o método `{ $name }` é declarado duas vezes
cil_field_twice = o campo `{ $name }` é declarado duas vezes
cil_rename_hint = mude um dos nomes
cil_cannot_extend = `{ $name }` não pode ser estendida aqui
cil_cannot_extend_hint = estenda `System.Object`, `System.Exception` ou uma classe sua que não seja `sealed`
cil_too_many_ancestors = `{ $name }` estende-se a si própria, ou tem mais de { GROUPED($limit) } antecessoras
cil_overrides_final = `{ $name }` redefine um método que é `final`
cil_unimplemented = `{ $class }` não tem código para o método abstrato `{ $method }`
cil_unimplemented_hint = dê-lhe um método `virtual` com a mesma assinatura, ou declare a classe como `abstract`
cil_no_method = esta máquina não conhece o método `{ $method }`
cil_declare_method_hint = declare-o com `.method`; da mscorlib só existe uma pequena parte
cil_signature_hint = a assinatura tem de coincidir: { $signatures }
cil_no_field = `{ $class }` não tem o campo `{ $name }`
cil_no_library_field = esta máquina não conhece o campo `{ $name }` de `{ $class }`
cil_no_field_hint = declare-o com `.field`
cil_field_type = `{ $name }` está declarado como `{ $ty }`
cil_field_type_hint = indique aqui o mesmo tipo
cil_field_static =
    { $is_static ->
        [yes] `{ $name }` é estático
       *[no] `{ $name }` não é estático
    }
cil_field_static_hint = `ldsfld` e `stsfld` são para os campos estáticos, `ldfld` e `stfld` para os outros
cil_global_not_static = `{ $name }` está fora de qualquer classe, pelo que tem de ser `static`
cil_static_constructor = esta máquina não executa construtores estáticos
cil_static_constructor_hint = inicialize os campos no início do ponto de entrada
cil_bad_constructor = um construtor não é estático nem virtual, e não tem resultado
cil_abstract_with_body = `{ $name }` é abstrato, pelo que não pode ter instruções
cil_inaccessible = `{ $name }` é `{ $access }` e não pode ser usado a partir daqui
cil_protected_receiver = um membro `family` só pode ser usado num objeto desta classe
cil_access_hint = declare-o como `public`
cil_init_only = `{ $name }` é `initonly` e não pode ser alterado a partir daqui
cil_init_only_hint = retire `initonly`
cil_newobj = `newobj` chama um construtor
cil_newobj_hint = escreva como em `newobj instance void Frame::.ctor()`
cil_callvirt_of_static = `callvirt` precisa de um método de instância
cil_use_call_hint = use `call` para um método estático
cil_abstract_class = `{ $name }` é abstrata
cil_abstract_class_hint = crie um objeto de uma classe que a estenda
cil_abstract_method = `{ $name }` é abstrato e não tem código que se possa chamar
cil_call_of_virtual = `call` só pode ignorar as redefinições de um método virtual sobre `this`
cil_use_callvirt_hint = use `callvirt`
cil_callvirt_of_integer = `callvirt` não pode chamar um método de `{ $ty }`
cil_callvirt_of_integer_hint = use `ldloca` e `call`, ou chame o método de `System.Object` sobre uma caixa
cil_no_construction = este construtor nunca chama o da superclasse
cil_construct_first_hint = comece o construtor com `ldarg.0` e um `call` do `.ctor` da superclasse
cil_stray_construction = só um construtor pode chamar um `.ctor`: uma vez, sobre `this`, e da superclasse ou da própria classe
cil_stray_construction_hint = crie um objeto novo com `newobj`
cil_thread = esta máquina só tem `ldftn` e threads para um ponto de entrada que inicia uma thread e termina
cil_thread_hint = represente um { -closure } por um objeto com um método virtual
cil_box_cannot_hold = uma caixa não pode conter `{ $ty }`
cil_box_cannot_hold_hint = use `int32` ou `bool`
cil_no_entry = não há nada para executar
cil_no_entry_hint = escreva instruções, como `ldc.i4 1`, ou marque um método com `.entrypoint`
cil_two_entries = a listagem tem dois pontos de entrada
cil_first_entry = o primeiro
cil_two_entries_hint = deixe um só `.entrypoint`, ou então só instruções fora dos métodos
cil_bad_entry = este método não pode ser o ponto de entrada
cil_bad_entry_hint = declare-o como `.method static void Main()`
cil_no_local =
    { $count ->
        [one] não existe a variável local `{ $slot }`: o método tem 1 variável local
       *[other] não existe a variável local `{ $slot }`: o método tem { GROUPED($count) } variáveis locais
    }
cil_no_local_hint = declare-a em `.locals init (…)`
cil_no_argument =
    { $count ->
        [one] não existe o argumento `{ $slot }`: o método tem 1 argumento
       *[other] não existe o argumento `{ $slot }`: o método tem { GROUPED($count) } argumentos
    }
cil_no_argument_hint = os argumentos contam-se a partir do 0, que é `this` se o método não for estático

## Etiquetas e blocos

cil_label_twice = há duas definições de `{ $label }`
cil_no_label = não existe { -the-label } `{ $label }`
cil_no_label_hint = escreva `{ $label }:` antes da instrução para onde quer saltar
cil_empty_block = este bloco não tem instruções
cil_ret_in_block = `ret` não pode sair de um bloco `.try` ou `catch`
cil_ret_in_block_hint = saia primeiro do bloco com `leave`
cil_stray_endfinally = `endfinally` não está diretamente num bloco `finally` ou `fault`
cil_stray_endfinally_hint = saia de um `.try` ou de um `catch` com `leave`
cil_stray_rethrow = `rethrow` não está num bloco `catch`
cil_stray_rethrow_hint = lance uma exceção com `throw`
cil_jump_crosses = este salto atravessa a fronteira de um `.try` ou de um `catch`
cil_jump_crosses_hint = entre num `.try` pelo início e saia com `leave`
cil_leave_finally = `leave` não pode sair de um bloco `finally` ou `fault`
cil_end_finally_hint = termine-o com `endfinally`
cil_short_jump = `{ $label }` está a { GROUPED($distance) } bytes, e `{ $mnemonic }.s` só alcança 127 para a frente e 128 para trás
cil_short_variable = `{ $mnemonic }.s` só alcança as variáveis de 0 a 255, e esta é a número { $number }

## A pilha

cil_method_past_end =
    a execução passa do fim do método, mas { $height ->
        [0] a pilha está vazia
        [one] a pilha tem 1 valor: [{ $values }]
       *[other] a pilha tem { GROUPED($height) } valores: [{ $values }]
    }
cil_method_past_end_hint = acrescente `ret`
cil_block_past_end =
    a execução passa do fim de um bloco `.try` ou de um tratador, mas { $height ->
        [0] a pilha está vazia
        [one] a pilha tem 1 valor: [{ $values }]
       *[other] a pilha tem { GROUPED($height) } valores: [{ $values }]
    }
cil_block_past_end_hint = termine-o com `leave` e { -a-label } depois do último tratador
cil_try_not_empty =
    a pilha tem de estar vazia à entrada de `.try`, mas { $height ->
        [0] a pilha está vazia
        [one] a pilha tem 1 valor: [{ $values }]
       *[other] a pilha tem { GROUPED($height) } valores: [{ $values }]
    }
cil_try_not_empty_hint = guarde os valores em variáveis locais e carregue-os depois
cil_backward_jump =
    só um salto para trás chega aqui, pelo que a pilha tem de estar vazia, mas { $height ->
        [0] a pilha está vazia
        [one] a pilha tem 1 valor: [{ $values }]
       *[other] a pilha tem { GROUPED($height) } valores: [{ $values }]
    }
cil_too_few_values =
    `{ $mnemonic }` precisa de { $count ->
        [one] 1 valor
       *[other] { GROUPED($count) } valores
    }, mas { $height ->
        [0] a pilha está vazia
        [one] a pilha tem 1 valor: [{ $values }]
       *[other] a pilha tem { GROUPED($height) } valores: [{ $values }]
    }
cil_too_few_values_hint = os operandos empilham-se primeiro, e a instrução vem depois deles
cil_left_over =
    aqui, `ret` recebe { $count ->
        [one] 1 valor
       *[other] { GROUPED($count) } valores
    }, mas { $height ->
        [0] a pilha está vazia
        [one] a pilha tem 1 valor: [{ $values }]
       *[other] a pilha tem { GROUPED($height) } valores: [{ $values }]
    }
cil_left_over_hint = use o que sobra, ou retire-o com `pop`
cil_list_leaves_many =
    uma lista de instruções tem de terminar com um valor, no máximo, mas { $height ->
        [0] a pilha está vazia
        [one] a pilha tem 1 valor: [{ $values }]
       *[other] a pilha tem { GROUPED($height) } valores: [{ $values }]
    }
cil_list_leaves_many_hint = falta uma operação, ou um valor foi empilhado duas vezes
cil_max_stack =
    `.maxstack` é { $declared }, mas { $height ->
        [0] a pilha está vazia
        [one] a pilha tem 1 valor: [{ $values }]
       *[other] a pilha tem { GROUPED($height) } valores: [{ $values }]
    }
cil_max_stack_hint = aumente-o para { $height } ou mais
cil_default_max_stack =
    um método sem `.maxstack` tem espaço para { $room } valores, mas { $height ->
        [0] a pilha está vazia
        [one] a pilha tem 1 valor: [{ $values }]
       *[other] a pilha tem { GROUPED($height) } valores: [{ $values }]
    }
cil_default_max_stack_hint = declare `.maxstack { $height }` ou mais
cil_stack_too_high = a pilha da CIL guarda no máximo { GROUPED($limit) } valores
cil_mismatch =
    `{ $mnemonic }` precisa de `{ $wanted }` onde encontra `{ $found }`, mas { $height ->
        [0] a pilha está vazia
        [one] a pilha tem 1 valor: [{ $values }]
       *[other] a pilha tem { GROUPED($height) } valores: [{ $values }]
    }
cil_box_hint = `box int32` transforma um inteiro num objeto
cil_unbox_hint = `unbox.any int32` tira o inteiro da caixa
cil_read_address_hint = leia o conteúdo de um endereço com `ldobj`; em vez de `unbox`, use `unbox.any`
cil_address_hint = empilhe o endereço de uma variável desse tipo, com `ldloca`
cil_to_string_hint = uma caixa não é uma cadeia de caracteres: chame o seu `ToString`, ou um método que receba um `object`
cil_cast_hint = se se sabe que é desse tipo, indique-o com `castclass { $ty }`
cil_order_hint = verifique a ordem pela qual os operandos são empilhados
cil_needs =
    `{ $mnemonic }` precisa de { $needed ->
        [integers] dois inteiros
        [comparable] dois inteiros ou duas referências
        [condition] um inteiro ou uma referência
        [unboxed] inteiros fora das suas caixas, pois esta máquina não distingue tantas caixas iguais
        [box] uma caixa
        [reference] uma referência
        [throwable] uma exceção
        [field_owner] um objeto da classe do campo
        [receiver] um objeto da classe do método sob os argumentos
        [array] um vetor
        [array_of_its_type] um vetor do tipo que indica
        [address] um endereço de um valor do tipo que indica
        [writable_address] um endereço de uma variável
        [string] uma cadeia de caracteres
        [thread] uma thread
        [array_range] dois vetores do mesmo tipo e um intervalo que caiba em ambos
        [small_native] um resultado que caiba em 32 bits, pois esta máquina não tem mais para um `native int`
        [plain_text] cadeias de caracteres, pois esta máquina não chama métodos da listagem para formar este texto
        [known_format] um formato com os estilos `D` ou `X`, os únicos que esta máquina tem
       *[integer] um `int32`
    }, mas { $height ->
        [0] a pilha está vazia
        [one] a pilha tem 1 valor: [{ $values }]
       *[other] a pilha tem { GROUPED($height) } valores: [{ $values }]
    }
cil_native_operand = esta máquina não tem `{ $mnemonic }` para o `native int` que `ldlen` devolve
cil_native_operand_hint = escreva `conv.i4` depois de `ldlen`
cil_heights_differ =
    { $first ->
        [one] um caminho chega aqui com 1 valor na pilha, e outro com { $second }
       *[other] um caminho chega aqui com { GROUPED($first) } valores na pilha, e outro com { $second }
    }
cil_types_differ =
    { $depth ->
        [0] um caminho chega aqui com `{ $first }` no topo, e outro com `{ $second }`
        [one] um caminho chega aqui com `{ $first }` sob o valor do topo, e outro com `{ $second }`
       *[other] um caminho chega aqui com `{ $first }` sob os { GROUPED($depth) } valores do topo, e outro com `{ $second }`
    }
cil_other_path = o outro caminho vem daqui
cil_paths_differ_hint = todos os caminhos para { -a-label } têm de deixar a pilha igual
cil_too_intricate = este método tem demasiados caminhos para ser verificado
cil_split_hint = divida o código em várias funções

## Uma execução

cil_unset = o nome `{ $name }` não é dado, e nada foi lá guardado
cil_unset_among = o nome `{ $name }` não é dado, e nada foi lá guardado; há um valor em { $others }
cil_thrown = foi lançada `{ $class }`
cil_thrown_with = foi lançada `{ $class }` ({ $text })
cil_shown_address = endereço de { $target }
cil_shown_method = método
cil_shown_unset = sem valor

## Compilar

cil_ill_typed = só se compila um programa bem { -typed }: { $cause }
cil_not_compiled = não é possível compilá-lo: { $cause }
cil_no_code = o compilador não tem código para esta construção
cil_too_many_lines = a listagem tem mais de { GROUPED($limit) } linhas
cil_too_many_lines_hint = encurte o programa, ou aninhe-o menos
cil_too_many_slots = isto precisa de { GROUPED($limit) } ou mais variáveis locais ou parâmetros, demasiados para a CIL
cil_bare_function = numa lista simples de instruções não cabe uma função
cil_bare_effect = numa lista simples de instruções não cabem células nem escritas
cil_bare_function_hint = compile o programa para um { -file } completo

## Comentários de uma listagem compilada

cil_frame_of = O { -frame } de `{ $source }`
cil_code_of = O código de `{ $source }`
cil_cell_class = Uma célula, criada por `new`.
cil_any_function =
    { $count ->
        [one] Qualquer função de 1 parâmetro.
       *[other] Qualquer função de { GROUPED($count) } parâmetros.
    }
cil_any_procedure =
    { $count ->
        [one] Qualquer procedimento de 1 parâmetro.
       *[other] Qualquer procedimento de { GROUPED($count) } parâmetros.
    }
cil_an_object = Um objeto: um { -closure } para cada método.
cil_note_spill = guarda
cil_note_reload = repõe
cil_note_this_closure = este { -closure }
cil_note_exception = a exceção
cil_note_checks_index = verifica o índice
cil_runtime_class = Inicia o programa, comunica os seus erros e faz aquilo para que não há instrução.
cil_runtime_start = Executa o programa numa thread cuja pilha tem espaço para recursão profunda.
cil_runtime_run = Converte uma exceção no nome de um erro de execução.
cil_runtime_text = Console::Write escreveria True e False.
cil_runtime_copy = Um vetor ou um { -record } é um object[], e é copiado em profundidade. O resto é partilhado.
cil_runtime_assign = Reescreve um vetor ou um { -record } no próprio lugar, parte a parte.
cil_runtime_assign_flat = O mesmo, quando nenhuma parte é um vetor ou um { -record }.
cil_runtime_fill_flat = Um vetor com o mesmo valor em todas as posições. Cada volta duplica a parte preenchida.
cil_runtime_fill = Um vetor de um ou mais elementos: este, e depois cópias dele.
cil_runtime_reader = Lê palavras da entrada, e só pede uma linha quando precisa dela.
cil_runtime_split = divide nos espaços em branco
cil_runtime_drop_line = Descarta o resto da linha, ou uma linha inteira se nenhuma foi começada.
