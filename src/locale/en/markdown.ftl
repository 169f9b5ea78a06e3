## Images in an author's text

markdown_image_format = it is not a PNG, JPEG, GIF or SVG image
markdown_image_remote = `{ $path }` is not a file here, and what is printed cannot depend on the network
markdown_image_hint = save the image beside this file, and give its path from here
