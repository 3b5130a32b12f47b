// The fields and methods that all the features are made of.
import { several } from './choices.js';
import { commented } from './comments.js';
import { argumentsFor, assignableTo, receiverOf } from './expressions/values.js';
import { logged } from './log.js';
import {
  anyType,
  isPrintable,
  printableType,
  type Producer,
  type Scope,
  type Variable,
  withVariables,
} from './scope.js';
import { statements } from './statements/blocks.js';
import { braced, primary, words } from './syntax.js';
import { PLAIN_TYPES, type Type } from './types.js';

export interface Signature {
  readonly name: string;
  readonly parameters: readonly Type[];
  readonly result: Type;
}

export function randomSignature(scope: Scope, name = scope.names.method()): Signature {
  return { name, parameters: several(scope.random, 0, 2, () => anyType(scope)), result: printableType(scope) };
}

export function parametersOf({ random, names }: Scope, types: readonly Type[]): Variable[] {
  return types.map((type) => ({ name: names.variable(), type, isMutable: random.chance(0.4) }));
}

export function parameterList(parameters: readonly Variable[]): string {
  return parameters.map(({ name, type }) => `${type} ${name}`).join(', ');
}

/** Returns a statement that logs the label, and those of the variables that can be shown. */
export function loggedEntry(scope: Scope, label: string, variables: readonly Variable[]): string {
  return logged(label, ...variables.filter(({ type }) => isPrintable(scope, type)).map(({ name }) => primary(name)));
}

export function abstractMethod(scope: Scope, modifiers: string, { name, parameters, result }: Signature): string {
  return `${words(modifiers, result, name)}(${parameterList(parametersOf(scope, parameters))});`;
}

/** Returns `count` statements and a `return`. */
export function returningBody(outer: Scope, result: Type, count: number): string[] {
  const returned = (scope: Scope): string => `return ${assignableTo(scope, result)};`;
  return statements({ ...outer, jumps: [returned] }, count, returned);
}

/** Returns a method that logs its call and the value of each of `mustUse`, and then does whatever it likes. */
export function method(
  outer: Scope,
  modifiers: string,
  signature: Signature,
  mustUse: readonly Producer[] = [],
): string {
  const { random, names } = outer;
  const parameters = parametersOf(outer, signature.parameters);
  const scope = withVariables(outer, ...parameters);
  const body = [
    loggedEntry(scope, names.plain(`${signature.name}#`), parameters),
    ...mustUse.map(({ write }) => logged(names.plain('got'), write({ ...scope, depth: 0 }))),
    ...returningBody(scope, signature.result, random.chance(0.3) ? 1 : 0),
  ];
  return commented(
    random,
    `${words(modifiers, signature.result, signature.name)}(${parameterList(parameters)}) ${braced(body)}`,
  );
}

/** `prefix` is empty, or ends in a dot. */
export function callWith(prefix: string, { name, parameters, result }: Signature): Producer {
  return { type: result, write: (scope) => primary(`${prefix}${name}(${argumentsFor(scope, parameters)})`) };
}

export function callOn(receiver: Type, signature: Signature): Producer {
  return {
    type: signature.result,
    write: (scope) => callWith(`${receiverOf(scope, receiver)}.`, signature).write(scope),
  };
}

export function fieldOn(receiver: Type, { name, type }: Variable): Producer {
  return { type, write: (scope) => primary(`${receiverOf(scope, receiver)}.${name}`) };
}

export function randomField({ random, names }: Scope, name = names.field()): Variable {
  return { name, type: random.pick(PLAIN_TYPES), isField: true, isMutable: true };
}

export function qualified(prefix: string, variable: Variable): Variable {
  return { ...variable, name: `${prefix}.${variable.name}` };
}

export function fieldDeclaration(scope: Scope, modifiers: string, { name, type, isMutable }: Variable): string {
  const value = isMutable && scope.random.chance(0.2) ? '' : ` = ${assignableTo({ ...scope, depth: 1 }, type)}`;
  return `${words(modifiers, isMutable ? '' : 'final', type, name)}${value};`;
}

export function toStringMethod(label: string, fields: readonly Variable[]): string {
  const parts = fields.map(({ name }) => ` + ":" + ${name}`).join('');
  return `@Override public String toString() { return "${label}"${parts}; }`;
}

export function typeDeclaration(header: string, members: readonly string[]): string {
  return `${header} {\n${members.join('\n')}\n}`;
}
