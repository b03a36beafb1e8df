"""A user's own Python: `FILE.py:name`. This is the only file that is ever run, and only when it is named."""

from __future__ import annotations

import hashlib
import sys
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from types import ModuleType
from typing import Any

from adversary.common.files import read_text
from algorithms.basics.errors import InputError, describe_error, unknown_name


def names_code(spec: str) -> bool:
    return ".py:" in spec or spec.endswith(".py")


@dataclass(frozen=True)
class UserCode:
    """It carries its source, so a worker on another machine needs no shared disk."""

    path: str
    source: str
    attribute: str

    @classmethod
    def read(cls, spec: str) -> UserCode:
        file, _, attribute = spec.rpartition(":")
        if not file.endswith(".py") or not attribute:
            raise InputError(f'"{spec}" must also name a class or function, as in FILE.py:Name.')
        return cls(str(Path(file).resolve()), read_text(Path(file)), attribute)

    @property
    def name(self) -> str:
        return f"{Path(self.path).name}:{self.attribute}"

    @property
    def digest(self) -> str:
        return hashlib.sha256(self.source.encode()).hexdigest()[:12]

    def load(self) -> Any:
        module = _run(self.path, self.source, self.digest)
        if not hasattr(module, self.attribute):
            own = [name for name, value in vars(module).items() if getattr(value, "__module__", "") == module.__name__]
            raise unknown_name(f"name in {Path(self.path).name}", self.attribute, own)
        return getattr(module, self.attribute)

    @property
    def __wrapped__(self) -> Any:
        return self.load()

    def __call__(self) -> Any:
        return self.load()()


def read_name(spec: str | UserCode) -> str | UserCode:
    """A user's code, read but not yet run, if that is what is named. Any other name stays as it is."""
    return UserCode.read(spec) if isinstance(spec, str) and names_code(spec) else spec


@cache
def _run(path: str, source: str, digest: str) -> ModuleType:
    module = sys.modules[f"user_code_{digest}"] = ModuleType(f"user_code_{digest}")
    module.__file__ = path
    sys.path.append(str(Path(path).parent))  # for the modules beside it
    try:
        exec(compile(source, path, "exec"), vars(module))
    except SyntaxError as error:
        raise InputError(f"{Path(path).name}, line {error.lineno}: {error.msg}.") from None
    except (Exception, SystemExit) as error:
        raise InputError(f"{Path(path).name} cannot be loaded: {describe_error(error)}.") from None
    return module
