construction-label = construção
construction-operand =
    um { $class ->
        [dfa] AFD completo
        [partial] AFD (talvez parcial)
        [nfa] AFND
       *[enfa] AFNDε
    } qualquer A{ $digit } = (Q{ $digit }, Σ, δ{ $digit }, s{ $digit }, F{ $digit })
construction-takes = Parta de { $operands }, com Σ = { $alphabet }.
construction-gives =
    { $deterministic ->
        [yes] { $complete ->
            [yes] Construa um AFD completo.
           *[no] Construa um AFD.
        }
       *[no] Pode usar transições ε e vários estados iniciais.
    }
construction-no-epsilon = Pode usar vários estados iniciais, mas nenhuma transição ε.
construction-most-accepting =
    Pode haver, no máximo, { $most ->
        [one] um estado de aceitação
       *[other] { $most } estados de aceitação
    }.
construction-placeholder =
    p. ex. { $section ->
        [start] s{ $digit }
        [move] { $sets ->
            [yes] p, c -> q para q em δ{ $digit }(p, c)
           *[no] p, c -> δ{ $digit }(p, c)
        }
       *[accept] p se p em F{ $digit }
    }
construction-reference =
    Parte de { $operands }. Estas linhas copiam A{ $digit }:
    {"  "}start:  s{ $digit }
    {"  "}move:   { $sets ->
        [yes] p, c -> q para q em δ{ $digit }(p, c)
       *[no] p, c -> δ{ $digit }(p, c)
    }
    {"  "}accept: p se p em F{ $digit }
    Cada linha pode aparecer várias vezes, e acabar com para x em CONJUNTO e depois se TESTE. Os seus estados são os acessíveis. Uma linha é ignorada onde o padrão não encaixa ou δ não tem transição. Escreva delta, Sigma e eps para δ, Σ e ε.
    {""}
    ESTADOS E TRANSIÇÕES
    {"  "}p  c  a  S          variáveis, para qualquer estado ou símbolo; a também
    {"  "}"a"  "novo"  0      constantes: um símbolo, ou uma etiqueta sua
    {"  "}(p, 0)  {"{"}p, q{"}"}      um par e um conjunto; os tuplos podem ser maiores
    {"  "}p, eps -> q         uma transição ε
    CONJUNTOS
    {"  "}{"{"}x para p em S se TESTE{"}"}  e ainda {"{"}{"}"}, união, interseção, diferença
    {"  "}alcance(p)  fecho(p)      estados a que se chega por tudo; só por ε
    TESTES
    {"  "}==  !=  em  não em  e  ou  não  definido(δ{ $digit }(p, c))
    {"  "}x se TESTE senão y  um de dois valores; os números têm + - * / % < >

## The live reading

construction-makes =
    A partir da amostra { $automata }, isto dá { $states ->
        [one] 1 estado
       *[other] { $states } estados
    }{ $states_in ->
        [none] {""}
       *[other] , em { $states_in }
    }.
construction-not-started = Diga onde começar, e verá o que constrói a partir da amostra.
construction-symbol-as-variable = O seu { $name } é uma variável, que vale qualquer coisa. O símbolo é "{ $name }", entre aspas.

## Reading an answer

construction-unbound = { $name } não tem valor aqui. Dê-lhe um com para { $name } em …, ou escreva "{ $name }" se for o nome de um estado.
construction-unbound-symbol = { $name } é uma variável sem valor aqui. O símbolo é "{ $name }", entre aspas.
construction-no-such-part = Nada se chama { $name }. As partes dadas são { $parts }.
construction-not-a-variable = { $name } já tem significado. Escolha outro nome para a variável.
construction-not-a-move = Uma transição tem a forma: estado, símbolo -> estado.
construction-not-a-state = Indique primeiro o estado, e depois o teste: p se …
construction-not-understood = Isto não é um estado, um conjunto nem um teste. Falta uma vírgula, ou uma palavra como em?
construction-too-many-loops = Uma linha ou um conjunto pode ter, no máximo, { $most } ciclos e testes.
construction-mistyped = Aqui deve estar { $wanted }, mas isto é { $found }.
construction-delta-of-set =
    { $delta } recebe um só estado, mas isto { $deterministic ->
        [yes] é um conjunto. Percorra os seus elementos, com para p em …
       *[no] pode ser um conjunto. Num AFND, { $delta } dá um conjunto: percorra-o com para q em { $delta }(p, c).
    }
