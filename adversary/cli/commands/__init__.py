"""One module for each command in `parser.COMMANDS`, with `add_flags(parser)`, `call(given)` and `summarise(result)`.

A module that sets `RESUMES` is a command whose finished trials survive a failure, so that it can be resumed.
"""
