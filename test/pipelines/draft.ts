// What a step writes its code with.
import * as dimwise from '../../dist/index.js';
import { FunctionArray, Quantity, Uncertain, Vector } from '../../dist/physics/index.js';

const NAMES = [
  ...['time', 'lat', 'lon', 'x', 'y', 'z', 'run', 'dims', 'sea level', 'target'],
  ...['__proto__', 'constructor', 'length', 'température', 'toString'],
];

/** One entry of the table. Each file in steps/ exports a list of them as its default. */
export interface Step {
  readonly name: string;
  /** Begins a pipeline, and so has no receiver. */
  readonly source?: boolean;
  /** Whether it takes this family of receiver. By default it takes named arrays. */
  readonly takes?: (value) => boolean;
  /** Whether it is valid on this receiver. */
  readonly when?: (draft: Draft) => boolean;
  /** One expression, which is both TypeScript and JavaScript. */
  readonly write: (draft: Draft) => string;
}

/** A place where a name can be made wrong, and the names that the error must then offer. */
export interface Slot {
  readonly right: string;
  readonly wrong: string;
  readonly name: string;
  readonly valid: readonly string[];
}

export const isArray = (value) => value instanceof dimwise.NamedArray;
export const isDataset = (value) => value instanceof dimwise.Dataset;
export const isPhysical = (value) =>
  [Quantity, Uncertain, Vector, FunctionArray].some((family) => value instanceof family);
export const list = (items) => `[${items.join(', ')}]`;
export const object = (entries) => `{ ${entries.map((entry) => entry.join(': ')).join(', ')} }`;
export const range = (length) => Array.from({ length }, (_, i) => i);
export const literal = (value) =>
  value instanceof Date ? `new Date(${+value})` : JSON.stringify(value);
// A plain `__proto__` key would set the prototype.
export const key = (name) => (name === '__proto__' ? `[${literal(name)}]` : literal(name));

export function kindOf({ dtype }) {
  if (dtype.startsWith('date')) return 'date';
  return dtype === 'bool' ? 'boolean' : dtype === 'string' ? 'string' : 'number';
}

/** Seeded choices. */
export class Dice {
  private readonly turns = new Map<string, number>();

  constructor(private state: number) {}

  below(limit: number) {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * limit);
  }

  /** Each of `items` in turn, so that none is missed. */
  rotate(items: readonly string[]) {
    const turn = this.turns.get(items.join()) ?? 0;
    this.turns.set(items.join(), turn + 1);
    return items[turn % items.length];
  }
}

export class Draft {
  readonly slots: Slot[] = [];
  readonly variables: [name: string, code: string][] = [];
  /** Whether the compiler can know the result exactly. */
  certain = true;
  private readonly given = new Set<string>();

  /** `self` names the receiver in the code, and `value` is what it holds at run time. */
  constructor(
    readonly dice: Dice,
    readonly id: string,
    readonly self: string,
    readonly value,
    /** Whether the compiler knows the receiver exactly. */
    readonly known: boolean,
  ) {}

  get dims(): string[] {
    return [...(this.value?.dims ?? [])];
  }

  get coords(): string[] {
    return Object.keys(this.value?.coords ?? {});
  }

  get variableNames(): string[] {
    return isDataset(this.value) ? [...this.value.names] : [];
  }

  get kind() {
    return kindOf(this.value);
  }

  get numeric() {
    return this.kind === 'number' || this.kind === 'boolean';
  }

  /** Whether another dim would leave the array small. */
  get roomy() {
    return this.dims.length < 5;
  }

  size(dim): number {
    return this.value.sizes[dim];
  }

  pick<T>(items: readonly T[]): T {
    return items[this.dice.below(items.length)];
  }

  coin() {
    return this.dice.below(2) === 0;
  }

  shuffle<T>(items: readonly T[]): T[] {
    const left = [...items];
    return items.map(() => left.splice(this.dice.below(left.length), 1)[0]);
  }

  /** One or two of `items`, in any order. */
  some(items = this.dims) {
    return this.shuffle(items).slice(0, 1 + this.dice.below(2));
  }

  isFree(name) {
    return ![...this.dims, ...this.coords, ...this.variableNames, ...this.given].includes(name);
  }

  /** A name that is not in use. */
  fresh() {
    const free = NAMES.filter((name) => this.isFree(name));
    const name = free.length > 0 ? this.pick(free) : `${this.id}_${this.given.size}`;
    this.given.add(name);
    return name;
  }

  /** A name that may be misspelt; `spell` is `key` where it stands as one. */
  name(name, valid = this.dims, spell = literal) {
    return this.slot(name, `${name}Q`, valid, spell);
  }

  key(name, valid = this.dims) {
    return this.name(name, valid, key);
  }

  /** A new name, which is made wrong by giving one that is taken. */
  newName(name, taken = this.dims, spell = literal) {
    return taken.length > 0 ? this.slot(name, this.pick(taken), this.dims, spell) : spell(name);
  }

  private slot(right, name, valid, spell) {
    return `«${this.slots.push({ right: spell(right), wrong: spell(name), name, valid }) - 1}»`;
  }

  /** Stores `code` in a variable, and gives its name. */
  hold(code) {
    const name = `${this.id}v${this.variables.length}`;
    this.variables.push([name, code]);
    return name;
  }

  /** `code` in place, or in a variable that keeps its literal types. */
  maybeHeld(code) {
    return this.dice.below(4) === 0 ? this.hold(`exact(${code})`) : code;
  }

  /** A variable whose type allows more than its value. See doubts.ts. */
  doubt(code) {
    this.certain = false;
    return this.hold(code);
  }

  /** A union of two arguments. Both must be valid. */
  either(a, b) {
    return this.doubt(`${this.pick(['firstOf', 'secondOf'])}(${a}, ${b})`);
  }

  /** An object whose keys are optional. */
  optional(code) {
    return this.doubt(`${this.pick(['present', 'absent'])}(${code})`);
  }

  /** A call of a method of the receiver. Arguments that are `undefined` are left out. */
  call(method, ...args) {
    return `${this.self}.${method}(${args.filter((arg) => arg !== undefined).join(', ')})`;
  }
}
