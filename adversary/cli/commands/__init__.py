"""One file for each command in `parser.COMMANDS`, with its `add_flags(parser)` and `summarise(result)`.

A command that does more than call one public function has `call(flags)`. `RESUMES` marks one whose finished work
outlives a failure.
"""
