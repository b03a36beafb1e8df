import shutil
import textwrap

import adversary
from adversary.cli import results
from adversary.cli.flags import Keywords
from adversary.common.text import Lines


def call(given: Keywords) -> "results.Catalogue":
    return adversary.list_catalogue()


def summarise(result: "results.Catalogue") -> Lines:
    def section(title: str, entries: dict[str, list[str]]) -> Lines:
        yield title
        for name, paragraphs in entries.items():
            lines = [
                line
                for text in paragraphs
                for line in textwrap.wrap(text, max(shutil.get_terminal_size().columns - 28, 40))
            ]
            yield from (f"  {'' if number else name:24}{line}" for number, line in enumerate(lines))
        yield ""

    yield from section(
        "Algorithms (-a), or your own as FILE.py:Class", {n: [text] for n, text in result.algorithms.items()}
    )
    yield from section("Pricings (--pricing)", {name: [text] for name, text in result.pricings.items()})
    families = {}
    for name, family in result.families.items():
        settings = [f"{key}={value}" for key, value in family.scale.items()] + [
            f"{k} ({v})" for k, v in family.parameters.items()
        ]
        families[name] = [
            f"{family.summary} Takes -a any." if family.gives_bounds else family.summary,
            f"--set {', '.join(settings)}",
            f"Can meet: {', '.join(family.meets)}" if family.meets else "",
        ]
    yield from section("Families, or your own as FILE.py:Class", families)
    restrictions = {name: [text] for name, text in result.restrictions.items()}
    yield from section("Restrictions (--restrict), or your own as FILE.py:function", restrictions)
    yield "Shipped records (adversary verify NAME)"
    yield from textwrap.wrap(
        ", ".join(result.records), 78, initial_indent="  ", subsequent_indent="  ", break_on_hyphens=False
    )
