"""An instance as a *story*: the sequence of its events, which is all that an algorithm learns if it sees no times."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from algorithms.model.instance import Instance
from search_spaces.rules.rules import Rules

Edges = tuple[tuple[int, float], ...]


class Event(NamedTuple):
    """An arrival or a deadline of a vertex.

    An arrival has the `edges` to present vertices, with their weights. For a deadline, `edges` is None.
    """

    vertex: int
    edges: Edges | None = None


#: The events of an instance in order. Its vertices are numbered as they arrive, so two instances look the same to an
#: algorithm for as long as their events are equal.
Story = tuple[Event, ...]


def story_of(instance: Instance) -> Story:
    size, ranks, events = instance.vertex_count, dict[int, int](), []
    for event in instance.events.tolist():
        if event >= size:
            events.append(Event(ranks[event - size]))
            continue
        earlier = np.array([v for v in instance.neighbours(event).tolist() if v in ranks], np.int64)
        weights = instance.weights_of(np.full(len(earlier), event), earlier).tolist()
        ranks[event] = len(ranks)
        events.append(Event(ranks[event], tuple(sorted(zip(map(ranks.__getitem__, earlier), weights, strict=True)))))
    return tuple(events)


def edges_of(story: Story) -> Iterator[tuple[int, int, float]]:
    """Yield each edge as (later end, earlier end, weight), in the order in which the story reveals the edges."""
    return ((u, v, weight) for u, edges in story for v, weight in edges or ())


def present_after(events: Iterable[Event]) -> list[int]:
    """Return the vertices that are present after these events, in the order of their arrival."""
    return [u for u, count in Counter(event.vertex for event in events).items() if count == 1]


def within_rules(events: Iterable[Event], rules: Rules) -> Story:
    """Return the story nearest to these events that meets the rules.

    The events' vertices may have any numbers. Vertices that are still present after the last event leave at the end.
    Each event is fixed using only the events before it, so lists that begin alike give stories that begin alike.
    """
    story, ranks, graph = list[Event](), dict[int, int](), _Graph(rules)
    present: list[int] = []
    for name, edges in events:
        if edges is not None and name not in ranks:
            u = ranks[name] = len(ranks)
            weights = {ranks[v]: weight for v, weight in edges if ranks.get(v) in present}
            story.append(Event(u, graph.add(u, weights)))
            if rules.one_sided and story[-1].edges:  # a visitor
                story.append(Event(u))
            else:
                present.append(u)
        elif edges is None and ranks.get(name) in present:
            place = present.index(ranks[name])
            leaving = slice(0 if rules.equal_waits else place, place + 1)
            story += map(Event, present[leaving])
            del present[leaving]
    return (*story, *map(Event, present))


class _Graph:
    """A graph that grows by one vertex at a time, and accepts only the edges that the rules allow."""

    def __init__(self, rules: Rules) -> None:
        self.rules, self.degrees = rules, list[int]()
        #: Equal for two vertices on one side of a component, and opposite for two on different sides.
        self.sides: list[int] = []

    def add(self, u: int, weights: dict[int, float]) -> Edges:
        rules, kept = self.rules, list[tuple[int, float]]()
        self.sides.append(u + 1)
        for v, weight in sorted(weights.items()):
            if rules.max_degree and max(len(kept), self.degrees[v]) >= rules.max_degree:
                continue
            if (rules.bipartite or rules.integral) and not self._put_apart(u, v):  # then the two optima are equal
                continue
            kept.append((v, min(max(weight, 1.0), rules.max_weight or 1.0)))
            self.degrees[v] += 1
        self.degrees.append(len(kept))
        return tuple(kept)

    def _put_apart(self, u: int, v: int) -> bool:
        own, other = self.sides[u], self.sides[v]
        if own != other:
            self.sides = [{own: -other, -own: other}.get(side, side) for side in self.sides]
        return own != other


def as_instances(stories: Sequence[Story], rules: Rules) -> list[Instance]:
    """Return an instance for each story.

    Wherever possible, the times are chosen so that they do not reveal which story is played before its events do.
    """
    if rules.one_sided:
        waiting = max(sum(event.edges == () for event in story) for story in stories)
        deadline = max(map(len, stories))  # the same for all, so that it does not give away how many come
        return [_one_sided(story, waiting, deadline) for story in stories]
    leave_in_order = all((order := [u for u, edges in story if edges is None]) == sorted(order) for story in stories)
    times = [
        _with_equal_waits(story) if leave_in_order else list(map(Fraction, range(len(story)))) for story in stories
    ]
    unit = max(time.denominator for own in times for time in own)
    return [_timed(story, [time * unit for time in own]) for story, own in zip(stories, times, strict=True)]


def _with_equal_waits(story: Story) -> list[Fraction]:
    """Return a time for each event, such that every vertex waits for exactly 1.

    A vertex arrives at the roundest time between the previous event and the next deadline.
    """
    times, deadlines = list[Fraction](), list[Fraction]()
    for _, edges in story:
        if edges is None:
            times.append(deadlines.pop(0))
            continue
        last, step = times[-1] if times else Fraction(-1), Fraction(1)
        while (time := (last // step + 1) * step) >= min(deadlines, default=time + 1):
            step /= 2
        times.append(time)
        deadlines.append(time + 1)
    return times


def _one_sided(story: Story, waiting: int, deadline: int) -> Instance:
    """Return the one-sided instance of a story, in which `waiting` vertices wait from time 0 until `deadline`.

    That many vertices wait whether or not a visitor is ever joined to them.
    """
    numbers = {u: number for number, u in enumerate(u for u, edges in story if edges == ())}
    visits = [edges for _, edges in story if edges]
    edges = [(waiting + turn, numbers[v], weight) for turn, own in enumerate(visits) for v, weight in own]
    turns = range(1, 2 * len(visits) + 1)
    return _instance([*[0] * waiting, *turns[::2]], [*[deadline] * waiting, *turns[1::2]], edges)


def _timed(story: Story, times: list[Fraction]) -> Instance:
    arrival = [float(time) for time, event in zip(times, story, strict=True) if event.edges is not None]
    deadline = {event.vertex: float(time) for time, event in zip(times, story, strict=True)}
    return _instance(arrival, list(deadline.values()), list(edges_of(story)))


def _instance(arrival: Sequence[float], deadline: Sequence[float], edges: list[tuple[int, int, float]]) -> Instance:
    weights = [weight for _, _, weight in edges]
    return Instance.from_edges(
        arrival, deadline, [edge[:2] for edge in edges], weights=weights if max(weights, default=1) > 1 else None
    )
