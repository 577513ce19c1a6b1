words-label = words
words-instruction =
    { $one ->
        [yes] One word over {"{"}{ $alphabet }{"}"}
       *[no] Words over {"{"}{ $alphabet }{"}"}, separated by commas
    }; type eps for ε.
words-foreign-word = { $word } has the symbol { $symbol }, which is not in the alphabet.
words-repeated-word = { $word } is there twice.
words-not-in-language = { $word } is not in the language.
words-in-language = { $word } is in the language, so it does not belong in this list.
words-does-not-separate =
    { $word } is in { $accepted ->
        [yes] both languages
       *[no] neither language
    }. Look for a word that is in just one.
words-indistinguishable = No suffix tells { $first } from { $second }: whatever follows, both are in the language or neither is.
words-too-few =
    { $list ->
        [in] Words in the language
        [out] Words outside the language
       *[other] Words
    }: you gave { $found }, and the task asks for { $wanted }.
words-missing = The list lacks at least one word of the language.
words-one-wanted = Give just one word.

pack-not-finite = The language has more than { $most } words, so they cannot all be listed.
pack-too-few-words = The task asks for more words than can be given: there are only { $found }.
pack-inseparable = The two are equivalent, so no word tells them apart.
