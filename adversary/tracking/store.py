"""Where a store is, and what goes into it."""

import hashlib
import os
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Self
from urllib.parse import unquote, urlsplit

from adversary.tracking.addresses import public_address
from algorithms.basics.errors import InputError
from algorithms.basics.options import option

#: The tag by which our experiments are found.
OURS = "adversary.claim"
#: Each kind of claim has its own experiment and its own metric, so that MLflow never ranks one against another.
EXPERIMENTS = {
    "attack": "Attacks on one algorithm",
    "cost": "Costs of one algorithm",
    "guarantee": "Guarantees of a pricing",
    "bound": "Bounds on every algorithm",
    "blind bound": "Bounds on blind algorithms",
    "reproduction": "The paper reproduced",
}
DESCRIPTIONS = {
    "attack": "The algorithm gets only this ratio on one instance. Lower is a stronger attack.",
    "cost": "The algorithm makes its requests bear this cost on one instance. Higher is a stronger attack.",
    "guarantee": "The algorithm gets at least this on every instance, by an exact proof. Higher is better.",
    "bound": "No algorithm gets more than this on every instance, by an exact proof. Lower is stronger.",
    "blind bound": "The same as a bound, for algorithms that ignore an edge until a deadline.",
    "reproduction": "The paper's numbers, computed again.",
}
METRICS = {"attack": "ratio", "cost": "cost", "guarantee": "guarantee", "bound": "bound", "blind bound": "blind_bound"}
#: The claims that are about one version of one algorithm.
ATTACKS = "attack", "cost"
REAL_DAY = "real_day"  # 1 for a play of a table of trips or requests
CURVE = "best_so_far"  # a search's lowest proxy score after each trial
FINE_CURVE = "guide_by_evaluations"
TELLS_TIME = "tells_time"  # 1 for an attack on a class that sees deadlines or has a tick, which not every bound covers


@dataclass(frozen=True)
class Store:
    """Studies live in `folder`. Runs live in `database` there, unless a `server` is named."""

    folder: Path
    database: Path
    server: str | None = field(default=None, repr=False)  # it may hold a password

    @classmethod
    def locate(cls, store: str | Path | None = None) -> Self:
        """Return the store at `store` if that is given, or else at MLFLOW_TRACKING_URI, or else in ./mlruns."""
        where = str(store or os.environ.get("MLFLOW_TRACKING_URI") or "mlruns")
        named = f'{"the store" if store else "MLFLOW_TRACKING_URI"} "{public_address(where)}"'
        if re.match(r"databricks(-uc)?" + (":" if store else "(:|$)"), where):
            advice = f"Give {option('store')} a folder, or an MLflow server's address."
            raise InputError(f"{named}: Databricks is not supported. {advice}")
        if where.startswith("sqlite:"):
            file = unquote(where.removeprefix("sqlite:///").partition("?")[0])
            if (
                not where.startswith("sqlite:///")
                or file in ("", ":memory:", "file::memory:")
                or "mode=memory" in where
            ):
                raise InputError(f"{named}: a store must be a file on disk, as in sqlite:///mlruns/mlflow.db.")
            database = Path(file).expanduser().resolve()
            return cls(database.parent, database)
        server = where if re.match(r"(?!file:)[\w+]{2,}://", where) else None
        if where.startswith("file:"):
            if urlsplit(where).netloc not in ("", "localhost"):
                raise InputError(f"{named}: a file address cannot name another host.")
            where = unquote(urlsplit(where).path)
        folder = Path("mlruns" if server else where).expanduser().resolve()
        if folder.exists() and not folder.is_dir():
            raise InputError(f"{folder}: a store is a folder, but this is a file.")
        return cls(folder, folder / "mlflow.db", server)

    @property
    def exists(self) -> bool:
        return self.server is not None or self.database.exists()

    def study_folder(self, name: str) -> Path:
        """Return the folder for the study with this name. A name that is not a safe file name is cleaned and hashed."""
        safe = re.sub(r"[^A-Za-z0-9_-]+", "-", name).strip("-")[:80]
        digest = hashlib.sha256(name.encode(errors="replace")).hexdigest()[:8]
        return self.folder / "studies" / (name if safe == name else f"{safe}-{digest}".lstrip("-"))

    def comparison_folder(self) -> Path:
        return self.folder / "comparisons" / os.urandom(4).hex()

    def evidence_file(self) -> Path:
        return self.folder / "faults" / f"{os.urandom(4).hex()}.json"


@dataclass(frozen=True)
class Entry:
    """What one run records. Only an entry with a `value` reaches the leaderboard.

    `variant` tells apart the pricings, or the versions of a user's file, of one algorithm. Attacks compete only
    with those that have the same `restrict`.
    """

    claim: str
    name: str
    value: float | None = None
    algorithm: str = ""
    pricing: str = ""
    variant: str = ""
    restrict: tuple[str, ...] = ()
    source: str = ""
    settings: Mapping[str, Any] = field(default_factory=dict)
    metrics: Mapping[str, float | None] = field(default_factory=dict)
    curves: Mapping[str, Sequence[float]] = field(default_factory=dict)
    artifacts: Mapping[str, str | bytes | Path] = field(default_factory=dict)
    #: The parameters that a search ended at. Unlike settings, a resume may change them.
    found: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class Child:
    """One trial of a search, as a run under it."""

    index: int
    source: str
    parameters: Mapping[str, Any]
    metrics: Mapping[str, float]


@dataclass(frozen=True)
class StoredRun:
    run_id: str
    name: str
    claim: str
    value: float
    algorithm: str
    pricing: str
    variant: str
    source: str
    started: float
    metrics: Mapping[str, float]
    restrict: tuple[str, ...] = ()
    settings: Mapping[str, str] = field(default_factory=dict)

    @property
    def margin(self) -> float:
        return self.metrics.get("margin", 0.0)

    @property
    def is_real_day(self) -> bool:
        return bool(self.metrics.get(REAL_DAY))
