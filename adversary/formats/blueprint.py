"""Read and write the format `adversary-blueprint`."""

from fractions import Fraction

from adversary.formats.documents import Document, Node, Positive, new_document
from adversary.formats.work_limits import require_checkable, require_short_fractions
from algorithms.basics.limits import require_at_most
from search_spaces.blueprints.steps import MAX_BATCHES, Blueprint, Step, all_steps, exact, numbers_of

MAX_FORK_DEPTH = 40
Sizes = dict[str, Fraction]
#: For each kind of step, its further keys and their types. Only the neighbours may be left out.
STEP_KEYS: dict[str, dict[str, object]] = {
    "arrive": {"size": Fraction, "neighbours": list[str]},
    "split": {"into": Sizes},
    "depart": {"neighbours": list[str]},
    "drop": {"size": Fraction},
    "triangle": {"visitors": Fraction, "batches": Positive},
    "fork": {},
    "keep": {"as": str},
}


def parse_blueprint(node: Node) -> Blueprint:
    """Parse a blueprint, and check its structure and its size.

    Whether its steps make sense is checked later, by `unfold` and by the checker.
    """
    node.kind("blueprint")
    node.only("format", "version", "blind", "stock", "steps", "comment")
    steps = _steps(node["steps"], 0)
    blueprint = Blueprint(steps, node.read("stock", Sizes, {}), node.read("blind", bool, False))
    with node.blamed():
        require_at_most(sum(step.get("batches", 0) for step in all_steps(steps)), MAX_BATCHES, "batches")
        require_checkable(blueprint)
        require_short_fractions(numbers_of(blueprint))
    return blueprint


def _steps(node: Node, depth: int) -> list[Step]:
    if depth > MAX_FORK_DEPTH:
        raise Node(None, node.file).fault(f"forks are nested more than {MAX_FORK_DEPTH} deep.")
    return [_step(step, depth) for step in node.elements()]


def _step(node: Node, depth: int) -> Step:
    kind = next((key for key in node.expect(dict, "a step") if key in STEP_KEYS), None)
    if kind is None:
        raise node.fault(f"a step needs one of the keys {', '.join(STEP_KEYS)}.")
    node.only(kind, *STEP_KEYS[kind], "comment")
    if kind == "fork":
        ways = node["fork"].elements()
        return {"fork": [{"share": w["share"].exact(), "steps": _steps(w["steps"], depth + 1)} for w in ways]}
    keys = [key for key in STEP_KEYS[kind] if key != "neighbours" or node.get(key)]
    return {kind: node[kind].text()} | {key: node.read(key, STEP_KEYS[kind][key]) for key in keys}


def blueprint_document(blueprint: Blueprint) -> Document:
    stock = {name: exact(size) for name, size in blueprint.stock.items()}
    return new_document("blueprint", blind=blueprint.blind or None, stock=stock or None, steps=blueprint.steps)
