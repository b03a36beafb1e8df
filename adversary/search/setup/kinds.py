"""From a plan to its strategy and its tasks. Only here is it asked what kind of family is searched."""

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
from search_spaces.families.open import Open
from search_spaces.family import MutatingFamily, ResizableFamily, Space


def make_strategy(plan: Plan, subject: Subject) -> Strategy:
    if isinstance(subject.objective, AttackObjective) and plan.draws:
        subject.objective.draws = plan.draws
    if subject.objective:
        return _one_family(plan, subject.objective)
    assert plan.paces and subject.algorithm
    families = every_family(subject.algorithm)
    paces = sorted(plan.paces.items())
    objectives = {name: AttackObjective(subject.algorithm, families[name], plan.draws) for name, _ in paces}
    return AllFamilies({name: _task(plan, objectives[name], pace) for name, pace in paces})


def _one_family(plan: Plan, objective: Objective) -> OneFamily:
    space = objective.space
    pace = Pace(search_scale=plan.search_scale, final_scale=plan.final_scale, evaluations=plan.evaluations)
    has_dependent_parameters = type(space).parameters_for is not Space.parameters_for
    return OneFamily(
        _task(plan, objective, pace),
        draws_its_start=isinstance(space, Open | MutatingFamily | ResizableFamily) or has_dependent_parameters,
        improves_a_given_start=isinstance(space, ResizableFamily) and space.has_start,
    )


def _task(plan: Plan, objective: Objective, pace: Pace) -> Task:
    descent = _descent(objective.space)
    return Task(objective=objective, descent=descent, fixed=plan.fixed, trial_time=plan.trial_time, **vars(pace))


def _descent(space: Space) -> Descent:
    if isinstance(space, Open):
        return explore
    if isinstance(space, ResizableFamily):
        return resize_blueprint
    return anneal if isinstance(space, MutatingFamily) else move_numbers
