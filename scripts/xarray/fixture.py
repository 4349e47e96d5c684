"""Writes cases as compact JSON: one line for each array and each case."""

import datetime
import inspect
import json
import math

import numpy as np
import xarray as xr

from calls import UNDEFINED, Chain, Throws

# Enough for the comparison in test/xarray/compare.ts, and free of last-bit noise.
RESULT_DIGITS = 13
KINDS = {'b': 'bool', 'U': 'string', 'O': 'string', 'M': 'date'}


def dtype_of(variable):
    name = KINDS.get(variable.dtype.kind, variable.dtype.name)
    return 'float64' if name == 'int64' else name


def number(value, digits=17):
    if math.isnan(value):
        return None
    if math.isinf(value):
        return 'Infinity' if value > 0 else '-Infinity'
    value = float(f'{value:.{digits}g}')
    return int(value) if value.is_integer() and abs(value) < 2**53 else value


def variable_to_json(variable, digits=17):
    """[dims, shape, dtype, flat values]. Booleans are 0 and 1, dates milliseconds, NaN null."""
    dtype, flat = dtype_of(variable), np.ravel(variable.values)
    if dtype == 'date':
        flat = np.where(np.isnat(flat), np.nan, flat.astype('datetime64[ms]').astype('int64'))
    values = [str(v) if dtype == 'string' else number(float(v), digits) for v in flat]
    return [list(variable.dims), list(variable.shape), dtype, values]


def compact(value):
    return json.dumps(value, separators=(',', ':'), allow_nan=False, ensure_ascii=False)


class Table:
    """Holds each distinct entry once."""

    def __init__(self):
        self.positions = {}

    def add(self, entry):
        return self.positions.setdefault(compact(entry), len(self.positions))


class Fixture:
    def __init__(self):
        self.variables, self.inputs, self.cases = Table(), Table(), Table()

    def array(self, array, digits=17):
        """[values, coordinates], as positions in the table of variables."""
        coords = {name: self.variables.add(variable_to_json(array[name])) for name in sorted(array.coords)}
        return [self.variables.add(variable_to_json(array, digits)), coords]

    def value(self, value, depth=0):
        """JSON for an argument or a plain result. `depth` counts the parameters in scope."""
        if isinstance(value, Chain):
            steps = self.value(value._steps, depth)
            return {value._kind: self.value(value._start, depth), **({'steps': steps} if steps else {})}
        if isinstance(value, xr.DataArray):
            about = {'name': value.name, 'attrs': self.value(value.attrs)}
            about = {key: item for key, item in about.items() if item}
            return {'$input': self.inputs.add(self.array(value) + ([about] if about else []))}
        if isinstance(value, xr.Dataset):
            return self.value(Chain('$export', 'dataset')(dict(value.data_vars)), depth)
        if inspect.isfunction(value):
            end = depth + value.__code__.co_argcount
            body = value(*(Chain('$parameter', i) for i in range(depth, end)))
            return {'$function': self.value(body, end), 'arity': end - depth}
        if isinstance(value, (np.datetime64, datetime.datetime)):
            return {'$date': f"{np.datetime64(value, 'ms')}Z"}
        if isinstance(value, dict):
            return {str(key): self.value(item, depth) for key, item in value.items()}
        if isinstance(value, (list, tuple, np.ndarray)):
            return [self.value(item, depth) for item in value]
        if isinstance(value, np.generic):
            value = value.item()
        if isinstance(value, float):
            return number(value) if math.isfinite(value) else {'$number': number(value) or 'NaN'}
        return {'$undefined': 1} if value is UNDEFINED else value

    def add(self, call, expected):
        if isinstance(expected, Throws):
            result = {'throws': expected.error}
        elif isinstance(expected, xr.DataArray):
            result = {'array': self.array(expected, RESULT_DIGITS)}
        elif isinstance(expected, xr.Dataset):
            result = {'dataset': {name: self.array(x, RESULT_DIGITS) for name, x in expected.items()}}
        else:
            result = {'value': self.value(expected)}
        self.cases.add([self.value(call), result])

    def write(self, path):
        tables = {'variables': self.variables, 'inputs': self.inputs, 'cases': self.cases}
        parts = (f'"{name}":[\n' + ',\n'.join(table.positions) + '\n]' for name, table in tables.items())
        path.write_text('{' + ',\n'.join(parts) + '}\n', encoding='utf-8')
