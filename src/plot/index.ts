export { toHTML } from './html/to-html.js';
export { plot } from './in-page.js';
export type { Picture, PictureScale, PlotOptions, Plottable } from './types.js';
