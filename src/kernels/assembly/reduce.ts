// SIMD versions of `plainFold` and `plainMultiply`. Loops may overrun into padding.
export { fold } from './reducing/fold';
export { multiply } from './reducing/multiply';
