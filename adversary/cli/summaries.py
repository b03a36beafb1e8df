"""What each command says when it is done."""

from __future__ import annotations

import shlex
import shutil
import textwrap
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from adversary.common.rounding import counted, down, graph_size, up
from adversary.records.published import PUBLISHED_ATTACKS, PUBLISHED_BOUND, PUBLISHED_GUARANTEES, TIGHT

if TYPE_CHECKING:
    from adversary.commands.bound import BoundResult
    from adversary.commands.campaign import CampaignResult
    from adversary.commands.generate import Generated
    from adversary.commands.list import Catalogue
    from adversary.commands.price_compare import Comparison
    from adversary.commands.price_optimize import OptimizeResult
    from adversary.commands.report import Report
    from adversary.commands.reproduce import Reproduction
    from adversary.commands.run import RunResult
    from adversary.commands.shared.pricings import PricingResult
    from adversary.commands.shared.searching import SearchResult
    from adversary.commands.shrink import Shrunk
    from adversary.commands.verify import Verified
    from adversary.report.leaderboard import Leaderboard

Lines = Iterator[str]
BEYOND = "That is beyond the paper: machine-checked, not peer-reviewed."
BLIND = "inter-available-independent algorithm, and no algorithm for preemptive edge arrival,"


def summarise(command: str, result: Any) -> str:
    return "\n".join(SUMMARIES[command](result))


def _table(rows: Sequence[Sequence[str]]) -> Lines:
    """Columns that are empty under their heading are left out."""
    columns = [column for column in zip(*rows, strict=True) if any(column[1:])]
    for row in zip(*columns, strict=True):
        cells = (cell.ljust(max(map(len, column))) for cell, column in zip(row, columns, strict=True))
        yield "  ".join(cells).replace("\n", " ").rstrip()


def _path(path: Path) -> str:
    inside = path.is_absolute() and path.is_relative_to(Path.cwd())
    return shlex.quote(str(path.relative_to(Path.cwd()) if inside else path))


def _saved(path: Path | None, flags: str = "") -> Lines:
    if path:
        yield f"Saved to {_path(path)}"
        yield f"Check it with: adversary verify {_path(path)}{flags}"


def _mean(ratio: float, margin: float) -> str:
    return up(ratio) + (f" ± {up(margin)} (a mean, at 95% confidence)" if margin else "")


def _against_published_bound(value: float, blind: bool) -> Lines:
    published = TIGHT if blind else PUBLISHED_BOUND
    # The paper rounds its own instance's 0.613112 up, so only a lower figure is new.
    yield f"Best published: {'2 − √2' if blind else published}." + f" {BEYOND}" * (not blind and value < 0.6131)


def _against_published_guarantee(algorithm: str, value: float) -> Lines:
    published = PUBLISHED_GUARANTEES[algorithm]
    yield f"Best published: {down(published).rstrip('0')}." + f" {BEYOND}" * (value > published)


def _search(result: SearchResult) -> Lines:
    best, own = result.best, ".py:" in result.algorithm
    where = f"{result.family} ({', '.join(f'{k}={v}' for k, v in best.scale.items() if k != 'seed')})".removesuffix(
        " ()"
    )
    if result.claim == "bound":
        yield f"No algorithm gets more than {up(best.ratio)} on {where}."
        yield from _against_published_bound(best.ratio, blind=False)
    else:
        known = result.guarantee is not None and not best.margin
        interval = f", so its ratio lies in [{down(result.guarantee or 0)}, {up(best.ratio)}]" if known else ""
        yield f"{result.algorithm} gets {_mean(best.ratio, best.margin)} on {where}{interval}."
        if result.algorithm in PUBLISHED_ATTACKS:
            yield f"Published: its ratio is {down(PUBLISHED_ATTACKS[result.algorithm]).rstrip('0')}, in the limit."
        else:
            guaranteed = PUBLISHED_GUARANTEES.get(result.algorithm, PUBLISHED_GUARANTEES["history"])
            yield f"Best published: {guaranteed} guaranteed, {PUBLISHED_BOUND} for any algorithm."
    plain = {name: value for name, value in best.parameters.items() if not isinstance(value, list) or name == "sizes"}
    shown = ", ".join(
        f"{name}={value:.4g}" if isinstance(value, float) else f"{name}={value}" for name, value in plain.items()
    )
    failed = f" ({result.failed:,} failed)" * bool(result.failed)
    yield f"{counted(result.trials, 'trial')}{failed}, {counted(result.evaluations, 'evaluation')}" + (
        f"; found {shown}." if shown else "."
    )
    naming = f" -a {shlex.quote(result.algorithm)}" * own
    yield from _saved(result.file, naming)
    if result.family == "graphs":
        yield f"Next: adversary shrink {_path(result.file)}{naming} --out small.json"
    else:
        following = {"h-curve": "search ladder -a history", "ladder": "search forked-stages -a any"}
        yield f"Next: adversary {following.get(result.family, 'report')}, or adversary leaderboard"


