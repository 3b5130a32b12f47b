import type { Operation } from '@java-numerics/internal-jdk/calls';
import { anyValue } from '../../inputs/by-type.js';
import type { Random } from '../../inputs/random.js';
import type { Rule } from '../rule.js';
import type { Script, Value } from '../script.js';

const ELEMENTS = ['byte', 'short', 'char', 'int', 'long', 'float', 'double', 'String'];

function writeCase(script: Script, random: Random, operation: Operation): void {
  const element = random.pick(ELEMENTS);
  const length = random.between(0, random.pick([4, 8, 8, 8, 40]));
  const anyArray = (type: string, size: number): Value =>
    script.value(
      `${type}[]`,
      random.list(size, () => anyValue(random, type, 0.3)),
    );
  const source = anyArray(element, length);
  const other = random.chance(0.1) ? random.pick(ELEMENTS) : element;
  const target = random.chance(0.4) ? source : anyArray(other, length + random.between(0, 2));
  const count = random.between(0, length);
  const orWrong = (value: number): number =>
    random.chance(0.08) ? random.pick([-1, length, length + 1, 0x7fffffff, -0x80000000]) : value;
  const [from, to] = random.list(2, () => orWrong(random.between(0, length - count)));
  script.call(operation, source, from, target, to, orWrong(count));
  script.show(target);
}

// After some hundred reflective calls, JDK 25 compiles the call and gives no answer for a bad range.
export const ARRAYCOPY: Rule[] = [[/./, { count: 120, sequence: writeCase }]];
