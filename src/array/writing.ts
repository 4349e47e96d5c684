import type { Checked } from '../dims/checked.js';
import type { NameProblem } from '../dims/lookup.js';
import type { Selected } from '../dims/select.js';
import { assignSelection } from '../labeled/assign.js';
import { planIsel } from '../labeled/isel.js';
import { RECORD } from '../labeled/labeled.js';
import { planSel } from '../labeled/sel.js';
import { readBuilder, withIndex } from '../labeled/with-index.js';
import type { Value } from '../values/dtype.js';
import { Reshaping } from './reshaping.js';
import type { Indexers } from './types/indexers.js';
import type { ByLevel } from './types/levels.js';
import type { CoordsOf, DimsOf, Rebuilt, Same, Typed, ValueOf } from './types/typed.js';
import type { AnySpelling, IndexedDim, IndexFor, Written } from './types/writing.js';

/** The methods of `NamedArray` that write values and change indexes. */
export abstract class Writing extends Reshaping {
  /**
   * Writes to what `isel` would select, and returns this array. `value` is a single value, or an
   * array whose dims are among the selection's; it is read first, so it may overlap. At a repeated
   * position the last write wins. A write that throws has changed nothing.
   *
   * @example
   * t.set({ time: 0, lon: [0, 3] }, NaN);
   */
  set<Self extends Typed, const I, B>(
    this: Self,
    indexers: Indexers<I, DimsOf<Self>, unknown, 'position'>,
    value: Written<B, Selected<DimsOf<Self>, I>, ValueOf<Self>>,
  ): Self;
  set(indexers: unknown, value: unknown): unknown {
    assignSelection(this[RECORD], planIsel(this.frame, indexers), value);
    return this;
  }

  /**
   * `set` by label: writes to what `sel` would select, and returns this array.
   *
   * @example
   * t.setSel({ lat: between(10, 20) }, t.sel({ lat: 30 }));
   */
  setSel<Self extends Typed, const I, B>(
    this: Self,
    labels: Indexers<I, DimsOf<Self>, CoordsOf<Self>, 'label'>,
    value: Written<B, Selected<DimsOf<Self>, ByLevel<CoordsOf<Self>, I>>, ValueOf<Self>>,
  ): Self;
  setSel(labels: unknown, value: unknown): unknown {
    assignSelection(this[RECORD], planSel(this.frame, labels), value);
    return this;
  }

  /**
   * A view in which `index` searches the labels of `dim`. It stays for as long as the dim keeps its
   * labels: through selection, arithmetic and reduction. A dim without labels throws a `LabelError`.
   *
   * @example
   * t.withIndex('lon', periodic(360)).sel({ lon: 361 });
   */
  withIndex<Self extends Typed, const K, L extends Value>(
    this: Self,
    dim: IndexedDim<K, DimsOf<Self>, CoordsOf<Self>>,
    index: IndexFor<L, K, CoordsOf<Self>>,
  ): Rebuilt<Self, DimsOf<Self>, ValueOf<Self>, AnySpelling<Self['~types']['coords'], K>>;
  withIndex(dim: unknown, index: unknown): unknown {
    return this.relabelled(withIndex(this.frame, dim, readBuilder(index)));
  }

  /**
   * A view in which the built-in index searches the labels of `dim` again.
   *
   * @example
   * t.withIndex('lon', periodic(360)).withoutIndex('lon');
   */
  withoutIndex<Self extends Typed, const K>(
    this: Self,
    dim: Checked<K, NameProblem<K, DimsOf<Self>>, DimsOf<Self>[number]>,
  ): Same<Self>;
  withoutIndex(dim: unknown): unknown {
    return this.relabelled(withIndex(this.frame, dim));
  }
}
