"""The format `adversary-attack`."""

from dataclasses import dataclass, field, replace

from adversary.formats.documents import Document, Node, new_document
from adversary.formats.instance import parse_instance, shortest_document
from adversary.formats.pricing import parse_pricing, pricing_document
from algorithms.builtin.registry import table_kind_of
from algorithms.model.instance import Instance
from algorithms.model.scoring import MOST_DRAWS
from algorithms.prices.pricing import Pricing
from search_spaces.parameters import Values
from search_spaces.rules.rules import ANY_WEIGHT, USUAL_RULES, Rules, is_integral, is_users_own


@dataclass(frozen=True, eq=False)
class Attack:
    """An instance on which one algorithm does badly: its competitive ratio is at most `ratio`.

    The instance is a built-in `family` with its `settings`, unless it is given as `instance`. A randomized
    algorithm's ratio is a mean over `draws` plays from `seed`, give or take `margin`. It was played under
    the `rules`. A file never runs code, so of a user's predicates it has only the names, in `unchecked`.
    """

    algorithm: str
    pricing: Pricing | None
    ratio: float
    family: str
    settings: Values = field(default_factory=dict)
    instance: Instance | None = None
    seed: int = 0
    draws: int = 1
    margin: float = 0.0
    rules: Rules = USUAL_RULES
    unchecked: tuple[str, ...] = ()


def parse_attack(node: Node) -> Attack:
    node.kind("attack")
    algorithm, pricing = node["algorithm"].text(), None
    if kind := table_kind_of(algorithm):
        pricing = parse_pricing(node["pricing"])
        with node["pricing"].blamed():
            pricing = pricing.for_algorithm(kind.name)
    instance, chance = node.get("instance"), node.get("chance")
    if chance and chance["draws"].integer(1) > MOST_DRAWS:
        raise chance["draws"].fault(f"the limit is {MOST_DRAWS:,} draws.")
    if chance and chance["margin"].number() < 0:
        raise chance["margin"].fault("a margin cannot be negative.")
    return Attack(
        algorithm=algorithm,
        pricing=pricing,
        ratio=node["ratio"].number(),
        family=node["family"].text(),
        settings=node["settings"].expect(dict, "an object"),
        instance=parse_instance(instance) if instance else None,
        seed=chance["seed"].integer(0) if chance else 0,
        draws=chance["draws"].integer(1) if chance else 1,
        margin=chance["margin"].number() if chance else 0.0,
        rules=parse_rules(node),
        unchecked=tuple(filter(is_users_own, _restrictions(node))),
    )


def _restrictions(node: Node) -> list[str]:
    return [name.text() for name in node["restrict"].elements()] if node.get("restrict") else []


def parse_rules(node: Node) -> Rules:
    """Those that an attack states, but for a user's predicates."""
    names = [name for name in _restrictions(node) if not is_users_own(name)]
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


def attack_document(attack: Attack) -> Document:
    rules, has_weights = attack.rules, attack.instance is not None and attack.instance.weights is not None
    return new_document(
        "attack",
        version=2 if rules.scoring or rules.min_overlap or has_weights else 1,
        algorithm=attack.algorithm,
        ratio=attack.ratio,
        chance={"seed": attack.seed, "draws": attack.draws, "margin": attack.margin} if attack.draws > 1 else None,
        restrict=list(rules.restrictions),
        max_weight="any" if rules.max_weight == ANY_WEIGHT else rules.max_weight,
        optimum="integral" if rules.integral else None,
        family=attack.family,
        settings=attack.settings,
        instance=attack.instance and shortest_document(attack.instance),
        pricing=attack.pricing and pricing_document(attack.pricing, named=True),
    )
