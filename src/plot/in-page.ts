import { DimwiseError } from '../errors/errors.js';
import { draw } from './draw.js';
import type { PlotFunction } from './signature.js';

function noDocument(): never {
  throw new DimwiseError('plot needs a document here; pass one as { plot: { document } }');
}

/** Draws an array as an `<svg>` element. */
export const plot: PlotFunction = (x: unknown, options?: unknown) => draw(x, options, noDocument);
