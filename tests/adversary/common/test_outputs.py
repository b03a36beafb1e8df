"""No output replaces an input, and a file beside a result never costs the result."""

import csv
import os
from pathlib import Path

import pytest

from adversary.cli.parser import COMMANDS, make_parser
from adversary.formats.documents import write_document
from adversary.formats.instance import write_instance
from adversary.formats.pricing import pricing_document
from tests.support import PATH, ROOT, SMALL, USERS_GREEDY, case, write

MATCHER = f"""import helper
{USERS_GREEDY}
class Mine(Greedy):
    def __init__(self, p=1):
        self.p, self.model = p, open("model.txt").read()
"""
CODE = "mine.py helper.py model.txt"
DAY = "formulas.csv --wait 5m --radius 1km --time-column @timestamp --shift 2m"
#: Each command that writes a file, with the files that it then reads.
LINES = {
    "run weighted.csv -a mine.py:Mine": f"weighted.csv {CODE}",
    "run edges.txt --vertices times.csv -a history --pricing prices.json": "edges.txt times.csv prices.json",
    "run family.py:Own": "family.py",
    "generate edges.txt --vertices times.csv": "edges.txt times.csv",
    "explain path.json -a mine.py:Mine": f"path.json {CODE}",
    "shrink path.json -a mine.py:Mine --restrict rule.py:small": f"path.json rule.py {CODE}",
    "bound path.json other.json": "path.json other.json",
    "bound edges.txt --vertices times.csv": "edges.txt times.csv",
    f"search {DAY} -a mine.py:Mine": f"formulas.csv {CODE}",
    "search family.py:Own -a history --pricing prices.json --restrict rule.py:small": "family.py prices.json rule.py",
    "search h-curve --set curve=curve.json": "curve.json",
    "search blueprint.json -a any": "blueprint.json",
    "tune -a mine.py:Mine --param p=1,2 --on other.json --attacks saved": f"other.json saved/path.json {CODE}",
    "price show prices.json": "prices.json",
    "price compare prices.json linear -a history": "prices.json",
    "price optimize history": "mlruns/mlflow.db",
    "report": "mlruns/mlflow.db",
    "leaderboard --format csv": "mlruns/mlflow.db",
}


def outputs_of(command):
    parser = make_parser()
    for word in command.split():
        parser = parser._subparsers._group_actions[0].choices[word]
    return [flag for flag in ("--out", "--plot") if flag in parser._option_string_actions]


def command_of(line):
    return next(name for name in COMMANDS if line.startswith(name))


def files():
    return {path: path.read_bytes() for path in Path().rglob("*") if path.is_file() and path.name != "lock"}


def test_the_lines_cover_every_command_that_writes_a_file():
    assert set(map(command_of, LINES)) == set(filter(outputs_of, COMMANDS))


@pytest.mark.parametrize("line", LINES)
def test_no_output_replaces_an_input(cli, store, line):
    write("mine.py", MATCHER), write("helper.py", "X = 1\n"), write("model.txt", "0.5"), write("edges.txt", "a b\n")
    write("rule.py", "def small(instance):\n    return True\n"), write("times.csv", "id,arrival,deadline\na,0,2\nb,1,3")
    write("family.py", "from search_spaces.families.chain import Chain\nclass Own(Chain):\n    name = 'own'\n")
    write_document(Path("prices.json"), pricing_document(SMALL)), case("weighted.csv"), case("formulas.csv")
    for name, stored in (("blueprint.json", "blueprint.json"), ("curve.json", "pricing-with-curve.json")):
        write(name, (ROOT / "tests/releases/0.4.0/stored" / stored).read_text())
    for name in ("path.json", "other.json", "saved/path.json"):
        write_instance(Path(name), PATH)
    before = files()
    for name in LINES[line].split():
        for link, make in (("soft.png", os.symlink), ("hard.png", os.link)):
            make(Path(name).absolute(), link)
        spellings = {"--out": [name, f"saved/../{name}", "soft.png", "hard.png"], "--plot": ["soft.png", "hard.png"]}
        for flag in outputs_of(command_of(line)):
            for spelling in spellings[flag]:
                assert "will not overwrite it" in cli.refuses(line, flag, spelling), (name, flag, spelling)
        os.unlink("soft.png"), os.unlink("hard.png")
    assert files() == before


def test_the_changed_table_does_not_replace_the_real_one(cli):
    os.symlink(case("formulas.csv"), "bad-formulas.csv")
    assert "will not overwrite it" in cli.refuses(f"search {DAY} -a greedy --out bad.json")
    assert not Path("mlruns").exists()


def test_an_output_that_is_no_input_is_replaced(cli):
    for _ in range(2):
        assert cli(f"run {case('weighted.csv')} -a greedy --out a.json")["file"] == "a.json"
    assert "both name" in cli.refuses("run weighted.csv --out a.png --plot a.png")


def test_two_searches_write_two_tables_with_no_formula_and_with_a_rows_times_together(cli):
    case("formulas.csv")
    line = f"search {DAY} -a greedy --trials 1 --evaluations 40 --workers 1"
    tables = [cli(f"{line} --out bad.{version}.json")["days"]["table"] for version in ("v1", "v2")]
    assert [Path(table).name for table in tables] == ["bad.v1-formulas.csv", "bad.v2-formulas.csv"]
    _, *rows = csv.reader(Path(tables[0]).read_text().splitlines())
    assert [row[3] for row in rows] == ['\'="a"', "'=1+1", '\'+"1"+2', "'-5 min late"]
    assert any(not row[0].endswith(":00") for row in rows)
    assert {(int(row[5][-2:]) - int(row[0][-2:])) % 60 for row in rows} == {20} and all(row[5] > row[0] for row in rows)


def test_a_side_file_that_cannot_be_written_does_not_cost_the_result(cli, monkeypatch):
    def full_disk(*_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("adversary.modes.day.loading.write_atomically", full_disk)
    monkeypatch.setattr("adversary.drawing.plots.write_atomically", full_disk)
    case("formulas.csv")
    found = cli(f"search {DAY} -a greedy --trials 1 --evaluations 20 --workers 1 --out bad.json --plot days.png")
    assert found["days"]["table"] is None and cli("verify bad.json")["value"] == found["best"]["ratio"]
    assert sum("could not be written: No space left" in note for note in found["notes"]) == 3
