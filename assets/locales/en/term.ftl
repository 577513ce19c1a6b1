term-too-long = This is too long: the limit is { $most } characters.
term-ends-early = Something is missing at the end.
term-missing-before = Something is missing before { $text }.
term-unexpected = { $text } does not belong here.
term-unknown-sign = { $text } has no meaning here. A symbol can be written in quotes: "{ $text }".
term-unknown-command = The command \{ $name } is not known here.
term-stray-bracket = This bracket closes nothing.
term-unclosed-bar = This | is not closed. A length is written |w|.
term-exponent-missing = After ^ comes an exponent, as in a^n or a^(n+1).
term-unknown-function =
    There is no function called { $name }. { $nearest ->
        [none] The functions are { $known }.
       *[other] Did you mean { $nearest }?
    }
term-unknown-name =
    { $name } has no meaning here. { $nearest ->
        [none] { $known_count ->
            [0] No name can be used here.
           *[other] You can use { $known }.
        }
       *[other] Did you mean { $nearest }?
    }
term-argument-count =
    { $name } takes { $wanted ->
        [one] 1 argument
       *[other] { $wanted } arguments, separated by commas
    }.
term-wanted =
    { $sort ->
        [number] A number
        [word] A word
        [set] A set
       *[test] A test, such as a comparison,
    } belongs here.
term-no-key = A line starts with a key and a colon. The keys are { $known }.
term-unknown-key =
    No line starts with { $key }. { $nearest ->
        [none] The keys are { $known }.
       *[other] Did you mean { $nearest }?
    }
term-repeated-key = There is already a line for { $key }. Keep one of them.
term-missing-key = A line is missing. Add one that starts with { $key }:
term-blank-line = Write something after { $key }:

pattern-no-language = A language is written {"{"} pattern {"}"} or {"{"} pattern : condition {"}"}, as in {"{"} a^i b^j : i > j {"}"}.
pattern-foreign-symbol = { $symbol } is not a symbol here. The alphabet has { $alphabet }.
pattern-bracket-exponent = A word belongs here. An exponent with an operation in it needs brackets, as in a^(n+1).
pattern-no-star = This must be one word, so it has no star. Use an exponent, as in a^n.
pattern-set-wanted = After "in" comes an expression in quotes, as in w in "a*b".
pattern-word-and-number = { $name } is used both as a word and as a number. Give one of them another name.
pattern-not-in-pattern = { $name } is no symbol, and does not occur in the pattern. Every variable must.
