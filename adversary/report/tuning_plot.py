"""A tuning's chart: the ratio against each argument, and against the everyday ratio."""

from collections.abc import Collection, Sequence
from typing import Any, NamedTuple

from matplotlib.figure import Figure

from adversary.report.plots import BLUE, GREY, ORANGE, new_figure, plain

MOST_ARGUMENTS = 8  # that get a panel


class Dot(NamedTuple):
    params: dict[str, Any]
    ratio: float
    everyday: float | None
    searched: bool
    won: bool
    is_on_the_front: bool


def tuning_picture(dots: Sequence[Dot], choices: Collection[str]) -> Figure:
    """The arguments in `choices` are drawn as names, and the others as numbers."""
    axes: list[tuple[str, list[Any]]] = [
        (name, [plain(str(dot.params[name])) if name in choices else dot.params[name] for dot in dots])
        for name in list(dots[0].params)[:MOST_ARGUMENTS]
    ]
    has_everyday = dots[0].everyday is not None
    axes += [("everyday ratio", [dot.everyday for dot in dots])] * has_everyday
    columns = min(len(axes), 3)
    rows = -(-len(axes) // columns)
    figure, panels = new_figure(max(4.4 * columns, 6), 3.6 * rows, columns, rows)
    kinds = (
        ("met the pool", GREY, 18, lambda dot: not dot.searched),
        ("also searched", BLUE, 30, lambda dot: dot.searched and not dot.won),
        ("winner", ORANGE, 70, lambda dot: dot.won),
    )
    for panel, (name, places) in zip(panels, axes, strict=False):
        for label, colour, size, is_one in kinds:
            own = [(place, dot.ratio) for place, dot in zip(places, dots, strict=True) if is_one(dot)]
            if own:
                panel.scatter(*zip(*own, strict=True), size, colour, label=label, zorder=2)
        panel.set(xlabel=plain(name), ylabel="lowest ratio on the pool")
    if has_everyday:
        front = sorted((dot.everyday or 0, dot.ratio) for dot in dots if dot.is_on_the_front)
        panels[len(axes) - 1].plot(*zip(*front, strict=True), color=ORANGE, lw=1, zorder=1)
    panels[0].legend(frameon=False, fontsize=8)
    for unused in panels[len(axes) :]:
        unused.set_visible(False)
    return figure
