"""Every command under a scenario."""

from pathlib import Path

import pytest

from adversary import SearchSettings, Tracking, run_search
from search_spaces import Integer, Scenario
from tests.reference_market import ReferenceMarket, read_table
from tests.scenarios import EXCHANGE, LOBBY, RIDES, SOUND, TABLE, copy_examples, made, random_rows, write_rows
from tests.support import USERS_GREEDY, read, stored_count, write

BUCKETS = f"-a lobby.py:Buckets --scenario {LOBBY}"
BRIEFLY = "--workers 1 --trials 1 --evaluations 200"
TICKING = """
class Ticking:
    tick = {tick}

    def on_tick(self, market):
        for u in market.present():
            for v in market.neighbours(u):
                market.match(u, v, min(1 - market.level(u), 1 - market.level(v)))
"""
NEAR = """
from lobby import Closest

class Near(Closest):
    def __init__(self, reach=50):
        self.reach = reach

    def candidates(self, market, u):
        rating = market.request(u).rating
        return [v for v in market.neighbours(u) if abs(market.request(v).rating - rating) <= self.reach]
"""


@pytest.fixture(autouse=True)
def _examples(_in_empty_folder):
    copy_examples()


def test_a_buckets_boundary_shrinks_to_two_requests_that_are_otherwise_ordinary(cli):
    text = cli.text(f"search {BUCKETS} --workers 1 --out bad.json")
    one, other = read_table("bad.csv")
    assert {one.pop("rating"), other.pop("rating")} == {1400, 1500}
    assert one == other == {"arrival": 0, "deadline": 300, "region": "europe", "speed": "blitz"}
    assert "gets 0.000000 on 2 requests" in text and "Missed: 0 with 1. Both were there from 0 to 300." in text
    assert "Every request has the default region, speed." in text and "published" not in text
    assert f"adversary verify bad.json {BUCKETS}" in text
    assert "recomputed from lobby.py:Lobby" in cli(f"verify bad.json {BUCKETS}")["evidence"]
    assert "Missed: 0 with 1" in cli.text(f"explain bad.json {BUCKETS} --out play.html")
    assert "Missed: 0 with 1" in Path("play.html").read_text()


@pytest.mark.parametrize("name", ["TopRating", "SamePlace", "Timeout", "AgeLimit"])
def test_a_narrow_flaw_is_found_and_its_table_gives_the_same_ratio(cli, name):
    scenario = made(f"seen.py:{name}").scenario
    found = cli(f"search -a seen.py:{name} --scenario {scenario} --workers 1 --out bad.json")
    assert (found["best"]["ratio"], found["requests"]["count"]) == (0, 2)
    assert cli(f"run bad.csv -a seen.py:{name} --scenario {scenario}")["results"][0]["ratio"] == 0
    assert ReferenceMarket(made(scenario), read_table("bad.csv")).play(made(f"seen.py:{name}")) == 0


@pytest.mark.parametrize(("scenario", "floor"), [(LOBBY, 0.5), (EXCHANGE, 0.5), (RIDES, 0.25)])
def test_a_sound_matcher_keeps_its_guarantee_and_the_written_table_gives_its_ratio_exactly(cli, scenario, floor):
    named = f"-a {SOUND[scenario]} --scenario {scenario}"
    ratio = cli(f"search {named} --workers 1 --trials 1 --evaluations 600 --out bad.json")["best"]["ratio"]
    assert floor <= ratio <= 0.7
    assert cli(f"run bad.csv {named}")["results"][0]["ratio"] == ratio
    assert ReferenceMarket(made(scenario), read_table("bad.csv")).play(made(SOUND[scenario])) == pytest.approx(ratio)


@pytest.mark.parametrize("seed", range(12))
def test_a_table_is_played_as_the_reference_market_plays_it(cli, seed):
    scenario = (LOBBY, RIDES, EXCHANGE)[seed % 3]
    names = SOUND[scenario], f"seen.py:{('Shortlist', 'Diagonal', 'NewYear')[seed % 3]}"
    table = write_rows("log.csv", rows := random_rows(made(scenario), seed))
    played = cli(f"run {table} -a {names[0]} -a {names[1]} --scenario {scenario}")
    assert played["edges"] == ReferenceMarket(made(scenario), rows).graph.size()
    expected = [ReferenceMarket(made(scenario), rows).play(made(name)) for name in names]
    assert [each["ratio"] for each in played["results"]] == pytest.approx(expected)


def test_shrinking_a_log_keeps_only_the_cause(cli):
    small = cli(f"shrink {write('log.csv', TABLE)} {BUCKETS} --out small.json")
    assert (small["ratio"], small["vertices"]) == (0, 2)
    assert Path("small.csv").read_text().splitlines()[1:] == ["0,300,1400,europe,blitz", "0,300,1500,europe,blitz"]
    assert "will not overwrite" in cli.refuses(f"shrink log.csv {BUCKETS} --out log.json")
    assert Path("log.csv").read_text() == TABLE


