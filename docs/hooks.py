"""MkDocs hooks that make the links of the Markdown pages work on the site as they do in the repository.

A file or folder outside docs/ that a page links to becomes a page of the site, under repository/. Headings get the
anchors that GitHub gives them.
"""

import posixpath
import re
from collections import Counter
from pathlib import Path

from mkdocs.structure.files import File

ROOT = Path(__file__).resolve().parent.parent
OUTSIDE = "repository"
PICTURES = ".png", ".svg"
#: Matches either code, which is left alone, or the path in a relative link.
CODE_OR_LINK = re.compile(r"(?ms:^(?P<fence>`{3,}).*?^(?P=fence))|`[^`\n]*`|(?<=\]\()(?P<path>[^\s)#:]+)(?=[)#])")

#: The path in the repository of each page that comes from outside docs/, by its path on the site.
_origins = {}
#: How often each anchor has occurred on the current page.
_anchors = Counter()


def github_slug(heading, separator):
    """Return the anchor that GitHub gives to a heading. A repeated heading gets a number."""
    slug = re.sub(r"[^\w\- ]", "", heading.strip().lower()).replace(" ", separator)
    earlier = _anchors[slug]
    _anchors[slug] += 1
    return f"{slug}-{earlier}" if earlier else slug


def on_config(config):
    config.mdx_configs.setdefault("toc", {})["slugify"] = github_slug


def on_files(files, config):
    """Add a page for everything outside docs/ that is linked to, directly or from another added page."""
    _origins.clear()
    pages = [f"docs/{file.src_uri}" for file in files.documentation_pages()]
    wanted = {"CHANGELOG.md", *(target for page in pages for target in _outside_targets(page))}
    while wanted:
        target = wanted.pop()
        if _on_site(target) not in _origins:
            _origins[_on_site(target)] = target
            files.append(File.generated(config, _on_site(target), content=_content(target)))
            if target.endswith(".md"):
                wanted.update(_outside_targets(target))


def on_page_markdown(markdown, page, **_):
    """Point each link at the place that its target has on the site."""
    _anchors.clear()
    here = page.file.src_uri
    origin = _origins.get(here, f"docs/{here}")

    def moved(found):
        if not found["path"]:
            return found[0]
        return posixpath.relpath(_on_site(_resolve(origin, found["path"])), posixpath.dirname(here) or ".")

    return CODE_OR_LINK.sub(moved, markdown)


def _outside_targets(page):
    """Yield each path outside docs/ that a page links to. MkDocs reports the links to paths that do not exist."""
    for found in CODE_OR_LINK.finditer((ROOT / page).read_text("utf-8")):
        target = found["path"] and _resolve(page, found["path"])
        if target and not target.startswith(("docs/", "..", "/")) and (ROOT / target).exists():
            yield target


def _resolve(page, link):
    return posixpath.normpath(posixpath.join(posixpath.dirname(page), link))


def _on_site(path):
    if path.startswith("docs/"):
        return path.removeprefix("docs/")
    return f"{OUTSIDE}/{path}" if path.endswith((".md", *PICTURES)) else f"{OUTSIDE}/{path}.md"


def _content(target):
    path = ROOT / target
    if target.endswith((".md", *PICTURES)):
        return path.read_bytes()
    if path.is_dir():
        names = sorted(each.name + "/" * each.is_dir() for each in path.iterdir() if each.name != "__pycache__")
        return f"# `{target}/`\n\nThis folder of the repository holds:\n\n" + "".join(f"- `{n}`\n" for n in names)
    return f"# `{target}`\n\n`````{path.suffix[1:]}\n{path.read_text('utf-8')}\n`````\n"
