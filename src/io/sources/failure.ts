import type { AbortOptions } from '../../lazy/backend.js';
import { FileError } from '../file-error.js';

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: 'permission denied',
  EISDIR: 'it is a folder, not a file',
  EMFILE: 'too many files are open',
  ENAMETOOLONG: 'the name is too long',
  ENOENT: 'no such file or folder',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a part of the path is a file, not a folder',
  EPERM: 'permission denied',
  EROFS: 'the disk is read-only',
};

/** The code of an error from the operating system. */
export const codeOf = (error: unknown): string => String((error as { code?: unknown })?.code);

export const isMissing = (error: unknown): boolean => ['ENOENT', 'ENOTDIR'].includes(codeOf(error));

/** What `work` gives. Its failure becomes a `FileError` that names `file`, unless it was aborted. */
export async function naming<T>(
  file: string,
  work: () => T | Promise<T>,
  { signal }: AbortOptions = {},
): Promise<T> {
  try {
    signal?.throwIfAborted();
    return await work();
  } catch (error) {
    throw signal?.aborted ? signal.reason : asFileError(file, error);
  }
}

export function asFileError(file: string, error: unknown): FileError {
  if (error instanceof FileError) return error;
  const message = error instanceof Error ? error.message : String(error);
  return new FileError(file, CAUSES[codeOf(error)] ?? message, { cause: error });
}
