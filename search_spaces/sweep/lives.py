"""The recipe that a sweep follows, as plain data."""

from typing import Any

from algorithms.basics.errors import InputError
from search_spaces.parameters import Given, Real, Scale, Values

MOST_CELLS = 10_000
MOST_ROWS = 10_000
#: The columns of a row after the first, which is the share of pairs that follow the row. They are prices, counted in
#: cells.
COLUMNS = {
    "visitors": ("bid", "partner's history", "partner's last price"),
    "patients": ("history", "last price", "bid", "partner's history", "partner's last price"),
}


class Lives(Given):
    """A sweep's recipe: the number of `cells` in a grid of prices, and rows for the `visitors` and the `patients`."""

    def parse(self, value: Any) -> Values:
        if not isinstance(value, dict) or value.keys() != {"cells", *COLUMNS}:
            raise InputError(f"{self.name} must be an object with cells, visitors and patients, as in an attack file.")
        cells = Scale(f"{self.name}.cells", 1, maximum=MOST_CELLS).parse(value["cells"])
        lives = {kind: self._rows(value[kind], kind, cells) for kind in COLUMNS}
        if not any(row[0] for rows in lives.values() for row in rows):
            raise InputError(f"{self.name} has no pair with a share above 0.")
        return {"cells": cells, **lives}

    def _rows(self, rows: Any, kind: str, cells: int) -> list[list[float]]:
        place, columns = f"{self.name}.{kind}", COLUMNS[kind]
        is_table = isinstance(rows, list) and all(isinstance(r, list) and len(r) == 1 + len(columns) for r in rows)
        if not is_table or len(rows) > MOST_ROWS:
            raise InputError(f"{place} takes up to {MOST_ROWS:,} rows of: share, {', '.join(columns)}.")
        share = Real(f"a share in {place}", 0, 1, 0)
        price = Scale(f"a price in {place}", 0, minimum=0, maximum=cells)
        return [[share.parse(row[0]), *map(price.parse, row[1:])] for row in rows]
