"""What --param means for arguments of each type."""

import json
import math
from pathlib import Path
from typing import Literal, Optional

import pytest

from adversary import SearchSettings
from adversary.loading.user_code import read_name
from adversary.search.planning import new_plan
from adversary.tuning.arguments import read_arguments
from adversary.tuning.tournament import Candidate, Tournament
from algorithms import InputError
from tests.support import read


class Typed:
    def __init__(
        self,
        free,
        hasty=True,
        step=0.05,
        most=3,
        rule="spread",
        cap=None,
        w=(1, 2),
        slots=[1],  # noqa: B006
        count: int = 2,
        rate: float = 1,
        label: str = "a",
        limit: int | None = 4,
        mode: Optional[Literal["fast", "slow"]] = None,  # noqa: UP045
        late: "Optional[tuple[float, str]]" = None,  # noqa: UP045
        depth: "int" = 1,
    ):
        pass


def argument(name, given):
    return read_arguments({"free": "1,2"} | {name: given}, read_name(Typed))[0][-1]


@pytest.mark.parametrize(
    ("name", "given", "values"),
    [
        ("hasty", "true,false", [True, False]),
        ("hasty", "TRUE,False,null", [True, False, None]),
        ("hasty", "0,1", [False, True]),
        ("hasty", "'true',false", ["true", False]),
        ("step", "1,0.5,none", [1.0, 0.5, None]),
        ("most", "2.0,3", [2, 3]),
        ("most", "0.5,1", [0.5, 1]),
        ("rule", "true,false,none", ["true", "false", "none"]),
        ("rule", "1,2", ["1", "2"]),
        ("rule", "it's,other", ["it's", "other"]),
        ("cap", "none,5", [None, 5]),
        ("w", "(1,2),(3, 4),[5,(6,)]", [(1, 2), (3, 4), (5, (6,))]),
        ("w", [(1, 2), (3, 4)], [(1, 2), (3, 4)]),
        ("slots", "(1,2),[3]", [[1, 2], [3]]),
        ("free", "a,false,2.0", ["a", False, 2.0]),
        ("count", "2.0,3.0", [2, 3]),
        ("count", [2.0, 3], [2, 3]),
        ("count", "1.0:4.0", [1, 4]),
        ("depth", "1.0:1e2", [1, 100]),
        ("rate", "1:4", [1.0, 4.0]),
        ("label", "b,None,2", ["b", "None", "2"]),
        ("limit", "null,2.0", [None, 2]),
        ("mode", "fast,none", ["fast", None]),
        ("late", "none,(1.5,'a,b')", [None, (1.5, "a,b")]),
    ],
)
def test_a_choice_takes_its_arguments_type(name, given, values):
    assert repr(argument(name, given).values) == repr(values)


@pytest.mark.parametrize(
    ("name", "given", "cause"),
    [
        ("hasty", "yes,no", '"yes" would be text, but hasty is bool'),
        ("step", "0.1,O.2", '"O.2" would be text, but step is float'),
        ("cap", "small,5", "would be text, but cap is None"),
        ("late", "soon,none", "would be text, but late is None or tuple"),
        ("w", "(1,2),(3,4", "would be text"),
        ("count", "2,2.5", "declared int, so it cannot be 2.5"),
        ("count", "0.5:4", "declared int, so it cannot be 0.5"),
        ("step", "0:1:log", "above 0"),
        ("step", "1:2:3", "two numbers"),
        ("w", "(1,2)", "two or more"),
    ],
)
def test_what_does_not_fit_is_refused(name, given, cause):
    with pytest.raises(InputError, match=cause):
        argument(name, given)


@pytest.mark.parametrize("given", ["1e-6:1e-1:log", (1e-6, 0.1, "log")])
def test_a_logarithmic_range_is_even_in_its_orders_of_magnitude(given):
    step = argument("step", given)
    low, high = step.bounds
    values = [step.value(low + (high - low) * place / 10) for place in range(11)]
    assert values[::2] == [1e-6, 1e-5, 1e-4, 1e-3, 1e-2, 1e-1] and values[1] == 3.162e-6
    assert step.pick(1e-4) == math.log(1e-4) and step.middle == 3.162e-4
    assert repr(argument("count", "1:1000:log").middle) == "32"


@pytest.mark.parametrize(("name", "given"), [("step", "0:1"), ("step", "0.1:1:log"), ("w", "(1,2),(3,[4])")])
def test_a_tuning_is_stored_with_its_types_and_earlier_releases_misread_none(name, given):
    own, plan = argument(name, given), new_plan(SearchSettings())[0]
    candidates = [Candidate({name: own.values[1]})]
    Tournament(key="", plan=plan, arguments=[own], defaults=None, on=[], reading={}, candidates=candidates).save(
        Path("t")
    )
    again = Tournament.read(Path("t"))
    assert (again.arguments, again.candidates[0].params) == ([own], candidates[0].params)
    assert read("t")["version"] == 3 and ("is_log" in json.dumps(read("t"))) == own.is_log
