import { FileError } from '../file-error.js';

/** Runs work that parses or encodes, and gives any failure the names of the store and the part. */
export async function blaming<T>(
  store: string,
  part: string,
  work: () => T | Promise<T>,
): Promise<T> {
  try {
    return await work();
  } catch (cause) {
    if (cause instanceof FileError) throw cause;
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new FileError(store, `${part}: ${reason}`, { cause });
  }
}
