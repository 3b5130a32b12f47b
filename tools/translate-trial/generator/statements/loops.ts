// A loop's body cannot assign its counter, and a `continue` cannot skip the step.
import { valueOf } from '../expressions/values.js';
import { logged } from '../log.js';
import { arrayType, type Scope, type Variable, visibleVariables, withJumps, withVariables } from '../scope.js';
import { binary, braced, primary } from '../syntax.js';
import { elementOf, isArray, type Type } from '../types.js';
import { block } from './blocks.js';

const COUNTERS: [Type, start: string, test: string, step: string][] = [
  ['int', '0', '< 3', '++'],
  ['int', '2', '>= 0', '--'],
  ['int', '1', '<= 4', ' *= 2'],
  ['int', '2147483646', '> 0', '++'],
  ['long', '0', '< 2', '++'],
  ['byte', '126', '> 0', '++'],
  ['char', "'x'", "<= 'z'", '++'],
  ['double', '0', '< 1', ' += 0.4'],
];

interface Loop {
  /** What must come before the loop and its label. */
  readonly before?: string;
  readonly text: string;
}

/** Returns a body that sees a copy of the counter, which a lambda can capture and no statement assigns. */
function bodyWithCounter(scope: Scope, counter: string, type: Type): string {
  const name = scope.names.variable();
  return block(withVariables(scope, { name, type }), `${type} ${name} = ${counter};`);
}

function counting(scope: Scope): Loop {
  const [type, start, test, step] = scope.random.pick(COUNTERS);
  const name = scope.names.plain('i');
  return {
    text: `for (${type} ${name} = ${start}; ${name} ${test}; ${name}${step}) ${bodyWithCounter(scope, name, type)}`,
  };
}

function meeting(scope: Scope): Loop {
  const [low, high] = [scope.names.plain('i'), scope.names.plain('j')];
  const header = `for (int ${low} = 0, ${high} = 4; ${low} < ${high}; ${low}++, ${high}--)`;
  return { text: `${header} ${bodyWithCounter(scope, `${low} * ${high}`, 'int')}` };
}

function repeating(scope: Scope): Loop {
  const name = scope.names.plain('left');
  const before = `int ${name} = ${binary(valueOf(scope, 'int'), '&', primary('3')).text};`;
  const text = scope.random.oneOf(
    () => `while (${name}-- > 0) ${block(scope)}`,
    () => `do ${block(scope)} while (--${name} > 0);`,
    () => `${scope.random.pick(['while (true)', 'for (;;)'])} ${block(scope, `if (${name}-- <= 0) break;`)}`,
  );
  return { before, text };
}

function arrayVariables(scope: Scope): Variable[] {
  return visibleVariables(scope).filter(({ type }) => isArray(type));
}

function each(scope: Scope): Loop {
  const known = arrayVariables(scope);
  const array = known.length > 0 ? scope.random.pick(known).type : arrayType(scope);
  const item = { name: scope.names.variable(), type: elementOf(array), isMutable: scope.random.chance(0.3) };
  const shown = isArray(item.type) ? [] : [logged('each', primary(item.name))];
  const header = `for (${scope.random.pick([item.type, 'var'])} ${item.name} : ${valueOf(scope, array).text})`;
  return { text: `${header} ${block(withVariables(scope, item), ...shown)}` };
}

/** The kind of loop that seems to prove its index, though its body may assign the array, or its bound be one off. */
function indexing(scope: Scope): Loop {
  const known = arrayVariables(scope);
  if (known.length === 0) return counting(scope);
  const array = scope.random.pick(known);
  const position = scope.names.plain('i');
  const test = `${position} ${scope.random.chance(0.9) ? '<' : '<='} ${array.name}.length`;
  const item = { name: `${array.name}[${position}]`, type: elementOf(array.type), isMutable: true };
  const read = `${item.type} ${scope.names.variable()} = ${item.name};`;
  return { text: `for (int ${position} = 0; ${test}; ${position}++) ${block(withVariables(scope, item), read)}` };
}

export function loop(outer: Scope): string {
  const { random, names } = outer;
  const label = random.chance(0.35) ? names.variable() : undefined;
  const exits = ['break;', 'continue;', ...(label ? [`break ${label};`, `continue ${label};`] : [])];
  const scope = withJumps(outer, ...exits.map((exit) => () => exit));
  const { before, text } = random.pick([counting, counting, meeting, repeating, repeating, each, each, indexing])(
    scope,
  );
  const labelled = label ? `${label}: ${text}` : text;
  return before ? braced([before, labelled]) : labelled;
}
