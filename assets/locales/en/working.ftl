term-state = state
term-closure = ε-closure
term-closure-of = closure({ $state })
term-accessible = accessible
term-productive = productive
term-useful = useful
term-useless = useless
term-accepted = accepted? (yes/no)
term-equivalent = equivalent? (yes/no)
term-tree = tree of computations
term-from = from
term-to = to
term-expression = expression
term-production = production
term-inside = { $count } in the language
term-outside = { $count } not in the language
term-all-words = all the words
term-words =
    { $count ->
        [one] a word
       *[other] { $count } words
    }

say-given = We start from this automaton.
say-determinised = This step needs a DFA, so we first take the subsets, and number them.
say-completed = It must be complete, so every missing move goes to a trap.
say-delta-start =
    Before anything is read, δ*({ $state }, ε) = { $epsilon ->
        [yes] closure({"{"}{ $state }{"}"}) = { $set }
       *[no] { $set }
    }.
say-delta-right =
    δ*({ $state }, { $prefix }) = { $epsilon ->
        [yes] closure(δ({ $before }, { $symbol })) = closure({ $reached })
       *[no] δ({ $before }, { $symbol })
    } = { $set }.
say-delta-whole = Nothing is read yet: δ*({ $state }, { $word }) starts from { $set }.
say-delta-left = Take { $symbol } off the front: δ*({ $before }, { $rest }) = δ*({ $set }, { $after }).
say-delta-end =
    { $word } leads to { $set }, which { $accepted ->
        [yes] meets F, so it is accepted
       *[no] does not meet F, so it is rejected
    }.
say-delta-state =
    { $word } leads to { $state }, which { $accepted ->
        [yes] is in F, so it is accepted
       *[no] is not in F, so it is rejected
    }.
say-delta-stuck = The moves run out before the end of { $word }, so it is rejected.
say-foreign = The word has the symbol { $symbol }, which is not in the alphabet, so it is rejected.
say-tree = Each branch is one computation: ✓ accepts, ✗ dies or rejects, and ↑ goes on as shown above.
say-closure =
    { $alone ->
        [yes] No ε-move leads on from { $state }, so
       *[no] Take { $state }, and follow ε-moves until nothing is new:
    } closure({ $state }) = { $set }.
say-searched =
    { $forwards ->
        [yes] Accessible, round { $round }: { $round ->
            [0] begin with the initial state, { $set }.
           *[other] one more move forwards adds { $set }.
        }
       *[no] Productive, round { $round }: { $round ->
            [0] begin with the accepting states, { $set }.
           *[other] one more move backwards adds { $set }.
        }
    }
say-notable = The useful states are both accessible and productive: { $useful }. The rest are useless: { $useless }.
say-epsilon-row =
    closure({ $state }) = { $closure }, which { $accepts ->
        [yes] meets F, so { $state } accepts
       *[no] does not meet F, so { $state } rejects
    }.
say-epsilon-cell = δ′({ $state }, { $symbol }) = closure(δ({ $closure }, { $symbol })) = closure({ $reached }) = { $set }.
say-subset-start =
    The first row is { $epsilon ->
        [yes] closure({"{"}{ $state }{"}"}) = { $set }
       *[no] { $set }, the initial state alone
    }.{ $accepts ->
        [yes] {" "}It meets F, so it accepts.
       *[no] {""}
    }
say-subset-cell =
    On { $symbol }, { $row } goes to { $epsilon ->
        [yes] closure({ $reached }) = { $set }
       *[no] { $set }
    }{ $new ->
        [yes] : a new row{ $accepts ->
            [yes] , which meets F and so accepts.
           *[no] .
        }
       *[no] , which has a row already.
    }
say-subset-empty = No state of { $row } has a move on { $symbol }. That is ∅, the trap, whose row we leave out.
say-subset-end =
    No new set is left, so the DFA is done, with { $rows ->
        [one] 1 state
       *[other] { $rows } states
    }.
say-already-complete = No move is missing: this DFA is complete already.
say-trap = Add the trap { $trap }, which rejects and loops on every symbol.
say-to-trap = δ({ $state }, { $symbol }) is missing, so it goes to { $trap }.
say-product-start =
    Start from the pair of initial states, { $pair }. A pair accepts when { $operation ->
        [intersection] both its states do
        [union] either of its states does
       *[difference] its first state does and its second does not
    }.
