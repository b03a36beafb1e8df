"""Load a family from its name, and build an instance from its settings."""

import inspect
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, nullcontext
from pathlib import Path
from typing import Any

from adversary.attacks.candidate import Candidate
from adversary.formats.blueprint import blueprint_document, parse_blueprint
from adversary.formats.documents import Node, read_document
from adversary.loading.user_code import Named, UserCode, read_name
from algorithms.basics.errors import CheckFailed, InputError, describe_error, unknown_name
from algorithms.basics.options import option
from algorithms.model.instance import Instance
from algorithms.optimal.witness import Optimum
from search_spaces.adapting import ANY_LOG_WAIT, Retimed
from search_spaces.blueprints.steps import Blueprint
from search_spaces.blueprints.unfolding import unfold
from search_spaces.family import BlueprintFamily, Family, Space
from search_spaces.parameters import Values
from search_spaces.registry import BLUEPRINT_FAMILIES, FAMILIES, FAMILY_NAMES
from search_spaces.rules.rules import Rules

Settings = Mapping[str, Any]


def load_family(spec: Named) -> Family:
    if isinstance(name := read_name(spec), str):
        if name not in FAMILIES:
            raise unknown_name("family", name, [*FAMILY_NAMES, "or FILE.py:Class"])
        return FAMILIES[name]
    if makes_blueprints(name):
        raise InputError(f"{name.name} is a family of blueprints: search it with {option('algorithm', 'any')}.")
    return _users_family(name, Family, "build")


def family_for(name: str, settings: Settings, rules: Rules) -> Family:
    """Return the built-in family that an attack file names, with its times stretched as the settings and rules say."""
    if name not in FAMILIES:
        raise unknown_name("family", name, FAMILIES)
    if FAMILIES[name].has_own_times:
        return FAMILIES[name]
    log_wait = ANY_LOG_WAIT if ANY_LOG_WAIT.name in settings else None
    return Retimed(FAMILIES[name], log_wait, rules.min_overlap) if log_wait or rules.min_overlap else FAMILIES[name]


def load_blueprint_family(spec: str | UserCode) -> BlueprintFamily:
    name = read_name(spec)
    return BLUEPRINT_FAMILIES[name] if isinstance(name, str) else _users_family(name, BlueprintFamily, "blueprint")


def makes_blueprints(code: UserCode) -> bool:
    return issubclass(_class_of(code), BlueprintFamily)


def _class_of(code: UserCode) -> type:
    """Return the class that the code stands for. A factory function must be called to find that out."""
    return kind if isinstance(kind := code.__wrapped__, type) else type(_made(code))


def _made(code: UserCode) -> Any:
    try:
        with code.in_its_folder():
            return code()
    except Exception as error:
        raise InputError(f"{code.name} made no family, but raised {describe_error(error)}.") from None


def _users_family(code: UserCode, base: type, method: str) -> Any:
    if not issubclass(kind := _class_of(code), base) or inspect.isabstract(kind):
        raise InputError(
            f"{code.name} must be a subclass of search_spaces.{base.__name__} with a method {method}(values)."
        )
    family = _made(code)
    family.name, family._in_its_folder = code.name, code.in_its_folder
    return family


def is_ours(family: Space) -> bool:
    return type(family).__module__.startswith(("adversary.", "search_spaces."))


@contextmanager
def _blamed_on(family: Space) -> Iterator[None]:
    try:
        with getattr(family, "_in_its_folder", nullcontext)():
            yield
    except (InputError, CheckFailed) as error:
        raise InputError(f"{family.name}: {error}") from None
    except Exception as error:
        raise InputError(f"{family.name} raised {describe_error(error)}.") from None


def blueprint_from(family: BlueprintFamily, values: Values) -> Blueprint:
    """Return the family's blueprint for these values. A blueprint from a user's family is validated like a file."""
    if is_ours(family):
        return family.blueprint(values)
    with _blamed_on(family):
        made = family.blueprint(values)
        if not isinstance(made, Blueprint):
            raise InputError(f"blueprint returned {type(made).__name__}, not a Blueprint.")
        blueprint = parse_blueprint(Node(blueprint_document(made), "its blueprint"))
        unfold(blueprint)
    return blueprint


def build(family: Family, values: Values) -> Candidate:
    """Build the family's instance for these values, and return it as a candidate.

    A user's family is not trusted: its errors are reported, and the optimum that it states is checked.
    """
    if is_ours(family):
        return Candidate(name=family.name, instance=family.build(values), settings=values, family=family)
    from adversary.proofs.attack import check_optimum

    with _blamed_on(family):
        if not isinstance(instance := family.build(values), Instance):
            raise InputError(f"build returned {type(instance).__name__}, not an Instance.")
        candidate = Candidate(name=family.name, instance=instance, settings=values, family=family)
        if not isinstance(candidate.optimum, Optimum):
            raise InputError(f"optimum returned {candidate.optimum!r:.40}, not an Optimum with its matching and cover.")
        check_optimum(candidate.instance, candidate.optimum)
    return candidate


def with_curves(settings: Settings | None) -> Values:
    """Replace the name of a pricing file, given as a `curve`, by the hard curve in it."""
    values = dict(settings or {})
    if re.search(r"\.json(\.gz)?$", str(values.get("curve")), re.IGNORECASE):
        points = read_document(Path(values["curve"]))["hard_curve"].elements()
        values["curve"] = [[number.number() for number in point.elements()] for point in points]
    return values
