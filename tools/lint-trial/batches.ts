import { readFileSync } from 'node:fs';
import { Random } from '../../packages/conformance/for-tools.js';
import { type Code, TYPES } from './generator/code.js';
import { argument } from './generator/literals.js';
import { randomMethod, randomShared } from './generator/methods.js';
import type { Project } from './project.js';
import type { Value } from './subject.js';

export const METHODS_IN_A_FILE = 50;
const CALLS_OF_A_METHOD = 8;

export const JAVA_IMPORTS = 'import java.math.BigDecimal;\nimport java.util.Objects;\n';
/** Every other batch starts with these, and the rest leave them to the plugin. */
const LIBRARY_IMPORTS = `import { BigDecimal } from '@java-numerics/java-bignum';
import { Integer, Long } from '@java-numerics/java-integer';
import { asByte, asChar, asDouble, asFloat, asInt, asLong, asShort } from '@java-numerics/java-lang';
import type { byte, char, double, float, int, long, short } from '@java-numerics/java-lang';
import { StrictMath } from '@java-numerics/java-math';
import { Objects } from '@java-numerics/java-util';
`;
const IMPORTS = `import { format } from '@java-numerics/java-text';
import type { Subject } from './subject.js';
`;

/** A Java class and a TypeScript module of one name, and the calls to try on each of their methods. */
export interface Batch {
  readonly name: string;
  /** The second file, which the first imports. It is fixed later, and has imported no library until then. */
  readonly sharedName: string;
  readonly methods: { name: string; calls: Value[][] }[];
}

export interface RandomBatch extends Batch {
  readonly sharedCode: Code;
  /** The source of each of `methods`. */
  readonly sources: Code[];
}

/** Returns the batch at `index` of a trial of `count` methods. */
export function randomBatch(seed: string, index: number, count: number): RandomBatch {
  const name = `Batch${index}`;
  const random = new Random(`${seed} ${name}`);
  const length = Math.min(METHODS_IN_A_FILE, count - index * METHODS_IN_A_FILE);
  const names = Array.from({ length }, (_, method) => `m${method}`);
  const sharedName = `Shared${index}`;
  const { shared, code: sharedCode } = randomShared(random, sharedName);
  const sources = names.map((method) => randomMethod(random, method, shared));
  const calls = (): Value[][] => random.list(CALLS_OF_A_METHOD, () => TYPES.map((type) => argument(random, type)));
  return { name, sharedName, sharedCode, sources, methods: names.map((method) => ({ name: method, calls: calls() })) };
}

/** Writes `count` random methods into the project, in both languages. */
export function writeBatches(project: Project, count: number, seed: string): Batch[] {
  for (const name of ['Subject.java', 'subject.ts'])
    project.write(name, readFileSync(new URL(name, import.meta.url), 'utf8'));
  return Array.from({ length: Math.ceil(count / METHODS_IN_A_FILE) }, (_, index) => {
    const { name, sharedName, sharedCode, sources, methods } = randomBatch(seed, index, count);
    project.write(`${sharedName}.java`, `${JAVA_IMPORTS}${sharedCode.java}\n`);
    project.write(`${sharedName}.ts`, `${IMPORTS}\n${sharedCode.ts}\n`);
    project.write(
      `${name}.java`,
      `${JAVA_IMPORTS}class ${name} {\n${sources.map(({ java }) => java).join('\n\n')}\n}\n`,
    );
    const imports = `${index % 2 ? '' : LIBRARY_IMPORTS}${IMPORTS}import { ${sharedName}, ${sharedName}Unit } from './${sharedName}.js';\n`;
    project.write(`${name}.ts`, `${imports}\n${sources.map(({ ts }) => ts).join('\n\n')}\n`);
    return { name, sharedName, methods };
  });
}
