example-label = exemplo
example-objects =
    { $names_count ->
        [one] { $form ->
            [regex] uma expressão
            [dfa] um AFD
            [nfa] um AFND ou AFNDε
            [grammar] uma gramática regular
           *[word] uma palavra
        }
       *[other] { $form ->
            [regex] expressões
            [dfa] AFDs
            [nfa] AFNDs, com ou sem ε,
            [grammar] gramáticas regulares
           *[word] palavras
        }
    } { $names }
example-instruction = Dê { $objects }, sobre { $alphabet }, de modo a cumprir:
example-goal =
    { $only ->
        [yes] { $goal }
       *[no] ({ $number }) { $goal }
    }{ $last ->
        [yes] {"."}
       *[no] ;
    }
example-function =
    { $name ->
        [min] min(X) é o AFD mínimo de X, sem estado ratoeira.
        [swap] swap(X) é X com os estados de aceitação trocados com os outros.
        [reverse] reverse(X) tem as palavras de X ao contrário.
        [half] half(X) tem as primeiras metades das palavras de X de comprimento par.
        [left_quotient] left_quotient(X, Y) é {"{"}w : yw ∈ X para algum y ∈ Y{"}"}.
        [right_quotient] right_quotient(X, Y) é {"{"}w : wy ∈ X para algum y ∈ Y{"}"}.
       *[product] product(X, Y) executa os dois em pares de estados, e aceita onde algum aceita.
    }
example-missing =
    Ainda falta { $name }.{ $is_word ->
        [yes] {" "}A palavra vazia é ε ou eps.
       *[no] {""}
    }
example-too-many-parts = Este objeto está a mais. A resposta é { $names }, com uma linha === entre dois objetos.
example-about = Em { $name }: { $remark }
example-read-as = { $name } foi lida como { $text }.
example-fails =
    { $only ->
        [yes] A condição
       *[no] A condição { $number }
    } falha: { $fact }.
example-met =
    { $count ->
        [one] A condição é cumprida.
       *[other] Todas as condições são cumpridas.
    }
example-shown =
    { $only ->
        [yes] Com efeito,
       *[no] Na condição { $number },
    } { $fact }.
example-goals-met = Condições cumpridas: { $met } de { $all }.
example-trivial = Dá apenas ∅, Σ* ou a palavra vazia.

## A goal in words

goal-and = { $first } e { $second }
goal-or = { $first } ou { $second }
goal-bracketed = ({ $inner })
goal-same-language =
    { $left } e { $right } { $holds ->
        [yes] têm as mesmas palavras
       *[no] diferem em alguma palavra
    }
goal-same-word =
    { $left } e { $right } são { $holds ->
        [yes] a mesma palavra
       *[no] palavras diferentes
    }
goal-subset =
    { $holds ->
        [yes] todas as palavras de { $left } estão em { $right }
       *[no] alguma palavra de { $left } não está em { $right }
    }
goal-member =
    { $word } { $holds ->
        [yes] está
       *[no] não está
    } em { $language }
goal-has =
    { $of } { $holds ->
        [yes] { $property ->
            [empty] não tem palavras
            [finite] tem um número finito de palavras
            [complete] é completo
           *[deterministic] é determinístico
        }
       *[no] { $property ->
            [empty] tem alguma palavra
            [finite] tem infinitas palavras
            [complete] não é completo
           *[deterministic] não é determinístico
        }
    }
goal-compare =
    { $left } { $relation ->
        [less] é menor do que { $right }
        [at-most] é no máximo { $right }
        [greater] é maior do que { $right }
        [at-least] é pelo menos { $right }
        [not-equal] não é { $right }
       *[equal] é { $right }
    }
goal-number = { $digits }
goal-states = o número de estados de { $of }
goal-accepting = o número de estados de aceitação de { $of }
goal-length = o comprimento de { $of }
goal-arithmetic =
    { $left } { $operator ->
        [plus] mais
        [minus] menos
        [times] vezes
       *[modulo] módulo
    } { $right }
goal-in-one = { $word } está em { $inside } mas não em { $outside }
goal-is = { $quantity } é { $digits }
goal-cell =
    em { $of }, { $state } { $property ->
        [complete] não tem transição com { $label }
       *[deterministic] { $epsilon ->
            [yes] tem uma transição ε
           *[no] tem mais de uma transição com { $label }
        }
    }

## An author's goals

example-language-wanted = Aqui deve estar uma linguagem ou um autómato.
example-automaton-wanted = { $name } não tem estados próprios. Escreva min({ $name }) para o seu AFD mínimo.
example-not-a-word = { $text } tem um símbolo que não está no alfabeto.
pack-object-count = Um exemplo tem de 1 a { $most } objetos.
pack-object-name = { $name } não serve como nome de um objeto. Use letras e algarismos que não sejam de um autómato dado, de outro objeto ou de uma palavra reservada.
pack-no-goal = Um exemplo precisa de pelo menos uma condição em goal.
pack-goal = Na condição { $text }: { $cause }
