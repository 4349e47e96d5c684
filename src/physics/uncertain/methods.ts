import type { Methods } from '../core/holder.js';

/** The methods and getters on samples, which every family has. */
export interface UncertainMethods {}

export const UNCERTAIN_METHODS: Methods<UncertainMethods> = {};
