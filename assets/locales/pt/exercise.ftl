## Veredictos

verdict-correct = ✓ Correto.
verdict-wrong = ✗ Ainda não.
verdict-withheld = Isto é um exame, por isso o resultado não é revelado.
verdict-score = Pontuação: { $percent }%. { $reason }

picks-nothing = Não escolheu nada.
picks-unknown = { $pick } não está na lista.
picks-repeated = Escolheu { $pick } duas vezes.

violation-wrong-form =
    Isto é { $given ->
        [expression] uma expressão
        [grammar] uma gramática
        [condition] uma condição
       *[table] um autómato
    }, e o enunciado pede { $wanted ->
        [expression] uma expressão
        [grammar] uma gramática
       *[table] um autómato
    }.
violation-not-deterministic =
    Não é determinístico: { $state } tem { $epsilon ->
        [yes] uma transição ε
       *[no] mais de uma transição com { $symbol }
    }.
violation-not-complete = Não é completo: { $state } não tem transição com { $symbol }.
violation-not-minimal = Não é mínimo: há um AFD com menos de { $states } estados que aceita as mesmas palavras.
violation-too-many-states = Tem { $found } estados, e o limite é { $most }.
violation-too-many-transitions = Tem { $found } transições, e o limite é { $most }.
violation-too-many-accepting = Tem { $found } estados de aceitação, e o limite é { $most }.
violation-has-epsilon = { $state } tem uma transição ε, o que não é permitido.
violation-not-regular = { $why }
violation-no-meaning = { $state } ainda não tem significado.
violation-foreign-symbol = Usa o símbolo { $symbol }, que não está no alfabeto.

## Diagnóstico

misreading-empty-word =
    Só erra na palavra vazia, que deve { $accepted ->
        [yes] ser rejeitada
       *[no] ser aceite
    }.
misreading-complement = Isto é o complemento: tem exatamente as palavras que não deveria ter.
misreading-reverse = Isto é a linguagem lida ao contrário: tem o reverso de cada palavra que deveria ter.
misreading-clause = A sua resposta trata das palavras que { $answer }, mas o enunciado fala das que { $task }.
misreading-dropped = A sua resposta ignora a parte do enunciado sobre as palavras que { $task }.
misreading-connective =
    { $both ->
        [yes] Para a sua resposta basta uma das condições, mas o enunciado pede todas.
       *[no] A sua resposta exige todas as condições, mas para o enunciado basta uma.
    }

insight-confused =
    { $inside } e { $outside } acabam ambas em { $state }, mas { $bare ->
        [yes] só { $inside } está na linguagem
       *[no] junte { $suffix } a cada uma e só a primeira, { $whole }, está na linguagem
    }: precisam de estados diferentes.
insight-falls-off =
    { $inside } e { $outside } ficam ambas sem transição, mas { $bare ->
        [yes] { $inside } está na linguagem
       *[no] junte { $suffix } a cada uma e só a primeira, { $whole }, está na linguagem
    }. A leitura de { $inside } termina em { $state }, que não tem transição com { $symbol }.
insight-wrong-mark =
    { $word } acaba em { $state }, e { $accepts ->
        [yes] nenhuma palavra que acaba aí está na linguagem: { $state } não deve ser de aceitação
       *[no] todas as palavras que acabam aí estão na linguagem: { $state } deve ser de aceitação
    }.
insight-missing-move =
    { $word } está na linguagem, mas para em { $state }, que não tem transição com { $symbol }. { $new_state ->
        [yes] { $spare ->
            [yes] Essa transição precisa de um estado a que nenhuma palavra chega ainda.
           *[no] Essa transição precisa de um estado novo.
        }
       *[no] A transição pode ir para um estado que já existe.
    }
insight-accepting-path = Este caminho aceita { $word }, e nenhum deveria aceitar: { $path }
insight-paths-die = Com { $word }, os últimos caminhos morrem depois de ler { $read }: de { $states } não há transição com { $symbol }.
insight-paths-end = Os caminhos que leem { $word } até o fim acabam em { $states }, onde nenhum estado é de aceitação.
insight-row =
    { $edits ->
        [one] Basta uma alteração, e ela está
       *[other] Bastam duas alterações, e uma está
    } na linha de { $state }.
insight-cell = Mude a transição de { $state } com { $symbol }.
insight-mark = Mude a marca de aceitação de { $state }.
insight-initial =
    { $edits ->
        [one] Basta uma alteração:
       *[other] Bastam duas alterações, e uma é
    } começar em outro estado.

score-right = A resposta está certa.
score-withheld = O resultado não é revelado.
score-all-or-nothing = Aqui só uma resposta certa vale pontos.
score-copied = O que tem de certo já estava no enunciado.
score-trivial =
    { $everything ->
        [yes] Aceita todas as palavras
       *[no] Não aceita nenhuma palavra
    }.
score-requirement = A linguagem está certa, mas falta cumprir um requisito.
score-repair =
    Está a { $edits ->
        [one] uma alteração
       *[other] duas alterações
    } de uma resposta certa.
