// From the form in which a value is held to the form that its place wants.
import { isNullable, mayHoldNull, plainOf, type Shape } from '../../analysis/shapes/shape.js';
import type { ClassSymbol, Primitive } from '../../java/symbols.js';
import type { Expression } from '../../java/tree.js';
import { BOX_NAMES, classOf, isSubclass, primitiveOf, primitiveType, simpleTypeName } from '../../java/types.js';
import { isFunctionType, jdkTypeOf } from '../../jdk/types.js';
import { present } from '../../lookup.js';
import { refuse } from '../../refusal.js';
import type { Scope } from '../scope.js';
import { isUnknownType, typedArrayOf } from '../types.js';
import { charCodeOf, expression } from './expressions.js';
import { literalText } from './literals.js';
import { conditional, skipsFloat } from './operators.js';
import { castPrimitive, convertedLiteral, convertNumber } from './primitives.js';

function boxClassOf(name: Primitive, scope: Scope): string {
  if (name === 'char') return scope.library('translated.BoxedCharacter');
  return scope.library(`${name === 'float' || name === 'double' ? 'double' : 'integer'}.${BOX_NAMES[name]}`);
}

export function boxed(code: string, name: Primitive, scope: Scope, mayBeNull = false): string {
  if (name === 'boolean') return code;
  return mayBeNull
    ? `${scope.library('translated.box')}(${boxClassOf(name, scope)}, ${code})`
    : `${boxClassOf(name, scope)}.valueOf(${code})`;
}

function unboxed(code: string, from: Shape, to: Shape, name: Primitive, scope: Scope): string {
  const mustBeThere = to.type.kind === 'primitive';
  const mayBeNull = mayHoldNull(from) || isUnknownType(from, scope);
  if (name === 'boolean') return mustBeThere && mayBeNull ? `${scope.library('translated.nonNull')}(${code})` : code;
  return mayBeNull && !mustBeThere
    ? `(${code}?.${name}Value() ?? null)`
    : `${code}${mayBeNull ? '!' : ''}.${name}Value()`;
}

/** An object of a class that implements a JDK function type becomes a function that calls it. */
function asFunction(code: string, wanted: ClassSymbol, mayBeNull: boolean): string {
  const name = present(wanted.functionalMethod).name;
  const bound = `((it) => ${mayBeNull ? 'it && ' : ''}it.${name}.bind(it))`;
  return code === 'this' ? `this.${name}.bind(this)` : `${bound}(${code})`;
}

/** Returns whether a plain array, or one within it, comes to stand where any object can. */
function hidesPlainArray(from: Shape, to: Shape): boolean {
  if (from.type.kind !== 'array' || typedArrayOf(from)) return false;
  return to.type.kind === 'array' ? hidesPlainArray(from.parts[0], to.parts[0]) : to.type.kind === 'class';
}

function convertReference(code: string, from: Shape, to: Shape, scope: Scope): string {
  const { sources } = scope.plan;
  const [own, wanted] = [classOf(from.type), to.type.kind === 'class' ? to.type.symbol : undefined];
  if (hidesPlainArray(from, to)) {
    refuse('it holds an array of objects or booleans as an Object, where it could not be told from a List');
  }
  if (own?.name.startsWith('java.util.Optional') && wanted && wanted !== own)
    refuse('it holds an Optional as an Object');
  if (!own || !wanted || !sources.isExternal(wanted) || own === wanted || !isSubclass(own, wanted)) return code;
  if (!sources.has(own)) return code;
  if (isFunctionType(wanted)) return asFunction(code, wanted, isNullable(from));
  const mapped = jdkTypeOf(wanted);
  if (mapped && !mapped.isImplementable && !mapped.isExtensible && wanted.form === 'interface') {
    refuse(
      `it uses ${own.simpleName || 'an anonymous class'} as a ${simpleTypeName(to.type)}, which only the JDK's own classes can be`,
    );
  }
  return code;
}

/** Converts code that is already written. `showsType` is as for `convertNumber`. */
export function convert(code: string, from: Shape, to: Shape, scope: Scope, showsType = false): string {
  if (from.type.kind === 'null' || from === to) return code;
  const [own, wanted] = [plainOf(from), plainOf(to)];
  if (own && wanted) {
    const isUnboxed = mayHoldNull(from) && to.type.kind === 'primitive';
    return castPrimitive(
      isUnboxed ? `${scope.library('translated.nonNull')}(${code})` : code,
      own,
      wanted,
      scope,
      showsType,
    );
  }
  if (own) {
    const name = (to.type.kind === 'class' ? primitiveOf(to.type) : undefined) ?? own;
    return boxed(castPrimitive(code, own, name, scope, false), name, scope, mayHoldNull(from));
  }
  if (!wanted) return convertReference(code, from, to, scope);
  const name = primitiveOf(from.type) ?? wanted;
  return castPrimitive(unboxed(code, from, to, name, scope), name, wanted, scope, showsType);
}

/** javac 25 casts the value of `cell.value = 1` to the box of the type that is wanted, so `long n = cell.value = 1` throws. */
export function checkWidening(node: Expression, wanted: Primitive | undefined): void {
  const storesGenerically =
    node.kind === 'assignment' &&
    !node.operator &&
    node.target.kind === 'field' &&
    node.target.symbol.type.kind === 'variable';
  if (storesGenerically && wanted && wanted !== primitiveOf(node.type)) {
    refuse('it widens the value of an assignment to a generic field, which javac compiles to a ClassCastException');
  }
}

/** Writes an expression for a place of that shape. */
export function valueAs(node: Expression, to: Shape, scope: Scope, showsType = false): string {
  const from = scope.plan.shapes.of(node);
  const wanted = plainOf(to);
  if (to.type.kind === 'primitive') checkWidening(node, wanted);
  const literal = wanted && convertedLiteral(node, wanted, showsType, scope);
  if (literal) return literal;
  if (wanted === 'double' && skipsFloat(node)) return conditional(node, to, scope);
  if (wanted && wanted !== 'char' && from.type.kind === 'primitive' && from.type.name === 'char') {
    return convertNumber(charCodeOf(node, scope), 'char', wanted, showsType, scope);
  }
  return convert(expression(node, scope), from, to, scope, showsType);
}

export function primitiveShape(name: Primitive, scope: Scope): Shape {
  return scope.plan.shapes.fresh(primitiveType(name));
}

/** Returns the primitive that an operand is, or that it is unboxed to. */
export function primitiveIn({ type }: Expression): Primitive {
  return primitiveOf(type) ?? refuse(`it computes with a value of type ${simpleTypeName(type)}`);
}

/** Writes an operand out of its box. */
export function primitiveValue(node: Expression, scope: Scope): string {
  return valueAs(node, primitiveShape(primitiveIn(node), scope), scope);
}

/** Writes an operand of arithmetic, for which a `char` is its code. */
export function numberValue(node: Expression, scope: Scope): string {
  const name = primitiveIn(node);
  return valueAs(node, primitiveShape(name === 'char' ? 'int' : name, scope), scope);
}

/** The same, for the operand of an operator, where a hex literal's sign often does not matter. */
export function operandValue(node: Expression, scope: Scope): string {
  return node.kind === 'literal' && primitiveIn(node) !== 'char' ? literalText(node, scope) : numberValue(node, scope);
}

/** Writes an object whose member is used. JavaScript throws for null there, as Java does. */
export function dereferenced(node: Expression, scope: Scope): string {
  return expression(node, scope) + (scope.plan.shapes.mayBeNull(node) ? '!' : '');
}
