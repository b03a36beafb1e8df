"""From a SOURCE on a command line to an instance: a family's name, or a file of any kind."""

from dataclasses import dataclass
from pathlib import Path

from adversary.attacks.candidate import Candidate
from adversary.common.files import plain_suffix
from adversary.formats.attack import Attack, parse_attack
from adversary.formats.blueprint import parse_blueprint
from adversary.formats.documents import Node, read_document
from adversary.formats.instance import parse_instance
from adversary.loading.families import Settings, build, load_family, with_curves
from adversary.loading.user_code import names_code
from adversary.readers.options import ReadOptions
from adversary.readers.reading import first_text, read_table_or_graph, refuse_options
from algorithms.errors import InputError, unknown_name
from algorithms.instance import Instance
from search_spaces.blueprints.drawing import draw
from search_spaces.blueprints.scales import SCALE, exact_scale, small_scale
from search_spaces.blueprints.steps import Blueprint
from search_spaces.blueprints.unfolding import unfold
from search_spaces.family import Family
from search_spaces.registry import BLUEPRINT_FAMILIES, FAMILIES, FAMILY_NAMES

Source = str | Path | Instance | Blueprint
DRAWING = ("unit", "copies", "stages")


@dataclass(frozen=True, eq=False)
class Loaded(Candidate):
    """With the `attack` that its file claims, if any, and `notes` on how it was read."""

    attack: Attack | None = None
    notes: tuple[str, ...] = ()


def load_source(source: Source, settings: Settings | None, reading: ReadOptions | None, seed: int) -> Loaded:
    values, reading = with_curves(settings), reading or ReadOptions()
    if seed < 0:
        raise InputError(f"the seed must not be negative, but is {seed}.")
    found = open_source(source, {key: value for key, value in values.items() if key not in DRAWING})
    if isinstance(found, Path):
        _refuse_settings(found.name, values)
        instance, notes = read_table_or_graph(found, reading, seed)
        return Loaded(found.name, instance, notes=tuple(notes))
    name = Path(source).name if isinstance(source, str | Path) else type(source).__name__.lower()
    refuse_options(name, reading, set())
    if isinstance(found, Family):
        seeded = {"seed": seed} if any(scale.name == "seed" for scale in found.scale) else {}
        return _built(found, seeded | values)
    if isinstance(found, Blueprint):
        own = {key: value for key, value in values.items() if key in DRAWING or source not in BLUEPRINT_FAMILIES}
        return _drawn(name, found, own, seed)
    if isinstance(found, Attack):
        return load_attack(found, values, name)
    _refuse_settings(name, values)
    return Loaded(name, found)


def open_source(source: Source, settings: Settings) -> Family | Instance | Blueprint | Attack | Path:
    """What the source is, before any instance is built. A path stands for a trip table or a graph."""
    if isinstance(source, Instance | Blueprint):
        return source
    if source in FAMILIES or names_code(str(source)):
        return load_family(str(source))
    if family := BLUEPRINT_FAMILIES.get(str(source)):
        return family.blueprint(family.resolve(settings))
    path = Path(source)
    if not path.exists() and not path.suffix:
        raise unknown_name("family or file", source, FAMILY_NAMES)
    if plain_suffix(path) != ".json" and not first_text(path).startswith("{"):
        return path
    return _parse(read_document(path))


def _parse(node: Node) -> Instance | Blueprint | Attack:
    kind = node.kind("instance", "attack", "blueprint", "bound")
    if kind in ("instance", "attack"):
        return parse_instance(node) if kind == "instance" else parse_attack(node)
    blueprint = parse_blueprint(node["blueprint"] if kind == "bound" else node)
    with node.blamed():
        unfold(blueprint)
    return blueprint


def load_attack(attack: Attack, rescaling: Settings, file: str) -> Loaded:
    """Only a built-in family is ever rebuilt: the file's word is not enough to run anyone's code."""
    if attack.instance is not None:
        _refuse_settings(file, rescaling)
        return Loaded(attack.family, attack.instance, attack=attack)
    with Node(None, file).blamed():
        if attack.family not in FAMILIES:
            raise unknown_name("family", attack.family, FAMILIES)
        return _built(FAMILIES[attack.family], {**attack.settings, **rescaling}, attack)


def _built(family: Family, settings: Settings, attack: Attack | None = None) -> Loaded:
    built = build(family, family.resolve(settings))
    return Loaded(name=built.name, instance=built.instance, settings=built.settings, family=family, attack=attack)


def _drawn(name: str, blueprint: Blueprint, settings: Settings, seed: int) -> Loaded:
    for key in settings:
        if key not in DRAWING:
            raise unknown_name("blueprint setting", key, DRAWING)
    scale = small_scale(blueprint) | {
        size.name: size.parse(settings[size.name]) for size in SCALE if size.name in settings
    }
    notes = [f"One draw, by seed {seed}. A blueprint's bound holds for the mean over draws; one draw may exceed it."]
    unit, copies = exact_scale(unfold(blueprint))
    if scale["unit"] % unit or scale["copies"] % copies:
        notes.append(f"Sizes were rounded. None is if unit is a multiple of {unit:,} and copies of {copies:,}.")
    return Loaded(name, draw(blueprint, **scale, seed=seed), scale, notes=tuple(notes))


def _refuse_settings(name: str, settings: Settings) -> None:
    if settings:
        raise InputError(f'{name} is one fixed instance, so it has no setting "{next(iter(settings))}".')
