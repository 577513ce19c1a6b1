term-too-long = Isto é demasiado longo: o limite é de { $most } caracteres.
term-ends-early = Falta alguma coisa no fim.
term-missing-before = Falta alguma coisa antes de { $text }.
term-unexpected = { $text } não pode estar aqui.
term-unknown-sign = { $text } não tem significado aqui. Um símbolo pode ser escrito entre aspas: "{ $text }".
term-unknown-command = O comando \{ $name } não é conhecido aqui.
term-stray-bracket = Este parêntesis não fecha nada.
term-unclosed-bar = Esta | não foi fechada. Um comprimento escreve-se |w|.
term-exponent-missing = Depois de ^ vem um expoente, como em a^n ou a^(n+1).
term-unknown-function =
    Não há nenhuma função chamada { $name }. { $nearest ->
        [none] As funções são { $known }.
       *[other] Queria dizer { $nearest }?
    }
term-unknown-name =
    { $name } não tem significado aqui. { $nearest ->
        [none] { $known_count ->
            [0] Aqui não se pode usar nenhum nome.
           *[other] Pode usar { $known }.
        }
       *[other] Queria dizer { $nearest }?
    }
term-argument-count =
    { $name } recebe { $wanted ->
        [one] 1 argumento
       *[other] { $wanted } argumentos, separados por vírgulas
    }.
term-wanted =
    Aqui deve estar { $sort ->
        [number] um número
        [word] uma palavra
        [set] um conjunto
       *[test] um teste, por exemplo uma comparação
    }.
term-no-key = Cada linha começa por um nome e dois pontos. Os nomes são { $known }.
term-unknown-key =
    Nenhuma linha começa por { $key }. { $nearest ->
        [none] Os nomes são { $known }.
       *[other] Queria dizer { $nearest }?
    }
term-repeated-key = Já há uma linha para { $key }. Deixe só uma.
term-missing-key = Falta uma linha. Acrescente uma que comece por { $key }:
term-blank-line = Escreva alguma coisa depois de { $key }:

pattern-no-language = Uma linguagem escreve-se {"{"} padrão {"}"} ou {"{"} padrão : condição {"}"}, como em {"{"} a^i b^j : i > j {"}"}.
pattern-foreign-symbol = { $symbol } não é um símbolo aqui. O alfabeto tem { $alphabet }.
pattern-bracket-exponent = Aqui deve estar uma palavra. Um expoente com uma operação precisa de parênteses, como em a^(n+1).
pattern-no-star = Isto tem de ser uma só palavra, por isso não leva estrela. Use um expoente, como em a^n.
pattern-set-wanted = Depois de "em" vem uma expressão entre aspas, como em w em "a*b".
pattern-word-and-number = { $name } é usado como palavra e como número. Dê outro nome a um deles.
pattern-not-in-pattern = { $name } não é um símbolo, e não aparece no padrão. Todas as variáveis têm de aparecer.
