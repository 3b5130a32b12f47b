import type ts from 'typescript';

/** How tightly an expression binds. */
export const PRECEDENCE = { comma: 0, assignment: 1, '|': 4, '^': 5, '&': 6, shift: 9, sum: 10, product: 11, call: 20 };

/** Gives a fix the text of other nodes, with their own fixes in it, and the names of what it imports. */
export interface Writer {
  /** Returns the node as an argument, without brackets. */
  argument(node: ts.Expression): string;
  /** Returns the node as an operand, in brackets unless it binds more tightly than `precedence`. */
  operand(node: ts.Expression, precedence: number): string;
  /** Returns the node as it stands. */
  inPlace(node: ts.Node): string;
  /** Returns how to spell an export of java-numerics here, such as `intAdd` or `Double.toString`, and imports it. */
  imported(name: string, entry?: string): string;
  /** Returns a name that the file does not use, made from `stem`. */
  unusedName(stem: string): string;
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

/** Returns the rewrite of an expression to `name(expression)`. */
export function wrappedIn(name: string, node: ts.Expression): Rewrite {
  return { precedence: PRECEDENCE.call, write: (writer) => `${writer.imported(name)}(${writer.argument(node)})` };
}
