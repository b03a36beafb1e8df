import inspect
import os
import subprocess
import sys
import tomllib
from argparse import Namespace
from dataclasses import is_dataclass
from fractions import Fraction
from typing import get_args, get_type_hints

import pytest

import adversary
from adversary.cli.flags import keywords_of
from adversary.cli.parser import COMMANDS, make_parser
from adversary.commands import reproduce
from adversary.common.rounding import down, up
from adversary.report.reproduction import PAPER_GRIDS
from algorithms.builtin.priced import Eager
from tests.support import ADVERSARY, ROOT, write


def instance(*windows, edges=()):
    vertices = [dict(zip(("id", "arrival", "deadline"), window, strict=True)) for window in windows]
    return {"format": "adversary-instance", "version": 1, "vertices": vertices, "edges": edges}


FALLING = {
    "format": "adversary-pricing",
    "version": 1,
    "algorithm": "eager",
    "denominator": 10,
    "table": [0, 6, 5, 10],
}


@pytest.mark.parametrize(
    ("line", "content", "cause"),
    [
        ("run f.json", instance(("a", 0, 1), ("b", 2, 3), edges=[["a", "b"]]), "f.json: an edge joins"),
        ("run f.json", instance(("a", 2, 1)), "deadline before its arrival"),
        ("run f.json", instance(("a", 0, 1), ("a", 0, 1)), '"a" is repeated'),
        (
            "run f.json",
            instance(("a", float("nan"), 1)),
            "f.json, vertices[0].arrival: expected a finite number",
        ),
        ("run f.json", '{"format": 1,', "f.json, line 1, column 14"),
        ("run chain -a eager --pricing f.json", FALLING, "does not rise from entry 2 to entry 3"),
        ("run chain -a nope", "", "Known: water-filling, eager, history, greedy, ranking"),
        ("run nope", "", "Known: h-curve, triangle-stages"),
        ("search nope", "", "Known: h-curve, triangle-stages"),
        ("run chain -a eager --pricing nope", "", "Known: optimized, optimized-plain, equal-waits, linear"),
        ("run h-curve --set nope=1", "", "Known: k, m, curve"),
        ("run h-curve --set curve=nope", "", "Known: tight, flat"),
        ("run h-curve --set k=1e9", "", "more than the limit"),
        ("search h-curve --set k=1e9", "", "more than the limit"),
        ("run h-curve --wait 5m", "", "--wait does not apply"),
        ("run missing.csv", "", "missing.csv: No such file"),
        ("search ladder -a any", "", "triangle-stages, layers, forked-stages"),
        ("search --trials 0", "", "--trials must be positive"),
        ("search --time soon", "", "--time"),
        ("search --out f.json/x.json", "", "no file can be written"),
        ("bound chain --plot x.bmp", "", "Known: .png"),
        ("price optimize greedy", "", "Known: water-filling, eager, history"),
        ("price show power:0", "", "positive"),
        ("nope", "", "invalid choice"),
    ],
)
def test_bad_input_gets_one_line_and_status_2(cli, line, content, cause):
    write("f.json", content)
    assert cause in cli.refuses(line)


def test_an_instance_with_no_edges_has_the_ratio_1(cli):
    write("f.json", instance(("a", 0, 1)))
    assert {played["ratio"] for played in cli("run f.json")["results"]} == {cli("bound f.json")["bound"]} == {1}


def test_details_give_levels_duals_and_flows(cli):
    write("f.json", instance(("a", 0, 3), ("b", 1, 4), ("c", 2, 5), edges=[["a", "b"], ["b", "c"]]))
    details = cli("run f.json -a eager --pricing linear --details")["results"][0]["details"]
    assert details["levels"] == {"a": 0.75, "b": 1, "c": 0.25} and details["flows"] == [
        ["a", "b", 0.75],
        ["b", "c", 0.25],
    ]
    assert sum(details["duals"].values()) == pytest.approx(1)


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_has_help(cli, command):
    assert f"usage: adversary {command}" in cli.text(f"{command} --help")


