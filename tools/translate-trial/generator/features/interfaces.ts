// An interface with every kind of member, a second that may clash with it, and a class that implements them.
import { sometimes } from '../choices.js';
import {
  abstractMethod,
  callOn,
  callWith,
  fieldDeclaration,
  method,
  qualified,
  randomField,
  randomSignature,
  typeDeclaration,
} from '../members.js';
import { capturedByClass, deeper, neverThrowing, type Scope, withVariables } from '../scope.js';
import { cast, type Expression, primary } from '../syntax.js';
import { lambda } from './functions.js';

export function interfaces(outer: Scope): string[] {
  const { random, names, world } = outer;
  const [name, rival, implementer] = [names.type('Service'), names.type('Rival'), names.type('Provider')];
  const constant = { ...randomField(outer), isMutable: false };
  const scope = withVariables(outer, constant);
  const [required, hidden, offered, factory] = random.list(4, () => randomSignature(scope));
  const [hasPrivate, hasStatic, hasRival] = random.list(3, () => random.chance(0.55));
  const usedByDefault = [callWith('', required), ...(hasPrivate ? [callWith('', hidden)] : [])];
  const superCalls = [name, ...(hasRival ? [rival] : [])].map((parent) => callWith(`${parent}.super.`, offered));
  const field = randomField(scope);
  const inClass = withVariables(scope, field);

  const declarations = [
    typeDeclaration(`interface ${name}`, [
      fieldDeclaration(neverThrowing(outer), '', constant),
      abstractMethod(scope, '', required),
      ...(hasPrivate ? [method(scope, 'private', hidden)] : []),
      method(scope, 'default', offered, usedByDefault),
      ...(hasStatic ? [method(scope, 'static', factory)] : []),
    ]),
    ...(hasRival ? [typeDeclaration(`interface ${rival}`, [method(outer, 'default', offered)])] : []),
    typeDeclaration(`class ${implementer} implements ${hasRival ? `${name}, ${rival}` : name}`, [
      fieldDeclaration(scope, 'private', field),
      method(inClass, '@Override public', required),
      ...sometimes(random, hasRival ? 1 : 0.4, () => method(inClass, '@Override public', offered, superCalls)),
    ]),
  ];

  const instance = primary(`new ${implementer}()`);
  const anonymous = (user: Scope): Expression =>
    primary(typeDeclaration(`new ${name}()`, [method(capturedByClass(deeper(user)), 'public', required)]));
  const create = (user: Scope): Expression => {
    if (user.depth < 0) return cast(name, instance);
    return cast(
      name,
      random.oneOf(
        () => instance,
        () => anonymous(user),
        () => lambda(user, required),
      ),
    );
  };
  world.types.set(name, { create, isPrintable: false });
  world.types.set(implementer, { create: () => instance, isPrintable: false, parent: name });
  world.staticFields.push(qualified(name, constant));
  world.producers.push(callOn(name, offered), callOn(name, required), callOn(implementer, offered));
  if (hasStatic) world.producers.push(callWith(`${name}.`, factory));
  if (hasRival)
    world.producers.push({ type: 'boolean', write: (user) => primary(`(${create(user).text} instanceof ${rival})`) });
  return declarations;
}
