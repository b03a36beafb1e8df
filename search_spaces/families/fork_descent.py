"""A local descent on the sizes of a `forked-stages` blueprint.

The bound is not smooth in the sizes, and a descent that only evaluates it mostly ends at the paper's
0.6131, where the forks do nothing. In the sizes and the prices together it is smooth, so SLSQP moves both.
Triangles are taken with endless batches, and dropped vertices get the price 0. Nothing here is trusted:
the sizes found go to the LP and then to the checker.
"""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

import numpy as np

from algorithms.arrays import Floats
from search_spaces.families.fork_shape import ForkShape
from search_spaces.parameters import Values

TINY = 1e-20  # the step of a complex-step derivative, which is exact to rounding
LEAST_STOCK = 1e-3


def _indicator(rows: list[Any], columns: list[Any], holds: Callable[[Any, Any], bool]) -> Floats:
    return np.array([[holds(row, column) for column in columns] for row in rows], float)


class _Model:
    """The cost of a stage and the conditions on it. A row of `points` is one choice of all the variables."""

    def __init__(self, shape: ForkShape) -> None:
        self.shape = shape
        paths, holdings, slots, moments = shape.paths, shape.holdings, shape.slots, shape.moments
        needs = [(path, c) for path in paths for c in range(shape.classes)]
        contacts = [
            (pool, (c, branch))
            for pool in shape.pools
            for c, branch in moments
            if pool.first <= c <= pool.last and pool.exists_on(branch)
        ]
        self.slot_need = _indicator(slots, needs, lambda slot, need: (slot[0], slot[2]) == need)
        self.slot_holding = _indicator(slots, holdings, lambda slot, holding: slot[:2] == holding)
        self.path_moment = _indicator(paths, moments, lambda path, m: path[: len(m[1])] == m[1])
        self.moment_class = _indicator(moments, list(range(shape.classes)), lambda m, c: m[0] == c)
        self.holding_contact = _indicator(
            holdings, contacts, lambda h, contact: h[1] == contact[0] and h[0][: len(contact[1][1])] == contact[1][1]
        )
        self.holding_path = [paths.index(path) for path, _ in holdings]
        self.holding_pool = [shape.pools.index(pool) for _, pool in holdings]
        self.contact_pool = [shape.pools.index(pool) for pool, _ in contacts]
        self.contact_moment = [moments.index(moment) for _, moment in contacts]
        self.ranges = {
            "survivors": (shape.stocks * shape.classes, LEAST_STOCK / 10, 1),
            "shares": (len(paths), 0.01, 1),
            "partners": (len(slots), 0, 1),
            "kept": (len(holdings) * shape.stocks, 0, 3),
            "pool sizes": (len(shape.pools), 0, 4),
            "stock sizes": (shape.stocks, LEAST_STOCK, 4),
            "class prices": (len(moments), 0, 1),
            "stock prices": (shape.stocks, 0, 1),
        }
        self.equalities = 2 + len(needs) + len(holdings) + shape.stocks

    def split(self, points: Any) -> list[Any]:
        return np.split(points, np.cumsum([count for count, _, _ in self.ranges.values()])[:-1], axis=-1)

    def evaluate(self, points: Any) -> Any:
        """For each point: the ratio, then what must be 0, then what must not be negative."""
        survivors, shares, partners, kept, pools, stock, class_price, stock_price = self.split(points)
        survivors = survivors.reshape(len(points), self.shape.stocks, -1)
        kept = kept.reshape(len(points), -1, self.shape.stocks)
        chance, holding_chance = shares @ self.path_moment, shares[:, self.holding_path]
        surviving = survivors.sum(axis=2)
        worth = (survivors * ((chance * class_price) @ self.moment_class)[:, None]).sum(axis=2)
        cost = stock - surviving + worth * (1 + np.log(surviving / stock))
        pool_worth = (holding_chance * (kept * stock_price[:, None]).sum(axis=2)) @ self.holding_contact
        columns = [
            cost.sum(axis=1) / stock.sum(axis=1),
            surviving.sum(axis=1) - 1,
            shares.sum(axis=1) - 1,
            partners @ self.slot_need - np.tile(survivors.sum(axis=1), len(self.shape.paths)),
            partners @ self.slot_holding + kept.sum(axis=2) - pools[:, self.holding_pool],
            (holding_chance[:, :, None] * kept).sum(axis=1) - stock,
            stock - surviving,
            worth - stock_price * stock,
            pool_worth / chance[:, self.contact_moment]
            - (1 - class_price[:, self.contact_moment]) * pools[:, self.contact_pool],
        ]
        return np.column_stack(columns)

    def start(self, values: Values) -> Floats:
        """The sizes given, scaled to fit together, with prices that hold whatever the sizes."""
        survivors, shares = (np.array(values[name]) / sum(values[name]) for name in ("survivors", "shares"))
        partners = np.array(values["partners"]) + 1e-9
        needs = np.tile(survivors.reshape(self.shape.stocks, -1).sum(axis=0), len(shares))
        partners *= self.slot_need @ (needs / (partners @ self.slot_need))
        kept = np.array(values["kept"]).reshape(-1, self.shape.stocks) + 1e-9
        stock = shares[self.holding_path] @ kept
        shrink = min(2 / stock.sum(), 1)
        pools = np.zeros(len(self.shape.pools))
        pools[self.holding_pool] = partners @ self.slot_holding + shrink * kept.sum(axis=1)
        prices = np.ones(len(self.shape.moments)), np.zeros(self.shape.stocks)
        return np.concatenate([survivors, shares, partners, shrink * kept.ravel(), pools, shrink * stock, *prices])


def descend(values: Values, steps: int, out_of_time: Callable[[], bool]) -> tuple[Values, int]:
    """Better sizes, and the number of steps taken."""
    from scipy.optimize import minimize

    model = _Model(ForkShape(values))
    bounds = [(low, high) for count, low, high in model.ranges.values() for _ in range(count)]

    @lru_cache(maxsize=1)
    def slopes(point: bytes) -> Floats:
        return model.evaluate(np.frombuffer(point) + TINY * 1j * np.eye(len(bounds))).imag.T / TINY

    def part(rows: slice | int, scale: float = 1) -> dict[str, Any]:
        return {
            "fun": lambda point: scale * model.evaluate(point[None])[0, rows],
            "jac": lambda point: scale * np.ascontiguousarray(slopes(point.tobytes())[rows]),
        }

    def stop_in_time(_: Floats) -> None:
        if out_of_time():
            raise StopIteration

    conditions = [
        {"type": "eq", **part(slice(1, 1 + model.equalities))},
        {"type": "ineq", **part(slice(1 + model.equalities, None))},
    ]
    with np.errstate(all="ignore"):
        found = minimize(
            **part(0, scale=30),  # SLSQP's first steps assume a curvature of about 1
            x0=np.clip(model.start(values), *np.transpose(bounds)),
            method="SLSQP",
            bounds=bounds,
            constraints=conditions,
            callback=stop_in_time,
            options={"maxiter": steps, "ftol": 1e-8},
        )
    if not np.isfinite(found.x).all():
        return values, found.nit
    sizes = zip(model.ranges, model.split(np.clip(found.x, *np.transpose(bounds))), strict=True)
    return values | {name: numbers.tolist() for name, numbers in sizes if name in values}, found.nit
