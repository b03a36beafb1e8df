"""A search that is stopped and resumed ends as one that ran through."""

from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from adversary import SearchSettings
from adversary.workers.worker import Failed
from tests.simulation import Bumpy, SimulatedPool, search_simulated
from tests.support import read, write

TRIALS = 6
SEARCHES = [
    {"family": "open", "algorithm": "eager", "set": {"n": 12}, "evaluations": 15},
    {"family": "graphs", "algorithm": "greedy", "evaluations": 6},
    {
        "family": "ladder",
        "algorithm": "history",
        "set": {"k": 3, "m": 3},
        "search_set": {"k": 5, "m": 7},
        "evaluations": 4,
    },
    {"family": "triangle-stages", "algorithm": "any", "set": {"batches": 8}, "evaluations": 2},
]


class Stopping(SimulatedPool):
    """Ctrl-C comes when so many trials have ended."""

    def __init__(self, workers, trials):
        super().__init__(workers)
        self.left = trials

    def collect(self, seconds):
        if not self.left:
            raise KeyboardInterrupt
        ended = super().collect(seconds)
        self.left -= len(ended)
        return ended


def files(result):
    return {path.name: path.read_bytes() for path in result.study.parent.glob("*.json")}


@settings(max_examples=8, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.sampled_from(SEARCHES), st.integers(0, 99), st.integers(1, 2), st.integers(0, TRIALS), st.booleans())
def test_a_stop_at_any_trial_leaves_no_trace_in_the_files(search, seed, workers, stop, is_interrupted):
    def run(pool, trials=TRIALS, **naming):
        return search_simulated(SearchSettings(**search, seed=seed, trials=trials), pool, **naming)[0]

    whole = run(SimulatedPool(workers))
    name = f"{whole.name}-in-parts"
    if is_interrupted or not stop:
        with pytest.raises(KeyboardInterrupt):
            run(Stopping(workers, stop), name=name)
        earlier = whole
    else:
        earlier = run(SimulatedPool(workers), stop, name=name)
    resumed = run(SimulatedPool(workers), name=name, resume=True)
    # One that came to its end may have had a finalist that beats all later ones, and no resume gives that up.
    assert files(resumed) == files(whole) or resumed.best.ratio == earlier.best.ratio < whole.best.ratio


def test_an_earlier_winner_keeps_its_size_and_what_went_with_another_goes(cli):
    line = "search triangle-stages -a eager --workers 1 --evaluations 1 --set n=40 --set stages=9 --name s"
    first = cli(f"{line} --search-set n=3 --search-set stages=2 --trials 1")
    folder = Path(first["file"]).parent
    # As if luck had given the first search a winner that no later trial finds again.
    cli("run triangle-stages -a eager --set n=40 --set stages=200 --out", folder / "attack.json")
    lucky = read(folder / "attack.json")
    assert lucky["ratio"] < first["best"]["ratio"]
    write(folder / "small.json", lucky | {"ratio": 1}), write(folder / "worse.json", lucky | {"ratio": 1})
    resumed = cli("search --name s --resume --trials 2")
    assert resumed["best"]["ratio"] == lucky["ratio"] and not (resumed["shrunk"] or resumed["worse"])
    assert {path.name for path in folder.glob("*.json")} == {"attack.json", "best-so-far.json"}


def test_a_resumed_search_remembers_that_it_has_had_results():
    class Failing(SimulatedPool):
        def submit(self, ticket):
            super().submit(ticket)
            ticket.answer = Failed("it broke") if ticket.job.cached else ticket.answer

    def run(pool, trials):
        asked = SearchSettings(family=Bumpy, algorithm="greedy", trials=trials, evaluations=1)
        return search_simulated(asked, pool, name="s", resume=True)[0]

    run(SimulatedPool(1), 1)
    with pytest.warns(RuntimeWarning, match="it broke"):
        assert run(Failing(1), 9).failed == 8
