## Help

help-pack = Cria, verifica e publica pacotes de exercícios
help-pack-operand = O ficheiro ou a pasta de um pacote, ou o seu id
help-pack-new = Começa um pacote a partir de um pequeno exemplo
help-pack-folder = A pasta a criar; o seu nome é o id do pacote
help-pack-check = Mostra todos os erros, e o que cada exercício pede de facto
help-pack-publish = Escreve um pacote num só ficheiro, para distribuir
help-pack-exam = Deixa de fora todas as respostas e dicas
help-pack-sheet = Escreve uma folha de exercícios para imprimir, em HTML
help-pack-solutions = Com as respostas modelo
help-pack-schema = Escreve o JSON Schema dos pacotes, para editores
help-output = O ficheiro a escrever, em vez da saída padrão
help-submit = Escreve as suas respostas num ficheiro para entregar
help-submit-name = O seu nome ou número; fica guardado
help-submit-output = O ficheiro a escrever; se omitido, PACK-NAME.toml
help-submit-force = Substitui uma entrega mesmo que tenha respostas que faltam na nova
help-grade = Corrige uma turma, e escreve as notas em CSV
help-grade-handins = Uma pasta ou um zip: entregas, uma pasta por estudante, ou o zip do Moodle, do Canvas ou do Blackboard
help-grade-feedback = Escreve os comentários para cada estudante, nesta pasta ou num zip para o Moodle ou o Canvas
help-grade-gradebook = Uma folha de cálculo do Moodle, do Canvas ou do Blackboard, para escrever já preenchida
help-grade-column = O título ou o id da coluna a preencher
help-grade-marks = Os seus pontos e comentários, em CSV. É criado se não existir, e recebe uma linha por cada resposta a rever
help-grade-report = Escreve uma página HTML com as notas e os erros mais comuns
help-grade-gradescope = Corrige os ficheiros de um só estudante, e escreve o results.json do Gradescope

## Authoring

author-no-pack =
    Não há nenhum pacote { $name }, nem como ficheiro, nem como pasta, nem como id.{ $nearest ->
        [none] {""}
       *[other] {" "}Queria dizer { $nearest }?
    }
author-inside-pack = { $path } iria substituir um ficheiro do pacote, ou ser lido como parte dele. Escolha outro lugar.
author-folder-taken = { $path } já tem ficheiros TOML. Indique uma pasta nova.
author-created =
    O pacote { $id } está em { $path }. Edite o seu pack.toml, e depois:
      ateq pack check { $path }
      ateq --pack { $path }
author-size =
    AFD mínimo: { $states ->
        [one] 1 estado
       *[other] { $states } estados
    }, { $complete } se completo
author-accepted = primeiras palavras dentro: { $words }
author-rejected = primeiras palavras fora:   { $words }
author-sound =
    O pacote { $id } não tem erros: { $count ->
        [one] 1 exercício
       *[other] { $count } exercícios
    }. Total de pontos: { $points }.
author-unsound =
    O pacote tem { $count ->
        [one] 1 erro
       *[other] { $count } erros
    }.
author-holds-answers = Quem abrir este pacote pode ler as respostas. Para um exame, use --exam.
author-exam-has-no-answers = Esta é a versão de exame de { $id }, que não tem respostas. Indique o pacote completo a partir do qual foi publicada.

## Handing in

class-ask-name = O seu nome ou número:
class-no-name = Indique o seu nome ou número com --name.
class-login-name = A entrega leva o seu nome de utilizador, { $name }. Indique outro com --name.
class-submitted = Entregue { $path }. Leva o nome { $name }, e responde a { $count } de { $all } exercícios.
class-malformed = Tal como estão, estas respostas não podem ser lidas por inteiro, e podem não valer pontos: { $ids }. Corrija e entregue de novo.
class-unanswered = Ainda sem resposta: { $ids }.
class-work-lost = Não foi possível ler o trabalho guardado de { $ids }, que ficou fora da entrega. Abra o tutor para ver a causa; o trabalho está em { $path }.
class-would-lose = { $path } tem respostas a { $ids }, que a nova entrega não teria.
class-ask-replace = Substituir? [s/N]
class-not-replaced = O ficheiro ficou como estava. Indique outro com -o, ou use --force para substituir.
class-over-saved-work = { $path } contém o seu trabalho guardado. Escolha outro lugar.

## Grading

class-grading = Correção
class-nobody = Não foi encontrado nenhum estudante em { $path }. Devia conter entregas, uma pasta por estudante, ou o zip do Moodle, do Canvas ou do Blackboard.
class-summary =
    { $count ->
        [one] 1 estudante
       *[other] { $count } estudantes
    }. Média { $mean } e mediana { $median }, em { $most }.
