"""Attacks under restrictions, from the flag to the leaderboard."""

import math
from pathlib import Path

import networkx as nx
import pytest

from adversary import SearchSettings, Tracking, run_search, shrink_instance, verify_file
from adversary.loading.sources import load_source
from tests.restricted import meets
from tests.support import EXAMPLES, FIXTURES, RELEASES, USERS_GREEDY, read, write

TRIPS = "time,lat,lon,side\n" + "".join(f"2024-03-14 08:0{n},40.7,-74,{'dr'[n % 2]}\n" for n in range(6))


def test_run_says_which_restrictions_the_data_meets(cli):
    line = f"run {write('trips.csv', TRIPS)} --wait 2m --radius 1km -a greedy"
    assert cli(line)["meets"] == ["equal-waits", "max-degree=4"]
    assert "--restrict bipartite --restrict equal-waits --restrict max-degree=2" in cli.text(
        f"{line} --side-column side"
    )


def stating(cli, *names):
    """A real attack on a bipartite instance with equal waits and degrees of up to 7, which states these."""
    cli("run chain --set k=3 --set m=3 -a greedy --out a.json")
    return write("a.json", read("a.json") | {"restrict": names})


def test_verify_confirms_the_restrictions_that_a_file_states(cli):
    names = ["bipartite", "equal-waits", "max-degree=7"]
    assert cli("verify", stating(cli, *names))["restrict"] == names
    cli("run a.json --set k=4 --out wider.json")
    assert read("wider.json")["restrict"] == names[:2]


@pytest.mark.parametrize("name", ["one-sided", "max-degree=6"])
def test_a_file_that_breaks_its_restriction_is_rejected(cli, name):
    assert f"breaks the restriction {name}" in cli.fails("verify", stating(cli, "bipartite", name))
    assert f"a.json breaks {name}" in cli.refuses("run a.json")
    assert 'restrict: unknown restriction "planar"' in cli.refuses("verify", stating(cli, "planar"))


def test_a_file_never_runs_the_predicate_that_it_names(cli):
    write("mine.py", "open('ran', 'w')\ndef small(instance):\n    return instance.vertex_count < 9")
    verified = cli("verify", stating(cli, "mine.py:small"))
    assert verified["restrict"] == [] and "mine.py:small was not checked" in cli.err and not Path("ran").exists()
    assert "breaks the restriction mine.py:small" in cli.fails("verify a.json --restrict mine.py:small")


def flags(names):
    return "".join(f" --restrict {name}" for name in names)


def saved_instances(found, *more):
    files = [*Path(found["study"]).parent.glob("*.json"), *more]
    return [load_source(file, None, None, 0).instance for file in files]


@pytest.mark.parametrize(
    ("seed", "family", "algorithm", "names"),
    [
        (0, "open", "eager", ["bipartite"]),
        (1, "open", "history", ["one-sided", "max-degree=3"]),
        (2, "open", "water-filling", ["equal-waits", "max-degree=4"]),
        (3, "open", "ranking", ["bipartite", "equal-waits", "max-degree=2"]),
        (4, "open", "greedy", ["max-degree=1"]),
        (5, "graphs", "eager", ["bipartite"]),
        (6, "wide-ladder", "eager", ["bipartite", "max-degree=9"]),
        (7, "h-curve", "history", ["equal-waits", "max-degree=7"]),
        (8, "triangle", "greedy", ["one-sided", "max-degree=5"]),
    ],
)
def test_whatever_is_saved_meets_the_restrictions(cli, seed, family, algorithm, names):
    scale = {"open": "--set n=60", "wide-ladder": "--set m=9", "h-curve": "--set m=9"}.get(family, "")
    budget = f"--seed {seed} --workers 1 --trials 2 --evaluations 60"
    found = cli(f"search {family} -a {algorithm} {scale} {budget} {flags(names)}")
    assert found["restrict"] == read(found["file"])["restrict"] == cli("verify", found["file"])["restrict"] == names
    assert cli("shrink --time 1 --out small.json", found["file"])["restrict"] == names
    assert all(meets(instance, name) for instance in saved_instances(found, "small.json") for name in names)


