// A writer of classic NetCDF files of doubles, from the format's specification.
const [DIMENSIONS, VARIABLES, ATTRIBUTES] = [10, 11, 12];
const [CHAR, DOUBLE] = [2, 6];

function int(value) {
  const bytes = Buffer.alloc(4);
  bytes.writeInt32BE(value);
  return bytes;
}

function text(value) {
  const bytes = Buffer.from(value);
  return [int(bytes.length), bytes, Buffer.alloc(-bytes.length & 3)];
}

const list = (tag, items) => [int(items.length > 0 ? tag : 0), int(items.length), items];

const attributes = (attrs = {}) =>
  list(
    ATTRIBUTES,
    Object.entries(attrs).map(([name, value]) => [text(name), int(CHAR), text(value)]),
  );

/** `sizes` is by dim, and each of `variables` has `dims`, flat `values` and, maybe, text `attrs`. */
export function netcdf3(sizes, variables) {
  const dims = Object.keys(sizes);
  const bodies = Object.values(variables).map(({ values }) =>
    Buffer.from(Float64Array.from(values).buffer).swap64(),
  );
  const header = (start) => {
    const declared = Object.entries(variables).map(([name, variable], i) => [
      text(name),
      int(variable.dims.length),
      variable.dims.map((dim) => int(dims.indexOf(dim))),
      attributes(variable.attrs),
      int(DOUBLE),
      int(bodies[i].length),
      int(bodies.slice(0, i).reduce((offset, body) => offset + body.length, start)),
    ]);
    const sized = dims.map((dim) => [text(dim), int(sizes[dim])]);
    const lists = [list(DIMENSIONS, sized), attributes(), list(VARIABLES, declared)];
    return Buffer.concat([Buffer.from('CDF\x01'), int(0), lists].flat(Infinity));
  };
  return Buffer.concat([header(header(0).length), ...bodies]);
}
