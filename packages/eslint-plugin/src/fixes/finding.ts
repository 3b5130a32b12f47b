import type ts from 'typescript';
import type { Analysis } from '../analysis.js';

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

/** A place where the code differs from Java's. */
export interface Finding<Message extends string = string> {
  readonly node: ts.Node;
  readonly messageId: Message;
  readonly data?: Record<string, string>;
  /** What `--fix` does. Of several for one node, the one reported first is written around the others. */
  readonly fix?: Rewrite;
  /** The fix changes what is known about the file, so every other waits for the next pass. */
  readonly comesFirst?: boolean;
  readonly suggestions?: readonly (Rewrite & { readonly messageId: Message; readonly data?: Record<string, string> })[];
}

/** Looks at one node. Parents come before their children. */
export type Check<Message extends string = string> = (
  node: ts.Node,
  analysis: Analysis,
  report: (finding: Finding<Message>) => void,
) => void;

/** Returns the rewrite of an expression to `name(expression)`. */
export function wrappedIn(name: string, node: ts.Expression): Rewrite {
  return { precedence: PRECEDENCE.call, write: (writer) => `${writer.imported(name)}(${writer.argument(node)})` };
}
