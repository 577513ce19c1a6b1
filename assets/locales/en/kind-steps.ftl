steps-label = steps
steps-instruction =
    { $algorithm ->
        [delta] Write each set as p,q, and - for ∅.
        [closure] Write each set as p,q.
        [apen] Write each set as p,q, and - for ∅.
        [remove-epsilon] Fill in each cell with a set, as p,q, and mark the accepting states.
        [subsets] Name each row by its set, as p,q, and mark the accepting ones. The row ∅ is optional.
        [complete] Give the trap any name.
        [product] Name each row by its pair, as (p,q), and mark the accepting ones.
        [minimise] Name each row by its class, as p,q, and mark the accepting ones.
        [aped] { $rounds ->
            [yes] For each pair, write the round that marks it (0, 1, …), or = if none does.
           *[no] For each pair, write X if it is marked, or = if it is not.
        }
       *[ateq] { $rounds ->
            [yes] For each pair, write the round that marks it (0, 1, …), or = if none does.
           *[no] For each pair, write X if it is marked, or = if it is not.
        } Then answer yes or no.
    }
mistake-blank = { $field } is not filled in.
mistake-unknown-state = In { $field }, { $name } is not a state.
mistake-set =
    The set for { $field } { $lacks ->
        [yes] lacks a state
       *[no] has a state that does not belong
    }.
mistake-not-a-round = For { $field }, write a round's number or X, or =.
mistake-pair =
    { $field } { $marked ->
        [no] should be marked
       *[yes] { $should ->
            [yes] is marked in the wrong round
           *[no] should stay unmarked
        }
    }.
mistake-only-rounds-left = The marks are right, but the task also asks for their rounds.
mistake-rounds-wanted = In place of each X, write the round that marks the pair (0, 1, …).
mistake-not-an-answer = For "{ $field }", write yes or no.
mistake-answer = The answer to "{ $field }" is wrong.
mistake-initial = The initial row is not the right one.
mistake-cell =
    The cell of { $state } on { $symbol } { $empty ->
        [yes] should not be empty
       *[no] is wrong
    }.
mistake-mark = The accepting mark of { $state } is wrong.
mistake-stray-row = The row { $state } does not belong in the table.
mistake-twin-rows = The rows { $first } and { $second } stand for the same state.
mistake-row-missing = A row is missing.
mistake-stray-column = The table should have no moves on { $symbol }.
mistake-field-rule =
    { $algorithm ->
        [delta] { $key ->
            [X] Start from the closure of the initial state; then take every move on the next symbol, and the closure again.
            [Y] Take the first symbol off the word, and go on from every state that it can lead to.
           *[accepted] A word is accepted if the last set holds an accepting state.
        }
        [closure] A closure holds the state itself, and all that ε-moves reach from it, in any number of steps.
        [apen] { $key ->
            [accessible] The accessible states are those reached from the initial state, itself included.
            [productive] Search backwards from the accepting states, themselves included.
            [useful] A useful state is both accessible and productive.
           *[useless] The useless states are all those that are not useful.
        }
       *[aped] { $key ->
            [equivalent] They are equivalent exactly if the pair of initial states is unmarked.
           *[pair] Round 0: just one accepts, just one is productive, or one has a move to a productive state that the other lacks. Later: a symbol leads to a pair marked in the round before.
        }
    }
mistake-cell-rule =
    { $algorithm ->
        [remove-epsilon] δ′(q, a) = closure(δ(closure(q), a)): take the closure both before and after the move.
        [subsets] Gather the moves of every state of the row's set, and then follow any ε-moves.
        [complete] Keep the given moves. Each missing one goes to the trap, which loops on every symbol.
        [product] Each side of the pair makes its own move: (δ₁(p, a), δ₂(q, a)).
       *[minimise] A class goes to the class of its members' target, and a move to a useless state is dropped.
    }
mistake-mark-rule =
    { $algorithm ->
        [remove-epsilon] A state accepts if its closure holds an accepting state.
        [subsets] A set accepts if it holds an accepting state.
        [complete] The given marks stay, and the trap rejects.
        [product] A pair accepts by both states for ∩, by either for ∪, and by the first and not the second for ∖.
       *[minimise] A class accepts if its members do.
    }
mistake-row-rule =
    { $algorithm ->
        [remove-epsilon] The states, and the initial one, stay as they are.
        [subsets] Start from the ε-closure of the initial state, and give a row to each set that a cell holds.
        [complete] Keep the given states, and add just one trap.
        [product] Start from the pair of initial states, and give a row to each pair that a cell holds.
       *[minimise] Drop the useless states. Each row is a class of equivalent states, and the initial state's class is initial.
    }

pack-dfa-wanted =
    This algorithm needs { $complete ->
        [yes] complete DFAs
       *[no] a DFA
    } as given.
pack-already-complete = The given DFA is complete already.
