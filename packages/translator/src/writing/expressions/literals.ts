// Literals keep their spelling where JavaScript reads it alike.
import type { Constant, Primitive } from '../../java/symbols.js';
import type { Literal } from '../../java/tree.js';
import { primitiveOf } from '../../java/types.js';
import type { Scope } from '../scope.js';

const ESCAPES: Partial<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\' };

/** What is no letter, digit, punctuation, symbol or plain blank could be invisible, or end a line. */
const NEEDS_ESCAPE = /[^\p{L}\p{N}\p{P}\p{S} ]|\\/gu;

function escaped(text: string): string {
  const unitEscape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return text.replace(NEEDS_ESCAPE, (character) => ESCAPES[character] ?? character.split('').map(unitEscape).join(''));
}

export function quoted(text: string): string {
  return `'${escaped(text).replaceAll("'", "\\'")}'`;
}

/** Returns text for between the backquotes of a template. A `$` at its end could meet a `{` from the next piece. */
export function inTemplate(text: string): string {
  return escaped(text)
    .replaceAll('`', '\\`')
    .replace(/\$(?=\{|$)/g, '\\$');
}

function signed(text: string): string {
  return text.startsWith('-') ? `(${text})` : text;
}

function doubleText(value: number): string {
  const text = Object.is(value, -0) ? '-0' : String(value);
  return Number.isFinite(value) && !text.includes('.') && !text.includes('e') ? `${text}.0` : text;
}

function shortestFloatText(value: number): string {
  for (let digits = 1; ; digits++) {
    const candidate = Number(value.toPrecision(digits));
    if (Object.is(Math.fround(candidate), value) || digits > 17) return doubleText(digits > 17 ? value : candidate);
  }
}

/** Returns a constant in its plainest spelling. */
export function constantText(value: Constant, type: Primitive | undefined): string {
  if (type === 'long') return signed(`${value}n`);
  if (type === 'double') return signed(doubleText(Number(value)));
  if (type === 'float') return `f32(${shortestFloatText(Number(value))})`;
  return typeof value === 'string' ? quoted(value) : signed(String(value));
}

/** Returns an integer's spelling without its suffix, if JavaScript reads that as the same bits. */
function integerSpelling(source: string, value: bigint, bits: number): string | undefined {
  const spelling = source
    .replace(/l$/i, '')
    .replace(/_+/g, '_')
    .replace(/^0_?(?=\d)/, '0o');
  if (!/^(?:0x[\da-f_]+|0b[01_]+|0o[0-7_]+|[\d_]+)$/i.test(spelling)) return undefined;
  return BigInt.asIntN(bits, BigInt(spelling.replaceAll('_', ''))) === value ? spelling : undefined;
}

function decimalSpelling(source: string): string | undefined {
  const spelling = source.replace(/[df]$/i, '').replace(/_+/g, '_');
  const match = /^(0|[1-9][\d_]*)?(?:\.([\d_]*))?(e[+-]?[\d_]+)?$/i.exec(spelling);
  if (!match) return undefined;
  const [, whole = '0', fraction, exponent = ''] = match;
  // A formatter drops an exponent of 0, and the literal must still read as a double then.
  const needsPoint = fraction !== undefined || Number(exponent.slice(1).replaceAll('_', '')) === 0;
  return `${whole}${needsPoint ? `.${fraction || '0'}` : ''}${exponent}`;
}

/** Writes a literal as the source spells it, so `0xcafebabe` is positive until the arithmetic pass sees how it is used. */
export function literalText(node: Literal, scope: Scope): string {
  const { value } = node;
  if (value === null) return 'null';
  const type = primitiveOf(node.type);
  const source = scope.plan.sources.fileOf(scope.owner).text.slice(node.start, node.end);
  if (type === 'int' || type === 'long') {
    const spelling = integerSpelling(source, BigInt(value), type === 'int' ? 32 : 64);
    if (spelling !== undefined) return type === 'long' ? `${spelling}n` : spelling;
  }
  const decimal = type === 'float' || type === 'double' ? decimalSpelling(source) : undefined;
  if (decimal !== undefined && source !== '') {
    const read = Number(decimal.replaceAll('_', ''));
    if (type === 'double' && read === Number(value)) return decimal;
    if (type === 'float' && Math.fround(read) === Number(value)) return `f32(${decimal})`;
  }
  return constantText(value, type);
}

/** Writes a literal with Java's sign, for a place whose type the arithmetic pass may not know. */
export function signedLiteralText(node: Literal, scope: Scope): string {
  const text = literalText(node, scope);
  const type = primitiveOf(node.type);
  const readsAsPositive = (type === 'int' || type === 'long') && Number(node.value) < 0 && text.startsWith('0');
  if (!readsAsPositive) return text;
  return type === 'int' ? `(${text} | 0)` : `BigInt.asIntN(64, ${text})`;
}
