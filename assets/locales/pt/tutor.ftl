## Comandos

action-check = Verificar a resposta
action-hint = Próxima dica
action-next = Próximo exercício por resolver
action-list = Listar os exercícios
action-lesson = Ler a lição deste tema
action-back-to-exercise = Seguir para o exercício
action-solution = Mostrar a resposta modelo (solução)
action-reference = Como escrever a resposta (sintaxe)
action-proof = Mostrar a sua resposta como prova
action-game = Jogar o jogo do bombeamento
action-practice = Praticar: treino com um exercício gerado
action-undo = Desfazer
action-redo = Refazer
action-reset = Recomeçar esta resposta
action-accepting = Pôr ou tirar a marca de aceitação
action-initial = Tornar o estado inicial
action-complete = Completar o nome do estado
action-add-state = Acrescentar um estado
action-rename-state = Mudar o nome do estado
action-delete-state = Apagar o estado
action-move-up = Subir a linha
action-move-down = Descer a linha
action-pick = Escolher a linha, ou retirar a escolha
action-alphabet = Editar o alfabeto
action-groups = Juntar as colunas iguais, ou separá-las
action-next-object = Objeto seguinte
action-other-table = Passar para o outro autómato
action-edit-as-text = Editar toda a resposta como texto
action-use-given = Partir de { $name }, dado no enunciado
action-swap-kept = Trocar pela resposta que ficou de lado
action-discard-kept = Descartar a resposta que ficou de lado
action-step-through = Seguir passo a passo a palavra que está na fita
action-play = Adicionar a palavra à lista e executar, ou parar
action-forward = Avançar um passo
action-back = Recuar um passo
action-to-start = Voltar ao início da palavra
action-to-end = Saltar para o fim da palavra
action-next-word = Palavra de teste seguinte
action-previous-word = Palavra de teste anterior
action-forget-word = Tirar a palavra da fita e da lista
action-algorithms = Escolher um algoritmo para ver
action-watch =
    Ver: { $algorithm ->
        [delta] δ* numa palavra
        [closure] os fechos-ε
        [remove-epsilon] remover as transições ε
        [subsets] o método dos subconjuntos
        [complete] completar com um estado ratoeira
        [apen] APEN, os estados notáveis
        [aped] APED, os estados distinguíveis
        [ateq] ATEQ, a equivalência com outro
        [minimise] a minimização
        [product] o produto para a { $operation ->
            [union] união
            [difference] diferença
           *[intersection] interseção
        }
        [thompson] a construção de Thompson
        [eliminate] a eliminação de estados, até uma expressão
        [derive] a derivação de uma palavra
        [grammar] de ou para uma gramática regular
        [complement] o complemento
        [union] a união com transições ε
        [concat] a concatenação
        [star] a estrela
        [reverse] o reverso
        [left-quotient] o quociente à esquerda
        [right-quotient] o quociente à direita
       *[half] as primeiras metades
    }{ $on_count ->
        [0] {""}
       *[other] , sobre { $on }
    }
action-watch-on = Passar a ver os algoritmos sobre { $name }
action-next-pane = Painel seguinte
action-previous-pane = Painel anterior
action-leave = Sair de um campo de texto, do zoom ou de outro painel
action-abandon = Desistir da célula que está a ser escrita
action-zoom = Ampliar o painel (zoom), ou voltar
action-trap = Esconder ou mostrar o estado ratoeira no diagrama
action-import = Importar um ficheiro (tabela, JFLAP, DOT, TikZ, expressão…)
action-export = Exportar para um ficheiro (JFLAP, tabela, SVG, TikZ, dot)
action-submit = Entregar as respostas deste pacote
action-reload = Recarregar os pacotes
action-save-elsewhere = Guardar o trabalho em outra pasta
action-workbench = Abrir a bancada livre
action-language = Mudar o idioma (language)
action-suspend = Suspender e voltar à shell
action-menu = Menu com todos os comandos
action-help = Ajuda
action-quit = Sair; o trabalho já está guardado

## Cabeçalho, rodapé e títulos

header-tagline = um tutor de autómatos finitos
header-workbench = Bancada livre
header-solved = ✓ resolvido
class-name =
    { $class ->
        [complete-dfa] AFD completo
        [dfa] AFD
        [nfa] AFND
       *[epsilon-nfa] AFNDε
    }
