"""Find the date of a row whose time is only a time of day."""

import re
from collections.abc import Collection
from contextlib import suppress
from dataclasses import replace

import numpy as np
import pyarrow.compute as pc

from adversary.readers.options import Question, ReadOptions
from adversary.readers.tables.columns import Column, words
from adversary.readers.tables.dates import A_DATE
from adversary.readers.tables.table_files import Table
from adversary.readers.tables.time_units import HOUR, in_seconds, unit_in_heading
from algorithms.basics.errors import InputError

NONE = "none"
#: Excel and pandas give a time of day one of these days.
NO_DAY = r"^(1899-12-3[01]|1900-01-01|1970-01-01)[ T]"
PARTS = "year", "month", "day"
ABOUT_A_DAY = {"date", "dt", "weekday", "dow", "datum", "fecha", "data", "tag", "jour", "dia", "yr", *PARTS}
#: A heading that has no other words than these, and than those of the time's heading, is about the row itself.
NEUTRAL = {"of", "number", "no", "trip", "ride", "service", "order", "request", "pickup", "pick", "up", "start"}
LATEST_TIME_OF_DAY = 30 * HOUR


def date_columns(table: Table, time: Column, used: Collection[int], options: ReadOptions) -> list[Column]:
    """Return the columns that hold the date: none, one, or those of a year, a month and a day."""
    given = [options.date_column] if isinstance(options.date_column, str | int) else list(options.date_column or ())
    if given == [NONE]:
        return []
    if not _lacks_a_date(time.only(~time.is_blank()), options, bool(given)):
        if given:
            raise table.file.fault(f'--date-column does not apply, because "{time.heading}" has dates of its own.')
        return []
    if given:
        return table.columns([table.named(heading) for heading in given])
    found = [
        column for index in range(len(table.headings)) if index not in used for column in _may_be_a_date(table, index)
    ]
    dated = [column for column in found if column.matches(A_DATE).mean() > 0.5]
    if options.is_earlier:  # then only a pair such as pickup_date and pickup_time was joined
        pair = [*words(time.heading)[:-1], "date"] * (words(time.heading)[-1:] == ["time"] and not options.time_column)
        return [column for column in found if pair and words(column.heading) == pair]

    def own(columns: list[Column], *names: str) -> list[Column]:
        rests = [set(words(column.heading)) - NEUTRAL - (set(words(time.heading)) - {*names}) for column in columns]
        return [column for column, rest in zip(columns, rests, strict=True) if rest and rest <= {*names}]

    years, months, days = own(found, "year"), own(found, "month"), own(found, "day", "month")
    days = [column for column in days if column not in months]
    if len(whole := own(dated, *ABOUT_A_DAY)) == 1:
        return whole
    if len(years) <= len(months) == len(days) == 1 and days[0].matches(r"^\d").any():
        return [*years, *months, *days]
    # Day numbers in no order may be the days of several months.
    if len(found) == len(days) == 1 and (np.diff(days[0].numbers(may_group=False)) >= 0).all():
        return days
    if varying := [column for column in found if len(column.codes()[1]) > 1]:
        cause = f'{table.file.path}: the times in "{time.heading}" have no date, but another column may hold it.'
        advice = " For a year, a month and a day, repeat the flag in that order." * (len(varying) > len(dated) + 1)
        raise Question(cause + advice, *(table.flag("date", own.index) for own in varying), f"--date-column {NONE}")
    return []


def _lacks_a_date(time: Column, options: ReadOptions, is_given: bool) -> bool:
    if not len(time) or re.match(r"\d\d?:\d\d", time[0]) or (re.match(NO_DAY, time[0]) and time.matches(NO_DAY).all()):
        return bool(len(time))
    unit = options.time_unit or time.tick_unit or unit_in_heading(time.heading)
    if not (unit and re.match(r"[+-]?[\d.,]+([eE].*)?$", time[0])):
        return is_given and not re.search(r"\d:\d", time[0])
    return is_given or bool(np.nanmax(in_seconds(time.numbers(options.decimal_mark), unit)) < LATEST_TIME_OF_DAY)


def _may_be_a_date(table: Table, index: int) -> list[Column]:
    with suppress(InputError):  # such as a column of lists
        is_named = ABOUT_A_DAY & set(words(table.headings[index])) or table.headings[index].lower().endswith("date")
        if len(sample := table.sample(index)) and (is_named or sample.matches(A_DATE).mean() > 0.5):
            return table.columns([index])
    return []


def joined(columns: list[Column]) -> Column:
    """Return the date as one column of text, without any time of day that it has."""
    parts = [pc.replace_substring_regex(own.cells, r"\.0*$|[T\s,]+\d\d?:\d\d.*", "") for own in columns]
    cells = pc.binary_join_element_wise(*["2000"] * (len(parts) == 2), *parts, "-")
    cells = pc.if_else(np.any([own.is_blank() for own in columns], axis=0), "", cells)
    return replace(columns[0], heading=" + ".join(own.heading for own in columns), cells=cells, ticks=None)
