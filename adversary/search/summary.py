"""Put the result of a search together from its study and its verdict."""

from dataclasses import replace
from functools import partial
from pathlib import Path

from adversary.attacks.advice import note_on_unlimited_stays
from adversary.attacks.floors import best_guarantee
from adversary.common.rounding import float_above
from adversary.common.text import from_here, shown_path
from adversary.formats.documents import Node
from adversary.formats.scope import parse_scope
from adversary.loading.algorithms import ANY
from adversary.loading.pricings import pricing_options
from adversary.records.best_known import best_known
from adversary.records.shipped_bounds import bounds_under
from adversary.search.final_scoring import Verdict
from adversary.search.study import Statistics, Study
from adversary.tracking.context import Tracking
from adversary.tracking.entries import Holds
from adversary.trials.mode import Mode
from adversary.trials.objective import Claim, Objective
from adversary.trials.plan import Plan
from adversary.trials.result import Baseline, Best, FamilyBest, SearchResult, Section, SmallAttack, Worse
from algorithms.basics.options import command_with, option
from algorithms.model.algorithm import Algorithm
from search_spaces.parameters import Values
from search_spaces.rules.wording import phrase_for

WORSE_FILE, SMALL_FILE = "worse.json", "small.json"  # beside the winner's file
SLOW_SECONDS = 10  # a search that took less is not worth advice on speed
USUAL_GAIN = 25  # the speed-up of @compiled on water-filling; see docs/reference/performance.md


def search_result(
    study: Study,
    mode: Mode,
    objective: Objective,
    verdict: Verdict,
    section: Section | None,
    saved: Path,
    tracking: Tracking,
) -> SearchResult:
    """Return the result of a search whose winner is `saved` in the study's folder."""
    plan, claim, algorithm, rules = study.plan, verdict.claims[0], objective.algorithm, objective.rules
    worse, small, split, file = (
        verdict.worse,
        verdict.small,
        partial(_scale_and_parameters, plan),
        Path(plan.out or saved),
    )
    scale, parameters = split(claim)
    families = [FamilyBest(own.family, scale=split(own)[0], **own.figures) for own in verdict.best_of_each_family()]
    is_apart = objective.claim == "blind bound" or (section and section.is_self_contained)
    shipped = [] if is_apart else bounds_under(rules)
    unlimited = () if is_apart else note_on_unlimited_stays(rules)
    advice = () if "attributes" in claim.document.get("instance", ()) else _advice_on_speed(algorithm, study.statistics)
    return SearchResult(
        name=study.name,
        claim=objective.claim,
        family=claim.family,
        algorithm=algorithm.name if algorithm else ANY,
        pricing=algorithm.pricing.name if algorithm and algorithm.pricing else None,
        best=Best(parameters=parameters, scale=scale, **claim.figures),
        guarantee=best_guarantee(algorithm, rules, tracking.progress) if algorithm else None,
        trials=study.statistics.count,
        failed=study.statistics.failed,
        evaluations=study.statistics.evaluations,
        file=file,
        section=section,
        study=study.path,
        run_id=None,
        loaded_as=plan.algorithm,
        families=tuple(families),
        notes=verdict.notes + study.notes + claim.notes + unlimited + advice,
        baseline=Baseline(*verdict.baseline) if verdict.baseline else None,
        worse=Worse(scale=split(worse)[0], file=saved.with_name(WORSE_FILE), **worse.figures) if worse else None,
        shrunk=_small_attack(small, saved.with_name(SMALL_FILE)) if small else None,
        dropped=tuple(plan.dropped or ()),
        restrict=rules.restrictions,
        restrict_as=plan.restrict,
        scenario=plan.scenario,
        sees_deadlines=rules.sees_deadlines,
        tick=rules.tick,
        max_weight=rules.max_weight,
        integral=rules.integral,
        rules=phrase_for(rules),
        pricing_as=pricing_options(plan.pricing, plan.grid, saved),
        store=tracking.store,
        bound=float_above(shipped[0].bound) if shipped else None,
        bound_record=shipped[0].name if shipped else "",
        best_known=replace(best_known(rules), bound=None, bound_record="") if is_apart else best_known(rules),
        holds=None if algorithm else Holds.of(parse_scope(Node(claim.document, str(file)).get("rules")), rules),
        members=len(claim.document.get("members", ())),
        aim=objective.sought,
        reverse=_reverse_search(plan, mode) if plan.against else "",
    )


def _reverse_search(plan: Plan, mode: Mode) -> str:
    """Return the command for the same search with the two algorithms swapped."""
    given = {"algorithm": plan.against, "against": plan.algorithm} | mode.options
    given |= {key: getattr(plan, key) for key in ("maximize", "scenario", "max_weight", "trials", "time")}
    pairs = [*given.items(), *(("restrict", name) for name in plan.restrict)]
    listed = [(key, each) for key, value in pairs for each in (value if isinstance(value, list) else [value]) if each]
    options = (option(key, from_here(value) if isinstance(value, str) else value) for key, value in listed)
    return command_with(f"search {shown_path(plan.family)}", *options)


def _scale_and_parameters(plan: Plan, claim: Claim) -> tuple[Values, Values]:
    """Split a claim's settings into scale and parameters. A shrunk instance has only `n`, its number of vertices."""
    settings = claim.document["settings"]
    names = settings if settings.keys() == {"n"} else plan.scales_of(claim.family).final_scale
    return {n: settings[n] for n in names if n in settings}, {n: v for n, v in settings.items() if n not in names}


def _advice_on_speed(algorithm: Algorithm | None, spent: Statistics) -> tuple[str, ...]:
    is_mostly_play = spent.seconds >= SLOW_SECONDS and spent.kernel_seconds >= spent.seconds / 4
    if not algorithm or algorithm.is_compiled or not is_mostly_play:
        return ()
    gain = f"about {USUAL_GAIN} times as fast, which allows instances {USUAL_GAIN ** (1 / 3):.0f} times as wide"
    return (f"{algorithm.name} plays in Python. With @compiled on it, a loop over neighbours is {gain}.",)


def _small_attack(small: Claim, file: Path) -> SmallAttack:
    return SmallAttack(vertices=small.vertices, edges=small.edges, timeline=small.timeline, file=file, **small.figures)
