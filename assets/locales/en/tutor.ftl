## Commands

action-check = Check the answer
action-hint = Next hint
action-next = Next unsolved exercise
action-list = List the exercises
action-lesson = Read this topic's lesson
action-back-to-exercise = Go on to the exercise
action-solution = Show the model answer
action-reference = How to write the answer
action-proof = Show your answer as a proof
action-game = Play the pumping game
action-practice = Practice: a generated exercise
action-undo = Undo
action-redo = Redo
action-reset = Start this answer again
action-accepting = Make the state accepting, or not
action-initial = Make the state initial
action-complete = Complete the state's name
action-add-state = Add a state
action-rename-state = Rename the state
action-delete-state = Delete the state
action-move-up = Move the line up
action-move-down = Move the line down
action-pick = Pick the line, or put it back
action-alphabet = Edit the alphabet
action-groups = Join the columns that are alike, or split them
action-next-object = Next object
action-other-table = Switch to the other automaton
action-edit-as-text = Edit the whole answer as text
action-use-given = Start from the given { $name }
action-swap-kept = Swap with the answer that was kept aside
action-discard-kept = Discard the answer that was kept aside
action-step-through = Step through the word that is on the tape
action-play = Keep the word and play it, or pause
action-forward = One step forward
action-back = One step back
action-to-start = Back to the start of the word
action-to-end = Jump to the end of the word
action-next-word = Next test word
action-previous-word = Previous test word
action-forget-word = Remove the word from the tape and the list
action-algorithms = Choose an algorithm to watch
action-watch =
    Watch: { $algorithm ->
        [delta] δ* on a word
        [closure] ε-closures
        [remove-epsilon] removing ε-moves
        [subsets] the subset construction
        [complete] completing with a trap
        [apen] APEN, the notable states
        [aped] APED, the distinguishable states
        [ateq] ATEQ, equivalence with another
        [minimise] minimisation
        [product] the product for { $operation ->
            [union] union
            [difference] difference
           *[intersection] intersection
        }
        [thompson] Thompson's construction
        [eliminate] state elimination, to an expression
        [derive] the derivation of a word
        [grammar] to or from a regular grammar
        [complement] the complement
        [union] union by ε-moves
        [concat] concatenation
        [star] the star
        [reverse] the reverse
        [left-quotient] the left quotient
        [right-quotient] the right quotient
       *[half] the first halves
    }{ $on_count ->
        [0] {""}
       *[other] , on { $on }
    }
action-watch-on = Watch algorithms on { $name } instead
action-next-pane = Next pane
action-previous-pane = Previous pane
action-leave = Leave a text field, a zoom or another pane
action-abandon = Abandon the cell being typed
action-zoom = Zoom the pane to the whole screen, or back
action-trap = Hide or show the trap in the diagram
action-import = Import a file (table, JFLAP, DOT, TikZ, expression…)
action-export = Export to a file (JFLAP, table, SVG, TikZ, dot)
action-submit = Hand in this pack's answers
action-reload = Reload the packs
action-save-elsewhere = Save my work elsewhere
action-workbench = Open the free workbench
action-language = Change the language (Português)
action-suspend = Suspend, and return to the shell
action-menu = Menu of every command
action-help = Help
action-quit = Quit; the work is already saved

## Header, footer and titles

header-tagline = a tutor for finite automata
header-workbench = Free workbench
header-solved = ✓ solved
class-name =
    { $class ->
        [complete-dfa] complete DFA
        [dfa] DFA
        [nfa] NFA
       *[epsilon-nfa] ε-NFA
    }
footer-label =
    { $name ->
        [back] step
        [forward] step
        [up] move
        [down] move
        [through] step through
        [leave] back
        [other] other table
        [object] next object
       *[same] { $name }
    }
footer-leave-text = leave text
footer-search = a-z search  ↑↓ move  Enter choose  Esc close  ^C quit
footer-prompt = Enter accept  Esc leave the text field and cancel
footer-confirm = y/Enter yes  n/Esc no
footer-page =
    ↑↓ scroll{ $offer ->
        [yes] {"  "}Enter take it into the editor
       *[no] {""}
    }  Esc close
footer-answer-text = Esc leave the text field and take the text  ^R check  ^C quit
footer-steps =
    ←/→ step  End last  ↑↓<> scroll  Tab zoom{ $offer ->
        [yes] {"  "}Enter take the result
       *[no] {""}
    }  Esc close
