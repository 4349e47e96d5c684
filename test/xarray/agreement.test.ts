// Every file in fixtures/ is a family of cases, written by scripts/xarray/generate.py.
import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { slice } from '../../src/index.js';
import { expectAgreement, expectDatasetAgreement } from './compare.js';
import { build, readFixture } from './fixture.js';
import { replay, spell } from './replay.js';

const FIXTURES = new URL('fixtures/', import.meta.url);

/** The same array, stored with its dims in reverse order and each of them backwards. */
function scrambled(x) {
  const flip = (y) => y.at(...y.dims.map(() => slice(null, null, -1)));
  const stored = flip(x).transpose(x.dims.toReversed()).copy();
  // Transposing has reordered the dims of the coordinates too.
  return flip(stored).transpose(x.dims).assignCoords(x.coords);
}

function check(call, result, input) {
  const run = () => replay(call, input);
  if (result.throws) expect(run).toThrow(expect.objectContaining({ name: result.throws }));
  else if (result.array) expectAgreement(run(), result.array);
  else if (result.dataset) expectDatasetAgreement(run(), result.dataset);
  else expect(run()).toEqual(replay(result.value, input));
}

describe.each(readdirSync(FIXTURES))('%s', (file) => {
  const { inputs, cases } = readFixture(new URL(file, FIXTURES));
  for (const { call, result } of cases) {
    test(spell(call).slice(0, 200), () => {
      for (const layOut of [(x) => x, scrambled]) {
        const built = [];
        check(call, result, (position) => (built[position] ??= layOut(build(inputs[position]))));
      }
    });
  }
});
