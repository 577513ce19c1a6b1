lab-rescued = O trabalho que não foi possível guardar aqui ficou em { $path }. Para continuar com ele, comece com: { $command }
lab-no-shell = Não há uma shell para onde voltar. Ctrl-C sai, e o trabalho já está guardado.
lab-crashed = O ateq parou por uma falha interna. O trabalho guardado não se perdeu. Por favor, comunique isto:
