regularity-label = regularidade
regularity-language = L = { $language }, sobre {"{"}{ $alphabet }{"}"}.
regularity-instruction =
    { $method ->
        [fooling] Mostre que L não é regular: dê um prefixo para cada n, e um sufixo que distinga o prefixo i do prefixo j sempre que i < j.
        [pumping] Mostre que L não é regular: dê uma palavra de L para cada p, e quantas cópias de y a tiram de L, qualquer que seja a divisão.
        [either] Mostre que L não é regular, com prefixos distinguíveis (prefix e suffix) ou por bombeamento (word e pump).
       *[decide] Se L for regular, dê uma expressão ou uma tabela. Se não, dê prefixos distinguíveis (prefix e suffix) ou bombeie uma palavra (word e pump).
    }
regularity-placeholder =
    { $key ->
        [prefix] o prefixo, que depende de n, como b^n a
        [suffix] o sufixo, que pode depender de i e de j
        [word] a palavra, que depende de p, como b^(p+1) a
        [pump] o número de cópias de y, como 3
       *[regex] se for regular, uma expressão como (a+b)*a
    }
regularity-reference =
    { $first }{ $second }{ $third }PALAVRAS E NÚMEROS
    {"  "}a^n b  (ab)^n      repete um símbolo, ou o que está entre parênteses
    {"  "}a^(2n+1)           um expoente com uma operação precisa de parênteses
    {"  "}+ - * / % ^ !      / arredonda para baixo, % é o resto, ! o fatorial
    {"  "}min max abs mdc    e próximo_primo(n), o menor primo acima de n
    {"  "}from: 3            uma linha que começa a demonstração em 3, e não em 1
    Também pode escrever prefixo, sufixo, palavra, bombear e desde.
regularity-regular-reference =
    { $is_allowed ->
        [yes] SE FOR REGULAR
            {"  "}regex: (a+b)*a     uma expressão para L; ou escreva antes uma tabela
            {""}
            {""}
       *[no] {""}
    }
regularity-fooling-reference =
    { $is_allowed ->
        [yes] PREFIXOS DISTINGUÍVEIS, aqui para {"{"} c^n d^n {"}"}
            {"  "}prefix: c^n        uma palavra para cada n = 1, 2, 3, …
            {"  "}suffix: d^i        para quaisquer i < j, só um dos prefixos i e j fica em L com isto a seguir; pode usar i e j
            {""}
            {""}
       *[no] {""}
    }
regularity-pumping-reference =
    { $is_allowed ->
        [yes] BOMBEAMENTO, aqui para {"{"} c^n d^n {"}"}
            {"  "}word: c^p d^p      para cada p, uma palavra de L com pelo menos p símbolos
            {"  "}pump: 2            em qualquer divisão xyz com |xy| ≤ p e |y| ≥ 1, tantas cópias de y saem de L; pode usar p, |y| e |w|
            {""}
            {""}
       *[no] {""}
    }

## Reading an answer

regularity-other-method =
    { $method ->
        [fooling] Este exercício pede prefixos distinguíveis, com as linhas prefix e suffix.
       *[pumping] Este exercício pede bombeamento, com as linhas word e pump.
    }
regularity-two-answers = Esta linha começa uma segunda resposta. Fique só com uma, e deixe as outras linhas em branco.
regularity-unbegun =
    { $method ->
        [fooling] Preencha as linhas prefix e suffix.
        [pumping] Preencha as linhas word e pump.
        [either] Preencha as linhas prefix e suffix, ou as linhas word e pump.
       *[decide] Preencha a linha regex, ou as linhas prefix e suffix, ou as linhas word e pump.
    }
regularity-bad-from = O início é um número de 0 a { $most }.
regularity-too-large = As palavras ou os números crescem depressa demais para verificar casos suficientes dentro do limite, por isso não há veredicto. Experimente expoentes menores.
regularity-reads-nothing =
    { $method ->
        [fooling] Preencha as duas linhas.
        [pumping] Preencha as duas linhas.
        [either] Preencha as duas primeiras linhas ou as duas últimas.
       *[decide] Preencha regex, ou prefix e suffix, ou word e pump.
    }
