import { expect } from 'vitest';

/** Checks the class of the error that `call` throws, a part of its message, and any fields. */
export function expectThrown(call, kind, message, fields = {}) {
  expect(call).toThrow(kind);
  expect(call).toThrow(message);
  expect(call).toThrow(expect.objectContaining(fields));
}
