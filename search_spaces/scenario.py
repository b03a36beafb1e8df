"""A scenario says what a request is, and which pairs are acceptable. The graph then follows from the requests."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from algorithms.basics.arrays import Bools, Floats, Ints
from algorithms.basics.limits import MAX_LISTED_EDGES, require_at_most
from algorithms.model.instance import Instance, expand_runs
from algorithms.model.requests import Requests, Row
from search_spaces.parameters import Choice, Integer, Real

Attribute = Choice | Real
#: A row of a list of requests has the arrival and the wait in these places, and then the attributes.
ARRIVAL, WAIT = 0, 1
MOST_PAIRS = 500_000_000  # of requests that wait at the same time; each costs a call of the scenario's `weight`
PAIRS_AT_ONCE = 4000
DIGITS = 5  # a search rounds a number to this many digits of its range, so that a table stays readable
LATEST_ARRIVAL = 10**8  # seconds, unless the waits are very long; later times would pass for epoch times


class Scenario(ABC):
    """Your own definition of a request, of how long it waits, and of which pairs of requests are acceptable.

    Derive from this class, set `attributes` and `wait`, and implement `weight`.

    Attributes:
        attributes: A `Real`, an `Integer` or a `Choice` for each attribute of a request.
        wait: How long a request stays, in seconds: a range (shortest, longest), or one number.
        optimum: The kind of optimum against which a ratio is measured, "integral" (the default) or "fractional".
    """

    attributes: Sequence[Attribute] = ()
    wait: float | tuple[float, float]
    optimum = "integral"

    @abstractmethod
    def weight(self, a: Any, b: Any) -> float:
        """Say what a match between two requests is worth. It is called for requests that wait at the same time.

        Args:
            a: The request that arrived first, as a named tuple of its attributes and its `arrival`.
            b: The other request, in the same form.

        Returns:
            The weight of the pair. 0 or False forbids the pair, and True counts as 1.
        """


@dataclass(frozen=True)
class LoadedScenario:
    """A user's scenario once it has been checked. It can be sent to a worker."""

    #: The name that results show, the name that loads it again, and a hash of the scenario's own code.
    name: str
    spelled: str
    digest: str
    attributes: tuple[Attribute, ...]
    wait: Real
    integral: bool
    #: The numbers in its code, which a search tries as values and as differences.
    constants: tuple[float, ...]
    #: Takes two lists of requests and returns the weight of each pair (first[i], second[i]). It reports any fault.
    weigh: Callable[[list[Any], list[Any]], Floats]

    @cached_property
    def names(self) -> tuple[str, ...]:
        return tuple(each.name for each in self.attributes)

    @cached_property
    def columns(self) -> tuple[Attribute, ...]:
        """Return the range and the default of each place in a row."""
        return Real("arrival", 0, max(LATEST_ARRIVAL, 10 * self.wait.high), 0.0), self.wait, *self.attributes

    @cached_property
    def decimals(self) -> tuple[int, ...]:
        """Return the decimal places that a search uses in each place of a row."""
        spans = (0 if isinstance(each, Choice | Integer) else each.high - each.low for each in self.attributes)
        of_times = max(DIGITS - math.floor(math.log10(self.wait.high)), 0)
        return of_times, of_times, *(DIGITS - math.floor(math.log10(span)) if span else 0 for span in spans)

    def clipped(self, place: int, number: float) -> float:
        """Return the nearest value that a search may put in this place of a row."""
        column = self.columns[place]
        assert isinstance(column, Real)
        number = min(max(round(number, self.decimals[place]), column.low), column.high)
        return round(number) if isinstance(column, Integer) else float(number)

    def instance(self, rows: Sequence[Row]) -> Instance:
        """Return the instance of these rows. They must be in the order of arrival."""
        places = self.decimals[WAIT] + 3  # so that 0.7 + 30.1 is 30.8
        deadline = np.array([round(row[ARRIVAL] + row[WAIT], places) for row in rows])
        requests = Requests(self.names, [row[2:] for row in rows])
        return self.joined(np.array([row[ARRIVAL] for row in rows], float), deadline, requests)

    def rows(self, instance: Instance) -> list[Row]:
        """Return the rows of an instance in the order of arrival. This is the inverse of `instance`."""
        assert instance.requests
        waits = np.round(instance.deadline - instance.arrival, self.decimals[WAIT] + 3).tolist()
        listed = zip(instance.arrival.tolist(), waits, instance.requests.rows, strict=True)
        return sorted(((time, wait, *own) for time, wait, own in listed), key=lambda row: row[ARRIVAL])

    def joined(
        self, arrival: Floats, deadline: Floats, requests: Requests, ids: Sequence[Hashable] | None = None
    ) -> Instance:
        """Return the instance of these requests. If every acceptable pair is worth 1, it has no weights."""
        seen, found, count = requests.arriving_at(arrival.tolist()), [np.empty((3, 0))], 0
        for these, those in _overlapping(arrival, deadline):
            weights = self.weigh([seen[u] for u in these.tolist()], [seen[v] for v in those.tolist()])
            found.append(np.array([these, those, weights])[:, weights > 0])
            require_at_most(count := count + found[-1].shape[1], MAX_LISTED_EDGES, "acceptable pairs")
        table = np.concatenate(found, axis=1)
        pairs, worth = table[:2].T.astype(np.int32), None if (table[2] == 1).all() else table[2]
        return Instance.from_edges(arrival, deadline, pairs, ids, weights=worth).described(requests)

    def rejoined(self, instance: Instance) -> Instance:
        """Return the same requests with the edges that this scenario gives them. A new attribute has its default."""
        assert instance.requests
        given = [dict(zip(instance.requests.names, row, strict=True)) for row in instance.requests.rows]
        rows = [tuple(own.get(each.name, each.default) for each in self.attributes) for own in given]
        return self.joined(instance.arrival, instance.deadline, Requests(self.names, rows), instance.names)

    def breach(self, instance: Instance) -> str:
        """Return how the instance lies outside the scenario's ranges, or an empty text if it does not."""
        if not instance.requests:
            return "it is only a graph, without requests"
        for u in np.flatnonzero(self.waits_otherwise(instance.arrival, instance.deadline))[:1]:
            return f"request {instance.name(u)} waits {instance.deadline[u] - instance.arrival[u]:.9g} s"
        for u, row in enumerate(instance.requests.rows):
            given = dict(zip(instance.requests.names, row, strict=True))
            for each in self.attributes:
                if not is_in_range(each, value := given.get(each.name, each.default)):
                    return f"request {instance.name(u)} has the {each.name} {value!r:.40}"
        return ""

    def waits_otherwise(self, arrival: Floats, deadline: Floats) -> Bools:
        """Return which stays are shorter or longer than the scenario allows, by more than rounding."""
        waits, slack = deadline - arrival, 1e-6 * self.wait.high + 1e-15 * abs(deadline)
        return (waits < np.maximum(self.wait.low - slack, 0)) | (waits > self.wait.high + slack)


