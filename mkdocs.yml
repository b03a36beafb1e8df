# Read the site with `mkdocs serve`, or write it to site/ with `mkdocs build`.
site_name: matching-adversary
site_description: Attack online matching algorithms, optimize their prices, and prove bounds on all of them.
strict: true
use_directory_urls: false

theme:
  name: mkdocs
  highlightjs: false # it would come from another host, so Pygments highlights the code during the build
extra_css: [site.css]
plugins: [search]
hooks: [docs/hooks.py]
markdown_extensions:
  - codehilite: {guess_lang: false, noclasses: true}

exclude_docs: |
  *.py
  __pycache__/
not_in_nav: /repository/
validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn

nav:
  - Home: index.md
  - Tutorials:
      - tutorials/researchers.md
      - tutorials/engineers.md
  - How-to guides:
      - how-to/search.md
      - how-to/extending.md
      - how-to/scenarios.md
      - how-to/programs.md
      - how-to/restrictions.md
      - how-to/weights.md
      - how-to/inputs.md
      - how-to/days.md
      - how-to/costs.md
      - how-to/explain.md
      - how-to/tune.md
      - how-to/check.md
      - how-to/results.md
      - how-to/cluster.md
      - how-to/python.md
      - how-to/design-an-algorithm.md
      - how-to/ride-pooling.md
      - how-to/contributing.md
  - Explanation:
      - explanation/model.md
      - explanation/how-a-search-works.md
      - explanation/guarantees.md
      - explanation/guarantees-under-rules.md
      - explanation/bounds.md
      - explanation/sweep.md
      - explanation/architecture.md
  - Reference:
      - reference/glossary.md
      - reference/command-line.md
      - reference/market.md
      - reference/api.md
      - reference/families.md
      - reference/formats.md
      - reference/records.md
      - reference/performance.md
      - Changelog: repository/CHANGELOG.md
