// Assignments, compound assignments and steps, on variables, elements and fields.
import { weighted } from '../choices.js';
import { deeper, type Scope, visibleVariables } from '../scope.js';
import { ASSIGNMENT, type Expression, primary, UNARY } from '../syntax.js';
import { INTEGRAL, NUMERIC, type Type, unboxed } from '../types.js';
import { arraysOf, element } from './arrays.js';
import { operatorsFor, SHIFTS } from './numbers.js';
import { shortPiece } from './texts.js';
import { assignableTo, operandOf } from './values.js';

function placesOf(scope: Scope, type: Type): (() => Expression)[] {
  const variables = visibleVariables(scope)
    .filter((variable) => variable.isMutable && variable.type === type)
    .map(
      ({ name }) =>
        () =>
          primary(name),
    );
  if (scope.mustNotThrow) return variables;
  const elements = arraysOf(scope, type).map(() => () => element(scope, type));
  const fields = scope.world.places
    .filter((place) => place.type === type)
    .map(
      ({ write }) =>
        () =>
          write(deeper(scope)),
    );
  return [...variables, ...elements, ...elements, ...fields];
}

export function isChangeable(scope: Scope, type: Type): boolean {
  return placesOf(scope, type).length > 0;
}

/** Returns an operator and its right side, for a place of the type, if it has a compound assignment. */
function compound(scope: Scope, type: Type): string | undefined {
  const { random } = scope;
  const primitive = unboxed(type) ?? type;
  if (type === 'String') return `+= ${shortPiece(scope).text}`;
  if (primitive === 'boolean') return `${random.pick(['&', '|', '^'])}= ${operandOf(scope, primitive).text}`;
  // The result is narrowed for a primitive, but never for a box.
  const isAllowed = NUMERIC.includes(type) || ['Integer', 'Long', 'Float', 'Double'].includes(type);
  if (!isAllowed) return undefined;
  if (INTEGRAL.includes(primitive) && random.chance(0.15))
    return `${random.pick(SHIFTS)}= ${operandOf(scope, 'int').text}`;
  const right = type === primitive && random.chance(0.4) ? random.pick(NUMERIC) : primitive;
  const operator = random.pick(operatorsFor(scope, INTEGRAL.includes(primitive) ? right : primitive));
  return `${operator}= ${operandOf(scope, right).text}`;
}

/** Returns an expression that changes a place of the type. It can also stand as a statement. */
export function change(scope: Scope, type: Type): Expression {
  const { random } = scope;
  const place = random.pick(placesOf(scope, type))().text;
  const assigned = (rest = `= ${assignableTo(scope, type)}`): Expression => ({
    text: `${place} ${rest}`,
    precedence: ASSIGNMENT,
  });
  const step = random.pick(['++', '--']);
  return weighted(
    random,
    [2, () => assigned()],
    [4, () => assigned(compound(scope, type))],
    [
      NUMERIC.includes(unboxed(type) ?? type) ? 2 : 0,
      () => ({ text: random.pick([place + step, step + place]), precedence: UNARY }),
    ],
  );
}
