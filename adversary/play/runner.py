"""Play one instance for a command: under guard, then logged and drawn."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from adversary.attacks.candidate import Candidate
from adversary.attacks.faults import reporting_faults
from adversary.attacks.timeline import MOST_VERTICES, timeline_text
from adversary.common.time_limit import time_limit
from adversary.formats.attack import Attack, attack_document
from adversary.formats.documents import render
from adversary.formats.instance import has_blocks
from adversary.play.sandbox import Fresh, confirmed, fresh_process
from adversary.tracking.context import Tracking
from adversary.tracking.entries import attack_entry
from adversary.tracking.store import Entry
from algorithms.basics.clock import Deadline
from algorithms.model.algorithm import Algorithm
from algorithms.model.instance import Instance
from algorithms.model.scoring import FEW_EDGES, PROBES, Score, score

LARGEST_LOGGED_INSTANCE = 300_000  # vertices, and edges that are listed one by one


@dataclass(frozen=True, eq=False)
class Play:
    player: Algorithm
    candidate: Candidate
    attack: Attack
    score: Score

    def entry(self, command: str, with_timeline: bool = False) -> Entry:
        instance = self.candidate.instance
        artifacts: dict[str, str | bytes] = {}
        listed = instance.vertex_count + (0 if has_blocks(instance) else instance.edge_count)
        if not self.attack.instance or listed <= LARGEST_LOGGED_INSTANCE:
            artifacts["attack.json"] = render(attack_document(self.attack))
        if with_timeline and instance.vertex_count <= MOST_VERTICES:
            from adversary.drawing import plots

            artifacts["timeline.png"] = plots.png(plots.instance_picture(instance, self.score.levels, self.player.name))
        return attack_entry(command, self.player, self.attack, self.candidate.sizes, artifacts)

    @property
    def timeline(self) -> str:
        """Of a pattern, that of one period."""
        if pattern := self.candidate.pattern:
            return pattern.text(pattern.settled(self.score.levels))
        return timeline_text(self.candidate.instance, self.score.levels, self.candidate.rules.against(self.player))

    def save_plot(self, path: Path) -> None:
        from adversary.drawing import plots
        from adversary.drawing.period_plot import period_picture

        if pattern := self.candidate.pattern:
            plots.save(
                period_picture(
                    pattern.drawn_stays(), pattern.edges, pattern.settled(self.score.levels), self.player.name
                ),
                path,
            )
        else:
            plots.save(plots.instance_picture(self.candidate.instance, self.score.levels, self.player.name), path)


def allowed_seconds(is_built_in: bool, instance: Instance, asked: float | None) -> float | None:
    if is_built_in:
        return None
    return asked or 60 + (instance.vertex_count + instance.edge_count) / 1000


def guarded_play(
    player: Algorithm,
    candidate: Candidate,
    tracking: Tracking,
    *,
    seed: int,
    draws: int | None = None,
    seconds: float | None = None,
    fresh: Fresh | None = None,
) -> Play:
    """A user's algorithm is played again in a fresh process, which may have been started beforehand."""
    tracking.progress.phase(f"Playing {player.name}")
    instance, limit = candidate.instance, allowed_seconds(player.built_in, candidate.instance, seconds)
    _ = candidate.optimum  # found now, so that it does not count against the algorithm's time
    with fresh_process(not (player.built_in or fresh)) as started, guarding(player, tracking, None):
        with time_limit(limit):
            until = Deadline.after(limit / 2 if limit and not draws else None)
            scored = score(player, instance, seed, draws, PROBES if instance.edge_count < FEW_EDGES else 1, until)
        if fresh := fresh or started:
            scored = confirmed(player, candidate, seed, scored, fresh, limit and 2 * limit)
        attack = candidate.attack_on(player, scored, seed=seed)
    return Play(player=player, candidate=candidate, attack=attack, score=scored)


@contextmanager
def guarding(player: Algorithm, tracking: Tracking, seconds: float | None) -> Iterator[None]:
    player.warm_up()
    with reporting_faults(player, tracking.location.evidence_file()), time_limit(seconds):
        yield
