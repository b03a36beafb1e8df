"""Draw the manual's pictures into docs/pictures: python docs/draw.py"""

from pathlib import Path

import numpy as np

from adversary import load_algorithm
from adversary.attacks.recipes import known_sweeps
from adversary.drawing import plots
from adversary.drawing.blueprint_plot import blueprint_picture
from adversary.drawing.period_plot import period_picture
from adversary.loading.sources import load_source
from adversary.records.best_known import best_known
from adversary.report.page import interval_rows
from adversary.report.ranking import rank
from algorithms import optimum
from search_spaces.registry import BLUEPRINT_FAMILIES, FAMILIES
from search_spaces.rules.rules import Rules

FOLDER = Path(__file__).with_name("pictures")
LADDER = {"k": 4, "m": 3, "late": 0.25, "h": [1, 0.3], "a": [0.1, 0.9], "b": [0, 1]}


def in_turn(*blocks):
    return [name for name, count in blocks for _ in range(count)]


def stages(count, k):
    return in_turn(*((f"{side}{stage}", k) for stage in range(1, count + 1) for side in "UV"))


def sweep_names(instance, values):
    waits = instance.deadline - instance.arrival
    is_buyer = np.isin(np.arange(instance.vertex_count), FAMILIES["sweep"].optimum(values).pairs[:, 0])
    return np.where(is_buyer, np.where(waits > 0, "patient", "visitor"), "partner").tolist()


#: For each family: a small member, and what its vertices are called.
MEMBERS = {
    "triangle": ({"n": 5}, in_turn(("waiting", 5), ("visitors", 5))),
    "capped-triangle": ({"degree": 3}, in_turn(("waiting", 9), ("round 1", 3), ("round 2", 2), ("last visitors", 4))),
    "h-curve": ({"k": 4, "m": 3}, in_turn(*((f"{side}{stage}", 4) for side in "UV" for stage in (1, 2, 3)))),
    "ladder": (LADDER, stages(3, 4)),
    "wide-ladder": (LADDER | {"inner": [0.5], "reach": [0.6], "v_delay": [-1, 0.9]}, stages(3, 4)),
    "sweep": ({"k": 5, "m": 3}, None),
    "triangle-stages": (
        {"n": 5, "stages": 2},
        in_turn(*zip(["B1", "C1", "A1", "D1", "B2", "C2", "A2", "D2", "B3", "C3"], [2, 3] * 5, strict=True)),
    ),
    "layers": (
        {"sizes": [1, 3, 6]},
        in_turn(("layer 1", 1), ("partner", 1), ("layer 2", 3), ("partners", 3), ("layer 3", 6), ("visitors", 6)),
    ),
    "chain": ({"k": 3, "m": 3}, in_turn(("layer 1", 3), ("layer 2", 3), ("layer 3", 3), ("partners", 9))),
    "graphs": ({"n": 10, "density": 0.5}, None),
    "open": ({"n": 12}, None),
}


def family_picture(name):
    settings, names = MEMBERS[name]
    family = FAMILIES[name]
    values = family.resolve((known_sweeps(None)[0] if name == "sweep" else {}) | settings)
    instance = family.build(values)
    size, best = instance.vertex_count, family.optimum(values) or optimum(instance)
    names = sweep_names(instance, values) if name == "sweep" else names or list(map(str, range(size)))
    arrival, deadline = instance.events.argsort().reshape(2, size)
    figure = plots.Figure((9, 1 + 0.13 * size), layout="constrained")
    stays, edges = figure.subplots(1, 2, sharey=True, width_ratios=(5, 2))
    firsts = [u for u in range(size) if not u or names[u] != names[u - 1]]
    block = np.searchsorted(firsts, np.arange(size), side="right")
    stays.barh(
        range(size), deadline - arrival + 0.6, 0.7, arrival - 0.3, color=np.where(block % 2, plots.BLUE, "#8fb3dc")
    )
    both_ways = np.vstack([instance.edges(), instance.edges()[:, ::-1]])
    edges.scatter(*both_ways.T, 7, plots.GREY)
    edges.scatter(*np.vstack([best.pairs, best.pairs[:, ::-1]]).T, 22, plots.ORANGE)
    middles, labels = (np.array(firsts) + np.array([*firsts[1:], size]) - 1) / 2, [names[u] for u in firsts]
    stays.set_yticks(middles, labels, fontsize=8)
    edges.set_xticks(middles, labels, fontsize=7, rotation=90)
    stays.set(xlabel="order of events", xticks=[], ylim=(size, -1))
    for plot in (stays, edges):
        plot.spines[:].set_visible(False)
        plot.tick_params(length=0)
    if name == "ladder":
        mark_the_queue(stays, arrival)
    return figure


