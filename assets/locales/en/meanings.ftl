meaning-unknown-state =
    { $name } has a meaning, but is no state of the table.{ $nearest ->
        [none] {""}
       *[other] {" "}Did you mean { $nearest }?
    }
meaning-repeated = { $name } has two meanings. Join them with "and" or "or".
meaning-foreign-symbol = The symbol { $symbol } is not in the alphabet.
meaning-unreadable = The meaning of { $state } cannot be read. { $cause }
meaning-reading = { $state } is for words that { $phrase }.
meaning-start-fails = The empty word ends in { $state }, but you say that { $state } is for words that { $phrase }.
meaning-move-fails = { $word } has the meaning of { $state }, and reading { $symbol } then leads to { $target }. But { $target } is for words that { $phrase }, and { $longer } is not one.
meaning-stop-fails = { $word } has the meaning of { $state }, which has no move on { $symbol }. Yet { $whole } is in the language.
meaning-accept-fails =
    You say that { $state } is for words that { $phrase }. { $word } is one, and { $accepts ->
        [yes] is not in the language, yet { $state } accepts
       *[no] is in the language, yet { $state } rejects
    }.
meaning-proved = Your meanings prove it: every step of the induction holds.
meaning-not-proved = The table is right, but the meanings do not prove it.
meaning-half-score = The table earns half, and its proof the other half.

meaning-proof-claim = Claim. If the automaton reads all of a word w and ends in a state, then w has that state's meaning:
meaning-proof-meaning = • { $state }: the words that { $phrase }.
meaning-proof-base = Proof, by induction on the length of w. Base: ε ends in { $state }, and ε is one of the words that { $phrase }.
meaning-proof-step = Step: suppose that the claim holds for w, and let one more symbol follow it.
meaning-proof-move = • δ({ $state }, { $symbol }) = { $target }: if w is one of the words that { $from }, then w·{ $symbol } is one of those that { $to }.
meaning-proof-stop = • δ({ $state }, { $symbol }) is undefined: if w is one of the words that { $from }, then no word that starts with w·{ $symbol } is in the language.
meaning-proof-end =
    So the claim holds for every word. The words with the meaning of a state in F = { $accepting } are in the language, and those with the meaning of another state are not{ $stops ->
        [yes] ; nor is a word on which the automaton stops early
       *[no] {""}
    }. So the automaton accepts exactly the language. ∎

table-meaning = meaning: the words that end here
action-meanings = Say what each state means
editor-meanings-plain = Say what a state means with: means STATE CONDITION.
editor-meanings-guide =
    WHAT A STATE MEANS
    The last column (the menu opens it) takes a condition that holds for every word that ends in the state:
    {"  "}starts_with(ab)   ends_with(ab)   contains(ab)   subsequence(ab)
    {"  "}length == 0   count(a) >= 2   count(ab) % 3 == 1   count(a) is even
    {"  "}at(2) == a   at(-1) == b   value(2) % 5 == 3   matches("a*b")   true
    Join them with and, or, not and brackets. at(-1) is the last symbol, and value(2) is the word as a binary numeral; both are false of ε.
