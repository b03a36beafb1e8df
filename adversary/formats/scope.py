"""The scope of a bound as rules of the game, and as the key "rules" of a bound file."""

import math
from dataclasses import replace

from adversary.formats.attack import parse_rules
from adversary.formats.documents import Document, Node
from adversary.proofs.scope import Scope
from search_spaces.rules.rules import ANY_WEIGHT, Rules


def scope_of(rules: Rules) -> Scope:
    """What a bound needs in order to hold under these rules, a user's predicates apart.

    A least overlap asks for nothing, since the times of any instance can be stretched.
    """
    return Scope(
        kinds=rules.kinds,
        max_degree=rules.max_degree or math.inf,
        max_weight=rules.max_weight or 1,
        integral=rules.integral,
        tells_time=rules.tells_time,
    )


def rules_of(scope: Scope) -> Rules:
    """The narrowest under which a bound with this scope holds."""
    return replace(
        Rules.parse(scope.kinds, sees_deadlines=scope.tells_time),
        max_degree=int(scope.max_degree) if scope.max_degree < 10**9 else None,  # no restriction can name more
        max_weight=scope.max_weight if scope.max_weight > 1 else None,
        integral=scope.integral,
    )


def parse_scope(node: Node | None) -> Scope:
    if not node:
        return Scope()
    node.only("restrict", "max_weight", "optimum", "sees_deadlines")
    seeing = node.get("sees_deadlines")
    return scope_of(replace(parse_rules(node), sees_deadlines=bool(seeing and seeing.expect(bool, "true or false"))))


def scope_document(scope: Scope) -> Document | None:
    rules = rules_of(scope)
    stated = {
        "restrict": list(rules.restrictions),
        "max_weight": "any" if rules.max_weight == ANY_WEIGHT else rules.max_weight,
        "optimum": rules.integral and "integral",
        "sees_deadlines": rules.sees_deadlines,
    }
    return {key: value for key, value in stated.items() if value} or None
