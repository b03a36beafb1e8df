"""The scope of a bound as rules of the game, and as the key "rules" of a bound file."""

import math
from dataclasses import replace

from adversary.formats.attack import parse_rules, rules_document
from adversary.formats.documents import Document, Node
from algorithms.basics.scope import Scope
from search_spaces.rules.rules import Rules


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
    return scope_of(replace(parse_rules(node), sees_deadlines=node.read("sees_deadlines", bool, False)))


def scope_document(scope: Scope) -> Document | None:
    stated = rules_document(rules_of(scope)) | {"sees_deadlines": scope.tells_time}
    return {key: value for key, value in stated.items() if value} or None
