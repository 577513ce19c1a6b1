term-state = estado
term-closure = fecho-ε
term-closure-of = fecho({ $state })
term-accessible = acessíveis
term-productive = produtivos
term-useful = úteis
term-useless = inúteis
term-accepted = é aceite? (sim/não)
term-equivalent = equivalentes? (sim/não)
term-tree = árvore de computações
term-from = de
term-to = para
term-expression = expressão
term-production = produção
term-inside = palavras da linguagem ({ $count })
term-outside = palavras fora dela ({ $count })
term-all-words = todas as palavras
term-words =
    { $count ->
        [one] uma palavra
       *[other] { $count } palavras
    }

say-given = Partimos deste autómato.
say-determinised = Este passo precisa de um AFD, por isso aplicamos primeiro o método dos subconjuntos e numeramos os estados.
say-completed = Ele deve ser completo, por isso cada transição que falta vai para um estado ratoeira.
say-delta-start =
    Antes de ler qualquer símbolo, δ*({ $state }, ε) = { $epsilon ->
        [yes] fecho({"{"}{ $state }{"}"}) = { $set }
       *[no] { $set }
    }.
say-delta-right =
    δ*({ $state }, { $prefix }) = { $epsilon ->
        [yes] fecho(δ({ $before }, { $symbol })) = fecho({ $reached })
       *[no] δ({ $before }, { $symbol })
    } = { $set }.
say-delta-whole = Ainda nada foi lido: δ*({ $state }, { $word }) parte de { $set }.
say-delta-left = Tiramos { $symbol } do início: δ*({ $before }, { $rest }) = δ*({ $set }, { $after }).
say-delta-end =
    { $word } leva a { $set }, que { $accepted ->
        [yes] tem um estado de F, por isso a palavra é aceite
       *[no] não tem estados de F, por isso a palavra é rejeitada
    }.
say-delta-state =
    { $word } leva a { $state }, que { $accepted ->
        [yes] está em F, por isso a palavra é aceite
       *[no] não está em F, por isso a palavra é rejeitada
    }.
say-delta-stuck = As transições acabam antes do fim de { $word }, por isso a palavra é rejeitada.
say-foreign = A palavra tem o símbolo { $symbol }, que não está no alfabeto, por isso é rejeitada.
say-tree = Cada ramo é uma computação: ✓ aceita, ✗ morre ou rejeita, e ↑ continua como acima.
say-closure =
    { $alone ->
        [yes] De { $state } não se sai por transições ε, por isso
       *[no] A partir de { $state }, seguimos as transições ε até nada ser novo:
    } fecho({ $state }) = { $set }.
say-searched =
    { $forwards ->
        [yes] Acessíveis, ronda { $round }: { $round ->
            [0] começamos pelo estado inicial, { $set }.
           *[other] mais uma transição para a frente acrescenta { $set }.
        }
       *[no] Produtivos, ronda { $round }: { $round ->
            [0] começamos pelos estados de aceitação, { $set }.
           *[other] mais uma transição para trás acrescenta { $set }.
        }
    }
say-notable = Os estados úteis são acessíveis e produtivos: { $useful }. Os restantes são inúteis: { $useless }.
say-epsilon-row =
    fecho({ $state }) = { $closure }, que { $accepts ->
        [yes] tem um estado de F, por isso { $state } é de aceitação
       *[no] não tem estados de F, por isso { $state } não é de aceitação
    }.
say-epsilon-cell = δ′({ $state }, { $symbol }) = fecho(δ({ $closure }, { $symbol })) = fecho({ $reached }) = { $set }.
say-subset-start =
    A primeira linha é { $epsilon ->
        [yes] fecho({"{"}{ $state }{"}"}) = { $set }
       *[no] { $set }, só com o estado inicial
    }.{ $accepts ->
        [yes] {" "}Tem um estado de F, por isso é de aceitação.
       *[no] {""}
    }
say-subset-cell =
    Com { $symbol }, { $row } vai para { $epsilon ->
        [yes] fecho({ $reached }) = { $set }
       *[no] { $set }
    }{ $new ->
        [yes] : uma linha nova{ $accepts ->
            [yes] , que tem um estado de F e por isso é de aceitação.
           *[no] .
        }
       *[no] , que já tem linha.
    }
say-subset-empty = Nenhum estado de { $row } tem transição com { $symbol }. Dá ∅, o estado ratoeira, cuja linha omitimos.
say-subset-end =
    Não há mais conjuntos novos, por isso o AFD está pronto, com { $rows ->
        [one] 1 estado
       *[other] { $rows } estados
    }.
say-already-complete = Não falta nenhuma transição: este AFD já é completo.
say-trap = Acrescentamos o estado ratoeira { $trap }, que rejeita e fica em si mesmo com todos os símbolos.
say-to-trap = δ({ $state }, { $symbol }) não está definida, por isso vai para { $trap }.
say-product-start =
    Começamos pelo par de estados iniciais, { $pair }. Um par é de aceitação quando { $operation ->
        [intersection] ambos os seus estados o são
        [union] algum dos seus estados o é
       *[difference] o primeiro estado o é e o segundo não
    }.
