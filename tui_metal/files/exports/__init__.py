"""Tables of member forces as analysis programs save them, with a module for each program."""
