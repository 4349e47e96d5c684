import { DimwiseError, type ErrorDetails } from '../errors/errors.js';

/** A file can't be read or written. The message names the file, then the cause. */
export class FileError extends DimwiseError {
  override readonly name: string = 'FileError';

  constructor(
    /** The path, URL or name of the file. */
    readonly file: string,
    cause: string,
    details?: ErrorDetails,
  ) {
    super(`${file}: ${cause}`, details);
  }
}
