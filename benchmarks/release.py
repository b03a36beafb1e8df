"""The last release, taken from git, so that a speed can be measured against it within one run."""

import atexit
import os
import subprocess
import sys
import tempfile
from functools import cache
from pathlib import Path

LAST_RELEASE = "31ac28d"


@cache
def release_environment() -> dict[str, str]:
    """With this, `python -P` and the command import the release."""
    folder = tempfile.TemporaryDirectory()
    atexit.register(folder.cleanup)
    archive = subprocess.check_output(["git", "archive", LAST_RELEASE], cwd=Path(__file__).parent.parent)
    subprocess.run(["tar", "-x", "-C", folder.name], input=archive, check=True)
    environment = os.environ | {"PYTHONPATH": folder.name}
    compiling = "from adversary.cli.main import main; main(['run', 'chain', '--no-track'])"
    subprocess.run([sys.executable, "-P", "-c", compiling], env=environment, check=True, capture_output=True)
    return environment
