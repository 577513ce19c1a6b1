text-label = texto
text-instruction = Responda com as suas palavras.
text-blank = Não há nada escrito.
text-idle = Quem corrige esta resposta é o docente. Fica guardada enquanto escreve, e a entrega é feita pelo menu.
verdict-pending = Esta resposta é corrigida por uma pessoa.

editor-prose-title = Resposta
editor-prose-placeholder = Escreva aqui
editor-prose-guide =
    NA RESPOSTA
    Escreva à vontade: as linhas longas continuam na seguinte, e Enter começa outra.

## Uma justificação junto de qualquer resposta

action-justify = Escrever a justificação
justification-instruction = Justifique também a resposta.
justification-title = Justificação
justification-footer = Esc voltar à resposta; o texto fica guardado  ^C sair
justification-plain =
    { $empty ->
        [yes] Ainda não há justificação. Escreva justify, e depois todas as linhas.
       *[no] A sua justificação: { $text }
    }
justification-plain-block = Escreva toda a justificação, e termine com uma linha só com um ponto final.
justification-missing = Ainda sem justificação: { $ids }.
justification-to-mark =
    { $verdict ->
        [correct] A resposta está certa.
        [wrong] A resposta está errada.
       *[none] Nenhuma resposta foi avaliada.
    } { $given ->
        [yes] Leia a justificação.
       *[no] Não tem justificação.
    }

## Correção

written-answer = Resposta:
written-justification = Justificação:
written-to-mark = Falta a sua correção.
written-not-marked = O docente ainda não corrigiu isto, e por isso os pontos podem mudar.
written-waiting =
    { $count ->
        [one] 1 resposta espera
       *[other] { $count } respostas esperam
    } pelos seus pontos, no ficheiro de --marks.
written-column = por extenso
written-count = O que os estudantes escreveram ({ $count })
