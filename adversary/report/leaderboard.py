"""The best results in a store, beside the published ones and the shipped records."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace

from adversary.common.rounding import down, up
from adversary.formats.attack import parse_attack
from adversary.formats.documents import read_document
from adversary.loading.algorithms import ANY
from adversary.records.published import (
    KNOWN_GUARANTEES,
    PUBLISHED_ATTACKS,
    PUBLISHED_BOUND,
    PUBLISHED_GUARANTEES,
    TIGHT,
)
from adversary.records.shipped import fingerprint, optimized_pricing, record_bound, record_files
from adversary.report.exports import FORMATS
from adversary.tracking.context import Tracking
from adversary.tracking.store import METRICS, StoredRun
from algorithms.errors import InputError, unknown_name
from algorithms.pricing import PRICED_ALGORITHMS
from algorithms.registry import ALGORITHMS

PARTS = {
    "guarantee": "Guarantees: the algorithm gets at least this on every instance",
    "attack": "Attacks: the algorithm gets only this on one instance",
    "bound": "Bounds: no algorithm gets more than this on every instance",
    "blind bound": "Blind bounds: for algorithms that ignore an edge until a deadline",
}
BEATS = "beats the record"
NOISE = 1e-9


@dataclass(frozen=True)
class Row:
    """One run. A randomized algorithm's `value` is a mean, give or take `margin`."""

    claim: str
    algorithm: str
    pricing: str
    value: float
    margin: float
    name: str
    source: str
    run_id: str
    beats_record: bool


@dataclass(frozen=True)
class Standing:
    """One contest. For an attack, the ratio lies in [`guarantee`, the lowest of `record` and the runs]."""

    claim: str
    algorithm: str
    pricing: str = ""
    published: float | None = None
    record: float | None = None
    guarantee: float | None = None
    margin: float = 0.0
    runs: tuple[Row, ...] = ()

    @property
    def best(self) -> float | None:
        """Of the record and the runs. An estimate counts by the far end of its interval."""
        values = [row.value + row.margin for row in self.runs[:1]]
        values += [] if self.record is None else [self.record + self.margin]
        return (max if self.claim == "guarantee" else min)(values, default=None)

    def show(self, value: float | None) -> str:
        return "" if value is None else down(value) if self.claim == "guarantee" else up(value)

    @property
    def interval(self) -> str:
        if self.claim != "attack":
            return ""
        return f"[{'?' if self.guarantee is None else down(self.guarantee)}, {self.show(self.best)}]"


@dataclass(frozen=True)
class Leaderboard:
    """`rows` are the store's best runs. `standings` group them, and exist even for an empty store."""

    rows: tuple[Row, ...]
    standings: tuple[Standing, ...]

    def table(self, claim: str) -> list[list[str]]:
        """One part as text, under a header."""
        lines = [["algorithm", "pricing", "published", "record", "store", "interval", "run", "source", "mark"]]
        for standing in (standing for standing in self.standings if standing.claim == claim):
            for place, row in enumerate(standing.runs or [None]):
                known = ["", "", ""]
                if place == 0:
                    known = [
                        _published(standing),
                        _with_margin(standing, standing.record, standing.margin),
                        standing.interval,
                    ]
                found = ["", "", "", ""]
                if row:
                    found = [
                        _with_margin(standing, row.value, row.margin),
                        row.name,
                        row.source,
                        BEATS * row.beats_record,
                    ]
                pricing = row.pricing if row else standing.pricing
                lines.append([standing.algorithm, pricing, *known[:2], found[0], known[2], *found[1:]])
        return lines

    def parts(self) -> Iterator[tuple[str, list[list[str]]]]:
        """Each part's title and table, without the columns that are empty."""
        for claim, title in PARTS.items():
            if columns := [column for column in zip(*self.table(claim), strict=True) if any(column[1:])]:
                yield title, [list(line) for line in zip(*columns, strict=True)]

    def export(self, kind: str) -> str:
        """As "csv", "markdown" or "latex"."""
        if kind not in FORMATS:
            raise unknown_name("format", kind, FORMATS)
        if kind == "csv":
            body = ([claim, *line] for claim in PARTS for line in self.table(claim)[1:])
            return FORMATS[kind]([["claim", *self.table("")[0]], *body])
        heading = "## {}\n\n" if kind == "markdown" else "\\paragraph{{{}}}\\mbox{{}}\n\n"
        return "\n".join(heading.format(title) + FORMATS[kind](table) for title, table in self.parts())


