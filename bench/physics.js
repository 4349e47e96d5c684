// Quantities, timed in turns with the same work on the bare arrays. `km`, `otherKm`, `m` and
// `outKm` are `a`, `b`, `b` and `out` with units.
import { fuse } from 'dimwise';

function againstBare(name, onQuantities, bare) {
  return {
    name: `quantity: ${name}`,
    dimwise: (inputs) => onQuantities(inputs).value,
    bare,
    target: ['bare', 1.1],
  };
}

export const PHYSICS_CASES = [
  againstBare(
    'add, with out',
    ({ km, otherKm, outKm }) => km.add(otherKm, { out: outKm }),
    ({ a, b, out }) => a.add(b, { out }),
  ),
  againstBare(
    'mul, allocating',
    ({ km, m }) => km.mul(m),
    ({ a, b }) => a.mul(b),
  ),
  // The bare arrays need the conversion too, and `fuse` is their fastest way to it.
  againstBare(
    'km plus m, with out',
    ({ km, m, outKm }) => km.add(m, { out: outKm }),
    ({ a, b, out }) => fuse([a, b], (a, b) => a.add(b.mul(0.001)), { out }),
  ),
  againstBare(
    'mean over time',
    ({ km }) => km.mean('time'),
    ({ a }) => a.mean('time'),
  ),
];
