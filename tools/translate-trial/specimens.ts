// The specimens that a seed gives. Each can be made again from its name alone.
import { readFileSync } from 'node:fs';
import { InputError } from '@java-numerics/internal-jdk/input-error';
import { Random } from '../../packages/conformance/for-tools.js';
import { JAVA_IMPORTS, METHODS_IN_A_FILE, randomBatch } from '../lint-trial/batches.js';
import { TYPES } from '../lint-trial/generator/code.js';
import { argument } from '../lint-trial/generator/literals.js';
import { randomProgram } from './generator/program.js';
import type { Argument, Specimen } from './specimen.js';

const PROGRAMS_IN_A_BATCH = 20;
const CALLS_OF_A_PROGRAM = 4;
const TEXTS = ['', 'a', 'ab', 'abc', '12', '-7', 'Aa', 'BB', ' é😀 '];

function program(seed: string, index: number): Specimen {
  const name = `Program${index}`;
  const packageName = name.toLowerCase();
  const random = new Random(`${seed} ${name}`);
  const files = randomProgram(random, packageName, name);
  const call = (): Argument[] => [
    random.chance(0.5) ? random.between(-1, 4) : argument(random, 'int'),
    argument(random, 'long'),
    argument(random, 'double'),
    random.pick(TEXTS),
  ];
  return {
    name,
    entryClass: `${packageName}.${name}`,
    files,
    calls: random.list(CALLS_OF_A_PROGRAM, call),
    separator: '\n',
  };
}

/** Returns a class that holds a method of the lint trial, and an entry that shows its outcome. */
function classAround(name: string, method: string, source: string): string {
  const parameters = TYPES.map((type) => `${type} ${type[0]}`).join(', ');
  const call = `${method}(it, ${TYPES.map((type) => type[0]).join(', ')})`;
  const show = source.startsWith('static long ') ? 'longOf' : 'doubleOf';
  return `${JAVA_IMPORTS}
public class ${name} {
public static String run(${parameters}) {
  Subject it = new Subject();
  try {
    it.${show}(${call});
  } catch (ArithmeticException e) {
    it.threw("ArithmeticException");
  } catch (IndexOutOfBoundsException e) {
    it.threw("IndexOutOfBoundsException");
  } catch (IllegalArgumentException e) {
    it.threw("IllegalArgumentException");
  }
  return it.outcome();
}

${source}
}
`;
}

/** A batch is always made whole, since its calls depend on how many methods it has. */
function methodsOfBatch(seed: string, index: number): Specimen[] {
  const { sharedName, sharedCode, sources, methods } = randomBatch(seed, index, Infinity);
  const subject = readFileSync(new URL('../lint-trial/Subject.java', import.meta.url), 'utf8');
  return methods.map((method, position) => {
    const name = `Method${index * METHODS_IN_A_FILE + position}`;
    const files = new Map([
      [`${name}.java`, classAround(name, method.name, sources[position].java)],
      [`${sharedName}.java`, `${JAVA_IMPORTS}${sharedCode.java}\n`],
      ['Subject.java', subject],
    ]);
    return { name, entryClass: name, files, calls: method.calls, separator: ' ' };
  });
}

export function* methodBatches(seed: string, count: number): Generator<Specimen[]> {
  for (let start = 0; start < count; start += METHODS_IN_A_FILE) {
    yield methodsOfBatch(seed, start / METHODS_IN_A_FILE).slice(0, count - start);
  }
}

export function* programBatches(seed: string, count: number): Generator<Specimen[]> {
  for (let start = 0; start < count; start += PROGRAMS_IN_A_BATCH) {
    const length = Math.min(PROGRAMS_IN_A_BATCH, count - start);
    yield Array.from({ length }, (_, position) => program(seed, start + position));
  }
}

export function specimenNamed(seed: string, name: string): Specimen {
  const [, kind, digits] = /^(Program|Method)(\d{1,9})$/.exec(name) ?? [];
  if (kind === undefined) throw new InputError(`${name} is not a name such as Program12 or Method345`);
  const index = Number(digits);
  if (kind === 'Program') return program(seed, index);
  return methodsOfBatch(seed, Math.floor(index / METHODS_IN_A_FILE))[index % METHODS_IN_A_FILE];
}
