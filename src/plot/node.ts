// What `dimwise/plot` is under the `node` condition. Only this file imports linkedom.
import { parseHTML } from 'linkedom';
import { draw } from './draw.js';
import type { PlotFunction } from './signature.js';

export * from './index.js';

const blankDocument = (): Document => parseHTML('<html></html>').document;

export const plot: PlotFunction = (x: unknown, options?: unknown) =>
  draw(x, options, blankDocument);
