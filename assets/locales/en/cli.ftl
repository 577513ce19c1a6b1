help-about = A tutor for finite automata. With no command, it opens where you left off.
help-after =
    An INPUT is a file (table, expression, grammar, JFLAP, DOT, TikZ, Mermaid or
    JSON), - for standard input, re:EXPRESSION or cond:CONDITION.

    Exit status: 0 yes, 1 no, 2 could not tell.

    ATEQ_HOME moves the saved work; ATEQ_PACKS is a search path of packs.
help-usage = Usage:
help-commands = Commands
help-arguments = Arguments
help-options = Options
help-help = Show this help
help-version = Show the version
help-pack-option = Add a pack: a TOML file or a folder
help-lang = The language; by default, the locale's
help-alphabet = Widen or supply the inputs' alphabet
help-plus = What + means in an expression
help-max-states = The most states to build; by default { $most }
help-json = Print one JSON value
help-ascii = Draw in ASCII only
help-plain = Run the tutor as a line-by-line dialogue
help-exercise = An exercise's full name, such as chapter/2f
help-input = A file, -, re:EXPRESSION or cond:CONDITION
help-open = Open the tutor on an exercise
help-edit = Open the tutor on an automaton of your own
help-file = The file to edit; it need not exist yet
help-practice = Open a generated exercise
help-seed = The same seed and level give the same exercise
help-level = How hard the exercise is
help-print = Write the exercise as a pack
help-list = List the exercises and your progress
help-show = Show an exercise's task
help-solution = Show a model answer, as check reads it
help-check = Judge an answer
help-proof = Print a right answer as the proof that it stands for
check-no-proof = This answer does not stand for a proof, so there is none to print.
help-run = Run words on an automaton
help-word = A word; the empty one is "" or ε. Put -- before a word that starts with -
help-trace = Show the states on the way
help-equiv = Tell whether two inputs have the same language
help-convert = Convert between automata, expressions, grammars and formats
help-to = What to make
help-format = How to write it
help-hide-trap = Leave the trap out of a diagram
help-size = The most columns and rows for a diagram, as 78x21; by default the terminal's
help-op = Apply a closure operation
help-operation = The operation
help-steps = Work through an algorithm step by step
help-algorithm = The algorithm
help-steps-input = One or two inputs; for delta and derive, an input and a word
help-product = For product, the operation
help-peel = For delta, the end from which symbols are taken
help-completions = Print a shell's completion script
help-shell = The shell
help-man = Print the manual page
man-summary = a tutor for finite automata
man-synopsis = Synopsis
man-description = Description

usage-complaint =
    error: { $cause }
    See ateq --help, or ateq COMMAND --help.
usage-unknown =
    { $argument } is not expected here.{ $nearest ->
        [none] {""}
       *[other] {" "}Did you mean { $nearest }?
    }
usage-missing = Something is missing: { $argument }
usage-count = { $wanted } values are needed for { $argument }.
usage-twice = { $argument } is given twice.
usage-value =
    { $value } is not a value for { $argument }.{ $known ->
        [none] {""}
       *[other] {" "}Choose from: { $known }
    }
usage-other = The arguments do not fit: { $argument }

cli-pack-skipped = The pack { $path } was left out. { $cause }
cli-no-exercise =
    There is no exercise { $name }. { $nearest ->
        [none] See ateq list, and add your own pack with --pack.
       *[other] Did you mean { $nearest }?
    }
cli-starter = The answer starts from this:
cli-run =
    { $word }: { $accepted ->
        [yes] accepted
       *[no] rejected
    }. { $why }
cli-equivalent = Equivalent.
cli-different =
    Not equivalent: only the { $accepted_by ->
        [1] first
       *[2] second
    } accepts { $word }.
cli-text-only = --to { $to } gives text, which cannot be written as { $format }. Leave --format out.
cli-operands =
    { $name } takes { $wanted ->
        [0] an input and then a word
        [1] one input
       *[2] two inputs
    }.

no-solution = This exercise has no model answer to show.
diagram-too-large = This automaton is too large to draw.
diagram-bad-size = --size takes a number of columns and a number of rows, such as 78x21, and not "{ $size }".
diagram-size-alone = --size goes only with --format diagram.
diagram-does-not-fit = The diagram takes { $needed }, and does not fit { $size }.
diagram-without-trap = The trap is left out, so that the diagram fits { $size }. A larger --size shows it.
status-mark =
    { $status ->
        [solved] ✓
        [started] ◐
       *[new] ·
    }
stop-reason =
    { $stop ->
        [accepted] The word ended in { $states }, which accepts.
        [rejected] The word ended in { $states }, which does not accept.
        [no-move] There is no move from { $states } on { $symbol }.
       *[foreign] { $symbol } is not in the alphabet; it stopped in { $states }.
    }
