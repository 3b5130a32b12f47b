// Values as Java prints them, and the concatenation of strings.
import { isConcatenation } from '../../analysis/callbacks.js';
import { mayHoldNull, plainOf, type Shape } from '../../analysis/shapes/shape.js';
import { methodsOf } from '../../java/sources.js';
import type { ClassSymbol } from '../../java/symbols.js';
import type { Expression } from '../../java/tree.js';
import {
  BOX_NAMES,
  classOf,
  descendsFrom,
  descriptorOf,
  isClass,
  lineageOf,
  STRING,
  THROWABLE,
} from '../../java/types.js';
import { jdkTypeOf } from '../../jdk/types.js';
import { refuse } from '../../refusal.js';
import type { Scope } from '../scope.js';
import { expression } from './expressions.js';
import { inTemplate, quoted } from './literals.js';

export interface Value {
  code: string;
  shape: Shape;
}

/** Returns whether every instance has a method of Java's, such as `toString`, under that name. */
export function hasOwnMethod(symbol: ClassSymbol, name: string, scope: Scope): boolean {
  const { sources, needs } = scope.plan;
  const declares = (it: ClassSymbol): boolean =>
    methodsOf(sources.declarationOf(it)).some(
      (method) =>
        method.symbol.name === name && method.symbol.overrides.length > 0 && method.body && needs.members.has(method),
    );
  return lineageOf(symbol).some((it) => sources.has(it) && declares(it));
}

function printsItself(symbol: ClassSymbol, scope: Scope): boolean {
  if (symbol.form === 'enum' || hasOwnMethod(symbol, 'toString', scope)) return true;
  const mapped = jdkTypeOf(symbol);
  const isValue =
    symbol.name === STRING ||
    (mapped?.export !== undefined && (mapped.isImmutable || symbol.name === 'java.lang.StringBuilder'));
  return isValue && !descendsFrom(symbol, THROWABLE) && symbol.name !== 'java.lang.Number';
}

/** Returns what gives Java's text for the value when it stands in a template. */
export function printable({ code, shape }: Value, scope: Scope): string {
  const { type } = shape;
  const plain = plainOf(shape);
  if (plain === 'float' || plain === 'double') {
    const print = `${scope.library(`double.${BOX_NAMES[plain]}`)}.toString`;
    return mayHoldNull(shape) ? `${scope.library('translated.stringOf')}(${code}, ${print})` : `${print}(${code})`;
  }
  if (type.kind === 'array') return `${scope.library('translated.arrayText')}(${quoted(descriptorOf(type))}, ${code})`;
  if (classOf(type)?.name.startsWith('java.util.Optional'))
    refuse('it prints an Optional, which is held as its bare value');
  const isPlain =
    plain !== undefined || type.kind === 'null' || (type.kind === 'class' && printsItself(type.symbol, scope));
  return isPlain ? code : `${scope.library('translated.stringOf')}(${code})`;
}

/** Returns Java's `String.valueOf` of the value. */
export function stringOf(value: Value, scope: Scope): string {
  const { code, shape } = value;
  const text = printable(value, scope);
  const isText = isClass(shape.type, STRING) || plainOf(shape) === 'char';
  return text !== code || (isText && !mayHoldNull(shape)) ? text : `String(${code})`;
}

function piecesOf(node: Expression): Expression[] {
  const pieces: Expression[] = [];
  let rest = node;
  for (; rest.kind === 'binary' && isConcatenation(rest); rest = rest.left) pieces.unshift(...piecesOf(rest.right));
  return [rest, ...pieces];
}

function constantPiece(node: Expression): string | undefined {
  const { type } = node;
  const isText = isClass(type, STRING) || (type.kind === 'primitive' && type.name === 'char');
  return node.kind === 'literal' && (isText || typeof node.value === 'number') ? String(node.value) : undefined;
}

/** A template converts each piece as soon as it is evaluated, as Java does. `first` is the old value of a `+=`. */
export function concatenation(node: Expression, scope: Scope, first?: Value): string {
  const pieces = piecesOf(node);
  if (!first && pieces.every((piece) => constantPiece(piece) !== undefined)) {
    // The pieces stay apart, since they are usually the lines of a long text.
    const texts = pieces.map((piece) => constantPiece(piece) ?? '');
    return texts.every((it) => it.length > 1) ? `(${texts.map(quoted).join(' + ')})` : quoted(texts.join(''));
  }
  const written = pieces.map((piece) => {
    const text = constantPiece(piece);
    return text === undefined
      ? `\${${printable({ code: expression(piece, scope), shape: scope.plan.shapes.of(piece) }, scope)}}`
      : inTemplate(text);
  });
  return `\`${first ? `\${${printable(first, scope)}}` : ''}${written.join('')}\``;
}
