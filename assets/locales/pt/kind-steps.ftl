steps-label = passos
steps-instruction =
    { $algorithm ->
        [delta] Escreva cada conjunto como p,q, e - para ∅.
        [closure] Escreva cada conjunto como p,q.
        [apen] Escreva cada conjunto como p,q, e - para ∅.
        [remove-epsilon] Preencha cada célula com um conjunto, como p,q, e marque os estados de aceitação.
        [subsets] O nome de cada linha é o seu conjunto, como p,q. Marque os estados de aceitação. A linha ∅ é opcional.
        [complete] O estado ratoeira pode ter qualquer nome.
        [product] O nome de cada linha é o seu par, como (p,q). Marque os estados de aceitação.
        [minimise] O nome de cada linha é a sua classe, como p,q. Marque os estados de aceitação.
        [aped] { $rounds ->
            [yes] Para cada par, escreva a ronda que o marca (0, 1, …), ou = se nenhuma o marca.
           *[no] Para cada par, escreva X se for marcado, ou = se não for.
        }
       *[ateq] { $rounds ->
            [yes] Para cada par, escreva a ronda que o marca (0, 1, …), ou = se nenhuma o marca.
           *[no] Para cada par, escreva X se for marcado, ou = se não for.
        } Depois responda sim ou não.
    }
mistake-blank = Falta preencher { $field }.
mistake-unknown-state = Em { $field }, { $name } não é um estado.
mistake-set =
    { $lacks ->
        [yes] Falta um estado
       *[no] Há um estado a mais
    } no conjunto de { $field }.
mistake-not-a-round = Em { $field }, escreva o número de uma ronda ou X, ou =.
mistake-pair =
    { $field } { $marked ->
        [no] deve ser marcado
       *[yes] { $should ->
            [yes] está marcado na ronda errada
           *[no] deve ficar sem marca
        }
    }.
mistake-only-rounds-left = As marcas estão certas, mas o exercício também pede as rondas.
mistake-rounds-wanted = No lugar de cada X, escreva a ronda que marca o par (0, 1, …).
mistake-not-an-answer = Em "{ $field }", escreva sim ou não.
mistake-answer = A resposta a "{ $field }" está errada.
mistake-initial = A linha inicial não é a certa.
mistake-cell =
    A célula de { $state } com { $symbol } { $empty ->
        [yes] não deve ficar vazia
       *[no] está errada
    }.
mistake-mark = A marca de aceitação de { $state } está errada.
mistake-stray-row = A linha { $state } não pertence à tabela.
mistake-twin-rows = As linhas { $first } e { $second } representam o mesmo estado.
mistake-row-missing = Falta uma linha.
mistake-stray-column = A tabela não deve ter transições com { $symbol }.
mistake-field-rule =
    { $algorithm ->
        [delta] { $key ->
            [X] Comece pelo fecho do estado inicial; depois siga todas as transições com o símbolo seguinte, e tome de novo o fecho.
            [Y] Tire o primeiro símbolo da palavra, e continue de todos os estados a que ele pode levar.
           *[accepted] Uma palavra é aceite se o último conjunto tem um estado de aceitação.
        }
        [closure] Um fecho tem o próprio estado e tudo o que as transições ε alcançam a partir dele, em qualquer número de passos.
        [apen] { $key ->
            [accessible] São acessíveis os estados alcançados a partir do inicial, incluindo ele próprio.
            [productive] Procure para trás a partir dos estados de aceitação, que também contam.
            [useful] Um estado útil é acessível e produtivo.
           *[useless] São inúteis todos os estados que não são úteis.
        }
       *[aped] { $key ->
            [equivalent] São equivalentes exatamente quando o par de estados iniciais fica sem marca.
           *[pair] Ronda 0: só um é de aceitação, só um é produtivo, ou só um tem certa transição e ela leva a um estado produtivo. Depois: um símbolo leva a um par marcado na ronda anterior.
        }
    }
mistake-cell-rule =
    { $algorithm ->
        [remove-epsilon] δ′(q, a) = fecho(δ(fecho(q), a)): tome o fecho antes e depois da transição.
        [subsets] Junte as transições de todos os estados do conjunto da linha, e, se houver transições ε, tome o fecho.
        [complete] As transições dadas ficam. As que faltam vão para o estado ratoeira, que fica em si mesmo com todos os símbolos.
        [product] Cada lado do par faz a sua transição: (δ₁(p, a), δ₂(q, a)).
       *[minimise] Uma classe vai para a classe do destino dos seus membros, e as transições para estados inúteis desaparecem.
    }
mistake-mark-rule =
    { $algorithm ->
        [remove-epsilon] Um estado é de aceitação se o seu fecho tem um estado de aceitação.
        [subsets] Um conjunto é de aceitação se tem um estado de aceitação.
        [complete] As marcas dadas ficam, e o estado ratoeira rejeita.
        [product] Um par aceita por ambos os estados em ∩, por qualquer um em ∪, e pelo primeiro sem o segundo em ∖.
       *[minimise] Uma classe é de aceitação se os seus membros o são.
    }
mistake-row-rule =
    { $algorithm ->
        [remove-epsilon] Os estados, e o inicial, ficam como estão.
        [subsets] Comece pelo fecho-ε do estado inicial, e dê uma linha a cada conjunto que aparece numa célula.
        [complete] Os estados dados ficam, com um só estado ratoeira a mais.
        [product] Comece pelo par de estados iniciais, e dê uma linha a cada par que aparece numa célula.
       *[minimise] Retire os estados inúteis. Cada linha é uma classe de estados equivalentes, e a do estado inicial é a inicial.
    }

pack-dfa-wanted =
    Este algoritmo precisa de { $complete ->
        [yes] AFD completos
       *[no] um AFD
    } em given.
pack-already-complete = O AFD dado já é completo.
