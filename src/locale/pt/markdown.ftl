## Imagens no texto de um autor

markdown_image_format = não é uma imagem PNG, JPEG, GIF ou SVG
markdown_image_remote = `{ $path }` não é um { -file } local, e o que se imprime não pode depender da rede
markdown_image_hint = grave a imagem junto deste { -file }, e indique o caminho a partir daqui
