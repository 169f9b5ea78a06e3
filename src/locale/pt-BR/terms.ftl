## Palavras que mudam entre Portugal e o Brasil

-a-label = um rótulo
-the-label = o rótulo
-scope = escopo
-Scope = Escopo
-scopes = escopos
-file = arquivo
-File = Arquivo
-files = arquivos
-frame = registro
-Frame = Registro
-frames = registros
-record = registro
-records = registros
-spreadsheet = planilha
-naive = ingênua
-judgment = julgamento
-shares = compartilha
-shared-feminine = compartilhada
-typed = tipado
-typed-feminine = tipada
-typing = tipagem
-control = controle
-section = seção
-user = usuário

number_group_separator = .
