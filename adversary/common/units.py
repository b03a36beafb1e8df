"""Durations and distances as people write them."""

import re

from algorithms.basics.errors import InputError

SECONDS = {"ms": 0.001, "s sec secs second seconds": 1, "m min mins minute minutes": 60}
SECONDS |= {"h hr hrs hour hours": 3600, "d day days": 86400}
METRES: dict[str, float] = {"m metre metres meter meters": 1, "km kilometre kilometres kilometer kilometers": 1000}
METRES |= {"mi mile miles": 1609.344, "ft foot feet": 0.3048, "yd yard yards": 0.9144}
TERM = r"\s*(\d+(?:[.,]\d*)?|\.\d+)\s*([a-z]*)\s*"


def parse_duration(value: str | float, name: str, bare_is_seconds: bool = False) -> float:
    """Return the duration in seconds. `name` is what an error calls it.

    >>> parse_duration("1h 30m", "wait"), parse_duration("0:05:00", "wait")
    (5400.0, 300.0)
    """
    text = re.sub(r"^(\d+):(\d\d):(\d\d)$", r"\1h\2m\3s", value) if isinstance(value, str) else value
    return _parse(text, SECONDS | ({" ": 1} if bare_is_seconds else {}), name, "90s, 5m or 1h30m")


def parse_distance(value: str | float, name: str) -> float:
    """Return the distance in metres. `name` is what an error calls it."""
    return _parse(value, METRES, name, "500m, 1km or 0.5mi")


def _parse(value: str | float, units: dict[str, float], name: str, examples: str) -> float:
    refusal = InputError(f'{name} takes an amount with its unit, such as {examples}, not "{value}".')
    if not isinstance(value, str):
        if not 0 <= value < 1e15:
            raise refusal
        return float(value)
    factors = {unit: factor for spellings, factor in units.items() for unit in spellings.split(" ")}
    terms = re.findall(TERM, value.lower())
    unread, grouped = re.sub(TERM, "", value.lower()), re.search(r"[1-9]\d*,\d{3}(?!\d)", value)
    if unread or grouped or not terms or len(value) > 30:  # "1,500m" could be one and a half
        raise refusal
    if any(unit not in factors and amount != "0" for amount, unit in terms) or not all(u for _, u in terms[1:]):
        raise refusal
    return sum(float(amount.replace(",", ".")) * factors.get(unit, 0) for amount, unit in terms)
