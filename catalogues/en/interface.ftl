too-small = femtutor needs { $columns }×{ $rows } characters, and this window has { $width }×{ $height }. Make it
    larger, or press q to quit.
space-bar = Space
tab-problem = Problem
tab-discretisation = Mesh
tab-elements = Elements
tab-aggregation = Aggregation
tab-boundary = BC
tab-solution = Solve
tab-reactions = React
tab-forces = Forces
chapter-core = The whole method
chapter-first-steps = Small examples
chapter-trusses = Trusses
chapter-frames = Beams and frames
chapter-inside = Inside the method
chapter-continua = Plates and solids
chapter-errors = Errors
chapter-other = Lessons
title-help = Keys
help-walk = Walking through a lesson
help-look = Looking closer
help-menu = In the menu
help-general = Anywhere
key-scroll = Scroll this help
key-move = Move over a table's cells
key-leap = Up or down a long table, a screenful at a time
key-next = Next step
key-previous = Previous step
key-stage = Go to a stage
key-stages = Previous or next stage
key-ends = First or last step
key-inspect = Enter the next or previous table, even one with no room on the screen
key-method = Next boundary method
key-zoom = One pane on the whole screen; Tab changes which
key-format = Next number format
key-choose = Choose a lesson
key-menu-ends = First or last lesson
key-open = Open the lesson
key-language = English or Polish
key-leave = Leave a table, or close what is open
key-menu = From a lesson, back to the menu
key-help = This help
key-quit = Quit
foot-scroll = scroll
foot-move = move
foot-next = next
foot-previous = back
foot-stage = stage
foot-inspect = inspect
foot-method = method
foot-zoom = zoom
foot-format = digits
foot-choose = choose
foot-open = open
foot-language = polski
foot-leave = leave
foot-menu = menu
foot-help = help
foot-quit = quit
format-factored = Numbers: four digits, with a common factor where it helps
format-plain = Numbers: four digits, no common factor
format-precise = Numbers: seven digits
format-scientific = Numbers: four digits and a power of ten
notice-method = Boundary method: { $method }
help-practice = Practising
key-answer = Give the answer. While you type it, letters and digits are text
key-point = Point at a cell, a row or a choice
key-mark = Mark a row, or take its mark away
key-hint = A hint: the idea, the formula, the substitution, then the answer
key-go-on = Next question
key-retry = After a round: retry what was missed
key-afresh = After a round: again, with fresh numbers
key-next-stage = After a round: practise the next stage
key-explain = Explain the number under the cursor, then any number in its formula
key-retrace = Back up a trail of explanations
key-practise = Practise this stage
key-resume = Resume the lesson where you left it
key-practise-all = Practise the whole lesson
foot-answer = answer
foot-point = point
foot-mark = mark
foot-hint = hint
foot-go-on = go on
foot-retry = retry
foot-afresh = new numbers
foot-next-stage = next stage
foot-explain = why?
foot-retrace = back
foot-practise = practise
foot-resume = resume
foot-practise-all = practise
notice-nothing-to-ask = There is nothing to ask at this stage of this model.
progress-legend = ○ seen, ◐ practised, ● mastered
progress-score = { $right } of { $count } right at the first try.
progress-recurring = Watch for: { $mistake }.
progress-resume = R resumes at { $stage }.
store-no-home = Nothing will be saved, because there is no home folder. Set XDG_STATE_HOME to a folder for it.
store-unreadable = { $path } cannot be read, so it is left untouched and nothing is saved to it. Move it away to
    start afresh.
store-newer = { $path } comes from a newer femtutor, so it is left untouched and nothing is saved to it. Install the
    newer version.
store-unwritable = { $path } cannot be saved ({ $reason }). Everything else works; set XDG_STATE_HOME to save
    elsewhere.
help-change = What if?
key-change = Change the given value under the cursor
key-edit = Elsewhere: open the lesson's file in your editor
key-undo = Undo a change
key-save = Save the lesson to a file
key-accept = Accept what you have typed
key-overwrite = Replace an existing file
key-keep = Keep the existing file
foot-change = change
foot-edit = edit
foot-undo = undo
foot-save = save
foot-accept = accept
foot-overwrite = replace
foot-keep = keep
prompt-value = { $meaning }. Type a new value; units and calculations are welcome.
prompt-file = Save the lesson as:
prompt-overwrite = { $changed ->
        [yes] Another program has changed { $path } meanwhile, and those changes would be lost. Replace it anyway?
       *[no] { $path } exists. Replace it?
    }
