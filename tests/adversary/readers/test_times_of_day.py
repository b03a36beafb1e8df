"""Times of day that come without dates."""

import pytest

from tests.support import FIXTURES, read, write

NEAR = "--wait 5m --radius 1km"


def minutes(cli, rows, heading="pickup_time", flags=NEAR):
    write("t.csv", f"{heading},lat,lon\n" + "".join(f"{row},40.75,-73.99\n" for row in rows.split()))
    cli(f"generate t.csv {flags} --out t.json")
    return [(each["arrival"] / 60, each["deadline"] / 60) for each in read("t.json")["vertices"]]


@pytest.mark.parametrize(("name", "vertices", "is_noted"), [("midnight", 4, True), ("timetable", 3, False)])
def test_the_two_requests_around_midnight_can_be_pooled(cli, name, vertices, is_noted):
    run = cli(f"run {NEAR} -a greedy", FIXTURES / f"cases/{name}.csv")
    assert (run["vertices"], run["edges"], "roll over" in cli.err) == (vertices, 1, is_noted)


@pytest.mark.parametrize(
    ("rows", "arrivals", "note"),
    [
        ("23:58 00:01 23:59 00:03", [1438, 1441, 1439, 1443], "roll over"),
        ("00:30 00:01 23:58 22:00", [1470, 1441, 1438, 1320], "roll over"),
        ("02:00 21:00 00:30 23:00 19:00", [1560, 1260, 1470, 1380, 1140], "roll over"),
        ("08:00 22:00 07:00 21:30 06:00", [480, 1320, 1860, 2730, 3240], "roll over"),
        ("11:58pm 12:01am", [1438, 1441], "roll over"),
        ("06:00 19:00", [360, 1140], ""),
        ("19:00 12:00 06:00", [1140, 720, 360], ""),
        ("00:10 12:00 23:50", [10, 720, 1430], ""),
        ("12:00 00:10 18:00 06:00 23:50 09:00", [720, 10, 1080, 360, 1430, 540], ""),
        ("25:00 00:30", [1500, 30], ""),
    ],
)
def test_where_the_day_rolls_over(cli, rows, arrivals, note):
    assert [arrival for arrival, _ in minutes(cli, rows)] == arrivals
    assert note in cli.err and ("no dates" in cli.err) == bool(note)


def test_a_deadline_may_be_on_the_next_day(cli):
    windows = minutes(cli, "23:57,00:04 00:01,00:06", "pickup_time,until", "--radius 1km --deadline-column until")
    assert windows == [(1437, 1444), (1441, 1446)]


def test_a_timetables_hours_count_from_its_day_but_a_dates_do_not(cli):
    (first, _), (second, _) = minutes(cli, "2024-03-14,25:30:00 2024-03-15,01:31:00", "date,time")
    assert second - first == 1
    write("t.csv", "pickup_time,lat,lon\n2024-03-14 25:30:00,40.75,-73.99\n")
    assert "is not a date" in cli.refuses(f"run t.csv {NEAR}")


@pytest.mark.parametrize(
    "times", [("Sun Dec 31 23:59:00 2023", "Mon Jan 1 00:01:00 2024"), ("23:59 12/03/2024", "00:01 13/03/2024")]
)
def test_a_year_or_a_date_may_follow_the_time_of_day(cli, times):
    write("t.csv", "time,zone\n" + "".join(f"{own},7\n" for own in times))
    assert cli("run t.csv --wait 5m")["edges"] == 1
