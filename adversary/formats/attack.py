"""Read and write the format `adversary-attack`."""

from dataclasses import dataclass, field

from adversary.formats.documents import Document, Node, new_document
from adversary.formats.instance import parse_instance, shortest_document
from adversary.formats.pricing import parse_pricing, pricing_document
from adversary.formats.scope import parse_rules, rules_document
from algorithms.builtin.registry import table_kind_of
from algorithms.model.instance import Instance
from algorithms.model.scoring import MOST_DRAWS
from algorithms.prices.pricing import Pricing
from search_spaces.parameters import Values
from search_spaces.rules.rules import USUAL_RULES, Rules, is_users_own


@dataclass(frozen=True, eq=False)
class Attack:
    """An instance on which one algorithm does badly, which shows that its competitive ratio is at most `ratio`.

    The instance is either given as `instance`, or built by a built-in `family` from its `settings`. It was played under
    the `rules`. For a randomized algorithm, the ratio is the mean of `draws` plays from `seed`, and `margin` is its
    margin of error. Reading a file never runs code, so an attack stores only the names of a user's own restrictions (in
    `unchecked`) and of its `scenario`.

    If the attack was played `against` another algorithm, `ratio` is relative to what that algorithm matches. If
    `maximize` names a cost, then `cost` is the value of that cost, minus the other algorithm's cost if there is one. In
    that case `margin` refers to the cost, and `ratio` is relative to the optimum.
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
    scenario: str | None = None
    maximize: str | None = None
    against: str | None = None
    cost: float | None = None

    @property
    def value(self) -> float:
        """Return what a search minimizes: the ratio, or else the negated cost."""
        return self.ratio if self.cost is None else -self.cost


def parse_attack(node: Node) -> Attack:
    node.kind("attack")
    algorithm, pricing = node["algorithm"].text(), None
    if kind := table_kind_of(algorithm):
        pricing = parse_pricing(node["pricing"])
        with node["pricing"].blamed():
            pricing = pricing.for_algorithm(kind.name)
    instance, chance = node.get("instance"), node.get("chance")
    return Attack(
        algorithm=algorithm,
        pricing=pricing,
        ratio=node["ratio"].number(),
        family=node["family"].text(),
        settings=node["settings"].expect(dict, "an object"),
        instance=parse_instance(instance) if instance else None,
        rules=parse_rules(node),
        unchecked=tuple(filter(is_users_own, node.read("restrict", list[str], []))),
        scenario=node.read("scenario", str, None),
        maximize=(maximize := node.read("maximize", str, None)),
        against=node.read("against", str, None),
        cost=node["cost"].number() if maximize else None,
        **_parse_draws(chance) if chance else {},
    )


def _parse_draws(node: Node) -> Document:
    if (draws := node["draws"].integer(1)) > MOST_DRAWS:
        raise node["draws"].fault(f"the limit is {MOST_DRAWS:,} draws.")
    if (margin := node["margin"].number()) < 0:
        raise node["margin"].fault("a margin cannot be negative.")
    return {"seed": node["seed"].integer(0), "draws": draws, "margin": margin}


def attack_document(attack: Attack) -> Document:
    return new_document(
        "attack",
        # An earlier release would misread `maximize` and `against`, so they need version 3.
        version=3 if attack.maximize or attack.against else 2,
        algorithm=attack.algorithm,
        against=attack.against,
        ratio=attack.ratio,
        maximize=attack.maximize,
        cost=attack.cost,
        chance={"seed": attack.seed, "draws": attack.draws, "margin": attack.margin} if attack.draws > 1 else None,
        **rules_document(attack.rules),
        scenario=attack.rules.scenario.name if attack.rules.scenario else attack.scenario,
        family=attack.family,
        settings=attack.settings,
        instance=attack.instance and shortest_document(attack.instance),
        pricing=attack.pricing and pricing_document(attack.pricing, named=True),
    )
