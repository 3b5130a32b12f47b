// The method that a program is run by. It uses all that the features declared, among statements of its own.
import { sample } from './choices.js';
import { literal } from './expressions/literals.js';
import { newArray } from './expressions/arrays.js';
import { logged, loggedVariables } from './log.js';
import { parameterList } from './members.js';
import { arrayType, neverThrowing, type Scope, type Variable, withVariables } from './scope.js';
import { compoundStatement, declaration, simpleStatement, statements } from './statements/blocks.js';
import { braced } from './syntax.js';
import { PLAIN_TYPES } from './types.js';

const PARAMETERS: readonly Variable[] = [
  { name: 'a', type: 'int' },
  { name: 'b', type: 'long', isMutable: true },
  { name: 'c', type: 'double' },
  { name: 's', type: 'String' },
];

/** An exception ends only the part that it is thrown in. */
function part(scope: Scope, body: string[]): string {
  const name = scope.names.plain('e');
  return `try ${braced(body)} catch (RuntimeException ${name}) { Log.caught(${name}); }`;
}

/** Declares what outlives the parts. An object starts as null, since making it could throw. */
function locals(outer: Scope): { lines: string[]; scope: Scope } {
  const { random, names, world } = outer;
  const calm = neverThrowing({ ...outer, depth: 1 });
  const plain = declaration(calm, random.pick(PLAIN_TYPES));
  const counter = { name: names.variable(), type: 'int', isMutable: true };
  const array = { name: names.variable(), type: arrayType(outer), isMutable: random.chance(0.3) };
  const other = { name: names.variable(), type: 'Object', isMutable: true };
  const objects = sample(random, [...world.types], 2).map(([type, { create }]) => ({
    variable: { name: names.variable(), type, isMutable: true },
    create,
  }));
  const lines = [
    plain.text,
    `int ${counter.name} = 0;`,
    `${array.type} ${array.name} = ${newArray(calm, array.type).text};`,
    `Object ${other.name} = ${literal(random, random.pick(PLAIN_TYPES)).text};`,
    ...objects.flatMap(({ variable: { name, type }, create }) => [
      `${type} ${name} = null;`,
      part(outer, [`${name} = ${create({ ...outer, depth: 1 }).text};`]),
    ]),
  ];
  return {
    lines,
    scope: withVariables(outer, plain.variable, counter, array, other, ...objects.map(({ variable }) => variable)),
  };
}

export function entryMethod(global: Scope): string {
  const { random, names, world } = global;
  const outer = withVariables(global, ...PARAMETERS);
  const { lines, scope } = locals(outer);
  const shallow = { ...scope, depth: 1, nesting: 0 };
  const writers = [
    ...world.producers.map(({ write }) => () => [logged(names.plain('use'), write(shallow))]),
    ...world.statements.map((write) => () => [write(shallow)]),
    ...random.list(2, () => () => [simpleStatement(scope), ...statements({ ...scope, depth: 3, nesting: 0 }, 1)]),
    () => [compoundStatement({ ...scope, nesting: 2 })],
    () => [compoundStatement(scope)],
  ];
  const parts = sample(random, writers).map((write) => part(scope, write()));
  const body = [...lines, ...parts, ...loggedVariables(scope, global), 'return Log.take();'];
  return `public static String run(${parameterList(PARAMETERS)}) ${braced(body)}`;
}
