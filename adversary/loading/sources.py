"""Load an instance from a SOURCE on the command line, which is a family's name or a file of any kind."""

import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from adversary.attacks.candidate import Candidate
from adversary.attacks.recipes import known_sweeps
from adversary.common.code_names import names_code
from adversary.formats.attack import Attack, parse_attack
from adversary.formats.blueprint import parse_blueprint
from adversary.formats.bound import parse_set
from adversary.formats.documents import Node, parse_document
from adversary.formats.instance import parse_instance
from adversary.formats.scope import rules_of
from adversary.formats.work_limits import require_replayable
from adversary.loading.algorithms import load_players, read_algorithm
from adversary.loading.families import (
    Settings,
    blueprint_from,
    build,
    family_for,
    load_blueprint_family,
    load_family,
    makes_blueprints,
    with_curves,
)
from adversary.loading.pricings import PricingSpec
from adversary.loading.user_code import CodeInMemory, Named, UserCode, read_name
from adversary.proofs.instance_set import SetCertificate
from adversary.readers.data_file import DataFile
from adversary.readers.options import ReadOptions, UnusedOption
from adversary.readers.reading import Attributes, read_graph_file, read_rows, refuse_options
from adversary.records.shipped import identified, record_files
from algorithms.basics.errors import InputError, unknown_name
from algorithms.basics.limits import MAX_VERTICES
from algorithms.basics.options import command_with, option
from algorithms.model.instance import Instance
from search_spaces.blueprints.drawing import draw
from search_spaces.blueprints.scales import SCALE, exact_scale, fitted, small_scale
from search_spaces.blueprints.steps import Blueprint
from search_spaces.blueprints.unfolding import unfold
from search_spaces.family import BlueprintFamily, Family, Space
from search_spaces.parameters import Scale, Values
from search_spaces.registry import BLUEPRINT_FAMILIES, BOUND_FAMILIES, FAMILIES, FAMILY_NAMES
from search_spaces.rules.rules import OPTIMA, USUAL_RULES, OutsideRules
from search_spaces.scenario import LoadedScenario, differing_pair
from search_spaces.sweep.family import Sweep

#: The last is a family's class, or a function that makes one.
Source = str | Path | Instance | Blueprint | Space | Callable[[], Space]
DRAWING = tuple(size.name for size in SCALE)
MEMBER = "member"


@dataclass(frozen=True, eq=False)
class Loaded(Candidate):
    """An instance from a source, with the `attack` that its file claims, if any, and `notes` on how it was read.

    For an instance made by an adaptive play, `at_most` is the most that the algorithm can have matched.
    """

    attack: Attack | None = None
    notes: tuple[str, ...] = ()
    at_most: float | None = None
    #: Whether it was read from a table of trips or of requests.
    is_a_table: bool = False

    def seed_and_draws(self, seed: int | None, draws: int | None) -> tuple[int, int | None]:
        """Return the seed and the number of draws to play with.

        Unless a seed is given, those of the attack are used.
        """
        if seed is not None or not self.attack:
            return seed or 0, draws
        return self.attack.seed, draws or (self.attack.draws if self.attack.draws > 1 else None)


@dataclass(frozen=True)
class ChosenBlueprint:
    """A blueprint that is to be played, with those parts of its `scale` that the user set."""

    name: str
    blueprint: Blueprint
    scale: Values


@dataclass(frozen=True)
class ChosenSet:
    """The instances of a bound file, of which the user has picked none."""

    name: str
    certificate: SetCertificate

    @property
    def members(self) -> list[Loaded]:
        return members_of(self.certificate, self.name)


def members_of(certificate: SetCertificate, name: str) -> list[Loaded]:
    """Return the set's instances, each with the file's range of weights and those of its restrictions that it meets."""
    rules = replace(rules_of(certificate.scope), integral=False, sees_deadlines=False)
    return [
        Loaded(f"{name}, instance {number}", own.instance, rules=rules.kept_by(own.instance))
        for number, own in enumerate(certificate.members, 1)
    ]


def load_source(
    source: Source, settings: Settings | None, reading: ReadOptions | None, seed: int, attributes: Attributes = None
) -> Loaded:
    return one_of(find_source(source, settings, reading, seed, attributes), seed)


def one_of(found: Loaded | ChosenBlueprint | ChosenSet, seed: int) -> Loaded:
    """Return the instance that a source stands for. For a blueprint, that is one random draw at a small scale."""
    if isinstance(found, ChosenSet):
        raise InputError(f"{found.name} is a set of instances. Pick one, as in {option('settings', {MEMBER: 1})}.")
    return found if isinstance(found, Loaded) else drawn(found, small_scale(found.blueprint) | found.scale, seed)