def _campaign(result: CampaignResult) -> Lines:
    rows = [[s.name, s.claim, _mean(s.best.ratio, s.best.margin), f"{s.trials:,}"] for s in result.searches]
    yield from _table([["search", "claim", "value", "trials"], *rows])
    yield from (f"{name} stopped: {cause}" for name, cause in result.failures.items())
    yield "Next: adversary leaderboard"


def _run(result: RunResult) -> Lines:
    yield f"{result.source} has {graph_size(result.vertices, result.edges)}. The optimum is {result.optimum:,.10g}."
    rows = [["algorithm", "pricing", "matched", "ratio", "95% interval", "draws", "seconds"]]
    for played in result.results:
        chance = (
            [f"[{down(played.interval[0])}, {up(played.interval[1])}]", f"{played.draws:,}"]
            if played.interval
            else ["", ""]
        )
        rows.append(
            [
                played.algorithm,
                played.pricing or "",
                up(played.matched),
                up(played.ratio),
                *chance,
                f"{played.seconds:.3g}",
            ]
        )
    yield from _table(rows)
    if result.timeline:
        yield f"\n{result.timeline}"


def _generate(result: Generated) -> Lines:
    yield f"Saved {graph_size(result.vertices, result.edges)} to {_path(result.file)}"


def _shrink(result: Shrunk) -> Lines:
    size = graph_size(result.vertices, result.edges)
    yield f"{result.algorithm} gets {_mean(result.ratio, result.margin)} on {size}."
    yield from filter(None, [result.timeline, result.file and f"Saved to {_path(result.file)}"])


def _bound(result: BoundResult) -> Lines:
    blind = result.claim == "blind bound"
    amounts = f"{up(result.matched)} of an optimum of {down(result.optimum)}{' a stage' * result.has_stock}"
    yield f"{'Blind bound' if blind else 'Bound'} {up(result.bound)} on {result.source}: {amounts}."
    meaning = f"No {BLIND if blind else 'algorithm'} matches more on average over the shuffles of look-alike vertices."
    meaning += " On one fixed labelling an algorithm can be lucky and exceed it."
    meaning += f" A finite run of stages adds {up(result.boundary)} once, for the last stock." * result.has_stock
    yield from textwrap.wrap(meaning, 100)
    yield from _against_published_bound(result.bound, blind)
    yield from _saved(result.file)


def _guarantee(result: PricingResult) -> Lines:
    yield f"{result.algorithm} with {result.pricing} gets at least {down(result.guarantee)} on every instance, proved."
    yield f"It binds in {result.binds}."
    yield from _against_published_guarantee(result.algorithm, result.guarantee)


def _optimize(result: OptimizeResult) -> Lines:
    status = {
        "optimum": "its optimum",
        "feasible": f"only feasible: the table has {result.grid} cells, fewer than the LP allows",
    }
    meaning = status.get(result.status, "the best by the time limit")
    yield f"LP value {result.lp_value:.7f} after {result.rounds} rounds ({meaning})."
    yield from _guarantee(result)
    yield from _saved(result.file)
    if result.file and result.algorithm == "water-filling" and result.status != "stopped":
        yield f"Play the hard curve from its duals with: adversary run h-curve --set curve={_path(result.file)}"
    elif not result.file:
        yield "To keep the table, give --out FILE." + " It is also among the MLflow run's artifacts." * bool(
            result.run_id
        )


