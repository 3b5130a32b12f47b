import type ts from 'typescript';

/** How tightly an expression binds. */
export const PRECEDENCE = {
  comma: 0,
  assignment: 1,
  '|': 4,
  '^': 5,
  '&': 6,
  shift: 9,
  sum: 10,
  product: 11,
  unary: 19,
  call: 20,
};

/** Gives a fix the text of other nodes, with their own fixes in it, and the names of what it imports. */
export interface Writer {
  /** Returns the node as an argument, without brackets. */
  argument(node: ts.Expression): string;
  /** Returns the node as an operand, in brackets unless it binds more tightly than `precedence`. */
  operand(node: ts.Expression, precedence: number): string;
  /** Returns the node as it stands. */
  inPlace(node: ts.Node): string;
  /** Returns how to spell a name such as `intDivide`, `Double.toString` or `Math.imul` here, and imports it. */
  imported(name: string, entry?: string): string;
  /** Returns a name that the file does not use, made from `stem`. Two fixes that give the same `site` share it. */
  unusedName(stem: string, site?: ts.Node): string;
}

/** New text for a node. */
export interface Rewrite {
  readonly write: (writer: Writer) => string;
  /** How tightly the text binds. Without it, the text binds as the node does, and any brackets stay. */
  readonly precedence?: number;
}

/** A node, and its new text if there is a safe one. */
export interface PlacedFix {
  readonly node: ts.Node;
  readonly fix?: Rewrite;
}

/** Writes a call around the code of its argument. */
export type Wrapper = (argument: string, writer: Writer) => string;

/** Returns the wrapper that writes `name(argument)`. */
export function calling(name: string): Wrapper {
  return (argument, writer) => `${writer.imported(name)}(${argument})`;
}

/** Returns the rewrite of an expression to a call that takes it. */
export function wrappedIn(wrapper: Wrapper | string, node: ts.Expression): Rewrite {
  const wrap = typeof wrapper === 'string' ? calling(wrapper) : wrapper;
  return { precedence: PRECEDENCE.call, write: (writer) => wrap(writer.argument(node), writer) };
}
