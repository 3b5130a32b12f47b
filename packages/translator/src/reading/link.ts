// From the JSON of the reader, in which `{ "$": 7 }` stands for an entry of a table, to a graph of objects.
import type { JavaProgram } from '../java/tree.js';

type Json = Record<string, unknown>;

function isObject(value: unknown): value is Json {
  return typeof value === 'object' && value !== null;
}

/** Changes both arguments in place. */
export function link(program: object, table: object[]): JavaProgram {
  const pending = [program, ...table] as Json[];
  for (let holder = pending.pop(); holder !== undefined; holder = pending.pop()) {
    // The JVM's messages leave out what is null.
    if (holder.kind === 'literal') holder.value ??= null;
    for (const [key, value] of Object.entries(holder)) {
      if (!isObject(value)) continue;
      if (typeof value.$ === 'number') holder[key] = table[value.$];
      else pending.push(value);
    }
  }
  return program as JavaProgram;
}
