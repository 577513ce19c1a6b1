words-label = palavras
words-instruction =
    { $one ->
        [yes] Uma palavra sobre {"{"}{ $alphabet }{"}"}
       *[no] Palavras sobre {"{"}{ $alphabet }{"}"}, separadas por vírgulas
    }; escreva eps para ε.
words-foreign-word = { $word } tem o símbolo { $symbol }, que não está no alfabeto.
words-repeated-word = { $word } aparece duas vezes.
words-not-in-language = { $word } não está na linguagem.
words-in-language = { $word } está na linguagem, por isso não pertence a esta lista.
words-does-not-separate =
    { $word } { $accepted ->
        [yes] está nas duas linguagens
       *[no] não está em nenhuma das linguagens
    }. Procure uma palavra que esteja só numa.
words-indistinguishable = Nenhum sufixo distingue { $first } de { $second }: venha o que vier, ou ambas estão na linguagem ou nenhuma está.
words-too-few =
    { $list ->
        [in] Palavras da linguagem
        [out] Palavras fora da linguagem
       *[other] Palavras
    }: deu { $found }, e o enunciado pede { $wanted }.
words-missing = Falta na lista pelo menos uma palavra da linguagem.
words-one-wanted = Dê uma só palavra.

pack-not-finite = A linguagem tem mais de { $most } palavras, por isso não é possível listar todas.
pack-too-few-words = O enunciado pede mais palavras do que é possível dar: só há { $found }.
pack-inseparable = Os dois são equivalentes, por isso nenhuma palavra os distingue.
