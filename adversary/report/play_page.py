"""An explanation as one HTML page, on which the play can be stepped through. The page loads nothing external."""

import base64
import hashlib
from dataclasses import asdict
from html import escape
from pathlib import Path

from jinja2 import Environment

from adversary.explaining import wording
from adversary.explaining.events import Event
from adversary.explaining.explanation import Explanation
from adversary.explaining.set_tree import SetExplanation

MOST_EDGES = 20
MOST_LISTED = 12  # a page has room for more than a terminal


def play_page(result: Explanation) -> str:
    script = Path(__file__).with_name("play.js").read_text("utf-8")
    tables = [(wording.GROUPS_TITLE, wording.group_table(result.groups))] if result.groups else []
    tables.append((wording.edges_title(result), wording.edge_table(result.optimum_edges[:MOST_EDGES])))
    template = Environment(autoescape=True).from_string(Path(__file__).with_name("play.html").read_text("utf-8"))
    return template.render(
        result=result,
        headline=wording.headline(result),
        tables=[(title, [column for column in zip(*rows, strict=True) if any(column[1:])]) for title, rows in tables],
        steps=[asdict(event) | {"lines": _lines(event)} for event in result.events],
        script=script,
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        zip=zip,
    )


def tree_page(result: SetExplanation) -> str:
    title, text, tree = map(escape, (result.source, result.headline, result.tree))
    return f'<!doctype html>\n<meta charset="utf-8">\n<title>{title}</title>\n<p>{text}</p>\n<pre>{tree}</pre>\n'


def _lines(event: Event) -> list[str]:
    """Return the lines that describe an event: a title, and then what happened."""
    if event.until:
        title = f"Events {event.number:,} to {event.until:,}"
        return [title, f"Matched: {wording.figure(event.matched)}", f"Lost: {wording.figure(event.lost)}"]
    lines = [
        f"Event {event.number}: the {event.kind} of {event.vertex}, at level {wording.figure(event.level or 0)}",
        f"It sees: {wording.seen(event, MOST_LISTED) or 'nobody'}",
    ]
    if event.kind == "tick":
        lines = [f"Event {event.number}: the tick at {event.time:.15g}"]
    lines.append(f"It matches: {wording.amounts(event.matches, MOST_LISTED) or 'nothing'}")
    lines += [f"The optimum has: {wording.amounts(event.optimum)}"] * bool(event.optimum)
    return lines + [f"Lost here: {wording.figure(event.lost)}"] * bool(event.lost)
