## O livro inteiro

book_faults =
    { $count ->
        [one] o livro tem { $count } problema
       *[other] o livro tem { GROUPED($count) } problemas
    }
book_table_unknown = nenhuma tabela do book.toml é reconhecida como a deste pré-processador, pelo que as suas configurações não são lidas; chame-lhe `[preprocessor.semantics]`
book_asset_not_listed = falta { $path } em `{ $key }`, no book.toml; execute `mdbook-semantics install`
book_asset_set_aside = cada construção escreve { $path }, pelo que o seu { -file } com esse nome passou a chamar-se { $copy }
book_assets_stale = os blocos e os exercícios não serão executados na página; execute `mdbook-semantics install` onde o livro admita escrita, ou use `mdbook-semantics build`
book_catalogue_misplaced = { $path } é publicado com o livro, e as suas mensagens não são usadas; mova-o para a pasta `locale`, ao lado do book.toml
book_catalogue_published = { $path } está na pasta das fontes do livro, onde o mdBook o publicaria; guarde os capítulos numa pasta própria e indique-a em `src`

## book.toml

config_no_setting = não existe a configuração `{ $key }`
config_bad_value = `{ $key }` não pode ser { $value }
config_write_folder = escreva o nome de uma pasta entre aspas
config_write_boolean = escreva `true` ou `false`
config_write_locale = escreva um código de idioma entre aspas, como "pt" ou "pt-BR"

## Um capítulo

chapter_no_exercise = não existe o exercício `{ $name }`
chapter_no_exercise_hint = indique um { -file } da pasta { $folder }, sem `.toml`
chapter_exercise_published = este exercício está na pasta das fontes do livro, onde o mdBook o publicaria com a resposta
chapter_exercise_published_hint = guarde os exercícios fora da pasta indicada em `src`
chapter_fence_cut = este bloco está cortado: a citação ou o item de lista acaba antes de o bloco ser fechado
chapter_fence_cut_hint = comece todas as linhas do bloco com o mesmo `>` ou a mesma indentação; para incluir aí um programa, escreva o bloco à volta da inclusão
chapter_stray_directive = { $place }: a diretiva `{ $directive }` é publicada como texto; ponha-a sozinha numa linha, ou entre acentos graves
chapter_stray_fence = { $place }: este bloco está dentro de HTML e não é executado; deixe uma linha em branco antes dele
include_unreadable = não é possível incluir { $path }: { $cause }
include_no_such_part = { $path } não tem a âncora ou a linha `{ $part }`
include_too_deep = incluir { $path } ultrapassa { $limit } níveis de inclusão, como quando um { -file } se inclui a si próprio
include_hint = indique um { -file } em UTF-8, a partir da pasta deste; para mostrar a própria diretiva, ponha uma barra invertida antes dela
include_not_expanded = o mdBook não expandiu esta inclusão
include_not_expanded_hint = ative o pré-processador `links` e escreva `after = ["links"]` na tabela deste, no book.toml
playground_needs_script = O laboratório funciona na edição HTML deste livro, com o JavaScript ativo.
progress_whole_book = O livro inteiro
progress_bar = Resolvidos: { $title }
progress_chapter = capítulo
progress_solved = resolvidos

## O comando `build`

build_done = Livro construído em { $folder }
build_no_book = não existe { $path }; indique a pasta do livro, ou crie um com `init`
build_over_source = { $folder } contém as fontes do próprio livro; escolha outra pasta de destino
build_over_students = { $folder } contém a edição dos estudantes, e as soluções seriam publicadas no lugar dela; escolha outra pasta com `-d`, ou use `--overwrite`
build_replaced_students = o book.toml tem `solutions = true`, pelo que a edição do professor substituiu a dos alunos em { $folder }; publicar essa pasta revela as soluções
build_solutions_left = { $folder } ainda contém a edição do professor; remova-a antes de publicar a pasta que a contém
build_solutions_in_source = { $folder } está na pasta das fontes do livro, pelo que a edição dos estudantes publicaria as soluções; escolha outra pasta com `-d`
build_solutions_in_usual_folder = esta é a edição do docente, e ficou na `build-dir` do livro; publicar essa pasta revela as soluções
build_would_overwrite =
    { $count ->
        [one] a construção iria substituir { $files } em { $folder }, que foi escrito ou alterado à mão; mova-o, ou use `--overwrite`
       *[other]
            { $is_cut ->
                [yes] a construção iria substituir { GROUPED($count) } { -files } em { $folder } que foram escritos ou alterados à mão, entre eles { $files }; mova-os, ou use `--overwrite`
               *[no] a construção iria substituir { $files } em { $folder }, que foram escritos ou alterados à mão; mova-os, ou use `--overwrite`
            }
    }
build_folder_in_the_way = { $path } é uma pasta, e o livro tem um { -file } com esse nome; mova-a
build_kept_edited = { $path } não faz parte do livro, mas foi alterado depois de uma construção o escrever, e por isso mantém-se

## Os comandos `init` e `install`

setup_wrote = Escrito { $path }
setup_next = A seguir: mdbook-semantics build { $folder }
setup_nothing_to_do = O livro já está configurado.
setup_exists = { $path } já existe; escolha uma pasta nova, ou use `install` para configurar esse livro
setup_no_book = não existe { $path }; use `init` para criar um livro
setup_cannot = não é possível configurar { $path }: { $cause }
setup_not_a_table = `{ $key }` não é uma tabela
setup_not_a_list = `{ $key }` não é uma lista

## O livro que `init` cria

starter_title = Notas de semântica
starter_defaults = As opções comuns a todos os blocos ficam aqui, por exemplo:
starter_summary = Índice
starter_scope = { -Scope }
starter_playground = Laboratório
starter_progress = Progresso
starter_puzzle =
    Um bloco de código numa das linguagens de ensino é executado quando o livro é construído. Este tem
    duas declarações de `taxa`. Qual delas é usada por `custo`?
starter_program =
    decl taxa = 3 in
    decl custo = fun horas -> horas * taxa in
    decl taxa = 5 in
    custo(10)
starter_options = As opções a seguir à linguagem escolhem as semânticas e as vistas. Eis os dois ambientes.
starter_exercises = Exercícios
starter_exercise = Um exercício é um { -file } da pasta `exercises/`. A sua resposta é calculada.
starter_prompt = Qual é o valor?
starter_hint = Há duas declarações de `k`. Qual delas envolve o texto de `f`?
