"""Costs, and plays against another algorithm, in every command."""

import shlex
import shutil
from pathlib import Path

import pytest

from tests.reference_market import ReferenceMarket, read_table
from tests.scenarios import LOBBY, TABLE, copy_examples, made, random_rows, write_rows
from tests.support import FIXTURES, read, stored_count, write

IN_LOBBY = f"--scenario {LOBBY}"
BRIEFLY = "--workers 1 --trials 1 --evaluations 200"
COSTS = "wait", "idle", "overtaken"
#: Matching 1 with 2 at once leaves 0 and 3 alone. To wait until the deadline serves all four.
MONDAY = """arrival,deadline,rating,region,speed,email
0,300,1500,europe,blitz,ann@example.org
5,305,1650,europe,blitz,bob@example.org
10,200,1800,europe,blitz,cy@example.org
15,190,1350,europe,blitz,di@example.org
"""


@pytest.fixture(autouse=True)
def _examples(_in_empty_folder):
    copy_examples()
    shutil.copy(FIXTURES / "policies.py", ".")


@pytest.mark.parametrize("seed", range(8))
def test_the_costs_agree_with_the_reference_market(cli, seed):
    names = [f"policies.py:{name}" for name in ("OnArrival", "AtDeadline", "Batching", "BestPairFirst", "Thirds")]
    table = write_rows("log.csv", rows := random_rows(made(LOBBY), seed, most=50))
    *results, greedy = cli(f"run {table} {IN_LOBBY} {' '.join(f'-a {name}' for name in names)} -a greedy")["results"]
    for name, result in zip([*names, "policies.py:AtDeadline"], [*results, greedy], strict=True):
        (market := ReferenceMarket(made(LOBBY), rows)).play(made(name))
        assert {key: result[key] for key in COSTS} == pytest.approx(market.costs()), name
        assert result["served"] == pytest.approx(2 * sum(match[2] for match in market.matches) / len(rows))
    on_arrival, at_deadline, batching = results[:3]
    assert on_arrival["idle"] == on_arrival["overtaken"] == batching["overtaken"] == 0
    assert batching["idle"] < 20 and at_deadline["idle"] <= 300


@pytest.mark.parametrize(
    ("algorithm", "cost", "least", "most"),
    [
        ("policies.py:OnArrival", "idle", 0, 0),
        ("policies.py:OnArrival", "overtaken", 0, 0),
        ("policies.py:Batching", "idle", 19.6, 20),
        ("greedy", "idle", 300, 300),
        ("greedy", "wait", 300, 300),
        ("policies.py:BestPairFirst", "overtaken", 8, 150),
        ("policies.py:OnArrival", "policies.py:widest_gap", 200, 200),
    ],
)
def test_a_search_finds_the_known_highest_cost(cli, algorithm, cost, least, most):
    named = f"-a {algorithm} --maximize {cost} {IN_LOBBY}"
    found = cli(f"search {named} --workers 1 --trials 1 --evaluations 400 --set n=40 --out bad.json")
    assert least <= found["best"]["cost"] <= most and 0 <= found["best"]["ratio"] <= 1
    assert found["guarantee"] is found["bound"] is found["baseline"] is None
    assert cli(f"verify bad.json {named}")["value"] == found["best"]["cost"]
    assert cli(f"run bad.csv {named}")["results"][0]["cost"] == found["best"]["cost"]


def test_a_widening_tolerance_idles_for_eight_ticks_and_shrinks_to_two_requests(cli):
    """A gap above 175 points needs 8 ticks, and the first comes up to 10 s after the later arrival."""
    named = f"-a lobby.py:Widening --maximize idle {IN_LOBBY}"
    text = cli.text(f"search {named} --workers 1 --trials 1 --evaluations 600 --out bad.json")
    assert 0.98 * 80 <= read("bad.json")["cost"] < 80 and len(read_table("bad.csv")) == 2
    assert "Idle longest: 0 and 1 suit each other" in text and "guarantee" not in text
    assert "Idle longest: 0 and 1" in cli.text(f"explain bad.json -a lobby.py:Widening {IN_LOBBY}")
    assert cli(f"shrink bad.json -a lobby.py:Widening {IN_LOBBY}")["cost"] >= read("bad.json")["cost"]

    check = f"check {named} --attacks bad --plays 300 --at-most"
    assert cli.status(f"{check} 60") == 1 and "above 60" in cli.out
    assert 60 < cli(f"{check} 80")["cost"] < 80


@pytest.mark.parametrize("flags", [IN_LOBBY, "open --set n=12"])
@pytest.mark.parametrize("algorithm", ["policies.py:Batching", "greedy"])
def test_a_matcher_against_itself_gets_exactly_one(cli, flags, algorithm):
    found = cli(f"search {flags} -a {algorithm} --against {algorithm} --workers 1 --trials 1 --evaluations 50")
    assert found["best"]["ratio"] == 1 and "the same matches" in found["shrunk"]["timeline"]


