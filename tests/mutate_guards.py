"""Delete each guard of the checkers and each part of one, and alter each constant. See that some test fails.

.venv/bin/python -m tests.mutate_guards
"""

import ast
import os
import sys
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
TESTS = (
    "-xq",
    "--noconftest",
    "-pno:cacheprovider",
    "--assert=plain",
    str(ROOT / "tests/adversary/proofs/test_guards.py"),
)


def guards(tree) -> Iterator[tuple[ast.expr, bool]]:
    """Each condition, and the value at which it lets everything pass."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Call) and ast.unparse(node.func) in ("require", "self.require"):
            yield node.args[0], True
        elif isinstance(node, ast.If) and (
            isinstance(node.body[-1], ast.Raise) or "return (worth, event)" in ast.unparse(node.body)
        ):
            yield node.test, False


def weakenings(condition, passing) -> Iterator[ast.expr]:
    yield ast.Constant(passing)
    if isinstance(condition, ast.BoolOp) and isinstance(condition.op, ast.And) == passing:
        for place in range(len(condition.values)):
            rest = condition.values[:place] + condition.values[place + 1 :]
            yield ast.BoolOp(condition.op, [*rest, ast.Constant(passing)])
    if isinstance(condition, ast.Compare) and len(condition.ops) == 2:
        yield ast.Compare(condition.left, condition.ops[:1], condition.comparators[:1])
        yield ast.Compare(condition.comparators[0], condition.ops[1:], condition.comparators[1:])


def constants(tree) -> Iterator[ast.Constant]:
    """The numbers in a module's own constants and in the lemma's curvature, and any other that is not small and whole.

    0, 1 and 2 are elsewhere indices, halves and the like. How often progress is reported decides no verdict.
    """
    stated = [part for part in tree.body if isinstance(part, ast.Assign) or getattr(part, "name", "") == "curvature"]
    in_stated = {node for part in stated for node in ast.walk(part)}
    deciding = [part for part in tree.body if not ast.unparse(part).startswith("STEPS_BETWEEN_REPORTS =")]
    for node in (node for part in deciding for node in ast.walk(part)):
        is_number = isinstance(node, ast.Constant) and type(node.value) in (int, float)
        if is_number and node.value not in ((0, 1) if node in in_stated else (0, 1, 2, 0.5)):
            yield node


def mutations(tree) -> Iterator[tuple[ast.expr, str]]:
    """Each expression with what replaces it."""
    for condition, passing in guards(tree):
        yield from ((condition, ast.unparse(weaker)) for weaker in weakenings(condition, passing))
    for constant in constants(tree):
        yield constant, repr(constant.value - 1 if type(constant.value) is int else constant.value * 10)


def passes_with(module, source) -> bool:
    if child := os.fork():
        return os.waitpid(child, 0)[1] == 0
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
    for name in [name for name in sys.modules if name.startswith("adversary.proofs.") and name != module.__name__]:
        del sys.modules[name]  # it may hold what it imported from the unchanged module
    exec(source, vars(module))
    os._exit(pytest.main(list(TESTS)))


def main():
    os.environ["NUMBA_DISABLE_JIT"] = "1"  # or a compiled function would come from its cache, unchanged
    count, survivors = 0, []
    import_module("scipy.special"), import_module("search_spaces"), import_module("algorithms.model.runs")
    for path in sorted(ROOT.glob("adversary/proofs/[a-z]*.py")):
        module, source = import_module(f"adversary.proofs.{path.stem}"), path.read_text()
        assert passes_with(module, source), "the tests fail without any change"
        lines = source.encode().splitlines(keepends=True)
        for old, new in mutations(ast.parse(source)):
            before = b"".join(lines[: old.lineno - 1]) + lines[old.lineno - 1][: old.col_offset]
            after = lines[old.end_lineno - 1][old.end_col_offset :] + b"".join(lines[old.end_lineno :])
            count += 1
            if passes_with(module, f"{before.decode()}({new}){after.decode()}"):
                survivors.append(f"{path.name}, line {old.lineno}: {new} for {ast.unparse(old)}")
    print(*survivors, f"{count - len(survivors)} of {count} changes fail a test.", sep="\n")
    sys.exit(bool(survivors))


if __name__ == "__main__":
    main()
