// Where samples come from: a distribution, or the user.
import { axisOf } from '../../dims/names.js';
import { DimError, ShapeError, ValueError } from '../../errors/errors.js';
import { mustBe, readCount, readOptions } from '../../errors/options.js';
import { show } from '../../errors/show.js';
import { nominalAlong, unsampled } from '../../errors/uncertain-vectors.js';
import { fillNormal, fillUniform, readSeed } from '../../kernels/random.js';
import { coordsWithout } from '../../labeled/coords.js';
import { derive, type Frame, frameOf, type Labeled } from '../../labeled/labeled.js';
import { matchFrames, uniteFrames } from '../../labeled/match.js';
import { renameVariable } from '../../labeled/rename.js';
import { allocate, type NumericStorage } from '../../strided/storage.js';
import { broadcastTo } from '../../variable/broadcast.js';
import {
  copyVariable,
  type Extent,
  flatValues,
  type Variable,
  variableOf,
} from '../../variable/variable.js';
import { changesValues, convertInto } from '../engine/convert.js';
import { inUnit, unitless, unitOf } from '../engine/nest.js';
import { SAMPLE, type ScalarNode } from '../nodes.js';
import { conversion, differenceUnit, isConvertible, type Unit } from '../units/unit.js';
import { checkUnits, readScalar } from './scalars.js';

const DEFAULT_SAMPLES = 1000;

/** Each fills its target with values about 0, for a width of 1. */
const DISTRIBUTIONS = {
  normal: { width: 'sigma', fill: fillNormal },
  uniform: {
    width: 'halfWidth',
    fill: (target: Float64Array, seed: number): void => fillUniform(target, seed, -1, 1),
  },
} as const;

interface Exact {
  readonly record: Labeled;
  readonly unit: Unit | undefined;
}

function readExact(what: string, given: unknown): Exact {
  const node = readScalar(what, given);
  const value = unitless(node);
  if (value.kind === 'array') return { record: value.record, unit: unitOf(node) };
  const message = `${what} is uncertain already; take its nominal value, or add a second source to it`;
  throw new ValueError(message, { value: given });
}

/** A width is a difference, so the offset of a temperature scale doesn't apply to it. */
const fitsAsWidth = (a: Unit, b: Unit): boolean =>
  isConvertible(differenceUnit(a), differenceUnit(b));

/** A row-major copy over `extent`, so that a later write to the argument changes nothing here. */
const copyOver = (variable: Variable, extent: Extent): Variable<Float64Array> =>
  copyVariable(broadcastTo(variable, extent), 'float64') as Variable<Float64Array>;

const withSamples = ({ dims, shape }: Extent, count: number): Extent => ({
  dims: [...dims, SAMPLE],
  shape: [...shape, count],
});

function sourceNode(
  { record, unit }: Exact,
  { coords }: Frame,
  [nominal, samples]: readonly Variable[],
  seed?: number,
): ScalarNode {
  return inUnit(
    {
      kind: 'uncertain',
      nominal: derive(record, nominal, coords),
      samples: derive(record, samples, coords),
      sources: new Map(seed === undefined ? [] : [[seed, {}]]),
    },
    unit,
  );
}

/** Independent samples about each nominal value. NaN in an array of widths stands for a gap. */
export function drawNode(
  kind: keyof typeof DISTRIBUTIONS,
  givenNominal: unknown,
  givenWidth: unknown,
  options: unknown,
): ScalarNode {
  const { width: name, fill } = DISTRIBUTIONS[kind];
  const [nominal, width] = [readExact('nominal', givenNominal), readExact(name, givenWidth)];
  const given = readOptions(options, ['samples', 'seed']);
  const count = readCount('samples', given.samples, 1, DEFAULT_SAMPLES);
  const seed = readSeed(given.seed);
  checkUnits(['nominal', nominal.unit], [name, width.unit], fitsAsWidth);
  const scale =
    nominal.unit && width.unit
      ? conversion(differenceUnit(width.unit), differenceUnit(nominal.unit)).scale
      : 1;
  const frame = matchFrames([nominal.record, width.record], 'nested');
  const stated = flatValues(width.record.variable) as NumericStorage;
  const bad = Number.isNaN(givenWidth) ? NaN : stated.find((w) => w < 0 || w === Infinity);
  if (bad !== undefined) throw mustBe(name, 'finite and not negative', bad);

  const widths = copyOver(width.record.variable, frame).data;
  const centers = copyOver(nominal.record.variable, frame);
  const extent = withSamples(frame, count);
  const data = allocate(Float64Array, extent.shape);
  fill(data, seed);
  for (let cell = 0, at = 0; cell < widths.length; cell++) {
    const [center, factor] = [centers.data[cell], widths[cell] * scale];
    for (const end = at + count; at < end; at++) data[at] = center + factor * data[at];
  }
  const samples = variableOf(data, 'float64', extent);
  return sourceNode(
    nominal,
    frame,
    [centers, samples],
    given.seed === undefined ? undefined : seed,
  );
}

/** The user's own samples, which lie along `dim`. */
export function sampledNode(
  givenNominal: unknown,
  givenSamples: unknown,
  dim: unknown,
): ScalarNode {
  const [nominal, drawn] = [readExact('nominal', givenNominal), readExact('samples', givenSamples)];
  const { variable, coords } = drawn.record;
  const axis = axisOf(variable.dims, dim);
  const [along, count] = [variable.dims[axis], variable.shape[axis]];
  if (count === 0) {
    throw new ShapeError(`There are no samples along ${show(along)}`, { dim: along, value: 0 });
  }
  for (const own of nominal.record.variable.dims) {
    if (own === along) throw new DimError(nominalAlong(own), { dim: own, value: own });
    if (!variable.dims.includes(own)) {
      throw new DimError(unsampled(own), { dim: own, value: own, allowed: variable.dims });
    }
  }
  checkUnits(['nominal', nominal.unit], ['samples', drawn.unit], isConvertible);
  const others = (_: unknown, k: number): boolean => k !== axis;
  const cells = {
    dims: variable.dims.filter(others),
    shape: variable.shape.filter(others),
    coords: coordsWithout(coords, [along]),
  };
  const frame = uniteFrames([frameOf(nominal.record), cells], 'nested');
  const renamed = renameVariable(variable, new Map([[along, SAMPLE]]));
  const samples = copyOver(renamed, withSamples(frame, count));
  const change = nominal.unit && drawn.unit && conversion(drawn.unit, nominal.unit);
  if (changesValues(change)) convertInto(samples, samples, change);
  return sourceNode(nominal, frame, [copyOver(nominal.record.variable, frame), samples]);
}
