import { describe, expect, test } from 'vitest';
import { FileError } from '../../../src/io/file-error.js';
import { all, backendOf, raw, read } from './files.js';

const single = (value) => Float32Array.of(value);

describe('reading', () => {
  test.each([
    ['int16', Int16Array.of(1, 2), {}, 'int16', [1, 2]],
    [
      'int16',
      Int16Array.of(1, 2, 3),
      { _FillValue: 1, missing_value: 2 },
      'float32',
      [NaN, NaN, 3],
    ],
    ['int32', Int32Array.of(1, 2, 3), { missing_value: [1, 3] }, 'float64', [NaN, 2, NaN]],
    ['int8', Int8Array.of(25), { missing_value: -999 }, 'float32', [25]],
    ['float32', Float32Array.of(-99.9, 1), { _FillValue: -99.9 }, 'float32', [NaN, 1]],
    ['float64', Float64Array.of(0, 1e-10), { _FillValue: 0 }, 'float64', [NaN, 1e-10]],
    ['float64', Float64Array.of(-999, 0), { missing_value: '-999' }, 'float64', [NaN, 0]],
    ['int16', Int16Array.of(3), { scale_factor: 0.5, add_offset: 10 }, 'float64', [11.5]],
    ['int16', Int16Array.of(3), { scale_factor: single(0.5) }, 'float32', [1.5]],
    ['int32', Int32Array.of(2 ** 24 + 1), { scale_factor: single(2) }, 'float64', [2 ** 25 + 2]],
    ['int8', Int8Array.of(-1, 1), { _Unsigned: 'true' }, 'uint8', [255, 1]],
    ['uint8', Uint8Array.of(255), { _Unsigned: 'false' }, 'int8', [-1]],
    ['int8', Int8Array.of(-1, -2), { _Unsigned: 'true', _FillValue: -1 }, 'float32', [NaN, 254]],
    ['int8', Int8Array.of(-1, -2), { _Unsigned: 'true', _FillValue: 255 }, 'float32', [NaN, 254]],
    ['int64', BigInt64Array.of(2n ** 60n, -5n), {}, 'float64', [2 ** 60, -5]],
    ['int64', BigInt64Array.of(2n - 2n ** 63n), { _FillValue: -(2 ** 63) }, 'float64', [NaN]],
    ['uint64', BigUint64Array.of(2n ** 64n - 2n), { _FillValue: 2 ** 64 }, 'float64', [NaN]],
    ['int8', Int8Array.of(0, 1), { dtype: 'bool' }, 'bool', [false, true]],
  ])('%s %s with %o', async (type, data, attrs, dtype, values) => {
    const found = await read(raw(type, data, { ...attrs, units: 'K' }));
    expect(found).toEqual({ dims: ['x'], dtype, values, attrs: { units: 'K' } });
  });

  test('maskAndScale: false keeps the stored numbers and their attributes', async () => {
    const attrs = { _FillValue: 1, scale_factor: 2 };
    const found = await read(raw('int16', Int16Array.of(1, 2), attrs), { maskAndScale: false });
    expect(found).toEqual({ dims: ['x'], dtype: 'int16', values: [1, 2], attrs });
  });

  test('an integer that would change is refused', async () => {
    const reading = read(raw('int64', BigInt64Array.of(2n ** 53n + 1n)));
    await expect(reading).rejects.toThrow(FileError);
    await expect(reading).rejects.toThrow(/^f\.nc: .*9007199254740993.*variable 'v'/);
  });

  test('a scale that is no number is refused', async () => {
    const variable = raw('int8', Int8Array.of(1), { scale_factor: 'big' });
    await expect(read(variable)).rejects.toThrow(/f\.nc: scale_factor .*'big'/);
  });
});

describe('writing', () => {
  const attrs = { scale_factor: 0.5, add_offset: 10, _FillValue: -1, _Unsigned: 'true' };

  test('each method packs, rounds to even and fills', async () => {
    const data = new Int8Array(5);
    const backend = await backendOf(raw('int8', data, attrs));
    await backend.writeBasic(all(2), Float64Array.of(11.25, NaN), {});
    await backend.writeOuter([Int32Array.of(2, 4)], Float64Array.of(11.75, 137), {});
    await backend.writeVectorized([Int32Array.of(3)], Float64Array.of(10.6), {});
    expect([...data]).toEqual([2, -1, 4, 1, -2]);
    expect([...(await backend.readOuter([Int32Array.of(1, 4)], {}))]).toEqual([NaN, 137]);
    expect([...(await backend.readVectorized([Int32Array.of(4, 0)], {}))]).toEqual([137, 11]);
  });

  test.each([
    [attrs, 138, /256, which uint8 can't hold/],
    [{ scale_factor: 2 }, NaN, /without a _FillValue/],
    [{ _FillValue: 0 }, 1.5, /1.5, which int8 can't hold/],
  ])('with %o, %d is refused and nothing changes', async (attrs, value, message) => {
    const data = new Int8Array(2);
    const backend = await backendOf(raw('int8', data, attrs));
    const writing = backend.writeBasic(all(2), Float64Array.of(12, value), {});
    await expect(writing).rejects.toThrow(message);
    expect([...data]).toEqual([0, 0]);
  });

  test('a back end gains no method that the format lacks', async () => {
    const backend = await backendOf(raw('int64', BigInt64Array.of(0n)));
    const methods = Object.keys(backend).filter((key) => typeof backend[key] === 'function');
    expect(methods).toEqual(['readBasic', 'writeBasic']);
  });
});
