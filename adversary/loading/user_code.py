"""A user's own Python: named as `FILE.py:name`, or handed over as it is. No other code is ever run."""

from __future__ import annotations

import ast
import copy
import inspect
import os
import pickle
import re
import sys
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, chdir, contextmanager
from dataclasses import dataclass, replace
from functools import cache, cached_property, partial
from pathlib import Path
from time import monotonic
from typing import Any

from adversary.common.code_names import EXEC, names_code
from adversary.common.process.last_play import LastPlay
from adversary.common.process.time_limit import hard_time_limit
from adversary.loading.project import Project, short_digest
from adversary.loading.surroundings import exit_as_exception
from algorithms.basics.errors import InputError, unknown_name
from algorithms.model.algorithm import Seed
from algorithms.model.instance import Instance
from algorithms.user.inspection import digest_of, is_users, words_in
from algorithms.user.randomness import keeping_global_generators
from algorithms.user.referee import Referee, UserAlgorithm
from algorithms.user.snapshot import Snapshot

SPEC = re.compile(r"(.*?\.py):\s*(\w+)\s*(\(.*)?", re.DOTALL)
#: A name, or else a class, an object or a function that makes one.
Named = str | Any


class UserCode(ABC):
    """A class, a function or an object of the user's. It can be sent to a worker, and a call makes a new object."""

    #: As files and the leaderboard show it, and as a study records it.
    name: str
    spelled: str
    #: A hash that changes with any part of the code, and so tells its versions apart.
    digest: str

    @abstractmethod
    def load(self) -> Any:
        """Return the user's class, function or object, with its arguments bound."""

    @abstractmethod
    def snapshot(self) -> Snapshot:
        """Return a snapshot of the code's state as it should be at the start of every play."""

    @abstractmethod
    def with_arguments(self, arguments: dict[str, Any]) -> UserCode:
        """Return the same class or function with these arguments added. They replace arguments of the same names."""

    def in_its_folder(self) -> AbstractContextManager[object]:
        return _in_our_folder()

    def words(self) -> set[str]:
        """Return the names and the strings that the code mentions."""
        return words_in(self.load())

    def file_digests(self) -> dict[str, str]:
        """Return the hash of each source file by its path. The file that the user named comes first."""
        return {self.name: self.digest}

    @property
    def __wrapped__(self) -> Any:
        thing = self.load()
        thing = thing.func if isinstance(thing, partial) else thing
        return thing if _makes_objects(thing) else type(thing)

    def __call__(self) -> Any:
        thing = self.load()
        if isinstance(thing, partial):  # a play may change a list that it was given
            return thing.func(*copy.deepcopy(thing.args), **copy.deepcopy(thing.keywords))
        return thing() if _makes_objects(thing) else copy.deepcopy(thing)


@contextmanager
def _in_our_folder() -> Iterator[None]:
    with chdir(os.getcwd()), exit_as_exception():
        yield


def _makes_objects(thing: object) -> bool:
    return isinstance(thing, type) or inspect.isroutine(thing)


@dataclass(frozen=True)
class CodeInFile(UserCode):
    """Code in a user's file, which is read at once but not run until it is loaded.

    `arguments` is a list of literals in parentheses, or an empty string.
    """

    project: Project
    attribute: str
    arguments: str = ""

    @classmethod
    def read(cls, spec: str) -> CodeInFile:
        if not (parts := SPEC.fullmatch(spec.strip())):
            raise InputError(f'"{spec}" must also name a class or function, as in FILE.py:Name.')
        arguments = _written(*_literals(parts[3])) if parts[3] else ""
        return cls(Project.read(Path(parts[1])), parts[2], arguments)

    @property
    def name(self) -> str:  # type: ignore[override]
        return f"{Path(self.project.files[0].path).name}:{self.attribute}{self.arguments}"

    @property
    def spelled(self) -> str:  # type: ignore[override]
        """Return the name with an absolute path, so that a resume finds the file from any folder."""
        return f"{self.project.files[0].path}:{self.attribute}{self.arguments}"

    @property
    def digest(self) -> str:  # type: ignore[override]
        return self.project.digest

    def file_digests(self) -> dict[str, str]:
        return {file.path: short_digest(file.source) for file in self.project.files}

    def load(self) -> Any:
        module = self.project.started().module
        if not hasattr(module, self.attribute):
            own = [name for name, value in vars(module).items() if getattr(value, "__module__", "") == module.__name__]
            raise unknown_name(f"name in {Path(self.project.files[0].path).name}", self.attribute, own)
        thing = getattr(module, self.attribute)
        return _bound(thing, self.arguments, self.name) if self.arguments else thing

    def with_arguments(self, arguments: dict[str, Any]) -> UserCode:
        by_place, by_name = _literals(self.arguments or "()")
        return replace(self, arguments=_written(by_place, by_name | arguments))

    def snapshot(self) -> Snapshot:
        return self.project.started().snapshot

    def in_its_folder(self) -> AbstractContextManager[object]:
        return self.project.started().in_its_folder()


def _literals(arguments: str) -> tuple[list[Any], dict[str, Any]]:
    try:
        call = ast.parse(f"f{arguments}", mode="eval").body
        if isinstance(call, ast.Call) and isinstance(call.func, ast.Name):
            named = {keyword.arg or "": ast.literal_eval(keyword.value) for keyword in call.keywords}
            if "" not in named and len(named) == len(call.keywords):
                return [ast.literal_eval(argument) for argument in call.args], named
    except (SyntaxError, ValueError, TypeError, RecursionError, MemoryError):
        pass
    raise InputError(f"the arguments {arguments} must be plain numbers, quoted text or lists, as in Mine(alpha=0.3).")


