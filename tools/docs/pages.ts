import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FOLDERS, ROOT } from '../workspace.js';

export interface Block {
  language: string;
  /** The file that a reader is to save it as, from a fence such as ```ts title="port.ts". */
  file?: string;
  code: string;
}

export const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
  ...FOLDERS.map((folder) => `packages/${folder}/README.md`),
];

export function textOf(page: string): string {
  return readFileSync(join(ROOT, page), 'utf8');
}

export function blocksOf(text: string): Block[] {
  const fences = text.matchAll(/^```(\w+)(?: title="(.*)")?\n([^]*?)^```/gm);
  return [...fences].map(([, language, file, code]) => ({ language, file, code }));
}
