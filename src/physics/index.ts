export * from './units/index.js';
export * from './core/index.js';
export * from './uncertain/index.js';
export * from './vectors/index.js';
export * from './functions/index.js';
