counterexample-label = contraexemplo
counterexample-instruction = O menu permite mudar o alfabeto.
counterexample-tables-wanted =
    A resposta { $wanted ->
        [one] é uma só tabela
       *[other] são duas tabelas, separadas por uma linha ===
    }.
counterexample-has-one-accepting =
    O seu AFD mínimo { $accepting ->
        [0] não tem estados de aceitação, e basta acrescentar um inacessível
       *[other] tem um só estado de aceitação
    }. A afirmação vale para este AFD.
counterexample-needs-several-accepting = O seu AFD mínimo tem { $accepting } estados de aceitação, e nenhum AFD equivalente pode ter menos.
counterexample-swap-works = Com as marcas trocadas, este autómato aceita mesmo o complemento. A afirmação vale para ele.
counterexample-swap-fails =
    { $word } { $accepted ->
        [yes] é aceite
       *[no] é rejeitada
    } antes e depois da troca, por isso a troca não dá o complemento.
counterexample-product-works = O produto destes dois aceita mesmo a união. A afirmação vale para eles.
counterexample-product-fails = Um dos dois aceita { $word }, mas o produto não: o outro não tem caminho para ela.
