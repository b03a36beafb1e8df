"""A file, read once: its content, and what its name says."""

import io
import re
from collections.abc import Iterator
from pathlib import Path

from adversary.common.files import as_utf8, unpack
from adversary.readers.options import Answer, Question, UnusedOption
from algorithms.basics.errors import InputError
from algorithms.basics.options import option


class DataFile:
    def __init__(self, path: Path) -> None:
        self.path = path
        content, self.suffix = unpack(path)
        self.is_parquet = content.startswith(b"PAR1") and content.endswith(b"PAR1")
        #: The file's content, converted to UTF-8 unless it is Parquet.
        self.content = content if self.is_parquet else as_utf8(content, path)
        self.head = "" if self.is_parquet else self.content[:8192].decode(errors="ignore").lstrip()
        #: What a message calls the place of a record.
        self.line_noun = "row" if self.is_parquet else "line"

    def text(self) -> str:
        return self.content.decode()

    def lines(self) -> Iterator[str]:
        return (line.decode() for line in io.BytesIO(self.content))

    def content_lines(self) -> list[tuple[int, str]]:
        """Return the number and the text of each line that is neither empty nor a comment."""
        lines = enumerate((line.strip().strip("\x1a") for line in self.lines()), 1)
        return [(number, line) for number, line in lines if line and not re.match("[#%]|//", line)]

    def fault(self, cause: str, *answers: Answer, line: int = 0) -> InputError:
        """Return an error that names this file. It is a question if there are `answers` that would settle it."""
        message = f"{self.path}, {self.line_noun} {line}: {cause}" if line else f"{self.path}: {cause}"
        return Question(message, *answers) if answers else InputError(message)

    def unused(self, name: str, reason: str) -> UnusedOption:
        """Return the error for an option that means nothing for this file."""
        return UnusedOption(name, f"{option(name)} does not apply to {self.path.name}, {reason}.")
