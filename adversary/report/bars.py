"""Bar charts for the report. They are HTML, so their labels wrap and keep their size at any width."""

from collections.abc import Sequence
from typing import NamedTuple

from matplotlib.ticker import MaxNLocator

NARROWEST = 0.001  # the margin of the scale on either side if all intervals are the same single point


class Bar(NamedTuple):
    """An interval, with its figures as `text`. Without a `low` end it starts at 0."""

    label: str
    text: str
    high: float
    low: float | None = None
    is_own: bool = False
    note: str = ""


def ticks(bars: Sequence[Bar], full: float = 1) -> list[float]:
    """Return a round scale that just holds the intervals. If a bar starts at 0, it reaches at least to `full`.

    >>> ticks([Bar("", "", 0.05)]), ticks([Bar("", "", 0.6132, 0.6)])
    ([0.0, 0.25, 0.5, 0.75, 1.0], [0.6, 0.605, 0.61, 0.615])
    """
    ends = [end for bar in bars for end in ((0, full, bar.high) if bar.low is None else (bar.low, bar.high))]
    low, high = min(ends), max(ends)
    if low == high:
        low, high = max(low - NARROWEST, 0), high + NARROWEST if high else 1
    return [float(f"{tick:.12g}") for tick in MaxNLocator(4, steps=[1, 2, 2.5, 5, 10]).tick_values(low, high)]
