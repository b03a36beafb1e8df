"""From what a graph file has for an edge to its weight."""

import math
import re
from collections.abc import Mapping
from typing import Any

from adversary.readers.data_file import DataFile
from adversary.readers.tables.values import MISSING
from algorithms.basics.errors import InputError
from algorithms.model.weights import HEAVIEST, NO_WEIGHT


def weight_in(cell: object) -> float:
    """A number, or text with a decimal point or comma. The InputError of a bad one lacks its place.

    >>> weight_in("2,5"), weight_in(3), weight_in("1e-3")
    (2.5, 3.0, 0.001)
    """
    text = "" if cell is None else str(cell).strip()
    if text.lower() in MISSING:
        raise InputError(f'its weight is missing ("{text}").' if text else "its weight is missing.")
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", text):
        raise InputError(
            f'the comma in the weight "{text}" may group thousands or mark decimals. Write it without one.'
        )
    try:
        weight = float(text.replace(",", ".").replace("−", "-"))
    except ValueError:
        weight = math.nan
    if not 0 <= weight <= HEAVIEST:
        raise InputError(f'"{text[:40]}" {NO_WEIGHT}.')
    return weight


def weight_on_line(file: DataFile, number: int, cell: object) -> float:
    try:
        return weight_in(cell)
    except InputError as error:
        raise InputError(f"{file.path}, {'row' if file.is_parquet else 'line'} {number}: {error}") from None


def attribute(attributes: Mapping[Any, Any], name: str) -> object:
    """By its exact name, or else in any case. None if it is missing."""
    like = (value for key, value in attributes.items() if str(key).casefold() == name.casefold())
    return attributes[name] if name in attributes else next(like, None)


def attribute_in_text(cell: str, name: str) -> str | None:
    """From a dictionary as NetworkX writes it at the end of a line.

    >>> attribute_in_text("{'colour': 'red', 'weight': np.float64(2.5)}", "weight")
    '2.5'
    """
    found = re.search(rf"""(?i)[{{,]\s*["']{re.escape(name)}["']\s*:\s*(?:np\.\w+\()?["']?([^,}})"']*)""", cell)
    return found[1] if found else None
