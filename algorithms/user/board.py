"""The compiled state of a market, called the board, and the checks on each match.

Plain and compiled classes play on the same board. An algorithm knows a vertex by its *number*, which is its place in
the order of arrival. The graph knows a vertex by its *slot*, so that neighbourhoods remain runs of consecutive
vertices. Each vertex's runs are a linked list, the highest first, so that a graph can also grow during the play.
"""

from functools import cache, cached_property
from typing import Any

import numpy as np
from numba import types
from numba.experimental import structref
from numba.extending import intrinsic

from algorithms.basics.arrays import Floats, Ints
from algorithms.basics.jit import cached, compiler
from algorithms.model.instance import Instance

SLACK = 1e-9  # rounding may overfill a vertex by this much; the excess is not matched
NOBODY = -1
UNKNOWN, AMOUNT, STRANGER, DEPARTED, OVERFILL, UNEVEN, UNDECLARED = range(1, 8)
NO_TIMES = np.empty(0)

inlined = compiler(forceinline=True)


@structref.register
class BoardType(types.StructRef):
    pass


class Board(structref.StructRefProxy):
    pass


structref.define_boxing(BoardType, Board)
BOARD = BoardType(
    [
        ("first_run", types.int64[::1]),  # by slot
        ("shift", types.int32[::1]),  # by slot: how far its neighbours lie beyond its runs
        ("runs", types.int32[:, ::1]),  # rows of (start, stop, next run)
        ("run_count", types.int64),
        ("shown", types.int64[::1]),  # by slot: the number of a vertex that is present
        ("slot", types.int64[::1]),
        ("filled", types.float64[::1]),
        ("is_present", types.uint8[::1]),
        ("seen_with", types.int64[::1]),  # some neighbour of each vertex, which spares most searches for an edge
        # The same three arrays as bare pointers. An array costs a reference count at each use, which doubles a play's
        # time.
        ("filled_at", types.CPointer(types.float64)),
        ("present_at", types.CPointer(types.uint8)),
        ("seen_with_at", types.CPointer(types.int64)),
        ("scratch", types.int64[::1]),
        ("first_arc", types.int64[::1]),  # these three are the instance's `Arcs`, and empty if it has no weights
        ("heads", types.int32[::1]),
        ("arc_weights", types.float64[::1]),
        ("gains", types.float64[::1]),  # by slot: what its matches are worth. Empty without weights
        ("asked_for_weights", types.boolean),
        ("times", types.float64[::1]),  # by event; empty unless the algorithm sees deadlines or has a tick
        ("tells_deadlines", types.boolean),
        ("listed", types.int64[::1]),  # the first `listed_count` were present when `listed_up_to` had arrived
        ("listed_count", types.int64),
        ("listed_up_to", types.int64),
        ("event", types.int64),  # the event that is being played
        ("arrived", types.int64),
        ("events", types.int64),
        ("active", types.int64),
        ("keeps_accounts", types.boolean),  # whether gains or flows are recorded
        ("flows", types.float64[:, ::1]),  # rows of (u, v, amount, event)
        ("most_flows", types.int64),  # the most flows to keep. If it is 0, `amounts` is not kept either
        ("amounts", types.float64[:, ::1]),  # by event: the worth of all that was matched, and what its own vertex got
        ("flow_count", types.int64),
        ("fault", types.Tuple([types.int64, types.int64, types.int64, types.float64, types.int64, types.float64])),
        ("generator", types.npy_rng),
        ("used_randomness", types.boolean),
    ]
)