score-misread = Resolve um enunciado um pouco diferente.
score-overlap = A sua linguagem e a do enunciado coincidem em { $percent }%, comprimento a comprimento.
score-unmeasured = É grande demais para medir a distância a uma resposta certa.
score-also-requirement = { $reason } Falta também cumprir um requisito.
score-parts = Partes certas: { $right } de { $all }.

## Condições: cada uma completa a frase "as palavras que …"

phrase-and = { $first } e { $second }
phrase-or = { $first }, ou que { $second }
phrase-bracketed = ({ $inner })
phrase-starts =
    { $not ->
        [yes] não começam
       *[no] começam
    } com { $word }
phrase-ends =
    { $not ->
        [yes] não terminam
       *[no] terminam
    } em { $word }
phrase-contains =
    { $not ->
        [yes] não contêm
       *[no] contêm
    } { $word }
phrase-subsequence =
    { $not ->
        [yes] não têm
       *[no] têm
    } { $word } como subsequência
phrase-anything =
    { $not ->
        [yes] não existem
       *[no] podem ser quaisquer
    }
phrase-matches =
    { $not ->
        [yes] não são
       *[no] são
    } da forma { $expression }
phrase-at =
    { $not ->
        [yes] não têm
       *[no] têm
    } { $equal ->
        [yes] o símbolo { $symbol }
       *[no] um símbolo diferente de { $symbol }
    } na { $position ->
        [1] primeira posição
        [2] segunda posição
        [3] terceira posição
       *[other] posição { $position }
    }{ $from_end ->
        [yes] {" "}a partir do fim
       *[no] {""}
    }
phrase-length =
    { $not ->
        [yes] não têm
       *[no] têm
    } { $amount } { $count ->
        [one] símbolo
       *[other] símbolos
    }
phrase-count =
    { $not ->
        [yes] não têm
       *[no] têm
    } { $amount } { $count ->
        [one] ocorrência
       *[other] ocorrências
    } de { $word }
phrase-length-parity =
    têm comprimento { $even ->
        [yes] par
       *[no] ímpar
    }
phrase-count-parity =
    têm um número { $even ->
        [yes] par
       *[no] ímpar
    } de ocorrências de { $word }
phrase-value =
    { $not ->
        [yes] não representam
       *[no] representam
    }, na base { $base }, um número { $relation ->
        [equal] igual a
        [not-equal] diferente de
        [less] menor que
        [at-most] menor ou igual a
        [greater] maior que
       *[at-least] maior ou igual a
    } { $number }
phrase-remainder =
    { $not ->
        [yes] não têm
       *[no] têm
    } { $measure } que { $remainder }
amount-compared =
    { $relation ->
        [equal] exatamente
        [less] menos de
        [at-most] no máximo
        [greater] mais de
       *[at-least] pelo menos
    } { $number }
quantity-length = um comprimento
quantity-count = um número de ocorrências de { $word }
quantity-value = um valor na base { $base }
remainder-even = é par
remainder-odd = é ímpar
remainder-multiple =
    { $not ->
        [yes] não é
       *[no] é
    } múltiplo de { $modulus }
remainder-leaves =
    dá resto { $relation ->
        [equal] igual a
        [not-equal] diferente de
        [less] menor que
        [at-most] menor ou igual a
        [greater] maior que
       *[at-least] maior ou igual a
    } { $number } na divisão por { $modulus }

## Treino

practice-pack = Treino
practice-title =
    Nível { $level }: { $topic ->
        [start] o início das palavras
        [end] o fim das palavras
        [factor] subpalavras
        [counting] contagens
        [remainder] restos
        [determinise] determinizar
        [minimise] minimizar
       *[expression] escrever uma expressão
    }
practice-describe =
    { $kind ->
        [regex] Escreva uma expressão para
       *[dfa] Construa um AFD que aceite
    } as palavras que { $phrase }.{ $overlaps ->
        [yes] {" "}As ocorrências podem ficar sobrepostas.
       *[no] {""}
    }
practice-determinise = Construa um AFD que aceite as mesmas palavras que N.
practice-minimise = Construa o menor AFD que aceita as mesmas palavras que A.
practice-hint =
    { $topic ->
        [start] Os primeiros símbolos decidem uma questão de vez. Dê um estado a cada passo até lá.
        [end] Cada estado lembra quanto da terminação acabou de ser lido. Pense em que estado fica depois de um símbolo errado.
        [factor] Cada estado lembra quanto da subpalavra acabou de ser lido. Depois de encontrada, fica encontrada.
        [counting] Conte com estados, e pare de contar quando a resposta já não puder mudar.
        [remainder] Só o resto importa, por isso os estados andam em círculo.
        [determinise] Cada estado é um conjunto de estados de N. Comece por tudo o que o estado inicial alcança sem ler nada.
        [minimise] Retire os estados inúteis e depois junte os que nenhuma palavra distingue.
       *[expression] Esboce uma palavra típica da esquerda para a direita: que partes são fixas, e quais podem ser repetidas?
    }
