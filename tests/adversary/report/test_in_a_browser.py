"""The report and MLflow's pages in Chromium. It is one test, so that it takes one store, one server and one browser."""

import shutil
from pathlib import Path

import pytest

from adversary import Tracking
from adversary.common.rounding import played
from adversary.tracking.store import EXPERIMENTS, Entry
from tests.browser import browser_page
from tests.scenarios import LOBBY, TABLE, copy_examples
from tests.support import EXAMPLES, start, write

NAMES = ["<script>alert(1)</script>", "=1+1", "a_b & c%"]
REGION = "<img src=x onerror=alert(1)>"
MINE = "a_rather_long_file_name_for_a_matcher.py:Batching"
TUTORIAL = "--restrict equal-waits --restrict min-overlap=2m --max-weight 10 --optimum integral"
BRIEFLY = "--workers 1 --trials 1 --evaluations 20"
LAYOUT_FAULTS = Path(__file__).with_name("layout_faults.js").read_text("utf-8")


@pytest.mark.slow
@pytest.mark.integration
def test_the_report_and_mlflows_pages(cli, store):
    ui = start("ui", "--port=0")
    try:
        searches = fill_the_store(cli)
        report = Path(cli("report")["file"]).resolve().as_uri()
        address = next(line for line in ui.stderr if "pages are at" in line).split()[-1]
        with browser_page((report, address.partition("/start")[0])) as (page, outside, errors):
            for width in (390, 1280):
                page.set_viewport_size({"width": width, "height": 900})
                page.goto(report)
                assert (page.locator("script").count(), outside, errors) == (0, [], [])
                assert page.evaluate("document.documentElement.scrollWidth") == width
                assert page.evaluate(LAYOUT_FAULTS) == []
                errors.clear()  # the page's policy objects to the pictures that were taken apart
                check_the_leaderboard(page, searches)
                check_the_scales(page)
            check_the_matchers(page, searches)
            page.set_viewport_size({"width": 1700, "height": 1400})
            check_the_list_of_runs(page, address, searches)
            check_the_charts_of_trials(page, address)
    finally:
        ui.terminate()
        ui.communicate(timeout=60)


def fill_the_store(cli):
    """Return the searches by their names."""
    copy_examples()
    write("lobby.py", Path("lobby.py").read_text().replace('"europe"', repr(REGION)))
    write("monday.csv", TABLE.replace("europe", REGION))
    file, found = Path(shutil.copy(EXAMPLES / "batching.py", MINE.partition(":")[0])), []
    for version, step in ((1, "25"), (2, "100")):
        found.append(cli(f"search open -a {MINE} {TUTORIAL} --set n=6 {BRIEFLY} --name open-{version}"))
        file.write_text(file.read_text() + "\nEDITED = True\n")
        write("lobby.py", Path("lobby.py").read_text().replace("step=25", f"step={step}"))
        cli(f"run monday.csv --scenario {LOBBY} -a lobby.py:Widening -a greedy")
    found.append(cli(f"search -a lobby.py:Widening --scenario {LOBBY} --maximize idle {BRIEFLY} --name idle"))
    tracker = Tracking().tracker
    for algorithm, restrict in (("planner.py:Planner", ()), ("greedy", ("max-weight=20",))):
        tracker.log(Entry("attack", "night " * 30, 0.05, algorithm, restrict=restrict, source="open"))
    tracker.log(Entry("attack", "plain", 0.62, "eager", "optimized-plain", "other", source="sweep"))
    # The latest of these is the weakest of four in its contest.
    line = "search triangle-stages -a eager --workers 1 --trials 3 --evaluations 3 --set stages=6"
    found += [cli(f"{line} --set n={n} --name", name) for n, name in zip((40, 20, 9), NAMES, strict=True)]
    found.append(cli(f"{line} --set n=9 --set stages=2 --name latest"))
    return {search["name"]: search for search in found}


