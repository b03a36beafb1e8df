"""What a user stored with a release opens, whole. The frozen folders are never made again."""

import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import optuna
import pytest

from adversary import Tracking
from tests.releases.freeze import STAND_IN
from tests.support import RELEASES, read, write

pytestmark = pytest.mark.usefixtures("coarse_proofs")
STUDIES = [(release, name) for release in RELEASES for name in read(release / "expected.json")["studies"]]


def thaw(release):
    """Put the release's files here. Its store is left as if moved, but a study must find the user's code."""
    shutil.copytree(release / "stored", Path(), dirs_exist_ok=True)
    for dump in Path().rglob("*.sql"):
        script = dump.read_text("utf-8")
        with closing(sqlite3.connect(dump.with_suffix(".db"))) as database:
            database.executescript(script.replace(STAND_IN, str(Path.cwd())) if dump.stem == "study" else script)
    for tuning in Path().rglob("tuning.json"):
        write(tuning, tuning.read_text("utf-8").replace(STAND_IN, str(Path.cwd())))
    return read(release / "expected.json")


def stored_study(name):
    return optuna.load_study(study_name=name, storage=f"sqlite:///mlruns/studies/{name}/study.db")


def stored_trials(name):
    return [(trial.params, trial.value) for trial in stored_study(name).trials]


@pytest.fixture(params=RELEASES, ids=lambda release: release.name)
def expected(request):
    return thaw(request.param)


def test_its_files_verify_and_play_as_they_did(cli, expected):
    for arguments, value in expected["verified"].items():
        assert cli(f"verify {arguments}")["value"] == pytest.approx(value, abs=1e-12)
    for name, matched in expected["played"].items():
        assert cli(f"run {name} -a eager --pricing linear")["results"][0]["matched"] == pytest.approx(matched)
    assert cli("bound blueprint.json")["bound"] == pytest.approx(expected["blueprint"], abs=1e-9)


@pytest.mark.parametrize(("release", "name"), STUDIES, ids=[f"{release.name}-{name}" for release, name in STUDIES])
@pytest.mark.integration
def test_an_interrupted_search_ends_as_the_releases_unbroken_one(cli, release, name):
    unbroken, before = thaw(release)["studies"][name], stored_trials(name)
    assert len(before) == unbroken["kept"] < unbroken["trials"]
    cli.tracks = True
    found = cli(f"search --name {name} --resume")
    assert stored_trials(name)[: len(before)] == before
    scales = [unbroken["best"]["scale"]]
    if len(found["families"]) > 1:  # another family may tie, at the scale that the release chose for it
        scales.append(stored_study(name).user_attrs["settings"]["paces"][found["family"]]["final_scale"])
    assert found["trials"] == unbroken["trials"] and found["best"]["scale"] in scales
    # A descent magnifies the last bit of a sum, so on another processor the release itself ends 0.0005 away.
    assert found["best"]["ratio"] == pytest.approx(unbroken["best"]["ratio"], abs=2e-3)
    assert [step for step, _ in Tracking().tracker.history(found["run_id"], "best_so_far")] == list(range(12))
    # The winner may be the one that the release stored, with its processor's last bits.
    replayed = cli("verify -a", found["loaded_as"], found["file"])["value"]
    assert replayed == pytest.approx(found["best"]["ratio"], abs=1e-12)


@pytest.mark.parametrize(
    "release", [each for each in RELEASES if "tuning" in read(each / "expected.json")], ids=lambda release: release.name
)
@pytest.mark.integration
def test_an_interrupted_tuning_keeps_its_candidates_and_ends_no_worse_than_the_releases(cli, release):
    unbroken, kept = thaw(release)["tuning"], read("mlruns/studies/tuning/tuning.json")["entrants"]
    tuned = cli(f"tune {unbroken['line']} --name tuning --resume")
    assert [each["params"] for each in tuned["candidates"][: len(kept)]] == [each["params"] for each in kept]
    assert len(kept) < len(tuned["candidates"]) == len(unbroken["candidates"])
    # All are equal on the pool, so the best on the user's own instance wins.
    now, then = (
        {str(own["params"]): own for own in each["candidates"]}[str(each["params"])] for each in (tuned, unbroken)
    )
    assert now["everyday"][0] >= then["everyday"][0] - 2e-3
    assert tuned["ratio"] >= tuned["defaults"]["ratio"]
    same = tuned["defaults"] if unbroken["params"] == tuned["defaults"]["params"] else tuned
    assert same["ratio"] == pytest.approx(unbroken["ratio"], abs=2e-3)


@pytest.mark.parametrize("name", ["attack", "bound", "own-algorithm"])
def test_the_command_that_started_a_search_still_resumes_it(cli, expected, name):
    study = expected["studies"][name]
    assert cli(f"search {study['line']} --name {name} --resume --trials 1")["trials"] == study["kept"]


def test_the_command_that_started_a_day_search_resumes_it_without_the_weights_that_it_ignored(cli):
    study = thaw(RELEASES[3])["studies"]["day-of-graph"]
    found = cli(f"search {study['line']} --name day-of-graph --resume --trials 1")
    assert (found["trials"], found["max_weight"]) == (study["kept"], None)


@pytest.mark.integration
def test_its_campaign_goes_on_in_the_same_runs(cli, expected):
    cli.tracks = True
    write("campaign.toml", Path("campaign.toml").read_text().replace("trials = 2", "trials = 3"))
    searches = cli("campaign campaign.toml --workers 1")["searches"]
    assert [(search["run_id"], search["trials"]) for search in searches] == [(run, 3) for run in expected["campaign"]]


def test_its_store_shows_every_run_with_its_files(cli, expected):
    cli.tracks = True
    rows = {row["run_id"]: row for row in cli("leaderboard --top 100")["rows"]}
    assert rows.keys() == {row["run_id"] for row in expected["leaderboard"]}
    for row in expected["leaderboard"]:
        assert all(rows[row["run_id"]][key] == row[key] for key in ("claim", "algorithm", "value", "name", "source"))
        artifact = {"attack": "attack.json", "guarantee": "pricing.json"}.get(row["claim"], "bound.json")
        assert read(Tracking().tracker.download(row["run_id"], artifact, Path()))["version"] >= 1


@pytest.mark.parametrize(("name", "value"), [("bound.json.gz", 0.611279), ("pricing-eager.json", 0.592624)])
@pytest.mark.integration
def test_a_record_that_was_replaced_still_verifies(cli, name, value):
    assert cli("verify", RELEASES[0] / "records" / name)["value"] == pytest.approx(value, abs=1e-6)


def test_a_folder_that_check_wrote_still_fails_the_same_matcher(cli):
    thaw(RELEASES[3])
    assert cli.status("check -a mine.py:Greedy --at-least 0.4 --attacks saved --time 0") == 1
    assert "gets 0.100000" in cli.out
