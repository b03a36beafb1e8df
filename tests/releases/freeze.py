"""Freeze the installed release: its files, studies and store. Run once, as a release ends.

    .venv/bin/python -m tests.releases.freeze

Databases are kept as SQL text, with a stand-in for the folder in which they were made.
"""

import json
import os
import shlex
import shutil
import signal
import sqlite3
import subprocess
import sys
import tempfile
from contextlib import chdir, closing
from importlib.metadata import version
from pathlib import Path

from tests.support import EXAMPLES, USERS_GREEDY, finish, read, start, stored_count, wait_until, write

STAND_IN = "/the-frozen-folder"
CAMPAIGN = """name = "plan"
algorithms = ["eager", "any"]
pricings = ["linear"]
families = ["triangle-stages"]
trials = 2
evaluations = 10
"""
#: These make a file of each format and a run of each kind, in this order.
COMMANDS = [
    "generate h-curve --set k=3 --set m=2 --out instance.json",
    "price optimize history --grid 4 --refinement 10 --out pricing.json",
    "price optimize water-filling --grid 10 --refinement 10 --out pricing-with-curve.json",
    "price show power:2 -a eager --grid 4 --refinement 50 --out pricing-eager.json",
    "search ladder -a history --pricing pricing.json --set k=8 --set m=6 --trials 1 --evaluations 20 --out attack.json",
    "search chain -a ranking --set k=4 --set m=3 --out attack-randomized.json",
    "search graphs -a mine.py:Greedy --set n=6 --trials 1 --evaluations 50 --out attack-on-own.json",
    "bound forked-stages --set batches=4 --out bound.json",
    "bound h-curve --set k=3 --set m=2 --blind --out bound-blind.json",
    "bound shell-game --set batches=4 --out bound-shell-game.json",
    "run bound.json -a eager --pricing linear --adaptive --set unit=100 --set stages=1 --out attack-adaptive.json",
    "run instance.json -a eager -a ranking --pricing linear --details",
    "shrink attack-on-own.json -a mine.py:Greedy --out small.json",
    "explain attack-on-own.json -a mine.py:Greedy",
    "search h-curve --restrict equal-waits --restrict max-degree=7 --set m=9 --trials 1 --out attack-restricted.json",
    "run sweep -a eager --set k=40 --set m=12 --out attack-sweep.json",
    "search open -a batching.py:Batching --max-weight 10 --optimum integral --restrict min-overlap=60 --set n=6"
    " --trials 1 --evaluations 100 --out attack-weighted.json",
    "search trips.csv --wait 5m --radius 3km -a greedy --drop 10% --shift 60s --trials 1 --out attack-day.json",
    "search pattern -a eager --restrict max-degree=3 --trials 1 --evaluations 50 --out attack-pattern.json",
    "search -a any --restrict equal-waits --max-weight 10 --trials 1 --evaluations 50 --out bound-set.json",
    "price optimize eager --restrict equal-waits --grid 4 --refinement 10 --out pricing-equal-waits.json",
    "verify bound.json",
    "price compare linear -a eager --set k=8 --set m=6 --trials 1 --evaluations 5 --workers 1",
    "campaign campaign.toml --workers 1",
    "leaderboard --top 100",
    "report",
    "list",
]
#: Each is interrupted, and a copy of it is run to its end for comparison.
STUDIES = {
    "attack": "ladder -a eager --set k=16 --set m=8 --evaluations 300 --seed 3",
    "bound": "shell-game -a any --set batches=32 --evaluations 10 --sampler qmc",
    "own-algorithm": "-a mine.py:Halves --evaluations 100 --time 8",
    "weighted": "open -a batching.py:Batching --max-weight 10 --restrict min-overlap=60 --set n=12 --evaluations 200",
    "pattern": "pattern -a water-filling --restrict max-degree=3 --evaluations 300",
    "set": "tree -a any --restrict equal-waits --max-weight 10 --evaluations 100",
    "day": "trips.csv --wait 5m --radius 3km --weight distance-saved -a greedy --drop 10% --shift 1m --evaluations 300",
    "day-beside-time": "deliveries.csv --wait 5m --radius 3km -a greedy --drop 10% --evaluations 400",
    "day-of-graph": "graph.csv -a greedy --drop 10% --evaluations 400",
}
TRIALS = 12
PREDICATE = """

def small(instance):
    return instance.vertex_count < 2000
"""
TUNING = "-a power.py:Power --param p=0.2:3 --restrict max-degree=2 --max-weight 2 --on instance.json --evaluations 60"
CANDIDATES = 150


def run(line):
    workers = ["--workers=1"] if line.startswith(("search", "tune")) else []
    return finish(start(*shlex.split(line), *workers, "--json"))


def interrupt(process, when):
    wait_until(when)
    os.killpg(process.pid, signal.SIGINT)
    process.communicate()
    assert process.returncode == 130