say-product-cell =
    Com { $symbol }, cada lado de { $pair } faz a sua transição, o que dá { $to }{ $new ->
        [yes] : uma linha nova{ $accepts ->
            [yes] , que é de aceitação.
           *[no] .
        }
       *[no] .
    }
say-triangle = O triângulo tem uma célula por par. Cada marca é ronda(regra)palavra: a palavra distingue os dois estados.
say-marked =
    A ronda { $round } marca {"{"}{ $p },{ $q }{"}"} pela regra { $rule }: { $rule ->
        [1] só um é de aceitação
        [2] só um é produtivo
        [3] com { $symbol }, um vai para { $next }, que é produtivo, e o outro não tem transição
       *[4] com { $symbol } vão para { $next }, marcado na ronda anterior
    }. Palavra: { $word }.
say-triangle-end =
    A ronda { $round } não marca nada, por isso o APED termina. { $unmarked ->
        [0] Todos os pares são distinguíveis.
        [one] O par sem marca (=) é de estados equivalentes.
       *[other] Os { $unmarked } pares sem marca (=) são de estados equivalentes.
    }
say-side-by-side = Colocamos os dois AFD lado a lado, como um só. A questão é se o APED marca os estados iniciais, { $first } e { $second }.
say-equivalent = {"{"}{ $first },{ $second }{"}"} não está marcado, por isso os dois AFD são equivalentes.
say-different =
    {"{"}{ $first },{ $second }{"}"} está marcado, por isso não são equivalentes: só o { $accepted_by ->
        [1] primeiro
       *[2] segundo
    } aceita { $word }.
say-keep-useful =
    { $none ->
        [yes] Todos os estados são úteis, por isso ficam todos.
       *[no] Ficam os estados úteis: retiramos { $useless } e as transições que levam até lá.
    }
say-empty-language = Nenhum estado é útil. A linguagem é vazia, e fica com um só estado, que rejeita e não tem transições.
say-class =
    { $alone ->
        [yes] { $state } não é equivalente a nenhum outro estado, por isso { $class } é uma classe à parte.
       *[no] Os estados equivalentes { $class } passam a ser um só, com a marca e as transições de { $state }.
    }
say-first-expression = A construção parte de uma expressão, por isso obtemos primeiro uma para este autómato: { $expression }
say-piece =
    Para { $part }: { $shape ->
        [empty] os estados { $start } e { $end }, sem transições.
        [symbol] uma transição de { $start } para { $end }.
        [union] { $start } tem uma transição ε para cada alternativa, e de cada uma se sai com ε para { $end }.
        [optional] a entrada é { $start } e a saída é { $end }, e com ε é possível saltar tudo.
        [concat] uma transição ε liga cada parte à seguinte, de { $start } até { $end }.
        [plus] a entrada é { $start } e a saída é { $end }, e uma transição ε volta atrás para repetir.
       *[star] a entrada é { $start } e a saída é { $end }; com ε, é possível voltar atrás para repetir, ou saltar tudo.
    }
say-thompson-end = A entrada do todo é { $start }, o estado inicial, e a saída é { $end }, o único estado de aceitação.
say-arrows = Ficamos com os estados úteis, acrescentamos um novo início { $start } e um novo fim { $end }, e escrevemos uma expressão em cada seta.
say-eliminated = Retiramos { $state }: cada caminho por ele passa a ser uma seta (entrada)(laço)*(saída), em união com a que já existia.
say-expression = Resta no máximo uma seta, que dá a expressão: { $expression }
say-productions = { $variable } representa { $state }: uma produção por transição para um estado útil, e ε se for de aceitação.
say-no-productions = Nenhum estado é útil, por isso a variável inicial { $variable } não tem produções.
say-grammar-automaton =
    Cada variável é um estado. { $left ->
        [yes] A → Bw lê w de B para A, e A → w de um novo estado inicial para A; a variável inicial é de aceitação.
       *[no] A → wB lê w de A para B, e A → w de A para um novo estado de aceitação.
    }
say-derived = { $from } ⇒ { $to }, por { $production }.
say-not-derived = A gramática não tem nenhuma derivação de { $word }.
say-built =
    { $algorithm ->
        [complement] É um AFD completo, por isso trocar aceitação e rejeição dá o complemento.
        [union] Um novo estado inicial tem uma transição ε para cada um dos dois estados iniciais.
        [concat] Os estados de aceitação do primeiro deixam de o ser, e ganham transições ε para o estado inicial do segundo.
        [star] Os estados de aceitação ganham transições ε de volta ao início, e um novo estado inicial aceita ε.
        [reverse] Invertemos as setas. O estado inicial passa a ser de aceitação, e partimos dos antigos estados de aceitação.
        [left-quotient] Partimos dos estados do primeiro a que levam as palavras do segundo.
        [right-quotient] Um estado do primeiro passa a ser de aceitação se, a partir dele, alguma palavra do segundo for aceite.
       *[half] Lidos n símbolos, cada estado sabe onde está o AFD, e de que estados dele se chega a F com n símbolos. Aceita se o AFD está em um desses.
    }
