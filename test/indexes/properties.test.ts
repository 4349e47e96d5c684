import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LabelError } from '../../src/errors/errors.js';
import { locate } from '../../src/indexes/locate.js';
import { atOrAfter, atOrBefore, between, nearest } from '../../src/indexes/selectors.js';
import { variableOf } from '../../src/variable/variable.js';
import { find } from './axes.js';

// The model works on small whole numbers; each kind stands for them in the same order.
const KINDS = [
  { dtype: 'float64', type: Float64Array, label: (n) => n / 4, unit: 1 / 4, holdsNaN: true },
  { dtype: 'float32', type: Float32Array, label: (n) => 47 + n / 10, holdsNaN: true },
  { dtype: 'int16', type: Int16Array, label: (n) => n, unit: 1 },
  { dtype: 'date', type: Float64Array, label: (n) => new Date(n), unit: 1, holdsNaN: true },
  { dtype: 'string', type: Array, label: (n) => String.fromCharCode(100 + n) },
];
const point = fc.integer({ min: -12, max: 12 });

const axesOf = (kinds) =>
  fc
    .record({
      kind: fc.constantFrom(...kinds),
      points: fc.array(fc.integer({ min: -10, max: 10 }), { maxLength: 14 }),
      order: fc.constantFrom(1, -1, 0),
      holes: fc.array(fc.nat(25), { maxLength: 2 }),
      stride: fc.constantFrom(1, 2, -1),
    })
    .map(({ kind, points: drawn, order, holes, stride }) => {
      const points = drawn
        .toSorted((a, b) => order * (a - b))
        .map((n, i) => (kind.holdsNaN && holes.includes(i) ? NaN : n));
      const data = new kind.type(40);
      const offset = stride < 0 ? 30 : 3;
      points.forEach((n, i) => (data[offset + i * stride] = kind.label(n)));
      const whole = variableOf(data, kind.dtype, { dims: ['x'], shape: [points.length] });
      const axis = { variable: { ...whole, offset, strides: [stride] }, index: undefined };
      return { ...kind, points, axis };
    });

const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 3000 });
const where = (points, wanted) => [...points.keys()].filter((i) => wanted(points[i]));

/** `expected` has the positions of each target. */
function expectMatches(axis, select, targets, expected) {
  targets.forEach((target, i) => {
    if (expected[i].length === 1) expect(find(axis, select(target))).toBe(expected[i][0]);
    else expect(() => find(axis, select(target))).toThrow(LabelError);
  });
  if (expected.every((list) => list.length)) {
    expect(find(axis, select(targets))).toEqual(expected.flat());
  } else expect(() => find(axis, select(targets))).toThrow(LabelError);
}

test('exact labels agree with a scan', () => {
  holds(axesOf(KINDS), fc.array(fc.nat(15), { maxLength: 3 }), ({ axis, points, label }, picks) => {
    const targets = picks.map((pick) => points[pick] ?? pick - 8);
    const expected = targets.map((target) => where(points, (n) => Object.is(n, target)));
    expectMatches(axis, (labels) => labels, targets.map(label), expected);
  });
});

test('ranges agree with a filter, and are runs where their points are neighbours', () => {
  const steps = fc.integer({ min: 1, max: 3 });
  holds(axesOf(KINDS), fc.option(point), fc.option(point), steps, (drawn, lo, hi, step) => {
    const { axis, points, label } = drawn;
    const real = points.filter((n) => !Number.isNaN(n));
    const descends = real[0] > real.at(-1) && real.every((n, i) => !i || n <= real[i - 1]);
    const bounds = [lo ?? -Infinity, hi ?? Infinity];
    if (descends) bounds.sort((a, b) => a - b);
    const inside = where(points, (n) => n >= bounds[0] && n <= bounds[1]);
    const expected = inside.filter((_, i) => i % step === 0);
    const range = between(lo === null ? lo : label(lo), hi === null ? hi : label(hi), { step });
    expect(find(axis, range)).toEqual(expected);
    const isRun = expected.length < 2 || inside.at(-1) - inside[0] === inside.length - 1;
    expect(locate(axis, range)).toMatchObject(isRun ? { kind: 'run' } : { fromRange: true });
  });
});

test.each([
  ['nearest', nearest, () => true, KINDS.filter(({ unit }) => unit)],
  ['atOrBefore', atOrBefore, (n, target) => n <= target, KINDS],
  ['atOrAfter', atOrAfter, (n, target) => n >= target, KINDS],
])('%s agrees with a search of every label', (_, select, qualifies, kinds) => {
  const lists = fc.array(point, { maxLength: 3 });
  holds(axesOf(kinds), lists, fc.option(fc.nat(4), { freq: 2 }), (drawn, targets, limit) => {
    const { axis, points, label, unit } = drawn;
    const reach = unit && limit !== null ? limit : Infinity;
    const expected = targets.map((target) => {
      const [best] = points
        .filter((n) => qualifies(n, target) && Math.abs(n - target) <= reach)
        .sort((a, b) => Math.abs(a - target) - Math.abs(b - target) || b - a);
      return where(points, (n) => n === best);
    });
    const options = reach === Infinity ? undefined : { tolerance: reach * unit };
    expectMatches(axis, (labels) => select(labels, options), targets.map(label), expected);
  });
});
