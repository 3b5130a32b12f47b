import { readFileSync } from 'node:fs';
import type { Project } from './project.js';

/** The classes in the folder `real-methods`. */
export const REAL_CLASSES = ['Hash', 'Physics', 'Interest'];

/** Puts a class into the project: as Java, and as TypeScript with only its syntax changed. */
export function paste(project: Project, name: string): void {
  const read = (file: string): string => readFileSync(new URL(`real-methods/${file}`, import.meta.url), 'utf8');
  project.write(`${name}.java`, read(`${name}.java`));
  project.write(`${name}.ts`, read(`${name}.pasted.txt`));
}
