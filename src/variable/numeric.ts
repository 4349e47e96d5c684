import { ValueError } from '../errors/errors.js';
import { noArithmetic } from '../errors/wording.js';
import type { NumericStorage } from '../strided/storage.js';
import { kindOf } from '../values/dtype.js';
import type { Variable } from './variable.js';

/** `variable` itself, once it is known to hold numbers or booleans. */
export function numeric(variable: Variable): Variable<NumericStorage> {
  const kind = kindOf(variable.dtype);
  if (kind === 'number' || kind === 'boolean') return variable as Variable<NumericStorage>;
  throw new ValueError(noArithmetic(kind), { value: kind, allowed: 'numbers or booleans' });
}
