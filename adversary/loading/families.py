"""From a name to a family, and from its settings to an instance."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from adversary.attacks.candidate import Candidate
from adversary.formats.documents import read_document
from adversary.loading.user_code import UserCode, names_code
from algorithms.errors import CheckFailed, InputError, describe_error, unknown_name
from algorithms.instance import Instance
from search_spaces.family import Family
from search_spaces.parameters import Values
from search_spaces.registry import FAMILIES, FAMILY_NAMES

Settings = Mapping[str, Any]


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


def build(family: Family, values: Values) -> Candidate:
    """A user's family is not trusted: its errors are reported, and the optimum that it states is checked."""
    if type(family).__module__.startswith(("adversary.", "search_spaces.")):
        return Candidate(name=family.name, instance=family.build(values), settings=values, family=family)
    from adversary.proofs.attack import check_optimum

    try:
        candidate = Candidate(name=family.name, instance=family.build(values), settings=values, family=family)
        if not isinstance(candidate.instance, Instance):
            raise InputError(f"build returned {type(candidate.instance).__name__}, not an Instance.")
        check_optimum(candidate.instance, candidate.optimum)
    except (InputError, CheckFailed) as error:
        raise InputError(f"{family.name}: {error}") from None
    except Exception as error:
        raise InputError(f"{family.name} raised {describe_error(error)}.") from None
    return candidate


def with_curves(settings: Settings | None) -> Values:
    """Replace the name of a pricing file, given as a `curve`, by the hard curve in it."""
    values = dict(settings or {})
    if re.search(r"\.json(\.gz)?$", str(values.get("curve")), re.IGNORECASE):
        points = read_document(Path(values["curve"]))["hard_curve"].elements()
        values["curve"] = [[number.number() for number in point.elements()] for point in points]
    return values
