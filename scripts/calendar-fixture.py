"""Writes test/values/fixtures/cftime.json: what cftime says of dates in each calendar."""

import datetime
import json
import pathlib
import random
import warnings

import cftime

warnings.simplefilter("ignore", cftime.CFWarning)
DAY = 86_400_000
random.seed(1)


def row(calendar, time):
    """Milliseconds from 1970, the seven fields, and the day of the year."""
    epoch = cftime.datetime(1970, 1, 1, calendar=calendar, has_year_zero=True)
    d = epoch + datetime.timedelta(milliseconds=time)
    new_year = cftime.datetime(d.year, 1, 1, calendar=calendar, has_year_zero=True)
    fields = [d.year, d.month, d.day, d.hour, d.minute, d.second, d.microsecond // 1000]
    return [time, *fields, (d - new_year).days + 1]


def rows(calendar):
    epoch = cftime.datetime(1970, 1, 1, calendar=calendar, has_year_zero=True)
    edges = [(y, m, 1) for y in (-1, 0, 1, 1500, 1582, 1900, 1970, 2000, 2100) for m in (1, 3)]
    times = [random.randrange(-1_000_000 * DAY, 1_000_000 * DAY) for _ in range(40)]
    for edge in [*edges, (1582, 10, 15)]:
        start = (cftime.datetime(*edge, calendar=calendar, has_year_zero=True) - epoch).days * DAY
        times += [start - 1, start]
    return [row(calendar, time) for time in times]


calendars = ["standard", "proleptic_gregorian", "julian", "noleap", "all_leap", "360_day"]
path = pathlib.Path(__file__).parent.parent / "test/values/fixtures/cftime.json"
path.write_text(json.dumps({c: rows(c) for c in calendars}, separators=(",", ":")) + "\n")
