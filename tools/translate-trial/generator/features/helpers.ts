// Static methods with longer bodies: one plain, one with varargs, and one that calls itself.
import { several } from '../choices.js';
import { argumentsFor, valueOf } from '../expressions/values.js';
import { arrayText, logged } from '../log.js';
import {
  callWith,
  fieldDeclaration,
  method,
  qualified,
  randomField,
  randomSignature,
  returningBody,
  typeDeclaration,
} from '../members.js';
import { neverThrowing, printableType, type Scope, withVariables } from '../scope.js';
import { loop } from '../statements/loops.js';
import { tryStatement } from '../statements/handlers.js';
import { braced, primary } from '../syntax.js';
import { PLAIN_TYPES, type Type } from '../types.js';

function withVarargs(outer: Scope, owner: Type): string {
  const { random, names, world } = outer;
  const [name, result] = [names.method(), printableType(outer)];
  const item = random.pick([...PLAIN_TYPES, 'Object', 'Integer']);
  const first = { name: names.variable(), type: random.pick(PLAIN_TYPES) };
  const rest = { name: names.variable(), type: `${item}[]` };
  const scope = withVariables(outer, first, rest);
  const body = [logged(name, arrayText(rest.name, rest.type)), ...returningBody(scope, result, 1)];
  const restOfCall = (user: Scope): string[] =>
    random.chance(0.25) ? [valueOf(user, rest.type).text] : several(random, 0, 3, () => valueOf(user, item).text);
  world.producers.push({
    type: result,
    write: (user) => primary(`${owner}.${name}(${[argumentsFor(user, [first.type]), ...restOfCall(user)].join(', ')})`),
  });
  return `static ${result} ${name}(${first.type} ${first.name}, ${item}... ${rest.name}) ${braced(body)}`;
}

function recursive(outer: Scope, owner: Type): string {
  const { random, names, world } = outer;
  const [name, type, level] = [names.method(), random.pick(PLAIN_TYPES), names.variable()];
  const carried = { name: names.variable(), type };
  const below = { name: names.variable(), type };
  const scope = withVariables(outer, { name: level, type: 'int' }, carried);
  const body = [
    `if (${level} <= 0) return ${carried.name};`,
    `${type} ${below.name} = ${name}(${level} - 1, ${argumentsFor(scope, [type])});`,
    ...returningBody(withVariables(scope, below), type, 0),
  ];
  world.producers.push({
    type,
    write: (user) => primary(`${owner}.${name}(${random.between(1, 3)}, ${argumentsFor(user, [type])})`),
  });
  return `static ${type} ${name}(int ${level}, ${type} ${carried.name}) ${braced(body)}`;
}

/** Returns a method whose `return` statements lie in a `try` or a loop. */
function leavingEarly(outer: Scope, owner: Type): string {
  const { random, names, world } = outer;
  const result = { name: names.variable(), type: random.pick(PLAIN_TYPES), isMutable: true };
  const signature = { name: names.method(), parameters: [result.type], result: result.type };
  const jumps = [() => `return ${result.name};`, (inner: Scope) => `return ${argumentsFor(inner, [result.type])};`];
  const scope = { ...withVariables(outer, result), jumps };
  const body = [random.pick([tryStatement, tryStatement, loop])(scope), `return ${result.name};`];
  world.producers.push(callWith(`${owner}.`, signature));
  return `static ${result.type} ${signature.name}(${result.type} ${result.name}) ${braced(body)}`;
}

export function helpers(outer: Scope): string[] {
  const { random, names, world } = outer;
  const owner = names.type('Helpers');
  const plain = randomField(outer);
  const table = { ...randomField(outer), type: `${random.pick(PLAIN_TYPES)}[]`, isMutable: false };
  const scope = withVariables(outer, plain, table);
  const signature = randomSignature(scope, plain.name);
  const members = [
    ...[plain, table].map((field) => fieldDeclaration(neverThrowing(outer), 'static', field)),
    method(scope, 'static', signature),
    withVarargs(scope, owner),
    random.pick([recursive, leavingEarly, leavingEarly])(scope, owner),
  ];
  world.producers.push(callWith(`${owner}.`, signature));
  world.staticFields.push(qualified(owner, plain), qualified(owner, table));
  return [typeDeclaration(`final class ${owner}`, members)];
}
