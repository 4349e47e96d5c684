/**
 * A getter that starts an embedded WebAssembly module on its first call. It gives `undefined`
 * where WebAssembly or SIMD is missing or forbidden, and the caller then runs plain loops.
 */
export function lazyModule<Module>(
  base64: string,
  prepare: (exports: WebAssembly.Exports) => Module,
): () => Module | undefined {
  let started = false;
  let module: Module | undefined;
  return () => {
    if (!started) {
      started = true;
      const exports = instantiate(base64);
      module = exports && prepare(exports);
    }
    return module;
  };
}

function instantiate(base64: string): WebAssembly.Exports | undefined {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports;
  } catch {
    return undefined;
  }
}
