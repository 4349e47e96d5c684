import { ShapeError } from '../errors/errors.js';
import { mustBe } from '../errors/options.js';
import { show } from '../errors/show.js';
import type { Value } from '../values/dtype.js';
import { decode } from '../values/encode.js';
import { ingest } from '../values/ingest.js';
import type { Run } from '../variable/slice.js';
import { copyVariable, flatValues, type Variable, variableOf } from '../variable/variable.js';
import { type BuiltInIndex, builtInIndex } from './built-in.js';
import { cached } from './cached.js';
import type { Index, IndexAxis, IndexBuilder } from './index.js';
import { listOf } from './positions.js';

/** The labels of one dim, which never change, and what searches them. */
export interface LabelledAxis {
  /** 1-D, along the dim that it labels. */
  readonly variable: Variable;
  readonly index: IndexBuilder | undefined;
}

const builtIns = /* @__PURE__ */ new WeakMap<Variable, BuiltInIndex>();
const customs = /* @__PURE__ */ new WeakMap<Variable, WeakMap<IndexBuilder, Index>>();
const narrowed = /* @__PURE__ */ new WeakMap<Variable, Variable>();

const builtInOver = (variable: Variable): BuiltInIndex =>
  builtInIndex(variable.dims[0], flatValues(variable), variable.dtype);

export const builtInOf = (variable: Variable): BuiltInIndex =>
  cached(builtIns, variable, builtInOver);

/** The index of an axis, built once. A custom one throws here if it refuses the labels. */
export function indexOf({ variable, index }: LabelledAxis): Index {
  if (!index) return builtInOf(variable);
  const byBuilder = cached(customs, variable, () => new WeakMap());
  return cached(byBuilder, index, () => {
    const built = index.build(publicAxis(variable));
    if (typeof built?.exact === 'function') return built;
    const [dim] = variable.dims;
    const allowed = 'an object with an exact method';
    throw mustBe(`What the ${index.name} index of ${show(dim)} builds`, allowed, built, dim);
  });
}

/** The index that serves what is left of `axis` once `kept` is selected from it. */
export function indexAfter(axis: LabelledAxis, kept: Run | Int32Array): IndexBuilder | undefined {
  const { variable, index } = axis;
  return index?.afterIsel ? index.afterIsel(listOf(kept).slice(), publicAxis(variable)) : index;
}

/** The same axis with its labels rounded to float32. */
export function atFloat32({ variable, index }: LabelledAxis): LabelledAxis {
  return { variable: cached(narrowed, variable, () => copyVariable(variable, 'float32')), index };
}

/** The `count` labels that an index made up for `dim`, in memory of their own. */
export function storeLabels(labels: ArrayLike<Value>, dim: string, count: number): Variable {
  const { data, dtype, shape } = ingest(labels);
  if (shape.length !== 1 || shape[0] !== count) {
    const message = `The index of ${show(dim)} gave labels of shape ${show(shape)}, not [${count}]`;
    throw new ShapeError(message, { dim, value: shape, allowed: [count] });
  }
  const variable = variableOf(data, dtype, { dims: [dim], shape });
  return data === labels ? copyVariable(variable) : variable;
}

function publicAxis(variable: Variable): IndexAxis {
  const { dims, shape, dtype } = variable;
  let labels: readonly Value[] | undefined;
  return {
    dim: dims[0],
    dtype,
    get labels() {
      return (labels ??= Array.from<number | string, Value>(flatValues(variable), (stored) =>
        decode(stored, dtype),
      ));
    },
    builtIn: ((keys?: ArrayLike<Value>) => {
      if (!keys) return builtInOf(variable);
      const stored = storeLabels(keys, dims[0], shape[0]);
      // An empty list can't say what kind of key it would hold, so it refuses none.
      return keys.length > 0
        ? builtInOver(stored)
        : { exact: () => [], range: () => ({ positions: [] }), closest: () => undefined };
    }) as IndexAxis['builtIn'],
  };
}
