import { DimError } from '../errors/errors.js';
import { readCount, readEntries } from '../errors/options.js';
import { show, showList } from '../errors/show.js';
import type { RawFile } from './raw.js';

/** The option `chunks`, checked against the dims of the file. */
export function readChunkSizes(chunks: unknown, file: RawFile): Map<string, number> {
  const allowed = [...new Set([...file.variables.values()].flatMap(({ dims }) => dims))];
  const sizes = new Map<string, number>();
  for (const [dim, size] of readEntries('chunks', chunks ?? {})) {
    if (!allowed.includes(dim)) {
      const message = `chunks names ${show(dim)}, which is no dim. The dims are ${showList(allowed)}`;
      throw new DimError(message, { dim, allowed });
    }
    sizes.set(dim, readCount(`The chunk size of ${show(dim)}`, size, 1));
  }
  return sizes;
}
