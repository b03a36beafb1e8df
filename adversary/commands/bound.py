"""The command `bound`: prove that no algorithm can guarantee more than a certain ratio."""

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
    """The result of `prove_bound`.

    For a blueprint or a single instance, no algorithm matches more than `matched` out of `optimum`, on average over the
    random shuffles of the vertices. For a set of instances, every algorithm has a ratio of at most `bound` on at least
    one of the instances.

    Attributes:
        claim: The kind of claim, "bound" or "blind bound".
        bound: The ratio that no algorithm can exceed, rounded up.
        matched: The most that any algorithm matches on average. If `has_stock`, this is the amount per stage.
        optimum: The optimum, which is also per stage if `has_stock`. For a set of instances it is 1.
        boundary: What the last stage's stock adds to `matched`, once. A finite instance therefore has a slightly higher
            ratio than `bound`.
        has_stock: Whether each stage of the blueprint hands on a stock of vertices to the next stage.
        source: The name of the source.
        file: The bound file that was written, if any.
        notes: Remarks for the user, which the command line prints to standard error.
        run_id: The id of the MLflow run, or None if the result was not logged.
        exact: The bound as a fraction, such as "3/4".
        holds: The rules under which the bound holds, and the best published bound under them.
        members: For a set of instances, the name of each instance and its share in the proof.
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
    exact: str = ""
    holds: Holds | None = None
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
    """Prove a bound on every algorithm from a blueprint, an instance with shuffled labels, or a set of instances.

    The checker confirms the proof, and confirms that it holds under `restrict`, `max_weight` and `optimum`.

    Args:
        source: The name of a family, the path of a file, an `Instance` or a `Blueprint`, or a list of instances.
        blind: Whether the bound covers only algorithms that ignore an edge until the deadline of one of its ends.
        out: A file in which to save the proof, for `verify_file`.
        settings: The scale and the parameters of the family, by name.
        reading: How a table of trips or a graph file is read.
        seed: The seed for all randomness.
        plot: A picture file in which to draw the blueprint.
        restrict: The restrictions under which the bound must hold.
        max_weight: The largest weight of an edge. Weights then range from 1 to this number. By default every edge
            weighs 1.
        optimum: The kind of optimum for which the bound must hold, "fractional" or "integral".
        tracking: Where the result is logged, and how progress is reported.

    Returns:
        The bound, and the rules under which it holds.

    Raises:
        InputError: An argument or a file is invalid, or the source gives no bound under the given rules.
        CheckFailed: The checker rejected the proof.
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
