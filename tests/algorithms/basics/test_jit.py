import subprocess
import sys

from tests.support import write

PROGRAM = """
import sys
from algorithms.basics.jit import cached

@cached
def double(x):
    return 2 * x

print("ready", flush=True)
sys.stdin.read()
print(double(4), len(double.stats.cache_misses))
"""


def test_of_two_processes_that_need_a_kernel_at_once_only_one_compiles_it():
    command, pipe = [sys.executable, write("kernel.py", PROGRAM)], subprocess.PIPE
    with (
        subprocess.Popen(command, stdin=pipe, stdout=pipe, text=True) as one,
        subprocess.Popen(command, stdin=pipe, stdout=pipe, text=True) as other,
    ):
        assert one.stdout.readline() == other.stdout.readline() == "ready\n"
        one.stdin.close(), other.stdin.close()
        assert sorted([one.stdout.read(), other.stdout.read()]) == ["8 0\n", "8 1\n"]
