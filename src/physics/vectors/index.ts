export { matrix, rotation, rotationX, rotationY, rotationZ, vector } from './constructors.js';
export { Matrix } from './matrix.js';
