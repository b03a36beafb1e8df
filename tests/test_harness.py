"""What the test suite promises of itself."""

import subprocess
import sys

from tests.support import ROOT, write

TESTS = """
import subprocess, sys, time, pytest

def test_leaving():
    subprocess.Popen([sys.executable, "-c", "import time; time.sleep(60)"])

@pytest.mark.integration
def test_heavy():
    assert False

def test_limit(request):
    assert float(request.config.getini("timeout")) > 0
"""


def test_a_process_that_is_left_fails_its_test_and_integration_tests_stay_out():
    command = [sys.executable, "-m", "pytest", "-c", ROOT / "pyproject.toml", "-p", "tests.conftest", "-m", "not slow"]
    command += ["--basetemp=folders", write("test_it.py", TESTS)]
    printed = subprocess.run(command, capture_output=True, text=True).stdout
    assert "left processes behind" in printed and "2 passed, 1 deselected" in printed and "1 error" in printed
