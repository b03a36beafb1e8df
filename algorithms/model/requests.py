"""The attributes of an instance's vertices, such as a player's rating or a trip's coordinates."""

from collections import namedtuple
from collections.abc import Iterable
from functools import cache
from typing import Any, NamedTuple

from algorithms.basics.arrays import Ints

Row = tuple[Any, ...]


class Requests(NamedTuple):
    """The `names` of the attributes, and a row of their values for each vertex. A value is a number, text or None."""

    names: tuple[str, ...]
    rows: list[Row]

    def of(self, vertices: Ints) -> "Requests":
        return Requests(self.names, [self.rows[u] for u in vertices.tolist()])

    def arriving_at(self, times: Iterable[float]) -> list[Any]:
        """Return each request as a user's code sees it: a named tuple of its attributes and its `arrival`."""
        make = _request_type(self.names)._make
        return [make((*row, time)) for row, time in zip(self.rows, times, strict=True)]


@cache
def _request_type(names: tuple[str, ...]) -> Any:
    return namedtuple("Request", (*names, "arrival"))
