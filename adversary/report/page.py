"""The report, which is one HTML page that needs no other file."""

import base64
import tempfile
from collections import defaultdict
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

import numpy as np
from jinja2 import Environment, FileSystemLoader, StrictUndefined
from matplotlib.figure import Figure

from adversary.common.rounding import down, up
from adversary.drawing import plots
from adversary.drawing.plots import Interval
from adversary.formats.attack import Attack, parse_attack
from adversary.formats.documents import read_document
from adversary.loading.algorithms import load_algorithm
from adversary.loading.sources import load_attack
from adversary.records.published import BEST_PUBLISHED_GUARANTEE, CREDIT, PUBLISHED_BOUND
from adversary.records.shipped import fingerprint, optimized_pricing, shipped_attacks
from adversary.report.bars import Bar, ticks
from adversary.report.leaderboard import Leaderboard, figure_text
from adversary.report.matchers import own_matchers
from adversary.report.ranking import label_of, versions_of
from adversary.report.real_days import real_days
from adversary.tracking.context import Tracking
from adversary.tracking.store import ATTACKS, CURVE, FINE_CURVE, StoredRun
from algorithms.builtin.priced import History, WaterFilling
from algorithms.model.costs import MEANINGS
from algorithms.model.scoring import score
from algorithms.prices.pricing import PAPERS_KINDS
from search_spaces.families.h_curve import HCurve, heights
from search_spaces.registry import FAMILIES
from search_spaces.rules.wording import in_plain_words

LATEST_SEARCHES = 6
PANEL = 3.9, 3  # inches; at this size a picture fits a phone without being scaled down much
PICTURED_STAGES = 40  # the levels have settled by then, and all of a record's stages take ten seconds


class _Section(NamedTuple):
    title: str
    text: str
    figure: Figure
    #: How many panels the figure has, one above the other.
    rows: int = 1

    @property
    def picture(self) -> str:
        self.figure.set_size_inches(PANEL[0], PANEL[1] * self.rows)
        return "data:image/svg+xml;base64," + base64.b64encode(plots.image(self.figure, "svg")).decode()


def report_page(board: Leaderboard, runs: list[StoredRun], tracking: Tracking) -> str:
    """Return the report as HTML. The `board` must leave out the plays of real days, which the page shows separately."""
    lower, upper = best_interval(board)
    pictures = [
        _h_curve(*_worst_attack(WaterFilling.name, runs, tracking, HCurve.name)),
        _alpha(),
        _Section(
            "The shipped pricings",
            "What a vertex costs at each level. Under history it also depends on τ, its price just after it arrived.",
            plots.pricings([optimized_pricing(name) for name in PAPERS_KINDS], columns=1),
            rows=2,
        ),
        _levels(_worst_attack(History.name, runs, tracking)[0]),
    ]
    pages = Environment(autoescape=True, loader=FileSystemLoader(Path(__file__).parent), undefined=StrictUndefined)
    return pages.get_template("page.html").render(
        matchers=list(own_matchers(board, runs, tracking)),
        other_days=[day for day in real_days(runs, versions_of(runs)) if not any(row.version for row in day.rows)],
        searches=_searches(runs, tracking),
        interval=f"[{down(lower)}, {up(upper)}]",
        best=[
            Bar(row.label, f"[{down(row.low)}, {up(row.high)}]", row.high, row.low) for row in interval_rows(board)[:2]
        ],
        built_in=_built_in(board),
        pictures=pictures,
        parts=board.parts(),
        ticks=ticks,
        meanings=MEANINGS,
        credit=CREDIT,
    )


def best_interval(board: Leaderboard) -> tuple[float, float]:
    def bests(claim: str) -> list[float]:
        return [s.best for s in board.standings if s.claim == claim and s.best is not None and not s.restrict]

    return max(bests("guarantee")), min(bests("bound"))


def interval_rows(board: Leaderboard) -> list[Interval]:
    """Return the published interval and our own for the best possible ratio, and then the algorithms' intervals.

    Only algorithms that have a guarantee under the usual rules are included.
    """
    rows = [Interval("best possible, published", BEST_PUBLISHED_GUARANTEE, PUBLISHED_BOUND, plots.GREY)]
    rows.append(Interval("best possible, ours", *best_interval(board)))
    return rows + [
        Interval(s.title, s.guarantee, s.best) for s in board.standings if s.guarantee and s.best and not s.restrict
    ]


def _built_in(board: Leaderboard) -> dict[str, list[Bar]]:
    """Return the bars of the built-in algorithms by chart title, with one chart for each set of rules.

    The shipped pricings get a chart of their own, because their intervals are by far the narrowest.
    """
    charts = defaultdict(list)
    for own in board.standings:
        if own.claim == "attack" and own.best is not None and not own.version:
            is_shipped = own.algorithm in PAPERS_KINDS and own.record and not own.restrict
            title = "With the shipped pricings" if is_shipped else f"Rules: {own.rules}"
            text = own.interval if own.guarantee else f"at most {own.show(own.best)}"
            charts[title].append(Bar(own.title, text, own.best, own.guarantee or None))
    return charts


