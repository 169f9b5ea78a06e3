## O editor

page_edit = Editar
page_program = Programa ({ $language })
page_language = Linguagem
page_input = Entrada
page_semantics = Semânticas
page_views = Vistas
page_given = Nomes dados
page_rules = Gramática e regras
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

## Um bloco que esconde os resultados

page_reveal = Mostrar a resposta
page_guess = Adivinhe o resultado
page_check_guess = Verificar o palpite
guess_heading = O seu palpite
guess_heading_right = O seu palpite está certo
guess_heading_wrong = O seu palpite não é a resposta
guess_right = É esse o resultado com { $semantics }.
guess_sided = É esse o resultado com { $semantics }, mas não com { $others }.
guess_nobodys = Nenhuma das semânticas aqui mostradas dá esse resultado, e nenhum equívoco comum o explica.
guess_unmarked = Este programa não tem um resultado com que o confrontar. Compare-o com o que se segue.

## Apresentar uma figura

page_present = Apresentar
page_present_close = Fechar
page_present_all = Mostrar tudo
page_present_keys = PageDown avança e PageUp recua

## Escrever uma resposta

page_indent = Indentar
page_outdent = Desindentar
page_indent_keys = Tab e Shift+Tab mudam a indentação. Para sair da caixa, use Escape e depois Tab.
page_worked_solution = Resolução
page_other_answer = Outra resposta sua
page_use_answer = Usar esta
sketch_heading = A sua árvore até aqui
sketch_left_out = A linha { $line } ainda não está desenhada: { $reason }.

## Importar respostas

page_import = Importar respostas
page_importing = Importação em curso…
page_imported = Respostas lidas: { $count }.
page_imported_beside = Respostas diferentes das que aqui estavam: { $count }. Os respetivos exercícios mostram ambas.
page_imported_unknown = Guardadas, embora este livro não tenha tais exercícios: { $names }.
page_imported_unsaved = Este navegador não as guardou, pelo que só duram até sair da página.
page_import_unreadable = Nada foi importado: { $file } não é um { -file } de respostas exportadas.
page_import_later = Nada foi importado: { $file } está no formato { $format }, que este livro não sabe ler.

## Blocos editados

env_agree = **Estas semânticas concordam neste programa**, pelo que não há divergência a mostrar.
