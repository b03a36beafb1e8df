"""The format `adversary-bound`."""

from fractions import Fraction
from itertools import chain

from adversary.formats.blueprint import blueprint_document, parse_blueprint, parse_sizes
from adversary.formats.documents import Document, Node, new_document
from adversary.formats.work_limits import require_short_fractions
from adversary.proofs.bound import Certificate
from search_spaces.blueprints.steps import Blueprint


def parse_bound(node: Node) -> Certificate:
    def lists(parent: Node) -> dict[str, list[Fraction]]:
        return {place: [number.exact() for number in listed.elements()] for place, listed in parent.items()}

    node.kind("bound")
    blueprint = parse_blueprint(node["blueprint"])
    certificate = Certificate(
        steps=blueprint.steps,
        stock=parse_sizes(node["blueprint"].get("stock")),
        blind=blueprint.blind,
        stock_prices=parse_sizes(node.get("stock_prices")),
        prices=lists(node["prices"]),
        matching={path: lists(amounts) for path, amounts in node["matching"].items()},
        matched=node["matched"].exact(),
        optimum=node["optimum"].exact(),
        bound=node["bound"].exact(),
    )
    listed = [*certificate.prices.values(), *(each for path in certificate.matching.values() for each in path.values())]
    with node.blamed():
        require_short_fractions(chain(certificate.stock_prices.values(), *listed))
    return certificate


def bound_document(certificate: Certificate) -> Document:
    return new_document(
        "bound",
        bound=certificate.bound,
        matched=certificate.matched,
        optimum=certificate.optimum,
        blueprint=blueprint_document(
            Blueprint(list(map(dict, certificate.steps)), certificate.stock, certificate.blind)
        ),
        stock_prices=certificate.stock_prices,
        matching=certificate.matching,
        prices=certificate.prices,
    )
