"""Where the Python API takes a name, it takes the thing itself."""

import re
import sys
import threading
from functools import partial
from pathlib import Path

import pytest

import adversary
from adversary import SearchSettings, Tracking
from algorithms import InputError, Instance, UserAlgorithm
from search_spaces import Family, Real
from tests.support import PATH, read

pytestmark = pytest.mark.usefixtures("cli")  # for its warm workers


class Share:
    done = set()  # noqa: RUF012 - it must not outlive a play

    def __init__(self, share=1.0):
        self.share = share

    def on_deadline(self, market, u):
        for v in set(market.neighbours(u)) - self.done:
            market.match(u, v, self.share * (1 - max(market.level(u), market.level(v))))
        self.done.add(u)


class Late(Family):
    parameters = (Real("time", 0, 3, 1),)

    def build(self, values):
        return Instance.from_edges([0, 0, 0, values["time"]], [1, 3, 3, 3], [(0, 1), (0, 2), (1, 3)])


@pytest.mark.parametrize(
    ("algorithm", "name"),
    [
        (Share(0.5), "Share"),
        (partial(Share, share=0.5), "Share(share=0.5)"),
        (lambda: Share(0.5), "<lambda>"),
        (UserAlgorithm(partial(Share, 0.5), "half"), "Share(0.5)"),
    ],
)
def test_an_object_or_a_factory_plays(algorithm, name):
    (played,) = adversary.run_algorithms(PATH, [algorithm], tracking=Tracking(track=False)).results
    assert (played.algorithm, played.matched, Share.done) == (f"test_python_objects.py:{name}", 0.75, set())


@pytest.mark.parametrize("family", [Late, Late()])
def test_a_class_is_searched_verified_shrunk_and_resumed_and_no_pickle_is_stored(family):
    settings = SearchSettings(family=family, algorithm=Share, trials=2, evaluations=3, workers=1)
    found = adversary.run_search(settings, name="s", tracking=Tracking(track=False))
    assert found.best.ratio == adversary.verify_file(found.file, Share, tracking=Tracking(track=False)).value == 0.5
    assert adversary.shrink_instance(found.file, Share, tracking=Tracking(track=False)).vertices == 4
    assert adversary.generate_instance(family, "i.json").edges == 3 and read(found.file)["family"].endswith(":Late")
    assert not any(b"cloudpickle" in path.read_bytes() for path in Path().rglob("*") if path.is_file())
    assert adversary.run_search(settings, name="s", resume=True, tracking=Tracking(track=False)).trials == 2
    with pytest.raises(InputError, match="Give it again"):
        adversary.run_search(name="s", resume=True, tracking=Tracking(track=False))
    with pytest.raises(InputError, match="differs"):
        adversary.run_search(
            SearchSettings(family=family, algorithm=Share(0.9)), name="s", resume=True, tracking=Tracking(track=False)
        )


def test_a_function_is_a_pricing_and_a_loaded_algorithm_brings_its_own():
    eager = adversary.load_algorithm("eager", lambda x: x)
    assert adversary.run_algorithms(PATH, [eager], details=True, tracking=Tracking(track=False)).results[0].details[
        "levels"
    ] == (pytest.approx({"a": 0.75, "b": 1, "c": 0.25}))
    assert adversary.show_pricing(
        lambda x: x, "water-filling", tracking=Tracking(track=False)
    ).guarantee == pytest.approx(0.5, abs=0.01)


def test_algorithms_may_come_in_any_collection_or_alone():
    for algorithms in ({"greedy": 0}.keys(), "greedy", Share):
        assert len(adversary.run_algorithms(PATH, algorithms, tracking=Tracking(track=False)).results) == 1


def test_what_cannot_be_sent_is_refused_in_one_line():
    lock = threading.Lock()

    class Locked:
        def on_deadline(self, market, u):
            lock.locked()

    with pytest.raises(InputError, match="cannot be sent to a worker"):
        adversary.run_search(
            SearchSettings(family="graphs", algorithm=Locked, workers=1), tracking=Tracking(track=False)
        )


def test_a_result_is_a_table_in_which_names_stay_text():
    named = Instance.from_windows([("<script>", 0, 1), ("b", 0, 1)], [("<script>", "b")])
    page = adversary.run_algorithms(named, ["greedy"], tracking=Tracking(track=False))._repr_html_()
    assert "&lt;script&gt;" in page and "<script>" not in page and "<th>ratio</th>" in page


CELLS = """
import adversary
from algorithms import compiled

SHARE = 1.0

def room(market, u, v):
    return SHARE * (1 - max(market.level(u), market.level(v)))

@compiled
class Mine:
    def on_deadline(self, market, u):
        for v in market.neighbours(u):
            market.match(u, v, room(market, u, v))
---
settings = adversary.SearchSettings(family="open", algorithm=Mine, trials=4, evaluations=200, workers=2)
found = adversary.run_search(settings, tracking=adversary.Tracking(track=False))
found
---
adversary.verify_file(found.file, Mine, tracking=adversary.Tracking(track=False)).value
"""


@pytest.mark.slow
@pytest.mark.integration
def test_a_notebook_searches_its_own_class_on_two_workers(monkeypatch):
    import nbformat
    from jupyter_client import KernelManager
    from nbclient import NotebookClient

    for name in ("IPYTHONDIR", "JUPYTER_RUNTIME_DIR", "JUPYTER_DATA_DIR"):
        monkeypatch.setenv(name, str(Path(name).absolute()))
    monkeypatch.setenv("PATH", str(Path(sys.executable).parent), prepend=":")
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(cell) for cell in CELLS.split("---")])
    NotebookClient(notebook, km=KernelManager(kernel_name="python3"), timeout=300).execute(cleanup_kc=True)
    shown, verified = (cell.outputs[-1]["data"] for cell in notebook.cells[1:])
    assert "__main__:Mine" in shown["text/html"] and re.search(r"<th>ratio</th><td[^>]*>0.500000<", shown["text/html"])
    assert verified["text/plain"] == "0.5"
