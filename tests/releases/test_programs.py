"""The programs that a release's own manual showed still run: its examples, and its page on the Python API."""

import doctest

import pytest

from algorithms import UserAlgorithm
from tests.support import RELEASES

#: The command that plays each example, with {} for its file.
COMMANDS = {
    "batching.py": "run chain --set k=3 --set m=2 -a {}:Batching(tick=0.5)",
    "last_moment.py": "run chain --set k=3 --set m=2 -a {}:LastMoment",
    "eager.py": "run chain --set k=3 --set m=2 -a {}:Eager",
    "halves.py": "run chain --set k=3 --set m=2 -a {}:Halves",
    "planner.py": "run chain --set k=3 --set m=2 -a {}:Planner",
    "power.py": "run chain --set k=3 --set m=2 -a {}:Power",
    "prices.py": "run chain --set k=3 --set m=2 -a history --pricing {}:remembering",
    "staircase.py": "run {}:Staircase -a greedy",
    "two_classes.py": "run {}:TwoClasses -a greedy --set unit=10 --set stages=2",
    "urgent.py": "run chain --set k=3 --set m=2 -a {}:UrgentWaterFilling",
    "water_filling.py": "run chain --set k=3 --set m=2 -a {}:WaterFilling",
}
#: Releases that shipped the very same file share one test. city.py only prints a table, and imports nothing of ours.
EXAMPLES = {path.read_text(): path for release in RELEASES for path in sorted(release.glob("programs/*.py"))}.values()
EXAMPLES = [path for path in EXAMPLES if path.name != "city.py"]

pytestmark = pytest.mark.integration


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: f"{path.parents[1].name}-{path.stem}")
def test_its_examples_play(cli, example):
    (played,) = cli(COMMANDS[example.name].format(example))["results"]
    assert 0.5 <= played["ratio"] <= 1 + 1e-9


@pytest.mark.parametrize("release", RELEASES, ids=lambda release: release.name)
def test_its_page_on_the_api_prints_what_it_says(release):
    failed, attempted = doctest.testfile(str(release / "programs/api.md"), module_relative=False, encoding="utf-8")
    assert attempted and not failed


def test_an_object_keeps_the_attributes_that_its_class_does_not_list():
    algorithm = UserAlgorithm(object, "mine")
    assert (algorithm.name, algorithm.policy, algorithm.is_compiled) == ("mine", object, False)