@pytest.mark.parametrize(
    ("algorithm", "names", "low", "high"),
    [
        ("water-filling", ["one-sided"], 0.63212, 0.6345),
        ("water-filling", ["one-sided", "max-degree=2"], 0.75, 0.75),
        ("water-filling", ["bipartite", "equal-waits"], 2 - math.sqrt(2), 0.5885),
        ("greedy", ["max-degree=2"], 0.5, 0.5),
    ],
)
def test_all_families_reach_the_known_answers_and_quote_only_a_bound_for_their_rules(cli, algorithm, names, low, high):
    found = cli(f"search -a {algorithm} --workers 1 --trials 6 --evaluations 20 {flags(names)}")
    assert low - 1e-12 <= found["best"]["ratio"] <= high + 1e-12 and found["guarantee"] <= found["best"]["ratio"]
    assert "open" in [best["family"] for best in found["families"]] and not found["failed"]
    assert not any(words in cli.err for words in ("0.6108", "0.6132", "Published"))
    assert found["bound"] is None or low <= found["bound"] <= 0.75


def test_a_flaw_that_needs_a_triangle_is_not_found_in_bipartite_graphs(cli):
    line = f"search open --workers 1 --set n=100 --trials 1 --evaluations 500 --restrict bipartite -a {FIXTURES}"
    assert cli(f"{line}/flawed/gauntlet.py:Triangle")["best"]["ratio"] >= 2 - math.sqrt(2)
    assert cli(f"{line}/flawed/gauntlet.py:Seven")["best"]["ratio"] == 0


@pytest.mark.parametrize(
    ("line", "words"),
    [
        (
            "search ladder --restrict one-sided",
            "ladder cannot meet one-sided. These can: triangle, capped-triangle, pattern, open.",
        ),
        ("search h-curve --restrict max-degree=2", "These can: triangle, capped-triangle, pattern, open."),
        ("search h-curve --restrict max-degree=9 --set k=4", "k can be at most 3, not 4"),
        ("search graphs --restrict bipartite --set kind=general", "hold kind at bipartite"),
        ("search --restrict one-sided --restrict equal-waits", "Give one of the two"),
        ("search -a any --restrict one-sided --restrict equal-waits", "Give one of the two"),
        ("search --restrict max-degree=0", "at least 1"),
        (f"search {EXAMPLES}/staircase.py:Staircase --restrict max-degree=1", "These can: triangle, pattern, open."),
        ("shrink ladder -a eager --restrict one-sided", "ladder breaks one-sided"),
    ],
)
def test_what_cannot_be_met_is_refused_before_anything_is_stored(cli, line, words):
    assert words in cli.refuses(line) and not Path("mlruns").exists()


def is_tree(instance):
    return nx.is_tree(instance.to_networkx()) and instance.vertex_count >= 6


def test_a_predicate_holds_in_the_search_and_in_shrinking(cli):
    settings = SearchSettings(algorithm="greedy", restrict=is_tree, workers=1, trials=2, time=5, evaluations=400)
    found = run_search(settings, tracking=(untracked := Tracking(track=False)))
    assert found.restrict == verify_file(found.file, restrict=is_tree, tracking=untracked).restrict != ()
    small = shrink_instance(found.file, restrict=is_tree, tracking=untracked)
    assert found.best.ratio < 0.7 and all(map(is_tree, [small.instance, *saved_instances(vars(found))]))


def test_an_algorithm_never_meets_an_instance_that_breaks_its_promise(cli):
    write("mine.py", USERS_GREEDY + "        assert len(market.neighbours(u)) <= 2\n")
    found = cli("search -a mine.py:Greedy --restrict max-degree=2 --workers 1 --time 4 --trials 3 --evaluations 200")
    assert found["best"]["ratio"] == 0.5