construction-never-fits = Este padrão nunca encaixa: o que encontra está em { $values_in }.
construction-set-as-pattern = { $set } é um conjunto, e nenhum dos seus estados é. Para os elementos, escreva p se p em { $set }.
construction-never-equal =
    Estes nunca são iguais: um está em { $left_in } e o outro em { $right_in }.{ $has_set ->
        [yes] {" "}Um conjunto é um só valor. Para cada um dos seus elementos, escreva q para q em …
       *[no] {""}
    }
construction-never-member = Estes nunca coincidem: um lado tem valores em { $left_in } e o outro em { $right_in }.
construction-too-many-states = A partir de um autómato pequeno, isto dá mais de { $most } estados, que é o limite. Haverá uma transição que aumenta sempre o estado? Uma variável encaixa em qualquer estado seu, mesmo num par, a não ser que um teste como p em Q a limite.
construction-too-much-work = Executar isto leva mais passos do que o limite permite. Use menos ciclos, ou estados menores.
sort-state = um estado de { $automaton }
sort-symbol = um símbolo de Σ
sort-constant = uma constante sua
sort-number = um número
sort-test = um teste
sort-tuple = um tuplo
sort-set = um conjunto

## The verdict

construction-tried =
    Funciona para { $every ->
        [0] { $others } casos
       *[other] todos os { $automata ->
            [one] autómatos
           *[other] pares de autómatos
        } com { $every ->
            [one] 1 estado
           *[other] até { $every } estados
        }, e para mais { $others }
    } com até { $largest } estados. É um teste, e não uma prova para todos.
construction-wrong-word =
    O que constrói a partir de { $automata } { $accepted ->
        [yes] aceita { $word }, que devia rejeitar
       *[no] rejeita { $word }, que devia aceitar
    }.
construction-breaks-requirement = O que constrói a partir de { $automata } não é do tipo pedido.
construction-initial-states =
    { $count ->
        [0] Não tem estado inicial.
       *[other] Tem { $count } estados iniciais, e um AFD tem só um.
    }
construction-language = Aqui, { $name } aceita { $expression }.
construction-parts =
    { $name } começa em { $initial }, com F{ $digit } = { $accepting } e { $moves_count ->
        [0] sem transições
        [one] a transição { $moves }
       *[other] as transições { $moves }
    }.
score-nothing-built = O que constrói não aceita nada, aceita tudo, ou aceita o mesmo que o autómato dado.
score-one-section =
    Das três partes, só { $section ->
        [start] start
        [move] move
       *[accept] accept
    } parece precisar de correção.
score-automata = Acerta em { $percent }% de uma amostra de autómatos cuja resposta dá trabalho.

## As a proof

construction-proof-given = Tome { $operands }. Construa assim um autómato B sobre Σ.
construction-proof-section =
    { $section ->
        [start] Estados iniciais
        [move] Transições
       *[accept] Estados de aceitação
    }:  { $lines }
construction-proof-finite =
    Os seus estados são os acessíveis{ $states_in ->
        [none] {""}
       *[other] , e estão em { $states_in }
    }. Foi testado, e não provado, que B aceita a linguagem pedida. Para acabar a prova, mostre por indução numa palavra w em que estados fica B depois de ler w.

pack-takes-one-or-two = Uma construção recebe um ou dois autómatos.
pack-construction-alphabet = Uma construção precisa de um alfabeto com 1 a { $most } símbolos.
