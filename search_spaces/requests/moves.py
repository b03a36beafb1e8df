"""The changes that a search makes to a list of requests.

Each move takes all the rows, and the one row near which it should act. A request *suits* another if the two have an
edge.
"""

from collections.abc import Callable

from algorithms.model.requests import Row
from search_spaces.parameters import Choice
from search_spaces.requests.values import Chooser
from search_spaces.scenario import ARRIVAL, WAIT

Rows = list[Row]
Move = Callable[[Rows, Row, Chooser], Rows]
TRIES = 6  # the candidates that are drawn for a request that should have, or should not have, an edge
HALVINGS = 12  # in the search for the limit of what is acceptable


def _with(row: Row, place: int, value: object) -> Row:
    return (*row[:place], value, *row[place + 1 :])


def _replacing(rows: Rows, old: Row, new: Row) -> Rows:
    at = rows.index(old)
    return [*rows[:at], new, *rows[at + 1 :]]


def _count(rows: Rows, chooser: Chooser, each: int = 1) -> int:
    """Return how many things to add. It is mostly a few, but may be many, or a number from the matcher's code."""
    return chooser.rng.more(len(rows), each=each) if chooser.rng.random() < 0.5 else chooser.rng.up_to(6)


def change(rows: Rows, row: Row, chooser: Chooser) -> Rows:
    """Change one value of the request: by a step, to a fresh value, or to the value of another request."""
    rng = chooser.rng
    place, other = rng.one_of(chooser.places), rng.one_of(rows)
    source = rng.one_of((row, row, row, other))[place]
    value = chooser.near(place, source) if rng.random() < 0.65 else rng.one_of((other[place], chooser.fresh(place)))
    return _replacing(rows, row, _with(row, place, value))


def move_together(rows: Rows, row: Row, chooser: Chooser) -> Rows:
    """Shift one column by the same amount in all requests, or in those whose value is at least this request's.

    Shifting them together tends to keep their edges. In a column of choices, two options are swapped instead.
    """
    rng, place = chooser.rng, chooser.rng.one_of(chooser.places)
    old = row[place]
    new = chooser.near(place, old) if rng.random() < 0.4 else chooser.fresh(place)
    if isinstance(chooser.columns[place], Choice):
        return [_with(each, place, {old: new, new: old}.get(each[place], each[place])) for each in rows]
    least, clipped = rng.one_of((old, *[min(each[place] for each in rows)] * 3)), chooser.scenario.clipped
    return [_with(own, place, clipped(place, own[place] + new - old)) if own[place] >= least else own for own in rows]


def align(rows: Rows, row: Row, chooser: Chooser) -> Rows:
    """Copy one of this request's values to all requests, or make it arrive or leave as another arrives or leaves."""
    rng, other, clipped = chooser.rng, chooser.rng.one_of(rows), chooser.scenario.clipped
    if rng.random() < 0.4:
        place = rng.one_of(chooser.places)
        return [_with(each, place, row[place]) for each in rows]
    moment = other[ARRIVAL] + rng.one_of((0, other[WAIT]))
    moment = rng.one_of((moment, chooser.near(ARRIVAL, moment)))
    place, value = rng.one_of(((ARRIVAL, moment), (ARRIVAL, moment - row[WAIT]), (WAIT, moment - row[ARRIVAL])))
    return _replacing(rows, row, _with(row, place, clipped(place, value)))


def add_partner(rows: Rows, row: Row, chooser: Chooser) -> Rows:
    """Add an exact or a near copy of the request, which has an edge to that request if possible."""
    for count in (TRIES, 10 * TRIES):
        tried = [chooser.beside(row, chooser.some_places(), afresh=count / 10 / TRIES) for _ in range(count)]
        if any(suits := chooser.suit(row, tried)):
            return [*rows, tried[suits.index(True)]]
    return [*rows, tried[0]]


def add_only_partner(rows: Rows, row: Row, chooser: Chooser) -> Rows:
    """Add a request whose only neighbour is `row`, if possible. It stays unmatched if `row` is matched elsewhere."""
    others = [each for each in rows if each is not row]
    tried = [chooser.beside(row, chooser.some_places()) for _ in range(3 * TRIES)]
    suiting = (each for each, suits in zip(tried, chooser.suit(row, tried), strict=True) if suits)
    return [*rows, next((each for each in suiting if not any(chooser.suit(each, others))), tried[0])]


def add_to_both_ends(rows: Rows, row: Row, chooser: Chooser) -> Rows:
    """Give this request and one of its neighbours each a partner of its own, so that matching the two is a mistake."""
    near = [each for each, suits in zip(rows, chooser.suit(row, rows), strict=True) if suits and each is not row]
    rows = add_only_partner(rows, row, chooser)
    return add_only_partner(rows, chooser.rng.one_of(near), chooser) if near else rows


