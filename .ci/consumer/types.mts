import { type NamedArray, zeros } from 'dimwise';

const x = zeros({ dims: ['time', 'lat'], shape: [2, 3] });

export const mean: NamedArray<['lat']> = x.mean('time');

// @ts-expect-error The names reach the user's compiler.
x.mean('latt');
