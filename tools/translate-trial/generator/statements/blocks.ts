// The way in to all statements. Each can end normally, so javac finds none unreachable.
import { type Choice, weighted } from '../choices.js';
import { commented } from '../comments.js';
import { arrayInitialiser } from '../expressions/arrays.js';
import { change, isChangeable } from '../expressions/changes.js';
import { assignableTo, valueOf } from '../expressions/values.js';
import { logged, loggedVariables } from '../log.js';
import {
  anyType,
  printableType,
  type Scope,
  type Variable,
  visibleVariables,
  withJumps,
  withVariables,
} from '../scope.js';
import { braced, words } from '../syntax.js';
import { isArray, type Type } from '../types.js';
import { thrown, tryStatement } from './handlers.js';
import { loop } from './loops.js';
import { switchStatement } from './switches.js';

export interface Declaration {
  readonly text: string;
  readonly variable: Variable;
}

export function declaration(scope: Scope, type: Type): Declaration {
  const { random } = scope;
  const variable = { name: scope.names.variable(), type, isMutable: random.chance(0.6) };
  const modifier = !variable.isMutable && random.chance(0.3) ? 'final' : '';
  const start = words(modifier, type, variable.name);
  const assignment = (): string => `${variable.name} = ${assignableTo(scope, type)};`;
  const text = weighted(
    random,
    [8, () => `${start} = ${assignableTo(scope, type)};`],
    [1.5, () => `${words(modifier, 'var', variable.name)} = ${valueOf(scope, type).text};`],
    [isArray(type) ? 8 : 0, () => `${start} = ${arrayInitialiser(scope, type)};`],
    [0.5, () => `${start};\nif (${valueOf(scope, 'boolean').text}) ${assignment()}\nelse ${assignment()}`],
  );
  return { text, variable };
}

function loggedValue(scope: Scope): string {
  return logged(scope.names.plain('at'), valueOf(scope, printableType(scope)));
}

function changeStatement(scope: Scope): string {
  const candidates = [...visibleVariables(scope), ...scope.world.places]
    .map(({ type }) => (scope.random.chance(0.9) ? type.replaceAll('[]', '') : type))
    .filter((type) => isChangeable(scope, type) && (!scope.mustNotThrow || !isArray(type)));
  return candidates.length > 0 ? `${change(scope, scope.random.pick(candidates)).text};` : loggedValue(scope);
}

export function simpleStatement(scope: Scope): string {
  return scope.random.chance(0.6) ? changeStatement(scope) : loggedValue(scope);
}

/** Returns an `if` around a jump. */
export function guarded(scope: Scope, jump: string): string {
  return `if (${valueOf({ ...scope, depth: 1 }, 'boolean').text}) ${jump}`;
}

function ifStatement(scope: Scope): string {
  const start = `if (${valueOf(scope, 'boolean').text}) ${block(scope)}`;
  return scope.random.oneOf(
    () => start,
    () => `${start} else ${block(scope)}`,
    () => `${start} else ${guarded(scope, simpleStatement(scope))}`,
  );
}

function labelledBlock(scope: Scope): string {
  const label = scope.names.variable();
  const exit = `break ${label};`;
  const inner = withJumps(scope, () => exit);
  return `${label}: ${braced([...statements(inner, 1), guarded(scope, exit), simpleStatement(scope)])}`;
}

function compoundChoices(outer: Scope): Choice<string>[] {
  const scope = { ...outer, nesting: outer.nesting - 1 };
  const { random, world } = scope;
  return [
    [1.5, () => ifStatement(scope)],
    [3, () => loop(scope)],
    [2, () => switchStatement(scope)],
    [2, () => tryStatement(scope)],
    [0.4, () => labelledBlock(scope)],
    [Math.min(world.statements.length, 1), () => random.pick(world.statements)(scope)],
  ];
}

export function compoundStatement(scope: Scope): string {
  return weighted(scope.random, ...compoundChoices(scope));
}

function statement(scope: Scope): string {
  const { random, jumps } = scope;
  return weighted(
    random,
    [8, () => simpleStatement(scope)],
    [Math.min(jumps.length, 3), () => guarded(scope, random.pick(jumps)(scope))],
    [0.2, () => guarded(scope, thrown(scope))],
    [scope.nesting > 0 ? 5 : 0, () => compoundStatement(scope)],
  );
}

/** Returns `count` statements, a last one that logs what they declared, and what `ending` writes in their scope. */
export function statements(outer: Scope, count: number, ending?: (scope: Scope) => string): string[] {
  const { random } = outer;
  const written: string[] = [];
  let scope = outer;
  for (let left = count; left > 0; left--) {
    if (random.chance(0.2)) {
      const { text, variable } = declaration(scope, anyType(scope));
      written.push(text);
      scope = withVariables(scope, variable);
    }
    written.push(commented(random, statement(scope)));
  }
  return [...written, ...loggedVariables(scope, outer), ...(ending ? [ending(scope)] : [])];
}

export function block(scope: Scope, ...first: string[]): string {
  return braced([...first, ...statements(scope, scope.random.chance(0.3) ? 2 : 1)]);
}
