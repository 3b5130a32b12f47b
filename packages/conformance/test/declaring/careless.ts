// Some of Kinds.java, each with a mistake that another kind of array, or a lenient reading of a code, would hide.
export function halve(values: number[] | null): void {
  for (let i = 0; values && i < values.length; i++) values[i] /= 2;
}

export function unsignedSum(bytes: Int8Array | null): number {
  return bytes?.reduce((sum, byte) => sum + byte, 0) ?? 0;
}

export function shift(text: number[] | null, by: number): void {
  for (let i = 0; text && i < text.length; i++) text[i] += by;
}

export function next(code: number): number {
  return code + 1;
}
