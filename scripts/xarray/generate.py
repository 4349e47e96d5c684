"""Writes xarray's answers to test/xarray/fixtures/, one file for each family of cases.

    python3 scripts/xarray/generate.py [FAMILY...]

A family is a file in families/ whose `cases(draw)` yields pairs: a call in dimwise's spelling (see
calls.py), and what xarray gives for it. Each family has a seed of its own, made from its name.
"""

import importlib
import sys
import warnings
import zlib
from pathlib import Path

import xarray as xr

from draw import Draw
from fixture import Fixture

HERE = Path(__file__).resolve().parent
FIXTURES = HERE.parents[1] / 'test' / 'xarray' / 'fixtures'


def generate(family):
    fixture = Fixture()
    draw = Draw(zlib.crc32(family.encode()))
    for call, expected in importlib.import_module(f'families.{family}').cases(draw):
        fixture.add(call, expected)
    fixture.write(FIXTURES / f'{family}.json')
    print(f'{family}: {len(fixture.cases.positions)} cases')


if __name__ == '__main__':
    # Slices of NaN and divisions by zero are there on purpose.
    warnings.simplefilter('ignore', RuntimeWarning)
    # NumPy's loops are the more accurate ones, and are the same on every machine.
    xr.set_options(use_bottleneck=False)
    for name in sys.argv[1:] or sorted(path.stem for path in HERE.glob('families/*.py')):
        generate(name)