def _show(result: PricingResult) -> Lines:
    from adversary.commands.shared.pricings import SAMPLE_PRICES

    yield from _guarantee(result)
    is_price = result.algorithm == "water-filling"
    rows = [["level" if is_price else "price", *map("{:g}".format, SAMPLE_PRICES)]]
    for tau, row in zip(SAMPLE_PRICES, result.sample, strict=False):
        label = "price" if is_price else f"level at τ={tau:g}" if len(result.sample) > 1 else "level"
        rows.append(
            [
                label,
                *(f"{value:.3f}" if at >= tau else "" for at, value in zip(SAMPLE_PRICES, row, strict=True)),
            ]
        )
    yield from ("", *_table(rows))
    yield from _saved(result.file)


def _compare(result: Comparison) -> Lines:
    yield f"{result.algorithm}: each ratio lies between the guarantee and the worst attack on {result.family}."
    rows = [[row.pricing, down(row.guarantee), up(row.worst_ratio), row.binds] for row in result.rows]
    yield from _table([["pricing", "guarantee", "worst attack", "the guarantee binds in"], *rows])
    yield f"Drawn in {_path(result.plot)}" if result.plot else "To draw them, give --plot FILE."


def _verify(result: Verified) -> Lines:
    if result.claim == "guarantee":
        yield f"Proved: {result.algorithm} with this pricing gets at least {down(result.value)} on every instance."
        yield from (result.evidence, *_against_published_guarantee(result.algorithm, result.value))
    elif result.claim == "attack":
        yield f"Confirmed: {result.algorithm} gets {_mean(result.value, result.margin)} on this instance."
        yield result.evidence
    else:
        blind = result.claim == "blind bound"
        start = f"Proved (a blind bound): no {BLIND}" if blind else "Proved: no algorithm"
        yield f"{start} has a competitive ratio above {up(result.value)}."
        yield from (result.evidence, *_against_published_bound(result.value, blind))


def _leaderboard(result: Leaderboard) -> Lines:
    for title, rows in result.parts():
        yield from (title, *_table(rows), "")
    yield "Records ship with the package. Those beyond the paper are machine-checked, not peer-reviewed."
    if not result.rows:
        yield "No run in the store to show. Start one with: adversary search"


def _report(result: Report) -> Lines:
    yield f"The best possible ratio lies in [{down(result.lower)}, {up(result.upper)}]."
    yield f"Saved the report to {_path(result.file)}"


def _reproduce(result: Reproduction) -> Lines:
    rows = [["", "published", "computed", ""]]
    for row in result.rows:
        rounded = down if row.side == "lower" else up
        rows.append(
            [
                row.name,
                rounded(row.published).rstrip("0"),
                rounded(row.computed),
                "ok" if row.ok else "FAILED",
            ]
        )
    yield from _table(rows)
    yield "All reproduced." if result.ok else "Not all of the paper's numbers were reproduced."


def _list(result: Catalogue) -> Lines:
    def section(title: str, entries: dict[str, list[str]]) -> Lines:
        yield title
        for name, paragraphs in entries.items():
            lines = [
                line
                for text in paragraphs
                for line in textwrap.wrap(text, max(shutil.get_terminal_size().columns - 22, 40))
            ]
            yield from (f"  {'' if number else name:18}{line}" for number, line in enumerate(lines))
        yield ""

    yield from section(
        "Algorithms (-a), or your own as FILE.py:Class", {n: [text] for n, text in result.algorithms.items()}
    )
    yield from section("Pricings (--pricing)", {name: [text] for name, text in result.pricings.items()})
    families = {}
    for name, family in result.families.items():
        settings = [f"{key}={value}" for key, value in family.scale.items()] + [
            f"{k} ({v})" for k, v in family.parameters.items()
        ]
        families[name] = [
            family.summary + " Takes -a any." * family.gives_bounds,
            f"--set {', '.join(settings)}",
        ]
    yield from section("Families, or your own as FILE.py:Class", families)
    yield "Shipped records (adversary verify NAME)"
    yield from textwrap.wrap(
        ", ".join(result.records), 78, initial_indent="  ", subsequent_indent="  ", break_on_hyphens=False
    )


SUMMARIES: dict[str, Callable[[Any], Lines]] = {
    "search": _search,
    "campaign": _campaign,
    "run": _run,
    "generate": _generate,
    "shrink": _shrink,
    "bound": _bound,
    "price optimize": _optimize,
    "price show": _show,
    "price compare": _compare,
    "verify": _verify,
    "leaderboard": _leaderboard,
    "report": _report,
    "reproduce": _reproduce,
    "list": _list,
}
