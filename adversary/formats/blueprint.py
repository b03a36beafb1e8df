"""The format `adversary-blueprint`."""

from fractions import Fraction

from adversary.formats.documents import Document, Node, new_document
from adversary.formats.work_limits import require_checkable, require_short_fractions
from search_spaces.blueprints.steps import MAX_BATCHES, Blueprint, Step, exact, numbers_of

MAX_FORK_DEPTH = 40
STEP_KEYS = {
    "arrive": ("size", "neighbours"),
    "split": ("into",),
    "depart": ("neighbours",),
    "drop": ("size",),
    "triangle": ("visitors", "batches"),
    "fork": (),
    "keep": ("as",),
}


def parse_blueprint(node: Node) -> Blueprint:
    """Checks the shape only. Whether the steps make sense is for `unfold`, or the checker."""
    node.kind("blueprint")
    node.only("format", "version", "blind", "stock", "steps", "comment")
    blind = node.get("blind")
    batches: list[int] = []
    steps = _steps(node["steps"], 0, batches)
    if sum(batches) > MAX_BATCHES:
        raise node.fault(f"{sum(batches):,} batches are more than the limit of {MAX_BATCHES:,}.")
    blueprint = Blueprint(steps, parse_sizes(node.get("stock")), bool(blind and blind.expect(bool, "true or false")))
    with node.blamed():
        require_checkable(blueprint)
        require_short_fractions(numbers_of(blueprint))
    return blueprint


def parse_sizes(node: Node | None) -> dict[str, Fraction]:
    return {name: size.exact() for name, size in node.items()} if node else {}


def _steps(node: Node, depth: int, batches: list[int]) -> list[Step]:
    if depth > MAX_FORK_DEPTH:
        raise Node(None, node.file).fault(f"forks are nested more than {MAX_FORK_DEPTH} deep.")
    return [_step(step, depth, batches) for step in node.elements()]


def _step(node: Node, depth: int, batches: list[int]) -> Step:
    kind = next((key for key in node.expect(dict, "a step") if key in STEP_KEYS), None)
    if kind is None:
        raise node.fault(f"a step needs one of the keys {', '.join(STEP_KEYS)}.")
    node.only(kind, *STEP_KEYS[kind], "comment")
    if kind == "fork":
        ways = node["fork"].elements()
        return {"fork": [{"share": w["share"].exact(), "steps": _steps(w["steps"], depth + 1, batches)} for w in ways]}
    step: Step = {kind: node[kind].text()}
    for key in STEP_KEYS[kind]:
        if key in ("size", "visitors"):
            step[key] = node[key].exact()
        elif key == "into":
            step[key] = parse_sizes(node[key])
        elif key == "batches":
            step[key] = node[key].integer(1)
            batches.append(step[key])
        elif key == "as":
            step[key] = node[key].text()
        elif neighbours := node.get(key):
            step[key] = [name.text() for name in neighbours.elements()]
    return step


def blueprint_document(blueprint: Blueprint) -> Document:
    stock = {name: exact(size) for name, size in blueprint.stock.items()}
    return new_document("blueprint", blind=blueprint.blind or None, stock=stock or None, steps=blueprint.steps)
