"""Prove and sweep several pricings, side by side on the workers."""

from dataclasses import dataclass
from functools import partial

from adversary.attacks.sweeping import Swept, swept_closely
from adversary.common.progress import Progress
from adversary.loading.algorithms import load_algorithm
from adversary.pricing.guarantees import best_proof
from adversary.pricing.sweep_program import solve_sweep
from adversary.proofs.guarantee import Proof
from adversary.workers.jobs import Dispatcher, each_answer
from adversary.workers.pool import WorkerPool
from adversary.workers.worker import Failed, Job
from algorithms.basics.errors import CheckFailed, InputError
from algorithms.prices.pricing import Pricing
from search_spaces.parameters import Values

NARROW = 0.0025  # an interval that is wider gets a finer sweep


@dataclass(frozen=True)
class Judged:
    """The `pricing` with the guarantee that its `proof` gives. A table that does not decide the play is not `swept`.

    `estimate` is the value of the adversary's LP, for the waits that the guarantee is about.
    """

    pricing: Pricing
    proof: Proof
    swept: Swept | None = None
    estimate: float | None = None


def judge_all(tables: list[Pricing], scale: Values | None, pool: WorkerPool, progress: Progress) -> list[Judged]:
    """The sweeps are played at this `scale`, as far as it is given. With None they are left out."""
    judged: dict[int, Judged] = {}

    def receive(place: int, answer: Judged | InputError | Failed) -> None:
        if isinstance(answer, Failed):
            raise answer.fault or CheckFailed(f"{tables[place].name} could not be judged: {answer.cause}")
        if isinstance(answer, InputError):
            raise answer
        judged[place] = answer
        progress.update(f"Proved and attacked {len(judged)} of {len(tables)} pricings", len(judged) / len(tables))

    progress.phase("Proving and attacking each pricing")
    jobs = [Job(prepare=int, call=partial(_judge, table, scale), limit=None) for table in tables]
    dispatcher = Dispatcher(pool)
    dispatcher.complete(each_answer(dispatcher, jobs, receive))
    return [judged[place] for place in range(len(tables))]


def _judge(table: Pricing, scale: Values | None) -> Judged | InputError:
    """A table that the checker cannot take is the user's fault, which a worker's failure would not say."""
    try:
        proved, proof = best_proof(table)
    except InputError as refusal:
        return refusal
    if proved.equal_waits and proved.kind.takes_payments:
        return Judged(proved, proof, estimate=solve_sweep(proved, equal_waits=True).estimate)
    if scale is None or not proved.kind.takes_payments:
        return Judged(proved, proof)
    swept = swept_closely(load_algorithm(proved.algorithm, proved), scale, float(proof.guarantee) + NARROW)
    return Judged(proved, proof, swept, swept.estimate)
