// What JavaScript can tell about a value at run time, and so which overloads their arguments tell apart.
import type { Facts } from '../analysis/plan.js';
import { isNullable, plainOf, type Shape } from '../analysis/shapes/shape.js';
import type { ClassSymbol, JavaType, MethodSymbol, Primitive } from '../java/symbols.js';
import { ancestryOf, classOf, isSubclass, OBJECT, primitiveOf, STRING } from '../java/types.js';
import { jdkTypeOf, TYPED_ARRAYS } from '../jdk/types.js';

export type RuntimeKind =
  | { is: 'typeof'; name: 'number' | 'bigint' | 'string' | 'boolean' | 'function' }
  | { is: 'builtIn'; name: string }
  | { is: 'instance'; symbol: ClassSymbol }
  | { is: 'object' | 'anything' };

const TYPEOF: Partial<Record<Primitive, 'bigint' | 'string' | 'boolean'>> = {
  long: 'bigint',
  char: 'string',
  boolean: 'boolean',
};

export function runtimeKindOf(shape: Shape, { sources, shapes, interfaces }: Facts): RuntimeKind {
  const { type } = shape;
  const plain = plainOf(shape);
  if (plain) return { is: 'typeof', name: TYPEOF[plain] ?? 'number' };
  if (type.kind === 'array') {
    const typed = type.element.kind === 'primitive' ? TYPED_ARRAYS[type.element.name] : undefined;
    return { is: 'builtIn', name: typed ?? 'Array' };
  }
  const symbol = classOf(type);
  if (!symbol) return { is: 'anything' };
  if (shapes.isStringEnum(symbol)) return { is: 'typeof', name: 'string' };
  if (interfaces.formOf(symbol) === 'function') return { is: 'typeof', name: 'function' };
  if (!sources.isExternal(symbol)) return symbol.form === 'interface' ? { is: 'object' } : { is: 'instance', symbol };
  const mapped = jdkTypeOf(symbol);
  return mapped?.kind ?? (mapped ? { is: 'instance', symbol } : { is: 'anything' });
}

function areDisjoint(a: RuntimeKind, b: RuntimeKind): boolean {
  if (a.is === 'anything' || b.is === 'anything') return false;
  if (a.is === 'object' || b.is === 'object') return a.is === 'typeof' || b.is === 'typeof';
  if (a.is === 'instance' && b.is === 'instance')
    return !isSubclass(a.symbol, b.symbol) && !isSubclass(b.symbol, a.symbol);
  return !('name' in a && 'name' in b) || a.name !== b.name;
}

/** Returns a position at which no argument fits both lists of parameters, which are equally long. */
export function tellingPosition(a: Shape[], b: Shape[], facts: Facts): number | undefined {
  const tells = (own: Shape, at: number): boolean =>
    !(isNullable(own) && isNullable(b[at])) && areDisjoint(runtimeKindOf(own, facts), runtimeKindOf(b[at], facts));
  const position = a.findIndex(tells);
  return position < 0 ? undefined : position;
}

/** From narrow to wide. */
const WIDENING: Primitive[] = ['boolean', 'byte', 'short', 'char', 'int', 'long', 'float', 'double'];

function widthOf(type: JavaType): number {
  const name = primitiveOf(type);
  if (name) return WIDENING.indexOf(name) - (type.kind === 'primitive' ? 0 : 0.5);
  if (type.kind === 'array') return widthOf(type.element) - 0.25;
  const symbol = classOf(type);
  if (!symbol || symbol.name === STRING) return WIDENING.length;
  // The fewer supertypes a class has, the more it takes.
  return WIDENING.length + (symbol.name === OBJECT ? 2 : 1 / ancestryOf(symbol).size);
}

/** Orders overloads by their number of parameters, and then from the widest to the narrowest. */
export function widestFirst(a: MethodSymbol, b: MethodSymbol): number {
  const width = ({ parameterTypes }: MethodSymbol): number =>
    parameterTypes.reduce((sum, type) => sum + widthOf(type), 0);
  return a.parameterTypes.length - b.parameterTypes.length || width(b) - width(a);
}

/** Returns the overloads that their arguments tell from all the earlier ones that are chosen. */
export function toldApart(overloads: MethodSymbol[], facts: Facts): MethodSymbol[] {
  const chosen: MethodSymbol[] = [];
  for (const overload of overloads) {
    const own = facts.shapes.signatureOf(overload).parameters;
    const differsFrom = (other: MethodSymbol): boolean => {
      const theirs = facts.shapes.signatureOf(other).parameters;
      return own.length !== theirs.length || tellingPosition(own, theirs, facts) !== undefined;
    };
    if (chosen.every(differsFrom)) chosen.push(overload);
  }
  return chosen;
}
