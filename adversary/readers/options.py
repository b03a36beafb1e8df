"""How a trip table or a graph file is to be read."""

from dataclasses import dataclass
from pathlib import Path

from algorithms.basics.errors import InputError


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


class UnusedOption(InputError):
    """This `option` means nothing for the file at hand."""

    def __init__(self, option: str, message: str) -> None:
        super().__init__(message)
        self.option = option
