// An enum that is plain, has fields, or has constants with bodies.
import { sample } from '../choices.js';
import { index } from '../expressions/arrays.js';
import { argumentsFor, receiverOf, valueOf } from '../expressions/values.js';
import { logged } from '../log.js';
import {
  abstractMethod,
  callOn,
  fieldOn,
  loggedEntry,
  method,
  randomField,
  randomSignature,
  typeDeclaration,
} from '../members.js';
import { neverThrowing, type Producer, type Scope, withVariables } from '../scope.js';
import { block } from '../statements/blocks.js';
import { onConstants, plainLabel, type Selector } from '../statements/selectors.js';
import { switchStatement } from '../statements/switches.js';
import { binary, braced, primary } from '../syntax.js';
import type { Type } from '../types.js';

const CONSTANTS = ['RED', 'GREEN', 'BLUE', 'LOW', 'HIGH', 'A', 'Z', 'lower', 'values', 'toString'];

interface Body {
  readonly members: string[];
  readonly producers: Producer[];
}

function richBody(outer: Scope, type: Type, constants: readonly string[]): Body {
  const { random, names } = outer;
  const field = { ...randomField(outer), isMutable: random.chance(0.3) };
  const scope = withVariables(outer, field, { name: 'ordinal()', type: 'int', isField: true });
  const signature = randomSignature(outer, names.plain('apply'));
  const style = random.pick(['fields', 'abstract', 'overridden']);
  const declared = constants.map((constant) => {
    const hasBody = style === 'abstract' || (style === 'overridden' && random.chance(0.5));
    const body = hasBody ? ` ${braced([method(scope, '@Override', signature)])}` : '';
    return `${constant}(${argumentsFor({ ...neverThrowing(outer), depth: 1 }, [field.type])})${body}`;
  });
  const members = [
    `${declared.join(',\n')};`,
    `${field.isMutable ? '' : 'final '}${field.type} ${field.name};`,
    `${type}(${field.type} start) ${braced([`${field.name} = start;`, ...(random.chance(0.5) ? [loggedEntry(outer, type, [field])] : [])])}`,
    style === 'abstract' ? abstractMethod(outer, 'abstract', signature) : method(scope, '', signature),
  ];
  if (random.chance(0.3)) members.push('@Override public String toString() { return "<" + name() + ">"; }');
  return { members, producers: [callOn(type, signature), fieldOn(type, field)] };
}

function builtIns(type: Type, constants: readonly string[]): Producer[] {
  const nameOfOne = (user: Scope): string =>
    `"${user.random.pick([...constants, ...constants, 'MISSING', 'constructor'])}"`;
  return [
    callOn(type, { name: 'ordinal', parameters: [], result: 'int' }),
    callOn(type, { name: 'name', parameters: [], result: 'String' }),
    callOn(type, { name: 'compareTo', parameters: [type], result: 'int' }),
    { type, write: (user) => primary(`${type}.valueOf(${nameOfOne(user)})`) },
    { type, write: (user) => primary(`${type}.values()[${index(user)}]`) },
    { type: 'boolean', write: (user) => binary(valueOf(user, type), '==', primary(receiverOf(user, type))) },
  ];
}

export function enums(scope: Scope): string[] {
  const { random, names, world } = scope;
  const type = names.type('Kind');
  const constants = sample(random, CONSTANTS, 3);
  const body = random.chance(0.4)
    ? { members: [constants.join(', ')], producers: [] }
    : richBody(scope, type, constants);

  const selector = (user: Scope): Selector => {
    const subject = valueOf(user, type);
    if (random.chance(0.5)) return onConstants(user, subject, constants);
    return {
      subject,
      labels: sample(random, constants).map((constant) => plainLabel(`case ${constant}`)),
      hasPatterns: false,
    };
  };
  world.types.set(type, { create: () => primary(`${type}.${random.pick(constants)}`), isPrintable: true });
  world.producers.push(...body.producers, ...sample(random, builtIns(type, constants), 4));
  world.selectors.push(selector);
  world.statements.push((user) => {
    const name = names.variable();
    const inner = withVariables(user, { name, type });
    const loopBody = random.chance(0.5)
      ? block(inner, logged('each', primary(name)))
      : switchStatement(inner, { ...selector(inner), subject: primary(name) });
    return `for (${type} ${name} : ${type}.values()) ${loopBody}`;
  });
  return [typeDeclaration(`enum ${type}`, body.members)];
}
