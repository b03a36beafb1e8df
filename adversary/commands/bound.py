"""The command `bound`."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from adversary.bounds.certify import certify
from adversary.bounds.certify_set import certify_set
from adversary.common.display import Shown
from adversary.common.outputs import protecting_inputs, require_writable
from adversary.common.rounding import float_above, float_below
from adversary.formats.bound import AnyCertificate, bound_document
from adversary.formats.documents import write_document
from adversary.formats.scope import scope_of
from adversary.loading.families import Settings
from adversary.loading.rules import Restrict, load_rules, require_provable
from adversary.loading.sources import (
    Loaded,
    Source,
    blueprint_family,
    load_source,
    load_sources,
    members_of,
    open_source,
    source_name,
)
from adversary.proofs.instance_set import SetCertificate
from adversary.readers.options import ReadOptions
from adversary.records.shipped_bounds import require_possible_bound
from adversary.tracking.context import Tracking
from adversary.tracking.entries import Holds, bound_claim, bound_entry, contest_of
from algorithms.basics.errors import InputError
from search_spaces.blueprints.grouping import blueprint_of
from search_spaces.blueprints.steps import Blueprint
from search_spaces.registry import BLUEPRINT_FAMILIES
from search_spaces.rules.rules import ANY_WEIGHT, Rules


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
    name, members = ", ".join(map(source_name, sources)), _members(sources, reading, seed)
    certificate: AnyCertificate
    if members:
        if blind or plot or settings:
            raise InputError("a set of instances takes no --blind, --set or --plot. `explain` draws its bound file.")
        tracking.progress.phase("Solving the set's LP")
        certificate, notes = _certify_members(members, rules), tuple(note for own in members for note in own.notes)
    else:
        tracking.progress.phase("Solving the blueprint's LP")
        blueprint, name, notes = _blueprint(sources[0], blind, settings, reading, seed, rules)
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


def _members(sources: list[Source], reading: ReadOptions | None, seed: int) -> list[Loaded]:
    """The instances of several sources, or of one bound file that has a set. Empty for any other single source."""
    if not sources:
        raise InputError("name an instance or a blueprint, or several instances.")
    opened = [open_source(source, {}) for source in sources if len(sources) > 1 or not blueprint_family(source)]
    if len(sources) == 1 and not any(isinstance(each, SetCertificate) for each in opened):
        return []
    members, plain = [], []
    for source, found in zip(sources, opened, strict=True):
        if isinstance(found, Blueprint):
            raise InputError(f"{source_name(source)} is a blueprint, which is bounded alone. A set holds instances.")
        if isinstance(found, SetCertificate):
            members += members_of(found, source_name(source))
        else:
            plain.append(source)
    loaded = load_sources(plain, reading, seed)
    return members + [replace(own, name=source_name(source)) for source, own in zip(plain, loaded, strict=True)]


def _certify_members(members: list[Loaded], rules: Rules) -> SetCertificate:
    for member in members:
        if not member.instance.edge_count:
            raise InputError(f"{member.name} has no edge, so every algorithm gets 1 on it. Leave it out.")
        replace(rules, max_weight=rules.max_weight or ANY_WEIGHT, min_overlap=None).require(
            member.instance, member.name
        )
    return certify_set([member.instance for member in members], rules.integral)


def _blueprint(
    source: Source, blind: bool, settings: Settings, reading: ReadOptions | None, seed: int, rules: Rules
) -> tuple[Blueprint, str, tuple[str, ...]]:
    """With its name, and notes on how it was read."""
    name, family = source_name(source), BLUEPRINT_FAMILIES.get(str(source)) if "batches" in settings else None
    found = family.blueprint(family.resolve(settings)) if family else open_source(source, settings)
    if not isinstance(found, Blueprint):
        loaded = load_source(source, settings, reading, seed)
        if loaded.instance.weights is not None:
            raise InputError(
                f"{name} has weights, so it bounds nothing alone. Name several instances that begin alike."
            )
        return blueprint_of(loaded.instance, blind, in_order=rules.equal_waits), loaded.name, loaded.notes
    if blind and not found.blind:
        raise InputError(
            f'{name} is not marked "blind": true. --blind takes an explicit instance, or such a blueprint.'
        )
    if settings and not blueprint_family(source):
        raise InputError(f'the bound of a blueprint file takes no setting "{next(iter(settings))}".')
    return found, name, ()
