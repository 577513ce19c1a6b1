meaning-empty-word = a palavra vazia
meaning-empty-language = a linguagem vazia
meaning-union = a união
meaning-concatenation = a concatenação
meaning-dot = a concatenação, ou um símbolo qualquer
meaning-range = os símbolos intermédios
meaning-name = o fim do nome da expressão
meaning-punctuation = pontuação
meaning-item-mark = a marca de um item numa lista
meaning-enclosure = uma marca em volta de toda a expressão
meaning-quote = aspas
meaning-formula = o início de uma fórmula LaTeX

dialect-taken-for-symbol = { $sign } foi lido como parte das palavras, mas pode representar { $meaning }. Para ser lido assim, indique o alfabeto com --alphabet. Para manter um símbolo, escreva-o entre aspas duplas.
dialect-taken-for-notation = { $sign } foi lido como { $meaning }. Se for um símbolo, escreva-o entre aspas duplas, ou indique o alfabeto com --alphabet.
dialect-taken-for-epsilon = { $sign } não está no alfabeto, e foi lido como a palavra vazia. Para não haver dúvida, escreva ε ou eps.
dialect-foreign-symbol = { $symbol } não é um símbolo do alfabeto nem notação que o ateq conheça.
dialect-unknown-command = { $name } não é um comando que o ateq conheça. Escreva o próprio sinal, como + ou ε.
dialect-plus =
    Aqui + pode significar união ou uma ou mais vezes. Foi lido como { $repeat ->
        [yes] uma ou mais vezes
       *[no] união
    }. Para não haver dúvida, escreva | para a união e ^+ para uma ou mais vezes.
dialect-dot =
    Aqui o ponto pode representar um símbolo qualquer, ou não. Foi lido como { $any ->
        [yes] um símbolo qualquer
       *[no] concatenação, ou ponto final
    }. Para não haver dúvida, escreva Σ para um símbolo qualquer, e não use pontos.
dialect-brackets =
    Estes colchetes podem ser uma escolha entre símbolos, ou apenas agrupá-los. Foram lidos como { $class ->
        [yes] uma escolha
       *[no] um grupo
    }. Para não haver dúvida, escreva (a|b) ou (ab).
dialect-braces =
    Isto pode ser um número de repetições ou um conjunto de palavras. Foi lido como { $count ->
        [yes] um número de repetições
       *[no] um conjunto
    }. Para não haver dúvida, escreva (0|1) para o conjunto, e ? ou uma potência para as repetições.
dialect-double-bar =
    Duas barras seguidas foram lidas como { $empty ->
        [yes] tendo ε entre elas
       *[no] uma só união, sem ε entre elas
    }. Para não haver dúvida, escreva uma só barra, e ε onde o quiser.
dialect-empty =
    Isto pode ser a palavra vazia ou a linguagem vazia. Foi lido como { $word ->
        [yes] a palavra vazia
       *[no] a linguagem vazia
    }. Para não haver dúvida, escreva ε ou ∅.
dialect-comma =
    Esta vírgula pode juntar os dois lados ou separar alternativas. Foi lida como { $joins ->
        [yes] junção
       *[no] separação
    }. Para não haver dúvida, escreva | entre alternativas, e não use vírgulas.
dialect-start =
    A primeira variável nunca leva a esta, portanto qualquer das duas pode ser a inicial. Foi escolhida { $first ->
        [yes] a primeira
       *[no] esta
    }. Para não haver dúvida, ponha primeiro as regras da variável inicial.
