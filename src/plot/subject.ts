// Of `dimwise/physics` only a symbol is imported: its arrays bring their own methods.
import { ValueError } from '../errors/errors.js';
import { mustBe } from '../errors/options.js';
import { wrongValueKind } from '../errors/wording.js';
import { type Labeled, recordOf } from '../labeled/labeled.js';
import { NODE, type Node, type UnitlessNode } from '../physics/nodes.js';
import { kindOf } from '../values/dtype.js';
import { titleOf } from './text.js';

export interface Band {
  readonly lower: Labeled;
  readonly upper: Labeled;
}

/** What is drawn, whatever its family. */
export interface Subject {
  /** The values, or the nominal ones. */
  readonly record: Labeled;
  /** What the values are, with their unit. */
  readonly title: string;
  /** Only for uncertain values. */
  readonly band: ((level: number) => Band) | undefined;
}

interface Physical {
  readonly [NODE]: Node;
  interval(level: number): { readonly lower: Physical; readonly upper: Physical };
}

function isPhysical(x: unknown): x is Physical {
  return typeof x === 'object' && x !== null && NODE in x;
}

function unitlessOf(x: Physical): UnitlessNode {
  const node = x[NODE];
  if (node.kind === 'vector') {
    throw new ValueError('plot takes no vector; pass a component, or its norm()', { value: x });
  }
  if (node.kind === 'function') {
    throw new ValueError('plot takes no function array; pass its outputs', { value: x });
  }
  return node.kind === 'quantity' ? node.value : node;
}

function nominalOf(x: unknown): Labeled {
  if (isPhysical(x)) {
    const node = unitlessOf(x);
    return node.kind === 'array' ? node.record : node.nominal;
  }
  const record = recordOf(x);
  if (record) return record;
  const isLazy = typeof x === 'object' && x !== null && 'load' in x && 'dtype' in x;
  throw mustBe('What is plotted', isLazy ? 'in memory, by await x.load()' : 'a named array', x);
}

export function readSubject(x: unknown): Subject {
  const record = nominalOf(x);
  const kind = kindOf(record.variable.dtype);
  if (kind === 'string' || kind === 'date') {
    throw new ValueError(wrongValueKind('number', kind), { allowed: 'numbers or booleans' });
  }
  const { name, attrs } = record;
  if (!isPhysical(x)) return { record, title: titleOf(name, attrs), band: undefined };
  const node = x[NODE];
  const units = node.kind === 'quantity' ? String(node.unit) : attrs.units;
  const band = (level: number): Band => {
    const { lower, upper } = x.interval(level);
    return { lower: nominalOf(lower), upper: nominalOf(upper) };
  };
  return {
    record,
    title: titleOf(name, { ...attrs, units }),
    band: unitlessOf(x).kind === 'uncertain' ? band : undefined,
  };
}
