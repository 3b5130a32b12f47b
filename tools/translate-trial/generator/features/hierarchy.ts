// An abstract class and two below it, whose members override, hide or merely share a name.
import { sometimes } from '../choices.js';
import {
  abstractMethod,
  callOn,
  callWith,
  fieldDeclaration,
  fieldOn,
  method,
  qualified,
  randomField,
  randomSignature,
  type Signature,
  toStringMethod,
  typeDeclaration,
} from '../members.js';
import {
  capturedByClass,
  deeper,
  type Producer,
  type Scope,
  type Variable,
  withMethods,
  withVariables,
} from '../scope.js';
import { cast, type Expression, primary } from '../syntax.js';
import type { Type } from '../types.js';

/** Each method may call those before it. */
interface Family {
  /** Private or static, so that one of the same name in a subclass does not override it. */
  readonly unshared: Signature;
  readonly unsharedModifier: string;
  readonly step: Signature;
  readonly template: Signature;
}

interface Member {
  readonly name: Type;
  readonly parent?: Member;
  readonly field: Variable;
}

function bodyOf(outer: Scope, { name, parent, field }: Member, family: Family): string[] {
  const { random } = outer;
  const { unshared, unsharedModifier, step, template } = family;
  const inherited = parent ? [qualified('super', parent.field)] : [];
  const scope = withVariables(outer, field, qualified('this', field), ...inherited);
  const hasUnshared = !parent || random.chance(0.6);
  const ownCalls = hasUnshared ? [callWith('', unshared)] : [];
  const superStep = parent?.parent ? [callWith('super.', step)] : [];
  const stepCall = callWith(random.pick(['', 'this.']), step);
  const templateWith = (modifiers: string, mustUse: Producer[]): string =>
    method(withMethods(scope, stepCall), modifiers, template, mustUse);
  const overriding = (): string[] => [
    method(scope, '@Override', step, [...ownCalls, ...superStep]),
    ...sometimes(random, 0.4, () => templateWith('@Override', [callWith('super.', template)])),
  ];
  return [
    fieldDeclaration(outer, random.pick(['', 'protected']), field),
    ...(hasUnshared ? [method(unsharedModifier === 'static' ? outer : scope, unsharedModifier, unshared)] : []),
    ...(parent ? overriding() : [abstractMethod(scope, 'abstract', step), templateWith('', [stepCall, ...ownCalls])]),
    ...sometimes(random, parent ? 0.5 : 1, () => toStringMethod(name, [field, ...inherited])),
  ];
}

export function hierarchy(scope: Scope): string[] {
  const { random, names, world } = scope;
  const base: Member = { name: names.type('Base'), field: randomField(scope) };
  const below = (parent: Member): Member => ({
    name: names.type('Derived'),
    parent,
    field: random.chance(0.5) ? randomField(scope, parent.field.name) : randomField(scope),
  });
  const first = below(base);
  const second = below(random.pick([base, first, first]));
  const family: Family = {
    unshared: randomSignature(scope),
    unsharedModifier: random.pick(['private', 'static']),
    step: random.chance(0.5) ? randomSignature(scope, base.field.name) : randomSignature(scope),
    template: randomSignature(scope),
  };
  const members = [base, first, second];
  const declarations = members.map((member) => {
    const header = member.parent
      ? `class ${member.name} extends ${member.parent.name}`
      : `abstract class ${member.name}`;
    return typeDeclaration(header, bodyOf(scope, member, family));
  });

  const anonymous = (user: Scope): Expression => {
    const inner = withVariables(capturedByClass(deeper(user)), base.field);
    return primary(typeDeclaration(`new ${base.name}()`, [method(inner, '@Override', family.step)]));
  };
  const createBase = (user: Scope): Expression =>
    cast(
      base.name,
      user.depth > 0 && random.chance(0.2) ? anonymous(user) : primary(`new ${random.pick([first, second]).name}()`),
    );
  for (const { name, parent, field } of members) {
    const create = parent ? () => primary(`new ${name}()`) : createBase;
    world.types.set(name, { create, isPrintable: true, parent: parent?.name });
    world.places.push(fieldOn(name, field));
    world.producers.push(callOn(name, family.template));
  }
  world.producers.push(callOn(base.name, family.step));
  if (family.unsharedModifier === 'static') {
    world.producers.push(callWith(`${second.name}.`, family.unshared), callOn(base.name, family.unshared));
  }
  return declarations;
}
