construction-label = construction
construction-operand =
    any { $class ->
        [dfa] complete DFA
        [partial] possibly partial DFA
        [nfa] NFA
       *[enfa] ε-NFA
    } A{ $digit } = (Q{ $digit }, Σ, δ{ $digit }, s{ $digit }, F{ $digit })
construction-takes = Start from { $operands }, with Σ = { $alphabet }.
construction-gives =
    { $deterministic ->
        [yes] { $complete ->
            [yes] Build a complete DFA.
           *[no] Build a DFA.
        }
       *[no] You may use ε-moves and several initial states.
    }
construction-no-epsilon = You may use several initial states, but no ε-move.
construction-most-accepting =
    At most { $most ->
        [one] one state
       *[other] { $most } states
    } may accept.
construction-placeholder =
    such as { $section ->
        [start] s{ $digit }
        [move] { $sets ->
            [yes] p, c -> q for q in δ{ $digit }(p, c)
           *[no] p, c -> δ{ $digit }(p, c)
        }
       *[accept] p if p in F{ $digit }
    }
construction-reference =
    You are given { $operands }. These lines copy A{ $digit }:
    {"  "}start:  s{ $digit }
    {"  "}move:   { $sets ->
        [yes] p, c -> q for q in δ{ $digit }(p, c)
       *[no] p, c -> δ{ $digit }(p, c)
    }
    {"  "}accept: p if p in F{ $digit }
    Each line may come several times, and may end with for x in SET and then if TEST. Your states are those that can be reached. A line is skipped where its pattern does not fit, or δ has no move. Type delta, Sigma and eps for δ, Σ and ε.
    {""}
    STATES AND MOVES
    {"  "}p  c  a  S          variables, for any state or symbol; a is one too
    {"  "}"a"  "new"  0       constants: a symbol, or a tag of your own
    {"  "}(p, 0)  {"{"}p, q{"}"}      a pair and a set; tuples may be longer
    {"  "}p, eps -> q         an ε-move
    SETS
    {"  "}{"{"}x for p in S if TEST{"}"}    also {"{"}{"}"}, union, intersection, difference
    {"  "}reach(p)  closure(p)      the states reached by any moves; by ε-moves
    TESTS
    {"  "}==  !=  in  not in  and  or  not  defined(δ{ $digit }(p, c))
    {"  "}x if TEST else y    one of two values; numbers have + - * / % < >

## The live reading

construction-makes =
    From the sample { $automata } this makes { $states ->
        [one] 1 state
       *[other] { $states } states
    }{ $states_in ->
        [none] {""}
       *[other] , in { $states_in }
    }.
construction-not-started = Say where to start, and what you build from the sample is drawn.
construction-symbol-as-variable = Your { $name } is a variable, which stands for anything. The symbol is "{ $name }", in quotes.

## Reading an answer

construction-unbound = { $name } has no value here. Give it one with for { $name } in …, or write "{ $name }" if it is a name for a state.
construction-unbound-symbol = { $name } is a variable with no value here. The symbol is "{ $name }", in quotes.
construction-no-such-part = Nothing is called { $name }. The given parts are { $parts }.
construction-not-a-variable = { $name } already has a meaning. Choose another name for the variable.
construction-not-a-move = A move is written: state, symbol -> state.
construction-not-a-state = Name the state first, and then the test: p if …
construction-not-understood = This is no state, set or test. Is a comma or a word such as in missing?
construction-too-many-loops = One line or set may have at most { $most } loops and tests.
construction-mistyped = Here { $wanted } is needed, but this is { $found }.
construction-delta-of-set =
    { $delta } takes one state, but this { $deterministic ->
        [yes] is a set. Take its members in turn, with for p in …
       *[no] may be a set. An NFA's { $delta } gives a set: take its members with for q in { $delta }(p, c).
    }
construction-never-fits = This pattern never fits: what it meets is in { $values_in }.
construction-set-as-pattern = { $set } is a set, and none of your states is. For its members, write p if p in { $set }.
construction-never-equal =
    These are never equal: one is in { $left_in }, and the other in { $right_in }.{ $has_set ->
        [yes] {" "}A set is one value. For each of its members, write q for q in …
       *[no] {""}
    }
construction-never-member = These never meet: one side has values in { $left_in }, and the other in { $right_in }.
construction-too-many-states = From one small automaton this makes more than { $most } states, which is the limit. Does a move make its state larger each time? A variable fits any of your states, even a pair, unless a test such as p in Q limits it.
construction-too-much-work = Running this takes more steps than the limit allows. Use fewer loops, or smaller states.
sort-state = a state of { $automaton }
sort-symbol = a symbol of Σ
sort-constant = a constant of your own
sort-number = a number
sort-test = a test
sort-tuple = a tuple
sort-set = a set

## The verdict

construction-tried =
    It holds for { $every ->
        [0] { $others } cases
       *[other] every { $automata ->
            [one] automaton
           *[other] pair of automata
        } of { $every ->
            [one] 1 state
           *[other] up to { $every } states
        }, and for { $others } more
    } of up to { $largest } states. That is a test, not a proof for all.
construction-wrong-word =
    What you build from { $automata } { $accepted ->
        [yes] accepts { $word }, and should reject it
       *[no] rejects { $word }, and should accept it
    }.
construction-breaks-requirement = What you build from { $automata } is not of the kind that is asked for.
construction-initial-states =
    { $count ->
        [0] It has no initial state.
       *[other] It has { $count } initial states, and a DFA has one.
    }
construction-language = Here { $name } accepts { $expression }.
construction-parts =
    { $name } starts in { $initial }, with F{ $digit } = { $accepting } and { $moves_count ->
        [0] no moves
        [one] the move { $moves }
       *[other] the moves { $moves }
    }.
score-nothing-built = What it builds accepts no word, every word, or just what the given does.
score-one-section =
    Of its three parts, only { $section ->
        [start] start
        [move] move
       *[accept] accept
    } seems to need mending.
score-automata = It is right on { $percent }% of a sample of automata whose answer takes work.

## As a proof

construction-proof-given = Take { $operands }. Build an automaton B over Σ as follows.
construction-proof-section =
    { $section ->
        [start] Its initial states
        [move] Its moves
       *[accept] Its accepting states
    }:  { $lines }
construction-proof-finite =
    Its states are those that can be reached{ $states_in ->
        [none] {""}
       *[other] , and they lie in { $states_in }
    }. That B accepts the language asked for was tested, and not proved. To finish the proof, show by induction on a word w which states B is in after reading w.

pack-takes-one-or-two = A construction takes one automaton or two.
pack-construction-alphabet = A construction needs an alphabet of 1 to { $most } symbols.
