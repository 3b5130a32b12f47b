import { sample, sometimes } from '../choices.js';
import { valueOf } from '../expressions/values.js';
import { logged } from '../log.js';
import type { Scope } from '../scope.js';
import { braced, primary, words } from '../syntax.js';
import type { Type } from '../types.js';
import { block, guarded, statements } from './blocks.js';

/** None of these extends another, so they can be caught in any order, or together. */
const WITH_MESSAGE: readonly Type[] = ['ArithmeticException', 'IllegalArgumentException'];
const WITHOUT_MESSAGE: readonly Type[] = [
  'NullPointerException',
  'ArrayIndexOutOfBoundsException',
  'StringIndexOutOfBoundsException',
  'NegativeArraySizeException',
  'ClassCastException',
  'IllegalStateException',
];

export function thrown(scope: Scope, type?: Type): string {
  const exception = type ?? scope.random.pick([...WITH_MESSAGE, 'IllegalStateException', ...scope.world.exceptions]);
  return `throw new ${exception}("${scope.names.plain('problem')} " + ${valueOf({ ...scope, depth: 0 }, 'int').text});`;
}

export function catchClause(scope: Scope, types: readonly Type[]): string {
  const { random, names, world } = scope;
  const hasMessage = types.every((type) => [...WITH_MESSAGE, ...world.exceptions].includes(type));
  const name = !hasMessage && random.chance(0.2) ? '_' : names.variable();
  const entry = logged(names.plain('caught'), ...(hasMessage ? [primary(`${name}.getMessage()`)] : []));
  const rethrow = name === '_' ? [] : sometimes(random, 0.1, () => guarded(scope, `throw ${name};`));
  return `catch (${types.join(' | ')} ${name}) ${braced([entry, ...statements(scope, random.between(0, 1)), ...rethrow])}`;
}

export function finallyClause(scope: Scope): string {
  return `finally ${block(scope, logged(scope.names.plain('finally')))}`;
}

export function tryStatement(scope: Scope): string {
  const { random, world, jumps } = scope;
  const types = sample(random, [...WITH_MESSAGE, ...WITHOUT_MESSAGE, ...world.exceptions], random.between(0, 3));
  const groups = random.chance(0.4) && types.length > 1 ? [types] : types.slice(0, 2).map((type) => [type]);
  const body = [
    ...statements(scope, 1),
    ...sometimes(random, 0.6, () => guarded(scope, thrown(scope, types[0]))),
    ...sometimes(random, jumps.length > 0 ? 0.5 : 0, () => guarded(scope, random.pick(jumps)(scope))),
  ];
  const catches = [...groups, ...sometimes(random, 0.4, () => [random.pick(['RuntimeException', 'Exception'])])];
  const ending = sometimes(random, catches.length === 0 ? 1 : 0.5, () => finallyClause(scope));
  return words('try', braced(body), ...catches.map((group) => catchClause(scope, group)), ...ending);
}
