let table: Int32Array | undefined;

function makeTable(): Int32Array {
  return Int32Array.from({ length: 256 }, (_, byte) => {
    let crc = byte;
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >>> 1) ^ 0xedb88320 : crc >>> 1;
    return crc;
  });
}

/** The checksum of zip files. Node has a faster one than a browser can run. */
export function crc32(bytes: Uint8Array): number {
  const native = globalThis.process?.getBuiltinModule?.('node:zlib').crc32;
  if (native) return native(bytes);
  const steps = (table ??= makeTable());
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = steps[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}
