import { describe, expect, test, vi } from 'vitest';
import { backendOf, decoded, raw, read, shown } from './files.js';

const zeros = (sizes, attrs = {}) => {
  const size = Object.values<number>(sizes).reduce((a, b) => a * b, 1);
  return raw('float64', new Float64Array(size), attrs, sizes);
};
const bytes = (text) => new TextEncoder().encode(text);

describe('coordinates', () => {
  test('are named by dims, by variables and by the file, and they alone are read', async () => {
    const v = zeros({ y: 2, x: 3 }, { coordinates: ' lat  height absent', units: 'K' });
    const reads = Object.keys(v.values).filter((key) => key.startsWith('read'));
    for (const method of reads) v.values[method] = vi.fn();
    const variables = {
      v,
      x: zeros({ x: 3 }),
      lat: zeros({ y: 2, x: 3 }),
      height: zeros({}),
      constructor: zeros({ z: 0 }),
    };
    const { frame, members, attrs } = await decoded(variables, {}, { coordinates: 'constructor' });
    expect(frame).toMatchObject({ dims: ['y', 'x', 'z'], shape: [2, 3, 0] });
    expect([...frame.coords.keys()]).toEqual(['x', 'lat', 'height', 'constructor']);
    expect([...members].map(([name, one]) => [name, one.attrs])).toEqual([['v', { units: 'K' }]]);
    expect(attrs).toEqual({});
    for (const method of reads) expect(v.values[method]).not.toHaveBeenCalled();
  });

  test('an attribute that names no variable stays', async () => {
    const attrs = { coordinates: 'polar' };
    expect((await read(zeros({}, attrs))).attrs).toEqual(attrs);
  });

  test.each([
    [{ a: zeros({ x: 2 }), b: zeros({ x: 3 }) }, 'b', /'b' has 3 points along 'x'.* 2/],
    [{ a: { ...zeros({ x: 2, y: 2 }), dims: ['x', 'x'] } }, 'a', /has the dim 'x' twice/],
    [{ x: zeros({ x: 2, y: 2 }) }, 'x', /labels of 'x' lie along \['x', 'y'\]/],
    [{ x: raw('int8', Int8Array.of(), {}, { x: 1e12 }) }, 'x', /the limit is/],
  ])('a variable that fits no dataset is refused until dropped: %#', async (all, drop, cause) => {
    await expect(decoded(all)).rejects.toThrow(cause);
    const { frame, members } = await decoded(all, { drop });
    expect([...frame.coords.keys(), ...members.keys()]).not.toContain(drop);
  });
});

describe('characters', () => {
  const names = () => raw('char', bytes('é\0\0a b\0\0\0\0\0'), {}, { x: 3, n: 4 });

  test('join along their last dim, without the padding', async () => {
    expect(await read(names())).toMatchObject({ dims: ['x'], values: ['é', 'a b', ''] });
  });

  test('stay apart where the last dim has another use', async () => {
    const contents = await decoded({ v: raw('char', bytes('ab')), other: zeros({ x: 2 }) });
    expect(await shown(contents, 'v')).toMatchObject({ dims: ['x'], values: ['a', 'b'] });
  });

  test('are Latin-1 where they are not UTF-8, and may be none', async () => {
    expect((await read(raw('char', Uint8Array.of(0xe9, 0x74)))).values).toEqual(['ét']);
    expect((await read(raw('char', bytes(''), {}, { x: 2, n: 0 }))).values).toEqual(['', '']);
  });

  test('are read and written by lists and by points', async () => {
    const backend = await backendOf(names());
    await backend.writeVectorized([Int32Array.of(2, 0)], ['four', 'ü'], {});
    await backend.writeOuter([Int32Array.of(1)], ['c'], {});
    expect(await backend.readOuter([Int32Array.of(0, 2)], {})).toEqual(['ü', 'four']);
    expect(await backend.readVectorized([Int32Array.of(2, 1)], {})).toEqual(['four', 'c']);
    await expect(backend.writeOuter([Int32Array.of(1)], ['foür'], {})).rejects.toThrow(/4 bytes/);
  });
});