def test_a_resume_keeps_the_restrictions_and_the_predicates_code(cli):
    write("mine.py", "def small(instance):\n    return instance.vertex_count < 9")
    cli("search open --name n --workers 1 --trials 1 --evaluations 30 --restrict mine.py:small --restrict bipartite")
    assert cli("search --name n --resume --trials 2")["restrict"] == ["bipartite", "mine.py:small"]
    assert "--restrict mine.py:small" in cli.err
    assert "now one-sided" in cli.refuses("search --name n --resume --restrict one-sided")
    write("mine.py", "def small(instance):\n    return True")
    assert "mine.py differs" in cli.refuses("search --name n --resume")


def test_each_set_of_restrictions_is_its_own_contest(cli, store):
    campaign = 'algorithms = ["water-filling"]\nfamilies = ["triangle"]\ntrials = 1\nevaluations = 1\nrestrict = '
    cli("campaign --workers 1", write("c.toml", campaign + '["bipartite", "one-sided", "max-degree=2"]'))
    cli("run triangle --set n=3 -a water-filling")
    free, restricted = cli("leaderboard --claim attack -a water-filling")["standings"]
    assert (free["restrict"], len(free["runs"])) == ([], 1) and free["record"]
    assert (restricted["record"], restricted["published"], restricted["runs"][0]["value"]) == (None, None, 0.75)
    assert restricted["guarantee"] == 0.75 > free["guarantee"]
    assert cli("leaderboard --restrict max-degree=2 --restrict one-sided")["standings"][:1] == [restricted]


@pytest.mark.parametrize("release", RELEASES, ids=lambda release: release.name)
def test_a_releases_attack_is_unrestricted(cli, release):
    assert cli("verify", release / "stored/attack.json")["restrict"] == []


IMPATIENT = USERS_GREEDY.replace("if market.level(v) == 0]", "if market.level(v) == 0 and self.fits(market, v)]")
IMPATIENT += """
    sees_deadlines = True

    def fits(self, market, v):
        return not 0.01 < market.deadline(v) - market.now < 0.02
"""


@pytest.mark.parametrize("names", [[], ["equal-waits"], ["one-sided"]])
def test_the_times_move_against_a_class_that_sees_them(cli, names):
    """No whole times show this flaw."""
    write("mine.py", IMPATIENT)
    found = cli(f"search open -a mine.py:Greedy --workers 1 --set n=30 --trials 2 {flags(names)}")
    assert found["best"]["ratio"] == cli("verify -a mine.py:Greedy", found["shrunk"]["file"])["value"] == 0
    assert " from " in found["shrunk"]["timeline"]
    assert all(meets(instance, name) for instance in saved_instances(found) for name in names)


def test_a_class_that_sees_deadlines_meets_no_adaptive_adversary_and_not_the_general_bound(cli):
    algorithm = f"-a {write('mine.py', IMPATIENT)}:Greedy"
    found = cli(f"search {algorithm} --workers 1 --time 2 --trials 1 --evaluations 5")
    assert "adaptive" not in [best["family"] for best in found["families"]]
    staged = cli(f"search ladder {algorithm} --workers 1 --trials 1 --evaluations 3 --set k=6 --set m=6")
    assert "log_wait" in read(staged["file"])["settings"] and "0.6108" not in cli.err and "0.6132" not in cli.err
    assert staged["best_known"]["bound"] == pytest.approx(1 - 1 / math.e)
    assert cli(f"verify {algorithm}", staged["file"])["value"] == staged["best"]["ratio"]
    assert "sees deadlines" in cli.refuses(f"run bound --adaptive {algorithm}")


def test_the_examples_with_deadlines_serve_the_urgent_neighbour(cli):
    vertices = [{"id": u, "arrival": 0, "deadline": end} for u, end in (("u", 1), ("calm", 11), ("urgent", 2))]
    edges = [["u", "calm"], ["u", "urgent"]]
    write("i.json", {"format": "adversary-instance", "version": 1, "vertices": vertices, "edges": edges})
    write("plain.py", (EXAMPLES / "urgent.py").read_text().replace("@compiled\n", ""))
    results = cli("run i.json --details -a plain.py:MostUrgent -a 'plain.py:UrgentWaterFilling(0.2)'")["results"]
    assert [own["details"]["levels"]["urgent"] for own in results] == pytest.approx([1, 0.59])
