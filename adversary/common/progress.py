"""How long work reports on itself. This one says nothing; the command line draws a bar."""


class Progress:
    def phase(self, text: str) -> None:
        """Work of unknown length begins."""

    def update(self, text: str, done: float | None = None) -> None:
        """`done` is the share of the work that is finished, if that is known."""

    def note(self, text: str) -> None:
        """Something that the user should be able to read afterwards."""


SILENT = Progress()
