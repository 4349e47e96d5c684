export { concat } from '../array/concat.js';
export type { UnstackOptions } from '../array/stacking.js';
export type { LevelOn } from '../array/types/coords.js';
