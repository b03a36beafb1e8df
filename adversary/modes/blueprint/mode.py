"""The search for a blueprint that bounds every algorithm."""

import json
from pathlib import Path

import numpy as np

from adversary.bounds.resizing import resize
from adversary.formats.blueprint import blueprint_document, parse_blueprint
from adversary.formats.documents import Node, render
from adversary.loading.algorithms import ANY
from adversary.loading.sources import open_source
from adversary.loading.user_code import UserCode
from adversary.modes.blueprint.objective import BlueprintObjective
from adversary.modes.numeric.cube_trials import CubeTrials, sampler_for
from adversary.modes.numeric.descents import evolve
from adversary.trials.evaluator import Evaluator
from adversary.trials.mode import Mode, Name, Request, Subject, is_data_file, spelled
from adversary.trials.objective import Objective
from adversary.trials.plan import Plan, changed_settings
from adversary.trials.trial import Proposal
from algorithms.basics.errors import InputError
from algorithms.basics.options import option
from search_spaces.blueprints.steps import Blueprint
from search_spaces.blueprints.unfolding import unfold
from search_spaces.families.given_blueprint import GivenBlueprint
from search_spaces.family import ResizableFamily, Space
from search_spaces.parameters import Values
from search_spaces.registry import BLUEPRINT_FAMILIES, BOUND_FAMILIES
from search_spaces.rules.rules import OutsideRules
from search_spaces.unit_cube import UnitCube

SHAKES = 0.5, 1.5  # the range of the random perturbation of a blueprint's sizes, used to leave a plateau


class BlueprintMode(Mode):
    """Handles every search for a bound that no other mode does.

    If it searches a file, the plan stores the blueprint.
    """

    @classmethod
    def plan(cls, request: Request) -> Subject | None:
        if request.algorithm:
            return None
        name, blueprint = _name_and_blueprint(request)
        objective = BlueprintObjective(
            GivenBlueprint(Path(name).name, blueprint) if blueprint else request.family, request.rules
        )
        if request.rules.contest:  # sizes seldom affect which rules a family obeys, so testing one member is enough
            try:
                objective.prove(objective.space.resolve({}, "search"), seed=0)
            except OutsideRules as breach:
                others = ", ".join(each for each in BOUND_FAMILIES if each not in BLUEPRINT_FAMILIES)
                raise InputError(f"{breach} These meet any rules: {others}.") from None
        own = {"blueprint": json.loads(render(blueprint_document(blueprint)))} if blueprint else {}
        return Subject(cls, [objective], own, name)

    @classmethod
    def default_sampler(cls, space: Space, fixed: Values) -> str:
        return sampler_for(space, fixed)

    def __init__(self, plan: Plan, objectives: list[Objective]) -> None:
        (objective,) = objectives
        self.trials = CubeTrials(plan, objective, descend if isinstance(objective.space, ResizableFamily) else evolve)


def _name_and_blueprint(request: Request) -> tuple[str, Blueprint | None]:
    """Return the family's name for the plan, and the blueprint that the search starts from if the family is a file."""
    earlier, name = request.earlier, spelled(request.family)
    if not (earlier and "blueprint" in earlier.own):
        return name, _read_blueprint(request.family)
    stored = parse_blueprint(Node(earlier.own["blueprint"], "the study"))
    if not request.asked.family or str(Path(name).absolute()) == earlier.out:  # the result may have replaced the file
        return name, stored
    if _read_blueprint(request.family) != stored:
        raise changed_settings("the blueprint differs")
    return earlier.family, stored  # the file may have moved


def _read_blueprint(family: Name) -> Blueprint | None:
    if isinstance(family, UserCode) or family in BOUND_FAMILIES:
        return None
    if is_data_file(family) and isinstance(found := open_source(family, {}), Blueprint):
        if not unfold(found).joins:
            raise InputError(f"{family} has no edges, so no sizes make it a bound.")
        return found
    needed = f"a blueprint file or a family that gives bounds ({', '.join(BOUND_FAMILIES)})"
    raise InputError(f'{option("algorithm", ANY)} needs {needed}, not "{family}".')


def descend(evaluate: Evaluator, settled: Values, proposal: Proposal) -> None:
    """Optimize a blueprint's sizes and prices together. If that ends early, perturb the sizes and repeat."""
    family, rng, start = evaluate.objective.space, np.random.default_rng(proposal.seed), proposal.start
    assert isinstance(family, ResizableFamily)
    cube, point = UnitCube(family, settled), np.array(start.point)
    values = (start.parent or {}) | cube.values(point)
    evaluate(values, point=point)
    shake = 0.0
    if family.has_start and proposal.index:  # this family has no unit cube in which the start was already perturbed
        shake = start.step if start.parent else rng.uniform(*SHAKES)
    while not evaluate.is_done():
        steps, seed = evaluate.allowed - evaluate.count - 1, int(rng.integers(2**31))
        resized, taken = resize(
            family.blueprint(values), shake=shake, seed=seed, steps=steps, out_of_time=evaluate.out_of_time
        )
        evaluate.count += taken
        found = family.values_for(resized, values)
        evaluate(found, point=cube.point_of(found))
        shake = rng.uniform(*SHAKES)
