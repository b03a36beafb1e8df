"""Rank a store's runs in contests, beside the published figures and the shipped records."""

import re
from collections import defaultdict
from dataclasses import replace
from typing import NamedTuple

from adversary.attacks.floors import guarantee_with_any_pricing
from adversary.common.rounding import down, float_above, float_below
from adversary.formats.scope import rules_of, scope_of
from adversary.loading.algorithms import ANY
from adversary.records.best_known import best_bound
from adversary.records.published import (
    PUBLISHED_ATTACKS,
    PUBLISHED_GUARANTEES,
    TIGHT,
    published_bound,
    published_guarantee,
)
from adversary.records.shipped import (
    fingerprint,
    identified,
    optimized_pricing,
    restricted_attacks,
    shipped_attacks,
    shipped_pricings,
    verified_name,
)
from adversary.records.shipped_bounds import bounds_under
from adversary.report.leaderboard import PARTS, Leaderboard, Row, Standing
from adversary.tracking.store import ATTACKS, TELLS_TIME, StoredRun
from algorithms.basics.errors import unknown_name
from algorithms.basics.scope import Scope
from algorithms.builtin.registry import ALGORITHMS
from algorithms.model.scoring import FEWEST_DRAWS
from algorithms.prices.pricing import PAPERS_KINDS, TABLE_KINDS
from search_spaces.rules.rules import Rules
from search_spaces.rules.wording import in_plain_words

NOISE = 1e-9  # a run beats a record only by more than rounding
RANDOMIZED = {name for name, algorithm in ALGORITHMS.items() if algorithm.randomized}

#: An algorithm, its variant, and the instances that a guarantee is about.
Floor = tuple[str, str, Scope]
#: The number of each version, by a user's algorithm and the digest of its code.
Versions = dict[tuple[str, str], int]


class Contest(NamedTuple):
    """The key of a contest. Attacks compete only on the same `variant` of an algorithm, under the same rules."""

    claim: str
    algorithm: str
    variant: str = ""
    restrict: tuple[str, ...] = ()


def rank(
    stored: list[StoredRun],
    *,
    claim: str | None = None,
    algorithm: str | None = None,
    pricing: str | None = None,
    source: str | None = None,
    restrict: tuple[str, ...] | None = None,
    top: int = 3,
    real_days: bool = True,
) -> Leaderboard:
    stored = list(map(_as_it_can_be_trusted, stored))
    algorithms = list(dict.fromkeys([*ALGORITHMS, ANY, *(run.algorithm for run in stored)]))
    if algorithm not in (None, *algorithms):
        raise unknown_name("algorithm", algorithm, algorithms)
    entrants: dict[Contest, list[StoredRun]] = defaultdict(list)
    for run in stored:
        if source in (None, run.source) and pricing in (None, run.pricing) and (real_days or not run.is_real_day):
            variant = run.variant if run.claim in ATTACKS else ""
            entrants[Contest(run.claim, run.algorithm, variant, run.restrict)].append(run)

    floors, versions = _proved_floors(stored), versions_of(stored)
    standings = _shipped() | _shipped_under_restrictions(floors)
    bounds = [Contest("bound", ANY, restrict=own) for own in ((), restrict or ())]
    standings |= {own: _bound_standing(own) for own in [*bounds, *entrants] if own.claim == "bound"}
    for contest, runs in entrants.items():
        standing = standings.get(contest) or _without_record(contest, runs[0].pricing)
        if contest.claim == "attack" and (floor := _floor_in(contest, floors)):
            standing = replace(standing, guarantee=max(floor, standing.guarantee or 0))
        standings[contest] = replace(
            standing,
            runs=tuple(_row(run, standing) for run in strongest_first(runs)[:top]),
            more=max(len(runs) - top, 0),
            version=versions.get((contest.algorithm, contest.variant)),
        )

    for contest, standing in standings.items():
        if contest.claim == "attack":
            standings[contest] = replace(standing, bound=_bound_in(contest, entrants.get(contest, [])))

    def is_shown(standing: Standing) -> bool:
        if claim not in (None, standing.claim) or algorithm not in (None, standing.algorithm):
            return False
        if restrict not in (None, standing.restrict):
            return False
        if standing.restrict and restrict is None:  # its record alone would crowd the page
            return bool(standing.runs)
        return bool(standing.runs) or (source is None and pricing in (None, standing.pricing))

    shown = list(filter(is_shown, standings.values()))
    shown.sort(
        key=lambda standing: (
            list(PARTS).index(standing.claim),
            standing.restrict,
            algorithms.index(standing.algorithm),
            standing.version or 0,
        )
    )
    return Leaderboard(rows=tuple(row for standing in shown for row in standing.runs), standings=tuple(shown))


