"""Ray nodes on loopback. Prints how to join them, obeys "add", "kill" and "stop", and ends with its input."""

import json
import os
import socket
import sys

from adversary.workers.ray_start import private_home


def main():
    with private_home() as variables, socket.socket() as sink:
        os.environ.update(variables)
        home = variables["HOME"]
        sink.bind(("127.0.0.1", 0))  # a test head sends one usage ping even when told not to
        os.environ["RAY_USAGE_STATS_REPORT_URL"] = f"http://127.0.0.1:{sink.getsockname()[1]}"
        os.environ["RAY_TMPDIR"] = str(home)
        from ray.cluster_utils import Cluster

        os.chdir(home)
        cluster = Cluster(initialize_head=True, head_node_args={"num_cpus": 1, "include_dashboard": False})
        try:
            nodes = [cluster.add_node(num_cpus=1)]
            print(json.dumps({"address": cluster.address, "home": str(home)}), flush=True)
            for order in map(str.strip, sys.stdin):
                if order == "add":
                    nodes.append(cluster.add_node(num_cpus=1, wait=False))
                else:
                    cluster.remove_node(nodes.pop(0), allow_graceful=order == "stop")
        finally:
            cluster.shutdown()


if __name__ == "__main__":
    main()
