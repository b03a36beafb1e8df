"""A user's file together with the modules of their own that it imports.

They are read once and run from memory, under a package name of their own. So a worker on another machine needs no
shared disk, and two projects may each have a `helper`.
"""

from __future__ import annotations

import ast
import builtins
import hashlib
import os
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cache, cached_property, partial
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder
from importlib.util import resolve_name
from pathlib import Path
from types import ModuleType
from typing import Any, NamedTuple

from adversary.common.files import read_text
from adversary.loading.surroundings import own_surroundings
from algorithms.basics.errors import CannotRun, InputError, describe_error
from algorithms.basics.installed import OURS, is_installed
from algorithms.user.randomness import uses_randomness
from algorithms.user.snapshot import Snapshot

FROM_THE_SYSTEM = re.compile(r"\b(time|time_ns|now|getpid|urandom|SystemRandom|uuid[14]|randbelow|secrets\.\w+)$")


def short_digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:12]


class File(NamedTuple):
    """The source of the module `name`. A folder without `__init__.py` has none."""

    name: str
    path: str
    source: str

    @property
    def is_package(self) -> bool:
        return not self.path.endswith(".py") or self.path.endswith("__init__.py")


@dataclass(frozen=True)
class Project:
    """A user's source file and the local modules that it imports.

    The first of `files` is the one that the user named.
    """

    files: tuple[File, ...]

    @classmethod
    def read(cls, path: Path) -> Project:
        source, path = read_text(path), path.resolve()
        root = _package_root(path, source)
        name = ".".join(part.replace(".", "_") for part in path.relative_to(root).with_suffix("").parts)
        listed = [sys.path[0], *os.environ.get("PYTHONPATH", "").split(os.pathsep)]
        files, folders = {name: File(name, str(path), source)}, [path.parent, root, *map(Path, listed), Path.cwd()]
        waiting = [name.rpartition(".")[0], *_imported(files[name])]
        while waiting:
            if (wanted := waiting.pop()) and wanted not in files and (found := _find(wanted, folders)):
                files[wanted] = found
                waiting += [wanted.rpartition(".")[0], *_imported(found)]
        return cls(tuple(files.values()))

    @cached_property
    def digest(self) -> str:
        """Return a hash of all source files. For a project of one file, it is the hash of that file's text."""
        return short_digest("\0".join([self.files[0].source, *sorted(file.source for file in self.files[1:])]))

    @cached_property
    def calls_to_the_system(self) -> list[tuple[str, int]]:
        """Return the path and line of each call that may take unseeded randomness from the clock or the system."""
        return [
            (file.path, node.lineno)
            for file in self.files
            for node in _nodes(file)
            if isinstance(node, ast.Call) and FROM_THE_SYSTEM.search(ast.unparse(node.func))
        ]

    def started(self) -> Running:
        return _started(self)


def _package_root(path: Path, source: str) -> Path:
    """Return the folder that contains the file's package if the file imports from that package.

    Otherwise return the file's own folder, so that no `__init__.py` has to be run.
    """
    root = next((folder for folder in path.parents if not (folder / "__init__.py").exists()), path.parent)
    package = re.escape(path.relative_to(root).parts[0])
    return root if re.search(rf"\bfrom\s+\.|\b(from|import)\s+{package}\b", source) else path.parent


def _nodes(file: File) -> Iterator[ast.AST]:
    """Yield the file's AST nodes, or nothing if it is not valid Python. Running the file reports that error."""
    with suppress(SyntaxError, ValueError):
        yield from ast.walk(ast.parse(file.source))


def _imported(file: File) -> Iterator[str]:
    """Yield every module name that the file's import statements may refer to."""
    package = file.name if file.is_package else file.name.rpartition(".")[0]
    for node in _nodes(file):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            with suppress(ImportError):
                base = resolve_name("." * node.level + (node.module or ""), f"top.{package}".rstrip("."))
                base = base.removeprefix("top").lstrip(".") if node.level else base
                yield from (base, *(f"{base}.{alias.name}".lstrip(".") for alias in node.names))


