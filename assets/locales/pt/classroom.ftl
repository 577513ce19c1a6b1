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
help-grade = Corrige uma turma, e escreve as notas em CSV
help-grade-handins = Uma pasta ou um zip: entregas, uma pasta por estudante, ou o zip do Moodle ou do Canvas
help-grade-feedback = Escreve nesta pasta os comentários para cada estudante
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

## Grading

class-grading = Correção
class-nobody = Não foi encontrado nenhum estudante em { $path }. Devia conter entregas, uma pasta por estudante, ou o zip do Moodle ou do Canvas.
class-summary =
    { $count ->
        [one] 1 estudante
       *[other] { $count } estudantes
    }. Média { $mean } e mediana { $median }, em { $most }.
class-review = Para uma pessoa rever ({ $count }):
class-column-student = estudante
class-column-total = total
class-out-of = { $points } em { $most }
class-incorrect = ✗ Incorreto.
class-missing = Não foi encontrada nenhuma resposta.
class-unreadable = Não foi possível avaliar a resposta em { $file }. { $cause }

review-unmatched = Não contou. { $why }
review-unreadable = Ilegível. { $cause }
review-partly-unreadable = Uma parte não pôde ser lida, por isso a nota pode estar baixa. { $what }
review-rivals = Contou esta resposta, a melhor de várias. Ficou de fora: { $others }.
review-guessed-meaning = A avaliação parte de uma suposição. { $warning }
review-guessed-exercise = O exercício foi deduzido do nome, sem certeza.
review-guessed-student = Nenhuma pasta ou entrega diz de quem isto é, por isso o nome do estudante é uma suposição.
review-guessed-class-folder = Tratada como a pasta da turma, com um estudante por cada pasta lá dentro.
review-shared-name = Leva o nome { $name }, que também aparece no trabalho de outro estudante.
review-repeated-files = Este zip tem vários ficheiros com o mesmo nome, e só um deles foi lido.
review-late = O Canvas marca esta entrega como atrasada. Nada foi descontado.

unmatched-no-exercise = O nome não tem o id de nenhum exercício.
unmatched-several-exercises = O nome serve igualmente para { $ids }.
unmatched-no-student = Não está na pasta de nenhum estudante.
unmatched-other-type = Não é uma entrega, uma resposta nem um zip.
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
unreadable-zip-damaged = O zip está danificado, ou não é um zip.
unreadable-zip-unsupported = O zip tem senha, ou uma compressão pouco comum.
unreadable-zip-too-large = O zip passa de { $megabytes } MB ou de { $files } ficheiros. Extraia o conteúdo, e corrija de novo.
unreadable-zip-too-deep = É um zip dentro de outros { $most }.
unreadable-hand-in-damaged = A entrega está danificada a partir da linha { $line }.
unreadable-hand-in-format = A entrega não tem o formato 1. Um ateq mais recente talvez a abra.
unreadable-answer-not-text = A resposta não é um texto entre aspas.
unreadable-saved-work = Não foi possível ler o trabalho guardado quando a entrega foi criada.
unreadable-crashed = Um erro do ateq interrompeu a avaliação desta resposta. Por favor, comunique o problema.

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
page-rarer =
    { $count ->
        [one] Mais 1 erro
       *[other] Mais { $count } erros
    }
page-minimal = O AFD mínimo desta resposta.
page-too-large = Grande demais para desenhar. Estados do seu AFD mínimo: { $states }.
