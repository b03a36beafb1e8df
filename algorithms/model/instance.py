"""An instance of fully online matching: a graph whose vertices arrive and leave."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, fields
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from algorithms.basics.arrays import Bools, Floats, Ints
from algorithms.basics.errors import InputError
from algorithms.basics.limits import MAX_EDGES, MAX_LISTED_EDGES, MAX_VERTICES, require_at_most
from algorithms.model.neighbourhoods import Neighbourhoods, Piece
from algorithms.model.requests import Requests
from algorithms.model.weights import Arcs, checked_weights, edge_codes, heaviest_of_each_edge

if TYPE_CHECKING:
    import networkx as nx

#: In each (owners, starts, stops), owners[i] is joined to every w with starts[i] ≤ w < stops[i].
Runs = Iterable[tuple[ArrayLike, ArrayLike, ArrayLike]]


def expand_runs(starts: Ints, stops: Ints) -> Ints:
    """Return all the numbers in the ranges, one range after another."""
    lengths = stops - starts
    return np.repeat(stops - np.cumsum(lengths), lengths) + np.arange(lengths.sum())


def runs_of(numbers: Ints) -> tuple[Ints, Ints]:
    """Return the starts and the stops of the fewest ranges that list these ascending numbers."""
    is_start = np.ones(len(numbers) + 1, bool)
    is_start[1:-1] = numbers[1:] > numbers[:-1] + 1
    return numbers[is_start[:-1]], numbers[is_start[1:]] + 1


def runs_in_rows(joined: Bools) -> Ints:
    """Return the runs of True in the rows of a table, as three rows: their owners, starts and stops."""
    owners, ends = np.nonzero(np.diff(joined, prepend=False, append=False))
    return np.array([owners[::2], ends[::2], ends[1::2]])


def _integers(numbers: ArrayLike) -> NDArray[Any]:
    array = np.asarray(numbers)
    if array.dtype.kind in "iub":
        return array
    is_number = array.dtype.kind == "f" or all(isinstance(item, int | np.integer) for item in array.flat)
    if not is_number:
        raise InputError("an edge's ends must be vertex numbers. For other ids, use Instance.from_windows.")
    array = array.astype(float)
    if len(others := array[~(abs(array) < 2**53) | (array != array.round())]):
        raise InputError(f"an edge's ends must be vertex numbers, not {others[0]:g}.")
    return array


def _run_table(runs: Runs, size: int) -> NDArray[np.int32]:
    """Return all the runs as three rows. They are validated here, because compiled code checks no index."""
    blocks = [np.empty((3, 0), np.int32)]
    for run in runs:
        block = np.empty((3, *np.broadcast(*run).shape), np.int64)
        block[0], block[1], block[2] = map(_integers, run)
        # Read as unsigned, a negative number is too large as well.
        highest = block.reshape(3, -1).view(np.uint64).max(axis=1, initial=0).tolist()
        if block.size and (highest[0] >= size or max(highest) > size):
            raise InputError(f"an edge names a vertex outside 0 to {size - 1}.")
        blocks.append(block.reshape(3, -1).astype(np.int32))
    return np.concatenate(blocks, axis=1)


def from_both_ends(runs: Runs, size: int) -> tuple[Ints, Ints, Ints]:
    """Return the offsets, starts and stops of a graph, given runs that list each edge from at least one end."""
    from algorithms.model.runs import symmetric

    return symmetric(size, *_run_table(runs, size))


@dataclass(frozen=True, eq=False)
class Instance:
    """A graph whose vertices 0, 1, … each have an arrival and a deadline.

    A vertex is present from its arrival to its deadline, both included. An edge may join only two vertices that are
    present together at some time. At equal times, arrivals come before deadlines, and otherwise events are in the order
    of the vertices.

    Build an instance with `from_windows`, `from_edges`, `from_networkx` or `from_runs`, which validate it. To derive
    one instance from another, use `subgraph`, `reordered`, `retimed`, `reweighted`, `renamed` or `described`, which
    keep every other field.

    The neighbours of a vertex are stored as *runs*, which are ranges of consecutive vertices. A complete block or a
    triangle therefore takes memory in proportion to its vertices, and not to its edges.

    Attributes:
        arrival: The arrival time of each vertex.
        deadline: The deadline of each vertex.
        offsets: The runs of vertex u are those from `offsets[u]` up to `offsets[u + 1]`.
        starts: The first vertex of each run.
        stops: The vertex after the last of each run.
        names: The name of each vertex, or None if the vertices are known by their numbers.
        weights: The weight of each edge, in the order of `edges()`, or None if every edge is worth 1.
        requests: The attributes of the vertices, if they have any.

    Examples:
        >>> path = Instance.from_windows([("a", 0, 3), ("b", 1, 4), ("c", 2, 5)], [("a", "b"), ("b", "c")])
        >>> path.vertex_count, path.edge_count, path.neighbours(1).tolist()
        (3, 2, [0, 2])
    """

    arrival: Floats
    deadline: Floats
    offsets: Ints
    starts: Ints
    stops: Ints
    names: Sequence[Hashable] | None = None
    weights: Floats | None = None
    requests: Requests | None = None

    @classmethod
    def from_runs(
        cls, arrival: ArrayLike, deadline: ArrayLike, runs: Runs, names: Sequence[Hashable] | None = None
    ) -> Instance:
        """Build an instance from ranges of neighbours, without listing each edge.

        Args:
            arrival: The arrival time of each vertex.
            deadline: The deadline of each vertex.
            runs: Triples (owners, starts, stops) of arrays that broadcast against each other. Vertex `owners[i]` is
                joined to every w with `starts[i] ≤ w < stops[i]`. An edge may be given from either end or from both.
            names: The name of each vertex.

        Returns:
            The validated instance.

        Raises:
            InputError: A time or an edge is invalid, or the instance is too large.
        """
        arrival, deadline = np.array(arrival, np.float64), np.array(deadline, np.float64)
        size = len(arrival)
        require_at_most(size, MAX_VERTICES, "vertices")
        if arrival.ndim != 1 or deadline.shape != arrival.shape or (names and len(names) != size):
            raise InputError("every vertex needs one arrival, one deadline and at most one name.")
        instance = cls(arrival, deadline, *from_both_ends(runs, size), names)
        instance._validate()
        return instance

    @classmethod
    def from_edges(
        cls,
        arrival: ArrayLike,
        deadline: ArrayLike,
        edges: ArrayLike,
        names: Sequence[Hashable] | None = None,
        *,
        weights: ArrayLike | None = None,
    ) -> Instance:
        """Build an instance from pairs of vertex numbers.

        Args:
            arrival: The arrival time of each vertex.
            deadline: The deadline of each vertex.
            edges: The pairs of vertex numbers. A repeated edge counts once, with the heaviest of its weights.
            names: The name of each vertex.
            weights: The weight of each pair. A pair of weight 0 is not an edge.

        Returns:
            The validated instance.

        Raises:
            InputError: A time, an edge or a weight is invalid, or the instance is too large.

        Examples:
            >>> Instance.from_edges([0, 0, 0], [1, 1, 1], [(2, 1), (0, 1), (0, 2)], weights=[5, 2, 0]).weights.tolist()
            [2.0, 5.0]
        """
        try:
            pairs = np.asarray(edges if isinstance(edges, np.ndarray) else list(edges))  # type: ignore[arg-type]
        except (TypeError, ValueError):
            raise InputError("each edge must be a pair of vertex numbers.") from None
        if pairs.size and (pairs.shape[-1] != 2 if pairs.ndim > 1 else pairs.size % 2):
            raise InputError(
                f"each edge must be a pair, but these have the shape {pairs.shape}. Give weights as weights=."
            )
        pairs = _integers(pairs).reshape(-1, 2)

        def describe_edge(edge: int) -> str:
            return "–".join(f'"{names[u] if names and 0 <= u < len(names) else u}"' for u in map(int, pairs[edge]))

        if weights is not None:
            weights = checked_weights(weights, len(pairs), describe_edge)
            pairs, weights = pairs[weights > 0], weights[weights > 0]
        instance = cls.from_runs(arrival, deadline, [(pairs[:, 0], pairs[:, 1], pairs[:, 1] + 1)], names)
        if weights is None:
            return instance
        return instance.reweighted(heaviest_of_each_edge(pairs.astype(np.int64), weights, instance.vertex_count))

    @classmethod
    def from_windows(
        cls,
        windows: Iterable[tuple[Hashable, float, float]],
        edges: Iterable[tuple[Hashable, Hashable]],
        *,
        weights: ArrayLike | None = None,
    ) -> Instance:
        """Build an instance from vertices that have ids of your own.

        Args:
            windows: A triple (id, arrival, deadline) for each vertex.
            edges: The pairs of ids that may be matched.
            weights: The weight of each pair.

        Returns:
            The validated instance, whose `names` are the ids.

        Raises:
            InputError: An id is repeated or unknown, or a time, an edge or a weight is invalid.
        """
        numbers: dict[Hashable, int] = {}
        arrival, deadline = [], []
        for name, arrives, leaves in windows:
            if name in numbers:
                raise InputError(f'the vertex id "{name}" is repeated.')
            numbers[name] = len(numbers)
            arrival.append(arrives)
            deadline.append(leaves)
        ends = []
        for u, v in edges:
            if u not in numbers or v not in numbers:
                raise InputError(f'the edge "{u}"–"{v}" names the unknown vertex "{v if u in numbers else u}".')
            ends += [numbers[u], numbers[v]]
        return cls.from_edges(arrival, deadline, ends, list(numbers), weights=weights)

    @classmethod
    def from_arcs(cls, arrival: Floats, deadline: Floats, tails: Ints, heads: Ints, weights: Floats | None) -> Instance:
        """Build an instance quickly, without validating it, from arcs that give each edge from both of its ends.

        Args:
            arrival: The arrival time of each vertex.
            deadline: The deadline of each vertex.
            tails: The vertex at which each arc starts.
            heads: The vertex at which each arc ends.
            weights: The weight of each edge in the order of `edges()`, or None.

        Returns:
            The instance.
        """
        from algorithms.model.runs import gather

        tails, heads = tails.astype(np.int32), heads.astype(np.int32)
        offsets, starts, stops = gather(len(arrival), tails, heads, heads + 1)
        return cls(arrival, deadline, offsets, starts, stops, weights=weights)

    @classmethod
    def from_networkx(cls, graph: nx.Graph, weight: str | None = None) -> Instance:
        """Build an instance from a NetworkX graph.

        Args:
            graph: A graph whose nodes have the attributes `arrival` and `deadline`.
            weight: The name of the edge attribute that holds the weights. By default the instance has no weights.

        Returns:
            The validated instance, whose `names` are the nodes.

        Raises:
            InputError: A node lacks a numeric arrival or deadline, or an edge or a weight is invalid.
        """
        windows = []
        for name, attributes in graph.nodes(data=True):
            try:
                windows.append((name, float(attributes["arrival"]), float(attributes["deadline"])))
            except (KeyError, TypeError, ValueError):
                raise InputError(f'the vertex "{name}" needs a numeric arrival and deadline.') from None
        weights = None if weight is None else [data.get(weight) for _, _, data in graph.edges(data=True)]
        return cls.from_windows(windows, graph.edges(), weights=weights)

    def to_networkx(self) -> nx.Graph:
        """Convert the instance to a NetworkX graph.

        Returns:
            A graph whose nodes have the attributes `arrival` and `deadline`. If the instance has weights, the edges
            have the attribute `weight`.
        """
        import networkx as nx

        graph = nx.Graph()
        for u in range(self.vertex_count):
            graph.add_node(self.name(u), arrival=float(self.arrival[u]), deadline=float(self.deadline[u]))
        edges = ((self.name(u), self.name(v)) for u, v in self.edges().tolist())
        if self.weights is None:
            graph.add_edges_from(edges)
        else:
            graph.add_weighted_edges_from((*ends, own) for ends, own in zip(edges, self.weights.tolist(), strict=True))
        return graph

    @property
    def vertex_count(self) -> int:
        """The number of vertices."""
        return len(self.arrival)

    @cached_property
    def edge_count(self) -> int:
        """The number of edges."""
        return int((self.stops - self.starts).sum()) // 2

    @property
    def run_count(self) -> int:
        """The number of runs in which the neighbours are stored."""
        return len(self.starts)

    @cached_property
    def neighbourhoods(self) -> Neighbourhoods:
        """The runs of each vertex, in the form that compiled code reads."""
        no_shift = np.zeros(self.vertex_count, np.int32)
        return Neighbourhoods(self.offsets[:-1], self.offsets[1:], no_shift, self.starts, self.stops)

    @cached_property
    def arcs(self) -> Arcs | None:
        """The weights in the form that compiled code reads, or None if there are no weights."""
        from algorithms.model.runs import spell_out

        return None if self.weights is None else Arcs(*spell_out(self.offsets, self.starts, self.stops, self.weights))

    @property
    def heaviest(self) -> float:
        """The greatest weight of an edge."""
        return 1.0 if self.weights is None or not len(self.weights) else float(self.weights.max())

    def weights_of(self, these: ArrayLike, those: ArrayLike) -> Floats:
        """Look up the weights of several edges.

        Args:
            these: One end of each edge.
            those: The other end of each edge. The two ends must be neighbours, which is not checked.

        Returns:
            The weight of each edge.
        """
        asked = edge_codes(these, those, self.vertex_count)
        return np.ones(asked.shape) if self.weights is None else self.weights[self._edge_codes.searchsorted(asked)]

    @cached_property
    def _edge_codes(self) -> Ints:
        return self.edges() @ (self.vertex_count, 1)

    def pieces(self) -> Iterator[Piece]:
        """Yield every run once, in pieces that each fit in memory."""
        yield Piece(0, self.vertex_count, self.owners, self.starts, self.stops)

    @cached_property
    def events(self) -> Ints:
        """The order of play: u stands for the arrival of u, and vertex_count + u for its deadline."""
        return np.concatenate([self.arrival, self.deadline]).argsort(kind="stable")

    @cached_property
    def turns(self) -> Ints:
        """Two rows, with the position of each vertex's arrival and of its deadline in the order of play, from 0."""
        turns = np.empty_like(self.events)
        turns[self.events] = np.arange(len(turns))
        return turns.reshape(2, -1)

    @property
    def owners(self) -> Ints:
        """The vertex to which each run belongs."""
        return np.repeat(np.arange(self.vertex_count), np.diff(self.offsets))

    def name(self, u: int) -> Hashable:
        """Look up the name of a vertex.

        Args:
            u: The number of the vertex.

        Returns:
            Its name, or its number if the instance has no names.
        """
        return int(u) if self.names is None else self.names[u]

    def neighbours(self, u: int) -> Ints:
        """List the neighbours of a vertex.

        Args:
            u: The number of the vertex.

        Returns:
            The numbers of all its neighbours, whenever they are present.
        """
        graph = self.neighbourhoods
        runs = slice(graph.first_runs[u], graph.last_runs[u])
        return expand_runs(graph.starts[runs], graph.stops[runs]) + graph.shift[u]

    def edges(self) -> Ints:
        """List every edge once.

        Returns:
            An array with a row (u, v) for each edge, where u < v.

        Raises:
            InputError: The instance has too many edges to list.
        """
        require_at_most(self.edge_count, MAX_LISTED_EDGES, "edges, listed one by one,")
        owners = self.owners
        upward = self.starts > owners
        starts, stops = self.starts[upward], self.stops[upward]
        return np.column_stack([np.repeat(owners[upward], stops - starts), expand_runs(starts, stops)])

    @cached_property
    def edge_ends(self) -> NDArray[np.int32]:
        """The `edges()` as two rows, which are kept for code that takes many subgraphs of one instance."""
        return np.ascontiguousarray(self.edges().T, np.int32)

    def subgraph(self, vertices: ArrayLike | None = None, edges: Bools | None = None, named: bool = True) -> Instance:
        """Take a part of this instance.

        Args:
            vertices: The vertices to keep, as numbers or as a mask. By default all are kept.
            edges: A mask over `edges()`. An edge is kept if the mask selects it and both of its ends are kept.
            named: Whether each vertex keeps its name, or its present number as a name. Leaving the names out is
                quicker.

        Returns:
            A new instance, whose vertices are in the same order as here.

        Raises:
            InputError: A vertex number is not in this instance.
        """
        from algorithms.model.runs import symmetric

        chosen = np.ones(self.vertex_count, bool) if vertices is None else _integers(vertices)
        kept = np.flatnonzero(chosen) if chosen.dtype == bool else np.unique(chosen).astype(np.int64)
        if len(kept) and not 0 <= kept[0] <= kept[-1] < self.vertex_count:
            raise InputError(f"a subgraph names a vertex outside 0 to {self.vertex_count - 1}.")
        if edges is None:  # by runs, since there may be too many edges to list
            return self._part(kept, from_both_ends(self._runs_among(kept), len(kept)), named)
        numbers = np.full(self.vertex_count, -1, np.int32)
        numbers[kept] = np.arange(len(kept))
        these, those = numbers.take(self.edge_ends)
        edges = edges & (these >= 0) & (those >= 0)
        these, those = these[edges], those[edges]
        return self._part(kept, symmetric(len(kept), these, those, those + 1), named, edges)

    def _runs_among(self, kept: Ints) -> Runs:
        graph = self.neighbourhoods
        runs = expand_runs(graph.first_runs[kept], graph.last_runs[kept])
        owners = np.arange(len(kept)).repeat(graph.last_runs[kept] - graph.first_runs[kept])
        shift = graph.shift[kept][owners]
        return [(owners, kept.searchsorted(graph.starts[runs] + shift), kept.searchsorted(graph.stops[runs] + shift))]

    def reordered(self, order: Ints) -> Instance:
        """Renumber the vertices. This can change the order of events that have the same time.

        Args:
            order: A permutation. Vertex `order[i]` becomes vertex i.

        Returns:
            A new instance.
        """
        these, those = order.argsort()[self.edge_ends]
        return self._part(order, from_both_ends([(these, those, those + 1)], len(order)), named=True)

    def _part(self, vertices: Ints, runs: tuple[Ints, Ints, Ints], named: bool, edges: Bools | None = None) -> Instance:
        """Return the instance with the graph `runs`, and with the fields of these vertices and of the graph's edges.

        The mask `edges` saves looking up the weights. Any new field with a value for each vertex or edge needs a line
        here.
        """
        names = [self.name(u) for u in vertices.tolist()] if named else None
        requests = self.requests and self.requests.of(vertices)
        part = Instance(self.arrival[vertices], self.deadline[vertices], *runs, names, requests=requests)
        if self.weights is None:
            return part
        return part.reweighted(self.weights_of(*vertices[part.edges()].T) if edges is None else self.weights[edges])

    def retimed(self, arrival: Floats, deadline: Floats) -> Instance:
        """Replace the times. They are not validated, so the ends of each edge must still be present together.

        Args:
            arrival: The new arrival time of each vertex.
            deadline: The new deadline of each vertex.

        Returns:
            A new instance with the same graph.
        """
        return self._with(arrival=arrival, deadline=deadline)

    def reweighted(self, weights: Floats | None) -> Instance:
        """Replace the weights. They are not validated.

        Args:
            weights: A positive weight for each of `edges()`, or None to remove the weights.

        Returns:
            A new instance with the same graph.
        """
        return self._with(weights=weights)

    def renamed(self, names: Sequence[Hashable] | None) -> Instance:
        """Replace the names of the vertices.

        Args:
            names: A name for each vertex, or None to remove the names.

        Returns:
            A new instance with the same graph.
        """
        return self._with(names=names)

    def described(self, requests: Requests | None) -> Instance:
        """Replace the attributes of the vertices.

        Args:
            requests: The attributes of each vertex, or None to remove the attributes.

        Returns:
            A new instance with the same graph.
        """
        return self._with(requests=requests)

    def _with(self, **changes: Any) -> Instance:
        # Unlike dataclasses.replace, this also works for a PeriodicInstance.
        return Instance(**{field.name: getattr(self, field.name) for field in fields(self)} | changes)

    def _validate(self) -> None:
        from algorithms.model.runs import first_bad_edge

        sound = np.isfinite(self.arrival) & np.isfinite(self.deadline) & (self.arrival <= self.deadline)
        if not sound.all():
            u = int(sound.argmin())
            finite = np.isfinite([self.arrival[u], self.deadline[u]]).all()
            cause = "its deadline before its arrival" if finite else "a time that is NaN or infinite"
            raise InputError(f"the vertex {self._describe(u)} has {cause}.")
        require_at_most(self.edge_count, MAX_EDGES, "edges")
        u, v = first_bad_edge(self.neighbourhoods, self.arrival, self.deadline)
        if u >= 0 and u == v:
            raise InputError(f'an edge joins "{self.name(u)}" to itself.')
        if u >= 0:
            ends = f"{self._describe(u)} and {self._describe(v)}"
            raise InputError(f"an edge joins {ends}, whose windows do not overlap.")

    def _describe(self, u: int) -> str:
        return f'"{self.name(u)}" [{self.arrival[u]:.15g}, {self.deadline[u]:.15g}]'