say-product-cell =
    On { $symbol }, each side of { $pair } makes its move, giving { $to }{ $new ->
        [yes] : a new row{ $accepts ->
            [yes] , which accepts.
           *[no] .
        }
       *[no] .
    }
say-triangle = The triangle has a cell for each pair. A mark reads round(rule)word: the word tells the two apart.
say-marked =
    Round { $round } marks {"{"}{ $p },{ $q }{"}"} by rule { $rule }: { $rule ->
        [1] just one accepts
        [2] just one is productive
        [3] on { $symbol }, one goes to the productive { $next } and the other has no move
       *[4] on { $symbol } they go to { $next }, marked in the round before
    }. Word: { $word }.
say-triangle-end =
    Round { $round } marks nothing, so APED ends. { $unmarked ->
        [0] Every pair is distinguishable.
        [one] The pair left unmarked (=) is equivalent.
       *[other] The { $unmarked } pairs left unmarked (=) are equivalent.
    }
say-side-by-side = Put the two DFAs side by side as one. The question is whether APED marks the initial states, { $first } and { $second }.
say-equivalent = {"{"}{ $first },{ $second }{"}"} is unmarked, so the two DFAs are equivalent.
say-different =
    {"{"}{ $first },{ $second }{"}"} is marked, so they are not equivalent: only the { $accepted_by ->
        [1] first
       *[2] second
    } accepts { $word }.
say-keep-useful =
    { $none ->
        [yes] All the states are useful, so all are kept.
       *[no] Keep the useful states: drop { $useless }, and the moves that lead there.
    }
say-empty-language = No state is useful. The language is empty, and gets one rejecting state with no moves.
say-class =
    { $alone ->
        [yes] { $state } is equivalent to no other state, so { $class } is a class of its own.
       *[no] The equivalent states { $class } become one, with the mark and the moves of { $state }.
    }
say-first-expression = The construction starts from an expression, so we first find one for this automaton: { $expression }
say-piece =
    For { $part }: { $shape ->
        [empty] the states { $start } and { $end }, and no move.
        [symbol] a move from { $start } to { $end }.
        [union] { $start } has an ε-move into each option, and each option has one out to { $end }.
        [optional] { $start } leads in and { $end } leads out, and an ε-move skips it all.
        [concat] an ε-move joins each part to the next, from { $start } to { $end }.
        [plus] { $start } leads in and { $end } leads out, and an ε-move goes back to repeat.
       *[star] { $start } leads in and { $end } leads out; one ε-move goes back to repeat, and one skips it all.
    }
say-thompson-end = The whole is entered at { $start }, the initial state, and left at { $end }, the only accepting one.
say-arrows = Keep the useful states, add a new start { $start } and a new end { $end }, and label each arrow with an expression.
say-eliminated = Remove { $state }: each way through it becomes an arrow labelled (in)(loop)*(out), in union with any that was there.
say-expression = One arrow is left at most, and it gives the expression: { $expression }
say-productions = { $variable } stands for { $state }: a production for each move to a useful state, and ε if it accepts.
say-no-productions = No state is useful, so the start variable { $variable } has no productions.
say-grammar-automaton =
    Each variable is a state. { $left ->
        [yes] A → Bw reads w from B to A, and A → w from a new initial state to A; the start variable accepts.
       *[no] A → wB reads w from A to B, and A → w from A to a new accepting state.
    }
say-derived = { $from } ⇒ { $to }, by { $production }.
say-not-derived = The grammar has no derivation of { $word }.
say-built =
    { $algorithm ->
        [complement] It is a complete DFA, so swapping accepting and rejecting gives the complement.
        [union] A new initial state has an ε-move to each of the two initial states.
        [concat] The first's accepting states stop accepting, and get ε-moves to the second's initial state.
        [star] The accepting states get ε-moves back to the start, and a new initial state accepts ε.
        [reverse] Turn the arrows round. The initial state now accepts, and we start from the accepting ones.
        [left-quotient] Start from the states to which the second's words lead in the first.
        [right-quotient] A state of the first now accepts if one of the second's words leads from it to acceptance.
       *[half] After n symbols, a state knows where the DFA is, and from which of its states some n symbols lead to F. It accepts if the DFA is in one of those.
    }
