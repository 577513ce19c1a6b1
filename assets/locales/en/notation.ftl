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
io-read-only = The disk is read-only.

limit-states = This needs more than { $most } states, which is the limit. For run, equiv, convert and op, --max-states raises it.
limit-work = This needs more time or memory than the limit allows. For run, equiv, convert and op, --max-states raises it.
limit-expression = The expression is too long: it passes the limit of { $most } symbols.
limit-steps = This is too large to show step by step: the limit is { $most } states or symbols.
limit-cancelled = Cancelled.

notation-too-large = { $reason }
notation-file-too-large = The file is larger than the limit of { $megabytes } MB.
notation-binary = This is not a text file. Save it as plain text.
notation-bad-encoding = The file's encoding is damaged, mixed or unknown. Save it again as UTF-8.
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
notation-no-initial = There is no initial state. Mark one with ->, or as Initial in JFLAP.
notation-operand-missing = A symbol, ε or a bracket is missing here. An operator that is a symbol goes in quotes, as in "*".
notation-stray-bracket = This bracket closes nothing.
notation-must-quote = { $symbol } has no meaning here. If it is a symbol, write it in quotes: "{ $symbol }".
notation-lost-epsilon = +? may be a union with an ε that was lost in saving. Write +eps for that, or * for none or more.
notation-bad-exponent = After ^ comes a number, + or *.
notation-second-expression = A file holds one expression, and this line starts another. A title or a comment starts with #.
notation-no-arrow = This line has no arrow. A production is written like S -> aS | b.
notation-bad-head = The left side must be one variable: a capital with optional digits, or <name>.
notation-empty-alternative = An alternative is empty. Write ε, or eps, for the empty word.
notation-unknown-variable = The variable { $name } has no productions. Add a line for it, or write it in quotes if it is a terminal.
notation-not-linear = The grammar is not regular because of { $production }: a production may have only one variable, and only at one end.
notation-mixed-sides = The grammar is not regular: { $production } has its variable at one end, and { $other } at the other. Keep them all on one side.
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

notation-not-jflap = This is not a JFLAP file, which is XML with a <structure> element. Save it again from JFLAP.
notation-xml-malformed = The XML is malformed here. Save the file again from JFLAP.
notation-xml-cut-short = The XML is malformed: it stops before its end. Copy or save the file again.
notation-xml-entities = XML with a DOCTYPE or with entities of its own is not read. JFLAP writes neither.
notation-xml-too-large = The XML passes the limit of { $most } tags and attributes. A table can hold a larger automaton.
notation-jflap-type =
    This JFLAP file holds { $kind ->
        [pda] a pushdown automaton
        [turing] a Turing machine
        [turingbb] a Turing machine
        [mealy] a Mealy machine
        [moore] a Moore machine
       *[other] something else
    } (type { $kind }). Only finite automata, expressions and regular grammars are read.
notation-jflap-new-type = This JFLAP 8 file has type { $kind }. Of that version, only finite automata are read.
notation-jflap-missing = This element lacks its "{ $tag }". Save the file again from JFLAP.
notation-jflap-repeated-id = Two states have the id { $id }, so their transitions cannot be told apart.
notation-jflap-unknown-id = No state has the id "{ $id }".
notation-jflap-initials = Several states are marked as initial. As in JFLAP, the one with the highest id counts: { $name }.
notation-jflap-list = The label { $label } was read as a choice of symbols, which JFLAP itself does not do. Give each symbol a transition of its own.
notation-jflap-expression = The label { $label } was read as a regular expression. JFLAP itself reads its characters in a row.
notation-jflap-row = The label { $label } was read as a word of length { $length }. If it is one symbol, it must be in the alphabet (--alphabet).
notation-jflap-epsilon = { $label } was read as the empty word. JFLAP itself takes it for a symbol: leave the field empty there.
notation-jflap-trimmed = The spaces in "{ $label }" or around it were dropped. JFLAP itself takes a space for a symbol.
notation-jflap-space = This label is a space, and was read as a symbol, as in JFLAP. For an ε-move, leave it empty.
notation-jflap-unix = This looks like a Unix pattern, but { $symbol } was read as a symbol, as in JFLAP. There, the only operators are + for union and *.
notation-jflap-operand = An operator or a bracket lacks its operand. In JFLAP, + is union, and ! is the empty word.
notation-jflap-head = The grammar is not regular: the left side of a production must be one capital letter.
notation-jflap-bar = | was read as a terminal, as in JFLAP. There, each alternative is a production of its own.
notation-large-not-plain = A file of more than { $megabytes } MB must be in UTF-8, mostly ASCII, and free of a word processor's characters.
notation-line-too-long = This line is longer than the limit of { $megabytes } MB.
notation-too-many-symbols = The alphabet has more than { $most } symbols, which is the limit.
notation-grammar-too-large = The grammar is too long: it passes the limit of { $most } symbols.
notation-unknown-corner = { $label } seems to head the column of states, but would be read as a symbol. Write δ or state there. If it is a symbol, put δ before it.
notation-connective-in-word = { $word } joins whole tests, as in: contains(a) { $word } contains(b). If these letters are symbols, write them without the spaces.
