regularity-label = regularity
regularity-language = L = { $language }, over {"{"}{ $alphabet }{"}"}.
regularity-instruction =
    { $method ->
        [fooling] Show that L is not regular: give a prefix for each n, and a suffix that tells prefix i from prefix j whenever i < j.
        [pumping] Show that L is not regular: give a word of L for each p, and how many copies of y take it out of L, however it is split.
        [either] Show that L is not regular, by a fooling set (prefix and suffix) or by pumping (word and pump).
       *[decide] If L is regular, give an expression or a table. If not, give a fooling set (prefix and suffix) or pump a word (word and pump).
    }
regularity-placeholder =
    { $key ->
        [prefix] a word that depends on n, such as b^n a
        [suffix] a word that may depend on i and j
        [word] a word that depends on p, such as b^(p+1) a
        [pump] the number of copies of y, such as 3
       *[regex] if it is regular, such as (a+b)*a
    }
regularity-reference =
    { $first }{ $second }{ $third }WORDS AND NUMBERS
    {"  "}a^n b  (ab)^n      repeat a symbol, or what is in brackets; ε is eps
    {"  "}a^(2n+1)           an exponent with an operation needs brackets
    {"  "}+ - * / % ^ !      / rounds down, % is the remainder, ! the factorial
    {"  "}min max abs gcd    and next_prime(n), the least prime above n
    {"  "}from: 3            a line that starts the proof at 3 instead of 1
    Leave blank the lines that you do not need. A line that starts with # is a comment.
regularity-regular-reference =
    { $is_allowed ->
        [yes] IF IT IS REGULAR
            {"  "}regex: (a+b)*a     an expression for L; or write a table instead
            {""}
            {""}
       *[no] {""}
    }
regularity-fooling-reference =
    { $is_allowed ->
        [yes] A FOOLING SET, here for {"{"} c^n d^n {"}"}
            {"  "}prefix: c^n        a word for each n = 1, 2, 3, …
            {"  "}suffix: d^i        for all i < j, just one of prefix i and prefix j is in L with this after it; it may use i and j
            {""}
            {""}
       *[no] {""}
    }
regularity-pumping-reference =
    { $is_allowed ->
        [yes] PUMPING, here for {"{"} c^n d^n {"}"}
            {"  "}word: c^p d^p      for each p, a word of L with at least p symbols
            {"  "}pump: 2            for every split xyz with |xy| ≤ p and |y| ≥ 1, this many copies of y leave L; it may use p, |y| and |w|
            {""}
            {""}
       *[no] {""}
    }

## Reading an answer

regularity-other-method =
    { $method ->
        [fooling] This exercise asks for a fooling set, with the lines prefix and suffix.
       *[pumping] This exercise asks for pumping, with the lines word and pump.
    }
regularity-two-answers = This line starts a second answer. Keep one, and leave the other lines blank.
regularity-unbegun =
    { $method ->
        [fooling] Fill in the lines prefix and suffix.
        [pumping] Fill in the lines word and pump.
        [either] Fill in the lines prefix and suffix, or the lines word and pump.
       *[decide] Fill in the line regex, or the lines prefix and suffix, or the lines word and pump.
    }
regularity-bad-from = The start is a number from 0 to { $most }.
regularity-too-large = The words or numbers grow too fast to check enough cases within the limit, so there is no verdict. Try smaller exponents.
regularity-reads-nothing =
    { $method ->
        [fooling] Fill in both lines.
        [pumping] Fill in both lines.
        [either] Fill in the first two lines or the last two.
       *[decide] Fill in regex, or prefix and suffix, or word and pump.
    }
regularity-reads-next = Now fill in { $key }.
regularity-reads-prefixes = From { $name } = { $from } on, your prefixes are { $prefixes }, …
regularity-reads-pair = For i = { $i } and j = { $j } your suffix is { $suffix }, which gives { $words }.
regularity-reads-word = For { $at } your word is { $word }.
regularity-reads-split = If x = { $x }, y = { $y } and z = { $z }, then x y^{ $times } z is { $pumped }.
regularity-reads-regular =
    You say that L is regular, and { $words_count ->
        [0] that it is empty
       *[other] that its first words are { $words }
    }.
regularity-reads-no-value =
    For { $at } { $is_large ->
        [yes] this is too large to work out
       *[no] an exponent is negative, or there is a division by zero
    }.

## Verdicts

regularity-is-regular = L is regular, and your answer describes exactly its words.
regularity-fooling-proved = Your suffix tells the prefixes apart for all { $from } ≤ i < j. That was decided for every case.
regularity-fooling-tried = Your suffix tells the prefixes apart for every i < j from { $from } up to { $most }. Larger ones were not all tried.
regularity-pumping-proved = For every { $name } ≥ { $from } and every split, the pumped word leaves L. That was decided for every case.
regularity-pumping-tried = The pumped word leaves L for every split and every { $name } up to { $most }. Larger ones were not all tried.
regularity-no-words = For i = { $i } and j = { $j } an exponent is negative, or there is a division by zero.
regularity-same-prefix = For i = { $i } and j = { $j } both prefixes are { $prefix }, and no suffix tells a word from itself.
regularity-alike =
    For i = { $i } and j = { $j }, the suffix { $suffix } does not tell { $prefixes } apart: { $words } are both { $are_members ->
        [yes] in L
       *[no] outside L
    }.
