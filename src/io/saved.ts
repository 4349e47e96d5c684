// Whatever can be saved, as one kind of record.
import { CONTENTS, type Contents } from '../dataset/contents.js';
import { mustBe } from '../errors/options.js';
import { type Labeled, NO_ATTRS, recordOf } from '../labeled/labeled.js';
import { LAZY, type LazyLabeled } from '../lazy/lazy-labeled.js';
import { type LazyVariable, lazyVariable, memoryBackend } from '../lazy/lazy-variable.js';
import type { Variable } from '../variable/variable.js';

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

export function contentsOf(data: unknown): Contents<LazyVariable> {
  const held = data as { [CONTENTS]?: Contents<Variable | LazyVariable>; [LAZY]?: LazyLabeled };
  const contents = held?.[CONTENTS];
  if (contents) {
    const members = [...contents.members].map(
      ([name, { variable, attrs }]) => [name, { variable: asLazy(variable), attrs }] as const,
    );
    return { ...contents, members: new Map(members) };
  }
  const record = held?.[LAZY] ?? recordOf(data);
  if (!record) throw mustBe('What is saved', 'an array or a dataset', data);
  return contentsOfArray(record);
}
