"""The command `bound`."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from adversary.bounds.certify import certify
from adversary.common.display import Shown
from adversary.common.outputs import protecting_inputs, require_writable
from adversary.common.rounding import float_above, float_below
from adversary.formats.bound import AnyCertificate, bound_document
from adversary.formats.documents import write_document
from adversary.formats.scope import scope_of
from adversary.loading.bound_sources import blueprint_in, certify_members, members_in
from adversary.loading.families import Settings
from adversary.loading.rules import Restrict, load_rules, require_provable
from adversary.loading.sources import Source, source_name
from adversary.proofs.instance_set import SetCertificate
from adversary.readers.options import ReadOptions
from adversary.records.shipped_bounds import require_possible_bound
from adversary.tracking.context import Tracking
from adversary.tracking.entries import Holds, bound_claim, bound_entry, contest_of
from algorithms.basics.errors import InputError
from algorithms.basics.options import option


@dataclass(frozen=True)
class BoundResult(Shown):
    """No algorithm's mean over the shuffles exceeds `matched` of `optimum`; with a stock, those are per stage.

    Then the last stage's stock adds `boundary` once, so a finite instance has a slightly higher ratio.
    Of a set, every algorithm gets at most `bound` on one of the instances, and `optimum` is 1.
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
    #: The bound as a fraction, such as "3/4".
    exact: str = ""
    holds: Holds | None = None
    #: Of a set: each instance's name, and its share in the proof.
    members: tuple[tuple[str, float], ...] = ()


@protecting_inputs
def prove_bound(
    source: Source | Sequence[Source],
    *,
    blind: bool = False,
    out: str | Path | None = None,
    settings: Settings | None = None,
    reading: ReadOptions | None = None,
    seed: int = 0,
    plot: str | Path | None = None,
    restrict: Restrict = None,
    max_weight: float | None = None,
    optimum: str | None = None,
    tracking: Tracking | None = None,
) -> BoundResult:
    """Bound every algorithm on a blueprint, on an instance with its labels shuffled, or on a list of instances.

    The checker accepts the proof, and confirms that it holds under `restrict`, `max_weight` and `optimum`.
    If `blind`, only algorithms that ignore an edge until a deadline of one of its ends are covered.
    """
    tracking, settings = tracking or Tracking(), settings or {}
    require_writable(out, plot)
    require_provable(rules := load_rules(restrict, max_weight, optimum))
    sources = list(source) if isinstance(source, Sequence) and not isinstance(source, str) else [source]
    name, members = ", ".join(map(source_name, sources)), members_in(sources, reading, seed)
    certificate: AnyCertificate
    if members:
        if blind or plot or settings:
            options = f"{option('blind')}, {option('settings')} or {option('plot')}"
            raise InputError(f"a set of instances takes no {options}. `explain` draws its bound file.")
        tracking.progress.phase("Solving the set's LP")
        certificate, notes = certify_members(members, rules), tuple(note for own in members for note in own.notes)
    else:
        tracking.progress.phase("Solving the blueprint's LP")
        blueprint, name, notes = blueprint_in(sources[0], blind, settings, reading, seed, rules)
        certificate = certify(blueprint)
    require_possible_bound(certificate)
    contest = contest_of(certificate, rules)
    if cause := certificate.scope.lacks(scope_of(contest)):
        raise InputError(f"{name} gives no bound under these rules: {cause}.")
    if out:
        write_document(Path(out), bound_document(certificate))
    if plot:
        from adversary.drawing import blueprint_plot, plots

        plots.save(blueprint_plot.blueprint_picture(blueprint), Path(plot))
    result = BoundResult(
        claim=bound_claim(certificate),
        bound=float_above(certificate.bound),
        matched=float_above(certificate.bound),
        optimum=1.0,
        boundary=0.0,
        has_stock=False,
        source=name,
        file=Path(out) if out else None,
        notes=notes,
        run_id=tracking.log(lambda: bound_entry("bound", certificate, name, settings, contest)),
        exact=str(certificate.bound),
        holds=Holds.of(certificate.scope, contest),
    )
    if isinstance(certificate, SetCertificate):
        return replace(result, members=tuple(zip((own.name for own in members), certificate.shares, strict=True)))
    return replace(
        result,
        matched=float_above(certificate.matched),
        optimum=float_below(certificate.optimum),
        boundary=float(sum(size * certificate.stock_prices[stock] for stock, size in certificate.stock.items())),
        has_stock=bool(certificate.stock),
    )