def test_two_versions_with_helpers_of_one_name_are_kept_apart_and_the_reverse_search_runs(cli):
    for version, width in (("old", 5000), ("new", 500)):
        Path(version).mkdir()
        write(f"{version}/bands.py", f"WIDTH = {width}")
        write(f"{version}/mine.py", "import bands\n" + Path("lobby.py").read_text().replace("// 500", "// bands.WIDTH"))
    named = f"-a new/mine.py:Buckets --against old/mine.py:Buckets {IN_LOBBY}"
    text = cli.text(f"search {named} {BRIEFLY} --out bad.json")
    assert "gets 0.000000 of what old/mine.py:Buckets gets on 2 requests" in text
    assert "time  mine.py:Buckets  old/mine.py:Buckets\n0     nobody           0 with 1" in text
    assert "from the first decision at which they differ" in cli.text(f"explain bad.json {named}")
    assert "name it again with --against" in cli.refuses(f"verify bad.json -a new/mine.py:Buckets {IN_LOBBY}")

    reverse = shlex.split(text.partition("For the other direction: adversary ")[2].splitlines()[0])
    assert reverse[2:6] == ["-a", "old/mine.py:Buckets", "--against", "new/mine.py:Buckets"]
    assert cli("", *reverse, "--workers", 1, "--evaluations", 20)["best"]["ratio"] >= 0.5


@pytest.mark.parametrize(
    ("aim", "key", "overstated"),
    [
        ("-a greedy --maximize idle", "cost", 200),
        ("-a greedy --maximize idle", "ratio", 0.4),
        ("-a policies.py:OnArrival --against greedy", "ratio", 0.4),
        ("-a greedy --against policies.py:OnArrival --maximize wait", "cost", 90),
        ("-a policies.py:Coin --maximize wait --draws 50", "cost", 200),
        ("-a policies.py:Coin --against greedy --draws 50", "margin", 0.001),
    ],
)
def test_verify_confirms_each_kind_and_rejects_an_overstated_figure(cli, aim, key, overstated):
    (played,) = cli(f"run {write('monday.csv', MONDAY)} {IN_LOBBY} {aim} --out bad.json")["results"]
    named, attack = f"{IN_LOBBY} {aim.removesuffix('--draws 50')}", read("bad.json")
    assert cli(f"verify bad.json {named}")["value"] == (played["cost"] or played["ratio"])
    assert bool(played["interval"]) == ("Coin" in aim) and attack["version"] == 3
    (attack["chance"] if key == "margin" else attack)[key] = overstated
    assert f"the replay gives the {key}" in cli.fails(f"verify {write('bad.json', attack)} {named}")


def test_a_change_raises_the_ratio_and_the_wait_and_the_check_fails_on_it(cli):
    day, old, new = write("monday.csv", MONDAY), "policies.py:OnArrival", "policies.py:AtDeadline"
    before, after = cli(f"run {day} {IN_LOBBY} -a {old} -a {new}")["results"]
    assert (before["ratio"], before["wait"], after["ratio"], after["wait"]) == (0.5, 92.5, 1, 187.5)
    heading, *rows = cli.text(f"run {day} {IN_LOBBY} -a {old} -a {new}").splitlines()[1:4]
    assert {"ratio", "served", *COSTS} <= set(heading.split())
    assert {"0.500000", "92.5"} <= set(rows[0].split()) and {"1.000000", "187.5"} <= set(rows[1].split())

    guard = f"check {day} {write('tuesday.csv', TABLE)} {IN_LOBBY} --maximize wait --at-most 100 --attacks bad"
    assert cli(f"{guard} -a {old}")["day"] == "monday.csv"
    assert cli.status(f"{guard} -a {new}") == 1 and "wait = 187.5, above 100" in cli.out
    assert cli.status(f"{guard} -a {old} --drop 1 --plays 40") == 1 and "from monday.csv" in cli.out
    assert cli.status(f"check {day} {IN_LOBBY} -a {new} --against {old} --maximize wait --at-most 30") == 1
    assert cli(f"check {day} {IN_LOBBY} -a {new} --against {old} --at-least 1")["ratio"] == 2
    saved = [
        path.read_text() for path in Path().rglob("*") if path.is_file() and path.name != day and "pyc" not in path.name
    ]
    assert len(list(Path("bad").iterdir())) == 2 and not any("example.org" in text for text in saved)


@pytest.mark.parametrize("aim", ["--maximize wait", "--maximize idle", "--maximize overtaken", "--against greedy"])
def test_the_days_near_a_log_are_worse_by_each_aim(cli, aim):
    table, named = write_rows("log.csv", random_rows(made(LOBBY), 4, most=120)), f"-a policies.py:BestPairFirst {aim}"
    found = cli(f"search {table} {IN_LOBBY} {named} --drop 10% --shift 15s {BRIEFLY} --out bad.json")
    days, figure = found["days"], "cost" if "maximize" in aim else "ratio"
    assert days["worst"] > max(days["real"], days["random"]) if figure == "cost" else days["worst"] < days["real"]
    assert cli(f"run bad.csv {IN_LOBBY} {named}")["results"][0][figure] == found["best"][figure] == days["worst"]