def is_in_range(attribute: Attribute, value: Any) -> bool:
    if isinstance(attribute, Choice):
        return value in attribute.options
    is_number = isinstance(value, int | float) and attribute.low <= value <= attribute.high
    return is_number and not (isinstance(attribute, Integer) and value % 1)


def differing_pair(one: Instance, other: Instance) -> tuple[int, int, float, float] | None:
    """Return two vertices that have different weights in the two instances, and those weights. No edge weighs 0."""
    these, those = (
        dict(zip(map(tuple, edges.tolist()), own.weights_of(*edges.T).tolist(), strict=True))
        for own, edges in ((one, one.edges()), (other, other.edges()))
    )
    # Another machine may round a scenario's arithmetic differently.
    pairs = ((*pair, these.get(pair, 0), those.get(pair, 0)) for pair in these | those)
    return next((pair for pair in pairs if not math.isclose(*pair[2:], rel_tol=1e-12)), None)


def _overlapping(arrival: Floats, deadline: Floats) -> Iterator[tuple[Ints, Ints]]:
    """Yield batches of the pairs whose stays overlap, as the earlier and the later request of each."""
    order, places = arrival.argsort(kind="stable"), np.arange(len(arrival))
    counts = arrival[order].searchsorted(deadline[order], "right") - places - 1
    totals, first = counts.cumsum(), 0
    require_at_most(counts.sum(), MOST_PAIRS, "pairs of requests that wait at the same time")
    while first < len(order):
        stop = totals.searchsorted(totals[first] + PAIRS_AT_ONCE, "right")
        own, later = places[first:stop], counts[first:stop]
        yield order[own.repeat(later)], order[expand_runs(own + 1, own + 1 + later)]
        first = stop
