from pathlib import Path

import numpy as np
import pytest

from adversary import Tracking, explain_play, run_algorithms
from adversary.explaining import replay
from adversary.formats.instance import write_instance
from adversary.loading.algorithms import WEIGHTED_BASELINES
from adversary.play import following
from algorithms import Instance
from tests.browser import browser_page
from tests.support import EXAMPLES, FIXTURES, random_instance, weighted_instance, write

SEVEN = f"{FIXTURES}/flawed/gauntlet.py:Seven"
UNTRACKED = Tracking(track=False)
SCRIPT = "<script>alert(1)</script>"
NAMES = "water-filling", "eager", "history", "greedy", "ranking", f"{EXAMPLES}/halves.py:Halves"


def instance_file(windows, edges):
    vertices = [{"id": name, "arrival": arrival, "deadline": deadline} for name, arrival, deadline in windows]
    return write("i.json", {"format": "adversary-instance", "version": 1, "vertices": vertices, "edges": edges})


def path_of_four(first="a"):
    """b leaves first. Greedy gives it c, whom d needed."""
    return instance_file([("c", 0, 7), (first, 1, 8), ("b", 2, 4), ("d", 5, 6)], [[first, "b"], ["b", "c"], ["c", "d"]])


def test_it_names_the_deadline_at_which_nothing_was_matched(cli):
    star = instance_file([*((v, v, 20 + v) for v in range(7)), (7, 7, 8)], [[7, v] for v in range(7)])
    result = cli(f"explain {star} -a {SEVEN}")
    assert result["findings"][0].startswith(
        "An amount of 1 was lost at event 9, the deadline of 7: nothing was matched, though"
    )
    assert (result["ratio"], result["first_difference"]["number"], result["baseline_ratio"]) == (0, 9, pytest.approx(1))
    assert len(result["events"][8]["saw"]) == 7


def test_it_names_the_match_that_cost_the_half(cli):
    result = cli(f"explain {path_of_four()} -a greedy")
    assert (
        result["findings"][0]
        == "An amount of 1 was lost at event 4, the deadline of b: it matched b–c by 1. The optimum has b–a by 1."
    )
    assert [event["lost"] for event in result["events"]] == [0, 0, 0, 1, 0, 0, 0, 0]
    assert [(edge["u"], edge["v"], edge["served"]) for edge in result["optimum_edges"]] == [
        ("b", "a", 0.5),
        ("d", "c", 0.5),
    ]
    assert result["optimum_edges"][1]["used_by"] == [
        {"end": "c", "other": "b", "amount": 1, "event": 4, "weight": None}
    ]
    assert max(map(len, cli.err.splitlines())) <= 100
    assert cli("explain i.json -a water-filling")["first_difference"] is None
    assert "name the algorithm" in cli.refuses("explain i.json")


def test_a_randomized_algorithm_is_shown_by_its_means(cli):
    result = cli(f"explain {path_of_four()} -a ranking --draws 400")
    assert [match["amount"] for match in result["events"][3]["matches"]] == pytest.approx([0.5, 0.5], abs=0.08)
    assert "means of 400 draws" in " ".join(cli.err.split())


@pytest.mark.parametrize("name", NAMES, ids=lambda name: name.rpartition(":")[2])
def test_its_amounts_add_up_to_those_of_run_in_detail_and_in_summary(cli, name, monkeypatch):
    for seed in range(8 if ":" not in name else 3):
        instance, draws = random_instance(seed, most=24), 10 if name == "ranking" else None
        run = run_algorithms(instance, [name], seed=seed, draws=draws, details=True, tracking=UNTRACKED)
        (played,), small = run.results, explain_play(instance, name, seed=seed, draws=draws)
        levels = np.zeros(instance.vertex_count)
        for match in (match for event in small.events for match in event.matches):
            levels[[match.u, match.v]] += match.amount
        assert levels.tolist() == pytest.approx(list(played.details["levels"].values()), abs=1e-9)
        assert sum(edge.amount for edge in small.optimum_edges) == run.optimum
        assert np.diff([edge.served for edge in small.optimum_edges]).min(initial=0) > -1e-9
        with monkeypatch.context() as patch:
            patch.setattr(following, "MOST_VERTICES", 0)
            large = explain_play(instance, name, seed=seed, draws=draws)
        for result in (small, large):
            assert result.ratio == played.ratio and result.first_difference == small.first_difference
            assert sum(event.matched for event in result.events) == pytest.approx(played.matched, abs=1e-8)
            assert sum(event.lost for event in result.events) == pytest.approx(run.optimum - played.matched, abs=1e-7)
        assert sum(group.vertices * group.level for group in large.groups) == pytest.approx(2 * played.matched)
        for kind, column in (("arrival", "on_arrival"), ("deadline", "at_deadline")):
            bought = sum(event.matched for event in small.events if event.kind == kind)
            assert sum(group.vertices * getattr(group, column) for group in large.groups) == pytest.approx(bought)


