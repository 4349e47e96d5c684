// SIMD versions of the plain loops of a `Workspace`. Loops may overrun into padding.
export { fold } from './reducing/fold';
export { multiply } from './reducing/multiply';
export { scan } from './reducing/scan';
export { divide } from './reducing/sum';
