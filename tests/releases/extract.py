"""Copy the examples that each release's user docs show from git into `documented/`, since CI may have no history.

    .venv/bin/python -m tests.releases.extract

Run it after adding a release to COMMITS, and after changing a file in examples/ that a release shipped.
"""

import hashlib
import json
import re
import shutil
import subprocess
from pathlib import Path

from tests.pages import BLOCK, inputs_of, is_part_of
from tests.support import ROOT

COMMITS = {"0.1.0": "b497f20", "0.2.0": "e8d0726", "0.3.0": "9c91e16", "0.4.0": "31ac28d"}
DOCUMENTED = Path(__file__).with_name("documented")
#: A command that a page shows without its output, less the comment after it.
COMMAND = re.compile(r"^    (adversary .*?)(?: +#.*)?$", re.MULTILINE)


def digest(text):
    return hashlib.sha256(text.encode()).hexdigest()


def files_of(commit, *paths):
    """Return the text of each file that a commit has under these paths, by its path."""

    def git(*arguments):
        return subprocess.check_output(["git", *arguments], cwd=ROOT, encoding="utf-8")

    return {
        name: git("show", f"{commit}:{name}")
        for name in git("ls-tree", "-r", "--name-only", commit, *paths).split()
        if not name.endswith((".png", ".svg"))
    }


def save(name, text):
    (DOCUMENTED / name).parent.mkdir(parents=True, exist_ok=True)
    (DOCUMENTED / name).write_text(text, "utf-8")


def main():
    shutil.rmtree(DOCUMENTED, ignore_errors=True)
    commands, sessions, examples = set(), [], {}
    for release, commit in reversed(COMMITS.items()):
        for name, page in files_of(commit, "README.md", "docs").items():
            if not name.endswith(".md") or name == "docs/architecture.md":
                continue
            commands.update(COMMAND.findall(page))
            inputs = inputs_of(page)
            if inputs and not any(is_part_of(inputs, later) for later in sessions):
                sessions.append(inputs)
                save(f"{release}/{name}", "\n\n".join(block[0] for block in BLOCK.finditer(page)) + "\n")
        for name, text in files_of(commit, "examples").items():
            if digest(text) not in examples:
                is_unchanged = (ROOT / name).exists() and (ROOT / name).read_text("utf-8") == text
                if not is_unchanged:
                    save(f"{release}/{name}", text)
                path = ROOT / name if is_unchanged else DOCUMENTED / release / name
                examples[digest(text)] = path.relative_to(ROOT).as_posix()
    save("commands.txt", "".join(f"{command}\n" for command in sorted(commands)))
    save("examples.json", json.dumps({path: key for key, path in examples.items()}, indent=1) + "\n")


if __name__ == "__main__":
    main()