def _as_it_can_be_trusted(run: StoredRun) -> StoredRun:
    """Return the run with two faults of release 0.1.0 corrected: a wrong name for its pricing, and a margin of 0."""
    if run.claim == "attack" and run.algorithm in RANDOMIZED and run.margin <= 0:
        run = replace(run, metrics={**run.metrics, "margin": max(1 - run.value, 0)})
    return replace(run, pricing=verified_name(run.algorithm, run.variant, run.pricing))


def strongest_first(runs: list[StoredRun]) -> list[StoredRun]:
    return sorted(runs, key=lambda run: (_badness(run.claim, run.value, run.margin), run.started))


def is_own(run: StoredRun) -> bool:
    """Return whether the run is a play of a user's algorithm."""
    return run.claim in ATTACKS and run.algorithm not in ALGORITHMS


def class_of(run: StoredRun) -> str:
    """Return the algorithm's name without its arguments. The name of its file may hold a parenthesis too."""
    return re.sub(r"(:\w+|^\w+)\(.*\)$", r"\1", run.algorithm, flags=re.DOTALL)


def versions_of(stored: list[StoredRun]) -> Versions:
    """Number the versions of each user's class in the order of their first runs.

    Arguments do not make a new version.
    """
    digests: dict[str, dict[str, int]] = defaultdict(dict)
    versions = {}
    for run in sorted(filter(is_own, stored), key=lambda run: run.started):
        own = digests[class_of(run)]
        versions[run.algorithm, run.variant] = own.setdefault(run.variant, len(own) + 1)
    return versions


def label_of(run: StoredRun, versions: Versions) -> str:
    """Return the algorithm's name, with its version or its pricing."""
    return Standing(run.claim, run.algorithm, run.pricing, version=versions.get((run.algorithm, run.variant))).title


def _proved_floors(stored: list[StoredRun]) -> dict[Floor, float]:
    """Return the best guarantee that is shipped or in the store, for each algorithm, variant and scope."""
    floors = {
        (name, fingerprint(pricing), pricing.scope): float_below(pricing.guarantee)
        for name in TABLE_KINDS
        for pricing in shipped_pricings(name).values()
    }
    for run in stored:
        floor = run.value if run.claim == "guarantee" else run.metrics.get("at_least")
        if floor is not None and run.algorithm in TABLE_KINDS:
            key = run.algorithm, run.variant, scope_of(Rules.of_contest(run.restrict))
            floors[key] = max(floor, floors.get(key, floor))
    return floors


def _floor_in(contest: Contest, floors: dict[Floor, float]) -> float | None:
    if contest.algorithm not in ALGORITHMS or (rules := Rules.of_contest(contest.restrict)).aim:
        return None
    asked, own = scope_of(rules), (contest.algorithm, contest.variant)
    known = [floor for key, floor in floors.items() if key[:2] == own and replace(key[2], integral=False).covers(asked)]
    return max(filter(None, [*known, guarantee_with_any_pricing(ALGORITHMS[contest.algorithm], asked)]), default=None)