footer-model =
    { $on_tape ->
        [yes] Enter play  ←/→ step
       *[no] Enter take it into the editor
    }{ $parts ->
        [yes] {"  "}^G next part
       *[no] {""}
    }  Tab pane  ^F zoom  Esc close
footer-job = Esc cancel
footer-game = Enter make the move  Esc back to the answer
pane-title =
    { $pane ->
        [tape] Tape
        [given] Given
        [diagram] Diagram
        [check] Check
       *[task] Task
    }
pane-table-of = Table { $number } of { $count }
pane-sharing = { $pane } (Tab: { $other })
pane-given-diagram = Diagram of { $name }
pane-own-diagram =
    { $model ->
        [yes] Diagram of the model answer
       *[no] Your diagram
    }
pane-built = What you build
pane-tree = Computations
pane-places = In the expression
pane-lesson = Lesson
pane-its-dfa = Its minimal DFA
title-menu = Menu
title-list = Exercises
title-help = Help
title-solution = Model answer
title-answer-text = The answer as text
title-export = Export
title-reference = How to write the answer
title-proof = Your answer as a proof
title-game = The pumping game
title-hand-in = Hand-in
title-pack-errors = The pack has errors, and was not reloaded

## Panes

table-new-state = + new state
table-no-initial = no initial state: >
table-no-accepting = none accepts yet: *
table-useless =
    { $state } is { $reached ->
        [yes] a dead end
       *[no] never reached
    }
table-missing =
    { $count ->
        [one] 1 move
       *[other] { $count } moves
    } missing
picks-left-out = ── not in the proof ──
lamp-accept = accept
lamp-reject = reject
tape-idle =
    { $focused ->
        [yes] Type a word, then Enter.
       *[no] Tab here to try a word.
    }
tape-cannot-run = There is no automaton yet to run { $word } on.
tape-words = My words:
check-idle =
    { $exam ->
        [yes] In an exam, Ctrl-R checks only the form of your answer.
       *[no] Ctrl-R checks your answer, and Ctrl-T gives a hint.
    }
check-game = Ctrl-K plays the pumping game.
check-solved-before = You have solved this one. Ctrl-N goes to the next.
check-stale = Before your last edit: { $verdict }
check-unreadable = ✗ This cannot be checked. { $cause }
check-hint = Hint { $number } of { $count }: { $hint }
check-advice =
    { $verdict ->
        [correct] Ctrl-N goes on.
        [withheld] Hand in from the menu.
        [pending] Hand in from the menu.
       *[wrong] { $on_tape ->
            [yes] The tape holds { $word }. { $parked ->
                [yes] Tab steps through it, and Ctrl-T gives a hint.
               *[no] Ctrl-T gives a hint.
            }
           *[no] {""}
        }
    }
steps-count = Step { $number } of { $count }
steps-table = Working
steps-source = Made from
steps-operand = Diagram of { $name }
steps-before = Before this step
steps-result =
    { $finished ->
        [yes] Result
       *[no] So far
    }
operand-own =
    { $in_exercise ->
        [yes] your answer
       *[no] your automaton
    }
operand-table = your table { $number }
# What is typed to name the student's own answer as a second operand.
operand-own-word = mine
diagram-awaited = Drawing…
search-label = Search:
search-nothing = Nothing matches.
list-progress = { $solved } of { $count } solved
list-lesson = Lesson: { $title }

## The places in an expression

places-start =
    Nothing is read yet.{ $any ->
        [yes] {" "}The first symbol can be read at a place marked ·
       *[no] {""}
    }
places-reading =
    This { $symbol } can be read at ▲{ $any ->
        [yes] , and the next symbol at ·
       *[no] , and nothing can follow it.
    }
places-matched = The expression can end here, so it has the word.
places-no-words = The expression has no word at all.
places-foreign = { $symbol } is not in the alphabet.
places-dies =
    { $at_start ->
        [yes] A word can only start
       *[no] After { $prefix }, it can only go on
    } at the marked places, and none of them reads { $symbol }.
places-used-up = After { $prefix }, nothing is left in the expression to read { $symbol }.
places-ends-early = The expression cannot end after { $word }: it still needs one of the marked places.
places-all-wrong = Every word of this expression is outside the language.
places-wrong-turn =
    { $choice ->
        [read] Once { $part } reads the last symbol of { $prefix }, the expression has
       *[other] { $at_start ->
            [yes] At the start,
           *[no] After { $prefix },
        } { $choice ->
            [skip] skipping { $part }
            [repeat] going round { $part } again
            [leave] leaving { $part }
           *[enter] going into { $part }
        } leads to
    } wrong words only.

