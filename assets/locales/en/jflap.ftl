jflap-other-xml = This is not a JFLAP file, which is XML with a <structure> element. Save it again from JFLAP.
jflap-xml-malformed = The XML is malformed here. Save the file again from JFLAP.
jflap-xml-cut-short = The XML is malformed: it stops before its end. Copy or save the file again.
jflap-xml-entities = XML with a DOCTYPE or with entities of its own is not read. JFLAP writes neither.
jflap-xml-too-large = The XML passes the limit of { $most } tags and attributes. A table can hold a larger automaton.
jflap-type =
    This JFLAP file holds { $kind ->
        [pda] a pushdown automaton
        [turing] a Turing machine
        [turingbb] a Turing machine
        [mealy] a Mealy machine
        [moore] a Moore machine
       *[other] something else
    } (type { $kind }). Only finite automata, expressions and regular grammars are read.
jflap-new-type = This JFLAP 8 file has type { $kind }. Of that version, only finite automata are read.
jflap-missing = This element lacks its "{ $tag }". Save the file again from JFLAP.
jflap-repeated-id = Two states have the id { $id }, so their transitions cannot be told apart.
jflap-unknown-id = No state has the id "{ $id }".
jflap-initials = Several states are marked as initial. As in JFLAP, the one with the highest id counts: { $name }.
jflap-list = The label { $label } was read as a choice of symbols, which JFLAP itself does not do. Give each symbol a transition of its own.
jflap-expression = The label { $label } was read as a regular expression. JFLAP itself reads its characters in a row.
jflap-row = The label { $label } was read as a word of length { $length }. If it is one symbol, it must be in the alphabet (--alphabet).
jflap-epsilon = { $label } was read as the empty word. JFLAP itself takes it for a symbol: leave the field empty there.
jflap-trimmed = The spaces in "{ $label }" or around it were dropped. JFLAP itself takes a space for a symbol.
jflap-space = This label is a space, and was read as a symbol, as in JFLAP. For an ε-move, leave it empty.
jflap-unix = This looks like a Unix pattern, but { $symbol } was read as a symbol, as in JFLAP. There, the only operators are + for union and *.
jflap-notation = { $symbol } is a symbol to JFLAP, but the alphabet lacks it, so it was read as notation.
jflap-operand = An operator or a bracket lacks its operand. In JFLAP, + is union, and ! is the empty word.
jflap-head = The grammar is not regular: the left side of a production must be one capital letter.
jflap-bar = | was read as a terminal, as in JFLAP. There, each alternative is a production of its own.
jflap-bracket = The symbol { $symbol } will not work in JFLAP, which takes any label with [ for a range such as [0-9]. Give it another name.
jflap-overlap = These symbols overlap, so JFLAP may accept the wrong words: it reads { $text } both as "{ $first }" and as "{ $second }". Give each symbol a name of one character.
