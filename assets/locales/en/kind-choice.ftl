choice-label = choice
choice-instruction =
    { $several ->
        [yes] Pick all that are true.
       *[no] Pick one.
    }
choice-wrong-option = ({ $option }) is not right. { $why }
choice-wrong-unexplained = ({ $option }) is not right.
choice-right-option = ({ $option }) { $why }
choice-option-missing = What you picked is true, but there is more.
