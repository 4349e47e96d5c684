// Plot's own declarations need the DOM's and those of d3, so none of them is named here.
import type { Types } from '../array/types/typed.js';
import type { Dims } from '../dims/names.js';
import type { Value } from '../values/dtype.js';

/** A named array, a quantity or an uncertain array. */
export interface Plottable {
  readonly '~types': Types<Dims, Value, unknown, 'array' | 'quantity' | 'uncertain'>;
}

export type PlotKind = 'line' | 'heatmap' | 'histogram';

export type ScaleName = 'x' | 'y' | 'color';

/** The options of `plot`, for an array with the dims `D`. */
export interface PlotOptions<D extends Dims = Dims> {
  /** By default a line if one dim is left or there is a `hue`, and a heat map if two are left. */
  readonly kind?: PlotKind | undefined;
  /** The dim that runs to the right. By default the last one left. */
  readonly x?: D[number] | undefined;
  /** The dim that runs upward. On a line, the values then run to the right. */
  readonly y?: D[number] | undefined;
  /** One line, or one histogram, for each label of this dim. */
  readonly hue?: D[number] | undefined;
  /** One row of panels for each label of this dim. */
  readonly row?: D[number] | undefined;
  /** One column of panels for each label of this dim. */
  readonly col?: D[number] | undefined;
  /** Starts a new row after this many panels of `col`. */
  readonly wrap?: number | undefined;
  /** A histogram's count of equal bins, 10 by default, or its increasing edges. */
  readonly bins?: number | readonly number[] | undefined;
  /** The share of an uncertain line's samples that its band holds, 0.95 by default. */
  readonly level?: number | undefined;
  /** By default the labels that selection left behind, such as `time = 2020`. `''` for none. */
  readonly title?: string | undefined;
  /** Of the whole picture, in pixels. */
  readonly width?: number | undefined;
  /** Of the whole picture, in pixels. */
  readonly height?: number | undefined;
  /** One of Plot's colour schemes, such as `'magma'` or `'BuRd'`. */
  readonly scheme?: string | undefined;
  /** The values at the two ends of the colour bar. Those beyond take the colour of the end. */
  readonly domain?: readonly [number, number] | undefined;
  /** The scales that are logarithmic. There, a value that is not above 0 is a gap. */
  readonly log?: ScaleName | readonly ScaleName[] | undefined;
  /** `false` leaves out the legend or colour bar. */
  readonly legend?: boolean | undefined;
  /** Marks of Observable Plot, drawn on top. */
  readonly marks?: readonly (object | null | undefined)[] | undefined;
  /** Options of Observable Plot, which win over ours. A scale's options are merged key by key. */
  readonly plot?: object | undefined;
}

/** One of Plot's scales. */
export interface PictureScale {
  readonly type?: string;
  readonly domain?: Iterable<unknown>;
  readonly range?: Iterable<unknown>;
  /** From a value to its pixel or colour. */
  apply(value: unknown): unknown;
  /** From a pixel to its value: a `Date` on an axis of `Date`s, and otherwise a number. */
  invert?(pixel: number): number | Date;
}

export interface PictureMembers {
  readonly outerHTML: string;
  /** Plot's scale of that name, if the picture has it. */
  scale(name: ScaleName | 'fx' | 'fy'): PictureScale | undefined;
  /** The text of an SVG file. */
  toString(): string;
}

/** An `<svg>` element. It has the DOM's type in a program that has the DOM's declarations. */
export type Picture = PictureMembers &
  (typeof globalThis extends { SVGSVGElement: { prototype: infer Svg } } ? Svg : unknown);