footer-label =
    { $name ->
        [check] verificar
        [justify] justificar
        [hint] dica
        [exercise] exercício
        [next] próximo
        [list] lista
        [lesson] lição
        [undo] desfazer
        [abandon] desistir
        [complete] completar
        [accepting] aceitação
        [initial] inicial
        [pick] escolher
        [up] mover
        [down] mover
        [other] outra tabela
        [object] outro objeto
        [play] executar
        [back] passo
        [forward] passo
        [end] fim
        [algorithms] algoritmos
        [pane] painel
        [game] jogo
        [syntax] sintaxe
        [proof] demonstração
        [through] seguir passos
        [leave] voltar
        [help] ajuda
        [quit] sair
       *[same] { $name }
    }
footer-leave-text = sair do texto
footer-search = a-z procurar  ↑↓ mover  Enter escolher  Esc fechar  ^C sair
footer-prompt = Enter confirmar  Esc sair do campo de texto e cancelar
footer-confirm = s/Enter sim  n/Esc não
footer-page =
    ↑↓ percorrer{ $offer ->
        [yes] {"  "}Enter copiar para o editor
       *[no] {""}
    }  Esc fechar
footer-answer-text = Esc sair do campo e usar o texto  ^R verificar  ^C sair
footer-steps =
    ←/→ passo  End último  ↑↓<> percorrer  Tab ampliar{ $offer ->
        [yes] {"  "}Enter usar o resultado
       *[no] {""}
    }  Esc fechar
footer-model =
    { $on_tape ->
        [yes] Enter executar  ←/→ passo
       *[no] Enter copiar para o editor
    }{ $parts ->
        [yes] {"  "}^G outra parte
       *[no] {""}
    }  Tab painel  ^F ampliar  Esc fechar
footer-job = Esc cancelar
footer-game = Enter jogar  Esc voltar à resposta
pane-title =
    { $pane ->
        [tape] Fita
        [given] Dados
        [diagram] Diagrama
        [check] Verificação
       *[task] Enunciado
    }
pane-table-of = Tabela { $number } de { $count }
pane-sharing = { $pane } (Tab: { $other })
pane-given-diagram = Diagrama de { $name }
pane-own-diagram =
    { $model ->
        [yes] Diagrama da resposta modelo
       *[no] O seu diagrama
    }
pane-built = O que constrói
pane-tree = Computações
pane-places = Na expressão
pane-lesson = Lição
pane-its-dfa = O seu AFD mínimo
title-menu = Menu
title-list = Exercícios
title-help = Ajuda
title-solution = Resposta modelo
title-answer-text = A resposta como texto
title-export = Exportação
title-reference = Como escrever a resposta
title-proof = A sua resposta como prova
title-game = O jogo do bombeamento
title-hand-in = Entrega
title-pack-errors = O pacote tem erros, e não foi recarregado

## Painéis

table-new-state = + novo estado
table-no-initial = sem estado inicial: >
table-no-accepting = falta marcar com *
table-useless =
    { $state } { $reached ->
        [yes] não é produtivo
       *[no] não é acessível
    }
table-missing =
    { $count ->
        [one] falta 1 transição
       *[other] faltam { $count } transições
    }
picks-left-out = ── fora da prova ──
lamp-accept = aceita
lamp-reject = rejeita
tape-idle =
    { $focused ->
        [yes] Escreva uma palavra e depois Enter.
       *[no] Use Tab para testar uma palavra.
    }
tape-cannot-run = Ainda não há autómato para executar { $word }.
tape-words = Palavras:
check-idle =
    { $exam ->
        [yes] Num exame, Ctrl-R verifica só a forma da resposta.
       *[no] Ctrl-R verifica a resposta, e Ctrl-T dá uma dica.
    }
check-game = Ctrl-K abre o jogo do bombeamento.
check-solved-before = Já resolveu este exercício. Ctrl-N vai para o próximo.
check-stale = Antes da última alteração: { $verdict }
check-unreadable = ✗ Não é possível verificar. { $cause }
check-hint = Dica { $number } de { $count }: { $hint }
check-advice =
    { $verdict ->
        [correct] Ctrl-N avança.
        [withheld] A entrega é feita no menu.
        [pending] A entrega é feita no menu.
       *[wrong] { $on_tape ->
            [yes] A fita tem { $word }. { $parked ->
                [yes] Tab segue os passos, e Ctrl-T dá uma dica.
               *[no] Ctrl-T dá uma dica.
            }
           *[no] {""}
        }
    }
