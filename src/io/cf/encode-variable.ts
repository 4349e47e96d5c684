import type { Member } from '../../dataset/contents.js';
import { ValueError } from '../../errors/errors.js';
import type { Attrs } from '../../labeled/labeled.js';
import { chunksOf, type LazyVariable, readLazy, selectLazy } from '../../lazy/lazy-variable.js';
import type { Storage } from '../../strided/storage.js';
import { DAY } from '../../values/calendar.js';
import { calendarOf, type DateDType, type DType, isDateDType } from '../../values/dtype.js';
import { flatValues } from '../../variable/variable.js';
import { NOT_A_TIME, type RawData, type RawType, type RawVariable } from '../raw.js';
import { encodeAttrs, type Format, withEncoding } from './encode-attrs.js';
import { GREGORIAN_START } from './time-units.js';

interface Encoding {
  readonly type: RawType;
  readonly attrs: Attrs;
  readonly convert?: (values: Storage) => RawData;
}

const UNITS = [
  ['days', DAY],
  ['hours', 3_600_000],
  ['minutes', 60_000],
  ['seconds', 1000],
  ['milliseconds', 1],
] as const;

/** Attributes that readers compare with the values, and so expect in the same type. */
const LIKE_THE_VALUES = ['_FillValue', 'missing_value'];

function dateEncoding(dtype: DateDType, format: Format, known: Storage | undefined): Encoding {
  const calendar = calendarOf(dtype);
  if (format === 'npy' && calendar !== 'proleptic_gregorian') {
    const message = `NumPy has no dates of the ${calendar} calendar: save as NetCDF or Zarr`;
    // Refused only when read, since a .npy file leaves the labels out.
    const convert = (): never => {
      throw new ValueError(message, { value: calendar });
    };
    return { type: 'int64', attrs: {}, convert };
  }
  // A reference date before the reform tells a reader to look for Julian dates.
  const [since, epoch] =
    calendar === 'standard' ? ['1582-10-04', GREGORIAN_START - DAY] : ['1970-01-01', 0];
  const times = format === 'npy' ? undefined : (known as Float64Array | undefined);
  const whole = times && UNITS.find(([, step]) => times.every((time) => time % step === 0));
  const [unit, step] = whole ?? ['milliseconds', 1];
  const attrs = { units: `${unit} since ${since}`, calendar };
  // Where a date may be missing, NaN is the one mark that every reader knows.
  if (!whole && format !== 'npy') {
    const convert: Encoding['convert'] = (values) =>
      Float64Array.from(values as Float64Array, (time) => time - epoch);
    return { type: 'float64', attrs, convert };
  }
  const count = (time: number): bigint =>
    Number.isFinite(time) ? BigInt(Math.round((time - epoch) / step)) : NOT_A_TIME;
  return {
    type: 'int64',
    attrs,
    convert: (values) => BigInt64Array.from(values as Float64Array, count),
  };
}

function encodingOf(dtype: DType, format: Format, known: Storage | undefined): Encoding {
  if (isDateDType(dtype)) return dateEncoding(dtype, format, known);
  if (dtype !== 'bool' || format !== 'netcdf4') return { type: dtype, attrs: {} };
  const convert: Encoding['convert'] = (values) => Int8Array.from(values as Uint8Array);
  return { type: 'int8', attrs: { dtype: 'bool' }, convert };
}

/** The largest block along each dim, if the source is stored in chunks. */
function storedChunks(variable: LazyVariable): number[] | undefined {
  if (!variable.backend.chunks) return undefined;
  return chunksOf(variable).map((edges) =>
    edges.slice(1).reduce((most, edge, at) => Math.max(most, edge - edges[at]), 1),
  );
}

/** A variable as a format stores it. With the values `known`, dates get the largest exact unit. */
export function encodeVariable(
  { variable, attrs }: Member<LazyVariable>,
  format: Format,
  known?: Storage,
): RawVariable {
  const { dims, shape, dtype } = variable;
  const { type, attrs: encoding, convert } = encodingOf(dtype, format, known);
  const stored = withEncoding(encodeAttrs(attrs, format), encoding);
  const typed = LIKE_THE_VALUES.filter(
    (name) => type === dtype && typeof stored[name] === 'number',
  );
  return {
    dims,
    attrs: stored,
    attrTypes: new Map(typed.map((name) => [name, type])),
    values: {
      shape,
      dtype: type,
      chunks: storedChunks(variable),
      async readBasic(key, request) {
        const runs = new Map(key.map((run, axis) => [dims[axis], { kind: 'run', run } as const]));
        const values = flatValues(
          await readLazy(selectLazy(variable, { indexers: runs }), request),
        );
        return convert ? convert(values) : values;
      },
    },
  };
}
