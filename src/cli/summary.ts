import { printable } from '../array/print-values.js';
import type { LazyDataset } from '../dataset/lazy-dataset.js';
import { harmless } from './wording.js';

/** What `dimwise info` prints. */
export function summary(dataset: LazyDataset): string {
  const variables = dataset.names.map((name) => [name, dataset.get(name)] as const);
  const units = [...Object.entries(dataset.coords), ...variables].flatMap(([name, { attrs }]) =>
    typeof attrs.units === 'string' ? [`    ${printable(name)}: ${printable(attrs.units)}`] : [],
  );
  const lines = units.length > 0 ? [dataset, 'Units:', ...units] : [dataset];
  return `${harmless(lines.join('\n'))}\n`;
}
