"""The command `list`: what there is to play with."""

from dataclasses import dataclass, field
from pathlib import Path

from adversary.loading.pricings import PRICINGS
from adversary.records.shipped import record_files
from algorithms.builtin.registry import ALGORITHMS
from search_spaces.family import Family, Space
from search_spaces.parameters import Choice, Curve, Given, Parameter, Vector
from search_spaces.registry import BOUND_FAMILIES, FAMILIES
from search_spaces.rules.rules import MAX_DEGREE, MEANINGS


@dataclass(frozen=True)
class FamilySummary:
    summary: str
    scale: dict[str, int]
    parameters: dict[str, str]
    gives_bounds: bool
    #: The restrictions that it can meet.
    meets: tuple[str, ...] = ()


@dataclass(frozen=True)
class Catalogue:
    algorithms: dict[str, str]
    pricings: dict[str, str]
    families: dict[str, FamilySummary]
    records: dict[str, Path]
    restrictions: dict[str, str] = field(default_factory=dict)


def list_catalogue() -> Catalogue:
    spaces: dict[str, Space] = {**FAMILIES, **{n: f for n, f in BOUND_FAMILIES.items() if n not in FAMILIES}}
    families = {
        name: FamilySummary(
            summary=_first_line(space),
            scale={size.name: size.default for size in space.scale},
            parameters={parameter.name: _range(parameter) for parameter in space.parameters},
            gives_bounds=name in BOUND_FAMILIES,
            meets=_meets(space),
        )
        for name, space in spaces.items()
    }
    algorithms = {name: _first_line(algorithm) for name, algorithm in ALGORITHMS.items()}
    return Catalogue(
        algorithms=algorithms,
        pricings=dict(PRICINGS),
        families=families,
        records=record_files(),
        restrictions=dict(MEANINGS),
    )


def _meets(space: Space) -> tuple[str, ...]:
    if not isinstance(space, Family):
        return ()
    has_a_cap = space.widest(degree=10) is not None
    return (*(space.meets or ()), *([f"{MAX_DEGREE}=D"] if has_a_cap else []))


def _first_line(documented: object) -> str:
    return (documented.__doc__ or "").partition("\n")[0]


def _range(parameter: Parameter) -> str:
    if isinstance(parameter, Choice):
        return "|".join(map(str, parameter.options))
    if isinstance(parameter, Given):
        return "found for you"
    if isinstance(parameter, Curve):
        return "|".join([*parameter.names, "heights"])
    return "a list" if isinstance(parameter, Vector) else f"{parameter.low:g} to {parameter.high:g}"
