"""One algorithm's play of one instance, as a command reports it."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from adversary.attacks.candidate import Candidate
from adversary.attacks.timeline import played_text
from adversary.formats.attack import Attack
from algorithms.model.algorithm import Algorithm
from algorithms.model.scoring import Score


@dataclass(frozen=True, eq=False)
class Play:
    player: Algorithm
    candidate: Candidate
    attack: Attack
    score: Score
    #: What the caller worked out right after the play, in the same process.
    extra: Any = None

    @property
    def timeline(self) -> str:
        """Return the timeline as text. For a repeating pattern it shows a single period."""
        if pattern := self.candidate.pattern:
            return pattern.text(pattern.settled(self.score.levels))
        return played_text(self.candidate, self.player, self.score)

    def save_plot(self, path: Path) -> None:
        from adversary.drawing import plots
        from adversary.drawing.period_plot import period_picture

        levels, name = self.score.levels, self.player.name
        if pattern := self.candidate.pattern:
            plots.save(period_picture(pattern.drawn_stays(), pattern.edges, pattern.settled(levels), name), path)
        else:
            plots.save(plots.instance_picture(self.candidate.instance, levels, name), path)