def with_sweep_recipe(
    source: Source, settings: Settings | None, algorithms: Sequence[Named], pricing: PricingSpec, grid: int | None
) -> Settings | None:
    """Return the settings. For the family `sweep`, add the recipe for the first algorithm with a suitable table."""
    if source != Sweep.name or "lives" in (settings or {}):
        return settings
    built_in = [each for each in algorithms if not isinstance(read_algorithm(each)[0], UserCode)]
    players = load_players(built_in, pricing, grid, None) if built_in or not algorithms else []
    table = next((each.pricing for each in players if each.pricing and each.pricing.kind.takes_payments), None)
    return {**known_sweeps(table)[0], **(settings or {})}


def load_sources(
    sources: Sequence[Source], reading: ReadOptions | None, seed: int, attributes: Attributes = None
) -> list[Loaded]:
    """Load each source with the reading options that apply to it. An option that applies to none is refused."""
    loaded, refusals = [], defaultdict[str, list[UnusedOption]](list)
    for source in sources:
        own = reading or ReadOptions()
        while True:
            try:
                loaded.append(load_source(source, None, own, seed, attributes))
                break
            except UnusedOption as unused:
                refusals[unused.option].append(unused)
                if len(refusals[unused.option]) >= len(sources):
                    raise
                own = replace(own, **{unused.option: getattr(ReadOptions, unused.option)})
    return loaded


def drawn(chosen: ChosenBlueprint, scale: Values, seed: int) -> Loaded:
    note = f"One draw, by seed {seed}. A blueprint's bound holds for the mean over draws; one draw may exceed it."
    instance = draw(fitted(chosen.blueprint, scale["unit"]), **scale, seed=seed)
    return Loaded(chosen.name, instance, scale, notes=(note, *rounding_notes(chosen.blueprint, scale)))


def rounding_notes(blueprint: Blueprint, scale: Values, any_copies: bool = False) -> tuple[str, ...]:
    unit, copies = exact_scale(unfold(fitted(blueprint, scale["unit"])))
    if scale["unit"] % unit == 0 and (any_copies or scale["copies"] % copies == 0):
        return ()
    unit, copies = exact_scale(unfold(blueprint))
    exact = f"No size is rounded if unit is a multiple of {unit:,}" + (
        "" if any_copies else f" and copies of {copies:,}"
    )
    if unit * copies > MAX_VERTICES:
        exact = "Exact sizes would need a scale that is too large to play"
    return (f"Sizes were rounded, which raises the ratio. {exact}.",)


def find_source(
    source: Source, settings: Settings | None, reading: ReadOptions | None, seed: int, attributes: Attributes = None
) -> Loaded | ChosenBlueprint | ChosenSet:
    """Return what the source holds.

    If `attributes` is a scenario, the source must hold requests, and the scenario gives their edges.
    """
    found = _as_it_is(source, settings, reading, seed, attributes)
    if not isinstance(attributes, LoadedScenario) or (isinstance(found, Loaded) and found.rules.scenario):
        return found
    if not isinstance(found, Loaded):
        raise InputError(f"{found.name} is a bound, but a scenario needs a table of requests or an attack with them.")
    return under_scenario(found, attributes, source_name(source))


def under_scenario(loaded: Loaded, scenario: LoadedScenario, name: str) -> Loaded:
    """Return saved requests with the edges that the scenario gives them today. An attack keeps its kind of optimum."""
    if breach := scenario.breach(loaded.instance):
        raise OutsideRules(f"{name} is outside the scenario {scenario.name}: {breach}.")
    instance, optimum = scenario.rejoined(loaded.instance), OPTIMA[loaded.rules.integral] if loaded.attack else None
    changed = (f"{scenario.name} now gives other edges than {name} has saved. The new ones are played.",)
    notes = loaded.notes + changed * bool(differing_pair(loaded.instance, instance))
    rules = loaded.rules.with_scenario(scenario, optimum).kept_by(instance)
    return replace(loaded, instance=instance, rules=rules, notes=notes)


def _as_it_is(
    source: Source, settings: Settings | None, reading: ReadOptions | None, seed: int, attributes: Attributes
) -> Loaded | ChosenBlueprint | ChosenSet:
    values, reading = with_curves(settings), reading or ReadOptions()
    if seed < 0:
        raise InputError(f"the seed must not be negative, but is {seed}.")
    found = open_source(source, {key: value for key, value in values.items() if key not in DRAWING})
    if isinstance(found, DataFile):
        _refuse_settings(found.path.name, values)
        rows = read_rows(found, reading, attributes)
        instance, notes = rows[1][:2] if rows else read_graph_file(found, reading, seed)
        rules = USUAL_RULES.with_scenario(attributes if isinstance(attributes, LoadedScenario) else None)
        return Loaded(found.path.name, instance, rules=rules, notes=tuple(notes), is_a_table=bool(rows))
    name = source_name(source)
    refuse_options(name, reading, set())
    if isinstance(found, Family):
        seeded = {"seed": seed} if any(scale.name == "seed" for scale in found.scale) else {}
        start = known_sweeps(None)[0] if isinstance(found, Sweep) and "lives" not in values else {}
        return _built(found, start | seeded | values)
    if isinstance(found, Blueprint):
        for key in values:
            if key not in DRAWING and not blueprint_family(source):
                raise unknown_name("blueprint setting", key, DRAWING)
        return ChosenBlueprint(name, found, {s.name: s.parse(values[s.name]) for s in SCALE if s.name in values})
    if isinstance(found, SetCertificate):
        for key in values.keys() - {MEMBER}:
            raise unknown_name("set's setting", key, [MEMBER])
        if MEMBER not in values:
            return ChosenSet(name, found)
        return members_of(found, name)[Scale(MEMBER, 1, maximum=len(found.members)).parse(values[MEMBER]) - 1]
    if isinstance(found, Attack):
        loaded = load_attack(found, values, name)
        if not values:  # at another scale it may well have other degrees
            found.rules.require(loaded.instance, name)
        return replace(loaded, rules=found.rules.kept_by(loaded.instance))
    _refuse_settings(name, values)
    return Loaded(name, found)


