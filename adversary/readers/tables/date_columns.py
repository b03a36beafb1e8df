"""Find the date of a row whose time is only a time of day."""

import re
from collections.abc import Collection
from contextlib import suppress
from dataclasses import replace

import numpy as np
import pyarrow.compute as pc

from adversary.readers.options import ReadOptions
from adversary.readers.tables.columns import Column, words
from adversary.readers.tables.dates import A_DATE, NO_DAY
from adversary.readers.tables.table_files import Table, matching
from adversary.readers.tables.time_units import HOUR, in_seconds, unit_in_heading
from algorithms.basics.errors import InputError
from algorithms.basics.options import option

WHOLE_DATE = {"date", "dt", "day", "datum", "fecha", "data", "tag", "jour", "dia"}
ABOUT_A_DAY = WHOLE_DATE | {"year", "yr", "month", "week", "weekday", "dow"}
#: A heading that has no other words than these, and than those of the time's heading, is about the row itself.
NEUTRAL = {"of", "number", "no", "trip", "ride", "service", "order", "request", "pickup", "pick", "up", "start"}
LATEST_TIME_OF_DAY = 30 * HOUR


def date_columns(table: Table, time: Column, used: Collection[int], options: ReadOptions) -> list[Column]:
    """Return the columns that hold the date: none, one, or those of a year, a month and a day."""
    given = [options.date_column] if isinstance(options.date_column, str | int) else list(options.date_column or ())
    if given == ["none"]:
        return []
    if not _lacks_a_date(time, options):
        if given:
            reason = f'"{time.heading}" has dates of its own'
            raise table.file.fault(f"{option('date_column')} does not apply, because {reason}.")
        return []
    if matching(table.headings, "^(am ?pm|meridiem)$") and not (options.is_earlier or time.matches("(?i)[ap]").any()):
        raise table.file.fault(f'AM and PM have a column of their own. Join that column to "{time.heading}".')
    if given:
        return [table.column(table.named(heading)) for heading in given]
    found = [table.column(at) for at in range(len(table.headings)) if at not in used and _may_be_a_date(table, at)]
    if options.is_earlier:  # then only a pair such as pickup_date and pickup_time was joined
        pair = re.sub(r"\btime$", "date", words(time.heading))
        return [own for own in found if words(own.heading) == pair and not options.time_column]

    def called(*names: str) -> list[Column]:
        """Return the columns whose headings have some of these words, and otherwise only neutral ones."""
        neutral = (NEUTRAL | set(words(time.heading).split())) - {*names}
        return [own for own in found if set() < set(words(own.heading).split()) - neutral <= {*names}]

    dated, years, months = [own for own in found if own.mostly_matches(A_DATE)], called("year"), called("month")
    days = [own for own in called("day", "month") if own not in months]
    if len(whole := [own for own in called(*WHOLE_DATE) if own in dated]) == 1:
        return whole
    if len(years) <= len(months) == len(days) == 1 and days[0].matches(r"^\d").any():
        return [*years, *months, *days]
    # Day numbers in no order may be the days of several months.
    if len(found) == len(days) == 1 and (np.diff(days[0].numbers()) >= 0).all():
        return days
    if varying := [table.name_of(own.index) for own in found if len(own.distinct()) > 1]:
        cause = f'the times in "{time.heading}" have no date, but another column may hold it.'
        if len(varying) > len(dated) + 1:
            cause += " For a year, a month and a day, repeat the flag in that order."
        raise table.file.fault(cause, *({"date_column": name} for name in [*varying, "none"]))
    return []


def _lacks_a_date(time: Column, options: ReadOptions) -> bool:
    """Return whether the column holds times of day without a date.

    Plain numbers count as such if they stay within about a day, or if a date column is named.
    """
    first = time[int(time.is_blank().argmin())]
    if re.match(r"\d\d?:\d\d", first) or (re.match(NO_DAY, first) and (time.matches(NO_DAY) | time.is_blank()).all()):
        return True
    if options.date_column:
        return not re.search(r"\d:\d", first)
    unit = options.time_unit or time.tick_unit or unit_in_heading(time.heading)
    if not (unit and re.match(r"[+-]?[\d.,]+([eE].*)?$", first)):
        return False
    return not (in_seconds(time.numbers(options), unit) >= LATEST_TIME_OF_DAY).any()


def _may_be_a_date(table: Table, index: int) -> bool:
    with suppress(InputError):  # such as a column of lists
        name, sample = words(table.headings[index]), table.sample(index)
        is_named = name.endswith("date") or not ABOUT_A_DAY.isdisjoint(name.split())
        return (is_named and len(sample) > 0) or sample.mostly_matches(rf"{A_DATE}|^\d\d?/\d\d?$")
    return False


def joined(columns: list[Column]) -> Column:
    """Return the date as one column of text, without any time of day that it has."""
    parts = [pc.replace_substring_regex(own.cells, r"\.0*$|[T\s,]+\d\d?:\d\d.*", "") for own in columns]
    cells = pc.binary_join_element_wise(*(["2000", *parts] if len(parts) == 2 else parts), "-")  # 2000 is a leap year
    cells = pc.if_else(np.any([own.is_blank() for own in columns], axis=0), "", cells)
    return replace(columns[0], heading=" + ".join(own.heading for own in columns), cells=cells, ticks=None)
