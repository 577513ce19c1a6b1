language-dfa-label = DFA
language-nfa-label = NFA
language-regex-label = expression
language-grammar-label = grammar
language-build =
    { $kind ->
        [dfa] { $minimal ->
            [yes] { $complete ->
                [yes] A minimal complete DFA
               *[no] A minimal DFA (no trap)
            }
           *[no] { $complete ->
                [yes] A complete DFA
               *[no] A DFA
            }
        }
        [nfa] { $complete ->
            [yes] A complete NFA
           *[no] An NFA
        }
        [regex] An expression
       *[grammar] A regular grammar
    } over {"{"}{ $alphabet }{"}"}{ $demands_count ->
        [0] .
       *[other] , with { $demands }.
    }
language-no-epsilon = no ε-moves
language-max-states =
    at most { $most ->
        [one] 1 state
       *[other] { $most } states
    }
language-max-transitions =
    at most { $most ->
        [one] 1 transition
       *[other] { $most } transitions
    }
language-max-accepting =
    at most { $most ->
        [one] 1 accepting state
       *[other] { $most } accepting states
    }
language-examples-inside = Yes: { $words }.
language-examples-outside = No: { $words }.
language-expression-syntax =
    { $repeat ->
        [yes] Union is |, and + means one or more
       *[no] Union is +, and * is the star
    }; type eps for ε.
language-grammar-syntax = One variable a line, as in S -> aS | b | eps.
language-accepts =
    Your { $form ->
        [expression] expression matches
        [grammar] grammar generates
        [condition] condition holds for
       *[table] automaton accepts
    } { $words }, which { $words_count ->
        [one] is
       *[other] are
    } not in the language.
language-rejects =
    Your { $form ->
        [expression] expression misses
        [grammar] grammar does not generate
        [condition] condition fails for
       *[table] automaton rejects
    } { $words }, which { $words_count ->
        [one] is
       *[other] are
    } in the language.
language-foreign-score = That character counts here as one more symbol.
language-read-as = It was read as { $text }.
language-meanings-syntax = Give each state its meaning, as in count({ $symbol }) is even or ends_with({ $symbol }).
language-empty-word-either = The empty word may be accepted or rejected.
language-expression-score = An arrow that bears an expression does the work of the automaton.
language-right-language = The language is right, but a requirement is not met.
language-other-plus =
    { $repeat ->
        [yes] It would be right if + meant union. Here + means one or more: write | for union.
       *[no] It would be right if + meant one or more. Here + is union: write ^+ for one or more.
    }
language-fewer-states = It has { $states } states, and { $fewest } would do.
language-fewest-states = No DFA that meets the task has fewer states.

pack-contradiction =
    The example { $word } contradicts the reference, which { $accepted ->
        [yes] accepts
       *[no] rejects
    } it.
pack-unmeetable = No answer can meet these requirements: where they set a limit, every DFA for the language needs { $needed }.
