// Written by `pnpm run sync-root`.
export const VERSION = '0.1.0';
