choice-label = escolha
choice-instruction =
    { $several ->
        [yes] Escolha todas as verdadeiras.
       *[no] Escolha uma.
    }
choice-wrong-option = A opção ({ $option }) não está certa. { $why }
choice-wrong-unexplained = A opção ({ $option }) não está certa.
choice-right-option = ({ $option }) { $why }
choice-option-missing = O que escolheu é verdade, mas há mais.
