"""How a study or a tuning stores the options with which its files are read."""

from dataclasses import asdict
from pathlib import Path

from adversary.readers.options import EarlierOptions, ReadOptions
from search_spaces.parameters import Values

#: Options without this mark were stored by release 0.4.0 or earlier, which guessed where this release requires a flag.
MARK = {"version": 2}


def stored_options(reading: ReadOptions) -> Values:
    """Return the options that were given, with absolute paths, so that a resume finds the files from any folder."""
    given = {name: value for name, value in asdict(reading).items() if value is not None and value is not False}
    given |= {"vertices": str(Path(reading.vertices).resolve())} if reading.vertices else {}
    given |= {name: list(value) for name, value in given.items() if isinstance(value, tuple)}
    return given if reading.is_earlier else given | MARK


def restored_options(stored: Values, asked: ReadOptions | None = None) -> ReadOptions:
    """Return the `asked` options if they are given and differ from the stored ones, or else the stored options."""
    if asked is not None and stored_options(asked) | MARK not in (MARK, stored | MARK):
        return asked
    own = {name: value for name, value in stored.items() if name not in MARK}
    return ReadOptions(**own) if MARK.items() <= stored.items() else EarlierOptions(**own)
