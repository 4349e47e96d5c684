// Whatever can be saved, as one kind of record.
import type { InMemory, Types } from '../array/types/typed.js';
import { CONTENTS, type Contents } from '../dataset/contents.js';
import type { Holder } from '../dataset/types/variables.js';
import type { Dims } from '../dims/names.js';
import { mustBe } from '../errors/options.js';
import { type Labeled, NO_ATTRS, recordOf } from '../labeled/labeled.js';
import { LAZY, type LazyLabeled } from '../lazy/lazy-labeled.js';
import { type LazyVariable, lazyVariable, memoryBackend } from '../lazy/lazy-variable.js';
import type { Value } from '../values/dtype.js';
import type { Variable } from '../variable/variable.js';

/** A dataset or an array, lazy or in memory, or a `Quantity` of an array that is not uncertain. */
export type Savable =
  | Holder
  | { readonly '~types': Types<Dims, Value, unknown, 'array' | 'lazy'> }
  | { readonly value: InMemory; readonly unit: { readonly dimension: string } };

const asLazy = (variable: Variable | LazyVariable): LazyVariable =>
  'backend' in variable ? variable : lazyVariable(memoryBackend(variable), variable.dims);

/** The name under which an array is saved: its own, unless it has none or that is a coordinate's. */
export function savedName({ name, coords, variable }: Labeled | LazyLabeled): string {
  let free = name || 'data';
  while (coords.has(free) || variable.dims.includes(free)) free += '_values';
  return free;
}

export function contentsOfArray(record: Labeled | LazyLabeled): Contents<LazyVariable> {
  const { variable, coords, attrs } = record;
  return {
    frame: { dims: variable.dims, shape: variable.shape, coords },
    members: new Map([[savedName(record), { variable: asLazy(variable), attrs }]]),
    attrs: NO_ATTRS,
  };
}

/** A quantity is known by its public members, so that files need nothing of `dimwise/physics`. */
function recordOfQuantity(data: unknown): Labeled | undefined {
  if (typeof data !== 'object' || !data || !('unit' in data && 'value' in data)) return undefined;
  const record = recordOf(data.value);
  return record && { ...record, attrs: { ...record.attrs, units: String(data.unit) } };
}

export function contentsOf(data: unknown): Contents<LazyVariable> {
  const held = data as { [CONTENTS]?: Contents<Variable | LazyVariable>; [LAZY]?: LazyLabeled };
  const contents = held?.[CONTENTS];
  if (contents) {
    const members = [...contents.members].map(
      ([name, { variable, attrs }]) => [name, { variable: asLazy(variable), attrs }] as const,
    );
    return { ...contents, members: new Map(members) };
  }
  const record = held?.[LAZY] ?? recordOf(data) ?? recordOfQuantity(data);
  if (!record)
    throw mustBe(
      'What is saved',
      'an array or a dataset, or a quantity that is not uncertain',
      data,
    );
  return contentsOfArray(record);
}
