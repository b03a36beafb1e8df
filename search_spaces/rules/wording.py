"""Describe rules in words.

The functions take the rules' names, as in `Rules.contest`, since a store holds only those.
"""

from collections.abc import Sequence

from search_spaces.rules.rules import (
    AGAINST,
    ANY_WEIGHT,
    BIPARTITE,
    EQUAL_WAITS,
    INTEGRAL,
    MAX_DEGREE,
    MAX_WEIGHT,
    MAXIMIZE,
    MIN_OVERLAP,
    ONE_SIDED,
    SCENARIO,
    WAIT,
    Rules,
)

PLAIN_WORDS = {
    BIPARTITE: "two sides",
    ONE_SIDED: "one side waits throughout",
    EQUAL_WAITS: "all wait equally long",
    MAX_DEGREE: "at most {} neighbours each",
    MIN_OVERLAP: "neighbours overlap for at least {}",
    WAIT: "all wait {}",
    MAXIMIZE: "the highest {}",
    AGAINST: "relative to {}",
    SCENARIO: "the scenario {}",
    MAX_WEIGHT: "weights from 1 to {}",
    f"{MAX_WEIGHT}={ANY_WEIGHT}": "any weights",
    INTEGRAL: "against the integral optimum",
}


def in_plain_words(names: Sequence[str]) -> str:
    """Return the rules in words that need no knowledge of their names.

    >>> in_plain_words(["equal-waits", "max-weight=10"]), in_plain_words([])
    ('all wait equally long, weights from 1 to 10', 'any instance, without weights')
    """
    return ", ".join(map(_plain, _shown_names(names))) or "any instance, without weights"


def _shown_names(names: Sequence[str]) -> list[str]:
    """Return the names that are worth showing.

    A scenario sets the weights, so with one the range of weights is omitted.
    """
    has_scenario = any(name.startswith(f"{SCENARIO}=") for name in names)
    return [name for name in names if not (has_scenario and name.startswith(f"{MAX_WEIGHT}="))]


def _plain(name: str) -> str:
    kind, _, number = name.partition("=")
    return PLAIN_WORDS.get(name) or (PLAIN_WORDS[kind].format(number) if kind in PLAIN_WORDS else name)


def as_a_phrase(names: Sequence[str]) -> str:
    """Return the rules as the end of a sentence, with restrictions by their names. It is empty for the paper's game.

    >>> as_a_phrase(["equal-waits", "max-weight=10", "optimum=integral"])
    'with weights from 1 to 10, against the integral optimum, restricted to equal-waits'
    """
    settings = [name for name in _shown_names(names) if name.startswith((f"{MAX_WEIGHT}=", f"{SCENARIO}="))]
    aim = [name for name in names if name.startswith((f"{MAXIMIZE}=", f"{AGAINST}="))]
    parts = [
        *map(_plain, aim),
        *(f"with {_plain(name)}" for name in settings),
        *[_plain(INTEGRAL)] * (INTEGRAL in names),
    ]
    restrictions = [name for name in _shown_names(names) if name not in (INTEGRAL, *settings, *aim)]
    return ", ".join(parts + [f"restricted to {', '.join(restrictions)}"] * bool(restrictions))


def phrase_for(rules: Rules) -> str:
    scenario = [f"{SCENARIO}={rules.scenario.name}"] if rules.scenario else []
    return as_a_phrase([*rules.restrictions, *scenario, *rules.scoring])
