"""Read and write the format `adversary-bound`."""

from fractions import Fraction
from itertools import chain

from adversary.formats.blueprint import Sizes, blueprint_document, parse_blueprint
from adversary.formats.documents import Document, Node, new_document
from adversary.formats.instance import instance_document, parse_instance
from adversary.formats.scope import parse_scope, scope_document
from adversary.formats.work_limits import require_short_fractions, require_small_set
from adversary.proofs.bound import Certificate
from adversary.proofs.instance_set import SetCertificate, SetMember
from search_spaces.blueprints.steps import Blueprint

AnyCertificate = Certificate | SetCertificate
ByPlace = dict[str, list[Fraction]]


def parse_bound(node: Node) -> AnyCertificate:
    node.kind("bound")
    return parse_set(node) if node.get("members") else _parse_for_a_blueprint(node)


def parse_set(node: Node) -> SetCertificate:
    listed, members, size = node["members"].expect(list, "a list"), [], 0
    with node.blamed():
        require_small_set(len(listed), 0)
    for own in node["members"].elements():
        members.append(member := _parse_member(own))
        size += member.instance.vertex_count + member.instance.edge_count
        with node.blamed():
            require_small_set(len(listed), size)
    if not members:
        raise node["members"].fault("a set needs at least one instance.")
    with node.blamed():
        amounts = (amount for member in members for _, _, amount in member.matching)
        require_short_fractions(chain(amounts, (1 / member.optimum for member in members if member.optimum)))
    return SetCertificate(members, node["bound"].exact(), parse_scope(node.get("rules")))


def _parse_member(node: Node) -> SetMember:
    matching = []
    for row in node["matching"].elements():
        if len(parts := list(row.elements())) != 3:
            raise row.fault("expected the numbers of two vertices, and an amount.")
        matching.append((parts[0].integer(), parts[1].integer(), parts[2].exact()))
    instance, prices = parse_instance(node["instance"]), node.read("prices", list[int])
    return SetMember(instance, node["share"].integer(), prices, matching, node["optimum"].exact())


def _parse_for_a_blueprint(node: Node) -> Certificate:
    blueprint = parse_blueprint(node["blueprint"])
    certificate = Certificate(
        steps=blueprint.steps,
        stock=node["blueprint"].read("stock", Sizes, {}),
        blind=blueprint.blind,
        stock_prices=node.read("stock_prices", Sizes, {}),
        prices=node.read("prices", ByPlace),
        matching=node.read("matching", dict[str, ByPlace]),
        matched=node["matched"].exact(),
        optimum=node["optimum"].exact(),
        bound=node["bound"].exact(),
        scope=parse_scope(node.get("rules")),
    )
    listed = [*certificate.prices.values(), *(each for path in certificate.matching.values() for each in path.values())]
    with node.blamed():
        require_short_fractions(chain(certificate.stock_prices.values(), *listed))
    return certificate


def bound_document(certificate: AnyCertificate) -> Document:
    rules = scope_document(certificate.scope)
    if isinstance(certificate, SetCertificate):
        members = list(map(_member_document, certificate.members))
        return new_document("bound", bound=certificate.bound, rules=rules, members=members)
    return new_document(
        "bound",
        bound=certificate.bound,
        rules=rules,
        matched=certificate.matched,
        optimum=certificate.optimum,
        blueprint=blueprint_document(
            Blueprint(list(map(dict, certificate.steps)), certificate.stock, certificate.blind)
        ),
        stock_prices=certificate.stock_prices,
        matching=certificate.matching,
        prices=certificate.prices,
    )


def _member_document(member: SetMember) -> Document:
    return {
        "share": member.share,
        "prices": member.prices,
        "optimum": member.optimum,
        "matching": member.matching,
        "instance": instance_document(member.instance),
    }
