// Where the bytes of an HDF5 file lie. HDF5 can't wait for a promise, so all of it is synchronous.
import { FileError } from '../file-error.js';
import { asFileError } from '../sources/failure.js';

export interface Medium {
  /** The size when it was opened. */
  readonly size: number;
  /** Fills all of `into`, or throws. */
  read(into: Uint8Array, position: number): void;
  write(bytes: Uint8Array, position: number): void;
  resize(size: number): void;
  close(): void;
}

export function diskMedium(name: string, path: string, flags: 'r' | 'w+'): Medium {
  const fs = process.getBuiltinModule('node:fs');
  let descriptor: number;
  try {
    descriptor = fs.openSync(path, flags);
  } catch (error) {
    throw asFileError(name, error);
  }
  return {
    size: fs.fstatSync(descriptor).size,
    read(into, position) {
      for (let done = 0; done < into.length;) {
        const count = fs.readSync(descriptor, into, done, into.length - done, position + done);
        if (count === 0) throw new FileError(name, 'the file was truncated after it was opened');
        done += count;
      }
    },
    write(bytes, position) {
      for (let done = 0; done < bytes.length;) {
        done += fs.writeSync(descriptor, bytes, done, bytes.length - done, position + done);
      }
    },
    resize: (size) => fs.ftruncateSync(descriptor, size),
    close: () => fs.closeSync(descriptor),
  };
}

export function memoryMedium(initial: Uint8Array): Medium & { bytes(): Uint8Array } {
  let [buffer, size] = [initial, initial.length];
  function resize(wanted: number): void {
    if (wanted > buffer.length) {
      const larger = new Uint8Array(Math.max(wanted, Math.ceil(buffer.length * 1.5)));
      larger.set(buffer);
      buffer = larger;
    }
    buffer.fill(0, wanted, size);
    size = wanted;
  }
  return {
    size,
    resize,
    read: (into, position) => into.set(buffer.subarray(position, position + into.length)),
    write(bytes, position) {
      resize(Math.max(size, position + bytes.length));
      buffer.set(bytes, position);
    },
    bytes: () => buffer.slice(0, size),
    close() {
      buffer = new Uint8Array(0);
    },
  };
}
