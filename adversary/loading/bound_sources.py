"""Load what a bound is proved on: one blueprint, or a set of instances."""

from dataclasses import replace

from adversary.bounds.certify_set import certify_set
from adversary.loading.families import Settings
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
from algorithms.basics.errors import InputError
from algorithms.basics.options import option
from search_spaces.blueprints.grouping import blueprint_of
from search_spaces.blueprints.steps import Blueprint
from search_spaces.registry import BLUEPRINT_FAMILIES
from search_spaces.rules.rules import ANY_WEIGHT, Rules


def members_in(sources: list[Source], reading: ReadOptions | None, seed: int) -> list[Loaded]:
    """Return the instances of several sources, or of one bound file that holds a set. Otherwise return []."""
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


def certify_members(members: list[Loaded], rules: Rules) -> SetCertificate:
    for member in members:
        if not member.instance.edge_count:
            raise InputError(f"{member.name} has no edge, so every algorithm gets 1 on it. Leave it out.")
        replace(rules, max_weight=rules.max_weight or ANY_WEIGHT, min_overlap=None).require(
            member.instance, member.name
        )
    return certify_set([member.instance for member in members], rules.integral)


def blueprint_in(
    source: Source, blind: bool, settings: Settings, reading: ReadOptions | None, seed: int, rules: Rules
) -> tuple[Blueprint, str, tuple[str, ...]]:
    """Return the blueprint that a source is or stands for, with its name and with notes on how it was read."""
    name, family = source_name(source), BLUEPRINT_FAMILIES.get(str(source)) if "batches" in settings else None
    found = family.blueprint(family.resolve(settings)) if family else open_source(source, settings)
    if not isinstance(found, Blueprint):
        loaded = load_source(source, settings, reading, seed)
        if loaded.instance.weights is not None:
            raise InputError(
                f"{name} has weights, so it gives no bound by itself. Name several instances that begin alike."
            )
        return blueprint_of(loaded.instance, blind, in_order=rules.equal_waits), loaded.name, loaded.notes
    if blind and not found.blind:
        advice = f"{option('blind', True)} takes an explicit instance, or such a blueprint."
        raise InputError(f'{name} is not marked "blind": true. {advice}')
    if settings and not blueprint_family(source):
        raise InputError(f'the bound of a blueprint file takes no setting "{next(iter(settings))}".')
    return found, name, ()
