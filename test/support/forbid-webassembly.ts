// What a strict content security policy does: WebAssembly exists, and refuses to compile.
WebAssembly.Module = function refuse() {
  throw new WebAssembly.CompileError('WebAssembly is forbidden in this run');
};
