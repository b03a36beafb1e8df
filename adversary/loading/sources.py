"""From a SOURCE on a command line to an instance: a family's name, or a file of any kind."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from adversary.common.files import open_text, plain_suffix
from adversary.formats.attack import Attack, parse_attack
from adversary.formats.blueprint import parse_blueprint
from adversary.formats.documents import Node, read_document
from adversary.formats.instance import parse_instance
from adversary.loading.user_code import UserCode, names_code
from adversary.readers.edge_lists import read_edge_list, read_matrix_market
from adversary.readers.graphs import read_gml, read_graphml, timed_instance
from adversary.readers.options import ReadOptions
from adversary.readers.trips import find_trip_table, read_trips
from algorithms.errors import CheckFailed, InputError, describe_error, unknown_name
from algorithms.instance import Instance
from algorithms.offline import optimum
from algorithms.witness import Optimum
from search_spaces.blueprints.drawing import draw, drawing_scale, exact_scale
from search_spaces.blueprints.steps import Blueprint
from search_spaces.blueprints.unfolding import unfold
from search_spaces.family import Family
from search_spaces.parameters import Values
from search_spaces.registry import BLUEPRINT_FAMILIES, FAMILIES, FAMILY_NAMES

Source = str | Path | Instance | Blueprint
Settings = Mapping[str, Any]
DRAWING = ("unit", "copies", "stages")
GRAPH_OPTIONS = {"vertices", "shuffle", "dates"}


@dataclass(frozen=True, eq=False)
class Loaded:
    """An instance, where it came from, and notes on how it was read. `family` is set if it can be rebuilt."""

    name: str
    instance: Instance
    settings: Values = field(default_factory=dict)
    family: Family | None = None
    attack: Attack | None = None
    notes: tuple[str, ...] = ()

    @cached_property
    def optimum(self) -> Optimum:
        return (self.family and self.family.optimum(self.settings)) or optimum(self.instance)


def load_family(spec: str | UserCode) -> Family:
    if isinstance(spec, str) and not names_code(spec):
        if spec not in FAMILIES:
            raise unknown_name("family", spec, [*FAMILY_NAMES, "or FILE.py:Class"])
        return FAMILIES[spec]
    code = UserCode.read(spec) if isinstance(spec, str) else spec
    kind = code.load()
    if not (isinstance(kind, type) and issubclass(kind, Family)) or kind.__abstractmethods__:
        raise InputError(f"{code.name} must be a subclass of search_spaces.Family with a method build(values).")
    family: Family = code()
    family.name = code.name
    return family


def is_built_in(family: Family | None) -> bool:
    return family in FAMILIES.values()


def build(family: Family, values: Values) -> Loaded:
    """A user's family is not trusted: its errors are reported, and the optimum that it states is checked."""
    if is_built_in(family):
        return Loaded(family.name, family.build(values), values, family)
    from adversary.proofs.attack import check_optimum

    try:
        loaded = Loaded(family.name, family.build(values), values, family)
        if not isinstance(loaded.instance, Instance):
            raise InputError(f"build returned {type(loaded.instance).__name__}, not an Instance.")
        check_optimum(loaded.instance, loaded.optimum)
    except (InputError, CheckFailed) as error:
        raise InputError(f"{family.name}: {error}") from None
    except Exception as error:
        raise InputError(f"{family.name} raised {describe_error(error)}.") from None
    return loaded


def with_curves(settings: Settings | None) -> Values:
    """Replace the name of a pricing file, given as a `curve`, by the hard curve in it."""
    values = dict(settings or {})
    if re.search(r"\.json(\.gz)?$", str(values.get("curve")), re.IGNORECASE):
        points = read_document(Path(values["curve"]))["hard_curve"].elements()
        values["curve"] = [[number.number() for number in point.elements()] for point in points]
    return values


def load_source(source: Source, settings: Settings | None, reading: ReadOptions | None, seed: int) -> Loaded:
    values, reading = with_curves(settings), reading or ReadOptions()
    if seed < 0:
        raise InputError(f"the seed must not be negative, but is {seed}.")
    found = open_source(source, {key: value for key, value in values.items() if key not in DRAWING})
    if isinstance(found, Path):
        _refuse_settings(found.name, values)
        return _read_table_or_graph(found, reading, seed)
    name = Path(source).name if isinstance(source, str | Path) else type(source).__name__.lower()
    _refuse_options(name, reading, set())
    if isinstance(found, Family):
        seeded = {"seed": seed} if any(scale.name == "seed" for scale in found.scale) else {}
        return build(found, found.resolve(seeded | values))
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
    if plain_suffix(path) != ".json" and not _head(path).startswith("{"):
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
        family = FAMILIES[attack.family]
        return replace(build(family, family.resolve({**attack.settings, **rescaling})), attack=attack)


def _drawn(name: str, blueprint: Blueprint, settings: Settings, seed: int) -> Loaded:
    for key in settings:
        if key not in DRAWING:
            raise unknown_name("blueprint setting", key, DRAWING)
    scale = {s.name: s.parse(settings.get(s.name, s.default)) for s in drawing_scale(blueprint)}
    notes = [f"One draw, by seed {seed}. A blueprint's bound holds for the mean over draws; one draw may exceed it."]
    unit, copies = exact_scale(unfold(blueprint))
    if scale["unit"] % unit or scale["copies"] % copies:
        notes.append(f"Sizes were rounded. None is if unit is a multiple of {unit:,} and copies of {copies:,}.")
    return Loaded(name, draw(blueprint, **scale, seed=seed), scale, notes=tuple(notes))


def _head(path: Path) -> str:
    return open_text(path).read(4096).lstrip()


def _read_table_or_graph(path: Path, reading: ReadOptions, seed: int) -> Loaded:
    head, suffix = _head(path), plain_suffix(path)
    if suffix == ".graphml" or re.match(r"<(\?xml|graphml|!)", head):
        reader = read_graphml
    elif suffix == ".gml" or re.search(r"^\s*graph\s*\[", head, re.MULTILINE):
        reader = read_gml
    elif suffix == ".mtx" or re.match(r"%+\s*matrixmarket", head, re.IGNORECASE):
        reader = read_matrix_market
    elif table := find_trip_table(path, reading):
        _refuse_options(path.name, reading, {f.name for f in fields(reading)} - {"vertices", "shuffle"})
        instance, notes = read_trips(table, reading)
        return Loaded(path.name, instance, notes=tuple(notes))
    elif reading.wait is not None or reading.radius is not None:
        flags = "--time-column, --lat-column and --lon-column"
        raise InputError(f"{path}: found no header with a pickup time and coordinates. Name them with {flags}.")
    else:
        reader = read_edge_list
    _refuse_options(path.name, reading, GRAPH_OPTIONS)
    instance, notes = timed_instance(path, reader(path), reading, seed)
    return Loaded(path.name, instance, notes=tuple(notes))


def _refuse_settings(name: str, settings: Settings) -> None:
    if settings:
        raise InputError(f'{name} is one fixed instance, so it has no setting "{next(iter(settings))}".')


def _refuse_options(name: str, reading: ReadOptions, allowed: set[str]) -> None:
    for option in fields(reading):
        if option.name not in allowed and getattr(reading, option.name) != option.default:
            raise InputError(f"--{option.name.replace('_', '-')} does not apply to {name}.")
