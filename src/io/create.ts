import type { Blueprint } from '../array/types/making.js';
import type { Option } from '../array/types/options.js';
import { CONTENTS, take } from '../dataset/contents.js';
import { readChoice, readFlag, readOptions } from '../errors/options.js';
import { BLUEPRINT_OPTIONS, frameFrom, readBlueprint } from '../labeled/blueprint.js';
import { lazyArrayOf } from '../lazy/lazy-array.js';
import { lazyVariable } from '../lazy/lazy-variable.js';
import type { MadeLazy, ValueOfDType } from '../lazy/types.js';
import { storageType } from '../values/dtype.js';
import { encodeFile } from './cf/encode.js';
import { formatOfName } from './detect.js';
import { FileError } from './file-error.js';
import { readPath } from './locate.js';
import { open } from './open.js';
import type { SaveOptions } from './save-options.js';
import { contentsOfArray, savedName } from './saved.js';
import { writeFolder } from './sources/atomic.js';

const DTYPES = [
  'float64',
  'float32',
  'int32',
  'uint32',
  'int16',
  'uint16',
  'int8',
  'uint8',
  'bool',
  'string',
] as const;

export type CreatedDType = (typeof DTYPES)[number];

export type CreatedValue<Type> = Type extends undefined ? number : ValueOfDType<Type>;

/** The options of `create`, beside those of `zeros`. */
export interface CreateOptions extends Pick<
  SaveOptions,
  'version' | 'chunks' | 'compression' | 'overwrite'
> {
  /** The default is `'float64'`. */
  readonly dtype?: CreatedDType | undefined;
}

/**
 * Makes a Zarr folder with one array and its labels, but no values yet, and gives that array for
 * writing region by region. The options are those of `zeros` and of `save`. Where nothing has been
 * written, floats are NaN and integers 0. There is nothing to close.
 *
 * @example
 * const out = await create('big.zarr', { dims: ['time', 'lat', 'lon'], shape: [1000, 3, 4] });
 * await out.isel({ time: 0 }).write(t.mean('time'));
 */
export function create<const D, const G = undefined, const O = unknown>(
  path: string | URL,
  options: Blueprint<D, G, O, CreateOptions>,
): Promise<MadeLazy<O, CreatedValue<Option<O, 'dtype', CreatedDType>>>>;
export async function create(path: string | URL, given: unknown): Promise<unknown> {
  const folder = readPath(path);
  const options = readOptions(given, [
    ...BLUEPRINT_OPTIONS,
    'dtype',
    'version',
    'chunks',
    'compression',
    'overwrite',
  ]);
  const overwrite = readFlag('overwrite', options.overwrite);
  const dtype = readChoice('dtype', options.dtype, DTYPES) ?? 'float64';
  const other = formatOfName(folder);
  if ((other && other !== 'zarr') || /\.zip$/i.test(folder)) {
    throw new FileError(folder, 'only a Zarr folder can be written region by region');
  }
  const blueprint = readBlueprint(options);
  const { dims, shape, coords } = frameFrom(blueprint, blueprint.sizes);
  const unwritten = { shape, dtype, readBasic: () => new (storageType(dtype))(0) };
  const { name, attrs } = blueprint;
  const record = { variable: lazyVariable(unwritten, dims), coords, name, attrs };
  const key = savedName(record);
  const { version, chunks, compression } = options as CreateOptions;
  const settings = { version, chunks, compression, name: folder, metadataOnly: [key] };
  await writeFolder(folder, { overwrite }, async (sink) => {
    const { writeZarr } = await import('./zarr/write.js');
    await writeZarr(encodeFile(contentsOfArray(record), 'zarr'), sink, settings);
  });
  // The values keep the dtype asked for, whatever the attributes would make of them.
  const made = await open(folder, { mode: 'r+', decodeTimes: false, maskAndScale: false });
  return lazyArrayOf({ ...record, variable: take(made[CONTENTS], key).variable });
}
