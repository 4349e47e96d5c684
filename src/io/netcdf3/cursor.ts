import { FileError } from '../file-error.js';
import { textIn } from '../flat/values.js';
import type { ByteSource } from '../source.js';

const LONGEST_HEADER = 2 ** 27;

/** Thrown where a header goes on past the bytes that were fetched. */
export class NeedsMore {
  constructor(readonly length: number) {}
}

/** Reads the big-endian fields of a header in turn. */
export class Cursor {
  at = 0;
  /** The size of a count in bytes, which is 8 in CDF-5. */
  countWidth = 4;
  private readonly view: DataView;

  constructor(
    private readonly source: ByteSource,
    private readonly bytes: Uint8Array,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  corrupt(cause: string): FileError {
    return new FileError(this.source.name, `the NetCDF header is corrupt: ${cause}`);
  }

  /** Refuses a claim of `length` more bytes that the file can't meet. */
  expect(length: number): void {
    const { name, size } = this.source;
    const end = this.at + length;
    if (end > size) {
      const cause = `its header needs at least ${end} bytes, but it has ${size}`;
      throw new FileError(name, `the file is truncated or corrupt: ${cause}`);
    }
    if (end > LONGEST_HEADER) {
      throw this.corrupt(`it claims ${end} bytes, and the limit is ${LONGEST_HEADER}`);
    }
  }

  /** Passes over a field and its padding to 4 bytes, and gives its position. */
  private advance(length: number): number {
    const padded = Math.ceil(length / 4) * 4;
    this.expect(padded);
    if (this.at + padded > this.bytes.length) throw new NeedsMore(this.at + padded);
    this.at += padded;
    return this.at - padded;
  }

  /** A copy of the next bytes. */
  take(length: number): Uint8Array {
    const start = this.advance(length);
    return new Uint8Array(this.bytes.subarray(start, start + length));
  }

  unsigned(width = this.countWidth): number {
    const start = this.advance(width);
    return width === 4 ? this.view.getUint32(start) : Number(this.view.getBigUint64(start));
  }

  name(): string {
    const name = textIn(this.take(this.unsigned())).replace(/\0.*/s, '');
    if (name === '') throw this.corrupt('a name is empty');
    return name;
  }
}
