"""Check a bound on every algorithm from a set of instances that start with the same events, in exact fractions.

docs/explanation/bounds.md proves that these checks are sufficient. A *moment* is a sequence of first events that some
of the instances have in common. The amount that an algorithm matches on an edge is *settled*, or final, at the earlier
deadline of the edge's two vertices. That amount is the same in all the instances that reach that moment.
"""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction

from adversary.proofs.bound import require
from adversary.proofs.replay import timeline
from adversary.proofs.restrictions import first_in_first_out, highest_degree, is_one_sided
from adversary.proofs.scope import has_two_sides, require_scope
from algorithms.basics.scope import Scope
from algorithms.model.instance import Instance


@dataclass(frozen=True)
class SetMember:
    """One instance of a set, with its `share` in the proof and a price for each vertex.

    The total weight of its `matching` is at least `optimum`.
    """

    instance: Instance
    share: int
    prices: Sequence[int]
    #: Rows of two vertices and an amount.
    matching: Sequence[tuple[int, int, Fraction]]
    optimum: Fraction


@dataclass(frozen=True)
class SetCertificate:
    """The evidence that every algorithm has a ratio of at most `bound` on at least one of the `members`.

    All the members meet the rules in `scope`.
    """

    members: Sequence[SetMember]
    bound: Fraction
    scope: Scope = field(default_factory=Scope)

    @property
    def shares(self) -> tuple[float, ...]:
        """Return the members' shares for display, scaled so that they add up to 1."""
        total = sum(member.share for member in self.members)
        return tuple(member.share / total for member in self.members)


def check_set(claim: SetCertificate) -> Scope:
    """Raise CheckFailed unless the certificate proves its bound under the rules that it states.

    Return all the rules that its instances meet.
    """
    moments: dict[tuple[int, Hashable], int] = {}
    times: dict[int, set[tuple[float, float]]] = defaultdict(set)
    # Both maps have a key for each settled edge: the moment, and the rank of the neighbour. `surplus` is the sum of the
    # edge's prices minus the sum that they must cover. `named` describes the edge in each member that has it.
    surplus, named = defaultdict[tuple[int, int], Fraction](Fraction), defaultdict(list)
    for number, member in enumerate(claim.members, 1):
        instance, weights, moment = member.instance, _exact_weights(member.instance), 0
        _check_member(member, weights, f"instance {number}")
        for u, event, settled in _events(instance, weights):
            moment = moments.setdefault((moment, event), len(moments) + 1)
            times[moment].add((instance.arrival[u], instance.deadline[u]))
            for rank, v in settled:
                worth = weights[u][v] * member.share / member.optimum
                surplus[moment, rank] += member.prices[u] + member.prices[v] - worth
                named[moment, rank].append(f'"{instance.name(u)}"–"{instance.name(v)}" of instance {number}')
    for edge, amount in surplus.items():
        require(amount >= 0, f"the prices do not cover the edge {', which is '.join(named[edge])}.")
    prices, shares = sum(sum(member.prices) for member in claim.members), sum(member.share for member in claim.members)
    require(shares > 0, "no instance has a share.")
    require(Fraction(prices, shares) <= claim.bound, "the prices add up to more than the bound claimed.")
    scope = _scope(claim.members, times_agree=all(len(windows) == 1 for windows in times.values()))
    require_scope(scope, claim.scope)
    return scope


def _exact_weights(instance: Instance) -> list[dict[int, Fraction]]:
    """Return, for each vertex, a map from its neighbours to the weights of their edges, as exact fractions.

    Each weight is taken to be exactly the decimal number that a file would contain for it.
    """
    weights, edges = [dict[int, Fraction]() for _ in range(instance.vertex_count)], instance.edges()
    for (u, v), weight in zip(edges.tolist(), instance.weights_of(*edges.T).tolist(), strict=True):
        weights[u][v] = weights[v][u] = Fraction(repr(weight))
    return weights


def _check_member(member: SetMember, weights: list[dict[int, Fraction]], name: str) -> None:
    require(len(member.prices) == len(weights), f"{name} needs one price for each vertex.")
    require(min([member.share, *member.prices]) >= 0, f"{name} has a negative share or price.")
    load, worth = defaultdict[int, Fraction](Fraction), Fraction(0)
    for u, v, amount in member.matching:
        require(0 <= u < len(weights) and v in weights[u], f"{name}: the matching uses a pair that is no edge.")
        require(amount >= 0, f"{name}: the matching has a negative amount.")
        load[u] += amount
        load[v] += amount
        worth += amount * weights[u][v]
    require(max(load.values(), default=0) <= 1, f"{name}: the matching overfills a vertex.")
    require(0 < member.optimum <= worth, f"{name}: its optimum must be above 0, and at most its matching's worth.")


def _events(
    instance: Instance, weights: list[dict[int, Fraction]]
) -> Iterator[tuple[int, Hashable, list[tuple[int, int]]]]:
    """Yield each event's vertex, everything that the event reveals to an algorithm, and the edges that it settles.

    An algorithm knows a vertex only by its rank in the order of arrival. So each settled edge is given as a pair of the
    neighbour's rank and the neighbour.
    """
    ranks, arrived = dict[int, int](), 0
    for event in timeline(instance).tolist():
        u = event % instance.vertex_count
        present = [(ranks[v], v) for v in weights[u] if v in ranks]
        if u in ranks:
            yield u, ranks.pop(u), present
        else:
            ranks[u], arrived = arrived, arrived + 1
            yield u, frozenset((rank, weights[u][v]) for rank, v in present), []


def _scope(members: Sequence[SetMember], times_agree: bool) -> Scope:
    instances = [member.instance for member in members]
    tests = {
        "bipartite": lambda instance: has_two_sides((u, v, True) for u, v in instance.edges().tolist()),
        "one-sided": is_one_sided,
        "equal-waits": first_in_first_out,
    }
    weights = [weight for each in instances for weight in each.weights_of(*each.edges().T).tolist()]
    return Scope(
        kinds=tuple(kind for kind, holds in tests.items() if all(map(holds, instances))),
        max_degree=int(max(map(highest_degree, instances))),
        max_weight=max(weights) if min(weights) >= 1 else math.inf,
        integral=all(amount % 1 == 0 for member in members for _, _, amount in member.matching),
        tells_time=times_agree,
    )