def add_distant_partner(rows: Rows, row: Row, chooser: Chooser) -> Rows:
    """Add a request that is only just acceptable to `row`, found by bisection from an acceptable request."""
    places = [place for place in chooser.some_places() if not isinstance(chooser.columns[place], Choice)]
    inside = outside = add_partner(rows, row, chooser)[-1]
    for place in places:
        outside = _with(outside, place, chooser.fresh(place))
    for _ in range(HALVINGS if places else 0):
        middle = inside
        for place in places:
            middle = _with(middle, place, chooser.scenario.clipped(place, (inside[place] + outside[place]) / 2))
        inside, outside = (middle, outside) if chooser.suit(row, [middle])[0] else (inside, middle)
    return [*rows, inside]


def _burst(rows: Rows, row: Row, chooser: Chooser, tries: int = 1) -> Rows:
    """Return new requests similar to `row`, which arrive all at once, at even gaps, or at random times."""
    rng, places, afresh = chooser.rng, chooser.some_places(), chooser.rng.one_of((0, 0.25, 1))
    first, count = chooser.beside(row, chooser.some_places()), _count(rows, chooser) * tries
    made = [chooser.beside(rng.one_of((first, row)) if places else first, places, afresh) for _ in range(count)]
    if rng.random() < 0.3:
        return made
    gap = rng.one_of((0, 0, chooser.length(ARRIVAL), first[WAIT] * rng.random() / count))
    clipped = chooser.scenario.clipped
    return [(clipped(ARRIVAL, first[ARRIVAL] + gap * at), first[WAIT], *own[2:]) for at, own in enumerate(made)]


def add_burst(rows: Rows, row: Row, chooser: Chooser) -> Rows:
    made = _burst(rows, row, chooser)
    return chooser.rng.one_of((made + rows, rows + made))


def add_strangers(rows: Rows, row: Row, chooser: Chooser) -> Rows:
    """Add requests that have no edges. They stay unmatched, and so fill a matcher's queue, cache or shortlist."""
    made, kept = _burst(rows, row, chooser, tries=3), list[Row]()
    for each in made[: 2 * chooser.rng.most_vertices]:
        if 3 * len(kept) < len(made) and not any(chooser.suit(each, kept + rows)):
            kept.append(each)
    return chooser.rng.one_of((kept + rows, kept + rows, rows + kept))


def repeat(rows: Rows, row: Row, chooser: Chooser) -> Rows:
    """Repeat all the requests, or `row` with at most one neighbour, at even gaps.

    Repetition builds up state in the matcher, and multiplies a loss.
    """
    rng, clipped = chooser.rng, chooser.scenario.clipped
    partners = [each for each, suits in zip(rows, chooser.suit(row, rows), strict=True) if suits and each is not row]
    part = rng.one_of((rows, [row, *partners[:1]], [row, *partners[-1:]], [row]))
    span = max(each[ARRIVAL] + each[WAIT] for each in part) - min(each[ARRIVAL] for each in part)
    length = chooser.length(ARRIVAL)
    gap = rng.one_of((0, length, length, (span // length + 1) * length, (span // length + 1) * length))
    shifts = [gap * turn for turn in range(1, _count(rows, chooser, len(part)) + 1)]
    return rows + [_with(each, ARRIVAL, clipped(ARRIVAL, each[ARRIVAL] + shift)) for shift in shifts for each in part]


def add_pair(rows: Rows, row: Row, chooser: Chooser) -> Rows:
    """Add two requests that have an edge to each other, either during the stay of `row` or after all other requests."""
    first = chooser.beside(row, chooser.places[WAIT + 1 :] if chooser.rng.random() < 0.6 else (), afresh=1)
    if chooser.rng.random() < 0.4:
        end = max(each[ARRIVAL] + each[WAIT] for each in rows) + chooser.length(ARRIVAL)
        first = _with(first, ARRIVAL, chooser.scenario.clipped(ARRIVAL, end))
    return add_partner([*rows, first], first, chooser)


def remove(rows: Rows, row: Row, chooser: Chooser) -> Rows:
    """Remove one request, a run of consecutive requests, or a random subset, but always keep `row`."""
    rng, first = chooser.rng, chooser.rng.below(len(rows))
    gone = rng.one_of(([first], range(first, first + rng.up_to(len(rows))), rng.some(len(rows)).tolist()))
    return [rows[at] for at in sorted({*range(len(rows))} - {*gone} | {rows.index(row)})]


def start(chooser: Chooser) -> Rows:
    """Return a new random list to start a search from: one request, and a few others around it."""
    rows = [chooser.request()]
    rows = chooser.rng.one_of((add_partner, add_partner, add_distant_partner))(rows, rows[0], chooser)
    for _ in range(chooser.rng.one_of((0, 0, 1, 1, 2, 3, 5))):
        rows = chooser.rng.one_of((add_partner, add_partner, add_pair))(rows, chooser.rng.one_of(rows), chooser)
    return rows


#: A move is listed several times to make it likelier to be drawn.
MOVES: tuple[Move, ...] = (
    *[change] * 5,
    *[move_together, add_partner, remove] * 3,
    *[align, add_strangers, repeat, add_pair] * 2,
    add_burst,
    add_only_partner,
    add_to_both_ends,
    add_distant_partner,
)
