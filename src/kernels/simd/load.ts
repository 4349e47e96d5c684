const FIRST_DIGIT = 35;
const BASE = 88;
const SHIFT = 5;

/**
 * Starts an embedded WebAssembly module. It gives `undefined` where WebAssembly or SIMD is missing
 * or forbidden, and the caller then runs plain loops.
 */
export function startModule(text: string): WebAssembly.Exports | undefined {
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(decode(text))).exports;
  } catch {
    return undefined;
  }
}

/** Undoes `encode` in scripts/build-simd.js, which explains the format. */
function decode(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  let length = 0;
  for (let i = 0; i < text.length; i++) {
    const digit = text.charCodeAt(i) - FIRST_DIGIT;
    const value = digit < BASE ? digit : (digit - BASE) * BASE + text.charCodeAt(++i) - FIRST_DIGIT;
    bytes[length++] = value - SHIFT;
  }
  return bytes.subarray(0, length);
}
