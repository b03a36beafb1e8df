"""Neither a table's unused columns nor a store's credentials reach the store, the report or the terminal."""

import socket
from pathlib import Path

import pytest

from adversary import Tracking
from adversary.tracking.addresses import public_address, without_credentials
from adversary.tracking.server import serving
from adversary.workers.ray_start import private_home
from tests.scenarios import LOBBY, copy_examples
from tests.support import read, start, write

DAY = "trips.csv --wait 5m --radius 1km -a greedy --drop 10% --shift 1m --trials 2 --evaluations 20"


def write_trips():
    rows = [f"2024-03-14 09:{row:02}:00,48.2,16.37,MARKER-{row}" for row in range(30)]
    write("trips.csv", "\n".join(["Exported for MARKER", "pickup_time,lat,lon,phone", *rows]))


def holding(marker, folder="."):
    return {path.name for path in Path(folder).rglob("*") if path.is_file() and marker in path.read_bytes()}


@pytest.mark.parametrize(
    "address",
    [
        "postgresql://alice@corp.example:s3cret@127.0.0.1:1/runs",
        "https://s3cret@127.0.0.1:1",
        "https://alice:s3cret/2#x@127.0.0.1:1",
        "postgresql://127.0.0.1:1/runs?user=alice&sslpassword=s3cret",
        "postgresql://127.0.0.1:1/runs?password=alice@s3cret",
        "mysql://alice:[s3cret@127.0.0.1:1/runs",
        "https://alice:two s3cret@127.0.0.1:1",
    ],
)
def test_an_address_is_shown_without_user_information(cli, address):
    shown = [public_address(address), without_credentials(f'failed at {address} for "s3cret"', address)]
    shown += [cli.refuses("ui --store", address), repr(Tracking(store=address)), repr(Tracking(store=address).location)]
    assert not any(word in text for word in ("alice", "s3cret") for text in shown)
    assert " " in address or "s3cret" not in cli.refuses("ui --stor", address)


def test_rays_private_home_holds_on_windows_too():
    with private_home() as variables:
        assert variables["USERPROFILE"] == variables["HOME"] != str(Path.home())


def test_the_store_gets_only_the_columns_that_the_play_used(cli, store):
    write_trips()
    table = Path(cli(f"search {DAY} --workers 1 --name day")["days"]["table"])
    assert holding(b"MARKER") == {"trips.csv", "day-trips.csv"} and not holding(b"MARKER", store)
    (logged,) = store.glob("artifacts/**/day-trips.csv")
    assert logged.read_text().splitlines() == [line.rpartition(",")[0] for line in table.read_text().splitlines()[1:]]


@pytest.mark.slow
@pytest.mark.integration
def test_a_server_is_searched_ranked_and_reported_and_leaks_neither_a_column_nor_the_password(cli, store, forked):
    write_trips()
    copy_examples()
    with socket.socket() as unanswered, serving(Tracking(store="served"), 0) as (address, _):
        unanswered.bind(("127.0.0.1", 0))
        stores = [address, f"http://127.0.0.1:{unanswered.getsockname()[1]}"]
        working, down = (store.replace("://", "://me@corp:PASSWORD@") for store in stores)
        lines = [(f"search {DAY} --workers 2 --out bad.json", working, 0), ("report", working, 0), ("report", down, 2)]
        lobby = f"search -a lobby.py:Widening --scenario {LOBBY} --maximize idle --workers 1 --evaluations 20"
        costly = cli(f"{lobby} --trials 1 --store", working)
        for line, where, status in lines:
            # Ray reads its process's command line, and that of a fork would not have the password.
            process = (start if "--workers" in line else forked.start)(*line.split(), "--store", where)
            printed = "".join(process.communicate())
            assert process.returncode == status and "MARKER" not in printed and "PASSWORD" not in printed, printed
        ranked = [(row["source"], row["value"]) for row in cli("leaderboard --store", working)["rows"]]
    assert ranked == [("trips.csv", read("bad.json")["ratio"]), ("requests", costly["best"]["cost"])]
    assert not cli("leaderboard")["rows"], "the local store must stay empty"
    assert all(part in Path("report.html").read_text("utf-8") for part in (costly["name"], "<th>rating</th>"))
    assert list(Path("served").glob("artifacts/**/bad-trips.csv"))
    assert holding(b"MARKER") == {"trips.csv", "bad-trips.csv"} and not holding(b"PASSWORD")
