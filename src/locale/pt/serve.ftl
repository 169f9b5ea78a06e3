## `serve`

serve_ready = O livro está disponível em { $url } até se premir Ctrl+C
serve_public = quem tiver acesso à porta { $port } desta máquina pode ler o livro
serve_cannot_listen = não é possível escutar em { $host }, porta { $port }: { $cause }; escolha outra porta com `-p`, ou outro endereço com `--hostname`
serve_cannot_open = não é possível iniciar um navegador: { $cause }; abra { $url } manualmente
serve_updated = Atualizado { $path }
serve_updated_many =
    { $count ->
        [one] Atualizado { $count } capítulo
       *[other] Atualizados { $count } capítulos
    }
serve_mended = O livro já não tem erros.
serve_build_crashed = a construção parou inesperadamente; o terminal indica onde
serve_fault_heading = O livro tem erros. Esta página será atualizada quando forem corrigidos.
