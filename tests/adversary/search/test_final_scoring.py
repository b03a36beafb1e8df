"""The choice at the end of a search, which plays nothing."""

import pytest

from adversary.search.final_scoring import Verdict, choose, smallest_shown
from adversary.trials.objective import Claim


def claim(ratio, vertices=100, margin=0.0, timeline=""):
    return Claim(ratio, {"chance": {"margin": margin}} if margin else {}, vertices, timeline=timeline)


WINNER = claim(0.6)


@pytest.mark.parametrize(
    ("rival", "holds_its_scale", "has_general_family", "becomes"),
    [
        (claim(0.59), False, False, "winner"),
        (claim(0.61, vertices=4), False, True, None),
        (claim(0.6, vertices=4), False, False, None),
        (claim(0.6, vertices=4), False, True, "winner"),
        (claim(0.6, vertices=400), False, True, None),
        (claim(0.59), True, False, "worse"),
        (claim(0.59, margin=0.02), True, False, None),
        (claim(0.59), True, True, "winner"),
    ],
)
def test_what_a_rival_becomes(rival, holds_its_scale, has_general_family, becomes):
    verdict = choose(Verdict((WINNER,)), rival, holds_its_scale=holds_its_scale, has_general_family=has_general_family)
    assert verdict.claims == ((rival, WINNER) if becomes == "winner" else (WINNER,))
    assert verdict.worse == (rival if becomes == "worse" else None)


def test_the_small_attack_must_show_the_weakness_and_should_fit_a_terminal():
    harmless, drawn, smaller = claim(0.5, 3, timeline="-"), claim(0.4, 9, timeline="-"), claim(0.3, 7)
    assert smallest_shown(claim(0.1), [harmless, drawn, smaller]) is drawn
    assert smallest_shown(claim(0.1), [harmless]) is None
