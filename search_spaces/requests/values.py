"""The values that a search gives to a request's attributes and times. They favour the places where flaws lie."""

from collections.abc import Sequence
from typing import Any

from algorithms.model.requests import Requests, Row
from search_spaces.moves.rng import Rng
from search_spaces.parameters import Choice
from search_spaces.scenario import ARRIVAL, WAIT, LoadedScenario

ROUND_FACTORS = 1, 1, 2, 2.5, 5
TIME_UNITS = 1, 60, 3600, 86400  # a number in the code may be a time in any of these


class Chooser:
    """Draws random values for a request's row, whose columns are called places.

    `rng.numbers` are the numbers in the code of the matcher and of the scenario, which the draws favour.
    """

    def __init__(self, scenario: LoadedScenario, rng: Rng) -> None:
        self.scenario, self.rng, self.columns = scenario, rng, scenario.columns
        self.places = range(len(self.columns))
        #: For each place, the smallest and the largest step that make sense.
        self._steps = [self._range_of_steps(place) for place in self.places]
        self._hints = [self._hints_for(place) for place in self.places]

    def _range_of_steps(self, place: int) -> tuple[float, float]:
        column, least = self.columns[place], 10.0 ** -self.scenario.decimals[place]
        if isinstance(column, Choice):
            return 1, 1
        return least, max(self.scenario.wait.high if place <= WAIT else column.high - column.low, least)

    def _hints_for(self, place: int) -> list[float]:
        if isinstance(column := self.columns[place], Choice):
            return []
        numbers = {number * unit for number in self.rng.numbers for unit in (TIME_UNITS if place <= WAIT else (1,))}
        least, largest = self._steps[place][1] / 1e4, max(abs(column.low), abs(column.high), self._steps[place][1])
        return sorted(each for each in numbers if least <= each <= largest)

    def _sign(self) -> int:
        return 1 if self.rng.random() < 0.5 else -1

    def _nudge(self, place: int) -> float:
        """Return 0, or a step just large enough to land on one side of a boundary."""
        least, most = self._steps[place]
        size = self.rng.one_of((0, 0, least, least, self.rng.spread(least, max(most / 30, least))))
        return self._sign() * size

    def length(self, place: int) -> float:
        """Return a random positive step for this column: of any magnitude, large, round, or a number from the code."""
        rng, (least, most) = self.rng, self._steps[place]
        kind = rng.below(6)
        if kind < 2 and (hints := self._hints[place]):
            return rng.one_of(hints) * rng.one_of((1, 1, 1, 0.5, 2, rng.up_to(30)))
        if kind == 2:
            return rng.one_of(ROUND_FACTORS) * least * 10 ** rng.below(len(str(int(most / least))))
        return most * rng.random() ** 2 if kind == 3 else rng.spread(least, most)

    def fresh(self, place: int) -> Any:
        """Return a random value for this column.

        It is the default, an end of the range, a round number, a number from the code, or any value.
        """
        rng, column = self.rng, self.columns[place]
        if isinstance(column, Choice):
            return rng.one_of(column.options)
        reach = rng.one_of((1, 1, 10, rng.spread(1, 1e4))) * self.scenario.wait.high
        anywhere = column.low + rng.random() * (reach if place == ARRIVAL else column.high - column.low)
        kind = rng.below(10)
        if kind < 3:
            ends = column.low, column.default, anywhere if place == ARRIVAL else column.high
            number = ends[kind] + self._nudge(place)
        elif kind < 5 and (hints := self._hints[place]):
            number = rng.one_of(hints) * (self._sign() if column.low < 0 else 1) + self._nudge(place)
        else:
            number = self._snapped(place, anywhere) if kind < 7 else anywhere
        return self.scenario.clipped(place, number)

    def _snapped(self, place: int, number: float) -> float:
        """Return a multiple of some length near the number, or a value just beside that: the edge of a bucket."""
        width = self.length(place)
        return (number // width + self.rng.below(2)) * width + self._nudge(place)

    def near(self, place: int, value: Any) -> Any:
        """Return the value moved by a random step of any magnitude, or a random option if the column is a choice."""
        if isinstance(self.columns[place], Choice):
            return self.fresh(place)
        if self.rng.random() < 0.2:
            return self.scenario.clipped(place, self._snapped(place, value))
        return self.scenario.clipped(place, value + self._sign() * self.length(place) + self._nudge(place))

    def request(self) -> Row:
        return tuple(self.fresh(place) for place in self.places)

    def some_places(self) -> list[int]:
        """Return a random selection of the attributes' column indices, which may be none, a few or all of them."""
        share = self.rng.one_of((0, 0.25, 0.25, 0.5, 1))
        return [place for place in self.places[WAIT + 1 :] if self.rng.random() < share]

    def beside(self, row: Row, places: Sequence[int], afresh: float = 0.25) -> Row:
        """Return a request whose stay overlaps that of `row`, and whose attributes differ only in `places`."""
        rng, values = self.rng, list(row)
        for place in places:
            values[place] = self.fresh(place) if rng.random() < afresh else self.near(place, values[place])
        values[WAIT] = row[WAIT] if rng.random() < 0.4 else self.fresh(WAIT)
        later = rng.random() < 0.6
        room = row[WAIT] if later else values[WAIT]
        gaps = 0, room * rng.random(), (length := self.length(ARRIVAL) + self._nudge(ARRIVAL)), room - length, room
        gap = gaps[rng.one_of((0, 1, 1, 2, 2, 2, 3, 3, 4))]
        gap = gap if 0 <= gap <= room else room * rng.random()
        values[ARRIVAL] = self.scenario.clipped(ARRIVAL, row[ARRIVAL] + (gap if later else -gap))
        return tuple(values)

    def suit(self, row: Row, others: Sequence[Row]) -> list[bool]:
        """Return for each of the others whether `row` has an edge to it.

        If both arrive together, `row` counts as first.
        """
        rows = [row, *others]
        own, *seen = Requests(self.scenario.names, [each[2:] for each in rows]).arriving_at(each[0] for each in rows)
        places = [at for at, other in enumerate(others) if _overlap(row, other)]
        pairs = [(own, seen[at]) if own.arrival <= seen[at].arrival else (seen[at], own) for at in places]
        weights = self.scenario.weigh([a for a, _ in pairs], [b for _, b in pairs])
        suited = {at for at, weight in zip(places, weights.tolist(), strict=True) if weight}
        return [at in suited for at in range(len(others))]


def _overlap(one: Row, other: Row) -> bool:
    return one[ARRIVAL] <= other[ARRIVAL] + other[WAIT] and other[ARRIVAL] <= one[ARRIVAL] + one[WAIT]
