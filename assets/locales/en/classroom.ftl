## Help

help-pack = Write, check and publish packs of exercises
help-pack-operand = A pack's file or folder, or its id
help-pack-new = Start a pack from a small working one
help-pack-folder = The folder to make; its name is the pack's id
help-pack-check = Report every fault, and what each exercise really asks
help-pack-publish = Write a pack as one file to hand out
help-pack-exam = Leave out all answers and hints
help-pack-sheet = Write a worksheet to print, in HTML
help-pack-solutions = With the model answers
help-pack-schema = Print the JSON Schema of packs, for editors
help-output = The file to write, instead of standard output
help-submit = Write your answers to a file to hand in
help-submit-name = Your name or number; it is remembered
help-submit-output = The file to write; by default PACK-NAME.toml
help-submit-force = Replace a hand-in even if it has answers that the new one lacks
help-grade = Grade a class, and print the gradebook as CSV
help-grade-handins = A folder or a zip: hand-ins, a folder per student, or a download from Moodle, Canvas or Blackboard
help-grade-feedback = Write a note for each student, in this folder or in a zip for Moodle or Canvas
help-grade-gradebook = A sheet from Moodle, Canvas or Blackboard, to print filled in instead
help-grade-column = The title or id of the sheet's column to fill
help-grade-marks = Your own marks and comments, in CSV. It is made if missing, and gets a row for each answer that needs you
help-grade-report = Write an HTML page with the scores and the commonest mistakes
help-grade-gradescope = Grade one student's files, and print Gradescope's results.json

## Authoring

author-no-pack =
    There is no pack { $name }, as a file, a folder or an id.{ $nearest ->
        [none] {""}
       *[other] {" "}Did you mean { $nearest }?
    }
author-inside-pack = { $path } would replace a file of the pack, or be read as one. Choose another place.
author-folder-taken = { $path } already holds TOML files. Name a new folder.
author-created =
    The pack { $id } is in { $path }. Edit its pack.toml, and then:
      ateq pack check { $path }
      ateq --pack { $path }
author-size =
    minimal DFA: { $states ->
        [one] 1 state
       *[other] { $states } states
    }, { $complete } if complete
author-accepted = first words in:  { $words }
author-rejected = first words out: { $words }
author-sound =
    The pack { $id } is sound: { $count ->
        [one] 1 exercise
       *[other] { $count } exercises
    }. Points in all: { $points }.
author-unsound =
    The pack has { $count ->
        [one] 1 error
       *[other] { $count } errors
    }.
author-holds-answers = Whoever opens this pack can read its answers. For an exam, add --exam.
author-exam-has-no-answers = This is the exam edition of { $id }, which holds no answers. Name the full pack from which it was published.

## Handing in

class-ask-name = Your name or number:
class-no-name = Give your name or number with --name.
class-login-name = The hand-in bears your login name, { $name }. Give another with --name.
class-submitted = Hand in { $path }. It bears the name { $name }, and answers { $count } of { $all } exercises.
class-malformed = As they stand, these answers cannot be read in full, and may earn nothing: { $ids }. Mend them, and hand in again.
class-unanswered = Still unanswered: { $ids }.
class-work-lost = The saved work on { $ids } could not be read, and is not in the hand-in. Open it in the tutor to see why; it is kept under { $path }.
class-would-lose = { $path } has answers to { $ids }, which the new hand-in would not have.
class-ask-replace = Replace it? [y/N]
class-not-replaced = The file was left as it is. Name another with -o, or replace it with --force.
class-over-saved-work = { $path } holds your saved work. Choose another place.

## Grading

class-grading = Grading
class-nobody = No student was found in { $path }. It should hold hand-ins, a folder for each student, or a download from Moodle, Canvas or Blackboard.
class-summary =
    { $count ->
        [one] 1 student
       *[other] { $count } students
    }. Mean { $mean } and median { $median }, out of { $most }.
