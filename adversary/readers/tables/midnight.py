"""Times of day that come without dates: where one day ends and the next begins."""

import numpy as np

from algorithms.basics.arrays import Floats

HOUR, DAY = 3600, 86400
ROLLED_OVER = "The times have no dates and pass midnight, so the day is taken to roll over"
ONE_DAY = "The times have no dates, so all are taken to lie in one day. If they pass midnight, add the dates."


def on_their_days(times: list[Floats]) -> tuple[list[Floats], list[str]]:
    """The columns in seconds from the first midnight, and a note. A later column is a row's deadline."""
    if max(column.max() for column in times) > DAY:  # a timetable counts on, as in 25:30
        return times, []
    days = _days(starts := times[0])
    # A deadline that is far before its arrival is on the next day.
    moved = [column + DAY * (days + (column < starts - DAY / 2)) for column in times]
    if len(later := np.flatnonzero(np.any(np.array(moved) != np.array(times), axis=0))):
        return moved, [f"{ROLLED_OVER}: {len(later):,} of {len(starts):,} rows reach into a later day."]
    return times, [ONE_DAY] if starts.min() < HOUR and starts.max() > DAY - HOUR else []


def _days(clock: Floats) -> Floats:
    """The day of each row, from 0: by the order of the rows if they have one, and else by a long pause in the times."""
    forward = np.append(0, np.cumsum(np.diff(clock) < -DAY / 2))
    nearest = np.rint((np.unwrap(clock, period=DAY) - clock) / DAY)
    for days, direction in ((np.zeros(len(clock)), 1), (nearest, 1), (forward, 1), (nearest, -1)):
        if (direction * np.diff(clock + DAY * days) > -HOUR).all():  # rows are often a little out of order
            return days - days.min()
    pauses = np.diff(ordered := np.sort(clock))
    return (clock <= ordered[pauses.argmax()]) * float(pauses.max() > DAY / 2)