def _searches(runs: list[StoredRun], tracking: Tracking) -> list[_Section]:
    sections, versions = [], versions_of(runs)
    for run in sorted((run for run in runs if CURVE in run.metrics), key=lambda run: -run.started)[:LATEST_SEARCHES]:
        found = f"the {'ratio' if run.claim == 'attack' else run.claim} {figure_text(run.claim, run.value, run.margin)}"
        who = label_of(run, versions) if run.claim in ATTACKS else "every algorithm"
        text = f"It found {found} for {who}, on {run.source}. Rules: {in_plain_words(run.restrict)}."
        sections.append(_Section(run.name, text, plots.search_progress(_progress(run, tracking))))
    return sections


def _progress(run: StoredRun, tracking: Tracking) -> list[tuple[int, float]]:
    if FINE_CURVE in run.metrics:
        return tracking.tracker.history(run.run_id, FINE_CURVE)
    # Release 0.1.0 logged only the end of each trial.
    each = run.metrics.get("evaluations", 1) / run.metrics.get("trials", 1)
    return [(round((trial + 1) * each), guide) for trial, guide in tracking.tracker.history(run.run_id, CURVE)]


def _worst_attack(
    algorithm: str, runs: list[StoredRun], tracking: Tracking, family: str | None = None
) -> tuple[Attack, Mapping[str, str]]:
    """Return the store's best search of this family if one is named, else its best run that beats the shipped record.

    The settings of that run come with it. Without such a run, the shipped record is returned.
    """
    shipped = shipped_attacks()[algorithm]
    own = [run for run in runs if (run.claim, run.algorithm, run.restrict) == ("attack", algorithm, ())]
    if family:
        own = [run for run in own if run.source == family and CURVE in run.metrics]
    else:
        own = [run for run in own if run.variant == fingerprint(shipped.pricing) and run.value < shipped.ratio]
    if not own:
        return shipped, {}
    worst = min(own, key=lambda run: run.value)
    with tempfile.TemporaryDirectory() as folder:
        file = tracking.tracker.download(worst.run_id, "attack.json", Path(folder))
        attack = parse_attack(read_document(file)) if file else None
    # The attack is played, so an artifact that names another algorithm than its run could make us run a command.
    return (attack, worst.settings) if attack and attack.algorithm == algorithm else (shipped, {})


def _h_curve(attack: Attack, settings: Mapping[str, str]) -> _Section:
    y, curve = np.linspace(0, 1, 400), attack.settings["curve"]
    found = (y, heights(curve, y)) if isinstance(curve, str) else tuple(zip(*curve, strict=True))
    origin = "as given" if "set.curve" in settings or isinstance(curve, str) else "found by search"
    lines = {"tight (the paper's closed form)": (y, heights("tight", y)), origin: (found[0], found[1])}
    text = f"The curve {origin} holds water-filling to {up(attack.ratio)} on a finite instance. The limit is 2 − √2."
    return _Section("The h-curve", text, plots.curves(lines, "position y in a stage", "share h(y) of the next stage"))


def _alpha() -> _Section:
    family, algorithm = FAMILIES["triangle-stages"], load_algorithm(WaterFilling.name)
    alphas = np.linspace(0.2, 0.6, 21)
    n, stages = 200, 200
    played = [
        algorithm.play(family.build(family.resolve({"n": n, "stages": stages, "alpha": a})), duals=False)
        for a in alphas
    ]
    a = np.linspace(0.2, 0.6, 200)
    lines = {
        "limit (the paper's formula)": (a, a + (2 - a) * (1 - a) / (3 - 2 * a) * (1 + np.log(1 - a))),
        f"water-filling, n={n}, {stages} stages": (alphas, [outcome.matched / (n * stages) for outcome in played]),
    }
    return _Section(
        "Ratio against α", "On triangle-stages, the paper's hard instance.", plots.curves(lines, "α", "ratio")
    )


def _levels(attack: Attack) -> _Section:
    is_long = attack.instance is None and attack.settings.get("m", 0) > PICTURED_STAGES
    loaded = load_attack(attack, {"m": PICTURED_STAGES} if is_long else {}, "the worst attack")
    levels = score(load_algorithm(attack.algorithm, attack.pricing), loaded.instance).levels
    steady = loaded.family.steady_part(loaded.settings) if loaded.family else None
    if steady is None:
        figure = plots.water_levels(levels[loaded.instance.deadline.argsort(kind="stable")], "")
    else:
        figure = plots.water_levels(levels[steady], "", "the vertices of two late stages")
    text = f"The worst instance known for history, from {attack.family}, holds it to {up(attack.ratio)}."
    text += " White space is what goes unmatched."
    text += f" The picture is from its first {PICTURED_STAGES} stages." if is_long else ""
    return _Section("Water levels", text, figure)
