// Every expression is written so that a `.` may follow it. The formatter drops the brackets that are not needed.
import { isNullable, plainOf } from '../../analysis/shapes/shape.js';
import { isWritten } from '../../java/build.js';
import type { ClassLiteral, Expression, LocalAccess, Span } from '../../java/tree.js';
import { classOf, has, primitiveOf, simpleTypeName } from '../../java/types.js';
import { targetOf } from '../../java/walk.js';
import { Refusal, refuse } from '../../refusal.js';
import type { Scope } from '../scope.js';
import { switchExpression } from '../statements/switches.js';
import { testableClassOf } from '../type-tests.js';
import { primitiveText, typeText } from '../types.js';
import { elementRead, newArray } from './arrays.js';
import { assignment } from './assignments.js';
import { call, creation } from './calls.js';
import { cast } from './casts.js';
import { dereferenced, numberValue, primitiveIn } from './conversions.js';
import { afterIgnored, fieldPlace } from './fields.js';
import { lambda } from './lambdas.js';
import { signedLiteralText } from './literals.js';
import { binary, conditional, unary } from './operators.js';
import { instanceOf } from './patterns.js';
import { charOfCode, codeOfChar, convertNumber } from './primitives.js';

function local(node: LocalAccess, scope: Scope): string {
  const { shapes } = scope.plan;
  const isGuarded = isNullable(shapes.ofVariable(node.symbol)) && !shapes.mayBeNull(node);
  return (scope.aliases.get(node.symbol) ?? scope.nameOf(node.symbol)) + (isGuarded ? '!' : '');
}

function classLiteral({ of }: ClassLiteral, scope: Scope): string {
  if (simpleTypeName(of) === 'String' && !scope.plan.sources.has(classOf(of) ?? scope.owner)) return 'String';
  return scope.classValue(
    testableClassOf(of, scope) ?? refuse(`it uses ${simpleTypeName(of)}.class, which has no mapping`),
  );
}

/** Writes an expression as JavaScript holds it, where an element of a `char[]` is a code. */
function held(node: Expression, scope: Scope): string {
  switch (node.kind) {
    case 'literal':
      return signedLiteralText(node, scope);
    case 'local':
      return local(node, scope);
    case 'field':
      return afterIgnored(has(node.symbol, 'static') ? node.target : undefined, () => fieldPlace(node, scope), scope);
    case 'this':
      return 'this';
    case 'call':
      return call(node, scope);
    case 'new':
      return creation(node, scope);
    case 'newArray':
      return newArray(node, scope);
    case 'element':
      return elementRead(node, scope);
    case 'length':
      return `${dereferenced(node.array, scope)}.length`;
    case 'unary':
      return unary(node, scope);
    case 'binary':
      return binary(node, scope);
    case 'step':
    case 'assignment':
      return `(${assignment(node, scope)})`;
    case 'conditional':
      return conditional(node, scope.plan.shapes.of(node), scope);
    case 'cast':
      return cast(node, scope);
    case 'instanceOf':
      return instanceOf(node, scope);
    case 'lambda':
      return lambda(node, scope);
    case 'classLiteral':
      return classLiteral(node, scope);
    case 'switchExpression':
      return switchExpression(node, scope);
    case 'unknown':
      return refuse(`it uses ${node.description}`);
  }
}

function isHeldAsCode(node: Expression): boolean {
  const place = targetOf(node) ?? node;
  return place.kind === 'element' && place.type.kind === 'primitive' && place.type.name === 'char';
}

/** Returns whether the arithmetic pass may fail to find javac's type, which here comes from generics or from a helper. */
function isNumberTypeInDoubt(node: Expression, scope: Scope): boolean {
  if (node.kind === 'local') return scope.unannotated.has(node.symbol) || scope.aliases.has(node.symbol);
  if (node.kind === 'field') return node.symbol.type.kind !== 'primitive';
  const place = targetOf(node);
  if (place) return place.kind === 'element' || place.type.kind !== 'primitive';
  return node.kind === 'call' || node.kind === 'element';
}

/** Returns the type that must be asserted of an expression. It is taken out again wherever it is found without that. */
function assertedTypeOf(node: Expression, scope: Scope): string | undefined {
  const shape = scope.plan.shapes.of(node);
  const plain = plainOf(shape);
  if (isHeldAsCode(node)) return node.kind === 'element' ? undefined : primitiveText('int', scope);
  // To TypeScript, `x = null` is only ever null, and so has no members.
  const isNarrowed = (node.kind === 'assignment' || node.kind === 'conditional') && isNullable(shape);
  const isNumber = plain !== undefined && plain !== 'boolean' && plain !== 'char';
  return isNarrowed || (isNumber && isNumberTypeInDoubt(node, scope)) ? typeText(shape, scope) : undefined;
}

function typed(node: Expression, scope: Scope): string {
  const code = locating(node, () => held(node, scope));
  const type = assertedTypeOf(node, scope);
  return type ? `(${code} as ${type})` : code;
}

/** Gives a refusal the place of the innermost node that has one. */
export function locating<Result>(node: Span, write: () => Result): Result {
  try {
    return write();
  } catch (error) {
    if (error instanceof Refusal && isWritten(node)) error.at ??= node;
    throw error;
  }
}

/** Writes an expression in the form that its shape says. */
export function expression(node: Expression, scope: Scope): string {
  return isHeldAsCode(node) ? charOfCode(typed(node, scope)) : typed(node, scope);
}

/** Writes a `char` as its code, without the detour through a string where it starts as a number. */
export function charCodeOf(node: Expression, scope: Scope): string {
  if (isHeldAsCode(node)) return typed(node, scope);
  const isNumberCast = node.kind === 'cast' && (primitiveOf(node.operand.type) ?? 'char') !== 'char';
  return isNumberCast
    ? convertNumber(numberValue(node.operand, scope), primitiveIn(node.operand), 'char', true, scope)
    : codeOfChar(expression(node, scope));
}
