"""Export tables as CSV, Markdown and LaTeX. Cells are escaped, so that their content is never read as markup."""

import re
from collections.abc import Callable, Sequence

from adversary.common.text import csv_text

Rows = Sequence[Sequence[object]]

LATEX = {character: f"\\{character}" for character in "&%$#_{}"}
LATEX |= {"~": r"\textasciitilde{}", "^": r"\textasciicircum{}", "\\": r"\textbackslash{}", "[": "{[}", "]": "{]}"}
LATEX |= {"<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", "*": "{*}"}


def _one_line(cell: object) -> str:
    return "" if cell is None else re.sub(r"[\x00-\x1f\x7f]+", " ", str(cell))


def markdown_text(rows: Rows) -> str:
    def escaped(cell: object) -> str:
        entities = _one_line(cell).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
        return re.sub(r"([\\`*_\[\]|$~])", r"\\\1", entities)

    header, *body = ([escaped(cell) for cell in row] for row in rows)
    return "".join(f"| {' | '.join(row)} |\n" for row in [header, ["---"] * len(header), *body])


def latex_text(rows: Rows) -> str:
    header, *body = (
        " & ".join(_one_line(cell).translate(str.maketrans(LATEX)) for cell in row) + r" \\" for row in rows
    )
    return "\n".join([rf"\begin{{tabular}}{{{'l' * len(rows[0])}}}", header, r"\hline", *body, r"\end{tabular}", ""])


FORMATS: dict[str, Callable[[Rows], str]] = {"csv": csv_text, "markdown": markdown_text, "latex": latex_text}
SUFFIXES = {".csv": "csv", ".md": "markdown", ".tex": "latex"}
