"""The cells under one heading, held by Arrow, and the numbers in them."""

import math
import re
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Self

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from adversary.readers.options import Question
from adversary.readers.tables.values import MISSING
from algorithms.basics.arrays import Bools, Floats, Ints
from algorithms.basics.errors import InputError

#: By the name that --decimal-mark takes: that mark, and the marks that may group thousands beside it.
MARKS = {"point": (r"\.", r"[,' ’]"), "comma": (",", r"[.' ’]")}


def words(heading: str) -> list[str]:
    """A heading in lower-case words: both "pickupLat" and "PICKUP_LAT" give pickup, lat."""
    return re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", heading).casefold())


def as_array(cells: Any) -> Any:
    return cells.to_numpy(zero_copy_only=False)


@dataclass(frozen=True, kw_only=True, eq=False)
class Column:
    """`cells` is an Arrow array of trimmed text, and `lines` has the line of each, or in Parquet its row.

    A column whose type is a timestamp or a duration also has its `ticks`, and their `tick_unit`.
    """

    path: Path
    heading: str
    cells: Any
    lines: Ints
    #: Its place in the table, from 0.
    index: int
    #: What separates the cells of its file. A Parquet file has no separator.
    separator: str | None = None
    #: Whether its format allows no marks that group thousands.
    is_plain: bool = False
    ticks: Floats | None = None
    tick_unit: str | None = None
    #: The least and the greatest number that its type can hold.
    limits: tuple[float, float] = -math.inf, math.inf

    def __len__(self) -> int:
        return len(self.lines)

    def __getitem__(self, row: int) -> str:
        return str(self.cells[row].as_py())

    def describe(self, row: int, cause: str) -> str:
        cell = f'"{self[row][:60]}" in column "{self.heading}" {cause}'
        if not self[row]:
            cell = f'the cell in column "{self.heading}" is blank'
        return f"{self.path}, {'line' if self.separator else 'row'} {self.lines[row]}: {cell}."

    def fault(self, row: int, cause: str) -> InputError:
        return InputError(self.describe(row, cause))

    def refuse(self, faulty: Bools, cause: str) -> None:
        if faulty.any():
            raise self.fault(int(faulty.argmax()), cause)

    def only(self, kept: Bools) -> Self:
        ticks = None if self.ticks is None else self.ticks[kept]
        return replace(self, cells=self.cells.filter(kept), lines=self.lines[kept], ticks=ticks)

    def matches(self, pattern: str) -> Bools:
        return as_array(pc.match_substring_regex(self.cells, pattern))

    def is_blank(self) -> Bools:
        is_short = pc.less_equal(pc.binary_length(self.cells), max(map(len, MISSING)))
        if not pc.any(is_short).as_py():  # which spares a column of dates the change of case
            return np.zeros(len(self), bool)
        return as_array(pc.is_in(pc.utf8_lower(self.cells), pa.array(MISSING)))

    def codes(self) -> tuple[Ints, list[str]]:
        """Each cell's place among the distinct ones, and those, in the order in which they first appear."""
        encoded = self.cells.dictionary_encode()
        return as_array(encoded.indices).astype(np.int64), encoded.dictionary.to_pylist()

    def numbers(self, mark: str | None = None, may_group: bool = True) -> Floats:
        """Return the numbers, with NaN for a cell that is none. The decimal mark is decided once for the column.

        It is the `mark` that was given, or else the one under which most cells are numbers. A column whose numbers stay
        below 1,000, such as degrees, `may_group` no thousands.
        """
        mark, may_group = (mark, may_group) if self.separator and not self.is_plain else (None, False)
        if not (may_group and (mark == "comma" or self.matches(r",|^[^.]{1,4}\.\d{3}$").any())):
            with suppress(pa.ArrowInvalid):  # there is nothing to decide, which is the usual case
                has_commas = len(self) and "," in self[0]
                return as_array(
                    (pc.replace_substring(self.cells, ",", ".") if has_commas else self.cells).cast(pa.float64())
                )
        point, comma = (self._numbers_with(own, may_group) for own in MARKS)
        surplus = int(np.isfinite(comma).sum()) - int(np.isfinite(point).sum())
        if not (mark or surplus) and (differs := np.isfinite(point) & (point != comma)).any() and self._may_be_either():
            cause = "has a mark that may group thousands or separate decimals"
            raise Question(self.describe(int(differs.argmax()), cause), *(f"--decimal-mark {own}" for own in MARKS))
        return comma if mark == "comma" or (not mark and surplus > 0) else point

    def _numbers_with(self, mark: str, may_group: bool) -> Floats:
        (decimal, group), cells = MARKS[mark], pc.replace_substring(pc.utf8_normalize(self.cells, "NFKC"), "−", "-")
        whole = rf"\d+|[1-9]\d{{0,2}}({group}\d{{3}})+" if may_group else r"\d+"
        fits = pc.match_substring_regex(cells, rf"^[+-]?(({whole})({decimal}\d*)?|{decimal}\d+)([eE][+-]?\d+)?$")
        plain = pc.replace_substring(pc.replace_substring_regex(cells, group, ""), ",", ".")
        return as_array(pc.if_else(fits, plain, "nan").cast(pa.float64()))

    def _may_be_either(self) -> bool:
        """A point separates decimals, except between semicolons, or where 1.250 stands beside 980."""
        is_uneven = self.matches(r"^\d+$").any() and self.matches(r"\.\d\d0$").any()
        return bool(self.separator == ";" or self.matches(",").any() or is_uneven)