def test_matches_that_were_not_listed_are_not_taken_for_a_difference(cli, monkeypatch):
    monkeypatch.setattr(replay, "MOST_MATCHES", 50)
    result = cli(f"explain h-curve --set k=30 --set m=10 -a {EXAMPLES}/water_filling.py:WaterFilling")
    assert result["first_difference"] is None and result["groups"][0]["name"] == "wait, and leave after their partners"
    assert "The loss over time" in cli.err and max(map(len, cli.err.splitlines())) <= 100


def test_a_match_between_two_others_is_booked_at_the_event_that_made_it(cli):
    class Meddler:
        def on_arrival(self, market, u):
            if u == 2:
                market.match(0, 1, 0.25)

    result = explain_play(Instance.from_edges([0, 1, 2], [3, 4, 5], [(0, 1)]), Meddler)
    assert [event.matched for event in result.events] == [0, 0, 0.25, 0, 0, 0]
    assert explain_play(Instance.from_edges([], [], []), "greedy").findings[0] == "Nothing was lost."


def test_a_search_ends_by_naming_it_and_run_shows_its_details(cli):
    last = cli.text("search graphs -a greedy --trials 1 --evaluations 200 --workers 1").splitlines()[-1]
    assert "a ratio of" in cli.text(last.partition("adversary ")[2])
    assert "greedy matched c–b by 1." in cli.text(f"run {path_of_four()} -a greedy --details")


@pytest.mark.slow
def test_the_page_steps_through_the_play_alone_and_names_stay_text(cli):
    cli(f"explain {path_of_four(SCRIPT)} -a greedy --out small.html")
    cli("explain ladder --set k=30 -a eager --out large.html")
    with browser_page(Path.cwd().as_uri()) as (page, outside, errors):
        page.goto(Path("small.html").resolve().as_uri())
        page.click("#next")
        assert f"Event 2: the arrival of {SCRIPT}" in page.inner_text("#now")
        assert SCRIPT[:14] in page.locator("svg text").all_text_contents() and not page.locator("line.match").count()
        page.click("#loss")
        assert "It matches: b–c by 1" in page.inner_text("#now") and "Lost here: 1" in page.inner_text("#now")
        assert [page.locator(f"line.{kind}").count() for kind in ("seen", "match", "best")] == [2, 1, 1]
        page.keyboard.press("ArrowLeft")
        assert "Event 3" in page.inner_text("#now") and f"b–{SCRIPT}" in page.locator("td").all_inner_texts()
        page.goto(Path("large.html").resolve().as_uri())
        page.click("#next")
        assert page.inner_text("#now").startswith("Events ") and page.locator("rect.loss").count() == 12
        assert (outside, errors) == ([], [])


@pytest.mark.parametrize("optimum", ["fractional", "integral"])
@pytest.mark.parametrize("algorithm", ["greedy", "postponed", "eager", f"{EXAMPLES}/batching.py:Batching(tick=2)"])
def test_with_weights_the_events_add_up_and_the_edges_are_ranked_by_what_they_lost(cli, algorithm, optimum):
    for instance in map(weighted_instance, (3, 7, 12)):
        write_instance(Path("i.json"), instance)
        told = cli(f"explain i.json --optimum {optimum} -a", algorithm)
        matched, lost = (sum(event[key] for event in told["events"]) for key in ("matched", "lost"))
        assert (matched, lost) == pytest.approx((told["matched"], told["optimum"] - told["matched"]))
        losses = [edge["lost"] for edge in told["optimum_edges"]]
        assert losses == pytest.approx(sorted(losses, reverse=True)) and told["baseline"] in WEIGHTED_BASELINES


def test_a_tick_is_an_event_if_it_matches_and_an_edge_between_two_ticks_is_named(cli):
    windows = [("a", 0, 70), ("b", 50, 130), ("c", 65, 200), ("d", 130, 170), ("e", 140, 150)]
    write_instance(Path("i.json"), Instance.from_windows(windows, ["ab", "bc", "de"], weights=[1, 9, 4]))
    text = " ".join(cli.text(f"explain i.json -a {EXAMPLES}/batching.py:Batching --out page.html").split())
    assert "8 was lost at event 3, the tick at 60: it matched a–b (1) by 1." in text
    assert "No tick falls while both ends are there on 1 edge of the optimum, worth 4: d–e (4) by 1." in text
    assert text.count("tick at") == 2 and "Event 3: the tick at 60" in Path("page.html").read_text()


def test_an_edge_that_is_matched_from_either_end_is_listed_once(cli):
    write("edges.csv", "source,target\na,b\n")
    code = (
        "class Mine:\n    tick = 1\n    def on_tick(self, m):\n        ends = list(m.random.permutation(m.present()))\n"
    )
    write("mine.py", code + "        if len(ends) == 2 and not m.level(ends[0]):\n            m.match(*ends, 1)")
    events = cli("explain edges.csv -a mine.py:Mine --draws 20")["events"]
    assert [match["amount"] for event in events for match in event["matches"]] == [pytest.approx(1)]
