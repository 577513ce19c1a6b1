graph-malformed = This { $format } cannot be read here. Expected: { $expected }
graph-no-states = This is { $format }, but no states were found in it.
graph-several-automata = There is more than one automaton here. Only the first was read.
graph-no-initial = No state is marked as initial. Mark one like this: { $how }
graph-initial-guessed = No state is marked as initial, so { $name } was taken. Mark it like this: { $how }
graph-mark-in-name = The name { $name } was read as marking its state.
graph-several-initials = Several states are marked as initial. A new initial state was added, with an ε-move to each.
graph-not-finite = { $text } belongs to a machine with a stack, a tape or an output. Only finite automata are read.
graph-unlabelled = This arrow has no label, and was read as an ε-move.
graph-unreadable-label = The label { $label } cannot be read. List its symbols, separated by commas.
graph-label-skipped = The label { $label } was ignored, since this arrow only marks a state.
graph-long-symbol = { $label } was read as one symbol. If it is several, separate them with commas, or give the alphabet (--alphabet).
graph-label-is-word = { $label } was read as its symbols one after another. For a choice, separate them with commas.
graph-label-is-choice = { $label } was read as a choice of symbols. To be clear, separate them with commas.
graph-label-is-expression = { $label } was read as a regular expression.
graph-label-is-class = { $label } was read as all such symbols of the alphabet.
graph-taken-for-epsilon = { $symbol } is not in the alphabet, and was read as ε.
graph-maybe-epsilon = { $symbol } was read as a symbol. If it stands for the empty word, write ε, or give the alphabet (--alphabet).
graph-alphabet-unknown = No alphabet is given, so "all symbols" means those on the other arrows. Give it with --alphabet.
graph-note-disagrees = This line marks { $name } differently from the table or from an earlier line, and was ignored.
graph-unknown-in-note = { $name } is not a state of this automaton, and was ignored.

dot-undirected = This DOT graph is undirected. An automaton is a digraph, with arrows written ->.
dot-late-default = { $name } was named before the double circle became the default, so it does not accept, as in Graphviz. Write { $name } [shape=doublecircle].
mermaid-composite = This Mermaid diagram has a composite state, a choice or a fork. Only plain states are read.
tikz-loop = This TikZ figure uses \foreach, which is not run. Write out its states and arrows.
tikz-unknown-node = This TikZ figure has no node called { $name }.
tikz-loose-arrow = This arrow does not join two states, so it is not a move.
json-malformed = The JSON is malformed here.
json-no-automaton = This is JSON, but not an automaton. It needs the keys "states", "initial", "final" and "transitions".
json-odd-value = In this JSON, { $value } is not a state, a symbol or a transition that can be read.
json-unknown-state = This JSON uses the state { $name }, which is not among its states.
moves-unreadable = This line of the list of moves cannot be read. Write a move like δ(p, a) = q, or like p a q.
moves-line-skipped = This line is neither a move nor a part of the automaton, and was ignored.
moves-symbol-in-middle = The triples were read as state, symbol, next state. To be clear, write δ(p, a) = q.
moves-undeclared = { $name } is not in the list of states, and was added.
informal-column-skipped = The column { $heading } names no states, and was taken for notes.
informal-cell-is-set = { $cell } has no row, and was read as a set of states. Write a set like {"{"}p,q{"}"}.
informal-no-moves = This table has no column of moves. Each symbol heads a column, whose cells name the next states.
