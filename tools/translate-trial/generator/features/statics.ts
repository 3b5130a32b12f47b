// Classes whose static initialisers log, and read and change each other's fields, also in cycles.
import { sample, sometimes } from '../choices.js';
import { literal } from '../expressions/literals.js';
import { assignableTo } from '../expressions/values.js';
import {
  callWith,
  fieldDeclaration,
  loggedEntry,
  method,
  qualified,
  randomField,
  randomSignature,
  typeDeclaration,
} from '../members.js';
import { neverThrowing, type Scope, type Variable, withVariables } from '../scope.js';
import { simpleStatement } from '../statements/blocks.js';
import { braced, primary } from '../syntax.js';
import type { Type } from '../types.js';

interface Owner {
  readonly name: Type;
  readonly counter: Variable;
  readonly other: Variable;
}

function fieldsOf({ name, counter, other }: Owner): Variable[] {
  return [qualified(name, counter), qualified(name, other)];
}

function initialisers(outer: Scope, own: Owner, seen: readonly Owner[]): string[] {
  const { random } = outer;
  const foreign = seen.flatMap(fieldsOf);
  const scope = withVariables(neverThrowing(outer), ...foreign);
  const withCounter = withVariables(scope, own.counter);
  const start = `Log.note("${own.name}", ${assignableTo(scope, 'int')})`;
  const staticBlock = (): string =>
    `static ${braced([loggedEntry(scope, `${own.name} loads`, sample(random, foreign, 2)), simpleStatement(withCounter)])}`;
  return [
    `static ${own.counter.isMutable ? '' : 'final '}int ${own.counter.name} = ${start};`,
    ...sometimes(random, 0.7, staticBlock),
    fieldDeclaration(withCounter, 'static', own.other),
  ];
}

/** Returns a class that loads only when it is first read, and the method that reads it. */
function holder(scope: Scope, getter: string): string[] {
  const name = scope.names.type('Holder');
  const value = `Log.note("${name}", ${assignableTo(neverThrowing(scope), 'int')})`;
  return [
    `private static final class ${name} ${braced([`static final int VALUE = ${value};`])}`,
    `static int ${getter}() { return ${name}.VALUE; }`,
  ];
}

export function statics(scope: Scope): string[] {
  const { random, names, world } = scope;
  const owners = random.list(random.between(2, 3), (): Owner => ({
    name: names.type('Registry'),
    counter: { ...randomField(scope), type: 'int', isMutable: random.chance(0.6) },
    other: { ...randomField(scope), isMutable: random.chance(0.6) },
  }));
  const hasCycles = random.chance(0.6);
  const written = owners.map((own, position) => {
    const seen = hasCycles ? owners.filter((owner) => owner !== own) : owners.slice(0, position);
    const members = initialisers(scope, own, seen);
    const producers = [{ type: own.other.type, write: () => primary(qualified(own.name, own.other).name) }];
    const [constant, getter, signature] = [names.plain('LIMIT'), names.method(), randomSignature(scope)];
    if (random.chance(0.4)) {
      members.push(`static final long ${constant} = ${literal(random, 'int').text};`);
      producers.unshift({ type: 'long', write: () => primary(`${own.name}.${constant}`) });
    }
    const calls = [];
    if (random.chance(0.35)) {
      members.push(...holder(withVariables(scope, own.counter), getter));
      calls.push(callWith(`${own.name}.`, { name: getter, parameters: [], result: 'int' }));
    } else if (random.chance(0.5)) {
      members.push(method(withVariables(scope, own.counter, own.other), 'static', signature));
      calls.push(callWith(`${own.name}.`, signature));
    }
    const parent = position > 0 && random.chance(0.3) ? ` extends ${owners[position - 1].name}` : '';
    return { text: typeDeclaration(`class ${own.name}${parent}`, members), producers: [...producers, ...calls] };
  });
  world.staticFields.push(...owners.flatMap(fieldsOf));
  world.producers.push(...written.flatMap(({ producers }) => producers));
  return written.map(({ text }) => text);
}
