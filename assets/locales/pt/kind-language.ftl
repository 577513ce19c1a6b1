language-dfa-label = AFD
language-nfa-label = AFND
language-regex-label = expressão
language-grammar-label = gramática
language-build =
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
language-no-epsilon = sem transições ε
language-max-states =
    com { $most ->
        [one] 1 estado
       *[other] { $most } estados
    } no máximo
language-max-transitions =
    com { $most ->
        [one] 1 transição
       *[other] { $most } transições
    } no máximo
language-max-accepting =
    com { $most ->
        [one] 1 estado de aceitação
       *[other] { $most } estados de aceitação
    } no máximo
language-examples-inside = Sim: { $words }.
language-examples-outside = Não: { $words }.
language-expression-syntax =
    { $repeat ->
        [yes] A união é |, e + significa uma ou mais vezes
       *[no] A união é +, e * é a estrela
    }; escreva eps para ε.
language-grammar-syntax = Uma variável por linha, como em S -> aS | b | eps.
language-accepts =
    { $form ->
        [expression] A sua expressão descreve
        [grammar] A sua gramática gera
        [condition] A sua condição vale para
       *[table] O seu autómato aceita
    } { $words }, que não { $words_count ->
        [one] está
       *[other] estão
    } na linguagem.
language-rejects =
    { $form ->
        [expression] A sua expressão não descreve
        [grammar] A sua gramática não gera
        [condition] A sua condição falha para
       *[table] O seu autómato rejeita
    } { $words }, que { $words_count ->
        [one] está
       *[other] estão
    } na linguagem.
language-foreign-score = Esse sinal conta aqui como mais um símbolo.
language-read-as = Foi lida como { $text }.
language-meanings-syntax = Dê a cada estado o seu significado, como conta({ $symbol }) é par ou termina_com({ $symbol }).
language-empty-word-either = A palavra vazia pode estar ou não na linguagem.
language-expression-score = Uma seta com uma expressão faz o trabalho do autómato.
language-right-language = A linguagem está certa, mas falta cumprir um requisito.
language-other-plus =
    { $repeat ->
        [yes] Estaria certa se + fosse a união. Aqui + significa uma ou mais vezes: escreva | para a união.
       *[no] Estaria certa se + significasse uma ou mais vezes. Aqui + é a união: escreva ^+ para uma ou mais vezes.
    }
language-fewer-states = Tem { $states } estados, mas é possível com { $fewest }.
language-fewest-states = Nenhum AFD que cumpra o enunciado tem menos estados.

pack-contradiction =
    O exemplo { $word } contradiz a referência, que o { $accepted ->
        [yes] aceita
       *[no] rejeita
    }.
pack-unmeetable = Nenhuma resposta cumpre estes requisitos: onde eles põem um limite, qualquer AFD da linguagem precisa de { $needed }.