steps-count = Passo { $number } de { $count }
steps-table = Cálculo
steps-source = A partir de
steps-operand = Diagrama: { $name }
steps-before = Antes deste passo
steps-result =
    { $finished ->
        [yes] Resultado
       *[no] Até agora
    }
operand-own =
    { $in_exercise ->
        [yes] a sua resposta
       *[no] o seu autómato
    }
operand-table = a sua tabela { $number }
# O que se escreve para indicar a própria resposta como segundo operando.
operand-own-word = minha
diagram-awaited = O diagrama aparece já…
search-label = Procurar:
search-nothing = Nenhum resultado.
list-progress = resolvidos: { $solved } de { $count }
list-lesson = Lição: { $title }

## As posições de uma expressão

places-start =
    Ainda nada foi lido.{ $any ->
        [yes] {" "}O primeiro símbolo pode ser lido numa posição com ·
       *[no] {""}
    }
places-reading =
    Este { $symbol } pode ser lido em ▲{ $any ->
        [yes] , e o símbolo seguinte em ·
       *[no] , e nada pode vir a seguir.
    }
places-matched = A expressão pode terminar aqui, logo tem a palavra.
places-no-words = A expressão não tem nenhuma palavra.
places-foreign = { $symbol } não está no alfabeto.
places-dies =
    { $at_start ->
        [yes] Uma palavra só pode começar
       *[no] Depois de { $prefix }, só se pode continuar
    } nas posições marcadas, e nenhuma lê { $symbol }.
places-used-up = Depois de { $prefix }, não resta nada na expressão para ler { $symbol }.
places-ends-early = A expressão não pode terminar depois de { $word }: falta uma das posições marcadas.
places-all-wrong = Todas as palavras desta expressão estão fora da linguagem.
places-wrong-turn =
    { $choice ->
        [read] Quando { $part } lê o último símbolo de { $prefix }, só restam
       *[other] { $at_start ->
            [yes] No início,
           *[no] Depois de { $prefix },
        } { $choice ->
            [skip] passar por cima de { $part }
            [repeat] repetir { $part }
            [leave] sair de { $part }
           *[enter] entrar em { $part }
        } só leva a
    } palavras erradas.

## Perguntas e avisos

ask-level = Qual o nível, de 1 (fácil) a 5 (difícil)?
ask-alphabet = Os símbolos, separados por vírgulas. Um símbolo que fique de fora perde a sua coluna.
ask-import = O ficheiro a importar, ou re:EXPRESSÃO:
ask-export = Nome do ficheiro. A extensão escolhe o formato: .jff, .fa, .svg, .tex, .dot, .json ou .md.
ask-student = O seu nome ou número de estudante:
ask-hand-in = Nome do ficheiro da entrega de { $student }:
ask-folder = A pasta onde guardar o seu trabalho daqui em diante:
ask-word = A palavra; deixe em branco para ε:
ask-operand = O primeiro operando é { $first }. Indique o segundo: um dado, minha (a sua resposta), um ficheiro, re:EXPRESSÃO ou cond:CONDIÇÃO.
confirm-reveal = Ainda não resolveu este exercício, e isto conta como pedir a solução. Continuar?
confirm-reveal-steps = Estes passos mostram uma resposta certa para este exercício, por isso vê-los conta como pedir a solução. Continuar?
confirm-overwrite = { $path } já existe. Substituir?
confirm-discard =
    Descartar de vez esta resposta?
    { $answer }
confirm-quit-unsaved = Há trabalho que não foi guardado. Sair, e deixar uma cópia numa pasta temporária?
notice-working = Um momento… Esc cancela.
notice-no-history =
    Não há nada para { $back ->
        [yes] desfazer
       *[no] refazer
    }.