def mark_the_queue(plot, arrival):
    """That of V2 and U3, whose last is late."""
    queue = arrival[12:19]
    plot.axvspan(queue.min() - 0.5, queue.max() + 0.5, color="#f6e7a8", alpha=0.6, zorder=0)
    plot.text(queue.mean(), 21, "one queue:\nV2 and U3", ha="center", va="center", fontsize=8)
    plot.annotate(
        "late", (arrival[19], 19), (-32, -3), textcoords="offset points", fontsize=8, arrowprops={"arrowstyle": "->"}
    )


def pattern_picture():
    loaded = load_source("attack-water-filling-degree-4", None, None, 0)
    levels = load_algorithm("water-filling").play(loaded.instance).levels
    return period_picture(
        loaded.pattern.drawn_stays(), loaded.pattern.edges, loaded.pattern.settled(levels), "water-filling"
    )


def interval_picture(label, places, rules_by_title):
    """The best guarantee and the best bound at each place, with one panel for each set of further rules."""
    figure = plots.Figure((9, 3.4), layout="constrained")
    panels = figure.subplots(1, len(rules_by_title), sharey=True)
    for plot, (title, rules_at) in zip(panels, rules_by_title.items(), strict=True):
        known = [best_known(rules_at(place)) for place in places]
        lower, upper = [each.guarantee for each in known], [each.bound for each in known]
        plot.fill_between(places, lower, upper, color=plots.GREY, alpha=0.25, linewidth=0, label="still open")
        plot.plot(places, upper, "v-", color=plots.ORANGE, markersize=5, label="no algorithm guarantees more")
        plot.plot(places, lower, "^-", color=plots.BLUE, markersize=5, label="proved guarantee")
        plot.set(title=title, xlabel=label, xscale="log" if places[-1] > 100 else "linear")
        plot.spines[["top", "right"]].set_visible(False)
    panels[0].set_ylabel("best possible ratio")
    panels[0].legend(frameon=False)
    return figure


if __name__ == "__main__":
    for name in MEMBERS:
        plots.save(family_picture(name), FOLDER / f"{name}.png")
    plots.save(pattern_picture(), FOLDER / "pattern.png")
    forked = BLUEPRINT_FAMILIES["forked-stages"]
    plots.save(blueprint_picture(forked.blueprint(forked.resolve({}))), FOLDER / "forked-stages.png")
    plots.save(plots.intervals(interval_rows(rank([]))[:5]), FOLDER / "intervals.png")
    capped = {"any instance": lambda d: Rules(max_degree=d), "one-sided": lambda d: Rules(max_degree=d, one_sided=True)}
    plots.save(interval_picture("highest degree D", list(range(2, 13)), capped), FOLDER / "by-degree.png")
    weighted = {
        "any waits": lambda r: Rules(max_weight=r),
        "equal-waits": lambda r: Rules(max_weight=r, equal_waits=True),
    }
    heaviest = [1.2, 1.5, 2, 4, 10, 100, 10**3, 10**6, 10**9]
    plots.save(interval_picture("heaviest weight R", heaviest, weighted), FOLDER / "by-weight.png")
