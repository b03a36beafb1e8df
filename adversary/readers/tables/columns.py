"""The cells under one heading, held by Arrow, and what they stand for: missing values, numbers and ids."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any, Self
from unicodedata import normalize

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from adversary.readers.data_file import DataFile
from adversary.readers.options import Answer, ReadOptions
from algorithms.basics.arrays import Bools, Floats, Ints

#: As R, pandas, SQL and spreadsheets write it, in lower case.
MISSING = "", "na", "<na>", "n/a", "#n/a", "nan", "nat", "null", "(null)", "<null>", "none", "\\n"
#: By the name of each decimal mark: that mark, and the marks that may group thousands beside it.
MARKS = {"point": (r"\.", r"[,' ’]"), "comma": (",", r"[.' ’]")}
NEVER = r"[^\s\S]"  # a pattern that matches nothing
#: A leading zero makes a code, such as 007. A comma before three digits may group thousands.
NUMERIC_ID = re.compile(r"[+-]?(0|[1-9]\d{0,60})(\.\d{0,60}|,(?!\d{3}$)\d{1,60})?([eE][+-]?\d{1,2})?", re.ASCII)


def words(heading: str) -> str:
    """Return a heading in lower-case words: both "pickupLat" and "PICKUP_LAT" give "pickup lat"."""
    return " ".join(re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", heading).casefold()))


def id_key(cell: str) -> Decimal | str:
    """Return a value that is equal for all the ways of writing one id.

    >>> id_key("2e+05") == id_key("200000.0") == id_key("200000"), id_key("007")
    (True, '007')
    """
    return Decimal(cell.replace(",", ".")) if NUMERIC_ID.fullmatch(cell) else cell


def loosely(name: str) -> str:
    """Return a name without the ways in which typing it can differ: letter case, width, spaces and a final point."""
    return " ".join(normalize("NFKC", name).casefold().split()).rstrip(".")


@dataclass(frozen=True, eq=False)
class Column:
    """`cells` is an Arrow array of trimmed text, and `lines` has the line of each cell, or in Parquet its row."""

    file: DataFile
    cells: Any
    lines: Ints
    heading: str = ""
    #: Its place in the table, from 0.
    index: int = 0
    #: What separates the cells, if the file is delimited text. Only there can numbers have marks for thousands.
    separator: str | None = None
    #: Its Arrow type in Parquet. A timestamp or a duration also has its `ticks`, and their `tick_unit`.
    kind: Any = None
    ticks: Floats | None = None
    tick_unit: str | None = None

    def __len__(self) -> int:
        return len(self.lines)

    def __getitem__(self, row: int) -> str:
        return str(self.cells[row].as_py())

    def refuse(self, faulty: Bools, cause: str, *answers: Answer) -> None:
        """Raise an error that names the first of the `faulty` cells, if there is any."""
        for row in np.flatnonzero(faulty)[:1]:
            cell, where = self[row][:60], f'in column "{self.heading}"'
            message = f'"{cell}" {where} {cause}.' if cell else f"the cell {where} is blank."
            raise self.file.fault(message, *answers, line=self.lines[row])

    def only(self, kept: Bools | Ints) -> Self:
        rows = np.arange(len(self))[kept]
        ticks = None if self.ticks is None else self.ticks[rows]
        return replace(self, cells=self.cells.take(rows), lines=self.lines[rows], ticks=ticks)

    def matches(self, pattern: str) -> Bools:
        return np.asarray(pc.match_substring_regex(self.cells, pattern))

    def mostly_matches(self, pattern: str) -> bool:
        return bool(self.matches(pattern).sum() > len(self) / 2)

    def parts(self, pattern: str) -> list[Self]:
        """Return a column for each named group of the pattern. It is blank where the pattern does not match."""
        encoded = self.cells.dictionary_encode()
        groups = pc.extract_regex(encoded.dictionary, pattern).flatten()
        return [replace(self, cells=own.fill_null("").take(encoded.indices)) for own in groups]

    def distinct(self) -> list[str]:
        return self.cells.unique().to_pylist()

    def mapped(self, function: Callable[[str], Any], dtype: type = float) -> Any:
        """Return the function's value for each cell. It is called only once for cells that are equal."""
        encoded = self.cells.dictionary_encode()
        return np.array(list(map(function, encoded.dictionary.to_pylist())), dtype)[np.asarray(encoded.indices)]

    def is_blank(self) -> Bools:
        is_short = pc.less_equal(pc.binary_length(self.cells), max(map(len, MISSING)))
        if not pc.any(is_short).as_py():  # which spares a column of dates the change of case
            return np.zeros(len(self), bool)
        return np.asarray(pc.is_in(pc.utf8_lower(self.cells), pa.array(MISSING)))

    def numbers(self, options: ReadOptions | None = None) -> Floats:
        """Return the column's numbers, with NaN for a cell that is not a number.

        Without `options` a point and a comma both separate decimals, which suits numbers below 1,000 such as degrees.
        With them, one of the two may group thousands. The decimal mark is then decided once for the column: it is the
        one that was given, or else the one under which most cells are numbers.
        """
        may_group = options and self.separator and not options.is_earlier
        mark = options and options.decimal_mark
        if not (may_group and (mark == "comma" or self.matches(r",|^[^.]{1,4}\.\d{3}$").any())):
            with suppress(pa.ArrowInvalid):  # there is nothing to decide, which is the usual case
                cells = pc.replace_substring(self.cells, ",", ".") if len(self) and "," in self[0] else self.cells
                return np.asarray(cells.cast(pa.float64()))
        if not may_group:
            return self._numbers_with("[.,]", NEVER)
        if mark:
            return self._numbers_with(*MARKS[mark])
        point, comma = (self._numbers_with(*own) for own in MARKS.values())
        # If both marks fit, a point separates decimals, except between semicolons, or where 1.250 stands beside 980.
        is_uneven = self.matches(r"^\d+$").any() and self.matches(r"\.\d\d0$").any()
        is_in_doubt = self.separator == ";" or self.matches(",").any() or is_uneven
        if is_in_doubt and np.isnan(point).sum() == np.isnan(comma).sum():
            cause = "has a mark that may group thousands or separate decimals"
            self.refuse(np.isfinite(point) & (point != comma), cause, *({"decimal_mark": own} for own in MARKS))
        return min(point, comma, key=lambda numbers: np.isnan(numbers).sum())

    def _numbers_with(self, decimal: str, group: str) -> Floats:
        cells = pc.replace_substring(pc.utf8_normalize(self.cells, "NFKC"), "−", "-")
        whole = rf"\d+|[1-9]\d{{0,2}}({group}\d{{3}})+"
        fits = pc.match_substring_regex(cells, rf"^[+-]?(({whole})({decimal}\d*)?|{decimal}\d+)([eE][+-]?\d+)?$")
        plain = pc.replace_substring(pc.replace_substring_regex(cells, group, ""), ",", ".")
        return np.asarray(pc.if_else(fits, plain, "nan").cast(pa.float64()))
