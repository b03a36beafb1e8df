"""The leaderboard, the report and MLflow's pages."""

import csv
import io
import sqlite3
from contextlib import closing, contextmanager
from pathlib import Path

import pytest

from adversary import Tracking
from adversary.records.shipped import record_bound
from adversary.tracking.server import serving
from adversary.tracking.store import Entry
from tests.support import require_tool

NAMES = ["<script>alert(1)</script>", "=1+1", "a_b & c%"]


@pytest.fixture
def searches(cli, store):
    line = "search h-curve --workers 1 --trials 2 --evaluations 9 --set m=8"
    return [cli(f"{line} --set k={k} --name", name) for k, name in zip((10, 40, 4), NAMES, strict=True)]


def test_an_empty_store_shows_the_records_and_is_not_created(cli):
    text = cli.text("leaderboard")
    assert all(part in text for part in ("Guarantees", "Attacks", "Bounds", "0.599", "0.6132", "[0.6005"))
    assert not Path("mlruns").exists()


def test_claims_are_ranked_apart_and_a_record_is_marked(cli, store):
    cli("run h-curve --set k=20 --set m=10 -a water-filling -a eager")
    cli("run h-curve --set k=20 --set m=10 -a eager --pricing linear")
    cli("bound h-curve --set k=20 --set m=10 --blind")
    cli("bound layers")
    cli("price show linear -a eager")
    Tracking().tracker.log(Entry("bound", "better", float(record_bound()) - 1e-5, algorithm="any"))
    board = cli("leaderboard")
    assert [(row["claim"], row["algorithm"], row["beats_record"]) for row in board["rows"]] == [
        ("guarantee", "eager", False),
        ("attack", "water-filling", False),
        ("attack", "eager", False),
        ("attack", "eager", False),
        ("bound", "any", True),
        ("bound", "any", False),
        ("blind bound", "any", False),
    ]
    assert "[0.580" in cli.err
    assert [row["pricing"] for row in cli("leaderboard --claim attack -a eager --pricing linear")["rows"]] == ["linear"]
    assert [row["source"] for row in cli("leaderboard --family layers")["rows"]] == ["layers"]


def test_the_best_of_thousands_of_runs_is_found(cli, store):
    """The oldest run is the best, so it lies on the last page. Copying a run in SQL takes no time."""
    best = Tracking().tracker.log(Entry("attack", "best", 0.55, algorithm="greedy"))
    with closing(sqlite3.connect(store / "mlflow.db")) as database, database:
        for table, change in (
            ("runs", "start_time = start_time + 1"),
            ("latest_metrics", "value = 0.9"),
            ("tags", "key = key"),
        ):
            database.execute(f"CREATE TEMP TABLE copy AS SELECT * FROM {table}")
            database.execute(f"UPDATE copy SET {change}")
            for number in range(2100):
                database.execute("UPDATE copy SET run_uuid = ?", [f"{number:032x}"])
                database.execute(f"INSERT INTO {table} SELECT * FROM copy")
            database.execute("DROP TABLE copy")
    rows = cli("leaderboard --top 5000")["rows"]
    assert (len(rows), rows[0]["run_id"]) == (2101, best)


def test_names_stay_text_in_every_export(cli, searches):
    cells = {cell for row in csv.reader(io.StringIO(cli.text("leaderboard --format csv"))) for cell in row}
    assert {NAMES[0], "'=1+1", NAMES[2]} <= cells and "=1+1" not in cells
    cli.text("leaderboard --out board.tex")
    latex, markdown = Path("board.tex").read_text(), cli.text("leaderboard --format markdown")
    assert r"a\_b \& c\%" in latex and r"\textless{}script\textgreater{}" in latex
    assert "&lt;script&gt;" in markdown and r"a\_b &amp; c%" in markdown


@contextmanager
def browser_page(allowed):
    """A page that may load only addresses with this prefix, and the lists of what else it asked for and said."""
    from playwright.sync_api import sync_playwright

    quiet = [
        "--disable-background-networking",
        "--disable-quic",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ]
    outside, errors = [], []

    def route(request):
        if request.request.url.startswith(allowed):
            return request.continue_()
        outside.append(request.request.url)
        return request.abort()

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=require_tool("chromium"), args=quiet)
        page = browser.new_page(viewport={"width": 1700, "height": 1000})
        page.set_default_timeout(90_000)
        page.route("**/*", route)
        page.on("console", lambda message: message.type == "error" and errors.append(message.text))
        page.on("pageerror", errors.append)
        page.on("dialog", errors.append)
        yield page, outside, errors


@pytest.mark.slow
def test_the_report_renders_alone_and_names_stay_text(cli, searches):
    cli("report --out report.html")
    address = Path("report.html").resolve().as_uri()
    with browser_page(address) as (page, outside, errors):
        page.goto(address)
        widths = page.evaluate("[...document.images].map(image => image.naturalWidth)")
        assert len(widths) == 7 and min(widths) > 300
        assert set(NAMES) <= set(page.locator("td").all_inner_texts())
        assert (page.locator("script").count(), outside, errors) == (0, [], [])


@pytest.mark.slow
def test_mlflows_table_sorts_searches_by_ratio_and_a_plot_opens(searches):
    by_ratio = [search["name"] for search in sorted(searches, key=lambda search: search["best"]["ratio"])]
    with serving(Tracking(), 0) as (address, _), browser_page(address) as (page, _, _):
        page.goto(address + Tracking().tracker.table_page("attack"))
        page.get_by_role("link", name=NAMES[0]).wait_for()

        def names_from_the_top():
            return sorted(NAMES, key=lambda name: page.get_by_role("link", name=name).bounding_box()["y"])

        assert names_from_the_top() == by_ratio != NAMES
        page.get_by_test_id("sort-select-dropdown").click()
        page.get_by_test_id("sort-select-desc").click()
        for _ in range(100):
            page.wait_for_timeout(300)
            if names_from_the_top() == by_ratio[::-1]:
                break
        assert names_from_the_top() == by_ratio[::-1]
        page.keyboard.press("Escape")
        page.get_by_role("link", name=NAMES[0]).click()
        page.get_by_role("tab", name="Artifacts").click()
        page.get_by_text("progress.png").click()
        page.wait_for_function("[...document.images].some(image => image.naturalWidth > 800)")
