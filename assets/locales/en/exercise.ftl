## Verdicts

verdict-correct = ✓ Correct.
verdict-wrong = ✗ Not yet.
verdict-withheld = This is an exam, so the verdict is withheld.
verdict-score = Score: { $percent }%. { $reason }

picks-nothing = Nothing is picked.
picks-unknown = { $pick } is not in the list.
picks-repeated = { $pick } is picked twice.

violation-wrong-form =
    This is { $given ->
        [expression] an expression
        [grammar] a grammar
        [condition] a condition
       *[table] an automaton
    }, and the task asks for { $wanted ->
        [expression] an expression
        [grammar] a grammar
       *[table] an automaton
    }.
violation-not-deterministic =
    It is not deterministic: { $state } has { $epsilon ->
        [yes] an ε-move
       *[no] more than one move on { $symbol }
    }.
violation-not-complete = It is not complete: { $state } has no move on { $symbol }.
violation-not-minimal = It is not minimal: a DFA with fewer than { $states } states accepts the same words.
violation-too-many-states = It has { $found } states, and the limit is { $most }.
violation-too-many-transitions = It has { $found } transitions, and the limit is { $most }.
violation-too-many-accepting = It has { $found } accepting states, and the limit is { $most }.
violation-has-epsilon = { $state } has an ε-move, and none is allowed.
violation-not-regular = { $why }
violation-no-meaning = { $state } has no meaning yet.
violation-foreign-symbol = It uses the symbol { $symbol }, which is not in the alphabet.

## Diagnosis

misreading-empty-word =
    It is right except for the empty word, which should be { $accepted ->
        [yes] rejected
       *[no] accepted
    }.
misreading-complement = This is the complement: it takes exactly the words that it should not.
misreading-reverse = This is the language read backwards: it takes the reverse of each word that it should.
misreading-clause = Your answer is about words that { $answer }, but the task is about words that { $task }.
misreading-dropped = Your answer ignores the part of the task about words that { $task }.
misreading-connective =
    { $both ->
        [yes] Your answer is content with one of the conditions, and the task asks for all of them.
       *[no] Your answer demands all the conditions, and for the task one is enough.
    }

insight-confused =
    { $inside } and { $outside } both end in { $state }, but { $bare ->
        [yes] only { $inside } is in the language
       *[no] add { $suffix } to each and only the first, { $whole }, is in the language
    }: they need different states.
insight-falls-off =
    { $inside } and { $outside } both fall off the table, but { $bare ->
        [yes] { $inside } is in the language
       *[no] add { $suffix } to each and only the first, { $whole }, is in the language
    }. { $inside } stops in { $state }, which has no move on { $symbol }.
insight-wrong-mark =
    { $word } ends in { $state }, and { $accepts ->
        [yes] no word that ends there is in the language: { $state } should not accept
       *[no] every word that ends there is in the language: { $state } should accept
    }.
insight-missing-move =
    { $word } is in the language, but stops in { $state }, which has no move on { $symbol }. { $new_state ->
        [yes] { $spare ->
            [yes] That move needs a state that no word reaches yet.
           *[no] That move needs a new state.
        }
       *[no] It can go to a state that you already have.
    }
insight-accepting-path = This path accepts { $word }, and none should: { $path }
insight-paths-die = On { $word }, the last paths die after reading { $read }: from { $states } there is no move on { $symbol }.
insight-paths-end = The paths that read all of { $word } end in { $states }, where no state accepts.
insight-row =
    { $edits ->
        [one] One edit makes it right, and it is
       *[other] Two edits make it right, and one is
    } in the row of { $state }.
insight-cell = Change the move of { $state } on { $symbol }.
insight-mark = Change whether { $state } accepts.
insight-initial =
    { $edits ->
        [one] One edit makes it right:
       *[other] Two edits make it right, and one is to
    } start from another state.

score-right = The answer is right.
score-withheld = The verdict is withheld.
score-all-or-nothing = Only a right answer earns points here.
score-copied = What is right in it, the task already gave.
score-trivial =
    It takes { $everything ->
        [yes] every word
       *[no] no word at all
    }.
score-requirement = The language is right, but a requirement is broken.
score-repair =
    It is { $edits ->
        [one] one edit
       *[other] two edits
    } away from a right answer.
