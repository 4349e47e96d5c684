"""Writes a daily series in the calendar that each file is named after, then selects and groups it.

Usage: calendars.py OUTPUT.json CALENDAR.nc...
"""

import netCDF4
import numpy as np
import xarray as xr
from describe import answer, describe


def compute(path):
    # Calendars disagree on whether 1900 is a leap year, and agree on 1904.
    days = np.arange(6 * 366) + 0.5
    with netCDF4.Dataset(path, "w", format="NETCDF3_CLASSIC") as file:
        file.createDimension("time", days.size)
        time = file.createVariable("time", "f8", ["time"])
        time.setncatts({"units": "days since 1899-01-01", "calendar": path.stem})
        time[:] = days
        file.createVariable("rain", "f8", ["time"])[:] = np.arange(days.size) * 37 % 101
    rain = xr.load_dataset(path).rain
    results = {
        "whole": rain,
        "february": rain.sel(time=slice("1900-02", "1900-02")),
        "range": rain.sel(time=slice("1904-02-27", "1904-03-02")),
        "day": rain.sel(time=slice("1903-03-01", "1903-03-01")).squeeze(),
        **{key: rain.groupby(f"time.{key}").sum() for key in ["month", "year", "dayofyear"]},
        "season": rain.groupby("time.season").sum().sel(season=["DJF", "MAM", "JJA", "SON"]),
        "D": rain[420:428].resample(time="D").sum(),
        **{rule: rain.resample(time=rule).sum() for rule in ["MS", "AS", "QS", "QS-DEC"]},
    }
    return {name: describe(one.to_dataset(name="rain")) for name, one in results.items()}


answer(compute)
