import type ts from 'typescript';
import type { Rewrite } from '../fixes/rewrite.js';
import type { Typing } from '../types/typing.js';

/** A rewrite that a person must choose, since it may not be what the Java meant. */
export interface SuggestedRewrite<Message extends string = string> extends Rewrite {
  readonly messageId: Message;
  readonly data?: Record<string, string>;
}

/** What a rule says about a node that differs from Java's. */
export interface Remark<Message extends string = string> {
  readonly node: ts.Node;
  /** The part to point at, where the fix must rewrite more than that. */
  readonly at?: ts.Node;
  readonly messageId: Message;
  readonly data?: Record<string, string>;
  /** Of several fixes for one node, the one reported first is written around the others. */
  readonly fix?: Rewrite;
  /** The fix changes what is known about the file, so every other waits for the next pass. */
  readonly comesFirst?: boolean;
  readonly suggestions?: readonly SuggestedRewrite<Message>[];
}

/** What a rule says about itself. */
export interface RuleDescription<Message extends string = string> {
  readonly description: string;
  /** The text of each message. A `{{name}}` in it stands for that part of a finding's `data`. */
  readonly messages: Record<Message, string>;
  readonly fixes?: boolean;
  readonly suggests?: boolean;
  /** It is not among the recommended rules, and runs only when it is named. */
  readonly isOptIn?: boolean;
}

export interface Rule<Message extends string = string> extends RuleDescription<Message> {
  /** The kinds of node that `check` is given. */
  readonly kinds: readonly ts.SyntaxKind[];
  /** Looks at one node. Parents come before their children. */
  readonly check: (node: ts.Node, typing: Typing, report: (remark: Remark<Message>) => void) => void;
}

/** Returns the rule, after the compiler has held its reports to its messages. */
export function defineRule<Message extends string>(rule: Rule<Message>): Rule {
  return rule;
}