class-review = For a person to look at ({ $count }):
class-column-total = total
class-out-of = { $points } of { $most }
class-incorrect = ✗ Incorrect.
class-missing = No answer was found.
class-unreadable = The answer in { $file } could not be judged. { $cause }
class-given = Points given by the instructor: { $points }, in place of the automatic { $automatic }.
class-comment = Instructor's comment: { $text }
class-over-hand-in = { $path } is among the hand-ins, and would be lost. Choose another place.
class-file-in-use = { $path } is also read or written by this command, and would be lost. Choose another name.
class-notes-for-no-platform = The notes in { $path } are named after the students. A zip to upload needs a download from Moodle, or of files from Canvas.
class-notes-unaddressed = The platform will not pass on the notes in { $path } for { $names }. Send them yourself.

review-unmatched = Not counted. { $why }
review-unreadable = Unreadable. { $cause }
review-partly-unreadable = A part could not be read, so the mark may be too low. { $what }
review-rivals =
    { $counted ->
        [best] This answer counted, as the best of several. Not counted: { $others }.
        [latest] This answer counted, as the latest of several. Not counted: { $others }.
       *[none] There are different answers, and nothing tells which is the latest, so none counted. The others: { $others }.
    }
review-guessed-meaning = Judged on a guess. { $warning }
review-guessed-exercise = The exercise is a guess from the name.
review-guessed-student = No folder or hand-in says whose this is, so the student's name is a guess.
review-guessed-class-folder = Taken as the class's folder, with a student for each folder in it.
review-shared-name = It bears the name { $name }, which another student's work has too.
review-merged = Taken as one student's with { $others }, because of the name. If they are namesakes, put each in a folder of their own.
review-more-files = { $count } more files or ids did not count, and are not listed.
review-repeated-files = This zip holds several files under one name, and only one of them was read.
review-late = Canvas marks this as late. Nothing was taken off.

unmatched-no-exercise = Its name has no exercise's id.
unmatched-several-exercises = Its name fits { $ids } alike.
unmatched-no-student = It is in no student's folder.
unmatched-other-type = It is not a hand-in, an answer or a zip.
unmatched-part-of-pack = It is a copy of one of the pack's own files.
unmatched-receipt = It is Blackboard's receipt, and may hold text that the student typed.
unmatched-answered-elsewhere = Another file answers its exercise.
unmatched-other-pack = It is a hand-in for the pack { $pack }.
unmatched-unknown-id = It answers { $id }, which is not in the pack.
unmatched-unreadable = { $cause }

unreadable-text =
    { $line ->
        [none] { $cause }
       *[other] Line { $line }: { $cause }
    }
unreadable-disk =
    { $denied ->
        [yes] There is no permission to read it.
       *[no] It cannot be read: { $detail }
    }
unreadable-link = It is a link, and links are not followed.
unreadable-not-a-file = It is not an ordinary file.
unreadable-name-too-long = Its name is too long.
unreadable-zip-damaged = The zip is damaged, or is not a zip.
unreadable-zip-unsupported = The zip has a password, or an unusual compression.
unreadable-zip-too-large = The zip comes to more than { $megabytes } MB or { $files } files. Unpack it, and grade again.
unreadable-zip-too-deep = It is a zip inside { $most } others.
unreadable-too-much-sent = This student's zips and hand-ins come to more than { $megabytes } MB or { $files } files, and this one was not opened.
unreadable-hand-in-damaged = The hand-in is damaged from line { $line } on.
unreadable-hand-in-format = The hand-in does not have format 1. A newer ateq may open it.
unreadable-answer-not-text = The answer is not a string in quotes.
unreadable-saved-work = The saved work could not be read when the hand-in was made.
unreadable-crashed = A fault in ateq stopped the judging of this answer. Please report it.
unreadable-different-answers = Several different answers were sent.

## A platform's sheet

class-filled =
    { $platform ->
        [moodle] Moodle
        [canvas] Canvas
       *[blackboard] Blackboard
    } sheet, column { $column }: { $count ->
        [one] 1 grade
       *[other] { $count } grades
    } filled in, out of { $maximum }.
