"""The protocol: a class like any user's, which passes each event on as JSON and makes the matches of the answer."""

import json
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from adversary.formats.documents import Node, parse_as
from adversary.loading.programs.process import ProtocolError
from algorithms.basics.errors import InputError
from algorithms.model.algorithm import Seed
from algorithms.model.instance import Instance
from algorithms.user.market import Market
from algorithms.user.randomness import integer_seed
from algorithms.user.referee import UserAlgorithm

Event = dict[str, Any]


@dataclass(frozen=True)
class Declared:
    """A program's answer to `start`."""

    tick: float = 0.0
    sees_deadlines: bool = False
    randomized: bool = False

    @classmethod
    def of(cls, answer: Any) -> "Declared":
        try:
            declared = parse_as(cls, Node(answer, "its answer to start"), only=True)
        except InputError as error:
            raise ProtocolError(f"broke the protocol in {error}".rstrip(".")) from None
        if declared.tick and not 1e-100 < declared.tick < 1e100:
            raise ProtocolError(f"declared a tick of {declared.tick:g}, which is not a positive time")
        return declared


def start_event(seed: Seed) -> Event:
    return {"event": "start", "protocol": 1, "seed": integer_seed(seed)}


class Relay:
    """One play of a program. `ask` sends an event and returns the answer."""

    def __init__(self, ask: Callable[[Event], Any], declared: Declared) -> None:
        self._ask, self._declared, self._has_started, self.randomized = ask, declared, False, declared.randomized

    def on_arrival(self, market: Market, u: int) -> None:
        near = market.neighbours(u)
        weights = market.weights(u, near).tolist() if near else []
        event = {"event": "arrival", "id": u, "neighbours": list(zip(near, weights, strict=True))}
        if market._requests:
            event["request"] = market.request(u)._asdict()
        if self._declared.sees_deadlines:
            event["deadline"] = market.deadline(u)
        self._exchange(market, event)

    def on_deadline(self, market: Market, u: int) -> None:
        self._exchange(market, {"event": "deadline", "id": u})

    def on_tick(self, market: Market) -> None:
        self._exchange(market, {"event": "tick"})

    def _exchange(self, market: Market, event: Event) -> None:
        if market._requests or self._declared.tick or self._declared.sees_deadlines:
            event["now"] = market.now
        try:
            if not self._has_started and Declared.of(self._ask(start_event(market._seed))) != self._declared:
                raise ProtocolError("answered start in another way than the first time")
            self._has_started = True
            for match in _matches(self._ask(event)):
                market.match(match[0], match[1], match[2] if match[2:] else 1.0)
        except ProtocolError as error:
            market._refuse((" ".join(str(error).split()[:3]), str(error)))


def _matches(answer: Any) -> list[list[Any]]:
    """Return the matches in a program's answer. Only their form is checked here, since the market checks the rest."""
    if isinstance(answer, dict) and answer.keys() <= {"matches"}:
        matches = answer.get("matches") or []
        if type(matches) is list and all(type(each) is list and len(each) in (2, 3) for each in matches):
            return matches
    forms = '{} or {"matches": [[u, v], [u, v, amount]]}'
    raise ProtocolError(f"answered in another form than {forms}: {json.dumps(answer)[:80]}")


def events_text(declared: Declared, instance: Instance, seed: Seed) -> str:
    """Return the lines that a program reads in this play. They do not depend on its answers, so it is not run."""
    lines = []

    def record(event: Event) -> Event:
        lines.append(f"{json.dumps(event)}\n")
        return vars(declared) if event["event"] == "start" else {}

    recorder = UserAlgorithm(lambda: Relay(record, declared), "recorder")
    recorder.tick, recorder.sees_deadlines = declared.tick or None, declared.sees_deadlines
    recorder.play(instance, seed=seed)
    return "".join(lines)
