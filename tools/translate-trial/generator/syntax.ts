// Writes Java with no more brackets than it needs.
import type { Type } from './types.js';

export interface Expression {
  readonly text: string;
  readonly precedence: number;
}

export const ASSIGNMENT = 1;
export const CONDITIONAL = 2;
export const UNARY = 14;
export const PRIMARY = 15;

const PRECEDENCE: Record<string, number> = {
  ...{ '||': 3, '&&': 4, '|': 5, '^': 6, '&': 7, '==': 8, '!=': 8 },
  ...{ '<': 9, '<=': 9, '>': 9, '>=': 9, instanceof: 9, '<<': 10, '>>': 10, '>>>': 10 },
  ...{ '+': 11, '-': 11, '*': 12, '/': 12, '%': 12 },
};

const LONGEST_INLINE_BLOCK = 70;

export function primary(text: string): Expression {
  return { text, precedence: PRIMARY };
}

/** Returns the text, in brackets if it binds less tightly than `precedence`. */
export function atLeast(precedence: number, expression: Expression): string {
  return expression.precedence >= precedence ? expression.text : `(${expression.text})`;
}

export function binary(left: Expression, operator: string, right: Expression): Expression {
  const precedence = PRECEDENCE[operator];
  return { text: `${atLeast(precedence, left)} ${operator} ${atLeast(precedence + 1, right)}`, precedence };
}

export function unary(operator: string, operand: Expression): Expression {
  return { text: `${operator}${atLeast(PRIMARY, operand)}`, precedence: UNARY };
}

export function cast(type: Type, operand: Expression): Expression {
  return unary(`(${type}) `, operand);
}

export function conditional(test: Expression, first: Expression, second: Expression): Expression {
  const branches = `${atLeast(CONDITIONAL, first)} : ${atLeast(CONDITIONAL, second)}`;
  return { text: `${atLeast(CONDITIONAL + 1, test)} ? ${branches}`, precedence: CONDITIONAL };
}

export function braced(parts: readonly string[]): string {
  if (parts.length === 0) return '{}';
  const inline = parts.join(' ');
  return inline.length > LONGEST_INLINE_BLOCK || inline.includes('\n') ? `{\n${parts.join('\n')}\n}` : `{ ${inline} }`;
}

/** Joins the words that are there. */
export function words(...parts: string[]): string {
  return parts.filter((part) => part !== '').join(' ');
}
