"""Run the commands of docs/how-to/cluster.md on hosts that are network namespaces, joined only to each other.

This runs inside a namespace of its own, with no route out, and prints what happened as JSON.
"""

import json
import os
import re
import shutil
import sqlite3
import subprocess
import sys
import textwrap
from contextlib import closing
from pathlib import Path

from adversary.workers.processes import end_processes, process_tree
from tests.support import EXAMPLES, NODE_VARIABLES, ROOT, stored_count, wait_until

RECIPE = textwrap.dedent(
    re.search(r"^    # on the head\n.*?--name night\n", (ROOT / "docs/how-to/cluster.md").read_text(), re.S | re.M)[0]
)
ON_THE_HEAD, ON_A_NODE, THE_SEARCH = RECIPE.split("\n\n")
HOME = next(path for path in ("/mnt", "/srv") if not any(p.is_relative_to(path) for p in (ROOT, Path.cwd())))
REPORTING = """
    def __init__(self):
        if "default_worker" in " ".join(sys.orig_argv):
            open(os.path.expanduser(MARK), "w").close()
            time.sleep(0.01)  # which leaves the cores to the hosts that are starting
"""


class Host:
    """With its own address, home, temporary folder and working folder."""

    def __init__(self, number):
        self.number, self.home = number, Path(f"host{number}").resolve()
        (self.home / "tmp").mkdir(parents=True)
        self.holder = subprocess.Popen(["unshare", "-nm", "sh", "-c", "echo; exec sleep 900"], stdout=subprocess.PIPE)
        self.holder.stdout.readline()
        link = f"ip link add port{number} type veth peer name eth0 netns {self.holder.pid}"
        subprocess.run(f"{link} && ip link set port{number} master hub up", shell=True, check=True)
        setup = f"ip link set lo up; ip addr add 10.9.0.{number}/24 dev eth0; ip link set eth0 up"
        # Ray finds its own address by the default route. This one ends at the hub.
        setup += f"; ip route add default dev eth0; mount --rbind {self.home} {HOME}"
        assert self.run(setup).wait() == 0, self.said()

    def run(self, script, log="log"):
        variables = {
            "HOME": HOME,
            "TMPDIR": f"{HOME}/tmp",
            "HEAD": "10.9.0.1",
            "CPUS": "1",
            "RAY_memory_monitor_refresh_ms": "0",
        }
        variables["RAY_DEFAULT_OBJECT_STORE_MAX_MEMORY_BYTES"] = str(200 * 2**20)
        variables["RAY_health_check_timeout_ms"] = "3000"  # so that a lost host is given up sooner
        variables |= NODE_VARIABLES | {"XDG_CACHE_HOME": os.environ["XDG_CACHE_HOME"]}
        variables["PATH"] = f"{Path(sys.executable).parent}:{os.environ['PATH']}"
        command = ["nsenter", "-t", str(self.holder.pid), "-n", "-m", "sh", "-ec", f"cd {HOME}\n{script}"]
        output = (self.home / log).open("a")
        return subprocess.Popen(command, env=variables, stdout=output, stderr=output, stdin=subprocess.DEVNULL)

    def said(self, log="log"):
        return (self.home / log).read_text()

    def join(self, head):
        shutil.copytree(head.home / ".ray", self.home / ".ray")
        return self.run(ON_A_NODE)

    def has_played(self):
        return (self.home / "played").exists()


def main():
    subprocess.run("ip link add hub type bridge && ip link set hub up", shell=True, check=True)
    head, early, late, stranger = map(Host, (1, 2, 3, 4))
    head.run(ON_THE_HEAD)
    wait_until(lambda: "Ray runtime started" in head.said(), 90)
    early.join(head)
    (stranger.home / ".ray").mkdir()
    (stranger.home / ".ray/auth_token").write_text("0" * 64)
    intruder = stranger.run(ON_A_NODE)

    source = (EXAMPLES / "water_filling.py").read_text()
    (head.home / "helper.py").write_text('MARK = "~/played"')  # on this host alone
    (head.home / "mine.py").write_text(f"import os, sys, time\nfrom helper import MARK\n{source}{REPORTING}")
    own = "-a mine.py:WaterFilling --set k=6 --set m=4 --evaluations 30 --sampler random --no-track"
    search = head.run(THE_SEARCH.replace("-a history", own), "search")
    wait_until(lambda: (head.has_played() and early.has_played()) or search.poll() is not None, 150)
    late.join(head)
    wait_until(lambda: late.has_played() or search.poll() is not None, 150)

    def trials():
        with closing(sqlite3.connect(head.home / "mlruns/studies/night/study.db", timeout=60)) as database:
            rows = database.execute("SELECT value_json FROM trial_user_attributes WHERE key = 'trial'").fetchall()
        return [json.loads(row) for (row,) in rows]

    subprocess.run(["ip", "link", "set", "port2", "down"], check=True)
    begun = set(range(stored_count("night", head.home / "mlruns") + 10))  # those on the lost host are among these
    wait_until(lambda: begun <= {trial["index"] for trial in trials()} or search.poll() is not None, 150)
    report = {
        "hosts that played": [host.number for host in (head, early, late, stranger) if host.has_played()],
        "still searching": search.poll() is None,
        "trials lost": len(begun - {trial["index"] for trial in trials() if trial["finding"]}),
        "stranger refused": bool(intruder.wait(60)) and "token" in stranger.said().lower(),
    }
    print(json.dumps(report))


if __name__ == "__main__":
    try:
        main()
    finally:
        end_processes(process_tree() - {each for each in process_tree() if each.pid == os.getpid()}, asks_first=False)
