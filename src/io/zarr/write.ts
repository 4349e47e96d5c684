import { readChoice, readCount } from '../../errors/options.js';
import { show } from '../../errors/show.js';
import type { AbortOptions } from '../../lazy/backend.js';
import type { StreamOptions } from '../../lazy/progress.js';
import { runTasks } from '../../lazy/tasks.js';
import { rowMajorStrides } from '../../strided/layout.js';
import { sizeOf } from '../../strided/storage.js';
import { readChunkSizes } from '../chunk-sizes.js';
import type { RawData, RawFile, RawVariable } from '../raw.js';
import type { StoreSink } from '../source.js';
import { blaming } from './blame.js';
import { copyBlock, isAll, unravel, wholeKey } from './blocks.js';
import { chooseChunks } from './chunking.js';
import {
  type Compression,
  describeRoot,
  describeV2,
  describeV3,
  type Documents,
} from './describe.js';
import { allocateRaw } from './elements.js';
import { isNodeName } from './hierarchy.js';
import { formatDocument, parseDocument } from './json.js';
import { type ArrayMetadata, readV2Array, readV3Array } from './metadata.js';

export interface WriteZarrOptions extends StreamOptions {
  /** The default is 2, which every xarray reads. */
  readonly version?: 2 | 3 | undefined;
  /** The size of a chunk along some dims. The others are chosen to give about 4 MiB. */
  readonly chunks?: Readonly<Record<string, number | undefined>> | undefined;
  /** The default is `'blosc'`. */
  readonly compression?: Compression | undefined;
  /** Variables whose values are neither read nor stored, so that all are the fill value. */
  readonly metadataOnly?: readonly string[] | undefined;
  /** What errors call the store. */
  readonly name?: string | undefined;
}

interface Planned {
  readonly name: string;
  readonly variable: RawVariable;
  readonly array: ArrayMetadata;
  /** The number of chunks along each axis. */
  readonly grid: readonly number[];
}

/** One chunk of the source. At an edge it is padded, since Zarr stores only whole chunks. */
async function readChunk(
  { variable, array }: Planned,
  position: readonly number[],
  request: AbortOptions,
): Promise<RawData> {
  const { shape, chunks, element, fill } = array;
  const key = position.map((chunk, axis) => {
    const start = chunk * chunks[axis];
    return { start, step: 1, count: Math.min(chunks[axis], shape[axis] - start) };
  });
  const data = await variable.values.readBasic(key, request);
  const counts = key.map(({ count }) => count);
  if (sizeOf(counts) === sizeOf(chunks)) return data;
  const padded = allocateRaw(element.type, chunks, fill);
  copyBlock(
    { data, strides: rowMajorStrides(counts), key: wholeKey(counts) },
    { data: padded, strides: rowMajorStrides(chunks), key: wholeKey(counts) },
  );
  return padded;
}

/**
 * Writes a file as a Zarr group with consolidated metadata, holding a few chunks at a time. Names,
 * attributes and options are checked first, and the metadata is written last.
 */
export async function writeZarr(
  file: RawFile,
  sink: StoreSink,
  options: WriteZarrOptions = {},
): Promise<void> {
  const version = readChoice('version', options.version, [2, 3]) ?? 2;
  const compression =
    readChoice('compression', options.compression, ['blosc', 'zstd', 'gzip', 'none']) ?? 'blosc';
  const concurrency = readCount('concurrency', options.concurrency, 1, 4);
  const sizes = readChunkSizes(options.chunks, file);
  const { name: store = 'Zarr store', signal, onProgress } = options;
  const [describe, readArray] =
    version === 2 ? [describeV2, readV2Array] : [describeV3, readV3Array];

  const documents: Documents = [];
  const metadata: [string, Uint8Array][] = [];
  const plans: Planned[] = [];
  for (const [name, variable] of file.variables) {
    await blaming(store, `can't write the variable ${show(name)}`, () => {
      if (!isNodeName(name)) throw new Error('Zarr needs a name that a folder can have. Rename it');
      const own = describe(variable, chooseChunks(variable, sizes), compression);
      for (const [key, document] of own) {
        documents.push([`${name}/${key}`, document]);
        metadata.push([`${name}/${key}`, formatDocument(document)]);
      }
      // The chunks are encoded by what a reader will find.
      const array = readArray(parseDocument(formatDocument(own[0][1])));
      const grid = array.shape.map((size, axis) => Math.ceil(size / array.chunks[axis]));
      if (!options.metadataOnly?.includes(name)) plans.push({ name, variable, array, grid });
    });
  }
  await blaming(store, "can't write the attributes", () => {
    for (const [key, document] of describeRoot(version, file.attrs, documents)) {
      metadata.push([key, formatDocument(document)]);
    }
  });

  async function writeChunk(
    plan: Planned,
    position: number[],
    request: AbortOptions,
  ): Promise<void> {
    const { fill, chain, keyOf } = plan.array;
    const data = await readChunk(plan, position, request);
    if (fill !== undefined && isAll(data, fill)) return;
    const key = `${plan.name}/${keyOf(position)}`;
    await sink.set(key, await blaming(store, `can't encode ${key}`, () => chain.encode(data)));
  }

  const total = plans.reduce((sum, { grid }) => sum + sizeOf(grid), 0);
  const writeOne = (number: number, request: AbortOptions): Promise<void> => {
    let [at, rest] = [0, number];
    while (rest >= sizeOf(plans[at].grid)) rest -= sizeOf(plans[at++].grid);
    return writeChunk(plans[at], unravel(rest, plans[at].grid), request);
  };
  await runTasks(total, writeOne, { signal, onProgress, concurrency });
  for (const [key, bytes] of metadata) {
    signal?.throwIfAborted();
    await sink.set(key, bytes);
  }
}
