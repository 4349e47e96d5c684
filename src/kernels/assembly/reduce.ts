// SIMD versions of the plain loops of a `Workspace`. Loops may overrun into padding.
import { MEMORY } from '../reducing/memory';

export { fold } from './reducing/fold';
export { move } from './reducing/move';
export { multiply } from './reducing/multiply';
export { scan } from './reducing/scan';
export { settle } from './reducing/sum';

// The memory starts at its full size. Growing it would detach a buffer, after which V8 checks for
// that in every loop over a typed array, the user's too.
memory.data(MEMORY * 8);