def check_the_leaderboard(page, searches):
    text = page.locator("body").inner_text()
    assert "1 weaker run not shown" in text and "--top" not in text
    assert {"bound", "store", "record", "interval"} <= set(page.locator("dt").all_inner_texts())
    assert "A ? means" in text and set(NAMES) <= set(page.locator("td").all_inner_texts())
    assert not page.locator("td", has_text="latest").count() and not page.locator("td", has_text="monday.csv").count()
    latest = page.locator(".panels section").first.inner_text()
    assert latest.startswith("latest") and played(searches["latest"]["best"]["ratio"]) in latest
    row = page.locator("tr", has_text=NAMES[1])
    assert played(searches[NAMES[1]]["best"]["ratio"]) in row.inner_text()
    (cost,) = page.locator("tr", has_text="maximize=idle").all()
    assert not cost.locator("[data-label=bound], [data-label=interval]").count()


def check_the_scales(page):
    """The store has attacks of 0.05, on a user's class and on a built-in algorithm."""
    assert min(map(float, page.locator(".axis span").all_inner_texts())) == 0
    for label, least in (("best possible, ours", 0.6), ("eager", 0.04)):
        track = page.locator(f".label:text-is('{label}') + b:has-text('[') + .track")
        assert track.locator("span").bounding_box()["width"] > least * track.bounding_box()["width"]


def check_the_matchers(page, searches):
    assert page.locator("h2").all_inner_texts()[:4] == [
        "planner.py:Planner",
        "lobby.py:Widening",
        MINE,
        "The latest searches",
    ]
    mine, lobby = (page.locator("article", has_text=name) for name in (MINE, "lobby.py:Widening"))
    assert [text.split("\n")[0] for text in mine.locator(".label").all_inner_texts()] == ["version 1", "version 2"]
    assert mine.locator("b").all_inner_texts() == [played(searches[f"open-{n}"]["best"]["ratio"]) for n in (1, 2)]
    assert mine.locator(".track.own").count() == 2

    (worst,) = lobby.locator(".worst").all()
    assert "the highest idle" in worst.inner_text() and REGION in worst.locator("td").all_inner_texts()
    assert float(worst.locator("b").inner_text()) == pytest.approx(searches["idle"]["best"]["cost"], abs=1e-6)
    waits = lobby.locator("[data-label='mean wait']")
    assert [text.strip() for text in waits.all_inner_texts()] == ["13.8", "8.8", "68.8"]
    first, second, greedy = (bar.bounding_box()["width"] for bar in waits.locator(".track span").all())
    assert (first / greedy, second / greedy) == pytest.approx((13.875 / 68.875, 8.875 / 68.875), abs=0.01)
    assert "the mean wait went from 13.8 to 8.8." in lobby.locator(".change").inner_text()


def check_the_list_of_runs(page, address, searches):
    ranked = sorted((searches[name] for name in NAMES), key=lambda search: search["best"]["ratio"])
    links = [page.get_by_role("link", name=search["name"]) for search in ranked]

    def check():
        page.get_by_text("optimized-plain").wait_for()
        assert sorted(links, key=lambda link: link.bounding_box()["y"]) == links
        text = page.locator(".ag-root").inner_text()
        assert all(str(search["best"]["ratio"])[:5] in text for search in ranked)
        assert text.count("triangle-stages") == 4 and MINE[:9] in text and "trial 1" not in text

    page.goto(address)
    check()
    links[0].click()
    page.get_by_role("link", name="Chart this search").wait_for()
    page.go_back()
    check()
    page.reload()
    check()
    links[0].click()
    page.get_by_role("link", name="Chart this search").wait_for()
    page.get_by_role("link", name=EXPERIMENTS["attack"]).last.click()  # the breadcrumb
    check()
    assert page.get_by_role("link", name="Model registry").is_visible()  # the GenAI view has no such link


def check_the_charts_of_trials(page, address):
    for name, axis, points in ((NAMES[0], "alpha", 3), ("open-1", "trial", 1)):
        page.get_by_role("link", name=name).click()
        page.goto(
            address.partition("start")[0] + page.get_by_role("link", name="Chart this search").get_attribute("href")
        )
        chart = page.locator(".js-plotly-plot").first
        chart.locator(".scatterlayer .point").nth(points - 1).wait_for()
        assert axis in chart.text_content()
        page.go_back()
        page.go_back()
