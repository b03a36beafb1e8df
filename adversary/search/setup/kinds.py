"""From a plan to its strategy and its tasks. Only here is it asked what kind of family is searched."""

from collections.abc import Iterator

from adversary.search.objectives.attack import AttackObjective
from adversary.search.objectives.objective import Objective
from adversary.search.setup.plan import Pace, Plan
from adversary.search.setup.subject import Subject
from adversary.search.strategies.all_families import AllFamilies
from adversary.search.strategies.family_scales import every_family
from adversary.search.strategies.one_family import OneFamily
from adversary.search.strategies.strategy import Strategy
from adversary.search.worker.descent import Descent, anneal, move_numbers, resize_blueprint
from adversary.search.worker.exploring import explore
from adversary.search.worker.task import Task
from adversary.search.worker.unit_cube import open_choices
from search_spaces.families.open import Open
from search_spaces.family import MutatingFamily, ResizableFamily, Space
from search_spaces.parameters import Values

MOST_RUNGS = 3
FEWEST_EVALUATIONS = 40  # a descent with fewer hardly moves


def make_strategy(plan: Plan, subject: Subject) -> Strategy:
    if isinstance(subject.objective, AttackObjective) and plan.draws:
        subject.objective.draws = plan.draws
    if subject.objective:
        return _one_family(plan, subject.objective)
    assert plan.paces and subject.algorithm
    families = every_family(subject.algorithm, subject.rules)
    paces = sorted(plan.paces.items())
    objectives = {
        name: AttackObjective(subject.algorithm, families[name], plan.draws, subject.rules) for name, _ in paces
    }
    return AllFamilies({name: _task(plan, objectives[name], pace) for name, pace in paces})


def default_sampler(objective: Objective | None, fixed: Values) -> str:
    """CMA-ES does best on numbers, as docs/performance.md shows. Where there is more to pick, only TPE can learn."""
    picks_only_numbers = objective and not (open_choices(objective.space, fixed) or _draws_its_start(objective.space))
    return "cmaes" if picks_only_numbers else "tpe"


def _draws_its_start(space: Space) -> bool:
    has_dependent_parameters = type(space).parameters_for is not Space.parameters_for
    return isinstance(space, Open | MutatingFamily | ResizableFamily) or has_dependent_parameters or space.has_start


def _one_family(plan: Plan, objective: Objective) -> OneFamily:
    pace = Pace(search_scale=plan.search_scale, final_scale=plan.final_scale, evaluations=plan.evaluations)
    return OneFamily(_task(plan, objective, pace), draws_its_start=_draws_its_start(objective.space))


def _task(plan: Plan, objective: Objective, pace: Pace) -> Task:
    descent = _descent(objective.space)
    climbs = plan.climbs and descent is move_numbers and isinstance(objective, AttackObjective)
    rungs = tuple(_rungs(objective.space, pace)) if climbs else ()
    lengths = [name for name in pace.search_scale if name not in _widths(objective.space, pace)] if rungs else []
    return Task(
        objective=objective,
        descent=descent,
        fixed=objective.narrowing.held | plan.fixed,
        trial_time=plan.trial_time,
        rungs=rungs,
        share_of_stages=min((pace.search_scale[name] / pace.final_scale[name] for name in lengths), default=0.0),
        **vars(pace),
    )


def _widths(space: Space, pace: Pace) -> list[str]:
    """The scales that grow from one rung to the next. The others count stages."""
    growth = getattr(space, "growth", None)
    return [name for name in pace.search_scale if not growth or growth.searching(4)[name] != growth.searching(8)[name]]


def _rungs(space: Space, pace: Pace) -> Iterator[Values]:
    """Each is twice as wide as the last, up to the final scale. It has half the evaluations, at four times the cost.

    The number of stages stays, since a few of them tell what many would give.
    """
    scale, widths = pace.search_scale, _widths(space, pace)
    for rung in range(1, MOST_RUNGS + 1):
        wider = scale | {name: max(min(2 * scale[name], pace.final_scale[name]), scale[name]) for name in widths}
        if wider == scale or pace.evaluations >> rung < FEWEST_EVALUATIONS or not space.parameters:
            return
        yield (scale := wider)


def _descent(space: Space) -> Descent:
    if isinstance(space, Open):
        return explore
    if isinstance(space, ResizableFamily):
        return resize_blueprint
    return anneal if isinstance(space, MutatingFamily) else move_numbers
