example-label = example
example-objects =
    { $names_count ->
        [one] { $form ->
            [regex] an expression
            [dfa] a DFA
            [nfa] an NFA or ε-NFA
            [grammar] a regular grammar
           *[word] a word
        }
       *[other] { $form ->
            [regex] expressions
            [dfa] DFAs
            [nfa] NFAs or ε-NFAs
            [grammar] regular grammars
           *[word] words
        }
    } { $names }
example-instruction = Give { $objects }, over { $alphabet }, such that
example-goal =
    { $only ->
        [yes] { $goal }
       *[no] ({ $number }) { $goal }
    }{ $last ->
        [yes] {"."}
       *[no] ;
    }
example-function =
    { $name ->
        [min] min(X) is the minimal DFA of X, with no trap.
        [swap] swap(X) is X with its accepting and other states swapped.
        [reverse] reverse(X) has the words of X backwards.
        [half] half(X) has the first halves of the words of X of even length.
        [left_quotient] left_quotient(X, Y) is {"{"}w : yw ∈ X for some y ∈ Y{"}"}.
        [right_quotient] right_quotient(X, Y) is {"{"}w : wy ∈ X for some y ∈ Y{"}"}.
       *[product] product(X, Y) runs both on pairs of states, and accepts where either does.
    }
example-missing =
    { $name } is still missing.{ $is_word ->
        [yes] {" "}The empty word is written ε or eps.
       *[no] {""}
    }
example-too-many-parts = This is one object too many. The answer is { $names }, with a line === between two objects.
example-about = In { $name }: { $remark }
example-read-as = { $name } was read as { $text }.
example-fails =
    { $only ->
        [yes] The goal
       *[no] Goal { $number }
    } is not met: { $fact }.
example-met =
    { $count ->
        [one] The goal is met.
       *[other] Every goal is met.
    }
example-shown =
    { $only ->
        [yes] Indeed,
       *[no] For goal { $number },
    } { $fact }.
example-goals-met = Goals met: { $met } of { $all }.
example-trivial = It gives only ∅, Σ* or the empty word.

## A goal in words

goal-and = { $first } and { $second }
goal-or = { $first } or { $second }
goal-bracketed = ({ $inner })
goal-same-language =
    { $left } and { $right } { $holds ->
        [yes] have the same words
       *[no] differ in some word
    }
goal-same-word =
    { $left } and { $right } are { $holds ->
        [yes] the same word
       *[no] different words
    }
goal-subset =
    { $holds ->
        [yes] every word of { $left } is in { $right }
       *[no] some word of { $left } is not in { $right }
    }
goal-member =
    { $word } is { $holds ->
        [yes] in
       *[no] not in
    } { $language }
goal-has =
    { $of } { $holds ->
        [yes] { $property ->
            [empty] has no word
            [finite] has finitely many words
            [complete] is complete
           *[deterministic] is deterministic
        }
       *[no] { $property ->
            [empty] has some word
            [finite] has infinitely many words
            [complete] is not complete
           *[deterministic] is not deterministic
        }
    }
goal-compare =
    { $left } is { $relation ->
        [less] less than { $right }
        [at-most] at most { $right }
        [greater] more than { $right }
        [at-least] at least { $right }
        [not-equal] not { $right }
       *[equal] { $right }
    }
goal-number = { $digits }
goal-states = the number of states of { $of }
goal-accepting = the number of accepting states of { $of }
goal-length = the length of { $of }
goal-arithmetic = { $left } { $operator } { $right }
goal-in-one = { $word } is in { $inside } but not in { $outside }
goal-is = { $quantity } is { $digits }
goal-cell =
    in { $of }, { $state } has { $property ->
        [complete] no move on { $label }
       *[deterministic] { $epsilon ->
            [yes] an ε-move
           *[no] more than one move on { $label }
        }
    }

## An author's goals

example-language-wanted = A language or an automaton belongs here.
example-automaton-wanted = { $name } has no states of its own. Write min({ $name }) for its minimal DFA.
example-not-a-word = { $text } has a symbol that is not in the alphabet.
pack-object-count = An example has 1 to { $most } objects.
pack-object-name = { $name } cannot name an object. Use letters and digits that no given, other object or keyword has.
pack-no-goal = An example needs at least one goal.
pack-goal = In the goal { $text }: { $cause }
