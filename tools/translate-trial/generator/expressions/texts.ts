import { printableType, type Scope } from '../scope.js';
import { binary, type Expression } from '../syntax.js';
import { NUMERIC, PRIMITIVES } from '../types.js';
import { literal } from './literals.js';
import { valueOf } from './values.js';

/** Returns a piece of bounded length. */
export function shortPiece(scope: Scope): Expression {
  const { random } = scope;
  return random.chance(0.25) ? literal(random, 'String') : valueOf(scope, random.pick(PRIMITIVES));
}

/** Only one operand can be long, so that a string in a loop does not double. */
export function concatenation(scope: Scope): Expression {
  const { random } = scope;
  const number = (): Expression => valueOf(scope, random.pick(NUMERIC));
  const joined = random.oneOf(
    () => binary(valueOf(scope, 'String'), '+', shortPiece(scope)),
    () => binary(literal(random, 'String'), '+', valueOf(scope, printableType(scope))),
    () => binary(valueOf(scope, printableType(scope)), '+', literal(random, 'String')),
    () => binary(binary(number(), '+', number()), '+', valueOf(scope, 'String')),
  );
  return random.chance(0.3) ? binary(joined, '+', shortPiece(scope)) : joined;
}