def test_verify_recomputes_the_edges_only_if_it_is_given_the_scenario(cli):
    cli(f"run {write('log.csv', TABLE)} {BUCKETS} --out bad.json")
    assert "Only the graph in the file was checked" in cli("verify bad.json -a lobby.py:Buckets")["notes"][0]
    forged = read("bad.json")
    forged["instance"]["vertices"][0]["request"][0] = 1000
    write("forged.json", forged)
    assert cli("verify forged.json -a lobby.py:Buckets")["value"] == 0.5
    assert "gives the requests 2 and 3 the weight 0, but the file has 1" in cli.fails(f"verify forged.json {BUCKETS}")
    forged["instance"]["vertices"][0]["request"][0] = 99
    assert "request 2 has the rating 99" in cli.fails(f"verify {write('forged.json', forged)} {BUCKETS}")


def test_opening_an_attack_never_runs_the_scenario_that_it_names(cli):
    cli(f"run {write('log.csv', TABLE)} -a greedy --scenario {LOBBY} --out bad.json")
    write("lobby.py", "open('ran', 'w')")
    for command in ("verify", "run", "explain", "shrink"):
        cli(f"{command} bad.json")
    assert read("bad.json")["scenario"] == LOBBY and not Path("ran").exists()


def test_check_saves_a_flaw_and_replays_it_with_todays_scenario(cli):
    check, source = f"check --at-least 0.5 --attacks bad --scenario {LOBBY}", Path("lobby.py").read_text()
    assert cli.status(f"{check} -a lobby.py:Buckets") == 1 and "Missed: 0 with 1" in cli.out
    assert cli.status(f"{check} -a lobby.py:Buckets --plays 0") == 1
    assert cli(f"{check} -a lobby.py:Closest --plays 200")["replayed"] == 1
    write("lobby.py", source.replace("<= 200", "<= 50"))  # the saved pair is no longer acceptable
    assert cli(f"{check} -a lobby.py:Buckets --plays 0")["ratio"] == 1
    write("lobby.py", source.replace("600, 2800", "1450, 2800"))
    assert "outside the scenario: request" in cli.refuses(f"{check} -a lobby.py:Buckets --plays 0")


def test_a_broken_rule_is_reported_with_its_smallest_list_of_requests(cli):
    write("mine.py", USERS_GREEDY.replace("Greedy", "Mine") + "        assert market.request(u).region != 'asia'")
    report = cli.fails(f"search -a mine.py:Mine --scenario {LOBBY} {BRIEFLY}")
    assert "raised AssertionError" in report and "0        0        300       1500    asia    blitz" in report
    assert "Say what a request is with --scenario" in cli.fails("run chain -a mine.py:Mine")


def test_each_scenario_is_a_contest_that_survives_an_edit_of_the_matcher_beside_it(cli, store):
    search = f"search -a lobby.py:Closest --scenario {LOBBY} {BRIEFLY}"
    cli(f"{search} --name first")
    cli("search --name first --resume --trials 2")
    assert stored_count("first") == 2
    assert "scenario was" in cli.refuses(f"search --name first --resume --scenario {RIDES}")
    write("lobby.py", Path("lobby.py").read_text().replace("tick = 10", "tick = 20"))
    assert "lobby.py differs" in cli.refuses("search --name first --resume")
    cli(search)
    cli(f"search --scenario {EXCHANGE} {BRIEFLY}")
    standings = [each for each in cli(f"leaderboard --claim attack --scenario {LOBBY}")["standings"] if each["runs"]]
    assert [(each["version"], each["bound"], each["guarantee"]) for each in standings] == [
        (1, None, None),
        (2, None, None),
    ]
    assert "the scenario kidney_exchange.py:Exchange" in Path(cli("report")["file"]).read_text()
    assert list(store.rglob("requests.csv"))


def test_a_tuning_finds_the_band_that_hides_no_opponent(cli):
    write("mine.py", NEAR)
    tune = f"tune -a mine.py:Near --param reach=50,150,200 --scenario {LOBBY} --on {write('log.csv', TABLE)}"
    tuned = cli(f"{tune} --workers 1 --evaluations 40 --out best.json")
    assert (tuned["params"], tuned["defaults"]["ratio"]) == ({"reach": 200}, 0) and tuned["ratio"] >= 0.5
    assert cli(f"run best.csv -a 'mine.py:Near(reach=200)' --scenario {LOBBY}")["results"][0]["ratio"] == tuned["ratio"]


