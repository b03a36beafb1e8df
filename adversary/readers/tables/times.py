"""Columns of times as seconds, whether they are plain numbers or dates."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from adversary.readers.options import Question, ReadOptions, UnusedOption
from adversary.readers.tables.columns import Column, as_array
from adversary.readers.tables.date_columns import NO_DAY
from adversary.readers.tables.dates import COMPACT, ORDERS, cut, day_numbers, rolled_over
from adversary.readers.tables.time_units import DAY, in_seconds, unit_in_heading, units_of
from algorithms.basics.arrays import Floats, Ints

NUMBER = re.compile(r"[+−-]?(\d[\d.,．'’\s]*|[.,]\d+)([eE][+-]?\d+)?")
SMALLEST_SHORTENED = 1e8  # a smaller number with an exponent, such as R's 1.2e+06, is exact


class Times(NamedTuple):
    """The `seconds` of each column, their `units` if they are plain numbers, and notes on how they were read."""

    seconds: list[Floats]
    units: Sequence[str | None]
    notes: list[str]


def read_times(
    columns: list[Column],
    date: Column | None,
    options: ReadOptions,
    graph_of: Callable[[list[Floats]], Ints],
    may_have_no_unit: bool = False,
) -> Times:
    """Read the arrivals, and the deadlines if there is a second column. Times of day belong to their row's `date`.

    If the dates fit several orders, `graph_of` says what follows from each, and only a difference is asked about.
    """
    units: Sequence[str | None]
    first, units, notes = columns[0], [None] * len(columns), list[str]()
    if not len(first):
        return Times([np.empty(0) for _ in columns], units, notes)
    is_typed = options.time_unit and all(column.ticks is not None for column in columns)
    if is_typed or are_numbers(first, bool(options.time_unit or may_have_no_unit)):
        numbers = [_plain_times(column, options, may_have_no_unit) for column in columns]
        stated, note = units_of(columns, numbers[0], options, may_have_no_unit)
        clocks, days, units, notes = list(map(in_seconds, numbers, stated)), [date] * len(columns), stated, [note]
    elif options.time_unit:
        raise UnusedOption("time_unit", f"--time-unit does not apply to {first.path.name}, whose times are dates.")
    else:
        with suppress(pa.ArrowInvalid):
            return Times(list(map(_iso, columns)), units, notes)
        clocks, days = _clocks_and_days(columns, date)
    # A deadline without a date of its own that is far before its arrival is on the next day.
    is_next_day = [
        (day is days[0] and bool(date or not units[0])) * (own < clocks[0] - DAY / 2)
        for own, day in zip(clocks, days, strict=True)
    ]
    clocks = [own + DAY * later for own, later in zip(clocks, is_next_day, strict=True)]
    if all(days):
        return Times(_on_their_days(clocks, list(filter(None, days)), options, graph_of, notes), units, notes)
    if not units[0] and (counts := rolled_over(clocks[0])).any():
        notes.append(
            f"The times have no dates, and the days roll over at midnight: they span {counts.max() + 1:.0f} days."
        )
        clocks = [own + DAY * counts for own in clocks]
    return Times(clocks, units, notes)


def are_numbers(column: Column, even_if_like_dates: bool = False) -> bool:
    """Digits such as 202403140859 are dates. Epoch times from 1976 look alike, but not most of them."""
    if not NUMBER.fullmatch(column[0]) or re.match(r"\d\d?\.\d\d?\.", column[0]):
        return False
    is_stated = even_if_like_dates or column.tick_unit or unit_in_heading(column.heading)
    return bool(is_stated or not re.match(COMPACT, column[0]) or column.matches(COMPACT).mean() <= 0.5)


def _plain_times(column: Column, options: ReadOptions, may_be_short: bool) -> Floats:
    values = column.numbers(options.decimal_mark) if column.ticks is None else column.ticks
    column.refuse(~np.isfinite(values), "is not a finite number")
    if column.separator and not may_be_short:  # Parquet holds the number itself
        shortened = column.matches(r"^\d[.,]\d{1,6}[eE]\+?\d+$") & (values >= SMALLEST_SHORTENED)
        column.refuse(shortened, "has lost digits, as when a spreadsheet shortens a number")
    return values


def _iso(column: Column) -> Floats:
    """Arrow reads the commonest form by itself, many times as fast: with a real date, a time of day and no zone."""
    is_iso = re.fullmatch(r"\d{4}-\d\d-\d\d[T ][\d:.]+", column[0]) and not re.match(NO_DAY, column[0])
    if not is_iso or pc.min(pc.utf8_length(column.cells)).as_py() < len("2024-01-01 10:00"):
        raise pa.ArrowInvalid
    seconds, microseconds = np.divmod(as_array(column.cells.cast(pa.timestamp("us")).cast(pa.int64())), 10**6)
    return seconds + microseconds / 1e6


def _clocks_and_days(columns: list[Column], date: Column | None) -> tuple[list[Floats], list[Column | None]]:
    moments, days = list(map(cut, columns)), list[Column | None]()
    for column, own in zip(columns, moments, strict=True):
        is_other = as_array(pc.not_equal(own.zones.cells, moments[0].zones[0]))
        column.refuse(is_other, "has another time zone than the first time, and the offset between them is not known")
        has_none = own.days.is_blank().all() or (re.match(NO_DAY, column[0]) and column.matches(NO_DAY).all())
        days.append((days[0] if days else date) if has_none else own.days)
    columns[-1].refuse(np.full(1, bool(days[-1]) > bool(days[0])), "has a date, but the arrival has none")
    return [own.clock for own in moments], days


def _on_their_days(
    clocks: list[Floats],
    days: list[Column],
    options: ReadOptions,
    graph_of: Callable[[list[Floats]], Ints],
    notes: list[str],
) -> list[Floats]:
    """Take the order in which the log's days follow one another. Failing that, ask, unless it makes no difference."""
    counts = {
        order: [day_numbers(own, order) for own in days] for order in ([options.dates] if options.dates else ORDERS)
    }
    fitting: dict[str, list[Floats]] = {}
    for order, own in counts.items():
        if np.isfinite(own).all() and not any(np.array_equal(own, other) for other in fitting.values()):
            fitting[order] = own
    if not fitting:
        faulty = max((np.isnan(own).T for own in counts.values()), key=lambda own: own.argmax())  # it held out longest
        row, place = np.argwhere(faulty)[0]
        raise days[place].fault(row, "is not a date" + f" when read {options.dates}" * bool(options.dates))
    orders = sorted(fitting, key=lambda order: np.ptp(fitting[order][0]))
    following = [order for order in orders if (np.diff(np.unique(fitting[order][0])) == 1).all()]
    orders = [own for own in orders if own != "year-first"][:1] or orders if options.is_earlier else following or orders
    best, *others = ([DAY * day + own for day, own in zip(fitting[order], clocks, strict=True)] for order in orders)
    # Readings that differ by a constant give the same graph, which spares a log of one day the comparison.
    others = [other for other in others if np.ptp(np.subtract(other, best)) > 1e-3]
    if not all(np.array_equal(graph_of(best), graph_of(other)) for other in others):
        cause = f'{days[0].path}: dates such as "{days[0][0]}" fit several orders, which give different graphs.'
        raise Question(cause, *(f"--dates {order}" for order in orders))
    if len(fitting) > 1:
        reason = "in which its days follow one another" if len(orders) == 1 else "and the others give the same graph"
        notes.append(f"The dates fit several orders. They are read {orders[0]}, {reason}.")
    return best
