"""One generation of a sweep: k pairs drawn from the recipe, the order of their events, and their edges.

Prices run from 0 to 1 here. Only their order matters, so no pricing is needed to build an instance.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from algorithms.basics.arrays import Bools, Floats, Ints
from algorithms.model.instance import runs_in_rows
from search_spaces.parameters import Values

#: Curves by name. Each is added to one kind of price, or weights one kind of pair. See `Sweep`.
Tweaks = Mapping[str, Callable[[Floats], Floats]]
HAIR = 1e-9  # keeps a price off an end of its range


class Pairs(NamedTuple):
    """The pairs of one generation, as arrays of their prices.

    Each pair is a buyer, which leaves first at the price `bid`, and its partner. A buyer that is a visitor has no other
    price.
    """

    visits: Bools
    cells: Floats  # its row of the recipe: history, last price, bid, and the partner's two
    bid: Floats
    history: Floats
    last: Floats
    partner_history: Floats
    partner_last: Floats


def draw_pairs(lives: Values, tweaks: Tweaks, k: int) -> Pairs:
    """Return k pairs, taken at even quantiles of the recipe `lives` and adjusted by the tweaks.

    The pairs of one row of the recipe are spread evenly over a cell of its grid.
    """
    cells = lives["cells"]
    rows = np.array([[share, -1, cells, *rest] for share, *rest in lives["visitors"]] + lives["patients"], float)
    rows = rows[np.argsort(-rows[:, 3], kind="stable")]
    shares, prices, visits = rows[:, 0], rows[:, 1:] / cells, rows[:, 1] < 0
    weights = np.where(visits, tweaks["visitors"](prices[:, 2]), tweaks["patients"](prices[:, 2]))
    quantiles = np.append(0, np.cumsum(shares * np.exp(weights)))
    place = np.interp((np.arange(k) + 0.5) / k * quantiles[-1], quantiles, np.arange(len(quantiles)))
    kind = np.minimum(place.astype(np.int64), len(rows) - 1)
    offset, visits = (place - kind - 0.5) / cells, visits[kind]
    history, last, bid, partner_history, partner_last = prices[kind].T

    def moved(price: Floats, by: Floats) -> Floats:
        """Return the prices shifted by `by`. A price of 0 or 1 is kept, so an empty or a full vertex stays so."""
        return np.where((price > 0) & (price < 1), np.clip(price + by, HAIR, 1 - HAIR), price)

    # A patient's last price moves against the others, since its partner's history is tied to one less that price.
    last = moved(last, tweaks["last"](last) - offset)
    bid = moved(bid, offset + np.where(visits, 0, tweaks["bid"](bid)))
    bid = np.maximum(bid, np.where(visits, 0, 1 - last))
    partner_history = moved(partner_history, offset + tweaks["partner_history"](partner_history))
    partner_last = moved(partner_last, offset + tweaks["partner_last"](partner_last))
    return Pairs(
        visits=visits,
        cells=rows[kind, 1:],
        bid=bid,
        history=moved(history, offset + tweaks["history"](history)),
        last=last,
        partner_history=np.maximum(partner_history, 1 - last),
        partner_last=np.maximum(partner_last, bid),
    )


@dataclass(frozen=True, eq=False)
class Generation:
    """The 2k vertices of one generation: the visitors, and then the sellers, which are the patients and all partners.

    `buyers[i]` and `partners[i]` are the vertices of pair i. A patient's partner belongs to the next generation.
    Times count from the generation's start, and `period` later the next one starts.
    """

    buyers: Ints
    partners: Ints
    visits: Bools
    arrival: Floats
    deadline: Floats
    period: int
    #: The bid of each visitor.
    visitors_bid: Floats
    #: The three prices of each seller. A partner never buys at its deadline, so its bid is infinite.
    history: Floats
    last: Floats
    bid: Floats

    def runs(self) -> Ints:
        """Return the edges as three rows: owners, starts and stops. The next generation is numbered from 2k."""
        visitors, width = len(self.visitors_bid), len(self.arrival)
        visited = runs_in_rows(self.last >= self.visitors_bid[:, None])
        onward = runs_in_rows(_joined_to_the_next(self.history, self.last, self.bid))
        visited[1:] += visitors
        onward[0] += visitors
        onward[1:] += visitors + width
        return np.hstack([visited, onward])


def generation_of(pairs: Pairs) -> Generation:
    k, visits, waits = len(pairs.bid), pairs.visits, ~pairs.visits
    visitors = np.count_nonzero(visits)
    history = np.append(pairs.history[waits], pairs.partner_history)
    last = np.append(pairs.last[waits], pairs.partner_last)
    bid = np.append(pairs.bid[waits], np.full(k, np.inf))

    # Similar sellers are listed together, so that a neighbourhood is a few runs.
    cells = np.vstack([pairs.cells[waits, :2], pairs.cells[:, 3:]])
    order = np.lexsort([cells[:, 1], cells[:, 0], np.isinf(bid)])
    history, last, bid = history[order], last[order], bid[order]
    number = visitors + order.argsort()
    buyers = np.empty(k, np.int64)
    buyers[visits], buyers[waits] = np.arange(visitors), number[: k - visitors]

    arrival, deadline, period = _times(pairs.bid[visits], history, bid)
    return Generation(
        buyers=buyers,
        partners=number[k - visitors :],
        visits=visits,
        arrival=arrival,
        deadline=deadline,
        period=period,
        visitors_bid=pairs.bid[visits],
        history=history,
        last=last,
        bid=bid,
    )


def _joined_to_the_next(history: Floats, last: Floats, bid: Floats) -> Bools:
    """Return the adjacency matrix between the sellers of one generation (rows) and those of the next (columns).

    Two sellers are joined if the later should buy from the earlier on arrival, and neither will buy from the other at
    its deadline beyond the other's last price.
    """
    own_last, own_bid = last[:, None], bid[:, None]
    earlier_stays = np.isinf(own_bid) & (own_last >= bid)
    does_no_harm = (own_last == 1) | (last >= np.minimum(own_bid, 1)) | earlier_stays
    return (history >= 1 - own_last) & does_no_harm


def _times(visits: Floats, history: Floats, bid: Floats) -> tuple[Floats, Floats, int]:
    """Return the arrivals, the deadlines, and the length of a period, in which no two events have the same time.

    In one period the price of one generation rises from 0 to 1. Its visitors come, the next generation arrives
    at 1 − history, and the patients of the generation before leave. At equal prices they do so in that order.
    """
    prices = np.concatenate([visits, 1 - history, np.minimum(bid, 2)])
    moment = prices.argsort(kind="stable").argsort().astype(float)
    visit, arrival, deadline = np.split(moment, [len(visits), len(visits) + len(history)])
    period = len(prices)
    deadline += period * np.where(np.isinf(bid), 2, 1)
    return np.append(visit, arrival - period), np.append(visit, deadline), period
