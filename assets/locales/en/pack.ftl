pack-unreadable =
    { $missing ->
        [yes] There is no such file.
       *[no] It cannot be read: { $detail }
    }
pack-syntax = This is not valid TOML: { $detail }
pack-notation = { $cause }
pack-doubtful = { $cause }
pack-other-format = The pack has format { $format }, and this ateq reads format 1. A newer ateq may open it.
pack-no-exercises = The pack has no [[exercise]].
pack-unknown-key =
    The key { $key } has no meaning here.{ $nearest ->
        [none] {" "}The keys here are: { $known }.
       *[other] {" "}Did you mean { $nearest }?
    }
pack-missing-key = The key { $key } is missing.
pack-wrong-type =
    { $key } takes { $wanted ->
        [string] a string in quotes
        [text] a string, or a table of strings under en, pt and pt-BR
        [count] a whole number, 0 or more
        [number] a number from 0 to 1000000
        [flag] true or false
        [list] a list
       *[table] a table
    }.
pack-unknown-value = { $value } is not one of: { $known }
pack-bad-id = "{ $id }" cannot be an id. Use letters, digits, - and _; a step's id starts with a letter.
pack-repeated-id = The id { $id } is used twice.
pack-untranslated = This text has no translation into { $language }.
pack-bad-symbol = "{ $symbol }" cannot be a symbol: it is empty, repeated, or a way to write ε.
pack-foreign-symbol = The symbol { $symbol } is not in the alphabet.
pack-one-source = State the language with one of table, regex, grammar, condition and file.
pack-disagree = The references { $first } and { $second } disagree on the word { $word }.
pack-no-model-answer = No answer is known that meets the requirements. Loosen them, or give one as solution.
pack-solution-fails = The model answer does not pass. { $remarks }
pack-starter-passes = The starter is already a right answer.
pack-givens-wanted =
    This needs exactly { $wanted ->
        [one] one [[exercise.given]]
       *[other] two [[exercise.given]]
    }.
pack-nothing-correct = No option or step is a correct one.
pack-unknown-command = The command { $command } is not known, and is shown as it is written.
pack-open-formula = A formula is never closed, so the rest is shown as it is written. For a dollar sign, put a backslash before it.
pack-unmatched-brace = A formula has a brace without its pair. For a brace that is printed, put a backslash before it.
pack-escaped-command = In double quotes, TOML takes the start of { $command } for a tab, a line break or the like. Put the text in single quotes.
