import type { Methods } from '../core/holder.js';
import type { FunctionNode } from '../nodes.js';

/** The methods that only a function array has. */
export interface FunctionMethods {}

export const FUNCTION_METHODS: Methods<FunctionMethods, FunctionNode> = {};
