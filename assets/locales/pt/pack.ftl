pack-unreadable =
    { $missing ->
        [yes] Este ficheiro não existe.
       *[no] Não é possível ler: { $detail }
    }
pack-syntax = Isto não é TOML válido. Confira as aspas e as vírgulas; um número decimal leva ponto, como 2.5. ({ $detail })
pack-notation = { $cause }
pack-doubtful = { $cause }
pack-other-format = O pacote tem o formato { $format }, e este ateq lê o formato 1. Um ateq mais recente talvez o abra.
pack-no-exercises = O pacote não tem nenhum [[exercise]].
pack-unknown-key =
    Chave desconhecida: { $key }.{ $nearest ->
        [none] {" "}As chaves aqui são: { $known }.
       *[other] {" "}Queria dizer { $nearest }?
    }
pack-missing-key = Falta a chave { $key }.
pack-wrong-type =
    { $key } deve ser { $wanted ->
        [string] um texto entre aspas
        [text] um texto, ou uma tabela de textos com en, pt e pt-BR
        [count] um número inteiro, 0 ou mais
        [number] um número de 0 a 1000000
        [flag] true ou false
        [list] uma lista
       *[table] uma tabela
    }.
pack-unknown-value = { $value } não é nenhum destes: { $known }
pack-bad-id = "{ $id }" não pode ser um id. Use letras, algarismos, - e _; o id de um passo começa por uma letra.
pack-repeated-id = O id { $id } é usado duas vezes.
pack-untranslated = Este texto não tem tradução para { $language }.
pack-bad-symbol = "{ $symbol }" não pode ser um símbolo: é vazio, repetido, ou uma forma de escrever ε.
pack-foreign-symbol = O símbolo { $symbol } não está no alfabeto.
pack-one-source = Defina a linguagem com uma das chaves table, regex, grammar, condition e file.
pack-disagree = As referências { $first } e { $second } discordam na palavra { $word }.
pack-no-model-answer = Não se conhece nenhuma resposta que cumpra os requisitos. Alargue os limites, ou dê uma em solution.
pack-solution-fails = A resposta modelo não passa. { $remarks }
pack-starter-passes = O ponto de partida (starter) já é uma resposta certa.
pack-givens-wanted =
    Isto precisa de exatamente { $wanted ->
        [one] um [[exercise.given]]
       *[other] dois [[exercise.given]]
    }.
pack-nothing-correct = Nenhuma opção ou passo é correto.
pack-unknown-command = O comando { $command } não é conhecido, e aparece tal como está escrito.
pack-open-formula = Há uma fórmula que nunca fecha, e o resto aparece tal como está escrito. Para um cifrão, ponha antes uma barra invertida.
pack-unmatched-brace = Numa fórmula, um dos sinais de agrupar não tem par. Para o mostrar, ponha antes uma barra invertida.
pack-escaped-command = Entre aspas duplas, o TOML lê o início de { $command } como uma tabulação, uma mudança de linha ou algo assim. Use aspas simples.
