import { weighted } from '../choices.js';
import { isPrintable, printableType, type Scope, withVariables } from '../scope.js';
import { binary, type Expression, primary, unary } from '../syntax.js';
import { BOX_OF, NUMERIC, type Type } from '../types.js';
import { operandOf, valueOf } from './values.js';

/** Returns a class whose instances an `Object` may be. */
export function testableType(scope: Scope): Type {
  const type = printableType(scope);
  if (type === 'Object' || type.includes('<')) return 'String';
  return BOX_OF[type] ?? type;
}

function comparison(scope: Scope): Expression {
  const { random } = scope;
  const type = (): Type => (random.chance(0.6) ? 'int' : random.pick(NUMERIC));
  // The left side is never a box, since `==` on two boxes compares identities.
  return binary(valueOf(scope, type()), random.pick(['<', '<=', '>', '>=', '==', '!=']), operandOf(scope, type()));
}

function typeTest(scope: Scope): Expression {
  const type = testableType(scope);
  const subject = valueOf(scope, 'Object');
  if (scope.random.chance(0.4)) return binary(subject, 'instanceof', primary(type));
  const name = scope.names.variable();
  const test = binary(subject, 'instanceof', primary(`${type} ${name}`));
  const use = primary(`Log.note("bound " + ${name}, 0)`);
  const rest = binary(use, '<=', valueOf(withVariables(scope, { name, type }), 'int'));
  return scope.random.chance(0.7) ? binary(test, '&&', rest) : binary(unary('!', test), '||', rest);
}

function nullTest(scope: Scope): Expression {
  const declared = [...scope.world.types.keys()].filter((type) => isPrintable(scope, type));
  const type = scope.random.pick(['String', 'Object', 'Integer', ...declared]);
  return binary(valueOf(scope, type), scope.random.pick(['==', '!=']), primary('null'));
}

export function condition(scope: Scope): Expression {
  const { random } = scope;
  const side = (): Expression => (random.chance(0.5) ? noisyCondition(scope) : operandOf(scope, 'boolean'));
  const withObjects = scope.mustNotThrow ? 0 : 1;
  return weighted(
    random,
    [6, () => comparison(scope)],
    [3, () => binary(side(), random.pick(['&&', '||', '&', '|', '^']), side())],
    [0.3, () => binary(noisyCondition(scope), random.pick(['==', '!=']), side())],
    [0.7, () => unary('!', side())],
    [withObjects, () => typeTest(scope)],
    [withObjects / 2, () => nullTest(scope)],
  );
}

/** Returns a condition that shows when it is evaluated, and that javac cannot take for a constant. */
export function noisyCondition(scope: Scope): Expression {
  return primary(`Log.test(${comparison(scope).text})`);
}
