proof-label = prova
proof-instruction = Escolha os passos da prova, em ordem. Alguns são falsos ou desnecessários.
proof-false-step = O passo { $step } é falso. { $why }
proof-needless-step = O passo { $step } é desnecessário. { $why }
proof-step-too-early = O passo { $step } vem cedo demais: depende de um passo que está depois dele.
proof-step-unsupported = O passo { $step } depende de um passo que ficou de fora.
proof-unfinished = Até aqui está tudo certo, mas a prova ainda não terminou.
proof-score =
    { $steps ->
        [0] Falha logo no primeiro passo.
        [one] O primeiro passo está certo.
       *[other] Os primeiros { $steps } passos estão certos.
    }

pack-cycle = O passo { $step } não tem lugar possível: os passos de que depende formam um ciclo.
pack-rests-on-distractor = O passo { $step } depende de um que está marcado como wrong ou needless.