## Questions and notices

ask-level = Which level, from 1 (easy) to 5 (hard)?
ask-alphabet = The symbols, separated by commas. A symbol that you leave out loses its column.
ask-import = The file to import, or re:EXPRESSION:
ask-export = The file to write. Its ending chooses the format: .jff, .fa, .svg, .tex, .dot, .json or .md.
ask-student = Your name or student number:
ask-hand-in = The file to write for { $student }:
ask-folder = The folder in which to keep your work from now on:
ask-word = The word; leave it empty for ε:
ask-operand = The first operand is { $first }. Name the second: a given, mine (your own answer), a file, re:EXPRESSION or cond:CONDITION.
confirm-reveal = You have not solved this exercise, and this counts as asking for the solution. Go on?
confirm-reveal-steps = These steps show a right answer to this exercise, so watching them counts as asking for the solution. Go on?
confirm-overwrite = { $path } exists. Replace it?
confirm-discard =
    Discard this answer permanently?
    { $answer }
confirm-quit-unsaved = Some work is not saved. Quit, and leave a copy in a temporary folder?
notice-working = Working… Esc cancels.
notice-no-history =
    There is nothing to { $back ->
        [yes] undo
       *[no] redo
    }.
notice-not-here = That key does nothing here.
notice-nothing-to-watch = There is nothing yet for an algorithm to work on. Write an answer first.
notice-no-hints = There is no hint for this one.
notice-replaced = The answer was replaced. Ctrl-Z undoes that.
notice-other-form = This exercise needs a different kind of answer.
notice-no-automaton = That format needs an automaton with an initial state.
notice-all-solved = Every other exercise is solved. The menu has endless practice.
notice-new-topic = A new topic: { $title }. Ctrl-E shows its lesson.
notice-bad-level = Type a number from 1 to 5.
notice-reloaded = The packs were reloaded.
notice-kept = Another answer is kept aside for this one. The menu can swap it in.
notice-text-kept = { $cause } The answer stays as it was. The text is kept aside: the menu can swap it in.
notice-swapped = The two answers were swapped.
notice-file-error = { $path }: { $cause }
notice-written = Written to { $path }.
notice-save-first = Some work is not saved, and would be missing. First choose "Save my work elsewhere" in the menu.
notice-moved = Your work is now in { $path }. To go on with it later, start with: { $command }
notice-copy-this = This work could not be saved anywhere. Copy it from here:
page-hand-in =
    Written to { $path }
    Give that file to your instructor.

    { $unanswered_count ->
        [0] Every exercise has an answer.
       *[other] Still unanswered: { $unanswered }.
    }{ $unreadable_count ->
        [0] {""}
       *[other] {" "}The saved work could not be read, and is not in the file, for: { $unreadable }.
    }
warning-not-saved = NOT SAVED. { $cause } In the menu, choose "Save my work elsewhere".
saving-newer-format = A newer ateq wrote { $path }, so it is left alone.
saving-set-aside = The saved work was damaged, and has been set aside as { $path }.
saving-contested = Another tutor saved a different answer meanwhile. It is kept aside: the menu can swap it in.
saving-beside = The original file is left as it is. This table is saved in { $path }.
edit-error-mark-in-name = The marks * and > are not part of a name. Take them out, confirm the cell, and then press the key.
edit-error-bad-name = "{ $name }" cannot be a state's name. Close its brackets and leave out quotes, or press Esc.
edit-error-name-taken = There is a state { $name } already.
edit-error-looks-like = { $name } would be a new state, and there is already { $known }. Correct it, or enter it again to add it.
edit-error-unknown-row = There is no state { $name }.
edit-error-unknown-column = The table has no column { $symbol }.
edit-error-last-state = A table needs at least one state.
edit-error-too-many-states = The editor holds at most { $most } states.

## Editors

editor-table-title = Table
editor-table-guide =
    IN THE TABLE
    Move with the arrows. Typing replaces a cell; Enter confirms it and goes on, Esc abandons it, Backspace edits it and Delete empties it. A new name adds a row. Type over a row's name to rename it. Where sets are allowed, type p,q. You can paste a whole table.
