"""The format `adversary-attack`."""

from dataclasses import dataclass, field

from adversary.formats.documents import Document, Node, new_document
from adversary.formats.instance import parse_instance, shortest_document
from adversary.formats.pricing import parse_pricing, pricing_document
from algorithms.builtin.registry import table_kind_of
from algorithms.model.instance import Instance
from algorithms.model.scoring import MOST_DRAWS
from algorithms.prices.pricing import Pricing
from search_spaces.parameters import Values
from search_spaces.rules.rules import USUAL_RULES, Rules, is_users_own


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
    restrict = node.get("restrict") or Node([], node.file)
    names = [name.text() for name in restrict.elements()]
    with restrict.blamed():
        rules = Rules.parse(name for name in names if not is_users_own(name))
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
        rules=rules,
        unchecked=tuple(filter(is_users_own, names)),
    )


def attack_document(attack: Attack) -> Document:
    return new_document(
        "attack",
        algorithm=attack.algorithm,
        ratio=attack.ratio,
        chance={"seed": attack.seed, "draws": attack.draws, "margin": attack.margin} if attack.draws > 1 else None,
        restrict=list(attack.rules.restrictions),
        family=attack.family,
        settings=attack.settings,
        instance=attack.instance and shortest_document(attack.instance),
        pricing=attack.pricing and pricing_document(attack.pricing, named=True),
    )
