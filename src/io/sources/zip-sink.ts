import { show } from '../../errors/show.js';
import type { ByteSink, StoreSink } from '../source.js';
import { partsOf } from './bounds.js';
import { crc32 } from './crc32.js';
import { joinBytes } from './memory.js';
import { inTurn } from './turns.js';
import { DEFLATED, IN_ZIP64, SIGNATURE, STORED, viewOf } from './zip-directory.js';

const UTF8_NAMES = 0x800;
/** 1 January 1980 on every entry, so that the same data gives the same bytes. */
const DATE = 0x21;
const ZIP64_VERSION = 45;
const MADE_ON_UNIX = 0x300;
const READABLE_FILE = 0o100644 * 2 ** 16;

type Field = readonly [bytes: 2 | 4 | 8, value: number];

function pack(...fields: Field[]): Uint8Array {
  const bytes = new Uint8Array(fields.reduce((size, [width]) => size + width, 0));
  const view = viewOf(bytes);
  let at = 0;
  for (const [width, value] of fields) {
    if (width === 2) view.setUint16(at, Math.min(value, 0xffff), true);
    else if (width === 4) view.setUint32(at, Math.min(value, IN_ZIP64), true);
    else view.setBigUint64(at, BigInt(value), true);
    at += width;
  }
  return bytes;
}

/** The extra field for those of `numbers` that don't fit in 32 bits. */
function zip64Field(numbers: readonly number[]): Uint8Array {
  const wide = numbers.filter((number) => number >= IN_ZIP64).map((number): Field => [8, number]);
  return wide.length === 0 ? new Uint8Array() : pack([2, 1], [2, 8 * wide.length], ...wide);
}

function endRecords(count: number, offset: number, length: number): Uint8Array {
  const end = pack(
    [4, SIGNATURE.end],
    [4, 0],
    [2, count],
    [2, count],
    [4, length],
    [4, offset],
    [2, 0],
  );
  if (count < 0xffff && offset + length < IN_ZIP64) return end;
  return joinBytes([
    pack([4, SIGNATURE.end64], [8, 44], [2, ZIP64_VERSION], [2, ZIP64_VERSION], [8, 0]),
    pack([8, count], [8, count], [8, length], [8, offset]),
    pack([4, SIGNATURE.locator64], [4, 0], [8, offset + length], [4, 1]),
    end,
  ]);
}

/** Writes each key as an entry of a zip file, which is complete after `finish`. */
export function zipSink(
  sink: ByteSink,
  { deflate = false, name: zip = '(zip)' } = {},
): StoreSink & { finish(): Promise<void> } {
  const directory = new Map<string, Uint8Array>();
  const turn = inTurn();
  let offset = 0;

  const add = async (key: string, bytes: Uint8Array): Promise<void> => {
    const name = new TextEncoder().encode(partsOf(zip, key).join('/'));
    if (directory.has(key)) throw new Error(`the entry ${show(key)} is written twice`);
    if (name.length > 0xffff) throw new Error('the name of an entry is too long for a zip');
    const packed = deflate ? (await import('./deflate.js')).deflateSync(bytes) : bytes;
    const sizes = [bytes.length, packed.length];
    const [localExtra, centralExtra] = [zip64Field(sizes), zip64Field([...sizes, offset])];
    const version = centralExtra.length > 0 ? ZIP64_VERSION : 20;
    const shared = joinBytes([
      pack([2, version], [2, UTF8_NAMES], [2, deflate ? DEFLATED : STORED], [2, 0], [2, DATE]),
      pack([4, crc32(bytes)], [4, packed.length], [4, bytes.length], [2, name.length]),
    ]);
    const signature = pack([4, SIGNATURE.local]);
    const local = joinBytes([signature, shared, pack([2, localExtra.length]), name, localExtra]);
    const central = joinBytes([
      pack([4, SIGNATURE.central], [2, MADE_ON_UNIX | version]),
      shared,
      pack([2, centralExtra.length], [2, 0], [2, 0], [2, 0], [4, READABLE_FILE], [4, offset]),
      name,
      centralExtra,
    ]);
    directory.set(key, central);
    offset += local.length + packed.length;
    await sink.write(local);
    await sink.write(packed);
  };

  return {
    set: (key, bytes) => turn(() => add(key, bytes)),
    finish: () =>
      turn(async () => {
        const listing = joinBytes([...directory.values()]);
        await sink.write(listing);
        await sink.write(endRecords(directory.size, offset, listing.length));
      }),
  };
}
