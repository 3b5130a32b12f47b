import { weighted } from '../choices.js';
import type { Scope } from '../scope.js';
import { binary, cast, conditional, type Expression, primary, unary } from '../syntax.js';
import { INTEGRAL, NUMERIC, type Type, wideningTo } from '../types.js';
import { operandOf, valueOf } from './values.js';

const PROMOTED: readonly Type[] = ['int', 'long', 'float', 'double'];
export const SHIFTS: readonly string[] = ['<<', '>>', '>>>'];

/** Returns the operators that take two numbers of the type, shifts aside. */
export function operatorsFor(scope: Scope, type: Type): string[] {
  if (!INTEGRAL.includes(type)) return ['+', '-', '*', '/', '%'];
  return ['+', '+', '-', '*', '&', '|', '^', ...(scope.mustNotThrow ? [] : ['/', '%'])];
}

/** Returns two operands that Java promotes to the type, in either order. */
function promotedPair(scope: Scope, type: Type): [Expression, Expression] {
  const wide = operandOf(scope, type);
  const other = operandOf(scope, scope.random.chance(0.6) ? type : scope.random.pick(wideningTo(type)));
  return scope.random.chance(0.5) ? [wide, other] : [other, wide];
}

function calculation(scope: Scope, type: Type): Expression {
  const [left, right] = promotedPair(scope, type);
  return binary(left, scope.random.pick(operatorsFor(scope, type)), right);
}

/** An `int` constant would take the type of a narrower branch, so only wider types mix. */
function mixedConditional(scope: Scope, type: Type): Expression {
  return conditional(valueOf(scope, 'boolean'), ...promotedPair(scope, type));
}

export function arithmetic(scope: Scope, type: Type): Expression {
  const { random, names } = scope;
  const converted = (): Expression => cast(type, valueOf(scope, random.pick(NUMERIC)));
  if (!PROMOTED.includes(type)) return converted();
  const isIntegral = INTEGRAL.includes(type);
  const distance = (): Expression => operandOf(scope, random.pick(INTEGRAL));
  return weighted(
    random,
    [8, () => calculation(scope, type)],
    [1.5, converted],
    [1, () => unary(random.pick(isIntegral ? ['-', '~', '+'] : ['-']), operandOf(scope, type))],
    [isIntegral ? 1 : 0, () => binary(operandOf(scope, type), random.pick(SHIFTS), distance())],
    [type === 'int' ? 0 : 0.5, () => mixedConditional(scope, type)],
    [type === 'int' ? 1 : 0, () => primary('Log.tick()')],
    [type === 'int' ? 1 : 0, () => primary(`Log.note("${names.plain('n')}", ${valueOf(scope, type).text})`)],
  );
}
