import { fileURLToPath } from 'node:url';
import { SUBJECTS as HELD_OUT } from './sets/held-out/planted.js';
import { SUBJECTS as MORE_REGRESSION } from './sets/regression/planted-more.js';
import { SUBJECTS as REGRESSION } from './sets/regression/planted.js';
import type { Subject } from './subject.js';

export interface PlacedSubject extends Subject {
  /** The folder of its Java and its port. */
  folder: string;
}

function placed(set: string, subjects: Subject[]): PlacedSubject[] {
  return subjects.map((subject) => ({ ...subject, folder: fileURLToPath(new URL(`sets/${set}`, import.meta.url)) }));
}

export const SETS: Record<string, PlacedSubject[]> = {
  regression: placed('regression', [...REGRESSION, ...MORE_REGRESSION]),
  'held-out': placed('held-out', HELD_OUT),
};
