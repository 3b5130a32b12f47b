// Inner and local classes, which reach the fields and the variables around them.
import { sometimes } from '../choices.js';
import { argumentsFor, receiverOf } from '../expressions/values.js';
import { logged } from '../log.js';
import {
  callOn,
  callWith,
  fieldDeclaration,
  fieldOn,
  method,
  qualified,
  randomField,
  randomSignature,
  toStringMethod,
  typeDeclaration,
} from '../members.js';
import { capturedByClass, deeper, type Scope, withVariables } from '../scope.js';
import { declaration } from '../statements/blocks.js';
import { braced, type Expression, primary } from '../syntax.js';
import { PLAIN_TYPES } from '../types.js';

/** Returns a block that declares a variable and a class that captures it, and calls that class twice. */
function localClass(outer: Scope): string {
  const { random, names } = outer;
  const { text, variable } = declaration(outer, random.pick(PLAIN_TYPES));
  const around = withVariables(outer, { ...variable, isMutable: false });
  const scope = capturedByClass(around);
  const [name, instance] = [names.type('Local'), names.variable()];
  const [field, signature] = [randomField(scope), randomSignature(scope)];
  const capturedValue = { type: variable.type, write: () => primary(variable.name) };
  const members = [
    fieldDeclaration(scope, '', field),
    method(withVariables(scope, field), '', signature, [capturedValue]),
  ];
  const created = random.chance(0.6)
    ? [typeDeclaration(`class ${name}`, members), `${name} ${instance} = new ${name}();`]
    : [`var ${instance} = ${typeDeclaration('new Object()', members)};`];
  const use = (): string =>
    logged(name, callWith(`${instance}.`, signature).write(deeper(around)), primary(`${instance}.${field.name}`));
  return braced([text, ...created, use(), use()]);
}

export function nested(scope: Scope): string[] {
  const { random, names, world } = scope;
  const [outer, inner, subinner] = [names.type('Outer'), names.type('Inner'), names.type('Subinner')];
  const [open, secret] = [randomField(scope), randomField(scope)];
  const innerField = random.chance(0.5) ? randomField(scope, open.name) : randomField(scope);
  const [ofOuter, ofInner, factory] = [randomSignature(scope), randomSignature(scope), names.method()];
  const inOuter = withVariables(scope, open, secret);
  const seenFromInner = withVariables(scope, qualified(`${outer}.this`, open), secret);
  const inInner = withVariables(seenFromInner, innerField);
  const outerCall = callWith(random.pick(['', `${outer}.this.`]), ofOuter);
  const override = (): string => method(inInner, '@Override', ofInner, [callWith('super.', ofInner)]);
  const subclasses = sometimes(random, 0.4, () => typeDeclaration(`class ${subinner} extends ${inner}`, [override()]));
  const plainInstance = (): string =>
    random.chance(0.5) ? `new ${inner}()` : typeDeclaration(`new ${inner}()`, [override()]);

  const declared = typeDeclaration(`class ${outer}`, [
    `${open.type} ${open.name};`,
    fieldDeclaration(scope, 'private', secret),
    `${outer}(${open.type} start) { ${open.name} = start; }`,
    method(inOuter, 'private', ofOuter),
    typeDeclaration(`class ${inner}`, [
      fieldDeclaration(seenFromInner, '', innerField),
      method(inInner, '', ofInner, [outerCall]),
    ]),
    ...subclasses,
    `${inner} ${factory}() ${braced([`return ${subclasses.length > 0 ? `new ${subinner}()` : plainInstance()};`])}`,
    toStringMethod(outer, [open, secret]),
  ]);

  const innerType = `${outer}.${inner}`;
  const createInner = (user: Scope): Expression =>
    primary(`${receiverOf(user, outer)}.${random.pick([`new ${inner}`, factory])}()`);
  world.types.set(outer, {
    create: (user) => primary(`new ${outer}(${argumentsFor(user, [open.type])})`),
    isPrintable: true,
  });
  world.types.set(innerType, { create: createInner, isPrintable: false });
  world.places.push(fieldOn(outer, open), fieldOn(innerType, innerField));
  world.producers.push(callOn(innerType, ofInner), callOn(innerType, ofInner));
  world.statements.push(localClass);
  return [declared];
}
