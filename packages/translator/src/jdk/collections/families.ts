// Which of JavaScript's containers stands for a type, and what such a container can hold exactly.
import { plainOf, type Shape } from '../../analysis/shapes/shape.js';
import { methodsOf } from '../../java/sources.js';
import type { ClassSymbol, JavaType } from '../../java/symbols.js';
import {
  classOf,
  descendsFrom,
  isClass,
  lineageOf,
  OBJECT,
  primitiveOf,
  simpleTypeName,
  STRING,
} from '../../java/types.js';
import { refuse } from '../../refusal.js';
import type { Scope } from '../../writing/scope.js';
import type { JdkCall } from '../mapping.js';

export type Family = 'List' | 'Queue' | 'Set' | 'Map' | 'Collection';

const FAMILIES: Family[] = ['List', 'Queue', 'Set', 'Map', 'Collection'];

export function familyOf(type: JavaType): Family | undefined {
  const symbol = classOf(type);
  return symbol && FAMILIES.find((family) => descendsFrom(symbol, `java.util.${family}`));
}

/** It goes by the source, since an `equals` that only a hash table would call is not translated. */
function keepsIdentity(symbol: ClassSymbol, scope: Scope): boolean {
  const { sources } = scope.plan;
  const declaresEquals = (it: ClassSymbol): boolean =>
    it.form === 'record' ||
    methodsOf(sources.declarationOf(it)).some(({ symbol }) => symbol.name === 'equals' && symbol.overrides.length > 0);
  const isPlain = (it: ClassSymbol): boolean =>
    sources.has(it) ? !declaresEquals(it) : it.name === OBJECT || it.name === 'java.lang.Enum';
  return sources.has(symbol) && [symbol, ...sources.descendantsOf(symbol)].flatMap(lineageOf).every(isPlain);
}

/** Returns whether `equals` is what `includes`, `Set` and `Map` compare by. Those take -0.0 for 0.0. */
export function isComparedAsInJava(shape: Shape, scope: Scope): boolean {
  const { type } = shape;
  const plain = plainOf(shape);
  if (plain) return plain !== 'float' && plain !== 'double';
  if (type.kind === 'array') return true;
  if (type.kind !== 'class') return false;
  return isClass(type, STRING) || type.symbol.form === 'enum' || keepsIdentity(type.symbol, scope);
}

/** Refuses a set or a map whose keys JavaScript would compare otherwise than Java. */
export function checkKeys({ parts: [key] }: Shape, scope: Scope): void {
  if (key && isComparedAsInJava(key, scope)) return;
  const name = key?.type.kind === 'variable' ? key.type.name : key ? simpleTypeName(key.type) : 'Object';
  const isBoxed = key !== undefined && primitiveOf(key.type) !== undefined && !plainOf(key);
  refuse(
    `it has a set or a map with keys of type ${name}${isBoxed ? ', held as objects' : ''}, which JavaScript would compare otherwise than Java`,
  );
}

/** Java looks for an `Integer` among `Long`s in vain, where converting it would find one. */
export function checkSought({ operands: [, sought], scope }: JdkCall): void {
  const own = scope.plan.shapes.of(sought.node).type;
  const wanted = primitiveOf(sought.shape.type);
  if (wanted && own.kind !== 'null' && primitiveOf(own) !== wanted && (plainOf(sought.shape) || primitiveOf(own)))
    refuse(
      `it looks for a value of type ${simpleTypeName(own)} among those of type ${simpleTypeName(sought.shape.type)}`,
    );
}
