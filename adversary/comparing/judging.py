"""Prove the guarantees of several pricings and play their sweeps, in parallel on the workers."""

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

NARROW = 0.0025  # If a pricing's sweep is further above its guarantee than this, a finer sweep is played.


@dataclass(frozen=True)
class Judged:
    """A `pricing` with its guarantee, the `proof` of that guarantee, and the result of playing its sweep.

    `swept` is None if no sweep was played, as for a table that does not affect the algorithm's matches. `estimate` is
    the ratio that the sweep's linear program predicts. It assumes equal waits if the guarantee does.
    """

    pricing: Pricing
    proof: Proof
    swept: Swept | None = None
    estimate: float | None = None


def judge_all(tables: list[Pricing], scale: Values | None, pool: WorkerPool, progress: Progress) -> list[Judged]:
    """Prove each table's guarantee and play its sweep on the workers, and return the results in the tables' order.

    `scale` overrides those sizes of the sweeps that it contains. If it is None, no sweeps are played.
    """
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
    """Prove one table's guarantee and play its sweep.

    If the checker cannot accept the table, the InputError is returned instead of raised. It is then reported as an
    error in the user's input, and not as the failure of a worker.
    """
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