editor-table-plain = Fill a cell with: set STATE SYMBOL TARGET. Mark with: accepting STATE, or initial STATE.
editor-expression-title = Expression
editor-expression-placeholder = such as (a+b)*a
editor-expression-guide =
    IN THE EXPRESSION
    + or | is union and * is the star; r^+ is one or more, r? is optional and r^3 a power. Type eps for ε and {"{}"} for ∅. Put a symbol in quotes if it is long or an operator.
editor-expression-plain = Give it with: answer EXPRESSION.
editor-grammar-title = Grammar
editor-grammar-placeholder = such as S -> aS | b
editor-grammar-guide =
    IN THE GRAMMAR
    One variable a line, the start first: S -> aS | bA | eps. A variable is a capital letter, and stands at the same end of every production.
editor-lines-title = Answer
editor-lines-guide =
    IN THE ANSWER
    Write after the colon of each line that you need. Underneath is how your answer is read, or what cannot be read in it. Ctrl-G shows all that you can write.
editor-lines-plain = Type answer, and then all its lines. Type syntax for all that you can write.
plain-game = An empty line ends the game.
editor-objects-title = { $name }: { $form }
editor-objects-guide =
    AMONG THE OBJECTS
    The task asks for each of the objects that are named in the margin. Ctrl-G goes to the next, and so do Up and Down at an object's edge, and Enter after one line. The tape and the diagram are about the one that you are in.
editor-objects-plain = Type answer, and then each object after its name, as in { $name }: …  A table or a grammar starts on the line under its name.
editor-word-title = Word
editor-word-placeholder = such as abb; eps if empty
editor-word-guide =
    IN THE WORD
    Type its symbols in a row. The empty word is eps or ε.
editor-sheet-title = Answer
editor-sheet-guide =
    IN THE ANSWER
    Type each value, and press Enter or an arrow to go on. A set is p,q and the empty set is -. Type eps for ε.
editor-proof-title = Proof
editor-proof-guide =
    IN THE PROOF
    Pick the steps in their order, with Enter or by their numbers (0 for 10). The picked ones move to the top.
editor-proof-plain = Give the steps' numbers in order, as in: answer 3 1 4.
editor-choice-title = Options
editor-choice-guide =
    IN THE OPTIONS
    Pick an option with Enter, or by its letter.
editor-choice-plain = Give the letters, as in: answer a c.

## Help

guide-everywhere = EVERYWHERE
guide-tape =
    ON THE TAPE
    Type a word, with spaces between long symbols. The table shows • at the current states and ›cell‹ at the next move, and the diagram shows ›state‹ and the arrows just taken. An NFA also gets its tree of computations, and an expression has its own places marked. Clicking a state selects its row.
guide-rest =
    The menu has more: the model answer, practice, import and export, handing in.
    Every edit is saved at once, in { $path }

## The dialogue of --plain

plain-answer =
    { $empty ->
        [yes] Your answer is empty.
       *[no] Your answer:
            { $answer }
    }
plain-how = { $instructions } Then type check, or help.
plain-all-lines = Type answer, and then all its lines.
plain-help =
    task: Read the task again
    show: Read your answer
    open NAME: Open an exercise; list WORDS finds one
    run WORD: Run a word
    run-solution WORD: Run a word on the model answer
    set STATE SYMBOL TARGET: Fill a table's cell; - empties it
    accepting STATE, initial STATE, add STATE, delete STATE, rename STATE NAME: Edit a table's row
plain-block = Type the whole answer, and end it with a line that holds only a full stop.
plain-entry =
    { $name }: { $title }{ $status ->
        [solved] , solved
        [started] , started
       *[new] {""}
    }
plain-solution-first = That would show the model answer. Ask for it first, with: solution
plain-matched =
    The expression { $accepted ->
        [yes] has
       *[no] does not have
    } the word { $word }.
plain-place = { $text } at character { $column }
plain-reading = { $symbol } can be read by { $places }.
plain-ending =
    { $remark }{ $places_count ->
        [0] {""}
       *[other] {" "}Marked: { $places }.
    }
plain-branches =
    { $count ->
        [one] There is 1 computation:
       *[other] There are { $count } computations, of which { $shown } follow:
    }
plain-branch =
    { $path }: { $end ->
        [accepts] accepts
        [stuck] has no move
        [repeats] goes on like an earlier one
       *[rejects] rejects
    }
plain-take = Take it as your answer?
plain-yes-no = { $question } (yes or no)
plain-unknown = There is no command { $command } here. Type help.
cli-no-terminal = The tutor needs a terminal. Over SSH, use ssh -t. For a line-by-line dialogue use ateq --plain, and in scripts ateq list, show and check.
