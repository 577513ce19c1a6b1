text-label = text
text-instruction = Answer in your own words.
text-blank = Nothing is written.
text-idle = Your instructor marks this answer. It is saved as you type, and handed in from the menu.
verdict-pending = This answer is marked by a person.

editor-prose-title = Answer
editor-prose-placeholder = Write here
editor-prose-guide =
    IN THE ANSWER
    Write freely: long lines wrap, and Enter starts a new one.

## A justification beside any answer

action-justify = Write the justification
justification-instruction = Justify your answer too.
justification-title = Justification
justification-footer = Esc back to the answer; this is saved as you type  ^C quit
justification-plain =
    { $empty ->
        [yes] There is no justification yet. Type justify, and then all its lines.
       *[no] Your justification: { $text }
    }
justification-plain-block = Type the whole justification, and end it with a line that holds only a full stop.
justification-missing = Still without a justification: { $ids }.
justification-to-mark =
    { $verdict ->
        [correct] The answer is right.
        [wrong] The answer is wrong.
       *[none] No answer was judged.
    } { $given ->
        [yes] Read its justification.
       *[no] It has no justification.
    }

## Marking

written-answer = Answer:
written-justification = Justification:
written-to-mark = It is for you to mark.
written-not-marked = The instructor has yet to mark this, so its points may change.
written-waiting =
    { $count ->
        [one] 1 answer waits
       *[other] { $count } answers wait
    } for your points, in the file of --marks.
written-column = in words
written-count = What the students wrote ({ $count })
