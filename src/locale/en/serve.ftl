## `serve`

serve_ready = Serving the book at { $url } until Ctrl+C is pressed
serve_public = anyone who can reach port { $port } of this machine can read the book
serve_cannot_listen = cannot listen on { $host }, port { $port }: { $cause }; choose another port with `-p`, or another address with `--hostname`
serve_cannot_open = cannot start a browser: { $cause }; open { $url } yourself
serve_updated = Updated { $path }
serve_updated_many =
    { $count ->
        [one] Updated { $count } chapter
       *[other] Updated { $count } chapters
    }
serve_mended = The book builds again.
serve_build_crashed = the build stopped unexpectedly; the terminal says where
# Heads the panel that lies over a page while the book has a fault.
serve_fault_heading = The book does not build. This page will be updated when it does.
