## Enunciados

instruction-build =
    { $kind ->
        [dfa] { $minimal ->
            [yes] { $complete ->
                [yes] Um AFD completo mínimo
               *[no] Um AFD mínimo (sem estado ratoeira)
            }
           *[no] { $complete ->
                [yes] Um AFD completo
               *[no] Um AFD
            }
        }
        [nfa] { $complete ->
            [yes] Um AFND completo
           *[no] Um AFND
        }
        [regex] Uma expressão
       *[grammar] Uma gramática regular
    } sobre {"{"}{ $alphabet }{"}"}{ $demands_count ->
        [0] .
       *[other] , { $demands }.
    }
instruction-no-epsilon = sem transições ε
instruction-max-states =
    com { $most ->
        [one] 1 estado
       *[other] { $most } estados
    } no máximo
instruction-max-transitions =
    com { $most ->
        [one] 1 transição
       *[other] { $most } transições
    } no máximo
instruction-max-accepting =
    com { $most ->
        [one] 1 estado de aceitação
       *[other] { $most } estados de aceitação
    } no máximo
instruction-accepts = Sim: { $words }.
instruction-rejects = Não: { $words }.
instruction-expression =
    { $repeat ->
        [yes] A união é |, e + significa uma ou mais vezes
       *[no] A união é +, e * é a estrela
    }; escreva eps para ε.
instruction-grammar = Uma variável por linha, como em S -> aS | b | eps.
instruction-steps =
    { $algorithm ->
        [delta] Escreva cada conjunto como p,q, e - para ∅.
        [closure] Escreva cada conjunto como p,q.
        [apen] Escreva cada conjunto como p,q, e - para ∅.
        [remove-epsilon] Preencha cada célula com um conjunto, como p,q, e marque os estados de aceitação.
        [subsets] O nome de cada linha é o seu conjunto, como p,q. Marque os estados de aceitação. A linha ∅ é opcional.
        [complete] O estado ratoeira pode ter qualquer nome.
        [product] O nome de cada linha é o seu par, como (p,q). Marque os estados de aceitação.
        [minimise] O nome de cada linha é a sua classe, como p,q. Marque os estados de aceitação.
        [aped] Para cada par, escreva a ronda que o marca (0, 1, …), ou = se nenhuma o marca.
       *[ateq] Para cada par, escreva a ronda que o marca (0, 1, …), ou = se nenhuma o marca. Depois responda sim ou não.
    }
instruction-words =
    { $one ->
        [yes] Uma palavra sobre {"{"}{ $alphabet }{"}"}
       *[no] Palavras sobre {"{"}{ $alphabet }{"}"}, separadas por vírgulas
    }; escreva eps para ε.
instruction-any-alphabet = O menu permite mudar o alfabeto.
instruction-proof = Escolha os passos da prova, em ordem. Alguns são falsos ou desnecessários.
instruction-choice =
    { $several ->
        [yes] Escolha todas as verdadeiras.
       *[no] Escolha uma.
    }

## Veredictos

verdict-correct = ✓ Correto.
verdict-wrong = ✗ Ainda não.
verdict-withheld = Isto é um exame, por isso o resultado não é revelado.
verdict-score = Pontuação: { $percent }%. { $reason }

finding-accepts =
    { $form ->
        [expression] A sua expressão descreve
        [grammar] A sua gramática gera
        [condition] A sua condição vale para
       *[table] O seu autómato aceita
    } { $words }, que não { $words_count ->
        [one] está
       *[other] estão
    } na linguagem.
finding-rejects =
    { $form ->
        [expression] A sua expressão não descreve
        [grammar] A sua gramática não gera
        [condition] A sua condição falha para
       *[table] O seu autómato rejeita
    } { $words }, que { $words_count ->
        [one] está
       *[other] estão
    } na linguagem.
finding-right-language = A linguagem está certa, mas falta cumprir um requisito.
finding-other-plus =
    { $repeat ->
        [yes] Estaria certa se + fosse a união. Aqui + significa uma ou mais vezes: escreva | para a união.
       *[no] Estaria certa se + significasse uma ou mais vezes. Aqui + é a união: escreva ^+ para uma ou mais vezes.
    }
finding-fewer-states = Tem { $states } estados, mas é possível com { $fewest }.
finding-fewest-states = Nenhum AFD que cumpra o enunciado tem menos estados.
finding-foreign-word = { $word } tem o símbolo { $symbol }, que não está no alfabeto.
finding-repeated-word = { $word } aparece duas vezes.
finding-not-in-language = { $word } não está na linguagem.
finding-in-language = { $word } está na linguagem, por isso não pertence a esta lista.
finding-too-few-words =
    { $list ->
        [in] Palavras da linguagem
        [out] Palavras fora da linguagem
       *[other] Palavras
    }: deu { $found }, e o enunciado pede { $wanted }.
finding-words-missing = Falta na lista pelo menos uma palavra da linguagem.
finding-one-word-wanted = Dê uma só palavra.
finding-does-not-separate =
    { $word } { $accepted ->
        [yes] está nas duas linguagens
       *[no] não está em nenhuma das linguagens
    }. Procure uma palavra que esteja só numa.
finding-indistinguishable = Nenhum sufixo distingue { $first } de { $second }: venha o que vier, ou ambas estão na linguagem ou nenhuma está.
finding-tables-wanted =
    A resposta { $wanted ->
        [one] é uma só tabela
       *[other] são duas tabelas, separadas por uma linha ===
    }.
finding-has-one-accepting =
    O seu AFD mínimo { $accepting ->
        [0] não tem estados de aceitação, e basta acrescentar um inacessível
       *[other] tem um só estado de aceitação
    }. A afirmação vale para este AFD.
finding-needs-several-accepting = O seu AFD mínimo tem { $accepting } estados de aceitação, e nenhum AFD equivalente pode ter menos.
finding-swap-works = Com as marcas trocadas, este autómato aceita mesmo o complemento. A afirmação vale para ele.
finding-swap-fails =
    { $word } { $accepted ->
        [yes] é aceite
       *[no] é rejeitada
    } antes e depois da troca, por isso a troca não dá o complemento.
finding-product-works = O produto destes dois aceita mesmo a união. A afirmação vale para eles.
finding-product-fails = Um dos dois aceita { $word }, mas o produto não: o outro não tem caminho para ela.
finding-nothing-picked = Não escolheu nada.
finding-unknown-pick = { $pick } não está na lista.
finding-repeated-pick = Escolheu { $pick } duas vezes.
finding-false-step = O passo { $step } é falso. { $why }
finding-needless-step = O passo { $step } é desnecessário. { $why }
finding-step-too-early = O passo { $step } vem cedo demais: depende de um passo que está depois dele.
finding-step-unsupported = O passo { $step } depende de um passo que ficou de fora.
finding-proof-unfinished = Até aqui está tudo certo, mas a prova ainda não terminou.
finding-wrong-option = A opção ({ $option }) não está certa. { $why }
finding-right-option = ({ $option }) { $why }
finding-option-missing = O que escolheu é verdade, mas há mais.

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
score-sound-steps =
    { $steps ->
        [0] Falha logo no primeiro passo.
        [one] O primeiro passo está certo.
       *[other] Os primeiros { $steps } passos estão certos.
    }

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
