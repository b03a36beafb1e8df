import adversary
from adversary.cli import results
from adversary.cli.flags import Keywords
from adversary.common.rounding import down, up
from adversary.common.text import Lines, table


def call(given: Keywords) -> "results.Reproduction":
    return adversary.reproduce_paper(**given)


def summarise(result: "results.Reproduction") -> Lines:
    rows = [["", "published", "computed", ""]]
    for row in result.rows:
        rounded = down if row.side == "lower" else up
        rows.append([row.name, rounded(row.published).rstrip("0"), rounded(row.computed), "ok" if row.ok else "FAILED"])
    yield from table(rows)
    yield "All reproduced." if result.ok else "Not all of the paper's numbers were reproduced."
