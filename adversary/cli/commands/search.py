import math
from argparse import ArgumentParser

import adversary
from adversary.cli import results
from adversary.cli.flags import (
    ALGORITHM,
    Keywords,
    add_effort,
    add_nearness,
    add_plot,
    add_pricing,
    add_reading,
    add_rules,
    add_time,
    common_group,
    take,
)
from adversary.cli.text import BLIND, about_a_bound, naming, own_predicates, saved, storing
from adversary.common.code_names import names_code
from adversary.common.rounding import counted, down, graph_size, played, up
from adversary.common.text import Lines, mean, shown_path, table, under
from adversary.records.published import (
    BEST_PUBLISHED_GUARANTEE,
    PUBLISHED_ATTACKS,
    PUBLISHED_BOUND,
    PUBLISHED_GUARANTEES,
)

RESUMES = True
NEARLY_AS_GOOD = 0.97  # this share of the best guarantee is reached by each of the paper's algorithms
HARD = 0.76  # 3/4 is the best that can be guaranteed even on paths, so a ratio well above that is an easy one
NOISE = 1e-9
NEXT_STEPS = {"h-curve": "search ladder -a history", "ladder": "search -a any"}


def add_flags(command: ArgumentParser) -> None:
    meaning = (
        "what to search: all, a family from `adversary list`, FILE.py:Class, a blueprint or a file of your own data"
    )
    command.add_argument("family", nargs="?", metavar="FAMILY", help=meaning)
    common = common_group(command, "[FAMILY] [-a NAME] [--time S]")
    add = common.add_argument
    meaning = f"the algorithm to attack: {ALGORITHM}; `any` looks for a bound on all algorithms"
    add("-a", "--algorithm", metavar="NAME", help=meaning)
    add_time(common, "how long to search")
    add("--out", metavar="FILE", help="save a copy of the best attack or bound in this file")
    add("--name", help="the name of the study and of the MLflow run")
    add("--resume", action="store_true", help="continue the search that --name names")
    add_plot(common, "one period of a pattern, or the real day beside random nearby days and the worst day,")
    add_rules(command, "attack only with instances that meet this restriction")
    add_effort(command)
    add_pricing(command)
    add_nearness(command)
    add_reading(command)


def call(given: Keywords) -> "results.SearchResult":
    settings = take(adversary.SearchSettings, given)
    return adversary.run_search(settings, **given)


def summarise(result: "results.SearchResult") -> Lines:
    named = naming(result.loaded_as, result.scenario, result.aim)
    again = named + own_predicates(result.restrict_as)
    if ((section := result.section) and section.is_self_contained) or result.aim:
        yield from section.lines(result) if section else _aimed(result)
        yield from _the_best_possible(result)
        yield from (_effort(result), *saved(result.file, again), *(section.saved() if section else ()))
        if result.reverse:
            yield f"Nearly any two matchers each have their worst cases. For the other direction: {result.reverse}"
        yield f"See why with: adversary explain {shown_path(result.file)}{named}"
        return
    if len(result.families) > 1:
        rows = [[best.family, mean(best.ratio, best.margin), _scale(best.scale)] for best in result.families]
        yield from (*table([["family", "worst ratio", "scale"], *rows]), "")
    if result.dropped:
        yield f"Left out, as too slow for this time: {', '.join(result.dropped)}."
    yield from _attack(result) if result.claim == "attack" else _bound(result)
    yield from _what_it_means(result)
    yield from _the_best_possible(result)
    yield from _what_is_left(result)
    yield _effort(result)
    yield from (*saved(result.file, again), *(section.saved() if section else ()))
    store = storing(result.store)
    if not result.shrunk and (len(result.families) > 1 or (section and result.claim == "attack")):
        yield f"Make it smaller with: adversary shrink {shown_path(result.file)}{again} --out small.json"
    else:
        step = "report" if result.rules else NEXT_STEPS.get(result.family, "report")
        yield f"Next: adversary {step}{store}, or adversary leaderboard{store}"
    whose = naming(result.loaded_as) if result.claim == "attack" else "" if result.members else " -a water-filling"
    yield f"See why with: adversary explain {shown_path(result.shrunk.file if result.shrunk else result.file)}{whose}"


