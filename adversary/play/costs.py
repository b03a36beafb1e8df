"""The costs of a play as `run` shows them: for all requests, and for groups of them."""

from dataclasses import dataclass
from statistics import fmean

import numpy as np

from algorithms.basics.arrays import Bools, Floats
from algorithms.basics.errors import InputError, unknown_name
from algorithms.basics.options import option
from algorithms.model.costs import MEANINGS, Burdens, total
from algorithms.model.instance import Instance

MOST_EDGES = 10_000_000  # the most edges of an instance whose matches are listed
MOST_STEPS = 10**9  # the most steps for counting overtakings, which visits the neighbours of each match's ends
MOST_NUMBERS = 8  # an attribute with more different numbers is split into ranges
MOST_GROUPS = 200


@dataclass(frozen=True, kw_only=True)
class Costs:
    """The three costs, the share of the requests that was `served`, and two percentiles of their wait.

    For a randomized algorithm each is a mean over its draws. A figure that would take too long is None.
    """

    wait: float | None = None
    idle: float | None = None
    overtaken: float | None = None
    served: float | None = None
    wait_median: float | None = None
    wait_p95: float | None = None


@dataclass(frozen=True, kw_only=True)
class Group(Costs):
    """The costs of the `requests` whose attribute has this value, or lies in this range."""

    group: str
    requests: int


def groups_by(instance: Instance, attribute: str) -> dict[str, Bools]:
    """Return a mask of each group's requests, by label. A numeric attribute with many values is split into ranges."""
    if not instance.requests:
        raise InputError(f"{option('by')} splits by an attribute, so it needs a trip table or {option('scenario')}.")
    names, rows = instance.requests
    if attribute not in (*names, "arrival"):
        raise unknown_name("attribute", attribute, [*names, "arrival"])
    values = [row[names.index(attribute)] for row in rows] if attribute in names else instance.arrival.tolist()
    numbers = np.array([np.nan if isinstance(own, str | None) else own for own in values], float)
    if any(isinstance(own, str) for own in values) or len(set(values)) <= MOST_NUMBERS:
        if len(distinct := set(values)) > MOST_GROUPS:
            raise InputError(
                f"{attribute} has {len(distinct):,} values, and {option('by')} takes at most {MOST_GROUPS}."
            )
        cells = np.array(values, object)
        order = sorted(distinct, key=lambda own: (own is None, isinstance(own, str), own or 0))
        return {"empty" if own is None else str(own): cells == own for own in order}
    from matplotlib.ticker import MaxNLocator

    ends = MaxNLocator(MOST_NUMBERS - 2, steps=[1, 2, 5, 10]).tick_values(np.nanmin(numbers), np.nanmax(numbers))
    places = np.where(np.isnan(numbers), -1, np.clip(np.searchsorted(ends, numbers, "right") - 1, 0, len(ends) - 2))
    labels = {-1: "empty"} | {at: f"{ends[at]:.12g} to {ends[at + 1]:.12g}" for at in range(len(ends) - 1)}
    return {labels[at]: places == at for at in np.unique(places).tolist()}


class Tally:
    """Watches the draws of one play, and averages their costs for everyone and for each group."""

    def __init__(self, instance: Instance, tick: float | None, groups: dict[str, Bools]) -> None:
        self._instance, self._tick, self._groups = instance, tick, groups
        self._drawn: list[list[dict[str, float]]] = []
        self._is_slow = False

    def __bool__(self) -> bool:
        """Return whether the instance's matches can be listed."""
        return 0 < self._instance.vertex_count <= MOST_EDGES and self._instance.edge_count <= MOST_EDGES

    def __call__(self, matches: Floats) -> None:
        if not self._drawn:
            self._is_slow = self._instance.neighbourhoods.degrees()[matches[:, :2].astype(np.int64)].sum() > MOST_STEPS
        burdens, everyone = Burdens(self._instance, matches, self._tick), np.ones(self._instance.vertex_count, bool)
        self._drawn.append([_figures(burdens, part, self._is_slow) for part in (everyone, *self._groups.values())])

    def means(self) -> tuple[Costs, tuple[Group, ...]]:
        if not self._drawn:
            return Costs(), ()
        parts = zip(*self._drawn, strict=True)
        whole, *own = ({key: fmean(each[key] for each in part) for key in part[0]} for part in parts)
        listed = zip(self._groups.items(), own, strict=True)
        return Costs(**whole), tuple(
            Group(group=name, requests=int(part.sum()), **each) for (name, part), each in listed
        )


def _figures(burdens: Burdens, part: Bools, is_slow: bool) -> dict[str, float]:
    costs = {
        name: total(name, getattr(burdens, name)[part]) for name in MEANINGS if not (is_slow and name == "overtaken")
    }
    median, p95 = np.percentile(burdens.wait[part], [50, 95]).tolist()
    return costs | {"served": float(burdens.levels[part].mean()), "wait_median": median, "wait_p95": p95}
