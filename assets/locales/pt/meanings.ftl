meaning-unknown-state =
    { $name } tem um significado, mas não é um estado da tabela.{ $nearest ->
        [none] {""}
       *[other] {" "}Queria dizer { $nearest }?
    }
meaning-repeated = { $name } tem dois significados. Junte-os com "e" ou "ou".
meaning-foreign-symbol = O símbolo { $symbol } não está no alfabeto.
meaning-unreadable = Não foi possível ler o significado de { $state }. { $cause }
meaning-reading = { $state } é para as palavras que { $phrase }.
meaning-start-fails = A palavra vazia termina em { $state }, mas { $state } é para as palavras que { $phrase }.
meaning-move-fails = { $word } tem o significado de { $state }, e ler { $symbol } leva a { $target }. Mas { $target } é para as palavras que { $phrase }, e { $longer } não é uma delas.
meaning-stop-fails = { $word } tem o significado de { $state }, que não tem transição com { $symbol }. No entanto, { $whole } está na linguagem.
meaning-accept-fails =
    { $state } é para as palavras que { $phrase }. { $word } é uma delas, e { $accepts ->
        [yes] não está na linguagem, mas { $state } aceita
       *[no] está na linguagem, mas { $state } rejeita
    }.
meaning-proved = Os significados são uma prova: todos os passos da indução valem.
meaning-not-proved = A tabela está certa, mas os significados não o provam.
meaning-half-score = A tabela vale metade, e a prova a outra metade.

meaning-proof-claim = Afirmação. Se o autómato lê toda a palavra w e termina num estado, então w tem o significado desse estado:
meaning-proof-meaning = • { $state }: as palavras que { $phrase }.
meaning-proof-base = Prova, por indução no comprimento de w. Base: ε termina em { $state }, e ε é uma das palavras que { $phrase }.
meaning-proof-step = Passo: suponha que a afirmação vale para w, e acrescente-lhe um símbolo.
meaning-proof-move = • δ({ $state }, { $symbol }) = { $target }: se w é uma das palavras que { $from }, então w·{ $symbol } é uma das que { $to }.
meaning-proof-stop = • δ({ $state }, { $symbol }) não está definida: se w é uma das palavras que { $from }, então nenhuma palavra que comece com w·{ $symbol } está na linguagem.
meaning-proof-end =
    Logo, a afirmação vale para todas as palavras. As palavras com o significado de um estado de F = { $accepting } estão na linguagem, e as que têm o significado de outro estado não estão{ $stops ->
        [yes] ; também não está nenhuma palavra em que o autómato pare antes do fim
       *[no] {""}
    }. Portanto, o autómato aceita exatamente a linguagem. ∎

table-meaning = significado: as palavras que terminam aqui
action-meanings = Dizer o que significa cada estado
editor-meanings-plain = Diga o que significa um estado com: means ESTADO CONDIÇÃO.
editor-meanings-guide =
    O QUE SIGNIFICA UM ESTADO
    A última coluna (o menu mostra-a) recebe uma condição que vale para todas as palavras que terminam no estado:
    {"  "}começa_com(ab)   termina_com(ab)   contém(ab)   subsequência(ab)
    {"  "}comprimento = 0   conta(a) >= 2   conta(ab) % 3 = 1   conta(a) é par
    {"  "}posição(2) = a   posição(-1) = b   valor(2) % 5 = 3   corresponde("a*b")
    Junte-as com e, ou, não e parênteses. posição(-1) é o último símbolo, e valor(2) é a palavra lida como numeral binário; ambas são falsas para ε. Os nomes em inglês também servem.
