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
    """How a table of trips or a graph file is read. Each field is the command-line flag of the same name.

    An amount is text with a unit, such as "5m" or "1km", or else a number of seconds or metres. A column is named by
    its heading, or by its position counted from 1.

    Attributes:
        wait: How long each request waits.
        radius: The largest distance between the pickups of two trips that can be pooled.
        dropoff_radius: The largest distance between the drop-offs of two trips that can be pooled.
        dates: How to read a date such as 01/02/2024: "day-first", "month-first" or "year-first".
        time_column: The column with the pickup time.
        lat_column: The column with the pickup latitude.
        lon_column: The column with the pickup longitude.
        dropoff_lat_column: The column with the drop-off latitude.
        dropoff_lon_column: The column with the drop-off longitude.
        deadline_column: The column with each request's deadline, in place of `wait`.
        side_column: The column with the side of a two-sided market, such as driver or rider.
        vertices: For a graph, a table with the columns id, arrival and deadline.
        shuffle: For a graph without times, whether the vertices arrive in a random order.
        zone_column: The column with the pickup zone or node. Trips from the same zone can be pooled.
        dropoff_zone_column: The column with the drop-off zone, which must then be the same too.
        source_column: The column with one end of each edge.
        target_column: The column with the other end of each edge.
        two_sided: Whether the ids in those two columns name different vertices, even where they are equal.
        mutual: Whether an edge needs an arc in both directions.
        time_unit: The unit of times that are plain numbers: "ns", "us", "ms", "s", "min", "h" or "d".
        weight: With "distance-saved", a pair of trips is worth the kilometres that sharing a car saves.
        weight_column: The column or the attribute with the weights of the edges.
        no_weights: Whether to ignore the weights that the file declares.
        date_column: The column with the date that belongs to a time of day, or the three columns with the year, the
            month and the day, or "none".
        decimal_mark: How to read 1,250 in times and weights: "point" or "comma".
        ids: Whether ids such as Bob and bob are two vertices ("exact") or one ("loose").

    Raises:
        InputError: A field that takes one of a few words has another value.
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
    """The options of a search that an earlier release stored.

    A resumed search must keep the graph that it began with, so an ambiguous file is read as that release read it.
    """

    is_earlier = True


class Question(InputError):
    """The file can be read in more than one way. Each of the `answers` holds options that would choose one way."""

    def __init__(self, cause: str, *answers: Answer) -> None:
        super().__init__(cause, *answers)
        self.cause, self.answers = cause, answers

    def __str__(self) -> str:
        between = " " if options.as_flags else ", "
        choices = " | ".join(between.join(options.option(*each) for each in own.items()) for own in self.answers)
        return f"{self.cause} {'Give one of' if self.answers[1:] else 'Give'}: {choices}"


class UnusedOption(InputError):
    """The user gave an `option` that does not apply to the file that is being read."""

    def __init__(self, option: str, message: str) -> None:
        super().__init__(message)
        self.option = option
