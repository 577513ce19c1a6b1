help-student = De quem são as variantes, quando um exercício muda de estudante para estudante

pack-bad-variable = "{ $name }" não pode ser uma variável. Use uma letra, e depois letras, algarismos e _.
pack-bad-values = { $name } leva uma lista de um ou mais números inteiros, ou de textos com até { $longest } bytes.
pack-unknown-variable = { $name } não é uma variável deste exercício. As variáveis são: { $known }.
pack-unseen-variable = O estudante nunca vê o valor de { $name }. Ponha-o no enunciado, em todos os idiomas, ou num given.
pack-variant-count = Um exercício que varia tem de 1 a { $most } variantes, uma por cada combinação de valores.
pack-repeated-variant = A variante { $variant } aparece duas vezes.
pack-fixed-key = { $key } é igual para todos os estudantes, e não pode estar numa variante.
pack-vary-and-variant = Um exercício tem vary, ou a lista variant que pack publish escreve, mas não os dois.

variant-error = Na variante { $variant }: { $error }
variant-count =
    { $count ->
        [one] 1 variante:
       *[other] { $count } variantes:
    }
variant-named = Variante: { $variant }
variant-needs-name = { $id } muda de estudante para estudante. Diga de quem se trata, com --student NOME.
variant-whose =
    Esta é a variante de { $name }.{ $stale ->
        [yes] {" "}A sua resposta foi escrita para outra: releia o enunciado, ou mude o nome no menu.
       *[no] {""}
    }
variant-handed-in = Respondeu a { $ids } para uma variante que não é a de { $name }. A correção segue a variante que viu, e o docente é avisado.

action-change-name = Mudar o seu nome, que escolhe as suas variantes
ask-variant-name = Cada estudante tem a sua variante de alguns exercícios. O seu nome ou número, tal como o docente o tem:

review-guessed-variant =
    O ficheiro não diz a que variante responde, e por isso foi corrigido pela de { $name }.{ $right_for ->
        [none] {""}
       *[other] {" "}Está certo para a variante { $right_for }.
    }
review-other-variant =
    Responde a { $ids } para uma variante que não é a de { $name }, e a correção seguiu a que foi mostrada.{ $typed ->
        [none] {""}
       *[other] {" "}O nome escrito é { $typed }.
    }
review-unknown-variant = Responde a uma variante que este pacote não tem, e por isso foi o nome que escolheu uma. O vary mudou desde que o pacote foi distribuído?
