lab-rescued = Work that could not be saved here was left in { $path }. To go on with it, start with: ATEQ_HOME={ $path } ateq
lab-no-shell = There is no shell to return to. Ctrl-C quits, and the work is already saved.
lab-crashed =
    ateq stopped on a fault of its own, and kept your work. Please report this:
    { $cause }
