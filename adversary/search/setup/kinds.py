"""From a plan to its strategy and its tasks. Only here is it asked what kind of family is searched."""

from adversary.search.objectives.attack import AttackObjective
from adversary.search.objectives.objective import Objective
from adversary.search.setup.plan import Plan, Scales
from adversary.search.setup.subject import Subject
from adversary.search.strategies.all_families import AllFamilies
from adversary.search.strategies.family_scales import every_family
from adversary.search.strategies.one_family import OneFamily
from adversary.search.strategies.strategy import Strategy
from adversary.search.worker.descent import Descent, anneal, move_numbers, resize_blueprint
from adversary.search.worker.exploring import explore
from adversary.search.worker.task import Task
from search_spaces.families.open import Open
from search_spaces.family import MutatingFamily, ResizableFamily, Space
from search_spaces.parameters import Values
from search_spaces.unit_cube import open_choices


def make_strategy(plan: Plan, subject: Subject) -> Strategy:
    if isinstance(subject.objective, AttackObjective) and plan.draws:
        subject.objective.draws = plan.draws
    if subject.objective:
        return _one_family(plan, subject.objective)
    assert plan.family_scales and subject.algorithm
    families = every_family(subject.algorithm, subject.rules)
    family_scales = sorted(plan.family_scales.items())
    objectives = {
        name: AttackObjective(subject.algorithm, families[name], plan.draws, subject.rules) for name, _ in family_scales
    }
    return AllFamilies({name: _task(plan, objectives[name], scales) for name, scales in family_scales})


def default_sampler(objective: Objective | None, fixed: Values) -> str:
    """CMA-ES does best on numbers, as docs/performance.md shows. Where there is more to pick, only TPE can learn."""
    picks_only_numbers = objective and not (open_choices(objective.space, fixed) or _draws_its_start(objective.space))
    return "cmaes" if picks_only_numbers else "tpe"


def _draws_its_start(space: Space) -> bool:
    has_dependent_parameters = type(space).parameters_for is not Space.parameters_for
    return isinstance(space, Open | MutatingFamily | ResizableFamily) or has_dependent_parameters or space.has_start


def _one_family(plan: Plan, objective: Objective) -> OneFamily:
    scales = Scales(search_scale=plan.search_scale, final_scale=plan.final_scale, evaluations=plan.evaluations)
    return OneFamily(_task(plan, objective, scales), draws_its_start=_draws_its_start(objective.space))


def _task(plan: Plan, objective: Objective, scales: Scales) -> Task:
    fixed, descent = objective.narrowing.held | plan.fixed, _descent(objective.space)
    return Task(objective=objective, descent=descent, fixed=fixed, trial_time=plan.trial_time, **vars(scales))


def _descent(space: Space) -> Descent:
    if isinstance(space, Open):
        return explore
    if isinstance(space, ResizableFamily):
        return resize_blueprint
    return anneal if isinstance(space, MutatingFamily) else move_numbers
