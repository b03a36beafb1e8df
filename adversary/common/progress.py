"""How long work reports on itself. This one only warns; the command line draws a bar."""

import warnings


class Progress:
    def phase(self, text: str) -> None:
        """Work of unknown length begins."""

    def update(self, text: str, done: float | None = None) -> None:
        """`done` is the share of the work that is finished, if that is known."""

    def note(self, text: str) -> None:
        """Something that the user should be able to read afterwards."""

    def warn(self, text: str) -> None:
        """Something went wrong that costs no result. Even a caller who shows no progress should hear of it."""
        warnings.warn(text, RuntimeWarning, stacklevel=2)


SILENT = Progress()
