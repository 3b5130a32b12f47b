/** Returns a name such as `Int8Array`, or `''`. Unlike `instanceof`, it also knows an array from another realm. */
export function typedArrayName(value: unknown): string {
  return ArrayBuffer.isView(value) ? (value as Int8Array)[Symbol.toStringTag] : '';
}

/** Returns a typed array of bytes as signed ones over the same memory, and `undefined` for any other value. */
export function signedBytes(value: unknown): Int8Array | undefined {
  const name = typedArrayName(value);
  if (name === 'Int8Array') return value as Int8Array;
  if (!name.startsWith('Uint8')) return undefined;
  const { buffer, byteOffset, length } = value as Uint8Array;
  return new Int8Array(buffer, byteOffset, length);
}
