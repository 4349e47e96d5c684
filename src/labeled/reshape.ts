// Every change to an array that leaves its values as they are.
export { assignCoordsLabeled, coordLabeled, dropCoordsLabeled } from './assign-coords.js';
export { copyLabeled } from './copy.js';
export { expandDimsLabeled, squeezeLabeled } from './expand.js';
export { withAttrs, withName } from './metadata.js';
export { planRename, renameLabeled } from './rename.js';
export { expectDimsLabeled, hasDimsLabeled, readOrder, transposeLabeled } from './transpose.js';
