"""Read and write the rules that a file states, and convert between rules and the `Scope` for which a proof holds."""

import math
from dataclasses import replace

from adversary.formats.documents import Document, Node
from algorithms.basics.scope import Scope
from search_spaces.rules.rules import ANY_WEIGHT, Rules, is_integral, is_users_own


def parse_rules(node: Node) -> Rules:
    """Return the rules that an attack, a bound or a pricing states, without a user's predicates."""
    names = [name for name in node.read("restrict", list[str], []) if not is_users_own(name)]
    with (node.get("restrict") or node).blamed():
        rules = Rules.parse(names)
    if (most := node.get("max_weight")) and most.value == "any":
        rules = replace(rules, max_weight=ANY_WEIGHT)
    elif most:
        if most.number() < 1:
            raise most.fault('expected a number of at least 1, or "any".')
        rules = replace(rules, max_weight=most.number())
    if kind := node.get("optimum"):
        with kind.blamed():
            rules = replace(rules, integral=is_integral(kind.value))
    return rules


def rules_document(rules: Rules) -> Document:
    """Return the keys that `parse_rules` reads."""
    return {
        "restrict": list(rules.restrictions),
        "max_weight": "any" if rules.max_weight == ANY_WEIGHT else rules.max_weight,
        "optimum": "integral" if rules.integral else None,
    }


def scope_of(rules: Rules) -> Scope:
    """Return the scope that describes the instances that these rules allow, ignoring a user's own restrictions.

    A bound holds under the rules if its instances lie within this scope. `min-overlap` adds no requirement, because the
    times of any instance can be stretched to meet it.
    """
    return Scope(
        kinds=rules.kinds,
        max_degree=rules.max_degree or math.inf,
        max_weight=rules.max_weight or 1,
        integral=rules.integral,
        tells_time=rules.tells_time,
    )


def rules_of(scope: Scope) -> Rules:
    """Return the strictest rules under which a bound with this scope holds."""
    return replace(
        Rules.parse(scope.kinds, sees_deadlines=scope.tells_time),
        # A restriction cannot specify a higher degree than this.
        max_degree=int(scope.max_degree) if scope.max_degree < 10**9 else None,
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