def _find(name: str, folders: list[Path]) -> File | None:
    """Return the user's own module of this name, or None.

    A user's module never shadows the standard library, an installed package, or this package.
    """
    top = name.partition(".")[0]
    installed = PathFinder.find_spec(top, [folder for folder in sys.path if folder and is_installed(folder)])
    if top in OURS or top in sys.stdlib_module_names or (installed and installed.origin):
        return None
    places = [folder.joinpath(*name.split(".")) for folder in folders if not is_installed(str(folder))]
    for place in places:
        for path in (place / "__init__.py", place.with_name(f"{place.name}.py")):
            if path.is_file():
                return File(name, str(path.resolve()), read_text(path))
    bare = (place for place in places if not installed and place.is_dir() and any(place.rglob("*.py")))
    return next((File(name, str(place.resolve()), "") for place in bare), None)


class Running:
    """A project in this process. It is also the finder and the loader of its own modules."""

    #: The seed for any randomness used while a project is imported. Fresh processes vary it to see whether it matters.
    seed = 0

    def __init__(self, project: Project) -> None:
        self.used_randomness = False
        self.snapshot = Snapshot()
        self._folder: str | None = None
        self._package = f"user_code_{short_digest(repr(project.files))}"
        self._files = {f"{self._package}.{file.name}": file for file in project.files}
        self._files[self._package] = File("", str(Path(project.files[0].path).parent), "")
        self._builtins = vars(builtins) | {"__import__": self._import}
        self._main = project.files[0]
        sys.meta_path.insert(0, self)
        if self._files[self._package].path not in sys.path:
            sys.path.append(self._files[self._package].path)  # for what is imported by other means than a statement

    @cached_property
    def module(self) -> ModuleType:
        name, module = Path(self._main.path).name, f"{self._package}.{self._main.name}"
        try:
            with self.in_its_folder(stays_there=True):
                self.used_randomness = uses_randomness(partial(import_module, module), Running.seed)
            return sys.modules[module]
        except SyntaxError as error:
            raise InputError(f"{Path(error.filename or name).name}, line {error.lineno}: {error.msg}.") from None
        except CannotRun:
            raise
        except (Exception, SystemExit) as error:
            raise InputError(f"{name} cannot be loaded: {describe_error(error)}.") from None

    @contextmanager
    def in_its_folder(self, stays_there: bool = False) -> Iterator[None]:
        """Run the block in the working folder that the user's code changed to when it was imported, if it did.

        With `stays_there`, a change of folder in this block is remembered for later blocks.
        """
        ours = os.getcwd()
        with own_surroundings(self._main.path, self._folder):
            yield
            if stays_there and os.getcwd() != ours:
                self._folder = os.getcwd()

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        file = self._files.get(name)
        return file and ModuleSpec(name, self, origin=file.path, is_package=file.is_package)  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        file = self._files[module.__name__]
        vars(module).update(__file__=file.path, __builtins__=self._builtins)
        if file.is_package:  # for what is not Python source, such as an extension
            module.__path__ = [file.path.removesuffix("__init__.py")]
        exec(compile(file.source, file.path, "exec"), vars(module))
        self.snapshot.add(module)

    def _import(self, name: str, globals: Any = None, locals: Any = None, fromlist: Any = (), level: int = 0) -> Any:
        top = f"{self._package}.{name.partition('.')[0]}"
        # Native code, such as pickle's, asks with a list, and then looks the module up by its plain name.
        if level or top not in self._files or isinstance(fromlist, list):
            return builtins.__import__(name, globals, locals, fromlist, level)
        module = builtins.__import__(f"{self._package}.{name}", globals, locals, fromlist)
        return module if fromlist else sys.modules[top]


_started = cache(Running)