notice-how-to-change = To change a value, go to a table of stage 1, enter it with Tab and press e on the value. To
    edit the whole lesson, first save it with s.
notice-changed = { $change }. { $count ->
        [0] The results have not moved.
       *[other] Moved most: { $moved }.
    } Stages 6 to 8 show all changes; u undoes.
notice-now-mechanism = { $change }. The structure is a mechanism; stage 6 shows how it moves, and u undoes.
notice-now-stable = { $change }. The structure now stands.
notice-undone = Undone. { $left ->
        [0] This is the lesson as it was opened.
        [one] One change is left.
       *[other] { $left } changes are left.
    }
notice-saved = Saved as { $path }
notice-reloaded = The file has changed, and the lesson is reloaded.
fault-kept = The saved file has a fault. This is still the last good model.
editor-unset = Neither VISUAL nor EDITOR is set. Open the file in any editor: each save shows here.
editor-failed = The editor failed. Check VISUAL and EDITOR, or open the file in any editor: each save shows here.
key-measure = On a stress map: the next component
key-means = On a stress map: element values or nodal means
key-turn = Turn a spatial model left or right, or tilt it
key-element = Go to an element by its number
foot-measure = component
foot-means = means
foot-turn = turn
foot-element = element
prompt-element = Go to which element? They run from { $first } to { $last }.
notice-no-element = There is no element `{ $element }`.
label-study = Study
go-deeper = { $printed ->
        [yes] To go deeper, take a study: femtutor { $name }
       *[no] To go deeper, press S for the study “{ $name }”.
    }
menu-filter = Find: { $filter }   ({ $count ->
        [0] nothing found; Esc clears
       *[other] { $count } found
    })
help-study = In a study
key-dial = Turn what the page lets you turn
key-second-dial = Turn the second thing, where there is one
key-predict = Choose an answer; Space shows it without choosing
key-glossary = In the help: the glossary, and back
key-filter = Type to filter the list; Esc clears the filter
foot-dial = change
foot-second-dial = change the other
foot-predict = choose
foot-glossary = glossary/keys
foot-filter = find
help-project = Projecting
key-reveal = Show the hidden numbers
foot-reveal = reveal
key-veil = Predict, then reveal: hide each step's new numbers until the next key
key-play = Play the aggregation, element by element
foot-play = play
key-stop = Stop playing; any other key does too
foot-stop = stop
key-blank = Blank the screen until the next key
key-theme = The next colour theme; in the menu, where t filters, use T
foot-theme = theme
theme-default = Theme: the terminal's own background
theme-dark = Theme: dark
theme-light = Theme: light
theme-projector = Theme: projector
theme-mono = Theme: no colour
notice-predict-on = New numbers now stay hidden until Space reveals them.
notice-predict-off = New numbers now show at once.
notice-unsaved = Your changes are not saved. Press s to save them, or the same key again to lose them.
phase-reading = Reading the lesson
phase-aggregating = Aggregating K
phase-factorising = Factorising K
phase-solving = Solving for d
phase-stability = Looking for a mechanism
phase-recovering = Working out the stresses
foot-cancel = cancel
notice-cancelled = Cancelled; nothing has changed.
menu-too-large = Too large for a preview. Nodes: { $nodes }, elements: { $elements }.
notice-reloaded-over = The file has changed, and the lesson is reloaded without your unsaved what-if changes. Press u
    to get them back.
notice-pasted = Pasted text is taken only where you are typing an answer, a value or a name.
key-suspend = Go back to the shell for a while; `fg` returns (not on Windows)
figure-left-out = { $count } not shown
key-motion = Stop drawings from moving, or let them move again
notice-motion = { $still ->
        [yes] Drawings now stand still.
       *[no] A deformed shape now grows, and a mechanism sways.
    }
chapter-opening = Start here
key-unfold = Open the steps that are folded away
foot-unfold = open
key-study = Open the study to which the page points
foot-study = study
key-next-lesson = At the end: open the next lesson
foot-next-lesson = next lesson
key-terms = The glossary, starting with this page's terms
foot-terms = terms
key-return = From a study that a lesson pointed to, back to that lesson
foot-return = back to the lesson
glossary-page = On this page
chapter-torsion = Torsion
chapter-approximation = Where the method approximates
chapter-heat = Heat
