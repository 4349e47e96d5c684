// Reads and writes regions of one array, touching only the chunks that they cross.
import { ShapeError } from '../../errors/errors.js';
import type { Backend, OuterKey, AbortOptions } from '../../lazy/backend.js';
import { runTasks } from '../../lazy/tasks.js';
import { rowMajorStrides } from '../../strided/layout.js';
import { sizeOf } from '../../strided/storage.js';
import type { RawData, RawType } from '../raw.js';
import type { Store } from '../source.js';
import { blaming } from './blame.js';
import { combinations, copyBlock, countOf, type Piece, splitAxis } from './blocks.js';
import { ChunkFiles } from './chunk-files.js';
import { allocateRaw, encodeElements } from './elements.js';
import { zeroOf } from './fill.js';
import type { ArrayMetadata } from './metadata.js';

/** The share of a request that falls in one chunk. */
interface Share {
  readonly slot: number;
  readonly inChunk: OuterKey;
  readonly inRequest: OuterKey;
  /** Whether it is all of the chunk that lies within the array. */
  readonly isWhole: boolean;
}

function groupByFile(pieces: readonly Piece[], perFile: number): Piece[][] {
  const groups: Piece[][] = [];
  let previous = -1;
  for (const piece of pieces) {
    const file = Math.floor(piece.chunk / perFile);
    if (file !== previous) groups.push([]);
    groups[groups.length - 1].push(piece);
    previous = file;
  }
  return groups;
}

export function arrayBackend(
  store: Store,
  prefix: string,
  array: ArrayMetadata,
): Backend<RawData, RawType> {
  const { shape, chunks, chain, element, sharding } = array;
  const fill = array.fill ?? zeroOf(element);
  const files = new ChunkFiles(store, prefix, sharding);
  const grid = sharding?.grid ?? chunks.map(() => 1);
  const slotStrides = rowMajorStrides(grid);
  const chunkStrides = rowMajorStrides(chunks);

  const shareOf = (pieces: readonly Piece[]): Share => ({
    slot: pieces.reduce(
      (slot, { chunk }, axis) => slot + (chunk % grid[axis]) * slotStrides[axis],
      0,
    ),
    inChunk: pieces.map((piece) => piece.inChunk),
    inRequest: pieces.map((piece) => piece.inRequest),
    isWhole: pieces.every(
      ({ chunk, inRequest }, axis) =>
        inRequest.count === Math.min(chunks[axis], shape[axis] - chunk * chunks[axis]),
    ),
  });

  function eachFile(
    key: OuterKey,
    { signal }: AbortOptions,
    visit: (file: string, shares: Share[], request: AbortOptions) => Promise<void>,
  ): Promise<void> {
    const [count, fileAt] = combinations(
      key.map((positions, axis) => groupByFile(splitAxis(positions, chunks[axis]), grid[axis])),
    );
    const visitOne = (number: number, request: AbortOptions): Promise<void> => {
      const groups = fileAt(number);
      const [length, piecesAt] = combinations(groups);
      return visit(
        array.keyOf(groups.map(([{ chunk }], axis) => Math.floor(chunk / grid[axis]))),
        Array.from({ length }, (_, i) => shareOf(piecesAt(i))),
        request,
      );
    };
    // A shard can be large, and its chunks are read side by side.
    return runTasks(count, visitOne, { signal, concurrency: sharding ? 2 : 8 });
  }

  const decode = (file: string, bytes: Uint8Array): Promise<RawData> =>
    files.blame(file, 'is corrupt', () => chain.decode(bytes));

  async function read(key: OuterKey, request: AbortOptions): Promise<RawData> {
    const counts = key.map(countOf);
    const data = allocateRaw(element.type, counts, fill);
    const strides = rowMajorStrides(counts);
    await eachFile(key, request, async (file, shares, request) => {
      const stored = await files.read(
        file,
        shares.map(({ slot }) => slot),
        request,
      );
      const decodeOne = async (i: number): Promise<void> => {
        const bytes = stored[i];
        if (!bytes) return;
        copyBlock(
          { data: await decode(file, bytes), strides: chunkStrides, key: shares[i].inChunk },
          { data, strides, key: shares[i].inRequest },
        );
      };
      await runTasks(shares.length, decodeOne, request);
    });
    return data;
  }

  async function write(key: OuterKey, values: RawData, request: AbortOptions): Promise<void> {
    const counts = key.map(countOf);
    if (values.length !== sizeOf(counts)) {
      const message = `${values.length} values can't fill a region of [${counts.join(', ')}]`;
      throw new ShapeError(message, { value: values.length, allowed: sizeOf(counts) });
    }
    // A string that is too long must fail before any chunk changes.
    if (Array.isArray(values) && element.size > 0) {
      await blaming(store.name, `can't write to ${prefix || 'the array'}`, () =>
        encodeElements(values, element, false),
      );
    }
    const strides = rowMajorStrides(counts);
    await eachFile(key, request, (file, shares, request) => {
      const isReplaced = shares.length === sizeOf(grid) && shares.every(({ isWhole }) => isWhole);
      return files.update(file, isReplaced, request, async (stored) => {
        for (const { slot, inChunk, inRequest, isWhole } of shares) {
          const old = isWhole ? undefined : stored[slot];
          // What is decoded can share memory with the store, so it is copied.
          const data = old
            ? (await decode(file, old)).slice()
            : allocateRaw(element.type, chunks, fill);
          copyBlock(
            { data: values, strides, key: inRequest },
            { data, strides: chunkStrides, key: inChunk },
          );
          stored[slot] = await files.blame(file, "can't be encoded", () => chain.encode(data));
        }
      });
    });
  }

  const readable = { shape, dtype: element.type, chunks, readBasic: read, readOuter: read };
  return store.set ? { ...readable, writeBasic: write, writeOuter: write } : readable;
}
