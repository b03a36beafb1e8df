"""The command `bound`."""

from dataclasses import dataclass
from pathlib import Path

from adversary.bounds.certify import certify
from adversary.commands.shared.entries import bound_claim, bound_entry
from adversary.common.display import Shown
from adversary.common.files import require_writable
from adversary.common.rounding import float_above, float_below
from adversary.formats.bound import bound_document
from adversary.formats.documents import write_document
from adversary.loading.families import Settings
from adversary.loading.sources import Source, blueprint_family, load_source, open_source, source_name
from adversary.readers.options import ReadOptions
from adversary.records.shipped import require_possible_bound
from adversary.tracking.context import Tracking
from algorithms.basics.errors import InputError
from search_spaces.blueprints.grouping import blueprint_of
from search_spaces.blueprints.steps import Blueprint
from search_spaces.registry import BLUEPRINT_FAMILIES


@dataclass(frozen=True)
class BoundResult(Shown):
    """No algorithm's mean over the shuffles exceeds `matched` of `optimum`; with a stock, those are per stage.

    Then the last stage's stock adds `boundary` once, so a finite instance has a slightly higher ratio.
    """

    claim: str
    bound: float
    matched: float
    optimum: float
    boundary: float
    has_stock: bool
    source: str
    file: Path | None
    notes: tuple[str, ...]
    run_id: str | None


def prove_bound(
    source: Source,
    *,
    blind: bool = False,
    out: str | Path | None = None,
    settings: Settings | None = None,
    reading: ReadOptions | None = None,
    seed: int = 0,
    plot: str | Path | None = None,
    tracking: Tracking | None = None,
) -> BoundResult:
    """Bound every algorithm on a blueprint, or on an instance with its labels shuffled. The checker accepts it.

    If `blind`, only algorithms that ignore an edge until a deadline of one of its ends are covered.
    """
    tracking, settings = tracking or Tracking(), settings or {}
    require_writable(out, plot)
    tracking.progress.phase("Solving the blueprint's LP")
    name, notes = source_name(source), tuple[str, ...]()
    family = BLUEPRINT_FAMILIES.get(str(source)) if "batches" in settings else None
    found = family.blueprint(family.resolve(settings)) if family else open_source(source, settings)
    if not isinstance(found, Blueprint):
        loaded = load_source(source, settings, reading, seed)
        if loaded.instance.weights is not None:
            raise InputError(f"{name} has weights, and only an instance without them can be bounded.")
        name, notes, found = loaded.name, loaded.notes, blueprint_of(loaded.instance, blind)
    elif blind and not found.blind:
        raise InputError(
            f'{name} is not marked "blind": true. --blind takes an explicit instance, or such a blueprint.'
        )
    elif settings and not blueprint_family(source):
        raise InputError(f'the bound of a blueprint file takes no setting "{next(iter(settings))}".')
    certificate = certify(found)
    require_possible_bound(certificate.bound, certificate.blind)
    if out:
        write_document(Path(out), bound_document(certificate))
    if plot:
        from adversary.report import blueprint_plot, plots

        plots.save(blueprint_plot.blueprint_picture(found), Path(plot))
    return BoundResult(
        claim=bound_claim(certificate),
        bound=float_above(certificate.bound),
        matched=float_above(certificate.matched),
        optimum=float_below(certificate.optimum),
        boundary=float(sum(size * certificate.stock_prices[stock] for stock, size in certificate.stock.items())),
        has_stock=bool(certificate.stock),
        source=name,
        file=Path(out) if out else None,
        notes=notes,
        run_id=tracking.log(lambda: bound_entry("bound", certificate, name, settings)),
    )
