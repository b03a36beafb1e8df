"""Store trials directly as rows of Optuna's tables, because Optuna's API takes a transaction and 25 ms for each."""

import json
import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import closing
from datetime import UTC, datetime
from itertools import groupby
from pathlib import Path

from adversary.formats.documents import Document
from adversary.trials.sampler import Distributions, parse_distribution, spell_distribution
from adversary.trials.trial import Trial, TrialResult
from search_spaces.parameters import Values

PAGE = 500  # trials that are read at once; no lock is held between two pages
#: The fields that a study holds under another name.
STORED_AS = {"trials_known": "knew", "result": "finding", "proxy_score": "guide", "shared": "archive"}
READ_AS = {stored: name for name, stored in STORED_AS.items()}


def _connect(path: Path) -> "closing[sqlite3.Connection]":
    return closing(sqlite3.connect(path, timeout=60))


def append_trials(path: Path, name: str, trials: Sequence[Trial], space: Distributions) -> None:
    """Append the trials to the study's tables, all in one transaction."""
    spelled = {parameter: spell_distribution(distribution) for parameter, distribution in space.items()}
    with _connect(path) as database, database:
        database.execute("BEGIN IMMEDIATE")
        (study,) = database.execute("SELECT study_id FROM studies WHERE study_name = ?", [name]).fetchone()
        last = "SELECT number + 1 FROM trials WHERE study_id = ? ORDER BY trial_id DESC LIMIT 1"
        (first,) = database.execute(last, [study]).fetchone() or (0,)
        for number, trial in enumerate(trials, first):
            moment = datetime.fromtimestamp(trial.finished_at, UTC).strftime("%Y-%m-%d %H:%M:%S.%f")
            row = database.execute(
                "INSERT INTO trials (number, study_id, state, datetime_start, datetime_complete) VALUES (?,?,?,?,?)",
                [number, study, "COMPLETE" if trial.result else "FAIL", moment, moment],
            ).lastrowid
            database.executemany(
                "INSERT INTO trial_params (trial_id, param_name, param_value, distribution_json) VALUES (?,?,?,?)",
                [(row, key, space[key].to_internal_repr(value), spelled[key]) for key, value in trial.params.items()],
            )
            database.executemany(
                "INSERT INTO trial_user_attributes (trial_id, key, value_json) VALUES (?,?,?)",
                [(row, "index", json.dumps(trial.index)), (row, "trial", json.dumps(_stored(trial)))],
            )
            if trial.result:
                database.execute(
                    "INSERT INTO trial_values (trial_id, objective, value, value_type) VALUES (?, 0, ?, 'FINITE')",
                    [row, trial.result.proxy_score],
                )


def read_trials(path: Path, name: str, after_row: int) -> Iterator[Trial]:
    """Yield the trials after this row in the order in which they were stored, skipping those added by other tools."""
    while page := _page(path, name, after_row):
        yield from page
        after_row = page[-1].row


def _stored(trial: Trial) -> Document:
    attributes = vars(trial) | {"result": trial.result and _renamed(vars(trial.result), STORED_AS)}
    return _renamed({name: value for name, value in attributes.items() if name not in ("params", "row")}, STORED_AS)


def _parsed(stored: Document, params: Values, row: int) -> Trial:
    attributes = _renamed(stored, READ_AS)
    attributes.pop("rung", None)  # the scale at which a trial of release 0.3.0 ran, which its values show too
    attributes["result"] = attributes["result"] and TrialResult(**_renamed(attributes["result"], READ_AS))
    return Trial(params=params, row=row, **attributes)


def _renamed(attributes: Document, names: dict[str, str]) -> Document:
    return {names.get(name, name): value for name, value in attributes.items()}


def _page(path: Path, name: str, after: int) -> list[Trial]:
    with _connect(path) as database:
        rows = database.execute(
            "SELECT trial_id, value_json FROM trial_user_attributes CROSS JOIN trials USING (trial_id)"
            " CROSS JOIN studies USING (study_id) WHERE key = 'trial' AND study_name = ? AND trial_id > ?"
            " ORDER BY trial_id LIMIT ?",
            [name, after, PAGE],
        ).fetchall()
        parameters = database.execute(
            "SELECT trial_id, param_name, param_value, distribution_json FROM trial_params"
            " WHERE trial_id > ? AND trial_id <= ? ORDER BY trial_id, param_id",
            [after, rows[-1][0] if rows else 0],
        ).fetchall()
    params = {
        row: {key: parse_distribution(spelled).to_external_repr(value) for _, key, value, spelled in own}
        for row, own in groupby(parameters, key=lambda parameter: parameter[0])
    }
    return [_parsed(json.loads(text), params.get(row, {}), row) for row, text in rows]
