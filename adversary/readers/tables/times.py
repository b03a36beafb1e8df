"""Columns of times as seconds, whether they are plain numbers or dates."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from adversary.readers.options import CHOICES, ReadOptions
from adversary.readers.tables.columns import Column
from adversary.readers.tables.dates import COMPACT, NO_DAY, cut, day_number, rolled_over
from adversary.readers.tables.time_units import DAY, in_seconds, unit_in_heading, units_of
from algorithms.basics.arrays import Floats, Ints

NUMBER = r"(?!\d\d?\.\d\d?\.)[+−-]?(\d[\d.,．'’\s]*|[.,]\d+)([eE][+-]?\d+)?"
SMALLEST_SHORTENED = 1e8  # a smaller number with an exponent, such as R's 1.2e+06, is exact
#: From the seconds of each column to an array that is equal for two readings exactly if they give the same graph.
GraphOf = Callable[[Floats], Ints]


class Times(NamedTuple):
    """A row of `seconds` for each column, their `units` if they are plain numbers, and notes on how they were read."""

    seconds: Floats
    units: Sequence[str | None]
    notes: list[str]


def read_times(
    columns: list[Column], date: Column | None, options: ReadOptions, graph_of: GraphOf, needs_unit: bool = True
) -> Times:
    """Read the arrivals, and the deadlines if there is a second column. Times of day belong to their row's `date`."""
    first, days = columns[0], [date] * len(columns)
    is_typed = options.time_unit and all(column.ticks is not None for column in columns)
    if is_typed or _are_numbers(first, bool(options.time_unit or not needs_unit)):
        numbers = [_plain_times(column, options, needs_unit) for column in columns]
        units, note = units_of(columns, numbers[0], options, needs_unit)
        times = Times(np.array(list(map(in_seconds, numbers, units))), units, [note])
        if not date:
            return times
    elif options.time_unit:
        raise first.file.unused("time_unit", "whose times are dates")
    else:
        with suppress(pa.ArrowInvalid):
            return Times(np.array(list(map(_iso, columns))), [None] * len(columns), [])
        clocks, days = _clocks_and_days(columns, date)
        times = Times(clocks, [None] * len(columns), [])
    seconds = times.seconds
    if days[-1] is days[0]:  # a deadline without a date of its own that is far before its arrival is on the next day
        seconds[-1] += DAY * (seconds[-1] < seconds[0] - DAY / 2)
    if days[0]:
        seconds += DAY * _day_counts(seconds, list(filter(None, days)), options, graph_of, times.notes)
    elif (counts := rolled_over(seconds[0])).any():
        span = f"they span {counts.max() + 1:.0f} days"
        times.notes.append(f"The times have no dates, and the days roll over at midnight: {span}.")
        seconds += DAY * counts
    return times


def _are_numbers(column: Column, even_if_like_dates: bool) -> bool:
    """Return whether the column's times are plain numbers rather than dates.

    Digits such as 202403140859 are dates. Some epoch times look the same, so most cells must have that form.
    """
    is_stated = even_if_like_dates or column.tick_unit or unit_in_heading(column.heading)
    are_dates = not is_stated and re.match(COMPACT, column[0]) and column.mostly_matches(COMPACT)
    return bool(re.fullmatch(NUMBER, column[0])) and not are_dates


def _plain_times(column: Column, options: ReadOptions, needs_all_digits: bool) -> Floats:
    values = column.numbers(options) if column.ticks is None else column.ticks
    column.refuse(~np.isfinite(values), "is not a finite number")
    if column.separator and needs_all_digits:  # Parquet holds the number itself
        shortened = column.matches(r"^\d[.,]\d{1,6}[eE]\+?\d+$") & (values >= SMALLEST_SHORTENED)
        column.refuse(shortened, "has lost digits, as when a spreadsheet shortens a number")
    return values


def _iso(column: Column) -> Floats:
    """Return ISO times as seconds, or raise ArrowInvalid unless they have a real date, a time of day and no zone.

    Arrow parses this most common form by itself, many times as fast as the general code.
    """
    is_iso = re.fullmatch(r"\d{4}-\d\d-\d\d[T ][\d:.]+", column[0]) and not re.match(NO_DAY, column[0])
    if not is_iso or pc.min(pc.utf8_length(column.cells)).as_py() < len("2024-01-01 10:00"):
        raise pa.ArrowInvalid
    seconds, microseconds = np.divmod(np.asarray(column.cells.cast(pa.timestamp("us")).cast(pa.int64())), 10**6)
    return seconds + microseconds / 1e6


def _clocks_and_days(columns: list[Column], date: Column | None) -> tuple[Floats, list[Column | None]]:
    """Return each column's times of day, and the column that has its days. A deadline may share the arrival's."""
    days, clocks, zones = zip(*map(cut, columns), strict=True)
    cause = "has another time zone than the first time, and the offset between them is not known"
    for column, own in zip(columns, zones, strict=True):
        column.refuse(own != zones[0][0], cause)
    if days[-1] and not (days[0] or date):
        columns[-1].refuse(~days[-1].is_blank(), "has a date, but the arrival has none")
    return np.array(clocks), [own or days[0] or date for own in days]


def _day_counts(clock: Floats, days: list[Column], options: ReadOptions, graph_of: GraphOf, notes: list[str]) -> Floats:
    """Return the day number of each date, choosing between day-first, month-first and year-first.

    An order in which the days are consecutive is preferred. If several orders remain and give different graphs, an
    error asks the user to choose.
    """
    orders: Sequence[str] = [options.dates] if options.dates else CHOICES["dates"]
    counts = {order: np.array([own.mapped(partial(day_number, order)) for own in days]) for order in orders}
    fitting: dict[bytes, str] = {}  # orders that give the same days count as one
    for order in (order for order in orders if np.isfinite(counts[order]).all()):
        fitting.setdefault(counts[order].tobytes(), order)
    if not fitting:  # the order that fits the most leading rows points to the faulty cell
        longest = max(counts.values(), key=lambda own: np.isnan(own.T).argmax())
        for column, own in zip(days, longest, strict=True):
            column.refuse(np.isnan(own), f"is not a date when read {orders[0]}" if options.dates else "is not a date")
    orders = sorted(fitting.values(), key=lambda order: np.ptp(counts[order][0]))
    if options.is_earlier:  # then the shorter span won
        orders = [order for order in orders if order != "year-first"][:1] or orders
    orders = [order for order in orders if (np.diff(np.unique(counts[order][0])) == 1).all()] or orders
    best = counts[orders[0]]
    # Readings that differ by a constant give the same graph, which spares a log of one day the comparison.
    for other in (counts[order] for order in orders[1:] if np.ptp(counts[order] - best)):
        if not np.array_equal(graph_of(DAY * best + clock), graph_of(DAY * other + clock)):
            cause = f'dates such as "{days[0][0]}" fit several orders, which give different graphs.'
            raise days[0].file.fault(cause, *({"dates": order} for order in orders))
    if len(fitting) > 1:
        reason = "in which its days follow one another" if len(orders) == 1 else "and the others give the same graph"
        notes.append(f"The dates fit several orders. They are read {orders[0]}, {reason}.")
    return best