def test_the_open_search_serves_a_cost_and_says_when_nothing_limits_it(cli):
    search = f"search -a policies.py:Batching --maximize idle {BRIEFLY} --set n=12"
    assert "--restrict wait=T" in cli(search)["notes"][0]
    found = cli(f"{search} --restrict wait=15")
    assert (found["family"], found["notes"]) == ("open", []) and 14.7 < found["best"]["cost"] <= 15


def test_each_aim_is_a_contest_of_its_own_and_resumes(cli, store):
    search = f"search -a policies.py:Batching {IN_LOBBY} --workers 1 --trials 1 --evaluations 30"
    cost = cli(f"{search} --maximize idle --name idle")["best"]["cost"]
    cli(f"{search} --against greedy")
    assert cli("search --name idle --resume --trials 2")["best"]["cost"] >= cost and stored_count("idle") == 2
    assert "maximize was idle, now wait" in cli.refuses("search --name idle --resume --maximize wait")
    standings = [each for each in cli("leaderboard")["standings"] if each["runs"]]
    assert [(each["claim"], each["restrict"][0]) for each in standings] == [
        ("attack", "against=greedy"),
        ("cost", "maximize=idle"),
    ]
    assert all(each["bound"] is each["guarantee"] is None for each in standings)
    assert len(cli(f"leaderboard {IN_LOBBY} --maximize idle")["rows"]) == 1
    assert "the highest idle" in cli.text("leaderboard")


def test_a_tuning_minimizes_the_highest_cost(cli):
    tune = f"tune -a lobby.py:Widening --param step=25,100 --maximize idle {IN_LOBBY} --on {write('log.csv', TABLE)}"
    tuned = cli(f"{tune} --workers 1 --evaluations 15 --plot tuning.png")
    assert tuned["params"] == {"step": 100} and 10 < tuned["cost"] < 20 < tuned["defaults"]["cost"]
    assert all(each["cost"] > 0 and each["everyday"][0] > 0 for each in tuned["candidates"])


def test_the_costs_are_split_by_values_and_by_ranges(cli):
    run = f"run {write('log.csv', TABLE)} {IN_LOBBY} -a lobby.py:Buckets --by"
    groups = cli(f"{run} region")["results"][0]["groups"]
    assert [(own["group"], own["requests"], own["served"], own["wait"]) for own in groups] == [
        ("asia", 2, 0, 100),
        ("europe", 2, 1, 10.5),
    ]
    assert "unknown attribute" in cli.refuses(f"{run} level")
    rows = random_rows(made(LOBBY), 4, most=120)
    (played,) = cli(f"run {write_rows('log.csv', rows)} {IN_LOBBY} -a greedy --by rating")["results"]
    assert sum(own["requests"] * own["wait"] for own in played["groups"]) == pytest.approx(len(rows) * played["wait"])
    for own in played["groups"]:
        low, high = map(float, own["group"].split(" to "))
        assert own["requests"] == sum(low <= row["rating"] < high for row in rows)


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("search ladder --maximize idle", "a search of ladder does not support --maximize"),
        ("search pattern --against greedy", "does not support --against"),
        ("search -a any --maximize idle", "does not support --maximize"),
        ("search --maximize speed", 'unknown cost "speed"'),
        ("run chain --by rating", "needs a trip table or --scenario"),
        ("check -a greedy --maximize idle --at-least 0.5 --attacks bad", "give one threshold"),
        ("check -a greedy --at-most 5 --attacks bad", "give one threshold"),
        ("check -a greedy --at-least 0.5", "give --attacks a folder"),
        ("check -a greedy --at-least 0.5 --attacks bad --drop 5%", "Name the tables"),
    ],
)
def test_what_cannot_be_served_is_refused_at_once(cli, line, cause):
    assert cause in cli.refuses(line)


def test_a_cost_that_is_no_number_is_reported_as_the_costs_fault(cli):
    report = cli.fails("search -a greedy --maximize policies.py:no_number --workers 1")
    assert "the cost policies.py:no_number returned None" in report


BANDS = """
class Free:
    width = 10**6

    def on_arrival(self, market, u):
        band = market.request(u).rating // self.width
        for v in market.neighbours(u):
            if market.level(v) == 0 and market.request(v).rating // self.width == band:
                return market.match(u, v, 1)

class Banded(Free):
    width = 500
"""


def test_a_regression_is_found_although_the_new_version_is_nearly_always_better(cli):
    write("bands.py", BANDS)
    search = f"search -a bands.py:Free --against bands.py:Banded --scenario {LOBBY} --trials 1 --evaluations 1000"
    assert cli(f"{search} --workers 1")["best"]["ratio"] == 0.5