notice-not-here = Essa tecla não se aplica aqui.
notice-nothing-to-watch = Ainda não há nada a que aplicar um algoritmo. Escreva primeiro uma resposta.
notice-no-hints = Não há dicas para este exercício.
notice-replaced = A resposta foi substituída. Ctrl-Z desfaz.
notice-other-form = Este editor leva outro tipo de resposta.
notice-no-automaton = Esse formato precisa de um autómato com estado inicial.
notice-all-solved = Todos os outros exercícios estão resolvidos. No menu há treino sem fim.
notice-new-topic = Um tema novo: { $title }. Ctrl-E mostra a lição.
notice-bad-level = Escreva um número de 1 a 5.
notice-reloaded = Os pacotes foram recarregados.
notice-kept = Este exercício tem outra resposta, que ficou de lado. No menu, pode trocar por ela.
notice-text-kept = { $cause } A resposta fica como estava. O texto ficou de lado: pode recuperá-lo no menu.
notice-swapped = As duas respostas foram trocadas.
notice-file-error = { $path }: { $cause }
notice-written = Guardado em { $path }.
notice-save-first = Há trabalho que não foi guardado, e ficaria de fora. Escolha primeiro "Guardar o trabalho em outra pasta" no menu.
notice-moved = O seu trabalho está agora em { $path }. Para continuar mais tarde, comece com: { $command }
notice-copy-this = Não foi possível guardar este trabalho em lugar nenhum. Copie daqui:
page-hand-in =
    Guardado em { $path }
    Entregue esse ficheiro ao docente.

    { $unanswered_count ->
        [0] Todos os exercícios têm resposta.
       *[other] Ainda sem resposta: { $unanswered }.
    }{ $unreadable_count ->
        [0] {""}
       *[other] {" "}Não foi possível ler o trabalho guardado, que ficou fora do ficheiro, de: { $unreadable }.
    }
warning-not-saved = NÃO FOI GUARDADO. { $cause } No menu, escolha "Guardar o trabalho em outra pasta".
saving-newer-format = Um ateq mais recente escreveu { $path }, que por isso fica intacto.
saving-set-aside = O trabalho guardado estava danificado, e ficou de lado em { $path }.
saving-contested = Outro tutor aberto deixou aqui uma resposta diferente. Ela ficou de lado: no menu, pode trocar por ela.
saving-beside = O ficheiro original fica como está. Esta tabela é guardada em { $path }.
edit-error-mark-in-name = As marcas * e > não fazem parte do nome. Apague a marca, confirme a célula e só depois use a tecla.
edit-error-bad-name = "{ $name }" não pode ser o nome de um estado. Feche o que abriu e não use aspas, ou desista com Esc.
edit-error-name-taken = Já existe um estado { $name }.
edit-error-looks-like = { $name } seria um estado novo, e já existe { $known }. Corrija, ou confirme outra vez para o acrescentar.
edit-error-unknown-row = Não há nenhum estado { $name }.
edit-error-unknown-column = A tabela não tem a coluna { $symbol }.
edit-error-last-state = Uma tabela precisa de pelo menos um estado.
edit-error-too-many-states = O editor leva no máximo { $most } estados.

## Editores

editor-table-title = Tabela
editor-table-guide =
    NA TABELA
    As setas mudam de célula. O que escrever substitui a célula; Enter confirma e avança, Esc desiste, Backspace corrige e Delete esvazia. Um nome novo cria uma linha. Para mudar o nome de um estado, escreva por cima dele. Onde há conjuntos, escreva p,q. Pode colar uma tabela inteira.
editor-table-plain = Preencha uma célula com: set ESTADO SÍMBOLO DESTINO. Marque com: accepting ESTADO, ou initial ESTADO.
editor-expression-title = Expressão
editor-expression-placeholder = por exemplo, (a+b)*a
editor-expression-guide =
    NA EXPRESSÃO
    + ou | é a união e * é a estrela; r^+ é uma ou mais vezes, r? é opcional e r^3 é uma potência. Escreva eps para ε e {"{}"} para ∅. Um símbolo longo, ou igual a um operador, vai entre aspas.
editor-expression-plain = Responda com: answer EXPRESSÃO.
editor-grammar-title = Gramática
editor-grammar-placeholder = por exemplo, S -> aS | b
editor-grammar-guide =
    NA GRAMÁTICA
    Uma variável por linha, a começar pela inicial: S -> aS | bA | eps. Uma variável é uma maiúscula, e fica na mesma ponta em todas as produções.
editor-lines-title = Resposta
editor-lines-guide =
    NA RESPOSTA
    Escreva depois dos dois pontos de cada linha de que precisar. Por baixo aparece como a resposta é lida, ou o que nela não se consegue ler. Ctrl-G mostra tudo o que pode escrever.
