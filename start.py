"""Set up the project's own environment, then run a command in it. Needs only Python 3.11 or later.

python3 start.py search    any `adversary` command
python3 start.py test      the tests; further arguments go to pytest
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
SCRIPTS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
LOCK = ROOT / "requirements.lock"
INSTALLER = "uv==0.13.15"
#: What the first search needs, in two programs that run side by side. The first compiles the kernels. The second
#: leaves the bytecode of the libraries and Matplotlib's list of fonts. Compiling every module takes far longer.
WARM_UPS = (
    "from adversary.cli.main import main; main(['run', 'h-curve', '--no-track'])",
    "import adversary.commands.search, cmaes, matplotlib.figure, ray, mlflow.store.tracking.sqlalchemy_store",
)
#: With their defaults, MLflow and Ray call outside hosts.
OFFLINE = {"MLFLOW_DISABLE_TELEMETRY": "true", "MLFLOW_MODEL_CATALOG_URI": "", "RAY_USAGE_STATS_ENABLED": "0"}


def install() -> None:
    """Install the locked dependencies and the project, unless that is done already."""
    inputs = LOCK.read_bytes() + (ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)
    wanted = hashlib.sha256(inputs).hexdigest()
    stamp = ENVIRONMENT / "installed"
    if stamp.exists() and stamp.read_text() == wanted:
        return
    print(f"Installing the locked dependencies into {ENVIRONMENT} ...", file=sys.stderr)
    venv.create(ENVIRONMENT, with_pip=True, clear=True, symlinks=os.name != "nt")
    python = str(SCRIPTS / "python")
    with_uv = ["uv", "pip", "install", "--python", python, "--no-deps"]
    for command in (
        ["pip", "install", "--disable-pip-version-check", INSTALLER],
        [*with_uv, "--requirements", str(LOCK)],
        [*with_uv, "--editable", str(ROOT)],
    ):
        if subprocess.call([python, "-m", *command, "-q"], stdout=sys.stderr):
            sys.exit("error: the installation failed for the reason above.")
    print("Compiling for the first search ...", file=sys.stderr)
    quietly = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL, "env": os.environ | OFFLINE}
    for process in [subprocess.Popen([python, "-P", "-c", program], **quietly) for program in WARM_UPS]:
        process.wait()
    stamp.write_text(wanted)


def main(arguments: list[str]) -> None:
    if sys.version_info < (3, 11):  # noqa: UP036 - this file runs before any version is enforced
        sys.exit("error: Python 3.11 or later is needed.")
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # without bytecode, every start would take several times as long
    install()
    if arguments[:1] == ["test"]:
        os.chdir(ROOT)
        command = [str(SCRIPTS / "pytest"), *(arguments[1:] or ["--numprocesses=3", "--dist=worksteal"])]
    else:
        command = [str(SCRIPTS / "adversary"), *arguments]
    if os.name == "nt":
        sys.exit(subprocess.call(command))
    os.execv(command[0], command)


if __name__ == "__main__":
    main(sys.argv[1:])
