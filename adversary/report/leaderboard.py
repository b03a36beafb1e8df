"""A leaderboard, and its tables."""

from collections.abc import Iterator
from dataclasses import dataclass

from adversary.common.aims import Sought
from adversary.common.display import Shown
from adversary.common.rounding import counted, down, played, up
from adversary.records.published import PAPERS_GUARANTEES
from adversary.report.exports import FORMATS
from adversary.tracking.store import ATTACKS
from algorithms.basics.errors import unknown_name
from search_spaces.rules.wording import in_plain_words

PARTS = {
    "guarantee": "Guarantees: the algorithm gets at least this on every instance within the rules",
    "attack": "Attacks: the algorithm gets only this on one instance",
    "cost": "Costs: the algorithm makes its requests bear this much on one instance",
    "bound": "Bounds: no algorithm gets more than this on every instance",
    "blind bound": "Blind bounds: for algorithms that ignore an edge until a deadline",
}
COLUMNS = (
    "algorithm",
    "pricing",
    "published",
    "record",
    "store",
    "interval",
    "run",
    "source",
    "mark",
    "restrict",
    "version",
    "bound",
)
SIDE_BY_SIDE = "Side by side: the worst attack under each set of rules"
BEATS = "beats the record"


def figure_text(claim: str, value: float, margin: float = 0.0) -> str:
    """Round a result in the safe direction of its claim, and as the command that found it does."""
    rounded = down if claim == "guarantee" else played if claim == "attack" else up
    text = Sought(maximize=claim).number(value) if claim == "cost" else rounded(value)
    return text + (f" ± {up(margin, 4)}" if margin else "")


@dataclass(frozen=True)
class Row:
    """One run on the leaderboard. For a randomized algorithm, `value` is a mean and `margin` is its margin of error."""

    claim: str
    algorithm: str
    pricing: str
    value: float
    margin: float
    name: str
    source: str
    run_id: str
    beats_record: bool
    restrict: tuple[str, ...] = ()
    #: Whether the run played a real table unchanged, rather than an instance that a search found.
    real_day: bool = False

    @property
    def mark(self) -> str:
        return BEATS if self.beats_record else "a real day" if self.real_day else ""


@dataclass(frozen=True)
class Standing:
    """The results of one contest on the leaderboard.

    For attacks, the algorithm's competitive ratio lies between `guarantee` and the lowest of `record` and the runs.
    """

    claim: str
    algorithm: str
    pricing: str = ""
    published: float | None = None
    record: float | None = None
    guarantee: float | None = None
    margin: float = 0.0
    runs: tuple[Row, ...] = ()
    #: The number of weaker runs that are not shown.
    more: int = 0
    #: The rules of its runs: the restrictions, then "max-weight=R" and "optimum=integral" if they apply.
    restrict: tuple[str, ...] = ()
    #: For a user's algorithm, the version of its code, counted from 1 in the order of the versions' first runs.
    version: int | None = None
    #: The same rules in words.
    rules: str = in_plain_words(())
    #: For attacks, the best shipped bound that covers this algorithm under these rules.
    bound: float | None = None

    @property
    def title(self) -> str:
        """Return the algorithm's name with its version or its pricing, without the rules."""
        if self.version:
            return f"{self.algorithm}, version {self.version}"
        is_named = self.claim in ATTACKS and self.pricing not in ("", "optimized")
        return f"{self.algorithm}, {self.pricing}" if is_named else self.algorithm

    @property
    def best(self) -> float | None:
        """Return the best value among the record and the runs. An estimate counts as the weaker end of its interval."""
        if self.claim == "cost":
            return next((row.value - row.margin for row in self.runs), None)
        values = [row.value + row.margin for row in self.runs[:1]]
        values += [] if self.record is None else [self.record + self.margin]
        return (max if self.claim == "guarantee" else min)(values, default=None)

    @property
    def best_text(self) -> str:
        """Return the best value as text, with its margin if it is the estimate from a run."""
        far = -1 if self.claim == "cost" else 1
        runs = (self.show(own.value, own.margin) for own in self.runs[:1] if own.value + far * own.margin == self.best)
        return next(runs, self.show(self.best))

    def show(self, value: float | None, margin: float = 0.0) -> str:
        return "" if value is None else figure_text(self.claim, value, margin)

    @property
    def published_text(self) -> str:
        best = self.show(self.published).rstrip("0")
        if (
            best
            and self.claim == "guarantee"
            and not self.restrict
            and PAPERS_GUARANTEES.get(self.algorithm) != self.published
        ):
            return f"{best} (the paper: {PAPERS_GUARANTEES[self.algorithm]})"
        return best

    @property
    def interval(self) -> str:
        if self.claim != "attack":
            return ""
        return f"[{'?' if self.guarantee is None else down(self.guarantee)}, {self.show(self.best)}]"


