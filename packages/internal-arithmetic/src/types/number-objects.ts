import type ts from 'typescript';
import type { Analysis } from '../analysis.js';
import { nameOf, originOf } from '../syntax/symbols.js';
import { typeOf } from './expressions.js';
import { BOX, type Primitive, PRIMITIVES } from './primitives.js';

const CLASSES = new Set([...Object.values(BOX), 'BigDecimal', 'BigInteger', 'JavaNumber']);

/** Returns the name of the class if the type is a box or a big number, and `JavaNumber` if it is one of several. */
export function numberClassOfType(type: ts.Type, analysis: Analysis): string | undefined {
  const present = type.getNonNullableType();
  const names = (present.isUnion() ? present.types : [present]).map((member) => {
    const symbol = member.getSymbol();
    const origin = originOf(symbol?.valueDeclaration, analysis);
    const isInstance = member.getConstructSignatures().length === 0;
    return symbol && origin && origin !== 'engine' && CLASSES.has(nameOf(symbol)) && isInstance ? nameOf(symbol) : '';
  });
  if (names.includes('')) return undefined;
  return names.length === 1 ? names[0] : 'JavaNumber';
}

/** Returns the name of the expression's class if it is a box or a big number. */
export function numberClassOf(node: ts.Expression, analysis: Analysis): string | undefined {
  const kind = typeOf(node, analysis)?.kind;
  if (kind !== undefined && kind !== 'object' && kind !== 'union') return undefined;
  return numberClassOfType(analysis.checker.getTypeAtLocation(node), analysis);
}

/** Returns the primitive that a class of that name boxes. */
export function unboxed(className: string | undefined): Primitive | undefined {
  return PRIMITIVES.find((type) => type !== 'char' && BOX[type] === className);
}

/** Returns the primitive that the expression boxes. */
export function boxOf(node: ts.Expression, analysis: Analysis): Primitive | undefined {
  return unboxed(numberClassOf(node, analysis));
}
