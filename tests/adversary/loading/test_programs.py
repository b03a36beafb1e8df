"""Matchers that are programs."""

import json
import os
import shlex
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import psutil
import pytest

from adversary.loading.programs import program
from tests.scenarios import LOBBY, RIDES, TABLE, copy_examples, made, random_rows, write_rows
from tests.support import EXAMPLES, FIXTURES, read, require_tool, shared_file, start, wait_until, write

#: Vertex c has two neighbours when it arrives. The other three are there to be shrunk away.
GRAPH = {
    "format": "adversary-instance",
    "version": 1,
    "vertices": [{"id": name, "arrival": at, "deadline": 9} for at, name in enumerate("xyzabc")],
    "edges": [["x", "y"], ["a", "c"], ["b", "c"]],
}
NARROW = f"-a 'exec:node greedy.js --tick=10 --reach=199' --scenario {LOBBY}"


@pytest.fixture(autouse=True)
def _examples(_in_empty_folder):
    copy_examples()
    for path in (EXAMPLES / "greedy.js", EXAMPLES / "greedy.py", FIXTURES / "misbehaving.py"):
        shutil.copy(path, ".")
    write("graph.json", GRAPH)


@pytest.fixture(scope="session", params=["node", "go"])
def greedy(request, tmp_path_factory):
    if require_tool(request.param) and request.param == "node":
        return "exec:node greedy.js"
    built = tmp_path_factory.mktemp("go") / "greedy"
    subprocess.run(["go", "build", "-o", built, EXAMPLES / "greedy.go"], check=True)
    return f"exec:{built}"


def misbehaving(way):
    return shlex.quote(f"exec:{shlex.quote(sys.executable)} -S misbehaving.py {way}")


def left_over():
    """Return the processes of the misbehaving program that still run in this test's folder."""
    running = (each.info for each in psutil.process_iter(["cmdline", "cwd", "status"]))
    names = {"misbehaving.py", "600", os.getcwd()}
    return [each for each in running if each["cwd"] == os.getcwd() and names & set(each["cmdline"] or ())]


def assert_same_matches(cli, source, program_name, twin):
    own, other = cli(f"run {source} -a '{program_name}' -a {twin} --details")["results"]
    assert own["details"]["flows"] == other["details"]["flows"] != []
    assert (own["wait"], own["idle"]) == (other["wait"], other["idle"])  # so they were made at the same times


def test_an_example_makes_the_matches_of_its_twin_on_real_trips(cli, greedy):
    trips = f"{shared_file('data/uber-sep14.csv')} --wait 5m --radius 1km"
    assert_same_matches(cli, trips, greedy, "greedy.py:Greedy")


def test_an_example_makes_the_matches_of_its_twin_under_a_scenario_with_ticks(cli, greedy):
    log = write_rows("log.csv", random_rows(made(RIDES), 4, most=200))
    assert_same_matches(cli, f"{log} --scenario {RIDES}", f"{greedy} --tick=10", "greedy.py:Ticking")


@pytest.mark.parametrize("workers", [1, pytest.param(2, marks=[pytest.mark.integration, pytest.mark.slow])])
@pytest.mark.new_worker
def test_a_narrow_flaw_is_found_kept_and_replayed(cli, workers):
    require_tool("node")
    found = cli(f"search {NARROW} --workers {workers} --out bad.json")
    first, second = (vertex["request"][0] for vertex in read("bad.json")["instance"]["vertices"])
    assert (found["best"]["ratio"], abs(first - second)) == (0, 200)
    assert "node greedy.js --tick=10 --reach=199 < bad.events.jsonl" in found["notes"][0]
    assert cli(f"verify bad.json {NARROW}")["value"] == 0
    log = write("log.csv", TABLE.replace("2010", "2190"))
    assert (cli(f"shrink {log} {NARROW} --out small.json")["vertices"], Path("small.events.jsonl").exists()) == (
        2,
        True,
    )

    def matches(reach):
        command, events = ["node", "greedy.js", "--tick=10", f"--reach={reach}"], Path("bad.events.jsonl").read_text()
        answers = subprocess.run(command, input=events, text=True, capture_output=True, check=True).stdout.splitlines()
        assert len(answers) == events.count("\n")
        return [match for answer in answers for match in json.loads(answer).get("matches", ())]

    assert (matches(199), matches(200)) == ([], [[0, 1]])
    check = f"check --at-least 0.5 --attacks bad --workers {workers}"
    assert cli.status(f"{check} {NARROW}") == 1 and len(list(Path("bad").glob("*.events.jsonl"))) == 1
    assert cli.err.count("To replay it by yourself") == 1, "the search's own files are gone by now"
    assert cli.status(f"{check} {NARROW} --plays 0") == 1
    assert cli(f"{check} {NARROW.replace('199', '200')} --plays 0")["replayed"] == 1


