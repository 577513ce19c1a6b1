help-student = Whose variants to use, where an exercise differs from student to student

pack-bad-variable = "{ $name }" cannot be a variable. Use a letter, and then letters, digits and _.
pack-bad-values = { $name } takes a list of one or more whole numbers, or strings of at most { $longest } bytes.
pack-unknown-variable = { $name } is not a variable of this exercise. Its variables are: { $known }.
pack-unseen-variable = A student is never told the value of { $name }. Put it in the prompt, in every language, or in a given.
pack-variant-count = An exercise that varies has from 1 to { $most } variants, one for each combination of values.
pack-repeated-variant = The variant { $variant } is there twice.
pack-fixed-key = { $key } is the same for every student, and cannot be in a variant.
pack-vary-and-variant = An exercise has vary, or the list variant that pack publish writes, but not both.

variant-error = In the variant { $variant }: { $error }
variant-count =
    { $count ->
        [one] 1 variant:
       *[other] { $count } variants:
    }
variant-named = Variant: { $variant }
variant-needs-name = { $id } differs from student to student. Say whose you want, with --student NAME.
variant-whose =
    This is the variant for { $name }.{ $stale ->
        [yes] {" "}Your answer was written for another: read the task again, or change the name in the menu.
       *[no] {""}
    }
variant-handed-in = You answered { $ids } for another variant than { $name } gets. It is graded as you saw it, and your instructor is told.

action-change-name = Change your name, which chooses your variants
ask-variant-name = Each student gets their own variant of some exercises. Your name or number, as your instructor has it:

review-guessed-variant =
    The file does not say which variant it answers, so it was judged against that of { $name }.{ $right_for ->
        [none] {""}
       *[other] {" "}It is right for the variant { $right_for }.
    }
review-other-variant =
    It answers { $ids } for another variant than { $name } gets, and was graded as it was shown.{ $typed ->
        [none] {""}
       *[other] {" "}The name typed is { $typed }.
    }
review-unknown-variant = It answers a variant that this pack does not have, so the name chose one. Has vary changed since the pack was handed out?