class-review = Para uma pessoa rever ({ $count }):
class-column-total = total
class-out-of = { $points } em { $most }
class-incorrect = ✗ Incorreto.
class-missing = Não foi encontrada nenhuma resposta.
class-unreadable = Não foi possível avaliar a resposta em { $file }. { $cause }
class-given = Pontos dados pelo docente: { $points }, em vez de { $automatic } da correção automática.
class-comment = Comentário do docente: { $text }
class-over-hand-in = { $path } faz parte das entregas, e seria perdido. Escolha outro lugar.
class-file-in-use = { $path } também é lido ou escrito por este comando, e seria perdido. Escolha outro nome.
class-notes-for-no-platform = Os comentários em { $path } têm os nomes dos estudantes. Um zip para enviar à plataforma exige entregas do Moodle, ou ficheiros entregues no Canvas.
class-notes-unaddressed = A plataforma não vai entregar os comentários de { $path } para { $names }. Envie por outro meio.

review-unmatched = Não contou. { $why }
review-unreadable = Ilegível. { $cause }
review-partly-unreadable = Uma parte não pôde ser lida, por isso a nota pode estar baixa. { $what }
review-rivals =
    { $counted ->
        [best] Contou esta resposta, a melhor de várias. Ficou de fora: { $others }.
        [latest] Contou esta resposta, a mais recente de várias. Ficou de fora: { $others }.
       *[none] Há respostas diferentes, e nada indica qual é a mais recente, por isso nenhuma contou. As outras: { $others }.
    }
review-guessed-meaning = A avaliação parte de uma suposição. { $warning }
review-guessed-exercise = O exercício foi deduzido do nome, sem certeza.
review-guessed-student = Nenhuma pasta ou entrega diz de quem isto é, por isso o nome do estudante é uma suposição.
review-guessed-class-folder = Tratada como a pasta da turma, com um estudante por cada pasta lá dentro.
review-shared-name = Leva o nome { $name }, que também aparece no trabalho de outro estudante.
review-merged = Por causa do nome, conta como do mesmo estudante que { $others }. Se são pessoas diferentes, ponha cada uma na sua pasta.
review-more-files = Mais { $count } ficheiros ou ids não contaram, e não aparecem na lista.
review-repeated-files = Este zip tem vários ficheiros com o mesmo nome, e só um deles foi lido.
review-late = O Canvas marca esta entrega como atrasada. Nada foi descontado.

unmatched-no-exercise = O nome não tem o id de nenhum exercício.
unmatched-several-exercises = O nome serve igualmente para { $ids }.
unmatched-no-student = Não está na pasta de nenhum estudante.
unmatched-other-type = Não é uma entrega, uma resposta nem um zip.
unmatched-part-of-pack = É uma cópia de um ficheiro do próprio pacote.
unmatched-receipt = É o recibo do Blackboard, e pode conter texto escrito pelo estudante.
unmatched-answered-elsewhere = Outro ficheiro responde ao seu exercício.
unmatched-other-pack = É uma entrega do pacote { $pack }.
unmatched-unknown-id = Responde a { $id }, que não está no pacote.
unmatched-unreadable = { $cause }

unreadable-text =
    { $line ->
        [none] { $cause }
       *[other] Linha { $line }: { $cause }
    }
unreadable-disk =
    { $denied ->
        [yes] Não há permissão de leitura.
       *[no] Não é possível ler: { $detail }
    }
unreadable-link = É um link, e os links não são seguidos.
unreadable-not-a-file = Não é um ficheiro comum.
unreadable-name-too-long = O nome é longo demais.
unreadable-zip-damaged = O zip está danificado, ou não é um zip.
unreadable-zip-unsupported = O zip tem senha, ou uma compressão pouco comum.
unreadable-zip-too-large = O zip passa de { $megabytes } MB ou de { $files } ficheiros. Extraia o conteúdo, e corrija de novo.
unreadable-zip-too-deep = É um zip dentro de outros { $most }.
unreadable-too-much-sent = Os zips e as entregas deste estudante passam de { $megabytes } MB ou de { $files } ficheiros, e este não foi aberto.
unreadable-hand-in-damaged = A entrega está danificada a partir da linha { $line }.
unreadable-hand-in-format = A entrega não tem o formato 1. Um ateq mais recente talvez a abra.
unreadable-answer-not-text = A resposta não é um texto entre aspas.
unreadable-saved-work = Não foi possível ler o trabalho guardado quando a entrega foi criada.
unreadable-crashed = Um erro do ateq interrompeu a avaliação desta resposta. Por favor, comunique o problema.
unreadable-different-answers = Foram enviadas várias respostas diferentes.

## A platform's sheet

class-filled =
    Folha de cálculo do { $platform ->
        [moodle] Moodle
        [canvas] Canvas
       *[blackboard] Blackboard
    }, coluna { $column }: { $count ->
        [one] 1 nota preenchida
       *[other] { $count } notas preenchidas
    }, de 0 a { $maximum }.
