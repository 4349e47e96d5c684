"""The Python side of the benchmark: answers each line of JSON on stdin with one on stdout."""

import json
import shutil
import subprocess
import sys
import timeit
from functools import cache
from importlib import import_module
from importlib.util import find_spec

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

xr = import_module('xarray') if find_spec('xarray') else None


def copy_into(target, source):
    np.copyto(target, source)
    return target


@cache
def ten_times(name):
    return np.concatenate([scope[name]] * 10)


scope = {'np': np, 'xr': xr}
scope.update({helper.__name__: helper for helper in (sliding_window_view, copy_into, ten_times)})


def version_of(name):
    version = import_module(name).__version__
    # Debian's build of xarray calls itself 999.
    if version == '999' and shutil.which('dpkg-query'):
        query = ['dpkg-query', '--show', '--showformat=${source:Upstream-Version}', f'python3-{name}']
        return subprocess.run(query, capture_output=True, text=True).stdout or version
    return version


def versions():
    found = [name for name in ('numpy', 'xarray', 'bottleneck') if find_spec(name)]
    return {name: version_of(name) for name in found}


def load(name, path, dtype, dims, shape):
    values = np.fromfile(path, dtype).reshape(shape)
    coords = {dim: np.arange(size, dtype=float) for dim, size in zip(dims, shape)}
    if dtype == 'int32':
        # Positions, in the type that NumPy indexes with fastest.
        values, coords = values.astype(np.intp), {}
    scope[name] = values
    if xr:
        scope[name.upper()] = xr.DataArray(values, dims=dims, coords=coords)
    if xr and name == 'a':
        days = np.datetime64('2021-01-01', 'ns') + np.arange(shape[0]) * np.timedelta64(1, 'D')
        scope['DAILY'] = scope['A'].assign_coords(time=days)


def save(expression, path):
    result = np.asarray(eval(expression, scope), dtype=np.float64)
    result.ravel().tofile(path)
    return result.shape


def time(expression, calls):
    return 1000 * timeit.timeit(expression, globals=scope, number=calls)


COMMANDS = {command.__name__: command for command in (versions, load, save, time)}

for line in sys.stdin:
    command, *arguments = json.loads(line)
    print(json.dumps(COMMANDS[command](*arguments)), flush=True)
