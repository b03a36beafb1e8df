"""The report, which is one HTML page that needs no other file."""

import base64
import tempfile
import textwrap
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from jinja2 import Environment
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
from adversary.report.leaderboard import Leaderboard
from adversary.tracking.context import Tracking
from adversary.tracking.store import CURVE, FINE_CURVE, StoredRun
from algorithms.builtin.priced import History, WaterFilling
from algorithms.model.scoring import score
from algorithms.prices.pricing import TABLE_KINDS
from search_spaces.families.h_curve import HCurve, heights
from search_spaces.registry import FAMILIES

LATEST_SEARCHES = 6  # as many panels as fit a page
PICTURED_STAGES = 40  # the levels have settled by then, and all of a record's stages take ten seconds


@dataclass(frozen=True)
class _Section:
    title: str
    text: str
    figure: Figure | None = None

    @property
    def picture(self) -> str:
        assert self.figure
        return "data:image/svg+xml;base64," + base64.b64encode(plots.image(self.figure, "svg")).decode()


def report_page(board: Leaderboard, runs: list[StoredRun], tracking: Tracking) -> str:
    lower, upper = best_interval(board)
    sections = [
        _Section(
            "The best possible ratio",
            "The lower end is a guarantee for one algorithm, the upper end a bound on all of them. "
            f"{CREDIT} What goes beyond the paper is machine-checked, not peer-reviewed.",
            plots.intervals(interval_rows(board)[:2]),
        ),
        _Section(
            "Each algorithm",
            "Each ratio lies between the algorithm's guarantee and the worst attack known on it. "
            "Your own are in orange. They have no guarantee, so their ratio may lie anywhere to the left. "
            "A randomized algorithm's upper end is an estimate, at 95% confidence.",
            plots.intervals(interval_rows(board)[2:]),
        ),
        *_versions(board),
        *_searches(runs, tracking),
        _h_curve(*_worst_attack(WaterFilling.name, runs, tracking, HCurve.name)),
        _alpha(),
        _Section(
            "The shipped pricings",
            "What a vertex costs at each level. Under history it also depends on τ, its price just after it arrived.",
            plots.pricings([optimized_pricing(name) for name in TABLE_KINDS]),
        ),
        _levels(_worst_attack(History.name, runs, tracking)[0]),
    ]
    template = Environment(autoescape=True).from_string(Path(__file__).with_name("page.html").read_text("utf-8"))
    return template.render(lower=down(lower), upper=up(upper), sections=sections, parts=board.parts())


def best_interval(board: Leaderboard) -> tuple[float, float]:
    def bests(claim: str) -> list[float]:
        return [s.best for s in board.standings if s.claim == claim and s.best is not None and not s.restrict]

    return max(bests("guarantee")), min(bests("bound"))


def interval_rows(board: Leaderboard) -> list[Interval]:
    """The best possible ratio as published and as ours, then each algorithm that has been attacked."""
    rows = [Interval("best possible, published", BEST_PUBLISHED_GUARANTEE, PUBLISHED_BOUND, plots.GREY)]
    rows.append(Interval("best possible, ours", *best_interval(board)))
    for standing in board.standings:
        if standing.claim == "attack" and standing.best is not None:
            label = standing.title + (
                "".join(f"\n{line}" for line in textwrap.wrap(standing.rules, 50)) if standing.restrict else ""
            )
            rows.append(
                Interval(label, standing.guarantee, standing.best, plots.ORANGE if standing.version else plots.BLUE)
            )
    return rows


def _versions(board: Leaderboard) -> list[_Section]:
    """For the classes that have been attacked in more than one version."""
    lines: dict[str, list[tuple[int, float]]] = defaultdict(list)
    for standing in board.standings:
        if standing.version and standing.best is not None and not standing.restrict:
            lines[standing.algorithm].append((standing.version, standing.best))
    if not (changed := {name: line for name, line in lines.items() if len(line) > 1}):
        return []
    built_in = {
        s.title: s.best for s in board.standings if s.claim == "attack" and s.record and s.best and not s.margin
    }
    text = "The worst attack known on each version of your code, beside those on the built-in algorithms."
    return [_Section("Your versions", text, plots.versions(changed, built_in))]


def _searches(runs: list[StoredRun], tracking: Tracking) -> list[_Section]:
    searches = sorted((run for run in runs if CURVE in run.metrics), key=lambda run: -run.started)
    sections = []
    for claim in ("attack", "bound"):
        if latest := [run for run in searches if run.claim == claim][:LATEST_SEARCHES]:
            figure = plots.search_progress({run.name: _progress(run, tracking) for run in latest})
            text = "The figure that guides the latest searches: an estimate at a small scale, and not their result."
            sections.append(_Section(f"Search progress: {claim}s", text, figure))
    return sections or [_Section("Search progress", "The store holds no search yet. Start one with: adversary search")]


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
        return (parse_attack(read_document(file)), worst.settings) if file else (shipped, {})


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
    title = f"{attack.algorithm} on {attack.family}"
    if steady is None:
        figure = plots.instance_picture(loaded.instance, levels, title)
    else:
        figure = plots.water_levels(levels[steady], title, "the vertices of two late stages, as listed")
    text = f"The worst instance known for history holds it to {up(attack.ratio)}. White space is what goes unmatched."
    text += f" The picture is from its first {PICTURED_STAGES} stages." if is_long else ""
    return _Section("Water levels", text, figure)
