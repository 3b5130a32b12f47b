import type ts from 'typescript';
import { nameOf, originOf } from '../syntax/symbols.js';
import { BOX, type Primitive, PRIMITIVES } from './primitives.js';
import type { Typing } from './typing.js';

const CLASSES = new Set([...Object.values(BOX), 'BigDecimal', 'BigInteger', 'JavaNumber']);

/** Returns the name of the class if the type is a box or a big number, and `JavaNumber` if it is one of several. */
export function numberClassOfType(type: ts.Type, typing: Typing): string | undefined {
  const present = type.getNonNullableType();
  const names = (present.isUnion() ? present.types : [present]).map((member) => {
    const symbol = member.getSymbol();
    const origin = originOf(symbol?.valueDeclaration, typing);
    const isInstance = member.getConstructSignatures().length === 0;
    return symbol && origin && origin !== 'engine' && CLASSES.has(nameOf(symbol)) && isInstance ? nameOf(symbol) : '';
  });
  if (names.includes('')) return undefined;
  return names.length === 1 ? names[0] : 'JavaNumber';
}

/** Returns the name of the expression's class if it is a box or a big number. */
export function numberClassOf(node: ts.Expression, typing: Typing): string | undefined {
  const kind = typing.typeOf(node)?.kind;
  if (kind !== undefined && kind !== 'object' && kind !== 'union') return undefined;
  return numberClassOfType(typing.checker.getTypeAtLocation(node), typing);
}

/** Returns the primitive that a class of that name boxes. */
export function unboxed(className: string | undefined): Primitive | undefined {
  return PRIMITIVES.find((type) => type !== 'char' && BOX[type] === className);
}

/** Returns the primitive that the expression boxes. */
export function boxOf(node: ts.Expression, typing: Typing): Primitive | undefined {
  return unboxed(numberClassOf(node, typing));
}
