// Node's modules are asked for at run time, so that a bundler for the browser never sees them.
import { FileError } from '../file-error.js';

interface Disk {
  readonly fs: typeof import('node:fs');
  readonly paths: typeof import('node:path');
  readonly urls: typeof import('node:url');
}

export const hasDisk = (): boolean => typeof globalThis.process?.getBuiltinModule === 'function';

/** The modules that it takes to reach `path`. */
export function disk(path: string): Disk {
  if (!hasDisk()) {
    throw new FileError(path, 'a path needs Node. Open a URL, a Blob or bytes; write with toBytes');
  }
  const { process: node } = globalThis;
  return {
    fs: node.getBuiltinModule('node:fs'),
    paths: node.getBuiltinModule('node:path'),
    urls: node.getBuiltinModule('node:url'),
  };
}
