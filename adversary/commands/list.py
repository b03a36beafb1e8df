"""The command `list`: the built-in algorithms, pricings, families and restrictions, and the shipped records."""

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
    """The description of one built-in family.

    Attributes:
        summary: One line that says what the family's instances are.
        scale: The default value of each setting of the scale.
        parameters: The range of each parameter, as text.
        gives_bounds: Whether a search of this family can look for a bound on all algorithms.
        meets: The restrictions that the family can meet.
    """

    summary: str
    scale: dict[str, int]
    parameters: dict[str, str]
    gives_bounds: bool
    meets: tuple[str, ...] = ()


@dataclass(frozen=True)
class Catalogue:
    """The result of `list_catalogue`. Each field is a dictionary whose keys are names.

    Attributes:
        algorithms: A line about each built-in algorithm.
        pricings: A line about each built-in pricing.
        families: The description of each built-in family.
        records: The file of each shipped record.
        restrictions: The meaning of each built-in restriction.
    """

    algorithms: dict[str, str]
    pricings: dict[str, str]
    families: dict[str, FamilySummary]
    records: dict[str, Path]
    restrictions: dict[str, str] = field(default_factory=dict)


def list_catalogue() -> Catalogue:
    """List the built-in algorithms, pricings, families and restrictions, and the shipped records.

    Returns:
        Their names, each with a short description or, for a record, its file.
    """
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
