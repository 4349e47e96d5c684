import { attrLines, coordLines, formatHeader, formatSizes } from '../array/print.js';
import { sizeOf } from '../strided/storage.js';
import { chunksOf } from './chunks.js';
import type { LazyLabeled } from './lazy-labeled.js';
import type { LazyVariable } from './lazy-variable.js';
import type { AnyChunks } from './types.js';

/** The size of each block along each dim, if the back end has chunks. */
export function chunkSizesOf(variable: LazyVariable): AnyChunks | undefined {
  if (!variable.backend.chunks) return undefined;
  const entries = chunksOf(variable).map((edges, axis) => [
    variable.dims[axis],
    Object.freeze(edges.slice(1).map((edge, i) => edge - edges[i])),
  ]);
  return Object.freeze(Object.fromEntries(entries) as AnyChunks);
}

/** The stored chunks along the dims that still run evenly through them. */
export function formatChunks({ dims, shape, axes, backend: { chunks } }: LazyVariable): string {
  const sizes = new Map<string, number>();
  axes.forEach((map, axis) => {
    if (chunks && map.kind === 'run')
      sizes.set(map.dim, Math.ceil(chunks[axis] / Math.abs(map.step)));
  });
  const own = dims.filter((dim) => sizes.has(dim));
  const largest = own.map((dim) => Math.min(sizes.get(dim)!, shape[dims.indexOf(dim)]));
  return own.length > 0 ? `, in chunks of ${formatSizes({ dims: own, shape: largest })}` : '';
}

/** A lazy array as text. It reads nothing. */
export function formatLazy({ variable, coords, name, attrs }: LazyLabeled): string {
  const { dims, shape } = variable;
  const size = sizeOf(shape);
  return [
    formatHeader('LazyArray', name, variable),
    `${size} ${size === 1 ? 'value' : 'values'}, not loaded${formatChunks(variable)}`,
    ...coordLines({ dims, shape, coords }),
    ...attrLines(attrs),
  ].join('\n');
}
