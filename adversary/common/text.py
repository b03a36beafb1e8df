"""Tables, paragraphs and file names as a terminal or a spreadsheet shows them."""

import csv
import io
import os
import re
import shlex
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from adversary.common.rounding import played, up

Lines = Iterator[str]
WIDTH = 100  # columns


def table(rows: Sequence[Sequence[str]]) -> Lines:
    """Yield the rows as aligned lines. The first row has the headings, and columns with no values are left out."""
    columns = [column for column in zip(*rows, strict=True) if any(column[1:])]
    for row in zip(*columns, strict=True):
        cells = (cell.ljust(max(map(len, column))) for cell, column in zip(row, columns, strict=True))
        yield "  ".join(cells).replace("\n", " ").rstrip()


def csv_text(rows: Iterable[Sequence[object]]) -> str:
    """Return the rows as CSV. Text that a spreadsheet would run as a formula gets a leading apostrophe."""
    out = io.StringIO()
    for row in rows:
        cells = (f"'{cell}" if isinstance(cell, str) and re.match(r"\s*[=+\-@]|[\t\r]", cell) else cell for cell in row)
        csv.writer(out, lineterminator="\n").writerow(cells)
    return out.getvalue()


def wrapped(text: str, indent: str = "") -> list[str]:
    """Wrap the text to the terminal's width. Lines after the first are indented by two more spaces."""
    return textwrap.wrap(text, WIDTH, initial_indent=indent, subsequent_indent=indent + "  ", break_on_hyphens=False)


def quoted(word: str) -> str:
    """Quote a word for a shell, using double quotes where single quotes would be hard to read."""
    return f'"{word}"' if "'" in word and not re.search(r'["$`\\!]', word) else shlex.quote(word)


def from_here(path: Path | str) -> str:
    return str(path).removeprefix(os.path.join(Path.cwd(), ""))


def shown_path(path: Path | str) -> str:
    """Return the path relative to the current folder, quoted for a shell. A suffix as in FILE.py:Class is kept."""
    word = from_here(path)
    return quoted(os.path.join(os.curdir, word) if word.startswith("-") else word)


def under(rules: str) -> str:
    """Return the clause that appends the `rules`, given in words, to a sentence about a result."""
    return f", {rules}" if rules else ""


def mean(ratio: float, margin: float) -> str:
    return played(ratio) + (f" ± {up(margin)} (a mean, at 95% confidence)" if margin else "")