@dataclass(frozen=True)
class Leaderboard(Shown):
    """The leaderboard. `rows` are the store's best runs, and `standings` group them by contest.

    The standings of the shipped records exist even for an empty store.
    """

    rows: tuple[Row, ...]
    standings: tuple[Standing, ...]

    def table(self, claim: str) -> list[list[str]]:
        """Return the table for one kind of claim as rows of text, with the headings in the first row."""
        lines = [list(COLUMNS)]
        for standing in self.standings:
            if standing.claim == claim:
                lines += [[cells.get(column, "") for column in COLUMNS] for cells in _lines(standing)]
        return lines

    def side_by_side(self) -> list[list[str]]:
        """Return a table of the worst attacks, with a column for each set of rules, or [] if there are fewer than two.

        It has a row for each algorithm that has been attacked under rules other than the usual ones.
        """
        attacks = [standing for standing in self.standings if standing.claim == "attack"]
        attacks = [own for own in attacks if own.record is not None or not all(row.real_day for row in own.runs)]
        titles = dict.fromkeys(standing.title for standing in attacks if standing.restrict)
        cells = {(own.title, own.rules): own.best_text for own in attacks if own.title in titles}
        columns = list(dict.fromkeys(rules for _, rules in cells))
        rows = [[title, *(cells.get((title, rules), "") for rules in columns)] for title in titles]
        return [["algorithm", *columns], *rows] if len(columns) > 1 else []

    def parts(self) -> Iterator[tuple[str, list[list[str]]]]:
        """Yield the title and the table of each part of the leaderboard, without the columns that are empty."""
        for claim, title in PARTS.items():
            if columns := [column for column in zip(*self.table(claim), strict=True) if any(column[1:])]:
                yield title, [list(line) for line in zip(*columns, strict=True)]
            if claim == "attack" and (compared := self.side_by_side()):
                yield SIDE_BY_SIDE, compared

    def export(self, kind: str) -> str:
        """Return the leaderboard as text in the format "csv", "markdown" or "latex"."""
        if kind not in FORMATS:
            raise unknown_name("format", kind, FORMATS)
        if kind == "csv":
            body = ([claim, *line] for claim in PARTS for line in self.table(claim)[1:])
            return FORMATS[kind]([["claim", *COLUMNS], *body])
        heading = "## {}\n\n" if kind == "markdown" else "\\paragraph{{{}}}\\mbox{{}}\n\n"
        return "\n".join(heading.format(title) + FORMATS[kind](table) for title, table in self.parts())


def _lines(standing: Standing) -> list[dict[str, str]]:
    """Return the cells of a table row for each run of the contest.

    Facts about the whole contest go in the first row.
    """
    lines = [
        {
            "algorithm": standing.algorithm,
            "pricing": row.pricing,
            "store": standing.show(row.value, row.margin),
            "run": row.name,
            "source": row.source,
            "mark": row.mark,
            "restrict": ", ".join(row.restrict),
            "version": str(standing.version or ""),
        }
        for row in standing.runs
    ]
    if standing.more:
        more = f"{counted(standing.more, 'weaker run')} not shown"
        lines[-1]["mark"] = "; ".join(filter(None, [lines[-1]["mark"], more]))
    lines = lines or [
        {"algorithm": standing.algorithm, "pricing": standing.pricing, "restrict": ", ".join(standing.restrict)}
    ]
    lines[0] |= {
        "published": standing.published_text,
        "record": standing.show(standing.record, standing.margin),
        "interval": standing.interval,
        "bound": "" if standing.bound is None else up(standing.bound),
    }
    return lines
