"""Read the examples in a page of the manual."""

import re

BLOCK = re.compile(r"^```(\w*)\n(.*?)^```", re.DOTALL | re.MULTILINE)


def steps_of(page):
    """Yield the kind, the input and the shown output of each step: a Python file, a statement or a shell command."""
    for kind, block in BLOCK.findall(page):
        if kind == "python":
            yield kind, block, ""
        elif kind == "pycon":
            yield from ((kind, step.strip(), "") for step in re.split(r"^>>> ", block, flags=re.MULTILINE)[1:])
        else:
            assert kind == "console"
            for step in re.split(r"^\$ ", block, flags=re.MULTILINE)[1:]:
                yield kind, *step.partition("\n")[::2]


def inputs_of(page):
    """Return what the reader types. Two commands that differ only in their number of seconds count as the same."""
    return [re.sub(r"--time [1-9]\w*", "--time", typed) for _, typed, _ in steps_of(page)]


def is_part_of(some, others):
    """Return whether all of `some` occur in `others`, in the same order."""
    remaining = iter(others)
    return all(each in remaining for each in some)