regularity-no-word = For { $at } an exponent of your word is negative, or there is a division by zero.
regularity-word-outside = For { $at } your word is { $word }, which is not in L. The lemma speaks only of words in L.
regularity-word-too-short = For { $at } your word is { $word }, which is shorter than that. The lemma speaks only of words that are long enough.
regularity-no-pump = For { $at } and |y| = { $length } your pump is negative, or there is a division by zero.
regularity-stays = For { $at } your word { $word } can be split into x = { $x }, y = { $y } and z = { $z }. Then x y^{ $times } z is { $pumped }, which is still in L.
regularity-holds-later = Only the first cases fail, and a proof may skip them. Add the line from: { $from }
regularity-small-cases-fail = The argument holds but for its first cases.
regularity-good-prefixes = The prefixes are a fooling set, with another suffix.
regularity-good-word = The word would do, with another pump.
regularity-usable-word = The word is in L and long enough.
regularity-no-part-holds = No part of the argument was found to hold.

## Proofs

regularity-proof-regular = Claim: L = { $language } is regular. The answer describes a regular language. Its automaton was compared with one for L, and they accept the same words.
regularity-proof-prefixes = Claim: L = { $language } is not regular. Take the prefixes { $prefix }, one for each { $name } ≥ { $from }.
regularity-proof-suffix = Let { $from } ≤ i < j, and take the suffix { $suffix }. Just one of { $first } and { $second } is in L.
regularity-proof-states = If a DFA for L were in one state after both prefixes, it would accept both of those words or neither. So each prefix leads to a state of its own. There are infinitely many prefixes, and a DFA has finitely many states. So L is not regular.
regularity-proof-suppose =
    Claim: L = { $language } is not regular. Suppose that it is, and let { $name } be a pumping length for it.{ $is_late ->
        [yes] {" "}Any larger number is one too, so we may take { $name } ≥ { $from }.
       *[no] {""}
    }
regularity-proof-word = Take w = { $word }. It is in L, and |w| ≥ { $name }. So by the pumping lemma w = xyz, where |xy| ≤ { $name }, |y| ≥ 1, and x y^k z is in L for every k ≥ 0.
regularity-proof-pump = Take k = { $pump }. However w is split, x y^k z is not in L.
regularity-proof-pump-in-run = Since |xy| ≤ { $name }, y has no symbol but { $symbol }. Take k = { $pump }. Then x y^k z = { $pumped }, which is not in L.
regularity-proof-contradiction = That contradicts the lemma. So L is not regular.
regularity-proof-checked = How it was checked: { $how }

## Packs

pack-reference-needs-decide = Only a regular language has a reference, and only under method = "decide".
pack-regular-needs-reference = This solution says that the language is regular. Give the exercise a reference.
pack-starter-tells = Under method = "decide" every exercise has the same starter, so that it cannot tell whether the language is regular. Remove this one.
pack-membership-too-hard = Whether { $word } is in this language cannot be settled within the limit. Bound each variable by the pattern or the condition.

## The pumping game

game-rules = L = { $language }. The defender says that L is regular, and picks p. The attacker picks a word of L with at least p symbols. The defender splits it into xyz, with |xy| ≤ p and |y| ≥ 1. The attacker picks k, and wins if x y^k z is not in L.
game-ask-side = Type 1 to be the attacker, or 2 to be the defender.
game-ask-again = For another round, type 1 to be the attacker, or 2 to be the defender.
game-ask-word = Type a word of L with at least { $p } symbols. Exponents may be used, as in a^{ $p } or a^p.
game-ask-pump = Type k, the number of copies of y. With 0, y is left out.
game-ask-length = Type p, a number from 1 to { $most }.
game-ask-split = Type |x| and |y|, such as 0 1, with |y| ≥ 1 and |xy| ≤ { $p }. Or move y with ← → and resize it with ↑ ↓.
game-length =
    { $is_yours ->
        [yes] You pick
       *[no] The machine picks
    } p = { $p }.
game-word =
    { $is_yours ->
        [yes] You pick
       *[no] The machine picks
    } w = { $word }.
game-split =
    { $is_yours ->
        [yes] You split
       *[no] The machine splits
    } it into x = { $x }, y = { $y } and z = { $z }.
game-pump =
    { $is_yours ->
        [yes] You pick
       *[no] The machine picks
    } k = { $times }, which gives { $pumped }. That is { $is_member ->
        [yes] in L
       *[no] not in L
    }.
game-ending =
    { $is_won ->
        [yes] You win this round.{ $is_attacker ->
            [yes] {" "}A proof is a way to win for every p and every split.
           *[no] {" "}The machine found no k that leaves L.
        }
       *[no] The machine wins this round.
    }
game-better-pump = With k = { $times } you would have won.
game-no-word-found = The machine finds no word of L with at least { $p } symbols. Try a smaller p.
game-outside = { $word } is not in L.
game-too-short = { $word } has fewer than { $p } symbols.
game-no-value = That is negative, or has a division by zero.
game-too-large = That is too large to work out.
