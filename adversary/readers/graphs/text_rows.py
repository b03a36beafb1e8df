"""Cut the lines of a graph file into cells. A table reader will not do: ids may be tuples, and spaces may separate."""

import re
from collections.abc import Iterator
from unicodedata import normalize

from adversary.readers.data_file import DataFile
from algorithms.basics.limits import MAX_LISTED_EDGES

ATTRIBUTES = re.compile(r"[\s,;|]\{.*\}$")  # NetworkX ends a line with a dictionary
BRACKETED = re.compile(r'\([^()]*\)|"[^"]*"')
LONGEST_CELL = 100  # lines

Rows = list[tuple[int, list[str]]]  # each with its line


def content_lines(file: DataFile, with_hashes: bool = False) -> Iterator[tuple[int, str]]:
    """Without comments and empty rows. `with_hashes`, a line like "#red,#blue" is no comment."""
    for number, line in enumerate(file.lines(), 1):
        if number > 2 * MAX_LISTED_EDGES:
            raise file.fault(f"it has more lines than the limit of {MAX_LISTED_EDGES:,} edges allows.")
        line = line.strip().strip("\x1a")
        is_comment = line.startswith(("#", "%", "//")) and not (with_hashes and re.match(r"#\w", line))
        if line.strip(',;|" \t') and not is_comment and not re.fullmatch("sep=.?", line):
            yield number, line


def text_rows(file: DataFile) -> tuple[Rows, str]:
    """The rows, and what separates their cells."""
    lines = list(content_lines(file, with_hashes=True))
    separator = _separator(
        next((line for _, line in reversed(lines) if '"' not in line or line.count('"') % 2 == 0), "")
    )
    if not any(re.search(r"[,;|\t\"]#\w|(^|\s)#\w.*\s\{.*\}$", line) for _, line in lines if "#" in line):
        lines = [(number, line) for number, line in lines if not line.startswith("#")]  # no id starts with one
    quoted, gap = r'"((?:[^"]|"")*)"', r"\s+" if separator == " " else re.escape(separator)
    cell = re.compile(rf" *(?:{quoted}|(\([^()]*\))|(.*?)) *(?:({gap})|$)", re.DOTALL)
    unclosed, rows, waiting = re.compile(rf'(?:^|{gap}) *"(?:[^"]|"")*$'), [], iter(lines)
    for number, line in waiting:
        while line.count('"') % 2 and unclosed.search(line):
            if (following := next(waiting, None)) is None or line.count("\n") > LONGEST_CELL:
                raise file.fault("a quote is not closed.", number)
            line += "\n" + following[1]
        if separator == " " and not line.endswith("}"):
            line = line.partition(" #")[0].strip()
        rows.append((number, [normalize("NFC", each.strip()) for each in _cells(line, separator, cell)]))
    return rows, separator


def _separator(line: str) -> str:
    line = BRACKETED.sub("x", ATTRIBUTES.sub("", line))
    if re.fullmatch(r"[^\s,]+ +[^\s,]+ +\d+,\d+", line):  # that comma is a weight's decimal mark
        return " "
    return next((mark for mark in "\t;|," if mark in line), " ")


def _cells(line: str, separator: str, cell: re.Pattern[str]) -> list[str]:
    if attributes := line.endswith("}") and ATTRIBUTES.search(line):
        return [*_cells(line[: attributes.start()], separator, cell), attributes[0][1:]]
    if '"' not in line and "(" not in line:
        return line.split(None if separator == " " else separator)
    cells = []
    for found in cell.finditer(line):
        cells.append(found[1].replace('""', '"') if found[1] is not None else found[2] or found[3])
        if not found[4]:
            break
    return cells