def _written(by_place: Any, by_name: dict[str, Any]) -> str:
    """Return the arguments as text in a canonical form, so that the same arguments always give the same name."""

    def literal(value: Any) -> str:
        if isinstance(value, set) and value:
            return "{" + ", ".join(sorted(map(literal, value))) + "}"
        return {"inf": "1e999", "-inf": "-1e999"}.get(repr(value), repr(value))

    parts = [*map(literal, by_place), *(f"{name}={literal(value)}" for name, value in sorted(by_name.items()))]
    return f"({', '.join(parts)})" if parts else ""


@cache
def _bound(thing: Callable[..., Any], arguments: str, name: str) -> Any:
    by_place, by_name = _literals(arguments)
    try:
        inspect.signature(thing).bind_partial(*by_place, **by_name)
    except (TypeError, ValueError) as error:
        raise InputError(f"{name}: {error}.") from None
    return partial(thing, *by_place, **by_name)


class CodeInMemory(UserCode):
    """Code passed as an object from a script or a notebook. It is pickled by value for workers, and is never stored."""

    def __init__(self, thing: Any) -> None:
        self._thing = thing
        self._snapshot: Snapshot | None = None
        self.name = _name_of(thing)
        self.spelled = f"<{self.name}>"
        self.digest = digest_of(thing)[:12]

    def load(self) -> Any:
        return self._thing

    def with_arguments(self, arguments: dict[str, Any]) -> UserCode:
        if not arguments:
            return self
        code = CodeInMemory(partial(self._thing, **arguments))
        code._snapshot = self._snapshot
        return code

    def snapshot(self) -> Snapshot:
        """Return a snapshot of the code's state.

        The caller may change their own objects between two plays, so a new snapshot is taken each time. Only a worker's
        copy of the code keeps one snapshot.
        """
        if not (snapshot := self._snapshot):
            (snapshot := Snapshot()).add(self._thing)
        return snapshot

    def __reduce__(self) -> tuple[Any, ...]:
        return _received, (self._packed, self.name, self.digest)

    @cached_property
    def _packed(self) -> bytes:
        import cloudpickle

        try:
            with _users_modules_by_value(cloudpickle):
                return bytes(cloudpickle.dumps(self._thing))
        except Exception as error:
            cause = f"{self.name} cannot be sent to a worker ({error})"
            raise InputError(f"{cause}. Create that object in __init__, or put the class in a file.") from None


@contextmanager
def _users_modules_by_value(cloudpickle: Any) -> Iterator[None]:
    """Pickle the user's modules by value in this block.

    A worker could not import them, or might find another version.
    """
    already = cloudpickle.list_registry_pickle_by_value()
    sources = [m for name, m in list(sys.modules.items()) if name not in already and name == getattr(m, "__name__", "")]
    modules = [module for module in sources if str(vars(module).get("__file__")).endswith(".py") and is_users(module)]
    for module in modules:
        cloudpickle.register_pickle_by_value(module)
    try:
        yield
    finally:
        for module in modules:
            cloudpickle.unregister_pickle_by_value(module)


@cache
def _received(packed: bytes, name: str, digest: str) -> CodeInMemory:
    code = CodeInMemory(pickle.loads(packed))
    code.name, code.digest, code._snapshot = name, digest, code.snapshot()
    return code


def _name_of(thing: Any) -> str:
    """Return the name FILE.py:Name for an object.

    The prefix keeps a function called `greedy` apart from the built-in.
    """
    if isinstance(thing, partial):
        plain = _is_literal([*thing.args, *thing.keywords.values()])
        return _name_of(thing.func) + (_written(thing.args, thing.keywords) if plain else "")
    named = thing if _makes_objects(thing) else type(thing)
    file = getattr(sys.modules.get(named.__module__), "__file__", None)
    return f"{Path(file).name if file else named.__module__}:{named.__name__}"


def _is_literal(value: Any) -> bool:
    return (
        all(map(_is_literal, value)) if isinstance(value, tuple | list) else isinstance(value, int | float | str | None)
    )


def read_name(spec: Named) -> str | UserCode:
    """Return a user's code, read but not yet run, if `spec` names or is such code. Return any other name unchanged."""
    if isinstance(spec, Path):
        spec = str(spec)
    if not isinstance(spec, str):
        return spec if isinstance(spec, UserCode) else CodeInMemory(spec)
    if spec.startswith(EXEC):
        raise InputError(f'"{spec}" is a program, and only a matcher can be one.')
    if re.fullmatch(r"<.*:.*>", spec):
        raise InputError(f"{spec[1:-1]} was given as a Python object, which is not stored. Give it again, in Python.")
    return CodeInFile.read(spec) if names_code(spec) else spec


class UserCodePlayer(UserAlgorithm):
    """Plays a user's code in its own folder, and restores the code's state after each play."""

    policy: UserCode

    @contextmanager
    def _alone(self) -> Iterator[list[Any]]:
        with keeping_global_generators():
            self.policy.load()
            snapshot = self.policy.snapshot()
            try:
                with self.policy.in_its_folder():
                    yield snapshot.generators
            finally:
                snapshot.restore()

    def warm_up(self) -> None:
        """Import the user's code too, so that the import does not count against a play's time limit."""
        with self._alone():
            pass
        super().warm_up()

    def _play(self, instance: Instance, seed: Seed, flows: int, may_compile: bool) -> Referee:
        limit, started = self.play_limit(instance) if self.play_limit else None, monotonic()
        with LastPlay.playing(self.name, instance, seed, limit), hard_time_limit(limit):
            play = super()._play(instance, seed, flows, may_compile)
        if limit and play.fault and play.fault[0] == "time" and monotonic() - started >= limit:
            play.fault = "hang", play.fault[1]
        return play