def make_study(name, line):
    """Leave an interrupted study here, and return how it ends when it is resumed."""
    first = run(f"search --trials=1 {line} --name={name}")["trials"]
    process = start("search", f"--name={name}", "--resume", f"--trials={TRIALS}")
    interrupt(process, lambda: stored_count(name) >= first + 2)
    assert stored_count(name) < TRIALS
    shutil.copytree(Path("mlruns/studies", name), Path("unbroken/studies", name))
    found = run(f"search --name={name} --resume --no-track --store unbroken")
    return {"line": line, "kept": stored_count(name)} | {key: found[key] for key in ("trials", "evaluations", "best")}


def make_tuning():
    """Leave an interrupted tuning here, and return how it ends when it is resumed."""
    file = Path("mlruns/studies/tuning/tuning.json")
    process = start("tune", *shlex.split(TUNING), "--name=tuning", f"--trials={CANDIDATES}", "--workers=1")
    interrupt(process, lambda: file.exists() and any(each["searched"] for each in read(file)["entrants"]))
    assert len(read(file)["entrants"]) < CANDIDATES
    shutil.copytree(file.parent, "unbroken/studies/tuning")
    return run("tune --name=tuning --resume --no-track --store unbroken")


def make_data():
    """Write made-up trips, the same trips with a date in a column of its own, and a graph with weights."""
    header, *rows = subprocess.check_output([sys.executable, EXAMPLES / "city.py", "150"], text=True).splitlines()
    write("trips.csv", "\n".join([header, *rows, ""]))
    dated = [f"2024-03-{13 + number % 3},{row.partition('T')[2]}" for number, row in enumerate(rows)]
    write("deliveries.csv", "\n".join([f"pickup_date,{header}", *dated, ""]))
    edges = [f"v{u},v{u + step},{1 + u * step % 7}" for u in range(60) for step in (1, 3, 4) if (u + step) % 5]
    write("graph.csv", "\n".join(["source,target,weight", *edges, ""]))


def make_saved_attacks():
    """Leave the folder that a failed `check` writes."""
    line = "check -a mine.py:Greedy --at-least 0.4 --attacks saved --max-weight 10 --restrict equal-waits"
    process = start(*line.split())
    process.communicate()
    assert process.returncode == 1


def make_everything():
    """Fill the current folder, and return what the release said."""
    write("mine.py", (EXAMPLES / "halves.py").read_text() + "\n" + USERS_GREEDY + PREDICATE)
    write("campaign.toml", CAMPAIGN)
    for name in ("batching.py", "power.py"):
        shutil.copy(EXAMPLES / name, Path())
    make_data()
    make_saved_attacks()
    outputs = {line: run(line) for line in COMMANDS}
    outputs["tune"] = make_tuning()
    unbroken = {name: make_study(name, line) for name, line in STUDIES.items()}
    run("reproduce")
    write("blueprint.json", json.dumps(json.loads(Path("bound.json").read_text())["blueprint"], indent=1))
    verified = {}
    for path in sorted(Path().glob("*.json")):
        if path.name.startswith(("attack", "bound", "pricing")):
            attacked = read(path).get("algorithm", "")
            arguments = path.name + (f" -a {attacked}" if ".py:" in attacked else "")
            verified[arguments] = run(f"verify {arguments} --no-track")["value"]
    played = {
        name: run(f"run {name} -a eager --pricing linear --no-track")["results"][0]["matched"]
        for name in ("instance.json", "small.json")
    }
    return {
        "verified": verified,
        "played": played,
        "blueprint": run("bound blueprint.json --no-track")["bound"],
        "studies": unbroken,
        "tuning": {"line": TUNING} | {key: outputs["tune"][key] for key in ("params", "ratio", "candidates")},
        "campaign": [search["run_id"] for search in outputs["campaign campaign.toml --workers 1"]["searches"]],
        "leaderboard": run("leaderboard --top 100")["rows"],
    }


def keep(folder, destination):
    unwanted = shutil.ignore_patterns("unbroken", "report.html", "*lock", "__pycache__")
    shutil.copytree(folder, destination, ignore=unwanted)
    for path in list(destination.rglob("*.db")):
        with closing(sqlite3.connect(path)) as database:
            path.with_suffix(".sql").write_text("\n".join(database.iterdump()) + "\n")
        path.unlink()
    for path in destination.rglob("*.*"):
        if path.is_file() and path.suffix != ".png":
            path.write_text(path.read_text().replace(str(folder), STAND_IN))


def main():
    destination = Path(__file__).resolve().with_name(version("matching-adversary"))
    if destination.exists():
        sys.exit(f"{destination} exists, and a frozen release is never made again.")
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        expected = make_everything()
        keep(Path(folder).resolve(), destination / "stored")
    (destination / "expected.json").write_text(json.dumps(expected, indent=1, ensure_ascii=False) + "\n")


if __name__ == "__main__":
    main()
