meaning-empty-word = the empty word
meaning-empty-language = the empty language
meaning-union = union
meaning-concatenation = concatenation
meaning-dot = concatenation, or for any symbol
meaning-range = the symbols in between
meaning-name = the end of the expression's name
meaning-punctuation = punctuation
meaning-item-mark = the mark of an item in a list
meaning-enclosure = a mark around the whole expression
meaning-quote = a quotation mark
meaning-formula = the start of a LaTeX formula

dialect-taken-for-symbol = { $sign } was read as part of the words, but may stand for { $meaning }. To have it read so, give the alphabet with --alphabet. To keep a symbol, write it in double quotes.
dialect-taken-for-notation = { $sign } was taken for { $meaning }. If it is a symbol, write it in double quotes, or give the alphabet with --alphabet.
dialect-taken-for-epsilon = { $sign } is not in the alphabet, and was taken for the empty word. Write ε or eps to leave no doubt.
dialect-foreign-symbol = { $symbol } is neither a symbol of the alphabet nor notation that ateq knows.
dialect-unknown-command = { $name } is not a command that ateq knows. Write the sign itself, such as + or ε.
dialect-plus =
    Here + may mean union or one or more. It was read as { $repeat ->
        [yes] one or more
       *[no] union
    }. To leave no doubt, write | for union and ^+ for one or more.
dialect-dot =
    Here the dot may or may not stand for any symbol. It was read as { $any ->
        [yes] any symbol
       *[no] concatenation, or a full stop
    }. To leave no doubt, write Σ for any symbol, and no dots.
dialect-brackets =
    These square brackets may offer a choice of symbols, or just group them. They were read as { $class ->
        [yes] a choice
       *[no] a group
    }. To leave no doubt, write (a|b) or (ab).
dialect-braces =
    These braces may be a number of repeats or a set of words. They were read as { $count ->
        [yes] a number of repeats
       *[no] a set
    }. To leave no doubt, write (0|1) for the set, and ? or a power for the repeats.
dialect-double-bar =
    Two bars in a row were read as { $empty ->
        [yes] having ε between them
       *[no] one union, with no ε between them
    }. To leave no doubt, write one bar, and ε where you mean it.
dialect-empty =
    This may be the empty word or the empty language. It was read as { $word ->
        [yes] the empty word
       *[no] the empty language
    }. To leave no doubt, write ε or ∅.
dialect-comma =
    This comma may join the two sides or separate alternatives. It was read as { $joins ->
        [yes] joining them
       *[no] separating them
    }. To leave no doubt, write | between alternatives, and no commas.
dialect-start =
    The first variable never leads to this one, so either may be the start. { $first ->
        [yes] The first
       *[no] This one
    } was taken. To leave no doubt, put the rules of the start first.
