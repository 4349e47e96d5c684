// An HDF5 file in h5wasm. Its own classes ignore failures and return whatever lay in memory, so we
// call the bindings under them, and take anything that HDF5 would print as a failure.
import { ready } from 'h5wasm';
import { FileError } from '../file-error.js';
import type { Medium } from './medium.js';

export type Library = Awaited<typeof ready>;

export interface Hdf5 {
  readonly name: string;
  /** Runs `work`. If HDF5 complains, throws a `FileError` that starts with `failure`. */
  call<T>(failure: string, work: (library: Library, id: bigint) => T): T;
  close(): void;
}

type Transfer = (
  stream: unknown,
  heap: Int8Array,
  at: number,
  length: number,
  position: number,
) => number;

/** The parts of Emscripten's file system that its declarations leave out. */
interface FileSystem {
  create(path: string): { usedBytes: number; node_ops: object; stream_ops: object };
  getStream(descriptor: number): { stream_ops: { write: Transfer } };
  unlink(path: string): void;
  ErrnoError: new (code: number) => Error;
}

const [STDERR, EIO] = [2, 29];
let mounted = 0;

const bytesAt = (heap: Int8Array, at: number, length: number): Uint8Array =>
  new Uint8Array(heap.buffer, heap.byteOffset + at, length);

/** Shows `medium` to HDF5 as a file, and gives its path. */
function mount(files: FileSystem, medium: Medium, onFault: (fault: unknown) => void): string {
  const path = `/dimwise-${mounted++}-${Math.random().toString(36).slice(2)}`;
  const node = files.create(path);
  // An exception must not unwind through C, which would leave HDF5 half way through a call.
  const guarded = <T>(work: () => T): T => {
    try {
      return work();
    } catch (fault) {
      onFault(fault);
      throw new files.ErrnoError(EIO);
    }
  };
  const read: Transfer = (_, heap, at, length, position) => {
    const count = Math.max(Math.min(length, node.usedBytes - position), 0);
    guarded(() => medium.read(bytesAt(heap, at, count), position));
    return count;
  };
  const write: Transfer = (_, heap, at, length, position) => {
    guarded(() => medium.write(bytesAt(heap, at, length), position));
    node.usedBytes = Math.max(node.usedBytes, position + length);
    return length;
  };
  const setattr = (_: unknown, { size }: { size?: number }): void => {
    if (size === undefined) return;
    guarded(() => medium.resize(size));
    node.usedBytes = size;
  };
  node.usedBytes = medium.size;
  node.stream_ops = { ...node.stream_ops, read, write };
  node.node_ops = { ...node.node_ops, setattr };
  return path;
}

/** The innermost entry of the first error stack, which is the most specific. */
function causeIn(printed: string): string {
  const stack = printed.split('HDF5-DIAG')[1] ?? printed;
  const cause = [...stack.matchAll(/#\d+: .*?\(\): (.*)/g)].at(-1)?.[1] ?? printed.trim();
  return `the file is ${/truncated/.test(cause) ? 'truncated' : 'corrupt'} (HDF5: ${cause})`;
}

/** Opens or creates the file in `medium`, and takes over closing it. */
export async function openHdf5(name: string, medium: Medium, mode: 'r' | 'w'): Promise<Hdf5> {
  const library = await ready;
  const files = library.FS as unknown as FileSystem;
  let fault: unknown;
  let id = -1n;
  const path = mount(files, medium, (error) => (fault ??= error));

  function checked<T>(failure: string, work: (library: Library, id: bigint) => T): T {
    const stderr = files.getStream(STDERR);
    const usual = stderr.stream_ops;
    let printed = '';
    const write: Transfer = (_, heap, at, length) => {
      printed += new TextDecoder().decode(bytesAt(heap, at, length));
      return length;
    };
    stderr.stream_ops = { ...usual, write };
    fault = undefined;
    let thrown: unknown;
    try {
      const result = work(library, id);
      if (!printed && !fault) return result;
    } catch (error) {
      thrown = error;
    } finally {
      stderr.stream_ops = usual;
    }
    const cause = fault ?? (printed ? new Error(causeIn(printed)) : thrown);
    if (cause instanceof FileError) throw cause;
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new FileError(name, `${failure}: ${reason}`, { cause });
  }

  let closed = false;
  function close(): void {
    if (closed) return;
    closed = true;
    try {
      if (id >= 0n) checked("can't be closed", () => library.close_file(id));
    } finally {
      files.unlink(path);
      medium.close();
    }
  }

  try {
    const access = mode === 'r' ? library.H5F_ACC_RDONLY : library.H5F_ACC_TRUNC;
    checked("can't be opened", () => (id = library.open(path, access, mode === 'w', -1, -1)));
  } catch (error) {
    close();
    throw error;
  }
  return {
    name,
    close,
    call(failure, work) {
      if (closed) throw new FileError(name, `${failure}: the file is closed`);
      return checked(failure, work);
    },
  };
}

/** Lends `work` the address of `size` zeroed bytes of HDF5's memory. */
export function withMemory<T>(library: Library, size: number, work: (address: number) => T): T {
  const address = size < library.MAXIMUM_MEMORY ? library._malloc(Math.max(size, 1)) : 0;
  if (address === 0) throw new RangeError(`${size} bytes don't fit in the memory of HDF5`);
  try {
    library.HEAPU8.fill(0, address, address + size);
    return work(address);
  } finally {
    library._free(address);
  }
}
