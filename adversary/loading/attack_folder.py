"""A folder of attacks that a team keeps with its code. `check` replays it and adds to it, and `tune` reads it."""

import hashlib
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from adversary.attacks.candidate import Candidate
from adversary.common.files import plain_suffix, unused_path
from adversary.formats.documents import Document, render, write_document
from adversary.loading.sources import Loaded, find_source, under_scenario
from algorithms.basics.errors import InputError
from algorithms.basics.options import option
from search_spaces.rules.rules import Rules
from search_spaces.scenario import LoadedScenario


class Saved(NamedTuple):
    """The instance in a saved file. `ratio` is the result that the file records, or 0 if it records none."""

    file: Path
    candidate: Candidate
    ratio: float


def read_attacks(
    folder: Path, rules_for: Callable[[Loaded], Rules], scenario: LoadedScenario | None
) -> tuple[list[Saved], tuple[str, ...]]:
    """Return the attacks and instances in the folder, the worst first, and a note for each one that was skipped.

    `rules_for` gives the rules under which a file is played, and a file that breaks them is skipped. It does not
    matter which algorithm a file names. A file that cannot be read is an error. A `scenario` gives each file its
    edges anew, and a file outside its ranges is skipped.
    """
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{option('attacks')} takes a folder, and {folder} is a file.")
    saved, skipped = [], []
    for file in sorted(folder.rglob("*")):
        is_hidden = any(part.startswith(".") for part in file.relative_to(folder).parts)
        if is_hidden or plain_suffix(file) != ".json" or file.is_dir():
            continue
        if not isinstance(loaded := find_source(file, None, None, 0), Loaded):
            raise InputError(f"{file}: it is a blueprint or a bound, but an attack or an instance is needed here.")
        if scenario and (breach := scenario.breach(loaded.instance)):
            skipped.append(f"Skipped {file.name}, which is outside the scenario: {breach}.")
            continue
        loaded = under_scenario(loaded, scenario, file.name) if scenario else loaded
        if breach := (rules := rules_for(loaded)).breach(loaded.instance):
            skipped.append(f"Skipped {file.name}, which breaks {breach}.")
        else:
            candidate = Candidate(loaded.name, loaded.instance, loaded.settings, loaded.family, rules)
            saved.append(Saved(file, candidate, loaded.attack.ratio if loaded.attack else 0.0))
    return sorted(saved, key=lambda each: each.ratio), tuple(skipped)


def add_attack(folder: Path, document: Document, vertices: int) -> Path:
    """Save an attack or an instance, and return its file.

    The file is named after a hash of the instance, so two people who find the same failure write the same file. If
    that name is taken, as by the same instance under other rules, a number is added.
    """
    instance = document.get("instance") or [document.get(key) for key in ("family", "settings", "vertices", "edges")]
    stem = f"{vertices}-vertices-{hashlib.sha256(render(instance).encode()).hexdigest()[:8]}"
    file = unused_path(stem, lambda name: folder / f"{name}.json")
    write_document(file, document)
    return file