def _bound_in(contest: Contest, runs: list[StoredRun]) -> float | None:
    """Return the best bound that applies to the contest, or None.

    A user's class is assumed to see the times unless one of its runs says that it does not.
    """
    is_unseeing = contest.algorithm in (*ALGORITHMS, ANY) or any(run.metrics.get(TELLS_TIME) == 0 for run in runs)
    rules = replace(Rules.of_contest(contest.restrict), sees_deadlines=not is_unseeing)
    if contest.claim == "attack":  # a contest of bounds shows the published one in a column of its own
        return best_bound(rules)[0]
    return next((float_above(shipped.bound) for shipped in bounds_under(rules)), None)


def _bound_standing(contest: Contest) -> Standing:
    published = published_bound(Rules.of_contest(contest.restrict))
    return replace(_without_record(contest, ""), published=published, record=_bound_in(contest, []))


def _without_record(contest: Contest, pricing: str) -> Standing:
    published = TIGHT if contest.claim == "blind bound" else None
    return Standing(
        claim=contest.claim,
        algorithm=contest.algorithm,
        pricing=pricing,
        published=published,
        restrict=contest.restrict,
        rules=in_plain_words(contest.restrict),
    )


def _badness(claim: str, value: float, margin: float) -> float:
    """Return a sort key for results, in which lower is better. An estimate counts as the weaker end of its interval."""
    return margin + (-value if claim in ("guarantee", "cost") else value)


def _beats_record(run: StoredRun, standing: Standing) -> bool:
    if standing.record is None or (standing.margin and run.metrics.get("draws", 0) < FEWEST_DRAWS):
        return False
    # no record may be shipped for exactly these rules
    if run.claim == "bound" and run.value > (standing.published or 1):
        return False
    if run.claim == "guarantee":  # a record may be its own proof's figure, rounded down to the digits that are printed
        return float(down(run.value)) > float(down(standing.record))
    return _badness(run.claim, run.value, run.margin) < _badness(run.claim, standing.record, -standing.margin) - NOISE


def _row(run: StoredRun, standing: Standing) -> Row:
    return Row(
        claim=run.claim,
        algorithm=run.algorithm,
        pricing=run.pricing,
        value=run.value,
        margin=run.margin,
        name=run.name,
        source=run.source,
        run_id=run.run_id,
        beats_record=_beats_record(run, standing),
        restrict=run.restrict,
        real_day=run.is_real_day,
    )


def _shipped() -> dict[Contest, Standing]:
    standings = {}
    for name, algorithm in ALGORITHMS.items():
        guarantee = algorithm.known_guarantee
        if name in PAPERS_KINDS:
            record = float_below(optimized_pricing(name).guarantee)
            standings[Contest("guarantee", name)] = Standing(
                claim="guarantee",
                algorithm=name,
                pricing="optimized",
                published=PUBLISHED_GUARANTEES[name],
                record=record,
            )
            guarantee = guarantee or record
        if not (attack := shipped_attacks().get(name)):
            continue
        standings[Contest("attack", name, fingerprint(attack.pricing))] = Standing(
            claim="attack",
            algorithm=name,
            pricing="optimized" if attack.pricing else "",
            published=PUBLISHED_ATTACKS.get(name),
            record=attack.ratio,
            guarantee=guarantee,
            margin=attack.margin,
        )
    return standings


def _shipped_under_restrictions(floors: dict[Floor, float]) -> dict[Contest, Standing]:
    standings = {}
    for name in TABLE_KINDS:
        for pricing in (table for table in shipped_pricings(name).values() if table.scope != Scope()):
            contest = Contest("guarantee", name, restrict=(rules := rules_of(pricing.scope)).contest)
            standing, record = _without_record(contest, pricing.name), float_below(pricing.guarantee)
            standings[contest] = replace(standing, record=record, published=published_guarantee(rules))
    for attack in restricted_attacks():
        contest = Contest("attack", attack.algorithm, fingerprint(attack.pricing), attack.rules.contest)
        standing = _without_record(contest, identified(attack.pricing).name if attack.pricing else "")
        standings[contest] = replace(standing, record=attack.ratio, guarantee=_floor_in(contest, floors))
    return standings
