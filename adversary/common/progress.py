"""How long-running work reports its progress. The base class only warns, and the command line draws a bar."""

import warnings


class Progress:
    def phase(self, text: str) -> None:
        """Report that a phase of unknown length begins."""

    def update(self, text: str, done: float | None = None) -> None:
        """Report the current state. `done` is the share of the work that is finished, if that is known."""

    def note(self, text: str) -> None:
        """Report something that the user should still be able to read afterwards."""

    def warn(self, text: str) -> None:
        """Warn of a problem that does not affect the result. Even a caller that shows no progress gets the warning."""
        warnings.warn(text, RuntimeWarning, stacklevel=2)


SILENT = Progress()
