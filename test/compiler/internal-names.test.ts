// This reads the built declarations, so it needs `npm run build`.
import { expect, test } from 'vitest';
import { INTERNAL_NAMES } from '../../scripts/internal-names.js';
import { fixedNames } from './fixed-names.js';

const reasons = fixedNames();

test('no name that the build shortens is public, foreign or written as a string', () => {
  const unsafe = INTERNAL_NAMES.filter((name) => reasons.has(name));
  expect(unsafe.map((name) => `${name}: ${reasons.get(name)}`)).toEqual([]);
});

test.each([
  ['skipNaN', 'public'],
  ['strides', 'public'],
  ['subarray', 'foreign'],
  ['operation', 'quoted'],
])('%s could not be shortened, being %s', (name, reason) => {
  expect(reasons.get(name)).toContain(reason);
});
