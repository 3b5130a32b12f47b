/** Returns the 64-bit FNV-1a hash of ASCII text, as 16 hex digits. */
export function hashOf(text: string): string {
  let high = 0xcbf29ce4;
  let low = 0x84222325;
  for (let i = 0; i < text.length; i++) {
    low = (low ^ text.charCodeAt(i)) >>> 0;
    // The prime is 2^40 + 0x1b3.
    const product = low * 0x1b3;
    high = (Math.imul(high, 0x1b3) + (low << 8) + Math.floor(product / 0x100000000)) >>> 0;
    low = product >>> 0;
  }
  return high.toString(16).padStart(8, '0') + low.toString(16).padStart(8, '0');
}

/** Users store these ids in known-failure lists, so they can never change. */
export function caseId(signature: string, args: readonly string[]): string {
  return hashOf([signature, ...args].join('\t'));
}
