"""One file for each command, with its `HELP`, `add_flags(parser)` and `summarise(result)`.

`FUNCTION` names the public function that gets the flags; a command that does more has `call(flags)` instead.
`RESUMES` marks one whose finished work outlives a failure.
"""
