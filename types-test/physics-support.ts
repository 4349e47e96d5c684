import type { NamedArray } from 'dimwise';
import {
  type FunctionArray,
  quantity,
  type Quantity,
  type Uncertain,
  type Vector,
} from 'dimwise/physics';
import { type Is, t } from './support.js';

export declare function dimension<X extends { '~nest': { dimension: unknown } }>(
  x: X,
): Is<X['~nest']['dimension']>;
export declare function family<X extends { '~types': { family: unknown } }>(
  x: X,
): Is<X['~types']['family']>;

// One of each family, each with the dims of `t`.
export const metres = quantity(t, 'm');
export declare const noisy: Uncertain<typeof t>;
export declare const plane: Vector<{ x: NamedArray<['time']>; y: NamedArray<['lat', 'lon']> }>;
export declare const curve: FunctionArray<NamedArray<['time']>, typeof t>;

export const seconds = quantity(2, 's');
export const celsius = quantity(t, 'degC');
export declare const space: Vector<Record<'x' | 'y' | 'z', NamedArray<['time']>>>;
export declare const track: FunctionArray<
  Quantity<NamedArray<['time']>, 's'>,
  Vector<{
    x: Quantity<Uncertain<NamedArray<['time']>>, 'm'>;
    y: Quantity<NamedArray<['lat']>, 'm'>;
  }>
>;