def _aimed(result: "results.SearchResult") -> Lines:
    """Summarise a search with another objective than the ratio. No published figure, guarantee or bound applies."""
    yield f"{result.algorithm} {result.aim.says(result.best)} on {_instance(result)}{under(result.rules)}."
    if small := result.shrunk:
        yield f"\nOn {graph_size(small.vertices, small.edges)} it {result.aim.says(small)}, in {shown_path(small.file)}"
        yield f"{small.timeline}\n"
    yield "Worse instances may exist: a search that finds none proves nothing."


def _what_it_means(result: "results.SearchResult") -> Lines:
    if worse := result.worse:
        where = f"at another scale ({_scale(worse.scale)}), in {shown_path(worse.file)}"
        yield f"A worse instance was played: {mean(worse.ratio, worse.margin)}, {where}"
    if (baseline := result.baseline) and baseline.algorithm != result.algorithm:
        meaning = _meaning(result, baseline.ratio)
        yield f"{baseline.algorithm} gets {played(baseline.ratio)} on the same instance{meaning}."
    if result.section:
        yield from result.section.lines(result)
    if small := result.shrunk:
        size = graph_size(small.vertices, small.edges)
        yield f"\nOn {size} it gets {mean(small.ratio, small.margin)}, in {shown_path(small.file)}"
        yield f"{small.timeline}\n" if small.timeline else ""


def _is_clearly_weak(result: "results.SearchResult") -> bool:
    return result.best.ratio + result.best.margin < NEARLY_AS_GOOD * (result.best_known.guarantee or 0)


def _meaning(result: "results.SearchResult", baseline: float) -> str:
    """Return the clause that interprets the baseline's ratio.

    Losing to the baseline on one instance does not show a weakness. Falling clearly below the best guarantee does.
    """
    if result.best.ratio + result.best.margin < NEARLY_AS_GOOD * baseline:
        if _is_clearly_weak(result):
            return ", so the weakness is the algorithm's own"
        return ", but every algorithm has instances on which another does better"
    if result.best.ratio <= HARD:
        return ", so the instance is hard for both"
    return ", so the instance is hard for neither" if baseline > HARD else ""


def _the_best_possible(result: "results.SearchResult") -> Lines:
    """Yield the interval of the best possible ratio under the search's rules, and how close the algorithm comes."""
    known, there = result.best_known, " under these rules" if result.rules else ""
    if known.guarantee is None or result.claim == "blind bound":
        return
    sure = f"{known.algorithm} guarantees {down(known.guarantee)}"
    if known.bound is None:
        yield f"For comparison, {sure} on every instance{there}. See: {known.proved_by}"
        return
    ends = down(known.guarantee), up(known.bound)
    interval = f"is {ends[0]}" if known.bound - known.guarantee < NOISE else f"lies in [{', '.join(ends)}]"
    yield f"The best possible ratio{there} {interval}: {sure}. See: {known.proved_by}"
    share = math.ceil(1000 * (1 - result.best.ratio / known.bound)) / 10
    if (
        result.claim == "attack"
        and not _is_clearly_weak(result)
        and known.bound - result.best.ratio > NOISE
        and share <= 10
    ):
        yield f"Unless a worse instance exists, {result.algorithm} is within {share:g}% of the best possible."


def _what_is_left(result: "results.SearchResult") -> Lines:
    known, there = result.best_known, " under these rules" if result.rules else ""
    source = f"See: adversary verify {known.bound_record}" if known.bound_record else "That bound is a published one."
    if result.claim == "bound" and result.bound is not None:
        if result.best.ratio > result.bound + NOISE:
            record = f"See: adversary verify {result.bound_record}"
            yield f"A worse instance exists: the shipped record{there} is {up(result.bound)}. {record}"
        else:
            yield f"The shipped record{there} is {up(result.bound)}."
    elif result.claim == "attack" and known.bound is not None:
        if result.best.ratio > known.bound + NOISE:
            yield from _how_to_do_worse(result, up(known.bound))
            return
        yield f"No algorithm can guarantee more than {up(known.bound)}{there}. {source}"
    is_open = result.guarantee is None or (result.rules and result.best.ratio > result.guarantee)
    if result.claim == "attack" and is_open and result.best.ratio > 0:
        yield "Worse instances may exist: a search that finds none proves nothing."


