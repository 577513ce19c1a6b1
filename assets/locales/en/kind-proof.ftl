proof-label = proof
proof-instruction = Pick the steps of the proof, in order. Some are false or needless.
proof-false-step = Step { $step } is false. { $why }
proof-needless-step = Step { $step } is not needed. { $why }
proof-step-too-early = Step { $step } comes too early: it rests on a step that you put after it.
proof-step-unsupported = Step { $step } rests on a step that you left out.
proof-unfinished = So far all is sound, but the proof is not finished.
proof-score =
    { $steps ->
        [0] It goes wrong at the first step.
        [one] The first step is sound.
       *[other] The first { $steps } steps are sound.
    }

pack-cycle = The step { $step } cannot be placed: the steps that it rests on form a cycle.
pack-rests-on-distractor = The step { $step } rests on one that is marked wrong or needless.
