/** Text that replaces a range of the file. */
export interface Edit {
  readonly range: readonly [number, number];
  readonly text: string;
}

/** Returns the edit that puts text at a position. */
export const insertion = (position: number, text: string): Edit => ({ range: [position, position], text });
