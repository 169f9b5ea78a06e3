predict_value_after_output = A resposta começa por tudo o que o programa escreve. A seguir deve vir o seu valor final, e mais nada.
