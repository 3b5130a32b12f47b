import { isFloating, type Primitive, promoted } from './primitives.js';

/** Returns the type that a binary operator computes in, or `undefined` if Java has no such operator for the two. */
export function operatorType(
  operator: string,
  left: Primitive | undefined,
  right: Primitive | undefined,
): Primitive | undefined {
  if (!left || !right) return undefined;
  if (/^[-+*/%]$/.test(operator)) return promoted(left, right);
  if (isFloating(left) || isFloating(right)) return undefined;
  if (/^[&|^]$/.test(operator)) return promoted(left, right);
  return /^(<<|>>>?)$/.test(operator) ? promoted(left) : undefined;
}
