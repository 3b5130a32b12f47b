// Questions about Java's types.
import { closureOf, entryOf } from '../lookup.js';
import type { ClassSymbol, ClassType, JavaType, MethodSymbol, Primitive, PrimitiveType } from './symbols.js';

export const OBJECT = 'java.lang.Object';
export const STRING = 'java.lang.String';
export const THROWABLE = 'java.lang.Throwable';

export const BOX_NAMES: Record<Primitive, string> = {
  boolean: 'Boolean',
  byte: 'Byte',
  short: 'Short',
  char: 'Character',
  int: 'Integer',
  long: 'Long',
  float: 'Float',
  double: 'Double',
};

const UNBOXED = new Map(Object.entries(BOX_NAMES).map(([name, box]) => [`java.lang.${box}`, name as Primitive]));

export function primitiveType(name: Primitive): PrimitiveType {
  return { kind: 'primitive', name };
}

export const BOOLEAN = primitiveType('boolean');
export const INT = primitiveType('int');

/** Returns the type of `this` in a class. */
export function ownType(symbol: ClassSymbol): ClassType {
  return { kind: 'class', symbol, args: symbol.typeParameters };
}

/** Returns a type's first bound, until that is a class, an array or a primitive. */
export function boundOf(type: JavaType): JavaType {
  if (type.kind === 'variable') return boundOf(type.bounds[0]);
  if (type.kind === 'wildcard') return boundOf(type.upper);
  return type.kind === 'intersection' ? boundOf(type.members[0]) : type;
}

/** Returns the class that a type is erased to. */
export function classOf(type: JavaType): ClassSymbol | undefined {
  const bound = boundOf(type);
  return bound.kind === 'class' ? bound.symbol : undefined;
}

export function isClass(type: JavaType, name: string): boolean {
  return classOf(type)?.name === name;
}

/** Returns whether the type is `Object` itself, and not a variable that is erased to it. */
export function isObject(type: JavaType): boolean {
  return type.kind === 'class' && type.symbol.name === OBJECT;
}

/** Returns the primitive that a type is, or is the box of. */
export function primitiveOf(type: JavaType): Primitive | undefined {
  return type.kind === 'primitive' ? type.name : UNBOXED.get(classOf(type)?.name ?? '');
}

export function has({ modifiers }: { modifiers: string[] }, modifier: string): boolean {
  return modifiers.includes(modifier);
}

export function isConstructor(method: MethodSymbol): boolean {
  return method.name === '<init>';
}

export function directSupertypes({ superclass, interfaces }: ClassSymbol): ClassType[] {
  return superclass ? [superclass, ...interfaces] : interfaces;
}

const ancestries = new WeakMap<ClassSymbol, Set<ClassSymbol>>();

/** Returns the class itself, and all that it extends or implements. */
export function ancestryOf(symbol: ClassSymbol): Set<ClassSymbol> {
  return entryOf(ancestries, symbol, () =>
    closureOf([symbol], (it) => directSupertypes(it).map((type) => type.symbol)),
  );
}

/** Returns the class itself and its superclasses, nearest first. */
export function lineageOf(symbol: ClassSymbol): ClassSymbol[] {
  return [symbol, ...(symbol.superclass ? lineageOf(symbol.superclass.symbol) : [])];
}

export function isSubclass(symbol: ClassSymbol, other: ClassSymbol): boolean {
  return other.name === OBJECT || ancestryOf(symbol).has(other);
}

export function descendsFrom(symbol: ClassSymbol, name: string): boolean {
  return [...ancestryOf(symbol)].some((it) => it.name === name);
}

/** Returns whether every value of one type is also of the other, going by their erasures. */
export function isSubtype(type: JavaType, other: JavaType): boolean {
  if (type.kind === 'variable') return type.bounds.some((bound) => isSubtype(bound, other));
  if (type.kind === 'intersection') return type.members.some((member) => isSubtype(member, other));
  const [own, wanted] = [boundOf(type), boundOf(other)];
  if (own.kind === 'primitive') return wanted.kind === 'primitive' && own.name === wanted.name;
  if (own.kind === 'null' || isClass(wanted, OBJECT)) return true;
  if (own.kind === 'array') return wanted.kind === 'array' && isSubtype(own.element, wanted.element);
  return own.kind === 'class' && wanted.kind === 'class' && isSubclass(own.symbol, wanted.symbol);
}

/** Returns the type itself and all the types that it is written with. */
export function partsOf(type: JavaType): JavaType[] {
  if (type.kind === 'array') return [type, ...partsOf(type.element)];
  if (type.kind === 'class') return [type, ...type.args.flatMap(partsOf)];
  if (type.kind === 'wildcard') return partsOf(type.lower ?? type.upper);
  return type.kind === 'intersection' ? type.members.flatMap(partsOf) : [type];
}

export function classesIn(type: JavaType): ClassSymbol[] {
  return partsOf(type).flatMap((part) => (part.kind === 'class' ? [part.symbol] : []));
}

/** Returns the class and those that it is nested in, innermost first. */
export function nestOf(symbol: ClassSymbol): ClassSymbol[] {
  return [symbol, ...(symbol.outer ? nestOf(symbol.outer) : [])];
}

/** Returns whether each instance of a member class belongs to one of its outer class. */
export function isInnerMember(symbol: ClassSymbol): boolean {
  return symbol.nesting === 'member' && symbol.form === 'class' && !has(symbol, 'static');
}

/** Returns the erased type without its package, such as `List` or `int[]`. */
export function simpleTypeName(type: JavaType): string {
  const bound = boundOf(type);
  if (bound.kind === 'array') return `${simpleTypeName(bound.element)}[]`;
  if (bound.kind === 'class') return bound.symbol.simpleName;
  return bound.kind === 'primitive' ? bound.name : bound.kind;
}

/** Returns a text that is the same for two types only if they are the same. */
export function fullTypeName(type: JavaType): string {
  const nameOf = (part: JavaType): string =>
    part.kind === 'class' ? part.symbol.name : 'name' in part ? part.name : part.kind;
  return partsOf(type).map(nameOf).join(' ');
}

/** Returns the parameter types in brackets, such as `(int,long[])`. */
export function parameterList({ parameterTypes }: MethodSymbol): string {
  return `(${parameterTypes.map(simpleTypeName).join(',')})`;
}

/** Returns the JVM's code for a type, which for an array is also the name of its class, such as `[I`. */
export function descriptorOf(type: JavaType): string {
  const bound = boundOf(type);
  if (bound.kind === 'array') return `[${descriptorOf(bound.element)}`;
  if (bound.kind !== 'primitive') return `L${classOf(bound)?.name};`;
  return bound.name === 'boolean' ? 'Z' : bound.name === 'long' ? 'J' : bound.name[0].toUpperCase();
}

/** Returns the type in which an operator works on two numbers. */
export function promoted(a: Primitive, b: Primitive): Primitive {
  return (['double', 'float', 'long'] as const).find((name) => name === a || name === b) ?? 'int';
}

/** The type of a shift is that of its left side alone. */
export function isShift(operator: string): boolean {
  return operator === '<<' || operator === '>>' || operator === '>>>';
}
