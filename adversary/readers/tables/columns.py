"""The cells under one heading, held by Arrow, and the numbers in them."""

import math
import re
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Self

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from adversary.readers.tables.values import MISSING
from algorithms.basics.arrays import Bools, Floats, Ints
from algorithms.basics.errors import InputError

FLOAT = r"^[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?$"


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
    unit: str = "line"
    ticks: Floats | None = None
    tick_unit: str | None = None
    #: The least and the greatest number that its type can hold.
    limits: tuple[float, float] = -math.inf, math.inf
    #: The places of the columns with the days, if its cells were joined from those and from a column of times.
    day_indices: tuple[int, ...] = ()

    def __len__(self) -> int:
        return len(self.lines)

    def __getitem__(self, row: int) -> str:
        return str(self.cells[row].as_py())

    def fault(self, row: int, cause: str) -> InputError:
        cell = f'"{self[row][:60]}" in column "{self.heading}" {cause}'
        if not self[row]:
            cell = f'the cell in column "{self.heading}" is blank'
        return InputError(f"{self.path}, {self.unit} {self.lines[row]}: {cell}.")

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

    def numbers(self, blank_allowed: bool = False) -> Floats:
        """With a decimal point or a decimal comma. A blank cell, where allowed, gives NaN."""
        try:
            values = as_array(self.cells.cast(pa.float64()))
        except pa.ArrowInvalid:
            plain = pc.replace_substring(pc.replace_substring(self.cells, ",", "."), "−", "-")
            values = as_array(pc.if_else(pc.match_substring_regex(plain, FLOAT), plain, "nan").cast(pa.float64()))
        if (faulty := ~np.isfinite(values)).any():
            self.refuse(faulty & ~self.is_blank() if blank_allowed else faulty, "is not a finite number")
        return values
