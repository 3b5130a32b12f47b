// SpiderMonkey's shell has the language but not a browser's `crypto`, which `UUID.randomUUID` needs. Its vectors ask
// only for the version and the variant, so any bytes will do.
(globalThis as { crypto?: object }).crypto ??= {
  getRandomValues(array: ArrayBufferView): ArrayBufferView {
    const bytes = new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
    bytes.set(bytes.map(() => Math.random() * 256));
    return array;
  },
};