score-misread = It solves a slightly different task.
score-overlap = Its language and the task's are { $percent }% alike, length by length.
score-unmeasured = It is too large to measure how near it is to a right answer.
score-also-requirement = { $reason } A requirement is broken too.
score-parts = Parts right: { $right } of { $all }.

## Conditions: each ends the sentence "the words that …"

phrase-and = { $first } and { $second }
phrase-or = { $first }, or that { $second }
phrase-bracketed = ({ $inner })
phrase-starts =
    { $not ->
        [yes] do not start
       *[no] start
    } with { $word }
phrase-ends =
    { $not ->
        [yes] do not end
       *[no] end
    } in { $word }
phrase-contains =
    { $not ->
        [yes] do not contain
       *[no] contain
    } { $word }
phrase-subsequence =
    { $not ->
        [yes] do not have
       *[no] have
    } { $word } as a subsequence
phrase-anything =
    { $not ->
        [yes] do not exist
       *[no] may be anything
    }
phrase-matches =
    { $not ->
        [yes] do not match
       *[no] match
    } { $expression }
phrase-at =
    { $not ->
        [yes] do not have
       *[no] have
    } { $equal ->
        [yes] the symbol { $symbol }
       *[no] a symbol other than { $symbol }
    } in { $position ->
        [1] first place
        [2] second place
        [3] third place
       *[other] place { $position }
    }{ $from_end ->
        [yes] {" "}from the end
       *[no] {""}
    }
phrase-length =
    { $not ->
        [yes] do not have
       *[no] have
    } { $amount } { $count ->
        [one] symbol
       *[other] symbols
    }
phrase-count =
    { $not ->
        [yes] do not have
       *[no] have
    } { $amount } { $count ->
        [one] occurrence
       *[other] occurrences
    } of { $word }
phrase-length-parity =
    have { $even ->
        [yes] even
       *[no] odd
    } length
phrase-count-parity =
    have an { $even ->
        [yes] even
       *[no] odd
    } number of occurrences of { $word }
phrase-value =
    { $not ->
        [yes] are not
       *[no] are
    } base-{ $base } numerals for a number { $relation ->
        [equal] equal to
        [not-equal] other than
        [less] below
        [at-most] no greater than
        [greater] above
       *[at-least] no less than
    } { $number }
phrase-remainder =
    { $not ->
        [yes] do not have
       *[no] have
    } { $measure } that { $remainder }
amount-compared =
    { $relation ->
        [equal] exactly
        [less] fewer than
        [at-most] at most
        [greater] more than
       *[at-least] at least
    } { $number }
quantity-length = a length
quantity-count = a number of occurrences of { $word }
quantity-value = a value in base { $base }
remainder-even = is even
remainder-odd = is odd
remainder-multiple =
    { $not ->
        [yes] is not
       *[no] is
    } a multiple of { $modulus }
remainder-leaves =
    leaves { $relation ->
        [equal] remainder
        [not-equal] a remainder other than
        [less] a remainder below
        [at-most] a remainder of at most
        [greater] a remainder above
       *[at-least] a remainder of at least
    } { $number } when divided by { $modulus }

## Practice

practice-pack = Practice
practice-title =
    Level { $level }: { $topic ->
        [start] how words start
        [end] how words end
        [factor] subwords
        [counting] counting
        [remainder] remainders
        [determinise] determinise
        [minimise] minimise
       *[expression] write an expression
    }
practice-describe =
    { $kind ->
        [regex] Write an expression for
       *[dfa] Build a DFA that accepts
    } the words that { $phrase }.{ $overlaps ->
        [yes] {" "}Occurrences may overlap.
       *[no] {""}
    }
practice-determinise = Build a DFA that accepts the same words as N.
practice-minimise = Build the smallest DFA that accepts the same words as A.
practice-hint =
    { $topic ->
        [start] The first few symbols settle one question for good. Give each step towards that a state.
        [end] Let a state remember how much of the ending has just been seen, and think where a wrong symbol leaves you.
        [factor] Let a state remember how much of the subword has just been seen. Once it is found, it stays found.
        [counting] Count with states, and stop counting where the answer can no longer change.
        [remainder] Only the remainder matters, so the states go round in a circle.
        [determinise] Each state is a set of states of N. Begin with all that the initial state reaches without reading.
        [minimise] Drop the useless states, then merge those that no word tells apart.
       *[expression] Sketch a typical word from left to right: which parts are fixed, and which may repeat?
    }
