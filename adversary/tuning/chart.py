"""A tuning's chart: the ratio against each argument, and against the everyday ratio."""

from statistics import fmean
from typing import Any

from matplotlib.figure import Figure

from adversary.common.aims import Sought
from adversary.drawing.plots import BLUE, GREY, ORANGE, new_panels, plain
from adversary.tuning.tournament import Tournament

MOST_ARGUMENTS = 8  # the most arguments that get a panel


def tuning_picture(tournament: Tournament, aim: Sought) -> Figure:
    scored, winner, front = tournament.ranked(), tournament.last_winner(), tournament.front()
    axes: list[tuple[str, list[Any]]] = [
        (own.name, [each.params[own.name] if own.is_range else plain(str(each.params[own.name])) for each in scored])
        for own in tournament.arguments[:MOST_ARGUMENTS]
    ]
    axes += [(f"everyday {aim.noun}", [aim.unsigned(fmean(each.everyday)) for each in scored])] if front else []
    figure, panels = new_panels(len(axes), most_columns=3, width=4.4, height=3.6)
    kinds = (
        ("met the pool", GREY, 18, lambda each: not each.searched and each is not winner),
        ("also searched", BLUE, 30, lambda each: each.searched and each is not winner),
        ("winner", ORANGE, 70, lambda each: each is winner),
    )
    for panel, (name, places) in zip(panels, axes, strict=True):
        for label, colour, size, is_one in kinds:
            if dots := [
                (place, aim.unsigned(each.ratio)) for place, each in zip(places, scored, strict=True) if is_one(each)
            ]:
                panel.scatter(*zip(*dots, strict=True), size, colour, label=label, zorder=2)
        panel.set(xlabel=plain(name), ylabel=plain(f"{'highest' if aim.maximize else 'lowest'} {aim.noun} on the pool"))
    for panel, own in zip(panels, tournament.arguments[:MOST_ARGUMENTS], strict=False):
        if own.is_log:
            panel.set_xscale("log")
    everyday, worst = (
        [aim.unsigned(fmean(each.everyday)) for each in front],
        [aim.unsigned(each.ratio) for each in front],
    )
    panels[-1].plot(everyday, worst, ORANGE, lw=1, zorder=1)
    panels[0].legend(frameon=False, fontsize=8)
    return figure
