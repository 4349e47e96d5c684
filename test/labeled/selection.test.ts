import { expect, test } from 'vitest';
import { ShapeError } from '../../src/errors/errors.js';
import { planIsel } from '../../src/labeled/isel.js';
import { bare, NO_COORDS, RECORD } from '../../src/labeled/labeled.js';
import { selectVariable } from '../../src/labeled/selection.js';
import { flatValues, variableOf } from '../../src/variable/variable.js';

const variable = (dims, shape, values) =>
  variableOf(Float64Array.from(values), 'float64', { dims, shape });
const points = (values) => ({ [RECORD]: bare(variable(['p'], [values.length], values)) });
const frame = { dims: ['t', 'x', 'y'], shape: [1e12, 2, 3], coords: NO_COORDS };
const selection = planIsel(frame, { t: 1e11, x: points([1, 0]), y: points([2, 1]) });

test('a selection is planned without values', () => {
  expect(selection.frame).toMatchObject({ dims: ['p'], shape: [2] });
});

test.each([
  ['some of the dims', variable(['y'], [3], [5, 6, 7]), ['p'], [7, 6]],
  ['another order', variable(['y', 'x'], [3, 2], [0, 1, 2, 3, 4, 5]), ['p'], [5, 2]],
  ['an extra dim', variable(['k', 'x'], [2, 2], [0, 1, 2, 3]), ['k', 'p'], [1, 0, 3, 2]],
  ["the points' dim", variable(['p', 'x'], [2, 2], [0, 1, 2, 3]), ['p'], [1, 2]],
  ['none of the dims', variable([], [], [4]), [], [4]],
])('it serves a variable with %s', (_, source, dims, values) => {
  const result = selectVariable(source, selection);
  expect([result.dims, [...flatValues(result)]]).toEqual([dims, values]);
});

test('an extra dim that the points share must agree in size', () => {
  const source = variable(['p', 'x'], [1, 2], [0, 1]);
  expect(() => selectVariable(source, selection)).toThrow(ShapeError);
});
