"""Tell a user's own files from those of Python, of its libraries and of this project."""

import site
import sysconfig
from functools import cache
from pathlib import Path

OURS = "adversary", "algorithms", "search_spaces"


@cache
def is_installed(file: str) -> bool:
    """Return whether the file belongs to Python, to an installed package or to this project."""
    if file.startswith("<frozen "):
        return True
    folders = [sysconfig.get_path("stdlib"), *site.getsitepackages(), site.getusersitepackages()]
    folders += [str(Path(__file__).parents[2] / package) for package in OURS]
    path = Path(file).resolve()
    return "site-packages" in path.parts or any(path.is_relative_to(Path(folder).resolve()) for folder in folders)
