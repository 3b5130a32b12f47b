// Each piece of a random method is written twice: in Java, and in TypeScript with only its syntax changed.

export type Type = 'byte' | 'short' | 'char' | 'int' | 'long' | 'float' | 'double';

/** From the narrowest to the widest. */
export const TYPES: readonly Type[] = ['byte', 'short', 'char', 'int', 'long', 'float', 'double'];

export interface Code {
  readonly java: string;
  readonly ts: string;
}

export interface Expression extends Code {
  /** Java's type, or for `?:` a wider one. It serves only to write what javac accepts. */
  readonly type: Type;
  readonly precedence: number;
}

export const ASSIGNMENT = 1;
export const CONDITIONAL = 2;
export const UNARY = 14;
export const PRIMARY = 15;

/** The binary operators, which bind alike in both languages. */
export const PRECEDENCE: Record<string, number> = {
  ...{ '|': 5, '^': 6, '&': 7, '==': 8, '<': 9, '<<': 10, '>>': 10, '>>>': 10 },
  ...{ '+': 11, '-': 11, '*': 12, '/': 12, '%': 12 },
};

/** A template whose pieces are the same in both languages, or are `Code`. */
export function both(texts: TemplateStringsArray, ...pieces: (Code | string | number)[]): Code {
  const inLanguage = (language: keyof Code): string =>
    String.raw({ raw: texts }, ...pieces.map((piece) => (typeof piece === 'object' ? piece[language] : piece)));
  return { java: inLanguage('java'), ts: inLanguage('ts') };
}

export function joined(pieces: readonly Code[], separator: string): Code {
  return { java: pieces.map(({ java }) => java).join(separator), ts: pieces.map(({ ts }) => ts).join(separator) };
}

export function typed(code: Code, type: Type, precedence = PRIMARY): Expression {
  return { java: code.java, ts: code.ts, type, precedence };
}

/** Returns the expression, in brackets if it binds less tightly than `precedence`. */
export function atLeast(precedence: number, expression: Expression): Expression {
  return expression.precedence >= precedence ? expression : typed(both`(${expression})`, expression.type);
}

export function cast(type: Type, expression: Expression): Expression {
  const java = `(${type}) ${atLeast(UNARY, expression).java}`;
  return typed({ java, ts: `as${type[0].toUpperCase()}${type.slice(1)}(${expression.ts})` }, type, UNARY);
}

export function isFloating(type: Type): boolean {
  return type === 'float' || type === 'double';
}

export function promoted(...types: Type[]): Type {
  return TYPES[Math.max(...['int' as const, ...types].map((type) => TYPES.indexOf(type)))];
}

/** Returns the expression, with a cast only where javac needs one to assign it. */
export function assignable(type: Type, expression: Expression): Expression {
  const widens = type !== 'char' && TYPES.indexOf(expression.type) < TYPES.indexOf(type);
  return widens || type === expression.type ? expression : cast(type, expression);
}

/** Returns the expression for a place that could also take a string, where `'a' + 1` would be read as one. */
export function unambiguous(expression: Expression): Expression {
  return expression.java.includes("'") ? cast(expression.type, expression) : expression;
}

/** Returns the start of a declaration. */
export function declared(name: string, type: Type, isFinal = false): Code {
  return { java: `${isFinal ? 'final ' : ''}${type} ${name}`, ts: `${isFinal ? 'const' : 'let'} ${name}: ${type}` };
}
