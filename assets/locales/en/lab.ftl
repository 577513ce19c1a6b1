lab-rescued = Work that could not be saved here was left in { $path }. To go on with it, start with: { $command }
lab-no-shell = There is no shell to return to. Ctrl-C quits, and the work is already saved.
lab-crashed = ateq stopped on a fault of its own. Your saved work is safe. Please report this:
