import type { Methods } from '../core/holder.js';
import type { VectorNode } from '../nodes.js';

/** The methods that only a vector has. */
export interface VectorMethods {}

export const VECTOR_METHODS: Methods<VectorMethods, VectorNode> = {};
