"""How a result shows itself in a notebook."""

from dataclasses import fields, is_dataclass
from html import escape
from typing import Any

from adversary.common.rounding import down, played

#: Figures that are safe when rounded down. All others are attacks, bounds or margins, and are rounded up.
LOWER_ENDS = "guarantee", "lower", "at_least"
LONGEST = 200  # characters of a value, such as a curve's points
MOST_ROWS = 50


class Shown:
    """A dataclass that a notebook shows as a table of its fields."""

    def _repr_html_(self) -> str:
        return f"<p><b>{type(self).__name__}</b></p>{_html('', self, False)}"


def _filled(record: Any) -> dict[str, Any]:
    values = {field.name: getattr(record, field.name) for field in fields(record) if field.repr}
    return {name: value for name, value in values.items() if value not in (None, "", (), {}, [])}


def _html(name: str, value: Any, is_lower_end: bool) -> str:
    if is_dataclass(value):
        is_guarantee = getattr(value, "claim", "") == "guarantee"
        rows = (f"<tr><th>{key}</th>{_cell(key, own, is_guarantee)}</tr>" for key, own in _filled(value).items())
        return f"<table>{''.join(rows)}</table>"
    if isinstance(value, tuple | list) and value and is_dataclass(value[0]):
        return _table(list(value))
    if name in ("timeline", "tree"):
        return f"<pre>{escape(value)}</pre>"
    if name == "interval" and value:
        return f"[{down(value[0])}, {played(value[1])}]"
    if isinstance(value, float) and abs(value) < 1e12:
        return down(value) if name in LOWER_ENDS or (is_lower_end and name == "value") else played(value)
    if isinstance(value, tuple):
        return "<br>".join(escape(str(item)) for item in value)
    text = ", ".join(f"{key}={own}" for key, own in value.items()) if isinstance(value, dict) else str(value)
    return escape(text[:LONGEST]) + "…" * (len(text) > LONGEST)


def _cell(name: str, value: Any, is_guarantee: bool) -> str:
    return f'<td style="text-align: left">{_html(name, value, is_guarantee)}</td>'


def _table(records: list[Any]) -> str:
    rows = [_filled(record) for record in records[:MOST_ROWS]]
    names = list(dict.fromkeys(name for row in rows for name in row))
    lines = ["".join(f"<th>{name}</th>" for name in names)]
    lines += ["".join(_cell(n, row.get(n, ""), row.get("claim") == "guarantee") for n in names) for row in rows]
    more = f"<p>and {len(records) - MOST_ROWS:,} more</p>" if len(records) > MOST_ROWS else ""
    return "<table>" + "".join(f"<tr>{line}</tr>" for line in lines) + "</table>" + more