@pytest.mark.parametrize(
    ("way", "cause"),
    [
        ("exit", "exited with status 3"),
        ("hang", "had not returned at the time limit"),
        ("chatter", "wrote a line that is not JSON: 'thinking...'"),
        ("flood", "wrote more than 8 MB without ending its line"),
        ("lines", "wrote more than one line for an event"),
        ("illegal", "named 99, which is no vertex that has arrived"),
        ("form", 'answered in another form than {} or {"matches"'),
    ],
)
def test_a_misbehaviour_is_reported_with_its_event_its_instance_and_its_last_words(cli, way, cause):
    report = cli.fails(f"run graph.json -a {misbehaving(way)} --trial-time {0.5 if way == 'hang' else 30}")
    assert cause in report and "ends with:\nmy last words" in report
    if way == "lines":  # an extra line that comes late passes for the next answer, so a later event may be named
        assert "of vertex" in report and '"event": ' in report
    else:
        assert "the arrival of vertex" in report and '"event": "arrival"' in report
        assert f"{6 if way == 'hang' else 3} vertices" in report
    (events,) = Path().rglob("*.events.jsonl")
    assert str(events) in report and events.read_text().startswith('{"event": "start", "protocol": 1, "seed": ')
    wait_until(lambda: not left_over(), 10)


@pytest.mark.parametrize(("way", "cause"), [("unflushed", "must flush its output"), ("typo", 'unknown key "ticks"')])
def test_a_bad_start_names_its_cause(cli, monkeypatch, way, cause):
    monkeypatch.setattr(program, "STARTING_SECONDS", 0.5 if way == "unflushed" else 30)
    assert cause in cli.fails(f"run graph.json -a {misbehaving(way)}")
    assert not left_over()


@pytest.mark.parametrize("way", ["state", "undeclared", "unseeded"])
def test_state_and_randomness_that_cannot_be_replayed_get_no_score(cli, way):
    assert "must come from the seed" in cli.fails(f"run graph.json -a {misbehaving(way)} --draws 5")
    wait_until(lambda: not left_over(), 10)


def test_declared_randomness_gets_an_interval_and_a_good_play_leaves_no_process(cli):
    assert cli(f"run graph.json -a {misbehaving('seeded')} --draws 30")["results"][0]["interval"]
    wait_until(lambda: not left_over(), 10)


@pytest.mark.parametrize("sent", [signal.SIGINT, signal.SIGKILL])
def test_no_process_is_left_after_a_signal(sent):
    name = shlex.split(misbehaving("hang"))[0]
    with start(
        "search", "open", "-a", name, "--set", "n=8", "--trial-time", 3, "--workers", 1, "--no-track"
    ) as command:
        wait_until(Path("hanging").exists)
        assert left_over()
        command.send_signal(sent)
    wait_until(lambda: not left_over(), 30)


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("run chain -a 'exec:no-such-matcher --fast'", 'the command "no-such-matcher"'),
        ("run chain -a exec:./greedy.js", "is not executable"),
        ("run chain -a exec:", "was not found"),
        ("run chain -a 'exec:node \"greedy.js'", "no closing quotation"),
        ("search --restrict 'exec:touch ran'", "only a matcher can be one"),
        ("run 'exec:touch ran'", "only a matcher can be one"),
    ],
)
def test_a_bad_command_is_a_usage_error(cli, line, cause):
    assert cause in cli.refuses(line)


def test_no_shell_runs_and_no_stored_name_does(cli):
    cli(f"run graph.json -a {misbehaving('well ; touch ran')} --out play.json")
    for key in ("algorithm", "against", "maximize", "scenario", "family"):
        attack = write("stored.json", read("play.json") | {"algorithm": "greedy", key: "exec:touch ran", "cost": 1})
        for command in ("run", "verify", "explain", "shrink"):
            cli.status(f"{command} {attack}")
    assert not Path("ran").exists()


def test_a_resume_works_from_another_folder_and_notices_a_rebuilt_program(cli, monkeypatch):
    require_tool("node")
    store, script = Path("store").resolve(), Path("greedy.js").resolve()
    cli(f"search open -a 'exec:node greedy.js' --trials 1 --evaluations 9 --workers 1 --name js --store {store}")
    monkeypatch.chdir(store)
    assert cli(f"search --name js --resume --trials 2 --store {store}")["trials"] == 2
    script.write_text(script.read_text() + "// rebuilt")
    assert "greedy.js differs" in cli.refuses(f"search --name js --resume --trials 3 --store {store}")


def test_a_node_that_lacks_a_file_is_named():
    require_tool("node")
    own = program.Program.read("exec:node greedy.js")
    own.require_here()
    os.remove("greedy.js")
    with pytest.raises(ValueError, match=f"on the node {os.uname().nodename}, .*greedy.js is missing"):
        own.require_here()


def test_a_tuning_passes_arguments_as_flags(cli):
    require_tool("node")
    tune = f"tune -a 'exec:node greedy.js' --param reach=0,200 --scenario {LOBBY} --workers 1 --evaluations 30"
    assert cli(tune)["algorithm"] == "exec:node greedy.js --reach=200"
