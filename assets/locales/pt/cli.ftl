help-about = Um tutor de autómatos finitos. Sem comando, abre onde ficou da última vez.
help-after =
    Um INPUT é um ficheiro (tabela, expressão, gramática, JFLAP, DOT, TikZ, Mermaid
    ou JSON), - para a entrada padrão, re:EXPRESSÃO ou cond:CONDIÇÃO.

    Código de saída: 0 sim, 1 não, 2 não foi possível dizer.

    ATEQ_HOME muda a pasta do trabalho guardado; ATEQ_PACKS é uma lista de pacotes.
help-usage = Uso:
help-commands = Comandos
help-arguments = Argumentos
help-options = Opções
help-help = Mostra esta ajuda
help-version = Mostra a versão
help-pack-option = Acrescenta um pacote: um ficheiro TOML ou uma pasta
help-lang = O idioma; se omitido, o do sistema
help-alphabet = Amplia ou define o alfabeto das entradas
help-plus = O significado de + numa expressão
help-max-states = O máximo de estados a construir; se omitido, { $most }
help-json = Escreve um valor JSON
help-ascii = Desenha só com ASCII
help-plain = Abre o tutor como um diálogo linha a linha
help-exercise = O nome completo de um exercício, como chapter/2f
help-input = Um ficheiro, -, re:EXPRESSÃO ou cond:CONDIÇÃO
help-open = Abre o tutor num exercício
help-edit = Abre o tutor num autómato seu
help-file = O ficheiro a editar; pode ainda não existir
help-practice = Abre um exercício gerado
help-seed = Com a mesma semente e o mesmo nível, o exercício é o mesmo
help-level = A dificuldade do exercício
help-print = Escreve o exercício como um pacote
help-list = Lista os exercícios e o seu progresso
help-show = Mostra o enunciado de um exercício
help-solution = Mostra uma resposta modelo, tal como check a lê
help-check = Avalia uma resposta
help-proof = Mostra uma resposta certa como a demonstração que ela representa
check-no-proof = Esta resposta não representa uma demonstração, por isso não há nenhuma para mostrar.
help-run = Executa palavras num autómato
help-word = Uma palavra; a vazia é "" ou ε. Escreva -- antes de uma palavra que comece com -
help-trace = Mostra os estados pelo caminho
help-equiv = Diz se duas entradas têm a mesma linguagem
help-convert = Converte entre autómatos, expressões, gramáticas e formatos
help-to = O que construir
help-format = Como o escrever
help-hide-trap = Omite o estado ratoeira num diagrama
help-size = O máximo de colunas e linhas de um diagrama, como 78x21; se faltar, as do terminal
help-op = Aplica uma operação sobre linguagens
help-operation = A operação
help-steps = Resolve um algoritmo passo a passo
help-algorithm = O algoritmo
help-steps-input = Uma ou duas entradas; em delta e derive, uma entrada e uma palavra
help-product = Em product, a operação
help-peel = Em delta, o lado de onde se tiram os símbolos
help-completions = Escreve o script que completa os comandos no terminal
help-shell = O interpretador de comandos
help-man = Escreve a página de manual
man-summary = um tutor de autómatos finitos
man-synopsis = Sinopse
man-description = Descrição

usage-complaint =
    erro: { $cause }
    Veja ateq --help, ou ateq COMANDO --help.
usage-unknown =
    { $argument } não é esperado aqui.{ $nearest ->
        [none] {""}
       *[other] {" "}Queria dizer { $nearest }?
    }
usage-missing = Falta indicar: { $argument }
usage-count = São necessários { $wanted } valores em { $argument }.
usage-twice = { $argument } aparece duas vezes.
usage-value =
    { $value } não é um valor de { $argument }.{ $known ->
        [none] {""}
       *[other] {" "}Escolha entre: { $known }
    }
usage-other = Os argumentos não estão certos: { $argument }

cli-pack-skipped = O pacote { $path } ficou de fora. { $cause }
cli-no-exercise =
    Não há nenhum exercício { $name }. { $nearest ->
        [none] Veja ateq list, e acrescente o seu pacote com --pack.
       *[other] Queria dizer { $nearest }?
    }
cli-starter = A resposta parte disto:
cli-run =
    { $word }: { $accepted ->
        [yes] é aceite
       *[no] é rejeitada
    }. { $why }
cli-equivalent = São equivalentes.
cli-different =
    Não são equivalentes: só a { $accepted_by ->
        [1] primeira
       *[2] segunda
    } entrada aceita { $word }.
cli-text-only = --to { $to } dá texto, que não pode ser escrito como { $format }. Omita --format.
cli-operands =
    { $name } leva { $wanted ->
        [0] uma entrada e depois uma palavra
        [1] uma entrada
       *[2] duas entradas
    }.

no-solution = Este exercício não tem resposta modelo para mostrar.
diagram-too-large = Este autómato é grande demais para desenhar.
diagram-bad-size = --size leva um número de colunas e um número de linhas, como 78x21, e não "{ $size }".
diagram-size-alone = --size só se usa com --format diagram.
diagram-does-not-fit = O diagrama ocupa { $needed } e não cabe em { $size }.
diagram-without-trap = O estado ratoeira foi omitido, para que o diagrama caiba em { $size }. Use um --size maior para o incluir.
status-mark =
    { $status ->
        [solved] ✓
        [started] ◐
       *[new] ·
    }
stop-reason =
    { $stop ->
        [accepted] A palavra acabou em { $states }, que aceita.
        [rejected] A palavra acabou em { $states }, que não aceita.
        [no-move] Não há transição de { $states } com { $symbol }.
       *[foreign] { $symbol } não está no alfabeto; parou em { $states }.
    }