editor-lines-plain = Escreva answer, e depois todas as linhas da resposta. Escreva syntax para ver tudo o que pode escrever.
plain-game = Uma linha vazia termina o jogo.
editor-objects-title = { $name }: { $form }
editor-objects-guide =
    ENTRE OS OBJETOS
    O enunciado pede cada um dos objetos com nome na margem. Ctrl-G passa ao seguinte, tal como as setas para cima e para baixo no limite de um objeto, e Enter depois de uma só linha. A fita e o diagrama referem-se ao objeto em que está.
editor-objects-plain = Escreva answer e, depois, cada objeto a seguir ao seu nome, como em { $name }: …  Uma tabela ou uma gramática começa na linha abaixo do nome.
editor-word-title = Palavra
editor-word-placeholder = por exemplo abb; eps se vazia
editor-word-guide =
    NA PALAVRA
    Escreva os símbolos seguidos. A palavra vazia é eps ou ε.
editor-sheet-title = Resposta
editor-sheet-guide =
    NA RESPOSTA
    Escreva cada valor, e avance com Enter ou com as setas. Um conjunto é p,q e o conjunto vazio é -. Escreva eps para ε.
editor-proof-title = Prova
editor-proof-guide =
    NA PROVA
    Escolha os passos em ordem, com Enter ou pelo número (0 para 10). Os escolhidos ficam no topo.
editor-proof-plain = Dê os números dos passos em ordem, como em: answer 3 1 4.
editor-choice-title = Opções
editor-choice-guide =
    NAS OPÇÕES
    Escolha uma opção com Enter, ou pela letra.
editor-choice-plain = Dê as letras, como em: answer a c.

## Ajuda

guide-everywhere = EM QUALQUER PAINEL
guide-tape =
    NA FITA
    Escreva uma palavra, com espaços entre símbolos longos. A tabela mostra • nos estados atuais e ›célula‹ na próxima transição, e o diagrama mostra ›estado‹ e as setas acabadas de seguir. Um AFND tem também a sua árvore de computações, e numa expressão são marcadas as próprias posições. Clicar num estado seleciona a sua linha.
guide-rest =
    O menu tem mais: a resposta modelo, treino, importar e exportar, entregar.
    Cada alteração é guardada de imediato, em { $path }

## O diálogo de --plain

plain-answer =
    { $empty ->
        [yes] A sua resposta está vazia.
       *[no] A sua resposta:
            { $answer }
    }
plain-how = { $instructions } Depois escreva check para verificar, ou help para ajuda.
plain-all-lines = Escreva answer, e depois todas as linhas da resposta.
plain-help =
    task: Reler o enunciado
    show: Ler a sua resposta
    open NOME: Abrir um exercício; list PALAVRAS procura um
    run PALAVRA: Executar uma palavra
    run-solution PALAVRA: Executar uma palavra na resposta modelo
    set ESTADO SÍMBOLO DESTINO: Preencher uma célula da tabela; - esvazia
    accepting ESTADO, initial ESTADO, add ESTADO, delete ESTADO, rename ESTADO NOME: Editar uma linha da tabela
plain-block = Escreva a resposta inteira, e termine com uma linha só com um ponto final.
plain-entry =
    { $name }: { $title }{ $status ->
        [solved] , resolvido
        [started] , começado
       *[new] {""}
    }
plain-solution-first = Isso mostraria a resposta modelo. Peça-a primeiro, com: solution
plain-matched =
    A expressão { $accepted ->
        [yes] tem
       *[no] não tem
    } a palavra { $word }.
plain-place = { $text } na coluna { $column }
plain-reading = { $symbol } pode ser lido por { $places }.
plain-ending =
    { $remark }{ $places_count ->
        [0] {""}
       *[other] {" "}Marcado: { $places }.
    }
plain-branches =
    { $count ->
        [one] Há 1 computação:
       *[other] Há { $count } computações, das quais se mostram { $shown }:
    }
plain-branch =
    { $path }: { $end ->
        [accepts] aceita
        [stuck] não tem transição
        [repeats] continua como uma anterior
       *[rejects] rejeita
    }
plain-take = Usar como a sua resposta?
plain-yes-no = { $question } (sim ou não)
plain-unknown = Aqui não há nenhum comando { $command }. Escreva help.
cli-no-terminal = O tutor precisa de um terminal. Por SSH, use ssh -t. Para um diálogo linha a linha, use ateq --plain; em scripts, ateq list, show e check.