def source_name(source: Source) -> str:
    if isinstance(source, str | Path):
        return Path(source).name
    return type(source).__name__.lower() if isinstance(source, Instance | Blueprint) else CodeInMemory(source).name


def open_source(
    source: Source, settings: Settings
) -> Family | Instance | Blueprint | SetCertificate | Attack | DataFile:
    """Return what the source is, without building any instance. A `DataFile` is a trip table or a graph."""
    if isinstance(source, Instance | Blueprint):
        return source
    is_built_in = isinstance(source, str) and source in FAMILIES
    if not is_built_in and (family := blueprint_family(source)):
        return blueprint_from(family, family.resolve(settings))
    if is_built_in or not isinstance(source, str | Path) or names_code(str(source)):
        return load_family(source)
    path = Path(source)
    if not path.exists():
        path = record_files().get(str(source), path)
    if not path.exists() and source in BOUND_FAMILIES:
        example = command_with(f"search {source}", option("algorithm", "any"), option("max_weight", 10))
        raise InputError(f"{source} is not a single instance. Find a set with: {example}")
    if not path.exists() and not path.suffix:
        raise unknown_name("family or file", source, FAMILY_NAMES)
    file = DataFile(path)
    if file.is_parquet or (file.suffix != ".json" and not re.match(r"\{|\[\s*[\[{]", file.head)):
        return file
    node = parse_document(file.text(), path)
    if isinstance(node.value, dict) and "format" in node.value:
        return _parse(node)
    if (
        isinstance(node.value, dict)
        and isinstance(node.value.get("nodes"), list)
        and {"edges", "links"} & node.value.keys()
    ):
        return file
    raise node.fault('"format" is missing. Of other JSON, only the node-link form is read, with "nodes" and "edges".')


def blueprint_family(source: Source) -> BlueprintFamily | None:
    if isinstance(source, Path | Instance | Blueprint):
        return None
    name = read_name(source)
    is_one = makes_blueprints(name) if isinstance(name, UserCode) else name in BLUEPRINT_FAMILIES
    return load_blueprint_family(name) if is_one else None


def _parse(node: Node) -> Instance | Blueprint | SetCertificate | Attack:
    kind = node.kind("instance", "attack", "blueprint", "bound")
    if kind in ("instance", "attack"):
        return parse_instance(node) if kind == "instance" else parse_attack(node)
    if kind == "bound" and node.get("members"):
        return parse_set(node)
    blueprint = parse_blueprint(node["blueprint"] if kind == "bound" else node)
    with node.blamed():
        unfold(blueprint)
    return blueprint


def load_attack(attack: Attack, rescaling: Settings, file: str) -> Loaded:
    """Return the attack's instance, either as the file stores it or rebuilt from its family.

    Only a built-in family is ever rebuilt, because a file must never cause a user's code to run.
    """
    attack = replace(attack, pricing=attack.pricing and identified(attack.pricing))
    if attack.instance is not None:
        _refuse_settings(file, rescaling)
        with Node(None, file).blamed():
            require_replayable(attack.instance.vertex_count, attack.instance.edge_count, attack.draws)
        return Loaded(attack.family, attack.instance, attack=attack)
    with Node(None, file).blamed():
        family = family_for(attack.family, {**attack.settings, **rescaling}, attack.rules)
        if not rescaling:  # a scale that the user sets explicitly is not limited
            require_replayable(*family.size(family.resolve(attack.settings)), attack.draws)
        return _built(family, {**attack.settings, **rescaling}, attack)


def _built(family: Family, settings: Settings, attack: Attack | None = None) -> Loaded:
    built = build(family, family.resolve(settings))
    return Loaded(name=built.name, instance=built.instance, settings=built.settings, family=family, attack=attack)


def _refuse_settings(name: str, settings: Settings) -> None:
    if settings:
        raise InputError(f'{name} is one fixed instance, so it has no setting "{next(iter(settings))}".')
