// Conversions between primitives, spelled as the arithmetic pass reads them. A `char` is a string, and its code a number.
import type { Primitive } from '../../java/symbols.js';
import type { Expression, Literal } from '../../java/tree.js';
import { capitalized } from '../../naming/identifiers.js';
import type { Scope } from '../scope.js';
import { constantText, signedLiteralText, quoted } from './literals.js';

/** From narrow to wide. Each fits in a 32-bit int. */
const SMALL_INTEGERS: Primitive[] = ['byte', 'short', 'char', 'int'];

export function codeOfChar(text: string): string {
  return `${text}.charCodeAt(0)`;
}

export function charOfCode(code: string): string {
  return `String.fromCharCode(${code})`;
}

/** Returns whether every value of one type is a value of the other, as JavaScript holds them. */
function isHeldAlike(from: Primitive, to: Primitive): boolean {
  if (to === 'double') return from !== 'long';
  if (to === 'int' || to === 'float') return from === 'byte' || from === 'short' || from === 'char';
  return to === 'short' && from === 'byte';
}

/**
 * Converts a number, which may be the code of a `char`, to any type but `char`. If `showsType`, the result reads as
 * its new type even where its value stays the same, as it must in arithmetic and for an overload.
 */
export function convertNumber(code: string, from: Primitive, to: Primitive, showsType: boolean, scope: Scope): string {
  if (from === to || (!showsType && isHeldAlike(from, to))) return code;
  if (to === 'long' && SMALL_INTEGERS.includes(from)) return `BigInt(${code})`;
  if (to === 'float' && from !== 'long') return `f32(${code})`;
  return `${scope.library(`lang.as${capitalized(to)}`)}(${code})`;
}

function numberToChar(code: string, from: Primitive, scope: Scope): string {
  return charOfCode(SMALL_INTEGERS.includes(from) ? code : convertNumber(code, from, 'char', true, scope));
}

/** Converts a value as a cast does. */
export function castPrimitive(code: string, from: Primitive, to: Primitive, scope: Scope, showsType = true): string {
  if (from === to) return code;
  if (from === 'char') return convertNumber(codeOfChar(code), 'char', to, showsType && to !== 'int', scope);
  return to === 'char' ? numberToChar(code, from, scope) : convertNumber(code, from, to, showsType, scope);
}

const RANGES: Partial<Record<Primitive, [number, number]>> = { byte: [-0x80, 0x7f], short: [-0x8000, 0x7fff] };
/** A float holds every integer up to this. */
const EXACT_IN_FLOAT = 0x1000000;

function isIntLiteral(node: Expression): node is Literal & { value: number } {
  return node.kind === 'literal' && typeof node.value === 'number';
}

/** Returns an int literal as a literal of another type, if it can be one. */
export function convertedLiteral(
  node: Expression,
  to: Primitive,
  showsType: boolean,
  scope: Scope,
): string | undefined {
  if (!isIntLiteral(node)) return undefined;
  const { value } = node;
  const text = signedLiteralText(node, scope);
  if (to === 'int') return text;
  if (to === 'char') return quoted(String.fromCharCode(value));
  if (to === 'long') return value < 0 ? constantText(value, 'long') : `${text}n`;
  if (to === 'double') return showsType ? constantText(value, 'double') : text;
  const [lowest, highest] = RANGES[to] ?? [-EXACT_IN_FLOAT, EXACT_IN_FLOAT];
  return !showsType && value >= lowest && value <= highest ? text : undefined;
}
