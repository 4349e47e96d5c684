import { show } from '../../errors/show.js';
import type { BasicKey } from '../../lazy/backend.js';
import type { StreamOptions } from '../../lazy/progress.js';
import { allocate, sizeOf } from '../../strided/storage.js';
import { ValueError } from '../../errors/errors.js';
import { blocksOf } from '../flat/blocks.js';
import { type FixedData, widthOf } from '../flat/values.js';
import { type RawData, type RawFile, type RawVariable, writtenCode } from '../raw.js';
import type { ByteSink, StoreSink } from '../source.js';
import { encodeHeader } from './header.js';
import { dateCode } from './times.js';

type Values = RawVariable['values'];

/** Reads the blocks of a variable in order. */
type Walk = (values: Values) => AsyncGenerator<RawData>;

const BLOCK_SIZE = 2 ** 20;
const LARGEST_BLOCK = 2 ** 24;

/** Blocks that follow one another in row-major order, and follow the chunks where they can. */
function keysOf({ shape, chunks }: Values): BasicKey[] {
  if (shape.includes(0)) return [];
  let isSplit = false;
  const block = shape.map((size, axis) => {
    const inner = sizeOf(shape.slice(axis + 1));
    const chunk = chunks?.[axis] ?? 1;
    const wholeChunks = Math.ceil(BLOCK_SIZE / inner / chunk) * chunk;
    const most: number = isSplit ? size : Math.min(wholeChunks, Math.floor(LARGEST_BLOCK / inner));
    isSplit = most > 0;
    return Math.max(most, 1);
  });
  return blocksOf(shape, block);
}

/** One count of progress over all of `variables`. Strings are read twice, first for their width. */
function walkOver(variables: readonly RawVariable[], { signal, onProgress }: StreamOptions): Walk {
  const work = variables.map(
    ({ values }) => keysOf(values).length * (values.dtype === 'string' ? 2 : 1),
  );
  const total = work.reduce((sum, count) => sum + count, 0);
  let done = 0;
  return async function* (values) {
    for (const key of keysOf(values)) {
      signal?.throwIfAborted();
      yield await values.readBasic(key, { signal });
      done++;
      onProgress?.({ done, total });
    }
  };
}

async function widestString(values: Values, walk: Walk): Promise<number> {
  let width = 1;
  for await (const block of walk(values)) {
    for (const text of block as string[]) {
      if (text.length > width) width = Math.max(width, [...text].length);
    }
  }
  return width;
}

function codePointsOf(strings: readonly string[], width: number): Uint32Array {
  const points = allocate(Uint32Array, [strings.length, width]);
  strings.forEach((text, i) => {
    let at = i * width;
    for (const character of text) points[at++] = character.codePointAt(0)!;
  });
  return points;
}

/** The size of a variable's .npy file, and a way to write it. */
async function planArray(
  { values, attrs }: RawVariable,
  walk: Walk,
): Promise<{ size: number; writeTo(sink: ByteSink): Promise<void> }> {
  const { dtype, shape } = values;
  const width = dtype === 'string' ? await widestString(values, walk) : 0;
  const descr = dtype === 'string' ? `<U${width}` : (dateCode(dtype, attrs) ?? writtenCode(dtype));
  const header = encodeHeader(descr, shape);
  return {
    size: header.length + sizeOf(shape) * (dtype === 'string' ? 4 * width : widthOf(dtype)),
    async writeTo(sink) {
      await sink.write(header);
      for await (const block of walk(values)) {
        const data: FixedData = Array.isArray(block) ? codePointsOf(block, width) : block;
        await sink.write(new Uint8Array(data.buffer, data.byteOffset, data.byteLength));
      }
    },
  };
}

/** The variables that are not coordinates. */
function dataNames({ variables, attrs }: RawFile): string[] {
  const lists = [attrs, ...[...variables.values()].map((one) => one.attrs)];
  const coords = new Set(lists.flatMap(({ coordinates }) => String(coordinates ?? '').split(' ')));
  const names = [...variables.keys()];
  if (names.length === 1) return names;
  return names.filter((name) => !coords.has(name) && !variables.get(name)!.dims.includes(name));
}

/** Writes the values of the one data variable. The format has no place for names or labels. */
export async function writeNpy(
  file: RawFile,
  sink: ByteSink,
  options: StreamOptions = {},
): Promise<void> {
  const names = dataNames(file);
  if (names.length !== 1) {
    const message = `A .npy file holds one array, not the variables ${show(names)}; pick one, or write an .npz`;
    throw new ValueError(message, { value: names });
  }
  const variable = file.variables.get(names[0])!;
  const { writeTo } = await planArray(variable, walkOver([variable], options));
  await writeTo(sink);
}

/** Writes each variable and coordinate as a member. One member at a time is held in memory. */
export async function writeNpz(
  file: RawFile,
  sink: StoreSink,
  options: StreamOptions = {},
): Promise<void> {
  const walk = walkOver([...file.variables.values()], options);
  for (const [name, variable] of file.variables) {
    const { size, writeTo } = await planArray(variable, walk);
    const member = allocate(Uint8Array, [size]);
    let at = 0;
    await writeTo({
      async write(bytes) {
        member.set(bytes, at);
        at += bytes.length;
      },
    });
    await sink.set(`${name}.npy`, member);
  }
}