class-not-in-sheet = Com nota, mas fora da folha de cálculo:
class-ambiguous = Sem preencher, porque nenhuma linha é só sua:
class-not-handed-in = Na folha de cálculo mas sem entrega, sem alteração:
class-excused = Com dispensa, sem alteração:
class-replaced = Tinham outra nota, agora substituída:
class-matched-by-name = Identificados pelo nome, número ou endereço:
class-sheet-not-saved = A folha de cálculo preenchida não foi guardada. Indique um ficheiro com -o.

spreadsheet-workbook = Este é o formato próprio de um programa como o Excel. Use o ficheiro tal como veio da plataforma, ou guarde como CSV.
spreadsheet-not-text = Isto não é texto em UTF-8, UTF-16 nem Windows-1252.
spreadsheet-open-quote = Linha { $line }: há aspas que nunca fecham.

gradebook-unreadable = { $cause }
gradebook-unknown-platform = Isto não é a folha de cálculo de notas de uma tarefa do Moodle, nem a exportação das notas do Canvas ou do Blackboard, com estudantes.
gradebook-no-columns = A folha de cálculo não tem a coluna de nenhuma tarefa. Crie a tarefa, e exporte de novo.
gradebook-choose-column = Escolha uma coluna com --column, pelo título ou pelo número. Existem { $columns }.
gradebook-unknown-column = Não há nenhuma coluna { $name }. A folha de cálculo tem { $columns }.
gradebook-no-maximum = A coluna { $column } não tem um máximo em pontos para o qual converter as notas. Configure a avaliação por pontos na plataforma, e exporte de novo.
gradebook-nobody-found = Nenhum dos estudantes corrigidos, como { $students }, está nesta folha de cálculo. Será a de outra tarefa ou de outra turma?

## The marks file

marks-column-student = estudante
marks-column-exercise = exercício
marks-column-points = pontos
marks-column-comment = comentário
marks-column-maximum = máximo
marks-column-automatic = automático
marks-column-id = id
marks-column-answer = resposta
marks-column-reason = motivo

class-marks-added =
    { $new ->
        [yes] { $path } foi criado, com
       *[no] { $path } tem
    } { $count ->
        [0] apenas o cabeçalho: nenhuma resposta precisa de revisão.
        [one] 1 linha nova para avaliar. Preencha, e corrija de novo.
       *[other] { $count } linhas novas para avaliar. Preencha, e corrija de novo.
    }
class-marks-changed = { $path } mudou durante a correção. Corrija de novo.
class-marks-not-added = Não foi possível acrescentar a { $path } as linhas para avaliar: { $cause }

marks-unreadable = { $cause }
marks-no-header = Um ficheiro de pontos começa com o cabeçalho estudante;exercício;pontos;comentário.
marks-extra-cells = A linha { $line } tem células a mais. Ponha entre aspas um comentário ou um número que tenha o separador.
marks-other-separator = A linha { $line } não separa as células com "{ $separator }", como o cabeçalho.
marks-unknown-student =
    Linha { $line }: não há entrega de nenhum estudante "{ $name }".{ $nearest ->
        [none] {""}
       *[other] {" "}Queria dizer { $nearest }?
    } Para um trabalho em papel, junte às entregas uma pasta vazia com o nome do estudante.
marks-ambiguous-student = Linha { $line }: "{ $name }" serve para { $students }. Escreva um desses nomes.
marks-unknown-exercise = Linha { $line }: não há nenhum exercício "{ $id }". O pacote tem { $ids }.
marks-bad-points = Linha { $line }: "{ $points }" não é um número de pontos de 0 a { $most }.
marks-repeated = A linha { $line } avalia a mesma resposta que a linha { $first }.

## Pages

page-name = Nome:
page-with-solutions = Com respostas modelo. Pode haver outras respostas certas.
page-points =
    { $points } { $one ->
        [yes] ponto
       *[no] pontos
    }
page-starter = Parta disto:
page-solution = Resposta modelo
page-yes-or-no =
    { $answer ->
        [yes] sim
       *[no] não
    }
page-report = { $title }: resultados da turma
page-spread = Estudantes por parte dos pontos obtida
page-exercises = Respostas por exercício
page-correct = certas
page-wrong = erradas
page-unreadable = ilegíveis
page-missing = ausentes
page-mean = média
page-wrong-answers =
    { $count ->
        [one] 1 resposta errada
       *[other] { $count } respostas erradas
    }
page-students =
    { $count ->
        [one] 1 estudante
       *[other] { $count } estudantes
    }
page-who = Quem
page-instructor-marks = Pontos e comentários do docente ({ $count }):
page-rarer =
    { $count ->
        [one] Mais 1 erro
       *[other] Mais { $count } erros
    }
page-minimal = O AFD mínimo desta resposta.
page-too-large = Grande demais para desenhar. Estados do seu AFD mínimo: { $states }.
