// `equals`, `hashCode` and `compareTo`, as directly as the type of the receiver allows.
import { mayHoldNull, plainOf, type Shape } from '../../analysis/shapes/shape.js';
import type { Expression } from '../../java/tree.js';
import { BOX_NAMES, classOf, isClass, primitiveOf, STRING } from '../../java/types.js';
import { jdkTypeOf } from '../../jdk/types.js';
import type { Scope } from '../scope.js';
import { boxed, convert, primitiveShape } from './conversions.js';
import { hasOwnMethod, type Value } from './text.js';

function hasMethod({ type }: Shape, name: string, scope: Scope): boolean {
  if (type.kind !== 'class') return false;
  const isBigNumber = jdkTypeOf(type.symbol)?.export?.startsWith('bignum.') === true && type.symbol.form === 'class';
  return isBigNumber || hasOwnMethod(type.symbol, name, scope);
}

/** Returns whether `===` is its `equals`. */
function equalsByIdentity(shape: Shape): boolean {
  const plain = plainOf(shape);
  if (plain) return plain !== 'float' && plain !== 'double';
  return shape.type.kind === 'array' || isClass(shape.type, STRING) || classOf(shape.type)?.form === 'enum';
}

/** Returns `Objects.equals(a, b)`, for two values in one form. */
export function equalityOf(a: Value & { node: Expression }, b: Value, scope: Scope): string {
  const own = scope.plan.shapes.of(a.node);
  if (equalsByIdentity(a.shape) || (equalsByIdentity(own) && !plainOf(own))) return `(${a.code} === ${b.code})`;
  if (!mayHoldNull(a.shape) && hasMethod(a.shape, 'equals', scope)) return `${a.code}.equals(${b.code})`;
  return `${scope.library('translated.equals')}(${a.code}, ${b.code})`;
}

/** Returns `Objects.hashCode(value)`. */
export function hashOf({ code, shape }: Value, scope: Scope): string {
  const plain = plainOf(shape);
  const isFloating = plain === 'float' || plain === 'double';
  if (shape.type.kind === 'array') return `${scope.library('translated.identityHashCode')}(${code})`;
  if (!mayHoldNull(shape)) {
    if (isFloating) return `${scope.library(`double.${BOX_NAMES[plain]}`)}.hashCode(${code})`;
    if (isClass(shape.type, STRING)) return `${scope.library('string.hashCode')}(${code})`;
    if (hasMethod(shape, 'hashCode', scope)) return `${code}.hashCode()`;
  }
  return `${scope.library('translated.hashCodeOf')}(${isFloating ? boxed(code, plain, scope, true) : code})`;
}

/** Returns `a.compareTo(b)`, where `a` is not null. */
export function comparisonOf(a: Value, b: Value, scope: Scope): string {
  const plain = plainOf(a.shape);
  const other = convert(b.code, b.shape, plain ? primitiveShape(plain, scope) : b.shape, scope);
  if (plain === 'byte' || plain === 'short') return `(${a.code} - ${other})`;
  if (!plain && primitiveOf(a.shape.type) && a.shape.type.kind === 'class')
    return `${a.code}.compareTo(${convert(b.code, b.shape, a.shape, scope)})`;
  return `${scope.library('translated.compare')}(${a.code}, ${other})`;
}