regularity-reads-next = Agora preencha { $key }.
regularity-reads-prefixes = A partir de { $name } = { $from }, os seus prefixos são { $prefixes }, …
regularity-reads-pair = Para i = { $i } e j = { $j } o seu sufixo é { $suffix }, o que dá { $words }.
regularity-reads-word = Para { $at } a sua palavra é { $word }.
regularity-reads-split = Se x = { $x }, y = { $y } e z = { $z }, então x y^{ $times } z é { $pumped }.
regularity-reads-regular =
    A sua resposta diz que L é regular, e { $words_count ->
        [0] que é vazia
       *[other] que as primeiras palavras são { $words }
    }.
regularity-reads-no-value =
    Para { $at } { $is_large ->
        [yes] isto é grande demais para calcular
       *[no] há um expoente negativo, ou uma divisão por zero
    }.

## Verdicts

regularity-is-regular = L é regular, e a sua resposta descreve exatamente as palavras de L.
regularity-fooling-proved = O seu sufixo distingue os prefixos para quaisquer { $from } ≤ i < j. Isto foi decidido para todos os casos.
regularity-fooling-tried = O seu sufixo distingue os prefixos para quaisquer i < j de { $from } até { $most }. Os maiores não foram todos testados.
regularity-pumping-proved = Para qualquer { $name } ≥ { $from } e qualquer divisão, a palavra bombeada sai de L. Isto foi decidido para todos os casos.
regularity-pumping-tried = A palavra bombeada sai de L para qualquer divisão e qualquer { $name } até { $most }. Os maiores não foram todos testados.
regularity-no-words = Para i = { $i } e j = { $j } há um expoente negativo, ou uma divisão por zero.
regularity-same-prefix = Para i = { $i } e j = { $j } os dois prefixos são { $prefix }, e nenhum sufixo distingue uma palavra de si mesma.
regularity-alike =
    Para i = { $i } e j = { $j }, o sufixo { $suffix } não distingue { $prefixes }: { $words } estão ambas { $are_members ->
        [yes] em L
       *[no] fora de L
    }.
regularity-no-word = Para { $at } a sua palavra tem um expoente negativo, ou uma divisão por zero.
regularity-word-outside = Para { $at } a sua palavra é { $word }, que não está em L. O lema só fala de palavras de L.
regularity-word-too-short = Para { $at } a sua palavra é { $word }, que é mais curta do que isso. O lema só fala de palavras com comprimento suficiente.
regularity-no-pump = Para { $at } e |y| = { $length } o número de cópias é negativo, ou há uma divisão por zero.
regularity-stays = Para { $at } a sua palavra { $word } pode ser dividida em x = { $x }, y = { $y } e z = { $z }. Então x y^{ $times } z é { $pumped }, que continua em L.
regularity-holds-later = Só os primeiros casos falham, e uma demonstração pode passar por cima deles. Acrescente a linha from: { $from }
regularity-small-cases-fail = O argumento vale, exceto nos primeiros casos.
regularity-good-prefixes = Os prefixos são distinguíveis, com outro sufixo.
regularity-good-word = A palavra serve, com outro número de cópias.
regularity-usable-word = A palavra está em L e tem comprimento suficiente.
regularity-no-part-holds = Não se encontrou nenhuma parte do argumento que valha.

## Proofs

regularity-proof-regular = Afirmação: L = { $language } é regular. A resposta descreve uma linguagem regular. O autómato dela foi comparado com um para L, e os dois aceitam as mesmas palavras.
regularity-proof-prefixes = Afirmação: L = { $language } não é regular. Tomemos os prefixos { $prefix }, um para cada { $name } ≥ { $from }.
regularity-proof-suffix = Sejam { $from } ≤ i < j, e tomemos o sufixo { $suffix }. Só uma das palavras { $first } e { $second } está em L.
regularity-proof-states = Se um AFD para L ficasse no mesmo estado depois dos dois prefixos, aceitaria essas duas palavras ou nenhuma. Logo, cada prefixo leva a um estado só seu. Há infinitos prefixos, e um AFD tem um número finito de estados. Portanto L não é regular.
regularity-proof-suppose =
    Afirmação: L = { $language } não é regular. Suponhamos que é, e seja { $name } um comprimento de bombeamento para L.{ $is_late ->
        [yes] {" "}Qualquer número maior também o é, por isso podemos tomar { $name } ≥ { $from }.
       *[no] {""}
    }
