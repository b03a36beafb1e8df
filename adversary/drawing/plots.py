"""The pictures. Each function returns a figure; none opens a window."""

import io
import warnings
from collections.abc import Mapping, Sequence
from itertools import cycle
from pathlib import Path
from typing import Any, NamedTuple

import matplotlib
import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import EngFormatter, MaxNLocator, NullFormatter

from adversary.attacks.timeline import MOST_VERTICES
from adversary.common.files import write_atomically
from adversary.common.rounding import down, up
from algorithms.basics.arrays import Floats
from algorithms.model.instance import Instance
from algorithms.prices.earnings import resampled
from algorithms.prices.pricing import BUDGET, Pricing

BLUE, ORANGE, GREY = "#2563a8", "#d9691f", "#8a8f98"


def new_panels(count: int, most_columns: int, width: float, height: float) -> tuple[Figure, list[Any]]:
    """Return a figure and its `count` panels, each about `width` by `height` inches."""
    columns = min(count, most_columns)
    rows = -(-count // columns)
    figure = Figure((max(width * columns, 6), height * rows), layout="constrained")
    panels = [figure.add_subplot(rows, columns, 1 + place) for place in range(count)]
    for panel in panels:
        panel.spines[["top", "right"]].set_visible(False)
    return figure, panels


def new_figure(width: float = 7, height: float = 3.8) -> tuple[Figure, list[Any]]:
    return new_panels(1, 1, width, height)


def plain(text: str) -> str:
    """Shorten and escape a label for Matplotlib, where $ starts a formula and a leading _ hides a legend's entry."""
    return (" " if text.startswith("_") else "") + _shortened(text).replace("$", r"\$")


def _shortened(text: str) -> str:
    """Cut the middle out of a long name. The end is kept, because the arguments or the version there identify it."""
    return text if len(text) <= 60 else f"{text[:29]}…{text[-30:]}"


def image(figure: Figure, kind: str) -> bytes:
    out = io.BytesIO()
    # The fixed salt and missing date make the same picture the same bytes.
    with matplotlib.rc_context({"svg.hashsalt": "adversary"}), warnings.catch_warnings(action="ignore"):
        figure.savefig(out, format=kind, dpi=130, metadata={"Date": None} if kind == "svg" else None)
    return out.getvalue()


def png(figure: Figure) -> bytes:
    return image(figure, "png")


def save(figure: Figure, path: Path) -> None:
    write_atomically(path, image(figure, path.suffix.lower().lstrip(".")))


class Interval(NamedTuple):
    label: str
    low: float
    high: float
    colour: str = BLUE


def intervals(rows: Sequence[Interval]) -> Figure:
    figure, (plot,) = new_figure(8.5, 0.9 + 0.45 * len(rows))
    _draw_intervals(plot, rows)
    return figure


def _draw_intervals(plot: Any, rows: Sequence[Interval]) -> None:
    ends = [end for row in rows for end in (row.low, row.high)]
    margin = 0.3 * (max(ends) - min(ends)) or 0.01
    left = min(ends) - margin
    for place, (_, low, high, colour) in enumerate(rows):
        plot.plot([low, high], [place, place], "|-", color=colour, lw=7, ms=14, solid_capstyle="butt")
        for text, x, offset, side in (up(high, 5), high, 6, "left"), (down(low, 5), low, -6, "right"):
            shown = text.rstrip("0").rstrip(".")
            plot.annotate(shown, (x, place), (offset, 0), textcoords="offset points", ha=side, va="center")
    plot.set_yticks(range(len(rows)), [plain(row.label) for row in rows])
    plot.set(xlabel="competitive ratio", xlim=(left, max(ends) + margin), ylim=(len(rows) - 0.4, -0.6))


def search_progress(curve: Sequence[tuple[int, float]], title: str = "") -> Figure:
    """Plot the lowest proxy score against the evaluations, on a logarithmic axis because most is gained early."""
    figure, (plot,) = new_figure(7, 2.8)
    steps, values = np.array(curve, float).reshape(-1, 2).T
    plot.step(steps, values, ".-" if len(steps) < 100 else "-", where="post", color=BLUE)
    plot.set(xlabel="evaluations", ylabel="lowest proxy score", xscale="log", title=plain(title))
    plot.set_xlim(0.8, 1.2 * steps.max(initial=10))
    plot.xaxis.set(major_formatter=EngFormatter(sep=""), minor_formatter=NullFormatter())
    if len(values) and np.ptp(values) < 1e-4:  # rounding noise is not progress
        plot.set_ylim(values.mean() - 1e-4, values.mean() + 1e-4)
    plot.ticklabel_format(axis="y", useOffset=False)
    return figure


def nearby_days(real: float | None, random: Sequence[float], worst: float, noun: str = "ratio") -> Figure:
    """Plot the ratio or cost on the real day and on the worst day, over a histogram of the random days."""
    figure, (plot,) = new_figure(7.5, 3)
    if random:
        plot.hist(
            random,
            bins=min(30, len(random)),
            range=(min(random) - 1e-3, max(random) + 1e-3),
            color=GREY,
            label=f"{len(random):,} days changed at random",
        )
    for label, ratio, colour in (("the day as it was", real, BLUE), ("the worst day found", worst, ORANGE)):
        if ratio is not None:
            plot.axvline(ratio, color=colour, lw=3, label=f"{label}: {up(ratio, 4)}")
    plot.yaxis.set_major_locator(MaxNLocator(integer=True))
    plot.set(xlabel=plain(noun), ylabel="days")
    figure.legend(frameon=False, loc="outside upper center", ncols=3, fontsize=9)
    return figure


def curves(lines: Mapping[str, tuple[Any, Any]], xlabel: str, ylabel: str) -> Figure:
    """Plot the labelled lines. The first line is drawn thick and grey, as the reference."""
    figure, (plot,) = new_figure()
    for place, (label, (x, y)) in enumerate(lines.items()):
        style = (
            {"color": GREY, "lw": 4, "alpha": 0.6} if place == 0 else {"marker": "o" if len(x) < 40 else "", "ms": 4}
        )
        plot.plot(x, y, label=plain(label), **style)
    plot.set(xlabel=xlabel, ylabel=ylabel)
    figure.legend(frameon=False, loc="outside upper left")
    return figure


def pricings(tables: Sequence[Pricing], ratios: Sequence[tuple[float, float]] = (), columns: int = 3) -> Figure:
    """Plot price against level for each table, and each table's interval in `ratios`.

    A table that depends on the history τ also gets a heat map of its levels h.
    """
    maps = [table for table in tables if not table.ignores_history]
    panels = 1 + bool(ratios) + len(maps)
    figure, (plot, *others) = new_panels(panels, 2 if panels == 4 else columns, width=4.6, height=3.8)
    if ratios:
        beside = others.pop(0)
        _draw_intervals(beside, [Interval(table.name, *ends) for table, ends in zip(tables, ratios, strict=True)])
        beside.set_title("from the guarantee to the worst attack", fontsize=10)
    mixed = len({table.algorithm for table in tables}) > 1
    for table, style in zip(tables, cycle(["-", "--", ":", "-."])):  # so that equal curves both show
        line = (table.points, table.values[0])[:: -1 if table.kind.steers_play else 1]
        if table.kind == BUDGET:  # the price of a seller, as a share of the weight, by the amount that it holds
            held = np.linspace(0, 1 - (budget := table.values[0, 0]))
            line = held, np.exp((held + budget - 1) / budget)
        label = (table.algorithm if mixed else table.name) + (", τ = 0" if table in maps else "")
        plot.plot(*line, style, label=plain(label))
    plot.set(xlabel="level x", ylabel="price", xlim=(0, 1), ylim=(0, 1.02 * max(table.points[-1] for table in tables)))
    plot.legend(frameon=False, loc="lower right", fontsize=9)
    fine = np.linspace(0, 1, 201)
    for table, panel in zip(maps, others, strict=True):
        levels = resampled(table.values, table.points, fine, fine)
        levels[np.tri(len(fine), k=-1, dtype=bool)] = np.nan  # no vertex costs less than its history
        drawn = panel.imshow(levels, origin="lower", extent=(0, 1, 0, 1), vmin=0, vmax=1, aspect="auto")
        panel.contour(fine, fine, levels, np.arange(0.1, 1, 0.1), colors="white", linewidths=0.5)
        panel.set(xlabel="price θ", ylabel="history τ", title=plain(table.algorithm if mixed else table.name))
        figure.colorbar(drawn, ax=panel, label="level h(τ, θ)")
    return figure


def instance_picture(instance: Instance, levels: Floats, algorithm: str) -> Figure:
    """Draw a small instance as a timeline with its edges, and a large instance as its final levels."""
    if not 0 < instance.vertex_count <= 2 * MOST_VERTICES:
        return water_levels(levels[instance.deadline.argsort(kind="stable")], algorithm)
    size = instance.vertex_count
    arrival, deadline = 1 + instance.turns
    row = arrival.argsort().argsort()
    figure, (plot,) = new_figure(7, 1.2 + 0.42 * size)
    plot.barh(row, deadline - arrival, 0.5, arrival, color="#e3e7ee", edgecolor=GREY)
    plot.bar(arrival, -0.5 * levels, deadline - arrival, row + 0.25, align="edge", color=BLUE, alpha=0.55)
    crowd = np.zeros(size)
    for u, v in instance.edges():
        later = u if arrival[u] > arrival[v] else v  # an edge shows when its later end arrives
        crowd[later] += 1
        plot.plot(
            [arrival[later] + 0.9 * (1 - 0.75 ** crowd[later])] * 2, row[[u, v]], "o-", color=ORANGE, ms=4, lw=1.2
        )
    for u in range(size):
        plot.text(deadline[u] + 0.15, row[u], f"{levels[u]:.3f}", va="center")
    plot.set_yticks(row, [plain(str(instance.name(u))) for u in range(size)])
    plot.xaxis.set_major_locator(MaxNLocator(integer=True))
    plot.set(xlabel="event", ylabel="vertex", xlim=(0.5, 2.2 * size + 0.5), ylim=(size - 0.4, -0.6))
    plot.set_title(f"{plain(algorithm)}: windows, edges and final levels")
    return figure


def water_levels(levels: Floats, title: str, xlabel: str = "vertices, in order of deadline") -> Figure:
    figure, (plot,) = new_figure(7, 3)
    edges = np.unique(np.linspace(0, len(levels), 1001).astype(int))
    if len(levels):
        plot.stairs(np.add.reduceat(levels, edges[:-1]) / np.diff(edges), edges, fill=True, color=BLUE, alpha=0.7)
    plot.set(xlabel=xlabel, ylabel="final level", ylim=(0, 1.02), xlim=(0, len(levels) or 1), title=plain(title))
    return figure
