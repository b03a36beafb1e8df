"""Score a search's best few at the final scale."""

import numpy as np

from adversary.search.driver.loop import TICK
from adversary.search.objectives.objective import Claim
from adversary.search.strategies.strategy import Finalist
from adversary.workers.jobs import Jobs
from adversary.workers.pool import Pool
from adversary.workers.worker import Failed
from algorithms.basics.errors import CheckFailed


def best_claims(finalists: list[Finalist], pool: Pool, seed: int, deadline: float) -> list[Claim]:
    """The best of each family, the winner first. A randomized winner is scored again, so that luck does not count."""
    choosing, reporting = map(int, np.random.SeedSequence([seed, 0, 1]).generate_state(2))
    ranked = sorted(
        zip(_prove_all(finalists, pool, choosing, deadline), finalists, strict=True), key=lambda pair: pair[0].rank
    )
    claims = [claim for claim, _ in ranked]
    if claims[0].is_estimate:
        (claims[0],) = _prove_all([ranked[0][1]], pool, reporting, deadline)
    return first_of_each_family(claims)


def first_of_each_family(claims: list[Claim]) -> list[Claim]:
    firsts: dict[str, Claim] = {}
    for claim in claims:
        firsts.setdefault(claim.family, claim)
    return list(firsts.values())


def _prove_all(finalists: list[Finalist], pool: Pool, seed: int, deadline: float) -> list[Claim]:
    waiting, claims = list(enumerate(finalists)), dict[int, Claim]()
    with Jobs[int](pool, deadline) as jobs:
        while waiting or jobs:
            while waiting and jobs.has_room():
                place, finalist = waiting.pop(0)
                jobs.start(place, finalist.task.finalist_job(finalist.finding, seed))
            for place, answer in jobs.collect(TICK):
                if isinstance(answer, Failed):
                    finalists[place].task.objective.stop_if_fatal(answer)
                    raise CheckFailed(f"a finalist could not be scored at the final scale: {answer.cause}")
                claims[place] = answer
    return [claims[place] for place in range(len(finalists))]
