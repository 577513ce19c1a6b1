list-and = { $others } e { $last }
report-error = erro
report-warning = aviso
report-line = Linha { $line }: { $cause }
io-not-found = O ficheiro ou a pasta não existe.
io-denied = Não tem permissão.
io-folder = É uma pasta, e não um ficheiro.
io-not-folder = Parte do caminho não é uma pasta.
io-exists = Já existe.
io-full = O disco está cheio.
io-quota = A quota de disco está esgotada.
io-bad-name = Este sistema não permite esse nome de ficheiro.
io-read-only = O disco é só de leitura.

limit-states = Isto precisa de mais de { $most } estados, que é o limite. Em run, equiv, convert e op, --max-states aumenta o limite.
limit-work = Isto precisa de mais tempo ou memória do que o limite permite. Em run, equiv, convert e op, --max-states aumenta o limite.
limit-expression = A expressão é longa demais: passa o limite de { $most } símbolos.
limit-steps = Isto é grande demais para mostrar passo a passo: o limite é de { $most } estados ou símbolos.
limit-cancelled = Cancelado.

notation-too-large = { $reason }
notation-of-format = { $cause }
notation-file-too-large = O ficheiro passa o limite de { $megabytes } MB.
notation-binary = Isto não é um ficheiro de texto. Guarde como texto simples.
notation-picture = Isto é o desenho de um autómato, que não pode ser lido. Use uma tabela, ou um ficheiro JFLAP, DOT, TikZ ou JSON.
notation-bad-encoding = A codificação do ficheiro está danificada ou misturada, ou é desconhecida. Guarde de novo em UTF-8.
notation-ambiguous-code-page = Isto é { $western } numa página de código ocidental e { $greek } na grega, e o ficheiro não mostra qual usa. Volte a guardá-lo em UTF-8.
notation-blank = Não há aqui nada para ler.
notation-title-skipped = Esta linha foi lida como título. Com # no início, passa a ser um comentário.
notation-unclosed-quote = Há aspas por fechar. O próprio símbolo " escreve-se """".
notation-unclosed-bracket = Falta fechar um parêntesis ou uma chaveta.
notation-too-deep = Isto tem mais de { $most } níveis de encaixe, que é o limite.
notation-number-too-large = Este número é grande demais.
notation-no-rows = A tabela tem cabeçalho, mas não tem linhas. Escreva uma linha por estado, como: -> q0 q1 q0
notation-empty-column = Esta coluna não tem símbolo. A vírgula, como símbolo, escreve-se ",".
notation-repeated-symbol = O símbolo { $symbol } está em duas colunas. Deixe só uma.
notation-no-name = Esta linha não tem o nome do estado.
notation-bad-name = { $name } não pode ser o nome de um estado. Escolha outro.
notation-mark-after-name = Em { $name }, a marca vem depois do nome. Ponha -> e * antes dele.
notation-repeated-state = O estado { $name } tem duas linhas. Junte as duas, ou mude o nome de uma.
notation-cell-count =
    A linha de { $name } tem { $found ->
        [one] 1 célula
       *[other] { $found } células
    }, mas o cabeçalho tem { $wanted ->
        [one] 1 coluna
       *[other] { $wanted } colunas
    }. Escreva - onde não há transição, e {"{"}p,q{"}"} para um conjunto.
notation-unknown-state =
    O estado { $name } não tem linha. { $nearest ->
        [none] Acrescente uma linha para ele.
       *[other] Queria dizer { $nearest }?
    }
notation-two-initials = Tanto { $first } como { $second } estão marcados como iniciais. Deixe -> só num deles.
notation-no-initial = Não há estado inicial. Ponha -> antes do seu nome, como em -> q0. No JFLAP, marque-o como Initial.
notation-no-accepting = Nenhum estado aceita, por isso a linguagem é vazia. Marque um estado de aceitação assim: { $how }
notation-must-quote = { $symbol } não tem significado aqui. Se é um símbolo, vai entre aspas: "{ $symbol }".
notation-expected = Aqui deveria vir: { $what }
notation-unknown-test =
    Não há nenhum teste chamado { $name }. { $nearest ->
        [none] Os testes são starts_with, ends_with, contains, matches, at, length, count e value.
       *[other] Queria dizer { $nearest }?
    }
notation-number-missing = Falta aqui um número.
notation-not-regular = Comparar uma medida da palavra com outra pode não dar uma linguagem regular. Compare com um número.
notation-zero-not-allowed = Isto não pode ser 0. As posições contam a partir de 1, ou de -1 no fim, e um módulo é pelo menos 1.
notation-bad-base = A base deve ser um número de 2 a 36.
notation-one-symbol-wanted = Aqui deve vir um só símbolo. Um símbolo mais longo vai entre aspas.
notation-empty-count = A palavra vazia não pode ser contada. Use length.

notation-large-not-plain = Um ficheiro com mais de { $megabytes } MB deve estar em UTF-8, quase todo em ASCII, e sem caracteres de processador de texto.
notation-line-too-long = Esta linha passa o limite de { $megabytes } MB.
notation-too-many-symbols = O alfabeto tem mais de { $most } símbolos, que é o limite.
notation-grammar-too-large = A gramática é longa demais: passa o limite de { $most } símbolos.
notation-unknown-corner = { $label } parece ser o título da coluna dos estados, mas seria lido como símbolo. Escreva aí δ ou estado. Se é um símbolo, ponha δ antes dele.
notation-connective-in-word = { $word } liga testes inteiros, como em: contains(a) { $word } contains(b). Se estas letras são símbolos, escreva sem os espaços.
