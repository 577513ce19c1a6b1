graph-malformed = Não é possível ler este { $format } aqui. Esperava-se: { $expected }
graph-no-states = Isto é { $format }, mas não foram encontrados estados.
graph-several-automata = Há aqui mais do que um autómato. Só foi lido o primeiro.
graph-no-initial = Nenhum estado está marcado como inicial. Marque um assim: { $how }
graph-initial-guessed = Nenhum estado está marcado como inicial, por isso foi escolhido { $name }. Marque-o assim: { $how }
graph-mark-in-name = O nome { $name } foi lido como marca do seu estado.
graph-several-initials = Há vários estados marcados como iniciais. Foi acrescentado um novo estado inicial, ligado a cada um por ε.
graph-not-finite = { $text } pertence a uma máquina com pilha, fita ou saída. Só são lidos autómatos finitos.
graph-unlabelled = Esta seta não tem rótulo, e foi lida como ε.
graph-unreadable-label = Não é possível ler o rótulo { $label }. Indique os seus símbolos, separados por vírgulas.
graph-label-skipped = O rótulo { $label } foi ignorado, porque esta seta apenas marca um estado.
graph-long-symbol = { $label } foi lido como um só símbolo. Se são vários, separe-os por vírgulas, ou indique o alfabeto (--alphabet).
graph-label-is-word = { $label } foi lido como os seus símbolos, um a seguir ao outro. Para uma escolha, separe-os por vírgulas.
graph-label-is-choice = { $label } foi lido como uma escolha de símbolos. Para não haver dúvida, separe-os por vírgulas.
graph-label-is-expression = { $label } foi lido como expressão regular.
graph-label-is-class = { $label } foi lido como todos os símbolos desse tipo no alfabeto.
graph-taken-for-epsilon = { $symbol } não pertence ao alfabeto, e foi lido como ε.
graph-maybe-epsilon = { $symbol } foi lido como símbolo. Se representa a palavra vazia, escreva ε, ou indique o alfabeto (--alphabet).
graph-alphabet-unknown = Não foi dado um alfabeto, por isso "todos os símbolos" são os das outras setas. Indique-o com --alphabet.
graph-note-disagrees = Esta linha marca { $name } de forma diferente da tabela ou de uma linha anterior, e foi ignorada.
graph-unknown-in-note = { $name } não é um estado deste autómato, e foi ignorado.

dot-undirected = Este grafo DOT não é orientado. Um autómato é um digraph, com setas escritas ->.
dot-late-default = { $name } apareceu antes de o círculo duplo passar a ser o padrão, por isso não aceita, tal como no Graphviz. Escreva { $name } [shape=doublecircle].
mermaid-composite = Este diagrama Mermaid tem um estado composto, uma escolha ou uma bifurcação. Só são lidos estados simples.
tikz-loop = Esta figura TikZ usa \foreach, que não é executado. Escreva os estados e as setas um a um.
tikz-unknown-node = Esta figura TikZ não tem nenhum nó chamado { $name }.
tikz-loose-arrow = Esta seta não liga dois estados, por isso não é uma transição.
json-malformed = O JSON está mal formado aqui.
json-no-automaton = Isto é JSON, mas não é um autómato. Precisa das chaves "states", "initial", "final" e "transitions".
json-odd-value = Neste JSON, { $value } não é um estado, um símbolo ou uma transição que se possa ler.
json-unknown-state = Este JSON usa o estado { $name }, que não está entre os seus estados.
moves-unreadable = Não é possível ler esta linha da lista de transições. Escreva uma transição como δ(p, a) = q, ou como p a q.
moves-line-skipped = Esta linha não é uma transição nem uma parte do autómato, e foi ignorada.
moves-symbol-in-middle = As triplas foram lidas como estado, símbolo, estado seguinte. Para não haver dúvida, escreva δ(p, a) = q.
moves-undeclared = { $name } não está na lista de estados, e foi acrescentado.
informal-column-skipped = A coluna { $heading } não indica estados, e foi tomada por notas.
informal-cell-is-set = { $cell } não tem linha, e foi lido como um conjunto de estados. Escreva um conjunto como {"{"}p,q{"}"}.
informal-no-moves = Esta tabela não tem nenhuma coluna de transições. Cada símbolo encabeça uma coluna, cujas células indicam os estados seguintes.
