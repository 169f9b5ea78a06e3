## O editor

page_edit = Editar
page_program = Programa ({ $language })
page_language = Linguagem
page_input = Entrada
page_semantics = Semânticas
page_views = Vistas
page_given = Nomes dados
page_other_options = Outras opções
page_run = Executar
page_running = Em execução…
page_reset = Restaurar
page_link = Endereço deste programa

## Exercícios

page_answer = A sua resposta
page_check = Verificar
page_still_correct = A sua resposta anterior, que estava certa, continua a contar.
page_tally = { $solved } de { $total }
page_export = Exportar respostas
page_export_how = Um só { -file }, que `mdbook-semantics check answers.json` corrige.

## O motor

page_engine_missing = Não foi possível carregar o motor.
page_engine_unsupported = Não foi possível iniciar o motor neste navegador.
page_engine_blocked = A Content Security Policy deste site não deixa executar o motor. Tem de permitir 'wasm-unsafe-eval' em script-src e blob: em worker-src.
page_engine_failed = Este navegador não conseguiu concluir a execução ({ $cause }).
page_timed_out = A execução foi interrompida ao fim de { $seconds } segundos.
page_unknown_request = O motor não reconhece este pedido ({ $cause }).

## Percorrer um diagrama de ambientes

page_step_of = Passo { $step } de { $count }
page_step_slider = Passo
page_first_step = Primeiro passo
page_previous_step = Passo anterior
page_next_step = Passo seguinte
page_last_step = Último passo
page_first_divergence = Primeira divergência
page_the_program = O programa

## Percorrer CIL

page_cil_start = Percorra a execução passo a passo.
page_cil_before = { $step } de { $count }: antes de { $instruction }.
page_cil_end = { $step } de { $count }: no fim.
page_cil_stack = Pilha, a partir do topo: { $values }.
page_cil_stack_empty = A pilha está vazia.
page_cil_no_stack = vazia
page_cil_none = nada
