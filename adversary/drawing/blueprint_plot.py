"""A blueprint as a tree of its forks, with what each path drops and keeps."""

import textwrap
from typing import Any

from matplotlib.figure import Figure
from matplotlib.patches import Patch

from adversary.drawing.plots import BLUE, GREY, ORANGE, new_figure, plain
from algorithms.basics.limits import require_at_most
from search_spaces.blueprints.steps import Blueprint, Step, exact

MOST_STEPS = 1000  # a picture of more steps cannot be read
INCHES_PER_LINE = 0.15


def blueprint_picture(blueprint: Blueprint) -> Figure:
    depth, paths, steps = _measure(blueprint.steps)
    require_at_most(steps, MOST_STEPS, "steps to draw")
    figure, (plot,) = new_figure(2.5 * depth + 4.5, max(1.15 * paths, INCHES_PER_LINE * len(blueprint.steps) + 1.5))
    plot.set_axis_off()
    stock = [f"stock {name}: {float(exact(size)):.3g}" for name, size in blueprint.stock.items()]
    drawing = _Drawing(plot, depth)
    drawing.branch(blueprint.steps, 0, stock)
    drawing.bars()
    plot.set(xlim=(-0.05, depth + 1.85), ylim=(paths - 0.4, -0.6))
    legend = [Patch(color=ORANGE, label="dropped"), Patch(color=BLUE, label="kept for the next stage")]
    figure.legend(handles=legend, loc="outside upper right", ncols=2, frameon=False)
    return figure


def _measure(steps: list[Step]) -> tuple[int, int, int]:
    """Return the depth of the tree of forks, its number of paths and its number of steps."""
    below = [_measure(way["steps"]) for step in steps[-1:] for way in step.get("fork", ())]
    depths, paths, counts = zip(*below, strict=True) if below else ((0,), (1,), (0,))
    return 1 + max(depths), sum(paths), len(steps) + sum(counts)


class _Drawing:
    def __init__(self, plot: Any, depth: int) -> None:
        self.plot, self.depth = plot, depth
        self.endings: list[dict[str, tuple[float, float]]] = []

    def branch(
        self, steps: list[Step], column: int, lines: list[str], groups: dict[str, list[float]] | None = None
    ) -> float:
        """Draw the steps in a box and return its row. `groups` holds each arrival's size and what it has dropped."""
        groups = {name: list(sizes) for name, sizes in (groups or {}).items()}
        leaving: list[str] = []
        for step in steps:
            if "depart" in step:
                leaving.append(step["depart"])
                groups.pop(step["depart"], None)
                continue
            lines += _leave(leaving)
            if "arrive" in step:
                groups[step["arrive"]] = [float(step["size"]), 0.0]
                lines.append(f"{step['arrive']} arrives: {float(step['size']):.3g}")
            elif "triangle" in step:
                lines.append(f"triangle on {step['triangle']}: {float(step['visitors']):.3g}")
            elif "drop" in step and step["drop"] in groups:
                groups[step["drop"]][1] += float(step["size"])
            elif "split" in step and step["split"] not in groups:
                parts = ", ".join(f"{name} {float(size):.3g}" for name, size in step["into"].items())
                lines += textwrap.wrap(f"split: {parts}", 30, subsequent_indent="  ")
        lines += _leave(leaving)
        ways = steps[-1].get("fork", []) if steps else []
        rows = [self.branch(way["steps"], column + 1, [f"share {float(way['share']):.3g}"], groups) for way in ways]
        row = sum(rows) / len(rows) if rows else len(self.endings)
        for child in rows:
            self.plot.plot(
                [column + 0.1, column + 0.92, column + 0.92, column + 1], [row, row, child, child], color=GREY
            )
        if not rows:
            self.plot.plot([column + 0.1, self.depth], [row, row], color=GREY, ls=":")
            self.endings.append({name: (size, dropped) for name, (size, dropped) in groups.items()})
        box = {"boxstyle": "round", "facecolor": "#f3f5f9", "edgecolor": GREY}
        self.plot.text(column, row, "\n".join(map(plain, lines)), va="center", fontsize=8, bbox=box)
        return row

    def bars(self) -> None:
        scale = 1.6 / max(sum(size for size, _ in ending.values()) or 1 for ending in self.endings)
        for row, ending in enumerate(self.endings):
            left: float = self.depth
            for name, (size, dropped) in ending.items():
                self.plot.barh(row, size * scale, 0.35, left, color=BLUE)
                self.plot.barh(row, dropped * scale, 0.35, left, color=ORANGE)
                self.plot.text(left + size * scale / 2, row - 0.22, plain(name), ha="center", fontsize=7)
                left += size * scale + 0.025


def _leave(leaving: list[str]) -> list[str]:
    text = f"{', '.join(leaving)} {'leaves' if len(leaving) == 1 else 'leave'}" if leaving else ""
    leaving.clear()
    return textwrap.wrap(text, 30, subsequent_indent="  ")
