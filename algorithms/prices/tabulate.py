"""Turn a price function g(x) or g(t, x) into a table, which from then on is the pricing."""

import inspect
from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise

import numpy as np

from algorithms.basics.errors import InputError
from algorithms.basics.limits import require_at_most
from algorithms.prices.pricing import LEVEL_CURVE, Pricing, even_knots, table_kind

DEFAULT_GRID = 64  # follows a smooth curve closely, and is still proved in seconds
DENOMINATOR = 10**12
TOLERANCE = 1e-9  # for rounding in a user's function
PROBES_PER_CELL = 8  # so that a dip between two knots is noticed

Curve = Callable[[float], float]


def tabulate(function: Callable[..., float], algorithm: str, name: str, grid: int = DEFAULT_GRID) -> Pricing:
    """Return the pricing table of a price function g(x) or g(t, x).

    The function gives the price of a vertex at the level x. If it takes two arguments, t is the amount that the vertex
    matched on arrival.

    >>> tabulate(lambda x: x**2, "eager", "square", grid=4).values.round(3).tolist()
    [[0.0, 0.5, 0.707, 0.866, 1.0]]
    """
    if grid < 1:
        raise InputError(f"the grid needs at least one cell, not {grid}.")
    kind = table_kind(algorithm)
    if kind.uses_weights:  # the same curve of levels, which the caller stretches over the range of the weights
        return replace(tabulate(function, LEVEL_CURVE.name, name, grid), algorithm=algorithm)
    require_at_most(grid, kind.most_cells, "grid cells")
    g = _Checked(function, name)
    if g.arity == 2 and not kind.has_history:
        raise InputError(f"{name} is a function g(t, x), which only history can use.")
    knots = np.linspace(0, 1, grid + 1).tolist()
    if not kind.steers_play:
        g.require_rising((), 0, grid, strictly=False)
        table = [tuple(np.maximum.accumulate([round(g(x) * DENOMINATOR) for x in knots]).tolist())]
    elif g.arity == 1:
        kind = LEVEL_CURVE
        g.require_ends((0,), (1,))
        g.require_rising((), 0, grid)
        table = [_rising_integers([_invert(g, price, 0) for price in knots])]
    else:
        table = [_rising_integers(row) for row in _history_rows(g, knots)]
    pricing = Pricing(kind.name, tuple(table), DENOMINATOR, even_knots(grid), name=name)
    return pricing.for_algorithm(algorithm)


class _Checked:
    """A wrapper of a user's price function, which raises an InputError wherever the price is invalid."""

    def __init__(self, function: Callable[..., float], name: str) -> None:
        self.function, self.name = function, name
        try:
            parameters = inspect.signature(function).parameters.values()
        except (TypeError, ValueError):
            raise InputError(f"{name} is not a function g(x) or g(t, x).") from None
        self.arity = sum(parameter.default is parameter.empty for parameter in parameters)
        if self.arity not in (1, 2):
            raise InputError(f"{name} must take (x) or (t, x), not {self.arity} arguments.")

    def __call__(self, *point: float) -> float:
        try:
            price = float(self.function(*point))
        except Exception as error:
            raise self.refusal(point, f"raises {type(error).__name__}: {error}") from error
        if not -TOLERANCE <= price <= 1 + TOLERANCE:
            raise self.refusal(point, f"= {price:.6g} is outside [0, 1]")
        return min(max(price, 0.0), 1.0)

    def refusal(self, point: tuple[float, ...], cause: str) -> InputError:
        where = ", ".join(f"{value:.6g}" for value in point)
        return InputError(f"{self.name} is not a valid pricing: g({where}) {cause}.")

    def require_ends(self, *points: tuple[float, ...]) -> None:
        for point in points:
            if abs(self(*point) - point[-1]) > TOLERANCE:
                raise self.refusal(point, f"= {self(*point):.6g}, but it must be {point[-1]:g}")

    def require_rising(self, fixed: tuple[float, ...], start: float, grid: int, strictly: bool = True) -> None:
        """Raise an InputError unless the function rises over the levels from `start` to 1.

        The arguments after `fixed` all take the level, so with two free arguments the check runs along the diagonal.
        """
        levels = np.linspace(start, 1, grid * PROBES_PER_CELL + 1).tolist()
        points = [(*fixed, *[x] * (self.arity - len(fixed))) for x in levels]
        for (_, before), (point, price) in pairwise((point, self(*point)) for point in points):
            if price < before or (strictly and price == before):
                raise self.refusal(point, f"= {price:.6g} does not rise above the {before:.6g} before it")


def _invert(g: Curve, price: float, low: float) -> float:
    high = 1.0
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (middle, high) if g(middle) < price else (low, middle)
    return high


def _history_rows(g: _Checked, knots: list[float]) -> list[list[float]]:
    g.require_ends((0, 0), (1, 1))
    g.require_rising((), 0, len(knots))
    diagonal = [0.0, *(_invert(lambda t: g(t, t), price, 0) for price in knots[1:-1]), 1.0]
    rows: list[list[float]] = []
    for i, t in enumerate(diagonal):
        g.require_ends((t, 1))
        if t < 1:
            g.require_rising((t,), t, len(knots))
        above = [_invert(lambda x, t=t: g(t, x), price, t) for price in knots[i + 1 :]]  # type: ignore[misc]
        # g says nothing of prices below τ. These entries keep the diagonal's cells flat, so it rises.
        corner = max(diagonal[i - 1] + t - rows[-1][i], 0) if i > 1 else 0
        below = [corner * level / diagonal[i - 1] if level else 0 for level in diagonal[:i]]
        rows.append([*below, t, *above])
    return rows


def _rising_integers(levels: list[float]) -> tuple[int, ...]:
    """Round the levels to integers over DENOMINATOR, so that the row still rises strictly from 0 to 1."""
    row = [0]
    for cells_left, level in zip(range(len(levels) - 2, 0, -1), levels[1:-1], strict=True):
        row.append(min(max(round(level * DENOMINATOR), row[-1] + 1), DENOMINATOR - cells_left))
    return (*row, DENOMINATOR)
