"""How a trip table or a graph file is to be read."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import ClassVar

from algorithms.basics import options
from algorithms.basics.errors import InputError, unknown_name

CHOICES = {
    "dates": ("day-first", "month-first", "year-first"),
    "time_unit": ("ns", "us", "ms", "s", "min", "h", "d"),
    "decimal_mark": ("point", "comma"),
    "ids": ("exact", "loose"),
    "weight": ("distance-saved",),
}
#: Fields of `ReadOptions`, with their values.
Answer = Mapping[str, str | bool]


@dataclass(frozen=True, kw_only=True)
class ReadOptions:
    """Each field is the flag of the same name. Amounts are text with a unit, or else seconds and metres.

    A column is named by its heading, or by its place from 1.
    """

    wait: str | float | None = None
    radius: str | float | None = None
    dropoff_radius: str | float | None = None
    dates: str | None = None
    time_column: str | None = None
    lat_column: str | None = None
    lon_column: str | None = None
    dropoff_lat_column: str | None = None
    dropoff_lon_column: str | None = None
    deadline_column: str | None = None
    side_column: str | None = None
    vertices: str | Path | None = None
    shuffle: bool = False
    zone_column: str | None = None
    dropoff_zone_column: str | None = None
    source_column: str | None = None
    target_column: str | None = None
    two_sided: bool = False
    mutual: bool = False
    time_unit: str | None = None
    weight: str | None = None
    weight_column: str | None = None
    no_weights: bool = False
    #: One column, or those of the year, the month and the day, or "none".
    date_column: str | Sequence[str] | None = None
    decimal_mark: str | None = None
    ids: str | None = None

    #: Whether the options belong to a search that a release up to 0.4.0 stored. See `EarlierOptions`.
    is_earlier: ClassVar[bool] = False

    def __post_init__(self) -> None:
        for name, known in CHOICES.items():
            if getattr(self, name) not in (None, *known):
                raise unknown_name(options.option(name), getattr(self, name), known)


class EarlierOptions(ReadOptions):
    """A stored search must go on with the graph that it began with, so here each question gets the old answer."""

    is_earlier = True


class Question(InputError):
    """The file does not settle how it is to be read. Each of the `answers` holds options that would settle it."""

    def __init__(self, cause: str, *answers: Answer) -> None:
        super().__init__(cause, *answers)
        self.cause, self.answers = cause, answers

    def __str__(self) -> str:
        between = " " if options.as_flags else ", "
        choices = " | ".join(between.join(options.option(*each) for each in own.items()) for own in self.answers)
        return f"{self.cause} {'Give one of' if self.answers[1:] else 'Give'}: {choices}"


class UnusedOption(InputError):
    """This `option` means nothing for the file at hand."""

    def __init__(self, option: str, message: str) -> None:
        super().__init__(message)
        self.option = option
