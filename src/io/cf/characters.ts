// Text that is stored as bytes along a last dim.
import { ValueError } from '../../errors/errors.js';
import { show } from '../../errors/show.js';
import type { AbortOptions, VectorizedKey } from '../../lazy/backend.js';
import { allocate } from '../../strided/storage.js';
import type { Run } from '../../variable/slice.js';
import type { RawData, RawVariable } from '../raw.js';
import type { Blame, RawBackend } from './codec.js';

/** The dims that only count the characters of strings: unlabelled, and always last in text. */
export function characterDims(variables: ReadonlyMap<string, RawVariable>): Set<string> {
  const all = [...variables.values()];
  const found = new Set(all.flatMap(({ dims }) => dims.slice(-1)));
  for (const { dims, values } of all) {
    for (const dim of values.dtype === 'char' ? dims.slice(0, -1) : dims) found.delete(dim);
  }
  for (const name of variables.keys()) found.delete(name);
  return found;
}

function splitText(bytes: Uint8Array, width: number, latin: boolean): string[] {
  const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  const bytewise = (text: Uint8Array): string =>
    Array.from(text, (byte) => String.fromCharCode(byte)).join('');
  return Array.from({ length: bytes.length / width }, (_, at) => {
    let end = (at + 1) * width;
    while (end > at * width && bytes[end - 1] === 0) end--;
    const text = bytes.subarray(at * width, end);
    try {
      return latin ? bytewise(text) : utf8.decode(text);
    } catch {
      // Older files hold Latin-1 without saying so.
      return bytewise(text);
    }
  });
}

function joinText(texts: readonly string[], width: number, latin: boolean): Uint8Array {
  const utf8 = new TextEncoder();
  const bytes = new Uint8Array(texts.length * width);
  texts.forEach((value, at) => {
    const codes = latin ? Array.from(value, (letter) => letter.charCodeAt(0)) : utf8.encode(value);
    if (codes.length > width || codes.some((code) => code > 255)) {
      const room = `${width} bytes of ${latin ? 'Latin-1' : 'UTF-8'}`;
      throw new ValueError(`${show(value)} does not fit in ${room}`, { value });
    }
    bytes.set(codes, at * width);
  });
  return bytes;
}

/** The strings of a `'char'` variable: one for each row if `joined`, else one for each byte. */
export function stringBackend(
  { values: raw, attrs }: RawVariable,
  joined: boolean,
  blame: Blame,
): RawBackend {
  const width = joined ? raw.shape[raw.shape.length - 1] : 1;
  const shape = joined ? raw.shape.slice(0, -1) : raw.shape;
  if (width === 0) {
    const counts = (key: readonly Run[]): number[] => key.map((run) => run.count);
    return { shape, dtype: 'string', readBasic: (key) => allocate(Array<string>, counts(key)) };
  }
  const latin = /^(latin|iso.?8859).?1$/i.test(String(attrs._Encoding));
  const rows = <Part>(key: readonly Part[]): readonly (Part | Run)[] =>
    joined ? [...key, { start: 0, step: 1, count: width }] : key;
  const points = (key: VectorizedKey): VectorizedKey => {
    if (!joined) return key;
    const each = { length: (key[0]?.length ?? 1) * width };
    return [
      ...key.map((list) => Int32Array.from(each, (_, at) => list[Math.floor(at / width)])),
      Int32Array.from(each, (_, at) => at % width),
    ];
  };
  const reader =
    <Key>(read: (key: Key, request: AbortOptions) => unknown, widen: (key: Key) => Key) =>
    async (key: Key, request: AbortOptions) => {
      const bytes = (await read.call(raw, widen(key), request)) as Uint8Array;
      return splitText(new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length), width, latin);
    };
  const writer =
    <Key>(
      write: (key: Key, bytes: RawData, request: AbortOptions) => unknown,
      widen: (key: Key) => Key,
    ) =>
    async (key: Key, texts: RawData, request: AbortOptions) => {
      const bytes = blame(() => joinText(texts as string[], width, latin));
      await write.call(raw, widen(key), bytes, request);
    };
  return {
    shape,
    dtype: 'string',
    chunks: raw.chunks?.slice(0, shape.length),
    readBasic: reader(raw.readBasic, rows),
    ...(raw.readOuter && { readOuter: reader(raw.readOuter, rows) }),
    ...(raw.readVectorized && { readVectorized: reader(raw.readVectorized, points) }),
    ...(raw.writeBasic && { writeBasic: writer(raw.writeBasic, rows) }),
    ...(raw.writeOuter && { writeOuter: writer(raw.writeOuter, rows) }),
    ...(raw.writeVectorized && { writeVectorized: writer(raw.writeVectorized, points) }),
  };
}
