"""This process and its host: signals, time limits, and the note of the play that is under way."""
