export { align } from '../array/align.js';