def _how_to_do_worse(result: "results.SearchResult", bound: str) -> Lines:
    algorithm = " ".join([shown_path(result.loaded_as), *result.pricing_as])
    search_all = f"Look for it with: adversary search all -a {algorithm}{storing(result.store)}"
    if not _is_the_papers_game(result):
        yield f"A worse instance exists, since no algorithm's ratio under these rules is above {bound}."
        play = f", or play that bound: adversary run {result.best_known.bound_record} -a {algorithm}"
        yield f"Give a larger --time{play if result.best_known.bound_record else '. That bound is a published one.'}"
    elif ":" in result.family:  # a user's family may stand for a restriction that the shipped bound breaks
        yield f"Outside this family a worse instance may exist: unrestricted, no ratio is above {bound}."
        yield from ("Add --restrict for what your system promises.", search_all)
    else:
        yield f"A worse instance exists, since no algorithm's ratio is above {bound}."
        if len(result.families) > 1 or result.dropped:
            yield "To come nearer to it, give a larger --time, or play the bound at a large scale:"
            yield f"  adversary run bound -a {algorithm} --adaptive --set unit=145 --set stages=500"
        else:
            yield search_all


def _is_the_papers_game(result: "results.SearchResult") -> bool:
    """Return whether the published figures apply, which needs no restrictions, no weights and no knowledge of times."""
    return not (result.rules or result.sees_deadlines or result.tick)


def _bound(result: "results.SearchResult") -> Lines:
    blind = result.claim == "blind bound"
    who = BLIND if blind else "algorithm"
    yield f"No {who} gets more than {up(result.best.ratio)} on {_instance(result)}{under(result.rules)}."
    yield from about_a_bound(result.best.ratio, blind, result.holds)


def _attack(result: "results.SearchResult") -> Lines:
    best = result.best
    found = f"{result.algorithm} gets {mean(best.ratio, best.margin)} on {_instance(result)}{under(result.rules)}"
    if result.guarantee is not None and not best.margin:
        interval = f"[{down(result.guarantee)}, {played(best.ratio)}]"
        found += f", so its ratio {'there ' if result.rules else ''}lies in {interval}"
    yield f"{found}."
    if not _is_the_papers_game(result):
        return
    if result.algorithm in PUBLISHED_ATTACKS:
        yield f"Published: its ratio is {down(PUBLISHED_ATTACKS[result.algorithm]).rstrip('0')}, in the limit."
    elif not names_code(result.loaded_as):  # for a user's matcher, the line on the best possible ratio is enough
        guaranteed = PUBLISHED_GUARANTEES.get(result.algorithm, BEST_PUBLISHED_GUARANTEE)
        yield f"Best published: {guaranteed} guaranteed, {PUBLISHED_BOUND} for any algorithm."


def _scale(scale: dict[str, int]) -> str:
    return ", ".join(f"{name}={size}" for name, size in scale.items() if name != "seed")


def _instance(result: "results.SearchResult") -> str:
    scale = _scale(result.best.scale)
    return f"{result.family} ({scale})" if scale else result.family


def _effort(result: "results.SearchResult") -> str:
    trials = counted(result.trials, "trial")
    if result.failed:
        trials += f" ({result.failed:,} failed)"
    effort = f"{trials}, {counted(result.evaluations, 'evaluation')}"
    found = [
        f"{name}={value:.4g}" if isinstance(value, float) else f"{name}={value}"
        for name, value in result.best.parameters.items()
        if not isinstance(value, list | dict) or name == "sizes"
    ]
    return f"{effort}; found {', '.join(found)}." if found else f"{effort}."
