counterexample-label = counterexample
counterexample-instruction = The menu can change the alphabet.
counterexample-tables-wanted =
    The answer is { $wanted ->
        [one] one table
       *[other] two tables, separated by a line ===
    }.
counterexample-has-one-accepting =
    Its minimal DFA has { $accepting ->
        [0] no accepting state, so an unreachable one can be added
       *[other] just one accepting state
    }. The claim holds for this DFA.
counterexample-needs-several-accepting = Its minimal DFA has { $accepting } accepting states, and no equivalent DFA can have fewer.
counterexample-swap-works = With its marks swapped, this automaton does accept exactly the complement. The claim holds for it.
counterexample-swap-fails =
    { $word } is { $accepted ->
        [yes] accepted
       *[no] rejected
    } both before and after the swap, so the swap does not give the complement.
counterexample-product-works = The product of these two does accept exactly their union. The claim holds for them.
counterexample-product-fails = One of the two accepts { $word }, but their product does not: the other has no path for it.
