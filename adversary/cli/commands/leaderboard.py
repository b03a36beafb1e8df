from argparse import ArgumentParser
from itertools import groupby
from pathlib import Path

import adversary
from adversary.cli import results
from adversary.cli.flags import Exported, Keywords, add_rules
from adversary.common.rounding import up
from adversary.common.text import Lines, table, under, wrapped
from adversary.records.published import CREDIT

LONGEST_TITLE = 44  # columns, which leaves room for the figures in 100
MOST_COLUMNS = 5  # of figures beside a title


def add_flags(command: ArgumentParser) -> None:
    add = command.add_argument
    add("--claim", help='show only this kind of claim: guarantee, attack, cost, bound or "blind bound"')
    add("-a", "--algorithm", metavar="NAME", help="show only this algorithm")
    add("--pricing", help="show only this pricing")
    add("--family", metavar="FAMILY", help="show only this family or file")
    add("--top", type=int, default=3, metavar="N", help="how many runs of each contest to show (default: 3)")
    add("--format", choices=("csv", "markdown", "latex"), help="export the leaderboard in this format")
    add("--out", metavar="FILE", help="export the leaderboard to this .csv, .md or .tex file")
    add_rules(command, "show only the contests with exactly these restrictions")


def call(given: Keywords) -> "results.Leaderboard | Exported":
    from adversary.common.files import write_atomically
    from adversary.common.outputs import require_writable
    from adversary.report.exports import SUFFIXES
    from algorithms.basics.errors import InputError

    out = given.pop("out", None)
    kind = given.pop("format", None) or SUFFIXES.get(Path(out or "").suffix.lower(), "")
    if out and not kind:
        raise InputError(f"{out}: give --format, or a name that ends in {', '.join(SUFFIXES)}.")
    require_writable(out)
    board = adversary.read_leaderboard(**given)
    if out:
        write_atomically(Path(out), board.export(kind))
        given["tracking"].progress.note(f"Saved to {out}")
    return Exported(board, board.export(kind)) if kind and not out else board


def summarise(result: "results.Leaderboard") -> Lines:
    from adversary.report.leaderboard import PARTS
    from search_spaces.rules.wording import as_a_phrase

    for claim, title in PARTS.items():
        own = [standing for standing in result.standings if standing.claim == claim]
        for restrict, standings in groupby(own, key=lambda standing: standing.restrict):
            yield from wrapped(f"{title.partition(':')[0]}{under(as_a_phrase(restrict))}" if restrict else title)
            yield from (*_contests(contests := list(standings)), *_bounds(contests), "")
        if claim == "attack":
            yield from _side_by_side(result.side_by_side())
    yield CREDIT
    yield "Records ship with the package. Those beyond the paper are machine-checked, not peer-reviewed."
    if not result.rows:
        yield "No run in the store to show. Start one with: adversary search"


def _bounds(standings: list["results.Standing"]) -> Lines:
    """Yield the bounds for these contests. There are several only if some of the algorithms know the time."""
    bounds = dict.fromkeys(standing.bound for standing in standings)
    for bound in filter(None, bounds):
        titles = ", ".join(standing.title for standing in standings if standing.bound == bound)
        who = "No algorithm" if len(bounds) == 1 else f"No algorithm with the same information as {titles}"
        yield from wrapped(f"{who} can guarantee more than {up(bound)} here.")


def _side_by_side(rows: list[list[str]]) -> Lines:
    """Yield a table of algorithms by rules. The rules are numbered, since their names are too long for headings."""
    from adversary.report.leaderboard import SIDE_BY_SIDE

    if not rows:
        return
    (_, *rules), *lines = rows
    yield SIDE_BY_SIDE
    for number, words in enumerate(rules, 1):
        yield from wrapped(f"({number}) {words}", indent="  ")
    numbered = [["algorithm", *(f"({number})" for number in range(1, len(rules) + 1))], *lines]
    for first in range(1, len(rules) + 1, MOST_COLUMNS):
        yield from table([[_shortened(line[0]), *line[first : first + MOST_COLUMNS]] for line in numbered])
    yield ""


def _shortened(title: str) -> str:
    """Shorten a title from the front, since similar titles differ at the end."""
    return title if len(title) <= LONGEST_TITLE else f"…{title[1 - LONGEST_TITLE :]}"


def _contests(standings: list["results.Standing"]) -> Lines:
    """Yield a line for each contest, with its runs under it. A long name gets a line of its own."""
    rows = [["algorithm", "published", "record", "interval"]]
    for standing in standings:
        title = standing.title if len(standing.title) <= LONGEST_TITLE else "  ..."
        rows.append(
            [title, standing.published_text, standing.show(standing.record, standing.margin), standing.interval]
        )
    heading, *lines = table(rows)
    if standings[0].claim != "cost":  # a cost has no figure in any of these columns
        yield heading
    for standing, line in zip(standings, lines, strict=True):
        if len(standing.title) > LONGEST_TITLE:
            yield from wrapped(standing.title)
        yield line
        for run in standing.runs:
            facts = [fact for fact in (run.pricing * (run.claim == "guarantee"), run.source) if fact not in run.name]
            text = f"{standing.show(run.value, run.margin)}  {', '.join([run.name, *facts])}"
            yield from wrapped(f"{text}: {run.mark}" if run.mark else text, indent="    ")
        if standing.more:
            yield f"    {standing.more:,} more below; see --top"
