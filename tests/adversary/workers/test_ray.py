import json
import os
import re
import shlex
import socket
import subprocess
import sys
from pathlib import Path

import optuna
import pytest

from adversary import SearchSettings, Tracking, run_search
from adversary.workers.ray_start import private_home
from tests.simulation import SimulatedPool, search_simulated
from tests.support import (
    ADVERSARY,
    NODE_VARIABLES,
    ROOT,
    USERS_GREEDY,
    finish,
    require_namespaces,
    require_tool,
    start,
    wait_until,
    write,
)

pytestmark = pytest.mark.slow


@pytest.mark.integration
def test_the_default_search_finds_the_hard_curve_on_loopback_alone_and_leaves_no_process(store):
    """It runs in a network of its own, so that even a failure reaches no other host."""
    require_tool("strace"), require_namespaces()
    write("algorithms.py", "raise SystemExit('a file of the user hid the package')")
    # With a route out, as on a real machine. Its far end is dead.
    network = "ip link set lo up; ip link add out0 type veth peer name out1; ip addr add 192.0.2.2/24 dev out0"
    network += "; ip link set out0 up; ip route add default dev out0"
    tracing = "strace -f --seccomp-bpf -qq -s 0 -e signal=none -e trace=connect,bind,sendto,sendmsg,sendmmsg -o trace"
    write(
        "search.sh",
        f"""{shlex.quote(ADVERSARY)} search --workers 2 --json || exit
        for p in /proc/[0-9]*; do [ ! $p/ns/net -ef /proc/self/ns/net ] || cat $p/comm; done > left""",
    )
    command = ["unshare", "-rn", "sh", "-ec", f"{network}; exec {tracing} sh search.sh"]
    done = subprocess.run(command, capture_output=True, text=True, timeout=500)
    assert done.returncode == 0, done.stderr
    assert sorted(Path("left").read_text().split()) == ["sh", "strace"]
    found = json.loads(done.stdout)
    assert (found["algorithm"], found["family"]) == (
        "water-filling",
        "h-curve",
    ) and "Starting Ray" in done.stderr
    assert 0.585786 < found["best"]["ratio"] <= 0.5870
    addresses = set(re.findall(r'inet_(?:addr\(|pton\(AF_INET6, )"([^"]*)"', Path("trace").read_text()))
    assert addresses and addresses <= {"127.0.0.1", "::1", "::ffff:127.0.0.1"}


@pytest.mark.integration
def test_two_workers_draw_different_points_and_end_as_they_do_under_another_timing():
    settings = SearchSettings(family="ladder", set={"k": 12, "m": 8}, trials=14, evaluations=40, workers=2)
    found = run_search(settings, tracking=Tracking(track=False))
    trials = optuna.load_study(study_name=None, storage=f"sqlite:///{found.study}").trials
    assert len({str(trial.params) for trial in trials}) == 14
    assert found.best == search_simulated(settings, SimulatedPool(workers=2, delays={1: 5, 6: 5}))[0].best


@pytest.mark.integration
@pytest.mark.surroundings
def test_nodes_join_and_leave_five_times_and_no_trial_fails(tmp_path):
    """Plays wait until the last node has joined, so every node that leaves takes a running trial with it."""
    log = tmp_path / "nodes"
    log.touch()
    reporting = f"""
    def __init__(self):
        import algorithms, os, ray, time
        if ray.is_initialized():
            node = ray.get_runtime_context().get_node_id()
            is_head = any(n["NodeID"] == node and "node:__internal_head__" in n["Resources"] for n in ray.nodes())
            with open({str(log)!r}, "a") as log:
                print("head" if is_head else node, algorithms.__file__, file=log)
            while not os.path.exists({str(tmp_path / "go")!r}):
                time.sleep(0.1)
"""
    write("mine.py", USERS_GREEDY + reporting)

    def workers():
        return dict(line.split() for line in log.read_text().splitlines())

    script, pipe = Path(__file__).with_name("changing_nodes.py"), subprocess.PIPE
    options = {"stdin": pipe, "stdout": pipe, "text": True, "env": os.environ | NODE_VARIABLES}
    with subprocess.Popen([sys.executable, "-P", script], **options) as nodes:
        cluster = json.loads(next(line for line in nodes.stdout if line.startswith("{")))
        line = "search graphs -a mine.py:Greedy --trials=8 --evaluations=20 --trial-time=400 --no-track --json"
        variables = os.environ | dict.fromkeys(("HOME", "RAY_TMPDIR"), cluster["home"])
        search = start(*line.split(), "--address", cluster["address"], env=variables)
        try:
            for count, leaving in enumerate(("kill", "stop", "kill", "stop", "kill"), 2):
                wait_until(lambda count=count: len(workers()) == count or search.poll() is not None)
                Path("mine.py").unlink(missing_ok=True)
                print(leaving, "add", sep="\n", file=nodes.stdin, flush=True)
            wait_until(lambda: len(workers()) == 7 or search.poll() is not None)
            Path("go").touch()
            found = finish(search)
        finally:
            search.kill()
    assert (found["trials"], found["failed"], len(workers())) == (8, 0, 7)
    assert all("runtime_resources" in path for path in workers().values())  # the shipped code, not this disk's


def test_an_address_where_nobody_answers_is_refused_at_once(cli):
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        assert "no Ray head answers" in cli.refuses(f"search --address 127.0.0.1:{unused.getsockname()[1]}")


@pytest.mark.integration
@pytest.mark.surroundings
def test_the_cluster_recipe_on_three_hosts():
    require_namespaces()
    script = f"cd {shlex.quote(os.getcwd())} && exec {sys.executable} -m tests.adversary.workers.three_hosts"
    command = ["unshare", "-rnmpf", "--mount-proc", "--kill-child", "sh", "-c", script]
    done = subprocess.run(
        command, capture_output=True, text=True, timeout=600, env=os.environ | {"PYTHONPATH": str(ROOT)}
    )
    assert done.returncode == 0, done.stderr + "".join(
        log.read_text() for log in Path().glob("host*/[ls][oe]*") if log.is_file()
    )
    expected = {"hosts that played": [1, 2, 3], "still searching": True, "trials lost": 0, "stranger refused": True}
    assert json.loads(done.stdout) == expected


@pytest.mark.integration
def test_a_cluster_without_a_cpu_sees_demand_and_does_not_hold_the_search_for_ever():
    script = """
import os, ray, adversary
from adversary.workers import jobs
from adversary.common.progress import Progress

class Watching(Progress):
    def update(self, text, done=None):
        seen.add((text, waiting()))

def waiting():
    from ray.core.generated.autoscaler_pb2 import GetClusterResourceStateReply as Reply
    state = Reply.FromString(ray._private.worker.global_worker.gcs_client.get_cluster_resource_state())
    return sum(request.count for request in state.cluster_resource_state.pending_resource_requests)

jobs.PATIENCE, seen = 4, set()
ray.init(address="local", num_cpus=0, include_dashboard=False, _temp_dir=os.environ["HOME"], object_store_memory=10**8)
try:
    settings = adversary.SearchSettings(time=2, workers=3)
    adversary.run_search(settings, tracking=adversary.Tracking(track=False, progress=Watching()))
except Exception as error:
    print(error, max(seen), ray.is_initialized())
"""
    with private_home() as variables:
        done = subprocess.run(
            [sys.executable, "-c", script], capture_output=True, text=True, timeout=100, env=os.environ | variables
        )
    assert "no CPU free" in done.stdout and "have a CPU', 3) True" in done.stdout, done.stdout + done.stderr
