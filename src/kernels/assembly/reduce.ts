// SIMD versions of `plainFold`, `plainScan` and `plainMultiply`. Loops may overrun into padding.
export { fold } from './reducing/fold';
export { multiply } from './reducing/multiply';
export { scan } from './reducing/scan';
