export { checkIndex, type IndexSample } from './check-index.js';
