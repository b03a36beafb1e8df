"""Create a search's study or open it again, and hold it against other processes."""

import os
import re
import time
from collections.abc import Iterator
from contextlib import AbstractContextManager, closing, contextmanager
from pathlib import Path

from filelock import FileLock, Timeout

from adversary.attacks.faults import reporting_faults
from adversary.common.files import require_writable
from adversary.common.progress import Progress
from adversary.search.driver.study import Study
from adversary.search.objectives.objective import Objective
from adversary.search.plan import Plan, SearchSettings
from adversary.search.setup.planning import new_plan, resumed_plan
from adversary.search.setup.sizing import needs_sizing, sized
from adversary.search.timetable import Timetable
from adversary.tracking.store import Store
from algorithms.basics.errors import InputError


@contextmanager
def open_study(
    asked: SearchSettings, name: str | None, resume: bool, store: Store, progress: Progress, started: float
) -> Iterator[tuple[Study, list[Objective]]]:
    require_name(name, resume)
    require_writable(asked.out)
    plan = None
    if not (name and _study_file(store, name).exists()):
        if resume and not (asked.family or asked.algorithm):
            known = ", ".join(sorted(path.parent.name for path in store.folder.glob("studies/*/study.db")))
            raise InputError(f'{store.folder} has no search named "{name}". It has: {known or "none"}.')
        plan, objectives = new_plan(asked)  # before anything is written, so that bad settings leave no folder
        name = name or new_name(plan)
    assert name
    path = _study_file(store, name)
    with locked(path, name):
        if path.exists() and not resume:
            raise InputError(f'a search named "{name}" exists. Go on with it with --resume, or choose another name.')
        if plan and not path.exists():
            if (algorithm := objectives[0].algorithm) and needs_sizing(plan, objectives[0], asked):
                progress.phase(f"Measuring the speed of {algorithm.name}")
                with reporting_faults(algorithm, path.with_name("fault.json"), objectives[0].rules):
                    plan = sized(plan, objectives, Timetable(plan, started))
            with closing(Study.create(path, name, plan)) as study:
                yield study, objectives
        else:
            with closing(Study(path, name)) as study:
                plan, objectives = resumed_plan(study.plan, asked)
                study.save_plan(plan)
                yield study, objectives


def _study_file(store: Store, name: str) -> Path:
    return store.study_folder(name) / "study.db"


def require_name(name: str | None, resume: bool) -> None:
    if name is not None and not 0 < len(name.strip()) <= 200:
        raise InputError("a name has from 1 to 200 characters.")
    if resume and not name:
        raise InputError("--resume needs the --name of the search.")


def locked(study_file: Path, name: str) -> AbstractContextManager[object]:
    """Keep other processes from the study. The system frees this lock when its holder dies."""
    study_file.parent.mkdir(parents=True, exist_ok=True)
    try:
        return FileLock(study_file.with_name("lock")).acquire(timeout=2)
    except Timeout:
        raise InputError(f'the search "{name}" is running in another process.') from None


def new_name(plan: Plan) -> str:
    family, algorithm = (
        name.partition("(")[0].rpartition(":")[2].strip("<>") for name in (plan.family, plan.algorithm)
    )
    family = Path(family).stem
    if plan.pricing and plan.pricing.kind.steers_play:
        algorithm += "-" + re.sub(r"[^\w.]+", "-", plan.pricing.name.removesuffix(".json"))[:60]
    return f"{algorithm}-on-{family}-{time.strftime('%b%d').lower()}-{os.urandom(2).hex()}"
