"""Follow a play event by event, and find where its ratio was lost."""

from pathlib import Path

from adversary.attacks.candidate import Candidate
from adversary.common.aims import Sought
from adversary.explaining import wording
from adversary.explaining.blame import between_ticks, first_difference, worst_edges
from adversary.explaining.events import each_event
from adversary.explaining.explanation import Explanation
from adversary.explaining.groups import periods, similar_vertices
from adversary.explaining.replay import Replay, mean_trace
from adversary.loading.algorithms import best_baseline
from adversary.play.play import Play
from algorithms.model.algorithm import Algorithm, Trace
from algorithms.model.scoring import Score, ratio

#: Up to these a play is explained event by event. Each event solves an LP.
MOST_VERTICES = 300
MOST_EDGES = 5000
EDGES_OF_A_LARGE_PLAY = 100  # the number of worst-served edges that are listed


def traced(seed: int, player: Algorithm, candidate: Candidate, scored: Score) -> Trace:
    """Return what happened at each event of the draws that were scored."""
    return mean_trace(player, candidate.instance, seed, scored.draws)


def explained(play: Play, notes: tuple[str, ...], file: Path | None) -> Explanation:
    """Explain a play whose `extra` comes from `traced`."""
    player, candidate, instance = play.player, play.candidate, play.candidate.instance
    own = Replay.of(instance, candidate.optimum, play.extra, player.tick)
    (baseline, baseline_matched), integral = best_baseline(candidate), candidate.rules.integral
    is_small = instance.vertex_count <= MOST_VERTICES and instance.edge_count <= MOST_EDGES
    events, groups = (each_event(own, integral), []) if is_small else (periods(own), similar_vertices(own))
    findings = list(wording.costliest(events) if is_small else wording.costliest_group(groups)) or ["Nothing was lost."]
    findings += wording.missed_by_the_clock(between_ticks(own) if player.tick else [])
    difference = first_difference(own, own.with_trace(mean_trace(baseline, instance, 0, 1)), baseline.name)
    if player.name != baseline.name:
        findings.append(wording.otherwise(difference, baseline.name))
    sought = Sought.of(player)
    as_they_arrive = instance.turns[0].argsort()
    if is_small and not player.built_in and any(own.name(u) != number for number, u in enumerate(as_they_arrive)):
        notes += ("Vertices are named as in the file. Your class sees them numbered from 0, as they arrive.",)
    return Explanation(
        source=candidate.name,
        algorithm=player.name,
        vertices=instance.vertex_count,
        edges=instance.edge_count,
        optimum=own.optimum.value,
        matched=play.score.matched,
        ratio=ratio(play.score.matched, own.optimum.value),
        margin=play.score.margin / (own.optimum.value or 1),
        draws=play.attack.draws,
        findings=tuple(findings),
        events=tuple(events),
        optimum_edges=tuple(worst_edges(own, MOST_EDGES if is_small else EDGES_OF_A_LARGE_PLAY, with_takers=is_small)),
        groups=tuple(groups),
        baseline_ratio=ratio(baseline_matched, own.optimum.value),
        first_difference=difference,
        file=file,
        notes=notes,
        baseline=baseline.name,
        has_weights=instance.weights is not None,
        integral=integral,
        requests=play.timeline if instance.requests or sought else "",
        aim=sought,
        cost=play.attack.cost,
        verdict=f"{player.name} {sought.says(play.attack)}." if sought else "",
    )