@intrinsic
def _pointer(typing_context: Any, array: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return context.make_array(array)(context, builder, arguments[0]).data

    return types.CPointer(array.dtype)(array), generate


def board_of(
    instance: Instance, generator: np.random.Generator, most_flows: int, times: Floats | None, tells_deadlines: bool
) -> Board:
    """Return a new board for a play on the instance.

    `times` are the times of a `Schedule`. If they are None the board holds no times at all, so no call can reveal one
    to the algorithm.
    """
    graph = instance.neighbourhoods
    following = np.arange(-1, len(graph.starts) - 1, dtype=np.int32)
    has_runs = graph.last_runs > graph.first_runs
    following[graph.first_runs[has_runs]] = NOBODY
    runs = np.column_stack([graph.starts, graph.stops, following])
    first_run, times = np.where(has_runs, graph.last_runs - 1, NOBODY), NO_TIMES if times is None else times
    board = _new(first_run, graph.shift, runs, times, tells_deadlines, generator, most_flows)
    if instance.arcs:
        _add_weights(board, *instance.arcs)
    return board


def empty_board(size: int, generator: np.random.Generator) -> Board:
    """Return a board without edges that has room for `size` vertices, whose slots equal their numbers."""
    no_shift, no_runs = np.zeros(size, np.int32), np.empty((0, 3), np.int32)
    return _new(np.full(size, NOBODY), no_shift, no_runs, NO_TIMES, False, generator, 0)


@cached
def _new(
    first_run: Ints,
    shift: Ints,
    runs: Ints,
    times: Floats,
    tells_deadlines: bool,
    generator: np.random.Generator,
    flows: int,
) -> Any:
    size, board = len(first_run), structref.new(BOARD)
    board.first_run, board.shift = first_run, shift
    board.runs, board.run_count = runs, len(runs)
    board.shown, board.slot, board.seen_with = np.full(size, NOBODY), np.full(size, NOBODY), np.full(size, NOBODY)
    board.filled, board.is_present, board.scratch = np.zeros(size), np.zeros(size, np.uint8), np.zeros(size, np.int64)
    board.filled_at, board.present_at = _pointer(board.filled), _pointer(board.is_present)
    board.seen_with_at = _pointer(board.seen_with)
    board.arrived = board.events = board.active = board.flow_count = 0
    board.times, board.tells_deadlines, board.event = times, tells_deadlines, 0
    board.listed, board.listed_count, board.listed_up_to = np.empty(0, np.int64), 0, 0
    board.first_arc, board.heads = np.empty(0, np.int64), np.empty(0, np.int32)
    board.arc_weights = board.gains = np.empty(0)
    board.keeps_accounts, board.most_flows, board.flows = flows > 0, flows, np.empty((16, 4))
    board.amounts = np.zeros((2, max(2 * size, len(times)) if flows else 0))
    board.fault = 0, 0, 0, 0.0, 0, 0.0
    board.generator, board.used_randomness, board.asked_for_weights = generator, False, False
    return board


@cached
def _add_weights(board: Any, firsts: Ints, heads: Ints, weights: Floats) -> None:
    board.first_arc, board.heads, board.arc_weights = firsts, heads, weights
    board.gains, board.keeps_accounts = np.zeros(len(board.slot)), True


@cached
def join(board: Any, first: int, stop: int, starts: Ints, stops: Ints) -> None:
    """Join the slots from `first` up to `stop`, which have yet to arrive, to these runs of earlier ones."""
    needed = board.run_count + len(starts) + (stops - starts).sum()
    if needed > len(board.runs):
        board.runs = np.concatenate((board.runs, np.empty((needed, 3), np.int32)))
    shared = NOBODY
    for r in range(len(starts)):
        shared = _add_run(board, starts[r], stops[r], shared)
    board.first_run[first:stop] = shared
    for r in range(len(starts)):
        for w in range(starts[r], stops[r]):
            last = board.first_run[w]
            if last != NOBODY and board.runs[last, 1] == first and board.runs[last, 0] > w:
                board.runs[last, 1] = stop  # a run of later arrivals is this vertex's own, so it can grow
            else:
                board.first_run[w] = _add_run(board, first, stop, last)


@cached
def _add_run(board: Any, start: int, stop: int, following: int) -> int:
    run = board.run_count
    board.runs[run, 0], board.runs[run, 1], board.runs[run, 2] = start, stop, following
    board.run_count += 1
    return run


@cached
def is_arrival(board: Any, event: int) -> bool:
    return event < len(board.slot)


@cached
def is_tick(board: Any, event: int) -> bool:
    return event >= 2 * len(board.slot)


@cached
def begin_tick(board: Any, event: int) -> None:
    board.events += 1
    board.event, board.active = event, NOBODY


@cached
def begin(board: Any, event: int) -> int:
    """Start an arrival or a deadline, and return its vertex's number. Events are encoded as in `Instance.events`."""
    size = len(board.slot)
    if event < size:
        board.shown[event], board.slot[board.arrived] = board.arrived, event
        board.present_at[board.arrived] = True
        board.arrived += 1
    board.events += 1
    board.event = event
    board.active = board.shown[event if event < size else event - size]
    return board.active


@cached
def end(board: Any, event: int) -> bool:
    """Finish an event, and return whether the play may go on, which it may not once the algorithm has broken a rule."""
    if board.fault[0]:
        return False
    if len(board.slot) <= event < 2 * len(board.slot):
        board.present_at[board.active], board.shown[event - len(board.slot)] = False, NOBODY
    return True


@inlined
def refuse(board: Any, kind: int, u: int, v: int, amount: float, at: int, level: float) -> bool:
    """Record that the algorithm broke a rule, and return False.

    The board keeps the first such fault, so an algorithm cannot hide it by catching the exception.
    """
    if not board.fault[0]:
        board.fault = kind, u, v, amount, at, level
    return False


@inlined
def knows(board: Any, u: int) -> bool:
    return 0 <= u < board.arrived or refuse(board, UNKNOWN, u, 0, 0.0, 0, 0.0)


@inlined
def tells_times(board: Any) -> bool:
    return len(board.times) > 0 or refuse(board, UNDECLARED, 0, 0, 0.0, 0, 0.0)


@inlined
def tells_deadlines(board: Any) -> bool:
    return board.tells_deadlines or refuse(board, UNDECLARED, 0, 0, 0.0, 0, 0.0)


@inlined
def now(board: Any) -> float:
    """Return the time of the current event, or NaN if the algorithm is not allowed to know it."""
    return board.times[board.event] if tells_times(board) else np.nan


@inlined
def deadline(board: Any, u: int) -> float:
    """Return the time at which u leaves, or NaN if the algorithm is not allowed to know it."""
    return board.times[len(board.slot) + board.slot[u]] if tells_deadlines(board) and knows(board, u) else np.nan


@cached
def neighbours(board: Any, u: int) -> Ints:
    """Return the numbers of u's present neighbours, in ascending order. The next call overwrites the array."""
    found, shown, seen_with, runs = board.scratch, board.shown, board.seen_with, board.runs
    start, lowest, in_order = len(found), len(found), True
    run, shift = board.first_run[board.slot[u]], board.shift[board.slot[u]]
    while run != NOBODY:
        for slot in range(runs[run, 1] + shift - 1, runs[run, 0] + shift - 1, -1):
            v = shown[slot]
            if v != NOBODY:
                start -= 1
                found[start], seen_with[v] = v, u
                in_order &= v < lowest
                lowest = min(lowest, v)
        run = runs[run, 2]
    near = found[start:]
    if not in_order:
        _sort(board, u, near, lowest)
    return near


@cached
def present(board: Any) -> Ints:
    """Return the numbers of all present vertices, in ascending order. The next call overwrites the array."""
    if not len(board.listed):
        board.listed = np.empty(len(board.slot), np.int64)
    listed, newcomers, count = board.listed, board.arrived - board.listed_up_to, 0
    for place in range(board.listed_count + newcomers):
        v = listed[place] if place < board.listed_count else board.listed_up_to + place - board.listed_count
        listed[count] = v
        count += board.present_at[v]
    board.listed_count, board.listed_up_to = count, board.arrived
    return listed[:count]


@cached
def _sort(board: Any, u: int, near: Ints, lowest: int) -> None:
    """Sort `near`, the present neighbours of u, in place.

    If their numbers lie close together, they are collected by scanning that range of `seen_with` for u, which is
    several times quicker than sorting.
    """
    highest, seen_with, present = lowest, board.seen_with, board.is_present
    for v in near:  # with near.max(), loading this kernel would import SciPy's linear algebra
        highest = max(highest, v)
    if highest - lowest > 16 * len(near):
        near.sort()
        return
    place = 0
    for v in range(lowest, highest + 1):
        near[place] = v
        place += (seen_with[v] == u) & present[v]


@inlined
def _are_joined(board: Any, u: int, v: int) -> bool:
    return board.seen_with_at[v] == u or board.seen_with_at[u] == v or _finds_edge(board, u, v)


@cached
def _finds_edge(board: Any, u: int, v: int) -> bool:
    run, slot = board.first_run[board.slot[u]], board.slot[v] - board.shift[board.slot[u]]
    while run != NOBODY and board.runs[run, 0] > slot:
        run = board.runs[run, 2]
    return run != NOBODY and slot < board.runs[run, 1]


@cached
def _edge_weight(board: Any, u: int, v: int) -> float:
    """Return the weight of the edge between u and v, or 0 if they are not neighbours."""
    if not len(board.gains):
        return 1.0 if _are_joined(board, u, v) else 0.0
    heads, slot = board.heads, board.slot[v]
    low, end = board.first_arc[board.slot[u]], board.first_arc[board.slot[u] + 1]
    high = end
    while low < high:
        middle = (low + high) >> 1
        if heads[middle] < slot:
            low = middle + 1
        else:
            high = middle
    return board.arc_weights[low] if low < end and heads[low] == slot else 0.0


@inlined
def weight(board: Any, u: int, v: int) -> float:
    """Return the weight between two vertices that have arrived, and record that the algorithm has read a weight."""
    board.asked_for_weights = True
    return _edge_weight(board, u, v)


@cached
def weights(board: Any, u: int, vertices: Ints) -> Floats:
    """Return the weight from u to each of the vertices. The array ends before the first vertex that has not arrived."""
    found = np.empty(len(vertices))
    for place, v in enumerate(vertices):
        if not knows(board, v):
            return found[:place]
        found[place] = weight(board, u, v)
    return found


@inlined
def _allowed(board: Any, u: int, v: int, amount: float) -> bool:
    if not (knows(board, u) and knows(board, v)):
        return False
    if not amount >= 0:
        return refuse(board, AMOUNT, u, v, amount, 0, 0.0)
    if not _are_joined(board, u, v):
        return refuse(board, STRANGER, u, v, amount, 0, 0.0)
    for at in (u, v):
        if not board.present_at[at]:
            return refuse(board, DEPARTED, u, v, amount, at, 0.0)
        if board.filled_at[at] + amount > 1 + SLACK:
            return refuse(board, OVERFILL, u, v, amount, at, board.filled_at[at] + amount)
    return True


@inlined
def _pour(board: Any, u: int, v: int, amount: float) -> float:
    amount = max(min(amount, 1 - board.filled_at[u], 1 - board.filled_at[v]), 0.0)
    board.filled_at[u] += amount
    board.filled_at[v] += amount
    return amount


@cached
def _account_for(board: Any, u: int, v: int, amount: float) -> None:
    worth = amount
    if len(board.gains):
        worth *= _edge_weight(board, u, v)
        board.gains[board.slot[u]] += worth
        board.gains[board.slot[v]] += worth
    if not board.most_flows:
        return
    board.amounts[0, board.event] += worth
    if board.active in (u, v):
        board.amounts[1, board.event] += amount
    if board.flow_count == board.most_flows:
        return
    if board.flow_count == len(board.flows):
        board.flows = np.concatenate((board.flows, board.flows))
    row = board.flows[board.flow_count]
    row[0], row[1], row[2], row[3] = board.slot[u], board.slot[v], amount, board.event
    board.flow_count += 1


@inlined
def match(board: Any, u: int, v: int, amount: float) -> bool:
    """Add the amount to the edge between u and v if the rules allow it, and return whether they did."""
    if not _allowed(board, u, v, amount):
        return False
    amount = _pour(board, u, v, amount)
    if board.keeps_accounts and amount > 0:
        _account_for(board, u, v, amount)
    return True


@cached
def match_many(board: Any, u: int, vertices: Ints, amounts: Floats) -> bool:
    if len(vertices) != len(amounts):
        return refuse(board, UNEVEN, u, len(vertices), 0.0, len(amounts), 0.0)
    for place in range(len(vertices)):  # noqa: SIM110 - Numba takes no generator
        if not match(board, u, vertices[place], amounts[place]):
            return False
    return True


@cached
def levels(board: Any, vertices: Ints) -> Floats:
    """Return the level of each of the vertices. The array ends before the first vertex that has not arrived."""
    found, level = np.empty(len(vertices)), board.filled
    for place, v in enumerate(vertices):
        if not knows(board, v):
            return found[:place]
        found[place] = level[v]
    return found


@cached
def level_array(board: Any) -> Floats:
    return board.filled


@cached
def progress(board: Any) -> tuple[int, int, bool, bool]:
    """Return the number of events begun, the latest event's vertex, and whether randomness and weights were used."""
    return board.events, board.active, board.used_randomness, board.asked_for_weights


@cached
def gains(board: Any) -> Floats:
    return board.gains


@cached
def flows(board: Any) -> Floats:
    return board.flows[: board.flow_count]


@cached
def amounts(board: Any) -> Floats:
    return board.amounts


@cached
def _fault(board: Any) -> Any:
    return board.fault


def fault(board: Board) -> tuple[str, str] | None:
    """Return the kind of the first rule that the algorithm broke and a description of what it did, or None."""
    kind, u, v, amount, at, level = _fault(board)
    return {
        UNKNOWN: ("stranger", f"named {u}, which is no vertex that has arrived"),
        AMOUNT: ("amount", f"matched {u} and {v} by {amount:.12g}, which is not a number of at least 0"),
        STRANGER: ("stranger", f"matched {u} and {v}, which are not neighbours"),
        DEPARTED: ("departed", f"matched {u} and {v}, but {at} has departed"),
        OVERFILL: ("overfill", f"matched {u} and {v} by {amount:.12g}, which overfills {at} to {level:.9g}"),
        UNEVEN: ("amount", f"matched {u} with {v} vertices by {at} amounts"),
        UNDECLARED: (
            "undeclared",
            "asked for a deadline or the time. To see them, add this line to the class: sees_deadlines = True",
        ),
    }.get(kind)


class Calls:
    """The calls that Python makes most often, as entry points that skip Numba's dispatch on the arguments' types."""

    def __init__(self) -> None:
        whole = types.int64
        self.begin, self.end = begin.compile((BOARD, whole)), end.compile((BOARD, whole))
        self.neighbours = neighbours.compile((BOARD, whole))
        self.deadline = deadline.compile((BOARD, whole))
        self.now = now.compile((BOARD,))
        self.progress = progress.compile((BOARD,))
        self.levels = levels.compile((BOARD, whole[::1]))
        self.match = match.compile((BOARD, whole, whole, types.float64))
        self.match_many = match_many.compile((BOARD, whole, whole[::1], types.float64[::1]))

    # Few classes make the remaining calls, so those are compiled on first use.
    @cached_property
    def begin_tick(self) -> Any:
        return begin_tick.compile((BOARD, types.int64))

    @cached_property
    def present(self) -> Any:
        return present.compile((BOARD,))

    @cached_property
    def weight(self) -> Any:
        return weight.compile((BOARD, types.int64, types.int64))

    @cached_property
    def weights(self) -> Any:
        return weights.compile((BOARD, types.int64, types.int64[::1]))


calls = cache(Calls)
