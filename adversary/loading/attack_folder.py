"""A folder of attacks that a team keeps with its code. `check` replays it and adds to it, and `tune` reads it."""

import hashlib
from pathlib import Path
from typing import NamedTuple

from adversary.attacks.candidate import Candidate
from adversary.common.files import plain_suffix
from adversary.formats.documents import Document, render, write_document
from adversary.loading.sources import Loaded, find_source
from algorithms.basics.errors import InputError
from search_spaces.rules.rules import Rules


class Saved(NamedTuple):
    """A file's instance, under today's rules. It once held an algorithm to `ratio`, or 0 if the file does not say."""

    file: Path
    candidate: Candidate
    ratio: float


def read_attacks(folder: Path, rules: Rules) -> tuple[list[Saved], tuple[str, ...]]:
    """Each attack or instance in the folder that meets the rules, the worst first, and a note for each other one.

    It does not matter which algorithm or which rules a file names. One that cannot be read is an error.
    """
    if not folder.exists():
        return [], (f"There is no folder {folder} yet.",)
    if not folder.is_dir():
        raise InputError(f"--attacks takes a folder, and {folder} is a file.")
    saved, notes = [], []
    for file in sorted(folder.rglob("*")):
        is_hidden = any(part.startswith(".") for part in file.relative_to(folder).parts)
        if is_hidden or plain_suffix(file) != ".json" or file.is_dir():
            continue
        if not isinstance(loaded := find_source(file, None, None, 0), Loaded):
            raise InputError(f"{file}: it is a blueprint or a bound, but an attack or an instance is needed here.")
        if breach := rules.breach(loaded.instance):
            notes.append(f"Skipped {file.name}, which breaks {breach}.")
        else:
            candidate = Candidate(loaded.name, loaded.instance, loaded.settings, loaded.family, rules)
            saved.append(Saved(file, candidate, loaded.attack.ratio if loaded.attack else 0.0))
    return sorted(saved, key=lambda each: each.ratio), tuple(notes)


def add_attack(folder: Path, document: Document, vertices: int) -> Path:
    """Save an attack or an instance. The name goes by the instance alone, so two who find it write the same file."""
    instance = document.get("instance") or [document.get(key) for key in ("family", "settings", "vertices", "edges")]
    file = folder / f"{vertices}-vertices-{hashlib.sha256(render(instance).encode()).hexdigest()[:8]}.json"
    folder.mkdir(parents=True, exist_ok=True)
    write_document(file, document)
    return file
