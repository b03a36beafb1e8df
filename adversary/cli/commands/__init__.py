"""One file for each command in `parser.COMMANDS`, with its `add_flags(parser)`, `call(given)` and `summarise(result)`.

`RESUMES` marks a command whose finished work outlives a failure.
"""