def _published(standing: Standing) -> str:
    return "" if standing.published is None else standing.show(standing.published).rstrip("0")


def _with_margin(standing: Standing, value: float | None, margin: float) -> str:
    return standing.show(value) + (f" ± {up(margin, 4)}" if margin else "")


def read_leaderboard(
    *,
    claim: str | None = None,
    algorithm: str | None = None,
    pricing: str | None = None,
    source: str | None = None,
    top: int = 3,
    tracking: Tracking | None = None,
) -> Leaderboard:
    """The `top` runs of each contest. The other arguments filter by exact name."""
    tracking = tracking or Tracking()
    if claim not in (None, *METRICS):
        raise unknown_name("claim", claim, METRICS)
    if top < 1:
        raise InputError(f"--top must be at least 1, not {top}.")
    stored = tracking.tracker.results() if tracking.location.exists else []
    known = dict.fromkeys([*ALGORITHMS, ANY, *(run.algorithm for run in stored)])
    if algorithm not in (None, *known):
        raise unknown_name("algorithm", algorithm, known)
    contests: dict[tuple[str, str, str], list[StoredRun]] = defaultdict(list)
    proved: dict[tuple[str, str], list[float]] = defaultdict(list)
    for run in stored:
        if (floor := run.value if run.claim == "guarantee" else run.metrics.get("at_least")) is not None:
            proved[run.algorithm, run.variant].append(floor)
        if source in (None, run.source) and pricing in (None, run.pricing):
            contests[run.claim, run.algorithm, run.variant if run.claim == "attack" else ""].append(run)

    standings = _shipped()
    for key, runs in contests.items():
        standing = standings.get(key) or Standing(
            key[0], key[1], runs[0].pricing, TIGHT if key[0] == "blind bound" else None
        )
        if standing.guarantee is None and standing.claim == "attack":
            standing = replace(standing, guarantee=max(proved[key[1:]], default=None))
        runs.sort(key=lambda run: (_badness(run.claim, run.value, run.metrics.get("margin", 0)), run.started))
        standings[key] = replace(standing, runs=tuple(_row(run, standing) for run in runs[:top]))
    shown = [
        standing
        for standing in sorted(
            standings.values(), key=lambda s: (list(PARTS).index(s.claim), list(known).index(s.algorithm))
        )
        if claim in (None, standing.claim)
        and algorithm in (None, standing.algorithm)
        and (standing.runs or (source is None and pricing in (None, standing.pricing)))
    ]
    return Leaderboard(tuple(row for standing in shown for row in standing.runs), tuple(shown))


def _badness(claim: str, value: float, margin: float) -> float:
    """Lower is better. An estimate counts by the far end of its interval."""
    return -value if claim == "guarantee" else value + margin


def _row(run: StoredRun, standing: Standing) -> Row:
    margin, record = run.metrics.get("margin", 0.0), standing.record
    beats = (
        record is not None
        and _badness(run.claim, run.value, margin) < _badness(run.claim, record, -standing.margin) - NOISE
    )
    return Row(run.claim, run.algorithm, run.pricing, run.value, margin, run.name, run.source, run.run_id, beats)


def _shipped() -> dict[tuple[str, str, str], Standing]:
    standings = {("bound", ANY, ""): Standing("bound", ANY, "", PUBLISHED_BOUND, float(record_bound()))}
    for name in ALGORITHMS:
        guarantee = KNOWN_GUARANTEES.get(name)
        if name in PRICED_ALGORITHMS:
            record = float(optimized_pricing(name).guarantee or 0)
            standings["guarantee", name, ""] = Standing(
                "guarantee", name, "optimized", PUBLISHED_GUARANTEES[name], record
            )
            guarantee = guarantee or record
        attack = parse_attack(read_document(record_files()[f"attack-{name}"]))
        head = "attack", name, "optimized" if attack.pricing else "", PUBLISHED_ATTACKS.get(name)
        standings["attack", name, fingerprint(attack.pricing)] = Standing(*head, attack.ratio, guarantee, attack.margin)
    return standings
