export { UnitError } from '../../errors/units.js';
export { parseUnit, type Unit } from './unit.js';
export type { Dimension } from './types.js';
