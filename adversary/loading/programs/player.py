"""Play a program with the same referee as a Python class, and write the events that reproduce a play."""

import re
import shlex
from functools import cached_property
from pathlib import Path

from adversary.common.files import write_atomically
from adversary.common.outputs import require_writable
from adversary.common.text import shown_path
from adversary.loading.programs.program import Program
from adversary.loading.programs.protocol import Declared, events_text
from adversary.loading.user_code import UserCodePlayer
from algorithms.model.algorithm import Algorithm, Seed
from algorithms.model.instance import Instance
from algorithms.user.referee import Referee

MOST_CONSTANTS = 200
REPLAY_ADVICE = "To replay it by yourself:"


class ProgramPlayer(UserCodePlayer):
    policy: Program

    @cached_property
    def declared(self) -> Declared:
        return self.policy.declared()

    @cached_property
    def tick(self) -> float | None:  # type: ignore[override]
        return self.declared.tick or None

    @cached_property
    def sees_deadlines(self) -> bool:  # type: ignore[override]
        return self.declared.sees_deadlines

    def warm_up(self) -> None:
        self.policy.require_here()
        self.policy.declared()
        super().warm_up()

    def constants(self) -> list[float]:
        numbers = dict.fromkeys(map(float, re.findall(r"(?<![\w.])\d+(?:\.\d+)?", self.policy.source)))
        return sorted([each for each in numbers if 0 < each < 1e9][:MOST_CONSTANTS])

    def _fair_play(self, instance: Instance, seed: Seed, flows: int) -> Referee:
        play = super()._fair_play(instance, seed, flows)
        self.has_asked_for_weights = False  # a program is always sent the weights
        return play

    def _play(self, instance: Instance, seed: Seed, flows: int, may_compile: bool) -> Referee:
        if (play := super()._play(instance, seed, flows, may_compile)).fault:
            play.fault = play.fault[0], play.fault[1] + self.policy.stop()
        return play


def write_events(beside: Path, algorithm: Algorithm | None, instance: Instance, seed: Seed) -> tuple[str, ...]:
    """Write what each program reads in this play, beside the instance's file. Return a note on how to use each file."""
    notes = []
    for side, suffix in zip(algorithm.sides if algorithm else (), ("events", "against.events"), strict=False):
        if isinstance(side, ProgramPlayer):
            require_writable(path := beside.with_name(f"{beside.name.removesuffix('.json')}.{suffix}.jsonl"))
            write_atomically(path, events_text(side.declared, instance, seed))
            notes.append(f"{REPLAY_ADVICE} {shlex.join(side.policy.command)} < {shown_path(path)}")
    return tuple(notes)
