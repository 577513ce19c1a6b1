list-and = { $others } and { $last }
report-error = error
report-warning = warning
report-line = Line { $line }: { $cause }
io-not-found = There is no such file or folder.
io-denied = Permission is denied.
io-folder = This is a folder, not a file.
io-not-folder = Part of the path is not a folder.
io-exists = It already exists.
io-full = The disk is full.
io-quota = The disk quota is used up.
io-bad-name = This system does not allow that file name.
io-read-only = The disk is read-only.

limit-states = This needs more than { $most } states, which is the limit. For run, equiv, convert and op, --max-states raises it.
limit-work = This needs more time or memory than the limit allows. For run, equiv, convert and op, --max-states raises it.
limit-expression = The expression is too long: it passes the limit of { $most } symbols.
limit-steps = This is too large to show step by step: the limit is { $most } states or symbols.
limit-cancelled = Cancelled.

notation-too-large = { $reason }
notation-of-format = { $cause }
notation-file-too-large = The file is larger than the limit of { $megabytes } MB.
notation-binary = This is not a text file. Save it as plain text.
notation-picture = This is a picture of an automaton, which cannot be read back. Use a table, or a JFLAP, DOT, TikZ or JSON file.
notation-bad-encoding = The file's encoding is damaged, mixed or unknown. Save it again as UTF-8.
notation-ambiguous-code-page = This is { $western } in a Western code page and { $greek } in the Greek one, and the file does not show which it uses. Save it again as UTF-8.
notation-blank = There is nothing here to read.
notation-title-skipped = This line was taken for a title. Start it with # to make it a comment.
notation-unclosed-quote = A quote is not closed. The symbol " itself is written """".
notation-unclosed-bracket = A bracket is not closed.
notation-too-deep = This nests more than { $most } levels deep, which is the limit.
notation-number-too-large = This number is too large.
notation-no-rows = The table has a header but no rows. Add a line for each state, such as: -> q0 q1 q0
notation-empty-column = This column has no symbol. A comma as a symbol is written ",".
notation-repeated-symbol = The symbol { $symbol } heads two columns. Keep one of them.
notation-no-name = This row has no state name.
notation-bad-name = { $name } cannot be a state's name. Choose another.
notation-mark-after-name = In { $name }, the mark follows the name. Put -> and * before it.
notation-repeated-state = The state { $name } has two rows. Join them, or rename one.
notation-cell-count =
    The row of { $name } has { $found ->
        [one] 1 cell
       *[other] { $found } cells
    }, but the header has { $wanted ->
        [one] 1 column
       *[other] { $wanted } columns
    }. Write - where there is no move, and {"{"}p,q{"}"} for a set.
notation-unknown-state =
    The state { $name } has no row. { $nearest ->
        [none] Add a row for it.
       *[other] Did you mean { $nearest }?
    }
notation-two-initials = Both { $first } and { $second } are marked as initial. Keep -> on just one.
notation-no-initial = There is no initial state. Put -> before its name, as in -> q0. In JFLAP, mark it as Initial.
notation-no-accepting = No state accepts, so the language is empty. Mark an accepting state like this: { $how }
notation-must-quote = { $symbol } has no meaning here. If it is a symbol, write it in quotes: "{ $symbol }".
notation-expected = Expected here: { $what }
notation-unknown-test =
    There is no test called { $name }. { $nearest ->
        [none] The tests are starts_with, ends_with, contains, matches, at, length, count and value.
       *[other] Did you mean { $nearest }?
    }
notation-number-missing = A number is missing here.
notation-not-regular = Comparing one measure of the word with another need not give a regular language. Compare with a number.
notation-zero-not-allowed = This cannot be 0. Positions count from 1, or from -1 at the end, and a modulus is at least 1.
notation-bad-base = The base must be a number from 2 to 36.
notation-one-symbol-wanted = One symbol belongs here. A longer symbol goes in quotes.
notation-empty-count = The empty word cannot be counted. Use length.

notation-large-not-plain = A file of more than { $megabytes } MB must be in UTF-8, mostly ASCII, and free of a word processor's characters.
notation-line-too-long = This line is longer than the limit of { $megabytes } MB.
notation-too-many-symbols = The alphabet has more than { $most } symbols, which is the limit.
notation-grammar-too-large = The grammar is too long: it passes the limit of { $most } symbols.
notation-unknown-corner = { $label } seems to head the column of states, but would be read as a symbol. Write δ or state there. If it is a symbol, put δ before it.
notation-connective-in-word = { $word } joins whole tests, as in: contains(a) { $word } contains(b). If these letters are symbols, write them without the spaces.
