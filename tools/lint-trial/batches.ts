import { readFileSync } from 'node:fs';
import { Random } from '../../packages/conformance/for-tools.js';
import { SIX_TYPES } from './generator/code.js';
import { argument } from './generator/literals.js';
import { randomMethod } from './generator/methods.js';
import type { Project } from './project.js';

const METHODS_IN_A_FILE = 50;
const CALLS_OF_A_METHOD = 8;

const JAVA_IMPORTS = 'import java.math.BigDecimal;\nimport java.util.Objects;\n';
const IMPORTS = `import { BigDecimal } from '@java-numerics/java-bignum';
import { Integer, Long } from '@java-numerics/java-integer';
import { asByte, asChar, asDouble, asFloat, asInt, asLong, asShort } from '@java-numerics/java-lang';
import type { byte, double, float, int, long, short } from '@java-numerics/java-lang';
import { StrictMath } from '@java-numerics/java-math';
import { format } from '@java-numerics/java-text';
import { Objects } from '@java-numerics/java-util';
import type { Subject } from './subject.js';
`;

/** A Java class and a TypeScript module of one name, and the calls to try on each of their methods. */
export interface Batch {
  readonly name: string;
  readonly methods: { name: string; calls: (number | bigint)[][] }[];
}

/** Writes `count` random methods into the project, in both languages. */
export function writeBatches(project: Project, count: number, seed: string): Batch[] {
  for (const name of ['Subject.java', 'subject.ts'])
    project.write(name, readFileSync(new URL(name, import.meta.url), 'utf8'));
  return Array.from({ length: Math.ceil(count / METHODS_IN_A_FILE) }, (_, index) => {
    const name = `Batch${index}`;
    const random = new Random(`${seed} ${name}`);
    const length = Math.min(METHODS_IN_A_FILE, count - index * METHODS_IN_A_FILE);
    const names = Array.from({ length }, (_, method) => `m${method}`);
    const sources = names.map((method) => randomMethod(random, method));
    project.write(
      `${name}.java`,
      `${JAVA_IMPORTS}class ${name} {\n${sources.map(({ java }) => java).join('\n\n')}\n}\n`,
    );
    project.write(`${name}.ts`, `${IMPORTS}\n${sources.map(({ ts }) => ts).join('\n\n')}\n`);
    const calls = (): (number | bigint)[][] =>
      random.list(CALLS_OF_A_METHOD, () => SIX_TYPES.map((type) => argument(random, type)));
    return { name, methods: names.map((method) => ({ name: method, calls: calls() })) };
  });
}