regularity-proof-word = Tomemos w = { $word }. Está em L, e |w| ≥ { $name }. Pelo lema do bombeamento, w = xyz, em que |xy| ≤ { $name }, |y| ≥ 1, e x y^k z está em L para qualquer k ≥ 0.
regularity-proof-pump = Tomemos k = { $pump }. Qualquer que seja a divisão de w, x y^k z não está em L.
regularity-proof-pump-in-run = Como |xy| ≤ { $name }, o único símbolo de y é { $symbol }. Tomemos k = { $pump }. Então x y^k z = { $pumped }, que não está em L.
regularity-proof-contradiction = Isto contradiz o lema. Portanto L não é regular.
regularity-proof-checked = Como foi verificado: { $how }

## Packs

pack-reference-needs-decide = Só uma linguagem regular tem reference, e só com method = "decide".
pack-regular-needs-reference = Esta solução diz que a linguagem é regular. Dê uma reference ao exercício.
pack-starter-tells = Com method = "decide" todos os exercícios têm o mesmo starter, para que ele não revele se a linguagem é regular. Retire este.
pack-membership-too-hard = Não é possível saber, dentro do limite, se { $word } está nesta linguagem. Limite cada variável pelo padrão ou pela condição.

## The pumping game

game-rules = L = { $language }. Quem defende diz que L é regular, e escolhe p. Quem ataca escolhe uma palavra de L com pelo menos p símbolos. Quem defende divide essa palavra em xyz, com |xy| ≤ p e |y| ≥ 1. Quem ataca escolhe k, e ganha se x y^k z não estiver em L.
game-ask-side = Escreva 1 para atacar, ou 2 para defender.
game-ask-again = Para outra ronda, escreva 1 para atacar, ou 2 para defender.
game-ask-word = Escreva uma palavra de L com pelo menos { $p } símbolos. Pode usar expoentes, como em a^{ $p } ou a^p.
game-ask-pump = Escreva k, o número de cópias de y. Com 0, y desaparece.
game-ask-length = Escreva p, um número de 1 a { $most }.
game-ask-split = Escreva |x| e |y|, por exemplo 0 1, com |y| ≥ 1 e |xy| ≤ { $p }. Ou desloque y com ← → e mude o tamanho com ↑ ↓.
game-length =
    { $is_yours ->
        [yes] A sua escolha:
       *[no] A máquina escolhe
    } p = { $p }.
game-word =
    { $is_yours ->
        [yes] A sua escolha:
       *[no] A máquina escolhe
    } w = { $word }.
game-split =
    { $is_yours ->
        [yes] A sua divisão:
       *[no] A máquina divide em
    } x = { $x }, y = { $y } e z = { $z }.
game-pump =
    { $is_yours ->
        [yes] A sua escolha:
       *[no] A máquina escolhe
    } k = { $times }, o que dá { $pumped }. Essa palavra { $is_member ->
        [yes] está em L
       *[no] não está em L
    }.
game-ending =
    { $is_won ->
        [yes] Ganhou esta ronda.{ $is_attacker ->
            [yes] {" "}Uma demonstração é uma maneira de ganhar para qualquer p e qualquer divisão.
           *[no] {" "}A máquina não encontrou nenhum k que saia de L.
        }
       *[no] A máquina ganha esta ronda.
    }
game-better-pump = Com k = { $times } teria ganho.
game-no-word-found = A máquina não encontra nenhuma palavra de L com pelo menos { $p } símbolos. Experimente um p menor.
game-outside = { $word } não está em L.
game-too-short = { $word } tem menos de { $p } símbolos.
game-no-value = Isso é negativo, ou tem uma divisão por zero.
game-too-large = Isso é grande demais para calcular.