def test_days_near_a_log_get_their_edges_from_the_scenario(cli):
    """The weight depends on who came first, and is asked for only where the stays overlap."""
    write("older.py", Path("lobby.py").read_text() + ASYMMETRIC)
    named, rows = "-a lobby.py:Closest --scenario older.py:Older", random_rows(made(LOBBY), 3, most=60)
    for row in rows:
        row["deadline"] = row["arrival"] + 60
    found = cli(f"search {write_rows('log.csv', rows)} {named} --drop 10% --shift 30s {BRIEFLY} --out bad.json")
    assert found["days"]["worst"] < found["days"]["real"] and found["days"]["shifted"] and not found["notes"][2:]
    assert cli(f"run bad.csv {named}")["results"][0]["ratio"] == found["best"]["ratio"]
    assert cli(f"verify bad.json {named}")["value"] == found["best"]["ratio"]


ASYMMETRIC = """
class Older(Lobby):
    wait = 60

    def weight(self, a, b):
        assert 0 <= b.arrival - a.arrival <= 60
        return super().weight(a, b) * (1 + (a.rating > b.rating))
"""


@pytest.mark.parametrize("restriction", ["wait=45", "equal-waits", "bipartite", "max-degree=2", "min-overlap=40"])
def test_a_restriction_holds_under_a_scenario(cli, restriction):
    named = f"{BUCKETS} --restrict {restriction}"
    found = cli(f"search {named} {BRIEFLY}")
    assert found["best"]["ratio"] < 1 and restriction in cli(f"verify {found['file']} {named}")["restrict"]


@pytest.mark.parametrize(
    ("tick", "flags", "cause"),
    [
        (400, f"--scenario {LOBBY}", "is shorter than one tick"),
        (10, f"--scenario {LOBBY}", "together for only"),
        (10, "open --set n=6", "--restrict min-overlap=10"),
    ],
)
def test_a_trivial_attack_names_the_setting_that_excludes_it(cli, tick, flags, cause):
    write("mine.py", TICKING.format(tick=tick))
    found = cli(f"search {flags} -a mine.py:Ticking {BRIEFLY}")
    (note,) = [note for note in found["notes"] if "trivial" in note]
    assert found["best"]["ratio"] == 0 and cause in note and f"--restrict min-overlap={tick}" in note
    if tick < 30:
        found = cli(f"search {flags} -a mine.py:Ticking {BRIEFLY} --restrict min-overlap={tick}")
        assert found["best"]["ratio"] >= 0.5 and not found["notes"]


@pytest.mark.parametrize("algorithm", ["greedy", "mine.py:Ticking --restrict min-overlap=20"])
def test_every_vertex_waits_as_long_as_the_restriction_says(cli, algorithm):
    write("mine.py", TICKING.format(tick=10))
    found = cli(f"search open --set n=12 -a {algorithm} --restrict wait=1m {BRIEFLY}")
    attack = read(found["file"])
    assert [own["deadline"] - own["arrival"] for own in attack["instance"]["vertices"]][:3] == pytest.approx([60] * 3)
    assert 0.5 <= found["best"]["ratio"] < 0.7 and "wait=60" in attack["restrict"]
    cli(f"verify {found['file']} -a {algorithm}")
    attack["restrict"] = ["wait=61"]
    assert "breaks the restriction wait=61" in cli.fails(f"verify {write('other.json', attack)} -a {algorithm}")


def test_a_randomized_matcher_gets_an_interval(cli):
    source = (
        "from lobby import Closest\nclass Coin(Closest):\n    on_tick = None\n    def candidates(self, market, u):\n"
    )
    write("mine.py", source + "        return market.neighbours(u) * (market.random.random() < 0.5)")
    best = cli(f"search -a mine.py:Coin --scenario {LOBBY} --workers 1 --trials 1 --evaluations 20 --set n=4")["best"]
    assert 0 < best["margin"] < 0.05 and best["ratio"] < 0.8


class Parity(Scenario):
    attributes = (Integer("number", 0, 9),)
    wait = ("30s", "1m")  # with equal waits, greedy would be optimal here

    def weight(self, a, b):
        return (a.number + b.number) % 2


@pytest.mark.parametrize("workers", [1, pytest.param(2, marks=[pytest.mark.integration, pytest.mark.slow])])
def test_a_scenario_may_be_a_class_in_python(workers):
    settings = SearchSettings(algorithm="greedy", scenario=Parity, trials=2, evaluations=200, workers=workers)
    found = run_search(settings, tracking=Tracking(track=False))
    assert (found.best.ratio, found.requests.count) == (0.5, 4)


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("search ladder", "leave out the family"),
        ("search -a any", "attacks on one algorithm"),
        ("search --max-weight 3", "--max-weight does not go with a scenario"),
        ("search --restrict wait=5", "whose requests wait from 30 to 300"),
        ("search --out bad.csv", "With bad.json, the table is written to bad.csv"),
        ("run ladder", "only a graph"),
        ("run bound", "is a bound"),
    ],
)
def test_what_does_not_go_with_a_scenario_is_refused(cli, line, cause):
    assert cause in cli.refuses(f"{line} --scenario {LOBBY}")