class-not-in-sheet = Graded, but not in the sheet:
class-ambiguous = Not filled in, since no row is theirs alone:
class-not-handed-in = In the sheet with no work found, and left as they were:
class-excused = Excused, and left so:
class-replaced = Had another grade, now replaced:
class-matched-by-name = Matched by name, number or address:
class-sheet-not-saved = The filled sheet was not saved. Name a file for it with -o.

spreadsheet-workbook = This is a spreadsheet program's own format. Use the file as it was downloaded, or save it as CSV.
spreadsheet-not-text = This is not text in UTF-8, UTF-16 or Windows-1252.
spreadsheet-open-quote = Line { $line }: a quotation mark is never closed.

gradebook-unreadable = { $cause }
gradebook-unknown-platform = This is not an assignment's grading worksheet from Moodle, an exported gradebook from Canvas, or a Grade Center download from Blackboard, with students in it.
gradebook-no-columns = The sheet has no column for an assignment. Create the assignment, and download the sheet again.
gradebook-choose-column = Choose a column with --column, by its title or its number. There are { $columns }.
gradebook-unknown-column = There is no column { $name }. The sheet has { $columns }.
gradebook-no-maximum = The column { $column } has no maximum in points to scale the grades to. Have the platform grade it in points, and download the sheet again.
gradebook-nobody-found = None of the graded students, such as { $students }, is in this sheet. Is it that of another assignment or class?

## The marks file

marks-column-student = student
marks-column-exercise = exercise
marks-column-points = points
marks-column-comment = comment
marks-column-maximum = maximum
marks-column-automatic = automatic
marks-column-id = id
marks-column-answer = answer
marks-column-reason = reason

class-marks-added =
    { $new ->
        [yes] { $path } was created, with
       *[no] { $path } has
    } { $count ->
        [0] no rows: no answer needs you.
        [one] 1 new row for you to mark. Fill it in, and grade again.
       *[other] { $count } new rows for you to mark. Fill them in, and grade again.
    }
class-marks-changed = { $path } changed while the class was being graded. Grade again.
class-marks-not-added = Rows for you to mark could not be added to { $path }: { $cause }

marks-unreadable = { $cause }
marks-no-header = A marks file begins with the header student,exercise,points,comment.
marks-extra-cells = Line { $line } has more cells than it should. Put quotation marks around a comment or a number that has a comma.
marks-other-separator = Line { $line } does not separate its cells with "{ $separator }", as the header does.
marks-unknown-student =
    Line { $line }: no student "{ $name }" handed anything in.{ $nearest ->
        [none] {""}
       *[other] {" "}Did you mean { $nearest }?
    } For work on paper, add an empty folder with the student's name to the hand-ins.
marks-ambiguous-student = Line { $line }: "{ $name }" fits { $students }. Write one of those.
marks-unknown-exercise = Line { $line }: there is no exercise "{ $id }". The pack has { $ids }.
marks-bad-points = Line { $line }: "{ $points }" is not a number of points from 0 to { $most }.
marks-repeated = Line { $line } marks the same answer as line { $first }.

## Pages

page-name = Name:
page-with-solutions = With model answers. Other answers may be right too.
page-points =
    { $points } { $one ->
        [yes] point
       *[no] points
    }
page-starter = Start from this:
page-solution = Model answer
page-yes-or-no =
    { $answer ->
        [yes] yes
       *[no] no
    }
page-report = { $title }: how the class did
page-spread = Students by share of the points
page-exercises = Answers by exercise
page-correct = correct
page-wrong = wrong
page-unreadable = unreadable
page-missing = missing
page-mean = mean
page-wrong-answers =
    { $count ->
        [one] 1 wrong answer
       *[other] { $count } wrong answers
    }
page-students =
    { $count ->
        [one] 1 student
       *[other] { $count } students
    }
page-who = Who
page-instructor-marks = Marks and comments by the instructor ({ $count }):
page-rarer =
    { $count ->
        [one] 1 more mistake
       *[other] { $count } more mistakes
    }
page-minimal = The minimal DFA of this answer.
page-too-large = Too large to draw. States in its minimal DFA: { $states }.