@pytest.mark.parametrize("name", [name for name in COMMANDS if name != "ui"])
def test_every_flag_reaches_the_commands_function_and_every_parameter_has_a_flag(name, monkeypatch):
    def spy_on(function):
        def spy(*arguments, **keywords):
            signature = inspect.signature(function)
            assert signature.bind(*arguments, **keywords).arguments.keys() == signature.parameters.keys()
            raise StopIteration

        return spy

    for public in filter(str.islower, adversary.__all__):
        monkeypatch.setattr(adversary, public, spy_on(getattr(adversary, public)))
    required = {"generate": ["--out=o.json"], "check": ["-a=greedy", "--at-least=1", "--attacks=."]}.get(name, [])
    flags = make_parser().parse_known_args([*name.split(), "word", *required])[0]
    every_flag = Namespace(**{flag: "1" if value is None else value for flag, value in vars(flags).items()})
    monkeypatch.setattr(adversary.ReadOptions, "__post_init__", lambda _: None, raising=False)
    with pytest.raises(StopIteration):
        flags.command.call(keywords_of(every_flag) | {"tracking": None})


@pytest.mark.parametrize("word", ["--help", "list"])
def test_help_and_list_import_nothing_heavy(word):
    done = subprocess.run(
        [sys.executable, "-X", "importtime", ADVERSARY, word], capture_output=True, text=True, check=True
    )
    imported = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert "adversary.cli.main" in imported and not imported & {"ray", "mlflow", "optuna", "numba", "highspy"}


def test_a_second_run_compiles_nothing_and_an_untracked_one_writes_nothing(tmp_path):
    command, debugging = [ADVERSARY, "run", "ladder", "--no-track"], os.environ | {"NUMBA_DEBUG_CACHE": "1"}
    subprocess.run(command, capture_output=True, check=True)
    second = subprocess.run(command, capture_output=True, text=True, check=True, env=debugging).stderr
    assert "data loaded" in second and "data saved" not in second
    assert not list(tmp_path.iterdir())


def test_figures_are_rounded_in_their_safe_direction():
    assert (down(Fraction(2, 3)), up(Fraction(1, 3)), down(0.6), up(0.6)) == (
        "0.666666",
        "0.333334",
        "0.600000",
        "0.600000",
    )


def test_each_command_returns_a_frozen_dataclass():
    functions = [getattr(adversary, name) for name in adversary.__all__ if name.islower() and name != "load_algorithm"]
    for function in functions:
        returned = get_type_hints(function)["return"]
        assert all(is_dataclass(own) and own.__dataclass_params__.frozen for own in get_args(returned) or [returned])


@pytest.mark.slow
@pytest.mark.integration
def test_reproduce_passes(cli):
    rows = cli("reproduce")["rows"]
    assert len(rows) == 13 and all(row["ok"] for row in rows)
    assert next(row["computed"] for row in rows if "n=200," in row["name"]) >= 0.5994


def test_reproduce_fails_when_an_algorithm_is_broken(cli, monkeypatch):
    monkeypatch.setattr(Eager, "matches_on_arrival", False)
    monkeypatch.setattr(reproduce, "PARTS", {"eager": reproduce.PARTS["eager"]})
    monkeypatch.setitem(PAPER_GRIDS, "eager", (2000, 200))
    cli.fails("reproduce")
    (failed,) = [line for line in cli.out.splitlines() if "FAILED" in line]
    assert failed.startswith("eager: least dual of an edge")


def test_the_version_is_the_packages(cli):
    assert cli.status("--version") == 0
    assert cli.out == f"adversary {tomllib.loads((ROOT / 'pyproject.toml').read_text())['project']['version']}\n"


def test_a_flag_of_another_command_points_to_this_commands_help(cli):
    assert cli.refuses("run chain --max-weight 10").endswith("--max-weight 10. See: adversary run --help")
