// Which names JavaScript allows, and how to make one that it does.

const words = (...lines: string[]): string[] => lines.flatMap((line) => line.split(' '));

/** The words that TypeScript reserves and Java does not. */
const KEYWORDS = words('arguments await debugger delete eval export function in let typeof var with yield');

/** The globals that the output may use, which nothing may hide. */
const GLOBALS = words(
  'Array BigInt Boolean Date Error Infinity Iterable IterableIterator Map Math NaN Number Object Set String Symbol',
  'ArrayBuffer BigInt64Array Float32Array Float64Array Int8Array Int16Array Int32Array Uint16Array',
  'console f32 globalThis undefined',
);

/** These are fine for a variable, but not for a class or a type variable. */
const TYPE_KEYWORDS = words('any bigint infer keyof never number object readonly string symbol unique unknown');

export const RESERVED_FOR_VARIABLES: ReadonlySet<string> = new Set([...KEYWORDS, ...GLOBALS]);
export const RESERVED_FOR_TYPES: ReadonlySet<string> = new Set([...KEYWORDS, ...GLOBALS, ...TYPE_KEYWORDS]);

/** Java also allows currency signs in a name. */
export function asIdentifier(name: string): string {
  return name.replace(/^[^\p{ID_Start}$_]|[^\p{ID_Continue}$]/gu, '_');
}

export function capitalized(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** Returns the first of the names that is free, or else the last with a number. */
export function firstAvailable(candidates: string[], isTaken: (name: string) => boolean): string {
  let name = candidates.find((it) => !isTaken(it));
  for (let number = 2; name === undefined || isTaken(name); number++) name = `${candidates.at(-1)}${number}`;
  return name;
}

/** The same, for identifiers. */
export function firstFree(names: string[], isTaken: (name: string) => boolean): string {
  return firstAvailable(names.map(asIdentifier), isTaken);
}

/** Returns the words of a name in lower case, joined by hyphens. Only ASCII letters and digits are kept. */
export function kebabCase(name: string): string {
  const spaced = name.replace(/([a-z\d])([A-Z])/g, '$1 $2').replace(/([A-Z])([A-Z][a-z])/g, '$1 $2');
  const plain = spaced.normalize('NFKD').replace(/\p{M}/gu, '');
  return (plain.toLowerCase().match(/[a-z\d]+/g) ?? []).join('-');
}
