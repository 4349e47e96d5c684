/** The 32-bit checksum of a polynomial, whose bits are given in reverse. */
export function crcOf(polynomial: number): (bytes: Uint8Array) => number {
  let table: Int32Array | undefined;
  return (bytes) => {
    const steps = (table ??= Int32Array.from({ length: 256 }, (_, byte) => {
      let crc = byte;
      for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >>> 1) ^ polynomial : crc >>> 1;
      return crc;
    }));
    let crc = -1;
    for (let i = 0; i < bytes.length; i++) crc = steps[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8);
    return ~crc >>> 0;
  };
}

const portable = crcOf(0xedb88320);

/** The checksum of zip files. Node has a faster one than a browser can run. */
export function crc32(bytes: Uint8Array): number {
  return (globalThis.process?.getBuiltinModule?.('node:zlib').crc32 ?? portable)(bytes);
}
