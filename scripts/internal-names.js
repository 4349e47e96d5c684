/**
 * Properties that only our own code sees, and that the build shortens. A minifier in an app can't
 * know that of any. test/compiler/internal-names.test.ts checks that each of these is safe.
 */
// prettier-ignore
export const INTERNAL_NAMES = [
  'arity', 'arrays', 'blocks', 'brackets', 'carried', 'codes', 'coord', 'cuts', 'depth',
  'expression', 'fractions', 'fromRange', 'indexers', 'isBoolean', 'isWorkspace', 'keeping', 'kept',
  'lanes', 'levels', 'listed', 'loop', 'offsets', 'only', 'operands', 'part', 'pass', 'pitch',
  'present', 'readOnly', 'reduced', 'relabelled', 'renamed', 'result', 'rowStrides', 'selected',
  'share', 'slots', 'sources', 'spacing', 'starts', 'stated', 'steps', 'stored', 'strided',
  'transposed', 'variable',
];
